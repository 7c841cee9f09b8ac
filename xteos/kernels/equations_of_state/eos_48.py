"""The 48-term rational function for density (IOC et al. 2010, appendices A.30 and K)."""

from functools import cache, cached_property

import numpy as np

from xteos.kernels.algebra.jet import Jet, Wrt
from xteos.kernels.algebra.polynomial import Polynomial, read_table
from xteos.kernels.constants import PA_PER_DBAR
from xteos.kernels.equations_of_state.state import State
from xteos.kernels.primitives import Values

_ROOT_SA, _CT, _P = range(3)


class Rational48(State):
    """ρ = numerator/denominator, each a polynomial in √SA, CT and p."""

    @cached_property
    def v(self) -> Jet:
        return self._part("denominator") / self._part("numerator")

    @cached_property
    def rho(self) -> Jet:
        return self._part("numerator") / self._part("denominator")

    @cached_property
    def dynamic_h(self) -> Jet:
        """Equation A.30.6, in its own notation."""
        p = self.p
        a0, a1, a2, a3 = (self._part("denominator", power) for power in range(4))
        b0, twice_b1, b2 = (self._part("numerator", power) for power in range(3))
        b1 = twice_b1 * 0.5
        # v = constant + slope p + (N + M p)/numerator
        slope = a3 / b2
        constant = (a2 - slope * twice_b1) / b2
        N, M = a0 - constant * b0, a1 - constant * twice_b1 - slope * b0
        root = (b1 * b1 - b0 * b2).sqrt()
        A, B = b1 - root, b1 + root
        # The numerator's two linear factors, relative to their values at the surface.
        log_A, log_B = ((A + b2 * p) / A).log(), ((B + b2 * p) / B).log()
        logarithms = (M * (log_A + log_B) + (N * b2 - M * b1) / root * (log_A - log_B)) / b2
        # b2 vanishes near −15 °C, and the terms then cancel beyond the reach of float64.
        scale = np.where(b2() < -1e-8, PA_PER_DBAR, np.nan)
        return (constant * p + (slope * (p * p) + logarithms) * 0.5) * scale

    @cached_property
    def _root_SA(self) -> Values:
        return np.sqrt(self.SA)

    def _part(self, part: str, power_of_p: int | None = None) -> Jet:
        root_SA, CT, p = self._root_SA, self.CT, self.p

        def rule(_: Jet, wrt: Wrt) -> Values:
            diverges_in_fresh_water = wrt == ("SA", "SA")
            x = np.where(root_SA > 0, root_SA, np.nan) if diverges_in_fresh_water else root_SA
            return _polynomial(part, power_of_p, wrt)(x, CT, p)

        return Jet(rule)


@cache
def _polynomial(part: str, power_of_p: int | None, wrt: Wrt) -> Polynomial:
    """A derivative of the numerator or denominator, or of its coefficient of one power of p."""
    if wrt:
        lower = _polynomial(part, power_of_p, wrt[:-1])
        if wrt[-1] == "SA":
            return lower.derivative(_ROOT_SA).times_power(_ROOT_SA, -1) * 0.5
        return lower.derivative(_CT) if wrt[-1] == "CT" else lower.derivative(_P) * (1 / PA_PER_DBAR)
    if power_of_p is not None:
        whole = _polynomial(part, None, ())
        return Polynomial(term for term in whole.terms if term[0][_P] == power_of_p).times_power(_P, -power_of_p)
    return Polynomial(
        ((round(2 * float(row["SA_power"])), int(row["CT_power"]), int(row["p_power"])), float(row["v"]))
        for row in read_table("rho_48")
        if row["part"] == part
    )
