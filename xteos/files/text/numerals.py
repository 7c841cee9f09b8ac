"""Numbers as people write them: with decimal commas, marks between thousands, and a few words among them."""

import re

import numpy as np
import pandas as pd

from xteos.errors import warn
from xteos.files.text.rows import MISSING_WORDS, Rows
from xteos.text import quoted

_SPELLINGS = str.maketrans({"−": "-", "\xa0": "", "\u202f": "", "'": "", "’": ""})
_NUMERAL = re.compile(r"[-+]?(?:\d+(?:[.,]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
_GROUPED = r"[-+]?[1-9]\d{{0,2}}(?:[{0}]\d{{3}})+"
_SAMPLE = 200


def is_numeral(field: str) -> bool:
    return len(field) < 100 and bool(_NUMERAL.fullmatch(_plain(field)))


def _plain(field: str) -> str:
    return re.sub(r"(?<=\d) (?=\d{3}\b)", "", field.strip().translate(_SPELLINGS))


def decimal_mark(fields: list[str]) -> str:
    """The mark that these fields prove, or else the one that they hold."""
    marked = [each for each in map(_plain, filter(is_numeral, fields)) if {*each} & {*".,"}]
    proving = [each for each in marked if not any(re.fullmatch(_GROUPED.format(mark), each) for mark in ".,")]
    if not proving:
        return "," if marked and not any("." in each for each in marked) else "."
    return "," if 2 * sum(each.rfind(",") > each.rfind(".") for each in proving) > len(proving) else "."


def as_numbers(column: pd.Series, heading: str, rows: Rows) -> tuple[np.ndarray, bool] | None:
    """A column of text as numbers, and whether any word was among them; None if it is not one of numbers."""
    step = max(len(column) // _SAMPLE, 1)
    sample = [
        word for word in (str(each).strip() for each in column.iloc[::step].dropna()) if word not in MISSING_WORDS
    ]
    if 2 * sum(map(is_numeral, sample)) < len(sample):
        return None
    places, distinct = pd.factorize(column)
    words = [
        _plain(each) if isinstance(each, str) else repr(float(each)).replace(".", rows.decimal) for each in distinct
    ]
    is_number = np.array([is_numeral(word) for word in words], bool)
    strays = [number for number, word in enumerate(words) if not is_number[number] and word not in MISSING_WORDS]
    numerals = [word for word, is_one in zip(words, is_number, strict=True) if is_one]
    if strays and not any({*word} & {*".,"} for word in numerals) and all(words[n].isalnum() for n in strays):
        return None  # names, such as 12 and 12b

    def line(number: int) -> int:
        return rows.line_of(int((places == number).argmax()))

    other = "," if rows.decimal == "." else "."
    foreign = [word for word in numerals if other in word and rows.decimal not in word]
    groups = all(re.fullmatch(_GROUPED.format(other), word) for word in foreign)
    if foreign and groups and len(foreign) == len(numerals):
        raise rows.text.error(
            line(words.index(foreign[0])),
            f"in {quoted(heading)}, {foreign[0]} may have a decimal mark or a mark between thousands, as other columns "
            f"have the decimal mark {quoted(rows.decimal)}. Save it with one decimal mark, and no other.",
        )
    values = np.full(len(words) + 1, np.nan)
    values[:-1][is_number] = [_value(word, other if groups else "") for word in numerals]
    if strays:
        problem = (
            f"{quoted(heading)} holds {quoted(words[strays[0]][:40])}, which is no number, so it is missing there. The "
            "column is also kept as it was written, under a name that ends in _text."
        )
        warn(str(rows.text.error(line(strays[0]), problem)))
    return values[places], bool(strays)


def _value(numeral: str, grouping: str) -> float:
    last = max(numeral.rfind("."), numeral.rfind(","))
    if last < 0:
        return float(numeral)
    is_grouping = numeral.count(numeral[last]) > 1 or (numeral[last] == grouping and not {*".,"} <= {*numeral})
    return float(re.sub("[.,]", "", numeral[:last]) + "." * (not is_grouping) + numeral[last + 1 :])
