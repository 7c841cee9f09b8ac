"""Runs calculations on expressions whose leaves have named dimensions."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.evaluation import in_chunks, leading_chunks
from xteos.cf.columns import dims_of
from xteos.cf.reading import Ragged
from xteos.columns.jobs import Work, distinct_leaves, run_columns, with_leaves
from xteos.columns.ragged import run_ragged
from xteos.engine.expression import Expression
from xteos.errors import InputError

Inputs = Mapping[str, Expression]


def along(work: Work, inputs: Inputs, dim: Hashable, levels: int, order: Sequence[Hashable]) -> list[xr.Variable]:
    """The outputs, with those dimensions first that are in `order`. `dim` has each output's own length."""
    present = dims_of(*inputs.values())
    dims = [each for each in dict.fromkeys([*order, *present]) if each in present]
    others = [each for each in dims if each != dim]
    arrays = _as_arrays(inputs, [dim, *others], spare_axis=not others)
    outputs = run_columns(work, arrays, levels)
    return [xr.Variable([dim, *others], values if others else values[:, 0]).transpose(*dims) for values in outputs]


def by_profile(work: Work, inputs: Inputs, ragged: Ragged, profiles: int) -> list[xr.Variable]:
    """The outputs for a ragged array. As in `along`, the sample dimension has each output's own length."""
    dim = ragged.sample_dim
    if dims_of(*inputs.values()) != [dim]:
        raise InputError(f"Ragged profiles must lie along {dim} alone. Select one point of each other dimension.")
    outputs = run_ragged(work, _as_arrays(inputs, [dim]), ragged.instance_of_sample, profiles)
    return [xr.Variable((ragged.instance_dim, dim)[-values.ndim :], values.T) for values in outputs]


def _as_arrays(inputs: Inputs, dims: Sequence[Hashable], spare_axis: bool = False) -> dict[str, Expression]:
    chunks = leading_chunks(distinct_leaves(inputs))

    def as_array(leaf: Any) -> Any:
        variable = leaf if isinstance(leaf, xr.Variable) else xr.Variable((), np.float64(leaf))
        if chunks:
            # Left to itself, a variable that is still in its file would be read now.
            fitting = {dim: chunks[dim] for dim, size in variable.sizes.items() if sum(chunks.get(dim, ())) == size}
            variable = in_chunks(variable, fitting)
        values = variable.to_base_variable().transpose(*(dim for dim in dims if dim in variable.dims)).data
        return values[(*(slice(None) if dim in variable.dims else None for dim in dims), *[None] * spare_axis)]

    return with_leaves(inputs, as_array)


def neighbours(inputs: Inputs, dim: Hashable) -> list[dict[str, Expression]]:
    """The inputs without their last point along a dimension, and without their first."""

    def cut(part: slice) -> dict[str, Expression]:
        return with_leaves(inputs, lambda leaf: leaf.isel({dim: part}) if dim in getattr(leaf, "dims", ()) else leaf)

    return [cut(slice(None, -1)), cut(slice(1, None))]


def renamed(variable: xr.Variable, old: Hashable, new: Hashable) -> xr.Variable:
    return xr.Variable([new if dim == old else dim for dim in variable.dims], variable.data)
