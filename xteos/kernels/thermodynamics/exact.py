"""Properties of seawater at its in-situ temperature, straight from the Gibbs function (IOC et al. 2010, section 2)."""

from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.constants import ATOMIC_WEIGHT, GAS_CONSTANT, P0, PA_PER_DBAR, SAU, T0
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import Potential, X, gibbs_energy, specific_enthalpy, water_potential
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
    return adiabatic_lapse_rate_from_t(SA, t_from_CT(SA, CT, p), p)


def adiabatic_lapse_rate_from_t(SA: Values, t: Values, p: Values) -> Values:
    g = gibbs_energy()
    return -g.d_P.d_t(SA, t, p) / g.d_t.d_t(SA, t, p)


def Gibbs_energy_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return gibbs_energy()(SA, t, p)


def Helmholtz_energy_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return Gibbs_energy_t_exact(SA, t, p) - (P0 + PA_PER_DBAR * p) * specvol_t_exact(SA, t, p)


def internal_energy_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return enthalpy_t_exact(SA, t, p) - (P0 + PA_PER_DBAR * p) * specvol_t_exact(SA, t, p)


def enthalpy_first_derivatives_wrt_t_exact(SA: Values, t: Values, p: Values) -> tuple[Values, Values, Values]:
    h = specific_enthalpy()
    return h.d_SA(SA, t, p), h.d_t(SA, t, p), h.d_P(SA, t, p)


def isochoric_heat_cap_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return (T0 + t) * _stiffness(SA, t, p)[1] / gibbs_energy().d_P.d_P(SA, t, p)


def kappa_const_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return -gibbs_energy().d_P.d_P(SA, t, p) / specvol_t_exact(SA, t, p)


def chem_potential_relative_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return gibbs_energy().d_SA(SA, t, p)


def chem_potential_salt_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return chem_potential_relative_t_exact(SA, t, p) + chem_potential_water_t_exact(SA, t, p)


@cache
def _lowering_per_SA() -> Potential:
    """How far salt lowers the chemical potential of water, over SA, which stays finite in fresh water."""
    saline = Polynomial((powers, c) for powers, c in water_potential().regular.terms if powers[X])
    return Potential(saline, Polynomial(())).times_power(X, -2) * (-1 / SAU)


def osmotic_coefficient_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return _lowering_per_SA()(SA, t, p) * (1e-3 * ATOMIC_WEIGHT * (1000 - SA)) / (GAS_CONSTANT * (T0 + t))


def osmotic_pressure_t_exact(SA: Values, t: Values, pw: Values) -> Values:
    mu, excess = water_potential(), 0.0
    for _ in range(4):
        excess = excess - (mu(SA, t, pw + excess) - mu(0.0, t, pw)) / (PA_PER_DBAR * mu.d_P(SA, t, pw + excess))
    return excess
