"""The plots that the accessor offers."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
import xarray as xr

from xteos.api.view import View
from xteos.errors import InputError, require
from xteos.files.chunks import streamed
from xteos.plot.axis_labels import name_axes, note_no_data
from xteos.plot.casts import casts, level_dim, pressure_of
from xteos.plot.cloud import MOST_POINTS, draw_cloud
from xteos.plot.isopycnals import draw_ts_background
from xteos.plot.section import Section
from xteos.plot.subjects import subject

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Plots:
    """T–S diagrams, profiles and sections, as ``ds.teos10.plot``.

    What to show is the name of a method such as ``"sigma0"``, else the name of a variable, or a DataArray.
    Each draws in `ax`, or by default in a new figure, and returns the Axes.
    """

    def __init__(self, view: View) -> None:
        self._view = view

    def ts(self, color: Hashable | xr.DataArray | None = None, *, ax: Axes | None = None) -> Axes:
        """Conservative Temperature against Absolute Salinity, with isopycnals of σ0 and the surface freezing line.

        Large data give a 2-D histogram, which is filled chunk by chunk.

        Parameters
        ----------
        color : str or DataArray, optional
            What colours the points. A histogram shows its mean in each bin, or by default the number of points.
        """
        view = self._prepared()
        SA, CT = subject(view, "SA"), subject(view, "CT")
        shade = None if color is None else subject(view, color)
        if shade is not None and not set(shade.dims) <= {*SA.dims, *CT.dims}:
            raise InputError(f"{shade.name} is on {shade.dims}, and cannot colour water that is on {SA.dims}.")
        ax = ax or _new_axes()
        if draw_cloud(ax, SA, CT, shade):
            draw_ts_background(ax)
        name_axes(ax, SA, CT)
        return ax

    def profile(self, quantity: Hashable | xr.DataArray, *, ax: Axes | None = None) -> Axes:
        """A quantity against pressure: a line for each water column.

        Data without columns, such as a glider's, give points, and large data a 2-D histogram.
        """
        view = self._prepared()
        values = subject(view, quantity)
        pressure = pressure_of(view, values)
        try:
            dim = level_dim(view, values)
        except InputError:
            dim = None
        ax = ax or _new_axes()
        if dim not in values.dims or values.size > MOST_POINTS:
            draw_cloud(ax, values, pressure)
        elif columns := [cast for cast in casts(view, values, dim) if cast[0].size]:
            # One line with gaps between the columns, so that a legend shows it once.
            y, x = np.hstack([np.column_stack([cast, [np.nan, np.nan]]) for cast in columns])
            is_sparse = min(p.size for p, _ in columns) == 1
            ax.plot(x, y, ".-" if is_sparse else "-", linewidth=1.5 if len(columns) == 1 else 0.5, markersize=2)
        else:
            note_no_data(ax)
        name_axes(ax, values, pressure)
        return ax

    def section(self, quantity: Hashable | xr.DataArray, *, ax: Axes | None = None) -> Axes:
        """A quantity along a line of water columns, with contours of σ0.

        The dataset must vary along one dimension besides the vertical: select from a grid first.
        """
        view = self._prepared()
        section = Section(view, subject(view, quantity))
        ax = ax or _new_axes()
        section.draw(ax)
        return ax

    def _prepared(self) -> View:
        require("matplotlib", "ds.teos10.plot")
        return replace(self._view, dataset=streamed(self._view.dataset))


def _new_axes() -> Axes:
    import matplotlib.pyplot as plt

    return plt.subplots(layout="constrained")[1]
