"""What a pass over the data finds wrong, and the warnings that it gives for that."""

import math
import threading
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple

import numpy as np

from xteos.engine.limits import Limits
from xteos.errors import InputWarning, warn
from xteos.kernels.primitives import Traced, Values


class Check(NamedTuple):
    """An input under the rule for bad values."""

    limits: Limits
    label: str


class Doubt(NamedTuple):
    """A contradiction to look for. It counts where it holds for more than `share` of the points compared."""

    message: str  # a template of the two values `a` and `b`, their `count`, and the names
    names: tuple[tuple[str, str], ...] = ()
    share: float = 0.0


class Finding(NamedTuple):
    """One example of what is wrong, how often it is, and out of how many."""

    a: float = math.nan
    b: float = math.nan
    wrong: int = 1
    compared: int = 0


class Findings:
    """Those of one call, from all of its blocks and threads."""

    def __init__(self) -> None:
        self._noted: list[tuple[Check | Doubt, Finding]] = []

    def add(self, sought: Check | Doubt, finding: Finding) -> None:
        self._noted.append((sought, finding))

    def extend(self, found: Iterable[tuple[Check | Doubt, Finding]]) -> None:
        self._noted.extend(found)

    def absorb(self, other: "Findings") -> None:
        self._noted += other._noted
        self._noted = list(self._totals().items())

    def __bool__(self) -> bool:
        return bool(self._noted)

    def _totals(self) -> dict[Check | Doubt, Finding]:
        totals: dict[Check | Doubt, Finding] = {}
        for sought, new in self._noted:
            old = totals.get(sought, Finding(wrong=0))
            totals[sought] = Finding(
                *(old if old.wrong else new)[:2], old.wrong + new.wrong, old.compared + new.compared
            )
        return totals

    def messages(self, is_whole: bool = True) -> dict[Hashable, str]:
        """One for all the impossible values, and one for each contradiction, under keys that name their kind.

        A share in part of the data must rest on enough points, and cannot show that a variable is empty.
        """
        totals, messages = self._totals(), dict[Hashable, str]()
        if checks := {each: found for each, found in totals.items() if isinstance(each, Check)}:
            complaints = sorted(check.limits.complaint(check.label, found.a) for check, found in checks.items())
            messages[frozenset(checks)] = f"{'; '.join(complaints)}. The result is NaN at such points."
        for doubt, (a, b, wrong, compared) in totals.items():
            if not isinstance(doubt, Doubt) or wrong <= doubt.share * compared:
                continue
            is_enough = compared >= _FEWEST_OF_A_PART or wrong == compared >= _FEWEST_UNANIMOUS
            if is_whole or not doubt.share or (is_enough and doubt.share < 0.99):
                messages[doubt] = doubt.message.format(a=a, b=b, count=wrong, **dict(doubt.names))
        return messages


class Announcer:
    """Warns once of each kind of finding in a result, however many of its chunks this process computes."""

    def __init__(self, chunks: int = 1) -> None:
        self._chunks_left, self._so_far, self._told = chunks, Findings(), set[Hashable]()

    def announce(self, findings: Findings) -> None:
        with _lock:
            self._chunks_left -= 1
            if not (findings or self._so_far):
                return
            self._so_far.absorb(findings)
            messages = self._so_far.messages(self._chunks_left <= 0)
            # One cause often shows in several variables.
            by_kind = {
                key.message if isinstance(key, Doubt) else Check: text for key, text in reversed(messages.items())
            }
            new = {kind: text for kind, text in reversed(by_kind.items()) if kind not in self._told}
            self._told.update(new)
        try:
            for message in new.values():
                warn(message)
        except InputWarning:  # it is an error, and must be one the next time too
            self._told.difference_update(new)
            raise

    def __reduce__(self) -> tuple[Any, ...]:
        return Announcer, (max(self._chunks_left, 1),)


_FEWEST_OF_A_PART, _FEWEST_UNANIMOUS = 50, 10
_lock = threading.Lock()
_current: ContextVar[Findings] = ContextVar("findings")


@contextmanager
def noting(findings: Findings) -> Iterator[None]:
    """Collect here what is found in arrays, in this thread."""
    token = _current.set(findings)
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def announcing(announcer: Announcer) -> Iterator[Findings]:
    """Collect what is found, and warn of it at the end, unless the caller is `noting`."""
    if (callers := _current.get(None)) is not None:
        yield callers
        return
    with noting(findings := Findings()):
        yield findings
    announcer.announce(findings)


def notice_impossible(check: Check, value: float) -> None:
    _current.get().add(check, Finding(value))


def notice(doubt: Doubt, contradicts: Any, a: Any = math.nan, b: Any = math.nan, compared: Any = False) -> None:
    """Note where arrays contradict each other."""
    if not (doubt.share or np.any(contradicts)):
        return
    contradicts, a, b, compared = np.broadcast_arrays(contradicts, a, b, compared)
    first = np.unravel_index(contradicts.argmax(), contradicts.shape)
    counts = int(np.count_nonzero(contradicts)), int(np.count_nonzero(compared))
    _current.get().add(doubt, Finding(float(a[first]), float(b[first]), *counts))


def witness(*operands: Values, test: Callable[..., tuple[Values, ...]], doubt: Doubt, **fixed: Hashable) -> Values:
    """A step that only looks. `test` gives which points it can compare, which of those contradict, and two values."""
    compared, contradicts, a, b = test(*operands, **fixed)
    if isinstance(contradicts := compared & contradicts, Traced):
        return contradicts.witnessed(doubt, a, b, compared)
    notice(doubt, contradicts, a, b, compared)
    return 0.0


def attended(values: Values, *witnesses: Values) -> Values:
    """The same values, from a pass that includes the witnesses."""
    traced = [each for each in witnesses if isinstance(each, Traced)]
    return traced[0].attending(values, traced) if traced else values
