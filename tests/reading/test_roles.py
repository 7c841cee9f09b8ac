"""Which variable plays which role."""

import gsw
import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    CT,
    DEPTH,
    DOWN,
    EAST,
    IN_SITU,
    LAT,
    LON,
    NORTH,
    POTENTIAL,
    PRACTICAL,
    PRESSURE,
    PT,
    RHO,
    SA,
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

from xteos.catalog.quantities import KIND_OF_ROLE
from xteos.conventions.producers import CUSTOMARY_UNITS, IMPLIED_UNITS, NAMES
from xteos.conventions.standard_names import STANDARD_NAMES, read_as

VALUES = {
    "SA": SA,
    "SP": SP,
    "SR": gsw.SR_from_SP(SP),
    "Sstar": gsw.Sstar_from_SP(SP, P, LON, LAT),
    "C": gsw.C_from_SP(SP, T, P),
    "CT": CT,
    "t": T,
    "pt": PT,
    "p": P,
    "depth": DEPTH,
    "z": -DEPTH,
    "lon": np.full(3, LON),
    "lat": np.full(3, LAT),
}
UNITS = {"C": "mS/cm", "SP": "psu", "depth": "m"}
LETTER = {"salinity": "a", "temperature": "b", "vertical": "c", "lon": "d", "lat": "e"}


def with_only(role, name, attrs=None, **more):
    """The cast, with one role played by a variable of this name and these attributes."""
    attrs = ({"units": UNITS[role]} if role in UNITS else {}) | (attrs or {})
    return cast(LETTER[KIND_OF_ROLE[role]], **more).assign({name: on_levels(VALUES[role], attrs)})


@pytest.mark.parametrize(
    ("name", "role"),
    [
        ("sea_water_absolute_salinity", "SA"),
        ("sea_water_practical_salinity", "SP"),
        ("sea_water_salinity", "SP"),
        ("sea_water_cox_salinity", "SP"),
        ("sea_water_reference_salinity", "SR"),
        ("sea_water_preformed_salinity", "Sstar"),
        ("sea_water_electrical_conductivity", "C"),
        ("sea_water_conservative_temperature", "CT"),
        ("sea_water_potential_temperature", "pt"),
        ("sea_water_pressure_due_to_sea_water", "p"),
        ("depth", "depth"),
        ("depth_below_geoid", "depth"),
        ("height", "z"),
        ("altitude", "z"),
        ("height_above_mean_sea_level", "z"),
        (" Sea Water Temperature ", "t"),
        (b"SEA_WATER_TEMPERATURE", "t"),
        ("latitude\0rubbish", "lat"),
        ("sea_water_conductivity", "C"),
    ],
)
def test_standard_names(name, role):
    assert_close(with_only(role, "v", {"standard_name": name}).teos10.rho(), RHO, 1e-8)


def test_position_by_standard_name_whatever_the_variables_are_called():
    ds = xr.Dataset({"a": ((), -45.0, NORTH), "b": ((), 10.0, EAST), "s": ((), 35.0, PRACTICAL), "p": 1000.0})
    assert_close(ds.teos10.SA(), 35.169065, 1e-6)


@pytest.mark.parametrize(
    ("long_name", "role"),
    [
        ("Salinity", "SP"),
        ("Absolute Salinity (TEOS-10)", "SA"),
        ("Salinity, Practical [PSU]", "SP"),
        ("time-averaged potential temperature", "pt"),
        ("Temperature (potential)", "pt"),
        ("Conservative Temperature", "CT"),
        ("Sea temperature in-situ ITS-90 scale", "t"),
        ("CTD temperature", "t"),
        ("Electrical conductivity of the water body by CTD", "C"),
        ("sea_water_pressure_due_to_sea_water", "p"),
        ("Sea water pressure, equals 0 at sea-level", "p"),
        ("depth from surface to midpoint of layer", "depth"),
        ("Latitude", "lat"),
    ],
)
def test_long_names(long_name, role):
    assert_close(with_only(role, "v", {"long_name": long_name}).teos10.rho(), RHO, 1e-8)


NAMED = [
    (name.replace("?", "X").replace("#", "2"), row.meaning.role or "SP")
    for row in NAMES
    if row.meaning.level == "any" and row.meaning != read_as("temperature") and not row.only_of
    for name in row.names.split()
    if "68" not in name
    and "/" not in name
    and name.lower() not in CUSTOMARY_UNITS | IMPLIED_UNITS  # these imply other units
]


@pytest.mark.parametrize("role", sorted({role for _, role in NAMED}))
def test_every_distinctive_name_counts_alone_in_any_case(role):
    for name in (name for name, own in NAMED if own == role):
        assert_close(with_only(role, name.swapcase() if len(name) > 1 else name).teos10.rho(), RHO, 1e-8)


@pytest.mark.parametrize(
    ("name", "attrs"),
    [("v", {"sdn_parameter_urn": "SDN:P01::TEMPPR01"}), ("v", {"whp_name": "CTDTMP"}), ("sea_water_temperature", {})],
)
def test_a_vocabularys_code_counts_as_a_name(name, attrs):
    assert_close(with_only("t", name, attrs).teos10.rho(), RHO)


@pytest.mark.parametrize(
    ("name", "attrs"),
    [
        ("temp", {"standard_name": "air_temperature", "long_name": "Temperature"}),
        ("v", {"standard_name": "sea_water_temperature standard_error"}),
        ("v", {"standard_name": "sea_water_temperature_anomaly"}),
        ("v", {"standard_name": "surface_temperature"}),
        ("v", {**IN_SITU, "units_metadata": "temperature: difference"}),
        ("v", {**IN_SITU, "cell_methods": "time: standard_deviation"}),
        ("TEMP_std", IN_SITU),
        ("TEMP_QC", IN_SITU),
        ("thetao", {"long_name": "Air potential temperature"}),
        ("v", {"long_name": "Potential temperature (2000 dbar)"}),
        ("v", {"long_name": "Vertical diffusivity of potential temperature"}),
        ("temp2", {"long_name": "Optode temperature", "instrument": "optode"}),
    ],
)
def test_look_alikes_are_not_taken(name, attrs):
    with refused("No temperature was found", "using(t="):
        with_only("t", name, attrs).teos10.rho()


def test_a_text_variable_is_never_chosen():
    words = on_levels(["35.1", "34.9", "34.7"], PRACTICAL)
    assert_close(cast(a=words, salinity=on_levels(SP)).teos10.rho(), RHO)
    with refused("a: it does not hold numbers"):
        cast(a=words).teos10.rho()
    with refused("not numbers", "astype"):
        cast(a=words).teos10.using(SP="a").rho()


@pytest.mark.parametrize("attrs", [{}, {"source": "HYCOM"}, {"title": "CTD casts to test ROMS"}, {"title": "cargo"}])
def test_a_generic_temperature_is_refused_unless_its_producer_is_clear(attrs):
    ds = cast("b", attrs, temp=on_levels(T, long_name="Temperature"))
    with refused('using(t="temp")', 'using(pt="temp")', 'using(CT="temp")'):
        ds.teos10.rho()
    assert_close(ds.teos10.using(t="temp").rho(), RHO)


@pytest.mark.parametrize("attrs", [{"Conventions": "Argo-3.1"}, {"instrument": "SBE37"}, {"title": b"WOA18"}])
def test_a_generic_temperature_from_an_instrument_is_in_situ(attrs):
    assert_close(cast("b", attrs, temp=on_levels(T)).teos10.rho(), RHO)


def test_a_generic_temperature_from_a_model_is_potential():
    with assumed("ROMS", 'using(CT="temp")'):
        assert_close(cast("b", {"type": "ROMS/TOMS history file"}, temp=on_levels(PT)).teos10.rho(), RHO)


def test_weaker_evidence_says_what_stronger_leaves_open():
    attrs = {"standard_name": "sea_water_salinity", "long_name": "Absolute Salinity"}
    assert_close(with_only("SA", "v", attrs).teos10.rho(), RHO)
    assert_close(with_only("pt", "votemper", {"long_name": "Temperature"}).teos10.rho(), RHO)


def test_a_standard_name_is_followed_but_a_contradiction_is_announced():
    with assumed("in-situ", 'using(pt="b")'):
        assert_close(cast(b=on_levels(T, IN_SITU, long_name="potential temperature")).teos10.rho(), RHO)
    with assumed('using(SA="SA")'):
        assert_close(with_only("SP", "SA", PRACTICAL).teos10.rho(), RHO)


def test_salinity_of_no_stated_kind_is_practical_even_in_grams_per_kilogram():
    with assumed("gram/kilogram", 'using(SA="SALT")'):
        assert_close(with_only("SP", "SALT", {"units": "gram/kilogram"}).teos10.rho(), RHO)


@pytest.mark.parametrize(("first", "second"), [("SA", "SP"), ("SP", "C"), ("CT", "t"), ("t", "pt"), ("p", "depth")])
def test_the_order_of_kinds(first, second):
    names = {meaning.role: name for name, meaning in reversed(STANDARD_NAMES.items()) if meaning.level == "any"}
    ds = cast(LETTER[KIND_OF_ROLE[first]], wrong=on_levels(VALUES[second] + 1, standard_name=names[second]))
    assert_close(ds.assign(right=on_levels(VALUES[first], standard_name=names[first])).teos10.rho(), RHO)


def test_conductivity_takes_the_in_situ_temperature_beside_a_conservative_one():
    assert_close(with_only("C", "CNDC", CT=on_levels(CT + 1, units="degC")).teos10.rho(), RHO, 1e-8)


@pytest.mark.parametrize("attrs", [{}, {"units": "hPa"}, {"units": "Pa"}, {"units": "m2 s-2"}])
def test_a_doubtful_pressure_does_not_displace_a_stated_depth(attrs):
    ds = cast(c=on_levels(DEPTH, DOWN), pressure=on_levels([1013.0] * 3, attrs))
    assert_close(ds.teos10.rho(), RHO)


@pytest.mark.parametrize(
    ("wrong", "right", "attrs"),
    [
        ("bottle_salinity", "ctd_salinity", PRACTICAL),
        ("ref_temperature", "ctd_temperature", IN_SITU),
        ("temperature_raw", "temperature", IN_SITU),
        ("t_mn", "t_an", IN_SITU),
        ("t_oa", "t_an", IN_SITU),
        ("TEMP_max", "TEMP", IN_SITU),
        ("NOMINAL_DEPTH", "DEPTH", DOWN),
        ("PRES", "PRES_REL", PRESSURE),
        ("bottle_latitude", "latitude", NORTH),
        ("ULAT", "TLAT", NORTH),
    ],
)
def test_producers_rules_choose_among_candidates(wrong, right, attrs):
    role = STANDARD_NAMES[attrs["standard_name"]].role
    ds = with_only(role, right, attrs, **{wrong: on_levels(VALUES[role] + 1, attrs)})
    assert_close(ds.teos10.rho(), RHO)


def test_duplicate_sensors_give_the_first_with_a_warning():
    with assumed("b is taken", "not second", 'using(t="second")'):
        assert_close(cast(second=on_levels(T + 1, IN_SITU)).teos10.rho(), RHO)


def test_pairs_on_two_grids_are_refused_until_one_is_named():
    ds = cast(s2=("m", [30.0, 31.0], PRACTICAL), t2=("m", [5.0, 6.0], IN_SITU), p2=("m", [1.0, 2.0], PRESSURE))
    with refused("a on (n), s2 on (m)", 'using(SP="s2")'):
        ds.teos10.rho()
    assert_close(ds.teos10.using(SP="s2").rho(), density([30, 31], [5, 6], [1, 2]))


def test_a_full_depth_pair_comes_before_surface_fields_and_global_means():
    others = xr.Dataset(
        {
            "sos": (("y", "x"), np.full((2, 4), 30.0)),
            "tos": (("y", "x"), np.full((2, 4), 25.0)),
            "soga": ((), 34.0, {"standard_name": "sea_water_salinity"}),
            "thetaoga": ((), 4.0, POTENTIAL),
        }
    )
    ds = others.merge(grid())
    assert_close(ds.teos10.rho().T, RHO)
    assert_close(ds.isel(lev=2).teos10.rho(), RHO[2])
    assert_close(ds.isel(lev=2)[["sos", "tos"]].teos10.rho(), density(30, 25, 0))
    with refused("so is on (lev, y, x)", "tos is on (y, x) at the surface"):
        ds[["so", "tos"]].teos10.rho()


def test_bigthetao_comes_before_thetao():
    ds = grid(bigthetao=(("lev", "y", "x"), np.broadcast_to(CT[:, None, None], (3, 2, 4)), {"units": "degC"}))
    assert_close(ds.assign(thetao=ds.thetao + 1).teos10.rho().T, RHO)


def test_a_tracer_that_lacks_a_dimension_is_repeated_with_a_warning():
    with assumed("repeated", 'using(t="b")'):
        assert_close(cast(b=(("time", "n"), [T, T], IN_SITU)).teos10.rho(), RHO)


def test_all_problems_come_in_one_message():
    ds = xr.Dataset({"temp": on_levels(T), "pres": on_levels(P, units="torr")})
    with refused("No salinity", "temp is a temperature", 'pres has the units "torr"'):
        ds.teos10.rho()


def test_a_route_needs_only_its_own_inputs():
    assert_close(cast("ab").teos10.depth(), DEPTH)
    pressure = xr.Dataset(coords={"depth": DEPTH, "lat": [0.0, LAT]}).teos10.p()
    assert pressure.dims == ("depth", "lat")
    assert_close(pressure.sel(lat=LAT), P)


def test_a_climatology_does_not_displace_the_salinity_beside_it():
    ds = with_only("SP", "salt", other=on_levels(SP + 1, long_name="salinity (climatology)"))
    assert_close(ds.teos10.rho(), RHO)
