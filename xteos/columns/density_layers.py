"""Shares a column's cells among classes of density."""

from collections.abc import Sequence

import numpy as np

from xteos.columns.kept_levels import padded
from xteos.engine.binning import class_of
from xteos.engine.column_jobs import Kernels
from xteos.engine.expression import Call
from xteos.kernels.primitives import Values


def _face(own: Values, own_thickness: Values, other: Values, other_thickness: Values) -> Values:
    """Density where a cell meets its neighbour, or its own where there is none."""
    between = own + (other - own) * (own_thickness / (own_thickness + other_thickness))
    return np.where((other_thickness > 0) & ~np.isnan(other), between, own)


def _span(*cells: Values) -> tuple[Values, Values]:
    """The least and greatest density in a cell, from the density and thickness of it and of its two neighbours."""
    first, second = _face(*cells[:4]), _face(*cells[:2], *cells[4:])
    return np.minimum(first, second), np.maximum(first, second)


def in_layers(
    kernels: Kernels,
    *,
    sigma: np.ndarray,
    thickness: np.ndarray,
    edges: Sequence[float],
    means: int,
    **carried: np.ndarray,
) -> list[np.ndarray]:
    """The thickness in each class and outside them all, the first `means` variables' means, and the others' sums."""
    sigma, thickness = np.broadcast_arrays(sigma, thickness)
    long_sigma, long_thickness = padded(sigma, 1, 1), padded(thickness, 1, 1)
    span = Call(_span, sigma, thickness, long_sigma[:-2], long_thickness[:-2], long_sigma[2:], long_thickness[2:])
    is_wet = ~np.isnan(sigma) & ~np.isnan(thickness)
    (cells,), columns, limits = np.nonzero(is_wet.ravel()), sigma.shape[1], np.array(edges)
    least, most = (each.ravel()[cells] for each in kernels.evaluate([span.output(0), span.output(1)]))
    number, bounds = class_of(least, limits), np.r_[-np.inf, limits, np.inf]
    slots = number * columns + cells % columns
    # A cell that crosses edges is cut into one part for each class, and its first part keeps its own place.
    (crossing,) = np.nonzero(most > bounds[1:][number])
    least, most, first = least[crossing], most[crossing], number[crossing]
    more = np.searchsorted(limits, most) - first
    owner = np.repeat(np.arange(len(crossing)), more)
    step = np.arange(1, len(owner) + 1) - np.repeat(np.cumsum(more) - more, more)
    classes, per_density = first[owner] + step, 1 / (most - least)
    shares = (np.minimum(most[owner], bounds[classes + 1]) - bounds[classes]) * per_density[owner]
    first_shares, parts = (bounds[first + 1] - least) * per_density, crossing[owner]
    part_slots, size = slots[parts] + step * columns, (len(limits) + 1) * columns

    def total(values: np.ndarray) -> np.ndarray:
        whole = np.broadcast_to(values, sigma.shape).ravel()[cells]
        rest = np.bincount(part_slots, whole[parts] * shares, size)
        whole[crossing] *= first_shares
        return (np.bincount(slots, whole, size) + rest).reshape(-1, columns)

    on_land = np.where(is_wet.any(axis=0), 0.0, np.nan)
    layers = total(thickness) + on_land
    results = [layers[1:-1], layers[:1] + layers[-1:]]
    for position, values in enumerate(carried.values()):
        is_known = ~np.isnan(values)
        if position < means:
            weight = layers if (is_known | ~is_wet).all() else total(thickness * is_known)
            results.append((total(np.where(is_known, values, 0) * thickness) / weight)[1:-1])
        else:
            results.append(total(np.where(is_known, values, 0))[1:-1] + on_land)
    return results
