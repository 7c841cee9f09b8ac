"""What a lazy result asks of dask: how many tasks, how many reads, and how many bytes."""

import pickle
import subprocess
import sys
import tracemalloc

import dask
import gsw
import numpy as np
import pytest
import xarray as xr
from engine.workloads import WORKLOADS, curvilinear, reanalysis, small_grid
from official import assert_close

import xteos

each_workload = pytest.mark.parametrize("workload", WORKLOADS.values(), ids=WORKLOADS)
SMALL_GRAPH = 500_000  # bytes; one level of the grid has 70 MB, and the atlas's table 11 MB


def optimised(result):
    arrays = [variable.data for variable in result.variables.values() if variable.chunks]
    return {key: task for array in dask.optimize(*arrays) for key, task in dict(array.dask).items()}


def counting_reads(grid):
    reads = []

    def counted(name):
        def read(block, block_id):
            reads.append((name, block_id))
            return block

        return grid[name].copy(data=grid[name].data.map_blocks(read, meta=np.empty((0,) * 4, "float32")))

    return grid.assign({name: counted(name) for name in grid}), reads


@each_workload
def test_each_day_adds_the_same_few_tasks(workload):
    few, more, most = (len(optimised(workload(reanalysis(days)))) for days in (2, 4, 8))
    assert most - more == 2 * (more - few)
    outputs = sum(variable.chunks is not None for variable in workload(reanalysis(2)).variables.values())
    assert 0 < more - few <= 2 * 8 * (3 + 2 * outputs)


def test_density_fuses_with_its_reads_into_one_task_for_each_chunk():
    few, more = (len(optimised(WORKLOADS["rho"](reanalysis(days)))) for days in (2, 4))
    assert more - few == 2 * 8


@pytest.mark.parametrize("name", ["rho", "assign"])
def test_thirty_years_build_without_listing_their_tasks(name, nothing_computed):
    with nothing_computed():
        result = WORKLOADS[name](reanalysis(10957))
    assert result.rho.data.npartitions == 87_656
    assert sum(len(layer) for layer in result.rho.data.dask.layers.values() if layer.is_materialized()) < 100


@each_workload
@pytest.mark.parametrize("position", ["1-D", "2-D"])
@pytest.mark.slow
def test_no_atlas_or_grid_travels(workload, position):
    workload(small_grid()).compute()  # whatever a calculation keeps in memory is there now
    grid = reanalysis(2) if position == "1-D" else curvilinear(reanalysis(2), lazy=True)
    assert len(pickle.dumps(optimised(workload(grid)))) < SMALL_GRAPH


@pytest.mark.parametrize("name", ["assign", "Nsquared"])
def test_a_position_held_in_memory_travels_once(name):
    grid = curvilinear(reanalysis(3).isel(lat=slice(600), lon=slice(600)), lazy=False)
    assert len(pickle.dumps(optimised(WORKLOADS[name](grid)))) < grid.lon.nbytes + grid.lat.nbytes + SMALL_GRAPH


BROADCAST = {
    "function": lambda grid, p: xteos.rho(grid.so, grid.thetao, p),
    "using": lambda grid, p: grid.teos10.using(SA="so", CT="thetao", p=p).rho(),
    "keyword": lambda grid, p: grid.teos10.using(SA="so", CT="thetao").rho(p=p),
}
BROADCAST_COLUMNS = {
    "column function": lambda grid, p: xteos.Nsquared(grid.so, grid.thetao, p, dim="depth")[0],
    "column method": lambda grid, p: grid.teos10.using(p=p).Nsquared(),
}


def broadcast_pressure(grid):
    return xr.DataArray(grid.depth.values, dims="depth").broadcast_like(grid.so)


@pytest.mark.filterwarnings("ignore::xteos.InputWarning")
@pytest.mark.parametrize("density", BROADCAST.values(), ids=BROADCAST)
def test_a_broadcast_input_gives_gsws_values(density):
    small = small_grid()
    expected = gsw.rho(small.so.values, small.thetao.values, small.depth.values[:, None, None])
    found = density(small, broadcast_pressure(small)).values
    assert np.array_equal(np.isnan(found), np.isnan(expected))
    assert_close(found[~np.isnan(found)], expected[~np.isnan(found)], atol=1e-9)


@pytest.mark.filterwarnings("ignore::xteos.InputWarning")
@pytest.mark.parametrize("build", [*BROADCAST.values(), *BROADCAST_COLUMNS.values()], ids=BROADCAST | BROADCAST_COLUMNS)
def test_a_broadcast_input_is_never_expanded(build):
    build(small_grid(), broadcast_pressure(small_grid()))  # imports are not counted
    grid = reanalysis(2).isel(lat=slice(600), lon=slice(200))
    pressure = broadcast_pressure(grid)
    tracemalloc.start()
    result = build(grid, pressure).to_dataset()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < pressure.nbytes / 10
    assert len(pickle.dumps(optimised(result))) < SMALL_GRAPH


@pytest.mark.parametrize(
    "several",
    [
        lambda ds: ds.teos10.assign("SA", "CT", "rho", "sound_speed", "Nsquared", "mixed_layer_depth"),
        lambda ds: xr.Dataset({"a": ds.teos10.rho(), "b": ds.teos10.sigma0(), "c": ds.teos10.heat_content()}),
    ],
    ids=["assigned", "separate"],
)
@pytest.mark.parametrize("finish", ["compute", "to_zarr", "to_netcdf"])
@pytest.mark.filterwarnings("ignore:Consolidated metadata")
@pytest.mark.slow
def test_several_quantities_read_each_input_once(several, finish, tmp_path):
    grid, reads = counting_reads(small_grid())
    getattr(several(grid), finish)(*[] if finish == "compute" else [tmp_path / "out"])
    assert len(reads) == len(set(reads)) == 2 * grid.so.data.npartitions


def test_one_day_of_a_result_reads_one_day():
    grid, reads = counting_reads(small_grid())
    grid.teos10.rho().isel(time=1).compute()
    assert {block[0] for _, block in reads} == {1}


@pytest.mark.slow
def test_expression_arrays_stay_lazy(ragged, tmp_path):
    pytest.importorskip("dask_array")
    ragged.to_netcdf(tmp_path / "ragged.nc")
    code = """
import sys, dask_array.xarray, xarray as xr, xteos
dask_array.xarray.register()
for ds in (*map(xteos.tutorial.open_dataset, ("argo", "model")), xr.load_dataset(sys.argv[1])):
    lazy = ds.chunk(7 if "obs" in ds.dims else {"N_PROF" if "PRES" in ds else "time": 2})
    for name in ("rho", "Nsquared", "heat_content"):
        result = getattr(lazy.teos10, name)()
        assert type(result.data).__module__.startswith("dask_array")
        xr.testing.assert_allclose(result.compute(), getattr(ds.teos10, name)(), 1e-13, 0)
    assert lazy.teos10.check().problems == []
"""
    subprocess.run([sys.executable, "-c", code, tmp_path / "ragged.nc"], check=True)
