"""Calls one compiled loop on arrays, and reads its report."""

import ctypes
import itertools
import struct
import sys
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np

from xteos.engine.compiler import READ_IN_PLACE, jit
from xteos.engine.compiler.listing import REPORT_LANES
from xteos.engine.compiler.loops import OUTER_AXES, write_loop
from xteos.engine.compiler.stages import Stage, Staged
from xteos.engine.compiler.tracing import Demand
from xteos.engine.findings import Check, Doubt, Finding

Found: TypeAlias = Sequence[tuple[Check | Doubt, Finding]]

FLOAT64 = np.dtype("float64")
_pointer_at = ctypes.c_size_t.from_address


def _address_by_abi(values: np.ndarray) -> int:
    """What numpy's C API calls PyArray_DATA, in a fifth of the time of `.ctypes.data`."""
    return _pointer_at(id(values) + object.__basicsize__).value


def _address_by_ctypes(values: np.ndarray) -> int:
    return values.ctypes.data


_probe = np.zeros(3)[1:]
_is_readable = sys.implementation.name == "cpython" and _address_by_abi(_probe) == _address_by_ctypes(_probe)
_address = _address_by_abi if _is_readable else _address_by_ctypes


def readable_type(dtype: np.dtype) -> np.dtype:
    return dtype if dtype in READ_IN_PLACE else FLOAT64


class Loop:
    """Its operands are what the stage reads, then what it writes."""

    def __init__(self, staged: Staged, stage: Stage, dtypes: Sequence[np.dtype]) -> None:
        text, listing = write_loop(staged, stage, dtypes, jit.LANES)
        self._function, self._sought = jit.machine_code(text), listing.checks
        self._blank = np.tile(np.array(Finding(wrong=0))[:, None], (len(self._sought), 1, REPORT_LANES)).tobytes()
        self._new_report = (ctypes.c_char * len(self._blank)).from_buffer_copy
        self._tables = [np.array([*map(float.fromhex, listing.constants)]), *(table() for table in listing.tables)]
        self._table_addresses = struct.pack(f"{len(self._tables)}P", *map(_address, self._tables))
        *self._outer_axes, self._row_axis = sorted(stage.axes) or [0]
        self._layout = struct.Struct(f"{OUTER_AXES + 1}q" + f"Q{OUTER_AXES}q" * len(dtypes)).pack
        self._row_layout = struct.Struct(f"{OUTER_AXES + 1}q" + f"Q{8 * OUTER_AXES}x" * len(dtypes)).pack

    def run(self, operands: Sequence[np.ndarray]) -> Found:
        shape = operands[-1].shape
        looped, nested = self._outer_axes[:-OUTER_AXES], self._outer_axes[-OUTER_AXES:]
        padding = OUTER_AXES - len(nested)
        report = self._new_report(self._blank)
        strides = [[step * (size > 1) for step, size in zip(a.strides, a.shape, strict=True)] for a in operands]
        for index in itertools.product(*(range(shape[axis]) for axis in looped)):
            layout = [1] * padding + [shape[axis] for axis in nested] + [shape[self._row_axis]]
            for operand, steps in zip(operands, strides, strict=True):
                skipped = sum(k * steps[axis] for k, axis in zip(index, looped, strict=True)) if index else 0
                layout += [_address(operand) + skipped] + [0] * padding + [steps[axis] for axis in nested]
            self._function(self._layout(*layout), self._table_addresses, report)
        found = self._read(report.raw)
        return self.run(operands) if found is None else found

    def run_row(self, operands: Sequence[np.ndarray], length: int) -> Found:
        """For operands that are contiguous, and of this length or constant."""
        report = self._new_report(self._blank)
        self._function(self._row_layout(1, 1, 1, length, *map(_address, operands)), self._table_addresses, report)
        found = self._read(report.raw)
        return self.run_row(operands, length) if found is None else found

    def _read(self, report: bytes) -> Found | None:
        """None if the loop lacked part of a table, which it now has."""
        if report == self._blank:
            return ()
        found, fields = [], np.frombuffer(report).reshape(len(self._sought), -1, REPORT_LANES).tolist()
        for sought, (a, b, wrong, compared) in zip(self._sought, fields, strict=True):
            lane = next((lane for lane, value in enumerate(a) if wrong[lane] or value == value), None)
            if not isinstance(sought, Demand):
                if lane is not None or any(compared):
                    count = 1 if isinstance(sought, Check) else int(sum(wrong))
                    found.append((sought, Finding(a[lane or 0], b[lane or 0], count, int(sum(compared)))))
            elif lane is not None:
                with jit.compiler_lock:
                    sought.supply(a[lane])
                return None
        return found

    def readable(self, values: np.ndarray) -> np.ndarray:
        """The same values, with a type and a row layout that the loop reads."""
        dtype = readable_type(values.dtype)
        is_row = values.shape[self._row_axis] == 1 or values.strides[self._row_axis] == values.itemsize
        return values if is_row and dtype == values.dtype else np.ascontiguousarray(values, dtype)
