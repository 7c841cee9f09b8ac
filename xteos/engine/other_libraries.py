"""Keeps the chunked arrays of libraries other than classic dask lazy, by what xarray asks of them all."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
import xarray as xr
from xarray.namedarray.parallelcompat import get_chunked_array_type


def _named(values: Any, names: Sequence[str], shape: Sequence[int]) -> xr.Variable:
    """Without the axes along which it is repeated."""
    variable = xr.Variable(names[len(names) - np.ndim(values) :], values)
    sizes = dict(zip(names, shape, strict=True))
    return variable.isel({dim: 0 for dim, size in variable.sizes.items() if size != sizes[str(dim)]})


def _alike(variables: Sequence[xr.Variable], core: Sequence[str]) -> list[xr.Variable]:
    """All in the chunks of the largest."""
    largest = max((each for each in variables if each.chunks is not None), key=lambda each: each.size)
    manager = get_chunked_array_type(largest.data)
    cuts = dict(largest.chunksizes) | dict.fromkeys(core, -1)
    return [each.chunk({dim: cuts.get(dim, -1) for dim in each.dims}, chunked_array_type=manager) for each in variables]


def pointwise(task: Callable[..., Any], inputs: Sequence[Any], dtypes: Sequence[np.dtype]) -> list[Any]:
    return _along(task, inputs, dtypes, None)


def by_column(task: Callable[..., Any], arrays: Sequence[Any], lengths: Sequence[int], dtype: np.dtype) -> list[Any]:
    """`task` takes and gives arrays that are whole along their first axis, where the outputs have these lengths."""
    return _along(partial(_call_turned, task), arrays, [dtype] * len(lengths), lengths)


def _along(
    task: Callable[..., Any], arrays: Sequence[Any], dtypes: Sequence[np.dtype], lengths: Sequence[int] | None
) -> list[Any]:
    skipped = lengths is not None
    shape = np.broadcast_shapes(*(np.shape(values)[skipped:] for values in arrays))
    names = [f"axis{number}" for number in range(len(shape))]
    reads = [[f"in{values.shape[0]}"] if skipped else [] for values in arrays]
    writes = [[f"out{n}"] for n in lengths] if lengths else [[] for _ in dtypes]
    variables = [
        _named(values, core + names, (*np.shape(values)[:skipped], *shape))
        for values, core in zip(arrays, reads, strict=True)
    ]
    results = xr.apply_ufunc(
        task,
        *_alike(variables, [dim for core in reads for dim in core]),
        dask="parallelized",
        input_core_dims=reads,
        output_core_dims=writes,
        output_dtypes=dtypes,
        dask_gufunc_kwargs={"output_sizes": {f"out{n}": n for n in lengths}} if lengths else None,
    )
    outputs = results if isinstance(results, tuple) else [results]
    return [each.transpose(*core, *names).data for each, core in zip(outputs, writes, strict=True)]


def _call_turned(task: Callable[..., Any], *chunks: np.ndarray) -> Any:
    ndim = max(2, *(each.ndim for each in chunks))
    outputs = task(*(np.moveaxis(each[(None,) * (ndim - each.ndim)], -1, 0) for each in chunks))
    turned = tuple(np.moveaxis(each, 0, -1) for each in outputs)
    return turned[0] if len(turned) == 1 else turned
