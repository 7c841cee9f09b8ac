"""The text of an LLVM function, written line by line."""

import itertools
import struct
from collections.abc import Callable, Iterable, Sequence

import numpy as np

from xteos.engine.compiler.tracing import Demand
from xteos.engine.findings import Check, Doubt, Finding

REPORT_LANES = 8  # the widest register


def literal(value: float) -> str:
    return f"splat (double 0x{struct.pack('>d', value).hex()})"


class Listing:
    """The text of one function, and what it needs from its caller."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self.block = "entry"
        self.declarations: dict[str, None] = {}
        self.tables: list[Callable[[], np.ndarray]] = []
        self.checks: list[Check | Doubt | Demand] = []
        self.constants: dict[str, int] = {}  # by their hexadecimal form, the position of each
        self._counter = itertools.count()

    def label(self) -> str:
        return f"b{next(self._counter)}"

    def do(self, instruction: str) -> None:
        self.lines.append(f"  {instruction}")

    def value(self, instruction: str) -> str:
        name = f"%v{next(self._counter)}"
        self.do(f"{name} = {instruction}")
        return name

    def offset(self, element: str, address: str, count: int | str) -> str:
        return self.value(f"getelementptr {element}, ptr {address}, i64 {count}")

    def constant(self, exact: str, lanes: int) -> str:
        """A number, read from the caller's list just here. A literal would take two instructions to reach."""
        address = self.offset("double", "%constants", self.constants.setdefault(exact, len(self.constants)))
        return self.shuffle(
            "<1 x double>", self.value(f"load volatile <1 x double>, ptr {address}"), "poison", [0] * lanes
        )

    def report_slots(self, sought: Check | Doubt | Demand) -> list[str]:
        """Where each lane leaves the fields of its `Finding`."""
        self.checks.append(sought)
        first = (len(self.checks) - 1) * len(Finding._fields)
        return [
            self.offset("double", "%report", (first + field) * REPORT_LANES) for field in range(len(Finding._fields))
        ]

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

    def either(
        self, condition: str, kind: str, *arms: Callable[[], Sequence[str]], odds: tuple[int, int] = (1, 1)
    ) -> list[str]:
        """Branch to the first arm or the second, and give the values of the one taken."""
        labels, join = (self.label(), self.label()), self.label()
        weights = f'!prof !{{!"branch_weights", i32 {odds[0]}, i32 {odds[1]}}}'
        self.do(f"br i1 {condition}, label %{labels[0]}, label %{labels[1]}, {weights}")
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
