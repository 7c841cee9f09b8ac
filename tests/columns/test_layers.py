"""Mixed layer, heat content and isopycnals, on profiles with closed-form answers."""

import gsw
import numpy as np
import pytest
import xarray as xr
from official import assert_close
from profiles import described, one_cast

import xteos

CP0 = 3991.86795711963
DEPTH = np.array([4.0, 10, 30, 70, 150, 400])
EDGES = np.array([0.0, 8, 16, 50, 100, 250, 550])


def heat_per_volume(SA, CT, depth):
    return gsw.rho(SA, CT, gsw.p_from_z(-depth, 30)) * CP0 * CT


def cast_with_heat(heat, depth=DEPTH):
    """A cast whose ρ cp0 CT is this."""
    CT = np.zeros(len(depth))
    for _ in range(12):
        CT = heat / (gsw.rho(35, CT, gsw.p_from_z(-depth, 30)) * CP0)
    return one_cast(35, CT, depth=depth)


def cast_with_density(sigma, p_ref=0, **others):
    return one_cast(gsw.SA_from_rho(1000 + np.array(sigma), 10, p_ref), 10, depth=DEPTH, **others)


@pytest.mark.parametrize(("top", "bottom"), [(0, 400), (0, None), (2, 3), (2, 100), (20, 25), (70, 150), (30, 30)])
def test_heat_that_falls_linearly(backend, top, bottom):
    def integral(depth):  # uniform above the first level
        below = max(depth, 4)
        return 8e7 * depth - 1e5 * (4 * min(depth, 4) + (below**2 - 16) / 2)

    heat = cast_with_heat(8e7 - 1e5 * DEPTH).teos10.heat_content(top=top, bottom=bottom)
    assert_close(heat, integral(bottom or 400) - integral(top), rtol=1e-12)


def test_a_column_that_stops_short():
    cast = cast_with_heat(5e7)
    assert cast.teos10.heat_content(bottom=700).isnull()
    assert cast.teos10.heat_content(top=500).isnull()
    assert_close(cast.teos10.heat_content(bottom=700, partial=True), 400 * 5e7, rtol=1e-12)
    assert cast.teos10.heat_content(top=500, bottom=700, partial=True) == 0
    atlas = cast.drop_vars(["lon", "lat"]).expand_dims(lat=[30.0, -30], lon=[0.0, 1])
    assert_close(atlas.teos10.heat_content(bottom=700), np.full((2, 2), 400 * 5e7), rtol=1e-12)
    assert atlas.teos10.heat_content(bottom=700, partial=False).isnull().all()


def test_limits_may_vary_by_column():
    bottom = xr.DataArray([50.0, np.nan, 300, 1], dims="case")
    heat = cast_with_heat(5e7).teos10.heat_content(top=10, bottom=bottom)
    assert_close(heat, [40 * 5e7, np.nan, 290 * 5e7, np.nan], rtol=1e-12)


def with_bounds(cast, scale=1.0, units="m"):
    cast = cast.assign_coords(depth=("depth", DEPTH * scale, {"units": units, "bounds": "limits"}))
    return cast.assign(limits=(("depth", "two"), np.stack([EDGES[:-1], EDGES[1:]], axis=1) * scale))


CELLS = {
    "bounds": with_bounds,
    "bounds in cm": lambda cast: with_bounds(cast, 100, "centimeters"),
    "units in the long name": lambda cast: with_bounds(cast).assign(
        depth=("depth", DEPTH * 100, {"long_name": "Depth [cm]", "bounds": "limits"}),
        limits=with_bounds(cast, 100).limits.variable,
    ),
    "thickness with units in the long name": lambda cast: cast.assign(
        e3t=("depth", np.diff(EDGES) * 100, {"long_name": "Thickness (cm)"})
    ),
    "heights": lambda cast: with_bounds(cast, -1).rename(depth="z"),
    "interfaces": lambda cast: cast.assign_coords(depth=cast.depth.assign_attrs(edges="faces"), faces=EDGES),
    "by name": lambda cast: cast.assign(e3t=("depth", np.diff(EDGES), {"units": "m"})),
    "by standard name": lambda cast: cast.assign(w=("depth", np.diff(EDGES), {"standard_name": "cell_thickness"})),
}
CT = np.array([20.0, 19, 15, 12, 8, 5])
HEAT = heat_per_volume(35, CT, DEPTH)


@pytest.mark.parametrize("with_cells", CELLS.values(), ids=CELLS)
@pytest.mark.parametrize("step", [1, -1])
def test_cells(with_cells, step, nothing_computed):
    cast = with_cells(one_cast(35, CT, depth=DEPTH))
    cast = cast.isel({cast.CT.dims[0]: slice(None, None, step)}).chunk(2)
    with nothing_computed():
        whole, part = cast.teos10.heat_content(), cast.teos10.heat_content(top=10, bottom=120)
        height = cast.teos10.geo_strf_dyn_height_pc()
    assert "cells" in whole.method
    assert_close(whole, HEAT @ np.diff(EDGES), rtol=1e-12)
    assert_close(part, HEAT @ [0, 6, 34, 50, 20, 0], rtol=1e-12)
    p = gsw.p_from_z(-EDGES, 30)
    middle = (p[:-1] + p[1:]) / 2
    layers = gsw.enthalpy_diff(35, CT, p[:-1], p[1:])
    expected = gsw.enthalpy(35.16504, 0, middle) - np.cumsum(layers) + gsw.enthalpy_diff(35, CT, middle, p[1:])
    assert_close(height[::step], expected, atol=1e-8)
    assert_close(height.p_layer[::step], middle, atol=1e-8)


def test_partial_cells():
    fraction = np.array([[1, 1, 1, 1, 0.25, 0], [0.5, 0, 0, 0, 0, 0], [0] * 6])
    columns = one_cast(35, CT, depth=DEPTH).expand_dims(x=3).assign(lat=30.0, lon=0.0)
    expected = np.where(fraction[:, 0] > 0, (fraction * np.diff(EDGES)) @ HEAT, np.nan)
    opened = columns.assign(drF=("depth", np.diff(EDGES)), hFacC=(("x", "depth"), fraction))
    assert_close(opened.teos10.heat_content(), expected, rtol=1e-12)
    local = with_bounds(columns).assign(thkcello=(("x", "depth"), fraction * np.diff(EDGES)))
    assert_close(local.teos10.heat_content(), expected, rtol=1e-12)


@pytest.mark.parametrize("with_cells", [CELLS["bounds"], CELLS["by name"]])
def test_selected_levels_stay_at_their_depth(with_cells):
    deep = with_cells(one_cast(35, CT, depth=DEPTH)).isel(depth=slice(4, None))
    assert deep.teos10.heat_content().isnull()
    assert deep.teos10.geo_strf_dyn_height_pc().isnull().all()
    assert_close(deep.teos10.heat_content(top=300, bottom=500), 200 * HEAT[-1], rtol=1e-12)


def test_neighbours_share_a_missing_cell():
    cast = with_bounds(one_cast(35, np.where(DEPTH == 30, np.nan, CT), depth=DEPTH))
    assert_close(cast.teos10.heat_content(), HEAT @ [8, 8 + 17, 0, 50 + 17, 150, 300], rtol=1e-12)


def test_terrain_following_interfaces_reach_the_floor():
    faces, floor, surface = np.array([-1, -0.6, -0.2, 0]), np.array([100.0, 400]), np.array([1.0, -0.5])
    centres = (faces[:-1] + faces[1:]) / 2

    def coordinate(name, values):
        attrs = {"standard_name": "ocean_sigma_coordinate", "formula_terms": f"sigma: {name} eta: zeta depth: h"}
        return name, values, attrs

    model = described(
        SA=(("s_rho", "x"), np.full((3, 2), 35.0)),
        CT=(("s_rho", "x"), np.full((3, 2), 10.0)),
        s_rho=coordinate("s_rho", centres),
        s_w=coordinate("s_w", faces),
        h=("x", floor),
        zeta=("x", surface),
        lat=30.0,
    )
    total = floor + surface
    expected = np.diff(faces) @ heat_per_volume(35, 10, -centres[:, None] * total) * total
    assert_close(model.teos10.heat_content(), expected, rtol=1e-12)


@pytest.mark.parametrize("p_ref", [0, 2000])
def test_isopycnals_in_linear_stratification(backend, p_ref):
    start = 26 + p_ref / 220
    cast = cast_with_density(start + DEPTH / 200, p_ref, oxygen=[300 - 4, np.nan, 270, np.nan, 150, np.nan])
    cast.oxygen.attrs.update(units="umol kg-1", valid_max=1)
    depth = np.array([20, 100, 333, 2, 401])
    surfaces = cast.teos10.on_isopycnal(start + depth / 200, p_ref=p_ref, variables=["oxygen"])
    depth = np.where((depth > 4) & (depth < 400), depth, np.nan)
    assert list(surfaces.data_vars) == ["p", "depth", "SA", "CT", "oxygen"]
    assert_close(surfaces.depth, depth, atol=1e-8)
    assert_close(surfaces.p, np.interp(depth, DEPTH, gsw.p_from_z(-DEPTH, 30)), atol=1e-8)
    assert_close(surfaces.SA, np.interp(depth, DEPTH, cast.SA), atol=1e-10)
    assert_close(surfaces.CT, 10 + 0 * depth)
    assert_close(surfaces.oxygen, [280, 200, np.nan, np.nan, np.nan], atol=0.01)
    assert (surfaces.oxygen.units, "valid_max" in surfaces.oxygen.attrs) == ("umol kg-1", False)


def test_an_isopycnal_is_its_first_crossing():
    cast = cast_with_density([26, 27, 26, 26, 27, 28])
    assert_close(cast.teos10.on_isopycnal([26.5, 27.5]).depth, [7, 275], atol=1e-8)
    ends = cast.teos10.sigma0().values[[0, -1]]
    assert_close(cast.teos10.on_isopycnal(ends).depth, [4, 400])


@pytest.mark.parametrize(("reference_depth", "expected"), [(10, 16), (20, 26), (0, 10), (69, 75), (398, 400)])
def test_mixed_layer_in_linear_stratification(reference_depth, expected):
    layer = cast_with_density(26 + DEPTH / 200).teos10.mixed_layer_depth(reference_depth=reference_depth)
    assert_close(layer, expected, atol=1e-7)


def test_mixed_layer_edges():
    assert one_cast(35, 10, depth=DEPTH).teos10.mixed_layer_depth() == 400
    assert one_cast(35, 10, depth=[1.0, 8]).teos10.mixed_layer_depth().isnull()
    for change in (1, -1):
        cast = one_cast(35, 10 + change * np.array([5, 0, 0, 1, 1, 1]), depth=DEPTH)
        assert_close(cast.teos10.mixed_layer_depth(variable="CT", threshold=0.5), 50, atol=1e-12)
        assert_close(cast.drop_vars("SA").teos10.mixed_layer_depth(variable="CT"), 38, atol=1e-12)
    lighter_below = one_cast(35, [10, 10, 10, 11, 11, 11], depth=DEPTH)
    assert lighter_below.teos10.mixed_layer_depth() == 400


@pytest.mark.parametrize("name", ["bounds", "by name"])
def test_cells_in_other_units_than_they_say(name):
    cast = CELLS[name](one_cast(35, CT, depth=DEPTH))
    cast = cast.assign({each: cast[each].copy(data=cast[each].values * 10) for each in {"limits", "e3t"} & {*cast}})
    with pytest.warns(xteos.InputWarning, match="do not lie at the depths"):
        assert cast.teos10.heat_content().isnull()


@pytest.mark.filterwarnings("ignore::xteos.InputWarning")
@pytest.mark.parametrize(
    "options", [{}, {"threshold": 1.5}, {"variable": "CT"}, {"reference_depth": 900}, {"max_gap": 4e3}]
)
def test_stopping_at_the_crossing_changes_no_mixed_layer(options, backend, monkeypatch):
    monkeypatch.setattr("xteos.engine.column_jobs.GROUP_POINTS", 5000)
    ds = xteos.tutorial.open_dataset("model").isel(time=0)
    ds = ds.where((ds.lon > 60) | (ds.lev > 400))  # as under an ice shelf
    upward = ds.isel(lev=slice(None, None, -1))
    found = ds.teos10.mixed_layer_depth(**options)
    assert found.notnull().any()
    xr.testing.assert_identical(found, upward.teos10.mixed_layer_depth(**options))
