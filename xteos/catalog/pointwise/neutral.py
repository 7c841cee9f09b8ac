"""Neutral directions, and the least stability."""

from dataclasses import replace

from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import LAT, SP, Quantity
from xteos.engine.limits import Limits
from xteos.kernels.buoyancy import density, in_situ
from xteos.kernels.neutral import polynomials
from xteos.kernels.vertical import gradients

_FITTED = Limits("the range of gamma_GP", -90, polynomials.NORTHERN_LIMIT, "°N", ((60, 90, "the Arctic has no fit"),))
_OPEN_OCEAN = Limits("the range of gamma_GP", 25, 38, "", ((0, 45, "enclosed seas have no fit"),))

FUNCTIONS = (
    Function(
        polynomials.gamma_GP,
        "Sérazin's (2011) approximation of neutral density, which needs no atlas.",
        Quantity("gamma_GP", "polynomial approximation of neutral density, less 1000 kg m-3", "kg m-3"),
        {"SP": replace(SP, limits=_OPEN_OCEAN), "lat": replace(LAT, limits=_FITTED)},
        "NaN north of 66°N, and in the enclosed seas whose Practical Salinity is under 25 or over 38.",
        ignores_atlas=True,
    ),
    Function(
        density.isopycnal_slope_ratio,
        "α/β at `p` over α/β at `p_ref`, which sets how far an isopycnal's slope is from the neutral one.",
        Quantity("isopycnal_slope_ratio", "isopycnal slope ratio", "1"),
    ),
    Function(
        in_situ.ntp_pt_vs_CT_ratio,
        "The gradient of potential temperature over that of CT, in the neutral tangent plane.",
        Quantity("ntp_pt_vs_CT_ratio", "ratio of the neutral gradients of potential and Conservative Temperature", "1"),
    ),
    Function(
        gradients.Nsquared_lowerlimit,
        "The least N² that Barker and McDougall (2017) allow a stabilised profile.",
        Quantity("Nsquared_lowerlimit", "lower limit of the square of the buoyancy frequency", "s-2"),
        ignores_atlas=True,
    ),
)
