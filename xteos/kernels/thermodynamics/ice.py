"""The Gibbs function of ice Ih (Feistel and Wagner 2006; IAPWS R10-06), in real arithmetic."""

import cmath
from functools import cache
from math import factorial

import numpy

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.constants import PA_PER_DBAR, T0
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import P_SCALE, T_SCALE, check_orders

_TRIPLE_T, _TRIPLE_P = 273.16, 611.657  # K, Pa
_G0 = (-6.32020233335886e5, 6.55022213658955e-1, -1.89369929326131e-8, 3.3974612327105304e-15, -5.564648690589909e-22)
_S0 = -3.32733756492168e3
# Each complex temperature u, with its weight r as a series in q = P/Pt.
_POLES = {
    3.68017112855051e-2 + 5.10878114959572e-2j: (44.7050716285388 + 65.6876847463481j,),
    0.337315741065416 + 0.335449415919309j: (
        -72.5974574329220 - 78.1008427112870j,
        -5.57107698030123e-5 + 4.64578634580806e-5j,
        2.34801409215913e-11 - 2.85651142904972e-11j,
    ),
}
_SERIES_DEGREE = 13  # enough for rounding error from 0 °C down to −25 °C


def _shape(order: int, u: complex, tau: Values) -> tuple[Values, Values]:
    """The real and imaginary parts of a derivative by τ of (u−τ) ln(u−τ) + (u+τ) ln(u+τ) − 2u ln u − τ²/u."""
    rest = -2 * u * cmath.log(u) if order == 0 else 0j
    quadratic = (tau**2, 2 * tau, 2.0)[order]
    real, imaginary = rest.real - quadratic * (1 / u).real, rest.imag - quadratic * (1 / u).imag
    for sign in (-1, 1):
        a, b = u.real + sign * tau, u.imag
        norm = a**2 + b**2
        if order == 2:
            term = a / norm, -b / norm
        else:
            log, angle = 0.5 * numpy.log(norm), numpy.arctan2(b, a)
            term = (sign * log, sign * angle) if order else (a * log - b * angle, a * angle + b * log)
        real, imaginary = real + term[0], imaginary + term[1]
    return real, imaginary


def _in_pressure(series: tuple[float, ...], order: int, q: Values) -> Values:
    """A derivative per pascal of a series in q."""
    polynomial = Polynomial.from_series(*series)
    for _ in range(order):
        polynomial = polynomial.derivative(0) * (1 / _TRIPLE_P)
    return polynomial(q)


def gibbs_ice(nt: int, np: int, t: Values, p: Values) -> Values:
    """The Gibbs function of ice, differentiated `nt` times by t and `np` times by pressure in Pa."""
    check_orders(nt=nt, np=np)
    tau, q = (T0 + t) / _TRIPLE_T, p * (PA_PER_DBAR / _TRIPLE_P)
    total = 0.0 if np else -_S0 * (tau, 1.0, 0.0)[nt]
    for u, weight in _POLES.items():
        if len(weight) > np:
            real, imaginary = _shape(nt, u, tau)
            total = total + real * _in_pressure(tuple(r.real for r in weight), np, q)
            total = total - imaginary * _in_pressure(tuple(r.imag for r in weight), np, q)
    return total * _TRIPLE_T ** (1 - nt) + (0.0 if nt else _in_pressure(_G0, np, q))


@cache
def gibbs_ice_near_freezing() -> Polynomial:
    """The Taylor series about 0 °C, in seawater's scaled variables (y, x, z), which spares the complex logarithms."""
    tau, tau_per_y, q_per_z = T0 / _TRIPLE_T, T_SCALE / _TRIPLE_T, P_SCALE * PA_PER_DBAR / _TRIPLE_P
    terms = [((0, 0, k), g * q_per_z**k) for k, g in enumerate(_G0)]
    terms += [((0, 0, 0), -_S0 * T0), ((1, 0, 0), -_S0 * T_SCALE)]
    for u, weight in _POLES.items():
        for n in range(_SERIES_DEGREE + 1):
            if n <= 2:
                derivative = complex(*_shape(n, u, tau))
            else:
                derivative = factorial(n - 2) * ((u - tau) ** (1 - n) - (-u - tau) ** (1 - n))
            per_y = _TRIPLE_T * derivative * tau_per_y**n / factorial(n)
            terms += [((n, 0, k), (r * per_y).real * q_per_z**k) for k, r in enumerate(weight)]
    return Polynomial(terms)
