"""Lays a field out as casts: one row for each water column, with the pressure beside it."""

from collections.abc import Hashable

import numpy as np
import xarray as xr

from xteos.api.functions import FUNCTIONS
from xteos.api.profiles.finding import Profiles, columns_of, find_profiles
from xteos.api.view import View
from xteos.catalog.quantities import ROLES
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call
from xteos.engine.named import evaluate
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.labels.attributes import attributes
from xteos.labels.frames import mid_name
from xteos.plot.axis_labels import is_pressure
from xteos.plot.subjects import subject

Cast = tuple[np.ndarray, np.ndarray]  # pressures from the surface down, and the values there
_HEIGHTS = {"depth_level": -1, "z_level": 1}  # with the sign that makes them a height


def pressure_of(view: View, field: xr.DataArray) -> xr.DataArray:
    """The pressure at a field's points."""
    # A result between levels or stations brings its own.
    own = [
        each for each in field.coords.values() if SOURCES_ATTRIBUTE in each.attrs and is_pressure(each) and each.dims
    ]
    if not own and (dim := _chosen_levels(field)) and dim not in view.dataset.dims:
        return _pressure_at_heights(view, field, dim)
    pressure = own[0] if own else subject(view, "p")
    if not set(pressure.dims) <= set(field.dims):
        raise InputError(
            f"{field.name} is on {field.dims} and pressure on {pressure.dims}, so its points have no pressure. "
            "Select from the dataset first, and plot a quantity that varies with depth."
        )
    return pressure


def _chosen_levels(field: xr.DataArray) -> str | None:
    """The vertical dimension of a result of `on_levels`."""
    return next((dim for dim in ("p_level", *_HEIGHTS) if dim in field.dims and dim in field.coords), None)


def _pressure_at_heights(view: View, field: xr.DataArray, dim: str) -> xr.DataArray:
    if dim not in _HEIGHTS:
        return xr.DataArray(field[dim].variable.to_base_variable(), attrs=attributes(ROLES["p"]))
    own = [each for each in field.coords.values() if each.attrs.get("standard_name") == "latitude"]
    if own:
        lat = own[0].variable.to_base_variable()
    elif source := view.read().sources.get("lat"):
        lat = evaluate([Call(where_known, source.values)], [], FLOAT64)[0]
        lat = lat.mean([each for each in lat.dims if each not in field.dims])
    else:
        lat = xr.Variable((), np.nan)
    heights = _HEIGHTS[dim] * field[dim].variable.to_base_variable()
    z, latitudes = xr.broadcast(xr.DataArray(heights), xr.DataArray(lat.fillna(45.0)))
    return xr.DataArray(FUNCTIONS["p_from_z"](z.values, latitudes.values), dims=z.dims, attrs=attributes(ROLES["p"]))


def level_dim(view: View, field: xr.DataArray) -> tuple[Hashable, Profiles | None]:
    """The field's vertical dimension, and any profiles along it. Raises InputError for data without water columns."""
    if (chosen := _chosen_levels(field)) and chosen not in view.dataset.dims:
        return chosen, None
    dim, profiles = columns_of(view.read(), view.hints.dim)
    return mid_name(dim) if mid_name(dim) in field.dims else dim, profiles


def profiles_along(view: View, field: xr.DataArray, dim: Hashable) -> Profiles | None:
    """The dataset's profiles, if the field has a value for each along this dimension."""
    profiles = find_profiles(view.read(), view.hints.dim)
    is_theirs = profiles and (profiles.ragged.instance_dim, profiles.count) == (dim, field.sizes.get(dim))
    return profiles if is_theirs else None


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
