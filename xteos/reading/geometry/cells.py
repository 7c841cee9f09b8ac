"""The vertical extent of a grid's cells, from its bounds, interfaces or thicknesses."""

import operator
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import NamedTuple

import xarray as xr

from xteos.catalog.arguments import OPEN_FRACTION
from xteos.catalog.quantities import DEPTH, ROLES, Quantity
from xteos.conventions.producers import AT_INTERFACES, INTERFACES, OPEN_FRACTIONS
from xteos.conventions.units import table_for
from xteos.conventions.vertical_formulas import LENGTHS
from xteos.engine.expression import Call
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.reading.geometry import terrain
from xteos.reading.geometry.thickness import find_thickness
from xteos.reading.inputs import Reading, Source
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import text


class Cells(NamedTuple):
    """Two edges, in the vertical coordinate's role, or else a thickness; and the share of that which is water."""

    label: str
    edges: tuple[Source, ...] = ()
    thickness: Source | None = None
    open_fraction: Source | None = None


def find_cells(dataset: xr.Dataset, reading: Reading, dim: Hashable, units: Mapping[Hashable, str]) -> Cells | None:
    """What the dataset says of its cells. `units` are the user's corrections."""
    contents = Contents(dataset)

    def fits(field: Field | None) -> bool:
        return bool(field and field.is_numeric and dim in field.dims and reading.others.layout.moves(field) is not None)

    tracers = [contents.fields[source.variables[0]] for source in reading.tracers if source.variables]
    thickness = find_thickness(contents, reading.dims, dim, tracers, reading.others.hints)
    is_local = thickness is not None and len(thickness.dims) > 1
    cells = None if is_local or reading.others.hints.thickness is not None else _edges(contents, reading, dim, units)
    if cells is None and thickness is not None:
        cells = Cells(thickness.label, thickness=reading.others.thickness(thickness))
    fraction = next(filter(None, map(contents.find, OPEN_FRACTIONS)), None)
    if cells and fraction and fits(fraction) and not (is_local and thickness and {*fraction.dims} <= {*thickness.dims}):
        source = reading.argument(dataset[fraction.name], OPEN_FRACTION)
        return cells._replace(label=f"{cells.label} and {fraction.label}", open_fraction=source)
    return cells


def _edges(contents: Contents, reading: Reading, dim: Hashable, units: Mapping[Hashable, str]) -> Cells | None:
    vertical = reading.sources["vertical"]
    coordinate = next((contents.fields[name] for name in vertical.variables if dim in contents.fields[name].dims), None)
    if coordinate is None:
        return None
    is_parametric = terrain.is_parametric(coordinate)
    for name in (coordinate.text("bounds"), coordinate.text("edges"), *(INTERFACES if is_parametric else ())):
        field = contents.fields.get(name)
        if field is None or not field.is_numeric or _side(field, 0, dim, contents, reading) is None:
            continue
        if is_parametric:
            edges = [_by_formula(_with_formula_of(coordinate, field), side, dim, contents, reading) for side in (0, 1)]
        else:
            table = table_for(vertical.role)
            stated = field.units_of(table) or coordinate.units_of(table)
            spelling = units.get(coordinate.name) or units.get(vertical.role) or stated
            sides = (xr.DataArray(_side(field, n, dim, contents, reading), attrs={"units": spelling}) for n in (0, 1))
            edges = [reading.argument(side, ROLES[vertical.role]) for side in sides]
        if found := [edge for edge in edges if edge]:
            # Where the levels are masked, the edges may hold anything.
            known = [replace(edge, values=Call(where_known, edge.values, vertical.values)) for edge in found]
            return Cells(field.label, tuple(replace(edge, label=field.label, variables=(name,)) for edge in known))
    return None


def _side(field: Field, side: int, dim: Hashable, contents: Contents, reading: Reading) -> xr.Variable | None:
    """One of each cell's two edges, from a variable of bounds or of interfaces; None for any other variable."""
    own = [each for each in field.dims if each not in reading.dims]
    if len(own) != 1:
        return None
    size, levels = contents.sizes[own[0]], contents.sizes[dim]
    if dim in field.dims:
        return field.values.isel({own[0]: side}) if size == 2 else None
    if size != levels + 1:
        return None
    values = field.values.isel({own[0]: slice(side, side + levels)})
    values.dims = tuple(dim if each == own[0] else each for each in values.dims)
    return values


def _with_formula_of(coordinate: Field, edges: Field) -> Field:
    """Bounds inherit their coordinate's standard name, and interfaces without terms follow its formula."""
    inherited = {"standard_name": coordinate.text("standard_name")}
    if not terrain.declared(edges):
        terms = terrain.declared(coordinate).items()
        inherited["formula_terms"] = " ".join(
            f"{term}: {AT_INTERFACES.get(name.lower(), name)}" for term, name in terms
        )
    variable = edges.variable.copy(deep=False)
    variable.attrs = inherited | {key: value for key, value in edges.attrs.items() if text(value)}
    return Field(edges.name, variable)


def _by_formula(field: Field, side: int, dim: Hashable, contents: Contents, reading: Reading) -> Source | None:
    try:
        formula, terms = terrain.resolve(field, contents)
    except InputError:
        return None
    # FVCOM's interfaces name the layers' own coordinate as their term.
    terms[formula.terms[0]] = field
    arguments = []
    for term in formula.terms:
        edge = _side(terms[term], side, dim, contents, reading)
        if formula.last_upper_level or (edge is None and not {*terms[term].dims} <= {*reading.dims} - {dim}):
            return None
        spelling = terms[term].units_of("length") if term in LENGTHS else terms[term].units
        values = xr.DataArray(terms[term].values if edge is None else edge, attrs={"units": spelling})
        arguments.append(reading.argument(values, Quantity("term", term, "m" if term in LENGTHS else "")).values)
    if "below_sea_surface" in terms["depth"].text("standard_name") and "eta" in formula.terms:
        floor, eta = map(formula.terms.index, ("depth", "eta"))
        arguments[floor] = Call(operator.sub, arguments[floor], arguments[eta])
    shelf = terrain.ice_draft(contents, reading.dims)
    if shelf is None:
        return Source("depth", Call(formula.kernel, *arguments), field.label)
    cavity, floor = Call(abs, reading.argument(shelf.name, DEPTH).values), formula.terms.index("depth")
    arguments[floor] = Call(operator.sub, arguments[floor], cavity)
    return Source("depth", Call(operator.add, Call(formula.kernel, *arguments), cavity), field.label)
