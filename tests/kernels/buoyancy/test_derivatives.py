"""Every derivative against a numerical one, in every equation of state."""

import numpy as np
import pytest
import water
from calling import BACKENDS, EQUATIONS_OF_STATE, run
from official import assert_close

import xteos

STEPS = {"SA": 0.02, "CT": 0.05, "P": 5e4, "h": 200.0}
_SAMPLE = water.funnel(300)
# Room for the stencil below 40 °C, and in fresh water for √SA to be smooth across it.
POINT = {"SA": _SAMPLE.SA + 1.5, "CT": 0.98 * _SAMPLE.CT, "P": 1e4 * _SAMPLE.p}
FIRST, SECOND = ["SA", "CT", "P"], [("SA", "SA"), ("SA", "CT"), ("CT", "CT"), ("SA", "P"), ("CT", "P")]

every_form = pytest.mark.parametrize("eos", EQUATIONS_OF_STATE)
both_backends = pytest.mark.parametrize("backend", BACKENDS, indirect=True)


def of_state(name, eos):
    """A function of (SA, CT, p), as one of SA, pressure in Pa, and either CT or enthalpy."""

    def evaluate(SA, P, CT=None, h=None):
        CT = xteos.CT_from_enthalpy(SA, h, P / 1e4, eos=eos) if CT is None else CT
        return np.array(run(name, SA, CT, P / 1e4, eos=eos))

    return evaluate


def numerical(function, variable, point=POINT):
    """The five-point centred difference."""
    step = STEPS[variable]
    at = {n: function(**point | {variable: point[variable] + n * step}) for n in (-2, -1, 1, 2)}
    return (8 * (at[1] - at[-1]) - (at[2] - at[-2])) / (12 * step)


def assert_agree(analytic, numeric):
    assert_close(analytic, numeric, atol=2e-8 * abs(numeric).max())


@both_backends
@every_form
@pytest.mark.parametrize(("name", "variables"), [("rho", FIRST), ("specvol", FIRST), ("enthalpy", FIRST[:2])])
def test_first(name, variables, eos, backend):
    for analytic, variable in zip(of_state(f"{name}_first_derivatives", eos)(**POINT), variables, strict=True):
        assert_agree(analytic, numerical(of_state(name, eos), variable)[0])


@both_backends
@every_form
@pytest.mark.parametrize(("name", "pairs"), [("rho", SECOND), ("specvol", SECOND), ("enthalpy", SECOND[:3])])
def test_second(name, pairs, eos, backend):
    first = of_state(f"{name}_first_derivatives", eos)
    for analytic, (a, b) in zip(of_state(f"{name}_second_derivatives", eos)(**POINT), pairs, strict=True):
        assert_agree(analytic, numerical(first, b)[FIRST.index(a)])


@both_backends
@every_form
@pytest.mark.parametrize("name", ["rho", "specvol"])
def test_with_respect_to_enthalpy(name, eos, backend):
    point = {"SA": POINT["SA"], "h": of_state("enthalpy", eos)(**POINT)[0], "P": POINT["P"]}
    first, second = (of_state(f"{name}_{order}_derivatives_wrt_enthalpy", eos) for order in ("first", "second"))
    for analytic, variable in zip(first(**POINT), ("SA", "h"), strict=True):
        assert_agree(analytic, numerical(of_state(name, eos), variable, point)[0])
    numeric = numerical(first, "SA", point)[0], *numerical(first, "h", point)
    for analytic, expected in zip(second(**POINT), numeric, strict=True):
        assert_agree(analytic, expected)


@both_backends
@every_form
def test_coefficients_follow_their_definitions(eos, backend):
    def value(name):
        return of_state(name, eos)(**POINT)[0]

    def slope(name, variable):
        return numerical(of_state(name, eos), variable)[0]

    rho, ratio = value("rho"), value("alpha_on_beta")
    assert_agree(value("alpha"), -slope("rho", "CT") / rho)
    assert_agree(value("beta"), slope("rho", "SA") / rho)
    assert_agree(ratio, -slope("rho", "CT") / slope("rho", "SA"))
    assert_agree(value("kappa"), slope("rho", "P") / rho)
    assert_agree(value("sound_speed"), slope("rho", "P") ** -0.5)
    assert_agree(value("specvol"), slope("enthalpy", "P"))
    assert_agree(slope("internal_energy", "P"), -(101325 + POINT["P"]) * slope("specvol", "P"))
    assert_agree(value("thermobaric"), value("beta") * slope("alpha_on_beta", "P"))
    cabbeling = slope("alpha", "CT") + 2 * ratio * slope("alpha", "SA") - ratio**2 * slope("beta", "SA")
    assert_agree(value("cabbeling"), cabbeling)


@both_backends
@every_form
def test_enthalpy_is_the_integral_of_volume(eos, backend):
    SA, CT, p = _SAMPLE.SA, _SAMPLE.CT, _SAMPLE.p
    nodes, weights = np.polynomial.legendre.leggauss(16)

    def integral(top):
        levels = top + np.outer((nodes + 1) / 2, p - top)
        return 1e4 * (p - top) / 2 * (weights @ xteos.specvol(SA, CT, levels, eos=eos))

    assert_close(xteos.dynamic_enthalpy(SA, CT, p, eos=eos), integral(0), atol=1e-9)
    assert_close(xteos.enthalpy_diff(SA, CT, p / 2, p, eos=eos), integral(p / 2), atol=1e-9)


def test_48_term_enthalpy_is_nan_where_its_closed_form_cancels():
    SA, CT = np.meshgrid(np.linspace(0, 42, 43), np.linspace(-15, -10, 101))
    nodes, weights = np.polynomial.legendre.leggauss(12)
    integral = 2e7 * (xteos.specvol(SA[..., None], CT[..., None], 2000 * (nodes + 1), eos="48-term") @ weights)
    closed = xteos.dynamic_enthalpy(SA, CT, 4000, eos="48-term")
    assert not np.isnan(closed[CT > -14.5]).any()
    assert_close(closed, np.where(np.isnan(closed), np.nan, integral), atol=1e-5)


def test_values_that_gsw_has_wrong():
    assert xteos.enthalpy_second_derivatives(35, 10, 1000)[0] == pytest.approx(0.00958135, abs=5e-9)
    assert xteos.enthalpy_second_derivatives(35, 1.5, 6000)[0] == pytest.approx(0.05498438, abs=5e-9)
    assert xteos.specvol_second_derivatives_wrt_enthalpy(35, 1.5, 6000)[0] == pytest.approx(7.3767e-10, abs=5e-15)


@every_form
@pytest.mark.parametrize(
    "name",
    [
        *(f"{of}_{order}_derivatives" for of in ("rho", "specvol", "enthalpy") for order in ("first", "second")),
        *(f"{of}_{order}_derivatives_wrt_enthalpy" for of in ("rho", "specvol") for order in ("first", "second")),
        *("beta", "alpha_on_beta", "thermobaric", "cabbeling"),
    ],
)
def test_pure_water_gives_the_limit_or_nan(name, eos):
    at_zero, nearby = (np.array(run(name, SA, 10, 1000, eos=eos)) for SA in (0, 1e-16))
    if eos != "75-term" and ("second" in name or name == "cabbeling"):
        assert np.isnan(at_zero[0])
        assert abs(nearby[0]) > 100 * abs(run(name, 1e-6, 10, 1000, eos=eos)[0])
        at_zero, nearby = at_zero[1:], nearby[1:]
    np.testing.assert_allclose(at_zero, nearby, rtol=1e-7, equal_nan=False)
