"""What cf-xarray makes of the metadata.

It is shown the attributes alone, tidied: it needs them in CF's own spelling, and warns of every name that is absent.
It is imported at the first question, so that importing xteos stays quick.
"""

import re
import sys
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from functools import lru_cache
from typing import Any

import xarray as xr

from xteos.conventions.attribute_names import POINTERS
from xteos.errors import InputError
from xteos.reading.metadata.fields import Field
from xteos.text import text

_AXIS_ATTRIBUTES: dict[str, Callable[[str], str]] = {
    **dict.fromkeys(["axis", "cartesian_axis"], str.upper),
    **dict.fromkeys(["standard_name", "positive", "grads_dim"], str.lower),
    "_CoordinateAxisType": str,
}
_AXIS_KEYS = {"Z": "vertical", "vertical": "vertical", "T": "time", "time": "time"}


def _accessor(variables: Mapping[str, Mapping[str, Any]], as_coordinates: bool = False) -> Any:
    import cf_xarray  # noqa: F401

    empty = {name: ((), 0, attrs) for name, attrs in variables.items()}
    return (xr.Dataset(coords=empty) if as_coordinates else xr.Dataset(empty)).cf


def custom_keys() -> set[str]:
    options = sys.modules.get("cf_xarray.options")  # nobody can have set any without importing it
    return {key for criteria in options.OPTIONS["custom_criteria"] for key in criteria} if options else set()


def _matched_by_user(fields: Iterable[Field], key: str) -> list[Hashable]:
    # A key also selects the variables with that standard name, which the user did not single out.
    shown = {
        field.label: {
            name: text(value)
            for name, value in field.variable.attrs.items()
            if name not in POINTERS and (name, text(value)) != ("standard_name", key)
        }
        for field in fields
    }
    accessor = _accessor(shown, as_coordinates=key in _AXIS_KEYS)
    try:
        return [label for label in accessor[[key]].variables if label != key or _is_named_by_user(key)]
    except KeyError:
        return []
    except Exception as error:  # a bad pattern's kind of error depends on which regex library is installed
        raise InputError(f"cf-xarray cannot apply the custom_criteria for {key!r} ({error}). Correct them.") from None


def _is_named_by_user(key: str) -> bool:
    """cf-xarray gives the variable that has the key for its name, whether it matches or not."""
    criteria = (each[key] for each in sys.modules["cf_xarray.options"].OPTIONS["custom_criteria"] if key in each)
    return any(re.match(each["name"], key) for each in criteria if "name" in each)


def custom_matches(fields: Collection[Field], keys: Iterable[str]) -> dict[Hashable, str]:
    """By label, the variables that the user's `custom_criteria` for these keys select, each with its key."""
    return {label: key for key in sorted(custom_keys().intersection(keys)) for label in _matched_by_user(fields, key)}


def axes_of(field: Field) -> set[str]:
    """Which of "vertical" and "time" a variable is marked as."""
    said = tuple((key, tidy(field.text(key.lower()))) for key, tidy in _AXIS_ATTRIBUTES.items())
    directed = ["Z"] * bool(field.text("positive"))  # in any spelling
    return {_AXIS_KEYS[key] for key in (*_axes(said), *directed, *custom_matches([field], _AXIS_KEYS).values())}


@lru_cache(maxsize=1024)
def _axes(said: tuple[tuple[str, str], ...]) -> tuple[str, ...]:
    accessor = _accessor({"": {key: word for key, word in said if word != "air_pressure"}}, as_coordinates=True)
    return tuple(_AXIS_KEYS.keys() & {*accessor.axes, *accessor.coordinates})


def cell_measure(field: Field, measure: str, fields: Mapping[Hashable, Field]) -> Field | None:
    """The variable that a field's `cell_measures` gives for a measure such as "thickness"."""
    from cf_xarray.utils import parse_cell_methods_attr

    try:
        return fields.get(parse_cell_methods_attr(field.text("cell_measures")).get(measure))
    except ValueError:
        return None
