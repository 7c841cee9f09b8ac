"""Timing side by side, and the check that keeps a fast wrong answer out of the tables."""

from __future__ import annotations

import time
import tracemalloc
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

import xteos

Work: TypeAlias = Callable[[], Any]


def timed(work: Work) -> tuple[float, Any]:
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def best_times(*contenders: Work, rounds: int) -> list[float]:
    """The contenders take turns, so that a slow spell of the machine falls on all of them."""
    times = [[timed(work)[0] for work in contenders] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]


def peak_allocated(work: Work) -> int:
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def on_threads(count: int, work: Work) -> Work:
    def limited() -> Any:
        with xteos.set_options(threads=count):
            return work()

    return limited


def check(name: str, found: Any, expected: Any, *, tolerance: float = 0, share: float = 0) -> None:
    """Stop unless each output has gsw's NaNs and gsw's values, to `tolerance` plus `share` of the largest."""
    for output, reference in zip(outputs(found), outputs(expected), strict=True):
        known = ~np.isnan(reference)
        if output.shape != reference.shape or not np.array_equal(~np.isnan(output), known):
            raise SystemExit(f"{name}: the result does not have the shape and the NaNs of gsw's")
        error = np.abs(output[known] - reference[known]).max(initial=0)
        if not error <= tolerance + share * np.abs(reference[known]).max(initial=0):
            raise SystemExit(f"{name}: the result is {error:.2g} from gsw's")


def outputs(results: Any) -> list[np.ndarray]:
    return [np.asarray(result, float) for result in (results if isinstance(results, tuple) else (results,))]
