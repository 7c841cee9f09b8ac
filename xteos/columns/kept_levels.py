"""Which levels of a column count, and in which order. Arrays here are (level, column)."""

from collections.abc import Sequence
from functools import reduce
from typing import Literal, TypeAlias

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from xteos.columns.bottles import listed_freely
from xteos.columns.disorder import in_order, lone_depths, passing
from xteos.engine.findings import Doubt, notice

Tells: TypeAlias = Literal["nothing", "strays", "all"]

_STRAYS = Doubt(
    "Levels repeat or reverse by more than a ship's heave, as at {a:.5g}, so {count} are left out as a spike, a soak "
    "or another cast. If they are good, sort the levels by pressure, or give each cast a column of its own."
)
_REPEATS = Doubt("Levels repeat or reverse along the axis, so those that do not pass the ones above are left out.")
_GAP = Doubt(
    "There are no data from {a:.5g} to {b:.5g} dbar, so the water there is interpolated, and so in {count} such gaps. "
    "If the deeper pressure is a spike, or the gap is too wide for you, mask the levels below it."
)
FLOAT32_ROUNDING = float(np.finfo(np.float32).eps)
# A cast that goes down and comes back is read on its way down, unless that loses more than this share of its range.
_ROUND_TRIP = 0.1


def direction(p: np.ndarray) -> np.ndarray:
    """As `runs_upward`, where the first or the last pressure may be a spike."""
    upward = runs_upward(p)
    count = np.count_nonzero(~np.isnan(p), axis=0)
    is_poor = 4 * passing(top_down(p, upward)).sum(axis=0) <= count
    for column in np.flatnonzero(is_poor & (count > 2)):
        samples = p[~np.isnan(p[:, column]), column]
        upward[0, column] = runs_upward(np.median(sliding_window_view(samples, 3), axis=1)[:, None]).item()
    return upward


class Levels:
    """The kept levels of each column, packed from the top down, with NaN beneath.

    A level is kept if it has a pressure and every tracer, is no spike or soak, and lies below all kept levels above.
    A few bottles that are listed out of order are sorted.
    A column with fewer than `fewest` keeps none. Heave, repeats and the way back are announced if it `tells` "all".
    """

    def __init__(self, p: np.ndarray, *tracers: np.ndarray, fewest: int = 2, tells: Tells = "strays") -> None:
        known = ~reduce(np.logical_or, map(np.isnan, (p, *tracers)))
        p = np.broadcast_to(p, known.shape)
        self._origin: np.ndarray | slice  # where each packed level is stored
        self._upward: np.ndarray | bool
        self._slots: np.ndarray | None = None  # the stored places of the intervals, where bottles were sorted
        for self._upward, self._origin in ((False, slice(None)), (True, slice(None, None, -1))):
            kept, ordered = known[self._origin], p[self._origin]
            if np.all(kept[1:] <= (kept[:-1] & (ordered[1:] > ordered[:-1]))):
                break
        else:
            kept = self._pack(np.where(known, p, np.nan), tracers, tells)
        count = _count(kept)
        self.count = np.where(count >= fewest, count, 0)
        self._kept = np.arange(len(kept), dtype=np.int32)[:, None] < self.count
        self._keeps_all = self._kept.all()
        self.p = self.packed(p)

    def _pack(self, p: np.ndarray, tracers: Sequence[np.ndarray], tells: Tells) -> np.ndarray:
        known = ~np.isnan(p)
        self._upward = runs_upward(p)
        kept = passing(top_down(p, self._upward))
        if np.count_nonzero(kept) == np.count_nonzero(known):  # in order, though not all one way
            downwards = top_down(np.arange(len(p))[:, None], self._upward)
            self._origin = pick(downwards, np.argsort(~kept, axis=0, kind="stable"))
            return kept
        lone = lone_depths(p)
        self._upward = direction(np.where(lone, np.nan, p))
        bottles = dict(listed_freely(p, tracers, self._upward))
        repeats = sum(np.count_nonzero(known[:, column]) - len(rows) for column, rows in bottles.items())
        p[:, [*bottles]], known[:, [*bottles]], lone[:, [*bottles]] = np.nan, False, False
        self._upward[:, [*bottles]] = False
        downwards = top_down(np.arange(len(p))[:, None], self._upward)
        p, lone = top_down(p, self._upward), top_down(lone, self._upward)
        if lone.any():  # those that end the cast may be real
            lone &= np.logical_or.accumulate((~np.isnan(p) & ~lone)[::-1], axis=0)[::-1]
        kept, strays = in_order(np.where(lone, np.nan, p))
        strays |= lone
        if tells != "nothing" and strays.any():
            notice(_STRAYS, strays, p)
        elif tells == "all" and np.count_nonzero(kept) < np.count_nonzero(known) + repeats:
            notice(_REPEATS, True)
        self._origin = pick(downwards, np.argsort(~kept, axis=0, kind="stable"))
        if bottles:
            self._slots = self._origin.copy()
            for column, rows in bottles.items():
                kept[rows, column] = True
                self._slots[:, column] = np.argsort(~kept[:, column], kind="stable")
                self._origin[:, column] = np.r_[rows, self._slots[len(rows) :, column]]
        return kept

    def notice_gaps(self, matters: np.ndarray | bool = True) -> None:
        """Warn of wide holes in closely sampled columns. `matters` says which intervals the result rests on."""
        steps = padded(np.diff(self.p, axis=0), 1, 1)
        usual = np.fmax(steps[:-2], steps[2:])
        is_wide = steps[1:-1] > np.maximum(np.maximum(10 * usual, 200), self.p[:-1] / 2)
        notice(_GAP, is_wide & (self.count >= 20) & matters, self.p[:-1], self.p[1:])

    def packed(self, stored: np.ndarray) -> np.ndarray:
        stored = np.broadcast_to(stored, self._kept.shape)
        moved = stored[self._origin] if isinstance(self._origin, slice) else pick(stored, self._origin)
        return moved if self._keeps_all else np.where(self._kept, moved, np.nan)

    def stored(self, packed: np.ndarray) -> np.ndarray:
        """Values at the packed levels, back where those levels are stored."""
        if isinstance(self._origin, slice):
            return packed[self._origin]
        result = np.empty(packed.shape)
        np.put_along_axis(result, self._origin, packed, axis=0)
        return result

    def stored_between(self, packed: np.ndarray) -> np.ndarray:
        """Values between packed levels, each in the slot below its upper level. For sorted bottles, in order."""
        if isinstance(self._origin, slice):
            return packed[self._origin]
        at_upper, slots = np.empty(self._origin.shape), self._origin if self._slots is None else self._slots
        np.put_along_axis(at_upper, slots, padded(packed, 0, 1), axis=0)
        return np.where(self._upward, at_upper[1:], at_upper[:-1])

    def deepest(self, packed: np.ndarray) -> np.ndarray:
        return pick(packed, self.count - 1)


def runs_upward(p: np.ndarray) -> np.ndarray:
    """Whether each column is stored from the bottom up."""
    known = ~np.isnan(p)
    first, last = pick(p, first_true(known)), pick(p[::-1], first_true(known[::-1]))
    return first - last > _ROUND_TRIP * (np.fmax.reduce(p, axis=0) - last)


def top_down(values: np.ndarray, upward: np.ndarray) -> np.ndarray:
    """Turn over the columns that run upward. Doing so twice restores them."""
    return np.where(upward, values[::-1], values)


def padded(values: np.ndarray, above: int, below: int) -> np.ndarray:
    return np.concatenate(
        [np.full((above, values.shape[1]), np.nan), values, np.full((below, values.shape[1]), np.nan)]
    )


def pick(values: np.ndarray, level: np.ndarray) -> np.ndarray:
    """Each column's values at its own levels. A level beyond an end is that end."""
    level, columns = np.minimum(np.maximum(level, 0), len(values) - 1), np.arange(values.shape[1])
    if values.flags.c_contiguous:  # several times quicker
        return values.ravel().take(level * np.intp(len(columns)) + columns)
    return values[level, columns]


def first_true(condition: np.ndarray) -> np.ndarray:
    """The first level at which a condition holds; 0 where it never does."""
    return condition.argmax(axis=0, keepdims=True)


def _count(condition: np.ndarray) -> np.ndarray:
    return condition.sum(axis=0, keepdims=True, dtype=np.int32)


def locate(packed: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """The last level at or above each target, or −1."""
    if len(targets) == 1:
        return _count(packed <= targets) - 1
    level = np.full(np.broadcast_shapes(targets.shape, packed[:1].shape), -1)
    for power in reversed(range(len(packed).bit_length())):
        trial = level + 2**power
        level = np.where((trial < len(packed)) & (pick(packed, trial) <= targets), trial, level)
    return level


def snapped(targets: np.ndarray, packed: np.ndarray) -> np.ndarray:
    """Targets, with those within float32 rounding of a level moved onto it."""
    level = locate(packed, targets)
    above, below = pick(packed, level), pick(packed, level + 1)
    nearest = np.where(below - targets < targets - above, below, above)
    return np.where(abs(nearest - targets) <= FLOAT32_ROUNDING * abs(nearest), nearest, targets)


def blend(values: np.ndarray, level: np.ndarray, fraction: np.ndarray) -> np.ndarray:
    """Values a fraction of the way from a level to the next."""
    start = pick(values, level)
    return np.where(fraction == 0, start, start + fraction * (pick(values, level + 1) - start))


def fraction_to(values: np.ndarray, level: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """How far from a level to the next the values meet each target."""
    start = pick(values, level)
    return np.where(start == targets, 0.0, (targets - start) / (pick(values, level + 1) - start))


def bracket(packed: np.ndarray, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The level above each target, and the fraction of the way to the next: NaN outside the column."""
    level = locate(packed, targets)
    fraction = fraction_to(packed, level, targets)
    return level, np.where((level >= 0) & np.isfinite(fraction), fraction, np.nan)
