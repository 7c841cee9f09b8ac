"""The plain column functions: gsw's arguments and outputs, on every kind of array."""

import inspect
import warnings

import dask.array as da
import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from official import assert_close
from profiles import A, untidy

import xteos
from xteos.catalog.columns import COLUMN_FUNCTIONS

GAPPY = untidy().drop_isel(profile=[3, 4, 7])  # what gsw accepts: no heave, and several levels
WATER = tuple(GAPPY[name].values.T for name in ("SA", "CT", "p"))
LON, LAT = GAPPY.lon.values, GAPPY.lat.values
STABILITY = ["Nsquared", "Turner_Rsubrho", "IPV_vs_fNsquared_ratio"]
P_I = np.array([0, 33.3, 200, 555.5, 9000])


def assert_all_close(actual, expected, **tolerance):
    for ours, theirs in zip(actual, expected, strict=True):
        assert_close(ours, theirs, **tolerance)


@pytest.mark.parametrize("name", [name for name in COLUMN_FUNCTIONS if hasattr(gsw, name)])
def test_signature_is_gsws(name):
    def positional(function):
        parameters = inspect.signature(function).parameters.values()
        return [(p.name, p.default) for p in parameters if p.kind is p.POSITIONAL_OR_KEYWORD]

    assert positional(getattr(xteos, name)) == positional(getattr(gsw, name))


@pytest.mark.parametrize(
    ("name", "extra"), [*((name, ()) for name in STABILITY), ("Nsquared", (LAT,)), ("IPV_vs_fNsquared_ratio", (2000,))]
)
def test_stability_agrees_with_gsw(name, extra):
    assert_all_close(getattr(xteos, name)(*WATER, *extra), getattr(gsw, name)(*WATER, *extra), rtol=1e-10)


@pytest.mark.parametrize("interp_method", ["pchip", "linear", "mrst"])
@pytest.mark.parametrize("p_ref", [0, 333.3, 1300])
def test_dynamic_height_agrees_with_gsw_on_a_fine_grid(interp_method, p_ref):
    options = {"p_ref": p_ref, "max_dp": 0.1, "interp_method": interp_method}
    assert_close(xteos.geo_strf_dyn_height(*WATER, **options), gsw.geo_strf_dyn_height(*WATER, **options), atol=1e-6)


@pytest.mark.parametrize("levels", [2, 3])
def test_dynamic_height_of_few_levels(levels):
    water = [values[:levels] for values in A]
    assert_close(xteos.geo_strf_dyn_height(*water), gsw.geo_strf_dyn_height(*water, max_dp=0.1), atol=1e-6)
    assert np.isnan(xteos.geo_strf_dyn_height(*water, interp_method="mrst")).all()


@pytest.mark.parametrize("eos", ["75-term", "48-term", "exact"])
def test_equations_of_state(eos):
    p = np.array([0.0, 400, 1000, 3000])
    anomaly = xteos.enthalpy(34, 9, p, eos=eos) - xteos.enthalpy(35.16504, 0, p, eos=eos)
    assert_close(xteos.geo_strf_dyn_height(34, 9, p, eos=eos), anomaly[0] - anomaly, atol=1e-7)
    assert_close(xteos.geo_strf_dyn_height_pc(34, 9, [800, 400], eos=eos)[0], anomaly[0] - anomaly[1:3], atol=1e-7)
    v, alpha, _ = xteos.specvol_alpha_beta(34, 9, 500, eos=eos)
    assert_close(xteos.Nsquared(34, [10, 8], [0, 1000], eos=eos)[0], [9.7963**2 * alpha * 2 / (v * 1e7)], rtol=1e-12)


def test_one_reference_for_each_column_on_any_axis():
    p_ref = np.linspace(100, 600, 6)
    expected = [gsw.geo_strf_dyn_height(*(v[:, n] for v in WATER), p_ref[n], max_dp=0.1) for n in range(6)]
    assert_close(xteos.geo_strf_dyn_height(*(v.T for v in WATER), p_ref, axis=-1), expected, atol=1e-6)
    with pytest.raises(xteos.InputError, match="p_ref varies along the column"):
        xteos.geo_strf_dyn_height(*A, [0, 0, 0, 0])


def test_one_dimensional_pressure_lies_along_the_axis():
    SA, CT = (np.tile(values[:, None], 4) for values in A[:2])
    assert_close(xteos.geo_strf_dyn_height(SA, CT, A[2]), gsw.geo_strf_dyn_height(SA, CT, A[2]), atol=1e-4)
    assert_close(xteos.Nsquared(SA, CT, A[2])[0][:, 2], gsw.Nsquared(*A)[0], rtol=1e-12)


@pytest.mark.parametrize("name", STABILITY)
def test_levels_may_run_upward(name):
    upward = getattr(xteos, name)(*(values[::-1] for values in WATER))
    assert_all_close([values[::-1] for values in upward], getattr(xteos, name)(*WATER), rtol=1e-13)


def test_no_infinity():
    assert np.isnan(xteos.Nsquared(*A[:2], [0, 100, 100, 500])[0]).tolist() == [False, True, False]
    for CT in (1, 10):  # fresh water expands on cooling below 4 °C
        angle, ratio, _ = xteos.Turner_Rsubrho(0.1, CT, [10, 0, 20])
        assert angle.tolist() == [0, 0]
        assert np.isnan(ratio).all()
    velocity, *_ = xteos.geostrophic_velocity([1, 2, 3, 4], [0, 0, 0, 1], [-1, 1, 1, 2])
    assert np.isnan(velocity).tolist() == [True, True, False]


def test_heave_is_left_out_with_a_warning():
    with pytest.warns(xteos.InputWarning, match="repeat or reverse"):
        height = xteos.geo_strf_dyn_height(np.insert(A[0], 2, 30), np.insert(A[1], 2, 0), np.insert(A[2], 2, 99))
    assert_close(height, np.insert(xteos.geo_strf_dyn_height(*A), 2, np.nan))


@pytest.mark.parametrize("levels", [0, 1])
def test_too_few_levels(levels):
    water = [np.tile(values[:levels, None], 3) for values in A]
    assert xteos.Nsquared(*water)[0].shape == (0, 3)
    height, interpolated = xteos.geo_strf_dyn_height(*water), xteos.pchip_interp(water[2], water[1], [0, 5])
    assert (height.shape, interpolated.shape) == ((levels, 3), (2, 3))
    assert np.isnan(height).all()
    assert np.isnan(interpolated).all()


def test_impossible_values_are_missing_levels(backend):
    SA = np.array([35, -999, 35.2, 35.3])
    with pytest.warns(xteos.InputWarning, match="SA holds -999") as caught:
        height = xteos.geo_strf_dyn_height(SA, *A[1:])
    assert len(caught) == 1
    assert_close(height, gsw.geo_strf_dyn_height(np.where(SA < 0, np.nan, SA), *A[1:]), atol=1e-4)
    with pytest.warns(xteos.InputWarning, match="CT holds 288.*kelvin"):
        assert np.isnan(xteos.Nsquared(A[0], [20, 288, 8, 4], A[2])[0]).tolist() == [True, True, False]


def test_sections_agree_with_gsw():
    lon, lat, p = np.array([175, 179, -178, 190.0]), np.array([-20, -22, -25, -31.0]), A[2][:, None] + np.arange(4)
    height = np.random.default_rng(0).normal(size=(4, 4))
    assert_close(xteos.distance(lon, lat, p), gsw.distance(lon, lat, p), rtol=1e-13)
    assert_close(xteos.distance(lon, lat, axis=0), gsw.distance(lon, lat, axis=0), rtol=1e-13)
    expected = gsw.geostrophic_velocity(height, lon, lat, p)
    wrapped = expected[0], (expected[1] + 180) % 360 - 180, expected[2]
    assert_all_close(xteos.geostrophic_velocity(height, lon, lat, p), wrapped, rtol=1e-12)
    assert_close(xteos.geostrophic_velocity(height.T, lon, lat, p.T, axis=1)[0], expected[0].T, rtol=1e-12)


def test_pchip_agrees_with_gsw(backend):
    rng = np.random.default_rng(1)
    x, y = np.cumsum(rng.uniform(0.1, 3, (7, 200)), axis=0), rng.integers(-3, 4, (7, 200)).astype(float)
    y[2, ::3], y[2:, 1], y[3:, 2], xi = np.nan, np.nan, np.nan, rng.uniform(-1, 18, 40)
    assert_close(xteos.pchip_interp(x, y, xi), gsw.pchip_interp(x, y, xi), atol=1e-13)
    assert_close(xteos.pchip_interp(x[::-1].T, y[::-1].T, xi, axis=1), gsw.pchip_interp(x, y, xi).T, atol=1e-13)
    assert_close(xteos.pchip_interp(A[2], A[1], [np.nan, 100, 1000]), [np.nan, 15, 4])


def test_interpolators_served_by_gsw():
    p_i = np.tile(P_I[:, None], 6)
    assert_all_close(xteos.sa_ct_interp(*WATER, p_i), gsw.sa_ct_interp(*WATER, p_i), atol=1e-12)
    assert_all_close(xteos.tracer_ct_interp(*WATER, P_I, 3.0), gsw.tracer_ct_interp(*WATER, p_i, 3.0), atol=1e-12)


def test_gsw_never_sees_targets_that_it_mishandles():
    inside = gsw.sa_ct_interp(*A, [50, 700])[1]
    CT = xteos.sa_ct_interp(*A, [700, -10, 50, np.nan, 50.0001, 2000])[1]
    assert_close(CT, [inside[1], 20, inside[0], np.nan, inside[0], np.nan], atol=1e-12)
    assert np.isnan(xteos.sa_ct_interp(*(values[:3] for values in A), [50])).all()


CALLS = {
    "Nsquared": lambda SA, CT, p, **how: xteos.Nsquared(SA, CT, p, **how)[0],
    "p_mid": lambda SA, CT, p, **how: xteos.Turner_Rsubrho(SA, CT, p, **how)[2],
    "height": lambda SA, CT, p, **how: xteos.geo_strf_dyn_height(SA, CT, p, 200, **how),
    "layers": lambda SA, CT, p, **how: xteos.geo_strf_dyn_height_pc(SA, CT, p / 10, **how)[0],
    "pchip": lambda SA, CT, p, **how: xteos.pchip_interp(p, CT, P_I, **how),
    "mrst": lambda SA, CT, p, **how: xteos.sa_ct_interp(SA, CT, p, P_I, **how)[0],
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_containers(call, nothing_computed):
    expected = call(*WATER)
    masked = call(*(np.ma.masked_equal(np.nan_to_num(values, nan=-999), -999) for values in WATER))
    assert_close(masked.filled(np.nan), expected)
    assert (masked.mask == np.isnan(expected)).all()
    with nothing_computed():
        lazy = call(*(da.from_array(values, (4, 4)) for values in WATER))
        chunked = GAPPY.chunk(level=5, profile=2)
        with warnings.catch_warnings(action="error"):
            named = call(chunked.SA, chunked.CT.T, GAPPY.p, dim="level", dtype="float32")
    assert_close(lazy.compute(), expected)
    assert (named.dims[0], named.chunks is None, named.compute().dtype) == ("profile", False, "float32")
    assert_close(named.T, expected, rtol=1e-7)


def test_series_keep_their_index():
    SA, CT, p = (pd.Series(values, list("abcd")) for values in A)
    assert xteos.geo_strf_dyn_height(SA, CT, p).index.equals(SA.index)
    assert isinstance(xteos.pchip_interp(p, CT, [1, 2, 3, 4]), np.ndarray)


def test_DataArrays_come_back_labelled():
    coords = {"pressure": ("pressure", A[2], {"units": "dbar"}), "time": [0, 1]}
    SA, CT = (xr.DataArray([values] * 2, coords, ("time", "pressure")) for values in A[:2])
    squared, p_mid = xteos.Nsquared(SA, CT, SA.pressure)
    assert squared.dims == p_mid.dims == ("time", "pressure_mid")
    assert (squared.pressure_mid.values.tolist(), squared.units, p_mid.units) == ([50, 300, 750], "s-2", "dbar")
    assert xteos.geo_strf_dyn_height(SA, CT, A[2], 1000).reference_pressure == 1000
    interpolated = xteos.pchip_interp(SA.pressure, CT.assign_attrs(units="degC"), xr.DataArray([100, 500], dims="z"))
    assert (interpolated.dims, interpolated.units, interpolated[0].values.tolist()) == (("time", "z"), "degC", [15, 8])
    assert_close(xteos.sa_ct_interp(SA, CT, SA.pressure, [100, 500])[1].sel(p_i=500), [8, 8], atol=1e-12)


def test_sections_of_DataArrays():
    height = xteos.geo_strf_dyn_height(GAPPY.SA, GAPPY.CT, GAPPY.p)
    expected = gsw.geostrophic_velocity(height.values.T, LON, LAT)
    for dim in (None, "profile", "level"):
        velocity, lon, _ = xteos.geostrophic_velocity(height, GAPPY.lon, GAPPY.lat, dim=dim)
        assert (velocity.dims, lon.dims) == (("profile_mid", "level"), ("profile_mid",))
        assert_close(velocity.T, expected[0], rtol=1e-11)
    assert_close(xteos.distance(GAPPY.lon, GAPPY.lat), gsw.distance(LON, LAT), rtol=1e-12)


UNNAMED = GAPPY.rename(level="n")
IN_TIME = [xr.DataArray(values, dims="time") for values in A]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: xteos.Nsquared(35, 10, 0), "0 dimensions"),
        (lambda: xteos.Nsquared(*A, axis=1), "axis 1"),
        (lambda: xteos.Nsquared(*A, axis="depth"), "dim="),
        (lambda: xteos.Nsquared(*A, dim="depth"), "no argument is a DataArray"),
        (lambda: xteos.Nsquared(*A[:2], [1, 2, 3]), "do not broadcast"),
        (lambda: xteos.Nsquared(UNNAMED.SA, UNNAMED.CT, UNNAMED.p), "name it with dim="),
        (lambda: xteos.Nsquared(GAPPY.SA, GAPPY.CT, GAPPY.p, dim="z"), "choose from"),
        (lambda: xteos.Nsquared(GAPPY.SA, GAPPY.CT[1:], GAPPY.p), "different coordinates"),
        (lambda: xteos.Nsquared(*IN_TIME), "which is time"),
        (lambda: xteos.geo_strf_dyn_height(*A, interp_method="spline"), "choose from"),
        (lambda: xteos.geo_strf_dyn_height(*A, interp_method="mrst", eos="exact"), "gsw computes"),
        (lambda: xteos.geo_strf_dyn_height(*A, max_dp=0), "above 0"),
        (lambda: xteos.geo_strf_dyn_height(*A, max_gap=-1), "max_gap"),
        (lambda: xteos.geo_strf_dyn_height(*A, "top"), "p_ref"),
        (lambda: xteos.sa_ct_interp(*WATER, np.ones((2, 5))), "number of columns"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(xteos.InputError, match=message):
        call()


def test_a_cast_along_time_is_a_column_once_its_axis_is_given():
    time = {"time": np.arange(3).astype("M8[s]")}
    cast = [xr.DataArray(values, time) for values in ([35, 35.1, 35.3], [20.0, 15, 9], [0.0, 100, 500])]
    assert_close(xteos.Nsquared(*cast, axis=0)[0], gsw.Nsquared(*cast)[0], rtol=1e-12)
