"""`xteos.gsw` against gsw: the same names, and results of the same type and labels."""

import importlib
import pickle

import gsw as original
import numpy as np
import pandas as pd
import pytest
import xarray as xr

from xteos import gsw

SA, CT, P = np.array([35, 35.1, 35.2, 35.3]), np.array([20.0, 15, 8, 4]), np.array([0, 100, 500, 1000.0])
KINDS = {
    "list": list,
    "float32": np.float32,
    "masked": lambda values: np.ma.array(values, mask=False),
    "Series": lambda values: pd.Series(values, name="given"),
    "DataArray": lambda values: xr.DataArray(values, {"z": P}, name="given", attrs={"units": "psu"}),
    "lazy": lambda values: xr.DataArray(values, dims="z").chunk(2),
}
CALLS = {
    **dict.fromkeys(["rho", "rho_alpha_beta", "infunnel", "Nsquared", "geo_strf_dyn_height"], (SA, CT, P)),
    "z_from_p": (P, CT),
    "distance": (CT, SA),
    "sa_ct_interp": (SA, CT, P, P / 2),
}


@pytest.mark.filterwarnings("error::xteos.InputWarning")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", CALLS)
def test_results_are_of_gsws_kind(name, kind):
    kind = "DataArray" if (name, kind) == ("rho_alpha_beta", "lazy") else kind  # which gsw cannot do
    both = (getattr(module, name)(*map(KINDS[kind], CALLS[name])) for module in (gsw, original))
    for ours, theirs in zip(*(each if isinstance(each, tuple) else (each,) for each in both), strict=True):
        assert (type(ours), ours.dtype) == (type(theirs), theirs.dtype)
        assert all(getattr(ours, key, None) == getattr(theirs, key, None) for key in ("name", "attrs", "chunks"))
        np.testing.assert_allclose(ours, theirs, 1e-5, equal_nan=False)


def test_labels_are_joined_as_in_arithmetic():
    salinity, temperature = xr.DataArray(SA, {"z": P}), xr.DataArray(CT, {"z": P})[1:]
    xr.testing.assert_allclose(gsw.sigma0(salinity, temperature), original.sigma0(salinity, temperature))


def test_out_and_where(backend):
    ours, theirs, wanted = np.zeros(4), np.zeros(4), P > 50
    assert gsw.rho(SA, CT, p=P, out=ours, where=wanted) is ours
    np.testing.assert_allclose(ours, original.rho(SA, CT, P, out=theirs, where=wanted), 1e-14, equal_nan=False)
    assert np.isnan(gsw.rho(SA, CT, P, where=wanted)).tolist() == [True, False, False, False]
    with pytest.raises(ValueError, match="each of the 3 outputs"):
        gsw.rho_alpha_beta(SA, CT, P, out=ours)


def test_orders_may_be_arrays():
    np.testing.assert_allclose(gsw.gibbs([0, 1], 1, 0, 35, 10, 9), original.gibbs([0, 1], 1, 0, 35, 10, 9), 1e-12)


def test_names_and_submodules():
    assert {name for name in dir(original) if name[0] != "_"} <= {*dir(gsw)}
    assert importlib.import_module("xteos.gsw.density").rho is gsw.rho is not original.rho
    assert pickle.loads(pickle.dumps(gsw.rho)) is gsw.rho


def test_velocity_of_a_bare_array_between_labelled_positions():
    height, lon, lat = np.array([[1.0, 2, 4], [0, 0, 0]]), np.arange(3.0), np.full(3, 30.0)
    found = gsw.geostrophic_velocity(height, xr.DataArray(lon), xr.DataArray(lat))[0]
    np.testing.assert_allclose(found, original.geostrophic_velocity(height, lon, lat)[0], equal_nan=False)
