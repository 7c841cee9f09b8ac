"""The water against its place, and against the range that its file declares."""

from collections.abc import Iterator

from xteos.catalog.quantities import TRACERS
from xteos.crosschecks.record import Case, CrossCheck, Route, Verdicts, depth_of, is_known
from xteos.kernels.constants import P0, PA_PER_DBAR
from xteos.kernels.primitives import Values
from xteos.text import quoted

_DEEPEST_LAKE = 1700.0  # m; Baikal has 1642
_SALTIEST_DEEP_LAKE = 10.0  # the Caspian Sea has 13


def _deep_salinity(route: Route) -> Iterator[Case]:
    salinity = route.reading.sources.get("salinity")
    if "salinity" not in route.used or not salinity or not salinity.variables or (depth := depth_of(route)) is None:
        return
    span = route.reading.span("vertical")
    values = route.apart("SP") if salinity.role == "C" else route.used["salinity"]
    if values is not None and not (span and max(map(abs, span)) < _DEEPEST_LAKE):
        cure = f"using(units={{{quoted(salinity.variables[0])}: {quoted('S/m' if salinity.role == 'C' else 'kg/kg')}}})"
        yield Case(values, depth, name=salinity.label, cure=cure)


def is_fresh_and_deep(salinity: Values, depth: Values) -> Verdicts:
    return depth > _DEEPEST_LAKE, salinity < _SALTIEST_DEEP_LAKE, salinity, depth


def _logger(route: Route) -> Iterator[Case]:
    sources = route.reading.sources
    if route.used.keys() >= {"salinity", "vertical"} and not route.reading.is_grid:
        salinity, vertical = sources["salinity"], sources["vertical"]
        is_measured = salinity.role in ("C", "SP") and salinity.variables and vertical.role == "p"
        if is_measured and not route.reading.span("vertical") and route.reading.others.hints.absolute_pressure is None:
            dry = 0.002 if salinity.role == "C" else 0.02  # PSS-78 gives up to this for no conductivity
            operands = route.used["salinity"], route.used["vertical"], dry, route.used.get("temperature", 1.0)
            yield Case(*operands, name=salinity.label, pressure=vertical.label)


def reads_atmosphere(salinity: Values, p: Values, dry: Values, temperature: Values) -> Verdicts:
    return (salinity < dry) & is_known(p) & (temperature != 0), abs(p - P0 / PA_PER_DBAR) < 0.7, salinity, p


def _pair(route: Route) -> Iterator[Case]:
    tracers = route.reading.tracers
    is_unmasked = not route.reading.is_grid and route.reading.others.hints.mask is not False
    if is_unmasked and route.used.keys() >= {*TRACERS} and all(each.variables for each in tracers):
        yield Case(*(route.used[kind] for kind in TRACERS), names=" and ".join(each.label for each in tracers))


def are_both_zero(salinity: Values, temperature: Values) -> Verdicts:
    return salinity == 0, temperature == 0, salinity, temperature


def _declared(route: Route) -> Iterator[Case]:
    for kind in TRACERS:
        if kind in route.used and (limits := (source := route.reading.sources[kind]).valid_range):
            # Producers set these limits for usual water, and real water passes them a little.
            low, high = max(limits[0], -1e30), min(limits[1], 1e30)
            slack = min(max(0.1 * (high - low), 1.0), 5.0)
            yield Case(
                route.used[kind], low - slack, high + slack, name=source.label, span=f"{limits[0]:g} to {limits[1]:g}"
            )


def is_beyond(values: Values, low: Values, high: Values) -> Verdicts:
    return is_known(values), (values < low) | (values > high), values, low


CHECKS = (
    CrossCheck(
        f"A salinity under {_SALTIEST_DEEP_LAKE:g} below {_DEEPEST_LAKE:g} m, deeper than any lake",
        _deep_salinity,
        is_fresh_and_deep,
        "{name} gives a salinity of {a:.4g} at {b:.5g} m, where no water is so fresh, and so at {count} points. If "
        "all of it is too small, correct its units, as in {cure}. If these are fill values or land, mask them.",
    ),
    CrossCheck(
        "A sensor in air that reads the atmosphere's 10 dbar",
        _logger,
        reads_atmosphere,
        "{pressure} reads {b:.4g} dbar where {name} is {a:.2g}, as in air, so it seems to include the atmosphere. Say "
        "using(absolute_pressure=True), or False if it does not.",
        share=0.5,
    ),
    CrossCheck(
        "Salinity and temperature that are both exactly 0, away from a grid, where that is land",
        _pair,
        are_both_zero,
        "{names} are both exactly 0 at {count} points, which are taken as fresh water though they may be fill "
        "values. Mask them with using(mask=...), or say using(mask=False) to keep them.",
    ),
    CrossCheck(
        "Values far outside the valid range that their variable declares",
        _declared,
        is_beyond,
        "{name} holds {a:.6g}, far outside its valid range of {span}, and so at {count} points. Say "
        'using(qc="strict") to mask '
        "them, or remove the attribute if it is out of date.",
    ),
)
