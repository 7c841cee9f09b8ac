"""The functions that these tests cover, taken from the catalog, and how to call them."""

import gsw
import numpy as np
import pytest

from xteos.catalog.pointwise import exact, fits, freezing, ice, salinity, temperature
from xteos.kernels.served import ServedByGsw

# Those that gsw lacks are in tests/kernels/test_toolbox.py.
_MODULES = (exact, fits, freezing, ice, salinity, temperature)
_RECORDS = [record for module in _MODULES for record in module.FUNCTIONS if hasattr(gsw, record.name)]
ARGUMENTS = {record.name: tuple(record.parameters) for record in _RECORDS}
SERVED = [record.name for record in _RECORDS if isinstance(record.kernel, ServedByGsw)]
WITH_ORDERS = ["gibbs", "gibbs_ice"]
OWN = [name for name in ARGUMENTS if name not in SERVED + WITH_ORDERS]

# For sweeps that compile one loop for each function.
sweep_backends = pytest.mark.parametrize(
    "backend", ["numpy", pytest.param("compiled", marks=pytest.mark.slow)], indirect=True
)


def call(library, name, values, *orders):
    """Call a function on those of `values` that it takes. The result has one row for each output."""
    # Flat arguments let every test share one compiled loop.
    arguments = np.broadcast_arrays(
        *(np.asarray(values[argument], float) for argument in ARGUMENTS[name][len(orders) :])
    )
    result = getattr(library, name)(*orders, *(argument.flatten() for argument in arguments))
    return np.reshape(result, (-1, *arguments[0].shape))
