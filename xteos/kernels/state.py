"""What an equation of state provides, so that each thermodynamic relation is written once."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from xteos.kernels.constants import CP0
from xteos.kernels.primitives import Values

Variable: TypeAlias = Literal["SA", "CT", "P"]
Wrt: TypeAlias = tuple[Variable, ...]


def _same(value: Values) -> Values:
    return value


@dataclass(frozen=True)
class Curve:
    """A property as SA or CT alone varies, in whichever increasing coordinate makes it cheapest to evaluate."""

    expand: Callable[[Values, int], list[Values]]  # (coordinate, order) -> the value and its derivatives to that order
    coordinate: Callable[[Values], Values] = _same  # from SA or CT
    variable: Callable[[Values], Values] = _same  # and back


class State(ABC):
    """Seawater at (SA, CT, p). Derivatives go up to the second order, and are per Pa in pressure."""

    def __init__(self, SA: Values, CT: Values, p: Values) -> None:
        self.SA, self.CT, self.p = SA, CT, p
        self._specvol: dict[Wrt, Values] = {}

    def v(self, *wrt: Variable) -> Values:
        """Specific volume, or a derivative of it."""
        key = tuple(sorted(wrt))
        if key not in self._specvol:
            self._specvol[key] = self._v(key)
        return self._specvol[key]

    def h(self, *wrt: Variable) -> Values:
        """Enthalpy, or a derivative of it in SA and CT."""
        dynamic = self.dynamic_h(*wrt)
        if not wrt:
            return CP0 * self.CT + dynamic
        return CP0 + dynamic if wrt == ("CT",) else dynamic

    @cached_property
    def rho(self) -> Values:
        return 1 / self.v()

    @abstractmethod
    def dynamic_h(self, *wrt: Variable) -> Values:
        """The integral of specific volume from the surface, or a derivative of it in SA and CT."""

    @abstractmethod
    def _v(self, wrt: Wrt) -> Values: ...

    @classmethod
    def v_along_SA(cls, CT: Values, p: Values) -> Curve:
        return Curve(lambda SA, order: _series(cls(SA, CT, p).v, "SA", order))

    @classmethod
    def v_along_CT(cls, SA: Values, p: Values) -> Curve:
        return Curve(lambda CT, order: _series(cls(SA, CT, p).v, "CT", order))

    @classmethod
    def h_along_CT(cls, SA: Values, p: Values) -> Curve:
        return Curve(lambda CT, order: _series(cls(SA, CT, p).h, "CT", order))


def _series(quantity: Callable[..., Values], variable: Variable, order: int) -> list[Values]:
    return [quantity(*[variable] * n) for n in range(order + 1)]
