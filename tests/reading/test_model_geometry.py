"""Levels and cells as models write them."""

import numpy as np
import pytest
import xarray as xr
from official import assert_close

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
S = np.array([-0.75, -0.25])


def water(dim, **more):
    return xr.Dataset({"SA": (dim, [35.0] * 2), "CT": (dim, [10.0] * 2), "lat": 0.0, **more})


def cells(ds):
    """The depth of the water that heat content counts."""
    return ds.teos10.using(model="Oceananigans").heat_content() / (1020 * 3991.86795711963 * 10)


ROMS = {"Cs_r": ("s_rho", S), "Cs_w": ("s_w", [-1, -0.5, 0]), "hc": 20.0, "Vtransform": 2, "h": 1200.0, "zeta": 0.0}
TIDAL = {"standard_name": "ocean_sigma_coordinate", "formula_terms": "sigma: n eta: tide depth: total", "bounds": "b"}
CASES = {
    "ice shelf": (water("s_rho", **ROMS, zice=-800.0).assign_coords(s_rho=S, s_w=[-1, -0.5, 0]), [1100, 900]),
    "UCLA": (water("s_rho", h=1200.0, zeta=0.0).assign_attrs(hc=20.0, Cs_r=S), [900, 300]),
    "tide in the depth": (
        water("n", tide=2.0, total=((), 12.0, {"standard_name": "sea_floor_depth_below_sea_surface"})).assign_coords(
            n=("n", S, TIDAL)
        ),
        [9, 3],
    ),
    "HYCOM": (water("layer", thknss=("layer", [98060.0, 980600], {"units": "Pa"})), [5, 60]),
    "interfaces": (water("layer", eta=("interface", [1.0, -9, -109])), [5, 60]),
    "MPAS mean": (water("nVertLevels", timeDaily_avg_layerThickness=("nVertLevels", [10.0, 100])), [5, 60]),
    "NEMO restart": (water("z", nav_lev=("z", [5.0, 60])), [5, 60]),
}


@pytest.mark.parametrize(("ds", "depth"), CASES.values(), ids=CASES)
def test_depth(ds, depth):
    for each in (ds, ds, ds.chunk() if "Vtransform" not in ds else ds):
        assert_close(each.teos10.depth(), depth, rtol=1e-12)


@pytest.mark.parametrize(("floor", "depth"), [(70.0, 70), (500.0, 110)])
def test_the_floor_cuts_the_last_cell(floor, depth):
    ds = water(
        "lev",
        b=(("lev", "side"), [[0.0, 10], [10, 110]]),
        deptho=((), floor, {"standard_name": "sea_floor_depth_below_geoid"}),
    )
    ds = ds.assign_coords(lev=("lev", [5.0, 60], {"standard_name": "depth", "bounds": "b"}))
    assert_close(cells(ds), depth, rtol=1e-12)
