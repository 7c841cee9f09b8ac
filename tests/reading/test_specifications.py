"""What CF, the Argo manual and the flag schemes say, and labels that say enough."""

import gsw
import netCDF4
import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    DEPTH,
    DOWN,
    EAST,
    IN_SITU,
    NAN,
    NORTH,
    POTENTIAL,
    PRACTICAL,
    PRESSURE,
    RHO,
    SP,
    P,
    T,
    assert_close,
    assumed,
    cast,
    density,
    grid,
    on_levels,
    refused,
)

import xteos


@pytest.mark.parametrize(
    "methods",
    ["time: range", "area: mean (comment: a: b) time: standard_deviation", "lat: lon: variance", "depth: sum"],
)
def test_a_statistic_is_not_the_quantity(methods):
    with refused("cell_methods"):
        cast(b=on_levels(T, IN_SITU, cell_methods=methods)).teos10.rho()
    sound = "range: mean (comment: not the range) time: point"
    assert_close(cast(b=on_levels(T, IN_SITU, cell_methods=sound)).teos10.rho(), RHO)


def test_a_potential_temperature_with_a_deep_reference_coordinate():
    ds = cast(b=on_levels(T, POTENTIAL, coordinates="at"), at=((), 2e7, {"standard_name": "reference_pressure"}))
    with refused("not referred to the surface"):
        ds.teos10.rho()


def test_cfs_pressure_in_pascals_includes_the_atmosphere():
    ds = cast(attrs={"Conventions": "CF-1.8"}, c=on_levels(P * 1e4 + 101325, PRESSURE, units="Pa"))
    with assumed("absolute pressure"):
        assert_close(ds.teos10.rho(), RHO)


def test_missing_values_that_xarray_does_not_know():
    assert_close(cast(a=on_levels(np.float32([35, 9.96921e36, 35]), PRACTICAL)).teos10.SP(), [35, NAN, 35])
    assert_close(cast(attrs={"bad_flag": "99"}, a=on_levels([35.0, 99, 35], PRACTICAL)).teos10.SP(), [35, NAN, 35])
    assert_close(cast("a", sal00=on_levels(np.float32([35, -9.99e-29, 35]))).teos10.SP(), [35, NAN, 35])


def test_the_valid_range_of_unsigned_bytes():
    packing = {"scale_factor": 0.1, "_Unsigned": "true", "valid_range": np.uint8([0, 250]).view("i1")}
    ds = cast(b=on_levels(np.uint8([10, 200, 253]).view("i1"), IN_SITU | packing))
    for each in (ds, xr.decode_cf(ds)):
        assert_close(each.teos10.using(qc="strict").t(), [1, 20, NAN], 1e-5)


def test_a_netcdf4_variable_keeps_its_mask(tmp_path):
    with netCDF4.Dataset(tmp_path / "a.nc", "w") as file:
        file.createDimension("x", 2)
        salinity = file.createVariable("s", "f8", "x", fill_value=0.0)
        salinity[:] = [35, 0]
        assert_close(xteos.rho(salinity, 10, 0).filled(NAN), [gsw.rho(35, 10, 0), NAN])


def test_formulas_with_an_omitted_term_and_bounds_that_inherit():
    named = {"standard_name": "ocean_sigma_coordinate", "formula_terms": "sigma: n depth: h", "bounds": "edges"}
    ds = cast(
        "c",
        n=on_levels([-0.1, -0.4, -0.8], named),
        h=100.0,
        edges=(("n", "side"), [[0, -0.2], [-0.2, -0.6], [-0.6, -1]]),
    )
    assert_close(ds.teos10.depth(), [10, 40, 80])
    heat = ds.teos10.rho() * ds.teos10.CT() * 3991.86795711963
    assert_close(ds.teos10.heat_content(), (heat * [20, 40, 40]).sum(), 1e-3)


LETTERS = {
    "quality_control_flag_values": "B, Q, Z",
    "quality_control_flag_meanings": "Out_of_bounds Suspect Value_passed_all_tests",
}
BITS = {"flag_masks": np.int8([1, 2, -128]), "flag_meanings": "interpolated spike sensor_failure"}
FIELDS = {"flag_masks": [3, 3, 3, 4], "flag_values": [0, 1, 2, 4], "flag_meanings": "good probably_good bad estimated"}
SHORT = {"flag_values": np.arange(10), "flag_meanings": "no_qc good probably_good correctable bad changed missing"}
LEVELS = {"flag_values": np.arange(6), "flag_meanings": "no_data bad worst_quality low_quality acceptable best_quality"}


@pytest.mark.parametrize(
    ("name", "flags", "attrs", "usual", "strict"),
    [
        ("b_QC", [*"ZQB"], LETTERS, "100", "100"),
        ("b_QC", np.int8([*b"ZQZ"]), LETTERS, "101", "101"),
        ("b_QC", np.int8([0, 1, -127]), BITS, "110", "100"),
        ("b_QC", [NAN, 3, 2], BITS, "100", "100"),
        ("b_QC", [4, 1, 6], FIELDS, "110", "100"),
        ("b_QC", [1, 2, 4], {"flag_masks": [1, 2, 3, 4], "flag_meanings": "pass unknown suspect fail"}, "110", "100"),
        ("b_QC", [1, 0, 3], {"flag_masks": [1], "flag_meanings": "spike_test_passed"}, "101", "101"),
        ("b_QC", [1, 4, 2], {"conventions": "CF-1.6"}, "101", "100"),
        ("b_QC", [1, 8, 3], SHORT, "110", "100"),
        ("b_QC", [0, 3, 5], LEVELS, "011", "001"),
        ("b_QC", [0, 1, 8], {"conventions": "ODV generic quality flags"}, "110", "100"),
        ("b_FLAG_W", [2, 1, 4], {}, "110", "100"),
        ("b_FLAG_I", [1, 2, 4], {}, "110", "100"),
    ],
)
def test_flags(name, flags, attrs, usual, strict):
    ds = cast(attrs={"Conventions": "SeaDataNet"}, **{name: on_levels(flags, attrs)})
    for each in (ds, ds.chunk(2)):
        for qc, kept in (("bad", usual), ("strict", strict)):
            assert_close(each.teos10.using(qc=qc).t(), np.where(np.array([*kept]) == "1", T, NAN))


def test_flags_of_an_unknown_scheme_are_not_the_producers():
    with assumed("not applied"):
        ds = cast(attrs={"source": "Argo"}, b_QC=on_levels([1, 4, 1], conventions="our laboratory's"))
        assert_close(ds.teos10.t(), T)


def test_argo_modes_by_measurement_and_a_rejected_profile_without_its_mode():
    rated = {"conventions": "Argo reference table 2"}
    modes = ("n", "N_PARAM"), [[b"R", b"A"], [b"D", b"R"], [b"R", b"D"]]
    ds = cast("a", PSAL=on_levels(SP), PSAL_ADJUSTED=on_levels(SP + 1), TRAJECTORY_PARAMETER_DATA_MODE=modes)
    assert_close(
        ds.assign(TRAJECTORY_PARAMETERS=("N_PARAM", [b"TEMP", b"PSAL "])).teos10.SP(), SP + np.array([1, 0, 1])
    )
    dims = ("N_PROF", "level")
    flags = dims, [[b"4", b"4"], [b" ", b" "]], rated
    ds = xr.Dataset(
        {
            "PSAL": (dims, np.full((2, 2), 35.0)),
            "PSAL_ADJUSTED": (dims, np.full((2, 2), NAN)),
            "PSAL_ADJUSTED_QC": flags,
        }
    )
    assert_close(ds.teos10.SP().T, [NAN, 35])


def test_a_missing_position(backend):
    gaps = cast("c", z=on_levels(DEPTH, DOWN), d=on_levels([200, NAN, NAN], EAST), e=on_levels([30, 30, NAN], NORTH))
    p = gsw.p_from_z(-DEPTH, [30, 30, 45])
    SA = np.array([gsw.SA_from_SP(SP[0], p[0], 200, 30), *gsw.SR_from_SP(SP[1:])])
    with assumed("missing at 2 points"):
        assert_close(gaps.teos10.rho(), gsw.rho(SA, gsw.CT_from_t(SA, T, p), p))
        assert_close(gaps.assign(SA=("n", SA)).teos10.SP(), SP)
    assert_close(gaps.teos10.using(qc="strict").rho(), [RHO[0], NAN, NAN])
    assert_close(gaps.assign(gps_lon=((), 200, EAST), gps_lat=((), 30, NORTH)).teos10.rho(), RHO)


@pytest.mark.parametrize(
    ("letter", "role", "name", "values", "attrs"),
    [
        ("b", "t", "ctd_temperature_degF", T * 1.8 + 32, {}),
        ("b", "t", "t090F", T * 1.8 + 32, {}),
        ("c", "p", "pressure_bar", P / 10, {}),
        ("c", "p", "prDE", P / 0.6894757293168, {}),
        ("c", "p", "pres", P, {"units": "decibar=10000 pascals"}),
        ("c", "depth", "depth_ft", DEPTH / 0.3048, {}),
        ("a", "C", "cond_S_m", gsw.C_from_SP(SP, T, P) / 10, {}),
        ("a", "C", "c0S_m", gsw.C_from_SP(SP, T, P) / 10, {}),
        ("a", "C", "conductivity", gsw.C_from_SP(SP, T, P) / 10, {"units": "S/meter"}),
        ("a", "C", "conductivity", gsw.C_from_SP(SP, T, P) / 42.914, {"units": "ratio"}),
        ("a", "SP", "v", SP, {"long_name": "CTD profile salinity", "units": "nounits"}),
        ("d", "lon", "v", [200.0] * 3, {"units": "decimal degrees east"}),
    ],
)
def test_labels_that_say_enough_serve_found_or_named(letter, role, name, values, attrs):
    ds = cast(letter, **{name: on_levels(values, attrs)})
    assert_close(ds.teos10.rho(), RHO)
    assert_close(ds.teos10.using(**{role: name}).rho(), RHO)


@pytest.mark.parametrize(
    ("role", "name", "attrs", "doubt"),
    [
        ("C", "x", {}, "S/m"),
        ("t", "temp_f", {}, "degC"),
        ("t", "x", {"long_name": "temperature anomaly"}, "anomaly"),
        ("t", "x", {"standard_name": "air_temperature"}, "air_temperature"),
        ("SP", "x", IN_SITU, "another quantity"),
    ],
)
def test_a_named_variable_gets_the_same_scrutiny(role, name, attrs, doubt):
    with assumed(doubt):
        cast(**{name: on_levels([30.0] * 3, attrs)}).teos10.using(**{role: name}).rho()


def test_specific_conductance_is_taken_at_25_degrees():
    ds = cast("a", spcond=on_levels(gsw.C_from_SP(SP, 25, 0), units="mS/cm", long_name="Specific conductance"))
    with assumed("25 °C"):
        assert_close(ds.teos10.using(C="spcond").rho(), RHO)


def test_salinity_beyond_its_scale():
    with assumed("ends at 42"):
        assert_close(xteos.SP_from_C(70, 15, 0), gsw.SP_from_C(70, 15, 0))
    with assumed("the result of SP_from_C"):
        assert np.isnan(xteos.SP_from_C(429, 15, 0))


def test_samples_that_name_no_model_are_in_situ():
    ds = cast("b", {"featureType": "profile"}, temp=on_levels(T))
    assert_close(ds.teos10.rho(), RHO)
    with refused("of which kind"):
        ds.assign_attrs(title="Stations of a hindcast").teos10.rho()


def test_verticals_that_are_known_in_other_ways():
    for sign in (1, -1):
        assert_close(cast("c", z=on_levels(sign * DEPTH)).teos10.rho(), RHO)
    with assumed("magnitude"):
        assert_close(cast("c", z=on_levels(DEPTH, DOWN, positive="up")).teos10.rho(), RHO)
    p = gsw.p_from_z(-2, 30)
    assert_close(cast("c", b=on_levels(T, IN_SITU, sensor_depth="2 m")).teos10.rho(), density(SP, T, p))
    assert_close(cast("c", b=on_levels(T, IN_SITU, installed_height=-2)).teos10.rho(), density(SP, T, p))
    assert_close(cast("c", pressure=on_levels(P), z=((), 500.0, DOWN)).teos10.rho(), RHO)
    with refused("does not vary along n_layers"):
        grid(depth=("x", [3000.0] * 4, DOWN)).drop_vars("lev").rename(lev="n_layers").teos10.rho()


def test_tracers_of_one_sensor_and_measured_levels_are_paired():
    two = cast(
        "ab", SAL_RBR=on_levels(SP, PRACTICAL), TEMP_SBE=on_levels(T + 1, IN_SITU), TEMP_RBR=on_levels(T, IN_SITU)
    )
    assert_close(two.teos10.rho(), RHO)
    assert_close(
        cast(a_interp=("m", [35.0], PRACTICAL), b_interp=("m", [9.0], IN_SITU)).isel(m=[0, 0]).teos10.rho(), RHO
    )


def test_zeros_are_land_on_a_mesh():
    mesh = grid().isel(y=0).rename(x="ncells", so="S", thetao="to")
    wet = xr.DataArray([1, 1, 0, 1], dims="ncells")
    mesh = mesh.assign({name: mesh[name].copy(data=mesh[name] * wet) for name in ("S", "to")})
    assert_close(mesh.teos10.rho(), RHO[:, None] * np.where(wet, 1, NAN))


def test_a_lake_is_computed():
    ds = xr.Dataset({"SA": ("n", [0, 0.1, 0.1]), "CT": ("n", [12, 5, 3.5]), "p": ("n", [10, 300, 1600.0])})
    assert_close(ds.teos10.rho(), gsw.rho(ds.SA, ds.CT, ds.p))


def test_a_warning_holds_no_control_character():
    with pytest.warns(xteos.InputWarning, match=r"\\x1b"):
        cast("a", **{"a\x1b[31m": on_levels([999.0] * 3, PRACTICAL)}).teos10.SP()
