"""The freezing point of seawater (IOC et al. 2010, section 3.33; McDougall et al. 2014)."""

from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.algebra.series import series_of, solve
from xteos.kernels.constants import SSO
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import P_SCALE, T_SCALE, root_salinity, water_potential
from xteos.kernels.thermodynamics.ice import gibbs_ice_near_freezing
from xteos.kernels.thermodynamics.temperature import CT_from_t, t_from_CT


@cache
def _melting_affinity() -> Polynomial:
    """The chemical potential of ice less that of water in seawater: 0 at the freezing point, and positive above."""
    return gibbs_ice_near_freezing() - water_potential().regular


@cache
def _fitted_CT() -> Polynomial:
    return Polynomial.from_table("CT_freezing_poly", "ik", "c")


def t_freezing(SA: Values, p: Values, saturation_fraction: Values) -> Values:
    guess = (-0.06 * SA - 9e-4 * p) / T_SCALE
    air_free = T_SCALE * solve(series_of(_melting_affinity(), root_salinity(SA), p / P_SCALE), 0.0, guess)
    return air_free - saturation_fraction * 1e-3 * (2.4 - SA / (2 * SSO))


def CT_freezing(SA: Values, p: Values, saturation_fraction: Values) -> Values:
    return CT_from_t(SA, t_freezing(SA, p, saturation_fraction), p)


def CT_freezing_poly(SA: Values, p: Values, saturation_fraction: Values) -> Values:
    lowering = 1e-3 * (2.4 - 0.014289763856964 * SA) * (1 + 0.057000649899720 * (1 - SA / SSO))
    return _fitted_CT()(np.sqrt(SA / 100), p / P_SCALE) - saturation_fraction * lowering


def t_freezing_poly(SA: Values, p: Values, saturation_fraction: Values) -> Values:
    return t_from_CT(SA, CT_freezing_poly(SA, p, saturation_fraction), p)
