"""How kernels are run."""

from __future__ import annotations

import dataclasses
import numbers
import os
from types import EllipsisType
from typing import Literal, TypeAlias, get_args

from xteos.text import listed

Backend: TypeAlias = Literal["auto", "numpy", "numba"]

# Below this, numpy finishes sooner than the compiler starts.
COMPILED_FROM_POINTS = 500_000


@dataclasses.dataclass(frozen=True)
class Options:
    backend: Backend = "auto"
    threads: int | None = None

    def settled_for(self, points: int) -> Options:
        """These options, with "auto" decided for a whole result of this size."""
        if self.backend != "auto":
            return self
        return dataclasses.replace(self, backend="numba" if points >= COMPILED_FROM_POINTS else "numpy")

    @property
    def thread_count(self) -> int:
        if self.threads:
            return self.threads
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


_current = Options()


def current_options() -> Options:
    return _current


class set_options:
    """Choose how xteos computes, for a ``with`` block or, as a plain call, from now on.

    The options hold for all threads. A lazy result keeps those under which it was built.

    Parameters
    ----------
    backend : {"auto", "numpy", "numba"}
        "numba" compiles the calculation, and "numpy" starts at once. "auto", the default, compiles for large results.
    threads : int or None
        Threads for large arrays in memory. None, the default, is one for each core. Under dask, dask supplies them.
    """

    def __init__(self, *, backend: Backend | EllipsisType = ..., threads: int | EllipsisType | None = ...) -> None:
        global _current
        chosen = self._previous = _current
        if backend is not ...:
            if backend not in get_args(Backend):
                raise ValueError(f"backend={backend!r} is unknown: choose from {listed(map(repr, get_args(Backend)))}")
            chosen = dataclasses.replace(chosen, backend=backend)
        if threads is not ...:
            if threads is not None and not (isinstance(threads, numbers.Integral) and threads >= 1):
                raise ValueError(
                    f"threads={threads!r} is not possible: give a whole number from 1, or None for all cores"
                )
            chosen = dataclasses.replace(chosen, threads=threads and int(threads))
        _current = chosen

    def __enter__(self) -> None:
        return None

    def __exit__(self, *_: object) -> None:
        global _current
        _current = self._previous
