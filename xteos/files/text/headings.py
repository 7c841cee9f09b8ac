"""What the headings of a table say: names, units, and which columns are flags."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from xteos.conventions import oxygen
from xteos.conventions import units as known
from xteos.conventions.producers import row_for
from xteos.conventions.vocabulary import NOUNS
from xteos.text import has_words, words

_BRACKETED = r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)"
_QUALIFIERS = "|".join(word for _, qualifiers in NOUNS.values() for word in qualifiers) + "|ctd|corrected|raw"
_FLAG = r"(?i)QF|QV(?::(\w+))?(?::(.+))?"  # as Ocean Data View heads the flags of the column before
_IDENTIFIER = (
    "(?:station|stn|sta|site|cast|bottle|niskin|sample|cruise|event) ?(?:id|name|no|nr|num|number|code)?|id|name"
)
_COUNTED = r"(?:lat|lon)\w* (?:min|sec)\w*|year|yr|yy|month|mon|mo|mm|day|dd|dy|hour|hr|hh|minute|min|mn|second|sec|ss"


class Column(NamedTuple):
    heading: str  # as it is written
    name: str
    attrs: Mapping[str, str]


def is_unit(spelling: str) -> bool:
    return bool(spelling) and any(known.lookup(table, spelling) for table in known.UNITS)


def is_known_name(heading: str) -> bool:
    said = words(heading)
    return bool(row_for(said.replace(" ", "_"))) or has_words(f"{'|'.join(NOUNS)}|temp|sal|pres|press|date|time", said)


def is_identifier(heading: str) -> bool:
    return bool(re.fullmatch(_IDENTIFIER, words(heading)))


def is_measured(heading: str, units: str) -> bool:
    """Whether a column holds amounts, and not codes, dates or times of day."""
    said = words(heading)
    if is_identifier(heading) or has_words("id|serial|sn|sensor$|type|method|name|code|flags?|qc", said):
        return False
    if has_words("date|time|hh ?mm(?: ?ss)?", said):
        return has_words("s|secs?|seconds?|min|minutes?|days?", words(units))
    return bool(units or is_known_name(heading) or has_words(oxygen.NAMES, said) or re.fullmatch(_COUNTED, said))


def units_in(heading: str) -> str:
    """Those in brackets, as in "Temperature [ITS-90, deg C]". Unknown ones are kept, and refused if they matter."""
    stated = [first or second for first, second in re.findall(_BRACKETED, heading[:300])]
    parts = [part.strip() for each in reversed(stated) for part in (each, *reversed(each.split(",")))]
    other = (part for part in parts[:2] if "," not in part and not has_words(_QUALIFIERS, words(part)))
    return next(filter(is_unit, parts), None) or next(other, "")


def columns_of(headings: Sequence[str], units: Sequence[str]) -> list[Column]:
    """`units` is the row beneath the headings, if there is one."""
    columns: list[Column] = []
    for heading, below in zip(headings, [*units, *[""] * len(headings)], strict=False):
        if columns and (flag := re.fullmatch(_FLAG, heading)):
            rated = _name(flag[2]) if flag[2] else columns[-1].name
            columns.append(Column(heading, f"{rated}_QF", {"conventions": flag[1] or "ODV"}))
            continue
        stated = re.sub(r"^[(\[](.*)[)\]]$", r"\1", below).strip() or units_in(heading)
        name = _name(heading)
        if not stated and (bare := re.fullmatch(r"(.+?)(?: +| ?/ ?)(°.*|deg\w* \w+|\S+)", name)):
            name, stated = (bare[1].rstrip(" ,"), bare[2]) if is_unit(bare[2]) and not bare[2].isdigit() else (name, "")
        is_described = heading.replace(stated, "").strip(" ()[]") != name and re.search(r"[(\[]", heading)
        columns.append(Column(heading, name, {"long_name": heading if is_described else name, "units": stated}))
    return columns


def _name(heading: str) -> str:
    return " ".join(re.sub(_BRACKETED, " ", heading[:300]).split()).rstrip(".") or heading
