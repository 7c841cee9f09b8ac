"""Time zones as people write them."""

import re

from xteos.errors import warn

_HOURS = {
    **{"Z": 0, "UTC": 0, "UT": 0, "GMT": 0, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2, "EEST": 3, "SAST": 2},
    **{"AWST": 8, "JST": 9, "KST": 9, "ACST": 9.5, "ACDT": 10.5, "AEST": 10, "AEDT": 11, "NZST": 12, "NZDT": 13},
    **{"NDT": -2.5, "NST": -3.5, "ADT": -3, "EDT": -4, "EST": -5, "CDT": -5, "MDT": -6, "MST": -7, "PDT": -7},
    **{"PST": -8, "AKDT": -8, "AKST": -9, "HST": -10},
}
_SHARED = ("AST", "BST", "CST", "IST")  # each stands for several zones
_NAMES = "|".join([*_HOURS, *_SHARED])
_OFFSET = r"[-+−]\d\d?(?::?\d\d|\.\d+)?"
ZONE = rf"(?:(?i:UTC?|GMT) ?{_OFFSET}|(?i:UTC|GMT)|{_NAMES}|[-+]\d\d(?::?\d\d)?)(?![A-Za-z\d])"


def zone_in(phrase: str) -> str:
    """The zone that a heading or a label names, if any."""
    found = re.search(rf"(?<![A-Za-z\d])(?:{ZONE})", phrase)
    return found[0] if found else ""


def seconds_ahead(zone: str) -> float:
    """Of UTC."""
    if offset := re.search(r"([-+−])(\d\d?(?:\.\d+)?):?(\d\d)?$", zone):
        return (1 if offset[1] == "+" else -1) * (3600 * float(offset[2]) + 60 * int(offset[3] or 0))
    return 3600 * _HOURS.get(zone.upper(), 0)


def doubt_zone(file: str, zone: str) -> None:
    if zone in _SHARED:
        warn(f"{file}: {zone} names several time zones, so the time is left as written. Write the zone as in UTC-6.")
