"""The water where a quantity has given values."""

from collections.abc import Sequence

import numpy as np

from xteos.columns.kept_levels import (
    FLOAT32_ROUNDING,
    Levels,
    blend,
    bracket,
    first_true,
    fraction_to,
    padded,
    pick,
    snapped,
)
from xteos.engine.column_jobs import Kernels
from xteos.kernels.vertical.integrals import potential_density_anomaly


def on_isopycnals(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    p_ref: np.ndarray,
    sigma: Sequence[float],
    eos: str,
    true_SA: np.ndarray | None = None,
    true_CT: np.ndarray | None = None,
    **carried: np.ndarray,
) -> list[np.ndarray]:
    """p, depth, SA, CT and then each carried variable, at the first crossing of each density."""
    density = kernels(potential_density_anomaly, SA, CT, p_ref[:1], eos=eos)
    if true_SA is not None and true_CT is not None:
        SA, CT = true_SA, true_CT
    SA, CT, depth = (each + 0 * density for each in (SA, CT, depth))  # the water is that which has the density
    return on_levels(kernels, SA=SA, CT=CT, p=p, depth=depth, coordinate=density, levels=sigma, **carried)


def first_crossing(packed: np.ndarray, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The level above the first place where the values meet each target, and the fraction of the way to the next."""
    if len(targets) > 1 and not (packed[1:] <= packed[:-1]).any():
        return bracket(packed, targets)
    values = padded(packed, 0, 1)
    least, most = np.minimum(values[:-1], values[1:]), np.maximum(values[:-1], values[1:])
    level = np.vstack([first_true((least <= target) & (target <= most)) for target in targets])
    is_present = (pick(least, level) <= targets) & (targets <= pick(most, level))
    return level, np.where(is_present, fraction_to(values, level, targets), np.nan)


def on_levels(
    _: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    depth: np.ndarray,
    coordinate: np.ndarray,
    levels: Sequence[float],
    true_SA: np.ndarray | None = None,
    true_CT: np.ndarray | None = None,
    **carried: np.ndarray,
) -> list[np.ndarray]:
    """p, depth, SA, CT and then each carried variable, at the first crossing of each level of the coordinate."""
    if true_SA is not None and true_CT is not None:
        SA, CT = true_SA, true_CT
    kept = Levels(p, coordinate)
    values, targets = kept.packed(coordinate), np.asarray(levels)[:, None]
    # A level that was stored in float32 is met at either end of the column too.
    for end in (values[:1], kept.deepest(values)):
        targets = np.where(abs(targets - end) <= FLOAT32_ROUNDING * abs(end), end, targets)
    level, fraction = first_crossing(values, targets)
    results = [blend(kept.p, level, fraction)]
    for variable in (depth, SA, CT, *carried.values()):
        found = blend(kept.packed(variable), level, fraction)
        if (is_apart := (np.isnan(variable) != np.isnan(coordinate + p)).any(axis=0)).any():  # sampled on other levels
            own = Levels(p, variable, tells="nothing")
            found = np.where(is_apart, blend(own.packed(variable), *bracket(own.p, snapped(results[0], own.p))), found)
        results.append(found)
    return results
