"""Ice."""

from xteos.catalog.arguments import ARGUMENTS, ice_temperature
from xteos.catalog.pointwise.calculus import derivative
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity
from xteos.kernels.served import ServedByGsw
from xteos.kernels.thermodynamics import ice, ice_volume
from xteos.kernels.thermodynamics.gibbs import check_orders

_GIBBS = Quantity("gibbs_ice", "specific Gibbs energy of ice", "J kg-1")
_T, _PT0, _ENTHALPY = ARGUMENTS["t_Ih"], ARGUMENTS["pt0_ice"], ARGUMENTS["pot_enthalpy_ice"]
_OF_ICE = {"t": ice_temperature("t", _T.long_name), "pt0": ice_temperature("pt0", _PT0.long_name)}
_PART = "temperature derivative of the Gibbs energy of ice, less its constant term"
_WITHIN = "NaN where the ice would be warmer than 20 °C, or too cold to expand."
_FIT = "The fit holds from −100 °C to the melting point."


def _gibbs(nt: int, np: int) -> Quantity:
    check_orders(nt=nt, np=np)
    return derivative(_GIBBS, ["t"] * nt + ["P"] * np)


def _served(name: str, arguments: str, summary: str, output: Quantity, notes: str = "") -> Function:
    meanings = {argument: _OF_ICE[argument] for argument in arguments.split() if argument in _OF_ICE}
    return Function(ServedByGsw(name, arguments), summary, output, meanings, notes)


def _property(name: str, long_name: str, units: str, arguments: str = "t p") -> Function:
    output = Quantity(name, long_name, units, temperature="difference" if "K" in units else None)
    return _served(name, arguments, f"The {long_name}.", output)


FUNCTIONS = (
    Function(
        ice.gibbs_ice,
        "The Gibbs function of ice Ih, differentiated `nt` times by t and `np` times by pressure.",
        _gibbs,
        {"t": _OF_ICE["t"]},
        notes="Pressure derivatives are per Pa. The orders add up to 2 at most.",
    ),
    _property("gibbs_ice_part_t", _PART, "J kg-1 K-1"),
    _property("gibbs_ice_pt0", f"{_PART}, at 0 dbar", "J kg-1 K-1", "pt0"),
    _property(
        "gibbs_ice_pt0_pt0", "second temperature derivative of the Gibbs energy of ice at 0 dbar", "J kg-1 K-2", "pt0"
    ),
    _property("rho_ice", "density of ice", "kg m-3"),
    _property("specvol_ice", "specific volume of ice", "m3 kg-1"),
    _property("alpha_wrt_t_ice", "thermal expansion coefficient of ice", "K-1"),
    _property("kappa_ice", "isentropic compressibility of ice", "Pa-1"),
    _property("kappa_const_t_ice", "isothermal compressibility of ice", "Pa-1"),
    _property("pressure_coefficient_ice", "pressure coefficient of ice", "Pa K-1"),
    _property("sound_speed_ice", "speed of compression waves in ice", "m s-1"),
    _property("adiabatic_lapse_rate_ice", "adiabatic lapse rate of ice", "K Pa-1"),
    _property("cp_ice", "specific isobaric heat capacity of ice", "J kg-1 K-1"),
    _property("entropy_ice", "specific entropy of ice", "J kg-1 K-1"),
    _property("enthalpy_ice", "specific enthalpy of ice", "J kg-1"),
    _property("internal_energy_ice", "specific internal energy of ice", "J kg-1"),
    _property("Helmholtz_energy_ice", "specific Helmholtz energy of ice", "J kg-1"),
    _property("chem_potential_water_ice", "chemical potential of water in ice", "J kg-1"),
    _served("pt0_from_t_ice", "t p", "The temperature of ice moved adiabatically to 0 dbar.", _PT0),
    _served(
        "pt_from_t_ice",
        "t p p_ref",
        "The temperature of ice moved adiabatically to `p_ref`.",
        ice_temperature("pt_ice", "potential temperature of ice"),
    ),
    _served("t_from_pt0_ice", "pt0_ice p", "In-situ temperature of ice from its potential temperature.", _T),
    _served("pot_enthalpy_from_pt_ice", "pt0_ice", "Potential enthalpy of ice from potential temperature.", _ENTHALPY),
    _served("pot_enthalpy_from_pt_ice_poly", "pt0_ice", "`pot_enthalpy_from_pt_ice` by a polynomial.", _ENTHALPY, _FIT),
    _served("pt_from_pot_enthalpy_ice", "pot_enthalpy_ice", "Potential temperature of ice from its enthalpy.", _PT0),
    _served(
        "pt_from_pot_enthalpy_ice_poly", "pot_enthalpy_ice", "`pt_from_pot_enthalpy_ice` by a polynomial.", _PT0, _FIT
    ),
    Function(ice_volume.t_from_rho_ice, "In-situ temperature of ice from its density.", _T, notes=_WITHIN),
    Function(
        ice_volume.pot_enthalpy_from_specvol_ice,
        "Potential enthalpy of ice from its specific volume.",
        _ENTHALPY,
        notes=_WITHIN,
    ),
    Function(
        ice_volume.specvol_from_pot_enthalpy_ice,
        "Specific volume of ice from its potential enthalpy.",
        ARGUMENTS["specvol_ice"],
    ),
)
