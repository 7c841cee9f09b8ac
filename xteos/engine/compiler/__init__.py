"""Turns a program into machine code. `compiled_for` is the entrance, and nothing outside this folder knows LLVM.

In order: `tracing` records the kernels, `stages` cuts the graph into loops, `loops`, `body`, `instructions` and
`listing` write them, `jit` and `disk_cache` compile them, and `calls` and `compiled` run them.
"""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from xteos.engine.program import Program

if TYPE_CHECKING:
    from xteos.engine.compiler.compiled import CompiledProgram

READ_IN_PLACE = frozenset(map(np.dtype, ("float64", "float32", "int16", "bool")))  # other types are copied first
_failure = threading.Lock()  # taken at the first, and never released


def compiled_for(
    program: Program, kinds: Iterable[tuple[frozenset[int], np.dtype]], ndim: int, dtype: np.dtype
) -> CompiledProgram | None:
    """The program for inputs that vary along these axes and have these types, or None if it cannot be compiled."""
    if _failure.locked():
        return None
    try:
        from xteos.engine.compiler.compiled import compile_for

        return compile_for(program, kinds, ndim, dtype)
    except (MemoryError, RecursionError):
        raise
    except Exception as error:
        if _failure.acquire(blocking=False):
            warnings.warn(
                f"xteos cannot compile here ({type(error).__name__}: {error}), so it computes with numpy, which is "
                'slower. To choose that, say xteos.set_options(backend="numpy") or set XTEOS_BACKEND=numpy.',
                RuntimeWarning,
                stacklevel=2,
            )
        return None
