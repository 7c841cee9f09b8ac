"""The quantities that a dataset can supply, which are also results."""

from xteos.catalog.records import Quantity
from xteos.engine import limits


def salinity(name: str, long_name: str, units: str, standard_name: str | None, role: str | None = None) -> Quantity:
    """A salinity, on any scale."""
    return Quantity(name, long_name, units, standard_name, limits=limits.SALINITY, role=role)


def temperature(name: str, long_name: str, standard_name: str | None = None, role: str | None = None) -> Quantity:
    """A temperature of seawater."""
    return Quantity(name, long_name, "degree_Celsius", standard_name, "on_scale", limits.TEMPERATURE, role)


SA = salinity("SA", "Absolute Salinity", "g kg-1", "sea_water_absolute_salinity", "SA")
SP = salinity("SP", "Practical Salinity", "1", "sea_water_practical_salinity", "SP")
SR = salinity("SR", "Reference Salinity", "g kg-1", "sea_water_reference_salinity", "SR")
SSTAR = salinity("Sstar", "Preformed Salinity", "g kg-1", "sea_water_preformed_salinity", "Sstar")
C = Quantity("C", "conductivity", "mS cm-1", "sea_water_electrical_conductivity", limits=limits.CONDUCTIVITY, role="C")
CT = temperature("CT", "Conservative Temperature", "sea_water_conservative_temperature", "CT")
PT = temperature("pt", "potential temperature", "sea_water_potential_temperature", "pt")
T = temperature("t", "in-situ temperature", "sea_water_temperature", "t")
P = Quantity("p", "sea pressure", "dbar", "sea_water_pressure_due_to_sea_water", limits=limits.PRESSURE, role="p")
Z = Quantity("z", "height above the sea surface", "m", "height", limits=limits.HEIGHT, role="z")
DEPTH = Quantity("depth", "depth below the sea surface", "m", "depth", limits=limits.DEPTH, role="depth")
LON = Quantity("lon", "longitude", "degree_east", "longitude", limits=limits.LONGITUDE, role="lon")
LAT = Quantity("lat", "latitude", "degree_north", "latitude", limits=limits.LATITUDE, role="lat")

ROLES = {quantity.name: quantity for quantity in (SA, SP, SR, SSTAR, C, CT, PT, T, P, Z, DEPTH, LON, LAT)}
