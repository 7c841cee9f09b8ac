"""From a file to an answer, under dask."""

from __future__ import annotations

import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import dask
import xarray as xr

from benchmarks import ocean
from benchmarks.measure import best_times, check
from benchmarks.report import at_most, duration, table

_TIMES, _ROUNDS, _TARGET = 12, 5, 1.3
_CHUNK = (1, ocean.LEVELS, 180, 360)


def tables() -> Iterator[str]:
    grid = ocean.grid(_TIMES)
    expected = ocean.gsw_density(grid).mean(axis=0)
    deflated = {name: {"zlib": True, "complevel": 1, "chunksizes": _CHUNK} for name in grid.data_vars}
    writers = {
        ("NetCDF", "a.nc"): grid.to_netcdf,
        ("Deflated NetCDF", "b.nc"): partial(grid.to_netcdf, encoding=deflated),
        ("Zarr", "c.zarr"): partial(grid.chunk(time=1).to_zarr, consolidated=False),
    }
    rows = []
    with tempfile.TemporaryDirectory() as folder, dask.config.set(scheduler="sync"):
        for (kind, name), write in writers.items():
            write(path := Path(folder, name))
            density = partial(_mean, path, lambda dataset: dataset.teos10.rho())
            check(kind, density(), expected, tolerance=ocean.DENSITY_TOLERANCE)
            inputs, ours = best_times(partial(_mean, path, lambda dataset: dataset), density, rounds=_ROUNDS)
            rows.append(
                (kind, duration(inputs), duration(ours), f"{ours / inputs:.2f}", at_most(ours / inputs, _TARGET))
            )
    yield table(
        "From file to answer",
        f"The time mean of {_TIMES} steps of the grid, a chunk each, opened and computed on one thread; best of "
        f"{_ROUNDS}.",
        ("Format", "Mean of `so` and `thetao`", "Mean of density", "Ratio", "Target"),
        rows,
    )


def _mean(path: Path, of: Callable[[xr.Dataset], xr.Dataset | xr.DataArray]) -> xr.Dataset | xr.DataArray:
    options = {"engine": "zarr", "consolidated": False} if path.suffix == ".zarr" else {}
    with xr.open_dataset(path, chunks={"time": 1}, **options) as dataset:
        return of(dataset).mean("time").compute()
