"""What a column function's call comes to, whether it is a method's or a plain function's."""

import inspect
import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

import xarray as xr

from xteos.catalog.columns.record import ColumnCall, Pairwise, Place
from xteos.catalog.parameters import P_REF, REQUIRED, Input, Parameter, Setting
from xteos.catalog.quantities import Quantity
from xteos.engine.column_jobs import FLOAT64, Extent, Work
from xteos.engine.expression import Call, Inputs, dims_of


class PlannedCall(ColumnCall):
    """The steps that both share."""

    def is_given(self, parameter: Parameter, value: Any) -> bool:
        """Whether an argument holds values. If it is a word in their place, that is noted."""
        if isinstance(parameter, Input) and isinstance(value, str | None) and value in parameter.words:
            self.said[parameter.name] = parameter.words[value]
            return False
        return not isinstance(parameter, Setting) and value is not REQUIRED and not (value is parameter.default is None)

    def finish(self, carried: Mapping[str, Sequence[Quantity]]) -> None:
        """Let the record have its say, and settle the labels. `carried` has those of each `Carried` that was given."""
        self.settings["is_grid"] = self.is_grid
        self.function.refine(self)
        self.inputs = {self.function.input_names.get(name, name): values for name, values in self.inputs.items()}
        self.labels = [q for o in self.outputs for q in ([o] if isinstance(o, Quantity) else carried.get(o.name, ()))]
        self.attrs: dict[str, Any] = {"method": self.method}
        for each in self.parameters:
            if isinstance(each, Setting) and each.recorded_as and self.settings.get(each.name) not in (None, math.inf):
                value = self.settings[each.name]
                value = list(value) if isinstance(value, tuple) else value
                self.attrs[each.recorded_as] = str(value).lower() if isinstance(value, bool) else value
            elif isinstance(each, Input) and each.is_per_column and each.name in self.said.keys() - {P_REF.name}:
                self.attrs[each.name] = self.said[each.name]
        reference = self.said.get(P_REF.name)
        if self.place is Place.TARGETS and reference is not None:  # it is the targets', not the outputs'
            self.attrs["reference_pressure"] = reference
        elif isinstance(reference, float) and math.isfinite(reference):
            self.labels[0] = replace(self.labels[0], reference_pressure=reference)
        elif reference is not None:
            self.attrs["reference_pressure"] = str(reference)

    def work(self, targets: int = 0) -> Work:
        assert not isinstance(self.calculation, Pairwise)
        extents: dict[Place, Extent] = {Place.BETWEEN_LEVELS: "between", Place.COLUMN: 1, Place.TARGETS: targets}
        each: tuple[Any, ...] = (extents.get(self.place, "levels"),) * len(self.labels)
        dtype = self.settings["dtype"]
        if self.function.across_columns:
            each, dtype = (1,) * self.function.across_columns[0], FLOAT64
        elif self.place is Place.MODES:
            each = (self.settings["modes"], *["levels"] * self.settings["modes"])
        return Work(self.calculation, self._named_by(self.calculation), each, dtype, self.stops_early)

    def per_column(self, outputs: Sequence[xr.Variable], dim: Hashable) -> list[xr.Variable]:
        found = [values.isel({dim: 0}) for values in outputs]
        if not (across := self.function.across_columns):
            return found
        apart = {*dims_of(*self.inputs.values())} - {*dims_of(self.inputs["SA"], self.inputs["CT"])}
        return across[1](found, self.settings, apart)[: len(self.labels)]

    def pairwise(self, first: Inputs, second: Inputs) -> list[Call]:
        assert isinstance(self.calculation, Pairwise)
        return self.calculation.expressions(first, second, **self._named_by(self.calculation.expressions))

    def _named_by(self, calculation: Callable[..., Any]) -> dict[str, Any]:
        return {name: self.settings[name] for name in _parameters(calculation) if name in self.settings}

    @property
    def in_words(self) -> str:
        eos = f", by the {self.settings['eos']} equation of state" if "eos" in self.settings else ""
        return f"{self.function.name}: {self.method}{eos}"


@cache
def _parameters(calculation: Callable[..., Any]) -> tuple[str, ...]:
    return tuple(inspect.signature(calculation).parameters)
