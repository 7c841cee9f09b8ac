"""One record for each pointwise function."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from xteos.catalog import sections_of
from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity

SECTIONS: dict[str, tuple[Function, ...]] = sections_of(__name__)
CATALOG = {function.name: function for section in SECTIONS.values() for function in section}


class Interface(NamedTuple):
    """A function's arguments, sorted by kind."""

    orders: tuple[str, ...]  # whole numbers fixed at compile time, which come first
    inputs: Mapping[str, Quantity]
    defaults: Mapping[str, float]
    takes_eos: bool


@cache
def interface(name: str) -> Interface:
    function = CATALOG[name]
    parameters = function.parameters
    positional = [parameter for parameter in parameters.values() if parameter.kind is not parameter.KEYWORD_ONLY]
    orders = tuple(parameter.name for parameter in positional if parameter.annotation in (int, "int"))
    inputs = {p.name: function.meanings.get(p.name) or ARGUMENTS[p.name] for p in positional if p.name not in orders}
    defaults = {
        parameter.name: parameter.default for parameter in positional if parameter.default is not parameter.empty
    }
    return Interface(orders, inputs, defaults, "eos" in parameters)


def outputs_of(name: str, orders: tuple[int, ...] | None = None) -> tuple[Quantity, ...]:
    """What a function gives; for derivatives of order 0 unless `orders` is given."""
    outputs = CATALOG[name].outputs
    if callable(outputs):
        outputs = outputs(*(orders or (0,) * len(interface(name).orders)))
    return outputs if isinstance(outputs, tuple) else (outputs,)
