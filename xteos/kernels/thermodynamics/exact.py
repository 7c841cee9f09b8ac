"""Properties of seawater at its in-situ temperature, straight from the Gibbs function (IOC et al. 2010, section 2)."""

import numpy as np

from xteos.kernels.constants import T0
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import gibbs_energy, specific_enthalpy, water_potential
from xteos.kernels.thermodynamics.temperature import pt_from_t, t_from_CT

_GRAMS_PER_KG = 1e3


def specvol_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return gibbs_energy().d_P(SA, t, p)


def rho_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return 1 / specvol_t_exact(SA, t, p)


def pot_rho_t_exact(SA: Values, t: Values, p: Values, p_ref: Values) -> Values:
    return rho_t_exact(SA, pt_from_t(SA, t, p, p_ref), p_ref)


def alpha_wrt_t_exact(SA: Values, t: Values, p: Values) -> Values:
    v = gibbs_energy().d_P
    return v.d_t(SA, t, p) / v(SA, t, p)


def beta_const_t_exact(SA: Values, t: Values, p: Values) -> Values:
    v = gibbs_energy().d_P
    return -v.d_SA(SA, t, p) / v(SA, t, p)


def _stiffness(SA: Values, t: Values, p: Values) -> tuple[Values, Values]:
    """The numerator and denominator of −∂P/∂v at constant entropy, apart so that callers divide once."""
    g = gibbs_energy()
    g_tt = g.d_t.d_t(SA, t, p)
    return g_tt, g.d_P.d_t(SA, t, p) ** 2 - g_tt * g.d_P.d_P(SA, t, p)


def kappa_t_exact(SA: Values, t: Values, p: Values) -> Values:
    numerator, denominator = _stiffness(SA, t, p)
    return denominator / (numerator * specvol_t_exact(SA, t, p))


def sound_speed_t_exact(SA: Values, t: Values, p: Values) -> Values:
    numerator, denominator = _stiffness(SA, t, p)
    return specvol_t_exact(SA, t, p) * np.sqrt(numerator / denominator)


def enthalpy_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return specific_enthalpy()(SA, t, p)


def cp_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return -(T0 + t) * gibbs_energy().d_t.d_t(SA, t, p)


def gibbs_pt0_pt0(SA: Values, pt0: Values) -> Values:
    return gibbs_energy().d_t.d_t.at_surface(SA, pt0)


def chem_potential_water_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return water_potential()(SA, t, p) / _GRAMS_PER_KG


def t_deriv_chem_potential_water_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return water_potential().d_t(SA, t, p) / _GRAMS_PER_KG


def dilution_coefficient_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return gibbs_energy().d_SA.d_SA.times_SA(SA, t, p)


def adiabatic_lapse_rate_from_CT(SA: Values, CT: Values, p: Values) -> Values:
    g, t = gibbs_energy(), t_from_CT(SA, CT, p)
    return -g.d_P.d_t(SA, t, p) / g.d_t.d_t(SA, t, p)
