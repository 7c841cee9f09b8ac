import gsw
import numpy as np
import pytest
import xarray as xr

import xteos

NAMES = ("argo", "ctd", "model")


@pytest.mark.parametrize("name", NAMES)
def test_is_repeatable_labelled_and_survives_a_file(name, tmp_path):
    ds = xteos.tutorial.open_dataset(name)
    assert "synthetic" in ds.source and "Synthetic" in ds.title
    xr.testing.assert_identical(ds, xteos.tutorial.open_dataset(name))
    ds.to_netcdf(tmp_path / "sample.nc")
    np.testing.assert_array_equal(xr.load_dataset(tmp_path / "sample.nc").teos10.rho(), ds.teos10.rho())


@pytest.mark.filterwarnings("error::xteos.InputWarning")
@pytest.mark.parametrize("name", NAMES)
def test_is_stable_liquid_water_that_needs_no_assumption(name):
    teos10 = xteos.tutorial.open_dataset(name).teos10
    # Without the atlas, whose anomaly varies within a layer that is mixed in Practical Salinity.
    SA, CT, p = (field.values for field in xr.broadcast(teos10.SR(), teos10.CT(), teos10.p()))
    assert np.isfinite(SA).mean() > 0.5
    assert np.nanmin(gsw.Nsquared(SA, CT, p, axis=1)[0]) > -1e-7
    assert np.nanmin(CT - gsw.CT_freezing(SA, p, 0)) > 0


def test_chunks():
    assert xteos.tutorial.open_dataset("model").so.chunks is None
    assert xteos.tutorial.open_dataset("model", chunks={"time": 1}).so.chunksizes["time"] == (1, 1, 1, 1)


def test_unknown_name():
    with pytest.raises(xteos.InputError, match="'argo', 'ctd', 'glider', 'model'"):
        xteos.tutorial.open_dataset("mooring")
