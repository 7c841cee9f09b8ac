"""What a pass over the data finds wrong, and the warnings that it gives for that."""

import math
from collections.abc import Callable, Hashable, Iterator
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

    def merged(self, other: "Findings") -> "Findings":
        both = Findings()
        both._noted = [*self._totals().items(), *other._totals().items()]
        return both

    def _totals(self) -> dict[Check | Doubt, Finding]:
        totals: dict[Check | Doubt, Finding] = {}
        for sought, new in self._noted:
            old = totals.get(sought, Finding(wrong=0))
            totals[sought] = Finding(
                *(old if old.wrong else new)[:2], old.wrong + new.wrong, old.compared + new.compared
            )
        return totals

    def messages(self) -> dict[Hashable, str]:
        """One for all the impossible values, and one for each contradiction, under keys that name their kind."""
        totals, messages = self._totals(), dict[Hashable, str]()
        if checks := {each: found for each, found in totals.items() if isinstance(each, Check)}:
            complaints = sorted(check.limits.complaint(check.label, found.a) for check, found in checks.items())
            messages[frozenset(checks)] = f"{'; '.join(complaints)}. The result is NaN at such points."
        for doubt, (a, b, wrong, compared) in totals.items():
            if isinstance(doubt, Doubt) and wrong > doubt.share * compared:
                messages[doubt] = doubt.message.format(a=a, b=b, count=wrong, **dict(doubt.names))
        return messages

    def announce(self, told: set[Hashable] | None = None) -> None:
        """Warn, but not of the kinds in `told`, which the other chunks of a result have warned of."""
        told = set() if told is None else told
        for kind, message in self.messages().items() if self._noted else ():
            if kind not in told:
                told.add(kind)
                try:
                    warn(message)
                except InputWarning:  # it is an error, and must be one the next time too
                    told.discard(kind)
                    raise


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
def announcing(told: set[Hashable]) -> Iterator[Findings]:
    """Collect what is found, and warn of it at the end, unless the caller is `noting`."""
    if callers := open_findings():
        yield callers
        return
    with noting(findings := Findings()):
        yield findings
    findings.announce(told)


def open_findings() -> Findings | None:
    return _current.get(None)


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


def witness(*operands: Values, test: Callable[..., tuple[Values, ...]], doubt: Doubt) -> Values:
    """A step that only looks. `test` gives which points it can compare, which of those contradict, and two values."""
    compared, contradicts, a, b = test(*operands)
    if isinstance(contradicts := compared & contradicts, Traced):
        return contradicts.witnessed(doubt, a, b, compared)
    notice(doubt, contradicts, a, b, compared)
    return 0.0


def attended(values: Values, *witnesses: Values) -> Values:
    """The same values, from a pass that includes the witnesses."""
    traced = [each for each in witnesses if isinstance(each, Traced)]
    return traced[0].attending(values, traced) if traced else values
