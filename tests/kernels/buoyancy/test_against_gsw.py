"""Agreement with gsw on random water, fresh water included."""

import inspect

import gsw
import numpy as np
import pytest
import water
from calling import BACKENDS, run
from official import assert_close

import xteos

# Function: the largest difference, as a share of each output's largest value. Rounding is below 1e-12; gsw's 75-term
# enthalpy has coefficients of its own, rounded to eleven digits.
TOLERANCES = {
    **dict.fromkeys(["specvol", "rho", "sound_speed", "kappa", "specvol_SSO_0", "grav", "f"], 1e-14),
    **dict.fromkeys(["alpha", "beta", "alpha_on_beta", "rho_alpha_beta", "specvol_alpha_beta"], 1e-12),
    **dict.fromkeys(["specvol_anom_standard", "cabbeling", "thermobaric", *(f"sigma{n}" for n in range(5))], 1e-12),
    **{f"{of}_{order}_derivatives": 1e-12 for of in ("rho", "specvol") for order in ("first", "second")},
    **{f"{of}_{order}_derivatives_wrt_enthalpy": 1e-12 for of in ("rho", "specvol") for order in ("first", "second")},
    **dict.fromkeys(["enthalpy", "dynamic_enthalpy", "enthalpy_diff", "internal_energy", "enthalpy_SSO_0"], 2e-12),
    **dict.fromkeys(["enthalpy_first_derivatives", "enthalpy_second_derivatives"], 2e-11),
    **dict.fromkeys(["enthalpy_CT_exact", "enthalpy_first_derivatives_CT_exact"], 1e-12),
    **dict.fromkeys(["z_from_p", "p_from_z", "CT_from_enthalpy", "CT_from_enthalpy_exact", "SA_from_rho"], 2e-12),
    "enthalpy_second_derivatives_CT_exact": 1e-9,  # two terms in 1/SA nearly cancel
    "infunnel": 0.0,
}
WRONG_IN_SA_SA = {
    "enthalpy_second_derivatives",
    "rho_second_derivatives_wrt_enthalpy",
    "specvol_second_derivatives_wrt_enthalpy",
}


@pytest.fixture(scope="module")
def arguments():
    samples = water.ocean(), water.fresh(), water.funnel()
    SA, CT, p, lat = (np.concatenate([getattr(one, name) for one in samples]) for name in ("SA", "CT", "p", "lat"))
    return {
        **{"SA": SA, "CT": CT, "p": p, "lat": lat, "p_shallow": p / 3, "p_deep": p, "z": -p},
        **{"rho": gsw.rho(SA, CT, p), "h": gsw.enthalpy(SA, CT, p)},
        **{"geo_strf_dyn_height": -p / 200, "sea_surface_geopotential": lat / 20},
    }


@pytest.mark.parametrize("backend", BACKENDS, indirect=True)
@pytest.mark.parametrize("name", TOLERANCES)
def test_random_water(name, arguments, backend):
    given = [
        arguments[argument] for argument in inspect.signature(getattr(xteos, name)).parameters if argument in arguments
    ]
    expected = np.atleast_2d(getattr(gsw, name)(*given))
    pairs = list(zip(run(name, *given), expected, strict=True))
    for ours, theirs in pairs[name in WRONG_IN_SA_SA :]:
        assert_close(ours, theirs, atol=TOLERANCES[name] * abs(theirs).max())


def test_CT_from_rho_away_from_the_density_maximum(backend):
    sample = water.ocean()
    rho = gsw.rho(sample.SA, sample.CT + 4, sample.p)
    assert_close(
        xteos.CT_from_rho(rho, sample.SA, sample.p)[0], gsw.CT_from_rho(rho, sample.SA, sample.p)[0], atol=1e-10
    )


def test_CT_maxdensity_in_fresh_water(backend):
    sample = water.fresh()
    assert_close(xteos.CT_maxdensity(sample.SA, sample.p), gsw.CT_maxdensity(sample.SA, sample.p), atol=1e-9)


@pytest.mark.parametrize("name", ["rho", "specvol", "sound_speed", "kappa", "enthalpy"])
def test_exact_is_the_gibbs_function(name, arguments):
    SA, CT, p = (arguments[argument] for argument in ("SA", "CT", "p"))
    expected = getattr(gsw, f"{name}_t_exact")(SA, gsw.t_from_CT(SA, CT, p), p)
    assert_close(run(name, SA, CT, p, eos="exact")[0], expected, atol=1e-13 * abs(expected).max())


def test_funnel_inside_and_out(backend):
    rng = np.random.default_rng(0)
    SA, CT, p = rng.uniform((0, -4, -10), (45, 45, 8500), (20_000, 3)).T
    CT[:2000] = gsw.CT_freezing(SA, np.minimum(p, 500), 0)[:2000] + rng.choice([-1e-8, 1e-8], 2000)
    assert_close(xteos.infunnel(SA, CT, p), gsw.infunnel(SA, CT, p))


def test_funnel_includes_its_edges(backend):
    SA, CT, p = np.array([(42, 10, 8000), (30, 10, 6500), (0, 30, 500), (5, 20, 1500), (35, 20, 3500)], float).T
    assert_close(xteos.infunnel(SA, CT, p), np.ones(5))
