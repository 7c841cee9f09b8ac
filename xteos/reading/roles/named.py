"""A variable that the user names. It has the role that it is given, and the scrutiny that a found one gets."""

from dataclasses import replace

from xteos.catalog.quantities import ROLES, Kind
from xteos.conventions import units
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.hints import Hints
from xteos.reading.roles.evidence import (
    Candidate,
    Strength,
    identify,
    is_specific_conductance,
    objection_to,
    standard_name,
)


def named(kind: Kind, role: str, field: Field, contents: Contents, hints: Hints) -> Candidate:
    given = Candidate(field, kind, role, "any", Strength.USING, "given by using")
    found = identify(field, contents)
    if doubt := _doubt(given, found, contents):
        given = replace(
            given,
            assumptions=(
                f"{field.label} is read as {ROLES[role].long_name}, as you said, though {doubt}. If it is that, "
                "correct its labels.",
            ),
        )
    if found is None or found.kind != kind:
        return given
    is_parametric = found.is_parametric and role != "p" and field is contents.fields.get(field.name)
    if is_parametric and units.lookup("length", hints.units.get(field.name, field.units)):
        is_parametric = False  # its values are the levels' nominal depths
    return replace(given, level=found.level, is_model=found.is_model, is_parametric=is_parametric)


def _doubt(given: Candidate, found: Candidate | None, contents: Contents) -> str:
    """Another kind of salinity or temperature is what `using` is for. Another thing altogether is a slip."""
    field = given.field
    if not field.is_numeric or is_specific_conductance(field) or (field.name is None and not field.attrs):
        return ""
    if found and found.kind != given.kind and found.strength <= Strength.LONG_NAME:
        return f"its {found.evidence} makes it another quantity"
    if standard_name(field).startswith("air_"):
        return f"its standard_name is {standard_name(field)}"
    # With a standard name's strength, only what rules any variable out is held against it.
    return objection_to(replace(given, strength=Strength.STANDARD_NAME), contents)
