"""The Absolute Salinity Anomaly Ratio atlas (McDougall et al. 2012), read from the installed gsw and never stored."""

import itertools
from functools import cache

import numpy as np

from xteos.kernels.primitives import Traced, Values, keep, rarely

_CELL = 4.0  # degrees
_SOUTH = -86.0
_COLUMNS, _ROWS = 90, 44
_LEVELS = (
    *(0, 10, 20, 30, 40, 50, 76, 101, 126, 151, 176, 202, 252, 303, 353, 404, 505, 606, 707, 808, 909, 1010, 1111),
    *(1213, 1314, 1416, 1517, 1771, 2025, 2279, 2534, 2789, 3045, 3300, 3556, 3812, 4069, 4325, 4583, 4840, 5098),
    *(5355, 5614, 5872, 6131),
)
_LAYERS = len(_LEVELS) - 1
_WHOLE_CELLS = _COLUMNS * _ROWS

# The atlas jumps across this line of (lon, lat) along Central America, and at the edges of the box around it. A cell
# that the box touches has three tables: one outside it, and one for each side of the line.
_ISTHMUS = ((260.0, 19.55), (272.59, 13.97), (276.5, 9.6), (278.65, 8.1), (280.73, 9.33), (292.0, 3.4))
_BOX_EAST = 291.999
_CUT_COLUMNS, _CUT_ROWS = range(65, 73), range(22, 27)
_CUT_CELLS = len(_CUT_COLUMNS) * len(_CUT_ROWS)
_CELLS = _WHOLE_CELLS + 2 * _CUT_CELLS
_FILLED_IN_PART = 100  # cells; a process that wants more gets them all


def wrapped_longitude(lon: Values) -> Values:
    """Longitude from 0 to 360, for a longitude within ±720."""
    # Comparisons, unlike a quotient, put a longitude just short of a whole turn on the right side of it.
    east = np.where(lon < -360, lon + 720, np.where(lon < 0, lon + 360, lon))
    return np.where(lon >= 720, lon - 720, np.where(lon >= 360, lon - 360, east))


def SAAR(p: Values, lon: Values, lat: Values) -> Values:
    """The Absolute Salinity Anomaly Ratio."""
    return (_interpolate if isinstance(p, Traced) else _ask_gsw)(p, lon, lat)


def _interpolate(p: Values, lon: Values, lat: Values) -> Values:
    cell, x, y = _place(wrapped_longitude(lon), lat)
    first_row = cell.lookup(_first_rows)[0]
    first_row = keep(first_row.demanding((first_row < 0) & (cell == cell), cell, _fill_around))
    layer, top, per_dbar, _ = p.lookup(_layer_of_each_dbar)
    z = keep((np.minimum(p, _LEVELS[-1]) - top) * per_dbar)
    c = (first_row + keep(layer)).lookup(_coefficients)
    constant, by_x, by_y, by_xy = (c[k + 4] * z + c[k] for k in range(4))
    return keep((by_xy * x + by_y) * y + (by_x * x + constant))


def _ask_gsw(p: Values, lon: Values, lat: Values) -> Values:
    import gsw

    # An infinite longitude would crash the process.
    return gsw.SAAR(p, np.where(np.isfinite(lon), lon, np.nan), lat)


def _place(east: Values, lat: Values) -> tuple[Values, Values, Values]:
    """The number of a cell or of its part, and the distances from its centre in cell widths."""
    column, x = _cell_and_offset(east / _CELL, _COLUMNS)
    row, y = _cell_and_offset(np.where(lat < _SOUTH, np.nan, (lat - _SOUTH) / _CELL), _ROWS)

    def part() -> tuple[Values]:
        line: Values = np.nan
        for (x0, y0), (x1, y1) in itertools.pairwise(_ISTHMUS):
            line = np.where(east >= x0, y0 + (east - x0) / (x1 - x0) * (y1 - y0), line)
        cut = (row - _CUT_ROWS[0]) * len(_CUT_COLUMNS) + (column - _CUT_COLUMNS[0])
        return (cut + np.where(line <= lat, _WHOLE_CELLS + _CUT_CELLS, _WHOLE_CELLS),)

    (west, north), (_, south) = _ISTHMUS[0], _ISTHMUS[-1]
    in_box = (east >= west) & (east <= _BOX_EAST) & (lat >= south) & (lat <= north)
    return rarely(in_box, part, (row * _COLUMNS + column,))[0], x, y


def _cell_and_offset(position: Values, cells: int) -> tuple[Values, Values]:
    cell = np.minimum(np.floor(position), cells - 1)
    return cell, keep(position - cell - 0.5)


@cache
def _layer_of_each_dbar() -> np.ndarray:
    levels = np.array(_LEVELS, dtype=float)
    layer = np.searchsorted(levels, np.arange(_LEVELS[-1]), side="right") - 1
    return np.stack([layer, levels[layer], 1 / np.diff(levels)[layer], np.zeros(layer.size)], axis=-1)


@cache
def _coefficients() -> np.ndarray:
    """For each cell and layer: the terms in 1, x, y and xy at its top, then their change down to its bottom."""
    return np.zeros((_CELLS * _LAYERS, 8))


@cache
def _first_rows() -> np.ndarray:
    """Where each cell's coefficients start, or −1 until they are written. So no thread can read them too soon."""
    return np.full((_CELLS, 2), -1.0)


def _fill_around(number: float) -> None:
    """Tabulate the cells around one. Call it from one thread at a time."""
    row, column = np.divmod(np.arange(_WHOLE_CELLS), _COLUMNS)
    is_cut, is_empty = np.isin(row, _CUT_ROWS) & np.isin(column, _CUT_COLUMNS), _first_rows()[:_WHOLE_CELLS, 0] < 0
    cell = int(number) if number < _WHOLE_CELLS else np.flatnonzero(is_cut)[int(number - _WHOLE_CELLS) % _CUT_CELLS]
    is_near = (abs(row - row[cell]) <= 2) & (abs(column - column[cell]) <= 2)
    wanted = is_empty & (is_near | (np.count_nonzero(~is_empty) >= _FILLED_IN_PART))
    lon, lat = _CELL * (column + 0.5), _CELL * (row + 0.5) + _SOUTH
    whole = np.flatnonzero(wanted & ~is_cut)
    _write(whole, _terms_of_whole_cells(lon[whole, None], lat[whole, None]))
    for cell in np.flatnonzero(wanted & is_cut):
        first = _WHOLE_CELLS + np.count_nonzero(is_cut[:cell])
        parts = np.array([first, first + _CUT_CELLS, cell])
        _write(parts, _terms_of_parts(parts, lon[cell], lat[cell]))


def _terms_of_whole_cells(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    # The atlas jumps between cells, so each is sampled a quarter of its width from the centre.
    sw, se, nw, ne = (_ask_gsw(_LEVELS, lon + dx * _CELL / 4, lat + dy * _CELL / 4) for dy in (-1, 1) for dx in (-1, 1))
    return np.stack([(sw + se + nw + ne) / 4, se - sw + ne - nw, nw - sw + ne - se, 4 * (ne - nw - se + sw)], axis=-1)


def _terms_of_parts(parts: np.ndarray, lon: float, lat: float) -> np.ndarray:
    """Fitted to samples that crowd towards the edges, where a part may be only a sliver."""
    half = 0.5 - np.array([1e-5, 2e-4, 3e-3, 0.02, 0.1, 0.2, 0.3, 0.42])
    east, north = (each.ravel() for each in np.meshgrid(*(at + _CELL * np.r_[-half, half] for at in (lon, lat))))
    numbers, x, y = _place(east, north)
    ratios, basis = _ask_gsw(_LEVELS, east[:, None], north[:, None]), np.stack([x * 0 + 1, x, y, x * y], axis=-1)
    terms = np.full((len(parts), len(_LEVELS), 4), np.nan)
    for position, part in enumerate(parts):
        if (inside := numbers == part).any():
            terms[position] = np.linalg.lstsq(basis[inside], ratios[inside])[0].T
    return terms


def _write(cells: np.ndarray, terms: np.ndarray) -> None:
    table = _coefficients().reshape(_CELLS, _LAYERS, 8)
    table[cells, :, :4], table[cells, :, 4:] = terms[:, :-1], np.diff(terms, axis=1)
    _first_rows()[cells, 0] = cells * _LAYERS
