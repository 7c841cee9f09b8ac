"""A pointwise method: plans it, and turns plans into labelled results."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import xarray as xr

from xteos.api.expressions import checked_call, checked_orders
from xteos.api.planner import Plan, announce
from xteos.catalog.parameters import checked_dtype
from xteos.catalog.pointwise import interface, outputs_of
from xteos.catalog.quantities import ROLES, Quantity
from xteos.engine.expression import Expression, leaves
from xteos.engine.named import evaluate, leading_chunks
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.labels.attributes import labelled
from xteos.labels.references import referenced
from xteos.reading.inputs import Reading


class Request(NamedTuple):
    """One planned result."""

    values: Expression
    quantity: Quantity
    plan: Plan
    method: str = ""


def plan_pointwise(reading: Reading, name: str, keywords: Mapping[str, Any]) -> list[Request]:
    """`keywords` holds every parameter of the method, with None for what the dataset is to supply."""
    if name not in ROLES:
        return _plan_function(reading, name, keywords)
    plan = Plan(reading)
    values = plan.value(name)
    plan.check(name)
    return [Request(plan.guarded(plan.cross_checked(values)), ROLES[name], plan)]


def _plan_function(reading: Reading, name: str, keywords: Mapping[str, Any]) -> list[Request]:
    plan, orders, eos = Plan(reading), checked_orders(name, keywords), keywords.get("eos", DEFAULT_EOS)
    inputs, given = [], {}
    for argument, quantity in interface(name).inputs.items():
        if quantity.role and keywords.get(argument) is None:
            inputs.append(plan.value(quantity.role))
        else:
            values, given[argument] = plan.argument(argument, keywords[argument], quantity)
            inputs.append(values)
    plan.check(name)
    plan.uses_atlas |= {"p", "lon"} <= interface(name).inputs.keys()
    method = f"{name}({', '.join([*map(str, orders), *interface(name).inputs])})"
    method += f" by the {eos} equation of state" if interface(name).takes_eos else ""
    outputs = zip(checked_call(name, inputs, orders, eos), outputs_of(name, orders), strict=True)
    return [
        Request(plan.guarded(plan.cross_checked(values)), referenced(q, name, given), plan, method)
        for values, q in outputs
    ]


def realise(reading: Reading, requests: Sequence[Request], dtype: Any) -> list[xr.DataArray]:
    """Evaluate in one pass, in the tracers' order of dimensions, and lazily if they are lazy."""
    dtype = checked_dtype(dtype)
    announce(request.plan for request in requests)
    chunks = leading_chunks(leaf for source in reading.tracers for leaf in leaves(source.values))
    computed = evaluate([request.values for request in requests], reading.dims, dtype, chunks)
    return [
        labelled(values, quantity, reading.frame, plan.comment(method), plan.variables)
        for values, (_, quantity, plan, method) in zip(computed, requests, strict=True)
    ]
