"""Salinity and temperature from density or enthalpy. Each checks its answer, and gives NaN where there is none."""

import numpy as np

from xteos.kernels.buoyancy.height import enthalpy_SSO_0
from xteos.kernels.constants import CP0
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.equations_of_state.state import Curve
from xteos.kernels.primitives import Values, rarely
from xteos.kernels.thermodynamics.freezing import CT_freezing, CT_freezing_poly

_SALTIEST = 50.0  # g/kg, for SA_from_rho
_WARMEST = 40.0  # °C, for CT_from_rho and CT_from_enthalpy
_SUPERCOOLING = 1.0  # K below freezing, for CT_from_enthalpy
_ROUNDING = 1e-18  # m³/kg: how far two evaluations of one specific volume can differ
_FREEZING_MARGIN = 0.2  # K: more than the error of the polynomial freezing point


def _clip(value: Values, low: Values, high: Values) -> Values:
    return np.minimum(np.maximum(value, low), high)


def SA_from_rho(rho: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    curve = EQUATIONS_OF_STATE[eos].v_along_SA(CT, p)
    v = 1 / rho
    freshest, saltiest = curve.coordinate(0.0), curve.coordinate(_SALTIEST)
    v_fresh, v_salty = curve.at(freshest)(0), curve.at(saltiest)(0)
    x = curve.coordinate(_clip(_SALTIEST * (v_fresh - v) / (v_fresh - v_salty), 0.0, _SALTIEST))
    # The modified Newton method (McDougall and Wotherspoon 2014) takes the slope halfway to the predicted root.
    x_per_v = (saltiest - freshest) / (v_salty - v_fresh)
    for _ in range(3):
        excess = curve.at(x)(0) - v
        x_per_v = 1 / curve.at(np.maximum(x - 0.5 * excess * x_per_v, freshest))(1)
        step = excess * x_per_v
        x = np.maximum(x - step, freshest)
    found = (v <= v_fresh + _ROUNDING) & (v >= v_salty - _ROUNDING) & (abs(step) < 1e-7)
    return np.where(found, _clip(curve.variable(x), 0.0, _SALTIEST), np.nan)


def _root_of_parabolas(curve: Curve, v: Values, x: Values, low: Values, high: Values, side: float) -> Values:
    """Step to the warm (`side` 1) or cold (−1) root of the local parabola, or to its vertex if it has none.

    Unlike Newton's method, this stays quick and on its own side at the density maximum, where the two roots meet.
    """
    for _ in range(6):
        here = curve.at(x)
        excess, slope, curvature = here(0) - v, side * here(1), here(2)
        discriminant = slope * slope - 2 * excess * curvature
        root = np.sqrt(np.maximum(discriminant, 0.0))
        # Of the two forms of the quadratic formula, take the one in which nothing cancels.
        on_flank = (slope > 0) & (discriminant > 0)
        step = np.where(on_flank, -2 * excess, root - slope) / np.where(on_flank, slope + root, curvature)
        x = _clip(x + side * step, low, high)
    return x


def _if_root(curve: Curve, v: Values, x: Values) -> Values:
    return np.where(abs(curve.at(x)(0) - v) <= _ROUNDING, x, np.nan)


def CT_from_rho(rho: Values, SA: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, Values]:
    curve = EQUATIONS_OF_STATE[eos].v_along_CT(SA, p)
    v = 1 / rho
    nearly_freezing = curve.coordinate(CT_freezing_poly(SA, p, 1.0))
    coldest, warmest = nearly_freezing - _FREEZING_MARGIN, curve.coordinate(_WARMEST)
    warm = _root_of_parabolas(curve, v, 5.0, coldest, warmest, 1.0)

    def above_freezing() -> tuple[Values, Values]:
        freezing = curve.coordinate(CT_freezing(SA, p, 1.0))
        first = np.maximum(warm, freezing)
        second = _root_of_parabolas(curve, v, freezing, freezing, first, -1.0)
        is_distinct = (second < first) & (curve.at(second)(1) < 0)
        return first, curve.variable(_if_root(curve, v, np.where(is_distinct, second, np.nan)))

    # There is a second root only if the coldest water is lighter than the water sought.
    is_delicate = (curve.at(coldest)(0) >= v) | (warm < nearly_freezing + _FREEZING_MARGIN)
    first, second = rarely(is_delicate, above_freezing, (warm, warm * np.nan))
    CT = curve.variable(_if_root(curve, v, first))
    return CT, np.where(np.isnan(CT), np.nan, second)


def CT_maxdensity(SA: Values, p: Values, *, eos: str = "75-term") -> Values:
    curve = EQUATIONS_OF_STATE[eos].v_along_CT(SA, p)
    x = 4 - 0.22 * SA - 0.0022 * p
    for _ in range(6):
        here = curve.at(x)
        curvature = here(2)
        step = here(1) / curvature
        x = x - step
    # No water is densest above 5 °C: such a root belongs to a pole of the 48-term form.
    return curve.variable(np.where((abs(step) < 1e-6) & (curvature > 0) & (x < 5), x, np.nan))


def CT_from_enthalpy(SA: Values, h: Values, p: Values, *, eos: str = "75-term") -> Values:
    CT = (h - enthalpy_SSO_0(p)) * (1 / CP0)
    for _ in range(3):
        enthalpy = EQUATIONS_OF_STATE[eos](SA, CT, p).h
        step = (enthalpy() - h) / enthalpy("CT")
        CT = CT - step
    in_range = _clip(CT, CT_freezing_poly(SA, p, 0.0) - _SUPERCOOLING, _WARMEST)
    return np.where((abs(step) < 1e-5) & (abs(CT - in_range) < 1e-10), CT, np.nan)
