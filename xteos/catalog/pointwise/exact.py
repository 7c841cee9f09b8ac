"""The Gibbs function, and properties at in-situ temperature."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.calculus import derivative, derivatives
from xteos.catalog.pointwise.density import ALPHA, BETA, KAPPA, RHO, SIGMA0, SOUND_SPEED, SPECVOL
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity
from xteos.kernels.buoyancy import in_situ
from xteos.kernels.thermodynamics import exact, gibbs

_GIBBS = Quantity("gibbs", "specific Gibbs energy", "J kg-1")
_WATER_POTENTIAL = Quantity("chem_potential_water", "chemical potential of water in seawater", "J g-1")


def _gibbs(ns: int, nt: int, np: int) -> Quantity:
    gibbs.check_orders(ns=ns, nt=nt, np=np)
    return derivative(_GIBBS, ["SA"] * ns + ["t"] * nt + ["P"] * np)


def _property(kernel: Callable[..., Any], long_name: str, units: str, notes: str = "") -> Function:
    name, temperature = kernel.__name__.removesuffix("_t_exact"), "difference" if "K" in units else None
    return Function(kernel, f"The {long_name}.", Quantity(name, long_name, units, None, temperature), notes=notes)  # type: ignore[arg-type]


_DIVERGES = "It diverges at SA = 0, and is NaN there."
FUNCTIONS = (
    Function(
        gibbs.gibbs,
        "The Gibbs function of seawater, differentiated `ns` times by SA, `nt` times by t and `np` times by pressure.",
        _gibbs,
        notes="Pressure derivatives are per Pa. The orders add up to 2 at most. What diverges at SA = 0 is NaN there.",
    ),
    Function(
        exact.gibbs_pt0_pt0,
        "The second temperature derivative of the Gibbs function at 0 dbar.",
        derivative(_GIBBS, ["pt", "pt"]),
    ),
    Function(exact.rho_t_exact, "In-situ density.", replace(RHO, potential=None)),
    Function(
        exact.pot_rho_t_exact,
        "The density of water moved adiabatically to `p_ref`.",
        Quantity("pot_rho", "potential density", RHO.units, "sea_water_potential_density"),
    ),
    Function(exact.specvol_t_exact, "Specific volume.", replace(SPECVOL, potential=None)),
    Function(
        exact.alpha_wrt_t_exact,
        "Thermal expansion coefficient: the relative growth of volume with t.",
        Quantity(
            "alpha_wrt_t",
            "thermal expansion coefficient with respect to in-situ temperature",
            "K-1",
            temperature="difference",
        ),
    ),
    Function(
        exact.beta_const_t_exact,
        "Saline contraction coefficient: the relative growth of density with SA at constant t.",
        Quantity("beta_const_t", "saline contraction coefficient at constant in-situ temperature", "kg g-1"),
    ),
    Function(exact.kappa_t_exact, "Compressibility at constant entropy and salinity.", KAPPA),
    Function(exact.sound_speed_t_exact, "Speed of sound.", SOUND_SPEED),
    Function(exact.enthalpy_t_exact, "Specific enthalpy.", replace(ARGUMENTS["h"], name="enthalpy")),
    Function(
        exact.cp_t_exact,
        "Heat capacity at constant pressure.",
        Quantity(
            "cp", "specific isobaric heat capacity", "J kg-1 K-1", "specific_heat_capacity_of_sea_water", "difference"
        ),
    ),
    Function(
        exact.chem_potential_water_t_exact, "Chemical potential of water in seawater, per gram.", _WATER_POTENTIAL
    ),
    Function(
        exact.t_deriv_chem_potential_water_t_exact,
        "The temperature derivative of the chemical potential of water in seawater, per gram.",
        derivative(_WATER_POTENTIAL, ["t"]),
    ),
    Function(
        exact.dilution_coefficient_t_exact,
        "SA times the second derivative of the Gibbs function by SA.",
        Quantity("dilution_coefficient", "dilution coefficient", "J g-1"),
    ),
    _property(exact.Gibbs_energy_t_exact, "specific Gibbs energy", "J kg-1"),
    _property(exact.Helmholtz_energy_t_exact, "specific Helmholtz energy", "J kg-1"),
    _property(exact.internal_energy_t_exact, "specific internal energy", "J kg-1"),
    _property(in_situ.dynamic_enthalpy_t_exact, "dynamic enthalpy", "J kg-1"),
    _property(exact.isochoric_heat_cap_t_exact, "specific isochoric heat capacity", "J kg-1 K-1"),
    _property(exact.kappa_const_t_exact, "isothermal compressibility", "Pa-1"),
    _property(exact.chem_potential_relative_t_exact, "relative chemical potential of seawater", "J g-1", _DIVERGES),
    _property(exact.chem_potential_salt_t_exact, "chemical potential of salt in seawater", "J g-1", _DIVERGES),
    _property(exact.osmotic_coefficient_t_exact, "osmotic coefficient", "1"),
    _property(exact.osmotic_pressure_t_exact, "osmotic pressure", "dbar"),
    _property(
        in_situ.specvol_anom_t_exact, "specific volume anomaly", "m3 kg-1", "Against 35.16504 g/kg and a CT of 0."
    ),
    _property(in_situ.alpha_wrt_CT_t_exact, ALPHA.long_name, ALPHA.units),
    _property(
        in_situ.alpha_wrt_pt_t_exact, "thermal expansion coefficient with respect to potential temperature", "K-1"
    ),
    _property(in_situ.beta_const_CT_t_exact, BETA.long_name, BETA.units),
    _property(
        in_situ.beta_const_pt_t_exact, "saline contraction coefficient at constant potential temperature", BETA.units
    ),
    Function(in_situ.sigma0_pt0_exact, "`sigma0_CT_exact`, from potential temperature.", SIGMA0.outputs),
    Function(
        exact.enthalpy_first_derivatives_wrt_t_exact,
        "The derivatives of enthalpy in SA, t and pressure, the last per Pa.",
        derivatives(ARGUMENTS["h"], "SA", "t", "P", suffix="_wrt_t"),
    ),
)
