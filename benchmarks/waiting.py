"""What a user waits for: the import, a small call, and the first large one."""

from __future__ import annotations

import compileall
import os
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import gsw

import xteos
from benchmarks import ocean
from benchmarks.measure import check, timed
from benchmarks.report import at_most, duration, table

_PROCESSES, _CALLS = 3, 50
_IMPORT = "import time, xarray; start = time.perf_counter(); import xteos; print(time.perf_counter() - start)"
_FIRST_SMALL_CALL = """
import time, xteos
profile = xteos.tutorial.open_dataset("argo").isel(N_PROF=0)
start = time.perf_counter()
profile.teos10.rho().values
print(time.perf_counter() - start)
"""
_FIRST_LARGE_CALL = """
from benchmarks import measure, ocean
grid = ocean.grid()
seconds, rho = measure.timed(measure.on_threads(1, grid.teos10.rho))
measure.check("the first call", rho, ocean.gsw_density(grid), tolerance=ocean.DENSITY_TOLERANCE)
print(seconds)
"""


def tables() -> Iterator[str]:
    compileall.compile_dir(Path(xteos.__file__).parent, quiet=2)  # as pip does when it installs
    imports, small, cold, cached = [], [], [], []
    for _ in range(_PROCESSES):
        with tempfile.TemporaryDirectory() as cache:
            imports.append(_in_new_process(_IMPORT, cache))
            small.append(_in_new_process(_FIRST_SMALL_CALL, cache))
            cold.append(_in_new_process(_FIRST_LARGE_CALL, cache))
            cached.append(_in_new_process(_FIRST_LARGE_CALL, cache))
    figures = (
        ("`import xteos`, after xarray", imports, 0.15),
        ("`rho()` on one Argo profile", _profile_times(), 0.02),
        ("The same, as a process's first call", small, None),
        ("A first `rho()` on the grid, with an empty cache", cold, 5),
        ("The same in a later process, from the disk cache", cached, 1.5),
    )
    medians = [(name, statistics.median(times), limit) for name, times, limit in figures]
    yield table(
        "Waiting",
        f"The median of {_PROCESSES} new processes, or of {_CALLS} calls on the profile. A first call on the grid "
        "includes importing numba, tabulating the atlas, and the calculation itself on one thread.",
        ("Wait", "Time", "Target"),
        [(name, duration(t), at_most(t, limit, duration(limit)) if limit else "") for name, t, limit in medians],
    )


def _in_new_process(code: str, cache: str) -> float:
    environment = os.environ | {"XTEOS_CACHE_DIR": cache}
    checkout = Path(__file__).parent.parent
    return float(subprocess.check_output([sys.executable, "-c", code], env=environment, cwd=checkout))


def _profile_times() -> list[float]:
    profile = xteos.tutorial.open_dataset("argo").isel(N_PROF=0)
    SP, t, p = (getattr(profile.teos10, role)().values for role in ("SP", "t", "p"))
    SA = gsw.SA_from_SP(SP, p, profile.LONGITUDE.values, profile.LATITUDE.values)
    expected = gsw.rho(SA, gsw.CT_from_t(SA, t, p), p)
    check("one profile", profile.teos10.rho(), expected, tolerance=ocean.DENSITY_TOLERANCE)
    return [timed(lambda: profile.teos10.rho().values)[0] for _ in range(_CALLS)]
