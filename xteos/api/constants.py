"""TEOS-10's constants, under GSW-Matlab's names."""

from xteos.kernels import constants


class Constant(float):
    """A number. It may also be called, as it is in Matlab."""

    def __call__(self) -> float:
        return float(self)


C3515, P0, SSO, T0 = map(Constant, (constants.C3515, constants.P0, constants.SSO, constants.T0))
cp0, uPS, SonCl = map(Constant, (constants.CP0, constants.UPS, constants.S_ON_CL))
atomic_weight, valence_factor = map(Constant, (constants.ATOMIC_WEIGHT, constants.VALENCE_FACTOR))
