"""The Gibbs function of seawater (Feistel 2003, 2008; IAPWS SR7-09 and R13-08), and potentials derived from it.

Everything is a function of the scaled variables y = t/40, x = √(SA/SAu) and z = p/10⁴, in that order.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from xteos.errors import InputError
from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.constants import PA_PER_DBAR, SAU, T0
from xteos.kernels.primitives import Values

Y, X, Z = range(3)
T_SCALE = 40.0  # K
P_SCALE = 1e4  # dbar
_TINY = 1e-300


def root_salinity(SA: Values) -> Values:
    """The scaled variable x."""
    return np.sqrt(SA / SAU)


def scaled(SA: Values, t: Values, p: Values) -> tuple[Values, Values, Values]:
    """The scaled variables (y, x, z)."""
    return t / T_SCALE, root_salinity(SA), p / P_SCALE


@dataclass(frozen=True)
class Potential:
    """`regular(y, x, z) + logarithmic(y, x, z) ln x`: the form that the Gibbs function keeps when differentiated."""

    regular: Polynomial
    logarithmic: Polynomial

    def __add__(self, other: Potential) -> Potential:
        return Potential(self.regular + other.regular, self.logarithmic + other.logarithmic)

    def __sub__(self, other: Potential) -> Potential:
        return self + other * -1.0

    def __mul__(self, factor: float) -> Potential:
        return Potential(self.regular * factor, self.logarithmic * factor)

    def times_power(self, axis: int, power: int) -> Potential:
        """Multiply by a power of one scaled variable."""
        return Potential(self.regular.times_power(axis, power), self.logarithmic.times_power(axis, power))

    @cached_property
    def times_SA(self) -> Potential:
        """The product with Absolute Salinity, which tames a derivative that diverges in fresh water."""
        return self.times_power(X, 2) * SAU

    @cached_property
    def d_SA(self) -> Potential:
        """The derivative per g/kg."""
        from_logarithm = self.logarithmic.times_power(X, -1)
        d_x = Potential(self.regular.derivative(X) + from_logarithm, self.logarithmic.derivative(X))
        return d_x.times_power(X, -1) * (0.5 / SAU)

    @cached_property
    def d_t(self) -> Potential:
        """The derivative per kelvin."""
        return Potential(self.regular.derivative(Y), self.logarithmic.derivative(Y)) * (1 / T_SCALE)

    @cached_property
    def d_P(self) -> Potential:
        """The derivative per pascal."""
        return Potential(self.regular.derivative(Z), self.logarithmic.derivative(Z)) * (1 / (P_SCALE * PA_PER_DBAR))

    @cached_property
    def at_surface(self) -> Potential:
        """The terms that remain at zero sea pressure."""
        regular, logarithmic = (
            Polynomial((p, c) for p, c in part.terms if not p[Z]) for part in (self.regular, self.logarithmic)
        )
        return Potential(regular, logarithmic)

    @cached_property
    def without_logarithm(self) -> Potential:
        """The polynomial part, for expressions in which the logarithm cancels."""
        return Potential(self.regular, Polynomial(()))

    @cached_property
    def _diverges_in_fresh_water(self) -> bool:
        return any(p[X] < 0 for p, _ in self.regular.terms) or any(p[X] <= 0 for p, _ in self.logarithmic.terms)

    def __call__(self, SA: Values, t: Values, p: Values = 0.0) -> Values:
        """Evaluate. At SA = 0 this gives the limit, or NaN if there is none."""
        y, x, z = scaled(SA, t, p)
        if self._diverges_in_fresh_water:
            x = np.where(x > 0, x, np.nan)
        value = self.regular(y, x, z)
        return value + self.logarithmic(y, x, z) * np.log(x + _TINY) if self.logarithmic.terms else value


@cache
def gibbs_energy() -> Potential:
    """The specific Gibbs energy, J/kg."""
    water = Polynomial(((j, 0, k), g) for (j, k), g in Polynomial.from_table("gibbs_water", "jk", "g").terms)
    saline = Polynomial.from_table("gibbs_saline", "jik", "g").terms
    # The table's rows with i = 1 stand for x² ln x.
    logarithmic = Polynomial((p, g) for p, g in saline if p[X] == 1).times_power(X, 1)
    return Potential(water + Polynomial((p, g) for p, g in saline if p[X] > 1), logarithmic)


@cache
def specific_entropy() -> Potential:
    """The specific entropy, J/(kg K)."""
    return gibbs_energy().d_t * -1.0


@cache
def specific_enthalpy() -> Potential:
    """The specific enthalpy, J/kg. Its logarithm cancels to rounding."""
    entropy = specific_entropy()
    return (gibbs_energy() + entropy * T0 + entropy.times_power(Y, 1) * T_SCALE).without_logarithm


@cache
def water_potential() -> Potential:
    """The chemical potential of water in seawater, J/kg. Its logarithm cancels."""
    g = gibbs_energy()
    return (g - g.d_SA.times_SA).without_logarithm


def check_orders(**orders: int) -> None:
    """Refuse any derivative of a Gibbs function but the first and second."""
    if not all(order in (0, 1, 2) for order in orders.values()) or sum(orders.values()) > 2:
        given = ", ".join(f"{name}={order!r}" for name, order in orders.items())
        raise InputError(f"{given} asks for no first or second derivative: give orders from 0 that add up to 2 at most")


def gibbs(ns: int, nt: int, np: int, SA: Values, t: Values, p: Values) -> Values:
    """The Gibbs function, differentiated `ns` times by SA, `nt` times by t and `np` times by pressure in Pa."""
    check_orders(ns=ns, nt=nt, np=np)
    potential = gibbs_energy()
    for _ in range(ns):
        potential = potential.d_SA
    for _ in range(nt):
        potential = potential.d_t
    for _ in range(np):
        potential = potential.d_P
    return potential(SA, t, p)
