"""Draws a field along a line of casts, under contours and above the sea floor."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.api.profiles.finding import Profiles
from xteos.api.view import View
from xteos.errors import InputError
from xteos.labels.frames import mid_name
from xteos.plot.axis_labels import add_colorbar, as_dates, name_axes, note_no_data
from xteos.plot.casts import Cast, casts, level_dim, pressure_of, profiles_along
from xteos.plot.colours import colouring, for_norm, with_defaults
from xteos.plot.gridding import blended, gridded, in_order, with_breaks
from xteos.plot.isopycnals import draw_isopycnals
from xteos.plot.stations import Stations

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_MOST_MARKS, _MOST_TRIANGLES = 200, 50
_FLOOR = "0.6"
_ISOPYCNALS = 9
_NEAR_FLOOR, _NEAR_FLOOR_DBAR = 0.02, 20  # a cast that ends within either of the floor went to the bottom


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
        self.is_between = along != dim
        self.values = casts(view, field, *level_dim(view, field))
        self.contours = None if contours is None else casts(view, contours, *level_dim(view, contours))

    def draw(self, ax: Axes, levels: Sequence[float] | None, keywords: dict[str, Any]) -> None:
        rows, values = gridded(self.values)
        if rows.size < 2:
            note_no_data(ax)
        else:
            ax.xaxis.update_units(self.x.values)
            stations = np.asarray(ax.convert_xunits(self.x.values), float)
            self._draw_colours(ax, stations, rows, values, keywords)
            # A grid's cells have a width, but a line of casts ends at its last.
            ax.set_xlim(*(ax.get_xlim() if self.is_grid else (np.nanmin(stations), np.nanmax(stations))))
            top = min(rows[0], 0) if rows[0] < 0.05 * rows[-1] else rows[0]
            ax.set_ylim(self._draw_floor(ax, stations, rows), top)
            if self.contours is not None:
                self._draw_contours(ax, stations, self.contours, levels)
            if not self.is_grid and self.x.size <= _MOST_MARKS:
                _mark_stations(ax, self.x.values)
        if self.x.dtype.kind == "M":
            as_dates(ax.xaxis)
        name_axes(ax, self.x, self.pressure)

    def _draw_colours(
        self, ax: Axes, stations: np.ndarray, rows: np.ndarray, values: np.ndarray, keywords: dict[str, Any]
    ) -> None:
        places = stations[:-1] + np.diff(stations) / 2 if self.is_between else stations
        x, shown = with_breaks(*in_order(places, values))
        keywords = colouring(self.field, shown, keywords)
        if not (self.is_grid or self.is_between):  # those are means over a width, and stay blocks
            x, shown = blended(x, shown, reaches=True, is_buried=self._buried(stations, rows))
        mesh = ax.pcolormesh(
            x, rows, for_norm(shown, keywords), **with_defaults(keywords, shading="nearest", rasterized=True)
        )
        add_colorbar(ax, mesh, self.field)

    def _buried(self, stations: np.ndarray, rows: np.ndarray) -> np.ndarray | None:
        """What lies below the casts that went to the bottom. Water beside it reaches the slope, and leaves no notch."""
        if self.floor is None:
            return None
        ends = np.array([p[-1] if p.size else np.nan for p, _ in self.values])
        is_below = (rows[:, None] > ends) & (
            self.floor - ends <= np.maximum(_NEAR_FLOOR * self.floor, _NEAR_FLOOR_DBAR)
        )
        return with_breaks(*in_order(stations, np.where(is_below, 1, np.nan)))[1] == 1

    def _draw_contours(
        self, ax: Axes, stations: np.ndarray, columns: Sequence[Cast], levels: Sequence[float] | None
    ) -> None:
        rows, values = gridded(columns)
        x, values = with_breaks(*in_order(stations, values))
        deepest, top = ax.get_ylim()
        chosen = _levels(values[(rows >= top) & (rows <= deepest)]) if levels is None else np.unique(levels)
        if not self.is_grid:
            x, values = blended(x, values, reaches=False)
        draw_isopycnals(ax, x, rows, values, chosen)

    def _draw_floor(self, ax: Axes, stations: np.ndarray, rows: np.ndarray) -> float:
        """Grey is the sea floor, and white is water without data. Gives the deepest pressure to show."""
        if self.is_grid:  # where its water ends, the floor begins
            ax.set_facecolor(_FLOOR)
        elif self.floor is not None and (known := np.isfinite(self.floor) & np.isfinite(stations)).any():
            soundings = self.floor
            if not self.is_between:  # a wrong sounding must hide no sample
                soundings = np.maximum(soundings, [p.max(initial=0) for p, _ in self.values])
            x, owners = np.unique(stations[known], return_inverse=True)
            floor = np.zeros(x.size)
            np.maximum.at(floor, owners, soundings[known])
            deepest = floor.max()
            x, (floor,) = blended(*with_breaks(x, floor[None]), reaches=True)
            ax.fill_between(x, floor, 2 * max(deepest, rows[-1]), color=_FLOOR, lw=0, zorder=2.5)
            return 1.03 * deepest if rows[-1] <= deepest < 1.3 * rows[-1] else rows[-1]
        return rows[-1]


def _mark_stations(ax: Axes, x: np.ndarray) -> None:
    from matplotlib.markers import CARETDOWN, TICKUP

    marker = CARETDOWN if np.unique(x).size <= _MOST_TRIANGLES else TICKUP  # more would merge into a bar
    at_top: dict[str, Any] = {"transform": ax.get_xaxis_transform(), "clip_on": False, "scalex": False, "scaley": False}
    ax.plot(x, np.ones(x.size), "k", marker=marker, markersize=4, markeredgewidth=0.6, linestyle="none", **at_top)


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
    return others[0], profiles or profiles_along(view, field, others[0])


def _levels(sigma0: np.ndarray) -> np.ndarray:
    """Round densities between equal steps, which crowd into the thermocline, and equal areas, which miss it."""
    valid = sigma0[np.isfinite(sigma0)]
    if not valid.size or not np.ptp(valid):
        return np.empty(0)
    digits = 1 - int(np.floor(np.log10(np.ptp(valid))))
    low, high = np.percentile(valid, [0.5, 99.5])
    evenly = np.linspace(low, high, valid.size // 2)
    return np.unique(np.quantile(np.r_[valid, evenly], np.linspace(0, 1, _ISOPYCNALS + 2)[1:-1]).round(digits))
