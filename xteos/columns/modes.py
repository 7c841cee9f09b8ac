"""The vertical modes of a column, between a rigid lid and a flat floor (Chelton et al. 1998)."""

import numpy as np

from xteos.columns.kept_levels import Levels, pick
from xteos.columns.layers import reaches_up, sea_goes_on
from xteos.columns.upper_ocean import water_ends
from xteos.engine.column_jobs import Kernels
from xteos.engine.findings import Doubt, notice
from xteos.kernels.buoyancy.height import grav
from xteos.kernels.constants import EARTH_RADIUS, OMEGA
from xteos.kernels.primitives import Values
from xteos.kernels.vertical.gradients import Nsquared, between_levels, mean

_SHORT = Doubt(
    "The data end at {a:.5g} m, and so in {count} columns whose sea may go on. Their modes are those of a sea that "
    "ends there, and are too slow if it does not. If the data do reach the floor, give its depth with bottom=. Say "
    "partial=True to accept this, or partial=False for NaN."
)
_ABOVE_FLOOR = Doubt(
    "The data end at {a:.5g} m where the floor is at {b:.5g} m, and so in {count} columns. Their modes are those of a "
    "sea that ends with the data, and are too slow. Say partial=True to accept this, or partial=False for NaN."
)
_LEAST_N2, _EQUATORIAL, _THINNEST = 1e-8, 5.0, 1e-3  # s-2, degrees and m
_WHOLE_GRID = 5000.0  # m: a grid that reaches so deep has not been cut


def _stratification(*water: Values, eos: str) -> Values:
    """From SA, CT and p above and then below, and the latitude."""
    layer = between_levels(*water[:6])
    return Nsquared(layer, mean(grav(water[6], water[2]), grav(water[6], water[5])), eos=eos)[0]


def vertical_modes(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    lat: np.ndarray,
    bottom: np.ndarray | None = None,
    floor: np.ndarray | None = None,
    modes: int = 1,
    is_radius: bool,
    partial: bool | None,
    is_level_grid: bool = False,
    is_grid: bool,
    max_gap: float,
    eos: str,
    **cells: np.ndarray,
) -> list[np.ndarray]:
    """The speeds, and then each mode's vertical velocity on the levels; or the first mode's radius."""
    from scipy.linalg import eigh_tridiagonal

    levels, floor = Levels(p, SA, CT, depth), floor if bottom is None else bottom
    end, lat = water_ends(levels, depth, floor, is_level_grid, cells), pick(levels.packed(lat), 0 * levels.count)
    is_open, is_known = sea_goes_on(levels, depth, end, floor, is_grid)
    is_short = is_known | (is_open & ~(is_grid & (end >= _WHOLE_GRID)))
    end = end if floor is None or cells else np.where(is_known, end, np.fmax(end, floor[:1]))
    end = end if bottom is None else np.minimum(end, bottom[:1])
    water, depth = [levels.packed(SA), levels.packed(CT), levels.p], levels.packed(depth)
    N2 = np.maximum(
        kernels(_stratification, *(each[:-1] for each in water), *(each[1:] for each in water), lat, eos=eos), _LEAST_N2
    )
    is_usable = reaches_up(depth[:1], 0 * end, levels.p, depth, max_gap) & np.isfinite(N2[:1] + end)
    if partial is None:
        notice(_SHORT, is_short & ~is_known & is_usable, end)
        notice(_ABOVE_FLOOR, is_known & is_usable, end, np.nan if floor is None else floor[:1])
    if not is_grid:
        levels.notice_gaps(depth[:-1] < end)
    speeds, shapes = np.full((modes, p.shape[1]), np.nan), np.full((modes * (not is_radius), *depth.shape), np.nan)
    for column in np.flatnonzero(is_usable & ~(is_short & (partial is False))):
        count = levels.count[0, column]
        own = depth[:count, column]
        (inner,) = np.nonzero((own > _THINNEST) & (own < end[0, column] - _THINNEST))
        if not (found := min(modes, len(inner))):
            continue
        steps = np.diff(np.concatenate([[0], own[inner], end[:, column]]))
        layers = steps * N2[np.clip(np.arange(inner[0] - 1, inner[-1] + 1), 0, count - 2), column]
        scale = 1 / np.sqrt((layers[:-1] + layers[1:]) / 2)
        matrix = (1 / steps[:-1] + 1 / steps[1:]) * scale**2, -scale[:-1] * scale[1:] / steps[1:-1]
        solved = eigh_tridiagonal(*matrix, is_radius, "i", (0, found - 1), check_finite=False, tol=1e-14)
        speeds[:found, column] = 1 / np.sqrt(solved if is_radius else solved[0])
        if not is_radius:
            w = solved[1] * scale[:, None]
            shapes[:found, :count, column] = np.where(own < end[0, column] + _THINNEST, 0, np.nan)
            shapes[:found, inner[0] : inner[-1] + 1, column] = (w / (abs(w).max(axis=0) * np.sign(w[0]))).T
    if not is_radius:
        return [speeds, *map(levels.stored, shapes)]
    f, beta = 2 * OMEGA * abs(np.sin(np.radians(lat))), 2 * OMEGA * np.cos(np.radians(lat)) / EARTH_RADIUS
    return [np.where(abs(lat) < _EQUATORIAL, np.sqrt(speeds / (2 * beta)), speeds / f)]
