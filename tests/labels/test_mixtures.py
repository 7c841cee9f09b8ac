"""Results and arguments that must not be confused with one another."""

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from official import assert_close

import xteos

SA, CT, P = np.array([35, 35.1, 35.2, 35.3]), np.array([20.0, 15, 8, 4]), np.array([0.0, 100, 500, 1000])
CLASHES = {
    "p_i": lambda teos10, n: teos10.pchip_interp("oxygen", [100, 200 + n]),
    "sigma": lambda teos10, n: teos10.on_isopycnal(27, p_ref=100 * n).p,
    "p_layer": lambda teos10, n: teos10.geo_strf_dyn_height_pc(delta_p=10 + n),
    "mid_lon": lambda teos10, n: teos10.using(lon=teos10._view.dataset.longitude + n).distance(),
}


@pytest.fixture(scope="module")
def section():
    return xteos.tutorial.open_dataset("ctd").isel(station=slice(8, 11), pressure=slice(0, 200, 10))


@pytest.mark.parametrize("coordinate", CLASHES)
def test_results_with_different_coordinates_of_one_name_are_refused(section, coordinate):
    first, again, second = (CLASHES[coordinate](section.teos10, n) for n in (0, 0, 1))
    with pytest.raises(xteos.InputError, match=f"their own {coordinate}"):
        section.teos10.assign(a=first, b=second)
    with pytest.raises(xteos.InputError, match=f"their own {coordinate}"):
        section.teos10.assign(a=first).teos10.assign(b=second)
    both = section.teos10.assign(a=first, b=again, c=second.rename({coordinate: "other"}))
    assert_close(both[coordinate].values, first[coordinate].values, atol=0)
    assert_close(both.other.values, second[coordinate].values, atol=0)


def test_lazy_coordinates_are_compared_by_key(section):
    teos10 = section.chunk(station=1).teos10
    assert "p_mid" in teos10.assign(a=teos10.Nsquared(), b=teos10.Turner_Rsubrho()[0]).coords
    with pytest.warns(xteos.InputWarning, match="same p_layer"):
        teos10.assign(a=CLASHES["p_layer"](teos10, 0), b=CLASHES["p_layer"](teos10, 1))


@pytest.mark.parametrize("coordinate", ["p_layer", "mid_lon"])
def test_a_replaced_result_gets_its_own_coordinate(section, coordinate):
    first, second = (CLASHES[coordinate](section.teos10, n) for n in (0, 1))
    replaced = section.teos10.assign(a=first).teos10.assign(a=second)
    assert_close(replaced[coordinate].values, second[coordinate].values, atol=0)


def test_a_reference_pressure_leaves_with_its_last_result(section):
    one = section.teos10.assign(a="sigma2", b="sigma2").teos10.assign(a="sigma1")
    assert {"reference_pressure_1000", "reference_pressure_2000"} <= {*one.coords}
    assert "reference_pressure_2000" not in one.teos10.assign(b="sigma0").coords


def test_targets_are_converted_from_their_units(section):
    def given(values, units):
        return xr.DataArray(values, dims="pressure", attrs={"units": units})

    for method in (lambda p: section.teos10.pchip_interp("oxygen", p), lambda p: section.teos10.sa_ct_interp(p)[0]):
        xr.testing.assert_allclose(method(given([1000, 2000], "kPa")), method([100, 200]))
        xr.testing.assert_allclose(method(given([10, 20], "bar")[0]), method(100))
        with pytest.raises(xteos.InputError, match="units"):
            method(given([100, 200], "m"))
        with pytest.raises(xteos.InputError, match="takes a number"):
            method(np.ma.masked_array([100, 200], [0, 1]))
    surfaces = section.teos10.on_isopycnal(given([26.5, 27], "kg/m3"))
    xr.testing.assert_identical(surfaces, section.teos10.on_isopycnal([26.5, 27]))


def test_heights_are_not_taken_for_depths(section):
    with pytest.raises(xteos.InputError, match="positive downwards"):
        section.teos10.mixed_layer_depth(reference_depth=-10)
    with pytest.warns(xteos.InputWarning, match="reversed sign"):
        heat = section.teos10.heat_content(top=xr.DataArray([0, -10, 5], dims="station"), bottom=300)
    assert heat.isnull().values.tolist() == [False, True, False]


def test_tables_keep_their_labels_and_must_agree():
    table = pd.DataFrame({"a": SA, "b": SA}, index=P)
    height = xteos.geo_strf_dyn_height(table, table * 0 + CT[:, None], pd.Series(P, P))
    assert_close(height.b.to_numpy(), gsw.geo_strf_dyn_height(SA, CT, P), atol=1e-4)
    with pytest.raises(xteos.InputError, match="different indexes"):
        xteos.pchip_interp(pd.Series(P), pd.Series(CT)[::-1], [50])


def test_plain_functions_never_guess_a_dimension():
    square = xr.DataArray(np.tile(SA, (4, 1)), dims=("station", "level"))
    p = xr.DataArray(P, dims="level")
    with pytest.raises(xteos.InputError, match="choose from level"):
        xteos.Turner_Rsubrho(square, 10, p, dim="station")
    with pytest.raises(xteos.InputError, match="make it a DataArray"):
        xteos.Nsquared(square, square.T - 20, p, lat=np.array([0, 20, 40, 60]))


def test_misplaced_arguments_name_the_cure(section):
    with pytest.raises(xteos.InputError, match=r"assign\(name=array\)"):
        section.teos10.assign(section.teos10.Nsquared())
    with pytest.raises(xteos.InputError, match="does not vary along pressure"):
        section.teos10.on_isopycnal(27, variables=3)
