"""Steric sea level (Griffies and Greatbatch 2012), under the names of Gregory et al. (2019)."""

import contextlib
import operator
from collections.abc import Hashable
from dataclasses import replace
from functools import partial

import numpy as np
import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.api.planner import announce
from xteos.api.view import View
from xteos.catalog.quantities import KIND_OF_ROLE, TRACERS
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call, Expression, dims_of
from xteos.engine.named import at_level, evaluate
from xteos.errors import InputError
from xteos.kernels.primitives import Values, keep
from xteos.reading.metadata.hints import Hints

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
    source = ocean if reference is None else _on_same_grid(ocean, reference, cells)
    state = dict(zip("ST", source.water, strict=True)) | {"p": source.value("p")}
    state |= {name: getattr(source, name) for name in cells}
    if reference is not None:
        state["thickness"] = Call(operator.add, state["thickness"], _zero_if_alike(ocean, source))
        announce([source.plan])
    for dim in {*ocean.times, *source.times}:
        state = at_level(state, dim, 0)
    if extra := {*dims_of(*state.values())} - {*ocean.reading.dims}:
        raise InputError(f"The reference varies along {extra.pop()}, which the dataset lacks. Select or average that.")
    return state


def _other_grid(cause: str) -> InputError:
    return InputError(f"The reference is on another grid, as {cause}. Put it on the dataset's first.")


def _on_same_grid(ocean: Ocean, reference: xr.Dataset, cells: tuple[str, ...]) -> Ocean:
    """The reference, with whatever describes the dataset's grid and a mean of the tracers has left behind."""
    dataset, first = ocean.view.dataset, dict.fromkeys(ocean.times, 0)
    for dim in (each for each in ocean.reading.dims if each not in ocean.times and each in reference.dims):
        own, other = dataset[dim].values, reference[dim].values
        is_indexed, is_real = (
            dim in dataset.indexes and dim in reference.indexes,
            own.dtype.kind == other.dtype.kind == "f",
        )
        if len(own) != len(other) or (
            is_indexed and not (np.allclose(own, other, 1e-6) if is_real else (own == other).all())
        ):
            raise _other_grid(f"its {dim} differs")
        reference = reference.assign_coords({dim: dataset.variables[dim]}) if is_indexed else reference
    for name in cells:
        with contextlib.suppress(InputError):  # the reference may have them instead
            getattr(ocean, name)
    tracers = {source.variables[0] for source in ocean.reading.tracers if source.variables}
    lacking = [name for name in ocean.plan.variables if name not in {*tracers, *reference.variables}]
    place = dims_of(*(ocean.reading.sources[kind].values for kind in ("lon", "lat") if kind in ocean.reading.sources))
    if absent := {ocean.dim, *place} - {*ocean.times, *reference.dims}:
        raise _other_grid(f"it lacks {absent.pop()}")
    added = {name: dataset.variables[name].isel(first, missing_dims="ignore") for name in lacking}
    source = Ocean(View(reference.assign(added), _hints_for_reference(ocean)), ocean.record, ocean.asked_eos)
    if any(reference.sizes[dim] > 1 for dim in source.times):
        raise InputError("The reference has several times. Select one, or take their mean.")
    return source


def _hints_for_reference(ocean: Ocean) -> Hints:
    hints, dataset = ocean.view.hints, ocean.view.dataset
    said: dict[str, object] = {}
    given = dict(hints.roles.values()) | {name: getattr(hints, name) for name in ("thickness", "area", "mask")}
    for keyword, value in given.items():
        if not isinstance(value, xr.DataArray):
            continue
        if value.name in dataset.variables and dataset.variables[value.name] is value.variable:
            said[keyword] = value.name
        elif KIND_OF_ROLE.get(keyword) in TRACERS:
            raise InputError(
                f"using({keyword}=...) has values of its own, which the reference lacks. Add them to both Datasets "
                "under one name, and give that name."
            )
        else:
            said[keyword] = value.isel(dict.fromkeys(ocean.times, 0), missing_dims="ignore", drop=True)
    return hints.updated(**said)


def _zero_if_alike(ocean: Ocean, source: Ocean) -> Expression:
    """Refuses a reference whose positions or levels differ: now, or when they are computed."""
    zero: Expression = 0.0
    for kind, role, tolerance in (("lon", "lon", 1e-3), ("lat", "lat", 1e-3), ("vertical", "depth", 0.01)):
        if all(kind in each.reading.sources for each in (ocean, source)):
            own, other = (each.value(role) for each in (ocean, source))
            if (
                dims_of(own)
                and not {*dims_of(own, other)} & {*ocean.times}
                and (kind != "vertical" or len(dims_of(own)) == 1)
            ):
                (apart,) = evaluate([Call(operator.sub, own, other)], [], FLOAT64)
                check = partial(_refuse_apart, role, tolerance)
                zero = Call(
                    operator.add, zero, xr.apply_ufunc(check, apart, dask="parallelized", output_dtypes=[float])
                )
    return zero


def _refuse_apart(role: str, tolerance: float, apart: np.ndarray) -> np.ndarray:
    if (abs((apart + 180) % 360 - 180 if role == "lon" else apart) > tolerance).any():
        raise _other_grid(f"its {role} differs")
    return np.zeros(apart.shape)
