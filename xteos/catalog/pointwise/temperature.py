"""Temperature and entropy."""

from dataclasses import replace

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.calculus import derivatives
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import CT, PT, Quantity, T
from xteos.kernels.thermodynamics import entropy, exact, temperature

_ENTROPY = ARGUMENTS["entropy"]
_ENTROPY_PART = replace(_ENTROPY, name="entropy_part", long_name="specific entropy less its terms in salinity alone")
_LAPSE_RATE = Quantity("adiabatic_lapse_rate", "adiabatic lapse rate", "K Pa-1", temperature="difference")
_SECOND_DIVERGES = "The second derivative in SA diverges at SA = 0, and is NaN there."

FUNCTIONS = (
    Function(temperature.CT_from_t, "Conservative Temperature from in-situ temperature.", CT),
    Function(temperature.t_from_CT, "In-situ temperature from Conservative Temperature.", T),
    Function(temperature.CT_from_pt, "Conservative Temperature from potential temperature.", CT),
    Function(temperature.pt_from_CT, "Potential temperature at 0 dbar from Conservative Temperature.", PT),
    Function(temperature.pt0_from_t, "Potential temperature at 0 dbar from in-situ temperature.", PT),
    Function(temperature.pt_from_t, "The temperature of water moved adiabatically to `p_ref`.", PT),
    Function(temperature.t90_from_t68, "Temperature on ITS-90, which TEOS-10 uses, from IPTS-68.", T),
    Function(
        exact.adiabatic_lapse_rate_from_CT,
        "The warming of water per pascal of adiabatic compression.",
        _LAPSE_RATE,
    ),
    Function(exact.adiabatic_lapse_rate_from_t, "The same, from in-situ temperature.", _LAPSE_RATE),
    Function(temperature.t90_from_t48, "Temperature on ITS-90 from IPTS-48.", T),
    Function(temperature.t_from_pt0, "In-situ temperature from potential temperature at 0 dbar.", T),
    Function(
        temperature.pot_enthalpy_from_pt,
        "Potential enthalpy, which is cp0 CT.",
        Quantity("pot_enthalpy", "potential enthalpy", "J kg-1"),
    ),
    Function(entropy.t_from_entropy, "In-situ temperature from specific entropy.", T),
    Function(temperature.CT_first_derivatives, "The derivatives of CT(SA, pt).", derivatives(CT, "SA", "pt")),
    Function(
        temperature.CT_second_derivatives,
        "The second derivatives of CT(SA, pt).",
        derivatives(CT, "SA SA", "SA pt", "pt pt"),
        notes=_SECOND_DIVERGES,
    ),
    Function(
        temperature.CT_first_derivatives_wrt_t_exact,
        "The derivatives of CT(SA, t, p).",
        derivatives(CT, "SA", "t", "P", suffix="_wrt_t"),
    ),
    Function(temperature.pt_first_derivatives, "The derivatives of pt(SA, CT).", derivatives(PT, "SA", "CT")),
    Function(
        temperature.pt_second_derivatives,
        "The second derivatives of pt(SA, CT).",
        derivatives(PT, "SA SA", "SA CT", "CT CT"),
        notes=_SECOND_DIVERGES,
    ),
    Function(entropy.entropy_from_t, "Specific entropy from in-situ temperature.", _ENTROPY),
    Function(entropy.entropy_from_pt, "Specific entropy from potential temperature.", _ENTROPY),
    Function(entropy.entropy_from_CT, "Specific entropy from Conservative Temperature.", _ENTROPY),
    Function(entropy.pt_from_entropy, "Potential temperature at 0 dbar from specific entropy.", PT),
    Function(entropy.CT_from_entropy, "Conservative Temperature from specific entropy.", CT),
    Function(entropy.entropy_part, "Specific entropy less the terms that depend on SA alone.", _ENTROPY_PART),
    Function(entropy.entropy_part_zerop, "`entropy_part` at 0 dbar.", _ENTROPY_PART),
    Function(
        entropy.entropy_first_derivatives,
        "The derivatives of entropy(SA, CT).",
        derivatives(_ENTROPY, "SA", "CT"),
        notes="The derivative in SA diverges at SA = 0, and is NaN there.",
    ),
    Function(
        entropy.entropy_second_derivatives,
        "The second derivatives of entropy(SA, CT).",
        derivatives(_ENTROPY, "SA SA", "SA CT", "CT CT"),
        notes=_SECOND_DIVERGES,
    ),
)
