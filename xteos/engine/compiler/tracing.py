"""Records what a kernel does, by calling it on symbols."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from xteos.engine.compiler import elementary
from xteos.kernels.primitives import Traced, Values

COMPARISONS = ("less", "less_equal", "greater", "greater_equal", "equal", "not_equal")
LOGIC = ("bitwise_and", "bitwise_or", "bitwise_xor", "invert")
_ARITHMETIC = ("subtract", "negative", "absolute", "sqrt", "floor", "copysign", "exp", "sin", "cos")
_SPREAD_NAN = {*_ARITHMETIC, "add", "multiply", "multiply_add", "divide", "keep", "screen", "attend"} - {"copysign"}


class Node(NamedTuple):
    operation: str
    arguments: tuple[int, ...]
    detail: Any

    @property
    def is_boolean(self) -> bool:
        return self.operation in COMPARISONS or self.operation in LOGIC


class Branch(NamedTuple):
    """Identifies the "rarely" nodes that share one test."""

    condition: int
    values: tuple[int, ...]
    blends: bool  # False where the rare values are right in every lane


class Demand(NamedTuple):
    """Reported like a doubt, but met by the compiled program itself."""

    supply: Callable[[float], None]


class Graph:
    """Operations on float64 values, each listed once and after its arguments."""

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self._numbers: dict[Node, int] = {}

    def symbol(self, operation: str, *arguments: Symbol, detail: Any = None) -> Symbol:
        node = Node(operation, tuple(argument.number for argument in arguments), detail)
        if node not in self._numbers:
            self._numbers[node] = len(self.nodes)
            self.nodes.append(node)
        return Symbol(self, self._numbers[node])

    def as_float(self, value: Values) -> Symbol:
        if not isinstance(value, Symbol):
            return self.symbol("constant", detail=float(value).hex())
        return self.where(value, 1.0, 0.0) if value.node.is_boolean else value

    def as_boolean(self, value: Values) -> Symbol:
        return value if isinstance(value, Symbol) and value.node.is_boolean else self.as_float(value) != 0

    def where(self, condition: Values, if_true: Values, if_false: Values) -> Symbol:
        chosen = self.symbol("where", self.as_boolean(condition), self.as_float(if_true), self.as_float(if_false))
        is_boolean = all(isinstance(value, Symbol) and value.node.is_boolean for value in (if_true, if_false))
        return self.as_boolean(chosen) if is_boolean else chosen

    def spreads_nan(self, source: Symbol, result: Symbol) -> bool:
        """Whether the result is certain to be NaN wherever the source is."""
        spread = {source.number}
        for number in range(source.number + 1, result.number + 1):
            operation, arguments, _ = self.nodes[number]
            if operation in ("where", "rarely"):
                if all(arm in spread or self.nodes[arm].detail == "nan" for arm in arguments[1:]):
                    spread.add(number)
            elif operation in _SPREAD_NAN and not spread.isdisjoint(
                arguments[:1] if operation == "attend" else arguments
            ):
                spread.add(number)
        return result.number in spread

    def branch(
        self, needed: Symbol, rare: Iterable[Values], usual: Iterable[Values], blends: bool
    ) -> tuple[Symbol, ...]:
        pairs = [(self.as_float(first), self.as_float(second)) for first, second in zip(rare, usual, strict=True)]
        branch = Branch(needed.number, tuple(value.number for pair in pairs for value in pair), blends)
        return tuple(self.symbol("rarely", needed, *pair, detail=branch) for pair in pairs)

    def reachable(self, roots: Iterable[int], stop: Callable[[int], bool] = lambda _: False) -> list[int]:
        """The roots and all that they need, in order, without looking behind a node for which `stop` holds."""
        found = set(roots)
        for number in range(max(found, default=-1), -1, -1):
            if number in found and not stop(number):
                found.update(self.nodes[number].arguments)
        return sorted(found)


class Symbol(Traced, np.lib.mixins.NDArrayOperatorsMixin):
    """Stands for an array in a kernel."""

    def __init__(self, graph: Graph, number: int) -> None:
        self.graph = graph
        self.number = number

    @property
    def node(self) -> Node:
        return self.graph.nodes[self.number]

    def __bool__(self) -> bool:
        raise TypeError("a kernel cannot branch on a value: use np.where or rarely")

    def __array_function__(self, function: Any, types: Any, arguments: Any, keywords: Any) -> Any:
        return self.graph.where(*arguments) if function is np.where else NotImplemented

    # `out` comes from `x += y`, which simply rebinds x to the result.
    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *values: Values, out: Any = None) -> Any:
        name, graph = ufunc.__name__, self.graph
        if name in LOGIC:
            return graph.symbol(name, *map(graph.as_boolean, values))
        if name in _ARITHMETIC or name in COMPARISONS:
            return graph.symbol(name, *map(graph.as_float, values))
        return _COMPOSED[name](*map(graph.as_float, values)) if name in _COMPOSED else NotImplemented

    def keep(self) -> Values:
        kept = self.graph.symbol("keep", self.graph.as_float(self))
        return self.graph.as_boolean(kept) if self.node.is_boolean else kept

    def rarely(self, compute: Callable[[], tuple[Values, ...]], usual: tuple[Values, ...]) -> tuple[Values, ...]:
        return self.graph.branch(self.graph.as_boolean(self), compute(), usual, blends=True)

    def lookup(self, table: Callable[[], np.ndarray]) -> tuple[Values, ...]:
        row = self.graph.symbol("lookup", self, detail=table)
        return tuple(self.graph.symbol("column", row, detail=column) for column in range(table().shape[1]))

    def demanding(self, is_lacking: Values, key: Values, supply: Callable[[float], None]) -> Values:
        return self.attending(self, [self.graph.symbol("witness", is_lacking, key, key, detail=Demand(supply))])

    def outside(self, function: Callable[..., Any], count: int, arguments: tuple[Values, ...]) -> tuple[Values, ...]:
        graph = self.graph
        stored = (graph.symbol("store", graph.as_float(argument)) for argument in arguments)
        call = graph.symbol("outside", *stored, detail=(function, count))
        return tuple(graph.symbol("result", call, detail=position) for position in range(count))

    def screened(self, check: Any) -> Values:
        return self.graph.symbol("screen", self, detail=check)

    def witnessed(self, doubt: Any, a: Values, b: Values, compared: Values) -> Values:
        graph = self.graph
        counted = [graph.as_boolean(compared)] if doubt.share else []
        # Kept, so that it is looked at once where it has fewer dimensions than the result.
        return graph.symbol("witness", self, graph.as_float(a), graph.as_float(b), *counted, detail=doubt).keep()

    def attending(self, values: Values, witnesses: Sequence[Values]) -> Values:
        return self.graph.symbol("attend", self.graph.as_float(values), *witnesses)

    def spread_to(self, result: Values) -> Values:
        result = self.graph.as_float(result)
        return result if self.graph.spreads_nan(self, result) else np.where(self != self, np.nan, result)

    def skipping_unknown(self, results: tuple[Values, ...]) -> tuple[Values, ...]:
        return self.graph.branch(self == self, results, [np.nan] * len(results), blends=False)


def _constant(x: Symbol) -> float | None:
    return float.fromhex(x.node.detail) if x.node.operation == "constant" else None


def _add(a: Symbol, b: Symbol) -> Symbol:
    # Fusing here, and not in the optimiser, makes rounding independent of the shapes of the inputs.
    graph = a.graph
    for term, other in ((a, b), (b, a)):
        if _constant(other) == 0:
            return term
        if term.node.operation == "multiply":
            return graph.symbol("multiply_add", *(Symbol(graph, factor) for factor in term.node.arguments), other)
    return graph.symbol("add", a, b)


def _multiply(a: Symbol, b: Symbol) -> Symbol:
    if _constant(a) == 1 or _constant(b) == 1:
        return b if _constant(a) == 1 else a
    return a.graph.symbol("multiply", *sorted((a, b), key=lambda factor: factor.number))


def _divide(a: Symbol, b: Symbol) -> Symbol:
    divisor = _constant(b)
    return a * (1 / divisor) if divisor else a.graph.symbol("divide", a, b)


def _power(x: Symbol, exponent: Symbol) -> Values:
    n = _constant(exponent)
    if n is None or not n.is_integer():
        raise TypeError("a kernel can only raise to a fixed whole power")
    if n <= 0:
        return 1 / x**-n if n else 1.0
    if n == 1:
        return x
    half = x ** (n // 2)
    return half * half * x if n % 2 else half * half


def _log(x: Symbol) -> Values:
    return elementary.log(x, lambda y: (x.graph.symbol("mantissa", y), x.graph.symbol("exponent", y)))


_COMPOSED: dict[str, Callable[..., Values]] = {
    "add": _add,
    "multiply": _multiply,
    "divide": _divide,
    "power": _power,
    "square": lambda x: x * x,
    "positive": lambda x: x,
    "isnan": lambda x: x != x,
    "isfinite": lambda x: abs(x) < np.inf,
    "minimum": lambda a, b: np.where((a < b) | np.isnan(a), a, b),
    "maximum": lambda a, b: np.where((a > b) | np.isnan(a), a, b),
    "log": _log,
    "arctan2": elementary.arctan2,
}
