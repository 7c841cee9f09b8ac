"""Gives the plain functions gsw's manners: pointwise ones act as ufuncs, and column ones take bare arrays."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from xteos.api.functions import FUNCTIONS
from xteos.api.pointwise_arrays import apply_to_plain
from xteos.api.signatures import PLAIN_FUNCTIONS, Declaration
from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.catalog.pointwise import interface
from xteos.engine.lazy import one_or_tuple

_LABELLED = (xr.Dataset, xr.DataArray, xr.Variable, pd.DataFrame, pd.Series)
_UFUNC_KEYWORDS = ("out", "where", "casting", "order", "subok")


def _several(results: Any) -> tuple[Any, ...]:
    return results if isinstance(results, tuple) else (results,)


def _bare(values: Any) -> Any:
    return np.asarray(values) if isinstance(values, _LABELLED) else values


class _Ufunc:
    """Enough of a ufunc for xarray and pandas to align and label its results in their own way."""

    signature = None

    def __init__(self, name: str, count: int, options: dict[str, Any]) -> None:
        self.__name__, self.nin, self.nout, self._options = name, count, len(PLAIN_FUNCTIONS[name].outputs), options

    def __call__(self, *inputs: Any) -> Any:
        for each in inputs:
            if isinstance(each, _LABELLED):
                results = each.__array_ufunc__(self, "__call__", *inputs)
                if results is not NotImplemented:
                    return results
        return one_or_tuple(self._on_arrays(inputs))

    def _on_arrays(self, inputs: Sequence[Any]) -> Sequence[Any]:
        function, orders = FUNCTIONS[self.__name__], len(interface(self.__name__).orders)
        if any(map(np.ndim, inputs[:orders])):
            return [_for_each_order(function, orders, inputs)]
        results = _several(
            function(*(np.asarray(each)[()] for each in inputs[:orders]), *inputs[orders:], **self._options)
        )
        return [(results[0] == 1).astype(np.int32)] if self.__name__ == "infunnel" else results


def _for_each_order(function: Callable[..., Any], count: int, inputs: Sequence[Any]) -> np.ndarray:
    arrays = np.broadcast_arrays(*inputs)
    orders, result = np.stack(arrays[:count], axis=-1), np.empty(arrays[0].shape)
    for order in np.unique(orders.reshape(-1, count), axis=0):
        has_it = (orders == order).all(axis=-1)
        result[has_it] = function(*order, *(values[has_it] for values in arrays[count:]))
    return result


def _into(results: tuple[Any, ...], out: Any = None, where: Any = True, casting: Any = "same_kind", **_: Any) -> Any:
    """As numpy writes to `out`. Where it would leave a new array unset, there is NaN."""
    if out is not None and len(_several(out)) != len(results):
        raise ValueError(f"out= takes a tuple with an array for each of the {len(results)} outputs")
    written = []
    for result, target in zip(results, [None] * len(results) if out is None else _several(out), strict=True):
        if target is not None:
            np.copyto(target, _bare(result), casting, np.asarray(where))
            written.append(target)
        elif where is True:
            written.append(result)
        else:
            choose: Any = np.ma.where if np.ma.isMaskedArray(result) else np.where
            written.append(result.where(where) if isinstance(result, _LABELLED) else choose(where, result, np.nan))
    return one_or_tuple(written)


def _pointwise(declaration: Declaration) -> Callable[..., Any]:
    name, positional = declaration.name, [each.name for each in declaration.parameters if each.is_positional]
    is_quick = name != "infunnel"

    def function(*arguments: Any, **keywords: Any) -> Any:
        if is_quick and not keywords and (results := apply_to_plain(name, arguments)) is not None:
            return results
        writing = {key: keywords.pop(key) for key in _UFUNC_KEYWORDS if key in keywords}
        given = declaration.bind(arguments, keywords)
        inputs = [given.pop(each) for each in positional]
        return _into(_several(_Ufunc(name, len(inputs), given)(*inputs)), **writing)

    return function


def _by_column(declaration: Declaration) -> Callable[..., Any]:
    def function(*arguments: Any, **keywords: Any) -> Any:
        given = declaration.bind(arguments, keywords)
        results = FUNCTIONS[declaration.name](**{name: _bare(value) for name, value in given.items()})
        if declaration.name == "geostrophic_velocity":
            return _labelled_velocity(given, *results)
        return results

    return function


def _labelled_velocity(given: dict[str, Any], velocity: Any, mid_lon: Any, mid_lat: Any) -> tuple[Any, ...]:
    """gsw leaves these two as DataArrays."""

    def like(source: Any, values: np.ndarray) -> Any:
        if not isinstance(source, xr.DataArray) or source.ndim != values.ndim:
            return values
        kept = source[tuple(map(slice, values.shape))]
        return kept.copy(data=values).drop_vars([n for n, c in kept.coords.items() if c.shape != source[n].shape])

    return like(given["geo_strf"], velocity), mid_lon, like(given["lat"], mid_lat)


def _drop_in(declaration: Declaration) -> Callable[..., Any]:
    function = declaration.dress((_by_column if declaration.name in COLUMN_FUNCTIONS else _pointwise)(declaration))
    function.__module__ = "xteos.gsw"
    return function


DROP_INS = {name: _drop_in(declaration) for name, declaration in PLAIN_FUNCTIONS.items()}
