"""What a section shows between its casts, across gaps and along the floor."""

import numpy as np
import pytest
import xarray as xr
from matplotlib.collections import PolyCollection
from matplotlib.contour import ContourSet
from plot.drawn import colour_at, only, rendered

import xteos


def is_floor(ax, x, p):
    return any(path.contains_point((x, p)) for path in only(ax, PolyCollection).get_paths())


def test_three_casts_fill_the_axis_from_zero_and_blend(ctd):
    three = ctd.isel(station=[8, 9, 10])
    ax = three.teos10.plot.section("CT")
    x, CT = ax.lines[0].get_xdata(), three.teos10.CT().isel(pressure=10)
    assert ax.get_xlim() == (0, x[-1])
    for share in (0.25, 0.5, 0.75):
        expected = np.interp(share, [0, 1], CT[:2])
        assert colour_at(ax, share * x[1], CT.pressure) == pytest.approx(expected, abs=0.01 * np.ptp(CT.values))
    assert only(ax, ContourSet).levels.min() < 27  # the thermocline has its share


def test_a_gap_has_neither_water_nor_floor(ctd):
    ctd["longitude"] = ctd.longitude.copy(data=ctd.longitude + 10.0 * (np.arange(ctd.station.size) > 11))
    ax = ctd.teos10.plot.section("CT")
    x = ax.lines[0].get_xdata()
    middle = x[11:13].mean()
    assert np.isnan(colour_at(ax, middle, 100)) and not is_floor(ax, middle, 6000)
    assert is_floor(ax, x[10], 6000) and is_floor(ax, x[13], 6000)


def test_a_shallow_repeat_cast_leaves_no_stripe(ctd):
    cruise = ctd.isel(station=[8, 9, 10, 10, 11, 12]).drop_vars("station")
    is_repeat = xr.DataArray(np.arange(6) == 3, dims="station")
    cruise["latitude"] = cruise.latitude.copy(data=cruise.latitude - 0.005 * is_repeat)
    cruise["oxygen"] = cruise.oxygen.where(~is_repeat | (cruise.pressure < 1000))
    ax = cruise.teos10.plot.section("AOU")
    assert np.isfinite([colour_at(ax, x, 2500) for x in np.linspace(*ax.get_xlim(), 200)]).all()


def test_water_meets_a_slope_but_a_short_cast_leaves_white():
    slope = xteos.tutorial.open_dataset("ctd").isel(station=[2, 8])
    x = 0.4 * slope.teos10.distance().item() / 1e3
    p = slope.pressure[slope.oxygen[0].count().item()].item() + 50
    ax = slope.teos10.plot.section("oxygen")
    assert np.isfinite(colour_at(ax, x, p)) and not is_floor(ax, x, p)
    slope["bottom_depth"] = slope.bottom_depth.copy(data=[5000, 5000])
    assert np.isnan(colour_at(slope.teos10.plot.section("oxygen"), x, p))


@pytest.mark.parametrize("levels", ["p", "depth"])
def test_a_result_on_levels_is_a_section(ctd, levels):
    result = ctd.isel(station=[8, 9, 10]).teos10.on_levels(**{levels: [100, 500, 1000]})
    for ax in (ctd.isel(station=[8, 9, 10]).teos10.plot.section(result.CT), result.teos10.plot.section("CT")):
        assert colour_at(ax, 0, result.p[0, 1]) == pytest.approx(result.CT[0, 1].item(), abs=0.05)
        assert ax.get_xlabel().startswith("distance") and ax.get_ylabel() == "sea pressure [dbar]"


@pytest.fixture
def atlas(tmp_path, monkeypatch):
    """One cast everywhere."""
    p, dims = 5500 * np.linspace(0, 1, 33) ** 2, ("lat", "lon", "pressure")
    cast = {"s": 35 + 0 * p, "t": 1 + 25 * np.exp(-p / 800), "gamma": 28 - 4 * np.exp(-p / 700) + p / 5e4, "a": 0 * p}
    variables = {name: (dims, np.broadcast_to(each, (45, 90, 33))) for name, each in cast.items()}
    variables |= {name: (dims[:2], np.full((45, 90), each)) for name, each in (("n", 33), ("iocean", 1))}
    xr.Dataset(variables, {"pressure": p}).to_netcdf(tmp_path / "atlas.nc")
    monkeypatch.setenv("XTEOS_GAMMA_N_ATLAS", str(tmp_path / "atlas.nc"))


@pytest.mark.parametrize("name", ["gamma_GP", "gamma_n"])
def test_contours_of_neutral_density(ctd, atlas, name):
    three = ctd.isel(station=[8, 9, 10])
    gamma = getattr(three.teos10, name)()[0]
    ax = rendered(three.teos10.plot.section("CT", contours=name, levels=[gamma[10].item()]))
    vertices = only(ax, ContourSet).get_paths()[0].vertices
    assert vertices[vertices[:, 0].argmin(), 1] == pytest.approx(gamma.pressure[10].item(), abs=1)
