"""Expressions flattened into a small description that can be hashed, pickled and run."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from xteos.engine.expression import Call, Expression
from xteos.kernels.primitives import Values


class Step(NamedTuple):
    kernel: Callable[..., Any]
    arguments: tuple[int, ...]  # positions in the list of the inputs followed by each step's result
    fixed: tuple[tuple[str, Hashable], ...]


@dataclass(frozen=True)
class Program:
    steps: tuple[Step, ...]
    outputs: tuple[int, ...]

    @cached_property
    def rows(self) -> dict[Hashable, Any]:
        """Where `as_row` keeps this program's loops."""
        return {}

    @cached_property
    def _hash(self) -> int:
        return hash((self.steps, self.outputs))

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[Any, ...]:
        return Program, (self.steps, self.outputs)

    def evaluate(self, inputs: Sequence[Values]) -> list[Values]:
        """Run the steps, on arrays or on symbols."""
        values = list(inputs)
        for step in self.steps:
            values.append(step.kernel(*(values[position] for position in step.arguments), **dict(step.fixed)))
        return [values[position] for position in self.outputs]


def flatten(expressions: Sequence[Expression]) -> tuple[Program, list[Any]]:
    """The program that computes these expressions, doing nothing twice, and its inputs."""
    inputs: list[Any] = []
    calls: list[Call] = []
    seen: set[int] = set()

    def visit(expression: Expression) -> None:
        if id(expression) not in seen:
            seen.add(id(expression))
            if isinstance(expression, Call):
                for argument in expression.arguments:
                    visit(argument)
                calls.append(expression)
            else:
                inputs.append(expression)

    for expression in expressions:
        visit(expression)
    positions = {id(leaf): position for position, leaf in enumerate(inputs)}
    steps: dict[Step, int] = {}
    for call in calls:
        step = Step(call.kernel, tuple(positions[id(argument)] for argument in call.arguments), call.fixed)
        positions[id(call)] = steps.setdefault(step, len(inputs) + len(steps))
    return Program(tuple(steps), tuple(positions[id(expression)] for expression in expressions)), inputs
