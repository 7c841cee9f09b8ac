import itertools
import warnings

import dask
import gsw
import numpy as np
import pytest
import xarray as xr
from compliance_checker.suite import CheckSuite

import xteos
from xteos.api.by_name import ASSIGNABLE

LON, LAT, P = 200.0, 30.0, np.array([0.0, 800.0, 4000.0])
SP, T = np.array([35.2, 34.1, 34.7]), np.array([22.0, 5.0, 1.5])
SA = gsw.SA_from_SP(SP, P, LON, LAT)
CT = gsw.CT_from_t(SA, T, P)
TRUTH = {
    **{"SA": SA, "SP": SP, "SR": gsw.SR_from_SP(SP), "Sstar": gsw.Sstar_from_SP(SP, P, LON, LAT)},
    **{"C": gsw.C_from_SP(SP, T, P), "CT": CT, "pt": gsw.pt0_from_t(SA, T, P), "t": T},
    **{"p": P, "z": gsw.z_from_p(P, LAT), "depth": -gsw.z_from_p(P, LAT)},
}


def close(actual, expected, tolerance=1e-9):
    np.testing.assert_array_equal(np.isnan(actual), np.isnan(expected))
    assert np.nanmax(abs(np.asarray(actual) - expected)) <= tolerance


def variable(dims, values, standard_name, units):
    return xr.Variable(dims, values, {"standard_name": standard_name, "units": units, "long_name": standard_name})


@pytest.fixture
def cast():
    return xr.Dataset(
        {
            "salt": variable("level", SP.copy(), "sea_water_practical_salinity", "1"),
            "temp": variable("level", T.copy(), "sea_water_temperature", "degree_Celsius"),
            "pres": variable("level", P.copy(), "sea_water_pressure", "dbar"),
        },
        {"lon": variable((), LON, "longitude", "degree_east"), "lat": variable((), LAT, "latitude", "degree_north")},
    )


@pytest.fixture
def grid():
    rng = np.random.default_rng(5)
    dims, shape = ("time", "lev", "lat", "lon"), (3, 6, 45, 90)
    land = np.where(rng.random(shape[1:]) < 0.2, np.nan, 0)
    return xr.Dataset(
        {
            "so": variable(dims, (rng.uniform(30, 38, shape) + land).astype("f4"), "sea_water_salinity", "0.001"),
            "thetao": variable(
                dims, (rng.uniform(-1, 28, shape) + land).astype("f4"), "sea_water_potential_temperature", "degC"
            ),
        },
        {
            "lev": variable("lev", np.linspace(5, 5500, 6), "depth", "m"),
            "lat": variable("lat", np.linspace(-88.5, 89.5, 45), "latitude", "degrees_north"),
            "lon": variable("lon", np.linspace(-179.5, 179.5, 90), "longitude", "degrees_east"),
        },
    )


@pytest.mark.parametrize(
    "held",
    [
        *itertools.product(["SA", "SP", "SR", "Sstar"], ["CT", "pt", "t"], ["p", "z", "depth"]),
        ("C", "t", "p"),
        ("C", "t", "depth"),
    ],
    ids="-".join,
)
def test_every_route_reaches_the_same_water(held):
    dataset = xr.Dataset({f"my_{role}": ("level", TRUTH[role]) for role in held})
    water = dataset.teos10.using(**{role: f"my_{role}" for role in held}, lon=LON, lat=LAT)
    for role in TRUTH.keys() - {"C"}:
        close(getattr(water, role)(), TRUTH[role], 1e-8)
    close(water.rho(), gsw.rho(SA, CT, P))


def test_conductivity_needs_in_situ_temperature(cast):
    with pytest.raises(xteos.InputError, match="needs in-situ temperature"):
        cast.teos10.using(C=40, pt="temp").rho()


def test_a_grid_agrees_with_gsw_whatever_the_chunks(grid, backend, nothing_computed):
    lat = grid.lat.values[:, None]
    p = gsw.p_from_z(-grid.lev.values[:, None, None], lat)
    absolute = gsw.SA_from_SP(grid.so.values, p, grid.lon.values, lat)
    before = grid.copy(deep=True)
    eager = grid.teos10.rho()
    close(eager, gsw.rho(absolute, gsw.CT_from_pt(absolute, grid.thetao.values), p))
    chunked = grid.chunk(time=2, lev=3, lon=50)
    with nothing_computed():
        lazy = chunked.teos10.rho()
        assert chunked.teos10.p().chunksizes["lev"] == (3, 3)
    assert lazy.chunks == chunked.so.chunks
    xr.testing.assert_identical(lazy.compute(), eager)
    xr.testing.assert_identical(grid, before)


def test_the_whole_route_is_one_task_for_each_chunk(grid):
    chunked = grid.chunk(time=1)
    result = chunked.teos10.rho()
    assert sum(key[0].startswith("teos10") for key in result.data.dask if isinstance(key, tuple)) == 3
    assert result.data.name == chunked.teos10.rho().data.name != chunked.teos10.rho(eos="48-term").data.name


def test_options_are_captured_when_the_result_is_built(grid):
    with xteos.set_options(backend="compiled"):
        lazy, compiled = grid.chunk().teos10.rho(), grid.teos10.rho()
    with xteos.set_options(backend="numpy"):
        xr.testing.assert_identical(lazy.compute(), compiled)


def test_dimensions_follow_the_tracers(grid):
    turned = grid.transpose("lon", "time", "lat", "lev")
    assert turned.teos10.rho().dims == turned.so.dims
    assert turned.teos10.p().dims == ("lat", "lev")
    xr.testing.assert_identical(turned.teos10.rho().transpose(*grid.so.dims), grid.teos10.rho())


def test_a_scalar_p_gives_potential_density(cast, backend):
    surface, deep = cast.teos10.rho(p=0), cast.teos10.rho(p=2000)
    close(surface[-1], 1027.809092, 5e-7)
    close(deep, gsw.rho(SA, CT, 2000))
    assert surface.standard_name == deep.standard_name == "sea_water_potential_density"
    assert deep.reference_pressure_2000 == 2000
    assert cast.teos10.rho().standard_name == "sea_water_density"
    assert "standard_name" not in cast.teos10.rho(p=cast.pres * 0.5).attrs
    assert "standard_name" not in cast.teos10.sound_speed(p=0).attrs


def test_a_keyword_replaces_its_own_argument_only(cast):
    close(cast.teos10.rho(SA=30), gsw.rho(30, CT, P))
    close(cast.teos10.CT_freezing(), gsw.CT_freezing(SA, P, 0))


def test_in_situ_temperature_refuses_to_move(cast):
    with pytest.raises(xteos.InputError, match=r"using\(p="):
        cast.teos10.rho_t_exact(p=0)


def test_without_a_position_the_assumptions_are_announced_and_recorded(cast):
    nowhere = cast.drop_vars(["lon", "lat"])
    with pytest.warns(xteos.InputWarning, match="Reference Salinity"):
        absolute = nowhere.teos10.SA()
    close(absolute, gsw.SR_from_SP(SP))
    assert "Reference Salinity" in absolute.comment
    with pytest.warns(xteos.InputWarning, match="45°"):
        close(nowhere.teos10.z(), gsw.z_from_p(P, 45))
    with pytest.raises(xteos.InputError, match=r"using\(lat="):
        nowhere.teos10.grav()


def test_all_problems_come_in_one_message_and_only_those_on_the_route(cast):
    partial = cast.drop_vars(["salt", "temp"])
    with pytest.raises(xteos.InputError, match=r"(?is)salinity.*temperature"):
        partial.teos10.rho()
    close(partial.teos10.z(), TRUTH["z"])


def test_bad_values_warn_once_when_computed(cast, backend):
    cast.salt[0], cast.pres[1] = 99999, np.inf
    with warnings.catch_warnings(action="error"):
        lazy = cast.chunk().teos10.rho()
    with pytest.warns(xteos.InputWarning, match="salt holds 99999") as caught:
        close(lazy.compute(scheduler="sync"), [np.nan, np.nan, gsw.rho(SA, CT, P)[2]])
    assert len(caught) == 1


def test_derived_values_are_checked_too(cast, backend):
    with pytest.warns(xteos.InputWarning, match=r"SP \(derived from"):
        assert cast.teos10.using(C=300).rho().isnull().all()


def test_explain_gives_the_route(grid):
    text = grid.teos10.explain("rho")
    assert all(route in text for route in ("so -> SP -> SA", "thetao -> pt -> CT", "lev -> depth -> z -> p"))
    assert "so -> SP -> SA" in grid.teos10.rho().comment
    with pytest.raises(xteos.InputError, match="Did you mean 'sigma0'"):
        grid.teos10.explain("Sigma_0")


def test_assign_adds_what_the_methods_give(grid, backend):
    added = grid.teos10.assign("SA", "p", "rho_alpha_beta", dens="sigma2", pden=grid.teos10.rho(p=1000))
    expected = {
        "SA": grid.teos10.SA(),
        "p": grid.teos10.p(),
        "alpha": grid.teos10.alpha(),
        "dens": grid.teos10.sigma2(),
    }
    for name, result in expected.items():
        close(added[name], result.values, 1e-15)
    assert {"rho", "beta", "pden"} <= set(added)
    assert set(grid) == {"so", "thetao"}


def test_assign_brings_a_results_own_coordinates(grid, tmp_path):
    stability = grid.teos10.Nsquared()
    added = grid.teos10.assign(N2=stability).teos10.assign(N2=stability)
    xr.testing.assert_identical(added.N2, stability.rename("N2"))
    added.to_netcdf(tmp_path / "out.nc")
    with xr.open_dataset(tmp_path / "out.nc") as back:
        xr.testing.assert_equal(back.N2.p_mid, stability.p_mid)


@pytest.mark.slow
def test_assigned_columns_change_no_later_answer():
    model = xteos.tutorial.open_dataset("model").isel(time=0)
    added = model.teos10.assign(*ASSIGNABLE, between=model.teos10.Nsquared())
    xr.testing.assert_identical(added.teos10.rho(), model.teos10.rho())
    xr.testing.assert_identical(added.teos10.heat_content(), model.teos10.heat_content())


def test_assign_reads_each_input_once(grid):
    reads = []
    chunked = grid.chunk(time=1)
    counted = chunked.so.data.map_blocks(lambda block: reads.append(1) or block, meta=chunked.so.data._meta)
    chunked["so"] = chunked.so.copy(data=counted)
    added = chunked.teos10.assign("SA", "CT", "rho")
    dask.compute(added.SA, added.CT, added.rho, scheduler="sync")
    assert len(reads) == 3


def test_assign_replaces_only_its_own_and_never_hides_an_edit(cast):
    with pytest.raises(xteos.InputError, match="will not replace"):
        cast.teos10.assign(salt="SA")
    added = cast.teos10.assign("SA", "CT", "p", "depth", "sigma2", "rho")
    xr.testing.assert_identical(added.teos10.rho().variable, cast.teos10.rho().variable)
    added["salt"] = added.salt.copy(data=SP + 1)
    assert (added.teos10.assign("rho").rho > added.rho + 0.7).all()
    close(added.drop_vars(["salt", "temp", "pres"]).teos10.assign("SA", "CT").teos10.rho(), gsw.rho(SA, CT, P))


@pytest.mark.parametrize(
    ("arguments", "named", "message"),
    [
        (["density"], {}, "no quantity .* Did you mean 'rho'"),
        (["MLD"], {}, "Did you mean 'mixed_layer_depth'"),
        ([], {"both": "rho_alpha_beta"}, "cannot all be"),
        (["SA_from_rho"], {}, r"SA_from_rho\(rho=\.\.\.\)"),
        (["rho"], {"rho": "sigma0"}, "would both be called"),
    ],
)
def test_assign_refuses_what_it_cannot_name(cast, arguments, named, message):
    with pytest.raises(xteos.InputError, match=message):
        cast.teos10.assign(*arguments, **named)


@pytest.mark.filterwarnings("ignore:Consolidated metadata")
@pytest.mark.parametrize("suffix", [".nc", ".zarr"])
def test_results_survive_the_trip(grid, tmp_path, suffix):
    grid.so.encoding = {"dtype": "int16", "scale_factor": 0.001, "add_offset": 30.0, "_FillValue": -32767}
    grid.so.attrs["valid_range"] = np.array([0, 9000], "int16")
    added = grid.teos10.assign("SA", "rho", "sigma0", "sigma2", "sigma4")
    path = tmp_path / f"out{suffix}"
    added.to_netcdf(path) if suffix == ".nc" else added.to_zarr(path)
    with xr.open_dataset(path, decode_coords=False) as back:
        for name in ("SA", "rho", "sigma0", "sigma2"):
            close(back[name], added[name].values, 0)
            assert "valid_range" not in back[name].attrs
        listed = {name: back[name].attrs.get("coordinates") for name in ("so", "rho", "sigma0", "sigma2", "sigma4")}
    references = {"sigma2": "reference_pressure_2000", "sigma4": "reference_pressure_4000"}
    assert listed == dict.fromkeys(listed) | references


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.slow
def test_the_compliance_checker_finds_nothing_in_what_was_added(cast, tmp_path):
    def passed(score):
        return score[0] == score[1] if isinstance(score, tuple) else score is not False

    def findings(dataset, name):
        dataset.to_netcdf(tmp_path / name)
        suite = CheckSuite()
        suite.load_all_available_checkers()
        with suite.load_dataset(str(tmp_path / name)) as written:
            groups, errors = suite.run_all(written, ["cf:1.11"])["cf:1.11"]
        assert groups and not errors
        return {message for group in groups if not passed(group.value) for message in group.msgs}

    names = ["SA", "SP", "CT", "pt", "p", "z", "depth", "rho", "sigma0", "sigma2", "alpha", "sound_speed", "t_freezing"]
    added = cast.teos10.assign(
        *names, "entropy_from_CT", "O2sol", "rho_first_derivatives", pden=cast.teos10.rho(p=1500)
    )
    before = findings(cast, "before.nc")
    assert findings(added, "after.nc") - before == set()
    assert findings(cast.assign(x=cast.salt.assign_attrs(standard_name="invented")), "wrong.nc") - before
