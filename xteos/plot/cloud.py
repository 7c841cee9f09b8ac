"""Draws one field against another: as points, or as a histogram that is filled chunk by chunk."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.errors import InputError
from xteos.plot.axis_labels import add_colorbar, note_no_data
from xteos.plot.colours import colouring, for_norm, with_defaults

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_POINTS = 200_000
_BINS, _MOST_BINS = 200, 2000


def draw_cloud(
    ax: Axes,
    x: xr.DataArray,
    y: xr.DataArray,
    color: xr.DataArray | None = None,
    weights: xr.DataArray | None = None,
    **keywords: Any,
) -> bool:
    """Draw the points at which every field has a value, and say whether there were any."""
    fields = [field.variable for field in (x, y, color) if field is not None]
    if weights is not None or max(field.size for field in fields) > MOST_POINTS:
        is_drawn = _histogram(ax, fields, color, weights, keywords)
    else:
        is_drawn = _scatter(ax, fields, color, keywords)
    if not is_drawn:
        note_no_data(ax)
    return is_drawn


def _scatter(ax: Axes, fields: Sequence[xr.Variable], color: xr.DataArray | None, keywords: dict[str, Any]) -> bool:
    import dask

    x, y, *shade = _valid(*(field.values for field in xr.broadcast(*map(xr.DataArray, dask.compute(*fields)))))
    if not x.size:
        return False
    if color is not None:
        keywords = colouring(color, shade[0], keywords)
        keywords["c"] = for_norm(shade[0], keywords)
    keywords = keywords if keywords.keys() & {"lw", "linewidth"} else with_defaults(keywords, linewidths=0)
    points = ax.scatter(x, y, **with_defaults(keywords, s=np.clip(3e4 / x.size, 2, 20), rasterized=True))
    if color is not None:
        add_colorbar(ax, points, color)
    return True


def _histogram(
    ax: Axes,
    fields: Sequence[xr.Variable],
    color: xr.DataArray | None,
    weights: xr.DataArray | None,
    keywords: dict[str, Any],
) -> bool:
    fields = [*fields[:2], xr.Variable((), 1.0) if weights is None else weights.variable, *fields[2:]]
    lows, negated_highs = _reduced(fields, _extremes, np.min, (2, 2))
    if np.isinf(lows).any():
        return False
    bins = keywords.pop("bins", _BINS if max(field.size for field in fields) > MOST_POINTS else _BINS // 2)
    if not (isinstance(bins, int) and 0 < bins <= _MOST_BINS):
        raise InputError(f"bins={bins!r} is not possible: give a whole number from 1 to {_MOST_BINS}.")
    edges = [np.histogram_bin_edges([low, -high], bins) for low, high in zip(lows, negated_highs, strict=True)]
    counts, sums = _reduced(fields, partial(_binned, edges), np.sum, (2, bins, bins))
    counts = np.where(counts > 0, counts, np.nan)
    if color is None:
        shown, color = counts.T, xr.DataArray(0, name="points in each bin") if weights is None else weights
        most = np.nanmax(counts, initial=1)
        keywords = {"norm": "log", "vmin": max(np.nanmin(counts, initial=most), most / 1e6), "vmax": most} | keywords
    else:
        shown = (sums / counts).T
    for key in ("s", "marker"):  # these are for the points of small data
        keywords.pop(key, None)
    keywords = colouring(color, shown, keywords)
    mesh = ax.pcolormesh(*edges, for_norm(shown, keywords), **with_defaults(keywords, rasterized=True))
    mesh.sticky_edges.x.clear()
    mesh.sticky_edges.y.clear()
    ax.autoscale_view()
    add_colorbar(ax, mesh, color)
    return True


def _reduced(
    fields: Sequence[xr.Variable], measure: Callable[..., np.ndarray], reduction: Any, shape: tuple[int, ...]
) -> np.ndarray:
    """A measure of each chunk, reduced over all of them."""
    import dask.array as da

    dims = list(dict.fromkeys(dim for field in fields for dim in field.dims))
    own, new = tuple(range(len(dims))), tuple(range(len(dims), len(dims) + len(shape)))
    # Axes of length 1 are broadcast within each task, so that no field grows to the whole size.
    arrays = [da.asarray(field.set_dims(dims).data) for field in fields]
    measures = da.blockwise(
        partial(_of_chunk, measure),
        own + new,
        *(item for array in arrays for item in (array, own)),
        new_axes=dict(zip(new, shape, strict=True)),
        adjust_chunks=dict.fromkeys(own, 1),
        meta=np.empty((0,) * len(own + new)),
    )
    return reduction(measures, axis=own).compute()


def _of_chunk(measure: Callable[..., np.ndarray], *chunks: np.ndarray) -> np.ndarray:
    return measure(*_valid(*np.broadcast_arrays(*chunks)))[(None,) * chunks[0].ndim]


def _valid(*fields: np.ndarray) -> list[np.ndarray]:
    everywhere = np.logical_and.reduce([np.isfinite(field) for field in fields])
    return [field[everywhere].astype(float, copy=False) for field in fields]


def _extremes(x: np.ndarray, y: np.ndarray, *_: np.ndarray) -> np.ndarray:
    """The minima, and the negated maxima, so that one reduction serves both."""
    return np.array([[v.min(initial=np.inf) for v in (x, y)], [-v.max(initial=-np.inf) for v in (x, y)]])


def _binned(
    edges: Sequence[np.ndarray], x: np.ndarray, y: np.ndarray, weight: np.ndarray, shade: Any = 0.0
) -> np.ndarray:
    """The weight in each bin and that times its shades. Equal bins spare the search that np.histogram2d makes."""
    count = len(edges[0]) - 1
    row, column = (
        np.minimum(((values - each[0]) * (count / (each[-1] - each[0]))).astype(np.intp), count - 1)
        for values, each in zip((x, y), edges, strict=True)
    )
    bins = row * count + column
    return np.reshape([np.bincount(bins, each, count**2) for each in (weight, weight * shade)], (2, count, count))
