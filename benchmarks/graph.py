"""The cost of the task graph for a global 1/12° daily reanalysis. Nothing is computed."""

from __future__ import annotations

import pickle
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import dask
import dask.array as da
import psutil
import xarray as xr

from benchmarks import ocean
from benchmarks.cluster import local_client
from benchmarks.measure import timed
from benchmarks.report import at_most, duration, megabytes, table

_FIELD, _CHUNK = (ocean.LEVELS, 2041, 4320), (1, ocean.LEVELS, 512, 2160)
_TARGET = 2


def tables() -> Iterator[str]:
    ocean.grid(1, 2, 2).chunk().teos10.rho()  # imports are not the graph's cost
    columns = {
        "`so + thetao`, 1 year": _figures(365, lambda dataset: (dataset.so + dataset.thetao).rename("sum")),
        "`rho()`, 1 year": _figures(365, lambda dataset: dataset.teos10.rho()),
        "`rho()`, 30 years": _figures(10957, lambda dataset: dataset.teos10.rho()),
    }
    cells = list(columns.values())
    yield table(
        "The graph",
        f"Daily fields of {_FIELD} in chunks of {_CHUNK}, opened from a Zarr store that holds only metadata. "
        "The submitted graph writes the result to Zarr, on a scheduler without workers in the same process.",
        ("", *columns),
        [(name, *(column[name] for column in cells)) for name in cells[0]],
    )


def _figures(days: int, build: Callable[[xr.Dataset], xr.DataArray]) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        source, target = Path(folder, "source.zarr"), Path(folder, "result.zarr")
        tracer = da.empty((days, *_FIELD), dtype="float32", chunks=_CHUNK)
        ocean.labelled(tracer, tracer).to_zarr(source, compute=False, consolidated=False)
        opening, dataset = timed(lambda: xr.open_zarr(source, consolidated=False))
        building, result = timed(lambda: build(dataset))
        size = len(pickle.dumps(result.data))
        with local_client(workers=0) as client:
            preparing, writing = timed(lambda: result.to_zarr(target, compute=False, consolidated=False))
            before = psutil.Process().memory_info().rss
            start = time.perf_counter()
            future = client.compute(writing)
            while future.key not in client.cluster.scheduler.tasks:
                time.sleep(0.05)
            # The scheduler answers only when it has finished with the graph.
            tasks = client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks))
            submitting, growth = time.perf_counter() - start, psutil.Process().memory_info().rss - before
        optimising, _ = timed(lambda: dask.optimize(result.data))
    return {
        "Chunks": f"{result.data.npartitions:,}",
        "xarray opens the store": duration(opening),
        "**Building the result**": f"{duration(building)} ({at_most(building, _TARGET, f'{_TARGET} s')})",
        "The result, pickled": megabytes(size),
        "dask optimises it": duration(optimising),
        "xarray prepares `to_zarr`": duration(preparing),
        "dask optimises and submits that": duration(submitting),
        "Tasks on the scheduler": f"{tasks:,}",
        "Memory that submitting takes": megabytes(growth),
    }
