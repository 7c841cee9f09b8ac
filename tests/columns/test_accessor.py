"""Column methods: kept levels, layouts, laziness and labels."""

import inspect
import pickle

import gsw
import numpy as np
import pytest
import xarray as xr
from official import assert_close
from profiles import A, described, grid, kept, one_cast, untidy

import xteos
from xteos.api.by_name import ASSIGNABLE
from xteos.api.signatures import COLUMN_METHODS
from xteos.engine import column_jobs

CALLS = {
    "Nsquared": lambda teos10: teos10.Nsquared(),
    "Turner": lambda teos10: teos10.Turner_Rsubrho()[0],
    "IPV on levels": lambda teos10: teos10.IPV_vs_fNsquared_ratio(p_ref=1000, at="levels"),
    "height": lambda teos10: teos10.geo_strf_dyn_height(p_ref=0),
    "steric": lambda teos10: teos10.geo_strf_steric_height(p_ref="bottom"),
    "layers": lambda teos10: teos10.geo_strf_dyn_height_pc(delta_p=20),
    "mixed layer": lambda teos10: teos10.mixed_layer_depth(),
    "heat": lambda teos10: teos10.heat_content(top=20, bottom=400),
    "isopycnal": lambda teos10: teos10.on_isopycnal([26.5, 27.2]).depth,
    "pchip": lambda teos10: teos10.pchip_interp("SA", [0, 100, 800]),
    "mrst": lambda teos10: teos10.sa_ct_interp([0, 100, 800])[0],
}
VELOCITY = {"velocity": lambda teos10: teos10.geostrophic_velocity(along="lon", p_ref="bottom")}
each_call = pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)


def test_kept_levels_agree_with_gsw(backend):
    casts = untidy()
    squared, height = casts.teos10.Nsquared(), casts.teos10.geo_strf_dyn_height(p_ref=300)
    expected = np.full((3, *height.shape), np.nan)
    for n in range(casts.sizes["profile"]):
        cast = casts.isel(profile=n)
        if (levels := kept(cast)).size:
            water = [cast[name].values[levels] for name in ("SA", "CT", "p")]
            expected[:2, n, levels[:-1]] = gsw.Nsquared(*water, cast.lat.values)
            expected[2, n, levels] = gsw.geo_strf_dyn_height(*water, 300, max_dp=0.1)
    assert_close(squared, expected[0, :, :-1], rtol=1e-10)
    assert_close(squared.p_mid, expected[1, :, :-1])
    assert_close(height, expected[2], atol=1e-6)


def test_on_levels_is_second_order():
    p = np.array([0.0, 7, 20, 24, 60, 100])
    CT, slope = 20 - 0.1 * p + 4e-4 * p**2, -0.1 + 8e-4 * p
    slope[[0, -1]] = (np.diff(CT) / np.diff(p))[[0, -1]]
    v, alpha, beta = gsw.specvol_alpha_beta(35 + 1e-3 * p, CT, p)
    accessor = one_cast(35 + 1e-3 * p, CT, p).teos10
    expected = gsw.grav(30, p) ** 2 * (beta * 1e-3 - alpha * slope) / (1e4 * v)
    assert_close(accessor.Nsquared(at="levels"), expected, rtol=1e-10)
    assert_close(accessor.Turner_Rsubrho(at="levels")[1], alpha * slope / (beta * 1e-3), rtol=1e-10)


def test_a_round_trip_is_read_on_its_way_down():
    cast = one_cast(35, [20, 15, 8, 4, 9, 16, 21], [3, 100, 500, 1000, 500, 100, 1])
    assert cast.teos10.geo_strf_dyn_height().notnull().values.tolist() == [True] * 4 + [False] * 3


def turned_over(result, dim):
    return result.isel({dim: slice(None, None, -1), f"{dim}_mid": slice(None, None, -1)}, missing_dims="ignore")


@pytest.mark.parametrize("call", (CALLS | VELOCITY).values(), ids=CALLS | VELOCITY)
def test_any_order_and_chunking_of_a_grid(call, nothing_computed):
    model = grid()
    expected = call(model.teos10)
    with nothing_computed():
        shuffled = turned_over(model, "depth").transpose("lon", "time", "lat", "depth").chunk(depth=3, lon=2)
        lazy = call(shuffled.teos10)
    assert lazy.chunks
    assert lazy.dims[1:3] == ("time", "lat")
    assert_close(turned_over(lazy, "depth").transpose(*expected.dims), expected)


@each_call
def test_profiles_may_each_run_either_way(call):
    casts = untidy()
    is_odd = xr.DataArray(np.arange(9) % 2 == 1, dims="profile")
    mixed = casts.assign(
        {name: turned_over(casts[name], "level").where(is_odd, casts[name]) for name in ["SA", "CT", "p"]}
    )
    result = call(mixed.teos10).reset_coords(drop=True)
    assert_close(turned_over(result, "level").where(is_odd, result), call(casts.teos10))


@each_call
def test_a_column_is_the_same_alone_and_in_any_group(call, monkeypatch):
    casts = untidy()
    together = call(casts.teos10)
    assert_close(call(casts.isel(profile=7).teos10), together[7])
    assert not np.isinf(together).any()
    assert together[3].isnull().all()
    monkeypatch.setattr(column_jobs, "GROUP_POINTS", 30)
    assert_close(call(casts.teos10), together)


def test_threads_change_nothing(monkeypatch):
    monkeypatch.setattr(column_jobs, "GROUP_POINTS", 160)
    with xteos.set_options(backend="compiled", threads=2):
        threaded = grid().teos10.geo_strf_dyn_height()
    assert_close(threaded, grid().teos10.geo_strf_dyn_height(), atol=1e-11)


def ragged(casts, lengths, indexed):
    """The first levels of each cast, one cast after another or interleaved; and each sample's cast and level."""
    present = np.arange(casts.sizes["level"]) < np.array(lengths)[:, None]
    profile, level = np.nonzero(present.T)[::-1] if indexed else np.nonzero(present)
    samples = casts[["SA", "CT", "p"]].isel(profile=xr.Variable("obs", profile), level=xr.Variable("obs", level))
    link = (
        ("obs", profile, {"instance_dimension": "profile"})
        if indexed
        else ("profile", lengths, {"sample_dimension": "obs"})
    )
    return samples.assign(link=link, lon=casts.lon, lat=casts.lat).assign_attrs(featureType="profile"), profile, level


@each_call
@pytest.mark.parametrize(("indexed", "chunks"), [(False, None), (False, 17), (True, None), (True, 40)])
def test_ragged_profiles_are_columns(call, indexed, chunks, nothing_computed):
    casts, lengths = untidy(), [14, 12, 0, 5, 3, 14, 13, 14, 0]
    samples, profile, level = ragged(casts, lengths, indexed)
    is_present = xr.DataArray(np.arange(14), dims="level") < xr.DataArray(lengths, dims="profile")
    expected = call(casts.assign(SA=casts.SA.where(is_present), CT=casts.CT.where(is_present)).teos10)
    with nothing_computed():
        result = call((samples.chunk(obs=chunks).assign(link=samples.link) if chunks else samples).teos10)
    assert (result.chunks is None) == (chunks is None)
    if "level_mid" in expected.dims:
        assert_close(result, np.pad(expected, ((0, 0), (0, 1)), constant_values=np.nan)[profile, level][:-1])
    else:
        assert_close(result, expected.values[profile, level] if "level" in expected.dims else expected)


def test_ragged_references_and_sections():
    casts = untidy()
    samples, profile, level = ragged(casts, [14] * 8 + [0], indexed=False)
    p_ref = xr.DataArray(np.linspace(100, 500, 9), dims="profile")
    expected = casts.teos10.geo_strf_dyn_height(p_ref=p_ref).values[profile, level]
    assert_close(samples.teos10.geo_strf_dyn_height(p_ref=p_ref), expected)
    assert_close(
        samples.teos10.distance(), [*gsw.distance(casts.lon.values, casts.lat.values)[:-1], np.nan], rtol=1e-12
    )
    with pytest.raises(xteos.InputError, match="common pressures"):
        samples.teos10.geostrophic_velocity()
    with pytest.raises(xteos.InputError, match="not profiles"):
        samples.assign_attrs(featureType="trajectory").teos10.Nsquared()


def test_velocity_on_common_levels_is_gsws():
    p, lon, lat = A[2], np.array([179.0, -179, -176]), np.array([30.0, 31, 33])
    SA, CT = A[0][:, None] + [0, 0.1, 0], A[1][:, None] + [0, 1, 3]
    dims = ("p", "station")
    section = described(SA=(dims, SA), CT=(dims, CT), p=("p", p), lon=("station", lon), lat=("station", lat))
    velocity = section.teos10.geostrophic_velocity(along="station", p_ref=1000)
    expected = gsw.geostrophic_velocity(gsw.geo_strf_dyn_height(SA, CT, p, 1000, max_dp=0.1), lon, lat)
    assert velocity.dims == ("p", "station_mid")
    for ours, theirs in zip((velocity, velocity.mid_lon, velocity.mid_lat), expected, strict=True):
        assert_close(ours, theirs, atol=1e-7)
    assert_close(section.teos10.distance(), gsw.distance(lon, lat), rtol=1e-13)


@pytest.mark.parametrize("p_ref", [0, 300, "bottom"])
def test_one_ocean_sampled_at_other_pressures_is_at_rest(p_ref):
    p = np.array([[0.0, 100, 400, 700], [0, 250, 300, 900], [0, 40, 500, 600]])
    dims, position = ("station", "level"), {"lon": ("station", [0.0, 1, 2]), "lat": 40.0}
    section = described(SA=(dims, 35 + 1e-4 * p), CT=(dims, 20 - 0.015 * p), p=(dims, p), **position)
    velocity = section.teos10.geostrophic_velocity(p_ref=p_ref)
    assert_close(velocity, np.zeros((2, 4)), atol=1e-10)
    assert_close(velocity.p_pair, np.minimum(p[:-1], p[1:]))


@pytest.mark.parametrize(
    "call",
    [
        lambda teos10, **gap: teos10.geo_strf_dyn_height(**gap),
        lambda teos10, **gap: teos10.mixed_layer_depth(reference_depth=0, **gap),
        lambda teos10, **gap: teos10.heat_content(**gap),
        lambda teos10, **gap: teos10.pchip_interp("CT", 0, **gap),
        lambda teos10, **gap: teos10.tracer_ct_interp("SA", 0, **gap)[0],
    ],
)
def test_max_gap(call):
    at_limit, beyond = (one_cast(*A[:2], [top, 100, 500, 1000]).teos10 for top in (50, 50.1))
    assert call(at_limit).notnull().all()
    assert call(beyond).isnull().all()
    assert call(beyond, max_gap=60).notnull().all()
    assert call(beyond, max_gap=None).notnull().all()


def test_chunks_keep_their_size_and_stay_regular():
    model = grid().chunk(time=1, depth=2)
    height = model.teos10.geo_strf_dyn_height()
    assert height.chunks == ((1, 1), (8,), (1, 1, 1, 1), (5,))
    assert height.data.name == model.teos10.geo_strf_dyn_height().data.name
    assert height.data.name != model.teos10.geo_strf_dyn_height(p_ref=100).data.name
    assert_close(pickle.loads(pickle.dumps(height)), grid().teos10.geo_strf_dyn_height())


def test_results_between_levels_combine_without_computing(nothing_computed):
    accessor = grid().chunk(depth=3).teos10
    with nothing_computed():
        parts = [accessor.Nsquared(dtype="float32"), *accessor.Turner_Rsubrho(eos="48-term")]
        combined = xr.merge(parts, compat="equals")
        assert "p_mid" in (parts[0] * parts[1]).coords
    assert combined.Nsquared.dims == ("time", "depth_mid", "lat", "lon")
    assert combined.depth_mid.values[:2].tolist() == [10, 22.5]
    assert (combined.Nsquared.dtype, combined.p_mid.dtype, combined.p_mid.units) == ("float32", "float64", "dbar")


def test_assign_and_write(tmp_path, nothing_computed):
    model = grid().assign(dz=("depth", [10.0, 10, 20, 40, 80, 180, 320, 480], {"units": "m"}))
    with nothing_computed():
        assigned = model.chunk(time=1).teos10.assign(*ASSIGNABLE)
    assert dict(assigned.sizes) == dict(model.sizes)
    assigned.to_netcdf(tmp_path / "columns.nc")
    with xr.open_dataset(tmp_path / "columns.nc") as saved:
        assert_close(saved.Nsquared, model.teos10.Nsquared(at="levels"))
        assert_close(saved.teos10.heat_content(), saved.heat_content)
        assert all("method" in saved[name].attrs for name in saved.data_vars.keys() - model.data_vars)


def test_results_record_how_they_were_made():
    accessor = grid().teos10
    layer = accessor.mixed_layer_depth(variable="CT", reference_depth=5).attrs
    assert (layer["threshold"], layer["threshold_variable"], layer["reference_depth"]) == (0.2, "CT", 5)
    assert layer["standard_name"] == "ocean_mixed_layer_thickness_defined_by_temperature"
    heat = accessor.heat_content(bottom=700).attrs
    assert (heat["top"], heat["bottom"], heat["partial"], "standard_name" in heat) == (0, 700, "true", False)
    assert "standard_name" in accessor.heat_content().attrs
    assert accessor.geo_strf_dyn_height(p_ref=500).reference_pressure_500 == 500
    assert accessor.geo_strf_dyn_height(p_ref="bottom").reference_pressure == "bottom"
    assert accessor.on_isopycnal(36, p_ref=2000).sigma.reference_pressure == 2000


@pytest.mark.parametrize("name", COLUMN_METHODS)
def test_explained_and_documented(name):
    model = grid().assign(dz=("depth", np.full(8, 10.0)))
    assert f"{name}: " in model.teos10.explain(name)
    method = getattr(model.teos10, name)
    assert all(f"\n{parameter} : " in method.__doc__ for parameter in inspect.signature(method).parameters)


def along(dim, **others):
    return described(**{name: (dim, values) for name, values in zip(("SA", "CT", "p"), A, strict=True)}, **others)


@pytest.mark.parametrize(
    ("dataset", "cause"),
    [
        (along("time", lon=0.0, lat=30.0), "which is time"),
        (along("n", n=np.arange(4).astype("datetime64[D]").astype("datetime64[ns]")), "which is time"),
        (along("row", lon=("row", [0.0, 1, 2, 3]), lat=("row", [5.0, 5, 6, 6])), "so does the position"),
        (along("obs").assign_attrs(featureType="timeSeries"), "featureType is timeSeries"),
        (grid().isel(depth=0), "has one value"),
        (untidy().rename(level="n"), "nothing says which is vertical"),
    ],
)
def test_data_without_columns(dataset, cause):
    for call in CALLS.values():
        with pytest.raises(xteos.InputError, match=cause):
            call(dataset.teos10)


def test_naming_the_vertical_dimension():
    unnamed, expected = untidy().rename(level="n"), untidy().teos10.Nsquared()
    assert_close(unnamed.teos10.Nsquared(dim="n"), expected)
    assert_close(unnamed.teos10.using(dim="n").Nsquared(), expected)
    assert_close(unnamed.assign_coords(n=("n", np.arange(14), {"axis": "Z"})).teos10.using(p="p").Nsquared(), expected)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda teos10: teos10.Nsquared(dim="time"), "not a dimension of depth"),
        (lambda teos10: teos10.Nsquared(at="edges"), "choose from 'mid', 'levels'"),
        (lambda teos10: teos10.geo_strf_dyn_height(p_ref="depth"), "units|varies along"),
        (lambda teos10: teos10.geo_strf_dyn_height(p_ref=teos10.p()), "varies along depth"),
        (lambda teos10: teos10.geo_strf_dyn_height_pc(), "delta_p="),
        (lambda teos10: teos10.geostrophic_velocity(), "along="),
        (lambda teos10: teos10.geostrophic_velocity(along="time"), "along="),
        (lambda teos10: teos10.mixed_layer_depth(threshold=-0.03), "above 0"),
        (lambda teos10: teos10.mixed_layer_depth(variable="SA"), "choose from"),
        (lambda teos10: teos10.heat_content(top=0, bottom=-700), "positive downwards"),
        (lambda teos10: teos10.heat_content(partial="no"), "True, False"),
        (lambda teos10: teos10.on_isopycnal([1026.5]), "less 1000"),
        (lambda teos10: teos10.on_isopycnal([]), "a number or a list"),
        (lambda teos10: teos10.on_isopycnal(26, variables=["nitrate"]), "names no variable"),
        (lambda teos10: teos10.on_isopycnal(26, variables=["lat"]), "does not vary along depth"),
        (lambda teos10: teos10.on_isopycnal(26, variables=["SA"]), "already has SA"),
        (lambda teos10: teos10.assign("on_isopycnal"), "does not fit"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(xteos.InputError, match=message):
        call(grid().teos10)


def test_a_mooring_of_several_instruments_is_a_column():
    mooring = along("instrument", lon=0.0, lat=30.0).assign_attrs(featureType="timeSeries")
    mooring = mooring.assign(mooring[["SA", "CT"]].expand_dims(time=2))
    assert_close(mooring.teos10.Nsquared(), [gsw.Nsquared(*A, 30)[0]] * 2, rtol=1e-12)


def test_a_vertical_dimension_called_p(nothing_computed):
    cast = along("p", lon=0.0, lat=30.0).chunk()
    with nothing_computed():
        squared = cast.where(cast.p != 100).teos10.Nsquared()
    assert_close(squared.p_mid, [50, 300, 750])
    assert_close(squared.p_between, [250, np.nan, 750])


def test_a_reference_may_add_a_dimension():
    p_ref = xr.DataArray([0, 100, 200], dims="reference")
    heights = grid().chunk(depth=4).teos10.geo_strf_dyn_height(p_ref=p_ref)
    assert heights.shape == heights.compute().shape == (2, 8, 4, 5, 3)
    assert_close(heights.isel(reference=1), grid().teos10.geo_strf_dyn_height(p_ref=100))


def test_results_can_be_read_in_turn():
    samples, *_ = ragged(untidy(), [14] * 9, indexed=False)
    section = xr.merge([*samples.teos10.sa_ct_interp([0, 100, 300, 500]), samples.lon, samples.lat], compat="equals")
    assert section.teos10.geostrophic_velocity(p_ref=500)[0].notnull().all()
    surfaces = grid().teos10.on_isopycnal([26.5, 27])
    assert_close(surfaces.teos10.sigma0(), gsw.sigma0(surfaces.SA, surfaces.CT), rtol=1e-12)


def test_an_earlier_result_is_not_taken_for_the_pressure():
    model = grid()
    extended = model.assign(height=model.teos10.geo_strf_dyn_height_pc(delta_p=20))
    assert_close(extended.teos10.rho(), model.teos10.rho())
