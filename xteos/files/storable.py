"""Makes a Dataset that was read from any files fit to be written as CF, to NetCDF or Zarr."""

import json
import re
from collections.abc import Hashable, Mapping
from datetime import UTC, datetime
from typing import Any

import numpy as np
import xarray as xr

from xteos.conventions.attribute_names import POINTERS, pointed_at
from xteos.version import __version__

_CONVENTIONS = "CF-1.11"  # the first with units_metadata
# Global attributes that are true of the input alone.
_STALE = ("id", "uuid", "tracking_id", "variable_id", "standard_name_vocabulary", "external_variables", "coordinates")
PACKING = ("dtype", "scale_factor", "add_offset", "_Unsigned")
# The encoding that says what values mean. The rest belongs to the input's format and shape.
_KEPT_ENCODING = (*PACKING, "_FillValue", "missing_value", "units", "calendar", *POINTERS)


def storable(dataset: xr.Dataset, command: str) -> xr.Dataset:
    """A copy with sound encodings, no reference to a variable that is not there, and `command` in its history."""
    dataset = dataset.copy()
    dataset.encoding = {}
    gapless = {*dataset.dims, *(name for v in dataset.variables.values() for name in pointed_at(v, "bounds"))}
    for name, variable in dataset.variables.items():
        variable.attrs = _plain(variable.attrs)
        _drop_dangling(variable, dataset)
        _settle_encoding(variable, may_have_gaps=name not in gapless)
    dataset = dataset.assign(
        {name: _text(variable) for name, variable in dataset.variables.items() if _holds_text(variable)}
    )
    dataset.attrs = _global_attributes(dataset, command)
    return dataset


def unpack(variable: xr.Variable) -> None:
    """Have a variable written as it is held in memory."""
    if variable.encoding.keys() & {"scale_factor", "add_offset"}:  # the valid range is in packed units
        variable.attrs = {key: value for key, value in variable.attrs.items() if not key.startswith("valid_")}
    for key in (*PACKING, "_FillValue", "missing_value"):
        variable.encoding.pop(key, None)
    if "units" in variable.encoding:  # dates, which these units may not hold as whole numbers
        variable.encoding["dtype"] = "float64"


def _global_attributes(dataset: xr.Dataset, command: str) -> dict[Hashable, Any]:
    attrs = _plain({key: value for key, value in dataset.attrs.items() if key not in _STALE})
    line = f"{datetime.now(UTC):%Y-%m-%dT%H:%M:%SZ} xteos {__version__}: {command}"
    attrs["history"] = f"{str(attrs.get('history', '')).rstrip()}\n{line}".lstrip()
    # Other conventions stay, because they tell a reader how to take the inputs that were kept.
    others = re.sub(r"CF[- ]?\d[\d.]*", "", str(attrs.get("Conventions", ""))).strip(" ,")
    attrs["Conventions"] = f"{_CONVENTIONS}{',' * (',' in others)} {others}".strip()
    attrs.setdefault("title", "TEOS-10 quantities")
    measures = {name for variable in dataset.variables.values() for name in pointed_at(variable, "cell_measures")}
    if external := measures - set(dataset.variables):
        attrs["external_variables"] = " ".join(sorted(external))
    return attrs


def _plain(attrs: Mapping[Any, Any]) -> dict[Hashable, Any]:
    """Attributes that both formats can hold."""

    def plain(value: Any) -> Any:
        if isinstance(value, bytes):
            return value.decode(errors="replace")
        mixed = isinstance(value, list) and {type(each) for each in value} not in ({int}, {float}, {int, float}, {str})
        return json.dumps(value) if mixed or value is None or isinstance(value, bool | dict) else value

    return {key: plain(value) for key, value in attrs.items() if key != "_NCProperties"}


def _drop_dangling(variable: xr.Variable, dataset: xr.Dataset) -> None:
    for pointer in POINTERS:
        names = pointed_at(variable, pointer)
        present = [name for name in names if name in dataset.variables]
        if present != names and pointer != "cell_measures":  # those may lie in another file
            store = variable.attrs if pointer in variable.attrs else variable.encoding
            del store[pointer]
            if present and pointer in ("coordinates", "ancillary_variables"):
                store[pointer] = " ".join(present)


def _settle_encoding(variable: xr.Variable, may_have_gaps: bool) -> None:
    encoding = {key: value for key, value in variable.encoding.items() if key in _KEPT_ENCODING}
    if (missing := encoding.pop("missing_value", None)) is not None:
        encoding.setdefault("_FillValue", np.ravel(missing)[0])
    if not may_have_gaps:
        encoding["_FillValue"] = None
    if variable.dtype.kind in "SU" or _holds_text(variable):
        encoding = {key: value for key, value in encoding.items() if key in POINTERS}
    variable.encoding = encoding


def _holds_text(variable: xr.Variable) -> bool:
    return variable.dtype.kind == "O" and "units" not in variable.encoding  # the others hold dates


def _text(variable: xr.Variable) -> xr.Variable:
    """Text as one type. xarray reads blank characters as NaN among bytes, which it cannot write."""
    words = [word if isinstance(word, bytes | str) else "" for word in variable.values.flat]
    if any(isinstance(word, bytes) for word in words):
        words = [word or b" " for word in words]
    return xr.Variable(variable.dims, np.reshape(words, variable.shape), variable.attrs, variable.encoding)
