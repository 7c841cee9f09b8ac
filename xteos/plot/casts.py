"""Lays a field out as casts: one row for each water column, with the pressure beside it."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING

import numpy as np
import xarray as xr

from xteos.errors import InputError

if TYPE_CHECKING:
    from xteos.accessor import Accessor

Cast = tuple[np.ndarray, np.ndarray]  # pressures from the surface down, and the values there


def pressure_of(accessor: Accessor, field: xr.DataArray) -> xr.DataArray:
    """The pressure at a field's points."""
    own = [name for name in ("p_mid", "p") if name in field.coords and field[name].attrs.get("units") == "dbar"]
    pressure = field[own[0]] if own and not set(field.dims) <= set(accessor._read().dims) else accessor.p()
    if not set(pressure.dims) <= set(field.dims):
        raise InputError(
            f"{field.name} is on {field.dims} and pressure on {pressure.dims}, so its points have no pressure. "
            "Select from the dataset first, and plot a quantity that varies with depth."
        )
    return pressure


def level_dim(accessor: Accessor, field: xr.DataArray) -> Hashable:
    """The field's vertical dimension. Raises InputError for data that have no water columns."""
    dim = accessor._vertical_dim() if hasattr(accessor, "_vertical_dim") else accessor.p().dims[-1]
    return f"{dim}_mid" if f"{dim}_mid" in field.dims else dim


def casts(accessor: Accessor, field: xr.DataArray, dim: Hashable) -> list[Cast]:
    """The valid levels of each column. This loads the field."""
    both = xr.Dataset({"p": pressure_of(accessor, field).variable, "values": field.variable}).compute()
    pressure, values = (each.transpose(..., dim).values for each in xr.broadcast(both["p"], both["values"]))
    ragged = accessor._read().ragged
    if ragged and dim == ragged.sample_dim:
        order = np.argsort(ragged.instance_of_sample, kind="stable")
        starts = np.searchsorted(ragged.instance_of_sample[order], range(accessor._dataset.sizes[ragged.instance_dim]))
        rows = [np.split(each.ravel()[order], starts)[1:] for each in (pressure, values)]
    else:
        rows = [list(each.reshape(np.prod(each.shape[:-1], dtype=int), each.shape[-1])) for each in (pressure, values)]
    return [_valid(*row) for row in zip(*rows, strict=True)]


def _valid(pressure: np.ndarray, values: np.ndarray) -> Cast:
    valid = np.flatnonzero(np.isfinite(pressure) & np.isfinite(values))
    order = valid[np.argsort(pressure[valid], kind="stable")]
    return pressure[order], values[order].astype(float)
