"""The plots that the accessor offers."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from numbers import Real
from typing import TYPE_CHECKING, Any, TypeAlias

import xarray as xr

from xteos.api.view import View
from xteos.catalog.quantities import P
from xteos.errors import InputError, require
from xteos.files.chunks import streamed
from xteos.plot.axis_labels import name_axes
from xteos.plot.casts import level_dim, pressure_of
from xteos.plot.cloud import MOST_POINTS, draw_cloud
from xteos.plot.in_air import without_air
from xteos.plot.isopycnals import draw_ts_background
from xteos.plot.lines import draw_lines
from xteos.plot.maps import Map
from xteos.plot.section import Section
from xteos.plot.subjects import cell_volumes, subject

if TYPE_CHECKING:
    from matplotlib.axes import Axes


Shown: TypeAlias = Hashable | xr.DataArray
_WIDE = (9, 4.5)


class Plots:
    """T–S diagrams, profiles, sections and maps, as ``ds.teos10.plot``.

    What to show is the name of a method such as ``"sigma0"``, the name of a variable, or a DataArray.
    Each draws in `ax`, or by default in a new figure, and returns the Axes. Other keywords go to matplotlib.
    """

    def __init__(self, view: View) -> None:
        self._view = view

    def ts(
        self,
        color: Shown | None = None,
        *,
        p_ref: float = 0,
        weights: Shown | None = None,
        ax: Axes | None = None,
        **keywords: Any,
    ) -> Axes:
        """Conservative Temperature against Absolute Salinity, with isopycnals and the surface freezing line.

        Large or weighted data give a 2-D histogram, which is filled chunk by chunk.

        Parameters
        ----------
        color : str or DataArray, optional
            What colours the points, such as "time". A histogram shows its mean in each bin, or by default the weight.
        p_ref : float
            The reference pressure of the isopycnals, in dbar.
        weights : str or DataArray, optional
            What each point counts for: "volume" is that of a grid's cells.
        """
        view = self._prepared()
        if not (isinstance(p_ref, Real) and 0 <= float(p_ref) <= P.limits.high):
            raise InputError(f"p_ref={p_ref!r} is not possible: give one sea pressure in dbar.")
        SA, CT = subject(view, "SA"), subject(view, "CT")
        shade = None if color is None else subject(view, color)
        is_volume = isinstance(weights, str) and weights == "volume" and weights not in view.dataset.variables
        weight = None if weights is None else cell_volumes(view) if is_volume else subject(view, weights)
        for field, verb in ((shade, "colour"), (weight, "weight")):
            if field is not None and not set(field.dims) <= {*SA.dims, *CT.dims}:
                raise InputError(f"{field.name} is on {field.dims}, and cannot {verb} water that is on {SA.dims}.")
        SA = without_air(view, SA)
        ax = ax or _new_axes()
        if draw_cloud(ax, SA, CT, shade, weight, **keywords):
            draw_ts_background(ax, float(p_ref))
        name_axes(ax, SA, CT)
        return ax

    def profile(self, quantity: Shown, *, ax: Axes | None = None, **keywords: Any) -> Axes:
        """A quantity against pressure: a line for each water column.

        Up to ten have their own colours and a legend, and more are coloured by their time, unless `color` or `label`
        is given. Data without columns, such as a mooring's, give points, and large data a 2-D histogram.
        """
        view = self._prepared()
        values = subject(view, quantity)
        pressure = pressure_of(view, values)
        try:
            dim, profiles = level_dim(view, values)
        except InputError:
            dim = profiles = None
        ax = ax or _new_axes()
        if dim not in values.dims or values.size > MOST_POINTS:
            draw_cloud(ax, values, pressure, **keywords)
        else:
            draw_lines(ax, view, values, dim, profiles, keywords)
        name_axes(ax, values, pressure)
        return ax

    def section(
        self,
        quantity: Shown,
        *,
        x: Hashable | None = None,
        contours: Shown | None = "sigma0",
        levels: Sequence[float] | None = None,
        ax: Axes | None = None,
        **keywords: Any,
    ) -> Axes:
        """A quantity along a line of water columns, with contours, station marks and the sea floor.

        The dataset must vary along one dimension besides the vertical: select from a grid first.

        Parameters
        ----------
        x : str, optional
            "distance", "lon", "lat", "time" or a variable. By default a grid's own axis, time for a float, a glider or
            a mooring, and distance for a cruise.
        contours : str, DataArray or None
            What the lines show.
        levels : list, optional
            The values of the lines.
        """
        view = self._prepared()
        lines = None if contours is None or contours is False else subject(view, contours)
        section = Section(view, subject(view, quantity), x, lines)
        ax = ax or _new_axes(_WIDE)
        section.draw(ax, levels, keywords)
        return ax

    def map(self, quantity: Shown | None = None, *, ax: Axes | None = None, **keywords: Any) -> Axes:
        """A quantity that has one value in each place, or without one the stations.

        A grid's land is grey. For coasts and projections, give one of cartopy's Axes.
        """
        view = self._prepared()
        chart = Map(view, None if quantity is None else subject(view, quantity))
        ax = ax or (_new_axes(_WIDE, "compressed") if chart.is_grid else _new_axes())
        chart.draw(ax, keywords)
        return ax

    def _prepared(self) -> View:
        require("matplotlib", "ds.teos10.plot")
        return replace(self._view, dataset=streamed(self._view.dataset))


def _new_axes(size: tuple[float, float] | None = None, layout: str = "constrained") -> Axes:
    import matplotlib.pyplot as plt

    return plt.subplots(figsize=size, layout=layout)[1]
