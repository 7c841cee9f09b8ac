"""Steric sea level (Griffies and Greatbatch 2012), under the names of Gregory et al. (2019)."""

import contextlib
from collections.abc import Hashable
from dataclasses import replace

import numpy as np
import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.api.planner import announce
from xteos.api.view import View
from xteos.engine.expression import Call, Expression, dims_of
from xteos.engine.named import at_level
from xteos.errors import InputError
from xteos.kernels.primitives import Values, keep

_NAMES = {
    "local": "{}_change_in_sea_surface_height",
    "global": "global_average_{}_sea_level_change",
}


def steric_sea_level(ocean: Ocean, reference: xr.Dataset | None, domain: str) -> xr.Dataset:
    (S, T), is_global = ocean.water, domain == "global"
    fixed = _reference_state(ocean, reference, is_global)
    rho_ref = Call(keep, ocean.of_water("rho", fixed["S"], fixed["T"], fixed["p"])[0])
    weight = Call(_weight, rho_ref, fixed["thickness"], fixed.get("area", 1.0))
    changes = [
        Call(_excess, ocean.of_water("rho", *water, fixed["p"])[0], rho_ref, weight, S, T)
        for water in ((S, T), (fixed["S"], T), (S, fixed["T"]))
    ]
    *excesses, weights, masses = ocean.computed([*changes, weight, Call(_mass, rho_ref, weight)])
    is_wet = (weights > 0).any([ocean.dim])
    if is_global:
        (area,) = ocean.computed([fixed["area"]])
        across: list[Hashable] = [ocean.dim, *ocean.horizontal]
        mean_depth = weights.sum(across, skipna=False) / area.where(is_wet, 0).sum(across[1:], skipna=False)
        mass = masses.sum(across, skipna=False)
        heights = [-np.log1p(each.sum(across, skipna=False) / mass) * mean_depth for each in excesses]
    else:
        heights = [(each.sum([ocean.dim], skipna=False) / -ocean.physics.rho0).where(is_wet) for each in excesses]
    quantities = [
        replace(
            each, standard_name=None if is_global and each.name == "halosteric" else _NAMES[domain].format(each.name)
        )
        for each in ocean.record.outputs
    ]
    constants = {} if is_global else {"rho0": ocean.physics.rho0}
    return ocean.results(
        heights, quantities, {"reference": "the first time" if reference is None else "given", **constants}
    )


def _weight(rho_ref: Values, thickness: Values, area: Values) -> Values:
    return keep(np.where(np.isnan(rho_ref) | (thickness == 0), 0.0, thickness * area))


def _mass(rho_ref: Values, weight: Values) -> Values:
    return np.where(weight == 0, 0.0, rho_ref * weight)


def _excess(rho: Values, rho_ref: Values, weight: Values, S: Values, T: Values) -> Values:
    """NaN for a wet cell that lacks either tracer, since leaving it out of a sum would give metres."""
    return np.where(weight == 0, 0.0, (rho - rho_ref) * weight + 0 * (S + T))


def _reference_state(ocean: Ocean, reference: xr.Dataset | None, is_global: bool) -> dict[str, Expression]:
    cells = ("thickness", "area")[: 1 + is_global]
    if reference is None and not ocean.times:
        raise InputError("The dataset has no time dimension, and so no first time. Give a Dataset as reference=.")
    if not isinstance(reference, xr.Dataset | None):
        raise InputError(f"reference= takes a Dataset, not {type(reference).__name__}: for example ds.isel(time=0).")
    source = ocean if reference is None else _same_grid(ocean, reference)
    state = dict(zip("ST", source.water, strict=True)) | {"p": source.value("p")}
    for name in cells:
        with contextlib.suppress(InputError):  # a mean of the tracers often leaves the grid behind
            state[name] = getattr(source, name)
        state[name] = state[name] if name in state else getattr(ocean, name)
    for dim in {*ocean.times, *source.times}:
        state = at_level(state, dim, 0)
    if reference is not None:
        announce([source.plan])
    if extra := {*dims_of(*state.values())} - {*ocean.reading.dims}:
        raise InputError(f"The reference varies along {extra.pop()}, which the dataset lacks. Select or average that.")
    return state


def _same_grid(ocean: Ocean, reference: xr.Dataset) -> Ocean:
    dataset, hints = ocean.view.dataset, ocean.view.hints
    shared = {name: getattr(hints, name) for name in ("thickness", "area", "mask")}
    lacking = [name for name in shared.values() if isinstance(name, str) and name not in reference.variables]
    added = dataset[lacking].isel(dict.fromkeys(ocean.times, 0), missing_dims="ignore", drop=True)
    for dim in (each for each in ocean.reading.dims if each not in ocean.times and each in reference.dims):
        is_indexed = dim in dataset.indexes and dim in reference.indexes
        if dataset.sizes[dim] != reference.sizes[dim] or (
            is_indexed and not dataset.indexes[dim].equals(reference.indexes[dim])
        ):
            raise InputError(f"The reference is on another grid, as its {dim} differs. Put it on the dataset's first.")
    other = Ocean(
        View(reference.assign({name: added[name].variable for name in lacking}), hints), ocean.record, ocean.asked_eos
    )
    other.water  # noqa: B018  # it must hold some
    if any(reference.sizes[dim] > 1 for dim in other.times):
        raise InputError("The reference has several times. Select one, or take their mean.")
    place = dims_of(*(ocean.reading.sources[kind].values for kind in ("lon", "lat") if kind in ocean.reading.sources))
    if absent := {ocean.dim, *place} - {*ocean.times, *other.reading.dims}:
        raise InputError(
            f"The reference is on another grid, as it lacks {absent.pop()}. Put it on the dataset's first."
        )
    return other
