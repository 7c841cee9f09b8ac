"""Seeded random water, made with gsw so that it owes nothing to xteos."""

from dataclasses import dataclass

import gsw
import numpy as np


@dataclass(frozen=True)
class Water:
    """One-dimensional arrays under the names of gsw's arguments."""

    SA: np.ndarray
    CT: np.ndarray
    p: np.ndarray
    lon: np.ndarray
    lat: np.ndarray

    @property
    def t(self):
        return gsw.t_from_CT(self.SA, self.CT, self.p)

    @property
    def pt(self):
        return gsw.pt_from_CT(self.SA, self.CT)

    @property
    def SP(self):
        return gsw.SP_from_SR(self.SA)


def _placed(rng, SA, CT, p):
    return Water(SA, CT, p, rng.uniform(-180, 360, SA.size), rng.uniform(-80, 89, SA.size))


def ocean(size=1000, seed=0):
    """SA 30 to 40, CT 0 to 30 °C, down to 6000 dbar."""
    rng = np.random.default_rng(seed)
    return _placed(rng, rng.uniform(30, 40, size), rng.uniform(0, 30, size), rng.uniform(0, 6000, size))


def fresh(size=1000, seed=0):
    """SA 0.001 to 10, evenly in its logarithm (never exactly 0), CT 0.1 to 30 °C, down to 500 dbar."""
    rng = np.random.default_rng(seed)
    return _placed(rng, 10 ** rng.uniform(-3, 1, size), rng.uniform(0.1, 30, size), rng.uniform(0, 500, size))


def funnel(size=1000, seed=0):
    """Uniform over the oceanographic funnel, up to 40 °C."""
    rng = np.random.default_rng(seed)
    SA, CT, p = rng.uniform((0, -3, 0), (42, 40, 8000), (5 * size + 100, 3)).T
    inside = np.flatnonzero(gsw.infunnel(SA, CT, p))[:size]
    assert inside.size == size
    return _placed(rng, SA[inside], CT[inside], p[inside])
