"""A column method: takes its inputs from a dataset, and places its results. Nothing here computes a lazy value."""

import operator
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.column_call import PlannedCall
from xteos.api.expressions import screened
from xteos.api.planner import Plan, announce
from xteos.api.pointwise_dataset import named_quantity
from xteos.api.profiles.arguments import for_samples
from xteos.api.profiles.finding import Profiles, columns_of, coordinates_of, find_profiles
from xteos.api.view import View
from xteos.catalog.arguments import MID_LAT, MID_LON, MODE, OPEN_FRACTION, P_MID, P_PAIR, THICKNESS
from xteos.catalog.columns.record import WATER, ColumnFunction, Pairwise, Place
from xteos.catalog.parameters import P_REF, Carried, Input, Targets
from xteos.catalog.quantities import KIND_OF_ROLE, Quantity, described_by
from xteos.columns import sections, stability
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.column_jobs import FLOAT64, Work
from xteos.engine.expression import Call, Expression, Inputs, dims_of, leaves
from xteos.engine.named import along, by_feature, by_profile, evaluate, leading_chunks, neighbours, renamed
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.kernels.buoyancy.height import p_from_z
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, EOS80_OF_THETA, EQUATIONS_OF_STATE
from xteos.kernels.vertical.stations import lesser
from xteos.labels.attributes import attributes, labelled
from xteos.labels.frames import frame_between, frame_without, mid_name
from xteos.reading.geometry.cells import find_cells
from xteos.reading.geometry.directions import section_dimension
from xteos.reading.metadata.fields import is_pint
from xteos.reading.values.converter import scaled


class DatasetCall(PlannedCall):
    """Planned and checked when it is made. `given` holds every parameter of the method."""

    def __init__(self, view: View, function: ColumnFunction, given: Mapping[str, Any]) -> None:
        super().__init__(function, function.method_parameters, given)
        self._view, self.dataset, self.reading = view, view.dataset, view.read()
        self.plan, self.frame, self.is_grid = Plan(self.reading), self.reading.frame, self.reading.is_grid
        roles = function.roles(self.settings) if callable(function.roles) else function.roles
        values, self._eos = {}, given.get("eos", DEFAULT_EOS)
        if "eos" in self.settings and "SA" in roles:
            eos = self.plan.equation(given["eos"])
            self.settings["eos"] = eos = EOS80_OF_THETA if eos == "eos80" else eos
            values["SA"], values["CT"] = self.plan.water(eos)
            self.has_own_water = EQUATIONS_OF_STATE[eos].takes != ("SA", "CT")
        values |= {role: self.plan.value(role) for role in roles if role not in values}
        self.plan.check(function.name)
        self.inputs = {role: self.plan.guarded(v) if role in ("SA", "CT") else v for role, v in values.items()}
        self._water = {role: self.inputs[role] for role in WATER if role in roles}
        self.dim: Hashable = None
        self._profiles: Profiles | None = None
        if "p" in roles:
            named = view.hints.dim if given["dim"] is None else given["dim"]
            self.dim, self._profiles = columns_of(self.reading, named)
        elif self.reading.ragged or view.hints.profile is not None:
            self._profiles = find_profiles(self.reading, None)
        is_by_profile = self.place in (Place.COLUMN, Place.TARGETS, Place.BETWEEN_STATIONS, Place.MODES)
        if self._profiles and self._profiles.keys and is_by_profile:
            coordinates = coordinates_of(self._profiles, self.reading)
            self.frame = frame_without(self.frame, self._profiles.ragged.sample_dim, *coordinates)
            self.frame = self.frame.assign_coords(coordinates)
        carried = {}
        for each in self.parameters:
            value = given[each.name]
            if not self.is_given(each, value):
                if (
                    isinstance(each, Input)
                    and each.quantity.role
                    and self.plan.offers(KIND_OF_ROLE[each.quantity.role])
                ):
                    self.take_roles(each.quantity.role)
            elif isinstance(each, Input):
                self.said[each.name] = self._take(each.name, value, each.quantity, each.is_per_column)
            elif isinstance(each, Targets) and each.collects:
                self._take_surfaces(each, value)
            elif isinstance(each, Targets):
                self._index, self.settings[each.name] = each, self._targets(each.name, value, each.quantity)
            elif isinstance(each, Carried):
                carried[each.name] = self._carry(each, value)
        if self.dim is not None:
            widest = max(roles, key=lambda role: len(dims_of(values[role])))
            self.inputs[widest] = self.plan.cross_checked(self.inputs[widest])
        self.finish(carried)

    def runs_downward(self) -> bool:
        vertical, index = self.reading.sources["vertical"], self.dataset.variables.get(self.dim)
        if index is None or vertical.variables != (self.dim,) or vertical.span is None:
            return False
        return bool((np.diff(abs(index.values.astype(float))) > 0).all() and np.prod(vertical.span) >= 0)

    def take_roles(self, *roles: str, assumes: bool = True) -> None:
        self.inputs |= {
            role: self.plan.latitude() if role == "lat" and assumes else self.plan.value(role) for role in roles
        }
        self.plan.check(self.function.name)

    def take_true(self, *roles: str) -> None:
        if self.has_own_water:
            self.inputs |= {f"true_{role}": self.plan.value(role) for role in roles}

    def take_model(self, *wanted: str) -> bool:
        physics, constants = self.reading.physics, [name for name in wanted if name != "dbar_per_metre"]
        if physics.preset is None and all(getattr(self._view.hints, name) is None for name in constants):
            return False
        self.inputs |= {name: float(getattr(physics, name)) for name in constants}
        if "dbar_per_metre" in wanted:
            ends = [scaled(self.plan.value("depth"), 1.0, step) for step in (0.5, -0.5)]
            is_own = physics.pressure != "hydrostatic" and self.reading.sources["vertical"].role != "p"
            weights = (Call(p_from_z, scaled(end, -1.0), self.plan.latitude()) for end in ends)
            self.inputs["dbar_per_metre"] = Call(
                operator.sub, *(map(self.plan.model_pressure, ends) if is_own else weights)
            )
        return True

    def take_gravity(self) -> None:
        self.inputs["g"] = float(self.reading.physics.g)

    def take_floor(self) -> None:
        others = self.reading.others
        if (
            others.hints.cross_check
            and others.floor
            and {*dims_of(others.floor.values)} <= {*dims_of(*self.inputs.values())}
        ):
            self.inputs["floor"] = self.plan.no_lazier(others.floor.values, *self.inputs.values())

    def take_cells(self) -> str | None:
        cells = find_cells(self.dataset, self.reading, self.dim, self._view.hints.units)
        if cells is None:
            return None
        self.settings["is_level_grid"] = all(
            len(dims_of(each.values)) == 1 for each in (*cells.edges, cells.thickness) if each
        )
        for number, edge in enumerate(cells.edges):
            self.plan.sources.append(edge)
            at_edge = replace(self.reading, sources={**self.reading.sources, "vertical": edge})
            self.inputs[f"edge{number}"] = Plan(at_edge).value("depth")
        for source, quantity in ((cells.thickness, THICKNESS), (cells.open_fraction, OPEN_FRACTION)):
            if source:
                self.plan.sources.append(source)
                self.inputs[quantity.name] = screened(source.values, quantity, source.label)
        return cells.label

    def _take(self, name: str, value: object, quantity: Quantity, is_per_column: bool = False) -> float | str:
        spread = self._profiles and for_samples(self._profiles, self.reading, name, self._variable(value))
        self.inputs[name], plain = self.plan.argument(name, value if spread is None else spread, quantity)
        if is_per_column and self.dim in getattr(self._variable(value), "dims", ()):
            raise InputError(f"{name}= varies along {self.dim}. Give one number, or one for each column.")
        return plain if isinstance(plain, float) else self.plan.sources[-1].label

    def _variable(self, value: object) -> Any:
        return self.dataset.get(value) if isinstance(value, str) else value

    def _carry(self, parameter: Carried, given: Any) -> list[Quantity]:
        """Take variables on the levels, in their own units. Gives their descriptions."""
        keyword, labels = parameter.name, []
        is_list = parameter.are_several and isinstance(given, Iterable) and not isinstance(given, str | xr.DataArray)
        for number, value in enumerate(given if is_list else [given]):
            name = f"carried{number}" if parameter.are_several else keyword
            label = self._take(name, value, Quantity(keyword, "variable", ""))
            if self.dim not in dims_of(self.inputs[name]):
                raise InputError(f"{label} does not vary along {self.dim}, so it cannot be interpolated. Leave it out.")
            if self.is_grid and "temperature" in self.reading.sources:  # a model may leave any number on land
                self.inputs[name] = Call(where_known, self.inputs[name], self.reading.sources["temperature"].values)
            variable = self._variable(value)
            labels.append(described_by(getattr(variable, "name", None) or keyword, variable.attrs))
        return labels

    def _take_surfaces(self, parameter: Targets, given: Mapping[str, Any]) -> None:
        """Take the one quantity that is named, and the values of it that are wanted."""
        if len(given) != 1:
            raise InputError(
                f"{self.function.name} takes the {parameter.name} of one quantity, as in p=[10, 100] or CT=20."
            )
        ((name, values),) = given.items()
        quantity, self.inputs["coordinate"] = named_quantity(self.plan, name, self._eos)
        if self.dim not in dims_of(self.inputs["coordinate"]):
            raise InputError(f"{name} does not vary along {self.dim}, so it has no levels. Choose one that does.")
        self.settings[parameter.name] = self._targets(name, values, quantity)
        self._index = replace(parameter, quantity=replace(quantity, name=f"{name}_level", standard_name=None))

    def _targets(self, keyword: str, values: Any, quantity: Quantity) -> tuple[float, ...]:
        """The few values that become a result's index, converted if they carry units."""
        if isinstance(values, xr.DataArray | xr.Variable) and values.ndim <= 1:
            # On a dimension of their own, since they need not match the dataset's.
            alone = xr.DataArray(values.data, dims=["_targets"] * values.ndim, attrs=values.attrs)
            source = self.reading.argument(alone.compute(), replace(quantity, name=keyword))
            values = evaluate([Call(where_known, source.values)], [], FLOAT64)[0].values
        return _checked_targets(keyword, values, quantity)

    def results(self) -> Sequence[xr.DataArray | xr.Dataset]:
        labels = self.labels
        self.labels = [*labels, *self.function.coordinates]
        placing = {
            Place.BETWEEN_LEVELS: self._between_levels,
            Place.TARGETS: self._on_targets,
            Place.MODES: self._on_modes,
            Place.BETWEEN_STATIONS: self._between_stations,
        }
        outputs = placing.get(self.place, lambda: self._run(self.work(), self.inputs))()
        if self.place is Place.COLUMN:
            outputs = self.per_column(outputs, self.dim)
        for values, quantity in zip(outputs[len(labels) :], self.function.coordinates, strict=True):
            self._add_coordinate(values, quantity)
        announce([self.plan])
        comment, sources = self.plan.comment(self.in_words), self.plan.variables
        arrays = [
            labelled(values, quantity, frame_without(self.frame, quantity.name), comment, sources, self.attrs)
            for values, quantity in zip(outputs, labels, strict=False)
        ]
        if self.function.gives_dataset:
            coords = {name: each.variable for array in arrays for name, each in array.coords.items()}
            return [xr.Dataset({array.name: array.variable for array in arrays}, coords, self.attrs)]
        return arrays

    def _between_levels(self) -> list[xr.Variable]:
        # A calculation of its own, which no option enters, so that p_mid has one dask key in every result.
        pressure = Work(stability.mid_pressure, {}, ("between",), FLOAT64)
        outputs = self._run(self.work(), self.inputs) + self._run(pressure, self._water)
        *outputs, p_mid = self._between(self.dim, outputs)
        # A vertical dimension called p has already given this name to its midpoints.
        self._add_coordinate(p_mid, replace(P_MID, name="p_between") if "p_mid" in p_mid.dims else P_MID)
        return outputs

    def _on_targets(self) -> list[xr.Variable]:
        targets, index, reference = self.settings[self._index.name], self._index.quantity, self.said.get(P_REF.name)
        names = [label.name for label in self.labels]
        for name, count in Counter([index.name, *names]).items():
            if count > 1 and self.function.gives_dataset:
                raise InputError(f"The result already has {name}. Leave it out of variables=, or rename it.")
        outputs = self._run(self.work(len(targets)), self.inputs)
        if index.name != self.dim and index.name in outputs[0].dims:
            raise InputError(f"The result needs the dimension {index.name}, which the data have. Rename theirs.")
        self.frame = frame_without(self.frame, self.dim, *names)
        self._add_coordinate(
            xr.Variable(index.name, np.array(targets)), replace(index, standard_name=None) if reference else index
        )
        if reference is not None:
            self.frame.variables[index.name].attrs["reference_pressure"] = reference
        return [renamed(values, self.dim, index.name) for values in outputs]

    def _on_modes(self) -> list[xr.Variable]:
        if MODE.name in self.reading.dims:
            raise InputError(f"The result needs the dimension {MODE.name}, which the data have. Rename theirs.")
        speeds, *shapes = self._run(self.work(), self.inputs)
        self._add_coordinate(xr.Variable(MODE.name, np.arange(1, len(shapes) + 1)), MODE)
        return [renamed(speeds, self.dim, MODE.name).transpose(MODE.name, ...), xr.Variable.concat(shapes, MODE.name)]

    def _between_stations(self) -> list[xr.Variable]:
        """A column calculation gets the two stations' inputs, ending in 0 and 1, with `apart` and the mean `lat`."""
        inputs, given = self.inputs, self.settings["along"]
        ragged, count, _ = self._profiles or (None, 0, ())
        if ragged and self.dim == ragged.sample_dim:
            raise InputError(
                "Ragged profiles share no levels, so nothing lies between them. Put them on common pressures with "
                "ds.teos10.sa_ct_interp(p_i) first."
            )
        if ragged and self.dim is None and given in (None, ragged.instance_dim):
            inputs = by_feature(inputs, ragged, count)
        moving = [dim for dim in dims_of(inputs["lon"], inputs["lat"]) if dim != self.dim]
        pair = neighbours(inputs, dim := section_dimension(moving, given, "along"))
        coordinates = dict(zip((MID_LON, MID_LAT), sections.mid_position(*pair), strict=True))
        if isinstance(self.calculation, Pairwise):
            outputs = self._evaluate(self.pairwise(*pair), self.settings["dtype"])
        else:
            (apart,) = sections.distance(*({role: station.pop(role) for role in ("lon", "lat")} for station in pair))
            both = {f"{name}{n}": values for n, station in enumerate(pair) for name, values in station.items()}
            outputs = self._run(self.work(), both | {"apart": apart, "lat": coordinates[MID_LAT]})
            if dim in dims_of(inputs["p"]):
                coordinates[P_PAIR] = Call(lesser, both["p0"], both["p1"])
        outputs = self._between(dim, outputs)
        for values, quantity in zip(self._evaluate(list(coordinates.values())), coordinates, strict=True):
            self._add_coordinate(renamed(values, dim, mid_name(dim)), quantity)
        return outputs

    def _between(self, dim: Hashable, outputs: Sequence[xr.Variable]) -> list[xr.Variable]:
        self.frame = frame_between(self.frame, dim)
        return [renamed(values, dim, mid_name(dim)) for values in outputs]

    def _run(self, work: Work, inputs: Inputs) -> list[xr.Variable]:
        if self._profiles and self._profiles.ragged.sample_dim == self.dim:
            return by_profile(work, inputs, self._profiles.ragged, self._profiles.count)
        levels = next(leaf.sizes[self.dim] for leaf in leaves(*inputs.values()) if self.dim in dims_of(leaf))
        return along(work, inputs, self.dim, levels, self.reading.dims)

    def _evaluate(self, expressions: Sequence[Expression], dtype: np.dtype = FLOAT64) -> list[xr.Variable]:
        """Pointwise values, lazy if the inputs are."""
        chunks = leading_chunks(leaves(*self.inputs.values()))
        return evaluate(expressions, self.reading.dims, dtype, chunks and chunks._replace(cuts={}))

    def _add_coordinate(self, values: xr.Variable, quantity: Quantity) -> None:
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
