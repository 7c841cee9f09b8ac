"""The record of a cross-check, and what it may ask of a planned result."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol, TypeAlias

from xteos.catalog.quantities import TRACERS, Kind
from xteos.engine.expression import Call, Expression
from xteos.engine.findings import Doubt, witness
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.kernels.primitives import Values
from xteos.reading.inputs import Reading, Source
from xteos.reading.values.converter import scaled

Verdicts: TypeAlias = tuple[Values, Values, Values, Values]  # where it can compare; where they contradict; two values


class Route(Protocol):
    """The plan of a result."""

    reading: Reading
    used: dict[Kind, Expression]  # each input that it reads, screened, in the role that the dataset holds it in

    @property
    def lost_position(self) -> list[Expression]:
        """Each is true where the result does without a longitude or a latitude."""

    def apart(self, method: str, eos: str = DEFAULT_EOS) -> Expression | None:
        """A role or a density that the result does not need, or None if the dataset cannot give it."""


class Case:
    """What one use of a cross-check compares, and the names in its message."""

    def __init__(self, *operands: Expression, fixed: Mapping[str, Hashable] | None = None, **names: str) -> None:
        self.operands, self.fixed, self.names = operands, fixed or {}, tuple(names.items())


@dataclass(eq=False)
class CrossCheck:
    """Tests the reading against something else that the dataset says, in the same pass as the result."""

    finds: str  # for the manual
    cases: Callable[[Route], Iterable[Case]]
    test: Callable[..., Verdicts]  # a kernel of a case's operands
    message: str  # with both values and the cure; see `Doubt`
    share: float = 0.0  # of the points compared, that may contradict in sound data
    reads_more: bool = False  # whether it reads variables that the result does not

    def witnesses(self, route: Route) -> Iterator[Call]:
        for case in self.cases(route):
            yield Call(
                witness, *case.operands, test=self.test, doubt=Doubt(self.message, case.names, self.share), **case.fixed
            )


def is_known(values: Values) -> Values:
    return values == values


def a_tracer(route: Route) -> Expression | None:
    return next((route.used[kind] for kind in TRACERS if kind in route.used), None)


def in_metres(source: Source, values: Expression = None) -> Expression:
    """A vertical coordinate as depth, to 2%."""
    return scaled(source.values if values is None else values, {"p": 0.99, "z": -1.0}.get(source.role, 1.0))


def depth_of(route: Route) -> Expression | None:
    """Where the water is. A result that needs no pressure reads the vertical coordinate for this alone."""
    vertical = route.reading.sources.get("vertical")
    if vertical is None or not ("vertical" in route.used or route.reading.others.hints.cross_check):
        return None
    return in_metres(vertical, route.used.get("vertical"))
