"""TEOS-10 seawater thermodynamics for xarray: `ds.teos10.rho()`, and gsw's functions on any kind of array."""

import importlib as _importlib
import sys as _sys

from xteos.accessor import Accessor
from xteos.api.constants import C3515, P0, SSO, T0, SonCl, atomic_weight, cp0, uPS, valence_factor
from xteos.api.equations import equation
from xteos.api.functions import FUNCTIONS as _FUNCTIONS
from xteos.api.neutral_density import gamma_n
from xteos.engine.options import set_options
from xteos.errors import InputError, InputWarning
from xteos.version import __version__

globals().update(_FUNCTIONS)
_importlib.import_module("xteos.tables")  # registers df.teos10
__all__ = [
    "C3515",
    "P0",
    "SSO",
    "T0",
    "Accessor",
    "InputError",
    "InputWarning",
    "SonCl",
    "__version__",
    "atomic_weight",
    "cp0",
    "equation",
    "gamma_n",
    "open_dataset",
    "set_options",
    "tutorial",
    "uPS",
    "valence_factor",
]
__all__ += _FUNCTIONS

# Pickles of format 1 look for the hints of `using`, and for the column functions, under these names.
_sys.modules["xteos.cf"] = _sys.modules["xteos.cf.hints"] = _sys.modules["xteos.reading.metadata.hints"]
_sys.modules["xteos.columns.functions"] = _sys.modules[__name__]


def __getattr__(name: str) -> object:
    """These are imported at first use, which keeps `import xteos` quick."""
    if name == "open_dataset":
        return _importlib.import_module("xteos.files.datasets").open_dataset
    if name in ("gsw", "tutorial"):  # gsw is not in __all__, where it would hide the user's own
        return _importlib.import_module(f"xteos.{name}")
    raise AttributeError(f"module 'xteos' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__, "gsw"})
