"""CF's six ocean vertical coordinates (CF conventions, appendix D), as depth below the free surface."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from xteos.kernels.primitives import Values, keep


def ocean_sigma_coordinate(sigma: Values, eta: Values, depth: Values) -> Values:
    return -sigma * (depth + eta)


def ocean_s_coordinate(s: Values, eta: Values, depth: Values, a: Values, b: Values, depth_c: Values) -> Values:
    a = np.maximum(abs(a), 1e-4)  # the stretching tends to s as a does to 0
    surface = _sinh(a * s) / _sinh(a)
    bottom = _tanh(a * (s + 0.5)) / (2 * _tanh(0.5 * a)) - 0.5
    stretching = keep((1 - b) * surface + b * bottom)
    return -((eta + depth_c) * s + (depth - depth_c) * stretching)


def ocean_s_coordinate_g1(s: Values, c: Values, eta: Values, depth: Values, depth_c: Values) -> Values:
    return -(depth_c * s + (depth - depth_c) * c) * (1 + eta / depth)


def ocean_s_coordinate_g2(s: Values, c: Values, eta: Values, depth: Values, depth_c: Values) -> Values:
    return -(eta + depth) * (depth_c * s + depth * c) / (depth_c + depth)


def ocean_sigma_z_coordinate(
    sigma: Values, eta: Values, depth: Values, depth_c: Values, zlev: Values, upper: Values
) -> Values:
    follows_terrain = np.isnan(zlev) | (~np.isnan(sigma) & (upper > 0.0))
    return np.where(follows_terrain, -sigma * (np.minimum(depth_c, depth) + eta), eta - zlev)


def ocean_double_sigma_coordinate(
    sigma: Values, depth: Values, z1: Values, z2: Values, a: Values, href: Values, upper: Values
) -> Values:
    interface = keep(0.5 * (z1 + z2) + 0.5 * (z1 - z2) * _tanh(2 * a * (depth - href) / (z1 - z2)))
    # CF calls this a height, yet with a positive `depth` it grows downwards. It has no free surface.
    return abs(np.where(upper > 0.0, sigma * interface, interface + (sigma - 1) * (depth - interface)))


def is_upper(level: Values, last_upper_level: Values) -> Values:
    return np.where(level <= last_upper_level, 1.0, 0.0)


def _sinh(x: Values) -> Values:
    return 0.5 * (np.exp(x) - np.exp(-x))


def _tanh(x: Values) -> Values:
    decay = np.exp(-2 * abs(x))
    return np.copysign((1 - decay) / (1 + decay), x)


class Formula(NamedTuple):
    """A kernel named as CF names the coordinate, and the terms that it takes."""

    kernel: Callable[..., Values]
    terms: tuple[str, ...]
    last_upper_level: str | None = None  # the term that divides a formula of two parts
    needs_last_upper_level: bool = False


_G1 = Formula(ocean_s_coordinate_g1, ("s", "c", "eta", "depth", "depth_c"))
_G2 = _G1._replace(kernel=ocean_s_coordinate_g2)
ROMS_TRANSFORMS = {1: _G1, 2: _G2}  # by Vtransform
FORMULAS = {
    formula.kernel.__name__: formula
    for formula in (
        Formula(ocean_sigma_coordinate, ("sigma", "eta", "depth")),
        Formula(ocean_s_coordinate, ("s", "eta", "depth", "a", "b", "depth_c")),
        _G1,
        _G2,
        Formula(ocean_sigma_z_coordinate, ("sigma", "eta", "depth", "depth_c", "zlev"), "nsigma"),
        Formula(ocean_double_sigma_coordinate, ("sigma", "depth", "z1", "z2", "a", "href"), "k_c", True),
    )
}
MAY_BE_ZERO = ("eta", "b")
LENGTHS = ("eta", "depth", "depth_c", "zlev", "z1", "z2", "href")
