"""Calculations described but not yet run."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping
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


def leaves(*expressions: Expression) -> list[Any]:
    """The data that expressions read, each once, in the order of their arguments."""
    found, seen, waiting = [], set(), list(reversed(expressions))
    while waiting:
        if id(each := waiting.pop()) not in seen:
            seen.add(id(each))
            if isinstance(each, Call):
                waiting += reversed(each.arguments)
            else:
                found.append(each)
    return found


def dims_of(*expressions: Expression) -> list[Hashable]:
    return list(dict.fromkeys(dim for leaf in leaves(*expressions) for dim in getattr(leaf, "dims", ())))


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


def without(expression: Expression, kernels: Collection[Callable[..., Any]]) -> Expression:
    """The expression with each call of these kernels replaced by its first argument."""
    if not isinstance(expression, Call):
        return expression
    if expression.kernel in kernels:
        return without(expression.arguments[0], kernels)
    return Call(expression.kernel, *(without(each, kernels) for each in expression.arguments), **dict(expression.fixed))
