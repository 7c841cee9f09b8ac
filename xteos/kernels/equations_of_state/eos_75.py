"""The 75-term polynomial for specific volume (Roquet et al. 2015)."""

from collections.abc import Callable
from functools import cache, cached_property

import numpy as np

from xteos.kernels.algebra.jet import Jet, Wrt
from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.algebra.series import series_of
from xteos.kernels.constants import PA_PER_DBAR, SAU, SSO
from xteos.kernels.equations_of_state.state import Curve, State, along_series
from xteos.kernels.primitives import Values

_SA_OFFSET, _CT_SCALE, _P_SCALE = 24.0, 40.0, 1e4
_S, _Y, _Z = range(3)


class Polynomial75(State):
    """v = Σ vᵢⱼₖ sⁱ yʲ zᵏ, in scaled salinity, temperature and pressure."""

    @cached_property
    def _scaled(self) -> tuple[Values, Values, Values]:
        return _s(self.SA), _y(self.CT), _z(self.p)

    @cached_property
    def v(self) -> Jet:
        return _jet(_specvol, *self._scaled)

    @cached_property
    def dynamic_h(self) -> Jet:
        return _jet(_dynamic_enthalpy, *self._scaled)

    @classmethod
    def standard_v(cls, p: Values) -> Values:
        return standard_specvol()(p)

    @classmethod
    def v_along_SA(cls, CT: Values, p: Values) -> Curve:
        return Curve(along_series(series_of(_specvol(()), _y(CT), _z(p))), _s, lambda s: s * s * SAU - _SA_OFFSET)

    @classmethod
    def v_along_CT(cls, SA: Values, p: Values) -> Curve:
        return Curve(along_series(series_of(_specvol_by_y(), _s(SA), _z(p)), _CT_SCALE))


def _jet(polynomial: Callable[[Wrt], Polynomial], s: Values, y: Values, z: Values) -> Jet:
    def rule(jet: Jet, wrt: Wrt) -> Values:
        others = tuple(variable for variable in wrt if variable != "SA")
        if others == wrt:
            return polynomial(wrt)(s, y, z)
        # Compiled, this shares the coefficients of the powers of s, which are nearly all of the work.
        in_s, s_SA = along_series(series_of(polynomial(others), y, z))(s), (0.5 / SAU) / s
        return (in_s(2) - 2 * SAU * jet("SA")) * s_SA**2 if wrt == ("SA", "SA") else in_s(1) * s_SA

    return Jet(rule)


def _s(SA: Values) -> Values:
    return np.sqrt((SA + _SA_OFFSET) * (1 / SAU))


def _y(CT: Values) -> Values:
    return CT * (1 / _CT_SCALE)


def _z(p: Values) -> Values:
    return p * (1 / _P_SCALE)


@cache
def _specvol(wrt: Wrt) -> Polynomial:
    """The table, or a derivative of it in CT and pressure."""
    if not wrt:
        return Polynomial.from_table("specvol_75", "ijk", "v")
    lower = _specvol(wrt[:-1])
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
def _specvol_by_y() -> Polynomial:
    return _specvol(()).reordered(_Y, _S, _Z)
