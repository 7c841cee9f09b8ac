"""The functions that gsw's Python package lacks, against the official check values."""

import gsw
import numpy as np
import pytest
from calling import BACKENDS, run
from official import assert_close, assert_official, cast, check_values
from scipy.optimize import newton

import xteos
from xteos.catalog.pointwise import CATALOG, interface

V = check_values()
SA, CT, P = cast("SA", "CT", "p")
ARGUMENTS = dict(zip(names := ("SA", "CT", "SP", "t", "p", "lon", "lat"), cast(*names), strict=True)) | {
    **dict.fromkeys(["pt", "pt0"], V["pt0_from_t"]),
    **{
        name: V[name]
        for name in ("SA_ref", "CT_ref", "sigma0", "sigma1", "sigma2", "spiciness0", "spiciness1", "spiciness2")
    },
    **{"R": V["R_from_SP"], "t48": V["t_chck_cast"], "z": V["z_from_p"], "depth": V["depth_from_z"], "pw": P},
    **{"Absolute_Pressure": V["Abs_Pressure_from_p"], "entropy": V["entropy_from_t"], "p_ref": V["pr"]},
    **{"p_shallow": V["p_chck_cast_shallow"], "p_deep": V["p_chck_cast_deep"], "rho": V["rho_CT_exact"]},
}
OF_ICE = {"p": V["p_Arctic"], "rho_ice": V["rho_ice"], "specvol_ice": V["specvol_ice"]}
SECOND = "{0}_SA_SA {0}_SA_CT {0}_CT_CT {0}_SA_P {0}_CT_P"
# The check arrays of functions with several outputs. A dash stands for one that has none, or whose values are wrong.
SEVERAL = {
    "rho_alpha_beta": "rho_rab alpha_rab beta_rab",
    "specvol_alpha_beta": "v_vab alpha_vab beta_vab",
    "internal_energy_first_derivatives": "u_SA u_CT -",
    "internal_energy_second_derivatives": SECOND.format("u").replace("u_SA_SA", "-"),
    **{
        f"{name}_{kind}": arrays.format(symbol)
        for name, symbol in (("rho", "rho"), ("specvol", "v"))
        for kind, arrays in {
            "first_derivatives": "{0}_SA {0}_CT {0}_P",
            "second_derivatives": SECOND,
            "first_derivatives_wrt_enthalpy": "{0}_SA_wrt_h {0}_h",
            "second_derivatives_wrt_enthalpy": "{0}_SA_SA_wrt_h {0}_SA_h {0}_h_h",
        }.items()
    },
    "SA_Sstar_from_SP": "SA_SA_Sstar_from_SP Sstar_SA_Sstar_from_SP",
    **{f"SA_CT_from_sigma{n}_spiciness{n}": f"SA_spicsig{n} CT_spicsig{n}" for n in range(3)},
    "enthalpy_first_derivatives_wrt_t_exact": "h_SA_wrt_t h_T_wrt_t h_P_wrt_t",
    "specvol_anom_t_exact": "specvol_anom_standard_t_exact",
    "ntp_pt_vs_CT_ratio": "ntpptCT",
    "Nsquared_lowerlimit": "n2_lowerlimit",
}
# The official tolerance of specvol_diff is less than the last bit of the volumes that it subtracts.
TOLERANCES = {"Krsol_SP_pt": V["Krsol_ca"], "specvol_diff": 4 * np.spacing(1e-3)}
# The official arrays are NaN below 3500 dbar, or in the Baltic. Here are independent values for those places.
GAPS = {
    "t_from_rho_exact": V["t_chck_cast"],
    "CT_from_rho_exact": CT,
    "R_from_SP": gsw.C_from_SP(*cast("SP", "t", "p")) / V["C3515"],
    "t_maxdensity_exact": (
        densest := newton(
            lambda t: gsw.alpha_wrt_t_exact(np.nan_to_num(SA), t, np.nan_to_num(P)), np.zeros(SA.shape), tol=1e-12
        )
        + 0 * SA
    ),
    "CT_maxdensity_exact": gsw.CT_from_t(SA, densest, P),
}
NEW = [name for name in CATALOG if not hasattr(gsw, name) and name not in ("gamma_GP", "t_from_pt0")]


def arrays_of(name):
    base = name.removesuffix("_CT_exact")
    suffix = name[len(base) :]
    return [each and each + suffix for each in (word.strip("-") for word in SEVERAL.get(base, base).split())]


@pytest.mark.parametrize("backend", BACKENDS, indirect=True)
@pytest.mark.parametrize("name", NEW)
def test_official_values(name, backend):
    values = ARGUMENTS
    if "_ice" in name:
        values = OF_ICE | {"pot_enthalpy_ice": V["pot_enthalpy_from_specvol_ice"]}
    for found, array in zip(
        run(name, *(values[each] for each in interface(name).inputs)), arrays_of(name), strict=False
    ):
        if array in GAPS:
            assert_close(found, np.where(np.isnan(V[array]), GAPS[array], V[array]), atol=float(V[f"{array}_ca"]))
        elif array:
            assert_official(found, array, TOLERANCES.get(array))


def test_constants():
    for name in ("C3515", "P0", "SSO", "SonCl", "T0", "atomic_weight", "cp0", "uPS", "valence_factor"):
        assert getattr(xteos, name) == getattr(xteos, name)() == pytest.approx(V[name], rel=1e-15)


@pytest.mark.parametrize("eos", ["75-term", "exact"])
def test_internal_energys_derivatives_are_numerical_ones(eos):
    water = np.array([34.0, 7, 2500])
    first, second = (run(f"internal_energy_{order}_derivatives", *water, eos=eos) for order in ("first", "second"))
    for step, own, of_SA in (([1e-2, 0, 0], 0, 0), ([0, 1e-2, 0], 1, 1), ([0, 0, 1.0], 2, 3)):
        size = 2 * sum(step) * (1e4 if own == 2 else 1)
        (u1, u_SA1), (u0, u_SA0) = (
            (xteos.internal_energy(*each, eos=eos), xteos.internal_energy_first_derivatives(*each, eos=eos)[0])
            for each in (water + step, water - step)
        )
        assert_close([first[own], second[of_SA]], [(u1 - u0) / size, (u_SA1 - u_SA0) / size], rtol=1e-5)


def test_limits_and_round_trips(backend):
    assert_close(xteos.t_from_pt0(SA, V["pt0_from_t"], P), V["t_chck_cast"], atol=1e-10)
    assert xteos.osmotic_coefficient_t_exact(0, 10, 0) == pytest.approx(1, abs=1e-4)
    assert xteos.osmotic_pressure_t_exact(0, 10, 0) == 0
    assert np.isnan(xteos.chem_potential_salt_t_exact(0, 10, 0))  # it diverges
    assert np.isnan([xteos.SA_from_rho_t_exact(990, 4, 0), xteos.t_from_rho_ice(860, 0)]).all()
    assert np.isnan(xteos.SA_CT_from_sigma0_spiciness0(90, -30)).all()
    cold = np.array([-150.0, -60, -1])
    assert_close(xteos.t_from_rho_ice(gsw.rho_ice(cold, 500), 500), cold, atol=1e-8)
