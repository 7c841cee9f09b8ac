"""The record of a quantity, and the quantities that a dataset can supply, which are also results."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias, get_args

from xteos.engine import limits
from xteos.engine.limits import FINITE, Limits

Temperature: TypeAlias = Literal["on_scale", "difference"]


@dataclass(frozen=True)
class Quantity:
    """Something that a function takes or gives."""

    name: str
    long_name: str
    units: str  # as UDUNITS spells them
    standard_name: str | None = None
    temperature: Temperature | None = None  # CF's units_metadata, wherever units hold one
    limits: Limits = FINITE  # what it may be as an input
    role: str | None = None  # what the accessor supplies for it as an input; None is never looked up
    accessor_default: float | None = None  # what a method takes where gsw's function has no default
    reference_pressure: float | None = None  # dbar, for an output that is referenced to a fixed pressure
    potential: Quantity | None = None  # what the output is called when a scalar `p=` moves the water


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

Kind: TypeAlias = Literal["salinity", "temperature", "vertical", "lon", "lat"]
# Where several of a kind are present, the first is taken.
ROLES_OF_KIND: dict[Kind, tuple[str, ...]] = {
    "salinity": ("SA", "SP", "SR", "Sstar", "C"),
    "temperature": ("CT", "t", "pt"),
    "vertical": ("p", "depth", "z"),
    "lon": ("lon",),
    "lat": ("lat",),
}
TRACERS: tuple[Kind, ...] = ("salinity", "temperature")
KIND_OF_ROLE = {role: kind for kind, roles in ROLES_OF_KIND.items() for role in roles}


def described_by(name: object, attrs: Mapping[str, Any]) -> Quantity:
    """Any variable that is only moved or interpolated, and so keeps its description and units."""
    said = {key: str(attrs.get(key, "")) for key in ("long_name", "units", "standard_name", "units_metadata")}
    temperature = next((kind for kind in get_args(Temperature) if kind in said["units_metadata"]), None)
    return Quantity(
        str(name), said["long_name"] or str(name), said["units"], said["standard_name"] or None, temperature
    )
