"""Puts the few bottles of a cast in order of pressure, however they are listed. Arrays here are (level, column)."""

from collections.abc import Iterator, Sequence

import numpy as np

from xteos.columns.disorder import heave, passing

_MOST_BOTTLES = 48
_SAME_LEVEL = 1.0  # dbar


def listed_freely(p: np.ndarray, tracers: Sequence[np.ndarray], upward: np.ndarray) -> Iterator[tuple[int, np.ndarray]]:
    """Each column of bottles that are out of order, with the levels to keep, from the top down."""
    known = ~np.isnan(p)
    (columns,) = np.nonzero(known.sum(axis=0) <= _MOST_BOTTLES)
    down = np.where(upward[:, columns], p[::-1, columns], p[:, columns])
    deepest = np.fmax.accumulate(down, axis=0)
    for column in columns[(deepest - down > heave(deepest)).any(axis=0)]:
        rows = np.flatnonzero(known[:, column])[:: -1 if upward[0, column] else 1]
        order = _sorted(p[rows, column])
        if order is not None and _is_smoother([np.broadcast_to(t, p.shape)[rows, column] for t in tracers], order):
            yield column, rows[order]


def _sorted(p: np.ndarray) -> np.ndarray | None:
    """None where the samples that are out of order are repeats, or a second pass through the same water."""
    is_kept = passing(p[:, None])[:, 0]
    kept, deepest = p[is_kept], np.maximum.accumulate(p)
    is_new, has_risen = abs(p[:, None] - kept).min(axis=1) > _SAME_LEVEL, deepest - p > heave(deepest)
    if 2 * np.count_nonzero(is_new & has_risen) < np.count_nonzero(has_risen):
        return None
    if len(again := p[has_risen & (p >= kept[0] - heave(kept[0]))]) >= 3:
        ways = np.sign(np.diff(p))
        is_steady = 3 * np.count_nonzero(np.diff(ways[ways != 0])) <= len(p)
        if is_steady and 2 * len(again) >= np.count_nonzero((kept >= again.min()) & (kept <= again.max())):
            return None
    (rows,) = np.nonzero(is_kept | is_new)
    return rows[np.unique(p[rows], return_index=True)[1]]


def _is_smoother(tracers: Sequence[np.ndarray], order: np.ndarray) -> bool:
    """A bottle's water fits in at its pressure. That of a spike in pressure fits where it is stored."""
    paths = ((abs(np.diff(each[order])).sum(), abs(np.diff(each[np.sort(order)])).sum()) for each in tracers)
    return bool(sum((new - old) / (new + old) for new, old in paths if new + old > 0) <= 1e-9)
