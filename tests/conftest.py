import os
from pathlib import Path

import dask
import pytest

import xteos

# Subprocesses test the same code as this process.
os.environ["PYTHONPATH"] = str(Path(xteos.__file__).parent.parent)


@pytest.fixture(params=["numpy", "numba"])
def backend(request):
    with xteos.set_options(backend=request.param):
        yield request.param


@pytest.fixture
def nothing_computed():
    """A context in which any dask computation fails the test."""

    def refuse(*_args, **_kwargs):
        raise AssertionError("computed while building the result")

    return lambda: dask.config.set(scheduler=refuse)
