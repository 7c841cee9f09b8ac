"""The position, time and fill value that lines above a table give."""

import itertools
import re
from collections.abc import Iterator, Sequence

import numpy as np

from xteos.files.text.times import CLOCK, moment_in
from xteos.reading.geometry.position import degrees
from xteos.text import NUMBER, has_words, words

_ANGLE = r"[-+−]?\d{1,3}(?:[.,]\d+)?(?:[°º ]+\d\d?(?:[.,]\d+)?(?:['′ ]+\d\d?(?:\.\d+)?[\"″]?)?)?[°º'′]?"
_LABELS = {"lat": "lat(?:itude)?", "lon": "lon(?:g|gitude)?"}
_HEMISPHERES = {"lat": "[NS]", "lon": "[EW]"}
_NOT_THE_PLACE = "default|end|final|min|max|minimum|maximum|bound|median|entered|source|(?:north|south|east|west)most"
_SAME_PLACE = 0.5  # degrees


def _labelled(role: str, lines: Sequence[str]) -> Iterator[tuple[str, float]]:
    side = rf"(?:{_HEMISPHERES[role]}(?:[a-z]{{2}}t?h?)?\b)"
    label = rf"(?i)(?<![a-z]){_LABELS[role]}(?![a-z])(?: *[(\[](?P<units>[^)\]]*)[)\]])?[ \t\".=:,;]+"
    for line in lines:
        for found in re.finditer(rf"{label}(?P<angle>{_HEMISPHERES[role]} ?{_ANGLE}|{_ANGLE}(?: ?{side})?)", line):
            before = words(re.split(r"[*;,\t]|\d", line[: found.start()])[-1].replace("_", " "))
            angle = degrees(role, found["angle"])
            if angle is not None and not has_words(_NOT_THE_PLACE, before):
                is_reversed = has_words("s|w|south|west", words(found["units"] or ""))
                yield before, -abs(angle) if is_reversed else angle


def _paired(lines: Sequence[str]) -> list[str]:
    """Names on one line with their values on the next, as a line for each."""
    found = []
    for above, below in itertools.pairwise(lines):
        names, values = (re.split(r"[\s,;]+", each.strip(" #%")) for each in (above.rpartition(": ")[2], below))
        if "lat" in above.lower() and len(values) - len(names) in (0, 1):
            found += [f"{name} {value}" for name, value in zip(names, values, strict=False)]
    return found


def position_in(lines: Sequence[str]) -> dict[str, float]:
    """Both `lat` and `lon`, or nothing. A receiver's outranks what was typed, and several places are none."""
    lines = [line[:500] for line in lines]
    lines += _paired(lines)
    place = {}
    for role in _LABELS:
        found = list(_labelled(role, [line for line in lines if role in line.lower()]))
        angles = [angle for label, angle in found if has_words("nmea|gps", label)] or [angle for _, angle in found]
        if angles and np.ptp(angles) <= _SAME_PLACE:
            place[role] = angles[0]
    if len(place) < 2:
        pairs = {
            found for line in lines for found in re.findall(rf"(?<![\d:./])({_ANGLE} ?[NS])\W+({_ANGLE} ?[EW])\b", line)
        }
        angles_of = [degrees(*each) for pair in pairs for each in zip(_LABELS, pair, strict=True)]
        place = dict(zip(_LABELS, filter(lambda each: each is not None, angles_of), strict=False))  # type: ignore[arg-type]
        place = place if len(pairs) == 1 else {}
    return place if len(place) == 2 and any(place.values()) else {}  # a receiver without a fix writes zeros


def time_in(lines: Sequence[str], day_first: bool | None) -> np.datetime64 | None:
    """The start of the record."""
    for label in ("nmea utc", "(?:cast|start) ?(?:date|time)", "^date(?: ?time)?", "^time"):
        for number, line in enumerate(lines):
            said = words(line[:200].replace("_", " "))
            if has_words(label, said) and "local" not in said:
                following = "".join(lines[number + 1 : number + 2])
                clock = re.search(CLOCK, following) if words(following).startswith("time") else None
                phrase = f"{line.rstrip(',; ')} {clock[0]}" if clock else line
                if (moment := moment_in(phrase, day_first)) is not None:
                    return moment
    return None


def fill_value_in(lines: Sequence[str]) -> float | None:
    label = r"(?:missing|fill|bad)[ _]?(?:data)?[ _]?(?:values?|flag)|missing(?: data)?|no ?data"
    pattern = re.compile(rf"(?i)(?:{label})\b\D{{1,20}}?({NUMBER})")
    stated = (float(found[1]) for line in lines if (found := pattern.search(line[:500])))
    return next((value for value in stated if value < 0 or value >= 99), None)  # a small one is a flag's code
