"""Streamfunctions on other surfaces than pressure's, and other integrals down a cast."""

from collections.abc import Collection, Hashable, Sequence
from typing import Any

import numpy as np
import xarray as xr

from xteos.columns.dynamic_height import Casts, dynamic_height, layer_dynamic_height
from xteos.columns.interpolation import FEWEST_FOR_MRST, STENCIL, pchip_slopes
from xteos.columns.kept_levels import blend, bracket, first_true, padded, pick, snapped
from xteos.engine.column_jobs import Kernels
from xteos.engine.expression import Call
from xteos.engine.named import evaluate
from xteos.errors import InputError
from xteos.kernels.constants import PA_PER_DBAR
from xteos.kernels.vertical import integrals


def beside_height(
    kernels: Kernels,
    *,
    part: str,
    interp_method: str,
    eos: str,
    max_gap: float,
    is_grid: bool,
    max_dp: float = 1.0,
    plain: bool = False,
    **inputs: np.ndarray,
) -> list[np.ndarray]:
    """Dynamic height, plus the kernel that `part` names."""
    settings: dict[str, Any] = {
        "interp_method": interp_method,
        "max_gap": max_gap,
        "max_dp": max_dp,
        "is_grid": is_grid,
    }
    (height,) = dynamic_height(kernels, **inputs, **settings, eos=eos, steric=False, plain=plain)  # type: ignore[arg-type]
    return [height + kernels(getattr(integrals, part), inputs["SA"], inputs["CT"], inputs["p"], eos=eos)]


def from_the_surface(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    p_ref: np.ndarray | None = None,
    lat: np.ndarray | None = None,
    integrand: str,
    is_running: bool,
    is_grid: bool,
    interp_method: str,
    max_gap: float,
    max_dp: float = 1.0,
    eos: str,
    plain: bool = False,
) -> list[np.ndarray]:
    """The integral in pressure of the kernel that `integrand` names: to each level, or else to `p_ref`."""
    casts, function = Casts(SA, CT, p, plain), getattr(integrals, integrand)
    p, lat = (
        casts.p,
        np.zeros_like(casts.bottom)
        if lat is None
        else pick(casts.levels.packed(lat), np.zeros_like(casts.levels.count)),
    )
    limit = casts.bottom if p_ref is None else casts.reached(p_ref[:1], max_gap)
    limit = np.where(p[:1] <= max_gap, limit, np.nan)
    if not (is_grid or plain):
        casts.levels.notice_gaps(p[:-1] < limit)
    if interp_method == "mrst":
        total = _by_trapezoids(kernels, casts, limit, lat, function, max_dp)
    else:
        extended = [padded(values, STENCIL, STENCIL) for values in (p, casts.SA, casts.CT)]
        if interp_method == "pchip":
            slopes = [(each[:-1], each[1:]) for each in pchip_slopes(kernels, *extended)]
        else:
            slopes = [(np.diff(each, axis=0) / np.diff(p, axis=0),) * 2 for each in (casts.SA, casts.CT)]
        ends = [
            end for each, pair in zip((casts.SA, casts.CT), slopes, strict=True) for end in (each[:-1], each[1:], *pair)
        ]
        uniform = [end for each in (casts.SA, casts.CT) for end in (each[:1], each[:1], 0.0, 0.0)]
        parts = [
            kernels(
                integrals.integral_of, 0.0, p[:1], np.minimum(p[:1], limit), lat, *uniform, integrand=function, eos=eos
            ),
            kernels(
                integrals.integral_of,
                p[:-1],
                p[1:],
                np.clip(limit, p[:-1], p[1:]),
                lat,
                *ends,
                integrand=function,
                eos=eos,
            ),
        ]
        total = np.cumsum(np.vstack(parts), axis=0)
    return [casts.levels.stored(total) if is_running else casts.levels.deepest(total)]


def _by_trapezoids(
    kernels: Kernels, casts: Casts, limit: np.ndarray, lat: np.ndarray, function: Any, step: float
) -> np.ndarray:
    import gsw

    total = np.full(casts.p.shape, np.nan)
    for column in np.flatnonzero(~np.isnan(limit) & (casts.levels.count >= FEWEST_FOR_MRST)):
        kept, end = (slice(casts.levels.count[0, column]), column), limit[0, column]
        levels = np.minimum(casts.p[kept], end)
        grid = np.unique(np.r_[0, np.arange(0, end, step), levels].round(3))  # as gsw rounds them
        water = gsw.sa_ct_interp(casts.SA[kept], casts.CT[kept], casts.p[kept], np.clip(grid, *casts.p[kept][[0, -1]]))
        values = kernels(function, *water, grid, lat[0, column], eos="75-term")
        running = np.r_[0, np.cumsum((values[1:] + values[:-1]) * np.diff(grid))] * (PA_PER_DBAR / 2)
        total[kept] = np.interp(levels, grid, running) - np.interp(0, grid, running)
    return total


def on_neutral_surface(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    p_Neutral_Density: np.ndarray,
    p_ref: np.ndarray | None = None,
    interp_method: str,
    is_grid: bool,
    max_gap: float,
    max_dp: float = 1.0,
    eos: str,
    plain: bool = False,
    **_: np.ndarray,
) -> list[np.ndarray]:
    """Dynamic height, SA, CT and p at the surface's pressure, which becomes a level of the cast."""
    casts = Casts(SA, CT, p, plain)
    wanted = snapped(p_Neutral_Density[:1], casts.p)
    water = [*(blend(each, *bracket(casts.p, wanted)) for each in (casts.SA, casts.CT)), wanted]
    if not (is_grid or plain):
        limits = np.broadcast_arrays(wanted, casts.bottom if p_ref is None else p_ref[:1])
        casts.levels.notice_gaps((casts.p[:-1] < np.max(limits, axis=0)) & (casts.p[1:] > np.min(limits, axis=0)))
    is_new = ~(casts.p == wanted).any(axis=0)
    longer = [
        np.vstack([old, np.where(is_new, new + 0 * water[0], np.nan)])
        for old, new in zip((casts.SA, casts.CT, casts.p), water, strict=True)
    ]
    order = np.argsort(longer[2], axis=0)
    SA, CT, p = (pick(each, order) for each in longer)
    settings: dict[str, Any] = {"interp_method": interp_method, "max_gap": max_gap, "max_dp": max_dp, "eos": eos}
    (height,) = dynamic_height(kernels, SA=SA, CT=CT, p=p, p_ref=p_ref, steric=False, is_grid=True, **settings)
    return [each + 0 * water[0] for each in (pick(height, first_true(p == wanted)), *water)]


def in_neutral_layer(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    delta_p: np.ndarray,
    layer_index: int,
    eos: str,
    p: np.ndarray | None = None,
    **_: np.ndarray,
) -> list[np.ndarray]:
    """The same in the middle of one of a stack of uniform layers."""
    if layer_index >= len(SA):
        raise InputError(f"layer_index={layer_index} is past the last of {len(SA)} layers. They count from 0.")
    height, middle = layer_dynamic_height(kernels, SA=SA, CT=CT, delta_p=delta_p, p=p, eos=eos)
    level = np.full((1, 1), layer_index) if p is None else np.argsort(p, axis=0, kind="stable")[layer_index][None]
    level = np.broadcast_to(level, height[:1].shape)
    return [pick(each, level) + 0 * pick(height, level) for each in (height, SA, CT, middle)]


def against_parcel(
    found: Sequence[xr.Variable], settings: dict[str, Any], apart: Collection[Hashable]
) -> list[xr.Variable]:
    """The streamfunction and the pressure, from what those two give. By default the parcel is each surface's mean."""
    within = [dim for dim in found[0].dims if dim not in apart]
    parcel = settings["parcel"] or [each.astype(float).mean(within) for each in found[1:]]
    streamfunction = Call(integrals.isopycnal_streamfunction, *found, *parcel, eos=settings["eos"])
    return [evaluate([streamfunction], found[0].dims, settings["dtype"])[0], found[3].astype(settings["dtype"])]
