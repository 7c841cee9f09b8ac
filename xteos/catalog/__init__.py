"""One record for each function and quantity. Internal: the public names are in `xteos`."""

import importlib
import pkgutil

from xteos.catalog.records import Function

_modules = [importlib.import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)]

# A module's FUNCTIONS are a section of the reference, headed by the first line of its docstring.
SECTIONS: dict[str, tuple[Function, ...]] = {
    (module.__doc__ or module.__name__).splitlines()[0].rstrip("."): module.FUNCTIONS
    for module in _modules
    if hasattr(module, "FUNCTIONS")
}
CATALOG = {function.name: function for section in SECTIONS.values() for function in section}
