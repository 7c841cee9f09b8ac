"""Which vertical coordinates can be the tracers', and what is doubtful about the one that is chosen."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence

import numpy as np

from xteos.conventions import units
from xteos.conventions.attribute_names import SENSOR_DEPTH, VERTICAL_RANGE
from xteos.conventions.units import table_for
from xteos.conventions.vocabulary import SURFACE_LAYER
from xteos.errors import InputError
from xteos.reading.geometry import terrain
from xteos.reading.geometry.layout import Layout
from xteos.reading.inputs import Source
from xteos.reading.metadata.contents import Contents
from xteos.reading.roles.choice import Shortlist
from xteos.reading.roles.evidence import Candidate, Strength
from xteos.text import NUMBER, listed, numbers, text

_FILLS_FROM = 9000


def keep_plausible(shortlist: Shortlist, layout: Layout, tracers: Sequence[Candidate]) -> None:
    """Drop the sea floor's depth, and coordinates that are left over from other variables."""
    if any(tracer.level == "floor" for tracer in tracers):
        shortlist.drop(lambda each: "" if each.level == "floor" else "the tracers are at the sea floor")
    else:
        shortlist.drop(lambda each: "it is the sea floor's" if each.level == "floor" else "")
    terms = {name for each in shortlist.left if each.is_parametric for name in terrain.declared(each.field).values()}
    shortlist.drop(lambda each: "it is a term of a formula" if each.label in terms and not each.is_parametric else "")
    if levels := layout.level_dims:
        reason = f"it does not vary along {listed(levels)}"
        shortlist.drop(lambda each: "" if layout.spanned(each.field) & {*levels} else reason)
    elif tracers and all(tracer.level == "surface" for tracer in tracers):
        shortlist.drop(lambda each: "" if _is_near_surface(each, layout) else "the tracers are at the surface")
    if any(not each.field.dims and each.field.text("positive") for each in shortlist.left):  # a level was selected
        shortlist.prefer(lambda each: _is_bare_map(each, layout), "it may be the sea floor's, and a level was selected")
    shortlist.prefer(lambda each: has_own_level(each, layout), "it is at a level of its own")
    shortlist.prefer(lambda each: each.is_parametric and not _has_terms(each, layout), "its formula lacks a term")
    shortlist.prefer(lambda each: -_samples(each, layout), "another has samples in more of the casts")


def _is_bare_map(candidate: Candidate, layout: Layout) -> bool:
    is_weak = candidate.role == "depth" and candidate.strength > Strength.STANDARD_NAME
    return is_weak and len(candidate.field.dims) > 1 and not any(map(layout.contents.is_time, candidate.field.dims))


def has_own_level(candidate: Candidate, layout: Layout) -> bool:
    """Whether it is on a vertical dimension of length 1 that the tracers lack, as a mooring's one gauge is."""
    moves = layout.moves(candidate.field) or {}
    return any(target is None and layout.contents.is_vertical(dim) for dim, target in moves.items())


def _is_near_surface(candidate: Candidate, layout: Layout) -> bool:
    field = candidate.field
    if candidate.is_parametric or candidate.role == "z" or layout.moves(field):
        return False
    table = table_for(candidate.role or "p")
    unit = units.lookup(table, field.units_of(table))
    if not field.dims and (value := layout.contents.peek(field)) is not None:
        return abs(float(value)) * (unit.scale if unit else 1) <= SURFACE_LAYER
    # Beside surface tracers, a mere "pressure" is the air's, and a mere "depth" the sea floor's.
    is_in_dbar = unit is units.lookup("pressure", "dbar")
    return candidate.strength <= Strength.STANDARD_NAME or is_in_dbar or field.dims == (field.name,)


def _has_terms(candidate: Candidate, layout: Layout) -> bool:
    try:
        terrain.resolve(candidate.field, layout.contents)
    except InputError:
        return False
    return True


def _samples(candidate: Candidate, layout: Layout) -> int:
    """The length of a coordinate on a sample dimension, and 0 for any other."""
    ragged = any(dim in layout.features.links for dim in candidate.field.dims)
    return candidate.field.variable.size if ragged else 0


def _counts_levels(values: np.ndarray | None) -> bool:
    if values is None or values.dtype.kind not in "iu" or values.size < 2:
        return False
    return values[0] in (0, 1) and bool((np.diff(values) == 1).all())


def doubts(
    vertical: Candidate, layout: Layout, tracers: Sequence[Candidate], horizontal: set[Hashable]
) -> Iterator[str]:
    """The assumptions in taking a variable as the depth of the tracers."""
    field, spanned = vertical.field, layout.spanned(vertical.field)
    if layout.level_dims and field.name is not None and not (vertical.is_parametric or spanned & {*layout.level_dims}):
        yield (
            f"{field.label} is taken to hold for every level of {listed(layout.level_dims)}, though it may be the sea "
            "floor's or a nominal depth. Name the variable that varies along them."
        )
    if vertical.strength == Strength.USING or vertical.is_parametric or vertical.level == "floor":
        return
    cure = f"Say {vertical.call} to confirm that."
    if not field.dims and layout.features.has_lost_samples and set(layout.dims) & layout.features.links.keys():
        yield f"{field.label} is taken to hold for every sample, though it may be one that was selected. {cure}"
    if vertical.strength > Strength.STANDARD_NAME and not field.units and _counts_levels(layout.contents.peek(field)):
        yield f"{field.label} has no units, and is taken as it stands, though it may only count levels. {cure}"
    if {tracer.level for tracer in tracers} == {"any", "surface"}:
        yield f"{field.label} is taken to hold for both tracers, though only one is a surface field. {cure}"
    if vertical.role == "depth" and spanned and spanned <= horizontal and not spanned & layout.vertical_dims:
        others = [dim for dim in layout.dims if dim not in horizontal and layout.contents.sizes.get(dim, 0) > 1]
        is_weak = vertical.strength > Strength.STANDARD_NAME
        is_map = (is_weak or tracers[0].level == "surface") if len(spanned) > 1 else is_weak and tracers[0].is_model
        if is_map or not all(map(layout.contents.is_time, others)):
            yield f"{field.label} is taken as the depth of the water sampled, though it may be the sea floor's. {cure}"


def from_attributes(tracers: Sequence[Candidate], contents: Contents) -> Source | None:
    """The fixed depth that the tracers' attributes give for their sensors, or the file's for all of its data."""
    if "profile" in contents.feature_type:
        return None
    own = [found for tracer in tracers if (found := _sensor_depth(tracer.field.attrs))]
    if any(abs(each.values - own[0].values) > 1 for each in own):
        return None
    if found := own[0] if own else _sensor_depth(contents.attrs):
        return found
    span = [abs(each) for key in VERTICAL_RANGE for each in numbers(contents.attrs.get(key))]
    if len(span) == 2 and span[0] == span[1] < _FILLS_FROM and not any(each.level == "surface" for each in tracers):
        doubt = f"The depth is taken as {span[0]:g} m, from {listed(VERTICAL_RANGE)}. Give it with using(depth=...)."
        return Source("depth", span[0], f"{span[0]:g}", evidence=f"attribute {VERTICAL_RANGE[0]}", assumptions=(doubt,))
    return None


def _sensor_depth(attrs: Mapping[str, object]) -> Source | None:
    for key, sign in SENSOR_DEPTH.items():
        stated = re.fullmatch(rf"({NUMBER}) ?(?:m|met(?:er|re)s?)?", text(attrs.get(key)))
        if stated and 0 <= (depth := sign * float(stated[1])) < _FILLS_FROM:
            return Source("depth", depth, f"{depth:g}", evidence=f"attribute {key}")
    return None
