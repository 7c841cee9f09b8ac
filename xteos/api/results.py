"""Plans what the accessor is asked for, and turns plans into labelled results."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import xarray as xr

from xteos.api.calls import DEFAULT_EOS, call, checked_dtype, checked_orders, interface, outputs_of
from xteos.api.evaluation import evaluate, leading_chunks
from xteos.api.planner import Plan
from xteos.api.references import referenced
from xteos.catalog.quantities import ROLES
from xteos.catalog.records import Quantity
from xteos.cf.labels import labelled
from xteos.cf.reading import Reading
from xteos.engine.expression import Expression, leaves
from xteos.engine.screening import warn


class Request(NamedTuple):
    """One planned result."""

    values: Expression
    quantity: Quantity
    plan: Plan
    method: str = ""


def plan_role(reading: Reading, role: str) -> Request:
    plan = Plan(reading)
    values = plan.value(role)
    plan.check(role)
    return Request(plan.guarded(values), ROLES[role], plan)


def plan_function(reading: Reading, name: str, keywords: Mapping[str, Any]) -> list[Request]:
    """`keywords` holds every parameter of the method, with None for what the dataset is to supply."""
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
    outputs = zip(call(name, inputs, orders, eos), outputs_of(name, orders), strict=True)
    return [Request(plan.guarded(values), referenced(q, name, given), plan, method) for values, q in outputs]


def compute(reading: Reading, expressions: Sequence[Expression], dtype: Any = "float64") -> list[xr.Variable]:
    """Evaluate in one pass, in the tracers' order of dimensions, and lazily if they are lazy."""
    return evaluate(expressions, reading.dims, checked_dtype(dtype), _tracer_chunks(reading))


def announce(plans: Iterable[Plan]) -> None:
    """Warn once of each assumption."""
    for assumption in dict.fromkeys(assumption for plan in plans for assumption in plan.assumptions):
        warn(assumption)


def realise(reading: Reading, requests: Sequence[Request], dtype: Any) -> list[xr.DataArray]:
    checked_dtype(dtype)
    announce(request.plan for request in requests)
    computed = compute(reading, [request.values for request in requests], dtype)
    return [
        labelled(values, quantity, reading.frame, plan.comment(method), plan.variables)
        for values, (_, quantity, plan, method) in zip(computed, requests, strict=True)
    ]


def _tracer_chunks(reading: Reading) -> Mapping[Hashable, tuple[int, ...]] | None:
    tracers = [reading.sources[kind] for kind in ("salinity", "temperature") if kind in reading.sources]
    return leading_chunks(leaf for source in tracers for leaf in leaves(source.values))
