"""Salinity and temperature from density or enthalpy."""

from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import CT, SA, temperature
from xteos.engine.limits import Limits
from xteos.kernels.buoyancy import inverses

_DENSITY = Limits("seawater density", 900, 1250, "kg/m³", ((-50, 200, "an anomaly such as sigma0, which lacks 1000"),))
_ENTHALPY = Limits("the enthalpy of seawater", -1e5, 6e5, "J/kg")
_RHO = {"rho": replace(ARGUMENTS["rho"], limits=_DENSITY)}
_H = {"h": replace(ARGUMENTS["h"], limits=_ENTHALPY)}
_POTENTIAL = "For a potential density, give its reference pressure as `p`."
_SEAWATER = "NaN where the water would be warmer than 40 °C, or more than 1 K below freezing."

FUNCTIONS = (
    Function(
        inverses.SA_from_rho,
        "Absolute Salinity of water with a given density.",
        SA,
        _RHO,
        f"NaN where no salinity from 0 to 50 g/kg has that density. {_POTENTIAL}",
    ),
    Function(
        inverses.CT_from_rho,
        "Conservative Temperature of water with a given density, and the second solution if there is one.",
        (CT, temperature("CT_multiple", "Conservative Temperature of the same density, below the density maximum")),
        _RHO,
        "Cold, fresh water has two solutions, one either side of `CT_maxdensity`: the warmer comes first, and the "
        "colder is NaN elsewhere. Both are NaN where the water would be warmer than 40 °C, denser than at its maximum, "
        f"or colder than its air-saturated freezing point. {_POTENTIAL}",
    ),
    Function(
        inverses.CT_maxdensity,
        "Conservative Temperature at which water is densest.",
        temperature("CT_maxdensity", "Conservative Temperature of maximum density"),
        notes="In all but fresh or brackish, shallow water this lies below freezing, and extrapolates the equation of "
        "state. NaN where that has no maximum.",
    ),
    Function(inverses.CT_from_enthalpy, "Conservative Temperature from specific enthalpy.", CT, _H, _SEAWATER),
    Function(inverses.CT_from_enthalpy_exact, '`CT_from_enthalpy` with `eos="exact"`.', CT, _H, _SEAWATER),
)
