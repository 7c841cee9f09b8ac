"""The Gibbs function's twins of the 75-term functions."""

import inspect
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from xteos.catalog.pointwise import density, derivatives, inverses
from xteos.catalog.pointwise.record import Function


def _twin(function: Function) -> Function:
    def kernel(*inputs: Any) -> Any:
        return function.kernel(*inputs, eos="exact")

    inputs = [each for each in function.parameters.values() if each.name != "eos"]
    name = function.name + ("_exact" if function.name.startswith("CT_") else "_CT_exact")
    vars(kernel)["__signature__"], kernel.__name__ = inspect.Signature(inputs), name
    return replace(function, kernel=kernel, summary=f'`{function.name}` with `eos="exact"`.')


def _twins() -> Iterator[Function]:
    for module in (density, derivatives, inverses):
        yield from (_twin(function) for function in module.FUNCTIONS if "eos" in function.parameters)


FUNCTIONS = tuple(_twins())
