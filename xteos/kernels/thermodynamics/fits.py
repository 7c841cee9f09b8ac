"""Properties that are published as fits of their own: spiciness, latent heat of evaporation and oxygen solubility."""

from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import Polynomial
from xteos.kernels.composition.salinity import SP_from_SA
from xteos.kernels.constants import T0, T68_PER_T90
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
