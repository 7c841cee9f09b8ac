"""TEOS-10's official check values, which ship with gsw, and a comparison that no NaN slips through."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np


@cache
def check_values():
    """Every array by name: `NAME` is a value, `NAME_ca` its tolerance, `*_chck_cast` the inputs."""
    with np.load(Path(find_spec("gsw").origin).parent / "tests" / "gsw_cv_v3_0.npz") as file:
        return dict(file)


def cast(*names):
    """Inputs from the three check casts, by argument name (SA, SP, CT, t, p, lon, lat, ...)."""
    return tuple(check_values()[f"{'long' if name == 'lon' else name}_chck_cast"] for name in names)


def assert_close(actual, expected, atol=0.0, rtol=0.0):
    """Require the same shape, NaN in exactly the same places, and agreement elsewhere."""
    actual, expected = np.asarray(actual, float), np.asarray(expected, float)
    assert actual.shape == expected.shape
    finite = np.isfinite(expected)
    assert finite.any(), "nothing to compare with"
    np.testing.assert_array_equal(np.isnan(actual), ~finite, err_msg="NaN in other places than expected")
    np.testing.assert_allclose(actual[finite], expected[finite], atol=atol, rtol=rtol, equal_nan=False)


def assert_official(actual, name, tolerance=None):
    """Compare with the official value called `name`, at its official tolerance unless another is given."""
    values = check_values()
    assert_close(actual, values[name], atol=float(values[f"{name}_ca"]) if tolerance is None else tolerance)
