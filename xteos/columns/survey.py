"""A dataset's water columns, planned for one method."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.calls import checked_dtype, screened
from xteos.api.evaluation import evaluate
from xteos.api.planner import Plan
from xteos.api.results import announce
from xteos.api.view import View
from xteos.catalog import columns as quantities
from xteos.catalog.quantities import LAT
from xteos.catalog.records import Quantity
from xteos.cf.column_cells import find_cells
from xteos.cf.columns import column_dimension, dims_of, frame_without, without_blanks
from xteos.cf.fields import is_pint
from xteos.cf.labels import attributes, labelled
from xteos.cf.reading import SOURCES_ATTRIBUTE, Ragged
from xteos.columns.jobs import FLOAT64, Work, distinct_leaves, with_leaves
from xteos.columns.named import Inputs, along, by_profile, renamed
from xteos.columns.settings import Record, in_words
from xteos.engine.expression import Call, Expression
from xteos.engine.screening import where_known
from xteos.errors import InputError

WATER = ("SA", "CT", "p")


class Survey:
    """The inputs of a calculation, and the labelling of its results. Nothing here computes a lazy value."""

    def __init__(self, view: View, name: str, roles: Sequence[str], dim: Hashable | None = None) -> None:
        self.name, self.dataset, self._units = name, view._dataset, view._hints.units
        self.reading = view._read()
        self.plan = Plan(self.reading)
        values = {role: self.plan.value(role) for role in roles}
        self.plan.check(name)
        self.inputs = {role: self.plan.guarded(v) if role in ("SA", "CT") else v for role, v in values.items()}
        self.frame = self.reading.frame
        self.dim: Hashable = None
        if "p" in roles:
            self.dim = column_dimension(self.dataset, self.reading, view._hints.dim if dim is None else dim)

    @property
    def is_ragged(self) -> bool:
        return self.reading.ragged is not None and self.reading.ragged.sample_dim == self.dim

    def add(self, name: str, value: object, quantity: Quantity) -> float | str:
        """Take a keyword as an input. Gives its value if it is one number, and else what to call it."""
        self.inputs[name], plain = self.plan.argument(name, value, quantity)
        return plain if isinstance(plain, float) else self.plan.sources[-1].label

    def add_per_column(self, name: str, value: object, quantity: Quantity) -> float | str:
        """As `add`, for a keyword that has one value in each column."""
        label = self.add(name, value, quantity)
        given = self.dataset[value] if isinstance(value, str) else value
        if self.dim in getattr(given, "dims", ()):
            raise InputError(f"{name}= varies along {self.dim}. Give one number, or one for each column.")
        return label

    def add_latitude(self, lat: object = None) -> None:
        """Take the given latitude, or else the dataset's if it has one."""
        if lat is not None:
            self.add("lat", lat, LAT)
        elif self.plan.offers("lat"):
            self.inputs["lat"] = self.plan.value("lat")
            self.plan.check(self.name)

    def add_variable(self, name: str, keyword: str, value: object) -> Quantity:
        """Take any variable on the levels, in its own units. Gives its description."""
        label = self.add(name, value, Quantity(keyword, "variable", ""))
        if self.dim not in dims_of(self.inputs[name]):
            raise InputError(f"{label} does not vary along {self.dim}, so it cannot be interpolated. Leave it out.")
        if self.reading.is_grid and "temperature" in self.reading.sources:
            # A model may leave any number on land.
            self.inputs[name] = Call(where_known, self.inputs[name], self.reading.sources["temperature"].values)
        given: Any = self.dataset[value] if isinstance(value, str) else value
        return quantities.described_by(getattr(given, "name", None) or keyword, given.attrs)

    def targets(self, keyword: str, values: Any, quantity: Quantity) -> tuple[float, ...]:
        """The few values that become a result's index, converted if they carry units."""
        if isinstance(values, xr.DataArray | xr.Variable) and values.ndim <= 1:
            # On a dimension of their own, since they need not match the dataset's.
            alone = xr.DataArray(values.data, dims=["_targets"] * values.ndim, attrs=values.attrs)
            source = self.reading.argument(alone.compute(), replace(quantity, name=keyword))
            values = evaluate([Call(where_known, source.values)], [], FLOAT64)[0].values
        return _checked_targets(keyword, values, quantity)

    def add_cells(self) -> str | None:
        """Take the cells' edges or their thickness. Gives the variables used, if there are any."""
        cells = find_cells(self.dataset, self.reading, self.dim, self._units)
        if cells is None:
            return None
        for number, edge in enumerate(cells.edges):
            self.plan.sources.append(edge)
            at_edge = replace(self.reading, sources={**self.reading.sources, "vertical": edge})
            self.inputs[f"edge{number}"] = Plan(at_edge).value("depth")
        for source, quantity in (
            (cells.thickness, quantities.THICKNESS),
            (cells.open_fraction, quantities.OPEN_FRACTION),
        ):
            if source:
                self.plan.sources.append(source)
                self.inputs[quantity.name] = screened(source.values, quantity, source.label)
        return cells.label

    def run(self, work: Work, inputs: Inputs | None = None) -> list[xr.Variable]:
        inputs = inputs or self.inputs
        if self.reading.ragged and self.is_ragged:
            return by_profile(work, inputs, self.reading.ragged, self.dataset.sizes[self.reading.ragged.instance_dim])
        levels = next(leaf.sizes[self.dim] for leaf in distinct_leaves(inputs) if self.dim in dims_of(leaf))
        return along(work, inputs, self.dim, levels, self.reading.dims)

    def evaluate(self, expressions: Sequence[Expression], dtype: Any = "float64") -> list[xr.Variable]:
        """Pointwise values, lazy if the inputs are."""
        is_lazy = any(getattr(leaf, "chunks", None) for leaf in distinct_leaves(self.inputs))
        # No dimension has these chunks, so variables that are not yet lazy become one chunk.
        return evaluate(expressions, self.reading.dims, checked_dtype(dtype), {None: -1} if is_lazy else None)

    def by_feature(self, ragged: Ragged) -> dict[str, Expression]:
        """The inputs at the first sample of each feature of a ragged array; NaN for one that has none."""
        features, firsts = np.unique(ragged.instance_of_sample, return_index=True)
        first = np.full(self.dataset.sizes[ragged.instance_dim], np.nan)
        first[features[features >= 0]] = firsts[features >= 0]

        def pick(leaf: Any) -> Any:
            if ragged.sample_dim not in dims_of(leaf):
                return leaf
            picked = leaf.isel({ragged.sample_dim: np.nan_to_num(first).astype(np.intp)})
            return renamed(picked, ragged.sample_dim, ragged.instance_dim)

        present = xr.Variable([ragged.instance_dim], first)
        return {name: Call(where_known, values, present) for name, values in with_leaves(self.inputs, pick).items()}

    def label(self, outputs: Sequence[xr.Variable], labels: Sequence[Quantity], record: Record) -> list[xr.DataArray]:
        announce([self.plan])
        comment, sources = self.plan.comment(in_words(self.name, record)), self.plan.variables
        return [
            without_blanks(
                labelled(values, quantity, frame_without(self.frame, quantity.name), comment, sources, record)
            )
            for values, quantity in zip(outputs, labels, strict=True)
        ]

    def add_coordinate(self, values: xr.Variable, quantity: Quantity) -> None:
        """Give the results a coordinate that xteos derived."""
        attrs = attributes(quantity) | {SOURCES_ATTRIBUTE: ""}
        encoding = {"_FillValue": None} if quantity.name in values.dims else {}
        coordinate = xr.Variable(values.dims, values.data, attrs, encoding)
        self.frame = frame_without(self.frame, quantity.name).assign_coords({quantity.name: coordinate})


def _checked_targets(keyword: str, values: Any, quantity: Quantity) -> tuple[float, ...]:
    if is_pint(values):
        raise InputError(f"{keyword} carries units: give numbers in {quantity.units}, or a DataArray.")
    try:
        targets: np.ndarray = np.atleast_1d(np.ma.asarray(values, float).filled(np.nan))
    except (TypeError, ValueError):
        targets = np.empty(0)
    if targets.ndim != 1 or not targets.size or not np.isfinite(targets).all():
        raise InputError(f"{keyword} takes a number or a list of them, in {quantity.units}, not {values!r}.")
    for wrong in targets[(targets < quantity.limits.low) | (targets > quantity.limits.high)]:
        raise InputError(f"{quantity.limits.complaint(keyword, wrong)}.")
    return tuple(targets.tolist())
