"""Lays a field out as casts: one row for each water column, with the pressure beside it."""

from collections.abc import Hashable

import numpy as np
import xarray as xr

from xteos.api.profiles import Profiles, columns_of
from xteos.api.view import View
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.errors import InputError
from xteos.labels.frames import mid_name
from xteos.plot.axis_labels import is_pressure
from xteos.plot.subjects import subject

Cast = tuple[np.ndarray, np.ndarray]  # pressures from the surface down, and the values there


def pressure_of(view: View, field: xr.DataArray) -> xr.DataArray:
    """The pressure at a field's points."""
    # A result between levels or stations brings its own.
    own = [
        each for each in field.coords.values() if SOURCES_ATTRIBUTE in each.attrs and is_pressure(each) and each.dims
    ]
    pressure = own[0] if own else subject(view, "p")
    if not set(pressure.dims) <= set(field.dims):
        raise InputError(
            f"{field.name} is on {field.dims} and pressure on {pressure.dims}, so its points have no pressure. "
            "Select from the dataset first, and plot a quantity that varies with depth."
        )
    return pressure


def level_dim(view: View, field: xr.DataArray) -> tuple[Hashable, Profiles | None]:
    """The field's vertical dimension, and any profiles along it. Raises InputError for data without water columns."""
    dim, profiles = columns_of(view.read(), view.hints.dim)
    return mid_name(dim) if mid_name(dim) in field.dims else dim, profiles


def casts(view: View, field: xr.DataArray, dim: Hashable, profiles: Profiles | None) -> list[Cast]:
    """The valid levels of each column. This loads the field."""
    both = xr.Dataset({"p": pressure_of(view, field).variable, "values": field.variable}).compute()
    pressure, values = (each.transpose(..., dim).values for each in xr.broadcast(both["p"], both["values"]))
    if profiles:
        owners = profiles.ragged.instance_of_sample[: field.sizes[dim]]
        order = np.argsort(owners, kind="stable")
        starts = np.searchsorted(owners[order], range(profiles.count))
        rows = [np.split(each.ravel()[order], starts)[1:] for each in (pressure, values)]
    else:
        rows = [list(each.reshape(np.prod(each.shape[:-1], dtype=int), each.shape[-1])) for each in (pressure, values)]
    return [_valid(*row) for row in zip(*rows, strict=True)]


def _valid(pressure: np.ndarray, values: np.ndarray) -> Cast:
    valid = np.flatnonzero(np.isfinite(pressure) & np.isfinite(values))
    order = valid[np.argsort(pressure[valid], kind="stable")]
    return pressure[order], values[order].astype(float)
