"""The Gibbs function, and properties at in-situ temperature."""

from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.calculus import derivative
from xteos.catalog.pointwise.density import KAPPA, RHO, SOUND_SPEED, SPECVOL
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity
from xteos.kernels.thermodynamics import exact, gibbs

_GIBBS = Quantity("gibbs", "specific Gibbs energy", "J kg-1")
_WATER_POTENTIAL = Quantity("chem_potential_water", "chemical potential of water in seawater", "J g-1")


def _gibbs(ns: int, nt: int, np: int) -> Quantity:
    gibbs.check_orders(ns=ns, nt=nt, np=np)
    return derivative(_GIBBS, ["SA"] * ns + ["t"] * nt + ["P"] * np)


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
)
