"""`df.teos10`: the accessor's methods on a pandas DataFrame."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from xteos.accessor import Accessor
from xteos.api.profiles.finding import coordinates_of, find_profiles
from xteos.errors import InputError
from xteos.plot.plots import Plots

_ROWS = "table_row"
_SHOWN = {"quantity", "color", "weights", "contours"}  # the other keywords of a plot are matplotlib's
_WRITTEN = "teos10"  # in a DataFrame's attrs, the attributes of the columns that `assign` wrote


@pd.api.extensions.register_dataframe_accessor("teos10")
class TableAccessor:
    """Every method of ``ds.teos10``, with Series and DataFrames in place of DataArrays and Datasets."""

    def __init__(self, table: pd.DataFrame, _said: tuple[dict[str, Any], ...] = ()) -> None:
        self._table, self._said = table, _said

    def using(self, **keywords: Any) -> TableAccessor:
        """As ``ds.teos10.using``, with the names of columns, or Series on the same index."""
        changed = TableAccessor(self._table, (*self._said, keywords))
        changed._accessor()
        return changed

    def assign(self, /, *quantities: str, **keywords: Any) -> pd.DataFrame:
        """A new DataFrame with these quantities added. One that holds for a profile is repeated in its rows."""
        accessor = self._accessor()
        before = accessor._view.dataset
        stale = [name for name in self._table.attrs.get(_WRITTEN, {}) if name in (*quantities, *keywords)]
        after = accessor.assign(*quantities, **self._given(keywords))
        added = {name: each for name, each in after.data_vars.items() if name in stale or name not in before.variables}
        labels = {name: dict(each.attrs) for name, each in added.items()}
        table = self._table.assign(**{str(name): self._by_row(accessor, each) for name, each in added.items()})
        table.attrs = self._table.attrs | {_WRITTEN: self._table.attrs.get(_WRITTEN, {}) | labels}
        return table

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name == "plot":
            return TablePlots(self)
        method: Callable[..., Any] = getattr(Accessor, name)

        @wraps(method)
        def call(*arguments: Any, **keywords: Any) -> Any:
            given = self._given(dict(enumerate(arguments))).values()
            return self._tabulated(method(self._accessor(), *given, **self._given(keywords)))

        return call

    def __dir__(self) -> list[str]:
        return [name for name in dir(Accessor) if not name.startswith("_")]

    def __repr__(self) -> str:
        return repr(self._accessor())

    def _accessor(self) -> Accessor:
        """Made anew each time, since a DataFrame may be edited."""
        table = self._table
        if not table.columns.is_unique or table.columns.nlevels > 1:
            raise InputError("Each column needs one name of its own. Rename those that are repeated or nested.")
        levels = (table.index.get_level_values(n) for n in range(table.index.nlevels))
        columns = {each.name or "time": each for each in levels if each.name or isinstance(each, pd.DatetimeIndex)}
        written = table.attrs.get(_WRITTEN, {})
        variables = {
            name: xr.Variable(_ROWS, _values(each), written.get(name))
            for name, each in (columns | dict(table.items())).items()
        }
        accessor = Accessor(xr.Dataset(variables, attrs=table.attrs))
        for keywords in self._said:
            accessor = accessor.using(**self._given(keywords))
        return accessor

    def _given(self, keywords: dict[Any, Any]) -> dict[Any, Any]:
        def converted(keyword: Any, value: Any) -> Any:
            if isinstance(value, list | tuple) and any(isinstance(each, pd.Series) for each in value):
                return [converted(keyword, each) for each in value]
            if not isinstance(value, pd.Series):
                return value
            if not value.index.equals(self._table.index):
                raise InputError(f"The Series for {keyword} has another index than the DataFrame. Align it first.")
            units = {"units": value.attrs["units"]} if "units" in value.attrs else {}
            return xr.DataArray(_values(value), dims=_ROWS, name=value.name, attrs=units)

        return {keyword: converted(keyword, value) for keyword, value in keywords.items()}

    def _shown(self, keyword: Any, value: Any) -> Any:
        """A plot's argument. A Series may hold a value for each row, or for each profile."""
        if not isinstance(value, pd.Series):
            return value
        labels = {key: value.attrs[key] for key in ("long_name", "standard_name", "units") if key in value.attrs}
        if not value.index.equals(self._table.index):
            reading = self._accessor()._view.read()
            if (profiles := find_profiles(reading, None)) and value.index.name == profiles.ragged.instance_dim:
                dim, coords = profiles.ragged.instance_dim, coordinates_of(profiles, reading)
                if value.index.equals(pd.Index(coords[dim].values)):
                    return xr.DataArray(_values(value), coords, [dim], value.name, labels)
            raise InputError(
                f"The Series for {keyword} has another index than the DataFrame or its profiles. "
                'Align it first, or give the name of the quantity, as in "Nsquared".'
            )
        return self._given({keyword: value})[keyword].assign_attrs(labels)

    def _by_row(self, accessor: Accessor, result: xr.DataArray) -> Any:
        if result.dims in ((), (_ROWS,)):
            return result.values[()]
        profiles = find_profiles(accessor._view.read(), None)
        assert profiles
        return np.append(result.values, np.nan)[profiles.ragged.instance_of_sample]

    def _tabulated(self, result: Any) -> Any:
        if isinstance(result, tuple):
            return tuple(map(self._tabulated, result))
        if not isinstance(result, xr.DataArray | xr.Dataset):
            return result
        if isinstance(result, xr.Dataset):
            table = result.to_dataframe() if result.dims else result.to_pandas()
        elif result.ndim:
            table = result.to_series()
        else:
            return result.item()
        if tuple(result.dims) == (_ROWS,):
            table.index = self._table.index
        elif tuple(result.dims) == (f"{_ROWS}_mid",):  # between each row and the next
            table.index = self._table.index[:-1]
        table.attrs = dict(result.attrs)
        return table


class TablePlots:
    """The plots of ``ds.teos10.plot``, with Series in place of DataArrays."""

    def __init__(self, table: TableAccessor) -> None:
        self._table = table

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        table = self._table
        method: Callable[..., Any] = getattr(table._accessor().plot, name)

        @wraps(method)
        def call(*arguments: Any, **keywords: Any) -> Any:
            shown = {key: table._shown(key, keywords[key]) for key in keywords.keys() & _SHOWN}
            return method(*(table._shown(name, each) for each in arguments), **keywords | shown)

        return call

    def __dir__(self) -> list[str]:
        return [name for name in dir(Plots) if not name.startswith("_")]


def _values(column: pd.Series | pd.Index) -> np.ndarray:
    if isinstance(column.dtype, pd.DatetimeTZDtype):
        return pd.DatetimeIndex(column).tz_convert(None).to_numpy()
    if isinstance(column.dtype, np.dtype):
        return column.to_numpy()
    is_numeric = pd.api.types.is_numeric_dtype(column.dtype)
    return column.to_numpy(float, na_value=np.nan) if is_numeric else column.astype(object).fillna("").to_numpy(object)
