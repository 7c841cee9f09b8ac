"""The plain functions: one for each record that has one."""

from collections.abc import Callable
from typing import Any

from xteos.api.column_arrays import ArrayCall
from xteos.api.pointwise_arrays import apply_pointwise, apply_to_plain
from xteos.api.signatures import PLAIN_FUNCTIONS, Declaration
from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.engine.lazy import one_or_tuple


def _function(declaration: Declaration) -> Callable[..., Any]:
    name = declaration.name
    is_pointwise = name not in COLUMN_FUNCTIONS

    def function(*arguments: Any, **keywords: Any) -> Any:
        if is_pointwise and not keywords and (results := apply_to_plain(name, arguments)) is not None:
            return results
        given = declaration.bind(arguments, keywords)
        if not is_pointwise:
            return one_or_tuple(ArrayCall(COLUMN_FUNCTIONS[name], declaration.parameters, given).results())
        return one_or_tuple(apply_pointwise(name, given))

    return declaration.dress(function)


FUNCTIONS = {name: _function(declaration) for name, declaration in PLAIN_FUNCTIONS.items()}
