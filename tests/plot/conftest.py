import matplotlib
import matplotlib.pyplot as plt
import pytest

import xteos

matplotlib.use("agg")


@pytest.fixture(autouse=True)
def closed_figures():
    yield
    plt.close("all")


@pytest.fixture
def argo():
    return xteos.tutorial.open_dataset("argo")


@pytest.fixture
def ctd():
    return xteos.tutorial.open_dataset("ctd").isel(pressure=slice(None, None, 10))
