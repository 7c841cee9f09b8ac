"""The pointwise methods that need more than the roles."""

import operator
from collections.abc import Mapping
from typing import Any

from xteos.api.expressions import call, screened
from xteos.api.neutral_density import INPUTS, labels_of
from xteos.api.planner import Plan
from xteos.catalog import derived
from xteos.engine.expression import Call, Expression
from xteos.reading.values.converter import scaled
from xteos.reading.values.oxygen import read_oxygen


def derive(plan: Plan, name: str, given: Mapping[str, Any]) -> Expression:
    settings = {each.name: given[each.name] for each in derived.DERIVED[name].parameters if each.name != "dtype"}
    values = globals()[name](plan, **settings)
    plan.check(name)
    return values


def _solubility(plan: Plan) -> Expression:
    return call("O2sol_SP_pt", [plan.value("SP"), plan.value("pt")])[0]


def O2(plan: Plan) -> Expression:
    source, measure = read_oxygen(plan.reading)
    plan.sources.append(source)
    plan.given.append(f"O2 = {source.label}" + "".join(f", {note}" for note in source.notes))
    values = source.values
    if measure == "volume":  # a sample's volume is that at the surface
        values = Call(
            operator.truediv, values, scaled(call("sigma0", [plan.value("SA"), plan.value("CT")])[0], 1e-3, 1)
        )
    elif measure == "saturation":
        values = Call(operator.mul, values, _solubility(plan))
    return screened(values, derived.O2, source.label)


def AOU(plan: Plan) -> Expression:
    return Call(operator.sub, _solubility(plan), O2(plan))


def O2_saturation(plan: Plan) -> Expression:
    return scaled(Call(operator.truediv, O2(plan), _solubility(plan)), 100.0)


def gamma_n(plan: Plan, atlas: object) -> Expression:
    inputs = [plan.value(role) for role in INPUTS]
    plan.check("gamma_n")
    return labels_of(atlas, *inputs)
