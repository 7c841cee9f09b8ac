"""The kinds of record in the catalog."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from xteos.catalog.quantities import Quantity
from xteos.engine.findings import Doubt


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
    beyond_scale: Doubt | None = None  # for a Practical Salinity that may pass the end of PSS-78
    ignores_atlas: bool = False  # though it takes a pressure and a position

    @property
    def name(self) -> str:
        return self.kernel.__name__

    @cached_property
    def parameters(self) -> Mapping[str, inspect.Parameter]:
        return inspect.signature(self.kernel).parameters
