"""Neutral density on an atlas of our own making, and neutral surfaces against neutralocean's."""

import pickle
from contextlib import nullcontext
from pathlib import Path

import gsw
import numpy as np
import pytest
import xarray as xr
from matplotlib.path import Path as Polygon
from official import assert_close
from scipy.optimize import brentq

import xteos
from benchmarks.ocean import neutral_test_ocean
from xteos.columns.neutral import atlas as reader
from xteos.kernels.algebra.polynomial import read_table

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
PEER = np.load(Path(__file__).parent.parent / "reference" / "surfaces_synthetic.npz")
P = np.float32(5500 * np.linspace(0, 1, 33) ** 2).astype(float)
SP, T68 = np.float32([34.7 - 0.3 * np.exp(-P / 900), 1.5 + 20 * np.exp(-P / 800)]).astype(float)
GAMMA, CURVATURE = np.float32(28 - 4 * np.exp(-P / 700) + P / 5e4).astype(float), np.float32(0.01)
SR = gsw.SR_from_SP(SP)
CT = gsw.CT_from_t(SR, T68 / 1.00024, P)


@pytest.fixture(scope="module")
def atlases(tmp_path_factory):
    """One cast everywhere, but for land at 100 to 120°E, and an Atlantic east of 280°E whose labels are 1 greater."""
    folder, lon, shape = tmp_path_factory.mktemp("atlas"), np.arange(0.0, 360, 4), (45, 90, 33)
    curvature = np.r_[[CURVATURE] * 32, -99]
    fields = [np.broadcast_to(each, shape) for each in (SP, T68, GAMMA + (lon >= 280)[:, None], curvature)]
    per_cast = [
        np.broadcast_to(each, shape[:2]) for each in (33 * ((lon < 100) | (lon > 120)), np.where(lon >= 280, 5, 1))
    ]
    np.stack(fields, 2).astype("<f4").tofile(folder / "stga.fdt")
    axes = np.r_[0, lon, np.arange(-88, 89, 4), P].astype("<f4")
    (folder / "llp.fdt").write_bytes(axes.tobytes() + np.array(per_cast, "<i4").tobytes())
    dims = ("lat", "lon", "pressure")
    variables = {name: (dims, each) for name, each in zip(("s", "t", "gamma", "a"), fields, strict=True)}
    variables |= {name: (dims[:2], each) for name, each in zip(("n", "iocean"), per_cast, strict=True)}
    xr.Dataset(variables, {"pressure": P}).to_netcdf(folder / "own.nc")
    return folder, folder / "own.nc"


def label_by_gsw(salinity, t, p):
    sample = gsw.SR_from_SP(salinity), gsw.CT_from_t(gsw.SR_from_SP(salinity), t, p)

    def excess(q):
        return gsw.rho(np.interp(q, P, SR), np.interp(q, P, CT), (p + q) / 2) - gsw.rho(*sample, (p + q) / 2)

    if excess(0) < 0 < excess(P[-1]):
        k, r = divmod(np.interp(brentq(excess, 0, P[-1], xtol=1e-10), P, np.arange(33)), 1)
        return np.interp(k + r, np.arange(33), GAMMA) + CURVATURE * r * (r - 1)
    end, other, way = (0, 1, np.array([0, 1])) if excess(0) > 0 else (-1, -2, np.array([0.14 * 35.16504 / 35, -1]))
    water, common, middle = np.array([SR[end], CT[end]]), (p + P[end]) / 2, (P[end] + P[other]) / 2
    x = brentq(lambda x: gsw.rho(*(water + x * way), common) - gsw.rho(*sample, common), 0, 15, xtol=1e-12)
    slope = (GAMMA[end] - GAMMA[other]) / (gsw.rho(*water, middle) - gsw.rho(SR[other], CT[other], middle))
    return GAMMA[end] + slope * (gsw.rho(*(water + x * way), P[end]) - gsw.rho(*water, P[end]))


@pytest.mark.parametrize("layout", [0, 1])
def test_labels_follow_neutral_links(atlases, layout, backend):
    samples = np.array([[35.2, 15, 300], [34.5, 4, 900], [34.72, 2.1, 3000], [33, 27, 5], [34.75, 1.2, 5000]]).T
    expected = np.array([label_by_gsw(*each) for each in samples.T])
    assert expected[3] < GAMMA[0] and expected[4] > GAMMA[-1]
    assert_close(xteos.gamma_n(*samples, -170.3, 11, atlases[layout]), expected, atol=1e-9)


def test_corners_count_by_distance_and_by_basin(atlases):
    lon, lat = np.array([[277, -50], [277, 10], [279, 10], [359, -50], [98, 0]]).T
    found = xteos.gamma_n(SP[9], T68[9] / 1.00024, P[9], lon, lat, atlases[0])
    assert_close(found - GAMMA[9], [0.25, 0, 1, 0.25, 0], atol=1e-5)


def test_outside_the_atlas_is_nan_with_one_warning(atlases):
    with pytest.warns(xteos.InputWarning, match="3 points.*outside the atlas") as caught:
        found = xteos.gamma_n(
            [35, 35, 35, 39, np.nan, 35], 4, 900, [0, 110, 0, 0, 0, 0], [70, 0, 64, 0, 0, 0], atlases[0]
        )
    assert len(caught) == 1 and np.isnan(found).tolist() == [True, True, False, True, True, False]


def test_a_missing_or_damaged_atlas_says_where_to_get_one(atlases, tmp_path, monkeypatch):
    monkeypatch.delenv(reader.VARIABLE, raising=False)
    monkeypatch.setattr(reader, "find_spec", lambda _: None)
    whole = (atlases[0] / "stga.fdt").read_bytes()
    (tmp_path / "llp.fdt").write_bytes((atlases[0] / "llp.fdt").read_bytes())
    for name, content in (("stga.fdt", whole[:-9]), ("zeros.fdt", bytes(len(whole))), ("text.nc", b"words")):
        (tmp_path / name).write_bytes(content)
    for atlas in (None, *(tmp_path / name for name in ("absent", "stga.fdt", "zeros.fdt", "text.nc"))):
        with pytest.raises(xteos.InputError, match=r"pygamma-n and neutral-density.*gamma_GP"):
            xteos.gamma_n(35, 10, 0, 0, 0, atlas)


def test_methods_take_neutral_density(atlases, monkeypatch, model, nothing_computed):
    monkeypatch.setenv(reader.VARIABLE, str(atlases[1]))
    sea = model.teos10
    with nothing_computed():
        lazy = pickle.loads(pickle.dumps(model.chunk(time=1).teos10.gamma_n()))
    assert_close(lazy, xteos.gamma_n(sea.SP(), sea.t(), sea.p(), model.lon, model.lat), atol=1e-10)
    level = float(lazy.compute().median())
    found = sea.assign("gamma_n").teos10.on_levels(gamma_n=level, variables="gamma_n")
    assert_close(found.gamma_n, found.p * 0 + level, atol=1e-10)
    layers = sea.in_density_layers([10, level, 30], density="gamma_n")
    assert_close(
        layers.thickness.sum("gamma_n_class"), sea.in_density_layers([10, 50]).thickness.sum("sigma2_class"), rtol=1e-12
    )


def test_gamma_GP_is_its_published_formula(backend):
    random = np.random.default_rng(0)
    S, pt, p, lon, lat = (random.uniform(*span, 400) for span in ((33, 36), (0, 9), (0, 2000), (-180, 180), (-75, 66)))
    G, inside = {}, {}
    for row in read_table("gamma_GP"):
        G[row["basin"]] = G.get(row["basin"], 0) + float(row["c"]) * (S / 42) ** int(row["i"]) * (pt / 40) ** int(
            row["j"]
        )
    for basin in ("pacific", "indian"):
        corners = [
            (float(row["lon"]), float(row["lat"])) for row in read_table("gamma_GP_basins") if row["basin"] == basin
        ]
        inside[basin] = Polygon(corners).contains_points(np.c_[lon % 360, lat])
    w10, w40 = ((1 + np.cos(np.pi * np.clip((lat - start) / 20, 0, 1))) / 2 for start in (-10, -40))
    middle = np.select(
        [*inside.values()], [G["pacific"], G["indian"]], w10 * G["south_atlantic"] + (1 - w10) * G["north_atlantic"]
    )
    south = G["southern"] + G["antarctic"] * np.exp(-p / 700) * (1 - np.tanh((pt - 2.5) / 0.65)) / 2
    assert_close(xteos.gamma_GP(S, pt, p, lon, lat), 20 * (w40 * south + (1 - w40) * middle) - 20, atol=1e-8)
    with pytest.warns(xteos.InputWarning, match="Arctic"):
        assert xr.Dataset().teos10.using(SP=35, pt=0, p=0, lon=0, lat=70).gamma_GP().isnull()


@pytest.fixture(scope="module")
def ocean():
    return neutral_test_ocean(90, 35)


PIN = {"lon": 182, "lat": 0, "p": 1500}


@pytest.mark.parametrize("method", ["potential", "anomaly", "omega"])
def test_surfaces_are_neutraloceans(ocean, method, backend):
    surface = ocean.teos10.neutral_surface(**PIN, method=method, variables=[ocean.CT.rename("tracer")])
    assert_close(surface.p.transpose("lon", "lat"), PEER[method], atol=0.01)
    assert_close(surface.rms_error, PEER[f"{method}_rms"], rtol=1e-5)
    assert_close(surface.tracer, surface.CT, atol=1e-12)
    assert_close(surface.depth, -gsw.z_from_p(surface.p, surface.lat), atol=0.02)


@pytest.mark.parametrize("layout", ["turned", "curvilinear", "mesh"])
def test_any_grid_gives_the_same_surface(ocean, layout):
    if layout == "turned":
        other, tolerance = (
            ocean.isel(p=slice(None, None, -1)).transpose("lon", "p", "lat").roll(lon=9, roll_coords=True),
            0.01,
        )
        found = other.teos10.neutral_surface(**PIN).roll(lon=-9, roll_coords=True).p.transpose("lon", "lat")
    else:
        lat, lon = (each.variable.to_base_variable() for each in xr.broadcast(ocean.lat, ocean.lon))
        other = ocean.assign_coords(nav_lon=lon, nav_lat=lat).drop_vars(["lon", "lat"]).rename_dims(lat="y", lon="x")
        other, tolerance = (other.stack(ncells=["y", "x"], create_index=False), 4) if layout == "mesh" else (other, 0.1)
        with pytest.warns(xteos.InputWarning, match="guessed") if layout == "mesh" else nullcontext():
            found = other.teos10.neutral_surface(**PIN).p.values.reshape(35, 90).T
    both = np.isfinite(found + PEER["omega"])
    assert both.sum() > 3050 and abs(np.asarray(found) - PEER["omega"])[np.asarray(both)].max() < tolerance


def test_each_time_is_one_lazy_task(ocean, nothing_computed):
    small = ocean.isel(lon=slice(35, 55), lat=slice(10, 25))
    steps = xr.concat([small, small.assign(CT=small.CT + small.lat / 100)], "time")
    with nothing_computed():
        lazy = steps.chunk(p=20, lon=7).teos10.neutral_surface(**PIN)
    assert lazy.p.chunksizes == {"time": (1, 1), "lat": (15,), "lon": (20,)}
    assert_close(lazy.p[1], steps.isel(time=1).teos10.neutral_surface(**PIN).p, atol=1e-9)


def test_a_surface_along_a_section_is_neutral_between_stations():
    section = xteos.tutorial.open_dataset("ctd").isel(pressure=slice(None, None, 10))
    surface = section.teos10.neutral_surface(lon=-69, lat=38, p=900)
    potential = section.teos10.neutral_surface(lon=-69, lat=38, p=900, method="potential", p_ref=0)
    assert surface.p.count() > 20 and surface.rms_error < 1e-3 * potential.rms_error
    assert potential.teos10.sigma0().std() < 1e-10


def test_bad_pins_are_refused_and_an_unsettled_surface_says_so(ocean, model):
    with pytest.raises(xteos.InputError, match="outside the water there"):
        ocean.teos10.neutral_surface(lon=86, lat=0, p=1500)
    with pytest.raises(xteos.InputError, match="is on land"):
        ocean.where(ocean.lon != 182).teos10.neutral_surface(**PIN)
    with pytest.raises(xteos.InputError, match="km from the nearest column"):
        model.teos10.neutral_surface(**PIN)
    with pytest.warns(xteos.InputWarning, match="not converged in 1 passes"):
        ocean.teos10.neutral_surface(**PIN, max_iterations=1)


def curvilinear(grid):
    lat, lon = (each.variable.to_base_variable() for each in xr.broadcast(grid.lat, grid.lon))
    return grid.assign_coords(nav_lon=lon % 360, nav_lat=lat).drop_vars(["lon", "lat"]).rename_dims(lat="y", lon="x")


@pytest.mark.filterwarnings("error::xteos.InputWarning")
@pytest.mark.parametrize("halo", [1, 2])
@pytest.mark.parametrize("layout", [lambda grid: grid, curvilinear], ids=["regular", "curvilinear"])
def test_repeated_columns_are_one_place(ocean, layout, halo):
    repeated = ocean.isel(lon=np.r_[:90, :halo]).assign_coords(lon=2.00001 + 4 * np.arange(90 + halo))
    found = layout(repeated).teos10.neutral_surface(**PIN).p.values
    assert_close(found.T, PEER["omega"][np.r_[:90, :halo]], atol=0.1)


def test_a_region_across_the_seam_is_not_joined_round_the_back(ocean):
    region, pin = ocean.sel(lon=(ocean.lon < 40) | (ocean.lon > 320)), PIN | {"lon": 2}
    in_order = region.roll(lon=10, roll_coords=True).teos10.neutral_surface(**pin)
    assert_close(region.teos10.neutral_surface(**pin).p.roll(lon=10).values, in_order.p.values, atol=1e-6)


@pytest.mark.filterwarnings("error::xteos.InputWarning")
@pytest.mark.parametrize("start", [0, 1])
def test_a_mesh_is_joined_by_its_own_triangles(ocean, start):
    mesh = curvilinear(ocean.isel(lon=slice(40, 50), lat=slice(12, 22))).stack(n=["y", "x"], create_index=False)
    corner = np.delete(np.arange(100).reshape(10, 10)[:-1, :-1], 6, axis=1).ravel()  # a wall east of column 6
    triangles = np.r_[np.c_[corner, corner + 1, corner + 10], np.c_[corner + 1, corner + 11, corner + 10]]
    walled = mesh.assign(faces=(("triangle", "three"), triangles + start, {"cf_role": "face_node_connectivity"}))
    found = walled.teos10.neutral_surface(**PIN).p.values.reshape(10, 10)
    assert np.isnan(found[:, 7:]).all()
    west = ocean.isel(lon=slice(40, 47), lat=slice(12, 22))
    assert_close(found[:, :7], west.teos10.neutral_surface(**PIN).p.values, atol=0.5)
    with pytest.warns(xteos.InputWarning, match="guessed"):
        assert mesh.teos10.neutral_surface(**PIN).p.count() == 100


def test_a_row_of_a_curvilinear_grid_is_a_line(ocean):
    expected = ocean.isel(lon=45).teos10.neutral_surface(**PIN).p
    assert_close(curvilinear(ocean).isel(x=45).teos10.neutral_surface(**PIN).p.values, expected.values, atol=1e-6)


def test_a_surface_bridges_a_missing_level_and_passes_a_lost_cast(ocean):
    holed = ocean.where(ocean.p != ocean.p[27]).teos10.neutral_surface(**PIN)
    assert_close(holed.p, ocean.drop_isel(p=27).teos10.neutral_surface(**PIN).p, atol=1e-9)
    section, pin = (
        xteos.tutorial.open_dataset("ctd").isel(pressure=slice(None, None, 10)),
        {"lon": -69, "lat": 38, "p": 900},
    )
    station = xr.DataArray(np.arange(section.sizes["station"]), dims="station")
    SA, CT = section.teos10.SA(), section.teos10.CT()
    for lost in (station == 20, (station == 20) & (section.pressure > 300)):
        found = xr.merge([SA.where(~lost), CT], compat="override").teos10.neutral_surface(**pin).p
        expected = section.drop_isel(station=20).teos10.neutral_surface(**pin).p
        assert_close(found.drop_isel(station=20), expected, atol=1e-6)


def test_gamma_GP_leaves_enclosed_seas_out():
    with pytest.warns(xteos.InputWarning, match="enclosed seas"):
        assert np.isnan(xteos.gamma_GP([38.7, 22], [13.5, 9], 1000, [18, 34], [35, 43])).all()
