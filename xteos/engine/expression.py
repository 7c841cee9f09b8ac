"""Calculations described but not yet run."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from typing import Any, TypeAlias

Expression: TypeAlias = Any  # a Call, or a leaf: an xarray Variable, an array or a number


class Call:
    """A kernel applied to expressions. Keywords are small hashable values, fixed at compile time.

    Leaves may have any real or boolean dtype: kernels see them as float64, with True as 1.
    """

    def __init__(self, kernel: Callable[..., Any], /, *arguments: Expression, **fixed: Hashable) -> None:
        self.kernel = kernel
        self.arguments = arguments
        self.fixed = tuple(sorted(fixed.items()))

    def output(self, position: int) -> Call:
        """One output of a kernel that has several."""
        return Call(_pick, self, position=position)


def _pick(outputs: tuple[Any, ...], *, position: int) -> Any:
    return outputs[position]


def leaves(expression: Expression) -> Iterator[Any]:
    """The data that an expression reads, with repeats."""
    if isinstance(expression, Call):
        for argument in expression.arguments:
            yield from leaves(argument)
    else:
        yield expression
