"""What cf-xarray and its user's criteria decide."""

import cf_xarray
import pytest
import xarray as xr
from official import assert_close
from profiles import grid, untidy

import xteos

IN_SITU = "sea_water_temperature"


@pytest.fixture
def ctd():
    return xteos.tutorial.open_dataset("ctd").isel(station=[9, 10], pressure=slice(5))


@pytest.mark.parametrize("criteria", [{"name": r"probe_\d"}, {"maker": "acme"}])
@pytest.mark.parametrize("attrs", [{}, {"standard_name": IN_SITU}])
def test_custom_criteria_outrank_standard_names_and_yield_to_using(ctd, criteria, attrs):
    both = ctd.assign(
        probe_2=(ctd.temperature.dims, ctd.temperature.values + 274.15, {"maker": "acme", "units": "K", **attrs})
    )
    both = both.assign(CT=ctd.teos10.CT().drop_attrs())
    with cf_xarray.set_options(custom_criteria={IN_SITU: criteria, "salt": {"name": "oxygen"}}):
        assert_close(both.teos10.t(), ctd.temperature + 1, atol=1e-12)
        assert "custom_criteria" in repr(both.teos10)
        assert_close(both.teos10.using(t="temperature").rho(), ctd.teos10.rho())
    assert "custom_criteria" not in repr(both.teos10)


def test_criteria_that_match_nothing_or_only_flags_change_nothing(ctd):
    flags = xr.ones_like(ctd.oxygen, "i1").drop_attrs().assign_attrs(flag_values=[1, 4], flag_meanings="good bad")
    with cf_xarray.set_options(custom_criteria={IN_SITU: {"name": "temp.*"}, "depth": {"name": "absent"}}):
        assert_close(ctd.assign(temperature_QC=flags).teos10.t(), ctd.temperature)


def test_axes_are_known_as_cf_xarray_knows_them():
    casts = untidy().isel(profile=[0, 1])
    unnamed, expected = casts.rename(level="n"), casts.teos10.Nsquared()
    for attrs in ({"_CoordinateAxisType": "GeoZ"}, {"standard_name": "model_level_number"}, {"Axis": " z"}):
        assert_close(unnamed.assign_coords(n=("n", range(14), attrs)).teos10.Nsquared(), expected)
    with cf_xarray.set_options(custom_criteria={"Z": {"name": "n$"}}):
        assert_close(unnamed.assign_coords(n=range(14)).teos10.Nsquared(), expected)


def test_a_thickness_is_known_by_cell_measures():
    model = grid().assign(dz=("depth", [10.0, 10, 20, 40, 80, 180, 320, 480]))
    renamed = model.rename(dz="height_of_cell")
    renamed["CT"].attrs["cell_measures"] = "area: absent thickness: height_of_cell"
    assert_close(renamed.teos10.heat_content(), model.teos10.heat_content())


def test_loose_criteria_never_mislead(ctd):
    floor = ctd.salinity.dims, 0 * ctd.salinity.values + 4000, {"standard_name": "sea_floor_depth", "units": "m"}
    error = xr.zeros_like(ctd.temperature).assign_attrs(standard_name=f"{IN_SITU} standard_error")
    cluttered = xr.Dataset({"temp_0": error, "depth": floor, "latent": ((), 5.0, {"units": "W m-2"}), **ctd.data_vars})
    for depth in ("nothing", ".*depth"):
        criteria = {"depth": {"name": depth}, "latitude": {"name": "lat"}, IN_SITU: {"name": "temp"}}
        with cf_xarray.set_options(custom_criteria=criteria):
            assert_close(cluttered.teos10.rho(), ctd.teos10.rho())
    with (
        cf_xarray.set_options(custom_criteria={IN_SITU: {"name": "CT"}}),
        pytest.warns(xteos.InputWarning, match="narrow"),
    ):
        grid().teos10.rho()
    with (
        cf_xarray.set_options(custom_criteria={IN_SITU: {"name": "*"}}),
        pytest.raises(xteos.InputError, match="custom_crit"),
    ):
        ctd.teos10.rho()
