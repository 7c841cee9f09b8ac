"""The published check values, at their published tolerances.

`check_values_48_term.csv` holds those of the 48-term release (GSW 3.0.3, SCOR/IAPSO Working Group 127). Its first row
is the tolerances, with that of `CT_maxdensity` widened to 1e-9 because the value is 1.6e-10 from the true root.
"""

import csv
from pathlib import Path

import gsw
import numpy as np
import pytest
from calling import BACKENDS, run
from official import assert_close, assert_official, cast, check_values

STATE = "SA CT p"
# Function: its inputs, and the official names of its outputs.
OVER_AN_EQUATION_OF_STATE = {
    **{name: (STATE, name) for name in ("specvol", "rho", "alpha", "beta", "alpha_on_beta", "specvol_anom_standard")},
    **{name: (STATE, name) for name in ("kappa", "sound_speed", "cabbeling", "thermobaric")},
    **{name: (STATE, name) for name in ("enthalpy", "dynamic_enthalpy", "internal_energy")},
    **{f"sigma{n}": ("SA CT", f"sigma{n}") for n in range(5)},
    "rho_alpha_beta": (STATE, "rho_rab alpha_rab beta_rab"),
    "specvol_alpha_beta": (STATE, "v_vab alpha_vab beta_vab"),
    "enthalpy_diff": ("SA CT p_shallow p_deep", "enthalpy_diff"),
    "enthalpy_first_derivatives": (STATE, "h_SA h_CT"),
    "enthalpy_second_derivatives": (STATE, "h_SA_SA h_SA_CT h_CT_CT"),
    "rho_first_derivatives": (STATE, "rho_SA rho_CT rho_P"),
    "rho_second_derivatives": (STATE, "rho_SA_SA rho_SA_CT rho_CT_CT rho_SA_P rho_CT_P"),
    "rho_first_derivatives_wrt_enthalpy": (STATE, "rho_SA_wrt_h rho_h"),
    "rho_second_derivatives_wrt_enthalpy": (STATE, "rho_SA_SA_wrt_h rho_SA_h rho_h_h"),
    "specvol_first_derivatives": (STATE, "v_SA v_CT v_P"),
    "specvol_second_derivatives": (STATE, "v_SA_SA v_SA_CT v_CT_CT v_SA_P v_CT_P"),
    "specvol_first_derivatives_wrt_enthalpy": (STATE, "v_SA_wrt_h v_h"),
    "specvol_second_derivatives_wrt_enthalpy": (STATE, "v_SA_SA_wrt_h v_SA_h v_h_h"),
    "SA_from_rho": ("rho CT p", "SA_from_rho"),
    "CT_from_rho": ("rho SA p", "CT_from_rho"),
    "CT_from_enthalpy": ("SA enthalpy p", "CT_from_enthalpy"),
    "CT_maxdensity": ("SA p", "CT_maxdensity"),
}
WITHOUT_A_CHOICE = {
    "rho_CT_exact": (STATE, "rho_CT_exact"),
    "specvol_CT_exact": (STATE, "specvol_CT_exact"),
    "enthalpy_CT_exact": (STATE, "enthalpy_CT_exact"),
    "enthalpy_first_derivatives_CT_exact": (STATE, "h_SA_CT_exact h_CT_CT_exact"),
    "enthalpy_second_derivatives_CT_exact": (STATE, "h_SA_SA_CT_exact h_SA_CT_CT_exact h_CT_CT_CT_exact"),
    "CT_from_enthalpy_exact": ("SA enthalpy_CT_exact p", "CT_from_enthalpy_exact"),
    "z_from_p": ("p lat", "z_from_p"),
    "p_from_z": ("z_from_p lat", "p_from_z"),
    "grav": ("lat p", "grav"),
    "f": ("lat", "f"),
}
# These share gsw's wrong h_SA_SA; test_derivatives.py checks them numerically.
WRONG = {"h_SA_SA", "rho_SA_SA_wrt_h", "v_SA_SA_wrt_h"}
# These are NaN for the casts' own water below 3300 dbar; test_inverses.py checks such water by round trips.
INCOMPLETE = {"CT_from_rho_exact", "CT_maxdensity_exact"}
# The official CT_maxdensity stops 1.6e-10 from the root, and enthalpy_diff is 5.3e-11 from the exact integral.
WIDER = {"CT_maxdensity": 1e-9, "enthalpy_diff": 2e-10}


@pytest.fixture(autouse=True)
def without_gsw(monkeypatch):
    for name, member in vars(gsw).copy().items():
        if callable(member):
            monkeypatch.setattr(gsw, name, None)


def exact_name(name):
    """What the official file calls a value when it comes from the Gibbs function."""
    return f"{name}_exact" if name.startswith("CT_") else f"{name}_CT_exact"


def official_input(name, eos="75-term"):
    values = check_values()
    if name.startswith("p_"):
        return values[name.replace("p_", "p_chck_cast_")]
    if name in values:
        return values[exact_name(name) if eos == "exact" else name]
    return cast(name)[0]


@pytest.mark.parametrize("backend", BACKENDS, indirect=True)
@pytest.mark.parametrize("eos", ["75-term", "exact"])
@pytest.mark.parametrize("function", OVER_AN_EQUATION_OF_STATE)
def test_over_an_equation_of_state(function, eos, backend):
    inputs, names = OVER_AN_EQUATION_OF_STATE[function]
    outputs = run(function, *(official_input(name, eos) for name in inputs.split()), eos=eos)
    for position, name in enumerate(names.split()):
        official = exact_name(name) if eos == "exact" else name
        output = outputs[position]
        if official in INCOMPLETE:
            assert not np.isnan(output[~np.isnan(official_input("SA"))]).any()
            output = np.where(np.isnan(check_values()[official]), np.nan, output)
        if official not in WRONG:
            assert_official(output, official, WIDER.get(official))


@pytest.mark.parametrize("backend", BACKENDS, indirect=True)
@pytest.mark.parametrize("function", WITHOUT_A_CHOICE)
def test_without_a_choice(function, backend):
    inputs, names = WITHOUT_A_CHOICE[function]
    outputs = run(function, *map(official_input, inputs.split()))
    for output, name in zip(outputs, names.split(), strict=True):
        assert_official(output, name)


@pytest.fixture(scope="module")
def columns_48():
    with (Path(__file__).parent / "check_values_48_term.csv").open() as file:
        tolerances, *rows = csv.DictReader(file)
    return {name: (np.array([float(row[name]) for row in rows]), tolerances[name]) for name in tolerances}


@pytest.mark.parametrize("backend", BACKENDS, indirect=True)
@pytest.mark.parametrize(
    "function",
    [
        *("rho", "specvol", "alpha", "beta", "alpha_on_beta", "sound_speed", "sigma0", "sigma2", "CT_maxdensity"),
        *("enthalpy", "dynamic_enthalpy", "internal_energy", "rho_first_derivatives"),
    ],
)
def test_48_term(function, columns_48, backend):
    inputs, names = OVER_AN_EQUATION_OF_STATE[function]
    outputs = run(function, *(columns_48[name][0] for name in inputs.split()), eos="48-term")
    for output, name in zip(outputs, names.split(), strict=True):
        expected, tolerance = columns_48[name]
        assert_close(output, expected, atol=float(tolerance))
