"""Enthalpy and internal energy as functions of Conservative Temperature."""

from xteos.kernels.buoyancy.derivatives import SECOND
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


def internal_energy_first_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    state, absolute = EQUATIONS_OF_STATE[eos](SA, CT, p), P0 + PA_PER_DBAR * p
    return (*(state.h(by) - absolute * state.v(by) for by in ("SA", "CT")), -absolute * state.v("P"))


def internal_energy_second_derivatives(
    SA: Values, CT: Values, p: Values, *, eos: str = "75-term"
) -> tuple[Values, ...]:
    state, absolute = EQUATIONS_OF_STATE[eos](SA, CT, p), P0 + PA_PER_DBAR * p
    # In pressure, enthalpy's derivative cancels that of the factor.
    return tuple((0.0 if "P" in by else state.h(*by)) - absolute * state.v(*by) for by in SECOND)
