"""Every derivative against a centred difference, which also proves that it is per pascal and per g/kg."""

import numpy as np
import pytest
import water
from kernels.thermodynamics.cases import call, sweep_backends
from official import assert_close

import xteos

# Function -> for each output, the function that it is a derivative of (with the output's position) and the variable.
DERIVATIVES = {
    "CT_first_derivatives": ["CT_from_pt 0 SA", "CT_from_pt 0 pt"],
    "CT_second_derivatives": ["CT_first_derivatives 0 SA", "CT_first_derivatives 0 pt", "CT_first_derivatives 1 pt"],
    "CT_first_derivatives_wrt_t_exact": ["CT_from_t 0 SA", "CT_from_t 0 t", "CT_from_t 0 p"],
    "pt_first_derivatives": ["pt_from_CT 0 SA", "pt_from_CT 0 CT"],
    "pt_second_derivatives": ["pt_first_derivatives 0 SA", "pt_first_derivatives 0 CT", "pt_first_derivatives 1 CT"],
    "entropy_first_derivatives": ["entropy_from_CT 0 SA", "entropy_from_CT 0 CT"],
    "entropy_second_derivatives": [f"entropy_first_derivatives {by}" for by in ("0 SA", "0 CT", "1 CT")],
    "adiabatic_lapse_rate_from_CT": ["t_from_CT 0 p"],
    "cp_t_exact": ["enthalpy_t_exact 0 t"],
    "t_deriv_chem_potential_water_t_exact": ["chem_potential_water_t_exact 0 t"],
} | {
    f"{name}_first_derivatives{fit}": [f"{name}{fit} 0 SA", f"{name}{fit} 0 p"]
    for name in ("CT_freezing", "t_freezing", "pot_enthalpy_ice_freezing")
    for fit in ("", "_poly")
}
# gsw's is the derivative of another fit than t_freezing_poly, and the official values agree with gsw.
APPROXIMATE = {"t_freezing_first_derivatives_poly": 7e-3}


@pytest.fixture(scope="module", params=["funnel", "fresh"])
def values(request):
    drawn = getattr(water, request.param)(200)
    # Air-free, because gsw's derivatives of the freezing point treat dissolved air approximately.
    return {"SA": drawn.SA, "CT": drawn.CT, "t": drawn.t, "pt": drawn.pt, "p": drawn.p, "saturation_fraction": 0}


def difference(function, values, variable):
    """A fourth-order centred difference."""
    step = {"SA": np.minimum(values.get("SA", 0) / 100, 0.05), "p": 5.0}.get(variable, 0.05)

    def across(width):
        above, below = (function(values | {variable: values[variable] + sign * width}) for sign in (1, -1))
        return (above - below) / (2 * width)

    return (4 * across(step) - across(2 * step)) / (3e4 if variable == "p" else 3)


def assert_derivative(derivative, numerical, rtol=1e-6):
    assert_close(derivative, numerical, rtol=rtol, atol=1e-6 * np.median(abs(numerical)))


@sweep_backends
@pytest.mark.parametrize("name", DERIVATIVES)
def test_derivative(name, values, backend):
    for derivative, description in zip(call(xteos, name, values), DERIVATIVES[name], strict=True):
        of, position, variable = description.split()
        numerical = difference(lambda at, of=of: call(xteos, of, at), values, variable)[int(position)]
        assert_derivative(derivative, numerical, APPROXIMATE.get(name, 1e-6))


@pytest.mark.parametrize(("name", "variables"), [("gibbs", ("SA", "t", "p")), ("gibbs_ice", ("t", "p"))])
def test_each_order_of_a_gibbs_function_is_the_derivative_of_the_one_below(name, variables, values):
    for orders in np.ndindex(*[2] * len(variables)):
        for axis, variable in enumerate(variables if sum(orders) < 2 else ()):
            raised = [order + (k == axis) for k, order in enumerate(orders)]
            numerical = difference(lambda at, orders=orders: call(xteos, name, at, *orders), values, variable)
            assert_derivative(call(xteos, name, values, *raised), numerical)


def test_coefficients_are_relative_derivatives_of_density(values):
    def log_density(at):
        return np.log(call(xteos, "rho_t_exact", at))

    def log_density_on_adiabat(at):
        return np.log(call(xteos, "pot_rho_t_exact", values | {"p_ref": at["p"]}))

    assert_derivative(call(xteos, "alpha_wrt_t_exact", values), -difference(log_density, values, "t"))
    assert_derivative(call(xteos, "beta_const_t_exact", values), difference(log_density, values, "SA"))
    kappa = difference(log_density_on_adiabat, values, "p")
    assert_derivative(call(xteos, "kappa_t_exact", values), kappa)
    assert_derivative(call(xteos, "sound_speed_t_exact", values), (kappa * np.exp(log_density(values))) ** -0.5)


def test_the_chemical_potential_of_water_falls_by_the_dilution_coefficient(values):
    per_gram = difference(lambda at: call(xteos, "chem_potential_water_t_exact", at), values, "SA")
    assert_derivative(call(xteos, "dilution_coefficient_t_exact", values), -1e3 * per_gram)
