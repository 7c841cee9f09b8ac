import sys

import gsw
import matplotlib
import matplotlib.pyplot as plt
import numpy as np
import pytest
import xarray as xr
from matplotlib.collections import PathCollection, QuadMesh
from matplotlib.contour import ContourSet
from plot.drawn import colour_at, only, rendered

import xteos
from xteos.files import chunks as streaming
from xteos.plot import cloud


def test_ts_shows_the_unflagged_water_on_true_isopycnals(argo):
    ax = rendered(argo.teos10.plot.ts(color="p"))
    SA, CT = argo.teos10.SA(), argo.teos10.CT()
    good = (SA.notnull() & CT.notnull()).values
    np.testing.assert_array_equal(only(ax, PathCollection).get_offsets(), np.c_[SA.values[good], CT.values[good]])
    assert (ax.get_xlabel(), ax.get_ylabel()) == ("Absolute Salinity [g kg⁻¹]", "Conservative Temperature [°C]")
    lines = only(ax, ContourSet)
    drawn = [(level, path.vertices) for level, path in zip(lines.levels, lines.get_paths(), strict=True) if len(path)]
    assert len(drawn) > 3 and {"26", "27"} <= {text.get_text() for text in ax.texts}
    assert all(np.abs(gsw.sigma0(*vertices.T) - level).max() < 1e-3 for level, vertices in drawn)
    salinity, freezing = ax.lines[0].get_data()
    assert np.abs(freezing - gsw.CT_freezing(salinity, 0, 0)).max() < 1e-9 and ax.get_ylim()[0] < freezing.min()


def test_a_second_ts_shares_the_axes_and_their_lines(argo, ctd):
    ax = argo.teos10.plot.ts()
    fresh = ctd.assign(salinity=ctd.salinity.copy(data=ctd.salinity - 3))
    assert fresh.teos10.plot.ts(ax=ax) is ax
    assert only(ax, ContourSet) and len(ax.lines) == 1 and ax.get_xlim()[0] < 32 < 36 < ax.get_xlim()[1]


@pytest.mark.parametrize("chunks", [{}, {"time": 1, "lat": 4}])
def test_the_histogram_counts_every_point_and_averages_the_colour(model, monkeypatch, chunks):
    monkeypatch.setattr(cloud, "MOST_POINTS", 100)
    teos10 = (model.chunk(chunks) if chunks else model).teos10
    SA, CT, p = (each.values[model.so.notnull()] for each in xr.broadcast(teos10.SA(), teos10.CT(), teos10.p()))
    counts, *edges = np.histogram2d(SA, CT, 200)
    np.testing.assert_array_equal(only(teos10.plot.ts(), QuadMesh).get_array().filled(0), counts.T)
    means = only(teos10.plot.ts(color="p"), QuadMesh).get_array().filled(0)
    np.testing.assert_allclose(means.T * counts, np.histogram2d(SA, CT, edges, weights=p)[0], equal_nan=False)


def test_a_grid_opened_without_chunks_is_never_loaded_whole(folder, model, monkeypatch):
    for module, name in ((cloud, "MOST_POINTS"), (streaming, "CHUNK_POINTS")):
        monkeypatch.setattr(module, name, 300)
    reader, sizes = xr.backends.netCDF4_.NetCDF4ArrayWrapper, []
    read = reader._getitem
    monkeypatch.setattr(reader, "_getitem", lambda *key: sizes.append((values := read(*key)).size) or values)
    with xr.open_dataset("model.nc") as dataset:
        assert only(dataset.teos10.plot.ts(), QuadMesh).get_array().sum() == model.so.count()
    assert max(sizes) <= 300 < model.so.size


@pytest.mark.parametrize("most", [100, 10**6])
def test_land_alone_and_uniform_water_draw(model, monkeypatch, most):
    monkeypatch.setattr(cloud, "MOST_POINTS", most)
    land = model.assign(so=model.so.where(False)).teos10.plot
    for ax in (land.ts(), land.profile("SA")):
        assert rendered(ax).texts[0].get_text() == "no valid data"
    assert only(rendered(model.teos10.using(SA=35, CT=model.thetao * 0).plot.ts()), ContourSet)


def test_profile_runs_down_through_the_valid_levels_of_each_cast(argo):
    ax = argo.teos10.plot.profile("sigma0", color="k")
    argo.teos10.plot.profile("sigma0", ax=ax)
    sigma0, p = ax.lines[0].get_data()
    expected = argo.teos10.sigma0().values
    np.testing.assert_array_equal(sigma0[np.isfinite(sigma0)], expected[np.isfinite(expected)])
    assert np.isnan(p).sum() == argo.sizes["N_PROF"]
    assert ax.yaxis_inverted() and ax.get_ylabel() == "sea pressure [dbar]"


def test_profile_between_levels_takes_the_pressure_between_them(ctd):
    cast = ctd.isel(station=12).dropna("pressure")
    N2 = cast.teos10.Nsquared()
    np.testing.assert_array_equal(cast.teos10.plot.profile(N2).lines[0].get_xydata()[:-1], np.c_[N2, N2.p_mid])


def test_ragged_casts_are_columns(ragged):
    assert [np.isfinite(line.get_ydata()).sum() for line in ragged.teos10.plot.profile("CT").lines] == [4, 2, 3]
    assert len(rendered(ragged.teos10.plot.section("CT")).lines[0].get_xdata()) == 3


def test_a_track_gives_points(ctd):
    track = ctd.isel(station=xr.Variable("obs", [8, 9, 10]), pressure=xr.Variable("obs", [0, 20, 5]))
    track.attrs["featureType"] = "trajectory"
    assert len(only(track.teos10.plot.profile("CT"), PathCollection).get_offsets()) == 3


def test_section_holds_the_casts_and_stops_at_the_bottom(ctd):
    ax = rendered(ctd.transpose().teos10.plot.section("oxygen"))
    stations, (deepest,) = ax.lines[0].get_xdata(), ctd.oxygen.dropna("pressure", how="all").pressure[-1:].values
    np.testing.assert_allclose([colour_at(ax, x, ctd.pressure[0]) for x in stations], ctd.oxygen[:, 0], rtol=1e-6)
    assert np.isnan(colour_at(ax, stations[0], deepest))
    assert ax.yaxis_inverted() and ax.get_xlabel().startswith("distance") and only(ax, ContourSet).labelTexts


def test_no_cast_is_stretched_across_a_long_break(argo):
    mesh = only(rendered(argo.isel(N_PROF=[0, 1, 2, 3, 32, 33, 34, 35]).teos10.plot.section("CT")), QuadMesh)
    days, is_filled = np.diff(mesh.get_coordinates()[0, :, 0]), mesh.get_array().count(axis=0) > 0
    assert 60 < days[is_filled].sum() < 80 and days.sum() > 300


@pytest.mark.parametrize("kind", ["ts", "section"])
def test_each_isopycnal_has_one_label_inside_the_frame(argo, kind):
    ax = rendered(getattr(argo.teos10.plot, kind)("CT"))
    labels = only(ax, ContourSet).labelTexts
    assert len({text.get_text() for text in labels}) == len(labels) > 4
    assert all(ax.bbox.contains(*corner) for text in labels for corner in text.get_window_extent().corners())


def test_a_narrow_range_is_written_in_full(ctd):
    ax = rendered(ctd.teos10.using(SA=35.95 + ctd.salinity.drop_attrs() / 1000).plot.ts())
    assert not ax.xaxis.get_offset_text().get_text()
    assert all(text.get_text().startswith("35.98") for text in ax.get_xticklabels())


def test_section_of_a_float_runs_along_time(argo):
    assert rendered(argo.teos10.plot.section("Nsquared")).get_xlabel() == "time"


@pytest.mark.parametrize("sample", ["ctd", "argo"])
def test_velocity_lies_between_the_stations(sample):
    ds = xteos.tutorial.open_dataset(sample)
    along = "station" if sample == "ctd" else "N_PROF"
    velocity = ds.teos10.geostrophic_velocity(along=along, p_ref=1000)
    shown = only(rendered(ds.teos10.plot.section(velocity)), QuadMesh).get_array()
    assert shown.shape[1] == ds.sizes[along] - 1
    assert shown.max() == pytest.approx(float(velocity.max()), rel=0.01)


def test_text_from_a_file_stays_text(ctd):
    ctd.oxygen.attrs |= {"long_name": r"cost in $\nonsense$" + "\x1b", "units": "$^{$"}
    ctd.station.attrs["long_name"] = r"$\frac$"
    rendered(ctd.teos10.plot.section("oxygen"))
    assert rendered(ctd.teos10.plot.profile("oxygen")).get_xlabel() == r"cost in $\nonsense$\x1b [$^{$]"


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda ds: ds.teos10.plot.profile("sigma_0"), "Did you mean 'sigma0'"),
        (lambda ds: ds.teos10.plot.profile("rho_alpha_beta"), "several results"),
        (lambda ds: ds.teos10.plot.profile("deptho"), "no pressure"),
        (lambda ds: ds.teos10.plot.ts(color="lev_bnds"), "cannot colour"),
        (lambda ds: ds.assign(name="a").teos10.plot.ts(color="name"), "only numbers"),
        (lambda ds: ds.teos10.plot.map("CT"), r"ds.isel\(time=0, lev=0\)"),
        (lambda ds: ds.teos10.plot.ts(color=ds.so[:2]), "other coordinates"),
        (lambda ds: ds.teos10.plot.section("CT"), r"ds.isel\(time=0, lat=0\)"),
        (lambda ds: ds.isel(time=0, lat=0, lon=0).teos10.plot.section("CT"), "several water columns"),
    ],
)
def test_refusals_compute_nothing_and_open_no_figure(model, nothing_computed, draw, words):
    with nothing_computed(), pytest.raises(xteos.InputError, match=words):
        draw(model.chunk())
    assert not plt.get_fignums()


def test_the_missing_extra_is_named(argo, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    with pytest.raises(ImportError, match=r'pip install "\.\[plot\]"'):
        argo.teos10.plot.ts()


def test_a_cruise_runs_along_its_distance_above_the_floor(ctd):
    ax = rendered(ctd.teos10.plot.section("Nsquared", contours="sigma2", cmap="magma"))
    marks, mesh = ax.lines[0].get_xdata(), only(ax, QuadMesh)
    np.testing.assert_allclose(np.diff(marks), gsw.distance(ctd.longitude.values, ctd.latitude.values) / 1e3)
    assert isinstance(mesh.norm, matplotlib.colors.LogNorm) and mesh.cmap.name == "magma"
    assert only(ax, ContourSet).levels.min() > 30
    floor = only(ax, matplotlib.collections.PolyCollection).get_paths()[0].vertices[:, 1]
    assert floor.min() == pytest.approx(gsw.p_from_z(-ctd.bottom_depth[0].item(), 39.8))
    assert ctd.teos10.plot.section("CT", x="lat", contours=None).get_xlabel() == "latitude [°N]"


def test_a_variable_is_shown_without_its_flagged_values(argo):
    assert len(only(argo.teos10.plot.ts(color="PSAL"), PathCollection).get_offsets()) == argo.teos10.rho().count()
    shown = argo.teos10.plot.profile("PSAL", color="k").lines[0].get_xdata()
    assert np.isfinite(shown).sum() == argo.PSAL.count() - (argo.PSAL_QC == b"4").sum()


def test_ts_by_time_and_by_volume(argo, model):
    days = only(rendered(argo.teos10.plot.ts(color="time", p_ref=2000)), PathCollection).get_array()
    assert days.min() == matplotlib.dates.date2num(argo.JULD.values[0])
    volumes = only(rendered(model.teos10.plot.ts(weights="volume")), QuadMesh).get_array()
    assert volumes.sum() == pytest.approx(float(model.teos10.census(SA=[0, 50]).mean()))


def test_maps_of_a_grid_and_of_dives(model):
    step = model.isel(time=0)
    shown = only(rendered(step.teos10.plot.map("heat_content")), QuadMesh).get_array()
    np.testing.assert_array_equal(shown.filled(np.nan), step.teos10.heat_content())
    glider = xteos.tutorial.open_dataset("glider").teos10.using(profile="profile_index")
    depths = glider.mixed_layer_depth()
    places = only(rendered(glider.plot.map(depths)), PathCollection).get_offsets()
    np.testing.assert_array_equal(places, np.c_[depths.longitude, depths.latitude])
    assert len(glider.plot.section("Nsquared").lines[0].get_xdata()) == 60


@pytest.mark.parametrize(
    "line",
    [
        "ts --color p",
        "profile -q sigma0",
        "section --isel time=0 --sel lat=5 --arg cmap=magma",
        "map -q SA --isel time=0 --isel lev=0",
    ],
)
def test_the_command_draws(line, run, refusal):
    run(f"plot {line} model.nc -o out.png --dpi 30")
    assert plt.imread("out.png").std() > 0.05
    assert "--overwrite" in refusal(f"plot {line} model.nc -o out.png")
    assert "nonsense" in refusal(f"plot {line} model.nc --arg nonsense=1 -o other.png")
