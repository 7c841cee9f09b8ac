"""Dynamic height, and the geostrophic velocity that follows from it."""

import numpy as np

from xteos.columns.cell_edges import cell_edges
from xteos.columns.interpolation import FEWEST_FOR_MRST, STENCIL, pchip_slopes
from xteos.columns.kept_levels import Levels, locate, padded, pick, runs_upward, snapped, top_down
from xteos.engine.column_jobs import Kernels
from xteos.kernels.buoyancy.height import p_from_z
from xteos.kernels.constants import MEAN_GRAVITY
from xteos.kernels.vertical.integrals import anomaly_integral, layer_integral
from xteos.kernels.vertical.stations import geostrophic_velocity, lesser

_TOUCHING = 0.01  # cells touch if their edges differ by no more than this share of their thickness


class Casts:
    """The kept water of some columns."""

    def __init__(self, SA: np.ndarray, CT: np.ndarray, p: np.ndarray, plain: bool = False) -> None:
        self.levels = Levels(p, SA, CT, tells="all" if plain else "strays")
        self.SA, self.CT, self.p = self.levels.packed(SA), self.levels.packed(CT), self.levels.p
        self.bottom = self.levels.deepest(self.p)

    def reached(self, p: np.ndarray, max_gap: float) -> np.ndarray:
        """These pressures, or NaN where the water does not reach them."""
        p = snapped(p, self.p)
        return np.where((p <= self.bottom) & (self.p[:1] - p <= max_gap), p, np.nan)


class _Integral:
    """∫ δ dP down each cast. It has one more level on top: at `p_ref` if that lies above the first, and else NaN."""

    def __init__(self, kernels: Kernels, casts: Casts, p_ref: np.ndarray, interp_method: str, eos: str) -> None:
        self._kernels, self._eos, self._casts, self._is_extended = kernels, eos, casts, p_ref < casts.p[:1]
        extended = [padded(values, STENCIL + 1, STENCIL) for values in (casts.p, casts.SA, casts.CT)]
        for values, first in zip(extended, (p_ref, casts.SA[:1], casts.CT[:1]), strict=True):
            values[STENCIL] = np.where(self._is_extended, first, np.nan)
        p, *tracers = (values[STENCIL:-STENCIL] for values in extended)
        if interp_method == "pchip":
            slopes = [(each[:-1], each[1:]) for each in pchip_slopes(kernels, *extended)]
        else:
            slopes = [(secant, secant) for secant in (np.diff(each, axis=0) / np.diff(p, axis=0) for each in tracers)]
        self._p = p
        self._ends = [end for each, pair in zip(tracers, slopes, strict=True) for end in (each[:-1], each[1:], *pair)]
        parts = kernels(anomaly_integral, p[:-1], p[1:], p[1:], *self._ends, eos=eos)
        parts[:1] = np.where(self._is_extended, parts[:1], 0 * casts.p[:1])
        self.to_levels = np.cumsum(parts, axis=0, out=parts)

    def to(self, p: np.ndarray) -> np.ndarray:
        level = np.maximum(locate(self._casts.p, p) + 1, ~self._is_extended)
        start = pick(self._p, level)
        total = np.where(level > 0, pick(self.to_levels, level - 1), 0.0) + 0 * p
        if np.any(p > start):
            ends = [pick(values, level) for values in self._ends]
            rest = self._kernels(anomaly_integral, start, pick(self._p, level + 1), p, *ends, eos=self._eos)
            total = np.where(p > start, total + rest, total)
        if np.any(p < start):
            above = self._kernels(layer_integral, self._casts.SA[:1], self._casts.CT[:1], start, p, eos=self._eos)
            total = np.where(p < start, above, total)
        return total


def dynamic_height(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    p_ref: np.ndarray | None = None,
    max_gap: float,
    max_dp: float = 1.0,
    interp_method: str,
    eos: str,
    steric: bool,
    plain: bool = False,
    is_grid: bool,
) -> list[np.ndarray]:
    """Without `p_ref`, the reference is each column's deepest level."""
    casts = Casts(SA, CT, p, plain)
    p_ref = casts.bottom if p_ref is None else casts.reached(p_ref[:1], max_gap)
    if not (plain or is_grid):
        casts.levels.notice_gaps()
    if interp_method == "mrst":
        height = _by_gsw(casts, p_ref, max_dp)
    else:
        integral = _Integral(kernels, casts, p_ref, interp_method, eos)
        height = integral.to(p_ref) - integral.to_levels
    return [casts.levels.stored(height / MEAN_GRAVITY if steric else height)]


def _by_gsw(casts: Casts, p_ref: np.ndarray, max_dp: float) -> np.ndarray:
    import gsw

    height, count = np.full(casts.p.shape, np.nan), casts.levels.count
    for column in np.flatnonzero(~np.isnan(p_ref) & (count + (p_ref < casts.p[:1]) >= FEWEST_FOR_MRST)):
        kept = slice(count[0, column]), column
        cast = casts.SA[kept], casts.CT[kept], casts.p[kept]
        height[kept] = gsw.geo_strf_dyn_height(*cast, p_ref[0, column], max_dp=max_dp, interp_method="mrst")
    return height


def layer_dynamic_height(
    kernels: Kernels, *, SA: np.ndarray, CT: np.ndarray, delta_p: np.ndarray, p: np.ndarray | None = None, eos: str
) -> list[np.ndarray]:
    """The height at each layer's middle, and the pressure there. `p` only tells which columns run upward."""
    upward = np.asarray(False) if p is None else runs_upward(p)
    SA, CT, delta_p = (top_down(values, upward) for values in np.broadcast_arrays(SA, CT, delta_p))
    deep = np.cumsum(delta_p, axis=0)
    shallow, middle = deep - delta_p, deep - 0.5 * delta_p
    to_deep = np.cumsum(kernels(layer_integral, SA, CT, shallow, deep, eos=eos), axis=0)
    return [
        top_down(kernels(layer_integral, SA, CT, middle, deep, eos=eos) - to_deep, upward),
        top_down(middle, upward),
    ]


def cell_dynamic_height(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    depth: np.ndarray,
    lat: np.ndarray,
    eos: str,
    **cells: np.ndarray,
) -> list[np.ndarray]:
    """As `layer_dynamic_height`, for a grid's cells (see `cell_edges`). They must start at the surface and touch."""
    upper, lower = cell_edges(depth, **cells)
    upward = runs_upward(depth)
    upper, lower = top_down(upper, upward), top_down(lower, upward)
    touches = abs(upper - np.vstack([np.zeros_like(lower[:1]), lower[:-1]])) <= _TOUCHING * (lower - upper)
    delta_p = np.where(touches, np.diff(kernels(p_from_z, -lower, lat), axis=0, prepend=0), np.nan)
    return layer_dynamic_height(kernels, SA=SA, CT=CT, delta_p=top_down(delta_p, upward), p=depth, eos=eos)


def velocity(
    kernels: Kernels, *, apart: np.ndarray, lat: np.ndarray, max_gap: float, eos: str, **inputs: np.ndarray
) -> list[np.ndarray]:
    """Between the stations whose SA, CT, p and any p_ref end in 0 and 1, at the lesser of their pressures."""
    pair = [Casts(inputs[f"SA{n}"], inputs[f"CT{n}"], inputs[f"p{n}"]) for n in (0, 1)]
    p_ref = np.minimum(*(inputs.get(f"p_ref{n}", casts.bottom) for n, casts in enumerate(pair)))
    p, heights = lesser(inputs["p0"], inputs["p1"]), []
    for casts in pair:
        reference = casts.reached(p_ref, max_gap)
        integral = _Integral(kernels, casts, reference, "pchip", eos)
        heights.append(integral.to(reference) - integral.to(casts.reached(p, max_gap)))
    return [kernels(geostrophic_velocity, *heights, apart, lat)]
