"""Density, specific volume, and the coefficients that describe how they change."""

import numpy as np

from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.equations_of_state.state import State
from xteos.kernels.primitives import Values


def specvol(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return EQUATIONS_OF_STATE[eos](SA, CT, p).v()


def rho(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return EQUATIONS_OF_STATE[eos](SA, CT, p).rho()


def specvol_anom(SA: Values, CT: Values, p: Values, SA_ref: Values, CT_ref: Values, *, eos: str = "75-term") -> Values:
    return specvol(SA, CT, p, eos=eos) - specvol(SA_ref, CT_ref, p, eos=eos)


def specvol_diff(SA: Values, CT: Values, p_shallow: Values, p_deep: Values, *, eos: str = "75-term") -> Values:
    return specvol(SA, CT, p_deep, eos=eos) - specvol(SA, CT, p_shallow, eos=eos)


def specvol_anom_standard(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return specvol(SA, CT, p, eos=eos) - EQUATIONS_OF_STATE[eos].standard_v(p)


def sigma0(SA: Values, CT: Values, *, eos: str = "75-term") -> Values:
    return rho(SA, CT, 0.0, eos=eos) - 1000


def sigma1(SA: Values, CT: Values, *, eos: str = "75-term") -> Values:
    return rho(SA, CT, 1000.0, eos=eos) - 1000


def sigma2(SA: Values, CT: Values, *, eos: str = "75-term") -> Values:
    return rho(SA, CT, 2000.0, eos=eos) - 1000


def sigma3(SA: Values, CT: Values, *, eos: str = "75-term") -> Values:
    return rho(SA, CT, 3000.0, eos=eos) - 1000


def sigma4(SA: Values, CT: Values, *, eos: str = "75-term") -> Values:
    return rho(SA, CT, 4000.0, eos=eos) - 1000


def _alpha(state: State) -> Values:
    return state.v("CT") * state.rho()


def _beta(state: State) -> Values:
    return -state.v("SA") * state.rho()


def _alpha_on_beta(state: State) -> Values:
    return -state.v("CT") / state.v("SA")


def alpha(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return _alpha(EQUATIONS_OF_STATE[eos](SA, CT, p))


def beta(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return _beta(EQUATIONS_OF_STATE[eos](SA, CT, p))


def alpha_on_beta(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return _alpha_on_beta(EQUATIONS_OF_STATE[eos](SA, CT, p))


def rho_alpha_beta(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, Values, Values]:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return state.rho(), _alpha(state), _beta(state)


def specvol_alpha_beta(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, Values, Values]:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return state.v(), _alpha(state), _beta(state)


def kappa(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return -state.v("P") / state.v()


def sound_speed(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return state.v() / np.sqrt(-state.v("P"))


def cabbeling(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    """α_CT + 2 (α/β) α_SA − (α/β)² β_SA, in which the products of first derivatives cancel."""
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    v, ratio = state.v, _alpha_on_beta(state)
    return (v("CT", "CT") + ratio * (2 * v("SA", "CT") + ratio * v("SA", "SA"))) * state.rho()


def thermobaric(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    """β ∂(α/β)/∂P."""
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return (state.v("CT", "P") + _alpha_on_beta(state) * state.v("SA", "P")) * state.rho()


def isopycnal_slope_ratio(SA: Values, CT: Values, p: Values, p_ref: Values, *, eos: str = "75-term") -> Values:
    return alpha_on_beta(SA, CT, p, eos=eos) / alpha_on_beta(SA, CT, p_ref, eos=eos)
