"""What the name of an argument means, in every function whose record does not say otherwise."""

from dataclasses import replace

from xteos.catalog.quantities import DEPTH, LAT, LON, PT, ROLES, SA, P, Quantity, salinity, temperature
from xteos.engine import limits
from xteos.engine.limits import Limits

_FRACTION = Limits("a mass fraction", 0, 1, causes=((1, 100, "a percentage"),))
# Water is often somewhat supersaturated.
_SATURATION = Limits("the saturation fraction of air", 0, 2, causes=((2, 200, "a percentage"),))
_CONDUCTIVITY_RATIO = Limits("the conductivity ratio", -0.02, 3, causes=((3, 500, "mS/cm"),), negative_is_zero=True)
ANOMALY = Limits("a density anomaly", -50, 150, "kg m-3", ((950, 1150, "a density, not less 1000 kg m-3"),))
_ENTROPY = Limits("the entropy of seawater", -400, 1400, "J/(kg K)")
_MIXTURE_ENTHALPY = Limits("the enthalpy of water and ice", -640_000, 550_000, "J/kg")
# From 0 K to 20 °C, beyond which gsw's inverse does not converge.
_ICE_ENTHALPY = Limits("the enthalpy of ice", -632_021, -290_000, "J/kg", ((-640, -290, "kJ/kg"),))


def pressure(name: str, long_name: str) -> Quantity:
    """A sea pressure other than the water's own."""
    return Quantity(name, long_name, P.units, limits=P.limits)


def ice_temperature(name: str, long_name: str) -> Quantity:
    """A temperature of ice, which no dataset of seawater supplies."""
    return replace(temperature(name, long_name), limits=limits.ICE_TEMPERATURE)


def mass_fraction(name: str, long_name: str) -> Quantity:
    """The share of a mixture's mass that is ice."""
    return Quantity(name, long_name, "1", limits=_FRACTION)


_OTHERS = (
    replace(PT, name="pt0"),
    temperature("t68", "in-situ temperature on IPTS-68"),
    temperature("t48", "in-situ temperature on IPTS-48"),
    salinity("SA_ref", "Absolute Salinity of the reference water", SA.units, None),
    temperature("CT_ref", "Conservative Temperature of the reference water"),
    Quantity("R", "conductivity ratio to SP 35 at 15 °C", "1", limits=replace(_CONDUCTIVITY_RATIO, high=12, causes=())),
    Quantity("Absolute_Pressure", "absolute pressure", "Pa", limits=Limits("absolute pressure", 0, 1.3e8, "Pa")),
    replace(P, name="pw", long_name="sea pressure of the pure water"),
    *(
        Quantity(f"sigma{n}", f"potential density anomaly at {1000 * n} dbar", "kg m-3", limits=ANOMALY)
        for n in range(3)
    ),
    *(Quantity(f"spiciness{n}", f"spiciness at {1000 * n} dbar", "kg m-3") for n in range(3)),
    Quantity("rho_ice", "density of ice", "kg m-3", limits=Limits("the density of ice", 850, 1000, "kg/m³")),
    Quantity(
        "specvol_ice", "specific volume of ice", "m3 kg-1", limits=Limits("the volume of ice", 1e-3, 1.2e-3, "m³/kg")
    ),
    salinity("SK", "Knudsen Salinity", "1e-3", "sea_water_knudsen_salinity"),
    Quantity("Rt", "conductivity ratio to SP 35 at the same temperature", "1", limits=_CONDUCTIVITY_RATIO),
    replace(pressure("p_ref", "reference sea pressure"), accessor_default=0),
    pressure("p_shallow", "upper sea pressure"),
    pressure("p_deep", "lower sea pressure"),
    Quantity(
        "saturation_fraction", "saturation fraction of dissolved air", "1", limits=_SATURATION, accessor_default=0
    ),
    Quantity("geo_strf_dyn_height", "dynamic height anomaly", "m2 s-2", accessor_default=0),
    Quantity("sea_surface_geopotential", "geopotential at zero sea pressure", "m2 s-2", accessor_default=0),
    Quantity("rho", "in-situ density", "kg m-3", "sea_water_density"),
    Quantity("h", "specific enthalpy", "J kg-1"),
    Quantity("entropy", "specific entropy", "J kg-1 K-1", temperature="difference", limits=_ENTROPY),
    ice_temperature("t_Ih", "in-situ temperature of ice"),
    ice_temperature("t_seaice", "in-situ temperature of sea ice"),
    ice_temperature("pt0_ice", "potential temperature of ice"),
    mass_fraction("w_Ih", "mass fraction of ice"),
    mass_fraction("w_seaice", "mass fraction of sea ice"),
    salinity("SA_seaice", "Absolute Salinity of sea ice", SA.units, None),
    salinity("SA_bulk", "Absolute Salinity of seawater and ice together", SA.units, None),
    Quantity("h_bulk", "specific enthalpy of seawater and ice together", "J kg-1", limits=_MIXTURE_ENTHALPY),
    Quantity("h_pot_bulk", "potential enthalpy of seawater and ice together", "J kg-1", limits=_MIXTURE_ENTHALPY),
    Quantity("pot_enthalpy_ice", "potential enthalpy of ice", "J kg-1", limits=_ICE_ENTHALPY),
)

ARGUMENTS: dict[str, Quantity] = ROLES | {quantity.name: quantity for quantity in _OTHERS}

# The coordinates of results that lie between levels or stations, or at other pressures.
P_I = replace(P, name="p_i", role=None)
P_MID = replace(P, name="p_mid", long_name="sea pressure between levels")
# These lie on the tracers' levels. With a standard name they could be read back as the water's own pressure.
P_LAYER = pressure("p_layer", "sea pressure at the middle of the layer")
P_PAIR = pressure("p_pair", "sea pressure at which two stations are compared")
MODE = Quantity("mode", "number of the baroclinic mode", "1")
MID_LON = replace(LON, name="mid_lon", long_name="longitude between stations")
MID_LAT = replace(LAT, name="mid_lat", long_name="latitude between stations")
# The inputs that describe a grid's cells.
THICKNESS = Quantity("thickness", "cell thickness", "m", limits=replace(DEPTH.limits, what="a cell", low=0))
OPEN_FRACTION = Quantity("open_fraction", "open fraction of the cell", "1", limits=Limits("an open fraction", 0, 10))
