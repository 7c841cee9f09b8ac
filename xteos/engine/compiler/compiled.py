"""The compiled backend: runs a program's stages over one block."""

import ctypes
import itertools
import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from xteos.engine.compiler import jit
from xteos.engine.compiler.listing import REPORT_LANES
from xteos.engine.compiler.loops import ELEMENT_TYPES, OUTER_AXES, write_loop
from xteos.engine.compiler.stages import Axes, Stage, Staged, stage
from xteos.engine.findings import Check, Finding, Findings
from xteos.engine.program import Program

_FLOAT64 = np.dtype("float64")
_LARGEST_BLOCK, _SMALLEST_BLOCK = 2**20, 2**16
_BLOCKS_PER_THREAD = 2


class _Loop:
    def __init__(self, staged: Staged, loop: Stage, dtypes: Sequence[np.dtype]) -> None:
        text, listing = write_loop(staged, loop, dtypes, jit.LANES)
        self.function = jit.machine_code(text)
        self.checks = listing.checks
        self._blank_report = np.tile(np.array(Finding(wrong=0))[:, None], (len(self.checks), 1, REPORT_LANES))
        self.tables = [table() for table in listing.tables]
        self.table_addresses = (ctypes.c_void_p * len(self.tables))(*(table.ctypes.data for table in self.tables))
        *self.outer_axes, self.row_axis = sorted(loop.axes) or [0]

    def run(self, operands: Sequence[np.ndarray], findings: Findings) -> None:
        shape = operands[-1].shape
        looped, nested = self.outer_axes[:-OUTER_AXES], self.outer_axes[-OUTER_AXES:]
        padding = OUTER_AXES - len(nested)
        report = self._blank_report.copy()
        strides = [[step * (size > 1) for step, size in zip(a.strides, a.shape, strict=True)] for a in operands]
        for index in itertools.product(*(range(shape[axis]) for axis in looped)):
            layout = [1] * padding + [shape[axis] for axis in nested] + [shape[self.row_axis]]
            for operand, steps in zip(operands, strides, strict=True):
                start = operand.ctypes.data + sum(k * steps[axis] for k, axis in zip(index, looped, strict=True))
                layout += [start] + [0] * padding + [steps[axis] for axis in nested]
            self.function((ctypes.c_int64 * len(layout))(*layout), self.table_addresses, report.ctypes.data)
        if report.tobytes() != self._blank_report.tobytes():
            for sought, (a, b, wrong, compared) in zip(self.checks, report, strict=True):
                wrong = ~np.isnan(a) if isinstance(sought, Check) else wrong
                if wrong.any() or compared.any():
                    lane = wrong.argmax()
                    findings.add(sought, Finding(float(a[lane]), float(b[lane]), int(wrong.sum()), int(compared.sum())))

    def readable(self, values: np.ndarray) -> np.ndarray:
        """The same values, with a type and a row layout that the loop reads."""
        dtype = readable_type(values.dtype)
        is_row = values.shape[self.row_axis] == 1 or values.strides[self.row_axis] == values.itemsize
        return values if is_row and dtype == values.dtype else np.ascontiguousarray(values, dtype)


class CompiledProgram:
    """A program compiled for inputs of given types that vary along given axes."""

    def __init__(self, program: Program, inputs: tuple[tuple[Axes, np.dtype], ...], ndim: int, dtype: np.dtype) -> None:
        self._staged = staged = stage(program, [axes for axes, _ in inputs], ndim)
        self._loops = {}
        for each in staged.stages:
            if each.outside is None:
                read = [inputs[number][1] if number < len(inputs) else _FLOAT64 for number in each.reads]
                written = [dtype if each is staged.stages[-1] else _FLOAT64] * len(each.writes)
                self._loops[each] = _Loop(staged, each, read + written)
        self.intermediates = [each.axes for each in staged.stages[:-1] for _ in each.writes]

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
                loop.run([*map(loop.readable, read), *written], findings)
            else:
                function, count = graph.nodes[each.outside].detail
                results = function(*read) if count > 1 else [function(*read)]
                # The loops read raw memory, so the type and shape are made certain.
                picked = (np.asarray(results[graph.nodes[number].detail], _FLOAT64) for number in each.writes)
                written = [result.reshape(shape) for result in picked]
            values.update(zip(each.writes, written, strict=True))


def readable_type(dtype: np.dtype) -> np.dtype:
    return dtype if dtype in ELEMENT_TYPES else _FLOAT64


_remembered = lru_cache(maxsize=512)(CompiledProgram)


def compile_for(program: Program, inputs: Sequence[np.ndarray], ndim: int, dtype: np.dtype) -> CompiledProgram:
    kinds = tuple((frozenset(k for k, n in enumerate(a.shape) if n > 1), readable_type(a.dtype)) for a in inputs)
    with jit.compiler_lock:
        return _remembered(program, kinds, ndim, dtype)
