"""`from xteos import gsw`: gsw's names, submodules and return types, with xteos's values and speed."""

import importlib as _importlib
import sys as _sys
import types as _types
from typing import Any as _Any

import gsw as _original

from xteos.gsw._wrapping import DROP_INS as _DROP_INS

_SUBMODULES = (
    "conversions",
    "density",
    "energy",
    "freezing",
    "geostrophy",
    "ice",
    "interpolation",
    "stability",
    "utility",
)


def _mirror(original: _types.ModuleType) -> dict[str, _Any]:
    """A module's public names, with xteos's functions in the place of gsw's. Helpers such as `indexer` stay gsw's."""
    public = {name: value for name, value in vars(original).items() if not name.startswith("_") or name == "__all__"}
    return {name: _DROP_INS.get(name, value) for name, value in public.items()}


globals().update(_mirror(_original), __version__=_original.__version__)
for _name in _SUBMODULES:
    globals()[_name] = _sys.modules[f"{__name__}.{_name}"] = _module = _types.ModuleType(f"{__name__}.{_name}")
    vars(_module).update(_mirror(_importlib.import_module(f"gsw.{_name}")))
