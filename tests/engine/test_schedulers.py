"""Wherever a result is computed, it has the same bits."""

import os
import signal
import subprocess
import sys

import dask
import numpy as np
import pytest
import xarray as xr
from engine.workloads import WORKLOADS, assert_same_bits, small_grid

from benchmarks import ocean
from benchmarks.cluster import local_client

FORK = """
import multiprocessing, threading
import numpy as np, xteos
from benchmarks import ocean

xteos.set_options(backend="compiled", threads=2)
grid = ocean.grid(1, 120, 240)  # enough for several threads

def work():
    return grid.teos10.rho().values, grid.teos10.mixed_layer_depth().values

def child():
    for found, before in zip(work(), expected):
        assert np.array_equal(found, before, equal_nan=True)
    assert abs(xteos.sigma0(np.full(9, 35.0), 10) - 26.8246444578).max() < 1e-9  # compiled in the child

expected = work()
compiling = threading.Thread(target=lambda: xteos.sound_speed(np.full(9, 35.0), 10, 0, eos="exact"))
compiling.start()
process = multiprocessing.get_context("fork").Process(target=child, daemon=True)
process.start()
process.join(120)
compiling.join()
assert process.exitcode == 0, process.exitcode
"""


@pytest.fixture(scope="module")
def client():
    with local_client(workers=2) as client:
        yield client


def everything(grid):
    return [workload(grid) for workload in WORKLOADS.values()]


def assert_same_as_in_memory(results):
    for found, expected in zip(results, everything(small_grid().compute(scheduler="sync")), strict=True):
        assert_same_bits(found, expected)


@pytest.mark.slow
def test_threads():
    assert_same_as_in_memory(dask.compute(*everything(small_grid()), scheduler="threads", num_workers=4))


@pytest.mark.slow
@pytest.mark.parametrize("scheduler", ["threads", "processes"])
def test_local_schedulers(scheduler, backend):
    assert_same_as_in_memory(dask.compute(*everything(small_grid()), scheduler=scheduler, num_workers=2))


@pytest.mark.slow
def test_distributed(client, backend):
    assert_same_as_in_memory(dask.compute(*everything(small_grid()), scheduler=client))


@pytest.mark.slow
def test_files_stream_to_zarr(client, tmp_path):
    grid = ocean.grid(3, 18, 36)
    for day in range(3):
        grid.isel(time=[day]).to_netcdf(tmp_path / f"{day}.nc")
    with xr.open_mfdataset(sorted(tmp_path.glob("*.nc")), chunks={"lat": 9}) as files:
        WORKLOADS["assign"](files).to_zarr(tmp_path / "out.zarr", consolidated=False)
    assert_same_bits(xr.open_zarr(tmp_path / "out.zarr", consolidated=False), WORKLOADS["assign"](grid))


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="needs SIGKILL")
@pytest.mark.parametrize("backend", ["compiled"], indirect=True)
def test_a_killed_worker_changes_no_value(client, backend, tmp_path):
    def die_once_half_way(block):
        with (tmp_path / "reads").open("a") as reads:
            reads.write(".")
        if (tmp_path / "reads").stat().st_size >= 7 and not (tmp_path / "killed").exists():
            (tmp_path / "killed").write_text(str(os.getpid()))
            os.kill(os.getpid(), signal.SIGKILL)
        return block

    client.wait_for_workers(2)
    workers, grid = set(client.run(os.getpid).values()), small_grid()
    grid["so"] = grid.so.copy(data=grid.so.data.map_blocks(die_once_half_way, meta=np.empty((0,) * 4, "float32")))
    assert_same_as_in_memory(dask.compute(*everything(grid), scheduler=client))
    assert int((tmp_path / "killed").read_text()) in workers - set(client.run(os.getpid).values())
    assert (tmp_path / "reads").stat().st_size > grid.so.data.npartitions


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks safely")
def test_a_forked_child_works_after_threads_and_during_compilation(tmp_path):
    environment = os.environ | {"XTEOS_CACHE_DIR": str(tmp_path)}
    assert subprocess.run([sys.executable, "-c", FORK], env=environment, timeout=300).returncode == 0
