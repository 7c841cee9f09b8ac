"""Labels samples with neutral density, by neutral links to the four nearest casts of the atlas."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from xteos.columns.neutral.atlas import COLUMNS, LEVELS, SOUTH, STEP, Atlas, load
from xteos.engine.column_jobs import Kernels
from xteos.engine.findings import Doubt, notice
from xteos.engine.options import Options
from xteos.kernels.constants import UPS
from xteos.kernels.neutral.links import beyond_cast, excess, root_between

_OUTSIDE = Doubt(
    "{count} points, as at {a:.4g}°E, {b:.4g}°N, lie outside the atlas of neutral density, so gamma_n is NaN there. It "
    "covers the open ocean from 80°S to 64°N, and the densities found in it."
)
_LATITUDES = (-80, 64)
_BLOCK = 2048  # samples, whose casts fit in the cache
_LINK = {"share": 0.5, "eos": "75-term"}
_SALT_PER_COOLING, _MOST_BEYOND = 0.14 * UPS, 0.3
_EAST, _NORTH = np.array([[0], [1], [0], [1]]), np.array([[0], [0], [1], [1]])
_JAPAN = ((129.87, 32.75), (140.37, 37.38), (142.83, 53.58))


@dataclass(frozen=True)
class Labeller:
    """Stands in for a kernel. It holds no values of the atlas, which each worker reads for itself."""

    path: Path
    version: tuple[int, ...]
    options: Options

    def __call__(self, *samples: np.ndarray) -> np.ndarray:
        """Of SR, CT, p, lon and lat."""
        atlas, kernels, samples = load(self.path, self.version), Kernels(self.options), np.broadcast_arrays(*samples)
        is_known, (lon, lat) = ~np.isnan(sum(samples)), samples[3:]
        is_inside = is_known & (lat >= _LATITUDES[0]) & (lat <= _LATITUDES[1])
        inside, gamma = [each[is_inside] for each in samples], np.full(lat.shape, np.nan)
        parts = (
            [each[start : start + 16 * _BLOCK] for each in inside] for start in range(0, len(inside[0]), 16 * _BLOCK)
        )
        with np.errstate(all="ignore"):
            gamma[is_inside] = np.concatenate([[], *(_labels(kernels, atlas, *part) for part in parts)])
        notice(_OUTSIDE, is_known & np.isnan(gamma), lon, lat)
        return gamma


def _labels(
    kernels: Kernels, atlas: Atlas, SR: np.ndarray, CT: np.ndarray, p: np.ndarray, *place: np.ndarray
) -> np.ndarray:
    casts, weights = _corners(atlas, p, place[0] % 360, place[1])
    crossings, level, ends = (
        np.concatenate(each, axis=1) for each in zip(*_searched(kernels, atlas, casts, SR, CT, p), strict=True)
    )
    gamma, is_used = np.full(casts.shape, np.nan), weights > 0
    corner, sample = np.nonzero(is_used & (crossings == 1))
    k = level[corner, sample]
    at = casts[corner, sample] * LEVELS + k
    water = [(atlas.SR.take(at + n), atlas.CT.take(at + n), atlas.p[k + n], ends[corner, sample, n]) for n in (0, 1)]
    r = kernels(root_between, *water[0], *water[1], SR[sample], CT[sample], p[sample] / 2, 0.0, **_LINK)
    upper, lower = atlas.gamma.take(at), atlas.gamma.take(at + 1)
    gamma[corner, sample] = upper + r * (lower - upper) + atlas.a.take(at) * r * (r - 1)

    corner, sample = np.nonzero(is_used & (crossings == 0))
    cast, is_dense = casts[corner, sample], ends[corner, sample, 0] > 0
    k = np.where(is_dense, atlas.count[cast] - 1, 0)
    way = _SALT_PER_COOLING * is_dense, np.where(is_dense, -1.0, 1.0)
    denser = kernels(
        beyond_cast, atlas.SR[cast, k], atlas.CT[cast, k], atlas.p[k], SR[sample], CT[sample], p[sample], *way
    )
    beyond = atlas.per_density[is_dense.astype(np.intp), cast] * denser
    gamma[corner, sample] = atlas.gamma[cast, k] + beyond
    weights[corner, sample] *= np.where(is_dense, 1 - np.minimum(beyond / _MOST_BEYOND, 1), 1)
    weights = np.where(np.isfinite(gamma), weights, 0)
    return np.where(weights > 0, weights * gamma, 0).sum(axis=0) / weights.sum(axis=0)


def _searched(
    kernels: Kernels, atlas: Atlas, casts: np.ndarray, *samples: np.ndarray
) -> Iterator[tuple[np.ndarray, ...]]:
    """For each corner: how often the excess changes sign, the level above the first change, and the excess around."""
    for start in range(0, casts.shape[1], _BLOCK):
        own, (SR, CT, p) = casts[:, start : start + _BLOCK], (each[start : start + _BLOCK, None] for each in samples)
        values = kernels(
            excess, atlas.SR.take(own, 0), atlas.CT.take(own, 0), atlas.p, SR, CT, p / 2, 0.0, **_LINK
        ).ravel()
        is_light, is_dense = values >= 0, values < 0
        changes = (is_light[:-1] & is_dense[1:]) | (is_dense[:-1] & is_light[1:])
        changes[LEVELS - 1 :: LEVELS] = False
        cast, k = np.divmod(np.flatnonzero(changes), LEVELS)
        level = np.zeros(own.size, np.intp)
        level[cast] = k
        at = np.arange(own.size) * LEVELS + level
        ends = np.stack([values[at], values[at + 1]], axis=-1)
        yield (
            np.bincount(cast, minlength=own.size).reshape(own.shape),
            level.reshape(own.shape),
            ends.reshape(*own.shape, 2),
        )


def _corners(atlas: Atlas, p: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The four casts around each sample, and their weights: 0 on land, and in a basin that is cut off."""
    x, y = lon / STEP, (lat - SOUTH) / STEP
    i, j = x.astype(np.intp) + _EAST, y.astype(np.intp) + _NORTH
    casts, dx, dy = j * COLUMNS + i % COLUMNS, abs(x - i), abs(y - j)
    is_wet, basins = atlas.count[casts] > 0, atlas.basin[casts]
    own = np.take_along_axis(basins, np.where(is_wet, dx * dx + dy * dy, np.inf).argmin(axis=0)[None], 0)[0]
    weights = ((1 - dx) * (1 - dy) + 1e-6) * is_wet
    corner, sample = np.nonzero(is_wet & (basins != own))
    there = STEP * i[corner, sample], SOUTH + STEP * j[corner, sample]
    weights[corner, sample] *= _are_connected(
        own[sample], basins[corner, sample], p[sample], (lon[sample], lat[sample]), there
    )
    return casts, weights


def _are_connected(
    own: np.ndarray, other: np.ndarray, p: np.ndarray, *places: tuple[np.ndarray, np.ndarray]
) -> np.ndarray:
    """Basins 1 and 2 are the north and south Pacific, 3 and 4 the Indian, and 5 and 6 the Atlantic."""
    pair, y = 10 * np.minimum(own, other) + np.maximum(own, other), (places[0][1] + places[1][1]) / 2
    is_parted = np.isin(pair, (26, 34))
    in_throughflow = (pair == 24) & (p <= 1200) & np.all([(lon >= 124) & (lon <= 132) for lon, _ in places], axis=0)
    connected = np.where(y <= -20, ~(is_parted & (y >= -48)), np.isin(pair, (12, 34, 56)) | in_throughflow)
    (west, south), _, (east, north) = _JAPAN
    near = [(lon >= west) & (lon <= east) & (lat >= south) & (lat <= north) for lon, lat in places]
    in_sea = [
        np.all(
            [is_near, *(lat > y0 + (lon - x0) * (y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(_JAPAN))],
            axis=0,
        )
        for is_near, (lon, lat) in zip(near, places, strict=True)
    ]
    return np.where(near[0] | near[1], in_sea[0] == in_sea[1], connected) & ~(is_parted & (y < -60))
