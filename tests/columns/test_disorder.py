"""Levels out of order, and data that end above the sea floor."""

import numpy as np
import pytest
import xarray as xr
from official import assert_close
from profiles import one_cast

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
P = np.arange(2.0, 400, 2)
FLOOR = {"standard_name": "sea_floor_depth_below_geoid", "units": "m"}


def cast(p, true_p=None):
    true_p = np.asarray(p if true_p is None else true_p, float)
    return one_cast(35.0, 4 + 16 * np.exp(-np.maximum(true_p - 50, 0) / 300), np.asarray(p, float))


@pytest.mark.parametrize("upward", [False, True])
@pytest.mark.parametrize(
    ("where", "spike"), [(0, 300), (0, 5000), (3, 300), (3, 5000), (40, 0), (100, 260), (slice(9, 13), 350)]
)
def test_a_spike_costs_only_itself(where, spike, upward):
    p, order = P.copy(), slice(None, None, -1 if upward else 1)
    p[where] = spike
    expected = cast(np.where(p == P, P, np.nan), P).teos10.geo_strf_dyn_height()
    spiked = cast(p, P).isel(level=order)
    with pytest.warns(xteos.InputWarning, match=f"so {np.sum(p != P)} are left out") as caught:
        assert_close(spiked.teos10.geo_strf_dyn_height()[order], expected)
    assert len(caught) == 1
    with pytest.warns(xteos.InputWarning, match="sort the levels"):
        assert_close(xteos.geo_strf_dyn_height(spiked.SA.values, spiked.CT.values, spiked.p.values)[order], expected)


def test_a_soak_is_left_out():
    soak = np.r_[2:16, 14:2:-1]
    soaked = cast(np.r_[soak, P])
    soaked["SA"] = soaked.SA.copy(data=np.r_[np.full(soak.size, 30), np.full(P.size, 35)])
    with pytest.warns(xteos.InputWarning, match="a soak"):
        assert_close(soaked.teos10.heat_content(), cast(P).teos10.heat_content())


def test_a_second_cast_is_announced_and_sorting_cures_disorder():
    with pytest.warns(xteos.InputWarning, match="another cast"):
        cast(np.r_[P, P[::-1], P]).teos10.Nsquared()
    shuffled = cast(np.random.default_rng(0).permutation(P))
    assert_close(shuffled.sortby("p").teos10.mixed_layer_depth(), cast(P).teos10.mixed_layer_depth())


@pytest.mark.parametrize("seed", range(10))
def test_heave_repeats_and_the_way_back_are_quiet(seed):
    random = np.random.default_rng(seed)
    down = np.arange(1, 300, 0.25)
    p = np.r_[down, down[::-3]]
    p = (p + random.uniform(0.2, 1.4) * np.sin(np.arange(p.size) / random.uniform(1, 3))).round(1)
    kept = cast(p).teos10.geo_strf_dyn_height().notnull().values
    assert kept.tolist() == [True, *(p[1:] > np.maximum.accumulate(p)[:-1])]


@pytest.fixture
def ocean():
    """A shelf and a deep column."""
    model = xteos.tutorial.open_dataset("model").isel(time=0).stack(x=["lat", "lon"]).reset_index("x")
    return model.isel(x=[int((model.deptho == depth).argmax("x")) for depth in (200, 4000)])


def test_only_the_sea_floor_ends_a_column_quietly(ocean):
    whole, upper = ocean.teos10.heat_content(bottom=2000), ocean.sel(lev=slice(400))
    assert_close(ocean.drop_vars("deptho").teos10.heat_content(bottom=2000), whole)
    for cut in (upper, ocean.assign(so=ocean.so.where(ocean.lev < 400))):
        with pytest.warns(xteos.InputWarning, match="in 1 columns whose sea may go on"):
            assert_close(cut.teos10.heat_content(bottom=2000), [whole[0], np.nan])
    with pytest.warns(xteos.InputWarning, match="partial=True"):
        upper.drop_vars("deptho").teos10.heat_content(bottom=2000)
    assert_close(upper.teos10.heat_content(bottom=2000, partial=True), ocean.teos10.heat_content(bottom=400))


def test_water_that_is_mixed_to_where_the_data_end():
    mixed = cast(P[:20])
    deepest = mixed.teos10.depth()[-1]
    with pytest.warns(xteos.InputWarning, match="at least that deep"):
        assert_close(mixed.teos10.mixed_layer_depth(), deepest)
    assert_close(mixed.teos10.mixed_layer_depth(partial=True), deepest)
    assert mixed.teos10.mixed_layer_depth(partial=False).isnull()
    assert_close(mixed.assign(floor=((), 45.0, FLOOR)).teos10.mixed_layer_depth(partial=False), deepest)


def test_nominal_levels_give_no_heat_content():
    dims = ("lev", "x")
    cells = dims, np.full((3, 2), 20.0), {"standard_name": "cell_thickness"}
    ds = xr.Dataset(
        {"SA": (dims, np.full((3, 2), 35.0)), "CT": (dims, np.full((3, 2), 10.0)), "e3t": cells, "lat": 50.0}
    )
    ds = ds.assign_coords(lev=("lev", [10.0, 1500, 4500], {"units": "m", "positive": "down"}))
    with pytest.warns(xteos.InputWarning, match="thickness="):
        assert ds.teos10.heat_content().isnull().all()
    expected = ds.assign_coords(lev=ds.lev.copy(data=[10.0, 30, 50])).teos10.heat_content()
    assert_close(ds.teos10.using(thickness="e3t").heat_content(), expected)


def test_a_step_that_would_fill_the_memory_is_refused():
    with pytest.raises(xteos.InputError, match=r"0\.01 dbar or more"):
        cast(P).teos10.geo_strf_dyn_height(interp_method="mrst", max_dp=1e-7)


@pytest.mark.parametrize("where", [P.size - 3, P.size + 50, slice(2)])
def test_a_lone_depth_is_a_spike_near_either_end_and_on_the_way_back(where):
    true = np.r_[P, P[::-1] - 1] if where == P.size + 50 else P
    p = true.copy()
    p[where] = 3000
    with pytest.warns(xteos.InputWarning, match=f"so {np.sum(p != true)} are left out"):
        found = cast(p, true).teos10.heat_content()
    assert_close(found, cast(np.where(p == true, p, np.nan), true).teos10.heat_content())


def test_a_wide_hole_is_announced_where_it_matters():
    holed = cast(np.r_[P, 3000])
    for method in (holed.teos10.heat_content, holed.teos10.geo_strf_dyn_height):
        with pytest.warns(xteos.InputWarning, match="from 398 to 3000"):
            method()
    assert_close(holed.teos10.mixed_layer_depth(), cast(P).teos10.mixed_layer_depth())
    assert_close(holed.teos10.heat_content(bottom=300), cast(P).teos10.heat_content(bottom=300))


def test_a_mask_is_not_the_sea_floor(model):
    ds = model.isel(time=0).assign(deptho=(("lat", "lon"), np.full((6, 7), 4000.0), FLOOR))
    with pytest.warns(xteos.InputWarning, match="data end above"):
        assert ds.where(ds.lev < ds.lev[3]).teos10.heat_content(bottom=700).isnull().all()
