"""Methods under a model's equation, and the presets."""

import gsw
import numpy as np
import pytest
import xarray as xr
from official import assert_close

import xteos
from xteos.kernels.equations_of_state.choices import MODEL_FORMS

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")


def grid_of(ds, values):
    return values.transpose(*ds.so.dims, missing_dims="ignore")


@pytest.mark.parametrize("eos", MODEL_FORMS)
@pytest.mark.slow
def test_each_is_fed_its_own_water(eos, model, backend):
    sea, equation = model.teos10, xteos.equation(eos)
    S = sea.SA() if eos.startswith("55") else sea.SP()
    T = sea.CT() if eos.startswith("55") or eos.endswith("ct") else sea.pt()
    for p, found in ((sea.p(), sea.rho(eos=eos)), (2000, sea.using(eos=equation).sigma2() + 1000)):
        t = equation.pt(S, T, 0, p) if eos == "eos80" else T
        assert_close(found, grid_of(model, equation.rho(S, t, p)), atol=1e-11)


def test_eos80_moves_in_situ_water_in_one_step():
    ctd, eos80 = xteos.tutorial.open_dataset("ctd"), xteos.equation("eos80")
    S, t, p = ctd.teos10.SP(), ctd.teos10.t(), ctd.teos10.p()
    assert_close(ctd.teos10.rho(eos="eos80"), eos80.rho(S, t, p), atol=1e-12)
    assert_close(ctd.teos10.rho(p=1500, eos="eos80"), eos80.rho(S, eos80.pt(S, t, p, 1500), 1500), atol=1e-12)


@pytest.mark.parametrize("eos", ["55-term", "jmd95", "eos80", "jackett06-ct"])
@pytest.mark.parametrize("method", ["Nsquared", "mixed_layer_depth", "geo_strf_dyn_height", "heat_content"])
def test_column_methods_follow_the_equation(method, eos, model):
    theirs, usual = getattr(model.chunk().teos10, method)(eos=eos), getattr(model.teos10, method)()
    assert theirs.equation_of_state.startswith(eos)
    assert 0 < abs(theirs - usual).max() < 0.03 * abs(usual).max()


def test_isopycnals_are_the_equations_and_the_water_is_teos10s(model):
    linear = xteos.equation("linear", rho_T=-1, rho_S=0, rho_ref=1050)
    surface = model.teos10.on_isopycnal(50 - model.thetao.mean().item(), eos=linear)
    assert surface.CT.notnull().any()
    assert_close(gsw.pt_from_CT(surface.SA, surface.CT), surface.CT * 0 + model.thetao.mean().item(), atol=1e-4)


@pytest.mark.parametrize(
    ("said", "attrs", "eos", "pressure"),
    [
        ({"model": "ECCO"}, {}, "jmd95", lambda d: d * 1029 * 9.81e-4),
        ({"model": "mom6", "eos": "wright-reduced", "rho0": 1030}, {}, "wright-reduced", lambda d: d * 1030 * 9.8e-4),
        ({"model": "NEMO", "eos": "55-term"}, {}, "55-term", lambda d: d),
        ({"model": "Oceananigans"}, {}, "55-term", lambda d: d),
        ({"model": "ROMS"}, {"CPP_options": "UV_ADV, NONLIN_EOS"}, "jmd95-roms", lambda d: d),
        ({"model": "POP"}, {}, "mdjwf", lambda d: 0.59808 * (np.exp(-0.025 * d) - 1) + 1.00766 * d + 2.28405e-6 * d**2),
        ({"model": "MPAS"}, {"config_eos_type": "wright"}, "wright-reduced", lambda d: d * 1026 * 9.80616e-4),
    ],
)
def test_a_preset_takes_the_fields_as_they_are(said, attrs, eos, pressure, model):
    sea = model.assign_attrs(attrs).teos10.using(**said)
    expected = xteos.equation(eos).rho(*(each.drop_attrs() for each in (model.so, model.thetao, pressure(model.lev))))
    assert_close(sea.rho(), expected, atol=1e-11)
    assert f": {eos}; pressure is" in sea.explain()


def test_a_linear_run_has_its_own_stratification_and_heat(model):
    attrs = {"CPP-options": "SALINITY", "R0": 27, "Tcoef": 0.25, "Scoef": 0, "T0": 10, "S0": 35, "rho0": 1025}
    sea = model.assign_attrs(attrs).teos10.using(model="CROCO")
    theta = model.thetao.astype(float)
    rho = 1027 - 0.25 * (theta - 10)
    assert_close(sea.rho(), rho, atol=1e-12)
    upper, lower = rho.isel(lev=slice(-1)).values, rho.isel(lev=slice(1, None)).values
    expected = 9.81 * (lower - upper) / np.diff(model.lev)[:, None, None] / ((upper + lower) / 2)
    assert_close(sea.Nsquared(), expected, rtol=1e-9)
    thickness = model[model.lev.bounds].diff("bnds").squeeze("bnds", drop=True)
    assert_close(sea.heat_content(), (1025 * 3985 * theta * thickness).sum("lev", min_count=1), rtol=1e-12)


def test_what_is_unknown_is_asked_for(model):
    with pytest.raises(xteos.InputError, match="NEMO, MOM5, MOM6"):
        model.teos10.using(model="HadOM3")
    with pytest.raises(xteos.InputError, match=r"using\(eos="):
        model.teos10.using(model="NEMO").rho()
    with pytest.raises(xteos.InputError, match="75-term"):
        model.teos10.using(model="ECCO").enthalpy()
    nemo = model.teos10.using(model="NEMO")
    xr.testing.assert_equal(nemo.rho(eos="55-term"), nemo.using(eos="55-term").rho())


@pytest.mark.parametrize(("eos", "offset"), [("jmd95", 1029), ("wright-full", 0), ("55-term", 1000)])
def test_check_names_the_equation(eos, offset):
    ds = xteos.tutorial.open_dataset("model").isel(time=0)
    own = ds.teos10.using(model="ECCO", eos=eos).rho().drop_attrs(deep=False) - offset
    report = ds.assign(rho=own.assign_attrs(long_name="density", units="kg m-3")).teos10.check()
    assert report.problems == []
    assert any(f'eos="{eos}"' in note and "rho0=1029" in note for note in report.notes), report.notes


def test_potential_vorticity_is_f_n2_over_g(model):
    N2 = model.teos10.Nsquared()
    lat = model.lat.drop_attrs()
    expected = (N2 * gsw.f(lat) / gsw.grav(lat, N2.p_mid)).transpose(*N2.dims)
    assert_close(model.teos10.potential_vorticity(), expected, rtol=1e-8)
