"""Enthalpy and internal energy as functions of Conservative Temperature."""

from xteos.kernels.constants import P0, PA_PER_DBAR
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values


def enthalpy(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return EQUATIONS_OF_STATE[eos](SA, CT, p).h()


def dynamic_enthalpy(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    return EQUATIONS_OF_STATE[eos](SA, CT, p).dynamic_h()


def enthalpy_diff(SA: Values, CT: Values, p_shallow: Values, p_deep: Values, *, eos: str = "75-term") -> Values:
    return dynamic_enthalpy(SA, CT, p_deep, eos=eos) - dynamic_enthalpy(SA, CT, p_shallow, eos=eos)


def internal_energy(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> Values:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return state.h() - (P0 + PA_PER_DBAR * p) * state.v()


def enthalpy_first_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    h = EQUATIONS_OF_STATE[eos](SA, CT, p).h
    return h("SA"), h("CT")


def enthalpy_second_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    h = EQUATIONS_OF_STATE[eos](SA, CT, p).h
    return h("SA", "SA"), h("SA", "CT"), h("CT", "CT")


def enthalpy_CT_exact(SA: Values, CT: Values, p: Values) -> Values:
    return enthalpy(SA, CT, p, eos="exact")


def enthalpy_first_derivatives_CT_exact(SA: Values, CT: Values, p: Values) -> tuple[Values, ...]:
    return enthalpy_first_derivatives(SA, CT, p, eos="exact")


def enthalpy_second_derivatives_CT_exact(SA: Values, CT: Values, p: Values) -> tuple[Values, ...]:
    return enthalpy_second_derivatives(SA, CT, p, eos="exact")
