"""A compiled loop for each equation of state. The sweeps over every function are marked slow."""

import numpy as np
import pytest
import water
from calling import run
from official import assert_close

import xteos


@pytest.mark.parametrize(
    ("name", "eos"), [("rho_alpha_beta", "75-term"), ("enthalpy_first_derivatives", "48-term"), ("kappa", "exact")]
)
def test_backends_agree(name, eos):
    sample = water.funnel()
    results = []
    for backend in ("numpy", "compiled"):
        with xteos.set_options(backend=backend):
            results.append(run(name, sample.SA, sample.CT, sample.p, eos=eos))
    for interpreted, compiled in zip(*results, strict=True):
        assert_close(compiled, interpreted, atol=1e-11 * np.abs(interpreted).max())
