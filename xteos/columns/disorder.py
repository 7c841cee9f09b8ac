"""Tells a spike, a soak or a second cast from a ship's heave. Pressures here are (level, column), on their way down."""

from bisect import bisect_left
from typing import Any

import numpy as np

_MOST_LONE, _LONE_BEYOND = 3, 20.0  # samples, and dbar


def heave(p: Any) -> Any:
    """How far a package on a wire may rise again."""
    return np.clip(0.1 * p, 3, 10)


def lone_depths(p: np.ndarray) -> np.ndarray:
    """The few samples that lie far below all the others, wherever they are stored."""
    lone = np.zeros(p.shape, bool)
    deepest = -np.sort(-p, axis=0)[: _MOST_LONE + 1]
    drops = np.nan_to_num(-np.diff(deepest, axis=0))
    for column in np.flatnonzero((drops > _LONE_BEYOND).any(axis=0) & (np.sum(~np.isnan(p), axis=0) >= 20)):
        last = drops[:, column].argmax()
        is_deep = p[:, column] >= deepest[last, column]
        rest = p[~is_deep & ~np.isnan(p[:, column]), column]
        if drops[last, column] > 10 * np.quantile(abs(np.diff(rest)), 0.95):
            lone[:, column] = is_deep
    return lone


def passing(p: np.ndarray) -> np.ndarray:
    """The levels that lie below all before them."""
    kept = ~np.isnan(p)
    kept[1:] &= ~(p[1:] <= np.fmax.accumulate(p, axis=0)[:-1])
    return kept


def in_order(p: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The levels to keep, and those left out that are neither heave, nor repeats, nor the way back."""
    kept, strays = passing(p), _strays(p)
    for column in np.flatnonzero(strays.any(axis=0)):
        (rows,) = np.nonzero(~np.isnan(p[:, column]))
        start = _end_of_soak(p[rows, column])
        detours = np.r_[rows[:start], rows[start:][_detours(p[rows[start:], column])]]
        rest = p[:, [column]]
        rest[detours] = np.nan
        kept[:, [column]], strays[:, [column]] = passing(rest), _strays(rest)
        strays[detours, column] = True
    return kept, strays


def _strays(p: np.ndarray) -> np.ndarray:
    deepest = np.fmax.accumulate(p, axis=0)
    is_after = deepest == deepest[-1:]
    lowest_since = np.fmin.accumulate(np.where(is_after, p, np.nan), axis=0)
    return np.where(is_after, p - lowest_since > heave(p), deepest - p > heave(deepest))


def _end_of_soak(p: np.ndarray) -> int:
    """Where the package is back at the top for the last time, to sample again what it has passed; or 0."""
    p = p[: p.argmax() + 1]
    reached = np.maximum.accumulate(p)
    (returns,) = np.nonzero((reached - p > heave(reached)) & (p <= p[0] + heave(p[0])))
    if not returns.size:
        return 0
    first = returns[np.flatnonzero(np.diff(returns, prepend=-2) > 1)[-1]]
    start = first + p[first : returns[-1] + 1].argmin()
    again = np.minimum(np.maximum.accumulate(p[start:]), reached[start])
    return int(start) if np.diff(again).max() <= (again[-1] - again[0]) / 2 else 0


def _detours(p: np.ndarray) -> np.ndarray:
    """The stretches between members of the longest rising run that go deeper than the next member."""
    members = np.zeros(len(p), bool)
    members[_longest_rising_run(p.tolist())] = True
    stretch = np.cumsum(members) - members  # the number of the next member
    next_member = np.append(p[members], np.inf)[stretch]
    return ~members & np.isin(stretch, stretch[p - next_member > heave(next_member)])


def _longest_rising_run(values: list[float]) -> list[int]:
    """Its positions. Of equal values the later serves, so that a cast outranks its soak."""
    ends: list[float] = []
    last: list[int] = []
    before = []
    for position, value in enumerate(values):
        length = bisect_left(ends, value)
        before.append(last[length - 1] if length else -1)
        ends[length : length + 1], last[length : length + 1] = [value], [position]
    run = [last[-1]]
    while before[run[-1]] >= 0:
        run.append(before[run[-1]])
    return run
