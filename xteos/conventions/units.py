"""The units that each input may have. Knowing the quantity settles `C`, `db` and `ppt`, which parsers misread."""

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from xteos.catalog.quantities import ROLES, Quantity
from xteos.kernels.constants import PA_PER_DBAR, T0
from xteos.text import NUMBER, powers, text


class Unit(NamedTuple):
    """Spellings, separated by commas, of a unit in which TEOS-10's value is `value * scale + offset`."""

    spellings: str
    scale: float = 1.0
    offset: float = 0.0


GRAMS_PER_KILOGRAM = Unit("g/kg, gram/kilogram, grams salt per kilogram seawater")
_RADIAN = Unit("radian, rad", 180 / math.pi)

# The first spelling in each table is TEOS-10's.
UNITS = {
    "salinity": (
        Unit("1, 1e-3, psu, PSS-78, PSS-1978, PSS, practical salinity unit, practical salinity scale, PSU (PSS-78)"),
        Unit("ppt, ppth, parts per thousand, per mil, per mille, ‰, o/oo, dimensionless, unitless, none, -"),
        Unit("Dmnless, 1/1000, practical salinity scale 78, practical salinity scale 1978"),
        GRAMS_PER_KILOGRAM,
        Unit("kg/kg, g/g, kilogram/kilogram, gram/gram, msu, msu (g/g)", 1e3),
    ),
    "conductivity": (
        Unit("mS/cm, millisiemens/centimeter, millisiemens/cm, mmho/cm, millimho/centimeter, dS/m"),
        Unit("S/m, siemens/meter, siemens/m, mho/m, mho/meter", 10),
        Unit("uS/cm, microsiemens/centimeter, microsiemens/cm, umho/cm", 1e-3),
        Unit("mS/m, millisiemens/meter", 1e-2),
        Unit("S/cm, siemens/centimeter", 1e3),
        Unit("ratio, conductivity ratio", 42.914),  # to seawater of SP 35 at 15 °C
    ),
    "temperature": (
        Unit("degC, oC, Celsius, Celcius, Celsius_scale, centigrade, ITS-90, IPTS-68"),
        Unit("K, kelvin", 1, -T0),
        Unit("degF, Fahrenheit", 5 / 9, -32 * 5 / 9),
    ),
    "pressure": (
        Unit("dbar, decibar, db"),
        Unit("bar", 10),
        Unit("Pa, pascal, N m-2, N/m2", 1 / PA_PER_DBAR),
        Unit("hPa, hectopascal, mbar, millibar", 1e2 / PA_PER_DBAR),
        Unit("kPa, kilopascal", 1e3 / PA_PER_DBAR),
        Unit("MPa, megapascal", 1e6 / PA_PER_DBAR),
        Unit("psi, psig, pounds per square inch", 6894.757293168 / PA_PER_DBAR),
    ),
    "length": (
        Unit("m, meter"),
        Unit("cm, centimeter", 1e-2),
        Unit("mm, millimeter", 1e-3),
        Unit("km, kilometer", 1e3),
        Unit("ft, foot, feet", 0.3048),
        Unit("fathom", 1.8288),
    ),
    "area": (
        Unit("m2, m^2, m**2, meter2, meter^2, square meter"),
        Unit("cm2, cm^2, centimeter^2", 1e-4),
        Unit("km2, km^2", 1e6),
    ),
    "heat flux": (Unit("W m-2, W/m2, W/m^2, W m^-2, watt/m^2, watt meter-2, Watts meter-2"),),
    "mass flux": (
        Unit("kg m-2 s-1, kg/m2/s, kg/m^2/s, kg m^-2 s^-1, kg/(m^2 s), kg s-1 m-2, (kg/m^3)*(m/sec)"),
        Unit("g m-2 s-1, g/m2/s, g/m^2/s, 1e-3/m2/s", 1e-3),
        Unit("m s-1, m/s, meter second-1", 1e3),  # of fresh water
        Unit("mm/day, mm d-1, mm day-1", 1 / 86_400),
    ),
    "longitude": (
        Unit("degrees_east, degrees_E, degrees, arc_degree"),
        Unit("degrees_west, degrees_W", -1),
        _RADIAN,
    ),
    "latitude": (
        Unit("degrees_north, degrees_N, degrees, arc_degree"),
        Unit("degrees_south, degrees_S", -1),
        _RADIAN,
    ),
}
# A role and units that are read as TEOS-10's, with a warning that they may be these.
UNCLEAR_UNITS = {("C", ""): "S/m", ("SA", "1"): "kg/kg", ("SA", "dimensionless"): "kg/kg"}
NO_UNITS = ("nounits", "no units", "no_units", "n/a", "na", "unknown", "?", "??")  # these state nothing
_TABLE_OF_UNITS = {
    "g kg-1": "salinity",
    "mS cm-1": "conductivity",
    "degree_Celsius": "temperature",
    "dbar": "pressure",
    "m": "length",
    "m2": "area",
    "degree_east": "longitude",
    "degree_north": "latitude",
}
_SYMBOLS = {
    **{"kilogram": "kg", "gram": "g", "meter": "m", "second": "s", "sec": "s", "joule": "j", "pascal": "pa"},
    **{"kelvin": "k", "degc": "k", "dimensionless": "1", "none": "1", "unitless": "1"},
}
_ABBREVIATIONS = {"meter": "m", "centimeter": "cm", "kilogram": "kg", "gram": "g"}
_STATED_UNITS = (r"[(\[](.*?)[)\]]", r",([^,()\[\]]+)[)\]]?$", r"(?i)\bin (.+)$", r"^(?:c|cond)\d(\w+/\w+)$")
_TEMPERATURE_SCALE = re.compile(r"ip?ts[-_ ]*(?:19)?(?:90|68)", re.IGNORECASE)


def table_of(quantity: Quantity) -> str | None:
    """The table that converts to this quantity's units, if there is one."""
    if quantity.role == "SP":
        return "salinity"
    return None if quantity.temperature == "difference" else _TABLE_OF_UNITS.get(quantity.units)


def table_for(role: str) -> str:
    """The table of units for a role."""
    return table_of(ROLES[role]) or ""


def usual(table: str) -> str:
    """TEOS-10's unit."""
    return UNITS[table][0].spellings.split(",")[0]


@lru_cache(maxsize=1024)
def lookup(table: str, spelling: str) -> Unit | None:
    """The unit that a spelling stands for, or None if it is not in the table."""
    if table == "temperature" and _key(unscaled := _TEMPERATURE_SCALE.sub("", spelling)):
        spelling = unscaled
    if unit := _index(table).get(_key(spelling)):
        return unit
    # A gloss may follow, as in "decibar=10000 pascals" and "psu (PSS-78)". One that names another unit must agree.
    if (glossed := re.fullmatch(r"([^=(]+?)\s*(?:=(.+)|\((.+)\))", spelling)) and (unit := lookup(table, glossed[1])):
        gloss = lookup(table, (glossed[2] or glossed[3]).strip())
        return unit if gloss and math.isclose(gloss.scale, unit.scale) and gloss.offset == unit.offset else None
    multiple = re.fullmatch(rf"({NUMBER})[\s*]+(.+)", spelling)  # such as "10000.0 Pa"
    if (
        multiple
        and table != "temperature"
        and float(multiple[1]) > 0
        and (unit := _index(table).get(_key(multiple[2])))
    ):
        # On salinity, "1e-3 psu" says the same thing twice.
        is_repeat = table == "salinity" and unit.scale == 1
        return None if is_repeat else Unit(spelling, unit.scale * float(multiple[1]))
    return None


def within(table: str, label: str) -> str:
    """The units that a label states, as "Pressure [bar]", "depth in feet" and "c0S/m" do, or else nothing."""
    stated = (part.strip() for pattern in _STATED_UNITS for part in re.findall(pattern, label))
    return next((part for part in stated if lookup(table, part)), "")


def split_name(table: str, name: str) -> tuple[str, str]:
    """A name such as "temp_degF" or "cond_mS_cm" without the units that end it, and those, if any."""
    parts = re.split(r"[_ ]+", re.sub(r"^((?:c|cond)\d)(?=[mu]?S)", r"\1_", name))
    for start in range(1, len(parts)):
        for spelling in (" ".join(parts[start:]), "/".join(parts[start:])):
            # The w of lon_w is a grid's, and the 1 of salinity_1 a sensor's.
            is_plain = not spelling[:1].isdigit() and (len(spelling) > 1 or table not in ("longitude", "latitude"))
            if spelling and is_plain and lookup(table, spelling):
                return "_".join(parts[:start]), spelling
    return name, ""


def agrees(units: object, quantity: Quantity) -> bool:
    """Whether stated units, in any spelling, are the quantity's own. Blank ones are."""
    spelling, table = spelled(units), table_of(quantity)
    if not spelling:
        return True
    if table:
        unit = lookup(table, spelling)
        return unit is not None and math.isclose(unit.scale, 1) and unit.offset == 0
    return _powers(spelling) == _powers(quantity.units)


def spelled(units: object) -> str:
    """A `units` attribute, or a pint unit, as text."""
    return format(units, "D") if hasattr(units, "dimensionality") else text(units)


def _powers(spelling: str) -> dict[str, int]:
    """The power of each symbol, so that kg/m3, kg m-3 and kilogram / meter ** 3 are equal."""
    found = powers(_plain(spelling), lambda name: _SYMBOLS.get(name, _SYMBOLS.get(name.removesuffix("s"), name)))
    return {symbol: power for symbol, power in found.items() if power}


def names_direction(table: str, spelling: str) -> bool:
    """Whether units such as degrees_north say, as CF has it, that a variable is this table's coordinate."""
    return _key(spelling) in (("east", "e") if table == "longitude" else ("north", "n")) and "deg" in spelling.lower()


@cache
def _index(table: str) -> dict[str, Unit]:
    return {_key(spelling): unit for unit in UNITS[table] for spelling in unit.spellings.split(", ")}


@lru_cache(maxsize=1024)
def _key(spelling: str) -> str:
    """A spelling without its case, punctuation, plurals and "degree". A slash at the end stands for each division."""
    plain = _plain(spelling)
    try:
        return format(float(re.sub(r"^10(?:\^|\*\*)?-", "1e-", plain)), ".6g")
    except ValueError:
        pass
    if plain == "-":
        return plain
    plain = re.sub(r"(?<![a-z])(?:decimal )?deg(?:rees?|s\b)?", " ", plain)
    plain, divisions = re.subn(r"/|\bper\b|-1(?!\d)", " ", plain)
    tokens = re.findall(r"[^\W\d_]+|\d+|[‰%]", plain)
    singular = (token.removesuffix("s") if len(token) > 3 else token for token in tokens)
    return "".join(_ABBREVIATIONS.get(token, token) for token in singular) + "/" * divisions


def _plain(spelling: str) -> str:
    plain = unicodedata.normalize("NFKC", spelling.replace("º", "°")).lower().strip()
    return plain.replace("−", "-").replace("μ", "u").replace("metre", "meter").replace("_", " ")
