"""Fluxes of density and buoyancy through the surface, and the transformation that they drive."""

import operator
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.api.diagnostics.water_masses import in_step
from xteos.api.expressions import screened
from xteos.columns.kept_levels import pick
from xteos.engine.binning import binned
from xteos.engine.column_jobs import FLOAT64, Kernels, Work
from xteos.engine.expression import Call, Expression, dims_of
from xteos.engine.named import along, at_level
from xteos.errors import InputError
from xteos.kernels.primitives import Values
from xteos.labels.classes import checked_edges, class_dim, sigma_at, with_classes
from xteos.reading.values.cell_depths import SUMMED
from xteos.reading.values.converter import scaled
from xteos.reading.values.fluxes import flux_quantity, read_fluxes

_VANISHED, _DEEPEST_TOP = 0.01, 60.0  # m


def surface_density_flux(ocean: Ocean, p_ref: float, **fluxes: Any) -> xr.DataArray:
    _, *parts = _density_fluxes(ocean, p_ref, fluxes)
    return ocean.results(ocean.computed([Call(operator.add, *parts)]), attrs={"cp": ocean.physics.cp})


def surface_buoyancy_flux(ocean: Ocean, p_ref: float, **fluxes: Any) -> xr.DataArray:
    (_, *parts), physics = _density_fluxes(ocean, p_ref, fluxes), ocean.physics
    values = ocean.computed([scaled(Call(operator.add, *parts), -physics.g / physics.rho0)])
    return ocean.results(values, attrs={"cp": physics.cp, "g": physics.g, "rho0": physics.rho0})


def surface_transformation(ocean: Ocean, edges: Any, p_ref: float, **fluxes: Any) -> xr.Dataset:
    sigma = sigma_at(ocean.pressure("p_ref", p_ref))
    (limits,), dim = checked_edges({"edges": edges}, [sigma]), class_dim(sigma)
    density, *parts = _density_fluxes(ocean, p_ref, fluxes)
    together = Call(
        in_step, density, *(Call(operator.mul, part, ocean.area) for part in parts), density, keys=1, weights=2
    )
    key, *weights = ocean.computed([together.output(position) for position in range(3)])
    sums = binned([key], weights, [limits], ocean.horizontal, [dim])
    heat, water = (each.isel({dim: slice(1, -1)}) / xr.Variable(dim, np.diff(limits)) for each in sums)
    attrs = {"reference_pressure": float(p_ref), "cp": ocean.physics.cp}
    return with_classes(ocean.results([heat, water, heat + water], attrs=attrs), sigma, limits)


def _density_fluxes(ocean: Ocean, p_ref: float, given: dict[str, Any]) -> tuple[Expression, Expression, Expression]:
    """The potential density anomaly at the surface, and its flux by heat and by water."""
    S, T = _uppermost(ocean)
    rho, alpha, beta = ocean.of_water("rho_alpha_beta", S, T, ocean.pressure("p_ref", p_ref))
    fluxes = read_fluxes(ocean.reading, given)
    ocean.plan.sources += fluxes.values()
    heat, water, salt = (screened(each.values, flux_quantity(name), each.label) for name, each in fluxes.items())
    by_heat = scaled(Call(operator.mul, alpha, heat), -1 / ocean.physics.cp)
    return scaled(rho, 1.0, -1000.0), by_heat, Call(_by_water, beta, S, water, salt)


def _by_water(beta: Values, S: Values, water: Values, salt: Values) -> Values:
    # Sea-ice models leave their salt flux missing in open water.
    return beta * (1000 * np.where(np.isnan(salt), 0.0, salt) - S * water)


def _uppermost(ocean: Ocean) -> tuple[Expression, Expression]:
    reading, water = ocean.reading, dict(zip("ST", ocean.water, strict=True))
    if "vertical" in reading.sources and (span := reading.span("vertical")) and min(map(abs, span)) > _DEEPEST_TOP:
        raise InputError(
            f"The uppermost water is at {min(map(abs, span)):g}, but fluxes act at the surface. Keep the top level "
            "when you select, or say using(p=0) if this is it."
        )
    if not {*reading.others.layout.level_dims} & {*dims_of(*water.values())}:
        return ocean.water
    water["depth"] = ocean.value("depth")
    if reading.sources["vertical"].evidence == SUMMED:
        work, levels = Work(_top_water, {}, (1, 1), FLOAT64), ocean.view.dataset.sizes[ocean.dim]
        S, T = (each.isel({ocean.dim: 0}) for each in along(work, water, ocean.dim, levels, reading.dims))
        return S, T
    first, last = (at_level(water, ocean.dim, end) for end in (0, -1))
    upper = (Call(_upper, first["depth"], last["depth"], first[name], last[name]) for name in "ST")
    return next(upper), next(upper)


def _upper(first_depth: Values, last_depth: Values, first: Values, last: Values) -> Values:
    return np.where(np.isnan(first_depth) | (last_depth < first_depth), last, first)


def _top_water(_: Kernels, *, S: np.ndarray, T: np.ndarray, depth: np.ndarray) -> list[np.ndarray]:
    """Layers that have vanished lie at the surface, and hold no water."""
    S, T, depth = np.broadcast_arrays(S, T, depth)
    level = np.where(depth > _VANISHED, depth, np.inf).argmin(axis=0, keepdims=True)
    return [pick(S, level), pick(T, level)]
