"""One record for each quantity and function. Internal: the public names are in `xteos`."""

import importlib
import pkgutil
from typing import Any


def sections_of(package: str) -> dict[str, tuple[Any, ...]]:
    """The FUNCTIONS of each module in a package, under the first line of its docstring."""
    names = (found.name for found in pkgutil.iter_modules(importlib.import_module(package).__path__))
    modules = [importlib.import_module(f"{package}.{name}") for name in names]
    return {
        (m.__doc__ or m.__name__).splitlines()[0].rstrip("."): m.FUNCTIONS for m in modules if hasattr(m, "FUNCTIONS")
    }
