"""Draws a field along a line of casts, under contours of density."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING

import numpy as np
import xarray as xr

from xteos.api.view import View
from xteos.errors import InputError
from xteos.labels.frames import mid_name
from xteos.plot.axis_labels import add_colorbar, name_axes, note_no_data
from xteos.plot.casts import Cast, casts, is_sampled, level_dim, pressure_of
from xteos.plot.isopycnals import draw_isopycnals
from xteos.plot.subjects import subject

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_ROWS = 250
_ISOPYCNALS = 9
_BREAK_IN_STEPS = 10


class Section:
    """A field on a grid of casts and pressures. All that can be refused is refused before anything is computed."""

    def __init__(self, view: View, field: xr.DataArray) -> None:
        self.field, self.pressure, sigma0 = field, pressure_of(view, field), subject(view, "sigma0")
        along, stations = _along(view, field), _along(view, sigma0)
        if along not in (stations, mid_name(stations)):
            raise InputError(
                f"{field.name} runs along {along}, but the dataset along {stations}. Select from it first."
            )
        self.x = _abscissa(view.dataset, stations)
        x = self.x.values
        self.field_x = x if along == stations else x[:-1] + np.diff(x) / 2
        self.values, self.density = (casts(view, each, level_dim(view, each)) for each in (field, sigma0))

    def draw(self, ax: Axes) -> None:
        rows, values = _gridded(self.values)
        if rows.size < 2:
            note_no_data(ax)
        else:
            x, values = _with_breaks(self.field_x, values)
            low, high = np.nanmin(values), np.nanmax(values)
            mesh = ax.pcolormesh(x, rows, values, shading="nearest", rasterized=True)
            if self.field.attrs.get("units") == "m s-1" and low < 0 < high:
                mesh.set(cmap="RdBu_r", clim=(-max(-low, high), max(-low, high)))
            add_colorbar(ax, mesh, self.field)
            ax.set(ylim=rows[[-1, 0]], facecolor="0.8")
            rows, sigma0 = _gridded(self.density)
            x, sigma0 = _with_breaks(self.x.values, sigma0)
            draw_isopycnals(ax, x, rows, sigma0, _levels(sigma0))
        if self.x.dtype.kind == "M":
            from matplotlib.dates import ConciseDateFormatter

            ax.xaxis.set_major_formatter(ConciseDateFormatter(ax.xaxis.get_major_locator()))
        name_axes(ax, self.x, self.pressure)


def _along(view: View, field: xr.DataArray) -> Hashable:
    """The one dimension that is not vertical."""
    levels, reading = level_dim(view, field), view.read()
    others = [dim for dim, size in field.sizes.items() if dim != levels and size > 1]
    others += [reading.ragged.instance_dim] if reading.ragged and is_sampled(reading, levels) else []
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
    return others[0]


def _abscissa(dataset: xr.Dataset, dim: Hashable) -> xr.DataArray:
    """The dimension's index, or else the time, if it runs one way; otherwise a count."""
    times = [name for name, v in dataset.variables.items() if v.dims == (dim,) and v.dtype.kind == "M"]
    for name in ([dim] if dim in dataset.indexes else []) + times:
        if dataset[name].dtype.kind in "fiuM":
            found = xr.DataArray(dataset[name].values, name=name, attrs=dataset[name].attrs)
            later, earlier = found.values[1:], found.values[:-1]
            if (later > earlier).all() or (later < earlier).all():
                return found.assign_attrs(long_name="time") if name in times else found
    return xr.DataArray(np.arange(dataset.sizes[dim]), name=dim)


def _gridded(columns: Sequence[Cast]) -> tuple[np.ndarray, np.ndarray]:
    """Pressures that are dense where the data are, and each column on them, interpolated but never extended."""
    pressures = np.unique(np.concatenate([pressure for pressure, _ in columns]))
    rows = pressures
    if pressures.size:
        shares = np.linspace(0, 1, _ROWS)
        rows = np.union1d(np.quantile(pressures, shares, method="nearest"), pressures[0] + shares * np.ptp(pressures))
    empty = np.full(rows.size, np.nan)
    return rows, np.transpose([np.interp(rows, p, v, np.nan, np.nan) if p.size else empty for p, v in columns])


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
