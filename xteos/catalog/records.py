"""The kinds of record in the catalog."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from xteos.engine.limits import FINITE, Limits


@dataclass(frozen=True)
class Quantity:
    """Something that a function takes or gives."""

    name: str
    long_name: str
    units: str  # as UDUNITS spells them
    standard_name: str | None = None
    temperature: Literal["on_scale", "difference"] | None = None  # CF's units_metadata, wherever units hold one
    limits: Limits = FINITE  # what it may be as an input
    role: str | None = None  # what the accessor supplies for it as an input; None is never looked up
    accessor_default: float | None = None  # what a method takes where gsw's function has no default
    reference_pressure: float | None = None  # dbar, for an output that is referenced to a fixed pressure
    potential: Quantity | None = None  # what the output is called when a scalar `p=` moves the water


@dataclass(frozen=True)
class Function:
    """A pointwise function. The kernel's name and signature are the function's own.

    An argument is the quantity of its name in `arguments.ARGUMENTS`, unless `meanings` says otherwise. `outputs` is a
    function of the kernel's `int` arguments where the labels depend on them.
    """

    kernel: Callable[..., Any]
    summary: str
    outputs: Quantity | tuple[Quantity, ...] | Callable[..., Quantity]
    meanings: Mapping[str, Quantity] = field(default_factory=dict)
    notes: str = ""

    @property
    def name(self) -> str:
        return self.kernel.__name__

    @property
    def parameters(self) -> Mapping[str, inspect.Parameter]:
        return inspect.signature(self.kernel).parameters
