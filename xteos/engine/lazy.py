"""Runs a program over arrays of which some may be dask's: one task for each chunk."""

import dataclasses
import math
import operator
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from xteos.engine import other_libraries
from xteos.engine.findings import Announcer, announcing
from xteos.engine.options import Options
from xteos.engine.program import Program
from xteos.engine.run import run


@dataclasses.dataclass(frozen=True)
class ChunkTask:
    """All that travels in the graph. Each worker compiles for itself."""

    program: Program
    dtype: np.dtype
    options: Options
    announcer: Announcer = dataclasses.field(default_factory=Announcer, compare=False)

    def __call__(self, *chunks: Any) -> Any:
        with announcing(self.announcer):
            return one_or_tuple(run(self.program, chunks, self.dtype, self.options))

    def __dask_tokenize__(self) -> str:
        return repr((token_of(self.program), self.dtype, self.options))


def one_or_tuple(outputs: Sequence[Any]) -> Any:
    """A lone output bare and several as a tuple, as numpy's and gsw's functions give them."""
    return outputs[0] if len(outputs) == 1 else tuple(outputs)


def token_of(program: Program) -> str:
    steps = [
        (_identity(kernel), reads, [(key, _identity(each)) for key, each in fixed])
        for kernel, reads, fixed in program.steps
    ]
    return repr((steps, program.outputs))


def _identity(value: Any) -> Any:
    """A function's name, since its repr holds an address."""
    return f"{value.__module__}.{value.__qualname__}" if hasattr(value, "__qualname__") else value


def is_lazy(values: Any) -> bool:
    """Whether this is a chunked array, of dask or of another library that xarray supports."""
    return hasattr(type(values), "rechunk") and hasattr(values, "chunks")


def is_classic(values: Any) -> bool:
    return type(values).__module__ == "dask.array.core"


def has_other_library(arrays: Iterable[Any]) -> bool:
    return any(is_lazy(values) and not is_classic(values) for values in arrays)


def is_chunked(leaf: Any) -> bool:
    """As `leaf.chunks is not None`, which takes xarray twenty times as long."""
    return is_lazy(getattr(leaf, "_data", leaf))


def run_any(program: Program, inputs: Sequence[Any], dtype: np.dtype, options: Options) -> list[Any]:
    """The program's outputs, lazy if any input is. The first of the largest lazy inputs decides the chunks."""
    if not any(map(is_lazy, inputs)):
        return run(program, inputs, dtype, options)
    if has_other_library(inputs):
        return other_libraries.pointwise(ChunkTask(program, dtype, options), inputs, [dtype] * len(program.outputs))
    ndim = max(np.ndim(values) for values in inputs)
    arguments: list[Any] = []
    for values in chunked_alike(inputs, ndim):
        arguments += [values, tuple(range(ndim - values.ndim, ndim)) if is_lazy(values) else None]
    task = ChunkTask(program, dtype, dataclasses.replace(options, threads=1), announcer_for(arguments[::2]))
    meta = np.empty((0,) * ndim, dtype)
    joint = joint_task("teos10", task, tuple(range(ndim)), arguments, meta, align=True)
    if len(program.outputs) == 1:
        return [joint]
    return [joint.map_blocks(operator.getitem, position, meta=meta) for position in range(len(program.outputs))]


def is_broadcast(values: Any) -> bool:
    """Whether this is a view that repeats its values, and so may be far larger than the memory."""
    return type(values) is np.ndarray and values.size > 1 and 0 in np.squeeze(values).strides


def from_memory(values: Any, chunks: Any) -> Any:
    """An array in memory as dask's. What a broadcast view repeats is hashed once, and travels once."""
    import dask.array as da

    if not is_broadcast(values):
        return da.from_array(values, chunks, asarray=False)
    chunks = da.core.normalize_chunks(chunks, values.shape)
    narrow = tuple(cuts if stride else (1,) for cuts, stride in zip(chunks, values.strides, strict=True))
    distinct = values[tuple(slice(sum(cuts)) for cuts in narrow)]
    return da.broadcast_to(da.from_array(distinct, narrow), values.shape, chunks)


def chunked_alike(inputs: Sequence[Any], ndim: int) -> list[Any]:
    import dask.array as da

    if any(math.isnan(math.prod(np.shape(values))) for values in inputs):
        return [da.asanyarray(values) if np.ndim(values) else values for values in inputs]
    shape = np.broadcast_shapes(*(np.shape(values) for values in inputs))
    chunks: dict[int, tuple[int, ...]] = {}
    for values in sorted(filter(is_lazy, inputs), key=lambda values: -values.size):
        for axis, cuts in enumerate(values.chunks, ndim - values.ndim):
            if sum(cuts) == shape[axis]:
                chunks.setdefault(axis, cuts)

    def chunked(values: Any) -> Any:
        sizes = enumerate(np.shape(values), ndim - np.ndim(values))
        cuts = tuple(chunks.get(axis, (size,)) if size == shape[axis] else (1,) for axis, size in sizes)
        if is_lazy(values):
            return values.rechunk(cuts)
        return from_memory(values, cuts) if cuts else values

    return [*map(chunked, inputs)]


def joint_task(
    name: str, task: Any, index: Any, arguments: Sequence[Any], meta: np.ndarray, align: bool = False
) -> Any:
    """One task for each chunk, which gives all the outputs. `arguments` are those of dask's `blockwise`."""
    import dask.array as da
    from dask.base import tokenize

    return da.blockwise(
        task, index, *arguments, name=f"{name}-{tokenize(task, *arguments)}", meta=meta, align_arrays=align
    )


def announcer_for(arrays: Sequence[Any]) -> Announcer:
    return Announcer(max(array.npartitions for array in arrays if is_lazy(array)))
