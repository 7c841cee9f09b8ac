"""The chosen vertical coordinate against any other."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from xteos.catalog.arguments import THICKNESS
from xteos.catalog.quantities import DEPTH
from xteos.conventions.vocabulary import NOMINAL
from xteos.crosschecks.record import Case, CrossCheck, Route, Verdicts, a_tracer, in_metres, is_known
from xteos.engine.expression import Call, dims_of
from xteos.engine.named import at_level
from xteos.kernels.primitives import Values
from xteos.kernels.vertical.integrals import is_too_thin
from xteos.reading.geometry.thickness import find_thickness
from xteos.reading.inputs import Source
from xteos.text import has_words, using

_SKIP = "If it is right, say using(cross_check=False)."


def _others(route: Route, are_nominal: bool) -> Iterator[Case]:
    vertical = route.reading.sources["vertical"] if "vertical" in route.used else None
    if vertical is None or not vertical.variables:
        return
    own = in_metres(vertical, route.used["vertical"])
    for other in route.reading.others.rivals("vertical"):
        # One with fewer dimensions cannot follow the water as it moves.
        is_nominal = has_words(NOMINAL, other.evidence) or {*dims_of(other.values)} < {*dims_of(vertical.values)}
        if is_nominal == are_nominal:
            cure = using(other.role, other.variables[0])
            tracer, theirs = own if (found := a_tracer(route)) is None else found, in_metres(other)
            if _is_recomputed(route, vertical):
                theirs = Call(unless_in_bar, theirs, route.used["vertical"])
            yield Case(own, theirs, tracer, own=vertical.label, other=other.label, cure=cure)


def _is_recomputed(route: Route, vertical: Source) -> bool:
    """Whether salinity comes from conductivity and a pressure stated in dbar, and so owes nothing to a depth."""
    is_in_dbar = vertical.role == "p" and not any("converted" in note for note in vertical.notes)
    return is_in_dbar and "salinity" in route.used and route.reading.sources["salinity"].role == "C"


def unless_in_bar(depth: Values, p: Values) -> Values:
    """Glider software may copy its sensor's bar into the depth, which is then no witness against the pressure."""
    return np.where(abs(10 * depth - p) <= 1e-6 * p, np.nan, depth)


def _both_given(own: Values, other: Values, tracer: Values) -> Values:
    is_fill = (other == 0) | (abs(other) == 999) | (abs(other) == 9999) | (other == -99)
    return is_known(own) & is_known(tracer) & ~is_fill & (abs(other) < DEPTH.limits.high)


def measured_differ(own: Values, other: Values, tracer: Values) -> Verdicts:
    return _both_given(own, other, tracer), abs(abs(own) - abs(other)) > 4 + 0.03 * abs(other), own, abs(other)


def nominal_differ(own: Values, other: Values, tracer: Values) -> Verdicts:
    """Currents knock a mooring down, and it starts on deck, so only a wrong order of magnitude counts."""
    is_far = np.maximum(own, abs(other)) > 5 * np.minimum(own, abs(other)) + 15
    return _both_given(own, other, tracer) & (own > 1.5), is_far, own, abs(other)


def _floor(route: Route) -> Iterator[Case]:
    if "vertical" in route.used and (tracer := a_tracer(route)) is not None and (floor := route.reading.others.floor):
        vertical = route.reading.sources["vertical"]
        if vertical.variables and floor.variables[0] not in vertical.variables:
            yield Case(
                in_metres(vertical, route.used["vertical"]), floor.values, tracer, own=vertical.label, floor=floor.label
            )


def below_floor(depth: Values, floor: Values, tracer: Values) -> Verdicts:
    """The middle of a coarse grid's last cell may lie well below the floor, and a chart may be out."""
    return is_known(tracer) & is_known(depth) & (floor > 0), depth > 2 * floor + 30, depth, floor


def _cells(route: Route) -> Iterator[Case]:
    reading, tracer = route.reading, a_tracer(route)
    others, vertical = reading.others, reading.sources.get("vertical")
    if tracer is None or vertical is None or "vertical" not in route.used or len(others.layout.level_dims) != 1:
        return
    (dim,), contents = others.layout.level_dims, others.layout.contents
    if dims_of(vertical.values) != [dim] or dim not in dims_of(tracer) or not vertical.variables:
        return  # a depth that varies from place to place is not nominal
    tracers = [contents.fields[source.variables[0]] for source in reading.tracers if source.variables]
    field = find_thickness(contents, reading.dims, dim, tracers, others.hints)
    if field is None or len(field.dims) < 2 or not (thickness := others.read(field, THICKNESS)):
        return
    # Either end may be the deep one. A cell between two wet ones is whole, and with two levels, the upper is.
    inputs = {"depth": in_metres(vertical), "thickness": thickness.values, "tracer": reading.tracers[0].values}
    last = contents.sizes[dim] - 1
    for level, beyond in {(last - 1, last), (1, 0)}:
        here, there = (at_level(inputs, dim, each) for each in (level, beyond))
        cure = using("thickness", field.label)
        yield Case(
            here["depth"],
            there["depth"],
            here["thickness"],
            there["tracer"],
            own=vertical.label,
            cells=field.label,
            cure=cure,
        )


def misses_cell(depth: Values, next_depth: Values, thickness: Values, next_tracer: Values) -> Verdicts:
    """Levels may have been selected, so only cells that overlap count, and those that no grid has at that depth."""
    spacing = next_depth - depth
    is_misfit = (thickness > 3 * spacing) | is_too_thin(thickness, depth, spacing)
    return (spacing > 0) & is_known(next_tracer) & (thickness > 0), is_misfit, depth, thickness


_DIFFER = "{own} puts the water {a:.5g} m down where {other} says {b:.5g} m, and so at {count} points. Check its units"
_OTHER = "If {other} is the wrong one, the salinity may be too: name a conductivity with using(C=...). "
CHECKS = (
    CrossCheck(
        "Pressure and depth that differ by more than 4 m and 3%",
        partial(_others, are_nominal=False),
        measured_differ,
        _DIFFER + " and whether it includes the atmosphere, or say {cure}. " + _OTHER + _SKIP,
        share=0.1,
        reads_more=True,
    ),
    CrossCheck(
        "A measured and a nominal depth that differ fivefold",
        partial(_others, are_nominal=True),
        nominal_differ,
        _DIFFER + ", or say {cure}. " + _SKIP,
        share=0.5,
        reads_more=True,
    ),
    CrossCheck(
        "Water at more than twice the depth of the sea floor",
        _floor,
        below_floor,
        "{own} puts the water {a:.5g} m down where {floor} puts the sea floor at {b:.5g} m. Check their units, or "
        "give the true "
        "depths with using(depth=...) or using(thickness=...). " + _SKIP,
        share=0.02,
        reads_more=True,
    ),
    CrossCheck(
        "Levels that the thickness of their cells cannot reach, as a terrain-following grid's nominal ones",
        _cells,
        misses_cell,
        "{own} has a level at {a:.5g} m whose cell is {b:.4g} m thick by {cells}, so its levels seem to be nominal. "
        "If the "
        "columns are whole, say {cure} to take their depths from the cells. " + _SKIP,
        reads_more=True,
    ),
)
