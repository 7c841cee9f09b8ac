"""Enthalpy, and derivatives of the equation of state."""

from dataclasses import replace

from xteos.catalog import calculus
from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.density import DIVERGES_IN_FRESH_WATER, RHO, SPECVOL
from xteos.catalog.records import Function, Quantity
from xteos.kernels import derivatives, enthalpy
from xteos.kernels.jet import Wrt


def _derivatives(of: Quantity, each: tuple[Wrt, ...]) -> tuple[Quantity, ...]:
    return tuple(calculus.derivative(of, wrt) for wrt in each)


def _wrt_enthalpy(of: Quantity, in_SA_alone: str, *others: str) -> tuple[Quantity, ...]:
    (first,) = calculus.derivatives(of, in_SA_alone, suffix="_wrt_h")
    return replace(first, long_name=f"{first.long_name} at constant enthalpy"), *calculus.derivatives(of, *others)


_V = replace(SPECVOL, name="v")
_ENTHALPY = replace(ARGUMENTS["h"], name="enthalpy")
_H_FIRST = calculus.derivatives(ARGUMENTS["h"], "SA", "CT")
_H_SECOND = calculus.derivatives(ARGUMENTS["h"], "SA SA", "SA CT", "CT CT")
_PER_PA = "Derivatives in pressure are per Pa, not per dbar."
_SA_SA = f"The second derivative in SA differs from that of gsw 3.6.23, which is in error. {DIVERGES_IN_FRESH_WATER}"

FUNCTIONS = (
    Function(enthalpy.enthalpy, "Specific enthalpy.", _ENTHALPY),
    Function(enthalpy.enthalpy_CT_exact, 'Enthalpy from the Gibbs function: `enthalpy` with `eos="exact"`.', _ENTHALPY),
    Function(
        enthalpy.dynamic_enthalpy,
        "Enthalpy less potential enthalpy: the integral of specific volume from the surface (Young 2010).",
        Quantity("dynamic_enthalpy", "dynamic enthalpy", "J kg-1"),
    ),
    Function(
        enthalpy.enthalpy_diff,
        "Enthalpy at `p_deep` less enthalpy at `p_shallow`, for the same SA and CT.",
        Quantity("enthalpy_diff", "difference of specific enthalpy between two pressures", "J kg-1"),
    ),
    Function(
        enthalpy.internal_energy,
        "Specific internal energy.",
        Quantity("internal_energy", "specific internal energy", "J kg-1"),
    ),
    Function(enthalpy.enthalpy_first_derivatives, "Derivatives of enthalpy in SA and CT.", _H_FIRST),
    Function(
        enthalpy.enthalpy_first_derivatives_CT_exact, '`enthalpy_first_derivatives` with `eos="exact"`.', _H_FIRST
    ),
    Function(
        enthalpy.enthalpy_second_derivatives, "Second derivatives of enthalpy in SA and CT.", _H_SECOND, notes=_SA_SA
    ),
    Function(
        enthalpy.enthalpy_second_derivatives_CT_exact,
        '`enthalpy_second_derivatives` with `eos="exact"`.',
        _H_SECOND,
        notes="The second derivative in SA diverges at SA = 0, and is NaN there.",
    ),
    Function(
        derivatives.rho_first_derivatives,
        "Derivatives of density in SA, CT and pressure.",
        _derivatives(RHO, derivatives.FIRST),
        notes=_PER_PA,
    ),
    Function(
        derivatives.rho_second_derivatives,
        "Second derivatives of density in SA, CT and pressure.",
        _derivatives(RHO, derivatives.SECOND),
        notes=f"{_PER_PA} {DIVERGES_IN_FRESH_WATER}",
    ),
    Function(
        derivatives.rho_first_derivatives_wrt_enthalpy,
        "Derivatives of density in SA and enthalpy.",
        _wrt_enthalpy(RHO, "SA", "h"),
    ),
    Function(
        derivatives.rho_second_derivatives_wrt_enthalpy,
        "Second derivatives of density in SA and enthalpy.",
        _wrt_enthalpy(RHO, "SA SA", "SA h", "h h"),
        notes=_SA_SA,
    ),
    Function(
        derivatives.specvol_first_derivatives,
        "Derivatives of specific volume in SA, CT and pressure.",
        _derivatives(_V, derivatives.FIRST),
        notes=_PER_PA,
    ),
    Function(
        derivatives.specvol_second_derivatives,
        "Second derivatives of specific volume in SA, CT and pressure.",
        _derivatives(_V, derivatives.SECOND),
        notes=f"{_PER_PA} {DIVERGES_IN_FRESH_WATER}",
    ),
    Function(
        derivatives.specvol_first_derivatives_wrt_enthalpy,
        "Derivatives of specific volume in SA and enthalpy.",
        _wrt_enthalpy(_V, "SA", "h"),
    ),
    Function(
        derivatives.specvol_second_derivatives_wrt_enthalpy,
        "Second derivatives of specific volume in SA and enthalpy.",
        _wrt_enthalpy(_V, "SA SA", "SA h", "h h"),
        notes=_SA_SA,
    ),
)
