"""Wrote the files beside it, with commit a5c8a5f on the path. They must never be written again."""

import contextlib
import json
import shutil
import tempfile
from pathlib import Path

import xarray as xr
from click.testing import CliRunner

import xteos
from xteos.cli import main

here = Path(__file__).parent
argo = xteos.tutorial.open_dataset("argo").isel(N_PROF=[3, 27, 32], N_LEVELS=slice(0, None, 10))
ctd = xteos.tutorial.open_dataset("ctd").isel(station=[8, 9, 10], pressure=slice(0, 400, 50))
model = xteos.tutorial.open_dataset("model").isel(time=[0], lev=slice(8), lat=slice(18, 21), lon=slice(8, 13))

argo.teos10.assign("SA", "CT", "sigma2", "Nsquared", "mixed_layer_depth").to_netcdf(here / "assigned.nc")
alone = ctd.teos10.assign("SA", "CT", "p", dtype="float32").drop_vars(["salinity", "temperature", "oxygen"])
alone.to_netcdf(here / "without_sources.nc")
ctd.teos10.on_isopycnal([26.5, 27], variables=["oxygen"]).to_netcdf(here / "isopycnals.nc")
xr.merge([ctd, ctd.teos10.Nsquared()], compat="equals").to_netcdf(here / "between_levels.nc")
with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
    model.to_netcdf("model.nc")
    line = "compute model.nc -q SA -q CT -q rho -q heat_content --keep-inputs -o command.zarr"
    assert CliRunner().invoke(main, line).exit_code == 0
    shutil.make_archive(here / "command.zarr", "zip", f"{scratch}/command.zarr")
    readings = {}
    for path in [*sorted(here.glob("*.nc")), Path(scratch, "command.zarr")]:
        with xr.open_dataset(path) as stored:
            rho = stored.teos10.rho()
            readings[path.name] = {"sources": rho.xteos_sources, "rho": rho.values.ravel().tolist()}
(here / "readings.json").write_text(json.dumps(readings) + "\n")
