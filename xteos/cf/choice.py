"""Chooses among the variables that could supply an input."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from xteos.catalog.quantities import ROLES
from xteos.cf import argo, formulas, rules, units
from xteos.cf.evidence import Candidate, Strength, has_words, identify, standard_name, table_for
from xteos.cf.fields import Contents
from xteos.cf.hints import Hints
from xteos.cf.layout import Features, Layout
from xteos.cf.reading import SOURCES_ATTRIBUTE, Kind
from xteos.cf.spelling import listed, using
from xteos.errors import InputError

# How far down the list a candidate comes, and why the others are passed over.
Criterion = tuple[Callable[[Candidate], Any], str]
_LEVELS = ("any", "surface", "floor")
NOUNS: dict[Kind, str] = {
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
        calls = " or ".join(using(each.role or "t", each.field.name) for each in self.left)
        if any(set(each.field.dims) != set(first.field.dims) for each in others):
            found = listed(f"{each.label} on ({listed(each.field.dims)})" for each in self.left)
            raise InputError(f"Several variables could be the {NOUNS[self.kind]}: {found}. Choose with {calls}.")
        self.drop(lambda candidate: "" if candidate is first else "a duplicate, later in the file")
        doubt = (
            f"{first.label} is taken as the {ROLES[first.role or 't'].long_name}, being first in the file, and not "
            f"{listed(each.label for each in others)}. Choose with {calls}."
        )
        return replace(first, assumptions=(*first.assumptions, doubt))

    def reasons(self) -> list[str]:
        return [f"{candidate.label}: {reason}" for candidate, reason in self.passed]

    def _nothing(self) -> str:
        calls = [f'using({role}="name")' for role in rules.ROLES_OF_KIND[self.kind]]
        cure = " or ".join(filter(None, [", ".join(calls[:-1]), calls[-1]]))
        passed = f" Passed over {'; '.join(self.reasons())}." if self.passed else ""
        surface = " For water at the surface, say using(p=0)." if self.kind == "vertical" else ""
        return (
            f"No {NOUNS[self.kind]} was found.{passed} Give a variable, a DataArray or a number with {cure}.{surface}"
        )


def shortlists(contents: Contents) -> dict[Kind, Shortlist]:
    """Every variable that could be an input, by kind."""
    lists = {kind: Shortlist(kind) for kind in rules.ROLES_OF_KIND}
    for variable in contents.fields.values():
        if candidate := identify(variable, contents):
            lists[candidate.kind].left.append(candidate)
    for shortlist in lists.values():
        twins = {argo.adjusted_twin(each.field, contents) for each in shortlist.left if not each.objection}
        shortlist.left = [each for each in shortlist.left if each.field not in twins]
        rivals = {each.label for each in shortlist.left if not _is_written(each)}
        shortlist.drop(lambda each, rivals=rivals: each.objection or _staleness(each, rivals, contents))  # type: ignore[misc]
    return lists


def _is_written(candidate: Candidate) -> bool:
    return SOURCES_ATTRIBUTE in candidate.field.attrs


def _staleness(candidate: Candidate, rivals: set[str], contents: Contents) -> str:
    """An earlier result must not hide an edit to what it came from."""
    sources = candidate.field.text(SOURCES_ATTRIBUTE)
    if not sources:
        return ""
    rest = f" {sources} "
    present = [each.label for each in contents.fields.values() if f" {each.label} " in rest]  # names may hold blanks
    for name in sorted(present, key=len, reverse=True):
        rest = rest.replace(f" {name} ", " ")
    if candidate.label in present or (rest.strip() and not rivals.intersection(present)):
        return ""
    return f"xteos computed it from {listed(present)}"


def _criteria(kind: Kind, hints: Hints) -> Iterator[Criterion]:
    """The order of preference that does not depend on the grid."""
    order = (*rules.ROLES_OF_KIND[kind], None)
    yield _is_written, "xteos computed it"
    yield (lambda each: _has_unfit_units(each, hints)), "its units do not fit"
    yield (lambda each: order.index(each.role)), f"the order of preference is {listed(order[:-1])}"
    yield (lambda each: not each.is_parametric), "the formula gives depth below the free surface"
    if kind not in ("lon", "lat"):
        yield (lambda each: each.strength), "weaker evidence"
    yield (lambda each: not is_sea_pressure(each)), "sea pressure before one that may be absolute"
    for preference in rules.SECOND_CHOICES:
        if kind in preference.kinds:
            yield (lambda each, words=preference.words: has_words(words, _said(each))), preference.reason  # type: ignore[misc]


def _said(candidate: Candidate) -> str:
    return f"{candidate.field.description}; {standard_name(candidate.field).replace('_', ' ')}"


def is_sea_pressure(candidate: Candidate) -> bool:
    """Whether a pressure says that it leaves out the atmosphere's."""
    variable = candidate.field
    return standard_name(variable) == rules.SEA_PRESSURE or has_words("pres rel|sea pressure", variable.description)


def _has_unfit_units(candidate: Candidate, hints: Hints) -> bool:
    """With weak evidence, units that do not fit show that the variable is something else."""
    spelling = hints.units.get(candidate.field.name, candidate.field.units)
    is_unknown = bool(spelling) and units.lookup(table_for(candidate.role or "t"), spelling) is None
    return is_unknown and candidate.strength > Strength.STANDARD_NAME


def narrow(shortlist: Shortlist, hints: Hints) -> None:
    for rank, reason in _criteria(shortlist.kind, hints):
        shortlist.prefer(rank, reason)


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
    return a != b, sum(_LEVELS.index(each.level) for each in (one, other)), -len(a & b), -len(a | b)


def keep_paired(shortlist: Shortlist, others: Sequence[Candidate], features: Features) -> None:
    """Keep the tracers that make the best pair with one of the other kind, or else the fullest."""

    def best(candidate: Candidate) -> tuple[int, ...]:
        ranks = [rank for other in others if (rank := pairing(candidate, other, features))]
        return min(ranks, default=(2, _LEVELS.index(candidate.level), -len(extent(candidate, features))))

    shortlist.prefer(best, "another makes a fuller pair of tracers on one grid")


def keep_placed(shortlist: Shortlist, layout: Layout, tracers: Sequence[Candidate], hints: Hints) -> None:
    """Keep the best of the coordinates that are on the tracers' grid."""
    is_vertical = shortlist.kind == "vertical"

    def moves(candidate: Candidate) -> dict[Hashable, Hashable | None] | None:
        return layout.moves(candidate.field, "other" if is_vertical else "position")

    def spanned(candidate: Candidate) -> set[Hashable]:
        moved = moves(candidate) or {}
        return {moved.get(dim, dim) for dim in candidate.field.dims} - {None}

    if tracers:
        shortlist.drop(lambda each: layout.misfit(each.field) if moves(each) is None else "")
    if is_vertical:
        _keep_levels(shortlist, layout, tracers, spanned)
    narrow(shortlist, hints)
    cited = {name for tracer in tracers for name in tracer.field.text("coordinates").split()}
    shortlist.prefer(lambda each: each.label not in cited, "the tracers' coordinates attribute names another")
    shortlist.prefer(lambda each: -len(spanned(each)), "another spans more of the tracers' dimensions")
    shortlist.prefer(lambda each: bool(moves(each)), "another is on the tracers' own dimensions")
    shortlist.prefer(
        lambda each: (each.strength, standard_name(each.field) not in rules.STANDARD_NAMES), "weaker evidence"
    )
    shortlist.prefer(lambda each: each.field.name not in layout.contents.dataset.coords, "another is a coordinate")


def _keep_levels(
    shortlist: Shortlist, layout: Layout, tracers: Sequence[Candidate], spanned: Callable[[Candidate], set[Hashable]]
) -> None:
    contents = layout.contents
    if any(tracer.level == "floor" for tracer in tracers):
        shortlist.drop(lambda each: "" if each.level == "floor" else "the tracers are at the sea floor")
    else:
        shortlist.drop(lambda each: "it is the sea floor's" if each.level == "floor" else "")
    terms = {name for each in shortlist.left if each.is_parametric for name in formulas.declared(each.field).values()}
    shortlist.drop(lambda each: "it is a term of a formula" if each.label in terms and not each.is_parametric else "")
    if levels := {dim for dim in layout.vertical_dims if contents.sizes.get(dim, 0) > 1}:
        reason = f"it does not vary along {listed(levels)}"
        shortlist.drop(lambda each: reason if spanned(each) and not spanned(each) & levels else "")
        shortlist.prefer(lambda each: not spanned(each), reason)
    if tracers and all(tracer.level == "surface" for tracer in tracers):
        shortlist.drop(lambda each: "" if _is_near_surface(each, layout) else "the tracers are at the surface")
    shortlist.prefer(lambda each: each.is_parametric and not _has_terms(each, contents), "its formula lacks a term")


def _is_near_surface(candidate: Candidate, layout: Layout) -> bool:
    """Whether a vertical coordinate can be that of surface tracers, and is not left over from other variables."""
    if candidate.is_parametric or candidate.role == "z" or layout.moves(candidate.field):
        return False
    value = None if candidate.field.dims else layout.contents.peek(candidate.field)
    unit = units.lookup(table_for(candidate.role or "p"), candidate.field.units)
    return value is None or abs(float(value)) * (unit.scale if unit else 1) <= rules.SURFACE_LAYER


def _has_terms(candidate: Candidate, contents: Contents) -> bool:
    try:
        formulas.resolve(candidate.field, contents)
    except InputError:
        return False
    return True
