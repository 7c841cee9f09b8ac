import os
from pathlib import Path
from xml.etree import ElementTree

import dask
import netCDF4
import pytest
import xarray as xr
from click.testing import CliRunner

import xteos
from xteos.cli import main

# Subprocesses test the same code as this process.
os.environ["PYTHONPATH"] = str(Path(xteos.__file__).parent.parent)
# Compiling every route would double the time of the quick tests. `.ci/run compiled` does.
xteos.set_options(backend=os.environ.get("XTEOS_BACKEND", "numpy"))


@pytest.fixture(params=["numpy", "compiled"])
def backend(request):
    with xteos.set_options(backend=request.param):
        yield request.param


@pytest.fixture
def nothing_computed():
    """A context in which any dask computation fails the test."""

    def refuse(*_args, **_kwargs):
        raise AssertionError("computed while building the result")

    return lambda: dask.config.set(scheduler=refuse)


@pytest.fixture
def model():
    """A corner of the sample model, with land in it."""
    return xteos.tutorial.open_dataset("model").isel(lev=slice(6), lat=slice(18, 24), lon=slice(8, 15))


@pytest.fixture
def folder(tmp_path, monkeypatch, model):
    """The working directory, which holds model.nc."""
    monkeypatch.chdir(tmp_path)
    model.to_netcdf("model.nc")
    return tmp_path


@pytest.fixture
def run(folder):
    """Run a command line that must succeed, and return what it printed."""

    def invoke(line, succeeds=True):
        outcome = CliRunner().invoke(main, line, catch_exceptions=False)
        assert (outcome.exit_code == 0) == succeeds, outcome.output
        return outcome.output

    cache = netCDF4.get_chunk_cache()
    yield invoke
    netCDF4.set_chunk_cache(*cache)


@pytest.fixture
def refusal(run, folder):
    """Run a command line that must fail with one message and change no file, and return the message."""

    def snapshot():
        return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}

    def invoke(line):
        before = snapshot()
        output = run(line, succeeds=False)
        assert snapshot() == before
        assert output.count("Error:") == 1 and "Traceback" not in output
        return output

    return invoke


@pytest.fixture
def ragged():
    """Three casts of the sample section, of 4, 2 and 3 levels, as a contiguous ragged array."""
    ctd = xteos.tutorial.open_dataset("ctd").isel(station=[8, 9, 10])
    cast, level = ([0, 0, 0, 0, 1, 1, 2, 2, 2], [0, 40, 80, 120, 0, 100, 0, 30, 60])
    samples = ctd.isel(station=xr.Variable("obs", cast), pressure=xr.Variable("obs", level))
    variables = {name: samples[name].variable for name in ("salinity", "temperature", "pressure")}
    variables["row_size"] = xr.Variable("station", [4, 2, 3], {"sample_dimension": "obs"})
    return xr.Dataset(variables, ctd.drop_dims("pressure").coords, ctd.attrs)


@pytest.fixture(scope="session")
def canonical_units():
    import compliance_checker

    table = ElementTree.parse(Path(compliance_checker.__file__).parent / "data" / "cf-standard-name-table.xml")
    return {entry.get("id"): entry.findtext("canonical_units") for entry in table.iter("entry")}
