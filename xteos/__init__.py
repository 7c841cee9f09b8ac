"""TEOS-10 seawater thermodynamics for xarray."""

from xteos.errors import InputError, InputWarning

__all__ = ["InputError", "InputWarning"]
