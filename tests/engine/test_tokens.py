"""dask takes results of one name for the same result, so names must be stable, and differ when the values could."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from engine.workloads import WORKLOADS, small_grid

import xteos

PRINT_NAMES = """
import xteos
from engine.workloads import WORKLOADS, curvilinear, small_grid

samples = [xteos.tutorial.open_dataset(name).chunk() for name in ("argo", "ctd")]
for dataset in small_grid(), curvilinear(small_grid(), lazy=False), *samples:
    for workload in WORKLOADS.values():
        print(*(variable.data.name for variable in workload(dataset).data_vars.values()))
print(xteos.melting_ice_SA_CT_ratio(small_grid().so.data, 0, [0.0], -5).name)
"""


@pytest.mark.slow
def test_names_are_the_same_in_every_process():
    path = os.pathsep.join([str(Path(__file__).parent.parent), os.environ["PYTHONPATH"]])
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", PRINT_NAMES], env=os.environ | {"PYTHONHASHSEED": seed, "PYTHONPATH": path}
        )
        for seed in "12"
    )
    assert len(first.splitlines()) == 4 * len(WORKLOADS) + 1
    assert first == second


def on_backend(backend, build):
    with xteos.set_options(backend=backend):
        return build()


@pytest.mark.parametrize("workload", WORKLOADS.values(), ids=WORKLOADS)
def test_names_follow_the_data_and_the_backend(workload):
    grid = small_grid()
    nudged = grid.compute()
    nudged.so[-1, -1, -1, -1] += 1e-5
    moved = (grid.assign_coords({axis: grid[axis].copy(data=grid[axis] + 0.1)}) for axis in ("depth", "lat", "lon"))
    results = [
        *map(workload, (grid, nudged.chunk(grid.chunksizes), grid.chunk(lon=18), *moved)),
        workload(grid.assign(thetao=grid.thetao.assign_attrs(standard_name="sea_water_temperature"))),
        workload(grid.assign(thetao=grid.thetao.assign_attrs(units="K"))),
        on_backend("compiled", lambda: workload(grid)),
    ]
    assert len({[*result.values()][-1].data.name for result in results}) == len(results)


def test_names_follow_the_arguments():
    grid = small_grid()
    water, so, thetao = grid.teos10, grid.so.data, grid.thetao.data
    results = [
        *(water.rho(), water.specvol(), water.rho(eos="exact"), water.rho(dtype="float32")),
        *(water.rho(p=0), water.rho(p=1e-12), water.rho(p=grid.depth.drop_attrs()), water.using(p=0).rho()),
        *(water.using(SA="so").rho(), water.using(mask=grid.lat > 0).rho(), *water.rho_first_derivatives()),
        *(water.Nsquared(), water.Nsquared(at="levels"), water.Nsquared(eos="exact"), *water.Turner_Rsubrho()),
        *(water.geo_strf_dyn_height(p_ref=p_ref) for p_ref in (0, 1000, "bottom")),
        *(water.mixed_layer_depth(threshold=threshold) for threshold in (0.03, 0.125)),
        *(water.heat_content(bottom=bottom) for bottom in (700, 2000, None)),
        *(water.on_isopycnal([sigma]).p for sigma in (26.5, 27.5)),
    ]
    arrays = [result.data for result in results]
    arrays += [xteos.rho(so, thetao, 0), xteos.rho(thetao, so, 0), xteos.rho(so, 0, thetao), xteos.rho(so, thetao, 1)]
    arrays += [xteos.gibbs(*orders, so, thetao, 0) for orders in ((0, 0, 1), (0, 1, 0))]
    assert len({array.name for array in arrays}) == len(arrays)


@pytest.mark.parametrize("workload", WORKLOADS.values(), ids=WORKLOADS)
def test_threads_do_not_rename_a_result(workload):
    with xteos.set_options(threads=3):
        limited = workload(small_grid())
    assert limited.__dask_keys__() == workload(small_grid()).__dask_keys__()
