"""Expressions for what lies between neighbouring stations."""

from __future__ import annotations

from xteos.columns.named import Inputs
from xteos.engine.expression import Call
from xteos.kernels import column_sections as kernel
from xteos.kernels.column_stability import mean

DISTANCE_METHOD = "along great circles"
VELOCITY_METHOD = "difference of the streamfunction over distance and the Coriolis parameter"


def distance(first: Inputs, second: Inputs) -> Call:
    """At the stations' `p`, or at the surface if they have none."""
    return Call(kernel.distance, *(each.get(name, 0.0) for each in (first, second) for name in ("lon", "lat", "p")))


def mid_position(first: Inputs, second: Inputs) -> list[Call]:
    return [Call(kernel.mid_longitude, first["lon"], second["lon"]), Call(mean, first["lat"], second["lat"])]
