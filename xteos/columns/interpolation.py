"""Values between a column's levels."""

from collections.abc import Sequence

import numpy as np

from xteos.columns.kept_levels import Levels, bracket, padded, pick, snapped
from xteos.engine.column_jobs import Kernels
from xteos.engine.expression import Call
from xteos.kernels.constants import SSO
from xteos.kernels.thermodynamics.temperature import CT_from_t, t_from_CT
from xteos.kernels.vertical.integrals import cubic, pchip_slope

STENCIL = 2  # the levels on each side that a slope may depend on
FEWEST_FOR_MRST = 4
USUAL_SCALE, _ROTATIONS = 0.33, 8
_MRST_DECIMALS = 3  # gsw rounds pressures to this many, and returns nonsense if two then coincide


def pchip_slopes(kernels: Kernels, x: np.ndarray, *tracers: np.ndarray) -> list[np.ndarray]:
    """Each tracer's slope at the packed levels. The arrays have STENCIL rows of NaN above and below those."""
    levels = len(x) - 2 * STENCIL
    xs, *others = ([values[shift : shift + levels] for shift in range(2 * STENCIL + 1)] for values in (x, *tracers))
    return kernels.evaluate([Call(pchip_slope, *xs, *ys) for ys in others])


def _reached(targets: np.ndarray | Sequence[float], x: np.ndarray, max_gap: float) -> np.ndarray:
    """Targets, with those that the shallowest water reaches moved down to it."""
    targets = np.asarray(targets) if np.ndim(targets) == 2 else np.asarray(targets)[:, None]
    return np.where(x[:1] - targets <= max_gap, np.maximum(targets, x[:1]), np.nan)


def pchip(
    kernels: Kernels,
    *,
    x: np.ndarray,
    y: np.ndarray,
    xi: np.ndarray | Sequence[float],
    max_gap: float = np.inf,
    plain: bool = False,
) -> list[np.ndarray]:
    """`plain` holds the last value beyond the last level, as gsw does."""
    levels = Levels(x, y, tells="all" if plain else "strays")
    x, y = levels.p, levels.packed(y)
    targets = _reached(xi, x, max_gap)
    level, fraction = bracket(x, np.minimum(targets, levels.deepest(x)) if plain else snapped(targets, x))
    (slopes,) = pchip_slopes(kernels, *(padded(values, STENCIL, STENCIL) for values in (x, y)))
    ends = [pick(values, level + step) for values in (y, slopes) for step in (0, 1)]
    return [np.where(fraction == 0, ends[0], kernels(cubic, fraction, pick(x, level + 1) - pick(x, level), *ends))]


def mrst(
    _: Kernels,
    *,
    tracer: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    p_i: np.ndarray | Sequence[float],
    factor: float | None = None,
    max_gap: float = np.inf,
    plain: bool = False,
) -> list[np.ndarray]:
    """gsw's interpolation of a tracer with CT, a column at a time. Without a `factor` the tracer is SA."""
    import gsw

    levels = Levels(p.round(_MRST_DECIMALS), tracer, CT, fewest=FEWEST_FOR_MRST, tells="all" if plain else "strays")
    tracer, CT, p = levels.packed(tracer), levels.packed(CT), levels.p
    targets = _reached(p_i, p, max_gap).round(_MRST_DECIMALS)
    inside = targets <= levels.deepest(p)
    results = np.full((2, *targets.shape), np.nan)
    for column in np.flatnonzero(inside.any(axis=0)):
        cast = [values[: levels.count[0, column], column] for values in (tracer, CT, p)]
        wanted, position = np.unique(targets[inside[:, column], column], return_inverse=True)
        found = gsw.sa_ct_interp(*cast, wanted) if factor is None else gsw.tracer_ct_interp(*cast, wanted, factor)
        results[:, inside[:, column], column] = np.array(found)[:, position]
    return list(results)


def rotated_pchip(
    kernels: Kernels,
    *,
    tracer: np.ndarray,
    p: np.ndarray,
    p_i: np.ndarray | Sequence[float],
    scale_factor: float = USUAL_SCALE,
    max_gap: float = np.inf,
    plain: bool = False,
) -> list[np.ndarray]:
    """Barker and McDougall's (2020) mean of PCHIP curves in rotated axes, of a tracer against its level's number."""
    levels = Levels(p, tracer, fewest=FEWEST_FOR_MRST, tells="all" if plain else "strays")
    y, p = levels.packed(tracer), levels.p
    number = np.arange(len(p))[:, None] + 0 * p
    (wanted,) = pchip(kernels, x=p, y=number, xi=p_i, max_gap=max_gap)
    x, total = scale_factor * np.fmax.reduce(abs(np.diff(y, axis=0)), axis=0, initial=0) * number, 0.0 * wanted
    for angle in np.arange(_ROTATIONS) * (np.pi / 2 / _ROTATIONS):
        cos, sin = np.cos(angle), np.sin(angle)
        along, across = (
            pchip(kernels, x=number, y=part, xi=wanted)[0] for part in (cos * x + sin * y, cos * y - sin * x)
        )
        total += sin * along + cos * across
    return [total / _ROTATIONS]


def rotated_temperature(
    kernels: Kernels,
    *,
    t: np.ndarray,
    p: np.ndarray,
    p_i: np.ndarray | Sequence[float],
    max_gap: float = np.inf,
    plain: bool = False,
) -> list[np.ndarray]:
    """The same of in-situ temperature, by way of CT at the standard ocean's salinity."""
    (CT,) = rotated_pchip(kernels, tracer=kernels(CT_from_t, SSO, t, p), p=p, p_i=p_i, max_gap=max_gap, plain=plain)
    return [kernels(t_from_CT, SSO, CT, _reached(p_i, np.full((1, 1), -np.inf), np.inf))]
