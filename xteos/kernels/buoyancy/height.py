"""Gravity, rotation, and the conversion between pressure and height (IOC et al. 2010, section 3.32)."""

import math

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.constants import GAMMA, OMEGA, P0, PA_PER_DBAR
from xteos.kernels.equations_of_state.eos_75 import standard_enthalpy, standard_specvol
from xteos.kernels.primitives import Values, keep

_EQUATORIAL_GRAVITY = 9.780327
_GRAVITY_BY_SIN_SQUARED = Polynomial.from_series(1.0, 5.2792e-3, 2.32e-5) * _EQUATORIAL_GRAVITY
# Taylor's series is good to rounding within ±90°, and unlike np.sin it is vectorised when compiled.
_SINC_BY_SQUARE = Polynomial.from_series(*((-1) ** n / math.factorial(2 * n + 1) for n in range(11)))
_SAUNDERS_COMPRESSION = 2.21e-6  # per dbar (Saunders 1981)


def _sin(lat: Values) -> Values:
    radians = lat * (math.pi / 180)
    return radians * _SINC_BY_SQUARE(radians * radians)


def _surface_gravity(lat: Values) -> Values:
    return keep(_GRAVITY_BY_SIN_SQUARED(_sin(lat) ** 2))


def f(lat: Values) -> Values:
    return keep(2 * OMEGA * _sin(lat))


def grav(lat: Values, p: Values) -> Values:
    at_surface = _surface_gravity(lat)
    return at_surface * (1 - GAMMA * _height(enthalpy_SSO_0(p), at_surface))


def specvol_SSO_0(p: Values) -> Values:
    return standard_specvol()(p)


def enthalpy_SSO_0(p: Values) -> Values:
    return standard_enthalpy()(p)


def _height(work: Values, gravity: Values) -> Values:
    """The root of work + g (z − γ z²/2) = 0, in the form that keeps its precision near the surface."""
    return -2 * work / (gravity + np.sqrt(gravity * (gravity + 2 * GAMMA * work)))


def z_from_p(p: Values, lat: Values, geo_strf_dyn_height: Values = 0, sea_surface_geopotential: Values = 0) -> Values:
    work = enthalpy_SSO_0(p) - (geo_strf_dyn_height + sea_surface_geopotential)
    return keep(_height(work, _surface_gravity(lat)))


def p_from_z(z: Values, lat: Values, geo_strf_dyn_height: Values = 0, sea_surface_geopotential: Values = 0) -> Values:
    enthalpy = geo_strf_dyn_height + sea_surface_geopotential - _surface_gravity(lat) * (z - 0.5 * GAMMA * z * z)
    incompressible = enthalpy * (1 / (PA_PER_DBAR * specvol_SSO_0(0.0)))
    p = incompressible * (1 + _SAUNDERS_COMPRESSION * incompressible)
    # Two Newton steps cost the same divisions as the one modified step of the TEOS-10 note, and converge deeper.
    for _ in range(2):
        p = p - (enthalpy_SSO_0(p) - enthalpy) / (PA_PER_DBAR * specvol_SSO_0(p))
    return keep(p)


def depth_from_z(z: Values) -> Values:
    return 0.0 - z


def z_from_depth(depth: Values) -> Values:
    return 0.0 - depth


def Abs_Pressure_from_p(p: Values) -> Values:
    return P0 + PA_PER_DBAR * p


def p_from_Abs_Pressure(Absolute_Pressure: Values) -> Values:
    return (Absolute_Pressure - P0) / PA_PER_DBAR
