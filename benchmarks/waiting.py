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

import xteos
from benchmarks.report import at_most, duration, table

_PROCESSES = 5
_IMPORT = "import time, xarray; start = time.perf_counter(); import xteos; print(time.perf_counter() - start)"
_IMPORT_XARRAY = "import time; start = time.perf_counter(); import xarray; print(time.perf_counter() - start)"
_FIRST_SMALL_CALL = """
import os, time, xarray
floating = xarray.load_dataset(os.environ["XTEOS_CACHE_DIR"] + "/float.nc")
start = time.perf_counter()
import xteos
floating.teos10.rho().values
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
    runs = []
    codes = (_IMPORT_XARRAY, _IMPORT, *[_FIRST_SMALL_CALL] * 2, *[_FIRST_LARGE_CALL] * 2)
    for _ in range(_PROCESSES):
        with tempfile.TemporaryDirectory() as cache:
            xteos.tutorial.open_dataset("argo").to_netcdf(Path(cache, "float.nc"))
            runs.append([_in_new_process(code, cache) for code in codes])
    xarray, imports, small, small_cached, cold, cached = zip(*runs, strict=True)
    figures = (
        ("`import xarray`", xarray, None),
        ("`import xteos`, after xarray", imports, 0.15),
        ("That and a first `rho()` on a float, with an empty cache", small, 2.5 * statistics.median(xarray)),
        ("The same in a later process, from the disk cache", small_cached, statistics.median(xarray)),
        ("A first `rho()` on the grid, with an empty cache", cold, 5),
        ("The same in a later process", cached, 1.5),
    )
    medians = [(name, statistics.median(times), limit) for name, times, limit in figures]
    yield table(
        "Waiting",
        f"The median of {_PROCESSES} new processes. A first call includes importing llvmlite and gsw, tabulating the "
        "atlas, and the calculation itself on one thread.",
        ("Wait", "Time", "Target"),
        [(name, duration(t), at_most(t, limit, duration(limit)) if limit else "") for name, t, limit in medians],
    )


def _in_new_process(code: str, cache: str) -> float:
    environment = os.environ | {"XTEOS_CACHE_DIR": cache}
    checkout = Path(__file__).parent.parent
    return float(subprocess.check_output([sys.executable, "-c", code], env=environment, cwd=checkout))
