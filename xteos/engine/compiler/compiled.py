"""The compiled backend: runs a program's stages over one block."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from xteos.engine.compiler import jit
from xteos.engine.compiler.calls import FLOAT64, Loop, readable_type
from xteos.engine.compiler.stages import Axes, stage
from xteos.engine.findings import Findings
from xteos.engine.program import Program

_LARGEST_BLOCK, _SMALLEST_BLOCK = 2**21, 2**16
_BLOCKS_PER_THREAD = 2


class CompiledProgram:
    """A program compiled for inputs of given types that vary along given axes."""

    def __init__(self, program: Program, inputs: tuple[tuple[Axes, np.dtype], ...], ndim: int, dtype: np.dtype) -> None:
        self._staged = staged = stage(program, [axes for axes, _ in inputs], ndim)
        self._loops = {}
        for each in staged.stages:
            if each.outside is None:
                read = [inputs[number][1] if number < len(inputs) else FLOAT64 for number in each.reads]
                written = [dtype if each is staged.stages[-1] else FLOAT64] * len(each.writes)
                self._loops[each] = Loop(staged, each, read + written)
        self.intermediates = [each.axes for each in staged.stages[:-1] for _ in each.writes]
        # One loop that can take whole arrays as a row, and the positions of the inputs that it reads.
        self.row = (self._loops[each].run_row, each.reads) if len(staged.stages) == ndim == 1 else None

    def block_size(self, shape: tuple[int, ...], threads: int) -> int:
        """Few enough points to keep the intermediates in cache and the threads even; enough to dwarf Python's share."""
        share = sum(
            1 / math.prod([n for axis, n in enumerate(shape) if axis not in axes]) for axes in self.intermediates
        )
        even = math.prod(shape) / (_BLOCKS_PER_THREAD * threads) if threads > 1 else math.inf
        return max(_SMALLEST_BLOCK, math.ceil(min(even, _LARGEST_BLOCK / (1 + 2 * share))))

    def __call__(self, inputs: Sequence[np.ndarray], outputs: Sequence[np.ndarray], findings: Findings) -> None:
        graph, _, stages = self._staged
        values = dict(enumerate(inputs))
        for each in stages:
            read = [values[number] for number in each.reads]
            shape = [size if axis in each.axes else 1 for axis, size in enumerate(outputs[0].shape)]
            if each.outside is None:
                loop = self._loops[each]
                written = outputs if each is stages[-1] else [np.empty(shape) for _ in each.writes]
                findings.extend(loop.run([*map(loop.readable, read), *written]))
            else:
                function, count = graph.nodes[each.outside].detail
                results = function(*read) if count > 1 else [function(*read)]
                # The loops read raw memory, so the type and shape are made certain.
                picked = (np.asarray(results[graph.nodes[number].detail], FLOAT64) for number in each.writes)
                written = [result.reshape(shape) for result in picked]
            values.update(zip(each.writes, written, strict=True))


_remembered = lru_cache(maxsize=512)(CompiledProgram)


def compile_for(
    program: Program, kinds: Iterable[tuple[Axes, np.dtype]], ndim: int, dtype: np.dtype
) -> CompiledProgram:
    with jit.compiler_lock:
        return _remembered(program, tuple((axes, readable_type(each)) for axes, each in kinds), ndim, dtype)
