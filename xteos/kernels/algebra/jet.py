"""Quantities that carry their partial derivatives through arithmetic, computing only those that are asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, reduce
from itertools import compress, product
from operator import add, mul
from typing import Literal, TypeAlias

import numpy as np

from xteos.kernels.primitives import Values

Variable: TypeAlias = Literal["SA", "CT", "P"]
Wrt: TypeAlias = tuple[Variable, ...]


class Jet:
    """A function of SA, CT and pressure in Pa at a point: `v()` is its value, and `v("CT", "P")` a derivative.

    `rule` is handed the jet itself, for its lower derivatives. A closure would tie a reference cycle round the arrays.
    """

    def __init__(self, rule: Callable[[Jet, Wrt], Values]) -> None:
        self._rule = rule
        self._known: dict[Wrt, Values] = {}

    def __call__(self, *wrt: Variable) -> Values:
        key = tuple(sorted(wrt))
        if key not in self._known:
            self._known[key] = self._rule(self, key)
        return self._known[key]

    @classmethod
    def variable(cls, name: Variable, value: Values, rate: float = 1.0) -> Jet:
        """One of the three arguments. `rate` is its value's change for each unit of that variable."""
        return cls(lambda _, wrt: (rate if wrt == (name,) else 0.0) if wrt else value)

    def __add__(self, other: Jet | float) -> Jet:
        if not isinstance(other, Jet):
            return Jet(lambda _, wrt: self(*wrt) if wrt else self() + other)
        return Jet(lambda _, wrt: self(*wrt) + other(*wrt))

    def __sub__(self, other: Jet) -> Jet:
        return Jet(lambda _, wrt: self(*wrt) - other(*wrt))

    def __mul__(self, other: Jet | Values) -> Jet:
        if not isinstance(other, Jet):
            return Jet(lambda _, wrt: self(*wrt) * other)
        return Jet(lambda _, wrt: _sum(self(*left) * other(*right) for left, right in _splits(wrt)))

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, power: int) -> Jet:
        return reduce(mul, [self] * power)

    def __truediv__(self, other: Jet) -> Jet:
        def rule(quotient: Jet, wrt: Wrt) -> Values:
            if not wrt:
                return self() / other()
            return (self(*wrt) - _lower_terms(quotient, other, wrt)) * other._inverse

        return Jet(rule)

    def reciprocal(self) -> Jet:
        return Jet(lambda inverse, wrt: -_lower_terms(inverse, self, wrt) * inverse() if wrt else self._inverse)

    def sqrt(self) -> Jet:
        def rule(root: Jet, wrt: Wrt) -> Values:
            if not wrt:
                return np.sqrt(self())
            known = sum(root(*left) * root(*right) for left, right in _splits(wrt) if left and right)
            return (self(*wrt) - known) * (0.5 * root._inverse)

        return Jet(rule)

    def log(self) -> Jet:
        def rule(_: Jet, wrt: Wrt) -> Values:
            if not wrt:
                return np.log(self())
            return (Jet(lambda _, rest: self(wrt[0], *rest)) / self)(*wrt[1:])

        return Jet(rule)

    @cached_property
    def _inverse(self) -> Values:
        return 1 / self()


def _sum(terms: Iterable[Values]) -> Values:
    return reduce(add, terms)


def _splits(wrt: Wrt) -> Iterator[tuple[Wrt, Wrt]]:
    """The ways to share the differentiations between two factors, as in Leibniz's rule."""
    for chosen in product((True, False), repeat=len(wrt)):
        yield tuple(compress(wrt, chosen)), tuple(compress(wrt, (not choice for choice in chosen)))


def _lower_terms(unknown: Jet, factor: Jet, wrt: Wrt) -> Values:
    """A derivative of the product, but for the term that holds the highest derivative of `unknown`."""
    return _sum(unknown(*left) * factor(*right) for left, right in _splits(wrt) if right)
