"""Turns a program into machine code. `compiled_for` is the entrance, and nothing outside this folder knows LLVM.

In order: `tracing` records the kernels, `stages` cuts the graph into loops, `loops`, `body`, `instructions` and
`listing` write them, `jit` and `disk_cache` compile them, and `compiled` runs them.
"""

from __future__ import annotations

import importlib
from collections.abc import Sequence
from functools import cache
from types import ModuleType
from typing import TYPE_CHECKING

import numpy as np

from xteos.engine.program import Program

if TYPE_CHECKING:
    from xteos.engine.compiler.compiled import CompiledProgram


def compiled_for(program: Program, inputs: Sequence[np.ndarray], ndim: int, dtype: np.dtype) -> CompiledProgram | None:
    """The program for inputs of these types and shapes, or None where nothing can be compiled."""
    backend = _backend()
    return backend.compile_for(program, inputs, ndim, dtype) if backend else None


@cache
def _backend() -> ModuleType | None:
    try:
        importlib.import_module("numba")
    except ImportError:
        return None
    return importlib.import_module(f"{__name__}.compiled")
