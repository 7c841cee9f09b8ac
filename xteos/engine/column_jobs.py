"""Runs a column calculation along the first axis of arrays, in memory or as one dask task for each chunk."""

import dataclasses
import math
import operator
from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from xteos.engine import other_libraries
from xteos.engine.blocks import cut_into_blocks
from xteos.engine.expression import Call, Expression, leaves
from xteos.engine.findings import Announcer, Findings, announcing, noting
from xteos.engine.lazy import announcer_for, has_other_library, is_lazy, joint_task, token_of
from xteos.engine.options import Options, current_options
from xteos.engine.program import Program, flatten
from xteos.engine.run import run
from xteos.engine.threads import share

Calculation: TypeAlias = Callable[..., Sequence[np.ndarray]]
Extent: TypeAlias = Literal["levels", "between"] | int  # how many values an output has in each column

FLOAT64 = np.dtype("float64")
UNDECIDED = -np.inf
_FEWEST_TO_STOP, _WITNESS_STEP = 16, 61
GROUP_POINTS = 2**17  # few enough to keep the temporaries in cache, and enough to make Python's share small


class Kernels(NamedTuple):
    """Runs pointwise kernels on the backend chosen for the whole call."""

    options: Options

    def __call__(self, kernel: Callable[..., Any], *arguments: Any, **fixed: Hashable) -> np.ndarray:
        return self.evaluate([Call(kernel, *arguments, **fixed)])[0]

    def evaluate(self, expressions: Sequence[Expression]) -> list[np.ndarray]:
        return run(*flatten(expressions), FLOAT64, self.options)


class Work(NamedTuple):
    """A calculation with everything but its data."""

    calculation: Calculation
    settings: Mapping[str, Hashable]
    extents: tuple[Extent, ...]
    dtype: np.dtype
    # For one value in each column, of levels that run downwards. With `is_top`, the calculation gets only the first
    # levels, and gives UNDECIDED where those below could change its answer.
    stops_early: bool = False

    def lengths(self, levels: int) -> list[int]:
        return [e if isinstance(e, int) else max(levels - (e == "between"), 0) for e in self.extents]


class _Pass(NamedTuple):
    """Derives the inputs that have one number of levels."""

    names: tuple[str, ...]
    program: Program
    reads: tuple[int, ...]


@dataclasses.dataclass(frozen=True)
class Job:
    """All that travels in the graph."""

    work: Work
    passes: tuple[_Pass, ...]
    options: Options
    announcer: Announcer = dataclasses.field(default_factory=Announcer, compare=False)

    def inputs(self, arrays: Sequence[Any]) -> dict[str, np.ndarray]:
        derived: dict[str, np.ndarray] = {}
        for names, program, reads in self.passes:
            outputs = run(program, [arrays[position] for position in reads], FLOAT64, self.options)
            derived.update(zip(names, outputs, strict=True))
        return derived

    def calculate(self, inputs: Mapping[str, np.ndarray]) -> Sequence[np.ndarray]:
        kernels = Kernels(dataclasses.replace(self.options, threads=1))
        with np.errstate(all="ignore"):
            return self.work.calculation(kernels, **inputs, **self.work.settings)

    def __call__(self, levels: int, *arrays: Any) -> tuple[np.ndarray, ...]:
        with announcing(self.announcer) as findings:
            return (self._from_the_top if self.work.stops_early else self._results)(levels, arrays, findings)

    def _from_the_top(self, levels: int, arrays: Sequence[Any], findings: Findings) -> tuple[np.ndarray, ...]:
        """Converts the deep water only of those columns that the shallow water leaves undecided."""
        shape = np.broadcast_shapes(*(values.shape[1:] for values in arrays))
        if levels < _FEWEST_TO_STOP or levels * math.prod(shape) < GROUP_POINTS:
            return self._results(levels, arrays, findings)
        glancing = dataclasses.replace(self, work=self.work._replace(settings={**self.work.settings, "is_top": True}))

        def top(count: int, parts: Sequence[Any]) -> np.ndarray:
            job = self if count == levels else glancing
            return job._results(count, [values[:count] for values in parts], findings)[0]

        result = top(levels // 4, arrays)
        for count in (levels // 2, levels):
            is_open = result[0] == UNDECIDED
            if count == levels:
                is_open.flat[::_WITNESS_STEP] = True  # so that the cross-checks see deep water too
            places = np.nonzero(is_open)
            result[0][places] = top(count, [_columns_at(values[:count], places) for values in arrays])[0]
        return (result,)

    def _results(self, levels: int, arrays: Sequence[Any], findings: Findings) -> tuple[np.ndarray, ...]:
        inputs, lengths = self.inputs(arrays), self.work.lengths(levels)
        shape = np.broadcast_shapes(*(values.shape[1:] for values in inputs.values()))
        if not levels or 0 in shape:
            return tuple(np.full((length, *shape), np.nan, self.work.dtype) for length in lengths)
        results = tuple(np.empty((length, *shape), self.work.dtype) for length in lengths)

        def fill(block: tuple[slice, ...]) -> None:
            targets = [result[:, *block] for result in results]
            group = {}
            for name, values in inputs.items():
                part = np.broadcast_to(values, (len(values), *shape))[:, *block]
                rows = part.reshape(len(part), math.prod(part.shape[1:]))
                group[name] = rows if rows.strides[1] == rows.itemsize else np.ascontiguousarray(rows)
            with noting(findings):
                outputs = self.calculate(group)
            for target, values in zip(targets, outputs, strict=True):
                target[...] = values.reshape(target.shape)

        blocks = list(cut_into_blocks(shape, max(GROUP_POINTS // max(levels, *lengths), 1), []))
        share(fill, blocks, self.options.thread_count if self.options.is_compiled else 1)
        return results

    def __dask_tokenize__(self) -> str:
        calculation, *rest = self.work
        passes = [(names, token_of(program), reads) for names, program, reads in self.passes]
        return repr((calculation.__module__, calculation.__qualname__, rest, passes, self.options))


def _columns_at(values: np.ndarray, places: Sequence[np.ndarray]) -> np.ndarray:
    if math.prod(values.shape[1:]) == 1:
        return values.reshape(-1, 1)
    picked = values[:, *(index if size > 1 else 0 for index, size in zip(places, values.shape[1:], strict=True))]
    return np.ascontiguousarray(picked)


def prepare(work: Work, inputs: Mapping[str, Expression]) -> tuple[Job, list[Any]]:
    """The job, and the arrays that it is called with. Every leaf is an array, and all have as many axes."""
    arrays = leaves(*inputs.values())
    positions = {id(array): position for position, array in enumerate(arrays)}
    options = current_options()
    if any(map(is_lazy, arrays)):
        options = dataclasses.replace(options, threads=1)
    by_length: defaultdict[int, list[str]] = defaultdict(list)
    for name, expression in inputs.items():
        by_length[np.broadcast_shapes(*(leaf.shape[:1] for leaf in leaves(expression)))[0]].append(name)
    passes = []
    for names in by_length.values():
        program, read = flatten([inputs[name] for name in names])
        passes.append(_Pass(tuple(names), program, tuple(positions[id(a)] for a in read)))
    return Job(work, tuple(passes), options), arrays


def run_columns(work: Work, inputs: Mapping[str, Expression], levels: int) -> list[Any]:
    """The outputs, with the first axis along the column; lazy if any leaf is, and then so must all be but scalars."""
    shape = np.broadcast_shapes(*(leaf.shape[1:] for leaf in leaves(*inputs.values())))
    job, arrays = prepare(work, inputs)
    if not any(map(is_lazy, arrays)):
        return list(job(levels, *arrays))
    if has_other_library(arrays):
        return other_libraries.by_column(partial(job, levels), arrays, work.lengths(levels), work.dtype)
    axes = tuple(range(len(shape) + 1))
    arrays, cuts = whole_columns(arrays, shape)
    job = dataclasses.replace(job, announcer=announcer_for(arrays))
    arguments = [part for a in arrays for part in (a, axes if is_lazy(a) else None)]
    meta = np.empty((0,) * len(axes), work.dtype)
    # Inputs may differ in their number of levels, which dask would not align, so the rest is aligned here.
    joint = joint_task(f"teos10-{work.calculation.__name__}", job, axes, [levels, None, *arguments], meta)
    return [
        joint.map_blocks(operator.getitem, position, chunks=((length,), *cuts), meta=meta)
        for position, length in enumerate(work.lengths(levels))
    ]


def whole_columns(arrays: Sequence[Any], shape: tuple[int, ...]) -> tuple[list[Any], list[tuple[int, ...]]]:
    """The arrays, whole along the first axis in chunks about as large as before; and their chunks along the others."""
    lazy = sorted(filter(is_lazy, arrays), key=lambda array: -array.size)
    excess = len(lazy[0]) / max(*lazy[0].chunks[0], 1)
    cuts = []
    for axis, size in enumerate(shape, 1):
        before = next((array.chunks[axis] for array in lazy if array.shape[axis] == size), (size,))
        cuts.append(_narrowed(before, excess))
        excess *= max(*cuts[-1], 1) / max(*before, 1)

    def chunked(array: Any) -> Any:
        chunks = (-1, *(cut if size != 1 else 1 for cut, size in zip(cuts, array.shape[1:], strict=True)))
        return array.rechunk(chunks) if is_lazy(array) else array

    return [*map(chunked, arrays)], cuts


def _narrowed(cuts: tuple[int, ...], factor: float) -> tuple[int, ...]:
    """Chunks narrower by this factor and of one width, as Zarr needs; within the old ones where a width allows."""
    widest = max(cuts)
    if factor <= 1 or widest <= 1:
        return cuts
    target = max(int(widest / factor), 1)
    width = next((width for width in range(target, target // 2, -1) if widest % width == 0), target)
    whole, rest = divmod(sum(cuts), width)
    return (width,) * whole + (rest,) * bool(rest)
