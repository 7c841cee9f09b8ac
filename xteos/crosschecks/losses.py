"""What went in against what came out: good water that gives no result, and flags that mask nothing."""

import operator
from collections.abc import Iterator, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from xteos.catalog.quantities import TRACERS, Kind
from xteos.crosschecks.record import Case, CrossCheck, Route, Verdicts, a_tracer, is_known
from xteos.engine.expression import Expression, dims_of, without
from xteos.engine.limits import NETCDF_FILL
from xteos.kernels.primitives import Values
from xteos.reading.inputs import UNKNOWN_TEXT, Rating
from xteos.reading.values.conversions import BY_FLAGS, BY_LAND, is_among

_ATLAS_ENDS = -86.0
_FILLS = (0, 99, 127, 255)  # with any negative number, these stand for no flag


def _position(route: Route) -> Iterator[Case]:
    tracer = a_tracer(route)
    if tracer is None and not route.reading.is_grid:  # on a grid, only the tracers tell water from land
        tracer = route.used.get("vertical")
    if route.lost_position and tracer is not None:
        names = " or ".join(route.reading.sources[kind].label for kind in ("lon", "lat") if kind in route.used)
        yield Case(tracer, *route.lost_position, names=names)


def is_lost(tracer: Values, *lost: Values) -> Verdicts:
    return is_known(tracer), reduce(operator.or_, lost), tracer, tracer


def _south(route: Route) -> Iterator[Case]:
    if route.used.keys() >= {"salinity", "lon", "lat"} and route.reading.sources["salinity"].role != "SA":
        span = route.reading.span("lat")
        if not span or span[0] < _ATLAS_ENDS:
            yield Case(route.used["salinity"], route.used["lat"], name=route.reading.sources["lat"].label)


def is_off_atlas(salinity: Values, lat: Values) -> Verdicts:
    return is_known(salinity), lat < _ATLAS_ENDS, lat, lat


def _gaps(route: Route, kinds: Sequence[Kind]) -> Iterator[Case]:
    sources = route.reading.sources
    for kind in kinds:
        is_whole = kind in route.used and (route.reading.span(kind) if kind == "vertical" else route.reading.is_grid)
        others = [each for each in TRACERS if each != kind and each in route.used and dims_of(sources[each].values)]
        if kind in route.used and not is_whole and others:
            unmasked = without(sources[kind].values, (*BY_FLAGS, *BY_LAND))
            yield Case(
                unmasked,
                *(route.used[each] for each in others),
                name=sources[kind].label,
                others=" and ".join(sources[each].label for each in others),
                role=sources[kind].role,
            )


def is_missing(values: Values, *others: Values) -> Verdicts:
    return reduce(operator.and_, map(is_known, others)), ~(abs(values) < NETCDF_FILL), others[0], values


def _ratings(route: Route) -> Iterator[tuple[Expression, Rating, dict[str, Any]]]:
    for kind in route.used:
        source = route.reading.sources[kind]
        for rating in source.ratings:
            yield route.used[kind], rating, {"flags": rating.label, "name": source.label, "scheme": rating.scheme.name}


def _floats(route: Route) -> Iterator[Case]:
    for values, rating, names in _ratings(route):
        if rating.flags.dtype.kind == "f":
            yield Case(values, rating.flags, fixed={"known": _known(rating)}, **names)


def _known(rating: Rating) -> tuple[float, ...]:
    return tuple(sorted(map(float, {*rating.scheme.known, *_FILLS})))


def is_fractional(values: Values, flags: Values, *, known: tuple[float, ...]) -> Verdicts:
    """The mean of flags may be a whole number too, between two of the scheme's."""
    own = [code for code in known if code not in _FILLS] or [0.0]
    is_between = (flags > own[0]) & (flags < own[-1]) & ~is_among(flags, known)
    return is_known(values), (abs(flags - np.floor(flags + 0.5)) > 1e-5) | is_between, flags, values


def _codes(route: Route) -> Iterator[Case]:
    for values, rating, names in _ratings(route):
        known = None if rating.is_verdict else _known(rating)
        if rating.scheme.known:
            yield Case(values, rating.flags, fixed={"known": known}, code="the character " * rating.is_verdict, **names)


def is_foreign(values: Values, flags: Values, *, known: tuple[float, ...] | None) -> Verdicts:
    if known is None:
        return is_known(values), flags >= UNKNOWN_TEXT, flags - UNKNOWN_TEXT, values
    return is_known(values) & (flags >= 0), ~is_among(np.floor(flags + 0.5), known), flags, values


_MISSING = "{name} is missing at {count} points that have {others}, so the result is NaN there. "
CHECKS = (
    CrossCheck(
        "Water without a position",
        _position,
        is_lost,
        "{names} is missing at {count} points, so there Absolute Salinity is taken as Reference Salinity, which can "
        "lower density "
        "by 0.02 kg m-3, and the latitude as 45°. Fill the gaps with using(lon=..., lat=...), or say "
        'using(qc="strict") for NaN.',
    ),
    CrossCheck(
        "Water south of the salinity atlas",
        _south,
        is_off_atlas,
        "{name} holds {a:.4g}, south of where the salinity atlas ends, so the result is NaN at {count} points. Check "
        "the latitude, or give Absolute Salinity with using(SA=...).",
    ),
    CrossCheck(
        "Good salinity and temperature that lack a pressure",
        partial(_gaps, kinds=["vertical"]),
        is_missing,
        _MISSING + "Fill its gaps, or name another with using(p=...) or using(depth=...).",
        share=0.5,
    ),
    CrossCheck(
        "A salinity or a temperature that is empty beside the other",
        partial(_gaps, kinds=TRACERS),
        is_missing,
        _MISSING + "If another variable holds it, name that with using({role}=...).",
        share=0.9999,
    ),
    CrossCheck(
        "Flags that were averaged or interpolated",
        _floats,
        is_fractional,
        "{flags} holds {a:.4g}, which is no flag, so {name} seems to have been averaged with its bad values. Compute "
        "before you "
        'average or interpolate, and then drop {name}; or say using(qc="off").',
    ),
    CrossCheck(
        "Flags of which their scheme has almost none",
        _codes,
        is_foreign,
        "{flags} holds {code}{a:g}, which is no flag of {scheme}, so {count} values of {name} are kept unjudged. "
        "Give it its "
        'flag_values and flag_meanings, or mask the data yourself and say using(qc="off").',
        share=0.9,
    ),
)
