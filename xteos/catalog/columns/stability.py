"""Stability."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from xteos.catalog.arguments import P_MID
from xteos.catalog.columns.record import WATER, ColumnCall, ColumnFunction, Pairwise, Place, Plain
from xteos.catalog.parameters import AT, EOS, P_REF, Input, Setting, checked_positive, input_of
from xteos.catalog.pointwise.density import ALPHA, BETA, SPECVOL
from xteos.catalog.quantities import LAT, SA, Quantity
from xteos.columns import stabilising, stability
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.vertical import gradients

_METHODS = {"mid": "differences between levels", "levels": "centred differences on levels"}


def _place(call: ColumnCall) -> None:
    if call.function.name == "potential_vorticity":
        call.take_roles("lat", assumes=False)
    if call.function.name in ("Nsquared", "potential_vorticity"):
        call.take_model("g", "dbar_per_metre")
    if call.settings.get("at") == "levels":
        call.calculation, call.place, call.method = stability.on_levels, Place.LEVELS, _METHODS["levels"]


def _in_teos10(call: ColumnCall) -> None:
    if EQUATIONS_OF_STATE[call.settings["eos"]].takes != ("SA", "CT"):
        raise InputError(
            "stabilise_SA_const_t changes Absolute Salinity, which this equation of state does not take. "
            'Say eos="75-term".'
        )


def _measure(
    kernel: Callable[..., Any], summary: str, outputs: tuple[Quantity, ...], *extra: Input, **rest: Any
) -> ColumnFunction:
    plain = Plain(
        f"SA CT p {' '.join(each.name for each in extra)} axis * eos",
        more_outputs=(P_MID,),
        calculation=Pairwise(stability.with_mid_pressure),
        notes=f"{rest.get('notes', '')} NaN beside a missing level, and between two at one pressure.".strip(),
    )
    return ColumnFunction(
        kernel.__name__,
        summary,
        WATER,
        (*extra, AT, EOS),
        outputs,
        Place.BETWEEN_LEVELS,
        stability.between_levels,
        _METHODS["mid"],
        constants={"name": kernel.__name__, "count": len(outputs)},
        refine=_place,
        plain=rest.pop("plain", plain),
        **rest,
    )


FUNCTIONS = (
    _measure(
        gradients.Nsquared,
        "Square of the buoyancy frequency.",
        (
            Quantity(
                "Nsquared", "square of the buoyancy frequency", "s-2", "square_of_brunt_vaisala_frequency_in_sea_water"
            ),
        ),
        input_of(LAT, None, also="Without one, gravity is 9.7963 m s-2."),
        aliases=("n2", "buoyancy_frequency"),
    ),
    _measure(
        gradients.potential_vorticity,
        "Planetary potential vorticity, f N²/g.",
        (Quantity("potential_vorticity", "planetary potential vorticity", "m-1 s-1"),),
        notes="It is negative in the southern hemisphere.",
        aliases=("pv",),
        plain=None,
    ),
    _measure(
        gradients.Turner_Rsubrho,
        "Turner angle and stability ratio.",
        (Quantity("Tu", "Turner angle", "degree"), Quantity("Rsubrho", "stability ratio", "1")),
        notes="The angle is from 45 to 90 where salt fingers grow, and from -90 to -45 in diffusive convection. "
        "The ratio is α ΔCT/(β ΔSA), and NaN where salinity is uniform.",
    ),
    _measure(
        gradients.IPV_vs_fNsquared_ratio,
        "Ratio of the vertical gradient of potential density to that of locally referenced density.",
        (Quantity("IPV_vs_fNsquared_ratio", "ratio of isopycnal potential vorticity to f times N squared", "1"),),
        input_of(P_REF.quantity, 0),
    ),
    _measure(
        gradients.isopycnal_vs_ntp_CT_ratio,
        "Ratio of the gradient of CT on a surface of potential density to that in the neutral tangent plane.",
        (Quantity("isopycnal_vs_ntp_CT_ratio", "ratio of the isopycnal to the neutral gradient of CT", "1"),),
        input_of(P_REF.quantity, 0),
    ),
    ColumnFunction(
        "Nsquared_min",
        "The lesser N² between two levels, with the coefficients of the upper one or of the lower.",
        WATER,
        (input_of(LAT, None, also="Without one, gravity is 9.7963 m s-2."), EOS),
        (
            Quantity("Nsquared_min", "least square of the buoyancy frequency", "s-2"),
            Quantity("N2_p", "sea pressure of the level that gives it", "dbar"),
            *(replace(each, name=f"N2_{each.name}") for each in (SPECVOL, ALPHA, BETA)),
            Quantity("dSA", "rise of Absolute Salinity to the next level", SA.units),
            Quantity("dCT", "rise of Conservative Temperature to the next level", "K", temperature="difference"),
            Quantity("dp", "rise of sea pressure to the next level", "dbar"),
        ),
        Place.BETWEEN_LEVELS,
        stabilising.least_stability,
        _METHODS["mid"],
        plain=Plain("SA CT p lat axis * eos"),
    ),
    ColumnFunction(
        "stabilise_SA_const_t",
        "Absolute Salinity, changed as little as will make the column stable (Barker and McDougall 2017).",
        ("SA", "t", "p"),
        (
            Setting(
                "floor", "The least `Nsquared_min`, in s-2.", 1e-9, "float", check=checked_positive, recorded_as="floor"
            ),
            EOS,
        ),
        (Quantity("stabilise_SA_const_t", "Absolute Salinity of the stabilised column", SA.units),),
        Place.LEVELS,
        stabilising.stabilised,
        "least squares of the change in SA, at constant in-situ temperature",
        "The changes of a column add up to 0.",
        refine=_in_teos10,
        plain=Plain("SA t p floor axis * eos"),
    ),
)
