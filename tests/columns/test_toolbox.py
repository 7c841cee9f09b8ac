"""Streamfunctions, stability, interpolation and the column diagnostics, against official and worked values."""

import warnings

import gsw
import numpy as np
import pytest
import xarray as xr
from official import assert_close, assert_official, cast, check_values
from scipy import optimize

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
V = check_values()
SA, CT, T, P, LAT = cast("SA", "CT", "t", "p", "lat")
PARCEL = (34.846920399, 9.888773081, 279.030249622)  # the official values', fitted to them


@pytest.mark.parametrize("name", ["Montgomery", "Cunningham", "PISH"])
def test_official_streamfunctions(name, backend):
    function, p_ref = getattr(xteos, f"geo_strf_{name}"), V["pr_05" if name == "PISH" else "pr"]
    assert_official(function(SA, CT, P, p_ref, interp_method="mrst"), f"geo_strf_{name}")
    assert_close(function(SA, CT, P, p_ref), V[f"geo_strf_{name}"], atol=0.01, rtol=3e-5)


def test_official_travel_time(backend):
    assert_official(-xteos.travel_time(SA, CT, P, LAT[0], interp_method="mrst"), "travel_time")
    for method, tolerance in (("pchip", 1e-5), ("linear", 1e-3)):
        assert_close(xteos.travel_time(SA, CT, P, LAT[0], interp_method=method), -V["travel_time"], atol=tolerance)


def test_official_isopycnal_streamfunctions(backend):
    surface = V["pr"], V["Neutral_Density"], V["p_Neutral_Density"]
    assert_official(xteos.geo_strf_isopycnal(SA, CT, P, *surface, PARCEL, interp_method="mrst"), "geo_strf_isopycnal")
    value, middle = xteos.geo_strf_isopycnal_pc(SA, CT, V["delta_p_chck_cast"], 26.8, 2, PARCEL)
    assert_official(value, "geo_strf_isopycnal_pc")
    assert_official(middle, "geo_strf_isopycnal_pc_p_mid")
    mean = SA[2].mean(), CT[2].mean(), 15
    by_default, given = (
        xteos.geo_strf_isopycnal_pc(SA, CT, V["delta_p_chck_cast"], 26.8, 2, each)[0] for each in (None, mean)
    )
    assert_close(by_default, given, rtol=1e-12)


def test_official_stability(backend):
    for found, name in zip(
        xteos.Nsquared_min(SA, CT, P, LAT),
        ["", "_pmid", "_specvol", "_alpha", "_beta", "_dsa", "_dct", "_dp"],
        strict=True,
    ):
        # The official arrays also describe a level that has none below it, and so no N².
        assert_close(found, V[f"n2min{name}"] + 0 * V["n2min"], atol=float(V[f"n2min{name}_ca"]))
    for found, name in zip(xteos.isopycnal_vs_ntp_CT_ratio(SA, CT, P, V["pr"]), ["G_CT", "p_mid_G_CT"], strict=True):
        assert_official(found, name)
    assert_official(xteos.mlp(SA, CT, P), "mlp")


def test_official_interpolation(backend):
    assert_official(xteos.tracer_interp(CT, P, V["p_i"]), "traceri_tracerinterp")
    assert_official(xteos.t_interp(T, P, V["p_i"]), "ti_tinterp")


def test_stabilising_is_the_least_change(backend):
    p = np.arange(0.0, 120, 10)
    t, noisy = 15 - p / 100, 35 + np.random.default_rng(1).normal(0, 0.03, p.size)
    stable = xteos.stabilise_SA_const_t(noisy, t, p)

    def margin(salinity):
        return 1e6 * (xteos.Nsquared_min(salinity, gsw.CT_from_t(salinity, t, p), p)[0] - 1e-9)

    best = optimize.minimize(
        lambda x: x @ x,
        0 * p,
        jac=lambda x: 2 * x,
        constraints={"type": "ineq", "fun": lambda x: margin(noisy + x)},
        tol=1e-12,
    )
    assert margin(noisy).min() < 0 <= margin(stable).min() and abs((stable - noisy).sum()) < 1e-11
    assert_close(stable, noisy + best.x, atol=2e-5)
    assert_close(xteos.stabilise_SA_const_t(stable, t, p), stable)


def column(depth, lat=30.0, **water):
    variables = {name: ("depth", values + 0 * depth) for name, values in water.items()}
    return xr.Dataset(variables, {"depth": ("depth", depth, {"units": "m"}), "lat": lat, "lon": -30.0})


def test_isotherms(backend):
    sea = column(np.arange(0.0, 50, 10), CT=np.array([25.0, 15, 22, 18, 10]), SA=35).teos10
    assert (sea.isotherm_depth(20), sea.isotherm_depth(20, crossing="last")) == (5, 25)
    assert sea.isotherm_depth(30).isnull()


def test_the_worked_barrier_layer(backend):
    D = np.arange(0.0, 200)
    sea = column(D, CT=28 - 0.1 * np.maximum(D - 60, 0), SA=34 + 0.02 * np.maximum(D - 20, 0))
    assert_close(sea.teos10.barrier_layer_thickness(), 37.5940, atol=5e-5)
    assert sea.sel(depth=slice(50)).teos10.barrier_layer_thickness().isnull()


def test_energy_and_fresh_water(backend):
    D = np.array([0.0, 7, 30, 100, 260])
    sea = column(D, SA=35, CT=20 - D / 100).teos10
    assert_close(sea.potential_energy_anomaly(eos="linear"), 9.81 * 0.4 * 200 / 12, rtol=1e-10)
    with pytest.warns(xteos.InputWarning, match="data end above"):
        assert sea.potential_energy_anomaly(bottom=500).isnull()
    for end in (4, 5):
        assert_close(column(D[:end], SP=30 + 0.048 * D[:end], t=0).teos10.freshwater_content(), 6.896552, atol=5e-7)
    assert_close(column(D, SP=35 + 0 * D, t=0).teos10.freshwater_content(bottom=100), 100 * (1 - 35 / 34.8), rtol=1e-12)
    assert column(D, SP=35 + 0 * D, t=0).teos10.freshwater_content() == 0


def test_a_grids_floor_ends_a_layer_quietly(model):
    step = model.isel(time=0)
    step["so"] = step.so * 0 + 30
    wet = step.lev_bnds.isel(bnds=1).where(step.so.notnull()).max("lev")
    assert_close(step.teos10.freshwater_content(reference=40, bottom=90), np.minimum(wet, 90) / 4, rtol=1e-12)


def stratified(N2, levels=401, lat=30.0):
    """Water whose N², by gsw, is this function of depth."""
    D = np.linspace(0, 4000, levels)
    p, salinity, wanted = gsw.p_from_z(-D, lat), 34 + D / 1e4, N2((D[1:] + D[:-1]) / 2)
    for _ in range(5):
        salinity = 34 + np.r_[0, np.cumsum(np.diff(salinity) * wanted / gsw.Nsquared(salinity, 5 + 0 * D, p, lat)[0])]
    return column(D, lat, SA=salinity, CT=5)


def test_modes(backend):
    uniform = stratified(lambda D: 4e-6 + 0 * D).assign(bottom_depth=4000.0)
    modes = uniform.teos10.vertical_modes(3)
    assert_close(modes.speed, 8 / np.pi / modes.mode, rtol=3e-5)
    assert_close(modes.structure, np.sin(np.pi * modes.mode * uniform.depth / 4000), atol=1e-4)
    decaying = stratified(lambda D: (5e-3 * np.exp(-D / 1000)) ** 2).teos10.vertical_modes(3, bottom=4000)
    assert_close(decaying.speed, [1.741057, 0.817421, 0.534730], rtol=2e-4)
    assert_close(uniform.teos10.rossby_radius(), 8 / np.pi / gsw.f(30), rtol=1e-5)
    equatorial = stratified(lambda D: 4e-6 + 0 * D, lat=0.0).teos10.rossby_radius(bottom=4000)
    assert_close(equatorial, np.sqrt(8 / np.pi * 6371e3 / (4 * 7.292115e-5)), rtol=1e-5)


def test_modes_of_a_short_cast_warn():
    short = stratified(lambda D: 4e-6 + 0 * D, 41).sel(depth=slice(2000))
    for each in (short, short.assign(bottom_depth=4000.0)):
        with pytest.warns(xteos.InputWarning, match="data end at 2000 m"):
            each.teos10.vertical_modes(1)
    assert_close(short.teos10.vertical_modes(1, bottom=2000).speed, [4 / np.pi], rtol=2e-3)
    assert short.teos10.rossby_radius(partial=False).isnull()


def test_each_profile_may_have_its_own_threshold(backend):
    argo = xteos.tutorial.open_dataset("argo").isel(N_PROF=[0, 9, 20])
    found = argo.chunk().teos10.mixed_layer_depth(threshold=xr.DataArray([0.03, 0.2, np.nan], dims="N_PROF"))
    assert_close(
        found, [*(argo.teos10.mixed_layer_depth(threshold=each)[n] for n, each in enumerate((0.03, 0.2))), np.nan]
    )


def test_modes_end_at_the_given_floor_and_a_deep_cast_may_be_short():
    uniform = stratified(lambda D: 4e-6 + 0 * D, 81)
    modes = uniform.teos10.vertical_modes(1, bottom=1020)
    assert_close(modes.speed, [2e-3 * 1020 / np.pi], rtol=2e-3)
    assert modes.structure.count() == 21
    with pytest.warns(xteos.InputWarning, match="data end at 4000 m"):
        uniform.teos10.rossby_radius()


@pytest.mark.parametrize(
    "name, keywords",
    [
        ("freshwater_content", {"bottom": 3000}),
        ("potential_energy_anomaly", {"bottom": 3000}),
        ("rossby_radius", {"bottom": 3990}),
        ("isotherm_depth", {"temperature": 10}),
        ("barrier_layer_thickness", {"threshold": 5}),
        ("geo_strf_PISH", {"p_ref": 3000}),
        ("geo_strf_isopycnal", {"p_Neutral_Density": 50, "p_ref": 3000}),
        ("travel_time", {}),
    ],
)
def test_a_result_that_rests_on_a_hole_says_so(name, keywords):
    D = np.arange(0.0, 4000, 10)
    whole = column(D, SA=35 - np.exp(-D / 300), CT=2 + 20 * np.exp(-D / 600))
    with warnings.catch_warnings(action="error"):
        getattr(whole.teos10, name)(**keywords)
    with pytest.warns(xteos.InputWarning, match="no data from 100"):
        getattr(whole.isel(depth=(D <= 100) | (D >= 2000)).teos10, name)(**keywords)


def test_stabilising_follows_the_equation_of_state():
    D, random = np.arange(0.0, 3000, 20), np.random.default_rng(0)
    noisy = column(D, SA=random.normal(35, 0.02, D.size), t=random.normal(4, 0.1, D.size)).teos10.using(t="t")
    stable = noisy.using(eos="exact").stabilise_SA_const_t()
    CT = gsw.CT_from_t(stable.values, noisy.t().values, p := noisy.p().values)
    assert (xteos.Nsquared_min(stable.values, CT, p, eos="exact")[0] >= 1e-9).all()
    with pytest.raises(xteos.InputError, match="does not take"):
        noisy.stabilise_SA_const_t(eos="jmd95")


def test_each_surface_has_its_own_parcel():
    sea = xteos.tutorial.open_dataset("ctd").isel(pressure=slice(None, None, 20)).teos10
    surfaces = sea.on_isopycnal([26.5, 27.7]).p
    both = sea.geo_strf_isopycnal(surfaces, p_ref=1500)
    assert both.count() > 20
    assert_close(both.isel(sigma=1), sea.geo_strf_isopycnal(surfaces.isel(sigma=1), p_ref=1500), atol=1e-12)
    assert sea.geo_strf_isopycnal(500, parcel=(35, 10, 500)).parcel == [35, 10, 500]


def test_the_profiles_of_a_table_take_their_own_arguments():
    sea = xteos.tutorial.open_dataset("glider").teos10.using(profile="profile_index")
    thin, thick = (sea.mixed_layer_depth(threshold=each) for each in (0.03, 0.2))
    is_odd = thin.profile % 2 == 1
    assert_close(sea.mixed_layer_depth(threshold=xr.where(is_odd, 0.03, 0.2)), thin.where(is_odd, thick))
    assert_close(sea.heat_content(bottom=thin)[3], sea.heat_content(bottom=float(thin[3]))[3], rtol=1e-12)
    with pytest.raises(xteos.InputError, match="one value for each"):
        sea.heat_content(bottom=thin[::-1])
