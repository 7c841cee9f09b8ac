"""The plots that the accessor offers."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

import numpy as np
import xarray as xr

from xteos.errors import InputError
from xteos.extras import require
from xteos.plot.casts import casts, level_dim, pressure_of
from xteos.plot.cloud import MOST_POINTS, draw_cloud
from xteos.plot.fields import field, streamed
from xteos.plot.isopycnals import draw_ts_background
from xteos.plot.labels import name_axes, note_no_data
from xteos.plot.section import Section

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from xteos.accessor import Accessor


class Plots:
    """T–S diagrams, profiles and sections, as ``ds.teos10.plot``.

    What to show is the name of a method such as ``"sigma0"``, else the name of a variable, or a DataArray.
    """

    def __init__(self, accessor: Accessor) -> None:
        self._accessor = accessor

    def ts(self, color: Hashable | xr.DataArray | None = None, *, ax: Axes | None = None) -> Axes:
        """Conservative Temperature against Absolute Salinity, with isopycnals of σ0 and the surface freezing line.

        Large data give a 2-D histogram, which is filled chunk by chunk.

        Parameters
        ----------
        color : str or DataArray, optional
            What colours the points. A histogram shows its mean in each bin, or by default the number of points.
        ax : Axes, optional
            Where to draw. By default, in a new figure.

        Returns
        -------
        Axes
        """
        accessor = self._prepared()
        SA, CT = accessor.SA(), accessor.CT()
        shade = None if color is None else field(accessor, color)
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

        Parameters
        ----------
        quantity : str or DataArray
            What to show.
        ax : Axes, optional
            Where to draw. By default, in a new figure.

        Returns
        -------
        Axes
        """
        accessor = self._prepared()
        values = field(accessor, quantity)
        pressure = pressure_of(accessor, values)
        try:
            dim = level_dim(accessor, values)
        except InputError:
            dim = None
        ax = ax or _new_axes()
        if dim not in values.dims or values.size > MOST_POINTS:
            draw_cloud(ax, values, pressure)
        elif columns := [cast for cast in casts(accessor, values, dim) if cast[0].size]:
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

        Parameters
        ----------
        quantity : str or DataArray
            What to show.
        ax : Axes, optional
            Where to draw. By default, in a new figure.

        Returns
        -------
        Axes
        """
        accessor = self._prepared()
        section = Section(accessor, field(accessor, quantity))
        ax = ax or _new_axes()
        section.draw(ax)
        return ax

    def _prepared(self) -> Accessor:
        require("matplotlib", "ds.teos10.plot")
        return streamed(self._accessor)


def _new_axes() -> Axes:
    import matplotlib.pyplot as plt

    return plt.subplots(layout="constrained")[1]
