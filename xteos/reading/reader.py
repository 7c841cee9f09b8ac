"""Reads a dataset: which variable plays which role, and how its values become TEOS-10's."""

from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import replace

import xarray as xr

from xteos.catalog.quantities import KIND_OF_ROLE, ROLES, ROLES_OF_KIND, TRACERS, Kind, Quantity
from xteos.conventions.own_results import is_own_coordinate
from xteos.conventions.producers import MESH_DIMENSIONS
from xteos.conventions.vocabulary import NOT_TRUE_DEPTH, OFF_CENTRE
from xteos.engine.expression import Call, Expression, leaves
from xteos.engine.limits import NETCDF_FILL
from xteos.engine.ragged_jobs import Ragged
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.reading.geometry import position, terrain
from xteos.reading.geometry.features import Features
from xteos.reading.geometry.layout import Layout, purpose_of
from xteos.reading.inputs import Draft, Reading, Source
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.given import as_field, no_such_variable
from xteos.reading.metadata.hints import Hints, as_given
from xteos.reading.metadata.physics import physics_of
from xteos.reading.others import Others
from xteos.reading.roles import choice, verticals
from xteos.reading.roles.evidence import Candidate, Strength
from xteos.reading.roles.named import named
from xteos.reading.values import conversions, land
from xteos.reading.values.cell_depths import depth_from_cells
from xteos.reading.values.converter import Converter, as_number
from xteos.text import has_words, listed, quoted

_POSITION: tuple[Kind, ...] = ("lon", "lat")


def read(dataset: xr.Dataset, hints: Hints) -> Reading:
    """Find a dataset's inputs. What is missing or unclear goes into the reading's `problems`, and is not raised."""
    return _Reader(dataset, hints).reading()


class _Reader:
    def __init__(self, dataset: xr.Dataset, hints: Hints) -> None:
        self.contents = Contents(dataset)
        frame = self.contents.frame
        if own := [name for name in frame.variables if is_own_coordinate(name) and name not in frame.dims]:
            self.contents.frame = frame.drop_vars(own)  # they describe earlier results
        self.hints, self.physics = hints, physics_of(self.contents, hints)
        self.features = Features(self.contents)
        self.lists = choice.shortlists(self.contents)
        self.found = dict(self.lists)  # as they were before `using` had its say
        self.chosen: dict[Kind, Candidate] = {}
        self.sources: dict[Kind, Source] = {}
        self.problems: dict[Kind, str] = {}
        self.layout = Layout(self.contents, self.features, ())
        self.mask: land.Mask | None = None

    def reading(self) -> Reading:
        self._take_hints()
        self._choose_tracers()
        self._take_as_the_model_did()
        self._choose_coordinates()
        ragged: Ragged | None = None
        with self._problem_for(*TRACERS, "vertical"):
            ragged = self.layout.ragged()
        is_grid = self._is_grid()
        self._build(is_grid)
        kinds = ROLES_OF_KIND
        sources = {kind: self.sources[kind] for kind in kinds if kind in self.sources and kind not in self.problems}
        problems = {kind: self.problems[kind] for kind in kinds if kind in self.problems}
        others = Others(self.layout, self.hints, self.found, self.chosen)
        return Reading(
            sources,
            problems,
            self.layout.dims,
            self.contents.frame,
            self.argument,
            others,
            ragged,
            is_grid,
            self.physics,
        )

    @contextmanager
    def _problem_for(self, *kinds: Kind) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            for kind in kinds:
                self.problems.setdefault(kind, str(error))

    def _take_hints(self) -> None:
        for kind, (role, value) in self.hints.roles.items():
            self.lists[kind] = choice.Shortlist(kind)
            with self._problem_for(kind):
                self.lists[kind].left.append(
                    named(kind, role, as_field(role, value, self.contents), self.contents, self.hints)
                )
        taken = {each.field for kind in self.hints.roles for each in self.lists[kind].left}
        for kind in self.lists.keys() - self.hints.roles.keys():
            self.lists[kind].drop(lambda each: "using gives it another role" if each.field in taken else "")
        for key in self.hints.units:
            if key not in self.contents.fields and key not in (*KIND_OF_ROLE, "O2"):
                with self._problem_for(*TRACERS, "vertical"):
                    raise no_such_variable(f"units={{{quoted(key)}: ...}}", key, self.contents)

    def _choose_tracers(self) -> None:
        choice.keep_salinities(self.lists["salinity"], self.features)
        for kind, other in (TRACERS, TRACERS[::-1]):
            partners = [self.chosen[other]] if other in self.chosen else self.lists[other].left
            choice.keep_paired(self.lists[kind], partners, self.features)
            if partners and kind == "temperature" and partners[0].role == "C":
                self.lists[kind].prefer(lambda each: each.role != "t", "conductivity needs in-situ temperature")
            self._prefer_the_models_own(kind)
            choice.narrow(self.lists[kind], self.hints)
            if other in self.chosen:
                choice.keep_same_sensor(self.lists[kind], self.chosen[other])
            with self._problem_for(kind):
                self.chosen[kind] = self.lists[kind].winner()
        if len(self.chosen) == 2:
            with self._problem_for("temperature"):
                self._check_pair(self.chosen["salinity"], self.chosen.pop("temperature"))
        tracers = sorted(
            self._tracers(), key=lambda each: (-len(choice.extent(each, self.features)), -len(each.field.dims))
        )
        if tracers:
            self._lay_out(tracers[0].field.dims)

    def _prefer_the_models_own(self, kind: Kind) -> None:
        preset, eos = self.physics.preset, self.physics.eos
        if preset and eos and (takes := EQUATIONS_OF_STATE[eos].takes):
            self.lists[kind].prefer(lambda each: each.role not in takes, f"{eos} takes {listed(takes)}")

    def _take_as_the_model_did(self) -> None:
        """A model feeds its equation whatever it carries, under whichever labels it writes that."""
        preset, eos = self.physics.preset, self.physics.eos
        takes = EQUATIONS_OF_STATE[eos].takes if eos else None
        for kind, role, usual in zip(TRACERS, takes or (None, None), ("SP", "pt"), strict=True):
            if preset and kind not in self.hints.roles and (chosen := self.chosen.get(kind)) and chosen.role != "C":
                if role is None and chosen.role not in (None, "t"):
                    continue
                said = f"{chosen.evidence}; {ROLES[role or usual].long_name}, as {preset.name} took it"
                self.chosen[kind] = replace(chosen, role=role or usual, evidence=said, assumptions=())

    def _check_pair(self, salinity: Candidate, temperature: Candidate) -> None:
        where = {"any": "", "surface": " at the surface", "floor": " at the sea floor"}
        pair = " and ".join(
            f"{e.label} is on ({listed(e.field.dims)}){where[e.level]}" for e in (salinity, temperature)
        )
        rank = choice.pairing(salinity, temperature, self.features)
        if rank is None:
            raise InputError(
                f"{pair}, so they are not of the same water. Select, rename or interpolate them onto one grid, or name "
                f"a pair with using({salinity.role}=..., {temperature.role or 't'}=...)."
            )
        is_found = Strength.USING not in (salinity.strength, temperature.strength)
        if is_found and rank[0]:
            cure = temperature.call
            doubt = f"{pair}, so one is repeated. Say {cure} to confirm that."
            temperature = replace(temperature, assumptions=(*temperature.assumptions, doubt))
        self.chosen["temperature"] = temperature

    def _tracers(self) -> list[Candidate]:
        """The tracers that have a place. A number has none."""
        chosen = (self.chosen[kind] for kind in TRACERS if kind in self.chosen)
        return [each for each in chosen if each.field.dims or each.field.name is not None]

    def _lay_out(self, dims: tuple[Hashable, ...]) -> None:
        self.layout = Layout(self.contents, self.features, dict.fromkeys(dims))

    def _choose_coordinates(self) -> None:
        tracers = self._tracers()
        for kind in ("vertical", "lat", "lon"):
            shortlist = self.lists[kind]
            if kind not in self.hints.roles:
                self._narrow_coordinates(shortlist, tracers)
                if kind == "vertical" and self._sums_thickness(shortlist, tracers):
                    continue
            if not shortlist.left and kind not in self.problems and self._does_without(kind, tracers):
                continue
            with self._problem_for(kind):
                chosen = self.chosen[kind] = shortlist.winner()
                if not tracers or (kind in self.hints.roles and not any(each.field.dims for each in tracers)):
                    self._extend(chosen)
                elif kind == "vertical":
                    self._follow_samples(chosen.field)
        if tracers and (vertical := self.chosen.get("vertical")):
            doubts = verticals.doubts(vertical, self.layout, tracers, self._horizontal())
            self.chosen["vertical"] = replace(vertical, assumptions=(*vertical.assumptions, *doubts))

    def _narrow_coordinates(self, shortlist: choice.Shortlist, tracers: list[Candidate]) -> None:
        if tracers:
            choice.keep_fitting(shortlist, self.layout)
        elif shortlist.kind != "vertical":
            shortlist.prefer(lambda each: self.layout.moves(each.field, "position") is None, "it is on another grid")
        if shortlist.kind == "vertical":
            verticals.keep_plausible(shortlist, self.layout, tracers)
        choice.narrow(shortlist, self.hints)
        choice.keep_closest(shortlist, self.layout, tracers)

    def _sums_thickness(self, shortlist: choice.Shortlist, tracers: list[Candidate]) -> bool:
        """Take depth from the cells where `using` says so, or where the levels have none or are only labels."""
        is_label = all(has_words(NOT_TRUE_DEPTH, each.field.description) for each in shortlist.left)
        if self.hints.thickness is None and not (is_label and self.layout.level_dims):
            return False
        with self._problem_for("vertical"):
            source = depth_from_cells(self.layout, self.hints, [each.field for each in tracers])
            if source is None:
                return False
            shortlist.drop(lambda _: "the cells' thickness gives the depth")
            self.sources["vertical"] = replace(source, passed_over=tuple(shortlist.reasons()))
        return True

    def _does_without(self, kind: Kind, tracers: list[Candidate]) -> bool:
        """Stand in for a coordinate that no variable gives, where that is allowed."""
        shortlist = self.lists[kind]
        if kind == "vertical":
            others = [tracer for tracer in tracers if tracer.level != "surface"]
            shortlist.may_be_surface = not self.layout.level_dims
            if tracers and not self.layout.level_dims and (source := verticals.from_attributes(tracers, self.contents)):
                self.sources[kind] = replace(source, passed_over=tuple(shortlist.reasons()))
                return True
            if self.layout.level_dims or others == tracers:
                return False
            draft = Draft()
            if others and others[0].strength != Strength.USING:
                draft.assumptions.append(
                    f"{others[0].label} is taken to be at the surface, as the other tracer is. "
                    "Say using(p=0) to confirm that."
                )
            self.sources[kind] = draft.source("p", 0.0, "0", "the tracers are at the surface", shortlist.reasons())
            return True
        if source := position.from_attributes(kind, self.contents):
            self.sources[kind] = replace(source, passed_over=tuple(shortlist.reasons()))
            return True
        # A position that is there but cannot be used is a problem. Bounds and those of other points are not it.
        return all(
            each.field.is_numeric and (each.objection or has_words(OFF_CENTRE.words, each.field.description))
            for each, _ in shortlist.passed
        )

    def _extend(self, chosen: Candidate) -> None:
        """Where the tracers give no dimensions, the coordinates make the grid."""
        purpose = purpose_of(chosen.role)
        fields = [chosen.field]
        if chosen.is_parametric:
            fields += terrain.resolve(chosen.field, self.contents)[1].values()
        vertical = self.chosen.get("vertical", chosen)
        # Only a vertical axis makes a grid with positions on other dimensions.
        may_grow = chosen is vertical or not vertical.field.dims or self.contents.is_vertical(vertical.field.dims[0])
        for field in fields:
            if may_grow and self.layout.moves(field, purpose) is None:
                self._lay_out((*self.layout.dims, *field.dims))

    def _follow_samples(self, vertical: Field) -> None:
        """Ragged tracers go onto the samples of the vertical coordinate."""
        dims = self.layout.dims
        if siblings := {dim: own for dim in dims for own in vertical.dims if self.features.are_siblings(own, dim)}:
            self._lay_out(tuple(siblings.get(dim, dim) for dim in dims))

    def _horizontal(self) -> set[Hashable]:
        """The tracers' dimensions along which the position varies."""
        spans = (self.layout.spanned(self.chosen[kind].field, "position") for kind in _POSITION if kind in self.chosen)
        return {dim for span in spans for dim in span} - self.layout.vertical_dims

    def _is_grid(self) -> bool:
        contents, chosen = self.contents, self.chosen.values()
        if any(dim in self.features.links for dim in self.layout.dims):
            return False
        if any(each.is_parametric for each in chosen):
            return True
        if contents.feature_type:
            return False
        if any(str(dim).lower() in MESH_DIMENSIONS for dim in self._horizontal()) or any(
            each.field.text("mesh") for each in chosen
        ):
            return True
        is_model = (
            bool(self.physics.preset)
            or any(each.is_model for each in chosen)
            or any(each.is_grid for each in contents.producers)
        )
        return is_model or sum(contents.sizes.get(dim, 0) > 1 for dim in self._horizontal()) >= 2

    def _build(self, is_grid: bool) -> None:
        converter, about_land = Converter(self.layout, self.hints), Draft()
        with self._problem_for(*TRACERS):
            if self.hints.mask is True:
                self.mask = land.find_mask(self.layout, about_land)
            elif self.hints.mask is not False:
                mask = land.given_mask(as_field("mask", self.hints.mask, self.contents))
                self.layout.place(mask.field, "mask")
                self.mask = mask
        zeros = [each.field for each in self._tracers() if each.field.is_numeric]
        has_zeros = (
            is_grid and self.hints.mask is not False and len(zeros) == 2 and not self.problems.keys() & {*TRACERS}
        )
        for kind, chosen in self.chosen.items():
            with self._problem_for(kind):
                draft = Draft()
                role, values, label = converter.build(chosen, draft)
                self._check_corrected_units(kind, role, chosen, draft)
                if kind in TRACERS:
                    draft.assumptions += about_land.assumptions
                    if self.mask:
                        values = self.mask.applied(values, self.layout, draft)
                    if has_zeros:
                        draft.notes.append("land is masked where salinity and temperature are both 0")
                        values = Call(
                            conversions.unless_both_zero, values, *(converter.stored(e, draft) for e in zeros)
                        )
                elif chosen.is_parametric:
                    values = self._masked_within(values, draft)
                if chosen.field.name is None and (number := as_number(values)) is not None:
                    values = number
                source = draft.source(role, values, label, chosen.evidence, self.lists[kind].reasons())
                self.sources[kind] = (
                    source if kind in TRACERS else replace(source, span=self._span(chosen, role, converter))
                )

    def _span(self, chosen: Candidate, role: str, converter: Converter) -> tuple[float, float] | None:
        # One cast's position stays unread, so that its plan can serve the next cast.
        is_own = chosen.kind in _POSITION and not chosen.field.dims
        known = None if chosen.is_parametric or is_own else self.contents.peek(chosen.field)
        if known is None or not known.size or not (abs(known) < NETCDF_FILL).all():
            return None
        return converter.limits_in_units((known.min(), known.max()), chosen.field, role, (role,))

    def _check_corrected_units(self, kind: Kind, role: str, chosen: Candidate, draft: Draft) -> None:
        for other in ROLES_OF_KIND[kind]:
            if other in self.hints.units and other not in (role, chosen.role) and other not in self.contents.fields:
                draft.assumptions.append(
                    f"The units given for {other} are not used, as {chosen.label} is read as {role}. "
                    f"Give them for {quoted(role)}, or name the variable with using({other}=...)."
                )

    def _masked_within(self, values: Expression, draft: Draft) -> Expression:
        """Mask land where that adds no dimension."""
        dims = {dim for leaf in leaves(values) if isinstance(leaf, xr.Variable) for dim in leaf.dims}
        if self.mask and self.mask.lies_within(dims, self.layout):
            return self.mask.applied(values, self.layout, draft)
        return values

    def argument(self, value: object, quantity: Quantity) -> Source:
        """A method's keyword, on the tracers' dimensions. A DataArray may add dimensions that the dataset lacks."""
        role, given = quantity.role or quantity.name, as_given(quantity.name, value)
        if isinstance(given, float):
            return Source(role, given, f"{given:g}", evidence="given as an argument")
        field, draft = as_field(quantity.name, given, self.contents), Draft()
        new = [dim for dim in field.dims if dim not in self.contents.sizes and dim not in self.layout.dims]
        layout = Layout(self.contents, self.features, (*self.layout.dims, *new)) if new else self.layout
        converter = Converter(layout, self.hints)
        # What `using` says of a role holds for the variable that has it, and for no other argument.
        has_role = any(each.field is field and each.role == role for each in self.chosen.values())
        values = converter.value(field, quantity, draft, (role,) if has_role else ())
        if role == "p":
            is_absolute = self.hints.absolute_pressure if has_role else None
            values = converter.sea_pressure(
                values, named("vertical", "p", field, self.contents, self.hints), is_absolute, draft
            )
        elif KIND_OF_ROLE.get(role) in TRACERS:
            values = self._masked_within(values, draft)
        if (number := as_number(values)) is not None:
            self.contents.peeked.update(draft.variables)
        return draft.source(role, values if number is None else number, field.label, "given as an argument")
