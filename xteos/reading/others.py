"""What else a dataset says of the water, beside the inputs that were chosen: the witnesses of the cross-checks."""

import contextlib
import itertools
import re
from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from xteos.catalog.arguments import THICKNESS
from xteos.catalog.quantities import DEPTH, ROLES, TRACERS, Kind, Quantity
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.conventions.standard_names import STANDARD_NAMES
from xteos.conventions.vocabulary import ABOVE_FLOOR, DENSITIES, NOT_DENSITIES, OFF_CENTRE
from xteos.engine.expression import Call, dims_of, with_leaves
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, EQUATIONS_OF_STATE
from xteos.reading.geometry import terrain
from xteos.reading.geometry.layout import Layout, purpose_of
from xteos.reading.inputs import Draft, Source
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.hints import Hints
from xteos.reading.roles.choice import Shortlist, is_doubtful
from xteos.reading.roles.evidence import ADJUSTED, Candidate
from xteos.reading.roles.verticals import has_own_level
from xteos.reading.values import conversions
from xteos.reading.values.converter import Converter
from xteos.text import has_words, numbers, words

_MOST_RIVALS = 3
# The steps of a result that xteos computed from its inputs alone, as its comment gives them.
_OWN_STEPS = re.compile(r"by xteos \S+\. (?P<steps>.*?)\.(?: |$)")
_LAST_STEP = re.compile(r"(?P<function>\w+)\([^()]*\)(?:(?:,| by the) (?P<eos>\S+) equation of state)?$")


class Stored(NamedTuple):
    """A result of xteos's that is in the dataset, and the method that would compute it again."""

    source: Source
    method: str
    eos: str
    step: float  # that of its packing, or 0


class Others:
    """Each is found when it is first asked for. A variable that cannot be read without doubt is no witness."""

    def __init__(
        self, layout: Layout, hints: Hints, found: Mapping[Kind, Shortlist], chosen: Mapping[Kind, Candidate]
    ) -> None:
        self.layout, self.hints, self._found, self._chosen = layout, hints, found, chosen
        self._converter = Converter(layout, hints)
        self._rivals: dict[Kind, list[Source]] = {}

    def _candidates(self, kind: Kind) -> list[Candidate]:
        """Those that were not chosen and lie on the tracers' points, the narrowest losers first."""
        shortlist, own = self._found[kind], self._chosen.get(kind)
        return [
            each
            for each in (*shortlist.left, *(loser for loser, _ in reversed(shortlist.passed)))
            if not each.objection
            and not (own and each.label.lower().removesuffix(ADJUSTED) == own.label.lower().removesuffix(ADJUSTED))
            and self.layout.moves(each.field, purpose_of(kind)) is not None
            and not has_words(OFF_CENTRE.words, each.field.description)
        ]

    def _sure(self, candidate: Candidate) -> Source | None:
        draft, converter = Draft(), Converter(self.layout, Hints(qc=self.hints.qc, units=self._units_by_name))
        try:
            role, values, label = converter.build(candidate, draft)
        except InputError:
            return None
        return None if draft.assumptions else draft.source(role, values, label, candidate.field.description)

    @cached_property
    def _units_by_name(self) -> dict[Hashable, str]:
        return {key: units for key, units in self.hints.units.items() if key in self.layout.contents.fields}

    def rivals(self, kind: Kind) -> list[Source]:
        """Other variables that give the same kind of input. A source's evidence is its variable's description."""
        if kind == "vertical" and any(each.level != "any" for each in self._chosen.values()):
            return []  # the levels of other variables say nothing of the surface or the floor
        if kind not in self._rivals:
            levels = {*self.layout.level_dims} if kind == "vertical" else None
            fitting = (
                each
                for each in self._candidates(kind)
                if SOURCES_ATTRIBUTE not in each.field.attrs
                and (each.level == "any" or self._shares_level(each))
                and not has_words(ABOVE_FLOOR, each.field.description)
                and not has_own_level(each, self.layout)
                and (not levels or self.layout.spanned(each.field) & levels)
                and not (each.role == "p" and is_doubtful(each))
                # Cells are summed because the levels are nominal.
                and not (levels and kind not in self._chosen and len(each.field.dims) == 1)
            )
            self._rivals[kind] = list(itertools.islice(filter(None, map(self._sure, fitting)), _MOST_RIVALS))
        return self._rivals[kind]

    def _shares_level(self, candidate: Candidate) -> bool:
        own = self._chosen.get(candidate.kind)
        return candidate.kind in TRACERS and own is not None and own.level == candidate.level

    @cached_property
    def floor(self) -> Source | None:
        """The depth of the sea floor, whichever way the file counts it."""
        vertical, fields = (
            self._chosen.get("vertical"),
            [each.field for each in self._candidates("vertical") if each.level == "floor" and each.role != "p"],
        )
        if vertical and vertical.is_parametric:
            with contextlib.suppress(InputError):
                fields.insert(0, terrain.resolve(vertical.field, self.layout.contents)[1]["depth"])
        for field in fields:
            if source := self.read(field, DEPTH):
                values = with_leaves({"floor": source.values}, self._once_for_a_column)["floor"]
                return replace(source, values=Call(conversions.either_way, values))
        return None

    def _once_for_a_column(self, leaf: Any) -> Any:
        """`Dataset.where` repeats the floor along the levels."""
        levels = [dim for dim in dims_of(leaf) if dim in self.layout.level_dims]
        return leaf.max(levels) if levels and leaf.size else leaf

    def read(self, field: Field, quantity: Quantity) -> Source | None:
        """Any variable in a quantity's units, on the tracers' points."""
        draft = Draft()
        try:
            values = self._converter.value(field, quantity, draft)
        except InputError:
            return None
        return draft.source(quantity.role or quantity.name, values, field.label, field.description)

    def thickness(self, field: Field) -> Source:
        draft = Draft()
        return draft.source(THICKNESS.name, self._converter.value(field, THICKNESS, draft), field.label, "")

    @cached_property
    def stored(self) -> list[Stored]:
        """The salinities, temperatures, verticals and densities that xteos wrote, and that were not chosen."""
        found, chosen = [], [each.field for each in self._chosen.values()]
        for field in self.layout.contents.fields.values():
            if SOURCES_ATTRIBUTE not in field.attrs or field in chosen or self.layout.moves(field) != {}:
                continue
            comment = _OWN_STEPS.search(field.text("comment"))
            if not comment or " = " in comment["steps"] or "method" in field.attrs or "p_ref" in comment["steps"]:
                continue  # it has arguments of its own
            last, meaning = _LAST_STEP.search(comment["steps"]), STANDARD_NAMES.get(field.text("standard_name"))
            function, eos = (last["function"], last["eos"] or DEFAULT_EOS) if last else ("", DEFAULT_EOS)
            if meaning and meaning.role and re.fullmatch(rf"|\w+_from_(?:{'|'.join(ROLES)})", function):
                method, quantity = meaning.role, ROLES[meaning.role]
            elif (
                re.fullmatch(r"rho|sigma\d", function)
                and eos in EQUATIONS_OF_STATE
                and "pressure is" not in comment["steps"]
            ):
                method, quantity = function, Quantity(function, "density", "")
            else:
                continue
            if source := self.read(field, quantity):
                found.append(Stored(source, method, eos, max(numbers(field.text("scale_factor")), default=0)))
        return found

    @cached_property
    def densities(self) -> list[tuple[Source, str]]:
        """The file's own densities as they are stored, each with the kind that its labels give."""
        found = []
        for field in self.layout.contents.fields.values():
            said = f"{words(field.text('standard_name'))}; {field.description}"
            kind = next((kind for kind, pattern in DENSITIES.items() if has_words(pattern, said)), None)
            is_ours = SOURCES_ATTRIBUTE in field.attrs
            is_other = has_words(NOT_DENSITIES, said) or field.dims == (field.name,) or "flag_meanings" in field.attrs
            if kind and not (is_ours or is_other) and field.is_numeric and self.layout.spanned(field) >= self._extent:
                found.append((self.read(field, Quantity("density", "density", "")), kind))
        return [(source, kind) for source, kind in found if source][:_MOST_RIVALS]

    @property
    def _extent(self) -> set[Hashable]:
        return {dim for dim in self.layout.dims if self.layout.contents.sizes.get(dim, 1) > 1}
