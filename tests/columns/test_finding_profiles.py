"""Tables whose keys are blank, repeated or only seem to be keys, and bottles in any order."""

import numpy as np
import pytest
import xarray as xr
from official import assert_close

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
P, BOTTLES = np.arange(2.0, 202, 2), np.array([5.0, 20, 40, 60, 100, 150])
ROWS, START = np.arange(P.size), np.datetime64("2024-03-01T23:57", "ns")
SECOND, DAY = np.timedelta64(1, "s"), np.timedelta64(1, "D")


def table(p, mixed=40.0, **columns):
    p = np.asarray(p, float)
    columns = {"lat": 30.0, "lon": -40.0, "SA": 35 + 0 * p, "CT": 20 - np.maximum(p - mixed, 0) / 20, "p": p} | columns
    return xr.Dataset({name: (["row"] * np.ndim(each), each) for name, each in columns.items()})


def casts(p, depths, **columns):
    """A cast for each depth of the mixed layer. A column has a value for each cast, or for each row."""
    spread = {k: np.repeat(v, len(p)) if np.size(v) == len(depths) else v for k, v in columns.items()}
    return table(np.tile(p, len(depths)), np.repeat(depths, len(p)), **spread)


def assert_layers(ds, p, depths, **keywords):
    expected = [table(p, each).teos10.mixed_layer_depth() for each in depths]
    found = ds.teos10.mixed_layer_depth(**keywords)
    assert found.shape == (len(depths),) * (len(depths) > 1)
    assert_close(np.ravel(found), expected, atol=0.01)
    return found


ONE_CAST = {
    "station in the first row": {"station": np.where(ROWS == 0, 7, np.nan)},
    "station with holes": {"station": np.where((ROWS % 9 < 2) | (ROWS > 90), np.nan, 7)},
    "blank text": {"station": np.where(ROWS == 0, "A", "").astype(object)},
    "no station at all": {"station": np.full(P.size, np.nan)},
    "cast with holes": {"station": 0 * P, "cast": np.where(ROWS % 9 < 2, np.nan, 1)},
    "counted events": {"event": ROWS // 15},
    "an event halfway": {"event": ROWS // 50},
    "marked events": {"event": (ROWS % 10 == 0).astype(int)},
    "minutes": {"time": START + ROWS // 15 * 60 * SECOND, "lat": 30 + 0 * P},
    "midnight": {"time": START.astype("M8[D]") + (ROWS > 15) * DAY, "lat": 30 + 0 * P, "station": 0 * P},
    "midnight, unnamed": {"time": START.astype("M8[D]") + (ROWS > 15) * DAY, "lat": 30 + 0 * P},
    "ticking position": {"lat": 30 + ROWS // 12 * 1e-4, "lon": -40 + ROWS // 17 * 1e-4},
    "flickering position": {"lat": 30 + ROWS % 2 * 1e-5},
    "coarse position": {"lat": 30 + ROWS // 12 % 2 * 1e-2, "time": START + ROWS * SECOND},
}


@pytest.mark.parametrize("columns", ONE_CAST.values(), ids=ONE_CAST)
@pytest.mark.parametrize("there_and_back", [False, True])
def test_one_cast_stays_whole(columns, there_and_back):
    p = np.r_[P[::2], P[::-2] - 3] if there_and_back else P
    for dim in (None, "row"):
        assert_layers(table(p, **columns), p, [40], dim=dim)
    assert_close(table(p, **columns).teos10.heat_content(), table(p).teos10.heat_content(), rtol=1e-5)


def test_a_named_dimension_is_one_column_and_reads_nothing(nothing_computed):
    ds = table(P, station=ROWS // 50, lat=30 + 0 * P).chunk()
    with nothing_computed():
        assert not ds.teos10.mixed_layer_depth(dim="row").dims
        assert not ds.teos10.using(dim="row").heat_content().dims


@pytest.mark.parametrize("blank", [[1, 2, 3, 4, 5], [2], [0], [0, 1, 5], [4, 5]])
def test_blank_keys_belong_to_their_cast(blank):
    names = np.array([["" if row in blank else name for row in range(6)] for name in "ABC"], object).ravel()
    ds = casts(BOTTLES, [20, 40, 60], station=names)
    assert assert_layers(ds, BOTTLES, [20, 40, 60]).profile.values.tolist() == [*"ABC"]
    name = "site" if len(blank) == 5 else "station"  # any key may be written only once
    assert_close(ds.rename(station=name).teos10.using(profile=name).heat_content(), ds.teos10.heat_content())


REPEATS = {
    "months later": {"station": [1, 1, 1], "time": START + np.array([0, 30, 60]) * DAY},
    "daily": {"station": [1, 1, 1], "time": START + np.arange(3) * DAY},
    "hourly": {"station": [1, 1, 1], "time": START + np.arange(3) * 3600 * SECOND},
    "on the way home": {"station": [1, 2, 1]},
    "the same cast number": {"station": [1, 2, 1], "cast": [1, 1, 1], "time": START + np.arange(3) * DAY},
    "by event": {"station": [1, 1, 1], "event": [4, 8, 9]},
    "by a date in words": {"station": [1, 1, 1], "date": ["1/2/24", "2/2/24", "3/2/24"]},
    "elsewhere": {"station": [1, 1, 2], "lon": [-40.0, -30, -20]},
    "gliders": {"profile_index": [1, 1, 2], "glider": ["a", "b", "b"]},
    "floats": {"cycle_number": [1, 1, 1], "wmo": [5, 6, 7]},
    "missions": {"dive_number": [1, 2, 1], "time": START + np.arange(3) * DAY},
    "events alone": {"event": [4, 8, 9]},
    "places alone": {"lon": [-40.0, -40.01, -40]},
    "times alone": {"time": START + np.arange(3) * DAY},
}


@pytest.mark.parametrize("columns", REPEATS.values(), ids=REPEATS)
@pytest.mark.parametrize("p", [BOTTLES, BOTTLES[::-1], P], ids=["down", "up", "scans"])
def test_each_occupation_is_a_profile(columns, p):
    assert_layers(casts(p, [20, 40, 60], **columns), p, [20, 40, 60])


@pytest.mark.parametrize("columns", ["months later", "gliders", "floats", "times alone"])
def test_occupations_that_are_sorted_by_depth(columns):
    ds = casts(BOTTLES, [20, 40, 60], **REPEATS[columns])
    assert_layers(ds.sortby("p"), BOTTLES, [20, 40, 60])


def test_casts_whose_clocks_and_positions_tick():
    seconds = (np.arange(3)[:, None] * 7200 + ROWS * 4).ravel()
    for time in (START + seconds * SECOND, START + seconds // 60 * 60 * SECOND):
        ds = casts(P, [20, 40, 60], time=time, lon=-40 + seconds // 100 * 1e-4)
        assert_layers(ds, P, [20, 40, 60])


def test_a_station_may_go_on_further_down_the_table():
    ds = casts(BOTTLES, [20, 40], station=[1, 2])
    for order in ([0, 1, 3, 4, 5, *range(6, 12), 2], [0, 1, 2, 6, 7, 8, 3, 4, 5, 9, 10, 11]):
        assert_layers(ds.isel(row=order), BOTTLES, [20, 40])


def test_a_glider_whose_fixes_are_held_is_no_table_of_casts():
    p = np.tile(np.r_[P, P[::-1]], 4)
    ds = table(p, time=START + np.arange(p.size) * 10 * SECOND, lat=30 + np.arange(p.size) // 70 * 1e-3)
    with pytest.raises(xteos.InputError, match="profile_index"):
        ds.teos10.mixed_layer_depth()


@pytest.mark.parametrize(
    "order", [[0, 1, 3, 4, 5, 2], [5, 4, 3, 1, 0, 2], [2, 0, 1, 3, 4, 5], [0, 3, 2, 1, 4, 5], [3, 4, 5, 0, 1, 2]]
)
def test_bottles_in_any_order(order, backend):
    listed, ordered = table(BOTTLES[order]).teos10, table(BOTTLES).teos10
    assert_close(listed.mixed_layer_depth(), ordered.mixed_layer_depth())
    assert_close(listed.geo_strf_dyn_height(), ordered.geo_strf_dyn_height()[order])
    assert_close(listed.Nsquared(), ordered.Nsquared())
    assert_close(listed.Nsquared().p_mid, ordered.Nsquared().p_mid)


def test_shuffled_rosettes_side_by_side_and_bottles_fired_twice():
    random, p = np.random.default_rng(0), np.geomspace(5, 400, 24).round()
    ds = xr.concat([table(random.permutation(p)) for _ in range(30)], "station", data_vars="all")
    assert_layers(ds, p, [40] * 30, dim="row")
    assert_layers(table([5, 20, 60, 60, 150, 150, 40]), BOTTLES, [40])


def test_a_spike_among_bottles_is_not_sorted_in():
    ds = table(BOTTLES)
    with pytest.warns(xteos.InputWarning, match="so 1 are left out"):
        found = ds.assign(p=ds.p.where(ds.p != 20, 600)).teos10.heat_content()
    assert_close(found, table(np.delete(BOTTLES, 1)).teos10.heat_content())


@pytest.mark.parametrize("p", [P, P[::-1], BOTTLES, BOTTLES[::-1], np.r_[2.4, 2.2, P, 199.5, 199.8]])
def test_casts_that_are_recorded_one_way(p):
    assert_close(casts(p, [20, 40, 60]).teos10.profile_index(), np.repeat([1, 2, 3], len(p)))


@pytest.mark.parametrize("columns", [{"station": [1, 1, 1]}, {"lat": [30.0] * 3}])
def test_round_trips_half_an_hour_apart(columns):
    p = np.r_[P, P[::-1]]
    seconds = (np.arange(3)[:, None] * 2000 + np.arange(p.size)).ravel()
    assert_layers(casts(p, [20, 40, 60], time=START + seconds * SECOND, **columns), p, [20, 40, 60])
