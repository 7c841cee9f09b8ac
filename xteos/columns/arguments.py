"""The arguments of a plain function, given named dimensions, and its results, given back in their kind."""

from __future__ import annotations

import math
import numbers
from collections.abc import Collection, Hashable, Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.calls import screened
from xteos.api.containers import check_indexes, check_shapes, check_unnamed, rewrapped, unwrapped
from xteos.catalog.records import Quantity
from xteos.cf.columns import (
    frame_between,
    frame_without,
    mid_name,
    section_dimension,
    vertical_dimension,
    without_blanks,
)
from xteos.cf.fields import Contents
from xteos.cf.labels import labelled
from xteos.columns.named import renamed
from xteos.columns.settings import Record, in_words
from xteos.engine.expression import Expression
from xteos.errors import InputError

Given = Mapping[str, tuple[Any, Quantity]]
_NAMED = (xr.DataArray, xr.Variable)


def _array(name: str, value: Any, quantity: Quantity) -> Any:
    values = unwrapped(name, value, quantity)
    if any(map(math.isnan, values.shape)):
        raise InputError(f"{name} has chunks of unknown size: call its compute_chunk_sizes() first")
    return values


class Arguments:
    """Arrays that broadcast together, and the dimension `dim` to work along.

    An argument in `coordinates` may be a 1-D array along that dimension, and tells which it is among DataArrays. One in
    `per_column` may lack it.
    """

    def __init__(
        self,
        function: str,
        given: Given,
        axis: Any,
        dim: Hashable | None,
        coordinates: Collection[str],
        per_column: Collection[str] = (),
    ) -> None:
        if not isinstance(axis, numbers.Integral):
            raise InputError(f"axis={axis!r} is not the number of an axis: name a DataArray's dimension with dim=")
        self.function, self._given = function, {name: value for name, (value, _) in given.items()}
        arrays = {name: _array(name, *pair) for name, pair in given.items()}
        check_indexes(self._given, [*coordinates, *per_column])
        named = {name: values for name, values in arrays.items() if isinstance(values, _NAMED)}
        self._is_named, self._is_labelled = bool(named), any(isinstance(v, xr.DataArray) for v in named.values())
        self._sources = [values.name for values in named.values() if isinstance(values, xr.DataArray) and values.name]
        self._frame = _common_frame(named)
        if named:
            widest = max(named.values(), key=np.ndim)
            self.dims = list(dict.fromkeys(each for values in (widest, *named.values()) for each in values.dims))
            if dim is None and axis not in (0, -1):
                dim = widest.dims[self._checked_axis(int(axis), widest.ndim)]
            self.dim = self._named_dimension(named, dim, coordinates)
            check_unnamed(
                {n: v for n, v in arrays.items() if n in named or n not in coordinates or v.ndim != 1}, self.dims
            )
        elif dim is not None:
            raise InputError(f"dim={dim!r} names a dimension, but no argument is a DataArray: give axis= instead")
        else:
            self.dims = [f"axis_{number}" for number in range(max(map(np.ndim, arrays.values())))]
            self.dim = self.dims[self._checked_axis(int(axis), len(self.dims))]
        variables = self._variables(arrays, coordinates, per_column)
        self._sizes = {each: size for variable in variables.values() for each, size in variable.sizes.items()}
        self.levels = self._sizes[self.dim]
        self.inputs: dict[str, Expression] = {n: screened(variables[n], q, n) for n, (_, q) in given.items()}
        self._references = {name: (variables[name], getattr(arrays[name], "name", None)) for name in arrays}

    def _checked_axis(self, axis: int, ndim: int) -> int:
        if not -ndim <= axis < ndim:
            raise InputError(f"{self.function} works along axis {axis}, but its arguments have {ndim} dimensions")
        return axis

    def _named_dimension(
        self, named: Mapping[str, Any], dim: Hashable | None, coordinates: Collection[str]
    ) -> Hashable:
        spanned = [
            each for each in self.dims if any(each in named[name].dims for name in named.keys() & {*coordinates})
        ]
        if "lon" in coordinates:
            # As with gsw's `axis`, the dimension given with a streamfunction may be the vertical one.
            is_vertical = "geo_strf" in named and dim in self.dims and dim not in spanned and spanned
            return section_dimension(spanned or self.dims, None if is_vertical else dim, "dim")
        # Layers may all be equally thick, but levels cannot all lie at one pressure.
        if dim in self.dims and (dim in spanned or not spanned or "delta_p" in coordinates):
            return dim
        moving = named["lat"].dims if "lat" in named else ()
        label, choices = (next(iter(coordinates)), spanned) if spanned else ("the data", self.dims)
        return vertical_dimension(Contents(self._frame), label, choices, moving, dim)

    def _variables(
        self, arrays: Mapping[str, Any], coordinates: Collection[str], per_column: Collection[str]
    ) -> dict[str, xr.Variable]:
        axis, ndim, shaped = self.dims.index(self.dim), len(self.dims), {}
        for name, values in arrays.items():
            if isinstance(values, _NAMED):
                shaped[name] = np.broadcast_to(False, [values.sizes.get(each, 1) for each in self.dims])
            elif name in per_column and 0 < values.ndim == ndim - 1:
                shaped[name] = values[(slice(None),) * axis + (None,)]
            else:
                shaped[name] = values[(None,) * (ndim - values.ndim)] if values.ndim else values
        lengths = {values.shape[axis] for name, values in shaped.items() if values.ndim and name not in coordinates}
        for name in coordinates:
            values = arrays[name]
            if not isinstance(values, _NAMED) and values.ndim == 1 and lengths & {1, len(values)}:
                shaped[name] = values[(None,) * axis + (slice(None),) + (None,) * (ndim - axis - 1)]
        check_shapes(shaped)
        shape = np.broadcast_shapes(*(values.shape for values in shaped.values()))
        variables = {}
        for name, values in arrays.items():
            if isinstance(values, _NAMED):
                variables[name] = getattr(values, "variable", values).to_base_variable()
            else:
                variable = xr.Variable(self.dims if values.ndim else (), shaped[name])
                repeated = [
                    each for each, size in zip(variable.dims, shape, strict=False) if variable.sizes[each] != size
                ]
                variables[name] = variable.squeeze(repeated)
        for name in variables.keys() & {*per_column}:
            if variables[name].sizes.get(self.dim, 1) != 1:
                raise InputError(f"{name} varies along the column: give one number, or one for each column")
        return variables

    def reference(self, name: str) -> float | str:
        """An argument's value if it is one number at hand, and else what to call it."""
        variable, label = self._references[name]
        return float(variable.values) if not variable.dims and variable.chunks is None else str(label or name)

    def add_targets(self, name: str, value: Any, quantity: Quantity) -> tuple[Hashable, int]:
        """Take the points to interpolate to, which have a dimension of their own. Gives its name and length."""
        values, others = _array(name, value, quantity), [each for each in self.dims if each != self.dim]
        if self._is_named and isinstance(values, _NAMED) and values.ndim:
            own = [each for each in values.dims if each not in others]
            if len(own) != 1:
                raise InputError(f"{name} needs one dimension besides {tuple(others)}, but it has {values.dims}")
            new = name if own[0] == self.dim else own[0]
            targets = xr.DataArray(values).rename({own[0]: new}) if new != own[0] else xr.DataArray(values)
            self._frame = _common_frame({"columns": frame_without(self._frame, self.dim, new), name: targets})
            variable = renamed(targets.variable, new, self.dim)
        else:
            values, new = (values.data if isinstance(values, _NAMED) else values), name
            if values.ndim not in (0, 1, len(self.dims)):
                raise InputError(f"{name} has {values.ndim} dimensions: give it one, or as many as the other arguments")
            variable = (
                xr.Variable(self.dims, values) if values.ndim > 1 else xr.Variable([self.dim], values.reshape(-1))
            )
            self._frame = frame_without(self._frame, self.dim, new)
            if variable.ndim == 1 and variable.chunks is None:
                attrs = {"units": quantity.units} if quantity.units else {}
                self._frame = self._frame.assign_coords({new: (new, variable.values, attrs)})
        if any(variable.sizes.get(each, 1) not in (1, self._sizes[each]) for each in others):
            raise InputError(f"{name} has the shape {variable.shape}, which does not match the number of columns")
        self.inputs[name] = screened(variable, quantity, name)
        self._given = {name: value} | {n: given for n, given in self._given.items() if np.ma.isMaskedArray(given)}
        return new, variable.sizes[self.dim]

    def between(self, outputs: Sequence[xr.Variable], quantities: Sequence[Quantity], record: Record) -> list[Any]:
        """Results that lie between the points of the dimension."""
        self._frame = frame_between(self._frame, self.dim)
        return self.results(outputs, quantities, record, mid_name(self.dim))

    def results(
        self, outputs: Sequence[xr.Variable], quantities: Sequence[Quantity], record: Record, dim: Hashable = None
    ) -> list[Any]:
        """Results in the kind of container that was given, on `dim` if that replaces the dimension."""
        if not self._is_named:
            return rewrapped([output.data for output in outputs], quantities, self._given)
        comment, arrays = f"{in_words(self.function, record)}.", []
        for output, quantity in zip(outputs, quantities, strict=True):
            output = output if dim is None else renamed(output, self.dim, dim)
            arrays.append(without_blanks(labelled(output, quantity, self._frame, comment, self._sources, record)))
        return arrays if self._is_labelled else [array.variable for array in arrays]


def _common_frame(named: Mapping[str, Any]) -> xr.Dataset:
    arrays = [xr.DataArray(values) if isinstance(values, xr.Variable) else values for values in named.values()]
    try:
        frames = [each.coords.to_dataset() for each in xr.align(*arrays, join="exact", copy=False)]
    except ValueError as error:
        raise InputError(f"the arguments lie on different coordinates: align them with xr.align. {error}") from None
    return xr.merge(frames, compat="override", join="exact") if frames else xr.Dataset()
