"""What each variable's metadata says that it is."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache

from xteos.catalog.quantities import ROLES, ROLES_OF_KIND, TRACERS, Kind
from xteos.conventions import units, vocabulary
from xteos.conventions.attribute_names import CODE_ATTRIBUTES, INSTRUMENT_ATTRIBUTES, REFERENCE_ATTRIBUTES
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.conventions.producers import Names, row_for
from xteos.conventions.standard_names import STANDARD_NAMES, Level, Meaning
from xteos.conventions.units import table_for
from xteos.reading.geometry import terrain
from xteos.reading.metadata.cf_queries import custom_matches
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import first_words, has_words, numbers, quoted, text, using, words

ADJUSTED = "_adjusted"


class Strength(IntEnum):
    USING = 0
    CUSTOM_CRITERIA = 1
    STANDARD_NAME = 2
    LONG_NAME = 3
    NAME = 4


@dataclass(frozen=True, eq=False)
class Candidate:
    """A variable that could supply one kind of input."""

    field: Field
    kind: Kind
    role: str | None  # None for a temperature whose kind nothing states
    level: Level
    strength: Strength
    evidence: str
    assumptions: tuple[str, ...] = ()
    objection: str = ""  # why it cannot be taken unless `using` names it
    is_model: bool = False
    is_parametric: bool = False

    @property
    def label(self) -> str:
        return self.field.label

    @property
    def call(self) -> str:
        """The call that names it. `using` takes a direction as given, so this one must be right."""
        declared = (
            vocabulary.DIRECTIONS.get(self.field.text("positive").lower()) if self.role in ("depth", "z") else None
        )
        return using(declared or self.role or "t", self.field.name)


def standard_name(field: Field) -> str:
    return words(field.text("standard_name")).replace(" ", "_")


def adjusted_twin(field: Field, contents: Contents) -> Field | None:
    """The variable that holds the adjusted values of a raw one."""
    twin = contents.find(field.label + ADJUSTED)
    return twin if twin and twin.is_numeric and set(twin.dims) == set(field.dims) else None


def identify(field: Field, contents: Contents) -> Candidate | None:
    """What a variable could be, if anything."""
    found = _by_metadata(field, contents)
    key = contents.custom_names.get(field.label)
    return (_by_criteria(field, key, found, contents) if key else None) or found


def _by_criteria(field: Field, key: str, labelled: Candidate | None, contents: Contents) -> Candidate | None:
    """Criteria are often loose, and set for other libraries. A match that cannot be the quantity is ignored."""
    found = _candidate(field, STANDARD_NAMES[key], Strength.CUSTOM_CRITERIA, f"cf-xarray's custom_criteria, as {key}")
    found = found if found.role else _with_role(found, _named(field)[0], contents)
    is_unfit = field.units and not units.lookup(table_for(found.role or "t"), field.units)
    is_floor = labelled and labelled.level == "floor" != found.level
    if is_unfit or is_floor or _is_flags(field) or "flag_values" in field.attrs or objection_to(found, contents):
        return None
    stated = STANDARD_NAMES.get(standard_name(field))
    if not standard_name(field) or (stated and stated.kind == found.kind and stated.role in (None, found.role)):
        return found
    doubt = (
        f"{field.label} is read as {key}, by cf-xarray's custom_criteria, though its standard_name is "
        f"{field.text('standard_name')}. Say {found.call} to confirm that, or narrow the criteria."
    )
    return replace(found, assumptions=(*found.assumptions, doubt))


def _by_metadata(field: Field, contents: Contents) -> Candidate | None:
    if terrain.is_parametric(field):
        evidence = "terrain-following coordinate"
        return Candidate(field, "vertical", "depth", "any", Strength.STANDARD_NAME, evidence, is_parametric=True)
    if field.variable.dtype.kind in "mMb" or _is_flags(field):
        return None
    named, by_name = _named(field)
    named = None if named and named.only_of and named.only_of not in contents.producers else named
    found = _by_standard_name(field) or _by_weaker_evidence(field, named, by_name)
    if found is None:
        return None
    if named and named.meaning.kind == found.kind:
        found = replace(found, is_model=named.is_model)
    if found.kind in TRACERS:
        found = _with_role(found, named, contents)
    elif found.kind == "vertical":
        found = _with_level(found)
    return replace(found, objection=objection) if (objection := objection_to(found, contents)) else found


def _is_flags(field: Field) -> bool:
    return "flag_meanings" in field.attrs


def _candidate(field: Field, meaning: Meaning, strength: Strength, evidence: str) -> Candidate:
    return Candidate(field, meaning.kind, meaning.role, meaning.level, strength, evidence)


def _by_standard_name(field: Field) -> Candidate | None:
    name = standard_name(field)
    if meaning := STANDARD_NAMES.get(name):
        return _candidate(field, meaning, Strength.STANDARD_NAME, f"standard_name {name}")
    return None


def _by_weaker_evidence(field: Field, named: Names | None, by_name: str) -> Candidate | None:
    if SOURCES_ATTRIBUTE in field.attrs:
        return None  # xteos gives a standard name to every result that can be an input
    standard, long = field.text("standard_name"), field.text("long_name")
    direction = next((table for table in ("longitude", "latitude") if units.names_direction(table, field.units)), None)
    if direction:
        found = _candidate(field, STANDARD_NAMES[direction], Strength.STANDARD_NAME, f"units {field.units}")
        is_rotated = standard.lower().startswith("grid_") or has_words("rotated", field.description)
        return replace(found, objection="its pole is rotated") if is_rotated else found
    if meaning := _parse(standard):
        found = _candidate(field, meaning, Strength.LONG_NAME, f"standard_name {quoted(standard)}, not CF's")
    elif meaning := _parse(long):
        found = _candidate(field, meaning, Strength.LONG_NAME, f"long_name {quoted(long)}")
    elif named:
        found = _candidate(field, named.meaning, Strength.NAME, by_name)
    elif not long and re.search(r"[(\[]", field.label) and (meaning := _parse(field.label)):  # a table's heading
        found = _candidate(field, meaning, Strength.NAME, f"name {field.label}")
    elif on_axis := _by_axis(field):
        found = on_axis
    else:
        return None
    if "_" in standard and not _parse(standard):
        return replace(found, objection=f"its standard_name is {standard}")
    if field.dims == (field.name,) and found.kind in TRACERS:
        return replace(found, objection="it is a dimension")
    for phrase in (standard, long, field.label):
        if other := first_words(vocabulary.OTHER_THINGS, words(phrase)):
            return replace(found, objection=f"it is described as {quoted(other)}")
    return found


def _by_axis(field: Field) -> Candidate | None:
    """CF knows a vertical coordinate by its direction and units alone."""
    positive = field.text("positive").lower()
    is_axis = "Z" in (field.text("axis").upper(), field.text("cartesian_axis").upper()) or custom_matches([field], "Z")
    if not is_axis and not (positive and field.dims in ((), (field.name,))):
        return None
    evidence = f"{'axis Z' if is_axis else f'positive {positive}'} and units {field.units}"
    if units.lookup("pressure", field.units):
        return Candidate(field, "vertical", "p", "any", Strength.NAME, evidence)
    if units.lookup("length", field.units):
        return Candidate(field, "vertical", "z" if positive == "up" else "depth", "any", Strength.NAME, evidence)
    return None


@lru_cache(maxsize=4096)
def _parse(long_name: str) -> Meaning | None:
    """The meaning of a long name that names an input and nothing else."""
    if "_" in long_name and (meaning := STANDARD_NAMES.get(long_name.lower())):
        return meaning
    head = re.sub(r"\(.*?\)|\[.*?\]", " ", long_name).split(",")[0]
    said = re.split(rf"\b(?:{vocabulary.CLAUSE_WORDS})\b", words(head))[0].split()
    noun = next((word for word in said if word in vocabulary.NOUNS), None)
    if noun is None:
        return None
    meaning, qualifiers = vocabulary.NOUNS[noun]
    known = {noun, *qualifiers, *vocabulary.LEVEL_WORDS}
    if not all(word in known or re.fullmatch(vocabulary.FILLERS, word) for word in said):
        return None
    level = next((vocabulary.LEVEL_WORDS[word] for word in said if word in vocabulary.LEVEL_WORDS), meaning.level)
    if level == "surface" and meaning.kind == "vertical":
        return None
    return Meaning(meaning.kind, _qualified(noun, long_name) or meaning.role, level)


def _qualified(noun: str, long_name: str) -> str | None:
    said = words(long_name).split()
    return next((role for word, role in vocabulary.NOUNS[noun][1].items() if word in said), None)


def _named(field: Field) -> tuple[Names | None, str]:
    """The row for a variable's name, or for the code that an attribute gives it, and that evidence."""
    codes = [(field.text(key).rpartition(":")[2], key) for key in CODE_ATTRIBUTES if key in field.attrs]
    bare = dict.fromkeys(units.split_name(table, field.label)[0] for table in units.UNITS) if "_" in field.label else ()
    for name, origin in (*codes, (field.label, "name"), *((each, "name") for each in bare)):
        if row := row_for(name.strip().lower().replace(" ", "_").removesuffix(ADJUSTED)):
            role = row.meaning.role or ROLES_OF_KIND[row.meaning.kind][0]
            table = table_for(role)
            if origin == "name" and name not in (field.label, units.split_name(table, field.label)[0]):
                continue  # its ending is another quantity's unit
            if not row.needs_units or ((spelling := field.units_of(table)) and units.lookup(table, spelling)):
                return row, f"{origin} {name}"
    return None, ""


def _with_role(found: Candidate, named: Names | None, contents: Contents) -> Candidate:
    """Let weaker evidence say what stronger evidence leaves open, and report where the two disagree."""
    field, long = found.field, found.field.text("long_name")
    by_name = named.meaning if named and named.meaning.kind == found.kind else None
    if found.level == "any":
        levels = (meaning.level for meaning in (_parse(long), by_name) if meaning and meaning.level != "any")
        found = replace(found, level=next(levels, "any"))
    if found.role == "C":
        return found
    by_long_name = _qualified(found.kind, long)
    if found.role and found.strength < Strength.NAME:
        # gsw's results inherit their input's attributes, so a variable called SA may claim to be practical.
        other = by_long_name or (field.label if field.label in ("SA", "CT") and by_name else None)
        if other in (None, found.role, "SR"):
            return found
        doubt = (
            f"{field.label} is read as {ROLES[found.role].long_name}, by its {found.evidence}, though it is also "
            f"called {quoted(long if by_long_name else field.label)}. Say {using(found.role, field.name)} to confirm "
            f"that, or {using(str(other), field.name)}."
        )
        return replace(found, assumptions=(doubt,))
    if by_long_name and by_long_name != found.role:
        return replace(found, role=by_long_name, evidence=f"{found.evidence}; long_name {quoted(long)}")
    if found.role:
        return found
    if by_name and by_name.role:
        return replace(found, role=by_name.role, evidence=f"{found.evidence}; name {field.label}")
    return _practical(found) if found.kind == "salinity" else _by_producer(found, contents)


def _practical(found: Candidate) -> Candidate:
    field = found.field
    found = replace(found, role="SP", evidence=f"{found.evidence}; practical, as no kind is stated")
    spelling = field.units_of("salinity")
    if units.lookup("salinity", spelling) is not units.GRAMS_PER_KILOGRAM:
        return found
    doubt = (
        f"{field.label} is read as Practical Salinity, though its units are {spelling}. Say "
        f"{using('SP', field.name)} to confirm that, or {using('SA', field.name)} if it is Absolute Salinity."
    )
    return replace(found, assumptions=(doubt,))


def _by_producer(found: Candidate, contents: Contents) -> Candidate:
    field = found.field
    if found.level == "surface":
        return replace(found, role="t")  # where it equals potential temperature
    if has_words("ctd", field.description) or any(field.text(key) for key in INSTRUMENT_ATTRIBUTES):
        return replace(found, role="t", evidence=f"{found.evidence}; in situ, as an instrument measured it")
    prose = " ".join(text(contents.attrs.get(key)) for key in ("summary", "comment", "description"))
    if (
        contents.feature_type
        and not contents.producers
        and not has_words(vocabulary.SIMULATED, words(f"{contents.description} {prose}"))
    ):
        return replace(
            found, role="t", evidence=f"{found.evidence}; in situ, as the file holds samples and names no model"
        )
    if len({producer.temperature for producer in contents.producers}) != 1:
        return found
    producer = contents.producers[0]
    if producer.temperature is None:
        return found
    called = ROLES[producer.temperature].long_name
    found = replace(found, role=producer.temperature, evidence=f"{found.evidence}; {called}, as from {producer.name}")
    if producer.temperature == "t":
        return found
    doubt = (
        f"{field.label} is read as {called}, as is usual for {producer.name}. Say {using('pt', field.name)} to confirm "
        f"that, or {using('CT', field.name)} if the model ran with TEOS-10."
    )
    return replace(found, assumptions=(doubt,))


def _with_level(found: Candidate) -> Candidate:
    """Tell the depth of the sea floor from the depth of the water that was sampled."""
    field = found.field
    if field.dims == (field.name,):
        return replace(found, level="any")
    said = f"{field.description}; {words(field.text('standard_name'))}; {words(field.text('description'))}"
    is_level = field.text("axis") or (not field.dims and field.text("positive"))
    is_weak = found.strength > Strength.STANDARD_NAME and not is_level
    if has_words(vocabulary.SEA_FLOOR, said) or (is_weak and has_words(vocabulary.PERHAPS_SEA_FLOOR, said)):
        return replace(found, level="floor")
    return found


def objection_to(found: Candidate, contents: Contents) -> str:
    field = found.field
    if found.objection:
        return found.objection
    if not field.is_numeric:
        return "it does not hold numbers"
    if is_difference(field):
        return "its units_metadata marks it as a difference"
    if len(modified := field.text("standard_name").split()) == 2 and modified[0] in STANDARD_NAMES:
        return f"its standard_name has the modifier {modified[1]}"
    methods = re.findall(r":\s*(\w+)\b(?!\s*:)", re.sub(r"\(.*?\)", " ", field.text("cell_methods").lower()))
    if statistic := next((each for each in methods if each in vocabulary.OTHER_STATISTICS), None):
        return f"its cell_methods hold {quoted(words(statistic))}"
    said = field.description
    if SOURCES_ATTRIBUTE not in field.attrs and (look_alike := first_words(vocabulary.LOOK_ALIKES, said)):
        return f"it is described as {quoted(look_alike)}"
    is_weak_pressure = found.role == "p" and found.strength > Strength.STANDARD_NAME
    if is_weak_pressure and units.lookup("pressure", field.units_of("pressure")) is units.lookup("pressure", "hPa"):
        return f"units of {field.units_of('pressure')} suggest air pressure"
    if found.role == "p" and (inside := first_words(vocabulary.INSIDE_INSTRUMENT, field.description)):
        return f"it is described as {quoted(inside)}"
    if found.role == "pt" and _has_deep_reference(field, contents):
        return "it is not referred to the surface"
    return ""


def _has_deep_reference(field: Field, contents: Contents) -> bool:
    own = (contents.fields.get(name) for name in field.text("coordinates").split())
    scalars = [contents.peek(each) for each in own if each and standard_name(each) == "reference_pressure"]
    is_stated = any(any(numbers(each)[:1]) for each in (*scalars, *map(field.text, REFERENCE_ATTRIBUTES)))
    return is_stated or has_words(vocabulary.DEEP_REFERENCE, field.description)


def is_difference(field: Field) -> bool:
    return "difference" in field.text("units_metadata").lower()


def is_specific_conductance(field: Field) -> bool:
    return has_words(vocabulary.SPECIFIC_CONDUCTANCE, f"{field.description}; {words(field.text('standard_name'))}")
