"""Chunks in which the front ends pass through a dataset of any size."""

import math
from collections.abc import Hashable
from uuid import uuid4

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


def streamed(dataset: xr.Dataset) -> xr.Dataset:
    """The same data in chunks, so that a large file that was opened without them is not loaded."""
    whole = [name for name, v in dataset.variables.items() if v.chunks is None and v.size > CHUNK_POINTS]
    if not whole:
        return dataset
    chunks, lazy = streaming_chunks(dataset), dataset.copy()
    for name in whole:
        if name not in dataset.indexes:
            variable = dataset.variables[name]
            # A name of its own spares dask from hashing the values.
            lazy[name] = variable.chunk({dim: chunks[dim] for dim in variable.dims}, name=f"streamed-{uuid4().hex}")
    return lazy
