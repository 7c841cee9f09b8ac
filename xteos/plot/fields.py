"""Finds what a plot is asked to show, lazily where the dataset is large."""

from __future__ import annotations

from collections.abc import Hashable
from typing import TYPE_CHECKING
from uuid import uuid4

import xarray as xr

from xteos.api.calls import DEFAULT_EOS
from xteos.api.naming import COLUMN_METHODS, check_known, plan_named
from xteos.api.results import realise
from xteos.errors import InputError
from xteos.streaming import CHUNK_POINTS, streaming_chunks

if TYPE_CHECKING:
    from xteos.accessor import Accessor


def streamed(accessor: Accessor) -> Accessor:
    """The accessor of the same data in chunks, so that a large file that was opened without them is not loaded."""
    dataset = accessor._dataset
    whole = [name for name, v in dataset.variables.items() if v.chunks is None and v.size > CHUNK_POINTS]
    if not whole:
        return accessor
    chunks = streaming_chunks(dataset)
    lazy = dataset.copy()
    for name in whole:
        if name not in dataset.indexes:
            variable = dataset.variables[name]
            # A name of its own spares dask from hashing the values.
            lazy[name] = variable.chunk({dim: chunks[dim] for dim in variable.dims}, name=f"plot-{uuid4().hex}")
    return type(accessor)(lazy, accessor._hints)


def field(accessor: Accessor, wanted: Hashable | xr.DataArray) -> xr.DataArray:
    """A quantity by its method's name, else a variable of the dataset, or the DataArray itself."""
    found = wanted if isinstance(wanted, xr.DataArray) else _named(accessor, wanted)
    if found.dtype.kind not in "fiub":
        raise InputError(f"{found.name} holds {found.dtype}, and only numbers can be plotted.")
    try:
        xr.align(accessor._dataset, found, join="exact", copy=False)
    except ValueError:
        raise InputError(
            f"{found.name} lies on other coordinates than the dataset. Select from the dataset, then plot."
        ) from None
    return found


def _named(accessor: Accessor, name: Hashable) -> xr.DataArray:
    try:
        check_known(name)
    except InputError:
        if name in accessor._dataset.variables:
            return accessor._dataset[name]
        raise
    assert isinstance(name, str)
    if name in COLUMN_METHODS:
        results = list(accessor._column_parts(name, DEFAULT_EOS, "float64").values())
    else:
        reading = accessor._read()
        results = realise(reading, plan_named(reading, name, DEFAULT_EOS), "float64")
    if len(results) > 1:
        raise InputError(f"{name} gives several results. Pass one of them, such as ds.teos10.{name}()[0].")
    return results[0]
