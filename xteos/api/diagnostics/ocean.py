"""What the diagnostics share: the water, its cells, and the labels of their results."""

import operator
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.expressions import call, screened
from xteos.api.planner import Plan, announce
from xteos.api.pointwise_dataset import named_quantity
from xteos.api.view import View
from xteos.catalog.arguments import OPEN_FRACTION, THICKNESS
from xteos.catalog.diagnostics import Diagnostic
from xteos.catalog.quantities import P, Quantity, described_by
from xteos.conventions.producers import MESH_DIMENSIONS
from xteos.conventions.vocabulary import CALENDAR_DIMENSIONS, ENSEMBLE_WORDS, TILE_DIMENSIONS
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call, Expression, dims_of, leaves
from xteos.engine.named import evaluate, leading_chunks
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import EOS80_OF_THETA
from xteos.kernels.primitives import Values
from xteos.kernels.vertical.integrals import cut_by_floor
from xteos.labels.attributes import labelled
from xteos.labels.frames import frame_without
from xteos.reading.geometry.areas import AREA, find_area, find_volume
from xteos.reading.geometry.cells import find_cells
from xteos.reading.geometry.directions import column_dimension
from xteos.text import has_words, words


class Ocean:
    def __init__(self, view: View, record: Diagnostic, eos: object) -> None:
        self.view, self.record, self.reading, self.asked_eos = view, record, view.read(), eos
        self.plan, self.physics, self.frame = Plan(self.reading), self.reading.physics, self.reading.frame

    @cached_property
    def eos(self) -> str:
        name = self.plan.equation(self.asked_eos)
        return EOS80_OF_THETA if name == "eos80" else name

    def value(self, role: str) -> Expression:
        values = self.plan.value(role)
        self.plan.check(self.record.name)
        return values

    @cached_property
    def water(self) -> tuple[Expression, Expression]:
        """Salinity and temperature, as the equation takes them."""
        water = self.plan.water(self.eos)
        self.plan.check(self.record.name)
        return water

    def of_water(self, name: str, *inputs: Expression) -> list[Call]:
        return call(name, inputs, eos=self.eos)

    @cached_property
    def dim(self) -> Hashable:
        self.value("depth")
        return column_dimension(self.view.dataset, self.reading, self.view.hints.dim)

    @cached_property
    def times(self) -> list[Hashable]:
        is_time = self.reading.others.layout.contents.is_time
        return [dim for dim in self.reading.dims if is_time(dim) or dim in CALENDAR_DIMENSIONS]

    @cached_property
    def thickness(self) -> Expression:
        """Of the water in each cell."""
        reading, plan = self.reading, self.plan
        cells = find_cells(self.view.dataset, reading, self.dim, self.view.hints.units)
        places = dims_of(*(reading.sources[kind].values for kind in ("lon", "lat") if kind in reading.sources))
        spanned = {*dims_of(*(each.values for each in (*cells.edges, cells.thickness) if each))} if cells else set()
        is_local = bool((spanned & {*places} if places else spanned) - {self.dim, *self.times})
        if not (is_local or self.view.hints.thickness is not None) and (volume := find_volume(reading)):
            plan.sources.append(volume)
            return screened(Call(operator.truediv, volume.values, self.area), THICKNESS, volume.label)
        if cells is None:
            raise InputError(
                f"{self.record.name} needs the thickness of the cells, and the dataset gives neither that nor the "
                "bounds of its levels. Give it with using(thickness=...)."
            )
        floor = None if is_local or cells.open_fraction else reading.others.floor
        plan.sources += [*cells.edges, *filter(None, [cells.thickness, cells.open_fraction, floor])]
        bottom = plan.no_lazier(floor.values) if floor else np.nan
        if cells.thickness:
            values = screened(cells.thickness.values, THICKNESS, cells.label)
            values = Call(_between, *self._stacked(values), bottom) if floor else values
        else:
            at_edges = (replace(reading, sources={**reading.sources, "vertical": edge}) for edge in cells.edges)
            values = Call(_between, *(Plan(each).value("depth") for each in at_edges), bottom)
        if cells.open_fraction:
            values = Call(operator.mul, values, screened(cells.open_fraction.values, OPEN_FRACTION, cells.label))
        return values

    def _stacked(self, thickness: Expression) -> tuple[Expression, Expression]:
        """The edges of level cells."""
        (cells,) = evaluate([thickness], [], FLOAT64)
        above = cells.cumsum([self.dim]) - cells
        upper = Call(_upper_edge, self.value("depth"), cells, above, cells.sum([self.dim]) - above - cells)
        return upper, Call(operator.add, upper, cells)

    @cached_property
    def area(self) -> Expression:
        source = find_area(self.reading, self.record.name)
        self.plan.sources.append(source)
        return screened(source.values, AREA, source.label)

    def pressure(self, keyword: str, value: Any) -> float:
        if not (isinstance(value, int | float | np.number) and P.limits.low <= value <= P.limits.high):
            raise InputError(f"{keyword}={value!r} is not possible: give one sea pressure in dbar")
        return float(value)

    @property
    def horizontal(self) -> list[Hashable]:
        """The dimensions that the cells cover."""
        places = [self.reading.sources[kind].values for kind in ("lon", "lat") if kind in self.reading.sources]
        return self.covered(self.area, *places)

    def covered(self, *fields: Expression) -> list[Hashable]:
        """The horizontal ones among the dimensions of fields that describe the grid."""
        others, covered = (*self.times, *self.reading.others.layout.level_dims), dims_of(*fields)
        spanned = [
            dim
            for dim in self.reading.dims
            if dim in covered and dim not in others and not has_words(ENSEMBLE_WORDS, words(str(dim)))
        ]
        tiles = [dim for dim in spanned[:-2] if dim in TILE_DIMENSIONS]
        is_mesh = spanned and str(spanned[-1]).lower() in MESH_DIMENSIONS
        return spanned[-1:] if is_mesh else tiles + spanned[-2:]

    def quantity(self, name: str) -> tuple[Quantity, Expression]:
        return named_quantity(self.plan, name, self.asked_eos)

    def variables(self, keyword: str, given: Any) -> list[tuple[Quantity, Expression]]:
        """Variables of the dataset or DataArrays, in their own units."""
        found = []
        for value in [] if given is None else [given] if isinstance(given, str | xr.DataArray) else given:
            values, _ = self.plan.argument(keyword, value, Quantity(keyword, "variable", ""))
            variable = self.view.dataset[value] if isinstance(value, str) else value
            found.append(
                (described_by(getattr(variable, "name", None) or keyword, getattr(variable, "attrs", {})), values)
            )
        return found

    def computed(self, expressions: Sequence[Expression]) -> list[xr.Variable]:
        """In one pass with the cross-checks where they share dimensions, and lazily if the water is lazy."""
        chunks = leading_chunks(leaves(*expressions))
        return evaluate([self.plan.cross_checked(expressions[0]), *expressions[1:]], self.reading.dims, FLOAT64, chunks)

    def results(
        self, values: Iterable[xr.Variable], quantities: Sequence[Quantity] = (), attrs: Mapping[str, Any] | None = None
    ) -> Any:
        announce([self.plan])
        eos = {"equation_of_state": self.eos} if "eos" in vars(self) else {}
        attrs = {"method": self.record.method, **eos, **(attrs or {})}
        comment = self.plan.comment(f"{self.record.name}: {self.record.method}")
        quantities = quantities or self.record.outputs
        frame = frame_without(self.frame, *(each.name for each in quantities))
        arrays = [
            labelled(each, quantity, frame, comment, self.plan.variables, attrs)
            for each, quantity in zip(values, quantities, strict=True)
        ]
        if len({each.name for each in arrays}) < len(arrays):
            raise InputError(f"Two of {', '.join(str(each.name) for each in arrays)} have one name. Rename one.")
        return xr.Dataset({each.name: each for each in arrays}, attrs=attrs) if self.record.gives_dataset else arrays[0]


def _between(first: Values, second: Values, floor: Values) -> Values:
    upper = np.minimum(first, second)
    return cut_by_floor(upper, np.maximum(first, second), floor) - upper


def _upper_edge(depth: Values, thickness: Values, before: Values, after: Values) -> Values:
    """The sum of the cells above, on whichever side those are stored, unless some were left out."""
    centred = depth - thickness / 2
    nearer = np.where(abs(before - centred) <= abs(after - centred), before, after)
    return np.where(abs(nearer - centred) < thickness / 4, nearer, centred)
