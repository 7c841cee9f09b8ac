"""Files as producers write them, and as users leave them after selecting and renaming."""

import gsw
import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    DEPTH,
    DOWN,
    EAST,
    IN_SITU,
    LAT,
    LON,
    NAN,
    NORTH,
    POTENTIAL,
    PRACTICAL,
    PRESSURE,
    PT,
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

C = gsw.C_from_SP(SP, T, P)


@pytest.mark.parametrize(
    ("without", "name", "values", "long_name"),
    [
        ("c", "pressure", P / 10, "Pressure (bar)"),
        ("c", "pressure", P / 0.6894757293168, "Pressure, Strain Gauge [psi]"),
        ("c", "pressure", P * 10, "Pressure, kPa"),
        ("c", "depth", DEPTH / 0.3048, "Depth in feet"),
        ("c", "depth", DEPTH / 0.3048, "Depth [salt water, ft]"),
        ("c", "depth", DEPTH, "Depth (S)"),
        ("c", "Depth (cm)", DEPTH * 100, ""),
        ("a", "conductivity", C / 10, "Conductivity [S/m]"),
        ("a", "c0S/m", C / 10, ""),
        ("a", "Practical Salinity [Dmnless]", SP, ""),
        ("b", "ctd_temperature", T * 1.8 + 32, "Temperature [ITS-90, deg F]"),
        ("b", "tv268C", T * 1.00024, ""),
        ("b", "TEMPST02", T, ""),
        ("d", "lon", [360 - LON] * 3, "Longitude (degrees west)"),
    ],
)
def test_a_label_may_state_the_units(without, name, values, long_name):
    assert_close(cast(without, **{name: on_levels(values, long_name=long_name)}).teos10.rho(), RHO)


def test_the_units_attribute_outranks_a_label():
    assert_close(cast(c=on_levels(P, PRESSURE, long_name="Pressure (bar)", units="dbar")).teos10.rho(), RHO)


def test_a_label_may_show_that_a_pressure_is_the_airs():
    with refused("air pressure"):
        cast("c", pressure=on_levels([1013.0] * 3, long_name="Pressure (hPa)")).teos10.rho()


@pytest.mark.parametrize(
    ("without", "name", "values", "unit"),
    [
        ("c", "sci_water_pressure", P / 10, "bar"),
        ("c", "z_t", DEPTH * 100, "cm"),
        ("e", "latCell", np.radians([LAT] * 3), "radian"),
    ],
)
def test_absent_units_are_doubted_where_others_are_customary(without, name, values, unit):
    ds = cast(without, **{name: on_levels(values)})
    with assumed(f'using(units={{"{name}": "{unit}"}})'):
        ds.teos10.rho()
    assert_close(ds.teos10.using(units={name: unit}).rho(), RHO)


@pytest.mark.parametrize("attribute", ["fill_value", "FillValue", "bad_flag"])
@pytest.mark.parametrize("missing", [np.float64(-9.99), "-9.99"])
def test_missing_values_under_other_names(attribute, missing):
    ds = cast(b=on_levels(np.float32([18, -9.99, 3]), IN_SITU, **{attribute: missing}))
    assert_close(ds.teos10.rho(), RHO * [1, NAN, 1])


def test_level_numbers_are_not_taken_for_depths_in_silence():
    with assumed("only count levels"):
        cast("c").rename(n="depth").assign_coords(depth=[0, 1, 2]).teos10.rho()
    with refused("level number"):
        cast("c", depth=on_levels([1, 2, 3], long_name="model level number")).teos10.rho()


@pytest.mark.parametrize(
    "attrs", [{"reference_pressure": "2000 dbar"}, {"long_name": "potential temperature referenced to 1000 dbar"}]
)
def test_potential_temperature_must_be_referred_to_the_surface(attrs):
    with refused("not referred to the surface"):
        cast(b=on_levels(PT, POTENTIAL, **attrs)).teos10.rho()
    assert_close(cast(b=on_levels(PT, POTENTIAL, reference_pressure=0)).teos10.rho(), RHO)


@pytest.mark.parametrize(
    ("standard_name", "long_name"),
    [
        ("sea_water_electrical_conductivity", "Specific Conductivity"),
        ("sea_water_salinity", "salinity perturbation"),
        ("sea_water_salinity", "Salinity RMSE"),
    ],
)
def test_relatives_of_salinity_are_passed_over(standard_name, long_name):
    with refused("No salinity", "described as"):
        cast(a=on_levels(SP, standard_name=standard_name, long_name=long_name)).teos10.rho()


def test_an_oxygen_sensors_thermometer_comes_second():
    assert_close(cast("b", TEMP_DOXY=on_levels(T + 1, IN_SITU), TEMP=on_levels(T, IN_SITU)).teos10.rho(), RHO)


def test_en4_profiles_are_flagged():
    ds = cast(
        "ab",
        TEMP=on_levels(T),
        POTM_CORRECTED=on_levels(PT),
        PSAL_CORRECTED=on_levels(SP),
        POTM_CORRECTED_QC=on_levels([b"1", b"4", b"1"]),
        PSAL_CORRECTED_QC=on_levels([b"1", b"1", b"4"]),
    )
    assert_close(ds.teos10.rho(), RHO * [1, NAN, NAN])


def test_flags_that_a_selection_left_behind_are_reported():
    cited = cast(a=on_levels(SP, PRACTICAL, ancillary_variables="a_error a_qc"))
    argo = cast(attrs={"Conventions": "Argo-3.1"}).rename(n="N_LEVELS")
    for ds, flag in ((cited, "a_qc"), (argo, "a_QC")):
        with assumed(f"Keep {flag} when"):
            ds.teos10.rho()
        assert_close(ds.teos10.using(qc="off").rho(), RHO)


def ragged(link):
    return cast("de", d=("profile", [LON, 10.0], EAST), e=("profile", [LAT, -45.0], NORTH), link=link)


@pytest.mark.parametrize(
    "link", [("profile", [2, 1], {"sample_dimension": "n"}), ("n", [0, 0, 1], {"instance_dimension": "profile"})]
)
def test_one_features_position_is_not_given_to_all_samples(link):
    with refused("several features", "after computing"):
        ragged(link).isel(profile=0).teos10.rho()
    assert_close(ragged(link).isel(profile=0, n=[0, 1]).teos10.rho(), RHO[:2])


def test_one_samples_depth_is_not_given_to_all_in_silence():
    ds = ragged(("profile", [2, 1], {"sample_dimension": "n"})).assign(
        c=("z_obs", DEPTH, DOWN), z_row_size=("profile", [2, 1], {"sample_dimension": "z_obs"})
    )
    with assumed("every sample"):
        ds.isel(z_obs=0).teos10.rho()


def test_a_position_on_its_own_dimension_is_selected_too():
    ds = cast("e", attrs={"Conventions": "OceanSITES"}, LATITUDE=("LATITUDE", [LAT, 0.0], NORTH)).expand_dims(TIME=2)
    with refused("select along LATITUDE too"):
        ds.isel(TIME=0).teos10.rho()
    assert_close(ds.isel(TIME=0, LATITUDE=0).teos10.rho(), RHO)


def test_a_terrain_following_coordinate_may_be_renamed():
    attrs = {"standard_name": "ocean_sigma_coordinate", "formula_terms": "sigma: n eta: zeta depth: h"}
    sigma = xr.Variable("n", [-0.1, -0.5, -0.9], attrs)
    ds = cast("c", zeta=0.0, h=1000.0).assign_coords(n=sigma).rename(n="level")
    assert_close(ds.teos10.rho(), density(SP, T, gsw.p_from_z(1000 * sigma.values, LAT)))


def test_the_sea_floor_is_not_the_depth_of_a_selected_point():
    ds = cast("c", Depth=((), 4000.0, {"long_name": "ocean depth", "units": "m"}), Z=on_levels(-DEPTH))
    assert_close(ds.isel(n=1).teos10.rho(), RHO[1])
    with refused("the sea floor's"):
        ds.drop_vars("Z").isel(n=1).teos10.rho()


def test_a_bare_depth_along_a_models_section_is_doubted():
    ds = grid(Depth=(("y", "x"), np.full((2, 4), 4000.0))).isel(lev=0, y=0, drop=True)
    with assumed("may be the sea floor's"):
        ds.teos10.rho()


@pytest.mark.parametrize("level", [2, [2]])
def test_a_gauge_at_another_level_does_not_give_the_pressure(level):
    ds = cast(c=("gauge", P[:1], PRESSURE)).assign_coords(n=on_levels(DEPTH, DOWN), gauge=("gauge", DEPTH[:1], DOWN))
    assert_close(ds.isel(n=level).teos10.rho(), RHO[2])


def test_the_call_that_chooses_a_height_keeps_its_direction():
    ds = cast(c=on_levels(-DEPTH, DOWN, positive="up"), f=on_levels(5 - DEPTH, DOWN, positive="up"))
    with assumed('using(z="c") or using(z="f")'):
        ds.teos10.rho()


def test_the_top_of_a_cell_comes_after_its_centre():
    ds = cast(c=on_levels(DEPTH - 5, DOWN, long_name="depth of the top of tracer grid cell"), f=on_levels(DEPTH, DOWN))
    assert_close(ds.teos10.rho(), RHO)
