"""TEOS-10 seawater thermodynamics for xarray: `ds.teos10.rho()`, and gsw's functions on any kind of array."""

from xteos import tutorial
from xteos.accessor import Accessor
from xteos.api.functions import FUNCTIONS as _FUNCTIONS
from xteos.engine.options import set_options
from xteos.errors import InputError, InputWarning
from xteos.files.datasets import open_dataset
from xteos.version import __version__

globals().update(_FUNCTIONS)

__all__ = ["Accessor", "InputError", "InputWarning", "__version__", "open_dataset", "set_options", "tutorial"]
__all__ += _FUNCTIONS
