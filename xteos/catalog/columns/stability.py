"""Stability."""

from collections.abc import Callable
from typing import Any

from xteos.catalog.arguments import P_MID
from xteos.catalog.columns.record import WATER, ColumnCall, ColumnFunction, Pairwise, Place, Plain
from xteos.catalog.parameters import AT, EOS, P_REF, Input, input_of
from xteos.catalog.quantities import LAT, Quantity
from xteos.columns import stability
from xteos.kernels.vertical import gradients

_METHODS = {"mid": "differences between levels", "levels": "centred differences on levels"}


def _place(call: ColumnCall) -> None:
    if call.function.name == "potential_vorticity":
        call.take_roles("lat", assumes=False)
    if call.function.name in ("Nsquared", "potential_vorticity"):
        call.take_model("g", "dbar_per_metre")
    if call.settings.get("at") == "levels":
        call.calculation, call.place, call.method = stability.on_levels, Place.LEVELS, _METHODS["levels"]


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
)
