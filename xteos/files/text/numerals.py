"""Numbers as people write them: with decimal commas, marks between thousands, and a few words among them."""

import re

import numpy as np
import pandas as pd

from xteos.errors import warn
from xteos.files.text.headings import is_known_name
from xteos.files.text.rows import MISSING_WORDS, Rows, fields_of
from xteos.text import quoted

_SPELLINGS = str.maketrans({"−": "-", "\xa0": "", "\u202f": "", "'": "", "’": ""})
_NUMERAL = re.compile(r"[-+]?(?:\d+(?:[.,]\d{3})*(?:[.,]\d*)?|[.,]\d+)(?:[eE][-+]?\d+)?")
_GROUPED = r"[-+]?[1-9]\d{{0,2}}(?:[{0}]\d{{3}})+"
_FAULT = re.compile(r"(?i)#[a-z].*|err(?:or)?\b.*|bad|fail(?:ed|ure)?|invalid|lost|no data|\*+")
_SAMPLE = 200
TWO_TABLES = "Save each table as a file of its own."


def is_numeral(field: str) -> bool:
    return len(field) < 100 and bool(_NUMERAL.fullmatch(_plain(field)))


def is_fault(field: str) -> bool:
    """What an instrument or a spreadsheet writes in place of a number."""
    return bool(_FAULT.fullmatch(field))


def are_headings(fields: list[str]) -> bool:
    return sum(map(is_known_name, fields)) > 1 and not any(map(is_numeral, fields))


def _plain(field: str) -> str:
    plain = re.sub(r"(?<=\d) (?=\d{3}\b)", "", field.strip().translate(_SPELLINGS))
    return f"-{plain[:-1]}" if plain.endswith("-") and plain[0].isdigit() else plain


def decimal_mark(fields: list[str]) -> str:
    """The mark that these fields prove, or else the one that they hold."""
    marked = [each for each in map(_plain, filter(is_numeral, fields)) if {*each} & {*".,"}]
    proving = [each for each in marked if not any(re.fullmatch(_GROUPED.format(mark), each) for mark in ".,")]
    if not proving:
        return "," if marked and not any("." in each for each in marked) else "."
    return "," if 2 * sum(each.rfind(",") > each.rfind(".") for each in proving) > len(proving) else "."


def as_numbers(column: pd.Series, heading: str, rows: Rows, is_measured: bool) -> tuple[np.ndarray, bool] | None:
    """A column of text as numbers, and whether any word was among them; None if it is not one of numbers."""
    step = max(len(column) // _SAMPLE, 1)
    sample = [
        word for word in (str(each).strip() for each in column.iloc[::step].dropna()) if word not in MISSING_WORDS
    ]
    # A sensor may fail in one way for most of a record.
    is_failing = any(map(is_numeral, sample)) and (is_measured or any(map(is_fault, sample)))
    if all(2 * sum(map(is_numeral, each)) < len(each) for each in (sample, {*sample} if is_failing else sample)):
        return None
    places, distinct = pd.factorize(column)
    words = [
        _plain(each) if isinstance(each, str) else repr(float(each)).replace(".", rows.decimal) for each in distinct
    ]
    is_number = np.array([is_numeral(word) for word in words], bool)
    strays = [number for number, word in enumerate(words) if not is_number[number] and word not in MISSING_WORDS]
    numerals = [word for word, is_one in zip(words, is_number, strict=True) if is_one]
    may_be_names = not is_measured and not any({*word} & {*".,"} for word in numerals)
    if strays and may_be_names and all(words[n].isalnum() and not is_fault(words[n]) for n in strays):
        return None  # such as 12 and 12b

    def line(number: int) -> int:
        return rows.located(int((places == number).argmax()))[0]

    if (named := next((n for n in strays[:_SAMPLE] if is_known_name(words[n])), None)) is not None:
        number, written = rows.located(int((places == named).argmax()))
        if are_headings(fields_of(written, rows.separator)):
            raise rows.text.error(number, f"another table begins here. {TWO_TABLES}")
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
