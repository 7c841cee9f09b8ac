"""Depth as a source, summed from the cells."""

import operator
from collections.abc import Sequence

import xarray as xr

from xteos.engine.expression import Call
from xteos.errors import InputError
from xteos.reading.geometry.layout import Layout
from xteos.reading.geometry.thickness import cavity, depth_of_middles, find_thickness
from xteos.reading.inputs import Draft, Source
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.hints import Hints
from xteos.reading.values.converter import Converter

SUMMED = "the cells' thickness, summed from the surface"


def depth_from_cells(layout: Layout, hints: Hints, tracers: Sequence[Field]) -> Source | None:
    """None if the dataset describes no cells."""
    levels = [hints.dim] if hints.dim is not None else [dim for dim in layout.dims if dim in layout.vertical_dims]
    if len(levels) != 1:
        if hints.thickness is None:
            return None
        raise InputError("thickness= needs the vertical dimension, which nothing marks. Name it with using(dim=...).")
    (dim,), draft = levels, Draft()
    thickness = find_thickness(layout.contents, layout.dims, dim, tracers, hints)
    if thickness is None:
        return None
    if dim not in thickness.dims or not thickness.is_numeric:
        raise InputError(f"{thickness.label} holds no numbers along {dim}, so it cannot be the thickness of the cells.")
    placed = layout.place(thickness, values=depth_of_middles(thickness, dim, layout.contents, draft))
    draft.read(thickness)
    values = Converter(layout, hints).in_units(placed.values, thickness, "length", draft)
    if isinstance(top := cavity(thickness, layout.contents, draft), xr.Variable) or top:
        values = Call(operator.add, values, top)
    return draft.source("depth", values, thickness.label, SUMMED)
