"""Calculations described but not yet run."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any, TypeAlias

Expression: TypeAlias = Any  # a Call, or a leaf: an xarray Variable, an array or a number
Inputs: TypeAlias = Mapping[str, Expression]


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


def dims_of(*expressions: Expression) -> list[Hashable]:
    return list(
        dict.fromkeys(dim for each in expressions for leaf in leaves(each) for dim in getattr(leaf, "dims", ()))
    )


def distinct_leaves(inputs: Inputs) -> list[Any]:
    return list({id(leaf): leaf for expression in inputs.values() for leaf in leaves(expression)}.values())


def with_leaves(inputs: Inputs, change: Callable[[Any], Any]) -> dict[str, Expression]:
    """The same expressions of changed data. What they shared, they still share."""
    changed: dict[int, Expression] = {}

    def rebuilt(old: Expression) -> Expression:
        if id(old) not in changed:
            is_call = isinstance(old, Call)
            changed[id(old)] = (
                Call(old.kernel, *map(rebuilt, old.arguments), **dict(old.fixed)) if is_call else change(old)
            )
        return changed[id(old)]

    return {name: rebuilt(expression) for name, expression in inputs.items()}
