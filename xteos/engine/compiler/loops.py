"""Writes one stage as a loop over rows of points, in LLVM's language.

The function takes `layout`, `tables` (of which the first holds its constants) and `report`. The layout is 64-bit
integers: the lengths of the outer axes and of a row, then for each operand its address and its strides along the outer
axes. Rows are contiguous or constant.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from xteos.engine.compiler.body import Body, Parts
from xteos.engine.compiler.instructions import Register
from xteos.engine.compiler.listing import Listing
from xteos.engine.compiler.stages import Stage, Staged
from xteos.engine.compiler.tracing import Graph

OUTER_AXES = 3
FUNCTION_NAME = "xteos_loop"
# optnone keeps the instructions in the order written. LLVM's schedulers would part the interleaved registers again.
_ATTRIBUTES = 'noinline optnone nounwind alignstack(64) "stackrealign" "prefer-vector-width"="512"'
_MANY_OPERANDS = 8
_CACHE_LINE, _PREFETCH_AHEAD = 64, 1024  # bytes


class _Element(NamedTuple):
    name: str
    suffix: str  # its name in an intrinsic
    widen: str | None  # the instruction that makes it a double


ELEMENT_TYPES = {
    np.dtype("float64"): _Element("double", "f64", None),
    np.dtype("float32"): _Element("float", "f32", "fpext"),
    np.dtype("int16"): _Element("i16", "i16", "sitofp"),
    np.dtype("bool"): _Element("i8", "i8", "uitofp"),
}


def write_loop(staged: Staged, stage: Stage, dtypes: Sequence[np.dtype], lanes: int) -> tuple[str, Listing]:
    """The module's text, for operands of these types (what the stage reads, then what it writes) and this register."""
    graph, listing = staged.graph, Listing()
    listing.do("%constants = load ptr, ptr %tables")
    words = range((OUTER_AXES + 1) * (1 + len(dtypes)))
    layout = [listing.value(f"load i64, ptr {listing.offset('i64', '%layout', word)}") for word in words]
    (*outer, length), *operands = (layout[word : word + OUTER_AXES + 1] for word in words[:: OUTER_AXES + 1])
    counters = [_Counter(listing, end, 1) for end in outer]
    rows = [(_row_address(listing, operand, counters), dtype) for operand, dtype in zip(operands, dtypes, strict=True)]
    reads = dict(zip(stage.reads, rows, strict=False))
    row_axis = max(stage.axes, default=-1)

    def is_constant(number: int) -> bool:
        return row_axis not in staged.axes[number]

    register = Register(listing, lanes)
    needed = graph.reachable(stage.writes, lambda number: number in reads or is_constant(number))
    constants = [number for number in needed if is_constant(number) and graph.nodes[number].operation != "constant"]
    # Registers are worked on in turn: fewer leave the processor waiting, and more spill.
    turns = 3 if len(dtypes) >= _MANY_OPERANDS else 4
    once = _once_for_the_row(register, graph, constants, {n: row for n, row in reads.items() if is_constant(n)})
    spread = {number: [value] * turns for number, value in once.items()}
    counters.append(_Counter(listing, length, lanes * turns))
    run = _Run(register, turns, counters[-1].count, length)
    loads = {number: partial(run.load, *row) for number, row in reads.items() if not is_constant(number)}
    results = Body(register, graph, turns, run.active, spread, loads).write(stage.writes)
    run.store(results, rows[len(reads) :])
    for counter in reversed(counters):
        counter.close()
    header = f"define void @{FUNCTION_NAME}(ptr %layout, ptr %tables, ptr %report) {_ATTRIBUTES} {{"
    return "\n".join([*listing.declarations, header, "entry:", *listing.lines, "  ret void", "}"]), listing


def _once_for_the_row(
    register: Register, graph: Graph, nodes: list[int], reads: dict[int, tuple[str, np.dtype]]
) -> dict[int, str]:
    """Compute nodes that are constant along a row in one lane, and spread them over the registers."""
    single = Register(register.listing, 1)
    loaded = {number: [_load(single, *row, None)] for number, row in reads.items()}
    computed = Body(single, graph, 1, lambda: ["splat (i1 true)"], loaded, {}).write(nodes)
    spread = {}
    for number, (one,) in zip(nodes, computed, strict=True):
        kind = single.booleans if graph.nodes[number].is_boolean else single.floats
        spread[number] = register.listing.shuffle(kind, one, "poison", [0] * register.lanes)
    return spread


class _Run:
    """The points of one turn of the inner loop, of which the end of a row has only a part."""

    def __init__(self, register: Register, turns: int, start: str, length: str) -> None:
        self._register, self._listing, self._start = register, register.listing, start
        self._left = self._listing.value(f"sub i64 {length}, {start}")
        self._turns, self._points = turns, register.lanes * turns

    def active(self) -> Parts:
        listing, register = self._listing, self._register
        one = listing.value(f"insertelement {register.integers} poison, i64 {self._left}, i32 0")
        left = listing.shuffle(register.integers, one, "poison", [0] * register.lanes)
        numbers = np.arange(self._points).reshape(self._turns, -1)
        lists = (", ".join(f"i64 {number}" for number in part) for part in numbers)
        return [listing.value(f"icmp sgt {register.integers} {left}, <{listed}>") for listed in lists]

    def load(self, row: str, dtype: np.dtype) -> Parts:
        def read(masks: Parts) -> Parts:
            addresses = self._addresses(row, dtype, writes=False)
            return [_load(self._register, at, dtype, mask) for at, mask in zip(addresses, masks, strict=True)]

        return self._whole_or_part(read)

    def store(self, results: Sequence[Parts], rows: Sequence[tuple[str, np.dtype]]) -> None:
        def write(masks: Parts) -> Parts:
            for parts, (row, dtype) in zip(results, rows, strict=True):
                for part, address, mask in zip(parts, self._addresses(row, dtype, writes=True), masks, strict=True):
                    _store(self._register, part, address, dtype, mask)
            return []

        self._whole_or_part(write)

    def _whole_or_part(self, access: Callable[[Parts], Parts]) -> Parts:
        is_whole = self._listing.value(f"icmp sge i64 {self._left}, {self._points}")
        arms = (lambda: access([None] * self._turns)), (lambda: access(self.active()))
        return self._listing.either(is_whole, self._register.floats, *arms, odds=(1000, 1))

    def _addresses(self, row: str, dtype: np.dtype, writes: bool) -> list[str]:
        listing, element = self._listing, ELEMENT_TYPES[dtype].name
        first = listing.offset(element, row, self._start)
        hints = ("i32", str(int(writes))), ("i32", "3"), ("i32", "1")  # keep it close; it is data
        for line in range(0, self._points * dtype.itemsize, _CACHE_LINE):
            listing.call("void", "prefetch.p0", ("ptr", listing.offset("i8", first, _PREFETCH_AHEAD + line)), *hints)
        return [listing.offset(element, first, lane) for lane in range(0, self._points, self._register.lanes)]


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


def _load(register: Register, address: str, dtype: np.dtype, mask: str | None) -> str:
    element, suffix, widen = ELEMENT_TYPES[dtype]
    listing, kind = register.listing, f"<{register.lanes} x {element}>"
    if mask:
        # NaN in the idle lanes keeps them out of rare branches.
        idle = f"splat ({element} 0x7FF8000000000000)" if dtype.kind == "f" else "zeroinitializer"
        operands = ("ptr", address), ("i32", "1"), (register.booleans, mask), (kind, idle)
        loaded = listing.call(kind, f"masked.load.v{register.lanes}{suffix}.p0", *operands)
    else:
        loaded = listing.value(f"load {kind}, ptr {address}, align 1")
    return listing.value(f"{widen} {kind} {loaded} to {register.floats}") if widen else loaded


def _store(register: Register, values: str, address: str, dtype: np.dtype, mask: str | None) -> None:
    element, suffix, widen = ELEMENT_TYPES[dtype]
    kind = f"<{register.lanes} x {element}>"
    stored = register.listing.value(f"fptrunc {register.floats} {values} to {kind}") if widen else values
    if mask:
        register.masked_store(element, suffix, stored, address, mask)
    else:
        register.listing.do(f"store {kind} {stored}, ptr {address}, align 1")
