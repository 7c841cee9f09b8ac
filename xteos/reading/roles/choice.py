"""Chooses among the variables that could supply an input."""

import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from xteos.catalog.quantities import ROLES, ROLES_OF_KIND, TRACERS, Kind
from xteos.conventions import units
from xteos.conventions.attribute_names import JOINED_FROM, SENSOR_ATTRIBUTES
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.conventions.standard_names import SEA_PRESSURE, STANDARD_NAMES
from xteos.conventions.units import table_for
from xteos.conventions.vocabulary import RELATIVE_PRESSURE, SECOND_CHOICES, Preference
from xteos.errors import InputError
from xteos.reading.geometry.features import Features
from xteos.reading.geometry.layout import Layout, purpose_of
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.hints import Hints
from xteos.reading.roles.evidence import Candidate, Strength, adjusted_twin, identify, standard_name
from xteos.text import has_words, listed, words

# How far down the list a candidate comes, and why the others are passed over.
Criterion = tuple[Callable[[Candidate], Any], str]
_LEVELS = ("any", "surface", "floor")
_CALLED: dict[Kind, str] = {
    "salinity": "salinity or conductivity",
    "temperature": "temperature",
    "vertical": "pressure or depth",
    "lon": "longitude",
    "lat": "latitude",
}


@dataclass
class Shortlist:
    """The candidates for one kind that are still in the running, and why the others are not."""

    kind: Kind
    left: list[Candidate] = field(default_factory=list)
    passed: list[tuple[Candidate, str]] = field(default_factory=list)
    may_be_surface: bool = False

    def drop(self, objection: Callable[[Candidate], str]) -> None:
        judged = [(candidate, objection(candidate)) for candidate in self.left]
        self.left = [candidate for candidate, reason in judged if not reason]
        self.passed += [(candidate, reason) for candidate, reason in judged if reason]

    def prefer(self, rank: Callable[[Candidate], Any], reason: str) -> None:
        if len(self.left) > 1:
            ranks = {candidate: rank(candidate) for candidate in self.left}
            best = min(ranks.values())
            self.drop(lambda candidate: reason if ranks[candidate] != best else "")

    def winner(self) -> Candidate:
        """The one that is left, or the first of duplicates."""
        if not self.left:
            raise InputError(self._nothing())
        first, *others = self.left
        if not others:
            return first
        calls = " or ".join(each.call for each in self.left)
        if any(set(each.field.dims) != set(first.field.dims) for each in others):
            found = listed(f"{each.label} on ({listed(each.field.dims)})" for each in self.left)
            raise InputError(f"Several variables could be the {_CALLED[self.kind]}: {found}. Choose with {calls}.")
        self.drop(lambda candidate: "" if candidate is first else "a duplicate, later in the file")
        doubt = (
            f"{first.label} is taken as the {ROLES[first.role or 't'].long_name}, being first in the file, and not "
            f"{listed(each.label for each in others)}. Choose with {calls}."
        )
        return replace(first, assumptions=(*first.assumptions, doubt))

    def reasons(self) -> list[str]:
        return [f"{candidate.label}: {reason}" for candidate, reason in self.passed]

    def _nothing(self) -> str:
        calls = [f'using({role}="name")' for role in ROLES_OF_KIND[self.kind]]
        cure = " or ".join(filter(None, [", ".join(calls[:-1]), calls[-1]]))
        passed = f" Passed over {'; '.join(self.reasons())}." if self.passed else ""
        surface = " For water at the surface, say using(p=0)." if self.may_be_surface else ""
        return (
            f"No {_CALLED[self.kind]} was found.{passed} Give a variable, a DataArray or a number with {cure}.{surface}"
        )


def shortlists(contents: Contents) -> dict[Kind, Shortlist]:
    """Every variable that could be an input, by kind."""
    lists = {kind: Shortlist(kind) for kind in ROLES_OF_KIND}
    edges = {variable.text(key) for variable in contents.fields.values() for key in ("bounds", "edges")}
    for variable in contents.fields.values():
        if variable.label not in edges and (candidate := identify(variable, contents)):
            lists[candidate.kind].left.append(candidate)
    originals = {each.label: each for shortlist in lists.values() for each in shortlist.left if not _is_written(each)}
    for shortlist in lists.values():
        twins = {adjusted_twin(each.field, contents) for each in shortlist.left if not each.objection}
        shortlist.left = [each for each in shortlist.left if each.field not in twins]
        shortlist.drop(lambda each: each.objection or _staleness(each, originals, contents))
        shortlist.prefer(lambda each: each.strength > Strength.CUSTOM_CRITERIA, "custom_criteria select another")
        shortlist.prefer(lambda each: JOINED_FROM not in each.field.attrs, "another serves all the joined files")
    return lists


def _is_written(candidate: Candidate) -> bool:
    return SOURCES_ATTRIBUTE in candidate.field.attrs


def _staleness(candidate: Candidate, originals: Mapping[str, Candidate], contents: Contents) -> str:
    """An earlier result must not hide an edit to what it came from."""
    sources = candidate.field.text(SOURCES_ATTRIBUTE)
    if not sources:
        return ""
    rest = f" {sources} "
    present = [each.label for each in contents.fields.values() if f" {each.label} " in rest]  # names may hold blanks
    for name in sorted(present, key=len, reverse=True):
        rest = rest.replace(f" {name} ", " ")
    is_whole = not rest.strip()
    has_rival = any(_can_replace(originals.get(name), candidate, is_whole) for name in present)
    return f"xteos computed it from {listed(present)}" if has_rival and candidate.label not in present else ""


def _can_replace(source: Candidate | None, result: Candidate, is_whole: bool) -> bool:
    """Whether a result can be had again from one of its sources. `is_whole` says that the others are there too."""
    if source is None:
        return is_whole  # it may have been named with `using`
    if source.kind == "vertical" and not is_whole and (source.is_parametric or source.role != result.role):
        return False  # a coordinate outlives the latitude or the terms that it needs
    return source.kind == result.kind


def narrow(shortlist: Shortlist, hints: Hints) -> None:
    """Apply the order of preference that does not depend on the grid."""
    order = (*ROLES_OF_KIND[shortlist.kind], None)
    shortlist.prefer(lambda each: _has_unfit_units(each, hints), "its units do not fit")
    if any(each.role and each.strength == Strength.STANDARD_NAME for each in shortlist.left):
        # Beside one nominal depth, even a bare name's measured pressure is better.
        is_fixed = all(each.field.variable.size == 1 for each in shortlist.left if not is_doubtful(each))
        if not (is_fixed and any(_is_bare_pressure(each) for each in shortlist.left)):
            shortlist.prefer(is_doubtful, "another has a standard name")
    originals = [each for each in shortlist.left if not _is_written(each)]
    shortlist.prefer(lambda each: order.index(each.role), f"the order of preference is {listed(order[:-1])}")
    shortlist.prefer(_is_written, "xteos computed it")
    if originals and shortlist.kind != "vertical":
        shortlist.left = [_beside(each, originals[0]) if _is_written(each) else each for each in shortlist.left]
    shortlist.prefer(lambda each: not each.is_parametric, "the formula gives depth below the free surface")
    shortlist.prefer(lambda each: not is_sea_pressure(each), "sea pressure before one that may be absolute")
    is_position = shortlist.kind in ("lon", "lat")  # its grid matters more than its evidence
    if not is_position:
        shortlist.prefer(lambda each: each.strength > Strength.STANDARD_NAME, "another has a standard name")
    for preference in SECOND_CHOICES:
        if shortlist.kind in preference.kinds:
            shortlist.prefer(partial(_is_second_choice, preference), preference.reason)
    if not is_position:
        shortlist.prefer(lambda each: each.strength, "weaker evidence")


def _beside(result: Candidate, original: Candidate) -> Candidate:
    doubt = (
        f"{result.label}, which xteos computed from variables that are gone, is taken before {original.label}. Choose "
        f"with {result.call} or {original.call}."
    )
    return replace(result, assumptions=(*result.assumptions, doubt))


def is_doubtful(candidate: Candidate) -> bool:
    """A bare name, or a pressure in the units of the air's or a model's, may be something else."""
    spelling = candidate.field.units_of(table_for(candidate.role or "t"))
    if candidate.role == "p" and candidate.strength > Strength.STANDARD_NAME:
        return not any(units.lookup("pressure", spelling) is units.lookup("pressure", each) for each in ("dbar", "bar"))
    return candidate.strength == Strength.NAME and not spelling and candidate.kind in TRACERS


def _is_bare_pressure(candidate: Candidate) -> bool:
    return candidate.role == "p" and not candidate.field.units_of("pressure") and candidate.field.variable.size > 1


def _is_second_choice(preference: Preference, candidate: Candidate) -> bool:
    return has_words(preference.words, _said(candidate))


def _said(candidate: Candidate) -> str:
    return f"{candidate.field.description}; {standard_name(candidate.field).replace('_', ' ')}"


def is_sea_pressure(candidate: Candidate) -> bool:
    """Whether a pressure says that it leaves out the atmosphere's."""
    variable = candidate.field
    return standard_name(variable) == SEA_PRESSURE or has_words(RELATIVE_PRESSURE, variable.description)


def _has_unfit_units(candidate: Candidate, hints: Hints) -> bool:
    """With weak evidence, units that do not fit show that the variable is something else."""
    spelling = hints.units.get(candidate.field.name, candidate.field.units)
    is_unknown = bool(spelling) and units.lookup(table_for(candidate.role or "t"), spelling) is None
    return is_unknown and candidate.strength > Strength.STANDARD_NAME


def extent(candidate: Candidate, features: Features) -> frozenset[Hashable]:
    """The dimensions along which a variable varies. Sample dimensions that are counted alike are one."""
    dims = (dim for dim, size in candidate.field.variable.sizes.items() if size != 1 or dim in features.links)
    links = features.links
    return frozenset((links[dim].instance_dim,) if dim in links and links[dim].is_count else dim for dim in dims)


def pairing(one: Candidate, other: Candidate, features: Features) -> tuple[int, ...] | None:
    """How good a pair of tracers is, the best being least; None if they are not of the same water."""
    a, b = extent(one, features), extent(other, features)
    levels = {each.level for each in (one, other) if each.strength != Strength.USING}
    if not (a <= b or b <= a) or (len(levels) > 1 and (a != b or "floor" in levels)):
        return None
    is_repeated = a != b and not any(each.strength == Strength.USING and not each.field.dims for each in (one, other))
    return is_repeated, sum(_LEVELS.index(each.level) for each in (one, other)), -len(a & b), -len(a | b)


def keep_paired(shortlist: Shortlist, others: Sequence[Candidate], features: Features) -> None:
    """Keep the tracers that make the best pair with one of the other kind, or else the fullest."""

    def best(candidate: Candidate) -> tuple[int, ...]:
        ranks = [rank for other in others if (rank := pairing(candidate, other, features))]
        return min(ranks, default=(2, _LEVELS.index(candidate.level), -len(extent(candidate, features))))

    shortlist.prefer(best, "another makes a fuller pair of tracers on one grid")


def keep_fitting(shortlist: Shortlist, layout: Layout) -> None:
    """Drop the coordinates of other grids."""
    purpose = purpose_of(shortlist.kind)
    shortlist.drop(lambda each: layout.misfit(each.field) if layout.moves(each.field, purpose) is None else "")


def keep_closest(shortlist: Shortlist, layout: Layout, tracers: Sequence[Candidate]) -> None:
    """Of coordinates that are otherwise equal, keep those most closely tied to the tracers."""
    purpose, coordinates = purpose_of(shortlist.kind), layout.contents.dataset.coords
    cited = {name for tracer in tracers for name in tracer.field.text("coordinates").split()}
    criteria: tuple[Criterion, ...] = (
        (lambda each: each.label not in cited, "the tracers' coordinates attribute names another"),
        (lambda each: -len(layout.spanned(each.field, purpose)), "another spans more of the tracers' dimensions"),
        (lambda each: bool(layout.moves(each.field, purpose)), "another is on the tracers' own dimensions"),
        (lambda each: (each.strength, standard_name(each.field) not in STANDARD_NAMES), "weaker evidence"),
        (lambda each: each.field.name not in coordinates, "another is a coordinate"),
    )
    for rank, reason in criteria:
        shortlist.prefer(rank, reason)


def keep_salinities(shortlist: Shortlist, features: Features) -> None:
    """Drop a conductivity that has a salinity beside it, which may be corrected where the conductivity is not."""
    beside = {extent(each, features) for each in shortlist.left if each.role != "C" and each.level == "surface"}
    shortlist.drop(
        lambda each: "a salinity lies beside it" if each.role == "C" and extent(each, features) in beside else ""
    )


def keep_same_sensor(shortlist: Shortlist, partner: Candidate) -> None:
    """Of tracers that are otherwise equal, keep those whose attributes or names tie them to the other tracer."""

    def marks(field: Field) -> set[str]:
        stated = (field.text(key) for key in SENSOR_ATTRIBUTES if key in field.attrs)
        return {*stated, *re.findall(r"\d+$", field.label), *words(field.label).split()[1:]}

    shortlist.prefer(
        lambda each: -len(marks(each.field) & marks(partner.field)), f"another is of {partner.label}'s sensor"
    )
