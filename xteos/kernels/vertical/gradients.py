"""The stability of a water column (IOC et al. 2010, sections 3.10, 3.15, 3.16 and 3.20)."""

import math
from typing import NamedTuple

import numpy as np

from xteos.kernels.buoyancy.density import alpha_on_beta, specvol_alpha_beta
from xteos.kernels.constants import PA_PER_DBAR
from xteos.kernels.primitives import Values


class Layer(NamedTuple):
    """Water, and how much each property is greater above it than below."""

    SA: Values
    CT: Values
    p: Values
    d_SA: Values
    d_CT: Values
    d_p: Values


def mean(first: Values, second: Values) -> Values:
    return 0.5 * (first + second)


def ratio(numerator: Values, denominator: Values) -> Values:
    """A quotient that is NaN, not infinite, where it has no value."""
    return np.where(denominator != 0, numerator / denominator, np.nan)


def between_levels(SA0: Values, CT0: Values, p0: Values, SA1: Values, CT1: Values, p1: Values) -> Layer:
    """The water between two levels, whichever of them is the upper."""
    pairs = (SA0, SA1), (CT0, CT1), (p0, p1)
    upright = np.where(p1 < p0, -1.0, 1.0)
    return Layer(*(mean(*pair) for pair in pairs), *(upright * (first - second) for first, second in pairs))


def at_level(*levels: Values) -> Layer:
    """From SA, CT and p at three levels, downwards: the middle one, with second-order differences over 1 dbar."""
    above, (SA, CT, p), below = levels[:3], levels[3:6], levels[6:]
    h_above, h_below = p - above[2], below[2] - p

    def difference(over: Values, here: Values, under: Values) -> Values:
        upper, lower = (over - here) / h_above, (here - under) / h_below
        centred = (upper * h_below + lower * h_above) / (h_above + h_below)
        return np.where(np.isnan(h_above), lower, np.where(np.isnan(h_below), upper, centred))

    return Layer(SA, CT, p, difference(above[0], SA, below[0]), difference(above[1], CT, below[1]), -1.0)


def _contributions(layer: Layer, p: Values, eos: str) -> tuple[Values, Values, Values]:
    """Specific volume, α ΔCT and β ΔSA."""
    v, alpha, beta = specvol_alpha_beta(layer.SA, layer.CT, p, eos=eos)
    return v, alpha * layer.d_CT, beta * layer.d_SA


def Nsquared(layer: Layer, gravity: Values, dbar_per_metre: Values = None, *, eos: str) -> tuple[Values]:
    """Without `dbar_per_metre`, the pressure is hydrostatic."""
    v, thermal, haline = _contributions(layer, layer.p, eos)
    if dbar_per_metre is not None:
        return (ratio(gravity * dbar_per_metre * (haline - thermal), layer.d_p),)
    return (ratio(gravity * gravity * (haline - thermal), v * PA_PER_DBAR * layer.d_p),)


def potential_vorticity(
    layer: Layer, coriolis: Values, gravity: Values, dbar_per_metre: Values = None, *, eos: str
) -> tuple[Values]:
    return (coriolis * Nsquared(layer, gravity, dbar_per_metre, eos=eos)[0] / gravity,)


def Turner_Rsubrho(layer: Layer, *, eos: str) -> tuple[Values, Values]:
    _, thermal, haline = _contributions(layer, layer.p, eos)
    angle = np.arctan2(thermal + haline, thermal - haline) * (180 / math.pi)
    # In uniform water the angle would hang on the signs of zeros.
    return np.where((thermal == 0) & (haline == 0), 0.0, angle), ratio(thermal, haline)


def IPV_vs_fNsquared_ratio(layer: Layer, p_ref: Values, *, eos: str) -> tuple[Values]:
    _, thermal, haline = _contributions(layer, layer.p, eos)
    _, reference_thermal, reference_haline = _contributions(layer, p_ref, eos)
    return (ratio(reference_thermal - reference_haline, thermal - haline),)


def isopycnal_vs_ntp_CT_ratio(layer: Layer, p_ref: Values, *, eos: str) -> tuple[Values]:
    local, reference = (alpha_on_beta(layer.SA, layer.CT, p, eos=eos) for p in (layer.p, p_ref))
    return (ratio(local * layer.d_CT - layer.d_SA, reference * layer.d_CT - layer.d_SA),)


def Nsquared_min(*levels: Values, eos: str) -> tuple[Values, ...]:
    """From SA, CT, p and gravity above and then below: N², and what it was taken from at the level that gives less."""
    d_SA, d_CT, d_p = (deep - shallow for shallow, deep in zip(levels[:3], levels[4:7], strict=True))
    choices = []
    for SA, CT, p, gravity in (levels[:4], levels[4:]):
        v, alpha, beta = specvol_alpha_beta(SA, CT, p, eos=eos)
        choices.append((gravity * gravity * (beta * d_SA - alpha * d_CT) / (v * PA_PER_DBAR * d_p), p, v, alpha, beta))
    is_upper = choices[0][0] <= choices[1][0]
    return (*(np.where(is_upper, upper, lower) for upper, lower in zip(*choices, strict=True)), d_SA, d_CT, d_p)


def Nsquared_lowerlimit(p: Values, lon: Values, lat: Values) -> Values:
    return (0.25 + 0.75 * np.exp(-p / 1000)) * 1e-7
