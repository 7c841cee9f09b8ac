"""Draws a field, or the stations alone, against longitude and latitude."""

from __future__ import annotations

import warnings
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.api.view import View
from xteos.catalog.quantities import ROLES
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call
from xteos.engine.named import evaluate
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.labels.attributes import attributes
from xteos.plot.axis_labels import add_colorbar, name_axes, note_no_data
from xteos.plot.cloud import draw_cloud
from xteos.plot.colours import colouring, for_norm, with_defaults
from xteos.text import listed

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LAND = "0.8"


class Map:
    def __init__(self, view: View, field: xr.DataArray | None) -> None:
        self.field = None if field is None else field.squeeze()
        self.is_grid = view.read().is_grid
        self.lon, self.lat = (self._position(view, role) for role in ("lon", "lat"))
        placed = {*self.lon.dims, *self.lat.dims}
        if self.field is not None and (others := [dim for dim in self.field.dims if dim not in placed]):
            selection = ", ".join(f"{dim}=0" for dim in others)
            raise InputError(
                f"A map shows one value in each place, but {self.field.name} varies along {listed(others)} "
                f"too. Select first, as in ds.isel({selection}).teos10.plot.map(...)."
            )

    def _position(self, view: View, role: Any) -> xr.DataArray:
        quantity, reading = ROLES[role], view.read()
        # A result for each profile, or between stations, brings its own.
        coordinates = () if self.field is None else self.field.coords.values()
        own = [
            each.variable
            for each in coordinates
            if each.attrs.get("standard_name") == quantity.standard_name and each.dims
        ]
        source = reading.sources.get(role)
        values = evaluate([Call(where_known, source.values)], [], FLOAT64)[0].squeeze() if source else None
        if own and (values is None or not {*values.dims} <= {*self.field.dims}):  # type: ignore[union-attr]
            values = own[0]
        if values is None:
            raise InputError(
                reading.problems.get(role) or f"A map needs the {quantity.long_name}. Give it with using({role}=...)."
            )
        return xr.DataArray(values.data, dims=values.dims, attrs=attributes(quantity))

    def draw(self, ax: Axes, keywords: dict[str, Any]) -> None:
        lon, lat = self.lon.compute(), self.lat.compute()
        is_projected = hasattr(ax, "projection")
        if is_projected:
            import cartopy.crs

            keywords = {"transform": cartopy.crs.PlateCarree()} | keywords
        dims = list(dict.fromkeys([*lat.dims, *lon.dims]))
        is_mesh = self.is_grid and len(dims) == 2 and lon.notnull().all() and lat.notnull().all()
        x, y = (each.transpose(*dims).values for each in xr.broadcast(lon, lat))
        if is_mesh and self.field is not None and _is_smooth(x := _unwrapped(x)):
            self._draw_mesh(
                ax, x, y, self.field.variable.set_dims(dict(zip(dims, x.shape, strict=True))).values, keywords
            )
        else:
            few: dict[str, Any] = {"s": 40, "edgecolors": "k", "linewidths": 0.4} if x.size < 500 else {}
            draw_cloud(ax, lon.copy(data=_compact(lon.values)), lat, self.field, **few | keywords)
        if not is_projected:
            name_axes(ax, lon, lat)
            if np.isfinite(y).any() and abs(middle := (np.nanmin(y) + np.nanmax(y)) / 2) < 85:
                ax.set_aspect(1 / np.cos(np.radians(middle)), "box" if is_mesh else "datalim")

    def _draw_mesh(self, ax: Axes, x: np.ndarray, y: np.ndarray, values: np.ndarray, keywords: dict[str, Any]) -> None:
        assert self.field is not None
        if not np.isfinite(values).any():
            note_no_data(ax)
            return
        keywords = colouring(self.field, values, keywords)
        with warnings.catch_warnings():
            warnings.filterwarnings(
                "ignore", "The input coordinates to pcolormesh"
            )  # a curved grid's are not monotonic
            mesh = ax.pcolormesh(
                x, y, for_norm(values, keywords), **with_defaults(keywords, shading="nearest", rasterized=True)
            )
        ax.set_facecolor(_LAND)
        add_colorbar(ax, mesh, self.field)


def _unwrapped(lon: np.ndarray) -> np.ndarray:
    lon = np.unwrap(lon, period=360, axis=1)
    return lon + (np.unwrap(lon[:, :1], period=360, axis=0) - lon[:, :1])


def _is_smooth(lon: np.ndarray) -> bool:
    """Across a pole, or where land has been given zeros, cells would stretch over the map."""
    return all(abs(np.diff(lon, axis=axis)).max(initial=0) < 90 for axis in (0, 1))


def _compact(lon: np.ndarray) -> np.ndarray:
    """On whichever of the two usual ranges keeps the points together."""
    choices = [lon, (lon + 180) % 360 - 180, lon % 360]
    return min(choices, key=lambda each: round(np.nanmax(each, initial=-720) - np.nanmin(each, initial=720)))
