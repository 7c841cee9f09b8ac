"""The signature and help of each function and method, made from its record."""

import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.catalog.derived import DERIVED
from xteos.catalog.diagnostics import DIAGNOSTICS, Diagnostic
from xteos.catalog.parameters import DTYPE, EOS, REQUIRED, Carried, Parameter, described, input_of
from xteos.catalog.pointwise import CATALOG, interface, outputs_of
from xteos.catalog.quantities import ROLES, Quantity

_SELF = Parameter("self", is_positional=True)
_ORDER = "The order of the derivative."
# Hundreds of functions share a few dozen parameters and notes, and all are described at import.
_input, _filled = cache(input_of), cache(textwrap.fill)


@dataclass(eq=False, repr=False)
class Declaration:
    """A function or method as a caller sees it. Its stub and its entry in the reference are written from this too."""

    name: str
    summary: str
    parameters: tuple[Parameter, ...]
    outputs: tuple[Quantity | Carried, ...]
    notes: str = ""
    is_method: bool = False
    gives_dataset: bool = False

    @cached_property
    def signature(self) -> inspect.Signature:
        return inspect.Signature([each.formal for each in (*[_SELF] * self.is_method, *self.parameters)])

    @cached_property
    def defaults(self) -> dict[str, Any]:
        return {parameter.name: parameter.default for parameter in self.parameters}

    def bind(self, arguments: Sequence[Any], keywords: Mapping[str, Any]) -> dict[str, Any]:
        """Every parameter's value, or the TypeError that a written-out function would give."""
        try:
            return self.defaults | self.signature.bind(*arguments, **keywords).arguments
        except TypeError as error:
            raise TypeError(f"{self.name}{self.signature}: {error}".replace("self, ", "")) from None

    def dress(self, wrapper: Callable[..., Any]) -> Callable[..., Any]:
        """Give a generic wrapper this name, signature and numpydoc docstring."""
        takes, gives = ("str, DataArray or float", "DataArray") if self.is_method else ("array_like", "array_like")
        lines = [self.summary, "", "Parameters", "----------"]
        for each in self.parameters:
            kind = f"{{{each.hint[8:-1]}}}" if each.hint.startswith("Literal[") else each.hint or takes
            lines.append(f"{each.name} : {kind}{', optional' * (each.default is not REQUIRED)}\n    {each.meaning}")
        lines += ["", "Returns", "-------", *["Dataset\n    With these variables."] * self.gives_dataset]
        for output in self.outputs:
            meaning = described(output) if isinstance(output, Quantity) else "As given, with its own name and units."
            lines.append(f"{output.name} : {gives}\n    {meaning}")
        if self.notes:
            lines += ["", "Notes", "-----", _filled(self.notes, 100)]
        wrapper.__name__, wrapper.__doc__, wrapper.__module__ = self.name, "\n".join(lines), "xteos"
        wrapper.__qualname__ = f"Accessor.{self.name}" if self.is_method else self.name
        wrapper.__annotations__ = {}
        setattr(wrapper, "__signature__", self.signature)  # noqa: B010
        return wrapper


def pins_pressure(name: str) -> bool:
    """Whether the function takes in-situ temperature, which holds only at the water's own pressure."""
    return {"t", "p"} <= {quantity.role for quantity in interface(name).inputs.values()}


def _pointwise(name: str, is_method: bool) -> Declaration:
    orders, inputs, defaults, takes_eos = interface(name)
    parameters = [Parameter(order, _ORDER, hint="int", is_positional=not is_method) for order in orders]
    for argument, quantity in inputs.items():
        if not is_method:
            parameters.append(_input(quantity, defaults.get(argument, REQUIRED), name=argument, is_positional=True))
        elif not quantity.role:
            usual = REQUIRED if quantity.accessor_default is None else quantity.accessor_default
            parameters.append(_input(quantity, defaults.get(argument, usual), name=argument))
        elif not (quantity.role == "p" and pins_pressure(name)):
            parameters.append(_input(quantity, None, name=argument, also="By default it comes from the dataset."))
    record = CATALOG[name]
    return Declaration(
        name, record.summary, (*parameters, *[EOS] * takes_eos, DTYPE), outputs_of(name), record.notes, is_method
    )


def _role(role: str) -> Declaration:
    summary = f"{described(ROLES[role])} It is read from the dataset, or derived from what is there."
    return Declaration(role, summary, (DTYPE,), (ROLES[role],), is_method=True)


def _written(d: Diagnostic) -> Declaration:
    return Declaration(d.name, d.summary, d.parameters, d.outputs, d.notes, True, d.gives_dataset)


ROLE_METHODS = ("SA", "SP", "SR", "Sstar", "CT", "pt", "t", "p", "z", "depth")
PLAIN_FUNCTIONS = {name: _pointwise(name, False) for name in CATALOG} | {
    name: Declaration(
        name,
        f.plain.summary or f.summary,
        f.plain_parameters,
        f.outputs + f.plain.more_outputs,
        f.plain.notes or f.notes,
    )
    for name, f in COLUMN_FUNCTIONS.items()
    if f.plain
}
POINTWISE_METHODS = {
    name: _pointwise(name, True) for name in CATALOG if any(each.role for each in interface(name).inputs.values())
} | {name: _written(record) for name, record in DERIVED.items()}
COLUMN_METHODS = {
    name: Declaration(name, f.summary, f.method_parameters, f.outputs, f.notes, True, f.gives_dataset)
    for name, f in COLUMN_FUNCTIONS.items()
}
DIAGNOSTIC_METHODS = {name: _written(record) for name, record in DIAGNOSTICS.items()}
METHODS = {role: _role(role) for role in ROLE_METHODS} | POINTWISE_METHODS | COLUMN_METHODS | DIAGNOSTIC_METHODS
