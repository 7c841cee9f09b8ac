"""The inverses find every root, and nothing else."""

import gsw
import numpy as np
import pytest
import water
from calling import BACKENDS, EQUATIONS_OF_STATE
from official import assert_close

import xteos

SIZE = 20_000
DENSITY_ROUNDING = 1.6e-12  # kg/m³, as the TEOS-10 note on CT_from_rho promises

every_form = pytest.mark.parametrize("eos", EQUATIONS_OF_STATE)
both_backends = pytest.mark.parametrize("backend", BACKENDS, indirect=True)


def in_the_funnel(_eos):
    sample = water.funnel(SIZE)
    return sample.SA, sample.CT, sample.p


def near_the_density_maximum(eos):
    rng = np.random.default_rng(1)
    SA, p = np.maximum(rng.uniform(-1, 25, SIZE), 0), 1500 * rng.random(SIZE) ** 3
    CT = xteos.CT_maxdensity(SA, p, eos=eos) + rng.choice([-1, 1], SIZE) * 10 ** rng.uniform(-9, 1, SIZE)
    is_liquid = gsw.CT_freezing(SA, p, 1) <= CT
    return SA[is_liquid], CT[is_liquid], p[is_liquid]


def at_the_limits(_eos):
    SA, p = np.random.default_rng(2).uniform((0, 0), (42, 500), (2000, 2)).T
    return SA, np.where(np.arange(2000) % 2, xteos.CT_freezing(SA, p, 1), 40), p


def anywhere():
    return np.random.default_rng(3).uniform((0, -15, -15), (120, 100, 12_500), (SIZE, 3)).T


every_water = pytest.mark.parametrize("sample", [in_the_funnel, near_the_density_maximum, at_the_limits])


@both_backends
@every_form
@every_water
def test_SA_from_rho_returns_SA(sample, eos, backend):
    SA, CT, p = sample(eos)
    assert_close(xteos.SA_from_rho(xteos.rho(SA, CT, p, eos=eos), CT, p, eos=eos), SA, atol=1e-11)


@both_backends
@every_form
@every_water
def test_CT_from_rho_loses_no_root(sample, eos, backend):
    SA, CT, p = sample(eos)
    rho = xteos.rho(SA, CT, p, eos=eos)
    first, second = xteos.CT_from_rho(rho, SA, p, eos=eos)
    # At the maximum, rounding in density is worth 2e-5 K.
    reach = np.minimum(2 * DENSITY_ROUNDING / abs(rho * xteos.alpha(SA, CT, p, eos=eos)), 3e-5)
    assert (np.fmin(abs(first - CT), abs(second - CT)) <= reach).all()
    assert_close(xteos.rho(SA, first, p, eos=eos), rho, atol=DENSITY_ROUNDING)
    two = ~np.isnan(second)
    assert_close(xteos.rho(SA, second, p, eos=eos), np.where(two, rho, np.nan), atol=DENSITY_ROUNDING)
    assert (second < first)[two].all()

    freezing = gsw.CT_freezing(SA, p, 1)
    assert (np.fmin(first, second) > freezing - 1e-10).all()
    lighter_at_freezing = rho - xteos.rho(SA, freezing, p, eos=eos) > 1e-10
    densest = np.maximum(xteos.CT_maxdensity(SA, p, eos=eos), freezing)
    below_maximum = xteos.rho(SA, densest, p, eos=eos) - rho > 1e-10
    assert two[lighter_at_freezing & below_maximum].all()


def test_both_roots_where_gsw_finds_none(backend):
    assert_close(xteos.CT_from_rho(1003.9328719264942, 5, 0), (5.143965, 1.0), atol=5e-7)


@every_form
def test_CT_from_rho_is_nan_beyond_its_limits(eos):
    SA, p = np.array([0, 5, 35, 35, 35, 35]), np.array([0, 100, 0, 4000, 0, 4000])
    CT = np.concatenate([xteos.CT_maxdensity(SA, p, eos=eos)[:2], gsw.CT_freezing(SA, p, 1)[2:4], [40, 40]])
    rho, outwards = xteos.rho(SA, CT, p, eos=eos), np.array([1, 1, 1, 1, -1, -1])
    assert not np.isnan(xteos.CT_from_rho(rho - 1e-9 * outwards, SA, p, eos=eos)[0]).any()
    for beyond in (1e-9, 1e-3, 10):
        assert np.isnan(xteos.CT_from_rho(rho + beyond * outwards, SA, p, eos=eos)).all()


@every_form
def test_SA_from_rho_spans_0_to_50(eos):
    rho = xteos.rho([0, 50], 10, 1000, eos=eos)
    SA = xteos.SA_from_rho(rho, 10, 1000, eos=eos)
    assert_close(SA, [0, 50], atol=1e-11)
    assert SA[0] >= 0
    assert np.isnan(xteos.SA_from_rho(rho + np.array([-1e-9, 1e-9]), 10, 1000, eos=eos)).all()


def test_an_anomaly_given_for_density_is_reported():
    with pytest.warns(xteos.InputWarning, match="lacks 1000"):
        assert np.isnan(xteos.SA_from_rho(27.0, 10, 0))


@both_backends
@every_form
@every_water
def test_CT_from_enthalpy_returns_CT(sample, eos, backend):
    SA, CT, p = sample(eos)
    assert_close(xteos.CT_from_enthalpy(SA, xteos.enthalpy(SA, CT, p, eos=eos), p, eos=eos), CT, atol=1e-11)


@every_form
def test_CT_from_enthalpy_has_the_range_of_gsw(eos):
    CT = np.array([*(gsw.CT_freezing(35, 1000, 0) - [5, 1.001, 0.999]), 39.999, 40.001, 90])
    expected = gsw.CT_from_enthalpy(35, gsw.enthalpy(35, CT, 1000), 1000)
    assert_close(xteos.CT_from_enthalpy(35, xteos.enthalpy(35, CT, 1000, eos=eos), 1000, eos=eos), expected, atol=1e-10)


@both_backends
@every_form
def test_alpha_vanishes_at_CT_maxdensity(eos, backend):
    SA, p = np.random.default_rng(4).uniform((0, 0), (42, 3500), (2000, 2)).T
    assert_close(xteos.alpha(SA, xteos.CT_maxdensity(SA, p, eos=eos), p, eos=eos), np.zeros(2000), atol=1e-17)


@both_backends
@every_form
def test_no_unconverged_number_far_outside_the_funnel(eos, backend):
    SA, CT, p = anywhere()
    rng = np.random.default_rng(5)
    rho, h = rng.uniform(950, 1150, SIZE), rng.uniform(-1e5, 6e5, SIZE)

    def assert_solves(solution, forward, target, atol):
        # Freezing brine under pressure is colder than any input may be.
        solution = np.where(solution >= -15, solution, np.nan)
        assert np.count_nonzero(~np.isnan(solution)) > SIZE / 50
        assert_close(forward(solution), np.where(np.isnan(solution), np.nan, target), atol=atol)

    assert_solves(xteos.SA_from_rho(rho, CT, p, eos=eos), lambda SA: xteos.rho(SA, CT, p, eos=eos), rho, 1e-8)
    assert_solves(xteos.CT_from_rho(rho, SA, p, eos=eos)[0], lambda CT: xteos.rho(SA, CT, p, eos=eos), rho, 1e-8)
    assert_solves(xteos.CT_from_enthalpy(SA, h, p, eos=eos), lambda CT: xteos.enthalpy(SA, CT, p, eos=eos), h, 1e-5)
    assert_solves(xteos.CT_maxdensity(SA, p, eos=eos), lambda CT: xteos.alpha(SA, CT, p, eos=eos), 0.0, 1e-12)
