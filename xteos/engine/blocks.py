"""Arranges broadcast arrays into long rows, and cuts them into blocks."""

import itertools
import math
from collections.abc import Collection, Iterator, Sequence

import numpy as np

_SHORT_ROW = 16


def arrange(
    inputs: Sequence[np.ndarray], shape: tuple[int, ...], count: int, dtype: np.dtype
) -> tuple[list[np.ndarray], list[np.ndarray], list[np.ndarray]]:
    """Allocate `count` results, and view them and the inputs with few axes, in memory order.

    Gives the results, the inputs' views, and the results' views. An input has length 1 where it is constant.
    """
    shape_1d = shape or (1,)
    views = [_without_repeats(values.reshape((1,) * (len(shape_1d) - values.ndim) + values.shape)) for values in inputs]
    largest = max(views, key=lambda view: view.size)
    varying = [axis for axis, size in enumerate(largest.shape) if size > 1]
    by_stride = iter(sorted(varying, key=lambda axis: -abs(largest.strides[axis])))
    order = [next(by_stride) if axis in varying else axis for axis in range(len(shape_1d))]
    groups = _merged_axes(views, shape_1d, [axis for axis in order if shape_1d[axis] > 1])

    def length(group: list[int], sizes: tuple[int, ...] = shape_1d) -> int:
        return math.prod(sizes[axis] for axis in group)

    if length(groups[-1]) < _SHORT_ROW < length(longest := max(groups, key=length)):
        groups = [*(group for group in groups if group is not longest), longest]
    order = [axis for axis, size in enumerate(shape_1d) if size == 1] + [axis for group in groups for axis in group]

    def viewed(values: np.ndarray) -> np.ndarray:
        return values.transpose(order).reshape([length(group, values.shape) for group in groups])

    results = [np.empty([shape_1d[axis] for axis in order], dtype).transpose(np.argsort(order)) for _ in range(count)]
    return [result.reshape(shape) for result in results], [*map(viewed, views)], [*map(viewed, results)]


def _without_repeats(values: np.ndarray) -> np.ndarray:
    return values[tuple(slice(None if stride else 1) for stride in values.strides)] if 0 in values.strides else values


def _merged_axes(views: Sequence[np.ndarray], shape: tuple[int, ...], order: list[int]) -> list[list[int]]:
    def continues(view: np.ndarray, outer: int, inner: int) -> bool:
        if view.shape[outer] == 1 or view.shape[inner] == 1:
            return view.shape[outer] == view.shape[inner]
        return view.strides[outer] == view.strides[inner] * shape[inner]

    groups = [order[:1]]
    for outer, inner in itertools.pairwise(order):
        if all(continues(view, outer, inner) for view in views):
            groups[-1].append(inner)
        else:
            groups.append([inner])
    return groups


def cut_into_blocks(
    shape: tuple[int, ...], size: int, shared: Sequence[Collection[int]]
) -> Iterator[tuple[slice, ...]]:
    """Blocks of at most about `size` points.

    `shared` lists the axes of values that are computed once in a block. Cutting an axis that such a value lacks repeats
    its work, so the axes that most of them have are cut first. Rows are cut last.
    """
    row = len(shape) - 1
    steps = list(shape)
    for axis in sorted(range(len(shape)), key=lambda axis: (axis == row, -sum(axis in axes for axes in shared))):
        steps[axis] = math.ceil(shape[axis] / math.ceil(math.prod(steps) / size))
    cuts = ([slice(start, start + step) for start in range(0, n, step)] for n, step in zip(shape, steps, strict=True))
    return itertools.product(*cuts)


def part_of_block(values: np.ndarray, block: tuple[slice, ...]) -> np.ndarray:
    """What a block needs of an array that may be constant along some axes."""
    return values[tuple(cut if size > 1 else slice(None) for cut, size in zip(block, values.shape, strict=True))]
