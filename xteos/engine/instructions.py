"""Writes a graph's operations as LLVM vector instructions."""

from __future__ import annotations

import itertools
import struct
from collections.abc import Callable, Iterable, Sequence
from typing import Any

import numpy as np

from xteos.engine.screening import Check
from xteos.engine.tracing import COMPARISONS, Graph

_INSTRUCTIONS = {"add": "fadd", "subtract": "fsub", "multiply": "fmul", "divide": "fdiv", "negative": "fneg"}
_LOGIC = {"bitwise_and": "and", "bitwise_or": "or", "bitwise_xor": "xor"}
_PREDICATES = dict(zip(COMPARISONS, ("olt", "ole", "ogt", "oge", "oeq", "une"), strict=True))
_INTRINSICS = {"multiply_add": "fmuladd", "absolute": "fabs"}
_MANTISSA_BITS = 52


def literal(value: float) -> str:
    return f"splat (double 0x{struct.pack('>d', value).hex()})"


class Listing:
    """The text of one function, and what it needs from its caller."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.block = "entry"
        self.declarations: dict[str, None] = {}
        self.tables: list[Callable[[], np.ndarray]] = []
        self.checks: list[Check] = []  # each has one vector's room in the report
        self._counter = itertools.count()

    def label(self) -> str:
        return f"b{next(self._counter)}"

    def do(self, instruction: str) -> None:
        self.lines.append(f"  {instruction}")

    def value(self, instruction: str) -> str:
        name = f"%v{next(self._counter)}"
        self.do(f"{name} = {instruction}")
        return name

    def start(self, label: str) -> None:
        self.lines.append(f"{label}:")
        self.block = label

    def call(self, returns: str, intrinsic: str, *arguments: tuple[str, str]) -> str:
        self.declarations[f"declare {returns} @llvm.{intrinsic}({', '.join(kind for kind, _ in arguments)})"] = None
        instruction = f"call {returns} @llvm.{intrinsic}({', '.join(' '.join(pair) for pair in arguments)})"
        if returns != "void":
            return self.value(instruction)
        self.do(instruction)
        return ""

    def either(self, condition: str, kind: str, *arms: Callable[[], Sequence[str]]) -> list[str]:
        """Branch to the first arm or the second, and give the values of the one taken."""
        labels, join = (self.label(), self.label()), self.label()
        self.do(f"br i1 {condition}, label %{labels[0]}, label %{labels[1]}")
        incoming = []
        for label, arm in zip(labels, arms, strict=True):
            self.start(label)
            incoming.append([f"[{value}, %{self.block}]" for value in list(arm())])
            self.do(f"br label %{join}")
        self.start(join)
        return [self.value(f"phi {kind} {first}, {second}") for first, second in zip(*incoming, strict=True)]

    def shuffle(self, kind: str, first: str, second: str, lanes: Iterable[int]) -> str:
        picks = [f"i32 {lane}" for lane in lanes]
        return self.value(f"shufflevector {kind} {first}, {kind} {second}, <{len(picks)} x i32> <{', '.join(picks)}>")


class VectorWriter:
    """Writes nodes for a fixed number of lanes. `values` holds those already known."""

    def __init__(self, listing: Listing, graph: Graph, lanes: int, report_lanes: int, active: str) -> None:
        self.listing, self.graph, self.lanes, self.report_lanes, self.active = (
            listing,
            graph,
            lanes,
            report_lanes,
            active,
        )
        self.floats, self.booleans, self.integers = (f"<{lanes} x {kind}>" for kind in ("double", "i1", "i64"))
        self.values: dict[int, Any] = {}
        self.loads: dict[int, Callable[[], str]] = {}  # each is read in the branch that needs it
        self._scopes: dict[int, tuple[Any, ...]] = {}

    def write(self, roots: Sequence[int]) -> list[str]:
        """Compute the roots, placing what only a rare branch needs inside that branch."""
        given = self.values.keys() | self.loads.keys()
        needed = [n for n in self.graph.reachable(roots, given.__contains__) if n not in self.values]
        self._scopes = scopes = dict.fromkeys(roots, ())
        for number in reversed([n for n in needed if n not in given]):
            operation, arguments, branch = self.graph.nodes[number]
            if operation == "rarely":
                for member in self._members(branch, needed):
                    scopes[number] = _common_start(scopes[number], scopes[member])
            for position, argument in enumerate(arguments):
                scope = (*scopes[number], branch) if operation == "rarely" and position == 1 else scopes[number]
                scopes[argument] = _common_start(scopes.get(argument, scope), scope)
        self._write_scope((), needed)
        return [self.values[root] for root in roots]

    def masked_store(self, kind: str, suffix: str, value: str, address: str, mask: str) -> None:
        operands = (kind, value), ("ptr", address), ("i32", "1"), (self.booleans, mask)
        self.listing.call("void", f"masked.store.v{self.lanes}{suffix}.p0", *operands)

    def _members(self, branch: Any, needed: Sequence[int]) -> list[int]:
        nodes = self.graph.nodes
        return [n for n in needed if nodes[n].operation == "rarely" and nodes[n].detail == branch]

    def _write_scope(self, scope: tuple[Any, ...], needed: Sequence[int]) -> None:
        for number in needed:
            if self._scopes[number] == scope and number not in self.values:
                operation, arguments, detail = self.graph.nodes[number]
                if number in self.loads:
                    self.values[number] = self.loads[number]()
                elif operation == "rarely":
                    self._branch(self._members(detail, needed), (*scope, detail), needed)
                else:
                    self.values[number] = self._operation(operation, [self.values[a] for a in arguments], detail)

    def _branch(self, members: list[int], scope: tuple[Any, ...], needed: Sequence[int]) -> None:
        conditions, rare, usual = zip(*(self.graph.nodes[member].arguments for member in members), strict=True)
        condition, common = self.values[conditions[0]], [self.values[number] for number in usual]

        def taken() -> list[str]:
            self._write_scope(scope, needed)
            return [self._select(condition, self.values[n], other) for n, other in zip(rare, common, strict=True)]

        merged = self.listing.either(self._any(condition), self.floats, taken, lambda: common)
        self.values.update(zip(members, merged, strict=True))

    def _operation(self, operation: str, operands: list[Any], detail: Any) -> Any:
        value = self.listing.value
        if operation in _INSTRUCTIONS:
            return value(f"{_INSTRUCTIONS[operation]} {self.floats} {', '.join(operands)}")
        if operation in _PREDICATES:
            return value(f"fcmp {_PREDICATES[operation]} {self.floats} {', '.join(operands)}")
        if operation in _LOGIC:
            return value(f"{_LOGIC[operation]} {self.booleans} {', '.join(operands)}")
        match operation:
            case "constant":
                return literal(float.fromhex(detail))
            case "keep" | "store":
                return operands[0]
            case "invert":
                return value(f"xor {self.booleans} {operands[0]}, splat (i1 true)")
            case "where":
                return self._select(*operands)
            case "screen":
                return self._screen(operands[0], detail)
            case "lookup":
                return self._lookup(operands[0], detail)
            case "column":
                return operands[0][detail]
            case "mantissa" | "exponent":
                return self._split(operands[0], operation)
        name = f"{_INTRINSICS.get(operation, operation)}.v{self.lanes}f64"
        return self.listing.call(self.floats, name, *((self.floats, operand) for operand in operands))

    def _select(self, condition: str, if_true: str, if_false: str) -> str:
        return self.listing.value(
            f"select {self.booleans} {condition}, {self.floats} {if_true}, {self.floats} {if_false}"
        )

    def _compare(self, comparison: str, x: str, bound: float) -> str:
        return self._operation(comparison, [x, literal(bound)], None)

    def _any(self, mask: str) -> str:
        return self.listing.call("i1", f"vector.reduce.or.v{self.lanes}i1", (self.booleans, mask))

    def _split(self, x: str, part: str) -> str:
        value = self.listing.value
        bits = value(f"bitcast {self.floats} {x} to {self.integers}")
        # Either field is read by giving it a fixed exponent, which needs no conversion from 64-bit integers.
        if part == "mantissa":
            field, unit = value(f"and {self.integers} {bits}, splat (i64 {2**_MANTISSA_BITS - 1})"), 0
        else:
            field, unit = value(f"lshr {self.integers} {bits}, splat (i64 {_MANTISSA_BITS})"), _MANTISSA_BITS
        joined = value(f"or {self.integers} {field}, splat (i64 {(1023 + unit) << _MANTISSA_BITS})")
        number = value(f"bitcast {self.integers} {joined} to {self.floats}")
        return number if part == "mantissa" else value(f"fsub {self.floats} {number}, {literal(2.0**unit + 1023)}")

    def _screen(self, x: str, check: Check) -> str:
        listing = self.listing
        beyond = [self._compare("less", x, check.limits.low), self._compare("greater", x, check.limits.high)]
        impossible = self._operation("bitwise_or", beyond, None)

        def note_and_blank() -> list[str]:
            finite = self._compare("less", self._operation("absolute", [x], None), np.inf)
            noted = impossible
            for condition in (finite, self.active):
                noted = self._operation("bitwise_and", [noted, condition], None)
            slot = listing.value(f"getelementptr double, ptr %report, i64 {len(listing.checks) * self.report_lanes}")
            listing.checks.append(check)
            self.masked_store(self.floats, "f64", x, slot, noted)
            return [self._select(impossible, literal(np.nan), x)]

        unlikely = listing.call("i1", "expect.i1", ("i1", self._any(impossible)), ("i1", "false"))
        return listing.either(unlikely, self.floats, note_and_blank, lambda: [x])[0]

    def _lookup(self, row: str, table: Callable[[], np.ndarray]) -> list[str]:
        """Load each lane's row whole and transpose them, which is much faster than gathering each column."""
        listing, value = self.listing, self.listing.value
        height, width = table().shape
        start = value(f"load ptr, ptr {value(f'getelementptr ptr, ptr %tables, i64 {len(listing.tables)}')}")
        listing.tables.append(table)
        row = self._select(self._compare("greater", row, 0), row, literal(0))
        row = self._select(self._compare("less", row, height - 1), row, literal(height - 1))
        indexes = value(f"fptosi {self.floats} {row} to <{self.lanes} x i32>")
        vectors = []
        for lane in range(self.lanes):
            index = value(f"extractelement <{self.lanes} x i32> {indexes}, i32 {lane}")
            address = value(f"getelementptr [{width} x double], ptr {start}, i32 {index}")
            vectors.append(value(f"load <{width} x double>, ptr {address}, align 8"))
        if self.lanes == 1:
            return [listing.shuffle(f"<{width} x double>", vectors[0], "poison", [column]) for column in range(width)]
        length = width
        while length < self.lanes:
            pairs = zip(vectors[::2], vectors[1::2], strict=True)
            vectors = [listing.shuffle(f"<{length} x double>", *pair, range(2 * length)) for pair in pairs]
            length *= 2
        for _ in range(width.bit_length() - 1):
            vectors = [
                listing.shuffle(self.floats, first, second, range(parity, 2 * self.lanes, 2))
                for parity in (0, 1)
                for first, second in zip(vectors[::2], vectors[1::2], strict=True)
            ]
        return vectors


def _common_start(first: tuple[Any, ...], second: tuple[Any, ...]) -> tuple[Any, ...]:
    shared = sum(1 for _ in itertools.takewhile(lambda pair: pair[0] == pair[1], zip(first, second, strict=False)))
    return first[:shared]
