"""Small datasets laid out as producers lay theirs out, and gsw's answers for them."""

import re
import warnings
from contextlib import contextmanager

import gsw
import numpy as np
import pytest
import xarray as xr

import xteos

SP = np.array([35.1, 34.9, 34.7])
T = np.array([18.0, 9.0, 3.0])
P = np.array([10.0, 500.0, 2000.0])
LON, LAT = 200.0, 30.0
SA = gsw.SA_from_SP(SP, P, LON, LAT)
CT = gsw.CT_from_t(SA, T, P)
PT = gsw.pt0_from_t(SA, T, P)
RHO = gsw.rho(SA, CT, P)
DEPTH = -gsw.z_from_p(P, LAT)
NAN = np.nan

PRACTICAL = {"standard_name": "sea_water_practical_salinity"}
IN_SITU = {"standard_name": "sea_water_temperature"}
POTENTIAL = {"standard_name": "sea_water_potential_temperature"}
PRESSURE = {"standard_name": "sea_water_pressure"}
DOWN = {"standard_name": "depth"}
EAST, NORTH = {"standard_name": "longitude"}, {"standard_name": "latitude"}


def on_levels(values, attrs=None, **more):
    return "n", np.asarray(values), {**(attrs or {}), **more}


def cast(without="", attrs=None, **variables):
    """Three levels whose variables `a` to `e` are known by their standard names alone."""
    usual = {
        "a": on_levels(SP, PRACTICAL),
        "b": on_levels(T, IN_SITU),
        "c": on_levels(P, PRESSURE),
        "d": ((), LON, EAST),
        "e": ((), LAT, NORTH),
    }
    return xr.Dataset({name: each for name, each in usual.items() if name not in without} | variables, attrs=attrs)


def grid(attrs=None, **variables):
    """Model output on (lev, y, x), the same in every column."""
    dims, spread = ("lev", "y", "x"), np.ones((1, 2, 4))
    tracers = {
        "so": (dims, SP[:, None, None] * spread, {"standard_name": "sea_water_salinity", "units": "0.001"}),
        "thetao": (dims, PT[:, None, None] * spread, {**POTENTIAL, "units": "degC"}),
    }
    coords = {
        "lev": ("lev", DEPTH, {**DOWN, "units": "m", "positive": "down"}),
        "lon": (("y", "x"), LON * spread[0], EAST),
        "lat": (("y", "x"), LAT * spread[0], NORTH),
    }
    return xr.Dataset(tracers | variables, coords, attrs)


def density(sp, t, p, lon=LON, lat=LAT):
    sa = gsw.SA_from_SP(sp, p, lon, lat)
    return gsw.rho(sa, gsw.CT_from_t(sa, t, p), p)


def assert_close(got, want, atol=1e-9):
    """The same values, with NaN in the same places and no others."""
    got = np.asarray(got)
    want = np.broadcast_to(want, got.shape)
    np.testing.assert_array_equal(np.isnan(got), np.isnan(want))
    np.testing.assert_allclose(got[~np.isnan(want)], want[~np.isnan(want)], rtol=0, atol=atol, equal_nan=False)


def refused(*phrases):
    """Expect an InputError that holds these phrases."""
    return pytest.raises(xteos.InputError, match=_all_of(phrases))


@contextmanager
def assumed(*phrases):
    """Expect an InputWarning that holds these phrases, among any others."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", xteos.InputWarning)
        with pytest.warns(xteos.InputWarning, match=_all_of(phrases)):
            yield


def _all_of(phrases):
    return "(?s)" + "".join(f"(?=.*{re.escape(phrase)})" for phrase in phrases)
