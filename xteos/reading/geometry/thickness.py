"""The thickness of a grid's cells, and the depth that follows from it."""

from collections.abc import Collection, Hashable, Iterable

import numpy as np
import xarray as xr

from xteos.conventions.producers import INTERFACE_HEIGHTS, SURFACE_HEIGHTS, THICKNESSES
from xteos.conventions.units import lookup
from xteos.reading.inputs import Draft
from xteos.reading.metadata.cf_queries import cell_measure
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.given import as_field
from xteos.reading.metadata.hints import Hints

_HYCOM_METRE = 9806.0  # Pa
_HIGHEST_TIDE = 15.0  # m
_STANDARD_NAMES = ("cell_thickness", "cell_z_size")


def find_thickness(
    contents: Contents, dims: Collection[Hashable], dim: Hashable, tracers: Iterable[Field], hints: Hints
) -> Field | None:
    """The thickness of the cells along `dim`. One that varies from place to place comes first."""
    if hints.thickness is None:
        field = _sought(contents, dims, dim, tracers)
    else:
        field = as_field("thickness", hints.thickness, contents)
    if field is None or field.units.lower() not in ("pa", "pascal") or field.name in hints.units:
        return field
    metres = field.values / _HYCOM_METRE
    metres.attrs = {"units": "m"}
    return Field(None, metres, field.label)


def _sought(contents: Contents, dims: Collection[Hashable], dim: Hashable, tracers: Iterable[Field]) -> Field | None:
    def fitting(fields: Iterable[Field | None]) -> list[Field]:
        placed = (_on_levels(each, contents, dims, dim) for each in fields if each and each.is_numeric)
        return [each for each in placed if dim in each.dims and {*each.dims} <= {*dims}]

    pointed_at = [
        cell_measure(tracer, "thickness", contents.fields) for tracer in tracers if tracer.text("cell_measures")
    ]
    named = sorted(fitting([*pointed_at, *map(contents.find, THICKNESSES)]), key=lambda field: len(field.dims) == 1)
    labelled = fitting(field for field in contents.fields.values() if field.text("standard_name") in _STANDARD_NAMES)
    described = fitting(
        field for field in contents.fields.values() if field.text("long_name").lower() == "layer thickness"
    )
    found = next(iter(named or (labelled if len(labelled) == 1 else described[:1])), None)
    return found or _between_interfaces(contents, dims, dim)


def _on_levels(field: Field, contents: Contents, dims: Collection[Hashable], dim: Hashable) -> Field:
    """A mesh file may have a time of length 1, and a name of its own for the levels."""
    foreign = {each: contents.sizes[each] for each in field.dims if each not in dims}
    levels = [each for each, size in foreign.items() if size == contents.sizes.get(dim) and contents.is_vertical(each)]
    single = [each for each, size in foreign.items() if size == 1 and each not in levels]
    if not foreign or len(single) + len(levels) < len(foreign) or len(levels) + (dim in field.dims) != 1:
        return field
    values = field.values.squeeze(single).to_base_variable()
    values.dims = tuple(dim if each in levels else each for each in values.dims)
    values.attrs = {"units": field.units}
    return Field(field.name, values, field.label)


def cavity(thickness: Field, contents: Contents, draft: Draft) -> xr.Variable | float:
    """The depth in metres at which the layers start: that of an ice shelf's base, and 0 in open water."""
    for field in filter(None, map(contents.find, (*INTERFACE_HEIGHTS, *SURFACE_HEIGHTS))):
        across = [dim for dim in field.dims if dim not in thickness.dims]
        is_own = field.label == thickness.label or (len(across) == 1 and contents.is_vertical(across[0])) or not across
        if field.is_numeric and is_own and lookup("length", field.units or "m") is lookup("length", "m"):
            draft.read(field)
            nearest = abs(field.values).min(across) if across else abs(field.values)
            return nearest.where(nearest > _HIGHEST_TIDE, 0)
    return 0.0


def _between_interfaces(contents: Contents, dims: Collection[Hashable], dim: Hashable) -> Field | None:
    for field in filter(None, map(contents.find, INTERFACE_HEIGHTS)):
        own = [each for each in field.dims if each not in dims]
        if len(own) == 1 and dim not in field.dims and contents.sizes[own[0]] == contents.sizes[dim] + 1:
            values = field.values.astype(np.float64)
            steps = abs(values.isel({own[0]: slice(1, None)}) - values.isel({own[0]: slice(-1)}))
            steps.dims, steps.attrs = (
                tuple(dim if each == own[0] else each for each in steps.dims),
                {"units": field.units},
            )
            return Field(None, steps, field.label)
    return None


def depth_of_middles(thickness: Field, dim: Hashable, contents: Contents, draft: Draft) -> xr.Variable:
    """How far each cell's middle lies below the top of the first, in the thickness's units."""
    index = contents.fields.get(dim)
    levels = contents.peek(index) if index and index.is_numeric else None
    is_upward = lacks_top = False
    if index and levels is not None and levels.size > 1:
        # Density rises downwards, whatever its attribute says.
        rises_upward = index.text("positive").lower() == "up" and "kg" not in index.units
        is_upward = (levels[0] > levels[-1]) != (rises_upward or bool((levels <= 0).all()))
        first, second = np.sort(abs(levels))[:2]
        lacks_top = bool(lookup("length", index.units)) and first > 1.01 * (second - first)
    stored = thickness.variable.encoding.get("original_shape", ())
    counts_all = (
        levels is None
        or levels.dtype.kind not in "iu"
        or (levels.min(initial=0 if not levels.size else levels.max()) <= 1 and (abs(np.diff(levels)) == 1).all())
    )
    if lacks_top or not counts_all or (len(stored) == len(thickness.dims) and contents.sizes[dim] not in stored):
        draft.assumptions.append(
            f"Depth is summed from {thickness.label}, though levels of {dim} seem to have been selected. That is "
            "right only if all above them are there. Select levels from the result instead."
        )
    order = {dim: slice(None, None, -1 if is_upward else 1)}
    cells = thickness.values.astype(np.float64).isel(order)
    return (cells.cumsum([dim], skipna=True) - cells / 2).isel(order)
