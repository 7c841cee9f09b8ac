"""What the water-column functions take and give."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, Literal

from xteos.catalog.arguments import ARGUMENTS, pressure
from xteos.catalog.quantities import DEPTH, LAT, LON, P
from xteos.catalog.records import Quantity
from xteos.engine.limits import Limits

_TEMPERATURES: tuple[Literal["on_scale", "difference"], ...] = ("on_scale", "difference")

P_REF = ARGUMENTS["p_ref"]
P_I = replace(P, name="p_i", role=None)
DELTA_P = Quantity("delta_p", "layer thickness in pressure", P.units, limits=replace(P.limits, what="a layer", low=0))
THICKNESS = Quantity("thickness", "cell thickness", "m", limits=replace(DEPTH.limits, what="a cell", low=0))
OPEN_FRACTION = Quantity("open_fraction", "open fraction of the cell", "1", limits=Limits("an open fraction", 0, 10))
TOP = replace(DEPTH, name="top", role=None, limits=replace(DEPTH.limits, low=0))
BOTTOM = replace(TOP, name="bottom")
REFERENCE_DEPTH = replace(TOP, name="reference_depth")

P_MID = replace(P, name="p_mid", long_name="sea pressure between levels")
# These lie on the tracers' levels. With a standard name they could be read back as the water's own pressure.
P_LAYER = pressure("p_layer", "sea pressure at the middle of the layer")
P_PAIR = pressure("p_pair", "sea pressure at which two stations are compared")
MID_LON = replace(LON, name="mid_lon", long_name="longitude between stations")
MID_LAT = replace(LAT, name="mid_lat", long_name="latitude between stations")
_ANOMALY = Limits("a density anomaly", -50, 150, "kg m-3", ((950, 1150, "a density, not less 1000 kg m-3"),))
SIGMA = Quantity("sigma", "potential density anomaly", "kg m-3", "sea_water_sigma_theta", limits=_ANOMALY)

N_SQUARED = Quantity(
    "Nsquared", "square of the buoyancy frequency", "s-2", "square_of_brunt_vaisala_frequency_in_sea_water"
)
TURNER_ANGLE = Quantity("Tu", "Turner angle", "degree")
STABILITY_RATIO = Quantity("Rsubrho", "stability ratio", "1")
IPV_RATIO = Quantity("IPV_vs_fNsquared_ratio", "ratio of isopycnal potential vorticity to f times N squared", "1")

DYNAMIC_HEIGHT = ARGUMENTS["geo_strf_dyn_height"]
LAYER_DYNAMIC_HEIGHT = Quantity("geo_strf_dyn_height_pc", "dynamic height anomaly of uniform layers", "m2 s-2")
STERIC_HEIGHT = Quantity("geo_strf_steric_height", "steric height anomaly", "m")
STREAMFUNCTION = Quantity("geo_strf", "geostrophic streamfunction", DYNAMIC_HEIGHT.units)
VELOCITY = Quantity("geostrophic_velocity", "geostrophic velocity, positive to the left of the section", "m s-1")
DISTANCE = Quantity("distance", "distance between stations", "m")

HEAT_CONTENT = Quantity(
    "heat_content",
    "heat content",
    "J m-2",
    "integral_wrt_depth_of_sea_water_conservative_temperature_expressed_as_heat_content",
)
MIXED_LAYER_DEPTH = {
    variable: Quantity("mixed_layer_depth", "mixed layer depth", "m", f"ocean_mixed_layer_thickness_defined_by_{name}")
    for variable, name in (("sigma0", "sigma_theta"), ("CT", "temperature"))
}


def described_by(name: object, attrs: Mapping[str, Any]) -> Quantity:
    """Any variable that is only moved or interpolated, and so keeps its description and units."""
    said = {key: str(attrs.get(key, "")) for key in ("long_name", "units", "standard_name", "units_metadata")}
    temperature = next((kind for kind in _TEMPERATURES if kind in said["units_metadata"]), None)
    return Quantity(
        str(name), said["long_name"] or str(name), said["units"], said["standard_name"] or None, temperature
    )
