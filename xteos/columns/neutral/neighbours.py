"""The pairs of neighbouring columns of any grid, with their distances and the lengths of their shared faces."""

from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from xteos.columns.neutral.meshes import as_line, by_edges, by_triangles, is_line
from xteos.columns.neutral.pairs import Pairs, arc, unit_vectors
from xteos.kernels.constants import EARTH_RADIUS

_JUMP = 3.0  # times both steps beside it: such a step is no cell, but the gap in a region that was cut out
_SAME_PLACE = 1e-3  # of the usual step


class Network(NamedTuple):
    """`places` numbers the columns by position, where halos or a fold repeat some."""

    kind: Literal["grid", "line", "mesh", "guessed mesh"]
    points: np.ndarray
    pairs: Pairs
    places: np.ndarray | None = None

    def without_repeats(self, has_water: np.ndarray) -> tuple[Pairs, np.ndarray]:
        """The pairs between places, and for each column the one that stands for its place."""
        columns = np.arange(len(self.points))
        if self.places is None:
            return self.pairs, columns
        order = np.lexsort((columns, ~has_water, self.places))
        chosen = order[np.unique(self.places[order], return_index=True)[1]][self.places]
        first, second = np.sort([chosen[self.pairs.first], chosen[self.pairs.second]], axis=0)
        once = np.unique(first * len(columns) + second, return_index=True)[1]
        return Pairs(first, second, *self.pairs[2:]).where(once[first[once] != second[once]]), chosen


def network_of(lon: np.ndarray, lat: np.ndarray, edges: np.ndarray | None, is_track: bool, has_land: bool) -> Network:
    """On a regular grid, `lon` and `lat` each vary along one axis. `edges` are a mesh's own, on (2, edge)."""
    positions = ((each.astype(float).tobytes(), each.shape) for each in (lon, lat))
    return _remembered(*positions, b"" if edges is None else edges.astype(np.int64).tobytes(), is_track, has_land)


@lru_cache(maxsize=1)  # every time step has the same
def _remembered(
    east: tuple[bytes, tuple[int, ...]],
    north: tuple[bytes, tuple[int, ...]],
    edges: bytes,
    is_track: bool,
    has_land: bool,
) -> Network:
    lon, lat = (np.frombuffer(data).reshape(shape) for data, shape in (east, north))
    points = unit_vectors(lon, lat)
    shape, flat = points.shape[:-1], points.reshape(-1, 3)
    if len(shape) == 2 and min(shape) > 1:
        pairs = _of_grid(points, lon, lat)
        return Network("grid", flat, pairs, _places(flat, pairs))
    if edges and (own := by_edges(flat, np.frombuffer(edges, np.int64).reshape(2, -1))):
        return Network("mesh", flat, own)
    is_row = is_track or min(lon.size, lat.size) == 1 or is_line(flat)
    if not is_row and (guessed := by_triangles(flat, has_land)):
        return Network("mesh" if has_land else "guessed mesh", flat, guessed)
    return Network("line", flat, as_line(flat))


def _places(points: np.ndarray, pairs: Pairs) -> np.ndarray | None:
    if not pairs.first.size:
        return None
    cells = np.round(points * (EARTH_RADIUS / (_SAME_PLACE * np.median(pairs.distance))))
    order = np.lexsort(cells.T)
    is_next = np.r_[True, (np.diff(cells[order], axis=0) != 0).any(axis=1)]
    places = np.empty(len(points), np.intp)
    places[order] = is_next.cumsum() - 1
    return None if is_next.all() else places


def _of_grid(points: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> Pairs:
    """Each column with the next along each axis, and the last with the first where the grid goes round the globe."""
    numbers, parts = np.arange(points[..., 0].size).reshape(points.shape[:2]), []
    eastward = next((axis for axis in (0, 1) if lon.shape[1 - axis] * lat.shape[axis] == 1), None)
    if eastward is None:
        steps = [_joined(arc(points, np.roll(points, -1, axis)), axis) for axis in (0, 1)]
        widths = [_widths(steps[1 - axis], 1 - axis) for axis in (0, 1)]
        faces = [(each + np.roll(each, -1, axis)) / 2 for axis, each in enumerate(widths)]
    else:
        east, north, northward = np.radians(lon), np.radians(lat), 1 - eastward
        after = np.roll(north, -1, northward)
        dx = _joined(EARTH_RADIUS * abs((np.roll(east, -1, eastward) - east + np.pi) % (2 * np.pi) - np.pi), eastward)
        dy = _joined(EARTH_RADIUS * abs(after - north), northward)
        way = 1 if eastward == 0 else -1
        steps = [np.cos(north) * dx, dy][::way]
        faces = [_widths(dy, northward), np.cos((north + after) / 2) * _widths(dx, eastward)][::way]
    for axis in (0, 1):
        pairs = Pairs(*np.broadcast_arrays(numbers, np.roll(numbers, -1, axis), steps[axis], faces[axis]))
        parts.append(pairs.where((pairs.distance > 0) & (pairs.face > 0)))
    return Pairs(*map(np.concatenate, zip(*parts, strict=True)))


def _joined(steps: np.ndarray, axis: int) -> np.ndarray:
    """The steps to the next column, and NaN where that is no neighbour."""
    steps = np.moveaxis(steps, axis, 0).copy()
    beside = np.fmax(np.roll(steps, 1, 0), np.roll(steps, -1, 0))
    is_closed = len(steps) > 2 and 2 * (steps[-1] < 1.5 * beside[-1]).sum() > steps[-1].size
    is_repeat = steps < _SAME_PLACE * beside
    steps[is_repeat | ((steps > _JUMP * beside) & (len(steps) > 2))] = np.nan
    if not is_closed:
        steps[-1] = np.nan
    return np.moveaxis(steps, 0, axis)


def _widths(steps: np.ndarray, axis: int) -> np.ndarray:
    before = np.roll(steps, 1, axis)
    return (np.fmin(steps, before) + np.fmax(steps, before)) / 2
