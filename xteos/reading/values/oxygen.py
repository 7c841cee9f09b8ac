"""Finds the dissolved oxygen, with its flags, data modes and units."""

import re
import unicodedata

from xteos.catalog.quantities import Quantity
from xteos.conventions import oxygen
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.conventions.vocabulary import SECOND_CHOICES
from xteos.engine.expression import Call
from xteos.errors import InputError
from xteos.reading.inputs import Draft, Reading, Source
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.given import as_field
from xteos.reading.roles.evidence import adjusted_twin, standard_name
from xteos.reading.values import conversions, data_modes
from xteos.reading.values.converter import Converter, scaled
from xteos.text import has_words, listed, powers, quoted, using, words

_AS_STORED = Quantity("O2", "dissolved oxygen", "")


def read_oxygen(reading: Reading) -> tuple[Source, oxygen.Measure]:
    """In µmol/kg, in µmol/L, or as a share of saturation."""
    layout, hints, draft = reading.others.layout, reading.others.hints, Draft()
    field = _found(reading, draft) if hints.O2 is None else as_field("O2", hints.O2, layout.contents)
    spelling = _spelling(field, reading)
    if (unit := _unit(spelling, field)) is None:
        known = listed(name for units in oxygen.UNITS.values() for name in units)
        raise InputError(
            f"{field.label} has the units {quoted(spelling)}, which are not among those of oxygen ({known}). Say which "
            f'they are with using(units={{{quoted(field.name or "O2")}: "..."}}).'
        )
    converter = Converter(layout, hints)
    values = converter.value(field, _AS_STORED, draft)
    if hints.O2 is None and (twin := adjusted_twin(field, layout.contents)):
        is_adjusted = data_modes.is_adjusted(field, twin, "O2", layout, draft)
        values = Call(conversions.adjusted_or_raw, is_adjusted, converter.value(twin, _AS_STORED, draft), values)
    draft.notes.append(f"in {spelling}")
    return draft.source("O2", scaled(values, unit[1]), field.label, ""), unit[0]


def _spelling(field: Field, reading: Reading) -> str:
    corrected = reading.others.hints.units
    # A name may end in its units, as "oxygen [ml/l]" and "O2_umol_kg" do.
    stated = [*re.findall(r"[(\[]([^)\]]+)", f"{field.label} {field.text('long_name')}")]
    stated += ["/".join(re.split("[_/ ]", field.label)[-2:])]
    by_name = next((each for each in stated if _unit(each, field)), "")
    return corrected.get(field.name) or corrected.get("O2") or field.units or by_name


def _unit(spelling: str, field: Field) -> tuple[oxygen.Measure, float] | None:
    if spelling == "1" and "saturation" in standard_name(field):
        return "saturation", 1.0
    plain = unicodedata.normalize("NFKC", spelling).replace("−", "-").replace("_", " ")
    if plain in ("mM", "M"):
        return None
    plain = plain.lower()
    for pattern, symbol in oxygen.SPELLINGS.items():
        plain = re.sub(pattern, symbol, plain)
    own = powers(plain)
    units = ((measure, name, scale) for measure, table in oxygen.UNITS.items() for name, scale in table.items())
    return next(((measure, scale) for measure, name, scale in units if powers(name) == own), None)


def _is_oxygen(field: Field, reading: Reading) -> bool:
    if standard_name(field) in oxygen.STANDARD_NAMES:
        return not field.label.lower().endswith("_adjusted")
    is_named = has_words(oxygen.NAMES, field.description) and not has_words(oxygen.OTHER_THINGS, field.description)
    if is_named and has_words(oxygen.SATURATION, field.description):
        unit = _unit(_spelling(field, reading), field)
        is_named = unit is None or unit[0] == "saturation"
    return is_named and SOURCES_ATTRIBUTE not in field.attrs and "flag_meanings" not in field.attrs


def _found(reading: Reading, draft: Draft) -> Field:
    layout = reading.others.layout
    placed = [each for each in layout.contents.fields.values() if each.is_numeric and layout.moves(each) is not None]
    lone = [
        each for each in placed if standard_name(each) in oxygen.STANDARD_NAMES or each.label.lower() == "doxy_adjusted"
    ]
    fields = [each for each in placed if _is_oxygen(each, reading)] or lone
    if not fields:
        raise InputError('No dissolved oxygen was found. Give a variable or a DataArray with using(O2="name").')

    def rank(field: Field) -> tuple[object, ...]:
        unit = _unit(_spelling(field, reading), field)
        is_second = [has_words(each.words, field.description) for each in SECOND_CHOICES if "salinity" in each.kinds]
        measure = [*oxygen.UNITS].index(unit[0]) if unit else len(oxygen.UNITS)
        is_ctd = has_words(r"ctd\w*", words(field.label))
        return unit is None, SOURCES_ATTRIBUTE in field.attrs, -len(field.dims), *is_second, not is_ctd, measure

    first, *others = (each for each in fields if rank(each) == min(map(rank, fields)))
    if rivals := [each for each in others if _spelling(each, reading) == _spelling(first, reading)]:
        draft.assumptions.append(
            f"{first.label} is taken as the oxygen, being first in the file, and not "
            f"{listed(each.label for each in rivals)}. Choose with {using('O2', first.name)}."
        )
    return first
