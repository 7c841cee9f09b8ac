"""Pressure, depth and height, the surface and the floor, and terrain-following levels."""

import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    DEPTH,
    DOWN,
    IN_SITU,
    NAN,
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


def with_axis(values, **attrs):
    return cast("c").assign_coords(n=on_levels(values, attrs))


@pytest.mark.parametrize(
    ("values", "attrs"),
    [
        (DEPTH, {"positive": "down", "units": "m"}),
        (-DEPTH, {"positive": "UP", "units": "m"}),
        (DEPTH, {"cartesian_axis": "Z", "units": "meters"}),
        (P, {"axis": "Z", "units": "dbar"}),
        (DEPTH, {"long_name": "ocean depth", "units": "m"}),
    ],
)
def test_a_vertical_axis_is_known_by_its_direction_and_units(values, attrs):
    assert_close(with_axis(values, **attrs).teos10.rho(), RHO)


def test_an_index_that_contradicts_its_metadata_is_followed():
    ds = with_axis(-DEPTH, **DOWN, positive="down")
    with assumed("values are negative", 'using(z="n")'):
        assert_close(ds.teos10.rho(), RHO)
    with assumed("values are negative"):
        assert_close(ds.isel(n=0).teos10.rho(), RHO[0])
    with assumed("values are positive"):
        assert_close(with_axis(DEPTH, standard_name="height").teos10.rho(), RHO)
    assert_close(ds.teos10.using(z="n").rho(), RHO)


def test_positive_is_followed_against_the_standard_name():
    with assumed("positive attribute is up"):
        assert_close(cast(c=on_levels(-DEPTH, DOWN, positive="up")).teos10.rho(), RHO)


def test_the_pseudo_depth_of_hybrid_layers_is_announced():
    with assumed("hybrid"):
        with_axis(DEPTH, long_name="Layer pseudo-depth, -z*", units="meter", positive="down").teos10.p()


def surface(**variables):
    salinity, temperature = ({"standard_name": f"sea_surface_{noun}"} for noun in ("salinity", "temperature"))
    return cast("c", a=on_levels(SP, salinity), b=on_levels(T, temperature), **variables)


@pytest.mark.parametrize(
    "others",
    [
        {},
        {"pressure": on_levels([1013.0] * 3)},
        {"depth": on_levels([4000.0] * 3, units="m")},
        {"height": ((), 2.0, {"standard_name": "height"})},
        {"lev": ("lev", [100.0], DOWN)},
    ],
)
def test_surface_fields_are_at_zero_pressure(others):
    assert_close(surface(**others).teos10.rho(), density(SP, T, 0))


def test_surface_fields_keep_a_stated_depth():
    assert_close(surface(depth=((), 5.0, DOWN)).teos10.depth(), 5)


def test_one_surface_field_puts_the_other_there_with_a_warning():
    with assumed("a is taken to be at the surface"):
        assert_close(surface().assign(a=on_levels(SP, PRACTICAL)).teos10.rho(), density(SP, T, 0))


def test_other_fields_need_a_vertical_coordinate():
    with refused("No pressure or depth", "using(p=0)"):
        cast("c").teos10.rho()
    assert_close(cast("c").teos10.SR(), SP * 35.16504 / 35)


def test_sea_floor_fields_take_the_sea_floors_depth():
    ds = cast(
        "abc",
        sob=on_levels(SP),
        tob=on_levels(PT),
        lev=((), 5.0, DOWN),
        deptho=on_levels(DEPTH, standard_name="sea_floor_depth_below_geoid"),
    )
    assert_close(ds.teos10.rho(), RHO)
    with refused("at the sea floor"):
        ds.drop_vars("deptho").teos10.rho()
    with refused("not of the same water"):
        ds.rename(sob="so").teos10.rho()


@pytest.mark.parametrize("attrs", [{}, DOWN, {"standard_name": "ocean_depth"}, {"long_name": "bathymetry"}])
def test_bathymetry_is_not_the_depth_of_levels(attrs):
    ds = grid(Depth=(("y", "x"), np.full((2, 4), 4000.0), attrs))
    assert_close(ds.teos10.rho().T, RHO)
    with refused("No pressure or depth"):
        ds.drop_vars("lev").teos10.rho()


def test_a_depth_that_may_be_bathymetry_is_announced():
    ds = grid(depth=(("y", "x"), np.full((2, 4), 4000.0))).drop_vars("lev")
    for each in (ds.rename(lev="k"), ds.isel(lev=0)):
        with assumed("may be the sea floor's"):
            each.teos10.rho()


@pytest.mark.parametrize(("name", "attrs"), [("TIME", {}), ("JULD", {"units": "days since 1950-01-01"})])
def test_a_moorings_depth_may_vary_by_station_alone(name, attrs):
    series = (name, "n")
    ds = cast(a=(series, [SP, SP], PRACTICAL), b=(series, [T, T], IN_SITU), c=on_levels(DEPTH, DOWN))
    assert_close(ds.assign_coords({"lat": ("n", [30.0] * 3), name: (name, [0, 1], attrs)}).teos10.rho(), RHO)


def test_one_pressure_for_several_levels():
    ds = grid(PRES=("x", [7.0] * 4, PRESSURE))
    assert_close(ds.teos10.rho().T, RHO)
    with refused("does not vary along lev"):
        ds.isel(x=0).drop_vars("lev").teos10.rho()
    with assumed("every level of lev"):
        ds.teos10.using(p="PRES").rho()


def terrain(standard_name, terms, levels=(-0.75, -0.25), name="s", **values):
    attrs = {key: value for key, value in {"standard_name": standard_name, "formula_terms": terms}.items() if value}
    dims = ("time", name, "x")
    shape = (1, len(levels), 1)
    variables = {
        "salt": (dims, np.full(shape, 35.0)),
        "temp": (dims, np.full(shape, 10.0), POTENTIAL),
        "h": ("x", [100.0]),
        "zeta": (("time", "x"), [[0.5]]),
        "hc": 20.0,
    }
    variables |= {key: (name, value) if isinstance(value, list) else value for key, value in values.items()}
    return xr.Dataset(variables, {name: (name, list(levels), attrs), "lat": 30.0, "lon": 200.0})


GENERIC = "s: s C: Cs_r eta: zeta depth: h depth_c: hc"
CURVE = [-0.6, -0.1]
G1, G2 = [63.315, 13.065], [62.8125, 12.5625]
S = np.array([-0.75, -0.25])
STRETCHED = 0.6 * np.sinh(5 * S) / np.sinh(5) + 0.4 * (np.tanh(5 * (S + 0.5)) / (2 * np.tanh(2.5)) - 0.5)
SONG = "s: s eta: zeta depth: h a: a b: b depth_c: hc"
SIGMA_Z = "sigma: sigma eta: zeta depth: h depth_c: hc zlev: zlev"
DOUBLE = "sigma: sigma depth: h z1: z1 z2: z2 a: a href: href k_c: k_c"
INTERFACE = 30 + 10 * np.tanh(2 * 0.5 * (100 - 90) / 20)
FORMULAS = [
    ("ocean_sigma_coordinate", "sigma: s eta: zeta depth: h", {}, [75.375, 25.125]),
    ("ocean_s_coordinate", SONG, {"a": 5.0, "b": 0.4}, 0.5 - (0.5 * (1 + S) + 20 * S + 80 * STRETCHED)),
    ("ocean_s_coordinate", SONG, {"a": 0.0, "b": 0.4}, [75.375, 25.125]),
    ("ocean_s_coordinate_g1", GENERIC, {"Cs_r": CURVE}, G1),
    ("ocean_s_coordinate_g2", GENERIC, {"Cs_r": CURVE}, G2),
    ("ocean_sigma_z_coordinate", SIGMA_Z, {"sigma": [-0.5, NAN], "zlev": [NAN, -60.0]}, [10.25, 60.5]),
    (
        "ocean_sigma_z_coordinate",
        f"{SIGMA_Z} nsigma: nsigma",
        {"sigma": [-0.5, 0.0], "zlev": [0.0, -60.0], "nsigma": 1},
        [10.25, 60.5],
    ),
    (
        "ocean_double_sigma_coordinate",
        DOUBLE,
        {"sigma": [0.5, 1.5], "z1": 40.0, "z2": 20.0, "a": 0.5, "href": 90.0, "k_c": 1},
        [0.5 * INTERFACE, INTERFACE + 0.5 * (100 - INTERFACE)],
    ),
]


@pytest.mark.parametrize(("name", "terms", "values", "depth"), FORMULAS)
def test_cf_formulas_give_depth_below_the_free_surface(name, terms, values, depth, backend, nothing_computed):
    ds = terrain(name, terms, **values)
    chunked = ds.chunk(s=1)
    with nothing_computed():
        lazy = chunked.teos10.depth()
    for result in (ds.teos10.depth(), lazy):
        assert result.dims == (("time", "s", "x") if "eta" in terms else ("s", "x"))
        assert_close(result.squeeze(), depth, 1e-7)


@pytest.mark.parametrize(("name", "terms", "values", "depth"), [each for each in FORMULAS if each[1] != GENERIC])
def test_a_formula_is_known_by_its_terms(name, terms, values, depth):
    assert_close(terrain("ocean_sigma/general_coordinate", terms, **values).teos10.depth().squeeze(), depth, 1e-7)


def test_roms_transforms_are_told_apart_by_vtransform():
    ds = terrain(None, None, name="s_rho", Cs_r=CURVE)
    assert_close(ds.assign(Vtransform=1).teos10.depth().squeeze(), G1)
    assert_close(ds.assign(Vtransform=2).teos10.depth().squeeze(), G2)
    with refused("ocean_s_coordinate_g1, ocean_s_coordinate_g2"):
        ds.teos10.depth()


def test_croco_keeps_terms_in_global_attributes():
    ds = terrain(None, None, name="s_rho").drop_vars("hc").assign_attrs(VertCoordType="NEW", hc=20.0, Cs_r=CURVE)
    assert_close(ds.teos10.depth().squeeze(), G2)
    for changed in (ds.isel(s_rho=0), ds.isel(s_rho=[1, 0])):
        with refused("needs Cs_r"):
            changed.teos10.depth()


def test_terms_are_converted_and_survive_selection_and_decoding():
    ds = terrain("ocean_s_coordinate_g2", GENERIC, Cs_r=CURVE, h=("x", [1e4], {"units": "cm"}))
    assert_close(xr.decode_cf(ds, decode_coords="all").teos10.depth().squeeze(), G2)
    assert_close(ds.isel(s=1).teos10.depth().squeeze(), G2[1])
    assert_close(ds.teos10.using(z=ds.s).depth().squeeze(), G2)
    assert_close(ds.drop_vars(["salt", "temp"]).teos10.depth().squeeze(), G2)


def test_fvcom_levels_vary_by_node():
    ds = terrain(None, None, name="siglay").drop_vars("siglay")
    ds = ds.assign_coords(xr.Coordinates({"siglay": (("siglay", "x"), S[:, None])}, indexes={}))
    assert_close(ds.teos10.depth().squeeze(), [75.375, 25.125])


def test_a_missing_term_is_refused_unless_depths_are_there():
    ds = terrain("ocean_s_coordinate_g2", GENERIC, Cs_r=CURVE).drop_vars(["zeta", "hc"])
    with refused("zeta (the term eta)", "hc (the term depth_c)", "using(depth="):
        ds.teos10.rho()
    assert_close(ds.assign(z_rho=("s", [-60.0, -10.0])).teos10.depth(), [60, 10])
    with refused("omit depth"):
        terrain("ocean_sigma_coordinate", "sigma: s eta: zeta").teos10.rho()


def test_depths_that_inherited_a_formula_are_taken_as_they_are():
    ds = terrain("ocean_sigma_coordinate", "sigma: s eta: zeta depth: h")
    ds["heights"] = (("s", "x"), [[-60.0], [-10.0]], ds.s.attrs)
    assert_close(ds.teos10.using(z="heights").depth().squeeze(), [60, 10])


def test_level_numbers_are_not_taken_for_fractions():
    with refused("should run from -1"):
        terrain("ocean_s_coordinate_g2", GENERIC, (1, 2), Cs_r=CURVE).teos10.depth()


def test_a_formula_that_counts_levels_needs_them_all():
    name, terms, values, _ = FORMULAS[-2]
    ds = terrain(name, terms, **values)
    ds.s.encoding["original_shape"] = (2,)
    for part in (ds.isel(s=1), ds.isel(s=[1])):
        with refused("needs them all"):
            part.teos10.depth()


def test_a_named_coordinate_in_metres_is_taken_as_it_is():
    ds = terrain("ocean_sigma_z", SIGMA_Z, (10.0, 60.0))
    assert_close(ds.teos10.using(depth="s", units={"s": "m"}).depth(), [10, 60])
