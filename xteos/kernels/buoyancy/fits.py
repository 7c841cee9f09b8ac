"""Properties that are published as fits of their own: spiciness, latent heat of evaporation and oxygen solubility."""

from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.composition.salinity import SP_from_SA
from xteos.kernels.constants import SAU, T0, T68_PER_T90
from xteos.kernels.equations_of_state.eos_75 import Polynomial75
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.gibbs import T_SCALE, root_salinity
from xteos.kernels.thermodynamics.temperature import CT_from_pt, pt_from_CT

_SPICINESS_OFFSET = 24.0  # g/kg
# Garcia and Gordon (1992), fitted to the data of Benson and Krause (1984).
_OXYGEN_FRESH = Polynomial.from_series(5.80871, 3.20291, 4.17887, 5.10006, -9.86643e-2, 3.80369)
_OXYGEN_PER_SP = Polynomial.from_series(-7.01577e-3, -7.70028e-3, -1.13864e-2, -9.51519e-3)
_OXYGEN_PER_SP_SQUARED = -2.75915e-7


@cache
def _fit(table: str) -> Polynomial:
    return Polynomial.from_table(table, "ij", "c")


def _spiciness(table: str, SA: Values, CT: Values) -> Values:
    return _fit(table)(root_salinity(SA + _SPICINESS_OFFSET), CT / T_SCALE)


def spiciness0(SA: Values, CT: Values) -> Values:
    return _spiciness("spiciness0", SA, CT)


def spiciness1(SA: Values, CT: Values) -> Values:
    return _spiciness("spiciness1", SA, CT)


def spiciness2(SA: Values, CT: Values) -> Values:
    return _spiciness("spiciness2", SA, CT)


def _from_sigma_and_spiciness(thousands: int, sigma: Values, spiciness: Values) -> tuple[Values, Values]:
    fit, SA, CT = _fit(f"spiciness{thousands}"), 35.0, 10.0
    for _ in range(12):
        rho, x, y = Polynomial75(SA, CT, 1000.0 * thousands).rho, root_salinity(SA + _SPICINESS_OFFSET), CT / T_SCALE
        spice_SA, spice_CT = fit.derivative(0)(x, y) / (2 * SAU * x), fit.derivative(1)(x, y) / T_SCALE
        too_dense, too_spicy = rho() - 1000 - sigma, fit(x, y) - spiciness
        determinant = rho("SA") * spice_CT - rho("CT") * spice_SA
        step_SA = (too_dense * spice_CT - too_spicy * rho("CT")) / determinant
        step_CT = (too_spicy * rho("SA") - too_dense * spice_SA) / determinant
        SA, CT = (np.minimum(np.maximum(each, low), 50.0) for each, low in ((SA - step_SA, 0.0), (CT - step_CT, -10.0)))
    is_found = abs(step_SA) + abs(step_CT) < 1e-8
    return np.where(is_found, SA, np.nan), np.where(is_found, CT, np.nan)


def SA_CT_from_sigma0_spiciness0(sigma0: Values, spiciness0: Values) -> tuple[Values, Values]:
    return _from_sigma_and_spiciness(0, sigma0, spiciness0)


def SA_CT_from_sigma1_spiciness1(sigma1: Values, spiciness1: Values) -> tuple[Values, Values]:
    return _from_sigma_and_spiciness(1, sigma1, spiciness1)


def SA_CT_from_sigma2_spiciness2(sigma2: Values, spiciness2: Values) -> tuple[Values, Values]:
    return _from_sigma_and_spiciness(2, sigma2, spiciness2)


def latentheat_evap_CT(SA: Values, CT: Values) -> Values:
    return _fit("latentheat_evap")(root_salinity(SA), CT / T_SCALE)


def latentheat_evap_t(SA: Values, t: Values) -> Values:
    return latentheat_evap_CT(SA, CT_from_pt(SA, t))


def O2sol_SP_pt(SP: Values, pt: Values) -> Values:
    pt68 = T68_PER_T90 * pt
    u = np.log((T0 + 25 - pt68) / (T0 + pt68))
    return np.exp(_OXYGEN_FRESH(u) + SP * (_OXYGEN_PER_SP(u) + _OXYGEN_PER_SP_SQUARED * SP))


def O2sol(SA: Values, CT: Values, p: Values, lon: Values, lat: Values) -> Values:
    return O2sol_SP_pt(np.maximum(SP_from_SA(SA, p, lon, lat), 0.0), pt_from_CT(SA, CT))
