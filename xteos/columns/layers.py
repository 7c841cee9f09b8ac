"""The mixed layer and heat content."""

import numpy as np

from xteos.columns.cell_edges import cell_edges
from xteos.columns.kept_levels import Levels, blend, bracket, first_true, fraction_to, pick, snapped
from xteos.engine.column_jobs import UNDECIDED, Kernels
from xteos.engine.findings import Doubt, notice
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.kernels.vertical.integrals import cut_by_floor, heat_per_volume, potential_density_anomaly

_SHORT_LAYER = Doubt(
    "The water is still mixed where the data end, as at {a:.5g} m, in {count} columns whose sea may go on, so there "
    "the mixed layer is at least that deep. Say partial=False for NaN, or partial=True to accept this."
)
_SHORT_DATA = Doubt(
    "The data end above the lower limit, as at {a:.5g} m, in {count} columns whose sea may go on. The result is NaN "
    "where the sea floor is known to lie deeper, and covers only the data elsewhere. Keep the deeper levels, or say "
    "partial=True."
)


def sea_goes_on(
    levels: Levels, stored: np.ndarray, end: np.ndarray, floor: np.ndarray | None, is_grid: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Whether it may go on below each column's end, and whether it is known to.

    `stored` is the depth of every level.
    """
    depth = levels.packed(stored)
    last = levels.deepest(depth)
    # Beneath a grid's last wet level, a dry one is the floor.
    is_on_floor = is_grid & (np.fmax.reduce(np.broadcast_to(stored, depth.shape), axis=0) > last)
    if floor is None:
        return ~is_on_floor, np.zeros_like(is_on_floor)
    step = np.where(end > last, 0, np.nan_to_num(last - pick(depth, levels.count - 2)))  # cells reach their own end
    # A chart differs from a grid's mask, and a cast stops short of the floor for safety.
    is_known = floor[:1] > np.where(is_on_floor, 1.5 * end + 50, 1.05 * end + np.maximum(step, 2 if is_grid else 15))
    return is_known | (np.isnan(floor[:1]) & ~is_on_floor), is_known


def reaches_up(edge: np.ndarray, wanted: np.ndarray, p: np.ndarray, depth: np.ndarray, max_gap: float) -> np.ndarray:
    """Whether water that ends at one depth reaches up to another. The first level converts metres to dbar."""
    return (edge <= wanted) | (
        np.where(depth[:1] > 0, p[:1] / depth[:1], 1.0) * (edge - wanted) <= max_gap * (1 + 1e-12)
    )


def mixed_layer_depth(
    kernels: Kernels,
    *,
    SA: np.ndarray | None = None,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    reference_depth: np.ndarray,
    threshold: np.ndarray,
    floor: np.ndarray | None = None,
    partial: bool | None,
    is_grid: bool,
    max_gap: float,
    eos: str = DEFAULT_EOS,
    is_top: bool = False,
) -> list[np.ndarray]:
    """Where σ0 has risen by the threshold; without SA, where CT has changed by it either way."""
    tracer = CT if SA is None else kernels(potential_density_anomaly, SA, CT, 0.0, eos=eos)
    levels = Levels(p, tracer, depth)
    stored, tracer_as_stored = depth, tracer
    tracer, depth = levels.packed(tracer), levels.packed(depth)
    start = snapped(reference_depth[:1], depth)
    start = np.where(reaches_up(depth[:1], start, levels.p, depth, max_gap), np.maximum(start, depth[:1]), np.nan)
    change = tracer - blend(tracer, *bracket(depth, start))
    threshold = np.where(threshold[:1] > 0, threshold[:1], np.nan)
    change += 0 * threshold
    beyond = (depth > start) & ((abs(change) if SA is None else change) >= threshold)
    level = first_true(beyond)
    crossing = blend(depth, level - 1, fraction_to(change, level - 1, np.copysign(threshold, pick(change, level))))
    found = np.where(beyond.any(axis=0), crossing, levels.deepest(depth))
    found = np.where(np.isnan(change[:1]), np.nan, found)
    if is_top:
        is_dry = np.isnan(tracer_as_stored).all(axis=0) & (stored[-1:] > reference_depth[:1] + 1.1 * max_gap)
        return [np.where(is_dry | (beyond.any(axis=0) & ~np.isnan(found)), found, UNDECIDED)]
    if not is_grid:
        levels.notice_gaps((depth[:-1] < found) & (depth[1:] > start))
    is_open = ~np.isnan(found) & ~beyond.any(axis=0)
    if partial or not is_open.any():
        return [found]
    is_open &= sea_goes_on(levels, stored, found, floor, is_grid)[0]
    if partial is None:
        notice(_SHORT_LAYER, is_open, found)
        return [found]
    return [np.where(is_open, np.nan, found)]


def heat_content(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    top: np.ndarray,
    bottom: np.ndarray | None = None,
    floor: np.ndarray | None = None,
    partial: bool,
    needs_floor: bool = False,
    is_level_grid: bool = False,
    is_grid: bool,
    max_gap: float,
    eos: str,
    true_CT: np.ndarray | None = None,
    rho0: np.ndarray | None = None,
    cp: np.ndarray | None = None,
    **cells: np.ndarray,
) -> list[np.ndarray]:
    """Over `cells` if they are given (see `cell_edges`), and else by trapezoids. `needs_floor` narrows `partial`."""
    if rho0 is not None and cp is not None:
        heat = rho0 * cp * CT + 0 * SA
    else:
        heat = kernels(heat_per_volume, SA, CT, p, CT if true_CT is None else true_CT, eos=eos)
    top, stored = top[:1], depth
    if cells:
        upper, lower = cell_edges(depth, **cells)
        if floor is not None and "open_fraction" not in cells and is_level_grid:
            lower = cut_by_floor(upper, lower, floor[:1])
        levels = Levels(p, heat, depth, np.where(lower > upper, lower, np.nan), fewest=1)
        heat, depth, upper, lower = map(levels.packed, (heat, depth, upper, lower))
        # Neighbours share the place of a cell that is missing.
        edges = np.vstack(
            [upper[:1], np.where(np.isnan(upper[1:]), lower[:-1], (lower[:-1] + upper[1:]) / 2), lower[-1:]]
        )
        end, at_upper, at_lower = levels.deepest(lower), heat, heat
    else:
        levels = Levels(p, heat, depth)
        heat, depth = levels.packed(heat), levels.packed(depth)
        edges, end, at_upper, at_lower = depth, levels.deepest(depth), heat[:-1], heat[1:]
    bottom = np.maximum(end, top) if bottom is None else snapped(bottom[:1], end)
    if not is_grid:
        levels.notice_gaps((depth[:-1] < bottom) & (depth[1:] > top))
    within = np.clip(edges, top, bottom)
    middle = (within[:-1] + within[1:]) / 2
    mean = at_upper + (at_lower - at_upper) * (middle - edges[:-1]) / np.diff(edges, axis=0)
    parts = np.vstack([heat[:1] * (within[:1] - top), np.nan_to_num(mean * np.diff(within, axis=0))])
    usable = reaches_up(edges[:1], top, levels.p, depth, max_gap) & (top <= bottom) & (partial | (bottom <= end))
    if needs_floor and (is_short := usable & (bottom > np.maximum(end, top))).any():
        may, is_known = sea_goes_on(levels, stored, end, floor, is_grid=True)
        notice(_SHORT_DATA, is_short & may, end)
        usable &= ~(is_short & is_known)
    # Unlike a sum, whose order follows the array's shape, this rounds alike for any chunking.
    return [np.where(usable, np.cumsum(parts, axis=0)[-1:], np.nan)]
