"""What the tests of scale compute, and on what."""

import dask.array as da
import numpy as np
import xarray as xr

from benchmarks import ocean

# One of each way to build a graph: a single output, several from one pass, and whole columns.
WORKLOADS = {
    "rho": lambda ds: ds.teos10.rho().to_dataset(),
    "assign": lambda ds: ds.teos10.assign("SA", "CT", "rho_alpha_beta")[["SA", "CT", "rho", "alpha", "beta"]],
    "Nsquared": lambda ds: ds.teos10.Nsquared().to_dataset(),
    "dynamic height": lambda ds: ds.teos10.geo_strf_dyn_height(p_ref=1000).to_dataset(),
    "mixed layer": lambda ds: ds.teos10.mixed_layer_depth().to_dataset(),
    "heat content": lambda ds: ds.teos10.heat_content(bottom=700).to_dataset(),
    "isopycnals": lambda ds: ds.teos10.on_isopycnal([26.5, 27.5]),
}


def small_grid():
    """Twelve chunks, cut across the levels too."""
    return ocean.grid(3, 18, 36).chunk(time=1, depth=25, lat=9)


def reanalysis(days):
    """The size and chunks of a global 1/12° grid: 3.5 GB a day, never computed."""
    shape, chunks = (days, ocean.LEVELS, 2041, 4320), (1, -1, 512, 2160)
    return ocean.labelled(*(da.full(shape, value, chunks=chunks, dtype="float32") for value in (35, 10)))


def curvilinear(grid, lazy):
    """The same grid with its position as two-dimensional coordinates."""
    position = dict(zip(("lat", "lon"), xr.broadcast(grid.lat, grid.lon), strict=True))
    bare = grid.drop_vars(position).rename(lat="y", lon="x")
    for name, values in position.items():
        axis = np.expand_dims(grid[name].values, int(name == "lat"))
        data = da.zeros(values.shape) + axis if lazy else values.values.copy()
        bare.coords[name] = ("y", "x"), data, grid[name].attrs
    return bare


def assert_same_bits(found, expected):
    assert found.variables.keys() == expected.variables.keys()
    for name, variable in expected.variables.items():
        assert np.isfinite(variable.values).any(), name
        np.testing.assert_array_equal(found[name].values, variable.values, err_msg=name, strict=True)
