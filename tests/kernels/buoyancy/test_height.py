"""Pressure, height and gravity."""

import numpy as np
import pytest
from official import assert_close

import xteos
from xteos.kernels.buoyancy import height

_RNG = np.random.default_rng(0)
P, LAT = _RNG.uniform((-10, -90), (12_400, 90), (20_000, 2)).T


def test_p_from_z_inverts_z_from_p(backend):
    assert_close(xteos.p_from_z(xteos.z_from_p(P, LAT), LAT), P, atol=1.6e-11)


def test_they_invert_each_other_with_a_geopotential(backend):
    p, dynamic_height, surface = P + 20, -P / 150, LAT / 5
    z = xteos.z_from_p(p, LAT, dynamic_height, surface)
    assert_close(xteos.p_from_z(z, LAT, dynamic_height, surface), p, atol=1.6e-11)


def test_p_from_z_converges_at_the_limits_of_its_inputs():
    z, geopotential = np.array([-12_200, 15]), np.array([5000, -5000])
    p = xteos.p_from_z(z, 90, geopotential, geopotential)
    # These pressures are beyond what the public z_from_p takes.
    assert_close(height.z_from_p(p, 90.0, geopotential, geopotential), z, atol=2e-11)


@pytest.mark.parametrize("name", ["geo_strf_dyn_height", "sea_surface_geopotential"])
def test_a_fill_value_for_a_geopotential_is_reported(name):
    with pytest.warns(xteos.InputWarning, match="fill value"):
        assert np.isnan(xteos.z_from_p(10, 0, **{name: -9999}))


def test_the_surface_is_exact_and_its_neighbourhood_precise(backend):
    assert xteos.z_from_p(0, 30) == 0
    assert xteos.p_from_z(0, 30) == 0
    assert_close(xteos.p_from_z(xteos.z_from_p(1e-12, 30), 30), 1e-12, rtol=1e-14)


def test_height_is_hydrostatic():
    p = np.clip(P, 1, 12_000)
    slope = (xteos.z_from_p(p + 1, LAT) - xteos.z_from_p(p - 1, LAT)) / 2e4
    assert_close(slope, -xteos.specvol_SSO_0(p) / xteos.grav(LAT, p), rtol=1e-10)


def test_the_standard_ocean_is_the_75_term_one(backend):
    assert_close(xteos.specvol_SSO_0(P), xteos.specvol(35.16504, 0, P), rtol=2e-15)
    assert_close(xteos.enthalpy_SSO_0(P), xteos.enthalpy(35.16504, 0, P), rtol=2e-15)


def test_coriolis_parameter_to_rounding(backend):
    lat = np.linspace(-90, 90, 1801)
    assert_close(xteos.f(lat), 2 * 7.292115e-5 * np.sin(np.radians(lat)), rtol=1e-15)
