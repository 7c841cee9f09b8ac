"""What a release stored opens whole, and is read as that release read it."""

import json
import pickle
import shutil
from pathlib import Path

import pytest
import xarray as xr
from official import assert_close

import xteos

FOLDER = Path(__file__).with_name("format_1")
READINGS = json.loads((FOLDER / "readings.json").read_text())
pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")


@pytest.fixture
def stored(tmp_path):
    shutil.unpack_archive(FOLDER / "command.zarr.zip", tmp_path / "command.zarr")
    return lambda name: FOLDER / name if name.endswith(".nc") else tmp_path / name


@pytest.mark.parametrize("name", READINGS)
def test_it_opens_whole_and_reads_the_same(name, stored):
    with xteos.open_dataset(stored(name)) as dataset, xr.open_dataset(stored(name)) as plain:
        xr.testing.assert_identical(dataset, plain)
        rho = dataset.teos10.rho()
        assert set(READINGS[name]["sources"].split()) == set(rho.xteos_sources.split())
        assert_close(rho.values.ravel(), READINGS[name]["rho"], atol=1e-11)


@pytest.mark.parametrize(
    ("name", "quantities", "backend"),
    [
        ("assigned.nc", ["SA", "CT", "sigma2", "Nsquared", "mixed_layer_depth"], "numpy"),
        # Without Nsquared, which near zero magnifies the last bit of CT, in which the backends differ.
        ("assigned.nc", ["SA", "CT", "sigma2", "mixed_layer_depth"], "compiled"),
        *(("command.zarr", ["SA", "CT", "rho", "heat_content"], each) for each in ("numpy", "compiled")),
    ],
    indirect=["backend"],
)
def test_its_results_are_known_as_ours_and_come_out_again(name, quantities, backend, stored):
    with xteos.open_dataset(stored(name)) as dataset:
        again = dataset.teos10.assign(*quantities)
        assert again.variables.keys() == dataset.variables.keys()
        for quantity in quantities:
            assert_close(again[quantity], dataset[quantity], rtol=1e-11)
            for key in ("units", "standard_name", "long_name"):
                assert again[quantity].attrs[key] == dataset[quantity].attrs[key]


def test_pickles_of_an_accessor_and_a_function():
    # As the first release pickled `(accessor of None, Nsquared)`; a Dataset that has been used holds its accessor.
    old = (
        b"(cxteos.accessor\nAccessor\n)\x81(V_dataset\nNV_hints\ncxteos.cf.hints\nHints\n)\x81(Vqc\nVstrict\ndbdb"
        b"cxteos.columns.functions\nNsquared\nt."
    )
    accessor, function = pickle.loads(old)
    assert (accessor._view.hints.qc, function) == ("strict", xteos.Nsquared)
    strict = xteos.tutorial.open_dataset("argo").teos10.using(qc="strict", SP="PSAL")
    assert b"xteos.reading" not in pickle.dumps(strict)
    xr.testing.assert_identical(pickle.loads(pickle.dumps(strict)).rho(), strict.rho())
