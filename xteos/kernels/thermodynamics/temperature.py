"""In-situ, potential and Conservative Temperature (IOC et al. 2010, sections 3.1 to 3.3), and their derivatives."""

from functools import cache

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.algebra.series import series_of, solve
from xteos.kernels.constants import CP0, T0, T68_PER_T90
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import (
    P_SCALE,
    T_SCALE,
    Potential,
    gibbs_energy,
    root_salinity,
    scaled,
    specific_enthalpy,
    specific_entropy,
)


@cache
def varying_entropy() -> Potential:
    """Entropy less its terms in salinity alone, which an adiabatic displacement leaves as they are."""
    terms = specific_entropy().regular.terms
    return Potential(Polynomial(((j, i, k), c) for (j, i, k), c in terms if j or k), Polynomial(()))


@cache
def _conservative() -> Potential:
    """CT as a function of SA and potential temperature."""
    return specific_enthalpy().at_surface * (1 / CP0)


def _along_adiabat(start: Potential, end: Potential, SA: Values, t: Values, p: Values, p_end: Values) -> Values:
    y, x, z = scaled(SA, t, p)
    return T_SCALE * solve(series_of(end.regular, x, p_end / P_SCALE), start.regular(y, x, z), y)


def t90_from_t68(t68: Values) -> Values:
    return t68 / T68_PER_T90


def t90_from_t48(t48: Values) -> Values:
    return t90_from_t68(t48 - 4.4e-6 * t48 * (100 - t48))


def pot_enthalpy_from_pt(SA: Values, pt: Values) -> Values:
    return specific_enthalpy().at_surface(SA, pt)


def pt_from_t(SA: Values, t: Values, p: Values, p_ref: Values) -> Values:
    return _along_adiabat(varying_entropy(), varying_entropy(), SA, t, p, p_ref)


def pt0_from_t(SA: Values, t: Values, p: Values) -> Values:
    return _along_adiabat(varying_entropy(), varying_entropy().at_surface, SA, t, p, 0.0)


def t_from_pt0(SA: Values, pt0: Values, p: Values) -> Values:
    return _along_adiabat(varying_entropy().at_surface, varying_entropy(), SA, pt0, 0.0, p)


def CT_from_pt(SA: Values, pt: Values) -> Values:
    return _conservative()(SA, pt)


def pt_from_CT(SA: Values, CT: Values) -> Values:
    return T_SCALE * solve(series_of(_conservative().regular, root_salinity(SA), 0.0), CT, CT / T_SCALE)


def CT_from_t(SA: Values, t: Values, p: Values) -> Values:
    return CT_from_pt(SA, pt0_from_t(SA, t, p))


def t_from_CT(SA: Values, CT: Values, p: Values) -> Values:
    return t_from_pt0(SA, pt_from_CT(SA, CT), p)


def CT_first_derivatives(SA: Values, pt: Values) -> tuple[Values, Values]:
    CT = _conservative()
    return CT.d_SA(SA, pt), CT.d_t(SA, pt)


def CT_second_derivatives(SA: Values, pt: Values) -> tuple[Values, Values, Values]:
    CT = _conservative()
    return CT.d_SA.d_SA(SA, pt), CT.d_SA.d_t(SA, pt), CT.d_t.d_t(SA, pt)


def pt_and_derivatives(SA: Values, CT: Values) -> tuple[Values, Values, Values]:
    """Potential temperature, and its derivatives by SA and by CT."""
    pt = pt_from_CT(SA, CT)
    CT_SA, CT_pt = CT_first_derivatives(SA, pt)
    pt_CT = 1 / CT_pt
    return pt, -CT_SA * pt_CT, pt_CT


def pt_first_derivatives(SA: Values, CT: Values) -> tuple[Values, Values]:
    return pt_and_derivatives(SA, CT)[1:]


def pt_second_derivatives(SA: Values, CT: Values) -> tuple[Values, Values, Values]:
    pt, pt_SA, pt_CT = pt_and_derivatives(SA, CT)
    CT_SA_SA, CT_SA_pt, CT_pt_pt = CT_second_derivatives(SA, pt)
    return (
        -(CT_SA_SA + (2 * CT_SA_pt + CT_pt_pt * pt_SA) * pt_SA) * pt_CT,
        -(CT_SA_pt + CT_pt_pt * pt_SA) * pt_CT**2,
        -CT_pt_pt * pt_CT**3,
    )


def CT_first_derivatives_wrt_t_exact(SA: Values, t: Values, p: Values) -> tuple[Values, Values, Values]:
    # From cp0 dCT = (T0 + pt) dη + μ(SA, pt, 0) dSA, in which the logarithms cancel.
    pt = pt0_from_t(SA, t, p)
    entropy, potential = specific_entropy(), gibbs_energy().d_SA.at_surface.without_logarithm
    CT_per_entropy = (T0 + pt) / CP0
    return (
        potential(SA, pt) / CP0 + CT_per_entropy * entropy.d_SA.without_logarithm(SA, t, p),
        CT_per_entropy * entropy.d_t(SA, t, p),
        CT_per_entropy * entropy.d_P(SA, t, p),
    )
