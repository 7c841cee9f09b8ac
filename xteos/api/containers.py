"""Takes numbers out of what plain functions are given, and puts results back in the same kind of container."""

import contextlib
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from xteos.catalog.quantities import Quantity
from xteos.conventions.units import agrees
from xteos.engine.lazy import is_lazy
from xteos.errors import InputError, warn


def unwrapped(name: str, value: Any, quantity: Quantity) -> Any:
    """An argument as an array, DataArray or Variable of real numbers. Its units are compared, never converted."""
    is_named = isinstance(value, xr.DataArray | xr.Variable)
    units = value.attrs.get("units") if is_named else None
    if _is_netcdf(value):
        units, value = getattr(value, "units", None), value[...]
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
    if isinstance(value, pd.Series | pd.DataFrame):
        dtypes = [value.dtype] if value.ndim == 1 else list(value.dtypes)
        if all(map(pd.api.types.is_numeric_dtype, dtypes)) and not all(isinstance(each, np.dtype) for each in dtypes):
            return value.to_numpy(float, na_value=np.nan)
    return _real(name, value if is_named or is_lazy(value) or np.ma.isMaskedArray(value) else _array(name, value))


def _is_netcdf(value: Any) -> bool:
    """netCDF4's variable has its mask only when it is sliced."""
    return hasattr(type(value), "ncattrs")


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
    for axis in range(-max(map(len, shapes.values())), 0):
        sizes = {name: shape[axis] for name, shape in shapes.items() if len(shape) >= -axis}
        unknown = [name for name, size in sizes.items() if size != size]
        if unknown and any(size > 1 for size in sizes.values()):
            raise InputError(f"{unknown[0]} has chunks of unknown size: call its compute_chunk_sizes() first")


def check_unnamed(arrays: Mapping[str, Any], dims: Sequence[Hashable]) -> None:
    """Refuse bare arrays beside named ones, unless it is certain which of `dims` they lie on: the last ones."""
    named = [values for values in arrays.values() if isinstance(values, xr.DataArray | xr.Variable)]
    sizes = {dim: size for values in named for dim, size in values.sizes.items()}
    has_one_order = all(list(values.dims) == [dim for dim in dims if dim in values.dims] for values in named)
    is_certain = has_one_order and any(values.ndim == len(dims) for values in named)
    for name, values in arrays.items():
        if isinstance(values, xr.DataArray | xr.Variable) or not values.ndim:
            continue
        widens = any(sizes[dim] == 1 != size for dim, size in zip(dims[::-1], values.shape[::-1], strict=False))
        if values.ndim > len(dims) or widens or not is_certain:
            raise InputError(f"{name} has no dimension names to match with {tuple(dims)}: make it a DataArray")


def check_indexes(given: Mapping[str, Any], along: Collection[str] = ()) -> None:
    """Refuse pandas objects whose labels say that pairing them by position would be wrong.

    Beside a DataFrame a Series lies along the columns, as in pandas; those in `along` may lie along either axis.
    """
    tables = {name: value for name, value in given.items() if isinstance(value, pd.Series | pd.DataFrame)}
    if not tables:
        return
    widest = max(tables, key=lambda name: tables[name].ndim)
    axes = tables[widest].axes
    for name, table in tables.items():
        fits = all(own.equals(other) for own, other in zip(table.axes[::-1], axes[::-1], strict=False))
        if not (fits or (name in along and table.ndim == 1 and table.index.equals(axes[0]))):
            hint = " (a Series is matched with a DataFrame's columns)" if table.ndim < len(axes) else ""
            raise InputError(f"{widest} and {name} have different indexes{hint}: align them, or pass .to_numpy()")
    for name, array in given.items():
        for dim, index in array.indexes.items() if isinstance(array, xr.DataArray) else ():
            if any(_contradicts(axis, index, dim) for axis in axes):
                raise InputError(f"{widest} and {name} have different indexes: align them, or pass .to_numpy()")


def _contradicts(axis: pd.Index, index: pd.Index, dim: Hashable) -> bool:
    """Whether a table's axis has a dimension's name or labels, but not its order. Row numbers are no labels."""
    if axis.name is None and axis.equals(pd.RangeIndex(len(axis))):
        return False
    return len(axis) == len(index) and not axis.equals(index) and (axis.name == dim or set(axis) == set(index))


def rewrapped(results: Sequence[Any], quantities: Sequence[Quantity], given: Mapping[str, Any]) -> list[Any]:
    """Results in the richest kind of container among the arguments."""
    if is_lazy(results[0]):
        return list(results)
    for table in given.values():
        if isinstance(table, pd.DataFrame) and table.shape == results[0].shape:
            return [pd.DataFrame(result, table.index, table.columns) for result in results]
        if isinstance(table, pd.Series) and table.shape == results[0].shape:
            return [pd.Series(result, table.index, name=q.name) for result, q in zip(results, quantities, strict=True)]
    if any(np.ma.isMaskedArray(value) or _is_netcdf(value) for value in given.values()):
        results = [np.ma.masked_array(result, np.isnan(result)) for result in results]
    return [result if result.ndim else result[()] for result in results]


def misaligned(error: Exception) -> InputError:
    return InputError(f"the arguments lie on different coordinates: align them with xr.align. {error}")


def names_of(arrays: Iterable[Any]) -> list[Hashable]:
    return [values.name for values in arrays if isinstance(values, xr.DataArray) and values.name]


def one_number(values: Any) -> float | None:
    """An unwrapped argument's value, if it is one number at hand."""
    return float(values) if values.ndim == 0 and getattr(values, "chunks", None) is None else None
