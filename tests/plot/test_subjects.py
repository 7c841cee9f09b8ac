"""Which values a plot shows, and how it tells casts apart."""

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from matplotlib.collections import PathCollection, QuadMesh
from matplotlib.dates import date2num
from plot.drawn import only, rendered

import xteos


@pytest.mark.parametrize("name", ["O2", "AOU", "O2_saturation", "profile_index", "gamma_n", "gamma_GP", "census"])
def test_a_variable_wins_over_a_newer_method(model, name):
    own = model.assign({name: xr.full_like(model.so, 7).drop_attrs(deep=False)}).isel(time=0)
    assert set(only(own.teos10.plot.ts(color=name), PathCollection).get_array()) == {7}
    volumes = own.teos10.census(**{name: [0, 6, 8]}).values
    assert volumes[0] == 0 and volumes[1] == pytest.approx(own.teos10.census(SA=[0, 50]).item())


def test_a_released_method_wins_over_a_variable(ctd):
    ax = ctd.assign(sigma0=xr.full_like(ctd.oxygen, 7).drop_attrs(deep=False)).teos10.plot.ts(color="sigma0")
    assert only(ax, PathCollection).get_array().min() > 20


def test_a_dataframe_plots_series_of_rows_and_of_profiles(ctd):
    table = ctd.isel(station=[8, 9, 10]).to_dataframe().reset_index().dropna()
    sea = table.teos10.using(t="temperature")
    np.testing.assert_array_equal(only(sea.plot.ts(color=table.oxygen), PathCollection).get_array(), table.oxygen)
    assert sea.plot.profile(sea.sigma0()).get_xlabel() == sea.plot.profile("sigma0").get_xlabel()
    given, named = sea.plot.section(sea.CT(), contours=sea.sigma2()), sea.plot.section("CT")
    np.testing.assert_array_equal(only(given, QuadMesh).get_array(), only(named, QuadMesh).get_array())
    heat = sea.heat_content()
    np.testing.assert_array_equal(only(sea.plot.map(heat), PathCollection).get_array(), heat)
    with pytest.raises(xteos.InputError, match="another index"):
        sea.plot.profile(pd.Series([1.0, 2.0]))


def test_a_few_casts_have_colours_and_a_legend(ctd):
    plot = ctd.sel(station=[9, 10, 11]).teos10.plot
    ax = plot.profile("CT")
    assert [text.get_text() for text in ax.get_legend().get_texts()] == ["station 9", "station 10", "station 11"]
    assert len({line.get_color() for line in ax.lines}) == 3
    assert len(plot.profile("CT", label="spring").lines) == 1


def test_many_casts_are_coloured_by_time(argo):
    ax = rendered(argo.teos10.plot.profile("CT", cmap="plasma", linewidth=2))
    (bar,) = [each for each in ax.figure.axes if each is not ax]
    assert bar.get_ylabel() == "time" and bar.get_ylim() == tuple(date2num(argo.JULD.values[[0, -1]]))
    assert len({line.get_color() for line in ax.lines}) == argo.teos10.CT().notnull().any("N_LEVELS").sum()
    np.testing.assert_array_equal(ax.lines[0].get_xdata()[:-1], argo.teos10.CT()[0].dropna("N_LEVELS"))


@pytest.mark.filterwarnings("error::xteos.InputWarning")
def test_samples_in_air_are_left_out_but_a_river_is_not():
    def drawn(salinity, **using):
        table = pd.DataFrame({"SA": salinity, "CT": 10.0, "p": [0, 0.1, 2, 50]})
        return len(only(table.teos10.using(SA="SA", CT="CT", p="p", **using).plot.ts(), PathCollection).get_offsets())

    with pytest.warns(xteos.InputWarning, match="2 samples .* in air"):
        assert drawn([0.01, 3, 33, 34]) == 2
    assert drawn([0.01, 3, 33, 34], qc="off") == drawn([0.01, 3, 12, 34]) == 4


def test_a_grid_of_columns_is_one_translucent_series():
    ax = xteos.tutorial.open_dataset("model").isel(time=0, lev=slice(5)).teos10.plot.profile("CT", label="model")
    assert len(ax.lines) > 1 and len({line.get_color() for line in ax.lines}) == 1 and ax.lines[0].get_alpha() < 1
    assert ax.get_legend_handles_labels()[1] == ["model"]
