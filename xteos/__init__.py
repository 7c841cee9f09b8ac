"""TEOS-10 seawater thermodynamics for xarray: `ds.teos10.rho()`, and gsw's functions on any kind of array."""

from xteos import tutorial
from xteos.accessor import Accessor
from xteos.api.functions import FUNCTIONS as _POINTWISE
from xteos.columns import functions as _columns
from xteos.engine.options import set_options
from xteos.errors import InputError, InputWarning
from xteos.version import __version__

_functions = _POINTWISE | {name: getattr(_columns, name) for name in _columns.__all__}
globals().update(_functions)

__all__ = ["Accessor", "InputError", "InputWarning", "__version__", "set_options", "tutorial"]
__all__ += _functions
