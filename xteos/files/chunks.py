"""Chunks in which the front ends pass through a dataset of any size."""

import math
from collections.abc import Hashable

import xarray as xr

CHUNK_POINTS = 2_000_000


def streaming_chunks(dataset: xr.Dataset) -> dict[Hashable, int]:
    """A chunk length for each dimension: whole chunks of the file, grown from the last dimension to the first."""
    chosen: dict[Hashable, int] = {}
    for variable in sorted(dataset.variables.values(), key=lambda variable: -variable.size):
        stored = variable.encoding.get("preferred_chunks", {})
        lengths = {
            dim: chosen.get(dim) or max(1, min(stored.get(dim, 1), size)) for dim, size in variable.sizes.items()
        }
        for dim in reversed(variable.dims):
            if dim not in chosen:
                times = max(1, CHUNK_POINTS // math.prod(lengths.values()))
                chosen[dim] = lengths[dim] = max(1, min(lengths[dim] * times, variable.sizes[dim]))
    return chosen
