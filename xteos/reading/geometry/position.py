"""A position in the global attributes."""

import re

from xteos.catalog.quantities import ROLES
from xteos.conventions.attribute_names import FIXED_POSITION, FIXED_WITHIN, POSITION_RANGE, STARTING_POSITION
from xteos.reading.inputs import Source
from xteos.reading.metadata.contents import Contents
from xteos.text import NUMBER, text

_HEMISPHERES = {"lat": {"n": 1, "north": 1, "s": -1, "south": -1}, "lon": {"e": 1, "east": 1, "w": -1, "west": -1}}
_UNIT_WORDS = ("deg", "degree", "degrees", "min")


def degrees(role: str, value: object) -> float | None:
    """An angle written as -26.5, "26.5S" or "26 30.0 S", or None if it is no position."""
    written = re.sub(r"(?<=\d),(?=\d+\D*$)", ".", text(value).lower().replace("−", "-").replace("º", " "))
    parts = re.findall(NUMBER, written)
    letters = [word for word in re.findall(r"[a-z]+", re.sub(NUMBER, " ", written)) if word not in _UNIT_WORDS]
    is_list = "," in written or (len(parts) > 1 and not isinstance(value, str | bytes))
    if is_list or not 1 <= len(parts) <= 3 or len(letters) > 1 or not set(letters) <= _HEMISPHERES[role].keys():
        return None
    sizes = [abs(float(part)) for part in parts]
    if any(size >= 60 for size in sizes[1:]) or any(size % 1 for size in sizes[:-1]):
        return None
    is_negative = parts[0].startswith("-") or any(_HEMISPHERES[role][word] < 0 for word in letters)
    angle = sum(size / 60**place for place, size in enumerate(sizes))
    return None if angle > (90 if role == "lat" else 360) else -angle if is_negative else angle


def from_attributes(role: str, contents: Contents) -> Source | None:
    """The fixed longitude or latitude that the global attributes give, if any."""
    noun = ROLES[role].long_name

    def first(role: str, patterns: tuple[str, ...]) -> tuple[str, float] | None:
        keys = (pattern.format(name) for pattern in patterns for name in (role, ROLES[role].long_name))
        angles = ((key, degrees(role, contents.attrs[key])) for key in keys if key in contents.attrs)
        return next(((key, angle) for key, angle in angles if angle is not None), None)

    def source(key: str, angle: float, *assumptions: str) -> Source:
        return Source(role, angle, f"{angle:g}", evidence=f"global attribute {key}", assumptions=assumptions)

    if fixed := first(role, FIXED_POSITION):
        return source(*fixed)
    low, high = (first(role, (pattern,)) for pattern in POSITION_RANGE)
    if low and high and abs(high[1] - low[1]) <= FIXED_WITHIN:
        return source(f"{low[0]}, which {high[0]} matches", (low[1] + high[1]) / 2)
    if start := first(role, STARTING_POSITION):
        doubt = (
            f"The {noun} is taken as {start[1]:g} throughout, from the global attribute {start[0]}. "
            f"Give it with using({role}=...)."
        )
        return source(*start, doubt)
    return None
