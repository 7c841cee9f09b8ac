"""The horizontal area of a grid's cells."""

import itertools
import operator
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from xteos.catalog.quantities import Quantity
from xteos.conventions.producers import AREAS, CELL_SIDES, VOLUMES
from xteos.engine.expression import Call, dims_of
from xteos.engine.limits import Limits
from xteos.errors import InputError
from xteos.kernels.constants import EARTH_RADIUS
from xteos.reading.inputs import Reading, Source
from xteos.reading.metadata.cf_queries import cell_measure
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import powers

AREA = Quantity("area", "cell area", "m2", limits=Limits("a cell's area", 0, 4 * np.pi * EARTH_RADIUS**2, "m2"))
_MOST_UNEVEN = 1.3  # neighbouring steps of an axis; beyond this, points were picked from it


def find_area(reading: Reading, purpose: str) -> Source:
    """From `using`, `cell_measures`, a known name, the bounds of the position, or the steps of a regular grid."""
    contents, hint = reading.others.layout.contents, reading.others.hints.area
    if hint is not None:
        return reading.argument(hint, AREA)
    places = [reading.sources[kind] for kind in ("lon", "lat") if kind in reading.sources]
    spanned = {*dims_of(*(each.values for each in places))}

    def fits(field: Field | None) -> bool:
        return bool(
            field and field.is_numeric and spanned <= {*field.dims} and reading.others.layout.moves(field) is not None
        )

    tracers = [contents.fields[source.variables[0]] for source in reading.tracers if source.variables]
    pointed = [cell_measure(each, "area", contents.fields) for each in tracers if each.text("cell_measures")]
    labelled = [each for each in contents.fields.values() if each.text("standard_name") == "cell_area"]
    for field in (*pointed, *map(contents.find, AREAS), *labelled):
        if field and fits(field):
            return reading.argument(field.name, AREA)
    for names, power in CELL_SIDES.items():
        if all(fits(contents.find(name)) for name in names.split()):
            first, second = (reading.argument(name, Quantity(name, name, "")) for name in names.split())
            values = Call(operator.mul, first.values, second.values)
            values = values if power > 0 else Call(operator.truediv, 1.0, values)
            return replace(first, values=values, label=names, variables=first.variables + second.variables)
    if len(places) == 2 and all(each.variables for each in places):
        lon, lat = (contents.fields[each.variables[0]] for each in places)
        area = None if "rad" in lon.units else _from_position(lon, lat, contents)
        if area is not None:
            return Source("area", area * EARTH_RADIUS**2, f"the cells of {lon.label} and {lat.label}")
    raise InputError(
        f"{purpose} needs the area of the cells, and the dataset gives neither that, nor bounds, nor a regular grid. "
        "Give it with using(area=...)."
    )


def find_volume(reading: Reading) -> Source | None:
    """The volume of the cells, where a variable gives it in m3."""
    layout = reading.others.layout
    labelled = (each for each in layout.contents.fields.values() if each.text("standard_name") == "ocean_volume")
    for field in filter(None, (*map(layout.contents.find, VOLUMES), *labelled)):
        if len(field.dims) > 1 and layout.moves(field) is not None and powers(field.units or "m3") == {"m": 3}:
            return reading.argument(field.name, Quantity("volume", "cell volume", ""))
    return None


def _from_position(lon: Field, lat: Field, contents: Contents) -> xr.Variable | None:
    if len(lon.dims) == len(lat.dims) == 1 and lon.dims != lat.dims:
        east, north = _sides(lon, contents), _sides(lat, contents)
        if east is None or north is None:
            return None
        width = abs(east[1] - east[0])
        height = abs(np.sin(np.radians(north[1].clip(-90, 90))) - np.sin(np.radians(north[0].clip(-90, 90))))
        return height * np.radians(width.where((width <= 180) | (width == 360), 360 - width))
    x, y = (contents.fields.get(each.text("bounds")) for each in (lon, lat))
    corner = [dim for dim in x.dims if dim not in lon.dims] if x and y and x.dims == y.dims else []
    if not (x and y and len(corner) == 1 and contents.sizes[corner[0]] > 2):
        return None
    east, north = (np.radians(each.values.astype(float)) for each in (x, y))
    points: list[Any] = [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    a, *rest = ([each.isel({corner[0]: k}) for each in points] for k in range(contents.sizes[corner[0]]))
    first, *others = (_triangle(a, b, c).fillna(0) for b, c in itertools.pairwise(rest))
    return abs(sum(others, first))


def _triangle(a: list[Any], b: list[Any], c: list[Any]) -> Any:
    """The signed solid angle between three unit vectors (Van Oosterom and Strackee 1983)."""
    volume = sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))
    return 2 * np.arctan2(volume, 1 + sum(a[i] * b[i] + b[i] * c[i] + c[i] * a[i] for i in range(3)))


def _sides(axis: Field, contents: Contents) -> Any:
    """Each cell's two edges along one axis, or None."""
    bounds = contents.fields.get(axis.text("bounds"))
    if bounds and len(side := [dim for dim in bounds.dims if dim not in axis.dims and not contents.is_time(dim)]) == 1:
        fixed = {dim: 0 for dim in bounds.dims if dim not in (*axis.dims, *side)}  # concatenation repeats bounds
        return [bounds.values.isel({**fixed, side[0]: end}).astype(float) for end in (0, -1)]
    values = contents.peek(axis)
    if values is None or values.size < 2:
        return None
    values = np.unwrap(values.astype(float), period=360)
    steps = np.diff(values)
    ratios = steps[1:] / steps[:-1]
    if not ((ratios < _MOST_UNEVEN) & (ratios > 1 / _MOST_UNEVEN)).all():
        return None
    edges = np.r_[values[0] - steps[0] / 2, values[:-1] + steps / 2, values[-1] + steps[-1] / 2]
    return [xr.Variable(axis.dims, part) for part in (edges[:-1], edges[1:])]
