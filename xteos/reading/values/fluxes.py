"""Finds the surface fluxes, and gives them into the ocean in SI units."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import xarray as xr

from xteos.catalog.quantities import Quantity
from xteos.conventions import units
from xteos.conventions.fluxes import FLUXES, INTO, OUT_OF, VIRTUAL_SALT
from xteos.errors import InputError
from xteos.reading.inputs import Reading, Source
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.given import as_field
from xteos.reading.metadata.hints import as_given
from xteos.reading.values.converter import scaled
from xteos.text import has_words, quoted, words


def read_fluxes(reading: Reading, given: Mapping[str, Any]) -> dict[str, Source]:
    fields = reading.others.layout.contents.fields.values()
    by_name = {field.text("standard_name"): field.name for field in reversed([*fields])}
    chosen = dict(given)
    for keyword, flux in FLUXES.items():
        if chosen[keyword] is None:
            has_water = isinstance(chosen["freshwater"], str | xr.DataArray) or chosen["freshwater"]
            names = [name for name in flux.standard_names if name != VIRTUAL_SALT or not has_water]
            chosen[keyword] = next((by_name[name] for name in names if name in by_name), None)
    sources = {keyword: _read(reading, keyword, value) for keyword, value in chosen.items() if value is not None}
    is_virtual = "salt" in sources and sources["salt"].evidence == VIRTUAL_SALT
    if is_virtual and "freshwater" in sources and sources["freshwater"].variables:
        raise InputError(f"{sources['salt'].label} stands for the water flux, so say freshwater=0 or salt=0.")
    for keyword in ("heat", "freshwater"):
        if keyword not in sources and not (is_virtual and keyword == "freshwater"):
            raise InputError(
                f"No {keyword} flux was found by the standard name {next(iter(FLUXES[keyword].standard_names))}. Name "
                f'it with {keyword}="name", or leave it out with {keyword}=0.'
            )
    return {keyword: sources.get(keyword) or _read(reading, keyword, 0.0) for keyword in FLUXES}


def _read(reading: Reading, keyword: str, value: Any) -> Source:
    source = reading.argument(value, Quantity(keyword, f"{keyword} flux", ""))
    given = as_given(keyword, value)
    if isinstance(given, float):
        return source
    field = as_field(keyword, given, reading.others.layout.contents)
    table = "heat flux" if keyword == "heat" else "mass flux"
    spelling = reading.others.hints.units.get(field.name, field.units)
    unit = units.lookup(table, spelling) if spelling else None
    if unit is None or (keyword == "salt" and "g" not in spelling):
        raise InputError(
            f"{field.label} has the units {quoted(spelling)}, not those of a {table}, such as {units.usual(table)}. "
            f'Say which they are with using(units={{{quoted(field.label)}: "..."}}), or set its attribute.'
        )
    values = scaled(source.values, unit.scale * _sign(field, keyword))
    return replace(source, values=values, evidence=field.text("standard_name"))


def _sign(field: Field, keyword: str) -> int:
    flux, said = FLUXES[keyword], f"{field.description}; {words(field.text('description'))}"
    by_words = has_words(INTO, said) - has_words(OUT_OF, said)
    sign = (
        flux.standard_names.get(field.text("standard_name"))
        or {"down": 1, "up": -1}.get(field.text("positive").lower())
        or by_words
        or flux.names.get(field.label)
    )
    if not sign:
        raise InputError(
            f'Nothing says which way {field.label} counts. Give it the attribute positive="down" if that is into the '
            'ocean, or positive="up" if out of it.'
        )
    return sign
