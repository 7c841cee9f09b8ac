"""Diagnostics of grids as models write them, and as everyday steps leave them."""

import gsw
import numpy as np
import pytest
import xarray as xr
from official import assert_close

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
DZ, FLOOR = np.array([10.0, 40, 150]), np.array([[200.0, 120, 30], [60, 200, 170]])
WATER = np.clip(FLOOR - (DZ.cumsum() - DZ)[:, None, None], 0, DZ[:, None, None])
AREA = np.array([[1.0, 2, 3], [4, 5, 6]])
VOLUME, EDGES = (WATER * AREA).sum(), [0, 50]
HEAT = {"standard_name": "surface_downward_heat_flux_in_sea_water", "units": "W m-2"}


def ocean(**more):
    dims, warming = ("time", "lev", "y", "x"), np.arange(2.0)[:, None, None, None]
    variables = {
        "so": (dims, np.where(WATER > 0, 35 + warming / 10, np.nan)),
        "thetao": (dims, np.where(WATER > 0, 20 + warming - np.arange(3)[:, None, None] * 5, np.nan)),
        "areacello": (dims[2:], AREA),
    }
    lon, lat = np.meshgrid([10.0, 11, 12], [-30.0, -31])
    coords = {"lev": ("lev", DZ.cumsum() - DZ / 2, {"standard_name": "depth", "units": "m"})}
    coords |= {"time": np.array(["2000-01", "2000-02"], "M8[ns]"), "lon": (dims[2:], lon), "lat": (dims[2:], lat)}
    return xr.Dataset(variables | more, coords)


CELLS = {
    "thickness and floor": {"e3t_1d": ("lev", DZ), "deptho": (("y", "x"), FLOOR)},
    "open fractions": {"drF": ("lev", DZ), "hFacC": (("lev", "y", "x"), WATER / DZ[:, None, None])},
    "a mesh file": {"e3t_0": (("t", "z", "y", "x"), WATER[None])},
    "volumes": {"volcello": (("lev", "y", "x"), WATER * AREA)},
}


@pytest.mark.parametrize("cells", CELLS)
def test_partial_cells_count_however_they_are_given(cells):
    ds = ocean(**CELLS[cells])
    for each in (ds, ds.isel(lev=slice(None, None, -1)), ds.chunk())[:: 1 + (cells == "a mesh file")]:
        assert_close(each.teos10.census(SP=EDGES).squeeze(), [VOLUME] * 2, rtol=1e-12)
    for domain in ("local", "global"):
        expected = ocean(thkcello=(("lev", "y", "x"), WATER)).teos10.steric_sea_level(domain=domain)
        found = ds.teos10.steric_sea_level(domain=domain, reference=ds[["so", "thetao"]].isel(time=0))
        assert_close(found.steric, expected.steric, rtol=1e-9, atol=1e-15)


def test_groups_and_members_are_not_summed():
    ds = ocean(**CELLS["open fractions"])
    monthly = ds.groupby("time.month").mean(keep_attrs=True)
    assert_close(monthly.teos10.census(SP=EDGES).squeeze(), [VOLUME] * 2, rtol=1e-12)
    assert monthly.teos10.steric_sea_level(domain="global").steric.dims == ("month",)
    both = xr.concat([ds, ds], "copy", data_vars="all")
    assert_close(both.teos10.census(SP=EDGES).squeeze(), np.full((2, 2), VOLUME), rtol=1e-12)


def test_water_without_a_value_is_in_no_class():
    ds = ocean(**CELLS["volumes"])
    census = ds.assign(dye=ds.so.where(ds.lev < 20)).teos10.census(dye=EDGES)
    assert_close(census.volume_outside, [(WATER[1:] * AREA).sum()] * 2, rtol=1e-12)


def test_a_reference_is_compared_with_the_grid_and_has_its_own_water():
    ds = ocean(**CELLS["volumes"])
    later, first = ds.isel(time=1), ds.isel(time=0)
    for reference in (first.isel(y=[1, 0]), first.isel(y=[1, 0]).chunk()):
        with pytest.raises(xteos.InputError, match="another grid"):
            later.teos10.steric_sea_level(reference=reference).compute()
    assert later.teos10.using(SP=later.so).steric_sea_level(reference=first).halosteric.max() < 0
    with pytest.raises(xteos.InputError, match="both Datasets"):
        later.teos10.using(SP=later.so + 1).steric_sea_level(reference=first)


def test_a_preset_takes_its_own_kinds_where_the_file_has_both():
    ds = ocean()
    both = ds.assign(so_abs=ds.so + 0.2, bigthetao=ds.thetao - 0.1)
    assert_close(both.teos10.using(model="ECCO").rho(), ds.teos10.using(model="ECCO").rho())
    assert_close(ds.teos10.using(model="ECCO").rho(eos="eos80"), ds.teos10.using(model="ECCO", eos="eos80").rho())


def test_stratification_under_a_hydrostatic_preset_is_by_depth():
    sea = ocean().isel(time=0, y=0, x=0).teos10.using(model="MITgcm", eos="linear", g=3.7)
    rho = sea.rho().values
    assert_close(sea.Nsquared(), 3.7 * np.diff(rho) / np.diff(ocean().lev) / (rho[1:] + rho[:-1]) * 2, rtol=1e-6)


def test_eos80s_sound_is_adiabatic():
    assert_close(xteos.equation("eos80").sound_speed(35, 25, 900), gsw.sound_speed_t_exact(35.165, 25, 900), atol=0.3)
    assert_close(ocean().teos10.sound_speed(eos="eos80"), ocean().teos10.sound_speed(), atol=0.3)


def layers(**more):
    water = {"SA": ("zl", [34.0, 34.5, 35]), "CT": ("zl", [28.0, 2, 1])}
    return xr.Dataset(water | more).teos10.using(lat=-70)


def test_layers_start_at_an_ice_shelf():
    assert_close(layers(eta=("zi", [-800.0, -810, -910, -920])).depth(), [805, 860, 915])
    assert_close(layers(layerThickness=("zl", [10.0, 100, 10]), ssh=-800.0).depth(), [805, 860, 915])
    assert_close(layers(layerThickness=("zl", [10.0, 100, 10]), ssh=-1.0).depth(), [5, 60, 115])


def test_fluxes_act_on_water_at_the_surface():
    flux = layers(thkcello=("zl", [0.0, 50, 500])).surface_density_flux(heat=-100, freshwater=0)
    assert_close(flux, gsw.alpha(34.5, 2, 0) * 100 / 3991.86795711963, rtol=1e-12)
    with pytest.raises(xteos.InputError, match="top level"):
        ocean().isel(lev=[2]).teos10.surface_density_flux(heat=-100, freshwater=0)


def test_fluxes_are_screened_and_added():
    def flux(**fluxes):
        return ocean(**fluxes).teos10.surface_density_flux(freshwater=0)

    with pytest.raises(xteos.InputError, match="disagree"):
        flux(hfds=((), 9.0, HEAT | {"positive": "up"}))
    with pytest.warns(xteos.InputWarning, match="fill value"):
        assert flux(hfds=((), -9999.0, HEAT)).isnull().all()
    names = ("downward_sea_ice_basal_salt_flux", "virtual_salt_flux_into_sea_water")
    salts = {name: ((), 1e-6, {"standard_name": name, "units": "kg m-2 s-1"}) for name in names}
    assert_close(flux(hfds=((), 0.0, HEAT), **salts), 2e-3 * ocean().teos10.beta(p=0).isel(lev=0), rtol=1e-12)


def test_mpas_has_its_coefficients_and_reference_levels():
    ds = ocean(refBottomDepth=("lev", 2 * DZ.cumsum()))
    attrs = {f"config_eos_linear_{k}": v for k, v in {"alpha": 0.3, "beta": 0, "Tref": 19, "densityref": 1025}.items()}
    assert_close(ds.assign_attrs(attrs).teos10.using(model="MPAS", eos="linear").rho(), 1025 - 0.3 * (ds.thetao - 19))
    deeper = ocean().assign_coords(lev=ds.lev.copy(data=2 * ds.lev.values)).teos10.using(model="POP")
    assert_close(ds.teos10.using(model="MPAS", eos="jmd95").p(), deeper.p(), rtol=1e-14)


def test_a_serial_number_is_no_salinity():
    ds = xr.Dataset({"SN": ("n", [7, 7]), "sal": ("n", [35, 35.1])}).teos10.using(t=10, p=0, lon=0, lat=0)
    assert_close(ds.SP(), [35, 35.1])
