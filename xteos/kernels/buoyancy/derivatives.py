"""Derivatives of density and specific volume, at constant CT or at constant enthalpy."""

from xteos.kernels.algebra.jet import Jet, Wrt
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values

FIRST: tuple[Wrt, ...] = (("SA",), ("CT",), ("P",))
SECOND: tuple[Wrt, ...] = (("SA", "SA"), ("SA", "CT"), ("CT", "CT"), ("SA", "P"), ("CT", "P"))


def _first_wrt_enthalpy(q: Jet, h: Jet) -> tuple[Values, Values]:
    q_h = q("CT") / h("CT")
    return q("SA") - q_h * h("SA"), q_h


def _second_wrt_enthalpy(q: Jet, h: Jet) -> tuple[Values, Values, Values]:
    CT_h = 1 / h("CT")
    CT_SA = -h("SA") * CT_h
    # Taking q_h h from q accounts for the second derivatives of CT(SA, h).
    rest = q - h * (q("CT") * CT_h)
    mixed = rest("SA", "CT") + rest("CT", "CT") * CT_SA
    return rest("SA", "SA") + (rest("SA", "CT") + mixed) * CT_SA, mixed * CT_h, rest("CT", "CT") * CT_h**2


def rho_first_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    rho = EQUATIONS_OF_STATE[eos](SA, CT, p).rho
    return tuple(rho(*wrt) for wrt in FIRST)


def rho_second_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    rho = EQUATIONS_OF_STATE[eos](SA, CT, p).rho
    return tuple(rho(*wrt) for wrt in SECOND)


def rho_first_derivatives_wrt_enthalpy(
    SA: Values, CT: Values, p: Values, *, eos: str = "75-term"
) -> tuple[Values, ...]:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return _first_wrt_enthalpy(state.rho, state.h)


def rho_second_derivatives_wrt_enthalpy(
    SA: Values, CT: Values, p: Values, *, eos: str = "75-term"
) -> tuple[Values, ...]:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return _second_wrt_enthalpy(state.rho, state.h)


def specvol_first_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    v = EQUATIONS_OF_STATE[eos](SA, CT, p).v
    return tuple(v(*wrt) for wrt in FIRST)


def specvol_second_derivatives(SA: Values, CT: Values, p: Values, *, eos: str = "75-term") -> tuple[Values, ...]:
    v = EQUATIONS_OF_STATE[eos](SA, CT, p).v
    return tuple(v(*wrt) for wrt in SECOND)


def specvol_first_derivatives_wrt_enthalpy(
    SA: Values, CT: Values, p: Values, *, eos: str = "75-term"
) -> tuple[Values, ...]:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return _first_wrt_enthalpy(state.v, state.h)


def specvol_second_derivatives_wrt_enthalpy(
    SA: Values, CT: Values, p: Values, *, eos: str = "75-term"
) -> tuple[Values, ...]:
    state = EQUATIONS_OF_STATE[eos](SA, CT, p)
    return _second_wrt_enthalpy(state.v, state.h)
