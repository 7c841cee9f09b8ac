"""What the user says about a dataset, through `using`."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from numbers import Real
from typing import Any, Literal, TypeAlias

import numpy as np
import xarray as xr

from xteos.cf.fields import is_pint
from xteos.cf.reading import Kind
from xteos.cf.rules import KIND_OF_ROLE
from xteos.cf.spelling import text
from xteos.errors import InputError

Given: TypeAlias = str | float | xr.DataArray
QC_LEVELS = ("bad", "strict", "off")


@dataclass(frozen=True, eq=False)
class Hints:
    """The keywords of `using`, checked."""

    roles: Mapping[Kind, tuple[str, Given]] = field(default_factory=dict)
    dim: Hashable | None = None
    qc: Literal["bad", "strict", "off"] = "bad"
    mask: str | xr.DataArray | bool = True  # True looks for one
    absolute_pressure: bool | None = None
    units: Mapping[Hashable, str] = field(default_factory=dict)

    def updated(self, **keywords: Any) -> Hints:
        """These hints with more. A role replaces the earlier one of its kind, units merge, and None takes one back."""
        changes: dict[str, Any] = {"roles": self._roles({k: v for k, v in keywords.items() if k in KIND_OF_ROLE})}
        for keyword, value in keywords.items():
            if keyword in KIND_OF_ROLE:
                continue
            if keyword not in _CHECKS:
                raise TypeError(f"using() has no keyword {keyword!r}. It takes {', '.join([*KIND_OF_ROLE, *_CHECKS])}.")
            if value is None:
                changes[keyword] = getattr(Hints(), keyword)
            else:
                checked = _CHECKS[keyword](value)
                changes[keyword] = {**self.units, **checked} if keyword == "units" else checked
        return replace(self, **changes)

    def _roles(self, named: Mapping[str, object]) -> dict[Kind, tuple[str, Given]]:
        new: dict[Kind, tuple[str, Given]] = {}
        for role, value in named.items():
            if value is None:
                continue
            kind = KIND_OF_ROLE[role]
            if kind in new:
                raise InputError(f"using() takes one {kind} role, but got both {new[kind][0]}= and {role}=. Drop one.")
            new[kind] = role, as_given(role, value)
        return {kind: hint for kind, hint in self.roles.items() if hint[0] not in named} | new


def as_given(keyword: str, value: object) -> Given:
    """Check that a keyword's value is a variable's name, a DataArray or a number."""
    if isinstance(value, str | xr.DataArray):
        return value
    if isinstance(value, xr.Variable) or (is_pint(value) and np.ndim(value) == 0):  # type: ignore[arg-type]
        return xr.DataArray(value)
    if isinstance(value, np.ndarray) and value.ndim == 0 and value.dtype.kind in "fiu":
        return float(value)
    if isinstance(value, Real) and not isinstance(value, bool):
        return float(value)
    raise InputError(
        f"{keyword}= takes a variable's name, a DataArray or a number, not {type(value).__name__}. "
        "Give an array its dimensions with xarray.DataArray(values, dims=...)."
    )


def _dim(value: object) -> Hashable:
    if not isinstance(value, Hashable):
        raise InputError(f'dim= takes the name of one dimension, such as dim="depth", not {type(value).__name__}.')
    return value


def _qc(value: object) -> str:
    if not isinstance(value, str) or value not in QC_LEVELS:
        raise InputError(f'qc= takes "bad" (mask bad values), "strict" (keep only good ones) or "off", not {value!r}.')
    return value


def _mask(value: object) -> str | xr.DataArray | bool:
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if not isinstance(value, str | xr.DataArray):
        raise InputError(
            f"mask= takes a variable's name, a DataArray that is true in water, or False, not {type(value).__name__}."
        )
    return value


def _absolute_pressure(value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise InputError(f"absolute_pressure= takes True or False, not {value!r}.")
    return bool(value)


def _units(value: object) -> dict[Hashable, str]:
    if not isinstance(value, Mapping) or not all(isinstance(units, str | bytes | Real) for units in value.values()):
        raise InputError(f'units= maps variables or roles to text, such as units={{"PRES": "dbar"}}, not {value!r}.')
    return {key: text(units) for key, units in value.items()}


_CHECKS: dict[str, Callable[[object], Any]] = {
    "dim": _dim,
    "qc": _qc,
    "mask": _mask,
    "absolute_pressure": _absolute_pressure,
    "units": _units,
}
