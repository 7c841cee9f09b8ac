"""Writes the body of a loop: a graph's nodes, each for a few registers in turn, and its branches."""

import itertools
from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from xteos.engine.compiler.instructions import Register
from xteos.engine.compiler.listing import literal
from xteos.engine.compiler.tracing import Branch, Graph
from xteos.engine.findings import Check, Doubt
from xteos.engine.limits import NETCDF_FILL

Parts: TypeAlias = list[Any]  # a value's name in each of the interleaved registers
Scope: TypeAlias = tuple[Branch, ...]  # the branches that enclose a node, outermost first


class Body:
    """`known` holds the nodes already computed, and `loads` those to read in whichever branch needs them.

    `active` gives the lanes that hold real points.
    """

    def __init__(
        self,
        register: Register,
        graph: Graph,
        count: int,
        active: Callable[[], Parts],
        known: Mapping[int, Parts],
        loads: Mapping[int, Callable[[], Parts]],
    ) -> None:
        self._register, self._graph, self._count, self._active, self._loads = register, graph, count, active, loads
        self._values = dict(known)
        self._scopes: dict[int, Scope] = {}
        self._needed: list[int] = []

    def write(self, roots: Sequence[int]) -> list[Parts]:
        """Compute the roots, placing what only a branch needs inside that branch."""
        given = self._values.keys() | self._loads.keys()
        self._needed = [n for n in self._graph.reachable(roots, given.__contains__) if n not in self._values]
        scopes = self._scopes
        scopes.update(dict.fromkeys(roots, ()))
        for number in reversed([n for n in self._needed if n not in given]):
            operation, arguments, branch = self._graph.nodes[number]
            if operation == "rarely":
                for member in self._members(branch):
                    scopes[number] = _common_start(scopes[number], scopes[member])
            for position, argument in enumerate(arguments):
                scope = (*scopes[number], branch) if operation == "rarely" and position == 1 else scopes[number]
                scopes[argument] = _common_start(scopes.get(argument, scope), scope)
        self._write_scope(())
        return [*map(self._value, roots)]

    def _members(self, branch: Branch) -> list[int]:
        nodes = self._graph.nodes
        return [n for n in self._needed if n not in self._loads and nodes[n].detail == branch]

    def _write_scope(self, scope: Scope) -> None:
        values = self._values
        for number in self._needed:
            if self._scopes[number] != scope or number in values:
                continue
            operation, arguments, detail = self._graph.nodes[number]
            if number in self._loads:
                values[number] = self._loads[number]()
            elif operation == "constant":
                values[number] = []  # it is read where it is used
            elif operation == "rarely":
                self._branch(detail, scope)
            elif operation == "screen":
                values[number] = self._screen(self._value(arguments[0]), detail)
            elif operation == "witness":
                values[number] = self._witness(detail, *map(self._value, arguments))
            else:
                values[number] = self._each(operation, *map(self._value, arguments), detail=detail)

    def _each(self, operation: str, *operands: Parts, detail: Any = None) -> Parts:
        apply = self._register.apply
        return [apply(operation, *(parts[k] for parts in operands), detail=detail) for k in range(self._count)]

    def _value(self, number: int) -> Parts:
        return self._values[number] or self._constant(float.fromhex(self._graph.nodes[number].detail))

    def _constant(self, value: float) -> Parts:
        register = self._register
        exact = float(value).hex()
        return [literal(0) if exact == "0x0.0p+0" else register.listing.constant(exact, register.lanes)] * self._count

    def _branch(self, branch: Branch, scope: Scope) -> None:
        members, register, values = self._members(branch), self._register, self._values
        _, rare, usual = zip(*(self._graph.nodes[member].arguments for member in members), strict=True)
        condition = values[branch.condition]

        def taken() -> Parts:
            self._write_scope((*scope, branch))
            if not branch.blends:
                return [part for number in rare for part in self._value(number)]
            blended = (
                self._each("where", condition, *map(self._value, pair)) for pair in zip(rare, usual, strict=True)
            )
            return [part for parts in blended for part in parts]

        skipped = [part for number in usual for part in self._value(number)]
        merged = iter(register.listing.either(register.any(condition), register.floats, taken, lambda: skipped))
        values.update({member: list(itertools.islice(merged, self._count)) for member in members})

    def _screen(self, x: Parts, check: Check) -> Parts:
        register, listing, limits = self._register, self._register.listing, check.limits
        each, constant = self._each, self._constant

        def mend() -> Parts:
            too_low, too_high = each("less", x, constant(limits.low)), each("greater", x, constant(limits.high))
            impossible = each("bitwise_or", too_low, too_high)
            finite = each("bitwise_and", each("less", each("absolute", x), constant(np.inf)), self._active())
            finite = each("bitwise_and", finite, each("not_equal", x, constant(NETCDF_FILL)))
            slot = listing.report_slots(check)[0]
            for part, noted in zip(x, each("bitwise_and", impossible, finite), strict=True):
                register.masked_store("double", "f64", part, slot, noted)
            kept = each("where", each("less", x, constant(0)), constant(0), x) if limits.negative_is_zero else x
            return each("where", impossible, constant(np.nan), kept)

        # Running extremes cost much less than a mask for each register.
        beyond = []
        for comparison, bound in (("less", 0 if limits.negative_is_zero else limits.low), ("greater", limits.high)):
            extreme = limit = constant(bound)[0]
            for part in x:
                extreme = register.further(comparison, part, extreme)
            beyond.append(register.apply(comparison, extreme, limit))
        return listing.either(register.any(beyond), register.floats, mend, lambda: x, odds=(1, 1000))

    def _witness(self, doubt: Doubt, contradicts: Parts, a: Parts, b: Parts, compared: Parts | None = None) -> Parts:
        register, listing = self._register, self._register.listing
        a_slot, b_slot, wrong_slot, compared_slot = listing.report_slots(doubt)

        def count(masks: Parts, slot: str) -> None:
            total = listing.value(f"load {register.floats}, ptr {slot}, align 1")
            for one in self._each("where", masks, self._constant(1), self._constant(0)):
                total = register.apply("add", total, one)
            listing.do(f"store {register.floats} {total}, ptr {slot}, align 1")

        def note() -> Parts:
            noted = self._each("bitwise_and", contradicts, self._active())
            count(noted, wrong_slot)
            for slot, parts in ((a_slot, a), (b_slot, b)):
                for part, mask in zip(parts, noted, strict=True):
                    register.masked_store("double", "f64", part, slot, mask)
            return []

        if compared:
            count(self._each("bitwise_and", compared, self._active()), compared_slot)
        listing.either(register.any(contradicts), register.floats, note, list, odds=(1, 1000))
        return self._constant(0)


def _common_start(first: Scope, second: Scope) -> Scope:
    shared = sum(1 for _ in itertools.takewhile(lambda pair: pair[0] == pair[1], zip(first, second, strict=False)))
    return first[:shared]
