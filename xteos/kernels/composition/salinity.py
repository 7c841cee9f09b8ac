"""Conversions between the salinity scales (IOC et al. 2010, section 2; McDougall et al. 2012; Feistel et al. 2010)."""

import numpy as np

from xteos.kernels.composition.atlas import SAAR, wrapped_longitude
from xteos.kernels.constants import ATOMIC_WEIGHT, SSO, UPS, VALENCE_FACTOR
from xteos.kernels.primitives import Values, keep

_PREFORMED_SHARE = 0.35  # (SR − S*)/(SA − SR)
_BALTIC_RIVER_SA = 0.087  # g/kg
_BALTIC_SLOPE = (SSO - _BALTIC_RIVER_SA) / 35


def _edge(lat: Values, south: tuple[float, float], north: tuple[float, float]) -> Values:
    """The longitude of a straight line between two (lon, lat) corners."""
    return south[0] + (lat - south[1]) * ((north[0] - south[0]) / (north[1] - south[1]))


def _in_baltic(lon: Values, lat: Values) -> Values:
    lon = wrapped_longitude(lon)
    west = np.maximum(_edge(lat, (12.6, 50), (7, 59)), _edge(lat, (7, 59), (26, 69)))
    east = _edge(lat, (45, 50), (26, 69))
    return keep((lat > 50) & (lat < 69) & (lon > 7) & (lon >= west) & (lon <= east))


def _baltic_SA(SP: Values, lon: Values, lat: Values, elsewhere: Values) -> Values:
    return np.where(_in_baltic(lon, lat), _BALTIC_SLOPE * SP + _BALTIC_RIVER_SA, elsewhere)


def _baltic_SP(SA: Values, lon: Values, lat: Values, elsewhere: Values) -> Values:
    return np.where(_in_baltic(lon, lat), (SA - _BALTIC_RIVER_SA) / _BALTIC_SLOPE, elsewhere)


def SR_from_SP(SP: Values) -> Values:
    return UPS * SP


def SP_from_SR(SR: Values) -> Values:
    return SR / UPS


def SP_from_SK(SK: Values) -> Values:
    return np.maximum((SK - 0.03) * (1.80655 / 1.805), 0.0)


def SA_from_SP_Baltic(SP: Values, lon: Values, lat: Values) -> Values:
    return _baltic_SA(SP, lon, lat, np.nan)


def SP_from_SA_Baltic(SA: Values, lon: Values, lat: Values) -> Values:
    return _baltic_SP(SA, lon, lat, np.nan)


def SA_from_SP(SP: Values, p: Values, lon: Values, lat: Values) -> Values:
    return _baltic_SA(SP, lon, lat, SR_from_SP(SP) * (1 + SAAR(p, lon, lat)))


def SP_from_SA(SA: Values, p: Values, lon: Values, lat: Values) -> Values:
    return _baltic_SP(SA, lon, lat, SP_from_SR(SA / (1 + SAAR(p, lon, lat))))


def Sstar_from_SP(SP: Values, p: Values, lon: Values, lat: Values) -> Values:
    return _baltic_SA(SP, lon, lat, SR_from_SP(SP) * (1 - _PREFORMED_SHARE * SAAR(p, lon, lat)))


def SP_from_Sstar(Sstar: Values, p: Values, lon: Values, lat: Values) -> Values:
    return _baltic_SP(Sstar, lon, lat, SP_from_SR(Sstar / (1 - _PREFORMED_SHARE * SAAR(p, lon, lat))))


def Fdelta(p: Values, lon: Values, lat: Values) -> Values:
    ratio = SAAR(p, lon, lat)
    return (1 + _PREFORMED_SHARE) * ratio / (1 - _PREFORMED_SHARE * ratio)


def SA_from_Sstar(Sstar: Values, p: Values, lon: Values, lat: Values) -> Values:
    return Sstar * (1 + Fdelta(p, lon, lat))


def Sstar_from_SA(SA: Values, p: Values, lon: Values, lat: Values) -> Values:
    ratio = SAAR(p, lon, lat)
    return SA * (1 - _PREFORMED_SHARE * ratio) / (1 + ratio)


def deltaSA_from_SP(SP: Values, p: Values, lon: Values, lat: Values) -> Values:
    return SA_from_SP(SP, p, lon, lat) - SR_from_SP(SP)


def SA_Sstar_from_SP(SP: Values, p: Values, lon: Values, lat: Values) -> tuple[Values, Values]:
    return SA_from_SP(SP, p, lon, lat), Sstar_from_SP(SP, p, lon, lat)


def molality_from_SA(SA: Values) -> Values:
    return SA / (1e-3 * ATOMIC_WEIGHT * (1000 - SA))


def ionic_strength_from_SA(SA: Values) -> Values:
    return 0.5 * VALENCE_FACTOR * molality_from_SA(SA)
