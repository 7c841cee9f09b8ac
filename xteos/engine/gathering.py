"""Passes over expressions of any size, and gathers one small summary of them."""

import copy
import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Protocol, Self, TypeVar
from uuid import uuid4

import numpy as np

from xteos.engine.blocks import cut_into_blocks, part_of_block
from xteos.engine.column_jobs import FLOAT64, whole_columns
from xteos.engine.expression import Inputs, with_leaves
from xteos.engine.lazy import chunked_alike, has_other_library, is_lazy
from xteos.engine.named import as_arrays
from xteos.engine.options import Options, current_options
from xteos.engine.program import Program, flatten
from xteos.engine.run import run

_BLOCK_POINTS, _SMALL = 2**16, 2**19


class Summary(Protocol):
    def absorb(self, other: Self) -> None: ...


Gathered = TypeVar("Gathered", bound=Summary)


@dataclass(frozen=True)
class _Gathering:
    program: Program
    names: tuple[str, ...]
    summarise: Callable[[Callable[[], dict[str, np.ndarray]]], Any]
    keeps_columns: bool
    options: Options

    def __call__(self, *chunks: Any) -> np.ndarray:
        arrays = [np.asarray(chunk) for chunk in chunks]
        shape = np.broadcast_shapes(*(each.shape for each in arrays))
        if 0 in shape:
            blocks = []
        elif self.keeps_columns:
            blocks = [
                (slice(None), *rest) for rest in cut_into_blocks(shape[1:], max(_BLOCK_POINTS // shape[0], 1), [])
            ]
        else:
            blocks = list(cut_into_blocks(shape, _BLOCK_POINTS, []))
        parts = (
            self.summarise(partial(self._values, [part_of_block(each, block) for each in arrays])) for block in blocks
        )
        return _boxed(parts, len(shape))

    def _values(self, inputs: Sequence[np.ndarray]) -> dict[str, np.ndarray]:
        outputs = run(self.program, inputs, FLOAT64, self.options)
        return {name: values.reshape(len(values), -1) for name, values in zip(self.names, outputs, strict=True)}


def _boxed(parts: Iterable[Any], ndim: int) -> np.ndarray:
    """The summaries as one, in an array of one element, which dask can reduce."""
    box = np.full(1, None)
    for part in parts:
        if box[0] is None:
            box[0] = copy.deepcopy(part)
        elif part is not None:
            box[0].absorb(part)
    return box.reshape((1,) * ndim)


def _combined(boxes: np.ndarray, axis: Any = None, keepdims: bool = True) -> np.ndarray:
    return _boxed(boxes.flat, boxes.ndim)


def gather(
    inputs: Inputs,
    dims: Sequence[Hashable],
    summarise: Callable[[Callable[[], dict[str, np.ndarray]]], Gathered],
    keeps_columns: bool,
) -> Gathered | None:
    """The summaries of all blocks as one, or None if there are no points.

    `summarise` gets a function that computes a block's inputs, as arrays of (the first of `dims`, the rest).
    """
    expressions = as_arrays(inputs, dims, spare_axis=True) if dims else with_leaves(inputs, _as_matrix)
    program, arrays = flatten(list(expressions.values()))
    shape = np.broadcast_shapes(*(each.shape for each in arrays))
    options = replace(current_options(), threads=1)
    task = _Gathering(program, tuple(inputs), summarise, keeps_columns, options)
    if not any(map(is_lazy, arrays)):
        return task(*arrays).item()
    if has_other_library(arrays):
        return _in_turn(task, arrays, shape, keeps_columns)
    import dask.array as da

    if math.prod(shape) <= _SMALL:
        return task(*da.compute(*arrays)).item()
    if keeps_columns:
        arrays = whole_columns(arrays, shape[1:])[0]
    elif math.prod(shape[1:]) == 1:  # a file's own chunks may hold only part of a profile
        arrays = [each.rechunk({0: _SMALL}) if is_lazy(each) else each for each in arrays]
    arrays = chunked_alike(arrays, len(shape))
    axes, meta = tuple(range(len(shape))), np.empty((0,) * len(shape), object)
    arguments = [part for each in arrays for part in (each, axes if is_lazy(each) else None)]
    boxes = da.blockwise(
        task, axes, *arguments, adjust_chunks=dict.fromkeys(axes, 1), meta=meta, name=f"teos10-check-{uuid4().hex}"
    )
    return da.reduction(boxes, _combined, _combined, keepdims=True, dtype=object, meta=meta).compute().item()


def _in_turn(task: _Gathering, arrays: Sequence[Any], shape: tuple[int, ...], keeps_columns: bool) -> Any:
    """Computes one block after another, which any library can."""
    blocks = cut_into_blocks(shape[keeps_columns:], max(4 * _SMALL // shape[0] ** keeps_columns, 1), [])
    cuts = ((slice(None),) * keeps_columns + block for block in blocks)
    boxes = [task(*(np.asarray(part_of_block(each, cut)) for each in arrays)) for cut in cuts]
    return _combined(np.concatenate(boxes), axis=None, keepdims=True).item()


def _as_matrix(scalar: Any) -> np.ndarray:
    return np.asarray(scalar).reshape(1, 1)
