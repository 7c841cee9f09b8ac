"""What an equation of state provides, so that each thermodynamic relation is written once."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar, TypeAlias

from xteos.kernels.algebra.jet import Jet, Variable, Wrt
from xteos.kernels.constants import CP0, SSO
from xteos.kernels.primitives import Values

Expansion: TypeAlias = Callable[[int], Values]  # the derivative of a given order at one point; 0 is the value


def _same(value: Values) -> Values:
    return value


@dataclass(frozen=True)
class Curve:
    """Specific volume as SA or CT alone varies, in whichever increasing coordinate makes it cheapest to evaluate.

    The coordinate for CT is always a temperature in °C.
    """

    at: Callable[[Values], Expansion]
    coordinate: Callable[[Values], Values] = _same  # from SA or CT
    variable: Callable[[Values], Values] = _same  # and back


def along_series(series: list[Values], scale: float = 1.0) -> Callable[[Values], Expansion]:
    """`Curve.at` for Σ seriesₙ (x/scale)ⁿ. Every step of an iteration shares the coefficients."""
    by_order = [[coefficient * scale**-n if scale**n != 1 else coefficient for n, coefficient in enumerate(series)]]

    def derivative(x: Values, order: int) -> Values:
        while len(by_order) <= order:
            by_order.append([coefficient * n for n, coefficient in enumerate(by_order[-1]) if n])
        *lower, total = by_order[order]
        for coefficient in reversed(lower):
            total = total * x + coefficient
        return total

    return lambda x: lambda order: derivative(x, order)


class State(ABC):
    """Seawater at (SA, CT, p). Derivatives go up to the second order, and are per Pa in pressure."""

    # The roles that it takes in the places of SA and CT. None is whichever the data are.
    takes: ClassVar[tuple[str, str] | None] = ("SA", "CT")

    def __init__(self, SA: Values, CT: Values, p: Values) -> None:
        self.SA, self.CT, self.p = SA, CT, p

    @property
    @abstractmethod
    def v(self) -> Jet:
        """Specific volume."""

    @property
    @abstractmethod
    def dynamic_h(self) -> Jet:
        """The integral of specific volume from the surface. It has derivatives in SA and CT only."""

    @cached_property
    def rho(self) -> Jet:
        """Density."""
        return self.v.reciprocal()

    @cached_property
    def h(self) -> Jet:
        """Enthalpy. It has derivatives in SA and CT only."""
        return potential_enthalpy(self.CT) + self.dynamic_h

    @classmethod
    def standard_v(cls, p: Values) -> Values:
        """Specific volume at SSO and 0 °C."""
        return cls.standard(p).v()

    @classmethod
    def standard(cls, p: Values) -> "State":
        return cls(SSO if cls.takes and cls.takes[0] == "SA" else 35.0, 0.0, p)

    @classmethod
    def v_along_SA(cls, CT: Values, p: Values) -> Curve:
        return Curve(lambda SA: _expansion(cls(SA, CT, p).v, "SA"))

    @classmethod
    def v_along_CT(cls, SA: Values, p: Values) -> Curve:
        return Curve(lambda CT: _expansion(cls(SA, CT, p).v, "CT"))


def potential_enthalpy(CT: Values) -> Jet:
    """Enthalpy at the surface, cp0 CT."""

    def rule(_: Jet, wrt: Wrt) -> Values:
        return (CP0 if wrt == ("CT",) else 0.0) if wrt else CP0 * CT

    return Jet(rule)


def _expansion(quantity: Jet, variable: Variable) -> Expansion:
    return lambda order: quantity(*[variable] * order)
