"""One record for each producer, in `observations` or `models`; and here, what all of them say together."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

from xteos.catalog.quantities import TRACERS
from xteos.conventions.flag_schemes import SHARED_SCHEMES
from xteos.conventions.producers.common import COMMON
from xteos.conventions.producers.models import MODELS
from xteos.conventions.producers.observations import OBSERVERS
from xteos.conventions.producers.record import Producer
from xteos.conventions.standard_names import STANDARD_NAMES, Meaning, read_as

PRODUCERS = (COMMON, *OBSERVERS, *MODELS)


class Names(NamedTuple):
    """Variable names that mean one thing."""

    meaning: Meaning
    names: str
    is_model: bool = False
    needs_units: bool = False
    missing_value: float | None = None
    only_of: Producer | None = None

    @property
    def pattern(self) -> str:
        return self.names.lower().replace(" ", "|").replace("?", ".").replace("#", r"\d")


def _words(field: str) -> tuple[str, ...]:
    return tuple(word for producer in PRODUCERS for word in getattr(producer, field).split())


def _entries(field: str) -> dict[str, Any]:
    return {key: value for producer in PRODUCERS for key, value in getattr(producer, field).items()}


NAMES = tuple(
    Names(
        read_as(*key.split()),
        names,
        producer.is_model and read_as(*key.split()).kind in TRACERS,
        table is producer.short_names,
        producer.missing_value,
        producer if table is producer.local_names else None,
    )
    for producer in PRODUCERS
    for table in (producer.names, producer.short_names, producer.local_names)
    for key, names in table.items()
)
CUSTOMARY_UNITS = {name.lower(): units for name, units in _entries("usual_units").items()}
SCHEMES = {each.name: each for each in (*SHARED_SCHEMES, *(producer.flags for producer in PRODUCERS)) if each}
FLAG_NAMES, POSITION_FLAGS, SHARED_FLAGS = _words("flag_names"), _words("position_flags"), _entries("shared_flags")
# Of masks that fit equally well, one that follows the tide comes first, and CF's last.
WET_MASKS = dict(
    sorted(_entries("wet_masks").items(), key=lambda mask: ("wetdry" not in mask[0], mask[0] in COMMON.wet_masks))
)
VERTICAL_DIMENSIONS = {name.lower() for name in _words("vertical_dimensions")}
THICKNESSES, OPEN_FRACTIONS, INTERFACES = (
    sorted(_words("thicknesses"), key=lambda name: name.endswith("_1d")),
    _words("open_fractions"),
    _words("interfaces"),
)
USUAL_TERMS, OTHER_TERM_NAMES = _entries("formula_terms"), _entries("term_names")
IPTS68_NAMES = "|".join(_words("ipts68_names"))
MESH_DIMENSIONS = {name.lower() for name in _words("mesh_dimensions")}
CONNECTIVITIES = {name.lower() for name in _words("connectivities")}
AT_INTERFACES = _entries("terms_at_interfaces")
VOLUMES, SURFACE_HEIGHTS = _words("volumes"), _words("surface_heights")
AREAS, CELL_SIDES = _words("areas"), _entries("cell_sides")
INTERFACE_HEIGHTS, ICE_DRAFTS = _words("interface_heights"), _words("ice_drafts")
PREFIX = re.compile(f"^(?:{'|'.join(_words('prefixes'))})", re.IGNORECASE)
PROFILE_KEYS = [keys.lower().split("+") for keys in _words("profile_keys")]
IMPLIED_UNITS = {name.lower(): units for name, units in _entries("implied_units").items()}


@lru_cache(maxsize=4096)
def row_for(name: str) -> Names | None:
    """What a name in lower case means."""
    if row := next((row for row in NAMES if re.fullmatch(row.pattern, PREFIX.sub("", name))), None):
        return row
    meaning = STANDARD_NAMES.get(name) if "_" in name else None
    return meaning and Names(meaning, name)
