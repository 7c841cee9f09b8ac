"""Lays a field out as casts: one row for each water column, with the pressure beside it."""

from collections.abc import Hashable

import numpy as np
import xarray as xr

from xteos.api.view import View
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.errors import InputError
from xteos.labels.frames import mid_name
from xteos.plot.axis_labels import is_pressure
from xteos.plot.subjects import subject
from xteos.reading.geometry.directions import column_dimension
from xteos.reading.inputs import Reading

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


def level_dim(view: View, field: xr.DataArray) -> Hashable:
    """The field's vertical dimension. Raises InputError for data that have no water columns."""
    dim = column_dimension(view.dataset, view.read(), view.hints.dim)
    return mid_name(dim) if mid_name(dim) in field.dims else dim


def is_sampled(reading: Reading, dim: Hashable) -> bool:
    """Whether a vertical dimension is that of a ragged array, or the one between its samples."""
    return reading.ragged is not None and dim in (reading.ragged.sample_dim, mid_name(reading.ragged.sample_dim))


def casts(view: View, field: xr.DataArray, dim: Hashable) -> list[Cast]:
    """The valid levels of each column. This loads the field."""
    both = xr.Dataset({"p": pressure_of(view, field).variable, "values": field.variable}).compute()
    pressure, values = (each.transpose(..., dim).values for each in xr.broadcast(both["p"], both["values"]))
    reading = view.read()
    if reading.ragged and is_sampled(reading, dim):
        owners = reading.ragged.instance_of_sample[: field.sizes[dim]]
        order = np.argsort(owners, kind="stable")
        starts = np.searchsorted(owners[order], range(view.dataset.sizes[reading.ragged.instance_dim]))
        rows = [np.split(each.ravel()[order], starts)[1:] for each in (pressure, values)]
    else:
        rows = [list(each.reshape(np.prod(each.shape[:-1], dtype=int), each.shape[-1])) for each in (pressure, values)]
    return [_valid(*row) for row in zip(*rows, strict=True)]


def _valid(pressure: np.ndarray, values: np.ndarray) -> Cast:
    valid = np.flatnonzero(np.isfinite(pressure) & np.isfinite(values))
    order = valid[np.argsort(pressure[valid], kind="stable")]
    return pressure[order], values[order].astype(float)
