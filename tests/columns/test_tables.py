"""Profiles in a table of points, DataFrames, `on_levels` and oxygen."""

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from official import assert_close

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")


@pytest.fixture
def section():
    return xteos.tutorial.open_dataset("ctd").isel(station=[8, 9, 10], pressure=slice(0, 200, 4))


def table_of(section):
    return section.to_dataframe().reset_index()


def points(section, **renamed):
    stacked = section.stack(row=["station", "pressure"]).reset_index("row").drop_vars("bottom_depth")
    del stacked.station.attrs["cf_role"]
    return stacked.drop_attrs(deep=False).rename(renamed)


@pytest.mark.parametrize("key", ["station", "profile_index", "CYCLE_NUMBER", "dive_number", "unknown_name"])
@pytest.mark.parametrize("is_lazy", [False, True])
def test_each_profile_has_its_result_time_and_position(section, key, is_lazy, backend):
    table = points(section, station=key)
    table = table.isel(row=np.argsort(table.pressure.values, kind="stable"))  # the profiles are interleaved
    sea = (table.chunk(40) if is_lazy else table).teos10
    for method in ("mixed_layer_depth", "heat_content"):
        found, expected = getattr(sea, method)(), getattr(section.teos10, method)()
        assert found.dims == ("profile",) and bool(found.chunks) == is_lazy
        assert_close(found, expected, rtol=1e-12)
        assert (found.time.values == section.time.values).all()
        assert_close(found.latitude, section.latitude)
    assert_close(sea.on_isopycnal(27).p, section.teos10.on_isopycnal(27).p, rtol=1e-12)
    assert_close(
        sea.geo_strf_dyn_height(p_ref=500), section.teos10.geo_strf_dyn_height(p_ref=500).T.values.ravel(), 1e-9
    )


def test_several_keys_and_samples_between_profiles(section):
    table = points(section, station="id")
    number = table.id.astype(float).where(table.pressure < 900, np.nan).drop_attrs()
    expected = section.sel(pressure=slice(899)).teos10.heat_content()
    assert_close(table.teos10.using(profile=number).heat_content(), expected, rtol=1e-12)
    for between in (0, 8.5):
        assert_close(table.assign(profile_index=number.fillna(between)).teos10.heat_content(), expected, rtol=1e-12)
    halves = table.assign(a=table.id // 2, b=table.id % 2).teos10.using(profile=["a", "b"])
    assert_close(halves.heat_content(), section.teos10.heat_content(), rtol=1e-12)
    with pytest.raises(xteos.InputError, match="table of points"):
        section.teos10.using(profile="station").heat_content()


def test_assign_keeps_the_samples_own_time(section, tmp_path):
    table = points(section)
    assigned = table.teos10.assign("mixed_layer_depth").teos10.assign("heat_content")
    assert assigned.heat_content.dims == ("profile",) and assigned.time.dims == ("row",)
    assigned.to_netcdf(tmp_path / "both.nc")
    assert_close(assigned.teos10.rho(), table.teos10.rho())


@pytest.mark.parametrize("seed", range(6))
def test_dives_and_climbs_are_found_in_noise(seed, nothing_computed):
    random = np.random.default_rng(seed)
    turns = np.ravel([np.ones(8), random.uniform(60, 900, 8)], "F")
    lengths = random.integers(40, 400, len(turns) - 1)
    p = np.concatenate(
        [np.linspace(a, b, n, endpoint=False) for a, b, n in zip(turns, turns[1:], lengths, strict=False)]
    )
    p += random.normal(0, 0.3, p.size)
    p[random.choice(np.arange(5, p.size - 5, 7), 9, replace=False)] = [np.nan] * 6 + [1500] * 3
    track = xr.Dataset({"pressure": ("time", p, {"units": "dbar"})})
    with nothing_computed():
        numbers = track.chunk(500).teos10.profile_index()
    assert numbers.max() == len(lengths)
    assert (numbers == np.repeat(np.arange(len(lengths)) + 1, lengths)).mean() > 0.98


def test_a_glider_needs_its_profiles_named():
    glider = xteos.tutorial.open_dataset("glider")
    with pytest.raises(xteos.InputError, match='profile="profile_index"'):
        glider.teos10.mixed_layer_depth()
    depths = glider.teos10.using(profile="profile_index").mixed_layer_depth()
    assert_close(depths, glider.teos10.assign("profile_index").teos10.mixed_layer_depth())
    assert depths.size == 60
    assert_close(depths[7], glider.isel(time=slice(2801, 3199)).teos10.mixed_layer_depth(dim="time"), rtol=1e-12)


def test_a_dataframe_gets_series_on_its_own_index(section):
    frame = table_of(section).rename(columns={"temperature": "Temp"}).set_axis(np.arange(150)[::-1] * 2)
    sea, expected = frame.teos10.using(t="Temp"), section.teos10.sigma0().values.ravel()
    frame_order = section.teos10.sigma0().to_series().reindex(pd.MultiIndex.from_frame(frame[["station", "pressure"]]))
    assert sea.sigma0().index.equals(frame.index) and sea.sigma0().attrs["units"] == "kg m-3"
    assert_close(sea.sigma0(), frame_order)
    assert_close(np.sort(sea.rho(p=frame.pressure * 0) - 1000), np.sort(expected), atol=1e-12)
    assert_close(sea.mixed_layer_depth(), section.teos10.mixed_layer_depth())
    assert isinstance(sea.on_levels(p=[50, 100]), pd.DataFrame)
    added = sea.assign("SA", "mixed_layer_depth")
    assert "SA" not in frame and added.groupby("station").mixed_layer_depth.nunique().eq(1).all()
    fresher = added.assign(salinity=added.salinity - 1).teos10.using(t="Temp")
    assert_close(fresher.assign("SA").SA, added.SA - 35.16504 / 35, atol=1e-3)
    with pytest.raises(xteos.InputError, match="another index"):
        sea.rho(p=frame.pressure.reset_index(drop=True))


def test_on_levels_is_linear_interpolation(section, backend):
    section["oxygen"][:, 1::2] = np.nan
    CT, wanted = section.teos10.CT(), [0.0, 5, 33, 900]
    found = section.teos10.on_levels(p=wanted, variables=["oxygen"])
    assert_close(found.CT, [np.interp(wanted, section.pressure, each, np.nan) for each in CT], atol=1e-12)
    sparse = section.oxygen.dropna("pressure")
    assert_close(found.oxygen, [np.interp(wanted, sparse.pressure, each, np.nan) for each in sparse], atol=1e-10)
    isotherm = section.teos10.on_levels(CT=12).squeeze("CT_level")
    assert_close(isotherm.p, [np.interp(-12, -each, section.pressure) for each in CT], atol=1e-9)
    assert_close(section.teos10.on_levels(sigma0=[27, 27.2]).depth, section.teos10.on_isopycnal([27, 27.2]).depth, 1e-9)
    with pytest.raises(xteos.InputError, match="one quantity"):
        section.teos10.on_levels(p=1, CT=2)


@pytest.mark.parametrize(
    ("units", "convert"),
    [
        ("micromole/kg", lambda o2, rho, sol: o2),
        ("mol kg-1", lambda o2, rho, sol: o2 / 1e6),
        ("mmol m-3", lambda o2, rho, sol: o2 * rho),
        ("µM", lambda o2, rho, sol: o2 * rho),
        ("mol/m^3", lambda o2, rho, sol: o2 * rho / 1e3),
        ("ml/l", lambda o2, rho, sol: o2 * rho / 44.6596),
        ("mg L-1", lambda o2, rho, sol: o2 * rho * 0.0319988),
        ("% saturation", lambda o2, rho, sol: 100 * o2 / sol),
    ],
)
def test_oxygen_in_any_unit(section, units, convert, backend):
    SA, CT, o2 = section.teos10.SA().values, section.teos10.CT().values, section.oxygen.values
    solubility = gsw.O2sol_SP_pt(section.salinity.values, gsw.pt_from_CT(SA, CT))
    stored = convert(o2, gsw.rho(SA, CT, 0) / 1e3, solubility)
    sea = section.drop_vars("oxygen").assign(DOXY=(section.oxygen.dims, stored, {"units": units})).teos10
    assert_close(sea.O2(), o2, rtol=1e-10)
    assert_close(sea.AOU(), solubility - o2, atol=1e-7)
    assert_close(sea.assign("O2_saturation").O2_saturation, 100 * o2 / solubility, rtol=1e-9)


def test_oxygen_follows_flags_and_data_modes():
    argo = xteos.tutorial.open_dataset("argo")
    for name in ("", "_ADJUSTED"):
        argo[f"DOXY{name}"] = argo[f"PSAL{name}"].drop_attrs().assign_attrs(units="micromole/kg")
        argo[f"DOXY{name}_QC"] = argo[f"PSAL{name}_QC"]
    assert_close(argo.teos10.O2(), argo.teos10.SP())
    with pytest.raises(xteos.InputError, match="not among those of oxygen"):
        argo.teos10.using(O2="TEMP").O2()
    with pytest.raises(xteos.InputError, match='O2="name"'):
        xteos.tutorial.open_dataset("argo").teos10.AOU()
