"""A call of a catalog function, as plain functions and the accessor both make it."""

from __future__ import annotations

import difflib
import numbers
from collections.abc import Hashable, Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from xteos.catalog import CATALOG
from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.records import Quantity
from xteos.engine.expression import Call, Expression
from xteos.engine.screening import screen, where_known
from xteos.errors import InputError
from xteos.kernels.eos import EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values, outside
from xteos.kernels.served import ServedByGsw

DEFAULT_EOS = next(iter(EQUATIONS_OF_STATE))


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


def screened(values: Expression, quantity: Quantity, label: str) -> Call:
    """An input under the rule for bad values."""
    return Call(screen, values, limits=quantity.limits, label=label)


def call(name: str, inputs: Iterable[Expression], orders: tuple[int, ...] = (), eos: str = DEFAULT_EOS) -> list[Call]:
    """The function's outputs, from screened inputs."""
    options = (("eos", checked_eos(eos)),) if interface(name).takes_eos else ()
    outputs = Call(_compute, *inputs, name=name, orders=orders, options=options)
    return [outputs.output(position) for position in range(len(outputs_of(name, orders)))]


def _compute(*inputs: Values, name: str, orders: tuple[int, ...], options: tuple[tuple[str, Hashable], ...]) -> Values:
    kernel = CATALOG[name].kernel
    if isinstance(kernel, ServedByGsw):
        results = outside(*inputs, function=kernel, count=len(outputs_of(name)))
    else:
        results = kernel(*orders, *inputs, **dict(options))
    return where_known(results if isinstance(results, tuple) else (results,), *inputs)


def checked_orders(name: str, arguments: Mapping[str, Any]) -> tuple[int, ...]:
    """The orders of a derivative, refused now rather than when a lazy result is computed."""
    names = interface(name).orders
    for order in names:
        if not isinstance(arguments[order], numbers.Integral):
            raise InputError(f"{name}: {order}={arguments[order]!r} is no order of a derivative: give 0, 1 or 2")
    orders = tuple(int(arguments[order]) for order in names)
    outputs_of(name, orders)  # refuses those that the function lacks
    return orders


def checked_eos(eos: object) -> str:
    if not (isinstance(eos, str) and eos in EQUATIONS_OF_STATE):
        raise InputError(f"eos={eos!r} is unknown: choose from {', '.join(map(repr, EQUATIONS_OF_STATE))}")
    return eos


def checked_dtype(dtype: Any) -> np.dtype:
    try:
        if np.dtype(dtype) in (np.dtype("float64"), np.dtype("float32")):
            return np.dtype(dtype)
    except TypeError:
        pass
    raise InputError(f"dtype={dtype!r} cannot hold the result: choose 'float64' or 'float32'")


def suggestion(word: object, known: Iterable[str]) -> str:
    """A sentence that offers the known names nearest to a wrong one, or nothing."""
    by_case: dict[str, str] = {}
    for name in known:
        by_case.setdefault(name.lower(), name)
    nearest = difflib.get_close_matches(str(word).lower(), by_case, n=3)
    return f" Did you mean {' or '.join(repr(by_case[name]) for name in nearest)}?" if nearest else ""
