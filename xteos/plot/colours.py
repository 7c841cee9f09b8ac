"""Colour maps by cmocean's conventions (Thyng et al. 2016), and limits that a few extremes do not decide."""

import importlib
import warnings
from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
import xarray as xr

from xteos.text import has_words, words

# The first that a quantity's words match: cmocean's map, and matplotlib's nearest where cmocean is not installed.
_MAPS = {
    "nsquared|buoyancy frequency|brunt": ("amp", "Reds"),
    "velocity|sea level|flux|vorticity": ("balance", "RdBu_r"),
    "aou|apparent": ("matter", "magma_r"),
    "oxygen|o2|doxy": ("ice", "cividis"),
    "chl\\w*|fluorescence": ("algae", "Greens"),
    "turbidity|backscatter": ("turbid", "copper_r"),
    "density|sigma\\w*": ("dense", "PuBu"),
    "salinity|conductivity": ("haline", "viridis"),
    "temperature|heat": ("thermal", "inferno"),
    "speed": ("speed", "YlGn"),
    "depth|pressure|thickness|radius": ("deep", "YlGnBu"),
    "volume|points": ("tempo", "BuGn"),
}
_LOGARITHMIC, _SIGNED = list(_MAPS)[:2]
_ROBUST = (1, 99)  # percentiles
_FEWEST_FOR_ROBUST, _MOST_DECADES = 200, 3.5


@cache
def _cmocean() -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):  # it trails matplotlib's deprecations
            return importlib.import_module("cmocean.cm")
    except (ImportError, TypeError):
        return None


def colouring(field: xr.DataArray, values: np.ndarray, given: Mapping[str, Any]) -> dict[str, Any]:
    """matplotlib's keywords for these values of a field. The user's own prevail."""
    from matplotlib import colormaps
    from matplotlib.colors import LogNorm, Normalize

    said = words(f"{field.name} {field.attrs.get('long_name', '')} {field.attrs.get('standard_name', '')}")
    kind = next((pattern for pattern in _MAPS if has_words(pattern, said)), "")
    own, fallback = _MAPS.get(kind, ("", "viridis"))
    keywords = {"cmap": getattr(_cmocean(), own, None) or colormaps[fallback], **given}
    norm, low, high = keywords.pop("norm", None), keywords.pop("vmin", None), keywords.pop("vmax", None)
    known = np.asarray(values, float)[np.isfinite(values)]
    if norm is None and kind == _LOGARITHMIC and (known > 0).any() and (low is None or low > 0):
        norm = "log"
    if norm not in (None, "log", "linear"):
        return keywords | {"norm": norm} | ({"vmin": low, "vmax": high} if isinstance(norm, str) else {})
    known = known[known > 0] if norm == "log" else known
    if not known.size:
        return keywords | {"norm": Normalize(low, high)}
    is_robust = known.size >= _FEWEST_FOR_ROBUST and not has_words("time|pressure", said) and field.name != "depth"
    least, most = np.percentile(known, _ROBUST) if is_robust else (known.min(), known.max())
    least, most = (known.min(), known.max()) if least == most else (least, most)
    if norm == "log":
        most = np.percentile(known, 99.8) if is_robust else most
        least = max(least, most / 10**_MOST_DECADES)
    elif kind == _SIGNED:
        least, most = -max(-least, most), max(-least, most)
    scale = LogNorm if norm == "log" else Normalize
    return keywords | {"norm": scale(least if low is None else low, most if high is None else high)}


def with_defaults(given: Mapping[str, Any], **usual: Any) -> dict[str, Any]:
    return {**usual, **given}


def for_norm(values: np.ndarray, keywords: Mapping[str, Any]) -> np.ndarray:
    """On a logarithmic scale, what is not positive takes the lowest colour, and leaves no hole."""
    from matplotlib.colors import LogNorm

    norm = keywords["norm"]
    return np.where(values <= 0, norm.vmin / 10, values) if isinstance(norm, LogNorm) and norm.vmin else values
