"""What holds for every record: the rule for bad values, labels, laziness, and agreement of method and function."""

import warnings

import cf_units
import numpy as np
import pytest
import xarray as xr

import xteos
from xteos.api.by_name import required_keywords
from xteos.api.signatures import POINTWISE_METHODS
from xteos.catalog.pointwise import CATALOG, interface, outputs_of

ORDINARY = {
    **dict.fromkeys(["SA", "SP", "SR", "Sstar", "SK", "SA_bulk", "SA_ref"], 34.5),
    **dict.fromkeys(["CT", "t", "pt", "pt0", "t68", "t48", "CT_ref"], 4.0),
    **dict.fromkeys(["t_Ih", "t_seaice", "pt0_ice"], -6.0),
    **dict.fromkeys(["p", "p_ref", "p_shallow", "pw", "depth"], 100.0),
    **dict.fromkeys(["geo_strf_dyn_height", "sea_surface_geopotential"], 0.3),
    **dict.fromkeys(["w_Ih", "w_seaice"], 0.01),
    **dict.fromkeys(["h_bulk", "h_pot_bulk"], -45_000.0),
    **{"C": 33.0, "Rt": 0.9, "z": -100.0, "p_deep": 900.0, "lon": 20.0, "lat": 58.0, "saturation_fraction": 0.5},
    **{f"{name}{n}": value for n in range(3) for name, value in (("sigma", 27.0 + 4.5 * n), ("spiciness", 1.0))},
    **{"R": 0.8, "Absolute_Pressure": 1e6, "rho_ice": 918.0, "specvol_ice": 1 / 918},
    **{"rho": 1027.5, "h": 20_000.0, "entropy": 60.0, "SA_seaice": 5.0, "pot_enthalpy_ice": -345_000.0},
}
NEAR_FREEZING = dict.fromkeys(["CT", "t"], -2.0)
EXHAUSTIVE = ["numpy", pytest.param("compiled", marks=pytest.mark.slow)]


def ordinary(name):
    values = ORDINARY | (NEAR_FREEZING if "_freezing" in name or name.endswith("_ice") else {})
    return {argument: values[argument] for argument in interface(name).inputs}


def evaluate(name, **arguments):
    results = getattr(xteos, name)(*(0 for _ in interface(name).orders), **arguments)
    return results if isinstance(results, tuple) else (results,)


@pytest.mark.parametrize("backend_name", EXHAUSTIVE)
@pytest.mark.parametrize("name", CATALOG)
def test_a_bad_value_gives_nan_at_its_point_only(name, backend_name):
    good = {argument: np.full(7, value) for argument, value in ordinary(name).items()}
    with xteos.set_options(backend=backend_name):
        expected = evaluate(name, **good)
        assert np.isfinite(expected[0]).all()
        for argument, quantity in interface(name).inputs.items():
            low, high = quantity.limits.low, quantity.limits.high
            is_bounded = high < 1e300
            values = np.ma.masked_array(good[argument].copy(), [0, 0, 0, 0, 0, 0, 1])
            values[1:6] = [np.nan, np.inf, -np.inf, *((low - 1, 9.97e36) if is_bounded else (np.nan, np.nan))]
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always")
                results = evaluate(name, **good | {argument: values})
            assert [w.category for w in caught] == [xteos.InputWarning] * is_bounded
            assert all(str(w.message).startswith(f"{argument} holds") for w in caught)
            for result, clean in zip(results, expected, strict=True):
                np.testing.assert_array_equal(result.data, [clean[0], *[np.nan] * 6])


@pytest.mark.parametrize("name", [name for name in CATALOG if interface(name).takes_eos])
def test_unknown_eos_names_the_choices(name):
    with pytest.raises(xteos.InputError, match="'75-term', '48-term', 'exact'"):
        evaluate(name, **ordinary(name), eos="EOS-80")


@pytest.mark.parametrize("name", CATALOG)
def test_outputs_are_lazy_and_labelled(name, canonical_units, nothing_computed):
    given = {argument: xr.DataArray([value] * 3, dims="x").chunk(x=2) for argument, value in ordinary(name).items()}
    with nothing_computed():
        results = evaluate(name, **given)
    assert len({result.name for result in results}) == len(results) == len(outputs_of(name))
    for result, expected in zip(results, evaluate(name, **ordinary(name)), strict=True):
        assert result.chunks == ((2, 1),)
        np.testing.assert_allclose(result.compute(scheduler="sync"), expected, rtol=1e-13)
        assert result.name.isidentifier()
        assert result.attrs["long_name"]
        units = cf_units.Unit(result.attrs["units"])
        assert ("units_metadata" in result.attrs) == ("K" in units.definition)
        if "standard_name" in result.attrs:
            assert units.is_convertible(canonical_units[result.attrs["standard_name"]])


@pytest.mark.parametrize("name", sorted(POINTWISE_METHODS.keys() & CATALOG.keys()))
def test_method_is_the_function_on_the_datasets_values(name):
    values, inputs = ordinary(name), interface(name).inputs
    roles = {quantity.role: values[argument] for argument, quantity in inputs.items() if quantity.role}
    held = xr.Dataset({f"my_{role}": ("x", [value] * 2) for role, value in roles.items()})
    keywords = {argument: values[argument] for argument, quantity in inputs.items() if not quantity.role}
    keywords |= {order: 0 for order in required_keywords(name) if order not in inputs}
    results = getattr(held.teos10.using(**{role: f"my_{role}" for role in roles}), name)(**keywords)
    for result, expected in zip(
        results if isinstance(results, tuple) else [results], evaluate(name, **values), strict=True
    ):
        np.testing.assert_allclose(result, [expected] * 2, rtol=1e-13)
