"""The official check values, and the figures of one small cast."""

from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
from official import assert_close, assert_official, cast, check_values
from profiles import A, one_cast

import xteos

WATER = cast("SA", "CT", "p")
LON, LAT = cast("lon", "lat")


def pchip_values(name):
    return np.load(Path(find_spec("gsw").origin).parent / "tests" / f"{name}.npy")


@pytest.mark.parametrize(
    ("name", "arguments", "outputs"),
    [
        ("Nsquared", (*WATER, LAT), "n2 p_mid_n2"),
        ("Turner_Rsubrho", WATER, "Tu Rsubrho p_mid_TuRsr"),
        ("IPV_vs_fNsquared_ratio", (*WATER, 0), "IPVfN2 p_mid_IPVfN2"),
        ("geo_strf_dyn_height_pc", cast("SA", "CT", "delta_p"), "geo_strf_dyn_height_pc geo_strf_dyn_height_pc_p_mid"),
        ("sa_ct_interp", (*WATER, check_values()["p_i"]), "SAi_SACTinterp CTi_SACTinterp"),
        ("tracer_ct_interp", (*WATER, check_values()["p_i"]), "traceri_tracerCTinterp CTi_tracerCTinterp"),
    ],
)
def test_check_values(backend, name, arguments, outputs):
    for values, output in zip(getattr(xteos, name)(*arguments), outputs.split(), strict=True):
        assert_official(values, output)


@pytest.mark.parametrize("name", ["geo_strf_dyn_height", "geo_strf_steric_height"])
def test_heights(backend, name):
    assert_close(getattr(xteos, name)(*WATER), pchip_values(name), atol=1e-4)


def test_distance_and_velocity(backend):
    assert_official(xteos.distance(LON, LAT, WATER[2]), "distance")
    velocity, lon, lat = xteos.geostrophic_velocity(check_values()["geo_strf_dyn_height"], LON, LAT, WATER[2])
    assert_official(velocity, "geo_strf_velocity")
    assert_close(lon, check_values()["geo_strf_velocity_mid_long"][0])
    assert_close(lat, check_values()["geo_strf_velocity_mid_lat"][0])


def test_Nsquared_without_latitude():
    assert_close(xteos.Nsquared(*A)[0], [1.2371774e-4, 3.4150211e-5, 1.2770790e-5], rtol=4e-8)
    placeless = one_cast(*A).drop_vars(["lon", "lat"])
    assert_close(placeless.teos10.Nsquared(), xteos.Nsquared(*A)[0], rtol=1e-14)


@pytest.mark.parametrize("p_ref", [1000, "bottom"])
def test_height_above_the_bottom(p_ref):
    accessor = one_cast(*A).teos10
    for height in (xteos.geo_strf_dyn_height(*A, p_ref), accessor.geo_strf_dyn_height(p_ref=p_ref)):
        assert_close(height[[0, -1]], [10.6266, 0], atol=5e-5)
    for height in (xteos.geo_strf_steric_height(*A, p_ref), accessor.geo_strf_steric_height(p_ref=p_ref)):
        assert_close(height[0], 1.08476, atol=1e-5)


def test_the_shallowest_water_reaches_the_surface():
    height = one_cast(*A[:2], [10, 100, 500, 1000]).teos10.geo_strf_dyn_height()
    assert_close(height, [-0.32934, -2.79489, -8.12583, -10.76714], atol=2e-5)


@pytest.mark.parametrize("deepest", [995.8, 995.9])  # float32 rounds one down and the other up
def test_reference_within_float32_rounding_of_a_level(deepest):
    p = np.array([4.9, 100, 500, deepest], "float32")
    assert xteos.geo_strf_dyn_height(*A[:2], p, deepest)[-1] == 0
    assert one_cast(*A[:2], p).teos10.geo_strf_dyn_height(p_ref=deepest)[-1] == 0
    assert np.isnan(xteos.geo_strf_dyn_height(*A[:2], p, deepest + 0.01)).all()


def test_mixed_layer_ends_at_the_first_crossing(backend):
    water = one_cast(35, [20, 20, 19, 20, 20, 19, 18], np.arange(0, 61, 10))
    assert 11.0 < water.teos10.mixed_layer_depth() < 11.3
