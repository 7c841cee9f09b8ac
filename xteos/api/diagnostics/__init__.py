"""The methods that work on whole fields."""

import importlib
from collections.abc import Mapping
from typing import Any

from xteos.api.view import View
from xteos.catalog.diagnostics import DIAGNOSTICS
from xteos.catalog.parameters import Setting
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS

_MODULES = ("sea_level", "water_masses", "surface_fluxes", "tracks", "neutral")


def diagnose(view: View, name: str, given: Mapping[str, Any]) -> Any:
    """The modules are imported here, which keeps `import xteos` quick."""
    from xteos.api.diagnostics.ocean import Ocean

    record = DIAGNOSTICS[name]
    arguments = {
        each.name: each.check(each.name, given[each.name]) if isinstance(each, Setting) else given[each.name]
        for each in record.parameters
        if each.name != "eos"
    }
    modules = (importlib.import_module(f"{__name__}.{module}") for module in _MODULES)
    function = next(getattr(module, name) for module in modules if hasattr(module, name))
    return function(Ocean(view, record, given.get("eos", DEFAULT_EOS)), **arguments)
