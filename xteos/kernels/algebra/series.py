"""Polynomials in one variable whose coefficients vary from point to point, and their roots."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.primitives import Values, rarely

_SETTLED = 1e-7  # the error left after a step is below the square of that step


@cache
def _by_leading_power(polynomial: Polynomial) -> tuple[Polynomial, ...]:
    degree = max(powers[0] for powers, _ in polynomial.terms)
    return tuple(Polynomial((p[1:], c) for p, c in polynomial.terms if p[0] == n) for n in range(degree + 1))


def series_of(polynomial: Polynomial, *others: Values) -> list[Values]:
    """The coefficients of a polynomial's first variable, constant term first, at given values of the others."""
    return [coefficient(*others) for coefficient in _by_leading_power(polynomial)]


def value_and_slope(series: Sequence[Values], y: Values) -> tuple[Values, Values]:
    """A series and its derivative, by Horner's rule."""
    slope = series[-1]
    value = slope * y + series[-2]
    for coefficient in reversed(series[:-2]):
        slope = slope * y + value
        value = value * y + coefficient
    return value, slope


def newton(series: Sequence[Values], target: Values, y: Values, steps: int) -> tuple[Values, Values]:
    """Take Newton steps from `y` towards where the series reaches `target`; give the new `y` and the last step."""
    shifted = [series[0] - target, *series[1:]]
    for _ in range(steps):
        value, slope = value_and_slope(shifted, y)
        step = value / slope
        y = y - step
    return y, step


def solve(series: Sequence[Values], target: Values, guess: Values, steps: int = 3) -> Values:
    """Find where a series in a scaled variable reaches `target`; NaN where it does not, within 1 of the guess.

    `steps` are enough for the ocean. Hot brine takes more.
    """
    root, step = newton(series, target, guess, steps)

    def persist() -> tuple[Values]:
        better, last = newton(series, target, root, 4)
        return (np.where((abs(last) <= _SETTLED) & (abs(better - guess) < 1), better, np.nan),)

    return rarely(abs(step) > _SETTLED, persist, (root,))[0]
