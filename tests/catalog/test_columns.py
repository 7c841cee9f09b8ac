"""What holds for every column record: layouts, laziness, labels, and agreement of method and plain function."""

import cf_units
import numpy as np
import pytest
import xarray as xr
from calling import run as call
from official import assert_close
from profiles import grid

import xteos
from xteos.api.by_name import ASSIGNABLE, required_keywords
from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.catalog.columns.record import Place
from xteos.catalog.parameters import REQUIRED

pytestmark = pytest.mark.parametrize("name", COLUMN_FUNCTIONS)
DIMENSIONS = {
    Place.LEVELS: {"depth", "x"},
    Place.BETWEEN_LEVELS: {"depth_mid", "x"},
    Place.COLUMN: {"x"},
}


def section():
    cells = [[0, 10], [10, 20], [20, 40], [40, 80], [80, 160], [160, 340], [340, 660], [660, 1140]]
    model = grid().isel(time=0, lat=2).assign(cells=(("depth", "side"), np.array(cells, float)))
    return model.assign_coords(depth=model.depth.assign_attrs(bounds="cells"))


def examples(name):
    parameters = COLUMN_FUNCTIONS[name].parameters
    collected = {key: value for each in parameters if each.collects for key, value in each.example.items()}
    return {each.name: each.example for each in parameters if each.name in required_keywords(name)} | collected


def results(name, dataset, **keywords):
    given = getattr(dataset.teos10, name)(**examples(name) | keywords)
    return list(given.values() if isinstance(given, xr.Dataset) else given if isinstance(given, tuple) else [given])


def test_outputs_are_lazy_placed_and_labelled(name, canonical_units, nothing_computed):
    stations = section().rename_dims(lon="x").reset_index("lon")  # an index cannot be lazy
    with nothing_computed():
        lazy = results(name, stations.chunk(depth=3, x=2), dtype="float32")
    for result, expected in zip(lazy, results(name, section()), strict=True):
        assert result.chunks and result.compute().dtype == "float32"
        assert expected.notnull().any()
        assert_close(result, expected, rtol=1e-6)
        assert set(result.dims) == DIMENSIONS.get(COLUMN_FUNCTIONS[name].place, set(result.dims))
        assert result.long_name and result.method and "xteos_sources" in result.attrs
        units = cf_units.Unit(result.units)
        if "standard_name" in result.attrs:
            assert units.is_convertible(canonical_units[result.standard_name])


def test_backends_and_the_order_of_levels_change_nothing(name, backend):
    turned = results(name, section().isel(depth=slice(None, None, -1)).transpose("lon", ...))
    with xteos.set_options(backend="numpy"):
        for result, expected in zip(turned, results(name, section()), strict=True):
            assert_close(result.reindex_like(expected).transpose(*expected.dims), expected, rtol=1e-8, atol=1e-10)


def test_assign_and_the_command_take_it_or_say_why_not(name, run, refusal):
    section().to_netcdf("section.nc")
    line = f"compute section.nc -q {name} -o out.nc"
    if name not in ASSIGNABLE:
        with pytest.raises(xteos.InputError, match=rf"ds.teos10.{name}\("):
            section().teos10.assign(name)
    if examples(name):
        assert "--arg" in refusal(line)
        return
    run(line)
    with xr.open_dataset("out.nc") as written:
        for expected in results(name, section(), **COLUMN_FUNCTIONS[name].fitting_settings or {}):
            assert_close(written[expected.name], expected)


def test_a_wrong_setting_is_refused_by_name(name):
    for each in COLUMN_FUNCTIONS[name].method_parameters:
        with pytest.raises(xteos.InputError, match=each.name if each.name != "p" else "p_ref"):
            results(name, section(), **{each.name: "nonsense"})


def test_the_plain_function_is_the_method_on_the_datasets_values(name):
    record, dataset = COLUMN_FUNCTIONS[name], section().isel(lon=[3, 4])
    if record.plain is None:
        assert not hasattr(xteos, name)
        return
    said = examples(name) | ({"delta_p": 20.0} if "delta_p" in record.plain.signature else {})
    expected = results(name, dataset, **said)
    values = {role: getattr(dataset.teos10, role)() for role in ("SA", "CT", "p", "depth")} | dict(dataset.coords)
    values |= {"t": dataset.teos10.t(), "Neutral_Density": 27, "gamma_n": 27, "p_ref": 0}
    values |= {"x": values["p"], "geo_strf": dataset.teos10.geo_strf_dyn_height()}
    values |= {keyword: dataset[value] if isinstance(value, str) else value for keyword, value in said.items()}
    wanted = [each.name for each in record.plain_parameters if each.default is REQUIRED or each.name == "lat"]
    given = call(name, **{keyword: values[keyword] for keyword in wanted}, dim="lon" if "lon" in wanted else "depth")
    for result, from_method in zip(given, expected, strict=False):
        assert_close(result, from_method, rtol=1e-9, atol=1e-12)
