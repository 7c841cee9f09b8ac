"""The forms of the equations that ocean models use. Their tables name their sources."""

import math
from collections.abc import Callable
from functools import cache, cached_property, reduce
from operator import add
from typing import Any, ClassVar

import numpy as np

from xteos.kernels.algebra.jet import Jet, Wrt
from xteos.kernels.algebra.polynomial import Polynomial, read_table
from xteos.kernels.constants import PA_PER_DBAR, T68_PER_T90
from xteos.kernels.equations_of_state.state import State
from xteos.kernels.primitives import Values

_S, _T, _P = range(3)
_BAR_PER_DBAR = 0.1
_NODES = 6  # of Gauss–Legendre quadrature, which integrates these smooth forms in pressure to rounding


class ModelState(State):
    """A form gives density or specific volume, and the rest follows."""

    takes: ClassVar[tuple[str, str] | None] = ("SP", "pt")
    table: ClassVar[str]

    @cached_property
    def v(self) -> Jet:
        return self.rho.reciprocal()

    @cached_property
    def dynamic_h(self) -> Jet:
        nodes, weights = (each.tolist() for each in np.polynomial.legendre.leggauss(_NODES))
        states = (type(self)(self.SA, self.CT, self.p * (0.5 + 0.5 * node)) for node in nodes)
        total = reduce(add, (state.v * weight for state, weight in zip(states, weights, strict=True)))
        return total * (self.p * (0.5 * PA_PER_DBAR))


class Roquet(ModelState):
    """A polynomial in √((S + offset)/scale), T/40 and p/10⁴, for density or for its inverse."""

    offset: ClassVar[float]
    scale: ClassVar[float]
    profile: ClassVar[str]  # the table with the terms in pressure alone, which NEMO leaves out
    gives_volume: ClassVar[bool] = False

    @cached_property
    def _fit(self) -> Jet:
        s = np.sqrt((self.SA + self.offset) * (1 / self.scale))
        y, z, tables, scale = self.CT * (1 / 40), self.p * 1e-4, (self.table, self.profile), self.scale
        return Jet(lambda _, wrt: _scaled_polynomial(*tables, scale, wrt)(s, y, z))

    @cached_property
    def rho(self) -> Jet:
        return self._fit.reciprocal() if self.gives_volume else self._fit

    @cached_property
    def v(self) -> Jet:
        return self._fit if self.gives_volume else self._fit.reciprocal()


@cache
def _scaled_polynomial(table: str, profile: str, scale: float, wrt: Wrt) -> Polynomial:
    if wrt:
        return _differentiated(_scaled_polynomial(table, profile, scale, wrt[:-1]), wrt[-1], scale, 40, 1e4)
    parts = ((table, "anomaly"), (profile, "profile"))
    rows = (row for name, part in parts for row in read_table(name) if row["part"] == part)
    return Polynomial((tuple(int(row[power]) for power in "ijk"), float(row["v"])) for row in rows)


def _differentiated(polynomial: Polynomial, variable: str, S_unit: float, T_unit: float, p_unit: float) -> Polynomial:
    """Its variables are the root of salinity, temperature and pressure, each in these units."""
    if variable == "SA":
        return polynomial.derivative(_S).times_power(_S, -1) * (0.5 / S_unit)
    return polynomial.derivative(_T) * (1 / T_unit) if variable == "CT" else polynomial.derivative(_P) * (1e-4 / p_unit)


@cache
def table_part(table: str, part: str, p_unit: float = 1.0, T_unit: float = 1.0, wrt: Wrt = ()) -> Polynomial:
    """A polynomial in √S, T and p, or its derivative. The units are the table's, in dbar and in kelvin."""
    if wrt:
        return _differentiated(table_part(table, part, p_unit, T_unit, wrt[:-1]), wrt[-1], 1, T_unit, p_unit)
    return Polynomial(
        ((round(2 * float(row["S_power"])), int(row["T_power"]), int(row["p_power"])), float(row["v"]))
        for row in read_table(table)
        if row["part"] == part
    )


class _OfParts(ModelState):
    p_unit: ClassVar[float] = 1.0
    T_unit: ClassVar[float] = 1.0

    def _part(self, part: str) -> Jet:
        S, T, p = self.SA, self.CT * (1 / self.T_unit), self.p * (1 / self.p_unit)
        known = self.table, part, self.p_unit, self.T_unit

        def rule(_: Jet, wrt: Wrt) -> Values:
            polynomial = table_part(*known, wrt)
            if all(powers[_S] % 2 == 0 for powers, _ in polynomial.terms):  # then no root is needed
                return Polynomial(((i // 2, *rest), c) for (i, *rest), c in polynomial.terms)(S, T, p)
            return polynomial(np.sqrt(np.where(S > 0, S, np.nan) if wrt == ("SA", "SA") else S), T, p)

        return Jet(rule)


class Rational(_OfParts):
    @cached_property
    def rho(self) -> Jet:
        return self._part("numerator") / self._part("denominator")


class Secant(_OfParts):
    p_unit = 1 / _BAR_PER_DBAR

    @cached_property
    def rho(self) -> Jet:
        return _compressed(self._part, Jet.variable("P", self.p * _BAR_PER_DBAR, _BAR_PER_DBAR / PA_PER_DBAR))


def _compressed(part: Callable[[str], Jet], bars: Jet) -> Jet:
    modulus = part("K")
    return part("surface") * modulus / (modulus - bars)


class Wright(_OfParts):
    @cached_property
    def rho(self) -> Jet:
        stiffness = self._part("B") + Jet.variable("P", self.p * PA_PER_DBAR)
        return stiffness / (self._part("A") * stiffness + self._part("C"))


class Linear(ModelState):
    takes = None
    coefficients: ClassVar[tuple[float, ...]]

    @cached_property
    def rho(self) -> Jet:
        rho_ref, rho_T, rho_S, T_ref, S_ref = self.coefficients
        return Jet.variable("CT", self.CT - T_ref) * rho_T + Jet.variable("SA", self.SA - S_ref) * rho_S + rho_ref


class Eos80(Secant):
    """Of in-situ temperature on ITS-90."""

    takes, table, T_unit = ("SP", "t"), "eos80", 1 / T68_PER_T90


class Eos80OfTheta(ModelState):
    """The same of its own potential temperature, so that water can be moved by changing the pressure alone."""

    @cached_property
    def rho(self) -> Jet:
        S, p = Jet.variable("SA", self.SA), Jet.variable("P", self.p, 1 / PA_PER_DBAR)
        t68 = eos80_pt(S, Jet.variable("CT", self.CT), 0.0, p) * T68_PER_T90
        root, bars = (S + 1e-30).sqrt(), p * _BAR_PER_DBAR  # the offset keeps the derivatives finite in fresh water
        return _compressed(lambda part: table_part("eos80", part)(root, t68, bars), bars)


def eos80_lapse_rate(S: Any, t68: Any, p: Any) -> Any:
    """In K/dbar (Bryden 1973)."""
    return _lapse_rate()(S + -35.0, t68, p)


@cache
def _lapse_rate() -> Polynomial:
    return Polynomial(((i // 2, *rest), c) for (i, *rest), c in table_part("eos80_lapse_rate", "lapse_rate").terms)


def eos80_pt(S: Any, t: Any, p: Any, p_ref: Any) -> Any:
    """One Runge–Kutta–Gill step (Fofonoff and Millard 1983), on ITS-90. It serves for jets too."""
    h, r, t68 = p_ref + p * -1.0, math.sqrt(0.5), t * T68_PER_T90
    halfway = h * 0.5 + p
    k1 = h * eos80_lapse_rate(S, t68, p)
    k2 = h * eos80_lapse_rate(S, t68 + k1 * 0.5, halfway)
    k3 = h * eos80_lapse_rate(S, t68 + k1 * (r - 0.5) + k2 * (1 - r), halfway)
    k4 = h * eos80_lapse_rate(S, t68 + k2 * -r + k3 * (1 + r), p_ref)
    return t + (k1 + k2 * (2 - 2 * r) + k3 * (2 + 2 * r) + k4) * (1 / (6 * T68_PER_T90))
