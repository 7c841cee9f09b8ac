"""Salinity and conductivity."""

from xteos.catalog.arguments import ARGUMENTS
from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import SA, SP, SR, SSTAR, C, Quantity, temperature
from xteos.engine.findings import Doubt
from xteos.kernels.composition import atlas, conductivity, salinity
from xteos.kernels.served import ServedByGsw

_ANOMALY = Quantity("deltaSA", "Absolute Salinity Anomaly", SA.units)
_ATLAS = "The atlas is that of McDougall et al. (2012), as gsw ships it. It gives NaN south of 86°S."
_ATLAS_OR_BALTIC = f"{_ATLAS} In the Baltic Sea the relation of Feistel et al. (2010) takes its place."
_ONLY_BALTIC = "NaN outside the Baltic Sea."
_HILL = "PSS-78 is defined from 2 to 42. Below 2 it is extended as Hill et al. (1986) propose."
_BEYOND = Doubt(
    "The conductivity gives a Practical Salinity of {a:.4g}, and so at {count} points, but PSS-78 ends at 42 and is "
    "extrapolated. Check the units of the conductivity and the temperature."
)

FUNCTIONS = (
    Function(salinity.SA_from_SP, "Absolute Salinity from Practical Salinity.", SA, notes=_ATLAS_OR_BALTIC),
    Function(salinity.SP_from_SA, "Practical Salinity from Absolute Salinity.", SP, notes=_ATLAS_OR_BALTIC),
    Function(salinity.SR_from_SP, "Reference Salinity from Practical Salinity.", SR),
    Function(salinity.SP_from_SR, "Practical Salinity from Reference Salinity.", SP),
    Function(salinity.Sstar_from_SP, "Preformed Salinity from Practical Salinity.", SSTAR, notes=_ATLAS_OR_BALTIC),
    Function(salinity.SP_from_Sstar, "Practical Salinity from Preformed Salinity.", SP, notes=_ATLAS_OR_BALTIC),
    Function(salinity.SA_from_Sstar, "Absolute Salinity from Preformed Salinity.", SA, notes=_ATLAS),
    Function(salinity.Sstar_from_SA, "Preformed Salinity from Absolute Salinity.", SSTAR, notes=_ATLAS),
    Function(salinity.SP_from_SK, "Practical Salinity from Knudsen Salinity, the scale of 1901 to 1966.", SP),
    Function(salinity.SA_from_SP_Baltic, "Absolute Salinity of Baltic water.", SA, notes=_ONLY_BALTIC),
    Function(salinity.SP_from_SA_Baltic, "Practical Salinity of Baltic water.", SP, notes=_ONLY_BALTIC),
    Function(salinity.deltaSA_from_SP, "SA less SR, from Practical Salinity.", _ANOMALY, notes=_ATLAS_OR_BALTIC),
    Function(ServedByGsw("deltaSA_atlas", "p lon lat"), "The atlas's value of SA less SR.", _ANOMALY, notes=_ATLAS),
    Function(
        atlas.SAAR,
        "The atlas's value of SA/SR − 1, which is 0 in the Baltic Sea.",
        Quantity("SAAR", "Absolute Salinity Anomaly Ratio", "1"),
        notes=_ATLAS,
    ),
    Function(
        salinity.Fdelta,
        "SA/S* − 1, with which a model that carries Preformed Salinity finds Absolute Salinity.",
        Quantity("Fdelta", "ratio of Absolute to Preformed Salinity, less 1", "1"),
        notes=_ATLAS,
    ),
    Function(
        conductivity.SP_from_C, "Practical Salinity from conductivity in mS/cm.", SP, notes=_HILL, beyond_scale=_BEYOND
    ),
    Function(conductivity.C_from_SP, "Conductivity in mS/cm from Practical Salinity.", C, notes=_HILL),
    Function(
        conductivity.SP_salinometer,
        "Practical Salinity from a laboratory salinometer's ratio; `t` is the temperature of its bath.",
        SP,
        meanings={"t": temperature("t", "temperature of the salinometer's bath")},
        notes=_HILL,
        beyond_scale=_BEYOND,
    ),
    Function(
        conductivity.Hill_ratio_at_SP2,
        "The factor that makes the low-salinity extension of Hill et al. (1986) meet PSS-78 at SP 2.",
        Quantity("Hill_ratio", "Hill ratio at Practical Salinity 2", "1"),
    ),
    Function(
        conductivity.SP_from_R, "Practical Salinity from the conductivity ratio.", SP, notes=_HILL, beyond_scale=_BEYOND
    ),
    Function(conductivity.R_from_SP, "The conductivity ratio from Practical Salinity.", ARGUMENTS["R"], notes=_HILL),
    Function(salinity.SA_Sstar_from_SP, "Absolute and Preformed Salinity in one pass.", (SA, SSTAR)),
    Function(
        salinity.molality_from_SA,
        "The molality of sea salt of Reference Composition.",
        Quantity("molality", "molality of seawater", "mol kg-1"),
    ),
    Function(
        salinity.ionic_strength_from_SA,
        "The ionic strength of seawater of Reference Composition.",
        Quantity("ionic_strength", "ionic strength of seawater", "mol kg-1"),
    ),
)
