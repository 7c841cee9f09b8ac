"""Signatures and docstrings of the functions and methods, made from their records."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any

from xteos.api.calls import DEFAULT_EOS, interface, outputs_of
from xteos.catalog import CATALOG
from xteos.catalog.records import Quantity
from xteos.kernels.eos import EQUATIONS_OF_STATE

Parameter = inspect.Parameter
EOS_CHOICES = ", ".join(f'"{name}"' for name in EQUATIONS_OF_STATE)
_OPTIONS = {
    "eos": f"eos : {{{EOS_CHOICES}}}\n    The equation of state.",
    "dtype": 'dtype : {"float64", "float32"}\n    The type of the result. The calculation is always in float64.',
}


def has_method(name: str) -> bool:
    """Whether a dataset can supply any of the function's arguments."""
    return any(quantity.role for quantity in interface(name).inputs.values())


def pins_pressure(name: str) -> bool:
    """Whether the function takes in-situ temperature, which holds only at the water's own pressure."""
    return {"t", "p"} <= {quantity.role for quantity in interface(name).inputs.values()}


def function_signature(name: str) -> inspect.Signature:
    orders, inputs, defaults, _ = interface(name)
    kind = Parameter.POSITIONAL_OR_KEYWORD
    own = [
        Parameter(argument, kind, default=defaults.get(argument, Parameter.empty)) for argument in (*orders, *inputs)
    ]
    return inspect.Signature(own + _options(name))


def method_signature(name: str) -> inspect.Signature:
    orders, inputs, defaults, _ = interface(name)
    own = [Parameter("self", Parameter.POSITIONAL_OR_KEYWORD)]
    own += [Parameter(order, Parameter.KEYWORD_ONLY) for order in orders]
    for argument, quantity in inputs.items():
        default: Any = Parameter.empty if quantity.accessor_default is None else quantity.accessor_default
        if not (quantity.role == "p" and pins_pressure(name)):
            default = None if quantity.role else defaults.get(argument, default)
            own.append(Parameter(argument, Parameter.KEYWORD_ONLY, default=default))
    return inspect.Signature(own + _options(name))


def _options(name: str) -> list[Parameter]:
    defaults = {"eos": DEFAULT_EOS, "dtype": "float64"} if interface(name).takes_eos else {"dtype": "float64"}
    return [Parameter(option, Parameter.KEYWORD_ONLY, default=default) for option, default in defaults.items()]


def described(quantity: Quantity) -> str:
    """A quantity and its units, as a sentence."""
    units = "" if quantity.units == "1" else f", in {quantity.units}"
    return f"{quantity.long_name[0].upper()}{quantity.long_name[1:]}{units}."


def dress(wrapper: Callable[..., Any], name: str, signature: inspect.Signature) -> Callable[..., Any]:
    """Give a generic wrapper the name, signature and numpydoc docstring of a catalog function or its method."""
    function, inputs, is_method = CATALOG[name], interface(name).inputs, "self" in signature.parameters
    takes, gives = ("str, DataArray or float", "DataArray") if is_method else ("array_like", "array_like")
    lines = [function.summary, "", "Parameters", "----------"]
    for argument, parameter in list(signature.parameters.items())[is_method:]:
        if argument in inputs:
            optional = "" if parameter.default is Parameter.empty else ", optional"
            origin = " By default it comes from the dataset." if parameter.default is None else ""
            lines.append(f"{argument} : {takes}{optional}\n    {described(inputs[argument])}{origin}")
        else:
            lines.append(_OPTIONS.get(argument, f"{argument} : int\n    The order of the derivative."))
    lines += ["", "Returns", "-------", *(f"{q.name} : {gives}\n    {described(q)}" for q in outputs_of(name))]
    if function.notes:
        lines += ["", "Notes", "-----", textwrap.fill(function.notes, 100)]
    wrapper.__name__, wrapper.__doc__, wrapper.__module__ = name, "\n".join(lines), "xteos"
    wrapper.__qualname__ = f"Accessor.{name}" if is_method else name
    wrapper.__annotations__ = {}
    setattr(wrapper, "__signature__", signature)  # noqa: B010
    return wrapper


def bind(name: str, signature: inspect.Signature, *arguments: Any, **keywords: Any) -> dict[str, Any]:
    """Every parameter's value, or the TypeError that a written-out function would give."""
    try:
        bound = signature.bind(*arguments, **keywords)
    except TypeError as error:
        raise TypeError(f"{name}{signature}: {error}".replace("self, ", "")) from None
    bound.apply_defaults()
    return bound.arguments
