"""Files to Zarr on two small workers, at one size and at ten times that size."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import netCDF4
import numpy as np
import xarray as xr

from benchmarks import ocean
from benchmarks.cluster import local_client, peak_resident_bytes
from benchmarks.measure import best_times, check, on_threads, timed
from benchmarks.report import at_most, duration, megabytes, table

_ROWS, _COLUMNS, _DAYS, _GROWTH = 360, 432, 7, 10
_CHUNKS = {"time": 1, "depth": ocean.LEVELS, "lat": _ROWS // 2, "lon": _COLUMNS}
_NETCDF_CHUNKS = (1, 10, _ROWS // 4, _COLUMNS // 2)
_DAY_BYTES = 8 * ocean.LEVELS * _ROWS * _COLUMNS  # of two float32 tracers, and of one float64 result
_MEMORY_TARGET, _TIME_TARGET = 1.2, 12


class Run(NamedTuple):
    seconds: float
    peak: int


def tables() -> Iterator[str]:
    needed, free = 2.2 * _GROWTH * _DAYS * _DAY_BYTES, shutil.disk_usage(tempfile.gettempdir()).free
    if free < needed:
        raise SystemExit(f"streaming needs {megabytes(needed)} of disk, and has {megabytes(free)}: set TMPDIR")
    rows = []
    for name, write, read in ("Zarr", _write_zarr, _read_zarr), ("Daily NetCDF files", _write_netcdf, _read_netcdf):
        with tempfile.TemporaryDirectory() as folder:
            for day in range(_GROWTH * _DAYS):
                write(Path(folder), day)
            small, large = (_stream(partial(read, Path(folder), days)) for days in (_DAYS, _GROWTH * _DAYS))
        time, memory = large.seconds / small.seconds, large.peak / small.peak
        growth = f"{time:.1f} ({at_most(time, _TIME_TARGET)})", f"{memory:.2f} ({at_most(memory, _MEMORY_TARGET)})"
        rows += [(name, *_cells(small, _DAYS), "", ""), (name, *_cells(large, _GROWTH * _DAYS), *growth)]
    chunk = _first_day().isel(lat=slice(_CHUNKS["lat"]))
    (computing,) = best_times(on_threads(1, chunk.teos10.rho), rounds=5)
    yield table(
        "Streaming",
        "`ds.teos10.rho().to_zarr(...)`, opening included, on a new, warmed `LocalCluster` of two processes, each with "
        f"one thread and 1 GiB. A chunk of the result is {megabytes(8 * chunk.so.size)}, and takes xteos "
        f"{duration(computing)} in memory. Zarr has its default compression. The NetCDF files are chunked but not "
        "compressed, and the workers read them without HDF5's chunk cache. Sizes are "
        "uncompressed; the input was just written, so the system may have it cached. "
        "The peak is the resident memory of the larger worker.",
        ("From", "Read", "Time", "Peak", "Time over the first", "Peak over the first"),
        rows,
    )


def _cells(run: Run, days: int) -> tuple[str, ...]:
    return f"{days * _DAY_BYTES / 2**30:.2f} GiB", duration(run.seconds), f"{run.peak / 2**20:.0f} MiB"


@cache
def _first_day() -> xr.Dataset:
    return ocean.grid(1, _ROWS, _COLUMNS)


def _day(day: int) -> xr.Dataset:
    """Each day differs from the others, so that a misplaced chunk shows."""
    first = _first_day()
    later = first.copy(data={name: tracer.values + np.float32(day / 1000) for name, tracer in first.items()})
    return later.assign_coords(time=first.time + np.timedelta64(day, "D"))


def _write_zarr(folder: Path, day: int) -> None:
    _day(day).chunk(_CHUNKS).to_zarr(folder / "in.zarr", append_dim="time" if day else None, consolidated=False)


def _read_zarr(folder: Path, days: int) -> xr.Dataset:
    return xr.open_zarr(folder / "in.zarr", consolidated=False).isel(time=slice(days))


def _write_netcdf(folder: Path, day: int) -> None:
    field = _day(day)
    field.to_netcdf(folder / f"{day}.nc", encoding={name: {"chunksizes": _NETCDF_CHUNKS} for name in field})


def _read_netcdf(folder: Path, days: int) -> xr.Dataset:
    return xr.open_mfdataset([folder / f"{day}.nc" for day in range(days)], chunks=_CHUNKS)


def _stream(read: Callable[[], xr.Dataset]) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "rho.zarr")
        with local_client(workers=2) as client:
            client.run(netCDF4.set_chunk_cache, 0)  # or each open file keeps up to 64 MiB of each variable
            # Start-up would hide in the short run, and flatter the ratio of the times.
            read().isel(time=slice(2)).teos10.rho().to_zarr(Path(folder, "warm.zarr"), consolidated=False)
            workers = client.run(os.getpid)
            seconds, _ = timed(lambda: read().teos10.rho().to_zarr(target, consolidated=False))
            if client.run(os.getpid) != workers:
                raise SystemExit("a worker died while streaming")
            peak = max(client.run(peak_resident_bytes).values())
        with read() as source, xr.open_zarr(target, consolidated=False) as written:
            some = {"lat": slice(_CHUNKS["lat"] - 2, _CHUNKS["lat"] + 2)}  # rows of every chunk
            expected = ocean.gsw_density(source.isel(some))
            check("streaming", written.rho.isel(some), expected, tolerance=ocean.DENSITY_TOLERANCE)
    return Run(seconds, peak)
