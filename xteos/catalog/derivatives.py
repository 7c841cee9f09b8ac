"""Enthalpy, and derivatives of the equation of state."""

from collections import Counter

from xteos.catalog.density import DIVERGES_IN_FRESH_WATER, RHO, SPECVOL
from xteos.catalog.records import Function, Quantity
from xteos.kernels import derivatives, enthalpy

_ENTHALPY = Quantity("enthalpy", "specific enthalpy", "J kg-1")
_VARIABLES = {
    "SA": ("Absolute Salinity", {"g": 1, "kg": -1}),
    "CT": ("Conservative Temperature", {"K": 1}),
    "P": ("pressure", {"Pa": 1}),
    "h": ("enthalpy", {"J": 1, "kg": -1}),
}
_DIFFERENTIATED = {
    "rho": (RHO.long_name, {"kg": 1, "m": -3}),
    "v": (SPECVOL.long_name, {"m": 3, "kg": -1}),
    "h": (_ENTHALPY.long_name, _VARIABLES["h"][1]),
}


def _derivative(of: str, wrt: tuple[str, ...], at_constant_enthalpy: bool = False) -> Quantity:
    what, units = _DIFFERENTIATED[of]
    powers = Counter(units)
    for variable in wrt:
        powers.subtract(_VARIABLES[variable][1])
    ordered = sorted(powers.items(), key=lambda item: item[1] < 0)
    order = "derivative" if len(wrt) == 1 else "second derivative"
    variables = " and ".join(_VARIABLES[variable][0] for variable in dict.fromkeys(wrt))
    return Quantity(
        "_".join((of, *wrt)) + ("_wrt_h" if at_constant_enthalpy else ""),
        f"{order} of {what} with respect to {variables}" + (" at constant enthalpy" if at_constant_enthalpy else ""),
        " ".join(unit if power == 1 else f"{unit}{power}" for unit, power in ordered if power),
        temperature="difference" if "CT" in wrt else None,
    )


def _derivatives(of: str, *each: tuple[str, ...]) -> tuple[Quantity, ...]:
    return tuple(_derivative(of, wrt) for wrt in each)


def _first_wrt_enthalpy(of: str) -> tuple[Quantity, ...]:
    return _derivative(of, ("SA",), at_constant_enthalpy=True), _derivative(of, ("h",))


def _second_wrt_enthalpy(of: str) -> tuple[Quantity, ...]:
    return _derivative(of, ("SA", "SA"), at_constant_enthalpy=True), *_derivatives(of, ("SA", "h"), ("h", "h"))


_H_FIRST = _derivatives("h", ("SA",), ("CT",))
_H_SECOND = _derivatives("h", ("SA", "SA"), ("SA", "CT"), ("CT", "CT"))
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
        _derivatives("rho", *derivatives.FIRST),
        notes=_PER_PA,
    ),
    Function(
        derivatives.rho_second_derivatives,
        "Second derivatives of density in SA, CT and pressure.",
        _derivatives("rho", *derivatives.SECOND),
        notes=f"{_PER_PA} {DIVERGES_IN_FRESH_WATER}",
    ),
    Function(
        derivatives.rho_first_derivatives_wrt_enthalpy,
        "Derivatives of density in SA and enthalpy.",
        _first_wrt_enthalpy("rho"),
    ),
    Function(
        derivatives.rho_second_derivatives_wrt_enthalpy,
        "Second derivatives of density in SA and enthalpy.",
        _second_wrt_enthalpy("rho"),
        notes=_SA_SA,
    ),
    Function(
        derivatives.specvol_first_derivatives,
        "Derivatives of specific volume in SA, CT and pressure.",
        _derivatives("v", *derivatives.FIRST),
        notes=_PER_PA,
    ),
    Function(
        derivatives.specvol_second_derivatives,
        "Second derivatives of specific volume in SA, CT and pressure.",
        _derivatives("v", *derivatives.SECOND),
        notes=f"{_PER_PA} {DIVERGES_IN_FRESH_WATER}",
    ),
    Function(
        derivatives.specvol_first_derivatives_wrt_enthalpy,
        "Derivatives of specific volume in SA and enthalpy.",
        _first_wrt_enthalpy("v"),
    ),
    Function(
        derivatives.specvol_second_derivatives_wrt_enthalpy,
        "Second derivatives of specific volume in SA and enthalpy.",
        _second_wrt_enthalpy("v"),
        notes=_SA_SA,
    ),
)
