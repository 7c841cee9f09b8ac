"""The Absolute Salinity Anomaly Ratio atlas (McDougall et al. 2012), read from the installed gsw and never stored."""

from functools import cache

import numpy as np

from xteos.kernels.primitives import Traced, Values, keep, outside, rarely

_CELL = 4.0  # degrees
_SOUTH = -86.0
_COLUMNS, _ROWS = 90, 44
_LEVELS = (
    *(0, 10, 20, 30, 40, 50, 76, 101, 126, 151, 176, 202, 252, 303, 353, 404, 505, 606, 707, 808, 909, 1010, 1111),
    *(1213, 1314, 1416, 1517, 1771, 2025, 2279, 2534, 2789, 3045, 3300, 3556, 3812, 4069, 4325, 4583, 4840, 5098),
    *(5355, 5614, 5872, 6131),
)
_LAYERS = len(_LEVELS) - 1


def wrapped_longitude(lon: Values) -> Values:
    """Longitude from 0 to 360, for a longitude within ±720."""
    # Comparisons, unlike a quotient, put a longitude just short of a whole turn on the right side of it.
    east = np.where(lon < -360, lon + 720, np.where(lon < 0, lon + 360, lon))
    return np.where(lon >= 720, lon - 720, np.where(lon >= 360, lon - 360, east))


def SAAR(p: Values, lon: Values, lat: Values) -> Values:
    """The Absolute Salinity Anomaly Ratio."""
    if not isinstance(p, Traced):
        return _ask_gsw(p, lon, lat)
    east = wrapped_longitude(lon)
    near_panama = keep((east >= 260) & (east <= 292) & (lat >= 2) & (lat <= 22))
    asked = outside(near_panama, p, lon, lat, function=_ask_gsw_where, count=1)
    # The isthmus divides these cells, so the atlas is not trilinear in them.
    return keep(rarely(near_panama, lambda: asked, (_interpolate(p, east, lat),))[0])


def _ask_gsw(p: Values, lon: Values, lat: Values) -> Values:
    import gsw

    # An infinite longitude would crash the process.
    return gsw.SAAR(p, np.where(np.isfinite(lon), lon, np.nan), lat)


def _ask_gsw_where(wanted: np.ndarray, *place: np.ndarray) -> np.ndarray:
    """The ratio at the wanted points; the rest is left unwritten."""
    ratio = np.empty(np.broadcast(wanted, *place).shape)
    if wanted.any():
        spans = zip(np.nonzero(wanted), wanted.shape, strict=True)
        points = tuple(index if size > 1 else slice(None) for index, size in spans)
        ratio[points] = _ask_gsw(*(np.broadcast_to(values, ratio.shape)[points] for values in place))
    return ratio


def _interpolate(p: Values, east: Values, lat: Values) -> Values:
    column, x = _cell_and_offset(east / _CELL, _COLUMNS)
    row, y = _cell_and_offset(np.where(lat < _SOUTH, np.nan, (lat - _SOUTH) / _CELL), _ROWS)
    layer, top, per_dbar, _ = p.lookup(_layer_of_each_dbar)
    z = keep((np.minimum(p, _LEVELS[-1]) - top) * per_dbar)
    c = (keep(row * _COLUMNS + column) * _LAYERS + keep(layer)).lookup(_trilinear_coefficients)
    constant, by_x, by_y, by_xy = (c[k + 4] * z + c[k] for k in range(4))
    return (by_xy * x + by_y) * y + (by_x * x + constant)


def _cell_and_offset(position: Values, cells: int) -> tuple[Values, Values]:
    """The cell's number, and the distance from its centre in cell widths."""
    cell = np.minimum(np.floor(position), cells - 1)
    return cell, keep(position - cell - 0.5)


@cache
def _layer_of_each_dbar() -> np.ndarray:
    levels = np.array(_LEVELS, dtype=float)
    layer = np.searchsorted(levels, np.arange(_LEVELS[-1]), side="right") - 1
    return np.stack([layer, levels[layer], 1 / np.diff(levels)[layer], np.zeros(layer.size)], axis=-1)


@cache
def _trilinear_coefficients() -> np.ndarray:
    """For each cell and layer: the terms in 1, x, y and xy at its top, then their change down to its bottom."""
    lon = _CELL * (np.arange(_COLUMNS)[:, None] + 0.5)
    lat = _CELL * (np.arange(_ROWS)[:, None, None] + 0.5) + _SOUTH
    levels = np.array(_LEVELS, dtype=float)
    # The atlas jumps between cells, so each is sampled a quarter of its width from the centre.
    sw, se, nw, ne = (_ask_gsw(levels, lon + dx * _CELL / 4, lat + dy * _CELL / 4) for dy in (-1, 1) for dx in (-1, 1))
    terms = np.stack([(sw + se + nw + ne) / 4, se - sw + ne - nw, nw - sw + ne - se, 4 * (ne - nw - se + sw)], axis=-1)
    return np.concatenate([terms[:, :, :-1], np.diff(terms, axis=2)], axis=-1).reshape(-1, 8)
