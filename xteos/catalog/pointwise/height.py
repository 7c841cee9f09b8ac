"""Height, pressure and gravity."""

from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import DEPTH, P, Quantity, Z
from xteos.engine.limits import Limits
from xteos.kernels.buoyancy import height

# Wide enough for a trench full of fresh water, and narrow enough to catch most fill values.
_GEOPOTENTIALS = {
    name: replace(ARGUMENTS[name], limits=Limits("a geopotential anomaly", -5000, 5000, "m²/s²"))
    for name in ("geo_strf_dyn_height", "sea_surface_geopotential")
}
_STANDARD_OCEAN = (
    "The column is taken to be at 35.16504 g/kg and 0 °C, unless `geo_strf_dyn_height`, referenced to 0 dbar, says how "
    "it differs. That is worth up to 4 m at 5000 dbar."
)

FUNCTIONS = (
    Function(height.z_from_p, "Height from sea pressure; negative in the ocean.", Z, _GEOPOTENTIALS, _STANDARD_OCEAN),
    Function(
        height.p_from_z, "Sea pressure from height, which is negative in the ocean.", P, _GEOPOTENTIALS, _STANDARD_OCEAN
    ),
    Function(
        height.grav, "Acceleration of gravity in the ocean.", Quantity("grav", "gravitational acceleration", "m s-2")
    ),
    Function(height.f, "Coriolis parameter.", Quantity("f", "Coriolis parameter", "s-1", "coriolis_parameter")),
    Function(
        height.specvol_SSO_0,
        "Specific volume of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial.",
        Quantity("specvol_SSO_0", "specific volume at Standard Ocean Salinity and 0 degC", "m3 kg-1"),
    ),
    Function(
        height.enthalpy_SSO_0,
        "Enthalpy of water at 35.16504 g/kg and 0 °C, by the 75-term polynomial.",
        Quantity("enthalpy_SSO_0", "specific enthalpy at Standard Ocean Salinity and 0 degC", "J kg-1"),
    ),
    Function(height.depth_from_z, "Depth, positive downwards, from height.", DEPTH),
    Function(height.z_from_depth, "Height, positive upwards, from depth.", Z),
    Function(
        height.Abs_Pressure_from_p,
        "Absolute pressure in Pa, with one standard atmosphere.",
        ARGUMENTS["Absolute_Pressure"],
    ),
    Function(height.p_from_Abs_Pressure, "Sea pressure from absolute pressure in Pa.", P),
)
