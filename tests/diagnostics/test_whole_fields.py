"""Sea level, the census, density layers and surface fluxes, against other programs and conservation."""

import numpy as np
import pytest
import xarray as xr
from official import assert_close
from peer_tables import table

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
HEAT = {"standard_name": "surface_downward_heat_flux_in_sea_water", "units": "W m-2"}
WATER = {"standard_name": "water_flux_into_sea_water", "units": "kg m-2 s-1"}
SALT = {"standard_name": "downward_sea_ice_basal_salt_flux", "units": "kg m-2 s-1"}


def columns():
    rows = table("sea_level_inputs").set_index(["column", "depth"]).to_xarray()
    return xr.Dataset(
        {name: xr.concat([rows[f"{name}_ref"], rows[name]], "time") for name in "ST"}
        | {"dz": rows.dz, "pres": rows.p, "area": rows.area.max("depth")}
    )


def sea_of(ds, eos="wright-reduced"):
    return ds.teos10.using(SP="S", pt="T", p="pres", thickness="dz", area="area", lat=0, eos=eos, cross_check=False)


@pytest.mark.parametrize("chunked", [False, True])
def test_sea_level_is_momlevels(chunked, backend):
    ds = columns().chunk(1) if chunked else columns()
    for (eos, is_global), rows in table("sea_level").groupby(["equation", lambda n: n % 4 == 3]):
        found = sea_of(ds, eos.replace("_", "-")).steric_sea_level(domain="global" if is_global else "local")
        assert bool(found.chunks) == chunked
        for row in rows.itertuples():
            heights = found[row.variant] if is_global else found[row.variant].sel(column=row.column)
            assert_close(heights, [0, row.height], atol=1e-12)


def test_a_reference_and_a_missing_cell():
    ds = columns()
    by_default = sea_of(ds).steric_sea_level()
    xr.testing.assert_equal(sea_of(ds).steric_sea_level(reference=ds.isel(time=0).drop_vars("dz")), by_default)
    with pytest.raises(xteos.InputError, match="another grid"):
        sea_of(ds).steric_sea_level(reference=ds.isel(time=0, column=[1, 0, 2]))
    ds["S"][1, 0, 1] = np.nan
    for name, heights in sea_of(ds).steric_sea_level().items():
        assert_close(heights[1], [np.nan, *by_default[name][1, 1:]])
    assert sea_of(ds).steric_sea_level(domain="global").to_array().isnull().values.tolist() == [[False, True]] * 3


def test_the_census_is_numpys_histogram(backend):
    sea, rows = sea_of(columns().isel(time=0)), table("census")
    found = sea.census(pt=[0, 5, 10, 25], SP=[34, 35, 36])
    assert found.dims == ("pt_class", "SP_class")
    assert_close(found.values.ravel(), rows.volume[:6])
    assert_close(sea.census(sigma0=[23, 25, 27, 28]), rows.volume[6:])
    assert sea.census(sigma0=[25, 27, 28]).volume_outside == rows.volume[6]


def surface():
    rows = table("transformation_inputs").to_xarray()
    return rows.assign(Q=rows.Q.assign_attrs(HEAT), W=rows.W.assign_attrs(WATER), F=rows.F.assign_attrs(SALT))


@pytest.mark.parametrize("eos", ["linear", "75-term"])
def test_transformation_is_xwmts(eos, backend):
    rows = table("transformation").query("equation == @eos")
    edges = [*rows.sigma0_low, 28]
    sea = surface().chunk(4).teos10.using(SA="S", CT="T", p=0, area="area", cp=3992, eos=eos)
    found = sea.surface_transformation(edges)
    assert_close(found.heat, rows.G_heat, rtol=1e-11)
    assert_close(found.freshwater, rows.G_freshwater, rtol=1e-11)
    flux = sea.surface_density_flux()
    assert_close((found.total * np.diff(edges)).sum(), (flux * surface().area).sum(), rtol=1e-12)
    assert_close(sea.using(g=10, rho0=1000).surface_buoyancy_flux(), -flux / 100, rtol=1e-14)


def test_signs_and_units_of_fluxes():
    ds = surface()
    sea = ds.teos10.using(SA="S", CT="T", p=0)
    evaporation = (-ds.W / 1e3).drop_attrs().rename("E").assign_attrs(units="m/s")
    assert_close(
        sea.surface_density_flux(freshwater=evaporation.assign_attrs(positive="up")),
        sea.surface_density_flux(),
        rtol=1e-14,
    )
    with pytest.raises(xteos.InputError, match="which way"):
        sea.surface_density_flux(freshwater=evaporation)
    with pytest.raises(xteos.InputError, match="W m-2"):
        sea.surface_density_flux(heat=ds.Q.assign_attrs(units="K m/s"))
    with pytest.raises(xteos.InputError, match='heat="name"'):
        ds.drop_vars("Q").teos10.using(SA="S", CT="T", p=0).surface_density_flux()


def test_fluxes_act_on_the_uppermost_level(model):
    ds = model.assign(hfds=(model.so.isel(lev=0, drop=True) * 0 + 100).drop_attrs().assign_attrs(HEAT))
    expected = -ds.teos10.alpha(p=0).isel(lev=0) * 100 / 3991.86795711963
    for each in (ds, ds.isel(lev=slice(None, None, -1))):
        assert_close(each.teos10.surface_density_flux(freshwater=0), expected, rtol=1e-13)


def stirred(seed):
    """With inversions, land and vanished cells."""
    random, dims, shape = np.random.default_rng(seed), ("time", "lev", "y", "x"), (2, 7, 4, 5)
    is_wet = np.arange(7)[:, None, None] < random.integers(0, 8, shape[2:])
    spans = {"SA": (33, 36), "CT": (0, 25), "thkcello": (-20, 100), "vmo": (-1, 1), "oxygen": (0, 300)}
    ds = xr.Dataset(
        {name: (dims, np.where(is_wet, random.uniform(*span, shape), np.nan)) for name, span in spans.items()}
    )
    ds = ds.assign(thkcello=ds.thkcello.clip(0), areacello=(dims[2:], random.uniform(1, 2, shape[2:])))
    return ds, {dim: random.integers(1, size + 1) for dim, size in ds.sizes.items()}


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.slow
def test_layers_and_the_census_conserve(seed, nothing_computed):
    ds, chunks = stirred(seed)
    edges, options = np.linspace(30, 39, 5 + 5 * seed), {"variables": ["oxygen"], "summed": "vmo"}
    with nothing_computed():
        sea = ds.chunk(chunks).teos10.using(lat=0)
        layers, census = sea.in_density_layers(edges, **options), sea.census(SA=[33.5, 35, 36], CT=[0, 9, 20])
        some = sea.in_density_layers(edges[1:-2])
    layers, census, some = layers.compute(), census.compute(), some.compute()
    xr.testing.assert_allclose(layers, ds.teos10.using(lat=0).in_density_layers(edges, **options), 1e-13, 1e-13)
    totals = (
        (layers.thickness, ds.thkcello),
        (layers.vmo, ds.vmo),
        (layers.oxygen * layers.thickness, ds.oxygen * ds.thkcello),
    )
    for found, given in totals:
        assert_close(found.sum("sigma2_class"), given.sum("lev"), rtol=1e-12, atol=1e-13)
    assert (layers.thickness.isnull() == ds.SA.isnull().all("lev")).all()
    assert_close(
        some.thickness.sum("sigma2_class") + some.thickness_outside, ds.thkcello.sum("lev", min_count=1), rtol=1e-12
    )
    volume = (ds.thkcello * ds.areacello).sum(["lev", "y", "x"])
    assert_close(census.sum(["SA_class", "CT_class"]) + census.volume_outside, volume, rtol=1e-12)


def test_layers_of_uniform_stratification():
    thickness = np.array([10.0, 30, 20, 60, 80])
    ds = xr.Dataset(
        {"thkcello": ("lev", thickness), "CT": ("lev", 20 - (thickness.cumsum() - thickness / 2) / 10), "SA": 30.0}
    )
    layers = ds.assign(SA=ds.CT * 0 + 30).teos10.using(lat=0).in_density_layers([20.5, 20.7, 22], eos="linear")
    assert_close(layers.thickness, [10, 65], rtol=1e-10)
    assert layers[layers.sigma2_class.bounds].values.tolist() == [[20.5, 20.7], [20.7, 22]]


def test_areas_of_the_globe():
    lon, lat = np.arange(5.0, 360, 10), np.arange(-85.0, 90, 10)
    ds = xr.Dataset(coords={"lon": lon, "lat": lat, "lev": ("lev", [5.0], {"standard_name": "depth", "units": "m"})})
    ds = ds.assign(SA=35 + 0 * ds.lev * ds.lat * ds.lon, CT=9 + 0 * ds.lev * ds.lat * ds.lon, thkcello=("lev", [10.0]))
    for name in ("SA", "CT"):
        ds[name].attrs = {}
    x, y = (each.values for each in xr.broadcast(ds.lat, ds.lon)[::-1])
    corners = {"xb": x[..., None] + [-5, 5, 5, -5], "yb": y[..., None] + [-5, -5, 5, 5]}
    curved = (
        ds.rename(lon="i", lat="j").drop_vars(["i", "j"]).assign({n: (("j", "i", "v"), v) for n, v in corners.items()})
    )
    curved = curved.assign_coords(lon=(("j", "i"), x, {"bounds": "xb"}), lat=(("j", "i"), y, {"bounds": "yb"}))
    for each in (ds, ds.roll(lon=7, roll_coords=True), curved):
        assert_close(each.teos10.census(SA=[30, 40]), [10 * 4 * np.pi * 6371e3**2], rtol=1e-12)
    with pytest.raises(xteos.InputError, match=r"using\(area="):
        ds.isel(lon=[0, 1, 9]).teos10.census(SA=[30, 40])
    with pytest.raises(xteos.InputError, match=r"using\(thickness="):
        ds.drop_vars("thkcello").teos10.census(SA=[30, 40])
    with pytest.raises(xteos.InputError, match="greater than the last"):
        ds.teos10.census(SA=[40, 30])


@pytest.mark.parametrize(
    ("line", "call"),
    [
        ("-q steric_sea_level --arg domain=global", lambda sea: sea.steric_sea_level(domain="global")),
        (
            "-q census --arg sigma2=28:38:0.5 --eos jmd95",
            lambda sea: sea.census(sigma2=np.arange(28, 38.1, 0.5), eos="jmd95"),
        ),
        (
            "-q in_density_layers --arg edges=30,33,37 --arg variables=so --using model=ECCO --using rho0=1030",
            lambda sea: sea.using(model="ECCO", rho0=1030).in_density_layers([30, 33, 37], variables="so"),
        ),
    ],
)
def test_the_command(line, call, run, model):
    run(f"compute model.nc {line} -o out.nc")
    expected, written = call(model.teos10), xr.load_dataset("out.nc")
    for name, values in (expected if isinstance(expected, xr.Dataset) else expected.to_dataset()).items():
        assert_close(written[name], values, rtol=1e-9, atol=1e-15)
