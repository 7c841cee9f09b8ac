"""The record of a column function, and the call that a record may refine."""

from __future__ import annotations

import operator
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, NamedTuple

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.parameters import AT, AXIS, DIM, DTYPE, REQUIRED, Carried, Parameter, Setting, input_of
from xteos.catalog.quantities import Quantity
from xteos.engine.column_jobs import Calculation
from xteos.engine.expression import Call, Expression
from xteos.errors import InputError
from xteos.text import listed


class Place(Enum):
    """Where a function's outputs lie."""

    LEVELS = auto()
    BETWEEN_LEVELS = auto()
    COLUMN = auto()  # one value for each
    TARGETS = auto()  # on a new dimension, which a `Targets` parameter gives
    BETWEEN_STATIONS = auto()
    MODES = auto()  # a value for each of `modes`, and then for each an output on the levels


class Pairwise(NamedTuple):
    """A calculation that is pointwise in two neighbours: it takes the inputs of each, and gives expressions."""

    expressions: Callable[..., list[Call]]


class Plain(NamedTuple):
    """A record's plain function, as far as it differs from the method."""

    signature: str  # names of its `parameters`, else of the record's, else of ARGUMENTS; those after * are keywords
    parameters: tuple[Parameter, ...] = ()
    along: tuple[str, ...] = ("p",)  # the arguments that place the levels or the stations
    more_outputs: tuple[Quantity, ...] = ()
    calculation: Pairwise | None = None
    axis: Callable[[Mapping[str, Any]], int] = operator.itemgetter("axis")  # the one to work along, from the arguments
    summary: str = ""
    notes: str = ""  # these two take the place of the record's


@dataclass(eq=False, repr=False)
class ColumnFunction:
    """A water-column function. Its method, plain function, help, stub and reference entry all follow from this.

    The calculation gets the roles, every `Input` and `Carried` that is given, and those settings that it names.
    """

    name: str
    summary: str
    roles: tuple[str, ...] | Callable[[Mapping[str, Any]], tuple[str, ...]]  # or a function of the settings
    parameters: tuple[Parameter, ...]  # `dim` and `dtype` are added
    outputs: tuple[Quantity | Carried, ...]
    place: Place
    calculation: Calculation | Pairwise
    method: str  # in words, for `explain` and the results' attributes
    notes: str = ""
    aliases: tuple[str, ...] = ()  # everyday words for it, which an error answers with its name
    constants: Mapping[str, Hashable] = field(default_factory=dict)  # settings that no caller chooses
    input_names: Mapping[str, str] = field(default_factory=dict)  # by role, where the calculation has its own
    coordinates: tuple[Quantity, ...] = ()  # what the calculation gives after the outputs
    refine: Callable[[ColumnCall], None] = lambda _: None  # whatever depends on the arguments or the dataset
    plain: Plain | None = None
    # For outputs that need all columns: how many values the calculation gives for each, and what makes outputs of them.
    across_columns: tuple[int, Callable[[Sequence[Any], dict[str, Any], set[Any]], list[Any]]] | None = None

    def __post_init__(self) -> None:
        for each in self.parameters:
            assert each.default is not REQUIRED or each.example is not None, f"{self.name}: give {each.name} an example"

    @property
    def method_parameters(self) -> tuple[Parameter, ...]:
        has_levels = callable(self.roles) or "p" in self.roles
        return tuple(sorted((*self.parameters, *[DIM] * has_levels, DTYPE), key=lambda each: each.collects))

    @property
    def plain_parameters(self) -> tuple[Parameter, ...]:
        assert self.plain
        known = {each.name: each for each in (AXIS, DIM, DTYPE, *self.parameters, *self.plain.parameters)}
        before, _, after = (part.split() for part in self.plain.signature.partition("*"))
        names = (*before, *after, "dim", "dtype")
        return tuple(replace(known.get(n) or input_of(ARGUMENTS[n]), is_positional=n in before) for n in names)

    @property
    def gives_dataset(self) -> bool:
        return self.place is Place.MODES or any(
            isinstance(output, Carried) and output.are_several for output in self.outputs
        )

    @property
    def fitting_settings(self) -> dict[str, Any] | None:
        """The settings under which the results lie on the dataset's dimensions, or None if there are none."""
        if AT in self.parameters:
            return {AT.name: "levels"}
        return {} if self.place in (Place.LEVELS, Place.COLUMN) else None


class ColumnCall:
    """One call, while it is planned. A record's `refine` may change any of these attributes."""

    is_grid = False  # whether the columns are a model's or an atlas's
    has_own_water = False  # whether the inputs SA and CT hold the other kinds that the equation of state takes
    stops_early = False  # see `Work`

    def __init__(self, function: ColumnFunction, parameters: Sequence[Parameter], given: Mapping[str, Any]) -> None:
        self.function, self.parameters = function, parameters
        self.calculation, self.place, self.method = function.calculation, function.place, function.method
        self.outputs = list(function.outputs)
        self.settings = {p.name: p.check(p.name, given[p.name]) for p in parameters if isinstance(p, Setting)}
        self.settings |= function.constants
        self.inputs: dict[str, Expression] = {}
        self.said: dict[str, float | str] = {}  # each `Input` that was given: its one number, or what to call it

    def runs_downward(self) -> bool:
        """Whether every column is known to be stored from the top down, in order."""
        return False

    def take_cells(self) -> str | None:
        """Add the cells' edges or thickness to the inputs (see `cell_edges`). Gives their variables, or None."""
        return None

    def take_true(self, *roles: str) -> None:
        """Where `has_own_water`, add SA or CT themselves to the inputs, as `true_SA` and `true_CT`."""

    def take_model(self, *wanted: str) -> bool:
        """Where `using` gives a model or these constants, add them, and `dbar_per_metre` if that is wanted."""
        return False

    def take_gravity(self) -> None:
        """Add the gravity of `using`, or 9.81, as `g`."""

    def take_floor(self) -> None:
        """Add the depth of the sea floor to the inputs, as `floor`, if the dataset gives it."""

    def take_roles(self, *roles: str, assumes: bool = True) -> None:
        """Add more of the dataset's roles to the inputs. It `assumes` a latitude where there is none."""
        raise InputError(f"{self.function.name} needs {listed(roles)}: call ds.teos10.{self.function.name}().")


WATER = ("SA", "CT", "p")
