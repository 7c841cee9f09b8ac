"""Specific entropy, its inverses and its derivatives (IOC et al. 2010, section 2.10 and appendix A.12)."""

from xteos.kernels.algebra.series import series_of, solve
from xteos.kernels.constants import CP0, T0
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import T_SCALE, gibbs_energy, root_salinity, specific_entropy
from xteos.kernels.thermodynamics.temperature import (
    CT_from_pt,
    pt_and_derivatives,
    pt_from_CT,
    t_from_pt0,
    varying_entropy,
)


def entropy_from_t(SA: Values, t: Values, p: Values) -> Values:
    return specific_entropy()(SA, t, p)


def entropy_from_pt(SA: Values, pt: Values) -> Values:
    return specific_entropy().at_surface(SA, pt)


def entropy_from_CT(SA: Values, CT: Values) -> Values:
    return entropy_from_pt(SA, pt_from_CT(SA, CT))


def entropy_part(SA: Values, t: Values, p: Values) -> Values:
    return varying_entropy()(SA, t, p)


def entropy_part_zerop(SA: Values, pt0: Values) -> Values:
    return varying_entropy().at_surface(SA, pt0)


def pt_from_entropy(SA: Values, entropy: Values) -> Values:
    varying = entropy - entropy_from_pt(SA, 0.0)
    series = series_of(varying_entropy().at_surface.regular, root_salinity(SA), 0.0)
    # With a constant heat capacity, 1 + pt/T0 would be the exponential of this.
    exponent = varying / CP0
    return T_SCALE * solve(series, varying, exponent * (1 + exponent / 2) * (T0 / T_SCALE))


def CT_from_entropy(SA: Values, entropy: Values) -> Values:
    return CT_from_pt(SA, pt_from_entropy(SA, entropy))


def t_from_entropy(SA: Values, entropy: Values, p: Values) -> Values:
    return t_from_pt0(SA, pt_from_entropy(SA, entropy), p)


def entropy_first_derivatives(SA: Values, CT: Values) -> tuple[Values, Values]:
    pt = pt_from_CT(SA, CT)
    coldness = 1 / (T0 + pt)
    return -gibbs_energy().d_SA.at_surface(SA, pt) * coldness, CP0 * coldness


def entropy_second_derivatives(SA: Values, CT: Values) -> tuple[Values, Values, Values]:
    pt, pt_SA, pt_CT = pt_and_derivatives(SA, CT)
    g, coldness = gibbs_energy().at_surface, 1 / (T0 + pt)
    eta_CT_pt = -CP0 * coldness**2
    # By the symmetry of second derivatives ∂η_SA/∂pt = η_SA_CT/pt_CT, which needs no logarithm.
    eta_SA_SA = -g.d_SA.d_SA(SA, pt) * coldness + eta_CT_pt * pt_SA**2 / pt_CT
    return eta_SA_SA, eta_CT_pt * pt_SA, eta_CT_pt * pt_CT
