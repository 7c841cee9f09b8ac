"""Turns a chosen variable into values in TEOS-10's units."""

import operator
import re
from collections.abc import Hashable, Iterable
from dataclasses import dataclass

import numpy as np

from xteos.catalog.quantities import ROLES, TRACERS, Quantity
from xteos.conventions import units
from xteos.conventions.attribute_names import CODE_ATTRIBUTES, SCALE_ATTRIBUTES
from xteos.conventions.producers import CUSTOMARY_UNITS, IPTS68_NAMES
from xteos.conventions.units import UNCLEAR_UNITS, table_for
from xteos.conventions.vertical_formulas import LENGTHS, is_upper
from xteos.conventions.vocabulary import ABSOLUTE_PRESSURE, DIRECTIONS, NOT_TRUE_DEPTH
from xteos.engine.expression import Call, Expression
from xteos.errors import InputError
from xteos.kernels.composition.conductivity import SP_from_C
from xteos.kernels.constants import P0, PA_PER_DBAR, T68_PER_T90
from xteos.reading.geometry import terrain
from xteos.reading.geometry.layout import Layout, Purpose, purpose_of
from xteos.reading.inputs import Draft
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.hints import Hints
from xteos.reading.roles.choice import is_sea_pressure
from xteos.reading.roles.evidence import (
    Candidate,
    Strength,
    adjusted_twin,
    is_difference,
    is_specific_conductance,
    standard_name,
)
from xteos.reading.values import conversions, data_modes, flags
from xteos.text import has_words, listed, quoted, text, using, words

_FRACTION = units.lookup("salinity", "kg/kg")
_ATMOSPHERE = P0 / PA_PER_DBAR
_KNUDSEN_SCALE, _KNUDSEN_ZERO = 1.80655 / 1.805, 0.03


def scaled(values: Expression, scale: float, offset: float = 0.0) -> Expression:
    """`values * scale + offset`, with no call where nothing changes."""
    if abs(scale - 1) < 1e-15 and offset == 0:
        return values
    if isinstance(values, float):
        return values * scale + offset
    return Call(conversions.linear, values, float(scale), float(offset))


@dataclass(frozen=True)
class Converter:
    """Builds the expressions for one dataset."""

    layout: Layout
    hints: Hints

    def stored(self, field: Field, draft: Draft, purpose: Purpose = "other") -> Expression:
        """A variable on the tracers' dimensions, in the file's units."""
        placed = self.layout.place(field, purpose)
        draft.read(field, placed.links)
        for dim, target in (self.layout.moves(field, purpose) or {}).items():
            if target is not None:
                draft.notes.append(f"{'expanded' if placed.links else 'matched'} from {dim} onto {target}")
        return placed.values if placed.present is None else Call(conversions.above, placed.values, placed.present, 0.0)

    def value(self, field: Field, quantity: Quantity, draft: Draft, aliases: tuple[Hashable, ...] = ()) -> Expression:
        """A variable in a quantity's units, without its flagged values. `units=` knows it by `aliases` too."""
        if not field.is_numeric and (quantity.role or field.variable.dtype != bool):
            raise InputError(
                f"{field.label} holds {field.variable.dtype} values, not numbers, so it cannot be the "
                f"{quantity.long_name}. Convert it with .astype(float), or name another variable."
            )
        if quantity.temperature == "on_scale" and is_difference(field):
            raise InputError(
                f"The units_metadata of {field.label} marks it as a difference, not a temperature. "
                "Add the mean to it, or correct that attribute."
            )
        purpose = purpose_of(quantity.role)
        values = flags.flagged(self.stored(field, draft, purpose), field, self.layout, self.hints.qc, purpose, draft)
        if table := units.table_of(quantity):
            values = self.in_units(values, field, table, draft, aliases)
        if quantity.role in ("t", "pt") and _is_ipts68(field, self.spelling(field, "temperature", aliases)):
            draft.notes.append("converted from IPTS-68 to ITS-90")
            values = scaled(values, 1 / T68_PER_T90)
        if quantity.role == "SP" and has_words("knudsen", f"{field.description}; {words(standard_name(field))}"):
            draft.notes.append("converted from Knudsen salinity")
            values = scaled(values, _KNUDSEN_SCALE, -_KNUDSEN_ZERO * _KNUDSEN_SCALE)
        return values

    def spelling(self, field: Field, table: str, aliases: tuple[Hashable, ...]) -> str:
        """A variable's units, as the user corrects them."""
        corrected = self.hints.units
        return next((corrected[key] for key in (field.name, *aliases) if key in corrected), field.units_of(table))

    def in_units(
        self, values: Expression, field: Field, table: str, draft: Draft, aliases: tuple[Hashable, ...] = ()
    ) -> Expression:
        spelling, usual = self.spelling(field, table, aliases), units.usual(table)
        if not spelling:
            if table != "salinity" and not isinstance(values, float):
                draft.notes.append(f"no units, so {usual}")
            return values
        unit = units.lookup(table, spelling)
        if unit is None:
            known = listed(row.spellings.split(",")[0] for row in units.UNITS[table])
            key = next((key for key in (field.name, *aliases) if key is not None), None)
            # A unit in the cure would be a guess, and a user who copied it would get a wrong result in silence.
            cure = f'using(units={{{quoted(key)}: "..."}})' if key else '.assign_attrs(units="...")'
            if table == "length" and field.name is not None and units.lookup("pressure", spelling):
                cure += f", or {using('p', field.name)} if it is a pressure"
            raise InputError(
                f"{field.label} has the units {quoted(spelling)}, which are not among those of {table} ({known}). "
                f"Say which of those they are with {cure}."
            )
        converted = scaled(values, unit.scale, unit.offset)
        if converted is not values:
            draft.notes.append(f"converted from {spelling}")
        return converted

    def build(self, chosen: Candidate, draft: Draft) -> tuple[str, Expression, str]:
        """The role, values and label of a chosen variable."""
        field, role = chosen.field, chosen.role
        if role is None:
            raise InputError(
                f"{field.label} is a temperature, but nothing says of which kind. Say {using('t', field.name)} if it "
                f"is in situ, as instruments measure it, {using('pt', field.name)} if it is potential, as most models "
                f"carry it, or {using('CT', field.name)} if it is Conservative Temperature."
            )
        draft.assumptions += chosen.assumptions
        if chosen.is_parametric:
            return "depth", self._parametric(field, draft), field.label
        is_found = chosen.strength != Strength.USING
        is_unsigned = is_found and _states_no_direction(chosen, self.layout.contents)
        if is_unsigned:
            draft.notes.append("nothing states its direction, so its magnitude is the depth")
            role = "depth"
        elif is_found and role in ("depth", "z"):
            role, is_unsigned = self._direction(chosen, role, draft)
        aliases = (role, str(chosen.role))
        spelling = self.spelling(field, table_for(role), aliases)
        if field.dims or field.name is not None:
            self._doubt_units(field, role, spelling, draft)
        values, label = self.value(field, ROLES[role], draft, aliases), field.label
        if self.hints.qc == "bad" and chosen.kind in TRACERS and (limits := field.valid_range()):
            draft.valid_range = self.limits_in_units(limits, field, role, aliases)
        if is_unsigned:
            values = scaled(Call(conversions.either_way, values), -1.0 if role == "z" else 1.0)
        if role == "C" and is_specific_conductance(field):
            draft.assumptions.append(
                f"{field.label} is taken as conductivity at 25 °C, where an instrument's own compensation may differ "
                "by 1%. "
                "Name the conductivity at the water's temperature, or a salinity, if there is one."
            )
            return "SP", Call(SP_from_C, values, 25.0, 0.0), label
        if is_found and (twin := adjusted_twin(field, self.layout.contents)):
            # An adjusted variable may leave its units to the raw one.
            inherited = Converter(self.layout, self.hints.updated(units={field.name: spelling}))
            adjusted = (self if twin.units else inherited).value(twin, ROLES[role], draft, (field.name, *aliases))
            is_adjusted = data_modes.is_adjusted(field, twin, role, self.layout, draft)
            values, label = Call(conversions.adjusted_or_raw, is_adjusted, adjusted, values), f"{twin.label}/{label}"
        if role == "p":
            values = self.sea_pressure(values, chosen, self.hints.absolute_pressure, draft)
        elif chosen.kind == "vertical" and self.hints.absolute_pressure:
            raise InputError(
                f"absolute_pressure=True describes a pressure, but {field.label} is a {ROLES[role].long_name}. "
                'Name the pressure with using(p="name"), or leave that keyword out.'
            )
        return role, values, label

    def limits_in_units(
        self, limits: Iterable[float], field: Field, role: str, aliases: tuple[Hashable, ...] = ()
    ) -> tuple[float, float]:
        low, high = sorted(self.in_units(float(each), field, table_for(role), Draft(), aliases) for each in limits)
        return low, high

    def _doubt_units(self, field: Field, role: str, spelling: str, draft: Draft) -> None:
        table, taken = table_for(role), ROLES[role].units
        other = UNCLEAR_UNITS.get((role, spelling.lower())) or (
            not spelling and CUSTOMARY_UNITS.get(field.label.lower())
        )
        is_fraction = role == "SP" and spelling != field.units and units.lookup(table, spelling or "1") is _FRACTION
        if is_fraction and "practical" not in f"{standard_name(field)} {field.description}":
            draft.assumptions.append(
                f"{field.label} is read as Practical Salinity over 1000. If it is a true mass fraction, which is "
                f"Absolute Salinity, add {using('SA', field.name)}."
            )
        # The f of temp_f may stand for anything.
        is_letter = len(spelling) == 1 and spelling == units.split_name(table, field.label)[1] and not field.units
        if is_letter and not units.agrees(spelling, ROLES[role]):
            taken, other = spelling.upper(), units.usual(table)
        if other:
            draft.assumptions.append(
                f"{field.label} is read as {taken}, though its units do not rule out {other}. Say which "
                f"they are, as in using(units={{{quoted(field.name or role)}: {quoted(other)}}})."
            )

    def sea_pressure(self, values: Expression, chosen: Candidate, is_absolute: bool | None, draft: Draft) -> Expression:
        """Take the atmosphere off a pressure that includes it."""
        field = chosen.field
        if is_absolute is None and not is_sea_pressure(chosen):
            is_absolute = has_words(ABSOLUTE_PRESSURE, field.description)
            producers = [each.name for each in self.layout.contents.producers if each.absolute_pressure]
            # CF defines it so. Oceanographers, who seldom work in pascals, mean sea pressure by it.
            unit = units.lookup("pressure", self.spelling(field, "pressure", ("p",)))
            if unit is units.lookup("pressure", "Pa") and "CF" in text(self.layout.contents.attrs.get("conventions")):
                producers.append(f"CF's {standard_name(field)} in {field.units}")
            if (
                not is_absolute
                and producers
                and standard_name(field) in ("sea_water_pressure", "sea_water_pressure_at_sea_floor")
            ):
                is_absolute = True
                draft.assumptions.append(
                    f"{field.label} is read as absolute pressure, as is usual for {producers[0]}. Say "
                    "using(absolute_pressure=True) to confirm that, or using(absolute_pressure=False)."
                )
        if not is_absolute:
            return values
        draft.notes.append(f"absolute pressure, less {_ATMOSPHERE} dbar")
        return scaled(values, 1.0, -_ATMOSPHERE)

    def _direction(self, chosen: Candidate, named: str, draft: Draft) -> tuple[str, bool]:
        """Depth or height, by the values where they may be read, else by the labels; and if its sign is in doubt."""
        field = chosen.field
        declared = DIRECTIONS.get(field.text("positive").lower())
        role, cause = declared or named, f"its positive attribute is {field.text('positive')}"
        values = self.layout.contents.peek(field)
        if values is not None and (values < 0).any() != (values > 0).any():
            role, cause = (
                ("z", "its values are negative") if (values < 0).any() else ("depth", "its values are positive")
            )
        # A bare name such as z states no direction for `positive` to contradict.
        claims = {declared or named, named if chosen.strength < Strength.NAME else role}
        is_unsigned = claims != {role} and values is None
        if is_unsigned and self.hints.model:  # ECCO labels its heights so
            draft.notes.append("its labels disagree on its direction, so its magnitude is the depth")
        elif is_unsigned:
            draft.assumptions.append(
                f"The magnitude of {field.label} is taken as the depth, as it is called a {ROLES[named].long_name} "
                f"but {cause}. Say {using('depth', field.name)} if it is positive, or {using('z', field.name)} if it "
                "is negative."
            )
        elif claims != {role}:
            draft.assumptions.append(
                f"{field.label} is read as {ROLES[role].long_name}, against its metadata, as {cause}. "
                f"Say {using(role, field.name)} to confirm that."
            )
        if has_words(NOT_TRUE_DEPTH, field.description):
            draft.assumptions.append(
                f"{field.label} is read as true depth, though the layers of a hybrid grid may lie elsewhere. Say "
                f"{using(role, field.name)} to confirm that, or give the depths of the layers with using(depth=...)."
            )
        return role, is_unsigned

    def _parametric(self, coordinate: Field, draft: Draft) -> Expression:
        contents = self.layout.contents
        formula, fields = terrain.resolve(coordinate, contents)
        draft.read(coordinate)
        terms = {term: self.stored(field, draft) for term, field in fields.items()}
        for term in LENGTHS:
            if term in terms:
                terms[term] = self.in_units(terms[term], fields[term], "length", draft)
        if "below_sea_surface" in fields["depth"].text("standard_name") and "eta" in terms:
            terms["depth"] = Call(operator.sub, terms["depth"], terms["eta"])  # it already includes the tide
        shelf = terrain.ice_draft(contents, self.layout.dims)
        cavity = shelf and Call(
            conversions.either_way, self.in_units(self.stored(shelf, draft), shelf, "length", draft)
        )
        if cavity:
            terms["depth"] = Call(operator.sub, terms["depth"], cavity)
        arguments = [terms[term] for term in formula.terms]
        if (divider := formula.last_upper_level) and divider in terms:
            arguments.append(Call(is_upper, terrain.level_numbers(coordinate, divider, contents), terms[divider]))
        elif divider:
            arguments.append(1.0)
        names = listed(field.label for field in fields.values())
        draft.notes.append(f"depth below the free surface by {formula.kernel.__name__}, from {names}")
        depth = Call(formula.kernel, *arguments)
        return Call(operator.add, depth, cavity) if cavity else depth


def _is_ipts68(field: Field, spelling: str) -> bool:
    """The first attribute that names a temperature scale decides."""
    for key in SCALE_ATTRIBUTES:
        said = words(spelling if key == "units" else field.text(key))
        if years := re.findall(r"\b(?:i?p?ts ?(?:19)?|t)(68|90)\b", said):
            return "90" not in years
    return has_words(IPTS68_NAMES, words(" ".join([field.label, *map(field.text, CODE_ATTRIBUTES)])))


def as_number(values: Expression) -> float | None:
    """The value of an expression that holds only scalars in memory."""
    if isinstance(values, Call):
        arguments = [as_number(argument) for argument in values.arguments]
        if None in arguments:
            return None
        return float(values.kernel(*map(np.float64, arguments), **dict(values.fixed)))
    if isinstance(values, float):
        return values
    return float(values.values) if not values.dims and values.chunks is None else None


def _states_no_direction(chosen: Candidate, contents: Contents) -> bool:
    """A bare z may be a height or a depth. Where its values may be read, they tell."""
    field = chosen.field
    is_bare = chosen.role == "z" and chosen.strength == Strength.NAME and field.label.lower() == "z"
    return is_bare and not field.text("positive") and contents.peek(field) is None
