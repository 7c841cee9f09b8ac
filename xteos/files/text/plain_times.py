"""Takes apart dates and times that a logger wrote all alike, without a loop over the rows."""

import re

import numpy as np

_WIDTH = 32
_SECONDS = np.array([36_000, 3600, 0, 600, 60, 0, 10, 1, 0, *10.0 ** -np.arange(1, _WIDTH)])  # in each digit


def as_bytes(column: np.ndarray) -> np.ndarray | None:
    """None unless all values are short and ASCII."""
    try:
        packed = column.astype(f"S{_WIDTH}")
    except UnicodeError:
        return None
    return None if packed.view("u1")[_WIDTH - 1 :: _WIDTH].any() else packed


def plain_seconds(packed: np.ndarray) -> np.ndarray:
    """Since midnight, for values that are laid out as the last is, such as 9:30:00. The others are NaN."""
    if not re.fullmatch(rb"\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?", last := packed[-1]):
        return np.full(len(packed), np.nan)
    layout = (last if last[2:3] == b":" else b"0" + last) + b"\0"
    codes = packed.astype(f"S{len(layout)}").view("u1").reshape(len(packed), -1).T.copy()
    codes = np.where(codes[1] == ord(":"), np.vstack([np.full_like(codes[0], ord("0")), codes[:-1]]), codes)
    seconds, fits = np.zeros(len(packed)), np.ones(len(packed), bool)
    for place, (expected, found) in enumerate(zip(layout, codes, strict=True)):
        if chr(expected).isdigit():
            digits = found - np.uint8(ord("0"))
            fits &= digits < (6 if place in (3, 6) else 10)
            seconds += _SECONDS[place] * digits
        else:
            fits &= found == expected
    return np.where(fits & (seconds <= 86_400), seconds, np.nan)


def days_and_clocks(packed: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """What precedes the first blank, once for each run of rows; each row's run; and what follows the blank."""
    days, _, clocks = np.char.partition(packed, b" ").T
    is_new = np.append(True, days[1:] != days[:-1])
    return days[is_new].astype(str).astype(object), is_new.cumsum() - 1, clocks
