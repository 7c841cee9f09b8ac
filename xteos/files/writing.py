"""Streams a lazy Dataset to disk, on this machine's threads or on a cluster."""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import dask
import xarray as xr

from xteos.errors import InputError, require
from xteos.files.storable import unpack
from xteos.text import reason

_CONNECT_SECONDS = 10
_HDF5_CACHE_BYTES = 2**20


def limit_chunk_cache() -> None:
    """Shrink the cache that HDF5 keeps for each variable of each open file, which over many files fills a worker."""
    import netCDF4

    netCDF4.set_chunk_cache(_HDF5_CACHE_BYTES)


def write_locally(dataset: xr.Dataset, path: Path, as_zarr: bool) -> None:
    from dask.diagnostics import ProgressBar
    from dask.system import CPU_COUNT

    progress = ProgressBar(out=sys.stderr) if sys.stderr.isatty() else nullcontext()
    # Leaving the pool waits for running tasks, so that none writes to a draft that is being removed.
    with ThreadPoolExecutor(dask.config.get("num_workers", None) or CPU_COUNT) as pool:
        stored = _store(dataset, path, as_zarr)
        with progress:
            stored.compute(scheduler="threads", pool=pool)


def write_on_cluster(dataset: xr.Dataset, path: Path, as_zarr: bool, address: str) -> None:
    require("distributed", "--scheduler")
    import distributed

    try:
        timeout = min(
            _CONNECT_SECONDS, dask.utils.parse_timedelta(dask.config.get("distributed.comm.timeouts.connect"))
        )
        client = distributed.Client(address, timeout=timeout)
    except (OSError, ValueError) as error:
        raise InputError(f"No dask scheduler answers at {address} ({reason(error)}).") from None
    with client:
        # Such workers would write their chunks to their own disks, and leave an empty store here.
        if not all(client.run(os.path.isdir, str(path.parent)).values()):
            raise InputError(f"The workers of {address} cannot see {path.parent.parent}. Write to a shared disk.")
        client.run(limit_chunk_cache)
        stored = client.compute(_store(dataset, path, as_zarr))
        if sys.stderr.isatty():
            distributed.progress(stored)
        try:
            stored.result()
        except distributed.KilledWorker:
            raise InputError(
                f"Workers of {address} died. Check that they have xteos installed, or try smaller --chunks."
            ) from None


def _store(dataset: xr.Dataset, path: Path, as_zarr: bool) -> Any:
    if not as_zarr:
        return dataset.to_netcdf(path, engine="netcdf4", compute=False)
    even = dataset.copy()
    for variable in even.variables.values():
        if "scale_factor" in variable.encoding:  # Zarr would forget its type, which decides the rounding
            unpack(variable)
        if variable.chunks is not None:  # Zarr's are all of one size, while files that were joined need not be
            variable.data = variable.data.rechunk(tuple(max(1, *lengths) for lengths in variable.chunks))
    return even.to_zarr(path, compute=False)
