"""Functions that gsw computes."""

import inspect
from dataclasses import dataclass
from typing import Any

from xteos.kernels.primitives import Values


@dataclass(frozen=True)
class ServedByGsw:
    """Stands in for a kernel. The engine hands it screened arrays, never symbols."""

    name: str
    arguments: str  # their names, separated by blanks

    @property
    def __name__(self) -> str:
        return self.name

    @property
    def __signature__(self) -> inspect.Signature:
        kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
        return inspect.Signature([inspect.Parameter(name, kind) for name in self.arguments.split()])

    def __call__(self, *arguments: Values) -> Any:
        import gsw

        return getattr(gsw, self.name)(*arguments)
