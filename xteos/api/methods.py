"""The accessor's pointwise methods: the roles, and one for each catalog function that a dataset can feed."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import xarray as xr

from xteos.api.results import plan_function, plan_role, realise
from xteos.api.signatures import bind, described, dress, has_method, method_signature, pins_pressure
from xteos.api.view import View
from xteos.catalog import CATALOG
from xteos.catalog.quantities import ROLES
from xteos.engine.lazy import one_or_tuple
from xteos.errors import InputError

ROLE_METHODS = ("SA", "SP", "SR", "Sstar", "CT", "pt", "t", "p", "z", "depth")
SIGNATURES = {name: method_signature(name) for name in CATALOG if has_method(name)}


class PointwiseMethods(View):
    """Filled in below; methods.pyi lists the result."""


def _role_method(role: str) -> Callable[..., Any]:
    def method(self: View, *, dtype: Any = "float64") -> xr.DataArray:
        reading = self._read()
        return realise(reading, [plan_role(reading, role)], dtype)[0]

    method.__name__, method.__qualname__ = role, f"Accessor.{role}"
    method.__doc__ = f"{described(ROLES[role])} It is read from the dataset, or derived from what is there."
    return method


def _function_method(name: str) -> Callable[..., Any]:
    def method(self: View, *arguments: Any, **keywords: Any) -> Any:
        if "p" in keywords and pins_pressure(name):
            raise InputError(
                f"{name} takes in-situ temperature, which holds only at the water's own pressure, so it refuses p=. "
                "Say where the water is with ds.teos10.using(p=...), or move it with a function of CT: rho(p=...)."
            )
        bound = bind(name, SIGNATURES[name], self, *arguments, **keywords)
        reading = self._read()
        return one_or_tuple(realise(reading, plan_function(reading, name, bound), bound["dtype"]))

    return dress(method, name, SIGNATURES[name])


for _name in ROLE_METHODS:
    setattr(PointwiseMethods, _name, _role_method(_name))
for _name in SIGNATURES:
    setattr(PointwiseMethods, _name, _function_method(_name))
