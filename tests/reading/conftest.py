import warnings

import pytest

import xteos


@pytest.fixture(autouse=True)
def no_unexpected_assumptions():
    with warnings.catch_warnings():
        warnings.simplefilter("error", xteos.InputWarning)
        yield
