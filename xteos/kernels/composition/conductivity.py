"""The Practical Salinity Scale 1978 (UNESCO 1983), extended below SP 2 by Hill et al. (1986).

`root` is the square root of Rt, the conductivity ratio to SP 35 at the same temperature and zero sea pressure.
"""

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.algebra.series import newton, value_and_slope
from xteos.kernels.constants import C3515, T68_PER_T90
from xteos.kernels.primitives import Values, rarely

_A = (0.0080, -0.1692, 25.3851, 14.0941, -7.0261, 2.7081)
_B = (0.0005, -0.0056, -0.0066, -0.0375, 0.0636, -0.0144)
_TEMPERATURE_RATIO = Polynomial.from_series(0.6766097, 2.00564e-2, 1.104259e-4, -6.9698e-7, 1.0031e-9)
_D_CONSTANT = Polynomial.from_series(1.0, 3.426e-2, 4.464e-4)
_D_PER_RATIO = Polynomial.from_series(4.215e-1, -3.107e-3)
_E = Polynomial.from_series(0.0, 2.070e-5, -6.370e-10, 3.989e-15)
_HILL_BELOW = 2.0


def _temperature_term(t: Values) -> Values:
    excess = T68_PER_T90 * t - 15
    return excess / (1 + 0.0162 * excess)


def _scale(f: Values) -> list[Values]:
    """PSS-78 as a series in `root`."""
    return [a + b * f for a, b in zip(_A, _B, strict=True)]


def _hill_correction(root: Values, f: Values) -> tuple[Values, Values]:
    """What Hill et al. subtract from PSS-78, and its derivative by `root`."""
    first, first_slope = value_and_slope((1.0, 1.5, 1.0), 400 * root**2)
    second, second_slope = value_and_slope((1.0, 1.0, 1.0, 1.0), 10 * root)
    a_term, b_term = _A[0] / first, _B[0] * f / second
    return a_term + b_term, -800 * root * a_term * first_slope / first - 10 * b_term * second_slope / second


def _hill_ratio(f: Values) -> Values:
    root, _ = newton(_scale(f), _HILL_BELOW, 0.26452 + 1.4e-4 * f, steps=3)
    return _HILL_BELOW / (_HILL_BELOW - _hill_correction(root, f)[0])


def Hill_ratio_at_SP2(t: Values) -> Values:
    return _hill_ratio(_temperature_term(t))


def SP_salinometer(Rt: Values, t: Values) -> Values:
    root, f = np.sqrt(Rt), _temperature_term(t)
    SP = value_and_slope(_scale(f), root)[0]

    def extended() -> tuple[Values]:
        # The extension dips to −2e-4 in the purest water.
        return (np.maximum(_hill_ratio(f) * (SP - _hill_correction(root, f)[0]), 0.0),)

    return rarely(SP < _HILL_BELOW, extended, (SP,))[0]


def SP_from_C(C: Values, t: Values, p: Values) -> Values:
    t68, ratio = T68_PER_T90 * t, C / C3515
    d = _D_CONSTANT(t68) + _D_PER_RATIO(t68) * ratio
    return SP_salinometer(ratio * d / ((d + _E(p)) * _TEMPERATURE_RATIO(t68)), t)


def _root_from_SP(SP: Values, f: Values) -> Values:
    scale = _scale(f)
    # From above: the extension is convex, and is 0 both at root = 0 and at the root wanted for SP = 0.
    guess = 0.003 + np.sqrt(SP / (25 + 1.7 * np.sqrt(SP)) + 1e-5)

    def extended() -> tuple[Values]:
        root, target = guess, SP / _hill_ratio(f)
        for _ in range(6):
            value, slope = value_and_slope(scale, root)
            correction, correction_slope = _hill_correction(root, f)
            root = root - (value - correction - target) / (slope - correction_slope)
        return (root,)

    return rarely(SP < _HILL_BELOW, extended, newton(scale, SP, guess, steps=4)[:1])[0]


def C_from_SP(SP: Values, t: Values, p: Values) -> Values:
    t68 = T68_PER_T90 * t
    at_surface = _TEMPERATURE_RATIO(t68) * _root_from_SP(SP, _temperature_term(t)) ** 2
    # ratio = at_surface (1 + e/(d + slope ratio)) is a quadratic equation.
    d, slope = _D_CONSTANT(t68), _D_PER_RATIO(t68)
    linear, constant = d - slope * at_surface, at_surface * (d + _E(p))
    return 2 * C3515 * constant / (linear + np.sqrt(linear**2 + 4 * slope * constant))


def SP_from_R(R: Values, t: Values, p: Values) -> Values:
    return SP_from_C(R * C3515, t, p)


def R_from_SP(SP: Values, t: Values, p: Values) -> Values:
    return C_from_SP(SP, t, p) / C3515
