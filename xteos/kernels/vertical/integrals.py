"""Curves through a column's levels, and integrals along them."""

import math

import numpy as np

from xteos.kernels.buoyancy.density import rho, specvol_anom_standard
from xteos.kernels.constants import CP0, PA_PER_DBAR
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values, rarely

# The four Gauss–Legendre nodes on 0…1, with their weights.
_GAUSS = [
    (0.5 + side * 0.5 * math.sqrt(3 / 7 - inner * 2 / 7 * math.sqrt(6 / 5)), (18 + inner * math.sqrt(30)) / 72)
    for side in (-1, 1)
    for inner in (-1, 1)
]


def pchip_slope(*stencil: Values) -> Values:
    """The shape-preserving slope (Fritsch and Butland 1984) at the middle of five x, then five y; NaN where absent."""
    x, y = stencil[:5], stencil[5:]
    h = [x[k + 1] - x[k] for k in range(4)]
    secant = [(y[k + 1] - y[k]) / h[k] for k in range(4)]
    before, after, product = 2 * h[2] + h[1], h[2] + 2 * h[1], secant[1] * secant[2]
    inside = np.where(product > 0, (before + after) * product / (before * secant[2] + after * secant[1]), 0.0)
    is_first = np.isnan(h[1])

    def at_end() -> tuple[Values]:
        inwards = ((h[2], h[1]), (h[3], h[0]), (secant[2], secant[1]), (secant[3], secant[0]))
        return (_end_slope(*(np.where(is_first, *choices) for choices in inwards)),)

    return rarely(is_first | np.isnan(h[2]), at_end, (inside,))[0]


def _end_slope(h_near: Values, h_far: Values, near: Values, far: Values) -> Values:
    """The slope of the parabola through three points, limited so that the curve does not overshoot."""
    slope = ((2 * h_near + h_far) * near - h_near * far) / (h_near + h_far)
    limited = np.where(slope * near > 0, np.where(abs(slope) > 3 * abs(near), 3 * near, slope), 0.0)
    return np.where(np.isnan(far), near, limited)


def cubic(fraction: Values, width: Values, start: Values, end: Values, slope0: Values, slope1: Values) -> Values:
    """Hermite's cubic, a fraction of the way along an interval."""
    rise, first, last = end - start, width * slope0, width * slope1
    return start + fraction * (first + fraction * (3 * rise - 2 * first - last + fraction * (first + last - 2 * rise)))


def anomaly_integral(p0: Values, p1: Values, limit: Values, *ends: Values, eos: str) -> Values:
    """∫ δ dP from p0 to `limit`. `ends` has the arguments of `cubic` from p0 to p1: four for SA, then four for CT."""
    width, span = p1 - p0, limit - p0
    share = span / width

    def integral() -> tuple[Values]:
        total = 0.0
        for node, weight in _GAUSS:
            SA, CT = cubic(node * share, width, *ends[:4]), cubic(node * share, width, *ends[4:])
            total = total + weight * specvol_anom_standard(SA, CT, p0 + node * span, eos=eos)
        return (total * span * PA_PER_DBAR,)

    return rarely(~np.isnan(share), integral, (span * np.nan,))[0]


def layer_integral(SA: Values, CT: Values, p0: Values, p1: Values, *, eos: str) -> Values:
    """∫ δ dP from p0 to p1 in uniform water, as differences of enthalpy (IOC et al. 2010, equation 3.32.5)."""
    state = EQUATIONS_OF_STATE[eos]

    def anomaly(p: Values) -> Values:
        return state(SA, CT, p).dynamic_h() - state.standard(p).dynamic_h()

    return anomaly(p1) - anomaly(p0)


def potential_density_anomaly(SA: Values, CT: Values, p_ref: Values, *, eos: str) -> Values:
    return rho(SA, CT, p_ref, eos=eos) - 1000


def heat_per_volume(SA: Values, CT: Values, p: Values, true_CT: Values, *, eos: str) -> Values:
    return rho(SA, CT, p, eos=eos) * CP0 * true_CT


def cut_by_floor(upper: Values, lower: Values, floor: Values) -> Values:
    """The lower edge of a cell that may be partial. A chart that puts the floor above a wet cell is no guide."""
    return np.where((floor > upper) & (floor < lower), floor, lower)


def is_too_thin(thickness: Values, depth: Values, spacing: Values) -> Values:
    """Whether a whole cell is far thinner than the step to the next level, and than any grid's at that depth."""
    return (50 * thickness < depth) & (4 * thickness < spacing)
