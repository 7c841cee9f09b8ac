"""The short way for small calls: arrays of one shape, and single numbers, are one row of a compiled loop."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from xteos.engine.compiler import READ_IN_PLACE, compiled_for
from xteos.engine.findings import Announcer, announcing
from xteos.engine.program import Program

SHARED_FROM = 2**17  # points; fewer are not worth a second thread
_ALONG, _CONSTANT = frozenset([0]), frozenset[int]()
_MOST_KINDS = 64


def as_row(program: Program, arrays: Sequence[np.ndarray], dtype: np.dtype) -> list[np.ndarray] | None:
    """The program's outputs, or None if the arrays or the program do not suit. Every microsecond here shows."""
    shape: Any = ()
    kinds: list[Any] = [dtype]
    length = 1
    for values in arrays:
        size = values.size
        if size == 1:
            kinds += values.dtype, _CONSTANT
            if values.ndim > len(shape):
                shape = (1,) * (values.ndim - len(shape)) + shape
            continue
        if length == 1:
            length, shape = size, (1,) * (len(shape) - values.ndim) + values.shape
        if not (size and values.flags.c_contiguous and (values.shape == shape or _is_end(values.shape, shape, length))):
            return None
        kinds += values.dtype, _ALONG
    key = tuple(kinds)
    row = program.rows.get(key)
    if row is None:
        row = _compile(program, key)
    if not row:
        return None
    run_row, reads = row
    results = [np.empty(shape, dtype) for _ in program.outputs]
    if found := run_row([arrays[position] for position in reads] + results, length):
        with announcing(Announcer()) as findings:
            findings.extend(found)
    return results


def _is_end(own: tuple[int, ...], shape: tuple[int, ...], length: int) -> bool:
    return own == shape[-len(own) :] and math.prod(own) == length


def _compile(program: Program, key: tuple[Any, ...]) -> Any:
    dtype, types, axes = key[0], key[1::2], key[2::2]
    is_plain = all(each in READ_IN_PLACE for each in types)
    compiled = compiled_for(program, zip(axes, types, strict=True), 1, dtype) if is_plain else None
    if len(program.rows) >= _MOST_KINDS:
        program.rows.clear()
    row = program.rows[key] = (compiled and compiled.row) or ()
    return row
