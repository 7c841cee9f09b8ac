"""TEOS-10's official check values, at the official tolerances."""

import gsw
import numpy as np
import pytest
from kernels.thermodynamics.cases import ARGUMENTS, OWN, SERVED, call, sweep_backends
from official import assert_official, check_values

import xteos

# Argument -> the official array that the check passes for it.
CASTS = {name: f"{name}_chck_cast" for name in ("SA", "SP", "SK", "CT", "t", "p", "Rt", "lat")} | {
    "lon": "long_chck_cast",
    "t68": "t_chck_cast",
    "p_ref": "pr",
    "saturation_fraction": 0.5,
    "C": "C_from_SP",
    "SR": "SR_from_SP",
    "Sstar": "Sstar_from_SA",
    "pt": "pt_from_t",
    "entropy": "entropy_from_pt",
}
ARCTIC = {name: name for name in ("SA_seaice", "t_seaice", "w_seaice", "SA_bulk", "h_bulk", "h_pot_bulk")} | {
    "SA": "SA_Arctic",
    "CT": "CT_Arctic",
    "p": "p_Arctic",
    "t": "t_seaice",
    "t_Ih": "t_ice",
    "w_Ih": "w_ice",
    "p_ref": "pr",
    "pt0_ice": "pt0_from_t_ice",
    "pot_enthalpy_ice": "pot_enthalpy_from_pt_ice",
}
OTHER_INPUTS = {
    "melting_ice_into_seawater": {"CT": lambda values: values["CT_Arctic"] + 0.1},
    "CT_from_entropy": {"entropy": "entropy_from_CT"},
    "SA_freezing_from_CT": {"CT": "CT_freezing"},
    "SA_freezing_from_CT_poly": {"CT": "CT_freezing_poly"},
    "SA_freezing_from_t": {"t": "t_freezing"},
    "SA_freezing_from_t_poly": {"t": "t_freezing_poly"},
    "pressure_freezing_CT": {"SA": "SA_Arctic", "CT": lambda values: values["CT_Arctic"] - 1},
    "pt_from_pot_enthalpy_ice_poly": {"pot_enthalpy_ice": "pot_enthalpy_from_pt_ice_poly"},
}
# The official names of the outputs, where they are not the function's. A leading _ stands for the function's name.
OUTPUTS = {
    "CT_first_derivatives": "CT_SA CT_pt",
    "CT_second_derivatives": "CT_SA_SA CT_SA_pt CT_pt_pt",
    "CT_first_derivatives_wrt_t_exact": "CT_SA_wrt_t CT_T_wrt_t CT_P_wrt_t",
    "pt_first_derivatives": "pt_SA pt_CT",
    "pt_second_derivatives": "pt_SA_SA pt_SA_CT pt_CT_CT",
    "entropy_first_derivatives": "eta_SA eta_CT",
    "entropy_second_derivatives": "eta_SA_SA eta_SA_CT eta_CT_CT",
    "CT_freezing_first_derivatives": "CTfreezing_SA CTfreezing_P",
    "CT_freezing_first_derivatives_poly": "CTfreezing_SA_poly CTfreezing_P_poly",
    "t_freezing_first_derivatives": "tfreezing_SA tfreezing_P",
    "t_freezing_first_derivatives_poly": "tfreezing_SA_poly tfreezing_P_poly",
    "pot_enthalpy_ice_freezing_first_derivatives": "pot_enthalpy_ice_freezing_SA pot_enthalpy_ice_freezing_P",
    "pot_enthalpy_ice_freezing_first_derivatives_poly": (
        "pot_enthalpy_ice_freezing_SA_poly pot_enthalpy_ice_freezing_P_poly"
    ),
    "frazil_ratios_adiabatic": "dSA_dCT_frazil dSA_dP_frazil dCT_dP_frazil",
    "frazil_ratios_adiabatic_poly": "dSA_dCT_frazil_poly dSA_dP_frazil_poly dCT_dP_frazil_poly",
    "frazil_properties": "_SA_final _CT_final _w_Ih_final",
    "frazil_properties_potential": "_SA_final _CT_final _w_Ih_final",
    "frazil_properties_potential_poly": "_SA_final _CT_final _w_Ih_final",
    "melting_ice_into_seawater": "_SA_final _CT_final",
    "ice_fraction_to_freeze_seawater": "_SA_freeze _CT_freeze _w_Ih",
    "seaice_fraction_to_freeze_seawater": "_SA_freeze _CT_freeze _w_Ih",
}
# These official values are centred differences, with more error than their tolerance.
TOLERANCES = {"CT_second_derivatives": 1e-10, "pt_second_derivatives": 1e-10}
NO_OFFICIAL_VALUE = {
    "Hill_ratio_at_SP2",
    "SAAR",
    "SA_from_SP_Baltic",
    "SP_from_SA_Baltic",
    "entropy_part",
    "entropy_part_zerop",
    "gibbs_pt0_pt0",
    "gibbs_ice_part_t",
    "gibbs_ice_pt0",
    "gibbs_ice_pt0_pt0",
    "melting_seaice_into_seawater",  # all NaN
}


def check(name):
    values = check_values()
    is_arctic = ("ice" in name or "frazil" in name) and "ice_freezing" not in name
    sources = (ARCTIC if is_arctic else CASTS) | OTHER_INPUTS.get(name, {})
    inputs = {
        key: source(values) if callable(source) else values.get(source, source) for key, source in sources.items()
    }
    official_names = OUTPUTS.get(name, name).split()
    outputs = call(xteos, name, inputs)[: len(official_names)]
    if name == "frazil_properties_potential_poly":
        # Where no ice forms, gsw gives the water as it is and the official values are NaN.
        outputs = np.where(outputs[2] == 0, np.nan, outputs)
    for output, official in zip(outputs, official_names, strict=True):
        assert_official(output, name + official if official.startswith("_") else official, TOLERANCES.get(name))


@sweep_backends
@pytest.mark.parametrize("name", [name for name in OWN if name not in NO_OFFICIAL_VALUE])
def test_own_kernel_with_gsw_disabled(name, backend, monkeypatch):
    for other in ARGUMENTS.keys() - {"SAAR"}:
        monkeypatch.delattr(gsw, other)
    check(name)


@pytest.mark.parametrize("name", [name for name in SERVED if name not in NO_OFFICIAL_VALUE])
def test_served_function(name):
    check(name)


@pytest.mark.parametrize("name", ["CT_from_t", "SA_from_SP", "SP_from_C", "t_freezing", "latentheat_melting"])
def test_the_usual_route_on_both_backends(name, backend):
    check(name)


def test_no_official_value_is_overlooked():
    assert not NO_OFFICIAL_VALUE & check_values().keys()
