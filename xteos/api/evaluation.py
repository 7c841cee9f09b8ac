"""Evaluates expressions whose leaves have named dimensions, through `xr.apply_ufunc`."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from xteos.engine.expression import Expression, leaves
from xteos.engine.lazy import from_memory, is_broadcast, one_or_tuple, run_any
from xteos.engine.options import current_options
from xteos.engine.program import flatten


def evaluate(
    expressions: Sequence[Expression],
    dims: Sequence[Hashable],
    dtype: np.dtype,
    chunks: Mapping[Any, Any] | None = None,
) -> list[xr.Variable]:
    """Each expression on the dimensions of its leaves, those in `dims` first; one pass for all that share dimensions.

    The results are lazy if a leaf is, or if `chunks` is given.
    """
    passes: defaultdict[frozenset[Hashable], list[int]] = defaultdict(list)
    for position, expression in enumerate(expressions):
        passes[frozenset(dim for leaf in leaves(expression) for dim in getattr(leaf, "dims", ()))].append(position)
    results: dict[int, xr.Variable] = {}
    for positions in passes.values():
        outputs = _one_pass([expressions[position] for position in positions], dims, dtype, chunks)
        results.update(zip(positions, outputs, strict=True))
    return [results[position] for position in range(len(expressions))]


def leading_chunks(candidates: Iterable[Any]) -> Mapping[Hashable, tuple[int, ...]] | None:
    """The chunks of the largest lazy leaf, which the others follow; None if none is lazy."""
    lazy = [leaf for leaf in candidates if getattr(leaf, "chunks", None)]
    return max(lazy, key=lambda leaf: leaf.size).chunksizes if lazy else None


def _one_pass(
    expressions: Sequence[Expression], dims: Sequence[Hashable], dtype: np.dtype, chunks: Mapping[Any, Any] | None
) -> list[xr.Variable]:
    program, inputs = flatten(expressions)
    variables = [leaf if isinstance(leaf, xr.Variable) else xr.Variable((), leaf) for leaf in inputs]
    if chunks:
        variables = [in_chunks(variable, chunks) for variable in variables]
    sizes = {dim: size for variable in variables for dim, size in variable.sizes.items()}
    order = [dim for dim in dict.fromkeys([*dims, *sizes]) if dim in sizes]
    # apply_ufunc orders dimensions as it first meets them, so an empty stand-in goes first.
    template = xr.Variable(order, np.broadcast_to(False, [sizes[dim] for dim in order]))
    options = current_options()

    def compute(_: Any, *arrays: Any) -> Any:
        return one_or_tuple(run_any(program, arrays, dtype, options))

    outputs = xr.apply_ufunc(
        compute, template, *variables, output_core_dims=[()] * len(expressions), dask="allowed", keep_attrs=False
    )
    return [outputs] if len(expressions) == 1 else list(outputs)


def in_chunks(variable: xr.Variable, chunks: Mapping[Any, Any]) -> xr.Variable:
    """A variable as dask's, whole along the dimensions that `chunks` leaves out. Nothing is read from its file."""
    if variable.chunks is not None or not variable.dims:
        return variable
    cuts = {dim: chunks.get(dim, -1) for dim in variable.dims}
    # Only `_data` shows what a variable holds without loading it.
    if isinstance(variable, xr.IndexVariable) or is_broadcast(variable._data):
        return xr.Variable(variable.dims, from_memory(variable.values, tuple(cuts.values())))
    return variable.chunk(cuts)
