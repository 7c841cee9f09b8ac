"""Curves through a column's levels, and integrals along them."""

import math
from typing import Any

import numpy as np

from xteos.kernels.buoyancy.density import rho, sound_speed, specvol_anom, specvol_anom_standard
from xteos.kernels.buoyancy.height import grav
from xteos.kernels.constants import CP0, MEAN_GRAVITY, PA_PER_DBAR
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values, rarely

# The four Gauss–Legendre nodes on 0…1, with their weights.
_GAUSS = [
    (0.5 + side * 0.5 * math.sqrt(3 / 7 - inner * 2 / 7 * math.sqrt(6 / 5)), (18 + inner * math.sqrt(30)) / 72)
    for side in (-1, 1)
    for inner in (-1, 1)
]


_THERMOBARIC_TERM = 2.25e-16  # a twelfth of the thermobaric coefficient over density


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


def pressure_times_anomaly(SA: Values, CT: Values, p: Values, _: Values, *, eos: str) -> Values:
    return PA_PER_DBAR * p * specvol_anom_standard(SA, CT, p, eos=eos) / MEAN_GRAVITY


def echo_time_per_pascal(SA: Values, CT: Values, p: Values, lat: Values, *, eos: str) -> Values:
    return 2 / (rho(SA, CT, p, eos=eos) * sound_speed(SA, CT, p, eos=eos) * grav(lat, p))


def integral_of(p0: Values, p1: Values, limit: Values, lat: Values, *ends: Values, integrand: Any, eos: str) -> Values:
    """As `anomaly_integral`, of any function of SA, CT, p and latitude."""
    width, span, total = p1 - p0, limit - p0, 0.0
    for node, weight in _GAUSS:
        SA, CT = (cubic(node * span / width, width, *own) for own in (ends[:4], ends[4:]))
        total = total + weight * integrand(SA, CT, p0 + node * span, lat, eos=eos)
    return np.where(span == 0, 0.0, total * span * PA_PER_DBAR)


def montgomery_part(SA: Values, CT: Values, p: Values, *, eos: str) -> Values:
    """What the streamfunction adds to dynamic height (IOC et al. 2010, equation 3.28.1)."""
    return PA_PER_DBAR * p * specvol_anom_standard(SA, CT, p, eos=eos)


def cunningham_part(SA: Values, CT: Values, p: Values, *, eos: str) -> Values:
    """The same for equation 3.29.2."""
    return layer_integral(SA, CT, 0.0, p, eos=eos)


def isopycnal_streamfunction(height: Values, SA: Values, CT: Values, p: Values, *parcel: Values, eos: str) -> Values:
    """McDougall and Klocker's (2010), from dynamic height, the water on the surface, and a parcel's SA, CT and p."""
    apart, excess = PA_PER_DBAR * (p - parcel[2]), specvol_anom(SA, CT, p, *parcel[:2], eos=eos)
    thermobaric = _THERMOBARIC_TERM * (CT - parcel[1]) * apart * apart
    return height + 0.5 * apart * excess - thermobaric + cunningham_part(parcel[0], parcel[1], p, eos=eos)
