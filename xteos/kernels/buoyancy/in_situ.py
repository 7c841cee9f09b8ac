"""The Gibbs function's buoyancy at in-situ temperature, where it involves potential or Conservative Temperature."""

import numpy as np

from xteos.kernels.buoyancy.density import alpha, alpha_on_beta, beta, specvol
from xteos.kernels.buoyancy.inverses import CT_from_rho, CT_maxdensity
from xteos.kernels.composition.salinity import SR_from_SP
from xteos.kernels.constants import CP0, SSO
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.exact import enthalpy_t_exact, rho_t_exact, specvol_t_exact
from xteos.kernels.thermodynamics.gibbs import gibbs_energy
from xteos.kernels.thermodynamics.temperature import (
    CT_first_derivatives,
    CT_from_t,
    pt0_from_t,
    pt_first_derivatives,
    t_from_CT,
)

_SALTIEST = 120.0  # g/kg


def alpha_wrt_CT_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return alpha(SA, CT_from_t(SA, t, p), p, eos="exact")


def beta_const_CT_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return beta(SA, CT_from_t(SA, t, p), p, eos="exact")


def alpha_wrt_pt_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return alpha_wrt_CT_t_exact(SA, t, p) * CT_first_derivatives(SA, pt0_from_t(SA, t, p))[1]


def beta_const_pt_t_exact(SA: Values, t: Values, p: Values) -> Values:
    CT_SA = CT_first_derivatives(SA, pt0_from_t(SA, t, p))[0]
    return beta_const_CT_t_exact(SA, t, p) - alpha_wrt_CT_t_exact(SA, t, p) * CT_SA


def dynamic_enthalpy_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return enthalpy_t_exact(SA, t, p) - CP0 * CT_from_t(SA, t, p)


def specvol_anom_t_exact(SA: Values, t: Values, p: Values) -> Values:
    return specvol_t_exact(SA, t, p) - specvol(SSO, 0.0, p, eos="exact")


def sigma0_pt0_exact(SA: Values, pt0: Values) -> Values:
    return rho_t_exact(SA, pt0, 0.0) - 1000


def SA_from_rho_t_exact(rho: Values, t: Values, p: Values) -> Values:
    v, wanted, SA = gibbs_energy().d_P, 1 / rho, SSO
    for _ in range(7):
        SA = np.minimum(np.maximum(SA - (v(SA, t, p) - wanted) / v.d_SA(SA, t, p), 0.0), _SALTIEST)
    return np.where(abs(v(SA, t, p) - wanted) < 1e-17, SA, np.nan)


def deltaSA_from_rho_t_exact(rho: Values, SP: Values, t: Values, p: Values) -> Values:
    return SA_from_rho_t_exact(rho, t, p) - SR_from_SP(SP)


def t_from_rho_exact(rho: Values, SA: Values, p: Values) -> tuple[Values, ...]:
    return tuple(t_from_CT(SA, CT, p) for CT in CT_from_rho(rho, SA, p, eos="exact"))


def t_maxdensity_exact(SA: Values, p: Values) -> Values:
    return t_from_CT(SA, CT_maxdensity(SA, p, eos="exact"), p)


def ntp_pt_vs_CT_ratio(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    pt_SA, pt_CT = pt_first_derivatives(SA, CT)
    return pt_CT + alpha_on_beta(SA, CT, p, eos=eos) * pt_SA
