"""Finds the surface fluxes, and gives them into the ocean in SI units."""

from collections.abc import Mapping
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from xteos.catalog.quantities import Quantity
from xteos.conventions import units
from xteos.conventions.fluxes import FLUXES, INTO, OUT_OF, VIRTUAL_SALT
from xteos.engine.expression import Call
from xteos.engine.limits import Limits
from xteos.errors import InputError
from xteos.kernels.primitives import Values
from xteos.reading.inputs import Reading, Source
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.given import as_field
from xteos.reading.metadata.hints import as_given
from xteos.reading.values.converter import scaled
from xteos.text import has_words, quoted, words


def flux_quantity(keyword: str) -> Quantity:
    most = FLUXES[keyword].most
    return Quantity(keyword, f"{keyword} flux", "", limits=Limits(f"a {keyword} flux", -most, most))


def read_fluxes(reading: Reading, given: Mapping[str, Any]) -> dict[str, Source]:
    """In the order of FLUXES."""
    fields = reading.others.layout.contents.fields.values()
    by_name = {field.text("standard_name"): field.name for field in reversed([*fields])}
    parts: dict[str, list[Source]] = {}
    for keyword, flux in FLUXES.items():
        has_water = any(each.variables or each.values for each in parts.get("freshwater", ()))
        found = [
            by_name[name]
            for name in flux.standard_names
            if name in by_name and not (has_water and name == VIRTUAL_SALT)
        ]
        # Salt comes from ice, from rivers and in place of water. The others' names are of one whole flux.
        chosen = [given[keyword]] if given[keyword] is not None else found if keyword == "salt" else found[:1]
        parts[keyword] = [_read(reading, keyword, value) for value in chosen]
    virtual = [each for each in parts["salt"] if each.evidence == VIRTUAL_SALT]
    if virtual and has_water:
        raise InputError(f"{virtual[0].label} stands for the water flux, so say freshwater=0 or salt=0.")
    for keyword in ("heat", "freshwater"):
        if not parts[keyword] and not (virtual and keyword == "freshwater"):
            raise InputError(
                f"No {keyword} flux was found by the standard name {next(iter(FLUXES[keyword].standard_names))}. Name "
                f'it with {keyword}="name", or leave it out with {keyword}=0.'
            )
    return {keyword: reduce(_added, each or [_read(reading, keyword, 0.0)]) for keyword, each in parts.items()}


def _added(first: Source, second: Source) -> Source:
    label, variables = f"{first.label} and {second.label}", first.variables + second.variables
    return replace(first, values=Call(_sum_of_known, first.values, second.values), label=label, variables=variables)


def _sum_of_known(first: Values, second: Values) -> Values:
    return np.where(np.isnan(first), second, np.where(np.isnan(second), first, first + second))


def _read(reading: Reading, keyword: str, value: Any) -> Source:
    source = reading.argument(value, Quantity(keyword, f"{keyword} flux", ""))
    given = as_given(keyword, value)
    if isinstance(given, float):
        return source
    field = as_field(keyword, given, reading.others.layout.contents)
    table = "heat flux" if keyword == "heat" else "mass flux"
    spelling = reading.others.hints.units.get(field.name, field.units)
    unit = units.lookup(table, spelling) if spelling else None
    if unit is None or (keyword == "salt" and unit.scale not in (1, 1e-3)):
        raise InputError(
            f"{field.label} has the units {quoted(spelling)}, not those of a {table}, such as {units.usual(table)}. "
            f'Say which they are with using(units={{{quoted(field.label)}: "..."}}), or set its attribute.'
        )
    values = scaled(source.values, unit.scale * _sign(field, keyword))
    is_virtual = has_words("virtual salt", f"{field.description}; {words(field.text('standard_name'))}")
    return replace(source, values=values, evidence=VIRTUAL_SALT if is_virtual else "")


def _sign(field: Field, keyword: str) -> int:
    flux, said = FLUXES[keyword], f"{field.description}; {words(field.text('description'))}"
    by_words = has_words(INTO, said) - has_words(OUT_OF, said)
    stated = (
        flux.standard_names.get(field.text("standard_name")),
        {"down": 1, "up": -1}.get(field.text("positive").lower()),
        by_words,
    )
    if {1, -1} <= {*stated}:
        raise InputError(
            f"The standard name, description and attribute positive of {field.label} disagree on which way it counts. "
            "Correct or remove those that are wrong."
        )
    if not (sign := next(filter(None, stated), flux.names.get(field.label))):
        raise InputError(
            f'Nothing says which way {field.label} counts. Give it the attribute positive="down" if that is into the '
            'ocean, or positive="up" if out of it.'
        )
    return sign
