"""The neighbours of columns that lie along one dimension: a line of them, or a mesh."""

import numpy as np
from scipy.spatial import ConvexHull, KDTree, QhullError

from xteos.columns.neutral.pairs import Pairs, arc
from xteos.kernels.constants import EARTH_RADIUS

_LONGEST = 3.0  # times the usual edge at either end; a longer one spans land, or the outside of the mesh
_NEAREST, _JUMP = 16, 5.0


def _known(points: np.ndarray) -> np.ndarray:
    return np.flatnonzero(np.isfinite(points).all(axis=1))


def is_line(points: np.ndarray) -> bool:
    """Whether they are stored in the order of a path, whose nearest points are those just before and after."""
    points = points[_known(points)]
    if len(points) < 4:
        return True
    steps = arc(points[1:], points[:-1])
    returns = steps[1:-1] > _JUMP * np.maximum(steps[:-2], steps[2:])  # as from one row of a grid to the next
    nearest = KDTree(points).query(points, min(_NEAREST + 1, len(points)))[1]
    is_in_order = abs(nearest - np.arange(len(points))[:, None]).max(axis=1) <= 2 * _NEAREST
    return bool(is_in_order.mean() > 0.9 and returns.sum() < 2)


def as_line(points: np.ndarray, is_kept: np.ndarray | bool = True) -> Pairs:
    order = np.flatnonzero(np.isfinite(points).all(axis=1) & is_kept)
    steps = arc(points[order[1:]], points[order[:-1]])
    return Pairs(order[:-1], order[1:], np.maximum(steps, 1.0), np.ones(len(steps)))


def by_edges(points: np.ndarray, edges: np.ndarray) -> Pairs | None:
    """None if the edges do not join near points, as after the columns were sorted."""
    distance = arc(*points[edges])
    known = points[_known(points)]
    usual = EARTH_RADIUS * np.median(KDTree(known).query(known, 2)[0][:, 1])
    if not np.nanmedian(distance) < _LONGEST * usual:
        return None
    face = distance / np.sqrt(3)  # as between equilateral triangles
    if guessed := by_triangles(points, has_land=True):
        codes, own = guessed.first * len(points) + guessed.second, edges[0] * len(points) + edges[1]
        at = np.minimum(np.searchsorted(codes, own), len(codes) - 1)
        face = np.where(codes[at] == own, np.clip(guessed.face[at], face / 2, 2 * face), face)
    return Pairs(edges[0], edges[1], distance, face).where(distance > 0)


def by_triangles(points: np.ndarray, has_land: bool) -> Pairs | None:
    """The edges of Delaunay's triangles on the sphere. A face is a third of the heights of the triangles beside it."""
    known = _known(points)
    try:  # the centre closes the hull of a regional mesh from beneath
        triangles = ConvexHull(np.vstack([points[known], np.zeros(3)]), qhull_options="Qt Q12").simplices
    except QhullError:  # they lie on one great circle
        return None
    triangles = known[triangles[(triangles < len(known)).all(axis=1)]]
    a, b, c = points[triangles].transpose(1, 0, 2)
    areas = np.tile(EARTH_RADIUS**2 * np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2, 3)
    ends = np.sort([triangles.ravel("F"), np.roll(triangles, 1, axis=1).ravel("F")], axis=0).astype(np.int64)
    edges, number = np.unique(ends[0] * len(points) + ends[1], return_inverse=True)
    first, second = np.divmod(edges, len(points))
    distance = arc(points[first], points[second])
    # Where dry columns mark the land, narrow cells may keep their long sides.
    usual = _nth_shortest(np.r_[first, second], np.tile(distance, 2), len(points), 2 * has_land)
    is_short = distance <= _LONGEST * np.maximum(usual[first], usual[second])
    is_whole = np.tile(is_short[number].reshape(3, -1).all(axis=0), 3)
    face = np.bincount(number, areas * is_whole, len(edges)) * (2 / 3) / distance
    pairs = Pairs(first, second, distance, np.maximum(face, 0.01 * distance)).where(is_short & (distance > 0))
    return pairs if pairs.first.size else None


def _nth_shortest(ends: np.ndarray, lengths: np.ndarray, count: int, rank: int) -> np.ndarray:
    order = np.lexsort((lengths, ends))
    bounds = np.searchsorted(ends[order], np.arange(count + 1))
    return lengths[order][np.minimum(bounds[:-1] + rank, bounds[1:] - 1)]
