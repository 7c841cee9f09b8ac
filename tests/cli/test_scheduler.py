"""`xteos compute --scheduler`, against a cluster on this machine."""

import sys
from unittest.mock import Mock

import distributed
import netCDF4
import numpy as np
import pytest
import xarray as xr

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def cluster():
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as own:
        yield own


@pytest.fixture
def line(cluster):
    return f"compute model.nc -q rho --chunks time=1 --scheduler {cluster.scheduler_address} -o"


@pytest.mark.parametrize("output", ["out.nc", "out.zarr"])
def test_the_workers_write_the_accessors_values(run, model, cluster, line, output):
    before = cluster.scheduler.n_tasks
    run(f"{line} {output}")
    assert cluster.scheduler.n_tasks > before
    np.testing.assert_array_equal(xr.load_dataset(output).rho, model.teos10.rho())


def test_the_workers_keep_no_large_cache_for_each_file(run, model, cluster, line):
    run(f"{line} out.zarr")
    with distributed.Client(cluster) as client:
        assert [size for size, *_ in client.run(netCDF4.get_chunk_cache).values()] == [2**20] * 2


def test_a_scheduler_that_does_not_answer_is_named(refusal, monkeypatch, cluster, line):
    monkeypatch.setattr(distributed, "Client", Mock(side_effect=OSError("Timed out")))
    assert f"No dask scheduler answers at {cluster.scheduler_address}" in refusal(f"{line} out.nc")


def test_workers_that_cannot_see_the_output_are_refused(refusal, monkeypatch, line):
    monkeypatch.setattr(distributed.Client, "run", Mock(return_value={"near": True, "far": False}))
    assert "shared disk" in refusal(f"{line} out.zarr")


def test_the_missing_extra_is_named(refusal, monkeypatch, line):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert 'pip install ".[distributed]"' in refusal(f"{line} out.nc")
