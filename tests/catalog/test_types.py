"""The stubs give a type checker the types that the calls have."""

import pytest
from generated import ROOT

PROGRAM = """
from typing import Any, assert_type
import numpy as np, xarray as xr, xteos
from numpy.typing import NDArray

array, labelled = np.zeros(3), xr.DataArray(np.zeros(3))
assert_type(xteos.rho(35, 10.0, 0), np.float64)
assert_type(xteos.rho(array, [10, 11, 12], 0, eos="exact"), NDArray[np.floating[Any]])
assert_type(xteos.rho(array, labelled, 0), xr.DataArray)
assert_type(xteos.rho_alpha_beta(labelled, labelled, 0), tuple[xr.DataArray, xr.DataArray, xr.DataArray])
assert_type(xteos.geo_strf_dyn_height(array, array, array, "bottom"), NDArray[np.floating[Any]])
assert_type(xteos.Accessor(xteos.open_dataset("a.nc")).on_isopycnal([26]), xr.Dataset)
xteos.rho(35, 10, 0, eos="unknown")  # type: ignore[call-overload]
"""


@pytest.mark.slow
def test_return_types(tmp_path, monkeypatch):
    api = pytest.importorskip("mypy.api")
    monkeypatch.chdir(ROOT)
    report, _, status = api.run(["--cache-dir", str(tmp_path), "--follow-imports", "silent", "-c", PROGRAM])
    assert status == 0, report
