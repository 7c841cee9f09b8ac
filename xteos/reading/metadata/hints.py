"""What the user says about a dataset, through `using`."""

from __future__ import annotations

import reprlib
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from numbers import Real
from typing import Any, Literal, TypeAlias

import numpy as np
import xarray as xr

from xteos.catalog.parameters import checked_eos
from xteos.catalog.quantities import KIND_OF_ROLE, Kind
from xteos.conventions.model_presets import PRESETS
from xteos.errors import InputError
from xteos.reading.metadata.fields import is_pint
from xteos.text import listed, text

Given: TypeAlias = str | float | xr.DataArray
QC_LEVELS = ("bad", "strict", "off")


def _is_between(low: float, high: float, value: object) -> bool:
    return isinstance(value, Real) and low <= float(value) <= high


# For each keyword that is no role: whether a value is possible, and what it takes.
_KEYWORDS: dict[str, tuple[Callable[[Any], bool], str]] = {
    "dim": (lambda dim: isinstance(dim, Hashable), 'the name of one dimension, such as dim="depth"'),
    "qc": (
        lambda qc: isinstance(qc, str) and qc in QC_LEVELS,
        '"bad" (mask bad values), "strict" (keep only good ones) or "off"',
    ),
    "mask": (
        lambda mask: isinstance(mask, bool | str | xr.DataArray),
        "a variable's name, a DataArray that is true in water, or False",
    ),
    "absolute_pressure": (lambda switch: isinstance(switch, bool), "True or False"),
    "cross_check": (lambda switch: isinstance(switch, bool), "True or False"),
    "thickness": (lambda thickness: isinstance(thickness, str | xr.DataArray), "a variable's name or a DataArray"),
    "area": (lambda area: isinstance(area, str | xr.DataArray), "a variable's name or a DataArray"),
    "profile": (
        lambda keys: (
            isinstance(keys, str | xr.DataArray)
            or (isinstance(keys, list | tuple) and bool(keys) and all(isinstance(k, str | xr.DataArray) for k in keys))
        ),
        "a variable's name, several names, or a DataArray",
    ),
    "O2": (lambda oxygen: isinstance(oxygen, str | xr.DataArray), "a variable's name or a DataArray"),
    "model": (
        lambda model: isinstance(model, str) and model.lower() in PRESETS,
        f"one of {listed(preset.name for preset in PRESETS.values())}",
    ),
    "eos": (lambda eos: bool(checked_eos(eos)), ""),
    "rho0": (partial(_is_between, 900, 1100), "a density in kg m-3"),
    "g": (partial(_is_between, 0.1, 100), "an acceleration in m s-2"),
    "cp": (partial(_is_between, 3000, 5000), "a heat capacity in J kg-1 K-1"),
    "units": (
        lambda units: (
            isinstance(units, Mapping) and all(isinstance(each, str | bytes | Real) for each in units.values())
        ),
        'text by variable or role, such as units={"PRES": "dbar"}',
    ),
}


@dataclass(frozen=True, eq=False)
class Hints:
    """The keywords of `using`, checked."""

    roles: Mapping[Kind, tuple[str, Given]] = field(default_factory=dict)
    dim: Hashable | None = None
    qc: Literal["bad", "strict", "off"] = "bad"
    mask: str | xr.DataArray | bool = True  # True looks for one
    absolute_pressure: bool | None = None
    units: Mapping[Hashable, str] = field(default_factory=dict)
    cross_check: bool = True
    thickness: str | xr.DataArray | None = None
    area: str | xr.DataArray | None = None
    model: str | None = None
    eos: str | None = None
    rho0: float | None = None
    g: float | None = None
    cp: float | None = None
    profile: str | xr.DataArray | Sequence[str | xr.DataArray] | None = None
    O2: str | xr.DataArray | None = None

    def updated(self, **keywords: Any) -> Hints:
        """These hints with more. A role replaces the earlier one of its kind, units merge, and None takes one back."""
        changes: dict[str, Any] = {"roles": self._roles({k: v for k, v in keywords.items() if k in KIND_OF_ROLE})}
        for keyword, value in keywords.items():
            if keyword in KIND_OF_ROLE:
                continue
            if keyword not in _KEYWORDS:
                raise TypeError(f"using() has no keyword {keyword!r}. It takes {listed([*KIND_OF_ROLE, *_KEYWORDS])}.")
            value, (is_possible, takes) = value.item() if isinstance(value, np.generic) else value, _KEYWORDS[keyword]
            if value is not None and not is_possible(value):
                raise InputError(f"{keyword}= takes {takes}, not {reprlib.repr(value)}.")
            if keyword == "units" and value is not None:
                value = {**self.units, **{key: text(units) for key, units in value.items()}}
            if keyword == "eos" and value is not None:
                value = checked_eos(value)
            changes[keyword] = getattr(Hints(), keyword) if value is None else value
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
