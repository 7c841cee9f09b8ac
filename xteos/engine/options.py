"""How kernels are run."""

from __future__ import annotations

import dataclasses
import numbers
import os
from types import EllipsisType
from typing import Any, Literal, TypeAlias, cast, get_args

from xteos.text import listed

Backend: TypeAlias = Literal["auto", "compiled", "numpy", "numba"]


@dataclasses.dataclass(frozen=True)
class Options:
    backend: Backend = "auto"
    threads: int | None = None

    @property
    def is_compiled(self) -> bool:
        return self.backend != "numpy"

    @property
    def thread_count(self) -> int:
        if self.threads:
            return self.threads
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _checked(keyword: str, backend: Any) -> Backend:
    if backend not in get_args(Backend):
        raise ValueError(f"{keyword}={backend!r} is unknown: choose from {listed(map(repr, get_args(Backend)))}")
    return cast(Backend, "compiled" if backend == "numba" else backend)


_current = Options(_checked("XTEOS_BACKEND", os.environ.get("XTEOS_BACKEND") or "auto"))


def current_options() -> Options:
    return _current


class set_options:
    """Choose how xteos computes, for a ``with`` block or, as a plain call, from now on.

    The options hold for all threads. A lazy result keeps those under which it was built.

    Parameters
    ----------
    backend : {"auto", "compiled", "numpy"}
        "auto", the default, compiles. "numba" is an older name for "compiled". XTEOS_BACKEND sets the default.
    threads : int or None
        Threads for large arrays in memory. None, the default, is one for each core. Under dask, dask supplies them.
    """

    def __init__(self, *, backend: Backend | EllipsisType = ..., threads: int | EllipsisType | None = ...) -> None:
        global _current
        chosen = self._previous = _current
        if backend is not ...:
            chosen = dataclasses.replace(chosen, backend=_checked("backend", backend))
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
