"""A plain column function: gives its arguments named dimensions, and its results back in their kind."""

import math
import numbers
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from xteos.api import containers
from xteos.api.column_call import PlannedCall
from xteos.api.expressions import screened
from xteos.catalog.columns.record import ColumnFunction, Pairwise, Place
from xteos.catalog.parameters import AXIS, Input, Parameter, Targets, checked_teos
from xteos.catalog.quantities import Quantity, described_by
from xteos.conventions.units import spelled
from xteos.engine.named import along, evaluate, neighbours, renamed
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.labels.attributes import labelled
from xteos.labels.frames import frame_between, frame_without, mid_name
from xteos.reading.geometry.directions import section_dimension, vertical_dimension
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import is_pint

_NAMED = (xr.DataArray, xr.Variable)


def _array(name: str, value: Any, quantity: Quantity) -> Any:
    values = containers.unwrapped(name, value, quantity)
    if any(map(math.isnan, values.shape)):
        raise InputError(f"{name} has chunks of unknown size: call its compute_chunk_sizes() first")
    return values


def _own_quantity(name: str, value: Any) -> Quantity:
    """What describes an argument in units of its own, which a result inherits."""
    stored = value.data if isinstance(value, xr.DataArray) else value
    attrs = getattr(value, "attrs", {}) | ({"units": spelled(stored.units)} if is_pint(stored) else {})
    return described_by(getattr(value, "name", None) or name, attrs)


class ArrayCall(PlannedCall):
    """`given` holds every parameter of the function."""

    def __init__(self, function: ColumnFunction, parameters: Sequence[Parameter], given: Mapping[str, Any]) -> None:
        super().__init__(function, parameters, given)
        plain = function.plain
        assert plain
        checked_teos(given.get("eos", DEFAULT_EOS))
        self.calculation, self.settings["plain"] = plain.calculation or self.calculation, True
        self.outputs += plain.more_outputs
        quantities = {
            each.name: each.quantity if isinstance(each, Input) else _own_quantity(each.name, given[each.name])
            for each in parameters
            if self.is_given(each, given[each.name]) and not isinstance(each, Targets)
        }
        self._given = {name: given[name] for name in quantities}
        arrays = {name: _array(name, given[name], quantity) for name, quantity in quantities.items()}
        per_column = [p.name for p in parameters if isinstance(p, Input) and p.is_per_column]
        variables = self._with_dimensions(arrays, plain.axis(given), given["dim"], plain.along, per_column)
        self._sizes = {each: size for variable in variables.values() for each, size in variable.sizes.items()}
        for name, quantity in quantities.items():
            self.inputs[name], number = (
                screened(variables[name], quantity, name),
                containers.one_number(variables[name]),
            )
            self.said[name] = str(next(iter(containers.names_of([arrays[name]])), name)) if number is None else number
        self._new_dim, self._targets = self.dim, 0
        for each in parameters:
            if isinstance(each, Targets):
                own = quantities[plain.along[0]]  # a coordinate with no role may be in any units
                units = own.units or _own_quantity(each.name, given[each.name]).units
                self._take_targets(
                    each.name, given[each.name], each.quantity if own.role else replace(own, units=units)
                )
        self.finish({name: [quantity] for name, quantity in quantities.items()})

    def _with_dimensions(
        self,
        arrays: Mapping[str, Any],
        axis: Any,
        dim: Hashable,
        coordinates: Collection[str],
        per_column: Collection[str],
    ) -> dict[str, xr.Variable]:
        """The arrays on `dims`, of which `dim` is the one to work along.

        One in `coordinates` may be 1-D along it, and shows it among DataArrays. One in `per_column` may lack it.
        """
        if not isinstance(axis, numbers.Integral):
            raise InputError(f"axis={axis!r} is not the number of an axis: name a DataArray's dimension with dim=")
        containers.check_indexes(self._given, [*coordinates, *per_column])
        named = {name: values for name, values in arrays.items() if isinstance(values, _NAMED)}
        self._is_named, self._is_labelled = bool(named), any(isinstance(v, xr.DataArray) for v in named.values())
        self._sources = containers.names_of(named.values())
        self._frame = _common_frame(named)
        if named:
            widest = max(named.values(), key=np.ndim)
            self.dims = list(dict.fromkeys(each for values in (widest, *named.values()) for each in values.dims))
            if dim is None and (axis not in (0, -1) or (len(self.dims) == 1 and axis is not AXIS.default)):
                dim = widest.dims[self._checked_axis(int(axis), widest.ndim)]
            self.dim = self._named_dimension(named, dim, coordinates)
            containers.check_unnamed(
                {n: v for n, v in arrays.items() if n in named or n not in coordinates or v.ndim != 1}, self.dims
            )
        elif dim is not None:
            raise InputError(f"dim={dim!r} names a dimension, but no argument is a DataArray: give axis= instead")
        else:
            self.dims = [f"axis_{number}" for number in range(max(map(np.ndim, arrays.values())))]
            self.dim = self.dims[self._checked_axis(int(axis), len(self.dims))]
        return self._variables(arrays, coordinates, per_column)

    def _checked_axis(self, axis: int, ndim: int) -> int:
        if not -ndim <= axis < ndim:
            raise InputError(f"{self.function.name} works along axis {axis}, but its arguments have {ndim} dimensions")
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
        containers.check_shapes(shaped)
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

    def _take_targets(self, name: str, value: Any, quantity: Quantity) -> None:
        """Take the points to interpolate to, which have a dimension of their own."""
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
        self._new_dim, self._targets = new, variable.sizes[self.dim]

    def results(self) -> list[Any]:
        """In the kind of container that was given."""
        if isinstance(self.calculation, Pairwise):
            outputs = evaluate(self.pairwise(*neighbours(self.inputs, self.dim)), self.dims, self.settings["dtype"])
        else:
            outputs = along(self.work(self._targets), self.inputs, self.dim, self._sizes[self.dim], self.dims)
        if self.place in (Place.BETWEEN_LEVELS, Place.BETWEEN_STATIONS):
            self._frame, self._new_dim = frame_between(self._frame, self.dim), mid_name(self.dim)
        if self.place is Place.COLUMN:
            outputs = self.per_column(outputs, self.dim)
        if not self._is_named:
            return containers.rewrapped([output.data for output in outputs], self.labels, self._given)
        comment = f"{self.in_words}."
        arrays = [
            labelled(
                renamed(output, self.dim, self._new_dim), quantity, self._frame, comment, self._sources, self.attrs
            )
            for output, quantity in zip(outputs, self.labels, strict=True)
        ]
        return arrays if self._is_labelled else [array.variable for array in arrays]


def _common_frame(named: Mapping[str, Any]) -> xr.Dataset:
    arrays = [xr.DataArray(values) if isinstance(values, xr.Variable) else values for values in named.values()]
    try:
        frames = [each.coords.to_dataset() for each in xr.align(*arrays, join="exact", copy=False)]
    except ValueError as error:
        raise containers.misaligned(error) from None
    return xr.merge(frames, compat="override", join="exact") if frames else xr.Dataset()
