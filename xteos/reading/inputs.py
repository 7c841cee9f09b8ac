"""What was found in a dataset."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

import xarray as xr

from xteos.catalog.quantities import TRACERS, Kind, Quantity
from xteos.conventions.flag_schemes import Scheme
from xteos.engine.expression import Expression
from xteos.engine.ragged_jobs import Ragged
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.physics import Physics

if TYPE_CHECKING:
    from xteos.reading.others import Others


class Rating(NamedTuple):
    """Flags that were applied."""

    label: str
    scheme: Scheme
    flags: xr.Variable  # numbers; or else 0 to reject, 1 to keep, and UNKNOWN_TEXT plus the code of a foreign flag
    is_verdict: bool


UNKNOWN_TEXT = 2


@dataclass(frozen=True)
class Source:
    """One input, ready for the kernels."""

    role: str
    # In TEOS-10's units, NaN where flagged or on land, not yet range-checked. Its leaves are numbers, and Variables
    # whose dimensions match the tracers'.
    values: Expression
    label: str  # what the user knows it as: "PSAL_ADJUSTED", or "35"
    variables: tuple[Hashable, ...] = ()  # every variable of the dataset that `values` reads
    evidence: str = ""
    passed_over: tuple[str, ...] = ()  # other candidates, each with the reason
    notes: tuple[str, ...] = ()  # conversions, flags and masks applied
    assumptions: tuple[str, ...] = ()  # each is an InputWarning on every result that uses this source
    ratings: tuple[Rating, ...] = ()
    valid_range: tuple[float, float] | None = None  # in TEOS-10's units, where it is declared and not applied
    span: tuple[float, float] | None = None  # the least and the greatest, where all are known and may be read


@dataclass(frozen=True)
class Reading:
    """The inputs that a dataset offers.

    A kind is in `sources`, or else in `problems` with the cause and the cure. Only a position that the dataset does not
    give at all is in neither.
    """

    sources: Mapping[Kind, Source]
    problems: Mapping[Kind, str]
    dims: tuple[Hashable, ...]  # the tracers' dimensions, in their order
    # Coordinates only: a result takes those that lie on its dimensions. `argument` adds those of a new dimension.
    frame: xr.Dataset
    # Turns a method's keyword (a name, DataArray or number) into a source on the tracers' dimensions, or raises.
    argument: Callable[[object, Quantity], Source]
    others: "Others"  # what else the dataset says, found only when it is asked for
    ragged: Ragged | None = None
    is_grid: bool = False  # a model's or an atlas's grid, whose columns end at the sea floor
    physics: Physics = Physics()  # noqa: RUF009

    def span(self, kind: Kind) -> tuple[float, float] | None:
        """The extremes of a coordinate that is complete, where they are known without computing."""
        values = self.sources[kind].values
        return (values, values) if isinstance(values, float) and values == values else self.sources[kind].span

    @property
    def tracers(self) -> list[Source]:
        return [self.sources[kind] for kind in TRACERS if kind in self.sources]


@dataclass
class Draft:
    """The account of a source while it is built: what was read, done and assumed."""

    variables: list[Hashable] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    ratings: list[Rating] = field(default_factory=list)
    valid_range: tuple[float, float] | None = None

    def read(self, variable: Field, links: Iterable[Hashable] = ()) -> None:
        self.variables += [name for name in (variable.name, *links) if name is not None]

    def source(self, role: str, values: Expression, label: str, evidence: str, passed: Iterable[str] = ()) -> Source:
        notes, assumptions = tuple(dict.fromkeys(self.notes)), tuple(dict.fromkeys(self.assumptions))
        return Source(
            role,
            values,
            label,
            (*dict.fromkeys(self.variables),),
            evidence,
            (*passed,),
            notes,
            assumptions,
            (*self.ratings,),
            self.valid_range,
        )
