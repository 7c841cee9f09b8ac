"""The pairs of neighbouring columns of any grid, with their distances and the lengths of their shared faces."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xteos.kernels.constants import EARTH_RADIUS

_LONGEST = 3.0  # times the shortest edge at either end; a longer one spans land, or the outside of the mesh


class Pairs(NamedTuple):
    """The columns are numbered as they are stored."""

    first: np.ndarray
    second: np.ndarray
    distance: np.ndarray
    face: np.ndarray

    def where(self, kept: np.ndarray) -> "Pairs":
        return Pairs(*(each[kept] for each in self))


def unit_vectors(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    east, north = np.radians(lon), np.radians(lat)
    return np.stack(np.broadcast_arrays(np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)), -1)


def arc(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return 2 * EARTH_RADIUS * np.arcsin(np.minimum(np.linalg.norm(first - second, axis=-1) / 2, 1))


def pairs_of(lon: np.ndarray, lat: np.ndarray, is_line: bool) -> tuple[np.ndarray, Pairs]:
    """The columns' unit vectors, and their pairs. On a regular grid, `lon` and `lat` each vary along one axis."""
    return _remembered(*((each.astype(float).tobytes(), each.shape) for each in (lon, lat)), is_line)


@lru_cache(maxsize=1)  # every time step has the same
def _remembered(
    east: tuple[bytes, tuple[int, ...]], north: tuple[bytes, tuple[int, ...]], is_line: bool
) -> tuple[np.ndarray, Pairs]:
    lon, lat = (np.frombuffer(data).reshape(shape) for data, shape in (east, north))
    points = unit_vectors(lon, lat)
    shape, flat = points.shape[:-1], points.reshape(-1, 3)
    if len(shape) == 2 and min(shape) > 1:
        parts = [_along(axis, points, lon, lat) for axis in (0, 1)]
        pairs = Pairs(*map(np.concatenate, zip(*parts, strict=True)))
    elif is_line or min(lon.size, lat.size) == 1 or (len(shape) == 2 and 1 in shape) or len(flat) < 4:
        order, steps = np.arange(len(flat)), arc(flat[1:], flat[:-1])
        pairs = Pairs(order[:-1], order[1:], np.maximum(steps, 1.0), np.ones(len(steps)))
    else:
        pairs = _by_triangles(flat)
    return flat, pairs.where((pairs.distance > 0) & (pairs.face > 0))


def _along(axis: int, points: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> Pairs:
    """Each column with the next along an axis, and the last with the first where the grid goes round the globe."""
    numbers, across = np.arange(points[..., 0].size).reshape(points.shape[:2]), 1 - axis
    if lon.shape[axis] * lat.shape[across] == 1 or lon.shape[across] * lat.shape[axis] == 1:
        is_eastward = lon.shape[axis] > 1
        east, north = np.radians(np.unwrap(lon, period=360, axis=axis if is_eastward else across)), np.radians(lat)
        if is_eastward:
            step = abs((np.roll(east, -1, axis) - east + np.pi) % (2 * np.pi) - np.pi)
            distance, face = np.cos(north) * step, abs(np.gradient(north, axis=across))
        else:
            after = np.roll(north, -1, axis)
            distance, face = abs(after - north), np.cos((north + after) / 2) * abs(np.gradient(east, axis=across))
        distance, face = (EARTH_RADIUS * np.broadcast_to(each, numbers.shape) for each in (distance, face))
    else:
        distance, width = (
            arc(points, np.roll(points, -1, axis)),
            EARTH_RADIUS * np.linalg.norm(np.gradient(points, axis=across), axis=-1),
        )
        face = (width + np.roll(width, -1, axis)) / 2
    kept = np.ones(numbers.shape, bool)
    seam, beside = distance.take(-1, axis), np.maximum(distance.take(0, axis), distance.take(-2, axis))
    np.moveaxis(kept, axis, 0)[-1] = numbers.shape[axis] > 2 and 2 * (seam < 1.5 * beside).sum() > len(seam)
    return Pairs(numbers, np.roll(numbers, -1, axis), distance, face).where(kept)


def _by_triangles(points: np.ndarray) -> Pairs:
    """The edges of Delaunay's triangles on the sphere. A face is a third of the heights of the triangles beside it."""
    from scipy.spatial import ConvexHull

    (known,) = np.nonzero(np.isfinite(points).all(axis=1))
    # The centre closes the hull of a regional mesh from beneath.
    triangles = ConvexHull(np.vstack([points[known], np.zeros(3)]), qhull_options="Qt Q12").simplices
    triangles = known[triangles[(triangles < len(known)).all(axis=1)]]
    a, b, c = points[triangles].transpose(1, 0, 2)
    areas = np.tile(EARTH_RADIUS**2 * np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2, 3)
    ends = np.sort([triangles.ravel("F"), np.roll(triangles, 1, axis=1).ravel("F")], axis=0).astype(np.int64)
    edges, number = np.unique(ends[0] * len(points) + ends[1], return_inverse=True)
    first, second = np.divmod(edges, len(points))
    distance, shortest = arc(points[first], points[second]), np.full(len(points), np.inf)
    for end in (first, second):
        np.minimum.at(shortest, end, distance)
    is_short = distance <= _LONGEST * np.maximum(shortest[first], shortest[second])
    is_whole = np.tile(is_short[number].reshape(3, -1).all(axis=0), 3)
    face = np.bincount(number, areas * is_whole, len(edges)) * (2 / 3) / distance
    return Pairs(first, second, distance, np.maximum(face, 0.01 * distance)).where(is_short)
