"""Runs expressions and column calculations on variables with named dimensions, lazily if any is lazy."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from xarray.namedarray.parallelcompat import get_chunked_array_type

from xteos.engine.column_jobs import Work, run_columns
from xteos.engine.expression import Call, Expression, Inputs, dims_of, leaves, with_leaves
from xteos.engine.lazy import from_memory, is_broadcast, is_chunked, is_classic, one_or_tuple, run_any
from xteos.engine.options import current_options
from xteos.engine.program import Program, flatten
from xteos.engine.ragged_jobs import Ragged, run_ragged
from xteos.engine.run import run
from xteos.engine.screening import where_known
from xteos.errors import InputError


class Chunks(NamedTuple):
    cuts: Mapping[Any, Any]  # by dimension; any other is whole
    manager: Any = None  # xarray's, for a library other than classic dask


def evaluate(
    expressions: Sequence[Expression],
    dims: Sequence[Hashable],
    dtype: np.dtype,
    chunks: Chunks | None = None,
) -> list[xr.Variable]:
    """Each expression on the dimensions of its leaves, those in `dims` first; one pass for all that share dimensions.

    The results are lazy if a leaf is, or if `chunks` is given.
    """
    passes: defaultdict[frozenset[Hashable], list[int]] = defaultdict(list)
    for position, expression in enumerate(expressions):
        passes[frozenset(dim for leaf in leaves(expression) for dim in getattr(leaf, "dims", ()))].append(position)
    results: dict[int, xr.Variable] = {}
    for positions in passes.values():
        outputs = one_pass(*flatten([expressions[position] for position in positions]), dims, dtype, chunks)
        results.update(zip(positions, outputs, strict=True))
    return [results[position] for position in range(len(expressions))]


def leading_chunks(candidates: Iterable[Any]) -> Chunks | None:
    """The chunks of the largest lazy leaf, which the others follow; None if none is lazy."""
    lazy = [leaf for leaf in candidates if is_chunked(leaf) and leaf.ndim]
    if not lazy:
        return None
    largest = max(lazy, key=lambda leaf: leaf.size)
    return Chunks(largest.chunksizes, None if is_classic(largest.data) else get_chunked_array_type(largest.data))


def one_pass(
    program: Program, inputs: Sequence[Any], dims: Sequence[Hashable], dtype: np.dtype, chunks: Chunks | None = None
) -> list[xr.Variable]:
    variables = [leaf if isinstance(leaf, xr.Variable) else in_memory((), np.asarray(leaf)) for leaf in inputs]
    if chunks:
        variables = [in_chunks(variable, chunks) for variable in variables]
    sizes = {dim: size for variable in variables for dim, size in variable.sizes.items()}
    order = [dim for dim in dict.fromkeys([*dims, *sizes]) if dim in sizes]
    options = current_options()
    if not any(map(is_chunked, variables)):
        # There is nothing for apply_ufunc to do, and on one cast it takes longer than the calculation.
        results = run(program, [_on_axes(each, order) for each in variables], dtype, options)
        return [in_memory(order, values) for values in results]
    # apply_ufunc orders dimensions as it first meets them, so an empty stand-in goes first.
    template = xr.Variable(order, np.broadcast_to(False, [sizes[dim] for dim in order]))

    def compute(_: Any, *arrays: Any) -> Any:
        return one_or_tuple(run_any(program, arrays, dtype, options))

    outputs = xr.apply_ufunc(
        compute, template, *variables, output_core_dims=[()] * len(program.outputs), dask="allowed", keep_attrs=False
    )
    return [outputs] if len(program.outputs) == 1 else list(outputs)


def _on_axes(variable: xr.Variable, dims: Sequence[Hashable]) -> np.ndarray:
    own, values = variable.dims, variable.values
    if own == tuple(dims[len(dims) - len(own) :]):
        return values
    turned = values.transpose([own.index(dim) for dim in dims if dim in own])
    return turned[tuple(slice(None) if dim in own else None for dim in dims)]


def in_memory(dims: Sequence[Hashable], values: np.ndarray) -> xr.Variable:
    """Without `fastpath`, xarray would import dask.array, which takes longer than all of a first result."""
    return xr.Variable(dims, np.asarray(values), fastpath=True)


def in_chunks(variable: xr.Variable, chunks: Chunks) -> xr.Variable:
    """A variable as a lazy one. Nothing is read from its file."""
    if is_chunked(variable) or not variable.dims:
        return variable
    cuts = {dim: chunks.cuts.get(dim, -1) for dim in variable.dims}
    # Only `_data` shows what a variable holds without loading it.
    if chunks.manager is None and (isinstance(variable, xr.IndexVariable) or is_broadcast(variable._data)):
        return xr.Variable(variable.dims, from_memory(variable.values, tuple(cuts.values())))
    return variable.to_base_variable().chunk(cuts, chunked_array_type=chunks.manager or "dask")


def along(work: Work, inputs: Inputs, dim: Hashable, levels: int, order: Sequence[Hashable]) -> list[xr.Variable]:
    """The outputs, with those dimensions first that are in `order`. `dim` has each output's own length."""
    present = dims_of(*inputs.values())
    dims = [each for each in dict.fromkeys([*order, *present]) if each in present]
    others = [each for each in dims if each != dim]
    arrays = as_arrays(inputs, [dim, *others], spare_axis=not others)
    outputs = run_columns(work, arrays, levels)
    return [xr.Variable([dim, *others], values if others else values[:, 0]).transpose(*dims) for values in outputs]


def by_profile(work: Work, inputs: Inputs, ragged: Ragged, profiles: int) -> list[xr.Variable]:
    """The outputs for a ragged array. As in `along`, the sample dimension has each output's own length."""
    dim = ragged.sample_dim
    for single in {
        each for leaf in leaves(*inputs.values()) for each, n in getattr(leaf, "sizes", {}).items() if n == 1
    } - {dim}:
        inputs = at_level(inputs, single, 0)
    if dims_of(*inputs.values()) != [dim]:
        raise InputError(f"Ragged profiles must lie along {dim} alone. Select one point of each other dimension.")
    outputs = run_ragged(work, as_arrays(inputs, [dim]), ragged.instance_of_sample, profiles)
    return [xr.Variable((ragged.instance_dim, dim)[-values.ndim :], values.T) for values in outputs]


def as_arrays(inputs: Inputs, dims: Sequence[Hashable], spare_axis: bool = False) -> dict[str, Expression]:
    chunks = leading_chunks(leaves(*inputs.values()))

    def as_array(leaf: Any) -> Any:
        variable = leaf if isinstance(leaf, xr.Variable) else xr.Variable((), np.float64(leaf))
        if chunks:
            # Left to itself, a variable that is still in its file would be read now.
            fitting = {dim: cut for dim, cut in chunks.cuts.items() if sum(cut) == variable.sizes.get(dim)}
            variable = in_chunks(variable, chunks._replace(cuts=fitting))
        values = variable.to_base_variable().transpose(*(dim for dim in dims if dim in variable.dims)).data
        return values[(*(slice(None) if dim in variable.dims else None for dim in dims), *[None] * spare_axis)]

    return with_leaves(inputs, as_array)


def neighbours(inputs: Inputs, dim: Hashable) -> list[dict[str, Expression]]:
    """The inputs without their last point along a dimension, and without their first."""
    return [at_level(inputs, dim, slice(None, -1)), at_level(inputs, dim, slice(1, None))]


def renamed(variable: xr.Variable, old: Hashable, new: Hashable) -> xr.Variable:
    return xr.Variable([new if dim == old else dim for dim in variable.dims], variable.data)


def by_feature(inputs: Inputs, ragged: Ragged, count: int) -> dict[str, Expression]:
    """The inputs at the first sample of each feature of a ragged array; NaN for one that has none."""
    features, firsts = np.unique(ragged.instance_of_sample, return_index=True)
    first = np.full(count, np.nan)
    first[features[features >= 0]] = firsts[features >= 0]

    def pick(leaf: Any) -> Any:
        if ragged.sample_dim not in dims_of(leaf):
            return leaf
        picked = leaf.isel({ragged.sample_dim: np.nan_to_num(first).astype(np.intp)})
        return renamed(picked, ragged.sample_dim, ragged.instance_dim)

    present = xr.Variable([ragged.instance_dim], first)
    return {name: Call(where_known, values, present) for name, values in with_leaves(inputs, pick).items()}


def at_level(inputs: Inputs, dim: Hashable, position: int | slice) -> dict[str, Expression]:
    """The inputs at one place along a dimension, or a stretch of it."""
    return with_leaves(inputs, lambda leaf: leaf.isel({dim: position}) if dim in getattr(leaf, "dims", ()) else leaf)
