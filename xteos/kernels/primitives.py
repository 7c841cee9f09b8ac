"""The few operations that tell the compiler something that arithmetic cannot."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

Values: TypeAlias = Any  # a float, a float64 array, or a symbol standing for one


class Traced(ABC):
    """A symbol, which records what a kernel does to it."""

    @abstractmethod
    def keep(self) -> Values: ...

    @abstractmethod
    def rarely(self, compute: Callable[[], tuple[Values, ...]], usual: tuple[Values, ...]) -> tuple[Values, ...]: ...

    @abstractmethod
    def lookup(self, table: Callable[[], np.ndarray]) -> tuple[Values, ...]:
        """The columns of this row of `table()`, a float64 matrix 2, 4 or 8 wide. The row is clamped, NaN included."""

    @abstractmethod
    def demanding(self, is_lacking: Values, key: Values, supply: Callable[[float], None]) -> Values:
        """This value from a table that is filled on demand. Where it lacks, `supply(key)` runs and the loop repeats."""

    @abstractmethod
    def outside(
        self, function: Callable[..., Any], count: int, arguments: tuple[Values, ...]
    ) -> tuple[Values, ...]: ...

    @abstractmethod
    def screened(self, check: Any) -> Values: ...

    @abstractmethod
    def witnessed(self, doubt: Any, a: Values, b: Values, compared: Values) -> Values: ...

    @abstractmethod
    def attending(self, values: Values, witnesses: Sequence[Values]) -> Values: ...

    @abstractmethod
    def spread_to(self, result: Values) -> Values:
        """The result, NaN wherever this is."""

    @abstractmethod
    def skipping_unknown(self, results: tuple[Values, ...]) -> tuple[Values, ...]: ...


def keep(value: Values) -> Values:
    """Mark a costly value, so that it is computed once where its inputs have fewer dimensions than the result."""
    return value.keep() if isinstance(value, Traced) else value


def rarely(needed: Values, compute: Callable[[], tuple[Values, ...]], usual: tuple[Values, ...]) -> tuple[Values, ...]:
    """Give `compute()` where `needed` and `usual` elsewhere, skipping the work for runs of points that need none."""
    if isinstance(needed, Traced):
        return needed.rarely(compute, usual)
    if not np.any(needed):
        return usual
    return tuple(np.where(needed, rare, common) for rare, common in zip(compute(), usual, strict=True))


def outside(*arguments: Values, function: Callable[..., Any], count: int) -> tuple[Values, ...]:
    """Give the `count` outputs of a pointwise function that needs real arrays, and so runs between compiled loops."""
    for argument in arguments:
        if isinstance(argument, Traced):
            return argument.outside(function, count, arguments)
    outputs = function(*arguments)
    return tuple(outputs) if count > 1 else (outputs,)
