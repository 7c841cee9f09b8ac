"""What lies between two stations."""

import math

import numpy as np

from xteos.kernels.buoyancy.height import f, z_from_p
from xteos.kernels.constants import EARTH_RADIUS
from xteos.kernels.primitives import Values, keep
from xteos.kernels.vertical.gradients import mean, ratio

_RADIAN = math.pi / 180


def _wrapped(lon: Values) -> Values:
    """The same longitude, from −180 up to but not including 180."""
    return lon - 360 * np.floor((lon + 180) / 360)


def mid_longitude(lon0: Values, lon1: Values) -> Values:
    return _wrapped(lon0 + 0.5 * _wrapped(lon1 - lon0))


def lesser(p0: Values, p1: Values) -> Values:
    """The pressure at which two stations' levels are compared. Either serves if the other is missing."""
    return np.where(np.isnan(p0) | (p1 < p0), p1, p0)


def distance(lon0: Values, lat0: Values, p0: Values, lon1: Values, lat1: Values, p1: Values) -> Values:
    """Along the great circle, by the haversine formula, on the sphere at the pair's mean pressure."""
    eastward, northward = np.sin(0.5 * _RADIAN * _wrapped(lon1 - lon0)), np.sin(0.5 * _RADIAN * (lat1 - lat0))
    haversine = np.minimum(northward**2 + np.cos(_RADIAN * lat0) * np.cos(_RADIAN * lat1) * eastward**2, 1.0)
    angle = keep(2 * np.arctan2(np.sqrt(haversine), np.sqrt(1 - haversine)))
    return angle * (EARTH_RADIUS + z_from_p(mean(p0, p1), mean(lat0, lat1)))


def geostrophic_velocity(streamfunction0: Values, streamfunction1: Values, apart: Values, lat: Values) -> Values:
    """Positive to the left of the way from the first station to the second."""
    return ratio(streamfunction1 - streamfunction0, apart * f(lat))
