"""Fluxes of density and buoyancy through the surface, and the transformation that they drive."""

import operator
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.api.diagnostics.water_masses import in_step
from xteos.engine.binning import binned
from xteos.engine.expression import Call, Expression, dims_of
from xteos.engine.named import at_level
from xteos.kernels.primitives import Values
from xteos.labels.classes import checked_edges, class_dim, sigma_at, with_classes
from xteos.reading.values.converter import scaled
from xteos.reading.values.fluxes import read_fluxes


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
    together = Call(in_step, density, *(Call(operator.mul, part, ocean.area) for part in parts), keys=1, weights=2)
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
    heat, water, salt = (fluxes[name].values for name in ("heat", "freshwater", "salt"))
    by_heat = scaled(Call(operator.mul, alpha, heat), -1 / ocean.physics.cp)
    return scaled(rho, 1.0, -1000.0), by_heat, Call(_by_water, beta, S, water, salt)


def _by_water(beta: Values, S: Values, water: Values, salt: Values) -> Values:
    # Sea-ice models leave their salt flux missing in open water.
    return beta * (1000 * np.where(np.isnan(salt), 0.0, salt) - S * water)


def _uppermost(ocean: Ocean) -> tuple[Expression, Expression]:
    water = dict(zip("ST", ocean.water, strict=True))
    if not {*ocean.reading.others.layout.level_dims} & {*dims_of(*water.values())}:
        return ocean.water
    first, last = (at_level(water | {"depth": ocean.value("depth")}, ocean.dim, end) for end in (0, -1))
    return Call(_upper, first["depth"], last["depth"], first["S"], last["S"]), Call(
        _upper, first["depth"], last["depth"], first["T"], last["T"]
    )


def _upper(first_depth: Values, last_depth: Values, first: Values, last: Values) -> Values:
    return np.where(np.isnan(first_depth) | (last_depth < first_depth), last, first)
