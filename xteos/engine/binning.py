"""Sums values into classes, a chunk at a time."""

import math
from collections.abc import Hashable, Sequence
from functools import partial
from typing import Any

import numpy as np
import xarray as xr

from xteos.engine.lazy import is_lazy


def class_of(values: np.ndarray, edges: np.ndarray) -> np.ndarray:
    """From 1; the last class holds its upper edge too. 0 is below them all, and `len(edges)` above or NaN."""
    return np.searchsorted(np.append(edges[:-1], np.nextafter(edges[-1], np.inf)), values, side="right")


def binned(
    keys: Sequence[xr.Variable],
    weights: Sequence[xr.Variable],
    edges: Sequence[np.ndarray],
    across: Sequence[Hashable],
    class_dims: Sequence[Hashable],
) -> list[xr.Variable]:
    """Each weight's sums over `across`, with one more class at each end for what lies beyond. NaN keys count nowhere.

    All the variables have the same dimensions and chunks.
    """
    kept = [dim for dim in keys[0].dims if dim not in across]
    arrays = [each.transpose(*kept, ...).data for each in (*keys, *weights)]
    shape = (len(weights), *(len(each) + 1 for each in edges))
    task = partial(_sums, tuple(tuple(each.tolist()) for each in edges), len(kept))
    if is_lazy(arrays[0]):
        cuts, ndim = arrays[0].chunks, arrays[0].ndim
        chunks = (*cuts[: len(kept)], *((1,) * len(each) for each in cuts[len(kept) :]), (math.prod(shape),))
        sums = arrays[0].map_blocks(task, *arrays[1:], chunks=chunks, new_axis=ndim, meta=np.empty((0,) * (ndim + 1)))
    else:
        sums = task(*arrays)
    totals = sums.sum(axis=tuple(range(len(kept), arrays[0].ndim))).reshape(*arrays[0].shape[: len(kept)], *shape)
    whole = xr.Variable([*kept, "_weight", *class_dims], totals)
    return [whole.isel(_weight=number) for number in range(len(weights))]


def _sums(edges: Sequence[Sequence[float]], kept: int, *arrays: Any) -> np.ndarray:
    keys, weights, shape = arrays[: len(edges)], arrays[len(edges) :], arrays[0].shape
    count = math.prod(len(each) + 1 for each in edges)
    sums = np.zeros((*shape[:kept], len(weights), count))
    for index in np.ndindex(shape[:kept]):
        is_known = ~np.isnan(sum(key[index] for key in keys))
        number = 0
        for key, own in zip(keys, edges, strict=True):
            number = number * (len(own) + 1) + class_of(np.asarray(key[index])[is_known], np.array(own))
        for position, weight in enumerate(weights):
            sums[*index, position] = np.bincount(number, np.asarray(weight[index])[is_known], count)
    return sums.reshape(*shape[:kept], *[1] * (len(shape) - kept), len(weights) * count)
