"""Draws one field against another: as points, or as a histogram that is filled chunk by chunk."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.plot.axis_labels import add_colorbar, note_no_data

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_POINTS = 200_000
_BINS = 200


def draw_cloud(ax: Axes, x: xr.DataArray, y: xr.DataArray, color: xr.DataArray | None = None) -> bool:
    """Draw the points at which every field has a value, and say whether there were any."""
    fields = [field.variable for field in (x, y, color) if field is not None]
    is_large = max(field.size for field in fields) > MOST_POINTS
    is_drawn = (_histogram if is_large else _scatter)(ax, fields, color)
    if not is_drawn:
        note_no_data(ax)
    return is_drawn


def _scatter(ax: Axes, fields: Sequence[xr.Variable], color: xr.DataArray | None) -> bool:
    import dask

    x, y, *shade = _valid(*(field.values for field in xr.broadcast(*map(xr.DataArray, dask.compute(*fields)))))
    if not x.size:
        return False
    points = ax.scatter(x, y, c=shade[0] if shade else None, s=np.clip(3e4 / x.size, 2, 20), lw=0, rasterized=True)
    if color is not None:
        add_colorbar(ax, points, color)
    return True


def _histogram(ax: Axes, fields: Sequence[xr.Variable], color: xr.DataArray | None) -> bool:
    from matplotlib.colors import LogNorm

    lows, negated_highs = _reduced(fields, _extremes, np.min, (2, 2))
    if np.isinf(lows).any():
        return False
    edges = [np.histogram_bin_edges([low, -high], _BINS) for low, high in zip(lows, negated_highs, strict=True)]
    counts, sums = _reduced(fields, partial(_binned, edges), np.sum, (2, _BINS, _BINS))
    counts = np.where(counts > 0, counts, np.nan)
    if color is None:
        mesh = ax.pcolormesh(*edges, counts.T, norm=LogNorm(), rasterized=True)
    else:
        mesh = ax.pcolormesh(*edges, (sums / counts).T, rasterized=True)
    mesh.sticky_edges.x.clear()
    mesh.sticky_edges.y.clear()
    ax.autoscale_view()
    add_colorbar(ax, mesh, xr.DataArray(0, name="points in each bin") if color is None else color)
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


def _binned(edges: Sequence[np.ndarray], x: np.ndarray, y: np.ndarray, shade: np.ndarray | None = None) -> np.ndarray:
    """The count of each bin and the sum of its shades. Equal bins spare the search that np.histogram2d makes."""
    row, column = (
        np.minimum(((values - each[0]) * (_BINS / (each[-1] - each[0]))).astype(np.intp), _BINS - 1)
        for values, each in zip((x, y), edges, strict=True)
    )
    bins = row * _BINS + column
    return np.reshape([np.bincount(bins, weights, _BINS**2) for weights in (None, shade)], (2, _BINS, _BINS))
