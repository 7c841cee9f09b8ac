"""Salinity and temperature from density or enthalpy."""

from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import CT, SA, Quantity, T, temperature
from xteos.engine.limits import Limits
from xteos.kernels.buoyancy import fits, in_situ, inverses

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
    Function(
        in_situ.SA_from_rho_t_exact,
        "Absolute Salinity from a density that was measured at this temperature and pressure.",
        SA,
        _RHO,
        "NaN where no salinity from 0 to 120 g/kg has that density.",
    ),
    Function(
        in_situ.deltaSA_from_rho_t_exact,
        "That Absolute Salinity less the Reference Salinity.",
        Quantity("deltaSA", "Absolute Salinity Anomaly", SA.units),
        _RHO,
    ),
    Function(
        in_situ.t_from_rho_exact,
        "`CT_from_rho_exact`, as in-situ temperatures.",
        (T, temperature("t_multiple", "in-situ temperature of the same density, below the density maximum")),
        _RHO,
    ),
    Function(
        in_situ.t_maxdensity_exact,
        "`CT_maxdensity_exact`, as an in-situ temperature.",
        temperature("t_maxdensity", "in-situ temperature of maximum density"),
    ),
    *(
        Function(
            getattr(fits, f"SA_CT_from_sigma{n}_spiciness{n}"),
            f"The water with this sigma{n} and spiciness{n}.",
            (SA, CT),
            notes="NaN where no seawater has them.",
        )
        for n in range(3)
    ),
)
