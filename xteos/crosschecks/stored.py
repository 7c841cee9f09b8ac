"""A result that xteos stored, against what its sources give now."""

from collections.abc import Iterator

import numpy as np

from xteos.catalog.quantities import KIND_OF_ROLE, ROLES, TRACERS
from xteos.crosschecks.record import Case, CrossCheck, Route, Verdicts, is_known
from xteos.kernels.primitives import Values
from xteos.text import using

# Stored as float32, a value is good to this share.
_ROUNDING = 1e-6
_EXACT, _LOOSE, _DENSITY = 1e-4, 0.05, 0.02


def _results(route: Route) -> Iterator[Case]:
    others = route.reading.others
    hints, roles = others.hints, [each for each in others.stored if each.method in ROLES]
    for source, method, eos, step in others.stored:
        if method in ROLES:
            kind = KIND_OF_ROLE[method]
            if kind not in route.used or kind in hints.roles:  # then the user has chosen between them
                continue
            # What the user says of one input moves the others a little.
            is_plain = (
                not (hints.roles or hints.units)
                and hints.mask is True
                and (hints.qc, hints.absolute_pressure) == ("bad", None)
            )
            tolerance, cure = (
                _EXACT if is_plain else _LOOSE,
                f"To use {source.label} as it is, say {using(method, source.label)}. Otherwise assign it again",
            )
        elif len(roles) < 2 and route.used.keys() >= {*TRACERS} and not (hints.roles or hints.units):
            is_plain, tolerance, cure = False, _DENSITY, "Say the same using(...) as then, or assign it again"
        else:
            continue
        if (now := route.apart(method, eos)) is not None:
            yield Case(
                source.values,
                now,
                fixed={"tolerance": tolerance + step, "counts_gaps": is_plain},
                name=source.label,
                cure=cure,
            )


def has_changed(stored: Values, now: Values, *, tolerance: float, counts_gaps: bool) -> Verdicts:
    differs = abs(stored - now) > tolerance + _ROUNDING * abs(now)
    return is_known(now), differs | np.isnan(stored) if counts_gaps else differs, stored, now


CHECKS = (
    CrossCheck(
        "A stored result that its sources no longer give: after an edit, an average, or a `using` that is forgotten",
        _results,
        has_changed,
        "{name} holds {a:.7g} where its sources, which this result follows, now give {b:.7g}. One of them was edited "
        "or averaged, or it came from an earlier using(...). {cure} or drop it.",
        reads_more=True,
    ),
)
