"""A variable and its attributes, seen through the ways in which it may have been opened."""

from collections.abc import Callable, Hashable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from xteos.conventions.attribute_names import MISSING_VALUE_ATTRIBUTES
from xteos.conventions.producers import IMPLIED_UNITS, row_for
from xteos.conventions.units import NO_UNITS, spelled, split_name, within
from xteos.errors import InputError
from xteos.text import numbers, text, words

_PACKING = ("scale_factor", "add_offset")
_ENCODED = (*_PACKING, "_FillValue", "missing_value", "_Unsigned")


def is_pint(data: object) -> bool:
    """Whether this is a pint Quantity, without importing pint."""
    return hasattr(type(data), "magnitude") and hasattr(type(data), "units")


def lowered(attributes: Mapping[Any, Any]) -> dict[str, Any]:
    return {str(key).strip().lower(): value for key, value in attributes.items()}


class Field:
    """One variable. `name` is None for an array that is not the dataset's."""

    def __init__(
        self, name: Hashable | None, variable: xr.Variable, label: str | None = None, bad_flag: Any = None
    ) -> None:
        self.name = name
        self.variable = variable
        self.label = str(name) if label is None else label
        self.dims = variable.dims
        self.attrs = lowered(variable.attrs)
        self._encoding = variable.encoding
        self._bad_flag = bad_flag  # the file's own missing value
        self.mappings: list[tuple[Callable[[np.ndarray], np.ndarray], xr.Variable]] = []  # of its values, with results

    def text(self, attribute: str) -> str:
        """An attribute, wherever xarray's decoding has put it."""
        value = self.attrs.get(attribute, self._encoding.get(attribute))
        return "" if value is None else text(value)

    @property
    def _stored(self) -> Any:
        return self.variable._data  # `.data` would load a file's variable into the user's Dataset

    @cached_property
    def units(self) -> str:
        stated = spelled(
            self._stored.units if is_pint(self._stored) else self.attrs.get("units", self.attrs.get("unit"))
        )
        return "" if stated.lower() in NO_UNITS else stated

    def units_of(self, table: str) -> str:
        """Its units, or else those of this table that its long name or name states."""
        return (
            self.units
            or within(table, self.text("long_name"))
            or within(table, self.label)
            or IMPLIED_UNITS.get(self.label.lower())
            or split_name(table, self.label)[1]
        )

    @cached_property
    def description(self) -> str:
        """The words of its name and long name."""
        return f"{words(self.label)}; {words(self.text('long_name'))}"

    @property
    def is_numeric(self) -> bool:
        return self.variable.dtype.kind in "fiu"

    @property
    def is_text(self) -> bool:
        return self.variable.dtype.kind in "OSUT"

    @cached_property
    def values(self) -> xr.Variable:
        """The values, unpacked and without pint. They stay unread, and reading them leaves the Dataset as it is."""
        variable = self.variable
        if is_pint(self._stored):
            variable = xr.Variable(self.dims, self._stored.magnitude, variable.attrs)
        elif not isinstance(variable.dtype, np.dtype) and self.is_numeric:  # one of pandas' nullable types
            variable = xr.Variable(self.dims, variable.data.to_numpy("float64", na_value=np.nan), variable.attrs)
        variable = variable.to_base_variable().copy(deep=False)
        encoded = {key: self.attrs[key.lower()] for key in _ENCODED if key.lower() in self.attrs}
        if self.is_numeric and (missing := self._other_missing_values()):
            with np.errstate(over="ignore"):
                rounded = variable.dtype.type(missing[0]) if variable.dtype.kind == "f" else missing[0]
            encoded.setdefault("missing_value", rounded)
        if not encoded or not self.is_numeric:
            return variable
        variable.attrs = {key: self._as_number(key, value) for key, value in encoded.items()}
        variable.encoding = {}
        packed = xr.Dataset({"packed values": variable})
        return xr.decode_cf(packed, decode_times=False, decode_coords=False).variables["packed values"]

    def _other_missing_values(self) -> list[float]:
        """Those that are declared under names which xarray does not know."""
        usual = getattr(row_for(self.label.lower()), "missing_value", None)
        stated = (*(self.attrs.get(key) for key in MISSING_VALUE_ATTRIBUTES), self._bad_flag, usual)
        declared = (numbers(each) for each in stated if each is not None)
        return [each[0] for each in declared if len(each) == 1 and np.isfinite(each[0])]

    def _as_number(self, key: str, value: Any) -> Any:
        if key == "_Unsigned" or not isinstance(value, str | bytes):
            return value
        try:
            return float(value)
        except ValueError:
            if key not in _PACKING:
                return np.nan
            raise InputError(f"{self.label} has the {key} {value!r}, which is not a number. Correct it.") from None

    def valid_range(self) -> tuple[float, float] | None:
        """The limits that the attributes declare, in the units of `values`."""
        declared = [self.attrs[key] for key in ("valid_range", "valid_min", "valid_max") if key in self.attrs]
        limits = numbers(self.attrs.get("valid_range"))
        if len(limits) != 2:
            limits = (numbers(self.attrs.get("valid_min")) or [-np.inf])[:1]
            limits += (numbers(self.attrs.get("valid_max")) or [np.inf])[:1]
        if not np.isfinite(limits).any():
            return None
        stored = {"dtype": self.variable.dtype, **self._encoding, **self.attrs}
        is_integer = np.dtype(stored["dtype"]).kind in "iu"
        if is_integer and text(stored.get("_Unsigned", stored.get("_unsigned"))).lower() == "true":
            limits = [
                limit % 256 ** np.dtype(stored["dtype"]).itemsize if -np.inf < limit < 0 else limit for limit in limits
            ]
        # Limits of another type than the packed integers' were written for the unpacked values.
        if any(key in stored for key in _PACKING) and (not is_integer or np.asarray(declared[0]).dtype.kind in "iu"):
            scale, offset = numbers(stored.get("scale_factor", 1))[0], numbers(stored.get("add_offset", 0))[0]
            slack = 0.5 * is_integer
            limits = sorted([(limits[0] - slack) * scale + offset, (limits[1] + slack) * scale + offset])
        elif self.values.dtype == np.float32:
            with np.errstate(over="ignore"):
                limits = [float(np.float32(limit)) for limit in limits]
        return limits[0], limits[1]
