"""Puts casts on a grid of pressures, and of places along a section."""

from collections.abc import Sequence

import numpy as np

from xteos.plot.casts import Cast

_ROWS, _FEWEST_TO_AVERAGE = 250, 12
_COLUMNS = 500
_BREAK_IN_STEPS = 10


def gridded(columns: Sequence[Cast]) -> tuple[np.ndarray, np.ndarray]:
    """Pressures that are dense where the data are, and each column on them, interpolated but never extended."""
    pressures = np.unique(np.concatenate([pressure for pressure, _ in columns]))
    rows = pressures
    if pressures.size:
        shares = np.linspace(0, 1, _ROWS)
        rows = np.union1d(np.quantile(pressures, shares, method="nearest"), pressures[0] + shares * np.ptp(pressures))
    return rows, np.reshape([_on_rows(rows, *column) for column in columns], (len(columns), -1 if rows.size else 0)).T


def _on_rows(rows: np.ndarray, p: np.ndarray, values: np.ndarray) -> np.ndarray:
    """A cast that is sampled more closely than the picture is drawn is averaged, since picking would show its noise."""
    if not p.size:
        return np.full(rows.size, np.nan)
    picked = np.interp(rows, p, values, np.nan, np.nan)
    reach = np.ptp(rows) / _ROWS
    starts, stops = np.searchsorted(p, rows - reach), np.searchsorted(p, rows + reach)
    sums, counts = np.r_[0, values.cumsum()], stops - starts
    is_dense = (counts >= _FEWEST_TO_AVERAGE) & (rows > p[0]) & (rows < p[-1])
    return np.where(is_dense, (sums[stops] - sums[starts]) / np.maximum(counts, 1), picked)


def in_order(x: np.ndarray, grid: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Columns along a rising axis. Of several in one place the fullest is shown, and the others where it ends."""
    known = np.flatnonzero(np.isfinite(x))
    places, owners = np.unique(x[known], return_inverse=True)
    merged = np.full((len(grid), places.size), np.nan)
    for each in np.argsort(-np.isfinite(grid).sum(axis=0)[known], kind="stable"):
        column = merged[:, owners[each]]
        np.copyto(column, grid[:, known[each]], where=np.isnan(column))
    return places, merged


def with_breaks(x: np.ndarray, grid: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Empty columns at both ends of each long break, which the casts beside it would otherwise seem to fill."""
    steps = np.diff(x)
    if not steps.size or not grid.size:
        return x, grid
    usual = np.quantile(steps, 0.5, method="lower")
    after = 1 + np.flatnonzero((steps > _BREAK_IN_STEPS * usual) & (steps > np.ptp(x) / 10))
    ends = np.column_stack([x[after - 1] + usual, x[after] - usual]).ravel()
    return np.insert(x, after.repeat(2), ends), np.insert(grid, after.repeat(2), np.nan, axis=1)


def blended(
    x: np.ndarray, grid: np.ndarray, reaches: bool, is_buried: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """More columns, linear between the given ones.

    If it `reaches`, a value goes half way to a missing neighbour, and all the way to one that `is_buried` in the floor.
    """
    if x.size < 2:
        return x, grid
    parts = np.ceil(_COLUMNS * np.diff(x) / np.ptp(x)).astype(int)
    parts += 1 - parts % 2  # an odd number puts the edge of a cell half way
    before = np.arange(parts.size).repeat(parts)
    shares = np.concatenate([np.arange(count) / count for count in parts])
    left, right = grid[:, before], grid[:, before + 1]
    values = np.where(shares == 0, left, left + shares * (right - left))
    if reaches:
        values = np.where(np.isnan(values), np.where(shares < 0.5, left, right), values)
    if is_buried is not None:
        values = np.where(np.isnan(values) & is_buried[:, before], right, values)
        values = np.where(np.isnan(values) & is_buried[:, before + 1], left, values)
    return np.r_[x[before] + shares * np.diff(x)[before], x[-1]], np.c_[values, grid[:, -1]]
