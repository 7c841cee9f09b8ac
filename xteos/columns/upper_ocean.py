"""Isotherms, barrier layers, and integrals over the upper ocean."""

import numpy as np

from xteos.columns.cell_edges import cell_edges
from xteos.columns.crossings import first_crossing
from xteos.columns.kept_levels import Levels, blend, bracket, first_true, fraction_to, padded, pick, snapped
from xteos.columns.layers import reaches_up, sea_goes_on
from xteos.engine.column_jobs import Kernels
from xteos.engine.findings import Doubt, notice
from xteos.kernels.vertical.integrals import cut_by_floor, potential_density_anomaly

_SHORT = Doubt(
    "The data end above the lower limit, as at {a:.5g} m, in {count} columns whose sea may go on, so the result is NaN "
    "there. Keep the deeper levels, or give a shallower bottom=."
)
_MLP_THRESHOLD, _MLP_LEAST, _MLP_SURFACE = 0.3, 20.0, 5.0  # kg m-3, and dbar
_DEEPER_THAN_ANY = 1e5  # m


def isotherm_depth(
    _: Kernels,
    *,
    p: np.ndarray,
    depth: np.ndarray,
    temperature: np.ndarray,
    crossing: str,
    is_grid: bool,
    **water: np.ndarray,
) -> list[np.ndarray]:
    (values,) = water.values()
    levels, stored = Levels(p, values, depth), depth
    values, depth = (levels.packed(each)[:: -1 if crossing == "last" else 1] for each in (values, depth))
    found, own = blend(depth, *first_crossing(values, temperature[:1])), levels.packed(stored)
    if not is_grid:
        levels.notice_gaps((own[:-1] < found) & (own[1:] > found))
    return [found]


def barrier_layer(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    reference_depth: np.ndarray,
    floor: np.ndarray | None = None,
    threshold: float,
    is_grid: bool,
    max_gap: float,
    eos: str,
) -> list[np.ndarray]:
    levels, stored = Levels(p, SA, CT, depth), depth
    SA, CT, depth = map(levels.packed, (SA, CT, depth))
    start = snapped(reference_depth[:1], depth)
    start = np.where(reaches_up(depth[:1], start, levels.p, depth, max_gap), np.maximum(start, depth[:1]), np.nan)
    SA0, CT0 = (blend(each, *bracket(depth, start)) for each in (SA, CT))
    sigma, mixed, cooled = (
        kernels(potential_density_anomaly, *water, 0.0, eos=eos)
        for water in ((SA, CT), (SA0, CT0), (SA0, CT0 - threshold))
    )
    end = levels.deepest(depth)
    end = np.where(sea_goes_on(levels, stored, end, floor, is_grid)[0], np.nan, end)

    def reaching(values: np.ndarray, at_start: np.ndarray, limit: np.ndarray) -> np.ndarray:
        # The levels above the start are moved onto it.
        values, below = np.where(depth <= start, at_start, values), np.maximum(depth, start)
        level = first_true(values >= limit) - 1
        return np.where((values >= limit).any(axis=0), blend(below, level, fraction_to(values, level, limit)), end)

    isothermal, mixed_layer = reaching(-CT, -CT0, threshold - CT0), reaching(sigma, mixed, cooled)
    if not is_grid:
        levels.notice_gaps((depth[:-1] < np.maximum(isothermal, mixed_layer)) & (depth[1:] > start))
    return [np.where(cooled > mixed, isothermal - mixed_layer, np.nan)]  # cold, fresh water grows lighter as it cools


def mixed_layer_pressure(
    kernels: Kernels, *, SA: np.ndarray, CT: np.ndarray, p: np.ndarray, eos: str, plain: bool = False
) -> list[np.ndarray]:
    levels = Levels(p, SA, CT, tells="all" if plain else "strays")
    p, sigma = levels.p, levels.packed(kernels(potential_density_anomaly, SA, CT, 0.0, eos=eos))

    def deepest_light(sigma: np.ndarray) -> np.ndarray:
        found = np.fmax.reduce(np.where(sigma < np.fmin.reduce(sigma, axis=0) + _MLP_THRESHOLD, p, np.nan), axis=0)[
            None
        ]
        return np.where(found - p[:1] >= _MLP_LEAST, found, np.nan)

    near = np.nan_to_num(abs(p - _MLP_SURFACE), nan=np.inf).argmin(axis=0, keepdims=True)
    first, again = deepest_light(sigma), deepest_light(np.where(p < pick(p, near), pick(sigma, near), sigma))
    return [np.where(p[:1] > _MLP_LEAST, np.nan, np.where(np.isnan(first), again, first))]


def water_ends(
    levels: Levels, depth: np.ndarray, floor: np.ndarray | None, is_level_grid: bool, cells: dict[str, np.ndarray]
) -> np.ndarray:
    """The depth of the bottom of each column's last cell, or else of its last level."""
    last = levels.deepest(levels.packed(depth))
    if not cells:
        return last
    upper, lower = cell_edges(depth, **cells)
    if floor is not None and is_level_grid and "open_fraction" not in cells:
        lower = cut_by_floor(upper, lower, floor[:1])
    return np.fmax(levels.deepest(levels.packed(lower)), last)


class _Profile:
    """A quantity that is linear in depth between its levels, and uniform from there to the surface and to its end."""

    def __init__(
        self,
        values: np.ndarray,
        p: np.ndarray,
        depth: np.ndarray,
        floor: np.ndarray | None,
        is_grid: bool,
        max_gap: float,
        is_level_grid: bool,
        cells: dict[str, np.ndarray],
    ) -> None:
        levels = Levels(p, values, depth, fewest=1 if cells else 2)
        self._casts = None if is_grid else levels
        self.end = water_ends(levels, depth, floor, is_level_grid, cells)
        self._is_open = sea_goes_on(levels, depth, self.end, floor, is_grid)[0]
        values, depth = levels.packed(values), levels.packed(depth)
        self.end = np.where(reaches_up(depth[:1], 0 * depth[:1], levels.p, depth, max_gap), self.end, np.nan)
        self.values, self.depth = (
            np.vstack([top, padded(each, 0, 1)])
            for top, each in ((values[:1], values), (np.minimum(depth[:1], 0), depth))
        )
        self.values = np.where(np.isnan(self.depth), levels.deepest(values), self.values)
        self.depth = np.where(np.isnan(self.depth), self.end, self.depth)

    def limit(self, wanted: np.ndarray) -> np.ndarray:
        """This depth, or the sea floor's if that is less. NaN where only the data end above it."""
        is_short = (snapped(wanted, self.end) > self.end) & self._is_open
        notice(_SHORT, is_short, self.end)
        return np.where(is_short, np.nan, np.minimum(wanted, self.end))

    def integrals(self, bottom: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Of the quantity, and of it times depth, from the surface down."""
        if self._casts:
            self._casts.notice_gaps(self.depth[1:-2] < bottom)
        within = np.clip(self.depth, 0, bottom)
        slope = np.nan_to_num(np.diff(self.values, axis=0) / np.diff(self.depth, axis=0), posinf=0, neginf=0)
        width, middle = np.diff(within, axis=0), (within[1:] + within[:-1]) / 2
        mean = self.values[:-1] + slope * (middle - self.depth[:-1])
        return np.cumsum(mean * width, axis=0)[-1:], np.cumsum((mean * middle + slope * width**2 / 12) * width, axis=0)[
            -1:
        ]


def potential_energy_anomaly(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    g: np.ndarray,
    bottom: np.ndarray | None = None,
    floor: np.ndarray | None = None,
    is_level_grid: bool = False,
    is_grid: bool,
    max_gap: float,
    eos: str,
    **cells: np.ndarray,
) -> list[np.ndarray]:
    sigma = kernels(potential_density_anomaly, SA, CT, 0.0, eos=eos)
    profile = _Profile(sigma, p, depth, floor, is_grid, max_gap, is_level_grid, cells)
    height = profile.end if bottom is None else profile.limit(bottom[:1])
    mass, moment = profile.integrals(height)
    return [g[:1] * (moment / height - mass / 2)]


def freshwater_content(
    _: Kernels,
    *,
    SP: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    bottom: np.ndarray | None = None,
    floor: np.ndarray | None = None,
    reference: float,
    is_level_grid: bool = False,
    is_grid: bool,
    max_gap: float,
    **cells: np.ndarray,
) -> list[np.ndarray]:
    profile = _Profile(1 - SP / reference, p, depth, floor, is_grid, max_gap, is_level_grid, cells)
    if bottom is None:
        is_salty = profile.values <= 1e-7
        level = first_true(is_salty) - 1
        isohaline = blend(profile.depth, level, np.minimum(fraction_to(profile.values, level, np.zeros(1)), 1))
        bottom = np.where(is_salty[:1], 0, np.where(is_salty.any(axis=0), isohaline, _DEEPER_THAN_ANY))
    return [profile.integrals(profile.limit(bottom[:1]))[0]]
