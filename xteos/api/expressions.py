"""A pointwise function as an expression, as plain functions and the accessor both call it."""

import numbers
import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from typing import Any

from xteos.catalog.parameters import checked_eos
from xteos.catalog.pointwise import CATALOG, interface, outputs_of
from xteos.catalog.quantities import ROLES, SP, Quantity
from xteos.engine.expression import Call, Expression
from xteos.engine.findings import attended, witness
from xteos.engine.screening import screen, where_known
from xteos.errors import InputError
from xteos.kernels.constants import PSS_78_ENDS
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values, outside
from xteos.kernels.served import ServedByGsw

_EXTRAPOLATED = replace(
    SP, limits=replace(SP.limits, high=SP.limits.high + 1e-9)
)  # the limit comes back from C_from_SP


def screened(values: Expression, quantity: Quantity, label: str) -> Call:
    """An input under the rule for bad values."""
    return Call(screen, values, limits=quantity.limits, label=label)


def call(name: str, inputs: Iterable[Expression], orders: tuple[int, ...] = (), eos: str = DEFAULT_EOS) -> list[Call]:
    """The function's outputs, from screened inputs."""
    options = (("eos", checked_eos(eos)),) if interface(name).takes_eos else ()
    outputs = Call(_compute, *inputs, name=name, orders=orders, options=options)
    results = [outputs.output(position) for position in range(len(outputs_of(name, orders)))]
    if doubt := CATALOG[name].beyond_scale:
        results[0] = Call(attended, results[0], Call(witness, results[0], test=_is_beyond_scale, doubt=doubt))
    return results


def checked_call(name: str, inputs: Iterable[Expression], orders: tuple[int, ...], eos: str) -> list[Call]:
    """As `call`, for a function that the user called. One that can leave its scale may give what no seawater has."""
    results = call(name, inputs, orders, eos)
    return [screened(results[0], _EXTRAPOLATED, f"the result of {name}")] if CATALOG[name].beyond_scale else results


def _is_beyond_scale(salinity: Values) -> tuple[Values, ...]:
    return salinity <= SP.limits.high, salinity > PSS_78_ENDS + 1e-9, salinity, salinity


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


def for_equation(output: Quantity, eos: str) -> Quantity:
    """A derivative is in the equation's own salinity and temperature."""
    takes = EQUATIONS_OF_STATE[eos].takes
    if takes == ("SA", "CT") or re.fullmatch(r"rho|specvol|sigma\d|sound_speed|kappa", output.name):
        return output
    S, T = (ROLES[role].long_name for role in takes) if takes else ("salinity", "temperature")
    said = f"{output.long_name} (by {eos}, of {S} and {T})".replace("Absolute Salinity", S)
    return replace(output, long_name=said.replace("Conservative Temperature", T), standard_name=None)
