"""Expressions for what lies between neighbouring stations."""

from xteos.engine.expression import Call, Inputs
from xteos.kernels.vertical import stations
from xteos.kernels.vertical.gradients import mean


def distance(first: Inputs, second: Inputs) -> list[Call]:
    """At the stations' `p`, or at the surface if they have none."""
    return [Call(stations.distance, *(each.get(name, 0.0) for each in (first, second) for name in ("lon", "lat", "p")))]


def mid_position(first: Inputs, second: Inputs) -> list[Call]:
    return [Call(stations.mid_longitude, first["lon"], second["lon"]), Call(mean, first["lat"], second["lat"])]


def velocity_and_position(first: Inputs, second: Inputs) -> list[Call]:
    lon, lat = mid_position(first, second)
    return [
        Call(stations.geostrophic_velocity, first["geo_strf"], second["geo_strf"], *distance(first, second), lat),
        lon,
        lat,
    ]
