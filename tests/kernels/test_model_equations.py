"""The models' equations against the models' own code, published check values and numerical derivatives."""

import pickle

import numpy as np
import pytest
from official import assert_close
from peer_tables import table

import xteos
from xteos.conventions.model_presets import PRESETS
from xteos.kernels.algebra.polynomial import read_table
from xteos.kernels.equations_of_state.choices import EOS80_OF_THETA, EQUATIONS_OF_STATE, MODEL_FORMS
from xteos.kernels.equations_of_state.model_forms import eos80_lapse_rate, table_part

ROWS = table("model_equations")
NAMES = {"roquet_rho": "55-term", "roquet_rho_anomaly": "55-term", "roquet_specvol": "55-term-specvol"}


def equation_for(key):
    if key.startswith("linear_"):
        return xteos.equation("linear", **PRESETS[key[7:].lower()].linear)
    return xteos.equation(NAMES.get(key, key.replace("_", "-")))


def left_out(key, p):
    """NEMO's own density lacks the mean compression."""
    rows = (row for row in read_table("roquet_rho") if row["part"] == "profile")
    return sum(float(row["v"]) * (p / 1e4) ** int(row["k"]) for row in rows) * (
        key in ("roquet_rho_anomaly", "nemo_eos80")
    )


@pytest.mark.parametrize("key", sorted({*ROWS.equation} - {"croco_split"}))
def test_the_models_own_values(key, backend):
    rows = ROWS[ROWS.equation == key]
    water, equation = (rows.S.values, rows["T"].values, rows.p.values), equation_for(key)
    assert_close(equation.rho(*water) - left_out(key, rows.p.values), rows.rho, atol=1e-11)
    for found, expected in zip(equation.rho_first_derivatives(*water), (rows.drho_dS, rows.drho_dT), strict=False):
        given = expected.notna().values
        if given.any():
            assert_close(found[given], expected[given], atol=1e-8 if rows.peer.iloc[0].startswith("NEMO") else 1e-12)


def test_crocos_split_form_follows_from_its_table():
    rows = ROWS[ROWS.equation == "croco_split"]
    surface, K = (table_part("jmd95_roms", part) for part in ("surface", "K"))
    water, d = (np.sqrt(rows.S), rows["T"], 0), rows.p
    split = surface(*water) * (1 + 0.1 * d * (1 - 1.72e-5 * d) * (1 / K(*water) - 1 / K(34.5**0.5, 3.8, 0)))
    assert_close(split, rows.rho, atol=1e-11)


def test_published_check_values(backend):
    for key, quantity, S, T, p, value, source in table("model_check_values").itertuples(index=False):
        equation, t = equation_for(key), T / 1.00024 if key == "eos80" else T
        if quantity in ("lapse_rate", "theta"):
            found = eos80_lapse_rate(S, T, p) if quantity == "lapse_rate" else equation.pt(S, t, p, 0) * 1.00024
        elif quantity.startswith("drho"):
            found = equation.rho_first_derivatives(S, t, p)[quantity == "drho_dT"]
        else:
            found = getattr(equation, quantity)(S, t, p) - left_out(key, p)
        mantissa, _, power = f"{value:.14e}".partition("e")
        last_digit = 10.0 ** (int(power) - len(mantissa.rstrip("0").partition(".")[2]))
        if source.startswith("polyTEOS") and quantity not in ("rho", "specvol"):
            last_digit = 1e-8 * abs(value)  # computed from tables of the derivatives, which are rounded
        assert abs(found - value) <= max(last_digit, 1e-14 * abs(value)), (key, quantity, found, value)


def test_eos80s_potential_temperature(backend):
    rows = table("eos80_temperature")
    assert_close(xteos.equation("eos80").pt(rows.S, rows.t90, rows.p, rows.p_ref), rows.theta90, atol=1e-12)


@pytest.mark.parametrize("name", [*MODEL_FORMS, EOS80_OF_THETA])
def test_derivatives_and_the_integral_in_pressure(name):
    state, water = EQUATIONS_OF_STATE[name], np.array([34.0, 7, 2500])
    for wrt, step in (("SA", [1e-3, 0, 0]), ("CT", [0, 1e-3, 0]), ("P", [0, 0, 1.0])):
        above, below, size = state(*water + step), state(*water - step), 2 * sum(step) * (1e4 if wrt == "P" else 1)
        for other in ((), ("SA",), ("CT",)):
            assert_close(
                state(*water).v(wrt, *other), (above.v(*other) - below.v(*other)) / size, rtol=2e-6, atol=1e-22
            )
    assert_close((above.dynamic_h() - below.dynamic_h()) / size, state(*water).v(), rtol=1e-9)


def test_refusals_and_pickles():
    with pytest.raises(xteos.InputError, match="'wright-full', 'jmd95'"):
        xteos.equation("unesco")
    with pytest.raises(xteos.InputError, match="rho_ref, rho_T"):
        xteos.equation("linear", alpha=2e-4)
    for call in (lambda: xteos.rho(35, 10, 0, eos="jmd95"), lambda: xteos.Nsquared([35] * 2, 9, [0, 9], eos="mdjwf")):
        with pytest.raises(xteos.InputError, match=r"xteos\.equation"):
            call()
    assert pickle.loads(pickle.dumps(xteos.equation("linear", rho_T=-0.1, S_ref=35))).rho(35, 10, 5) == 999
