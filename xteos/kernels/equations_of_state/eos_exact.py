"""The Gibbs function as an equation of state in Conservative Temperature."""

from __future__ import annotations

from functools import cache, cached_property

from xteos.kernels.algebra.jet import Jet, Wrt
from xteos.kernels.algebra.series import series_of
from xteos.kernels.constants import CP0, T0
from xteos.kernels.equations_of_state.state import Curve, State, along_series, potential_enthalpy
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import (
    P_SCALE,
    T_SCALE,
    Potential,
    gibbs_energy,
    root_salinity,
    specific_enthalpy,
)
from xteos.kernels.thermodynamics.temperature import CT_from_t, pt_from_CT, t_from_CT, t_from_pt0


class Exact(State):
    """In-situ temperature from CT, then the Gibbs function. Derivatives at constant CT follow by the chain rule."""

    @cached_property
    def v(self) -> Jet:
        g, t = self._g, self._t
        return Jet(lambda _, wrt: _lower_terms(g, "P", t, wrt) + g("P", "t") * t(*wrt) if wrt else g("P"))

    @cached_property
    def h(self) -> Jet:
        """From dh = (T0 + t) dη + g_SA dSA + v dP."""
        g, t, eta = self._g, self._t, self._eta

        def rule(_: Jet, wrt: Wrt) -> Values:
            if not wrt:
                return specific_enthalpy()(*g.point)
            h = g(*wrt) + (T0 + t()) * eta(*wrt)
            return h if len(wrt) == 1 else h - g("t", "t") * t(wrt[0]) * t(wrt[1])

        return Jet(rule)

    @cached_property
    def dynamic_h(self) -> Jet:
        return self.h - potential_enthalpy(self.CT)

    @classmethod
    def v_along_CT(cls, SA: Values, p: Values) -> Curve:
        in_t = series_of(gibbs_energy().d_P.regular, root_salinity(SA), p / P_SCALE)
        return Curve(along_series(in_t, T_SCALE), lambda CT: t_from_CT(SA, CT, p), lambda t: CT_from_t(SA, t, p))

    @cached_property
    def _pt(self) -> Values:
        return pt_from_CT(self.SA, self.CT)

    @cached_property
    def _g(self) -> _Gibbs:
        return _Gibbs(self.SA, t_from_pt0(self.SA, self._pt, self.p), self.p)

    @cached_property
    def _eta(self) -> Jet:
        """Derivatives of entropy, from cp0 dCT = (T0 + pt) dη + g_SA(SA, pt, 0) dSA."""
        surface = _Gibbs(self.SA, self._pt, 0.0)

        def rule(eta: Jet, wrt: Wrt) -> Values:
            if "P" in wrt:
                return 0.0
            absolute = T0 + surface.point[1]
            if len(wrt) == 1:
                return (CP0 if wrt == ("CT",) else -surface("SA")) / absolute
            # The second derivatives of h(SA, CT, 0) = cp0 CT are zero.
            first, second = (eta(variable) + surface("t", variable) for variable in wrt)
            return (first * second / surface("t", "t") - surface(*wrt)) / absolute

        return Jet(rule)

    @cached_property
    def _t(self) -> Jet:
        """In-situ temperature, defined by g_t + η = 0."""
        g, eta = self._g, self._eta

        def rule(t: Jet, wrt: Wrt) -> Values:
            return -(eta(*wrt) + _lower_terms(g, "t", t, wrt)) / g("t", "t") if wrt else g.point[1]

        return Jet(rule)


class _Gibbs:
    """Partial derivatives of g(SA, t, P) at a point. Those in CT are zero, since g depends on it only through t."""

    def __init__(self, SA: Values, t: Values, p: Values) -> None:
        self.point = SA, t, p
        self._known: dict[tuple[str, ...], Values] = {}

    def __call__(self, *wrt: str) -> Values:
        key = tuple(sorted(wrt))
        if key not in self._known:
            self._known[key] = 0.0 if "CT" in key else _partial(key)(*self.point)
        return self._known[key]


@cache
def _partial(wrt: tuple[str, ...]) -> Potential:
    # The logarithm adds a function of SA to entropy and nothing to enthalpy or volume, so it cancels from all of this.
    return getattr(_partial(wrt[:-1]), f"d_{wrt[-1]}") if wrt else gibbs_energy().without_logarithm


def _lower_terms(g: _Gibbs, of: str, t: Jet, wrt: Wrt) -> Values:
    """The chain rule for the first derivative of g in `of`, but for the term that holds the highest derivative of t."""
    if len(wrt) < 2:
        return g(of, *wrt)
    a, b = wrt
    return g(of, a, b) + g(of, "t", a) * t(b) + (g(of, "t", b) + g(of, "t", "t") * t(b)) * t(a)
