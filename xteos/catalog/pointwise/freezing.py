"""Freezing and melting."""

from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS, pressure
from xteos.catalog.pointwise.calculus import derivatives
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import CT, SA, Quantity, salinity, temperature
from xteos.kernels.served import ServedByGsw
from xteos.kernels.thermodynamics import freezing

_CT_FREEZING = temperature("CT_freezing", "Conservative Temperature at freezing")
_T_FREEZING = temperature("t_freezing", "in-situ freezing temperature", "freezing_temperature_of_sea_water")
_SA_FREEZING = salinity("SA_freezing", "Absolute Salinity at freezing", SA.units, None)
_ICE_ENTHALPY = Quantity("pot_enthalpy_ice_freezing", "potential enthalpy of ice at the freezing point", "J kg-1")
_FINAL = (
    salinity("SA_final", "Absolute Salinity at equilibrium", SA.units, None),
    temperature("CT_final", "Conservative Temperature at equilibrium"),
    replace(ARGUMENTS["w_Ih"], name="w_Ih_final", long_name="mass fraction of ice at equilibrium"),
)
_CHILLED = (
    salinity("SA_freeze", "Absolute Salinity once melting has cooled the water to freezing", SA.units, None),
    temperature("CT_freeze", "Conservative Temperature once melting has cooled the water to freezing"),
)
_SA_PER_CT = "ratio of the changes in Absolute Salinity and Conservative Temperature"
_MELTING_RATIO = Quantity("melting_SA_CT_ratio", f"{_SA_PER_CT} on melting", "g kg-1 K-1", temperature="difference")
_FRAZIL_RATIOS = (
    replace(_MELTING_RATIO, name="dSA_dCT_frazil", long_name=f"{_SA_PER_CT} as frazil forms"),
    *(
        replace(ratio, name=f"d{of.name}_dP_frazil", long_name=f"{ratio.long_name} as frazil forms")
        for of in (SA, CT)
        for ratio in derivatives(of, "P")
    ),
)


def _served(name: str, arguments: str, summary: str, outputs: Quantity | tuple[Quantity, ...]) -> Function:
    return Function(ServedByGsw(name, arguments), summary, outputs)


def _with_poly(name: str, arguments: str, summary: str, outputs: Quantity | tuple[Quantity, ...]) -> list[Function]:
    """A function that gsw serves, and its twin built on polynomial fits."""
    return [
        _served(name, arguments, summary, outputs),
        _served(f"{name}_poly", arguments, f"`{name}` by polynomial fits.", outputs),
    ]


FUNCTIONS = (
    Function(freezing.CT_freezing, "The Conservative Temperature at which seawater freezes.", _CT_FREEZING),
    Function(freezing.CT_freezing_poly, "`CT_freezing` by a polynomial fit, good to 1 mK in the ocean.", _CT_FREEZING),
    Function(freezing.t_freezing, "The in-situ temperature at which seawater freezes.", _T_FREEZING),
    Function(freezing.t_freezing_poly, "`t_freezing` by a polynomial fit, good to 1 mK in the ocean.", _T_FREEZING),
    *_with_poly(
        "CT_freezing_first_derivatives",
        "SA p saturation_fraction",
        "The derivatives of `CT_freezing`.",
        derivatives(_CT_FREEZING, "SA", "P"),
    ),
    *_with_poly(
        "t_freezing_first_derivatives",
        "SA p saturation_fraction",
        "The derivatives of `t_freezing`.",
        derivatives(_T_FREEZING, "SA", "P"),
    ),
    *_with_poly(
        "SA_freezing_from_CT", "CT p saturation_fraction", "The SA at which water of this CT freezes.", _SA_FREEZING
    ),
    *_with_poly(
        "SA_freezing_from_t", "t p saturation_fraction", "The SA at which water of this t freezes.", _SA_FREEZING
    ),
    _served(
        "pressure_freezing_CT",
        "SA CT saturation_fraction",
        "The sea pressure at which seawater freezes.",
        pressure("pressure_freezing", "sea pressure at freezing"),
    ),
    *_with_poly(
        "pot_enthalpy_ice_freezing",
        "SA p",
        "The potential enthalpy of ice at seawater's freezing point.",
        _ICE_ENTHALPY,
    ),
    *_with_poly(
        "pot_enthalpy_ice_freezing_first_derivatives",
        "SA p",
        "The derivatives of `pot_enthalpy_ice_freezing`.",
        derivatives(_ICE_ENTHALPY, "SA", "P"),
    ),
    _served(
        "latentheat_melting",
        "SA p",
        "Latent heat of ice that melts into seawater.",
        Quantity("latentheat_melting", "latent heat of melting", "J kg-1"),
    ),
    *_with_poly("melting_ice_SA_CT_ratio", "SA CT p t_Ih", "dSA/dCT as a little ice melts.", _MELTING_RATIO),
    *_with_poly(
        "melting_ice_equilibrium_SA_CT_ratio",
        "SA p",
        "dSA/dCT as a little ice melts, with water and ice at the freezing point.",
        _MELTING_RATIO,
    ),
    *_with_poly(
        "melting_seaice_SA_CT_ratio", "SA CT p SA_seaice t_seaice", "dSA/dCT as a little sea ice melts.", _MELTING_RATIO
    ),
    *_with_poly(
        "melting_seaice_equilibrium_SA_CT_ratio",
        "SA p",
        "dSA/dCT as a little sea ice melts, with water and ice at the freezing point.",
        _MELTING_RATIO,
    ),
    _served(
        "melting_ice_into_seawater",
        "SA CT p w_Ih t_Ih",
        "The water, and the ice that is left, after ice has melted into seawater.",
        _FINAL,
    ),
    _served(
        "melting_seaice_into_seawater",
        "SA CT p w_seaice SA_seaice t_seaice",
        "The water after sea ice has wholly melted into it.",
        _FINAL[:2],
    ),
    _served(
        "ice_fraction_to_freeze_seawater",
        "SA CT p t_Ih",
        "The water once melting ice has cooled it to freezing, and the share of ice that this takes.",
        (*_CHILLED, ARGUMENTS["w_Ih"]),
    ),
    _served(
        "seaice_fraction_to_freeze_seawater",
        "SA CT p SA_seaice t_seaice",
        "The water once melting sea ice has cooled it to freezing, and the share of sea ice that this takes.",
        (*_CHILLED, ARGUMENTS["w_seaice"]),
    ),
    _served(
        "frazil_properties",
        "SA_bulk h_bulk p",
        "The water and the share of ice in a mixture at equilibrium, from its enthalpy.",
        _FINAL,
    ),
    *_with_poly(
        "frazil_properties_potential",
        "SA_bulk h_pot_bulk p",
        "The water and the share of ice in a mixture at equilibrium, from its potential enthalpy.",
        _FINAL,
    ),
    *_with_poly(
        "frazil_ratios_adiabatic",
        "SA p w_Ih",
        "dSA/dCT, dSA/dP and dCT/dP as frazil forms or melts in water that moves adiabatically.",
        _FRAZIL_RATIOS,
    ),
)
