"""The peak memory of a calculation in memory."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from benchmarks import ocean
from benchmarks.measure import check, peak_allocated
from benchmarks.report import at_most, megabytes, table

_TARGET = 1.5


def tables() -> Iterator[str]:
    rows = []
    for name, grid in ("The grid", ocean.grid()), ("One time step", ocean.grid(times=1)):
        chain, result = partial(ocean.gsw_density, grid), grid.teos10.rho()
        check(name, result, chain(), tolerance=ocean.DENSITY_TOLERANCE)
        theirs, ours = (peak_allocated(work) / result.nbytes for work in (chain, grid.teos10.rho))
        rows.append((name, megabytes(result.nbytes), f"{theirs:.2f}", f"{ours:.2f}", at_most(ours, _TARGET)))
    yield table(
        "Memory",
        "The peak of what a warm `ds.teos10.rho()` allocates on all cores, by tracemalloc, over the result's size.",
        ("Work", "Result", "gsw chain", "xteos", "Target"),
        rows,
    )
