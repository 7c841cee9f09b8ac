"""What the plain functions do."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.calls import checked_dtype, checked_eos
from xteos.api.evaluation import evaluate
from xteos.catalog import columns as quantities
from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.records import Quantity
from xteos.cf.fields import is_pint
from xteos.cf.units import spelled
from xteos.columns import dynamic, interpolation, sections, settings, stability
from xteos.columns.arguments import Arguments, Given
from xteos.columns.jobs import Work
from xteos.columns.named import along, neighbours
from xteos.engine.expression import Call
from xteos.kernels.column_sections import geostrophic_velocity
from xteos.kernels.column_stability import mean
from xteos.kernels.primitives import Values

_POSITION = ("lon", "lat")


def usual(**values: Any) -> dict[str, tuple[Any, Quantity]]:
    """Arguments that mean what their names do everywhere."""
    return {name: (value, ARGUMENTS[name]) for name, value in values.items()}


def any_quantity(name: str, value: Any) -> tuple[Any, Quantity]:
    """An argument in units of its own, which a result inherits."""
    stored = value.data if isinstance(value, xr.DataArray) else value
    attrs = getattr(value, "attrs", {}) | ({"units": spelled(stored.units)} if is_pint(stored) else {})
    return value, quantities.described_by(getattr(value, "name", None) or name, attrs)


def _shaped_like(values: Values, _: Values) -> Values:
    return values


def stability_between(name: str, given: Given, axis: int, dim: Hashable, eos: str, dtype: Any) -> list[Any]:
    arguments = Arguments(name, given, axis, dim, ["p"])
    first, second = neighbours(arguments.inputs, arguments.dim)
    outputs = stability.between(name, first, second, checked_eos(eos))
    outputs.append(Call(_shaped_like, Call(mean, first["p"], second["p"]), outputs[0]))
    labels, record = stability.OUTPUTS[name], {"method": settings.STABILITY_METHODS["mid"], "equation_of_state": eos}
    if "p_ref" in given:
        label, record = settings.with_reference(labels[0], record, arguments.reference("p_ref"))
        labels = (label,)
    computed = evaluate(outputs, arguments.dims, checked_dtype(dtype))
    return arguments.between(computed, [*labels, quantities.P_MID], record)


def _run(work: Work, arguments: Arguments) -> list[Any]:
    return along(work, arguments.inputs, arguments.dim, arguments.levels, arguments.dims)


def height(name: str, water: Given, p_ref: Any, axis: int, dim: Hashable, *options: Any) -> Any:
    """`options` are those of `settings.height_work`."""
    work, record = settings.height_work(name, *options, plain=True)
    given = water if settings.is_bottom(p_ref) else {**water, **usual(p_ref=p_ref)}
    arguments = Arguments(name, given, axis, dim, ["p"], ["p_ref"])
    reference = arguments.reference("p_ref") if "p_ref" in given else p_ref
    quantity, record = settings.with_reference(settings.HEIGHTS[name], record, reference)
    return arguments.results(_run(work, arguments), [quantity], record)[0]


def layer_height(given: Given, axis: int, dim: Hashable, eos: str, dtype: Any) -> list[Any]:
    arguments = Arguments(quantities.LAYER_DYNAMIC_HEIGHT.name, given, axis, dim, ["delta_p"])
    work = Work(dynamic.layer_dynamic_height, {"eos": checked_eos(eos)}, ("levels",) * 2, checked_dtype(dtype))
    labels = [quantities.LAYER_DYNAMIC_HEIGHT, replace(quantities.P_LAYER, name=quantities.P_MID.name)]
    return arguments.results(
        _run(work, arguments), labels, {"method": settings.LAYERS_METHOD, "equation_of_state": eos}
    )


def distance(given: Given, axis: int, dim: Hashable, dtype: Any) -> Any:
    is_row = all(np.ndim(given[name][0]) <= 1 for name in _POSITION)
    arguments = Arguments("distance", given, -1 if is_row else axis, dim, _POSITION)
    apart = sections.distance(*neighbours(arguments.inputs, arguments.dim))
    computed = evaluate([apart], arguments.dims, checked_dtype(dtype))
    return arguments.between(computed, [quantities.DISTANCE], {"method": sections.DISTANCE_METHOD})[0]


def velocity(given: Given, axis: int, dim: Hashable, dtype: Any) -> list[Any]:
    """`axis` is the vertical one. The stations are on the last axis if that is the first, and else on the first."""
    is_first = axis in (0, -np.ndim(given["geo_strf"][0]))
    arguments = Arguments("geostrophic_velocity", given, -1 if is_first else 0, dim, _POSITION)
    first, second = neighbours(arguments.inputs, arguments.dim)
    position = sections.mid_position(first, second)
    apart = sections.distance(first, second)
    speed = Call(geostrophic_velocity, first["geo_strf"], second["geo_strf"], apart, position[1])
    computed = evaluate([speed, *position], arguments.dims, checked_dtype(dtype))
    labels = [quantities.VELOCITY, quantities.MID_LON, quantities.MID_LAT]
    return arguments.between(computed, labels, {"method": sections.VELOCITY_METHOD})


def pchip(x: Any, y: Any, xi: Any, axis: int, dim: Hashable, dtype: Any) -> Any:
    given = {"x": any_quantity("x", x), "y": any_quantity("y", y)}
    arguments = Arguments("pchip_interp", given, axis, dim, ["x"])
    units = given["x"][1].units or any_quantity("xi", xi)[1].units
    new, length = arguments.add_targets("xi", xi, replace(given["x"][1], units=units))
    work = Work(interpolation.pchip, {"plain": True}, (length,), checked_dtype(dtype))
    return arguments.results(_run(work, arguments), [given["y"][1]], {"method": settings.PCHIP_METHOD}, new)[0]


def mrst(name: str, given: Given, p_i: Any, factor: float | None, axis: int, dim: Hashable, dtype: Any) -> list[Any]:
    """The first of `given` is the tracer."""
    arguments = Arguments(name, given, axis, dim, ["p"])
    arguments.inputs["tracer"] = arguments.inputs.pop(next(iter(given)))
    new, length = arguments.add_targets("p_i", p_i, quantities.P_I)
    work = Work(interpolation.mrst, {"factor": factor, "plain": True}, (length, length), checked_dtype(dtype))
    labels: Sequence[Quantity] = [quantity for _, quantity in given.values()][:2]
    return arguments.results(_run(work, arguments), labels, {"method": settings.MRST_METHOD}, new)
