"""The solubility of the noble gases, nitrogen and nitrous oxide. Their table names its sources."""

from collections.abc import Callable
from functools import cache

import numpy as np

from xteos.kernels.algebra.polynomial import read_table
from xteos.kernels.composition.salinity import SP_from_SA
from xteos.kernels.constants import T0, T68_PER_T90
from xteos.kernels.primitives import Values
from xteos.kernels.thermodynamics.temperature import pt_from_CT


@cache
def _row(gas: str) -> dict[str, str]:
    return next(row for row in read_table("gas_solubility") if row["gas"] == gas)


def _solubility(gas: str, SP: Values, pt: Values) -> Values:
    form = _row(gas)["form"]
    a0, a1, a2, a3, b0, b1, b2, factor = (
        float(_row(gas)[key]) for key in ("a0", "a1", "a2", "a3", "b0", "b1", "b2", "factor")
    )
    if form == "H":  # Hamme and Emerson's
        u = np.log((T0 + 25 - pt) / (T0 + pt))
        fresh = a0 + u * (a1 + u * (a2 + u * a3))
    else:  # Weiss's
        u = (T68_PER_T90 * pt + T0) / 100
        fresh = a0 + a1 / u + a2 * np.log(u) + a3 * (u * u if form == "P" else u)
    value = factor * np.exp(fresh + SP * (b0 + u * (b1 + u * b2)))
    if form != "P":
        return value
    return value / (1 - np.exp(24.4543 - 67.4509 / u - 4.8489 * np.log(u) - 0.000544 * SP))  # the air is moist


def kernels_of(gas: str) -> tuple[Callable[..., Values], ...]:
    """Its solubility from SA and CT, and from SP and potential temperature."""

    def from_practical(SP: Values, pt: Values) -> Values:
        return _solubility(gas, SP, pt)

    def from_absolute(SA: Values, CT: Values, p: Values, lon: Values, lat: Values) -> Values:
        return _solubility(gas, np.maximum(SP_from_SA(SA, p, lon, lat), 0.0), pt_from_CT(SA, CT))

    from_absolute.__name__, from_practical.__name__ = f"{gas}sol", f"{gas}sol_SP_pt"
    return from_absolute, from_practical
