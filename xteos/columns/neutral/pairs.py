"""Pairs of columns on the sphere."""

from typing import NamedTuple

import numpy as np

from xteos.kernels.constants import EARTH_RADIUS


class Pairs(NamedTuple):
    """The columns are numbered as they are stored. `face` is the length of the side that two share."""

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
