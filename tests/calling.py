"""Calling xteos's functions by name, on either backend."""

import pytest

import xteos

# For `backend` with indirect=True, in sweeps that would otherwise spend minutes compiling.
BACKENDS = ["numpy", pytest.param("compiled", marks=pytest.mark.slow)]
EQUATIONS_OF_STATE = ["75-term", "48-term", "exact"]


def run(name, *arguments, **options):
    """The outputs of a function as a tuple, even if there is only one."""
    outputs = getattr(xteos, name)(*arguments, **options)
    return outputs if isinstance(outputs, tuple) else (outputs,)
