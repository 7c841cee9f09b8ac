"""Writes single operations as LLVM instructions on one vector register."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from xteos.engine.compiler.listing import Listing, literal
from xteos.engine.compiler.tracing import COMPARISONS

_INSTRUCTIONS = {"add": "fadd", "subtract": "fsub", "multiply": "fmul", "divide": "fdiv", "negative": "fneg"}
_LOGIC = {"bitwise_and": "and", "bitwise_or": "or", "bitwise_xor": "xor"}
_PREDICATES = dict(zip(COMPARISONS, ("olt", "ole", "ogt", "oge", "oeq", "une"), strict=True))
_INTRINSICS = {"multiply_add": "fmuladd", "absolute": "fabs"}
_MANTISSA_BITS = 52


class Register:
    """The instructions for vectors of `lanes` doubles."""

    def __init__(self, listing: Listing, lanes: int) -> None:
        self.listing, self.lanes = listing, lanes
        self.floats, self.booleans, self.integers = (f"<{lanes} x {kind}>" for kind in ("double", "i1", "i64"))

    def apply(self, operation: str, *operands: Any, detail: Any = None) -> Any:
        value = self.listing.value
        if operation in _INSTRUCTIONS:
            return value(f"{_INSTRUCTIONS[operation]} {self.floats} {', '.join(operands)}")
        if operation in _PREDICATES:
            return value(f"fcmp {_PREDICATES[operation]} {self.floats} {', '.join(operands)}")
        if operation in _LOGIC:
            return value(f"{_LOGIC[operation]} {self.booleans} {', '.join(operands)}")
        match operation:
            case "keep" | "store" | "attend":
                return operands[0]
            case "invert":
                return value(f"xor {self.booleans} {operands[0]}, splat (i1 true)")
            case "where":
                condition, if_true, if_false = operands
                return value(f"select {self.booleans} {condition}, {self.floats} {if_true}, {self.floats} {if_false}")
            case "lookup":
                return self._lookup(operands[0], detail)
            case "column":
                return operands[0][detail]
            case "mantissa" | "exponent":
                return self._split(operands[0], operation)
        name = f"{_INTRINSICS.get(operation, operation)}.v{self.lanes}f64"
        return self.listing.call(self.floats, name, *((self.floats, operand) for operand in operands))

    def further(self, comparison: str, x: str, bound: str) -> str:
        """The minimum or maximum, which is `bound` where x is NaN."""
        return self.apply("where", self.apply(comparison, x, bound), x, bound)

    def any(self, masks: Sequence[str]) -> str:
        joined = reduce(lambda first, second: self.apply("bitwise_or", first, second), masks)
        return self.listing.call("i1", f"vector.reduce.or.v{self.lanes}i1", (self.booleans, joined))

    def masked_store(self, element: str, suffix: str, values: str, address: str, mask: str) -> None:
        operands = (f"<{self.lanes} x {element}>", values), ("ptr", address), ("i32", "1"), (self.booleans, mask)
        self.listing.call("void", f"masked.store.v{self.lanes}{suffix}.p0", *operands)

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
        return number if part == "mantissa" else self.apply("subtract", number, literal(2.0**unit + 1023))

    def _lookup(self, row: str, table: Callable[[], np.ndarray]) -> list[str]:
        """Load each lane's row whole and transpose them, which is much faster than gathering each column."""
        listing, value = self.listing, self.listing.value
        height, width = table().shape
        start = value(f"load ptr, ptr {listing.offset('ptr', '%tables', 1 + len(listing.tables))}")
        listing.tables.append(table)
        row = self.further("less", self.further("greater", row, literal(0)), literal(height - 1))
        integers = f"<{self.lanes} x i32>"
        indexes = value(f"fptosi {self.floats} {row} to {integers}")
        picked = (value(f"extractelement {integers} {indexes}, i32 {lane}") for lane in range(self.lanes))
        rows = [value(f"getelementptr [{width} x double], ptr {start}, i32 {index}") for index in picked]
        span, columns = min(width, self.lanes), []
        for first in range(0, width, span):
            loads = (f"load <{span} x double>, ptr {listing.offset('double', at, first)}, align 8" for at in rows)
            columns += self._transposed([*map(value, loads)], span)
        return columns

    def _transposed(self, vectors: list[str], width: int) -> list[str]:
        shuffle, length = self.listing.shuffle, width
        while length < self.lanes:
            pairs = zip(vectors[::2], vectors[1::2], strict=True)
            vectors = [shuffle(f"<{length} x double>", *pair, range(2 * length)) for pair in pairs]
            length *= 2
        for _ in range(width.bit_length() - 1):
            vectors = [
                shuffle(self.floats, first, second, range(parity, 2 * self.lanes, 2))
                for parity in (0, 1)
                for first, second in zip(vectors[::2], vectors[1::2], strict=True)
            ]
        return vectors
