"""The record of a producer."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from xteos.conventions.flag_schemes import Scheme


@dataclass(frozen=True, eq=False)
class Producer:
    """Who writes files, and all that xteos knows of them.

    Names count in any file and in any case. They are separated by blanks; `?` stands for a character, `#` for a digit.
    Their key is a role, "salinity" or "temperature", followed by "surface" or "floor" if they lie there.
    """

    name: str
    pattern: str = ""  # identifies its files, in PRODUCER_ATTRIBUTES
    temperature: str | None = None  # the role of a temperature of no stated kind, in its files
    is_grid: bool = False
    variables: str = ""  # together, these identify its files too
    names: Mapping[str, str] = field(default_factory=dict)
    short_names: Mapping[str, str] = field(default_factory=dict)  # these count only with fitting units
    local_names: Mapping[str, str] = field(default_factory=dict)  # these count only in its own files
    usual_units: Mapping[str, str] = field(default_factory=dict)  # by name; they draw a warning where none are stated
    implied_units: Mapping[str, str] = field(default_factory=dict)  # by name; they hold where none are stated
    missing_value: float | None = None  # of variables with its names
    ipts68_names: str = ""  # a pattern for the words of the names that mean IPTS-68
    absolute_pressure: bool = False  # what its `sea_water_pressure` holds
    flags: Scheme | None = None  # the scheme of its flags that name none
    flag_names: str = ""  # {} stands for the name of the variable that is rated
    position_flags: str = ""
    shared_flags: Mapping[str, str] = field(default_factory=dict)  # by variable, the flags of others that rate it too
    wet_masks: Mapping[str, float] = field(default_factory=dict)  # by name or standard name: above this in water
    # Names that tell the profiles in a table of points apart. After a + come those that qualify one, where they exist.
    profile_keys: str = ""
    vertical_dimensions: str = ""
    mesh_dimensions: str = ""  # the horizontal one of an unstructured grid
    connectivities: str = ""  # tables of the columns at the ends of each edge, or at the corners of each face
    thicknesses: str = ""  # of cells, the likeliest to include partial cells first
    open_fractions: str = ""
    interface_heights: str = ""  # of layers that have no depths of their own
    ice_drafts: str = ""  # where terrain-following levels start below an ice shelf
    surface_heights: str = ""  # far below 0 beneath an ice shelf, where the layers start
    areas: str = ""
    volumes: str = ""
    cell_sides: Mapping[str, int] = field(default_factory=dict)  # two names whose product, to this power, is the area
    prefixes: str = ""  # a pattern for what it may put before any of its names
    attributes: str = ""  # any of these global attributes identifies its files too
    interfaces: str = ""  # of terrain-following levels, which seldom point to theirs
    formula_terms: Mapping[str, str] = field(default_factory=dict)  # of coordinates that are written without any
    terms_at_interfaces: Mapping[str, str] = field(default_factory=dict)
    term_names: Mapping[str, str] = field(default_factory=dict)  # its own names for the variables in those

    def is_named_in(self, prose: str) -> bool:
        return bool(self.pattern and prose and re.search(rf"\b(?:{self.pattern})(?![a-z])", prose, re.IGNORECASE))

    @property
    def is_model(self) -> bool:
        return self.is_grid and self.temperature != "t"


WET = 0.5  # packing leaves a mask only nearly 0 and 1
