"""Height, pressure and gravity."""

from xteos.catalog.quantities import P, Z
from xteos.catalog.records import Function, Quantity
from xteos.kernels import height

_STANDARD_OCEAN = (
    "The column is taken to be at 35.16504 g/kg and 0 °C, unless `geo_strf_dyn_height`, referenced to 0 dbar, says how "
    "it differs. That is worth up to 4 m at 5000 dbar."
)

FUNCTIONS = (
    Function(height.z_from_p, "Height from sea pressure; negative in the ocean.", Z, notes=_STANDARD_OCEAN),
    Function(height.p_from_z, "Sea pressure from height, which is negative in the ocean.", P, notes=_STANDARD_OCEAN),
    Function(
        height.grav,
        "Acceleration of gravity in the ocean.",
        Quantity("grav", "gravitational acceleration", "m s-2"),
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
)
