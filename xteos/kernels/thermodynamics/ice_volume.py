"""The temperature and potential enthalpy of ice from its density, and back."""

import numpy as np

from xteos.kernels.constants import T0
from xteos.kernels.primitives import Values, outside
from xteos.kernels.served import ServedByGsw
from xteos.kernels.thermodynamics.ice import gibbs_ice

_COLDEST, _WARMEST = 20 - T0, 20.0  # °C; colder ice hardly expands


def _by_gsw(name: str, *arguments: Values) -> Values:
    return outside(*arguments, function=ServedByGsw(name, ""), count=1)[0]


def _t_from_specvol(specvol: Values, p: Values) -> Values:
    t = 0.0  # volume is convex in temperature, so the steps come down to the root without passing it
    for _ in range(8):
        step = (gibbs_ice(0, 1, t, p) - specvol) / gibbs_ice(1, 1, t, p)
        t = np.minimum(np.maximum(t - step, _COLDEST), _WARMEST)
    return np.where(abs(step) < 1e-4, t, np.nan)


def t_from_rho_ice(rho_ice: Values, p: Values) -> Values:
    return _t_from_specvol(1 / rho_ice, p)


def pot_enthalpy_from_specvol_ice(specvol_ice: Values, p: Values) -> Values:
    return _by_gsw("pot_enthalpy_from_pt_ice", _by_gsw("pt0_from_t_ice", _t_from_specvol(specvol_ice, p), p))


def specvol_from_pot_enthalpy_ice(pot_enthalpy_ice: Values, p: Values) -> Values:
    return gibbs_ice(0, 1, _by_gsw("t_from_pt0_ice", _by_gsw("pt_from_pot_enthalpy_ice", pot_enthalpy_ice), p), p)
