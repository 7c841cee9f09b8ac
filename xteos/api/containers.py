"""Takes numbers out of what plain functions are given, and puts results back in the same kind of container."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from xteos.catalog.records import Quantity
from xteos.cf.units import agrees
from xteos.engine.lazy import is_lazy
from xteos.engine.screening import warn
from xteos.errors import InputError


def unwrapped(name: str, value: Any, quantity: Quantity) -> Any:
    """An argument as an array, DataArray or Variable of real numbers. Its units are compared, never converted."""
    is_named = isinstance(value, xr.DataArray | xr.Variable)
    units = value.attrs.get("units") if is_named else None
    if is_named:
        if any(key in value.attrs for key in ("scale_factor", "add_offset")) and value.dtype.kind in "iu":
            raise InputError(
                f"{name} holds packed integers: open the file with mask_and_scale=True, or use xr.decode_cf"
            )
        if hasattr(value.data, "magnitude"):
            units, value = value.data.units, value.copy(deep=False, data=value.data.magnitude)
    elif hasattr(value, "magnitude"):
        units, value = value.units, value.magnitude
    if units is not None and not agrees(str(units) if hasattr(units, "dimensionality") else units, quantity):
        warn(
            f"{name} is labelled {units!r} but is read as {quantity.units}: plain functions never convert units. "
            "Convert it and correct the label, or use ds.teos10, which converts."
        )
    if isinstance(value, pd.Series) and pd.api.types.is_numeric_dtype(value.dtype):
        return value.to_numpy(float, na_value=np.nan) if not isinstance(value.dtype, np.dtype) else value.to_numpy()
    return _real(name, value if is_named or is_lazy(value) or np.ma.isMaskedArray(value) else _array(name, value))


def _array(name: str, value: Any) -> np.ndarray:
    if value is None or isinstance(value, xr.Dataset):
        raise InputError(f"{name} is {type(value).__name__}: give a number or an array")
    try:
        has_masks = isinstance(value, list | tuple) and any(map(np.ma.isMaskedArray, value))
        return np.ma.stack(value) if has_masks else np.asarray(value)
    except ValueError as error:
        raise InputError(f"{name} is not a regular array: pad its rows to one length with NaN") from error


def _real(name: str, values: Any) -> Any:
    if values.dtype.kind in "fiub":
        return values
    if values.dtype.kind == "O":
        with contextlib.suppress(TypeError, ValueError):
            return values.astype(float)
    raise InputError(f"{name} holds {values.dtype} values: convert it to real numbers")


def check_shapes(arrays: Mapping[str, Any]) -> None:
    """Refuse arrays that do not broadcast, naming them."""
    shapes = {name: np.shape(values) for name, values in arrays.items()}
    try:
        np.broadcast_shapes(*(tuple(1 if size != size else size for size in shape) for shape in shapes.values()))
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise InputError(f"the shapes do not broadcast: {listed}. Give arrays with the same axes.") from None


def rewrapped(results: Sequence[Any], quantities: Sequence[Quantity], given: Mapping[str, Any]) -> list[Any]:
    """Results in the richest kind of container among the arguments."""
    if is_lazy(results[0]):
        return list(results)
    series = {name: value for name, value in given.items() if isinstance(value, pd.Series)}
    if series:
        index = next(iter(series.values())).index
        if not all(index.equals(value.index) for value in series.values()):
            raise InputError(f"the Series {', '.join(series)} have different indexes: align them, or pass .to_numpy()")
        if results[0].shape == index.shape:
            return [pd.Series(result, index, name=q.name) for result, q in zip(results, quantities, strict=True)]
    if any(map(np.ma.isMaskedArray, given.values())):
        results = [np.ma.masked_array(result, np.isnan(result)) for result in results]
    return [result if result.ndim else result[()] for result in results]
