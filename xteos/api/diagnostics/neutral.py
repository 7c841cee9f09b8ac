"""Neutral surfaces, each from one whole field."""

from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.columns.neutral.surfaces import Wanted, surface_of
from xteos.engine.column_jobs import Kernels
from xteos.engine.expression import Call, dims_of
from xteos.engine.findings import Announcer, announcing
from xteos.engine.options import current_options
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.reading.geometry.connectivity import find_edges
from xteos.reading.geometry.profile_keys import time_along


def neutral_surface(ocean: Ocean, variables: Any, p_ref: float | None, **settings: Any) -> xr.Dataset:
    if p_ref is not None and settings["method"] == "anomaly":
        raise InputError('A surface of method="anomaly" has no reference pressure. Leave out p_ref.')
    p_ref = settings["p"] if p_ref is None else ocean.pressure("p_ref", p_ref)
    places, carried = [ocean.value("lon"), ocean.value("lat")], ocean.variables("variables", variables)
    across = [dim for dim in ocean.covered(*places) if dim != ocean.dim] or [
        dim for dim in dims_of(*places) if dim != ocean.dim
    ]
    if not across or ocean.dim in dims_of(*places) or ocean.reading.ragged:
        raise InputError(
            "A neutral surface needs a grid, or padded casts, with one position for each column. Put a table of "
            "profiles on common pressures with on_levels first."
        )
    for quantity, values in carried:
        if ocean.dim not in dims_of(values):
            raise InputError(
                f"{quantity.name} does not vary along {ocean.dim}, so it cannot be interpolated. Leave it out."
            )
    contents = ocean.reading.others.layout.contents
    edges = find_edges(ocean.view.dataset, contents.sizes[across[0]]) if len(across) == 1 else None
    is_track = not ocean.reading.is_grid and time_along(contents, across[0]) is not None
    wanted = Wanted(
        **settings, p_ref=p_ref, eos=ocean.eos, is_grid=ocean.reading.is_grid, is_track=is_track, edges=edges
    )
    has_own_water = EQUATIONS_OF_STATE[ocean.eos].takes != ("SA", "CT")
    others = [ocean.value(role) for role in ("p", "depth", *("SA", "CT") * has_own_water)]
    others += [Call(where_known, values) for _, values in carried]
    *fields, lon, lat = ocean.computed([*ocean.water, *others, *places])
    core = [ocean.dim, *across]
    inputs = [_whole(each, dims) for each, dims in ((lon, across), (lat, across), *((each, core) for each in fields))]
    options = replace(current_options(), threads=1) if any(each.chunks for each in inputs) else current_options()
    # An input that lacks a dimension stays small, and gains that axis in the task.
    axes = [
        tuple(slice(None) if dim in each.dims else None for dim in dims)
        for each, dims in zip(inputs, (across, across, *[core] * len(fields)), strict=True)
    ]
    *found, error = xr.apply_ufunc(
        partial(_for_each_field, wanted, Kernels(options), axes),
        *inputs,
        input_core_dims=[[dim for dim in core if dim in each.dims] for each in inputs],
        output_core_dims=[across] * len(fields) + [[]],
        dask="parallelized",
        output_dtypes=[float] * (len(fields) + 1),
        keep_attrs=False,
    )
    SA, CT, p, depth, *rest = found
    (SA, CT), rest = (rest[:2], rest[2:]) if has_own_water else ((SA, CT), rest)
    attrs: dict[str, Any] = {"surface": wanted.method, "pin": [wanted.lon, wanted.lat, wanted.p]}
    attrs |= {"reference_pressure_of_density": p_ref} if wanted.method == "potential" else {}
    return ocean.results([p, depth, SA, CT, error, *rest], [*ocean.record.outputs, *(q for q, _ in carried)], attrs)


def _whole(values: xr.Variable, core: list[Any]) -> xr.Variable:
    return values.chunk({dim: -1 if dim in core else 1 for dim in values.dims}) if values.chunks else values


def _for_each_field(
    wanted: Wanted, kernels: Kernels, axes: list[tuple[Any, ...]], *arrays: np.ndarray
) -> tuple[np.ndarray, ...]:
    arrays = tuple(each[..., *own] for each, own in zip(arrays, axes, strict=True))
    outer = np.broadcast_shapes(*(each.shape[: each.ndim - len(own)] for each, own in zip(arrays, axes, strict=True)))
    arrays = tuple(
        np.broadcast_to(each, outer + each.shape[each.ndim - len(own) :])
        for each, own in zip(arrays, axes, strict=True)
    )
    with np.errstate(all="ignore"), announcing(Announcer()):
        surfaces = [surface_of(wanted, kernels, *(each[index] for each in arrays)) for index in np.ndindex(outer)]
    return tuple(np.reshape(each, outer + each[0].shape) for each in zip(*surfaces, strict=True))
