"""Polynomials read from the coefficient tables, with their derivatives and integrals, evaluated by Horner's rule."""

from __future__ import annotations

import csv
import itertools
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import TypeAlias

from xteos.kernels.primitives import Values

Powers: TypeAlias = tuple[int, ...]
_Nested: TypeAlias = "float | dict[int, _Nested]"


def read_table(name: str) -> list[dict[str, str]]:
    """The rows of a published coefficient table."""
    with (Path(__file__).parents[1] / "tables" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


class Polynomial:
    """A sum of terms `coefficient * x0**powers[0] * x1**powers[1] * ...`, where powers may be negative.

    The last variable is innermost in Horner's rule. Put pressure there: where it is constant along a row, the compiler
    moves that part out of the loop.
    """

    def __init__(self, terms: Iterable[tuple[Powers, float]]) -> None:
        summed: defaultdict[Powers, float] = defaultdict(float)
        for powers, coefficient in terms:
            summed[powers] += coefficient
        self.terms = tuple((powers, coefficient) for powers, coefficient in summed.items() if coefficient)

    @classmethod
    def from_table(cls, name: str, powers: str, coefficient: str) -> Polynomial:
        """Read a table; `powers` has one letter for the column of each variable's exponent."""
        return cls((tuple(int(row[column]) for column in powers), float(row[coefficient])) for row in read_table(name))

    @classmethod
    def from_series(cls, *coefficients: float) -> Polynomial:
        """A polynomial in one variable, constant term first."""
        return cls(((power,), coefficient) for power, coefficient in enumerate(coefficients))

    def __add__(self, other: Polynomial) -> Polynomial:
        return Polynomial(self.terms + other.terms)

    def __sub__(self, other: Polynomial) -> Polynomial:
        return self + other * -1.0

    def __mul__(self, factor: float) -> Polynomial:
        return Polynomial((powers, coefficient * factor) for powers, coefficient in self.terms)

    def times_power(self, axis: int, power: int) -> Polynomial:
        """Multiply by a power of one variable."""
        return Polynomial(((*p[:axis], p[axis] + power, *p[axis + 1 :]), c) for p, c in self.terms)

    def derivative(self, axis: int) -> Polynomial:
        """Differentiate with respect to one variable."""
        return Polynomial((p, c * p[axis]) for p, c in self.terms).times_power(axis, -1)

    def integral(self, axis: int) -> Polynomial:
        """Integrate one variable from 0."""
        return Polynomial((p, c / (p[axis] + 1)) for p, c in self.terms).times_power(axis, 1)

    def at(self, axis: int, value: float) -> Polynomial:
        """Fix one variable, leaving a polynomial in the others."""
        return Polynomial(((*p[:axis], *p[axis + 1 :]), c * value ** p[axis]) for p, c in self.terms)

    def reordered(self, *axes: int) -> Polynomial:
        """The same polynomial, taking its variables in another order."""
        return Polynomial((tuple(p[axis] for axis in axes), c) for p, c in self.terms)

    def __call__(self, *variables: Values) -> Values:
        return _horner(self._nested, variables)

    @cached_property
    def _nested(self) -> _Nested:
        return _nest(self.terms) if self.terms else 0.0


def _nest(terms: tuple[tuple[Powers, float], ...]) -> _Nested:
    if not terms[0][0]:
        return terms[0][1]
    leading = {powers[0] for powers, _ in terms}
    return {power: _nest(tuple((p[1:], c) for p, c in terms if p[0] == power)) for power in leading}


def _horner(nested: _Nested, variables: tuple[Values, ...]) -> Values:
    if not isinstance(nested, dict):
        return nested
    x, inner = variables[0], variables[1:]
    powers, lowest = sorted(nested, reverse=True), min(0, *nested)
    total = _horner(nested[powers[0]], inner)
    for above, power in itertools.pairwise(dict.fromkeys([*powers, lowest])):
        total = total * (x if above - power == 1 else x ** (above - power))
        if power in nested:
            total = total + _horner(nested[power], inner)
    return total / x**-lowest if lowest else total
