"""Describes each parameter of the column functions and methods once."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any, TypeVar

from xteos.api.signatures import EOS_CHOICES, described
from xteos.catalog import columns
from xteos.catalog.arguments import ARGUMENTS

_Function = TypeVar("_Function", bound=Callable[..., Any])

_ARRAYS = ARGUMENTS | {quantity.name: quantity for quantity in (columns.P_I, columns.DELTA_P, columns.STREAMFUNCTION)}
_OPTIONS = {
    "axis": "int: The axis along the column, for arrays without named dimensions.",
    "dim": "str, optional: The vertical dimension, where the metadata does not tell it.",
    "along": "str, optional: The dimension of the stations. It is needed if the position varies along several.",
    "at": '{"mid", "levels"}: Between the levels, on `<dim>_mid` with the coordinate `p_mid`, or on the levels.',
    "max_dp": 'float: The largest step of the "mrst" integral, in dbar. The other methods need no grid.',
    "interp_method": '{"pchip", "linear", "mrst"}: How SA and CT vary between levels. gsw computes "mrst".',
    "max_gap": "float or None: How far the shallowest level's water reaches up, in dbar. None is without limit.",
    "factor": "float: The ratio of the ranges of CT and the tracer in the world ocean.",
    "eos": f"{{{EOS_CHOICES}}}: The equation of state.",
    "dtype": '{"float64", "float32"}: The type of the result. The calculation is always in float64.',
}
PER_COLUMN = "float, str or DataArray"


def documented(**special: str) -> Callable[[_Function], _Function]:
    """Put a Parameters section before a docstring's Returns. `special` has "type: description" for unusual ones."""

    def document(function: _Function) -> _Function:
        names = list(inspect.signature(function).parameters)
        arrays = PER_COLUMN if "self" in names else "array_like"
        lines = ["Parameters", "----------"]
        for name in names["self" in names :]:
            entry = special.get(name) or _OPTIONS.get(name) or f"{arrays}: {described(_ARRAYS[name])}"
            kind, _, meaning = entry.partition(": ")
            lines += [f"{name} : {kind}", textwrap.indent(textwrap.fill(meaning, 96), "    ")]
        summary, heading, rest = (inspect.getdoc(function) or "").partition("Returns\n-------")
        function.__doc__ = summary + "\n".join(lines) + "\n\n" + heading + rest
        return function

    return document
