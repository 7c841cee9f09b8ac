"""Splits a traced program into loops, so that work is done at the shape of its inputs."""

from collections import defaultdict
from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import NamedTuple, TypeAlias

from xteos.engine.compiler.tracing import Graph
from xteos.engine.program import Program

Axes: TypeAlias = frozenset[int]  # those along which a value varies


class Stage(NamedTuple):
    """One compiled loop, or one call outside the compiled code. Values are named by their number in the graph."""

    reads: tuple[int, ...]
    writes: tuple[int, ...]
    axes: Axes
    outside: int | None = None


class Staged(NamedTuple):
    graph: Graph
    axes: dict[int, Axes]
    stages: tuple[Stage, ...]  # the last one writes the program's outputs


def stage(program: Program, input_axes: Sequence[Axes], ndim: int) -> Staged:
    """Trace a program for inputs that vary along these axes. Input number n is node number n."""
    graph = Graph()
    inputs = [graph.symbol("input", detail=position) for position in range(len(input_axes))]
    outputs = tuple(graph.as_float(output).number for output in program.evaluate(inputs))
    everywhere = frozenset(range(ndim))
    axes = dict(enumerate(input_axes))
    stored = set(axes)
    rank = dict.fromkeys(stored, 0)  # stages of one rank do not depend on each other
    needs: dict[int, frozenset[int]] = {}  # the nearest stored values behind each node
    groups: defaultdict[tuple[int, tuple[int, ...], int], list[int]] = defaultdict(list)

    for number in graph.reachable(outputs):
        if number in stored:
            continue
        operation, arguments, _ = graph.nodes[number]
        axes[number] = reduce(or_, (axes[argument] for argument in arguments), frozenset[int]())
        needs[number] = reduce(or_, ({a} if a in stored else needs[a] for a in arguments), frozenset[int]())
        if operation == "result":
            rank[number], call = 1 + max(rank[need] for need in needs[number]), arguments[0]
        elif operation == "store" or (operation == "keep" and frozenset() < axes[number] < everywhere):
            ranks = (
                rank[need] + (graph.nodes[need].operation in ("input", "result") or axes[need] != axes[number])
                for need in needs[number]
            )
            rank[number], call = max(ranks, default=1), -1
        else:
            continue
        stored.add(number)
        groups[rank[number], tuple(sorted(axes[number])), call].append(number)

    def loop(writes: Sequence[int], along: Axes, available: set[int]) -> Stage:
        reads = tuple(n for n in graph.reachable(writes, available.__contains__) if n in available)
        return Stage(reads, tuple(writes), along)

    stages = [
        loop(writes, frozenset(along), stored.difference(writes))
        if call < 0
        else Stage(graph.nodes[call].arguments, tuple(writes), frozenset(along), call)
        for (_, along, call), writes in sorted(groups.items())
    ]
    return Staged(graph, axes, (*stages, loop(outputs, everywhere, stored)))
