"""Sérazin's (2011) polynomials, which approximate neutral density basin by basin."""

import math
from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial, read_table
from xteos.kernels.primitives import Values, keep

NORTHERN_LIMIT = 66.0


@cache
def _polynomial(basin: str) -> Polynomial:
    rows = (row for row in read_table("gamma_GP") if row["basin"] == basin)
    return Polynomial(((int(row["i"]), int(row["j"])), float(row["c"])) for row in rows)


@cache
def _corners(basin: str) -> list[tuple[float, float]]:
    return [(float(row["lon"]), float(row["lat"])) for row in read_table("gamma_GP_basins") if row["basin"] == basin]


def _is_in(basin: str, lon: Values, lat: Values) -> Values:
    """By the number of edges that lie to the east."""
    corners = _corners(basin)
    sign: Values = 1.0
    for (x0, y0), (x1, y1) in zip(corners, corners[1:] + corners[:1], strict=True):
        if y0 != y1:
            crosses = (lat >= min(y0, y1)) & (lat < max(y0, y1)) & (lon < x0 + (lat - y0) * ((x1 - x0) / (y1 - y0)))
            sign = np.where(crosses, -sign, sign)
    return keep(sign) < 0


def _southern_share(lat: Values, start: float) -> Values:
    """From 1 south of a latitude, to 0 twenty degrees north of it."""
    return keep(0.5 + 0.5 * np.cos(math.pi * np.minimum(np.maximum((lat - start) / 20, 0.0), 1.0)))


def gamma_GP(SP: Values, pt: Values, p: Values, lon: Values, lat: Values) -> Values:
    def of(basin: str) -> Values:
        return _polynomial(basin)(SP / 42, pt / 40)

    east, south, far_south = lon - 360 * np.floor(lon / 360), _southern_share(lat, -10), _southern_share(lat, -40)
    atlantic = south * of("south_atlantic") + (1 - south) * of("north_atlantic")
    middle = np.where(
        _is_in("pacific", east, lat), of("pacific"), np.where(_is_in("indian", east, lat), of("indian"), atlantic)
    )
    southern = of("southern") + of("antarctic") * np.exp(-p / 700) / (1 + np.exp(2 * (pt - 2.5) / 0.65))
    return np.where(lat > NORTHERN_LIMIT, np.nan, 20 * (far_south * southern + (1 - far_south) * middle) - 20)
