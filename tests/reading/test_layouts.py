"""Positions, grids, land and ragged arrays."""

import dask.array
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
    PRACTICAL,
    PRESSURE,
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


def test_without_a_position_absolute_salinity_is_reference_salinity():
    with assumed("No longitude"):
        assert_close(cast("d").teos10.SA(), gsw.SR_from_SP(SP))
    with assumed("45°"):
        assert_close(cast("de", c=on_levels(DEPTH, DOWN)).teos10.p(), gsw.p_from_z(-DEPTH, 45))


def test_impossible_longitudes_spoil_only_their_points():
    ds = xr.Dataset({"SP": ("n", [35.0] * 4), "p": 1000.0, "lat": -45.0, "lon": ("n", [-999, np.inf, NAN, 361])})
    with assumed("-999"):
        assert_close(ds.teos10.SA(), [NAN, *[gsw.SR_from_SP(35)] * 2, gsw.SA_from_SP(35, 1000, 1, -45)])


@pytest.mark.parametrize(
    ("lat", "lon"),
    [
        (-30.5, -160.25),
        ("-30.5", b" 199.75 "),
        ("30 30.0 S", "160 15.000 W"),
        ("30°30'S", "160.25W"),
        ("-30,5", "-160 15"),
    ],
)
@pytest.mark.parametrize("keys", [["{}"], ["geospatial_{}_min", "geospatial_{}_max"]])
def test_a_fixed_position_in_the_global_attributes(lat, lon, keys):
    attrs = {key.format(name): value for key in keys for name, value in (("lat", lat), ("lon", lon))}
    assert_close(cast("de", attrs).teos10.rho(), density(SP, T, P, -160.25, -30.5))


@pytest.mark.parametrize(
    "attrs",
    [
        {"geospatial_lat_min": 10, "geospatial_lat_max": 20},
        *({"latitude": value} for value in (-99.0, NAN, "unknown", "30 E", "30 75", [10, 20], "10, 20")),
    ],
)
def test_other_global_attributes_are_no_position(attrs):
    with assumed("No latitude"):
        cast("e", attrs).teos10.SA()


def test_a_starting_position_is_announced():
    with assumed("initial_latitude"):
        assert_close(cast("e", {"initial_latitude": LAT}).teos10.SA(), SA)


def test_the_position_that_the_tracers_cite_or_else_the_fullest():
    ds = cast(e=((), 0.0, NORTH), along=on_levels([LAT] * 3, NORTH))
    assert_close(ds.teos10.rho(), RHO)
    ds.a.encoding["coordinates"] = "d e"
    assert_close(ds.teos10.rho(), density(SP, T, P, lat=0))


def test_staggered_rotated_and_nominal_positions_are_passed_over():
    ds = grid(
        lat_u=(("y", "x_u"), np.zeros((2, 4)), NORTH),
        rlat=(("y", "x"), np.zeros((2, 4)), {"standard_name": "grid_latitude", "units": "degrees_north"}),
        y=("y", [0.0, 1.0], {"units": "degrees_north", "long_name": "h point nominal latitude"}),
    )
    assert_close(ds.teos10.rho().T, RHO)
    assert_close(ds.isel(y=0, x=0, x_u=0).teos10.rho(), RHO)


def test_positions_on_dimensions_of_their_own():
    assert_close(cast("de").assign_coords(latitude=[LAT], longitude=[LON]).teos10.rho(), RHO)
    ds = cast("de").rename(n="TIME").assign_coords(LATITUDE=[0.0, 10.0, 20.0], LONGITUDE=[LON] * 3)
    ds["POSITION_QC"] = ("POSITION", [1, 1, 4], {"conventions": "OceanSITES reference table 2"})
    rho = ds.teos10.rho()
    assert rho.dims == ("TIME",)
    assert_close(rho, density(SP, T, P, lat=[0, 10, NAN]))


@pytest.mark.parametrize("size", [3, 5])
def test_never_an_outer_product(size):
    with refused("latitude: it is on (latitude), but the tracers are on (n)", "using(lat="):
        cast("e").assign_coords(latitude=np.zeros(size)).teos10.rho()
    with refused("c: it is on (m)"):
        cast(c=("m", np.zeros(size), PRESSURE)).teos10.rho()
    with refused("a is on (n) and b is on (m)"):
        cast(b=("m", np.zeros(size), IN_SITU)).teos10.rho()
    with refused("(m)", "(n)"):
        cast().teos10.using(p=xr.DataArray(np.zeros(size), dims="m")).rho()


def test_a_huge_lazy_grid_is_read_without_computing(nothing_computed):
    field = dask.array.ones((3650, 50, 2041, 4320), dtype="f4", chunks=(73, 50, 2041, 4320))
    dims = ("time", "depth", "lat", "lon")
    coords = {"depth": np.arange(50.0), "lat": np.linspace(-80, 90, 2041), "lon": np.arange(4320) / 12}
    with nothing_computed():
        assert xr.Dataset({"so": (dims, field), "thetao": (dims, field)}, coords).teos10.rho().shape == field.shape


WET = np.array([[1.0, 1, 1, 0], [1, 0, 1, 1]])
ON_WATER = np.where(WET, RHO[:, None, None], NAN)


@pytest.mark.parametrize(
    "mask",
    [
        {"mask_rho": (("y", "x"), WET + 1e-5)},
        {"maskC": (("y", "x"), WET > 0)},
        {"hFacC": (("lev", "y", "x"), [WET, WET, 0.2 * WET])},
        {"tmask": (("t", "nav_lev", "y", "x"), np.array([[WET] * 3], "i1"))},
        {"KMT": (("x", "y"), 60 * WET.T)},
        {"lsm": (("y", "x"), np.where(WET, 1, NAN), {"standard_name": "sea_binary_mask"})},
    ],
)
def test_a_models_wet_mask(mask):
    ds = grid(**mask)
    assert_close(ds.teos10.rho(), ON_WATER)
    assert_close(ds.teos10.using(mask=False).rho().T, RHO)


def test_a_mask_that_the_user_gives():
    ds = grid(sea=(("y", "x"), WET), words=("y", ["sea", "land"]))
    assert_close(ds.teos10.using(mask="sea").rho(), ON_WATER)
    assert_close(ds.teos10.using(mask=ds.sea > 0).rho(), ON_WATER)
    for mask, phrase in [("see", 'mean "sea"'), ("words", "true in water"), (xr.DataArray([1, 0], dims="m"), "(m)")]:
        with refused(phrase):
            ds.teos10.using(mask=mask).rho()


def test_a_mask_on_another_grid_is_reported():
    with assumed("tmask is not applied"):
        assert_close(grid(tmask=(("j", "i"), WET)).teos10.rho().T, RHO)


def test_zeros_are_land_only_on_a_grid_and_only_together(backend):
    ds = grid()
    ds = ds.assign(so=ds.so * WET, thetao=((ds.thetao + 273.15) * WET).assign_attrs(units="K"))
    assert_close(ds.teos10.rho(), ON_WATER)
    assert_close(ds.isel(y=0, x=3).teos10.rho(), NAN)
    with assumed("no water is so fresh"):
        assert ds.teos10.using(mask=False).SP().notnull().all()
        assert ds.assign(thetao=ds.thetao.clip(min=275)).teos10.rho().notnull().all()
    with assumed("both exactly 0"):
        assert_close(cast(a=on_levels(0 * SP, PRACTICAL), b=on_levels(0 * T, IN_SITU)).teos10.rho(), density(0, 0, P))


LATS = np.array([-40.0, 0.0, 50.0])


def contiguous(sizes=(2, 0, 1)):
    return cast(e=("profile", LATS, NORTH), rows=("profile", np.array(sizes), {"sample_dimension": "n"}))


def indexed(index=(2, 0, 2)):
    return cast(e=("profile", LATS, NORTH), owner=on_levels(index, instance_dimension="profile"))


@pytest.mark.parametrize(
    ("ds", "lat"),
    [
        (contiguous(), [-40, -40, 50]),
        (contiguous([1, NAN, 2]), [-40, 50, 50]),
        (indexed(), [50, -40, 50]),
        (indexed([2, NAN, 1]), [50, NAN, 0]),
        (
            contiguous().assign(
                e=("station", [10.0, 20.0], NORTH), at=("profile", [1, 0, 0], {"instance_dimension": "station"})
            ),
            [20, 20, 10],
        ),
    ],
)
def test_ragged_arrays(ds, lat):
    for each in (ds, ds.chunk(2)):
        rho = each.teos10.using(qc="strict").rho()
        assert rho.dims == ("n",)
        assert_close(rho, density(SP, T, P, lat=lat))


@pytest.mark.parametrize("sizes", [(2, 2, 2), (1, 0, 1), (4, -1, 0), (1.5, 1.5, 0), (1e15, 0, 0), (np.inf, 0, 0)])
def test_row_sizes_must_add_up(sizes):
    with refused("row sizes in rows", "3 samples of n"):
        contiguous(sizes).teos10.rho()


@pytest.mark.parametrize("index", [(0, 1, 3), (0, -1, 2), (0, 0.5, 1), (0, np.inf, 1)])
def test_an_index_must_be_in_range(index):
    with refused("The index owner holds", "from 0 to 2"):
        indexed(index).teos10.rho()


def world_ocean_database(salinity_rows=(NAN, 2)):
    def rows(name, sizes):
        return "casts", np.array(sizes), {"sample_dimension": f"{name}_obs"}

    flags = {"flag_values": [0, 1], "flag_meanings": "accepted cruise"}
    return xr.Dataset(
        {
            "z_row_size": rows("z", [1, 2]),
            "Temperature": ("Temperature_obs", T, {**IN_SITU, "ancillary_variables": "Temperature_WODprofileflag"}),
            "Temperature_row_size": rows("Temperature", [1, 2]),
            "Temperature_WODprofileflag": ("casts", [0, 0], flags),
            "Salinity": ("Salinity_obs", SP[1:], PRACTICAL),
            "Salinity_row_size": rows("Salinity", salinity_rows),
            "Pressure": ("Pressure_obs", P[:1], PRESSURE),
            "Pressure_row_size": rows("Pressure", [1, 0]),
        },
        {"z": ("z_obs", DEPTH, DOWN), "lon": ("casts", [0.0, LON], EAST), "lat": ("casts", [LAT, LAT], NORTH)},
    )


def test_each_variable_may_have_its_own_sample_dimension():
    ds = world_ocean_database()
    rho = ds.teos10.rho()
    assert rho.dims == ("z_obs",)
    assert list(rho.coords) == ["z"]
    assert_close(rho, [NAN, *RHO[1:]])
    assert_close(ds.teos10.using(p="Pressure").t(), T[:1])
    ds["Temperature_WODprofileflag"][1] = 1
    assert_close(ds.teos10.t(), [T[0], NAN, NAN])


def test_rows_that_cannot_be_paired_are_refused():
    with refused("Salinity_row_size counts 1 samples in feature 1", "z_row_size counts 2"):
        world_ocean_database((1, 1)).teos10.rho()
