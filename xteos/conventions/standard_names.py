"""What each of CF's standard names is read as."""

from typing import Any, Literal, NamedTuple, TypeAlias

from xteos.catalog.quantities import KIND_OF_ROLE, TRACERS, Kind

Level: TypeAlias = Literal["any", "surface", "floor"]


class Meaning(NamedTuple):
    """What a name says. `role` is None for a salinity or temperature of no stated kind."""

    kind: Kind
    role: str | None
    level: Level = "any"


def read_as(role: str, level: Any = "any") -> Meaning:
    """The meaning of a role, or of "salinity" or "temperature" alone."""
    kind = KIND_OF_ROLE.get(role) or next(kind for kind in TRACERS if kind == role)
    return Meaning(kind, role if role in KIND_OF_ROLE else None, level)


SEA_PRESSURE = "sea_water_pressure_due_to_sea_water"

STANDARD_NAMES = {
    "sea_water_absolute_salinity": read_as("SA"),
    "sea_water_practical_salinity": read_as("SP"),
    "sea_water_practical_salinity_at_sea_floor": read_as("SP", "floor"),
    "sea_water_cox_salinity": read_as("SP"),
    "sea_water_knudsen_salinity": read_as("SP"),
    "sea_water_salinity": read_as("salinity"),
    "sea_surface_salinity": read_as("salinity", "surface"),
    "sea_water_salinity_at_sea_floor": read_as("salinity", "floor"),
    "sea_water_reference_salinity": read_as("SR"),
    "sea_water_preformed_salinity": read_as("Sstar"),
    "sea_water_electrical_conductivity": read_as("C"),
    "sea_water_conservative_temperature": read_as("CT"),
    "sea_water_temperature": read_as("t"),
    "sea_water_temperature_at_sea_floor": read_as("t", "floor"),
    "sea_surface_temperature": read_as("temperature", "surface"),
    "sea_surface_foundation_temperature": read_as("temperature", "surface"),
    "sea_surface_subskin_temperature": read_as("temperature", "surface"),
    "sea_surface_skin_temperature": read_as("temperature", "surface"),
    "sea_water_potential_temperature": read_as("pt"),
    "sea_water_potential_temperature_at_sea_floor": read_as("pt", "floor"),
    SEA_PRESSURE: read_as("p"),
    "sea_water_pressure": read_as("p"),
    "sea_water_pressure_at_sea_floor": read_as("p", "floor"),
    "depth": read_as("depth"),
    "depth_below_geoid": read_as("depth"),
    "sea_floor_depth": read_as("depth", "floor"),
    "sea_floor_depth_below_geoid": read_as("depth", "floor"),
    "sea_floor_depth_below_mean_sea_level": read_as("depth", "floor"),
    "sea_floor_depth_below_sea_surface": read_as("depth", "floor"),
    "height": read_as("z"),
    "altitude": read_as("z"),
    "height_above_mean_sea_level": read_as("z"),
    "height_above_geopotential_datum": read_as("z"),
    "longitude": read_as("lon"),
    "latitude": read_as("lat"),
}
