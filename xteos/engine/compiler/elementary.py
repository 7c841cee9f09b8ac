"""Elementary functions as arithmetic, good to a few units in the last place, because libm's do not vectorise."""

import math
import sys
from collections.abc import Callable

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.primitives import Values

# (atanh(s) - s)/s³ as a series in s²; with s² negated, it is (s - atan(s))/s³.
_ATANH_TAIL = Polynomial.from_series(*(1 / (2 * n + 3) for n in range(10)))
_ATAN_TAIL = Polynomial.from_series(*(1 / (2 * n + 3) for n in range(20)))
_SUBNORMAL_BITS = 54


def log(x: Values, split: Callable[[Values], tuple[Values, Values]]) -> Values:
    """The natural logarithm. `split` gives a normal number's mantissa, from 1 to 2, and its binary exponent."""
    tiny = x < sys.float_info.min
    mantissa, exponent = split(np.where(tiny, x * 2.0**_SUBNORMAL_BITS, x))
    high = mantissa > math.sqrt(2)
    f = np.where(high, mantissa * 0.5, mantissa) - 1
    exponent = exponent + np.where(high, 1.0, 0.0) - np.where(tiny, _SUBNORMAL_BITS, 0.0)
    s = f / (f + 2)
    # ln(1 + f) = 2 atanh(s), and 2s = f - sf keeps the leading term exact.
    result = exponent * math.log(2) + (s * (2 * s * s * _ATANH_TAIL(s * s) - f) + f)
    return np.where(x > 0, np.where(x < np.inf, result, x), np.where(x == 0, -np.inf, np.nan))


def arctan2(y: Values, x: Values) -> Values:
    """The angle of the point (x, y), for finite x and y."""
    steep = abs(y) > abs(x)
    small, large = np.where(steep, abs(x), abs(y)), np.where(steep, abs(y), abs(x))
    past_eighth = small > large * math.tan(math.pi / 8)
    denominator = np.where(past_eighth, small + large, np.where(large == 0, 1.0, large))
    s = np.where(past_eighth, small - large, small) / denominator
    minus_square = -(s * s)
    angle = s * minus_square * _ATAN_TAIL(minus_square) + s + np.where(past_eighth, math.pi / 4, 0.0)
    angle = np.where(steep, math.pi / 2 - angle, angle)
    return np.copysign(np.where(np.copysign(1.0, x) < 0, math.pi - angle, angle), y)
