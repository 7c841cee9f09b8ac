"""The accessor's methods: one for each role, and for each record that a dataset can feed."""

from collections.abc import Callable
from typing import Any

from xteos.api.by_name import results_of
from xteos.api.signatures import METHODS, Declaration, pins_pressure
from xteos.api.view import View
from xteos.catalog.pointwise import CATALOG
from xteos.engine.lazy import one_or_tuple
from xteos.errors import InputError


class Methods:
    """Filled in below; methods.pyi lists the result."""

    _view: View


def _method(declaration: Declaration) -> Callable[..., Any]:
    name = declaration.name

    def method(self: Methods, *arguments: Any, **keywords: Any) -> Any:
        if "p" in keywords and name in CATALOG and pins_pressure(name):
            raise InputError(
                f"{name} takes in-situ temperature, which holds only at the water's own pressure, so it refuses p=. "
                "Say where the water is with ds.teos10.using(p=...), or move it with a function of CT: rho(p=...)."
            )
        return one_or_tuple(results_of(self._view, name, declaration.bind((self, *arguments), keywords)))

    return declaration.dress(method)


for _name, _declaration in METHODS.items():
    setattr(Methods, _name, _method(_declaration))
