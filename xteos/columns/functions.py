"""The plain water-column functions."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

from xteos.api.calls import DEFAULT_EOS
from xteos.catalog.columns import DELTA_P, STREAMFUNCTION
from xteos.columns import plain
from xteos.columns.documentation import documented
from xteos.columns.plain import usual
from xteos.columns.settings import checked_positive

__all__ = [
    "IPV_vs_fNsquared_ratio",
    "Nsquared",
    "Turner_Rsubrho",
    "distance",
    "geo_strf_dyn_height",
    "geo_strf_dyn_height_pc",
    "geo_strf_steric_height",
    "geostrophic_velocity",
    "pchip_interp",
    "sa_ct_interp",
    "tracer_ct_interp",
]

_P_REF = (
    'array_like or "bottom": Reference sea pressure, in dbar: one number, one for each column, or the deepest level.'
)
_STATIONS = "str, optional: The dimension of the stations, if the position varies along several."


@documented(lat="array_like, optional: Latitude, in degree_north. Without it, gravity is 9.7963 m s-2.")
def Nsquared(
    SA: Any,
    CT: Any,
    p: Any,
    lat: Any = None,
    axis: int = 0,
    *,
    dim: Hashable | None = None,
    eos: str = DEFAULT_EOS,
    dtype: Any = "float64",
) -> tuple[Any, Any]:
    """Square of the buoyancy frequency, between neighbouring levels.

    Returns
    -------
    Nsquared : array_like
        In s-2. NaN beside a missing level, and between two at one pressure.
    p_mid : array_like
        The mean pressure of the two levels, in dbar.
    """
    given = usual(SA=SA, CT=CT, p=p) | ({} if lat is None else usual(lat=lat))
    squared, p_mid = plain.stability_between("Nsquared", given, axis, dim, eos, dtype)
    return squared, p_mid


@documented()
def Turner_Rsubrho(
    SA: Any,
    CT: Any,
    p: Any,
    axis: int = 0,
    *,
    dim: Hashable | None = None,
    eos: str = DEFAULT_EOS,
    dtype: Any = "float64",
) -> tuple[Any, Any, Any]:
    """Turner angle and stability ratio, between neighbouring levels.

    Returns
    -------
    Tu : array_like
        In degrees: from 45 to 90 where salt fingers grow, from -90 to -45 in diffusive convection.
    Rsubrho : array_like
        α ΔCT/(β ΔSA). NaN where salinity is uniform.
    p_mid : array_like
        The mean pressure of the two levels, in dbar.
    """
    angle, ratio, p_mid = plain.stability_between("Turner_Rsubrho", usual(SA=SA, CT=CT, p=p), axis, dim, eos, dtype)
    return angle, ratio, p_mid


@documented()
def IPV_vs_fNsquared_ratio(
    SA: Any,
    CT: Any,
    p: Any,
    p_ref: Any = 0,
    axis: int = 0,
    *,
    dim: Hashable | None = None,
    eos: str = DEFAULT_EOS,
    dtype: Any = "float64",
) -> tuple[Any, Any]:
    """Ratio of the vertical gradient of potential density to that of locally referenced density.

    Returns
    -------
    IPV_vs_fNsquared_ratio : array_like
        Isopycnal potential vorticity over f N², between neighbouring levels.
    p_mid : array_like
        The mean pressure of the two levels, in dbar.
    """
    given = usual(SA=SA, CT=CT, p=p, p_ref=p_ref)
    ratio, p_mid = plain.stability_between("IPV_vs_fNsquared_ratio", given, axis, dim, eos, dtype)
    return ratio, p_mid


@documented(p_ref=_P_REF)
def geo_strf_dyn_height(
    SA: Any,
    CT: Any,
    p: Any,
    p_ref: Any = 0,
    axis: int = 0,
    max_dp: float = 1.0,
    interp_method: str = "pchip",
    *,
    dim: Hashable | None = None,
    max_gap: float | None = None,
    eos: str = DEFAULT_EOS,
    dtype: Any = "float64",
) -> Any:
    """Dynamic height anomaly, the geostrophic streamfunction on pressure surfaces.

    Returns
    -------
    geo_strf_dyn_height : array_like
        In m2 s-2, at each level. NaN in a column that ends above `p_ref`.
    """
    options = max_dp, interp_method, max_gap, eos, dtype
    return plain.height("geo_strf_dyn_height", usual(SA=SA, CT=CT, p=p), p_ref, axis, dim, *options)


@documented(p_ref=_P_REF)
def geo_strf_steric_height(
    SA: Any,
    CT: Any,
    p: Any,
    p_ref: Any = 0,
    axis: int = 0,
    max_dp: float = 1.0,
    interp_method: str = "pchip",
    *,
    dim: Hashable | None = None,
    max_gap: float | None = None,
    eos: str = DEFAULT_EOS,
    dtype: Any = "float64",
) -> Any:
    """Steric height anomaly: dynamic height anomaly over 9.7963 m s-2.

    Returns
    -------
    geo_strf_steric_height : array_like
        In m, at each level. NaN in a column that ends above `p_ref`.
    """
    options = max_dp, interp_method, max_gap, eos, dtype
    return plain.height("geo_strf_steric_height", usual(SA=SA, CT=CT, p=p), p_ref, axis, dim, *options)


@documented()
def geo_strf_dyn_height_pc(
    SA: Any,
    CT: Any,
    delta_p: Any,
    axis: int = 0,
    *,
    dim: Hashable | None = None,
    eos: str = DEFAULT_EOS,
    dtype: Any = "float64",
) -> tuple[Any, Any]:
    """Dynamic height anomaly of uniform layers, stacked from the surface down and referenced to it.

    Returns
    -------
    geo_strf_dyn_height_pc : array_like
        In m2 s-2, at the middle of each layer. NaN from a missing layer down.
    p_mid : array_like
        The pressure there, in dbar.
    """
    height, p_mid = plain.layer_height(usual(SA=SA, CT=CT) | {"delta_p": (delta_p, DELTA_P)}, axis, dim, eos, dtype)
    return height, p_mid


@documented(axis="int: The axis of the stations. One-dimensional positions lie along the last.", dim=_STATIONS)
def distance(
    lon: Any, lat: Any, p: Any = 0, axis: int = -1, *, dim: Hashable | None = None, dtype: Any = "float64"
) -> Any:
    """Great-circle distance between neighbouring stations, at their mean pressure.

    Returns
    -------
    distance : array_like
        In m.
    """
    return plain.distance(usual(lon=lon, lat=lat, p=p), axis, dim, dtype)


@documented(axis="int: The vertical axis. The stations lie along the other.", dim=_STATIONS)
def geostrophic_velocity(
    geo_strf: Any, lon: Any, lat: Any, p: Any = 0, axis: int = 0, *, dim: Hashable | None = None, dtype: Any = "float64"
) -> tuple[Any, Any, Any]:
    """Geostrophic velocity between neighbouring stations, from a streamfunction on common surfaces.

    Returns
    -------
    geostrophic_velocity : array_like
        In m s-1, positive to the left of the way from one station to the next. NaN on the equator.
    mid_lon, mid_lat : array_like
        The position between the stations, with longitude from -180 to 180.
    """
    given = {"geo_strf": (geo_strf, STREAMFUNCTION)} | usual(lon=lon, lat=lat, p=p)
    speed, mid_lon, mid_lat = plain.velocity(given, axis, dim, dtype)
    return speed, mid_lon, mid_lat


@documented(
    x="array_like: The coordinate, which rises or falls along the axis.",
    y="array_like: The values. Missing ones are skipped.",
    xi="array_like: The points to interpolate to, in any order.",
)
def pchip_interp(x: Any, y: Any, xi: Any, axis: int = 0, *, dim: Hashable | None = None, dtype: Any = "float64") -> Any:
    """Shape-preserving piecewise cubic interpolation.

    Returns
    -------
    yi : array_like
        The values at `xi`. Beyond either end they are the end's.
    """
    return plain.pchip(x, y, xi, axis, dim, dtype)


@documented()
def sa_ct_interp(
    SA: Any, CT: Any, p: Any, p_i: Any, axis: int = 0, *, dim: Hashable | None = None, dtype: Any = "float64"
) -> tuple[Any, Any]:
    """SA and CT at other pressures, by gsw's MRST-PCHIP, which keeps the shape of the SA–CT curve.

    Returns
    -------
    SA_i, CT_i : array_like
        Those of the shallowest level above it. NaN below the deepest, and in a column of fewer than four levels.
    """
    SA_i, CT_i = plain.mrst("sa_ct_interp", usual(SA=SA, CT=CT, p=p), p_i, None, axis, dim, dtype)
    return SA_i, CT_i


@documented(tracer="array_like: Any property of the water.")
def tracer_ct_interp(
    tracer: Any,
    CT: Any,
    p: Any,
    p_i: Any,
    factor: float = 9.0,
    axis: int = 0,
    *,
    dim: Hashable | None = None,
    dtype: Any = "float64",
) -> tuple[Any, Any]:
    """A tracer and CT at other pressures, by gsw's MRST-PCHIP.

    Returns
    -------
    tracer_i, CT_i : array_like
        As `sa_ct_interp` gives them.
    """
    given = {"tracer": plain.any_quantity("tracer", tracer)} | usual(CT=CT, p=p)
    tracer_i, CT_i = plain.mrst("tracer_ct_interp", given, p_i, checked_positive("factor", factor), axis, dim, dtype)
    return tracer_i, CT_i
