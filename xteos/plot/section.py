"""Draws a field along a line of casts, under contours and above the sea floor."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.api.profiles import Profiles
from xteos.api.view import View
from xteos.errors import InputError
from xteos.labels.frames import mid_name
from xteos.plot.axis_labels import add_colorbar, as_dates, name_axes, note_no_data
from xteos.plot.casts import Cast, casts, level_dim, pressure_of
from xteos.plot.colours import colouring, for_norm, with_defaults
from xteos.plot.isopycnals import draw_isopycnals
from xteos.plot.stations import Stations

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_ROWS, _FEWEST_TO_AVERAGE = 250, 12
_MOST_MARKS = 200
_FLOOR = "0.6"
_ISOPYCNALS = 9
_BREAK_IN_STEPS = 10


class Section:
    """A field on a grid of casts and pressures. Layouts are refused before anything is computed."""

    def __init__(self, view: View, field: xr.DataArray, x: Hashable | None, contours: xr.DataArray | None) -> None:
        self.field, self.pressure, self.is_grid = field, pressure_of(view, field), view.read().is_grid
        along, profiles = _along(view, field)
        dim = next((dim for dim in view.dataset.dims if mid_name(dim) == along), along)
        if dim not in view.dataset.dims and not profiles:
            raise InputError(f"{field.name} runs along {along}, which the dataset lacks. Select from it first.")
        if contours is not None and _along(view, contours)[0] != dim:
            raise InputError(
                f"{field.name} and {contours.name} run along other dimensions. Select from the dataset first."
            )
        stations = Stations(view, dim, profiles)
        self.x, self.floor = stations.abscissa(x), stations.floor()
        self.field_x = self.x.values if along == dim else self.x.values[:-1] + np.diff(self.x.values) / 2
        self.values = casts(view, field, *level_dim(view, field))
        self.contours = None if contours is None else casts(view, contours, *level_dim(view, contours))

    def draw(self, ax: Axes, levels: Sequence[float] | None, keywords: dict[str, Any]) -> None:
        rows, values = _gridded(self.values)
        if rows.size < 2:
            note_no_data(ax)
        else:
            x, shown = _with_breaks(*_in_order(self.field_x, values))
            keywords = colouring(self.field, shown, keywords)
            mesh = ax.pcolormesh(
                x, rows, for_norm(shown, keywords), **with_defaults(keywords, shading="nearest", rasterized=True)
            )
            add_colorbar(ax, mesh, self.field)
            ax.set(
                xlim=ax.get_xlim(),
                ylim=(self._draw_floor(ax, rows), min(rows[0], 0) if rows[0] < 0.05 * rows[-1] else rows[0]),
            )
            if self.contours is not None:
                rows, lines = _gridded(self.contours)
                x, lines = _with_breaks(*_in_order(self.x.values, lines))
                draw_isopycnals(ax, x, rows, lines, _levels(lines) if levels is None else np.unique(levels))
            if not self.is_grid and self.x.size <= _MOST_MARKS:
                at_top: dict[str, Any] = {
                    "transform": ax.get_xaxis_transform(),
                    "clip_on": False,
                    "scalex": False,
                    "scaley": False,
                }
                ax.plot(self.x.values, np.ones(self.x.size), "k", marker=7, markersize=4, linestyle="none", **at_top)
        if self.x.dtype.kind == "M":
            as_dates(ax.xaxis)
        name_axes(ax, self.x, self.pressure)

    def _draw_floor(self, ax: Axes, rows: np.ndarray) -> float:
        """Grey is the sea floor, and white is water without data. Gives the deepest pressure to show."""
        if self.is_grid:  # where its water ends, the floor begins
            ax.set_facecolor(_FLOOR)
        elif self.floor is not None:
            x, (floor,) = _in_order(self.x.values, self.floor[None])
            x, floor = x[np.isfinite(floor)], floor[np.isfinite(floor)]
            if x.size:
                margins = np.array(ax.get_xlim())
                x = np.r_[margins.min(), ax.convert_xunits(x), margins.max()]
                ax.fill_between(
                    x, np.pad(floor, 1, "edge"), 2 * max(floor.max(), rows[-1]), color=_FLOOR, lw=0, zorder=2.5
                )
                return 1.03 * floor.max() if rows[-1] < floor.max() < 1.3 * rows[-1] else rows[-1]
        return rows[-1]


def _along(view: View, field: xr.DataArray) -> tuple[Hashable, Profiles | None]:
    """The one dimension that is not vertical."""
    levels, profiles = level_dim(view, field)
    others = [dim for dim, size in field.sizes.items() if dim != levels and size > 1]
    others += [profiles.ragged.instance_dim] if profiles and profiles.count > 1 else []
    if not others or field.sizes.get(levels, 0) < 2:
        raise InputError(
            f"A section needs several water columns of several levels, but {field.name} is on {dict(field.sizes)}."
        )
    if len(others) > 1:
        selection = ", ".join(f"{dim}=0" for dim in others[:-1])
        raise InputError(
            f"A section runs along one dimension, but {field.name} varies along {', '.join(map(str, others))}. "
            f"Select first, as in ds.isel({selection}).teos10.plot.section(...)."
        )
    return others[0], profiles


def _in_order(x: np.ndarray, grid: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Columns along a rising axis. Of several in one place, the fullest is shown."""
    known = np.flatnonzero(x == x)
    order = known[np.argsort(-np.isfinite(grid).sum(axis=0)[known], kind="stable")] if grid.size else known
    places, firsts = np.unique(x[order], return_index=True)
    return places, grid[:, order[firsts]]


def _gridded(columns: Sequence[Cast]) -> tuple[np.ndarray, np.ndarray]:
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


def _with_breaks(x: np.ndarray, grid: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Empty columns at both ends of each long break, which the casts beside it would otherwise seem to fill."""
    steps = np.diff(x if x.dtype.kind == "M" else (x := x.astype(float)))
    if not steps.size or not grid.size:
        return x, grid
    usual = np.median(steps)
    after = 1 + np.flatnonzero((abs(steps) > _BREAK_IN_STEPS * abs(usual)) & (abs(steps) > abs(x[-1] - x[0]) / 10))
    ends = np.column_stack([x[after - 1] + usual, x[after] - usual]).ravel()
    return np.insert(x, after.repeat(2), ends), np.insert(grid, after.repeat(2), np.nan, axis=1)


def _levels(sigma0: np.ndarray) -> np.ndarray:
    """Round densities that share the section out, where equal steps would crowd into the thermocline."""
    valid = sigma0[np.isfinite(sigma0)]
    if not valid.size or not np.ptp(valid):
        return np.empty(0)
    digits = 1 - int(np.floor(np.log10(np.ptp(valid))))
    return np.unique(np.quantile(valid, np.linspace(0, 1, _ISOPYCNALS + 2)[1:-1]).round(digits))
