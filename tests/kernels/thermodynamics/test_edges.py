"""Pure water, hot brine, and inverses over all that the limits allow."""

import itertools

import gsw
import numpy as np
import pytest
import water
from kernels.thermodynamics.cases import ARGUMENTS, OWN, call, sweep_backends
from official import assert_close

import xteos

PURE = {
    "t": [0.0, 20.0],
    "p": [0.0, 1000.0],
    "p_ref": 500,
    "lon": 200,
    "lat": 30,
    "saturation_fraction": 1,
    "entropy": 99,
}
PURE |= dict.fromkeys(("CT", "pt", "pt0"), PURE["t"])
# The first output of each grows without bound as SA falls to 0.
DIVERGENT = {
    "CT_second_derivatives",
    "pt_second_derivatives",
    "entropy_first_derivatives",
    "entropy_second_derivatives",
}


@pytest.fixture(scope="module")
def anything():
    """Random points within the limits, and the corners."""
    low, high = (0, -15, -15), (120, 100, 12_500)
    corners = list(itertools.product(*zip(low, high, strict=True)))
    return np.concatenate([np.random.default_rng(0).uniform(low, high, (5000, 3)), corners]).T.copy()


@sweep_backends
@pytest.mark.parametrize("name", [name for name in OWN if "SA" in ARGUMENTS[name] and "Baltic" not in name])
def test_pure_water_gives_the_limit(name, backend):
    outputs, limits = call(xteos, name, PURE | {"SA": [0, 0]}), call(xteos, name, PURE | {"SA": [1e-30] * 2})
    if name in DIVERGENT:
        assert np.isnan(outputs[0]).all()
        outputs, limits = outputs[1:], limits[1:]
    assert_close(outputs, limits, rtol=1e-12, atol=1e-13)


def test_pt_first_derivatives_in_pure_water(backend):
    assert xteos.pt_first_derivatives(0, 20)[0] == pytest.approx(0.02851, abs=5e-6)


@pytest.mark.parametrize("orders", [(1, 0, 0), (1, 1, 0), (2, 0, 0)], ids=str)
def test_divergent_derivatives_of_the_gibbs_function_are_nan_in_pure_water(orders):
    np.testing.assert_array_equal(np.isnan(xteos.gibbs(*orders, [0, 1e-9], 10, 100)), [True, False])


@pytest.mark.parametrize("orders", [(-1, 0, 0), (0, 3, 0), (1, 1, 1), (0.5, 0, 0), (0, 3), (2, 1), (0, -1)], ids=str)
def test_unsupported_orders_are_refused(orders):
    function, state = (xteos.gibbs, (35, 0, 0)) if len(orders) == 3 else (xteos.gibbs_ice, (0, 0))
    with pytest.raises(xteos.InputError, match="order"):
        function(*orders, *state)


def test_the_purest_water_has_zero_salinity(backend):
    assert_close(xteos.SP_from_C([0, 1e-4, 1e-3], 10, 0), [0, 0, 0], atol=1e-18)


def test_no_scale_gives_a_negative_salinity():
    assert xteos.SP_salinometer(1e-5, 10) == 0
    assert xteos.SP_from_SK(0) == 0
    assert xteos.O2sol(0, 10, 0, 20, 58) == pytest.approx(gsw.O2sol(0, 10, 0, 200, 30), rel=1e-13)


@pytest.mark.parametrize("turns", [-2, -1, 0, 1])
def test_the_baltic_is_found_at_any_turn_of_longitude(turns):
    lon, lat = np.meshgrid(np.arange(5.25, 47, 0.5), np.arange(48.0, 71))
    assert_close(xteos.SA_from_SP_Baltic(7, lon + 360 * turns, lat), gsw.SA_from_SP_Baltic(7, lon, lat), atol=1e-14)


@sweep_backends
def test_potential_temperature_conserves_entropy_everywhere(anything, backend):
    SA, t, p = anything
    pt = xteos.pt0_from_t(SA, t, p)
    # In hot brine at great pressure the Gibbs function is far outside its range, and its heat capacity turns negative.
    stable = gsw.cp_t_exact(SA, t, p) > 0
    assert_close(gsw.entropy_from_pt(SA, pt)[stable], gsw.entropy_from_t(SA, t, p)[stable], atol=1e-10)


@sweep_backends
def test_conservative_temperature_and_entropy_invert_everywhere(anything, backend):
    SA, t, _ = anything
    assert_close(gsw.CT_from_pt(SA, xteos.pt_from_CT(SA, t)), t, atol=1e-12)
    assert_close(xteos.pt_from_entropy(SA, gsw.entropy_from_pt(SA, t)), t, atol=1e-12)


@sweep_backends
def test_in_situ_temperature_is_a_root_or_nan(anything, backend):
    SA, CT, p = anything
    t = xteos.t_from_CT(SA, CT, p)
    found = ~np.isnan(t)
    assert found[(SA < 90) | (CT < 45) | (p < 500)].all()
    entropy = gsw.entropy_from_pt(SA, xteos.pt_from_CT(SA, CT))  # gsw's own pt_from_CT stops short in hot water
    assert_close(gsw.entropy_from_t(SA, t, p)[found], entropy[found], atol=1e-8)
    assert (gsw.cp_t_exact(SA, t, p)[found] > 0).all()


@sweep_backends
def test_freezing_balances_the_chemical_potentials_everywhere(anything, backend):
    SA, _, p = anything
    t = xteos.t_freezing(SA, p, np.zeros_like(p))
    assert_close(1e3 * gsw.chem_potential_water_t_exact(SA, t, p), gsw.chem_potential_water_ice(t, p), atol=2e-9)


@sweep_backends
@pytest.mark.parametrize("scale", [1, 2e-2, 1e-4, 0])
def test_conductivity_inverts_everywhere(scale, anything, backend):
    SP, t, p = anything
    assert_close(xteos.SP_from_C(xteos.C_from_SP(scale * SP, t, p), t, p), scale * SP, atol=1e-15, rtol=1e-13)


@pytest.mark.parametrize("name", ["CT_freezing", "t_freezing"])
def test_the_fitted_freezing_point_is_within_a_millikelvin(name):
    drawn = water.funnel()
    assert_close(*(getattr(xteos, name + fit)(drawn.SA, drawn.p, 1) for fit in ("_poly", "")), atol=1e-3)


def test_the_two_branches_of_practical_salinity_meet():
    t = np.linspace(-15, 100, 24)
    C = gsw.C_from_SP(2, t, 0)
    assert_close(xteos.SP_from_C(C * (1 - 1e-12), t, 0), xteos.SP_from_C(C * (1 + 1e-12), t, 0), atol=1e-11)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("pt_from_pot_enthalpy_ice", (0,)),
        ("pt_from_entropy", (35, 1e4)),
        ("t_freezing", (35, 0, 100)),
        ("melting_ice_into_seawater", (35, 0, 0, 5, -5)),
    ],
)
def test_an_impossible_argument_gives_nan_and_a_warning(name, arguments):
    with pytest.warns(xteos.InputWarning):
        assert np.isnan(getattr(xteos, name)(*arguments)).all()
