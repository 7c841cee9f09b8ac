"""Writes one stage as a loop over rows of points, in LLVM's language.

The function takes `layout`, `tables` and `report`. The layout is 64-bit integers: the lengths of the outer axes and of
a row, then for each operand its address and its strides along the outer axes. Rows are contiguous or constant.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from xteos.engine.instructions import Listing, VectorWriter
from xteos.engine.stages import Stage, Staged

OUTER_AXES = 3
FUNCTION_NAME = "xteos_loop"

# numpy's type -> LLVM's type, its name in an intrinsic, and the instruction that makes it a double
ELEMENT_TYPES = {
    np.dtype("float64"): ("double", "f64", None),
    np.dtype("float32"): ("float", "f32", "fpext"),
    np.dtype("int16"): ("i16", "i16", "sitofp"),
    np.dtype("bool"): ("i8", "i8", "uitofp"),
}


def write_loop(staged: Staged, stage: Stage, dtypes: Sequence[np.dtype], lanes: int) -> tuple[str, Listing]:
    """The module's text, for operands of these types: what the stage reads, then what it writes."""
    graph, listing = staged.graph, Listing()
    value = listing.value
    row_axis = max(stage.axes, default=-1)
    layout = [
        value(f"load i64, ptr {value(f'getelementptr i64, ptr %layout, i64 {position}')}")
        for position in range((OUTER_AXES + 1) * (1 + len(dtypes)))
    ]
    (*outer, length), *operands = (layout[k : k + OUTER_AXES + 1] for k in range(0, len(layout), OUTER_AXES + 1))
    counters = [_Counter(listing, end, 1) for end in outer]
    rows = [_row_address(listing, operand, counters) for operand in operands]
    reads = dict(zip(stage.reads, zip(rows, dtypes, strict=False), strict=False))

    def varies(number: int) -> bool:
        return row_axis in staged.axes[number]

    # What is constant along a row is computed once for the row.
    per_row = VectorWriter(listing, graph, 1, lanes, "splat (i1 true)")
    per_row.values = {n: _load(per_row, *source, masked=False) for n, source in reads.items() if not varies(n)}
    needed = graph.reachable(stage.writes, lambda n: n in reads or not varies(n))
    constant = [n for n in needed if not varies(n)]
    spread = {
        n: listing.shuffle(
            per_row.booleans if graph.nodes[n].is_boolean else per_row.floats, one, "poison", [0] * lanes
        )
        for n, one in zip(constant, per_row.write(constant), strict=True)
    }

    counters.append(_Counter(listing, length, lanes))
    left = value(f"sub i64 {length}, {counters[-1].count}")
    is_full = value(f"icmp sge i64 {left}, {lanes}")
    writer = VectorWriter(listing, graph, lanes, lanes, _active_lanes(listing, left, lanes))

    def here(row: str, dtype: np.dtype) -> tuple[str, np.dtype]:
        return value(f"getelementptr {ELEMENT_TYPES[dtype][0]}, ptr {row}, i64 {counters[-1].count}"), dtype

    def load(row: str, dtype: np.dtype) -> str:
        source = here(row, dtype)
        whole, part = (lambda: [_load(writer, *source, masked=False)]), (lambda: [_load(writer, *source, masked=True)])
        return listing.either(is_full, writer.floats, whole, part)[0]

    writer.values = spread
    writer.loads = {n: partial(load, *source) for n, source in reads.items() if varies(n)}
    results = writer.write(stage.writes)
    targets = [here(*target) for target in zip(rows[len(reads) :], dtypes[len(reads) :], strict=True)]
    listing.either(
        is_full, "", lambda: _store(writer, results, targets, False), lambda: _store(writer, results, targets, True)
    )
    for counter in reversed(counters):
        counter.close()
    header = f'define void @{FUNCTION_NAME}(ptr %layout, ptr %tables, ptr %report) "prefer-vector-width"="512" {{'
    return "\n".join([*listing.declarations, header, "entry:", *listing.lines, "  ret void", "}"]), listing


class _Counter:
    """A loop that runs at least once."""

    def __init__(self, listing: Listing, end: str, step: int) -> None:
        self.listing, self.end, self.step, self.head = listing, end, step, listing.label()
        before = listing.block
        listing.do(f"br label %{self.head}")
        listing.start(self.head)
        self.count = listing.value(f"phi i64 [0, %{before}], [%{self.head}.next, %{self.head}.tail]")

    def close(self) -> None:
        listing, head, after = self.listing, self.head, self.listing.label()
        listing.do(f"br label %{head}.tail")
        listing.start(f"{head}.tail")
        listing.do(f"%{head}.next = add i64 {self.count}, {self.step}")
        more = listing.value(f"icmp slt i64 %{head}.next, {self.end}")
        listing.do(f"br i1 {more}, label %{head}, label %{after}")
        listing.start(after)


def _row_address(listing: Listing, operand: Sequence[str], counters: Sequence[_Counter]) -> str:
    address, *strides = operand
    for stride, counter in zip(strides, counters, strict=True):
        address = listing.value(f"add i64 {address}, {listing.value(f'mul i64 {stride}, {counter.count}')}")
    return listing.value(f"inttoptr i64 {address} to ptr")


def _active_lanes(listing: Listing, left: str, lanes: int) -> str:
    count = listing.call("i64", "smin.i64", ("i64", left), ("i64", str(lanes)))
    bit = listing.value(f"shl i64 1, {count}")
    bits = listing.value(f"trunc i64 {listing.value(f'sub i64 {bit}, 1')} to i{lanes}")
    return listing.value(f"bitcast i{lanes} {bits} to <{lanes} x i1>")


def _load(writer: VectorWriter, address: str, dtype: np.dtype, masked: bool) -> str:
    element, suffix, widen = ELEMENT_TYPES[dtype]
    listing, kind = writer.listing, f"<{writer.lanes} x {element}>"
    if masked:
        # NaN in the idle lanes keeps them out of rare branches.
        idle = "splat (" + element + " 0x7FF8000000000000)" if dtype.kind == "f" else "zeroinitializer"
        operands = ("ptr", address), ("i32", "1"), (writer.booleans, writer.active), (kind, idle)
        loaded = listing.call(kind, f"masked.load.v{writer.lanes}{suffix}.p0", *operands)
    else:
        loaded = listing.value(f"load {kind}, ptr {address}, align 1")
    return listing.value(f"{widen} {kind} {loaded} to {writer.floats}") if widen else loaded


def _store(writer: VectorWriter, results: list[str], targets: list[tuple[str, np.dtype]], masked: bool) -> list[str]:
    for result, (address, dtype) in zip(results, targets, strict=True):
        element, suffix, widen = ELEMENT_TYPES[dtype]
        kind = f"<{writer.lanes} x {element}>"
        stored = writer.listing.value(f"fptrunc {writer.floats} {result} to {kind}") if widen else result
        if masked:
            writer.masked_store(kind, suffix, stored, address, writer.active)
        else:
            writer.listing.do(f"store {kind} {stored}, ptr {address}, align 1")
    return []
