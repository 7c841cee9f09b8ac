"""A pointwise method: plans it, and turns plans into labelled results."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import xarray as xr

from xteos.api.derived import derive
from xteos.api.expressions import checked_call, checked_orders, for_equation, screened
from xteos.api.planner import Plan, announce, reference_pressure_of
from xteos.api.reserved_names import RESERVED
from xteos.api.signatures import METHODS, POINTWISE_METHODS, ROLE_METHODS
from xteos.catalog.derived import DERIVED
from xteos.catalog.parameters import REQUIRED, checked_dtype
from xteos.catalog.pointwise import CATALOG, interface, outputs_of
from xteos.catalog.quantities import ROLES, Quantity, described_by
from xteos.engine.expression import Expression, leaves
from xteos.engine.named import evaluate, leading_chunks
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import ADIABATIC, EOS80_OF_THETA, EQUATIONS_OF_STATE, TEOS_FORMS
from xteos.labels.attributes import labelled
from xteos.labels.references import referenced
from xteos.reading.inputs import Reading
from xteos.text import suggestion

# The kernels' modules whose functions any equation of state can serve.
_RESTING_ON_DENSITY = (".density", ".derivatives")


class Request(NamedTuple):
    """One planned result."""

    values: Expression
    quantity: Quantity
    plan: Plan
    method: str = ""


def plan_pointwise(reading: Reading, name: str, keywords: Mapping[str, Any], plan: Plan | None = None) -> list[Request]:
    """`keywords` holds every parameter of the method, with None for what the dataset is to supply."""
    plan = plan or Plan(reading)
    if name in DERIVED:
        values = plan.guarded(plan.cross_checked(derive(plan, name, keywords)))
        return [Request(values, DERIVED[name].outputs[0], plan, DERIVED[name].method)]
    if name not in ROLES:
        return _plan_function(plan, name, keywords)
    values = plan.value(name)
    plan.check(name)
    return [Request(plan.guarded(plan.cross_checked(values)), ROLES[name], plan)]


def named_quantity(plan: Plan, name: str, eos: object) -> tuple[Quantity, Expression]:
    """What a pointwise method gives with its defaults, or a variable of the dataset, unless its name is reserved."""
    fields = plan.reading.others.layout.contents.fields
    is_stored = name in fields and name not in RESERVED
    if (
        name in (*ROLE_METHODS, *POINTWISE_METHODS)
        and REQUIRED not in METHODS[name].defaults.values()
        and not is_stored
    ):
        request, *_ = plan_pointwise(plan.reading, name, METHODS[name].defaults | {"eos": eos}, plan)
        return request.quantity, request.values
    if name not in fields:
        hint = suggestion(name, [*METHODS, *map(str, fields)])
        raise InputError(f"{name!r} is neither a variable nor a quantity that needs no arguments.{hint}")
    return described_by(name, fields[name].variable.attrs), plan.argument(name, name, Quantity(name, "variable", ""))[0]


def _plan_function(plan: Plan, name: str, keywords: Mapping[str, Any]) -> list[Request]:
    orders, wanted = checked_orders(name, keywords), interface(name).inputs
    eos = plan.equation(keywords["eos"]) if interface(name).takes_eos else "75-term"
    eos = EOS80_OF_THETA if eos == "eos80" and name in ADIABATIC else eos
    if eos not in TEOS_FORMS and not CATALOG[name].kernel.__module__.endswith(_RESTING_ON_DENSITY):
        raise InputError(f'{name} needs more than a density, which is all that {eos} gives. Say eos="75-term".')
    values, given = {}, {}
    for argument, quantity in wanted.items():
        if not quantity.role or keywords.get(argument) is not None:
            values[argument], given[argument] = plan.argument(argument, keywords[argument], quantity)
    if eos not in TEOS_FORMS:
        if EQUATIONS_OF_STATE[eos].takes != ("SA", "CT") and given.keys() & {"SA", "CT"}:
            raise InputError(f"{eos} does not take SA and CT. Name its inputs with using(...), or use xteos.equation.")
        water = plan.water(eos, values.get("p", reference_pressure_of(name)))
        values = dict(zip(("SA", "CT"), water, strict=True)) | values
    inputs = [values[argument] if argument in values else plan.value(str(q.role)) for argument, q in wanted.items()]
    plan.check(name)
    inputs = [
        screened(each, q, q.name)
        if q.role and q.limits != ROLES[q.role].limits
        else each  # it holds in less of the sea
        for each, q in zip(inputs, wanted.values(), strict=True)
    ]
    plan.uses_atlas |= {"p", "lon"} <= interface(name).inputs.keys() and not CATALOG[name].ignores_atlas
    method = f"{name}({', '.join([*map(str, orders), *interface(name).inputs])})"
    method += f" by the {eos} equation of state" if interface(name).takes_eos else ""
    outputs = zip(checked_call(name, inputs, orders, eos), outputs_of(name, orders), strict=True)
    return [
        Request(plan.guarded(plan.cross_checked(values)), for_equation(referenced(q, name, given), eos), plan, method)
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
