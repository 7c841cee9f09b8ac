"""The position and the fill value that lines above a table give."""

import itertools
import re
from collections.abc import Iterator, Sequence

import numpy as np

from xteos.errors import warn
from xteos.files.text.angles import LABELS, MARKS, angle_in, side_of
from xteos.text import NUMBER, has_words, quoted, words

_SIZE = r"\d{1,3}(?:[.,]\d+)?"
_ANGLE = rf"{_SIZE}(?:(?i:{MARKS}){{1,6}}{_SIZE}){{0,2}}(?i:{MARKS}){{0,6}}"
_BOTH = rf"(?i)(?<![a-z])({LABELS['lat']}|{LABELS['lon']}) ?[/,&] ?(?:{LABELS['lat']}|{LABELS['lon']})(?![a-z])"
_NOT_THE_PLACE = "default|end|final|min|max|minimum|maximum|bound|median|entered|source|(?:north|south|east|west)most"
_COUNT_OF = r"\d+ (?!lat|lon|deg|nor|sou|eas|wes|[nsewd]\b)[a-z]"  # as in "a long 30 m cable"
_SAME_PLACE = 0.5  # degrees


def _labelled(role: str, lines: Sequence[str]) -> Iterator[tuple[str, float | None, str]]:
    """The words before each label, its angle unless that cannot be read, and its line."""
    label = rf"(?i)(?<![a-z]){LABELS[role]}(?![a-z])(?: *[(\[](?P<units>[^)\]]*)[)\]])?(?P<gap>[ \t\".=:,;]+)"
    for line in lines:
        for found in re.finditer(rf"{label}(?=(?:[NSEW] *)?[-+−]?\d)", line):
            before = words(re.split(r"[*;,\t]|\d", line[: found.start()])[-1].replace("_", " "))
            is_prose = found["gap"] == " " and re.match(_COUNT_OF, line[found.end() :])
            if is_prose or has_words(_NOT_THE_PLACE, before):
                continue
            has_decimal_comma = "," not in found["gap"] or found["gap"].endswith('"')
            angle, has_side = angle_in(role, line[found.end() :], has_decimal_comma) or (None, False)
            sides = {side_of(role, word) for word in words(found["units"] or "").split()} - {""}
            yield before, -abs(angle) if angle and not has_side and sides in ({"s"}, {"w"}) else angle, line


def _sides_apart(role: str, lines: Sequence[str]) -> set[str]:
    """The hemispheres on lines of their own."""
    found = (re.fullmatch(r"(?i)\D*?(?:hemispheres?|\bn/s|\be/w)[ \t\"]*[:=,;\t](\D*)", line) for line in lines)
    return {side_of(role, word.removesuffix("ern")) for each in found if each for word in words(each[1]).split()} - {""}


def one_by_one(lines: Sequence[str]) -> Iterator[str]:
    """A line for each name, where names come together and their values follow."""
    for above, below in itertools.pairwise([*lines, ""]):
        if not re.search("(?i)lat|date", above):
            yield above
        elif both := re.search(rf"{_BOTH}[^\d:=]*[:=] *(.*\d.*)", above):
            names = ("lat", "lon") if both[1].lower().startswith("lat") else ("lon", "lat")
            values = re.split(r" *[/;] *|, +|(?<=[NS]),? *(?=\d)", both[2].strip(" ,;"))
            values = values if len(values) == 2 else re.split(r"[\s,]+", values[0])
            if len(values) == 2:
                yield from (f"{above[: both.start()]}{n} {value}" for n, value in zip(names, values, strict=True))
        else:
            yield above
            heads, values = (re.split(r"[\s,;]+", each.strip(" #%")) for each in (above.rpartition(": ")[2], below))
            if len(values) - len(heads) in (0, 1) and not re.search(r"\d", "".join(heads)):
                yield from (f"{name} {value}" for name, value in zip(heads, values, strict=False))


def _unlabelled(lines: Sequence[str]) -> dict[str, float]:
    """The one place that is written as in 44°15.0 N 63°30.0 W."""
    pattern = re.compile(rf"(?<![\d:./])({_ANGLE}[NS])\W+({_ANGLE}[EW])\b")
    pairs = {found for line in lines if re.search(r"[EW]\b", line) for found in pattern.findall(line)}
    if len(pairs) != 1:
        return {}
    lat, lon = pairs.pop()
    while len(re.findall(_SIZE, lat)) > len(re.findall(_SIZE, lon)) and (
        other := re.match(r"[\d.]+[\s,;]+(?=\d)", lat)
    ):
        lat = lat[other.end() :]  # such as the station's number
    return {role: found[0] for role, each in (("lat", lat), ("lon", lon)) if (found := angle_in(role, each))}


def position_in(file: str, lines: Sequence[str]) -> dict[str, float]:
    """Both `lat` and `lon`, or nothing. A receiver's outranks what was typed, and several places are none."""
    lines = [line[:500] for line in lines]
    apart = [*one_by_one(lines)]
    place, unread = {}, []
    for role in LABELS:
        found = [*_labelled(role, [line for line in apart if role in line.lower()])]
        read = [(label, angle) for label, angle, _ in found if angle is not None]
        angles = [angle for label, angle in read if has_words("nmea|gps", label)] or [angle for _, angle in read]
        if angles and np.ptp(angles) <= _SAME_PLACE:
            place[role] = -abs(angles[0]) if _sides_apart(role, lines) in ({"s"}, {"w"}) else angles[0]
        elif not angles:
            unread += [line for _, _, line in found if not re.search(r"\b9{2,}(?:\.[09]*)?\W*$", line)]
    if len(place) < 2:
        place = _unlabelled(lines)
    if len(place) < 2 and unread:
        warn(f"{file}: the position in {quoted(unread[0].strip()[:80])} cannot be read. Write it as in 44 30.0 S.")
    return place if len(place) == 2 and any(place.values()) else {}  # a receiver without a fix writes zeros


def fill_value_in(lines: Sequence[str]) -> float | None:
    label = r"((?:missing|fill|bad)[ _]?(?:data)?[ _]?(?:values?|flag))|missing(?: data)?|no ?data"
    links = (
        r"(?:[^\w+-]|is|are|as|by|to|with|set|given|shown|(?:cod|denot|indicat|mark|represent|flagg)(?:e|ed|or)|value)"
    )
    pattern = re.compile(rf"(?i)(?:{label})\b{links}{{1,20}}?({NUMBER})(?!\.?\d| ?(?:to\b|-\d))")
    for found in filter(None, (pattern.search(line[:500]) for line in lines)):
        # A small number is a flag's code, and "no data: 500" may be a depth.
        if (value := float(found[2])) < 0 or (value >= 99 and (found[1] or found[2].startswith("99") or value > 1e5)):
            return value
    return None
