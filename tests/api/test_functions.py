import dask.array as da
import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import xteos

SA, CT, P = np.array([34.0, 35.0, 36.0]), np.array([2.0, 10.0, 25.0]), np.array([4000.0, 500.0, 0.0])
RHO = gsw.rho(SA, CT, P)


def assert_density(actual, expected=RHO):
    np.testing.assert_allclose(np.asarray(actual, float), expected, rtol=0, atol=1e-11, equal_nan=False)


@pytest.mark.parametrize(
    ("wrap", "kind"),
    [
        (list, np.ndarray),
        (tuple, np.ndarray),
        (np.ma.masked_array, np.ma.MaskedArray),
        (pd.Series, pd.Series),
        (lambda x: pd.Series(x, dtype="Float64"), pd.Series),
        (lambda x: da.from_array(x, 2), da.Array),
        (lambda x: xr.DataArray(x, dims="x"), xr.DataArray),
        (lambda x: xr.Variable("x", x), xr.Variable),
        (lambda x: x.astype(">f4"), np.ndarray),
        (lambda x: x.astype("u2"), np.ndarray),
        (lambda x: x.astype(object), np.ndarray),
    ],
)
def test_gives_back_the_kind_it_takes(wrap, kind, backend):
    for result in (xteos.rho(wrap(SA), wrap(CT), wrap(P)), xteos.rho(SA, p=P, CT=wrap(CT))):
        assert type(result) is kind
        assert result.dtype == np.float64
        assert_density(result)


def test_scalars_give_a_scalar(backend):
    result = xteos.rho(35, 10, 500)
    assert isinstance(result, float)
    assert_density(result, RHO[1])


def test_empty_arrays_give_an_empty_result(backend):
    assert xteos.rho(np.empty((0, 3)), CT, 0).shape == (0, 3)


def test_masked_points_stay_masked_without_a_warning(recwarn):
    salinity = np.ma.masked_array([34, 99999, 36], [0, 1, 0])
    for result in (xteos.rho(salinity, CT, P), xteos.rho([salinity], CT, P)[0]):
        np.testing.assert_array_equal(np.isnan(np.ma.filled(result, np.nan)), [False, True, False])
    assert np.isnan(xteos.rho(da.from_array(salinity, 2, asarray=False), CT, P).compute()[1])
    assert not recwarn


def test_series_keep_their_index_and_are_never_misaligned():
    salinity = pd.Series(SA, index=list("abc"))
    assert list(xteos.rho(salinity, CT, P).index) == list("abc")
    with pytest.raises(xteos.InputError, match="different indexes"):
        xteos.rho(salinity, pd.Series(CT, index=list("cba")), P)


def test_dataarrays_broadcast_by_name_and_inherit_nothing():
    x = xr.DataArray([1, 2, 3], dims="x", attrs={"units": "km"})
    salinity = xr.DataArray([SA, SA], dims=("time", "x"), coords={"x": x}, name="S", attrs={"valid_max": 40})
    salinity.encoding = {"dtype": "int16", "scale_factor": 0.001}
    result = xteos.rho(salinity.T, xr.DataArray(CT, dims="x"), xr.DataArray(P, dims="x"))
    assert (result.name, result.dims, result.x.attrs) == ("rho", ("x", "time"), {"units": "km"})
    assert "valid_max" not in result.attrs
    assert "scale_factor" not in result.encoding
    assert_density(result[:, 1])


def test_misaligned_dataarrays_are_refused():
    with pytest.raises(xteos.InputError, match="different coordinates"):
        xteos.rho(xr.DataArray(SA, coords={"x": [1, 2, 3]}), xr.DataArray(CT, coords={"x": [2, 3, 4]}), 0)


def test_other_units_draw_a_warning_and_are_not_converted():
    with pytest.warns(xteos.InputWarning, match="p is labelled 'Pa'"):
        assert_density(xteos.rho(SA, CT, xr.DataArray(P, dims="x", attrs={"units": "Pa"})))


@pytest.mark.filterwarnings("error")
def test_results_chain_without_a_warning():
    pressure = xteos.p_from_z(xr.DataArray([-10.0, -500.0], dims="z"), 30)
    absolute = xteos.SA_from_SP(35, pressure, 200, 30)
    conservative = xteos.CT_from_t(absolute, 10, pressure)
    back = xteos.SA_from_rho(xteos.rho(absolute, conservative, pressure), conservative, pressure)
    np.testing.assert_allclose(back, absolute, rtol=0, atol=1e-9, equal_nan=False)


def test_reference_pressure_decides_the_standard_name():
    salinity = xr.DataArray(SA, dims="x")
    assert xteos.pt_from_t(salinity, CT, P, 0).attrs["standard_name"] == "sea_water_potential_temperature"
    deep = xteos.pt_from_t(salinity, CT, P, 2000)
    assert "standard_name" not in deep.attrs
    assert deep.reference_pressure_2000 == 2000


def test_float32_is_the_rounded_float64(backend):
    np.testing.assert_array_equal(xteos.rho(SA, CT, P, dtype="float32"), RHO.astype("float32"), strict=True)


def test_negative_salinity_counts_as_zero(backend):
    assert_density(xteos.rho([-0.5, 0], 10, 0), gsw.rho(0, 10, 0))


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [((35, 283.15, 0), "kelvin"), ((35, 10, 2e7), "Pa"), ((35, 10, -500), "sign"), ((-999, 10, 0), "fill value")],
)
def test_the_warning_gives_the_likely_cause_and_the_callers_line(arguments, cause, backend):
    with pytest.warns(xteos.InputWarning, match=cause) as caught:
        assert np.isnan(xteos.rho(*arguments))
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: xteos.rho("35", 10, 0), "SA holds .* real numbers"),
        (lambda: xteos.rho(35, None, 0), "CT is NoneType"),
        (lambda: xteos.rho(35, 10, 1j), "p holds complex"),
        (lambda: xteos.rho([[1, 2], [3]], 10, 0), "not a regular array"),
        (lambda: xteos.rho(SA, CT[:2], 0), r"SA \(3,\), CT \(2,\)"),
        (lambda: xteos.rho(35, 10, 0, dtype="int16"), "'float64' or 'float32'"),
        (lambda: xteos.gibbs(0.5, 0, 0, 35, 10, 0), "no order of a derivative"),
        (lambda: xteos.rho(xr.DataArray([1], attrs={"scale_factor": 0.1}), 10, 0), "packed"),
    ],
)
def test_bad_arguments_are_named(call, message):
    with pytest.raises(xteos.InputError, match=message):
        call()


def test_a_missing_argument_is_a_type_error():
    with pytest.raises(TypeError, match=r"rho\(SA, CT, p.*'p'"):
        xteos.rho(35, 10)


def test_dataframes_come_back_as_dataframes():
    table = pd.DataFrame({"a": SA, "b": pd.array([34, None, 36], "Int64")}, index=[7, 8, 9])
    rho = xteos.rho(table, pd.Series([10, 20], ["a", "b"]), 0)
    assert rho.index.equals(table.index) and rho.columns.equals(table.columns)
    assert_density(rho.a, gsw.rho(SA, 10, 0))
    assert rho.b.isna().tolist() == [False, True, False]


SERIES = pd.Series(SA, [5, 6, 7])


@pytest.mark.parametrize(
    "arguments",
    [
        (SERIES.to_frame(), SERIES.to_frame()[::-1], 0),
        (pd.DataFrame({"a": SA, "b": SA}), pd.DataFrame({"b": CT, "a": CT}), 0),
        (pd.DataFrame(np.full((3, 3), 35), [5, 6, 7]), SERIES, 0),
        (SERIES, xr.DataArray(CT, {"k": [7, 6, 5]}), 0),
        (SERIES.rename_axis("k"), xr.DataArray(CT, {"k": [1, 2, 3]}), 0),
        (SERIES, SERIES[::-1], da.from_array(P)),
        (SERIES, SERIES[::-1], xr.DataArray(P)),
    ],
)
def test_labels_that_disagree_are_never_paired_by_position(arguments):
    with pytest.raises(xteos.InputError, match="different indexes"):
        xteos.rho(*arguments)


def test_row_numbers_are_no_labels():
    assert_density(xteos.rho(pd.Series(SA), xr.DataArray(CT, {"k": [2, 1, 0]}), P))


@pytest.mark.parametrize(("named", "bare"), [(SA, np.ones((2, 3))), (SA[:1], CT), (35.0, CT)])
def test_a_bare_array_cannot_widen_a_dataarray(named, bare):
    with pytest.raises(xteos.InputError, match="make it a DataArray"):
        xteos.rho(xr.DataArray(named), bare, 0)


def test_unknown_chunk_sizes_beside_known_ones_name_the_cure():
    lazy = da.from_array(SA, 2)
    with pytest.raises(xteos.InputError, match="compute_chunk_sizes"):
        xteos.rho(lazy[lazy > 34], CT[1:], 0)
