"""The 75-term polynomial for specific volume (Roquet et al. 2015)."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, cached_property

import numpy as np

from xteos.kernels.constants import PA_PER_DBAR, SAU, SSO
from xteos.kernels.polynomial import Polynomial
from xteos.kernels.primitives import Values
from xteos.kernels.state import Curve, State, Variable, Wrt

_SA_OFFSET, _CT_SCALE, _P_SCALE = 24.0, 40.0, 1e4
_S, _Y, _Z = range(3)


class Polynomial75(State):
    """v = Σ vᵢⱼₖ sⁱ yʲ zᵏ, in scaled salinity, temperature and pressure."""

    @cached_property
    def _scaled(self) -> tuple[Values, Values, Values]:
        return _s(self.SA), _y(self.CT), _z(self.p)

    def _v(self, wrt: Wrt) -> Values:
        return _specvol(wrt)(*self._scaled)

    def dynamic_h(self, *wrt: Variable) -> Values:
        return _dynamic_enthalpy(wrt)(*self._scaled)

    @classmethod
    def v_along_SA(cls, CT: Values, p: Values) -> Curve:
        return Curve(_along(_S, _y(CT), _z(p)), _s, lambda s: s * s * SAU - _SA_OFFSET)

    @classmethod
    def v_along_CT(cls, SA: Values, p: Values) -> Curve:
        return Curve(_along(_Y, _s(SA), _z(p)), _y, lambda y: y * _CT_SCALE)


def _s(SA: Values) -> Values:
    return np.sqrt((SA + _SA_OFFSET) * (1 / SAU))


def _y(CT: Values) -> Values:
    return CT * (1 / _CT_SCALE)


def _z(p: Values) -> Values:
    return p * (1 / _P_SCALE)


@cache
def _specvol(wrt: Wrt) -> Polynomial:
    if not wrt:
        return Polynomial.from_table("specvol_75", "ijk", "v")
    lower = _specvol(wrt[:-1])
    if wrt[-1] == "SA":
        return lower.derivative(_S).times_power(_S, -1) * (0.5 / SAU)
    if wrt[-1] == "CT":
        return lower.derivative(_Y) * (1 / _CT_SCALE)
    return lower.derivative(_Z) * (1 / (_P_SCALE * PA_PER_DBAR))


@cache
def _dynamic_enthalpy(wrt: Wrt) -> Polynomial:
    return _specvol(wrt).integral(_Z) * (_P_SCALE * PA_PER_DBAR)


@cache
def standard_specvol() -> Polynomial:
    """Specific volume at SSO and 0 °C, as a polynomial in p alone."""
    in_z = _specvol(()).at(_Y, 0.0).at(_S, float(_s(SSO)))
    return Polynomial((powers, coefficient / _P_SCALE ** powers[0]) for powers, coefficient in in_z.terms)


@cache
def standard_enthalpy() -> Polynomial:
    """Enthalpy at SSO and 0 °C, as a polynomial in p alone."""
    return standard_specvol().integral(0) * PA_PER_DBAR


@cache
def _coefficients(axis: int) -> list[Polynomial]:
    """The coefficient of each power of one variable, highest first, as a polynomial in the other two."""
    terms = _specvol(()).terms
    degree = max(powers[axis] for powers, _ in terms)
    return [Polynomial(term for term in terms if term[0][axis] == n).at(axis, 1.0) for n in range(degree, -1, -1)]


def _along(axis: int, *others: Values) -> Callable[[Values, int], list[Values]]:
    """Collapse the table to a polynomial in one variable, which an iteration then evaluates in six steps."""
    coefficients = [coefficient(*others) for coefficient in _coefficients(axis)]

    def expand(x: Values, order: int) -> list[Values]:
        series, quotient, factorial = [], coefficients, 1
        for n in range(order + 1):
            # Synthetic division: each remainder is the next Taylor coefficient.
            sums = [quotient[0]]
            for coefficient in quotient[1:]:
                sums.append(sums[-1] * x + coefficient)
            *quotient, remainder = sums
            series.append(remainder * factorial if factorial > 1 else remainder)
            factorial *= n + 1
        return series

    return expand
