"""Enthalpy, and derivatives of the equation of state."""

from collections.abc import Iterator
from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise import calculus
from xteos.catalog.pointwise.density import DIVERGES_IN_FRESH_WATER, RHO, SPECVOL
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity
from xteos.kernels.algebra.jet import Wrt
from xteos.kernels.buoyancy import derivatives, enthalpy


def _derivatives(of: Quantity, each: tuple[Wrt, ...]) -> tuple[Quantity, ...]:
    return tuple(calculus.derivative(of, wrt) for wrt in each)


def _wrt_enthalpy(of: Quantity, in_SA_alone: str, *others: str) -> tuple[Quantity, ...]:
    (first,) = calculus.derivatives(of, in_SA_alone, suffix="_wrt_h")
    return replace(first, long_name=f"{first.long_name} at constant enthalpy"), *calculus.derivatives(of, *others)


_V = replace(SPECVOL, name="v")
_ENTHALPY = replace(ARGUMENTS["h"], name="enthalpy")
_H_FIRST = calculus.derivatives(ARGUMENTS["h"], "SA", "CT")
_H_SECOND = calculus.derivatives(ARGUMENTS["h"], "SA SA", "SA CT", "CT CT")
_U = Quantity("u", "specific internal energy", "J kg-1")
_PER_PA = "Derivatives in pressure are per Pa, not per dbar."
_SECOND = f"{_PER_PA} {DIVERGES_IN_FRESH_WATER}"
_SA_SA = f"The second derivative in SA differs from that of gsw 3.6.23, which is in error. {DIVERGES_IN_FRESH_WATER}"


def _of(name: str, of: Quantity, noun: str) -> Iterator[Function]:
    for kernel, summary, outputs, notes in (
        ("first_derivatives", "Derivatives", _derivatives(of, derivatives.FIRST), _PER_PA),
        ("second_derivatives", "Second derivatives", _derivatives(of, derivatives.SECOND), _SECOND),
        ("first_derivatives_wrt_enthalpy", "Derivatives", _wrt_enthalpy(of, "SA", "h"), ""),
        ("second_derivatives_wrt_enthalpy", "Second derivatives", _wrt_enthalpy(of, "SA SA", "SA h", "h h"), _SA_SA),
    ):
        by = "SA and enthalpy" if kernel.endswith("enthalpy") else "SA, CT and pressure"
        yield Function(getattr(derivatives, f"{name}_{kernel}"), f"{summary} of {noun} in {by}.", outputs, notes=notes)


FUNCTIONS = (
    Function(enthalpy.enthalpy, "Specific enthalpy.", _ENTHALPY),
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
        enthalpy.enthalpy_second_derivatives, "Second derivatives of enthalpy in SA and CT.", _H_SECOND, notes=_SA_SA
    ),
    Function(
        enthalpy.internal_energy_first_derivatives,
        "Derivatives of internal energy in SA, CT and pressure.",
        _derivatives(_U, derivatives.FIRST),
        notes=_PER_PA,
    ),
    Function(
        enthalpy.internal_energy_second_derivatives,
        "Second derivatives of internal energy in SA, CT and pressure.",
        _derivatives(_U, derivatives.SECOND),
        notes=_SECOND,
    ),
    *_of("rho", RHO, "density"),
    *_of("specvol", _V, "specific volume"),
)
