"""Runs a program over arrays in memory, in blocks, on either backend."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from xteos.engine.blocks import arrange, cut_into_blocks, part_of_block
from xteos.engine.compiler import compiled_for
from xteos.engine.findings import Announcer, Findings, announcing, noting
from xteos.engine.options import Options
from xteos.engine.program import Program
from xteos.engine.rows import SHARED_FROM, as_row
from xteos.engine.threads import share

_NUMPY_BLOCK = 2**14  # points, so that a kernel's temporaries stay in cache


def run(program: Program, inputs: Sequence[Any], dtype: np.dtype, options: Options) -> list[np.ndarray]:
    """The program's outputs, each of the inputs' broadcast shape. It warns, unless the caller is `noting`."""
    arrays = [_unmasked(values) for values in inputs]
    shape = np.broadcast_shapes(*(values.shape for values in arrays))
    if 0 in shape:
        return [np.empty(shape, dtype) for _ in program.outputs]
    is_one_thread = options.threads == 1 or math.prod(shape) < SHARED_FROM
    if options.is_compiled and is_one_thread and (results := as_row(program, arrays, dtype)):
        return results
    results, sources, targets = arrange(arrays, shape, len(program.outputs), dtype)
    extent = targets[0].shape
    compute: Callable[[Sequence[np.ndarray], Sequence[np.ndarray], Findings], None]
    spans = [frozenset(axis for axis, size in enumerate(source.shape) if size > 1) for source in sources]
    kinds = zip(spans, (source.dtype for source in sources), strict=True)
    if options.is_compiled and (compiled := compiled_for(program, kinds, len(extent), dtype)):
        compute = compiled
        threads = options.thread_count
        blocks = list(cut_into_blocks(extent, compiled.block_size(extent, threads), compiled.intermediates))
    else:
        compute = partial(_interpret, program)
        blocks = list(cut_into_blocks(extent, _NUMPY_BLOCK, spans))
        threads = 1  # on blocks this small, numpy's threads only queue for the GIL

    def compute_block(block: tuple[slice, ...]) -> None:
        with np.errstate(all="ignore"), noting(findings):
            compute([part_of_block(source, block) for source in sources], [t[block] for t in targets], findings)

    with announcing(Announcer()) as findings:
        share(compute_block, blocks, threads)
    return results


def _unmasked(values: Any) -> np.ndarray:
    return np.ma.filled(values.astype(float), np.nan) if np.ma.isMaskedArray(values) else np.asarray(values)


def _interpret(program: Program, inputs: Sequence[np.ndarray], outputs: Sequence[np.ndarray], _: Findings) -> None:
    # Arithmetic on scalars is several times faster than on arrays of one element.
    values = [np.float64(a.item()) if a.size == 1 else a.astype(np.float64, copy=False) for a in inputs]
    for output, result in zip(outputs, program.evaluate(values), strict=True):
        output[...] = result
