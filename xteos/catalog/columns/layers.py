"""Layers and surfaces."""

from dataclasses import replace
from typing import Any

import numpy as np

from xteos.catalog.arguments import ANOMALY
from xteos.catalog.columns.record import WATER, ColumnCall, ColumnFunction, Place
from xteos.catalog.parameters import EOS, MAX_GAP, P_REF, Carried, Input, Setting, Targets, checked_positive, choice
from xteos.catalog.quantities import CT, DEPTH, SA, P, Quantity
from xteos.columns import crossings, layers
from xteos.engine.limits import Limits
from xteos.errors import InputError

# Those of de Boyer Montégut et al. (2004), in kg m-3 and K, and CF's word for each variable.
_THRESHOLDS = {"sigma0": (0.03, "sigma_theta"), "CT": (0.2, "temperature")}
_CROSSING = "first crossing from above, interpolated linearly"
_MIXED_LAYER = Quantity("mixed_layer_depth", "mixed layer depth", "m", "ocean_mixed_layer_thickness")
_HEAT = Quantity(
    "heat_content",
    "heat content",
    "J m-2",
    "integral_wrt_depth_of_sea_water_conservative_temperature_expressed_as_heat_content",
)
_SIGMA = Quantity("sigma", "potential density anomaly", "kg m-3", "sea_water_sigma_theta", limits=ANOMALY)
_VARIABLES = Carried(
    "variables",
    "Other variables to carry onto the surfaces.",
    None,
    "Sequence[str | DataArray] | str | None",
    are_several=True,
)


def depth_input(name: str, meaning: str, default: float | None, **rest: Any) -> Input:
    quantity = replace(DEPTH, name=name, role=None, limits=replace(DEPTH.limits, low=0))
    return Input(name, meaning, default, quantity=quantity, is_per_column=True, **rest)


def _threshold(call: ColumnCall) -> None:
    usual, word = _THRESHOLDS[call.settings["variable"]]
    if "threshold" not in call.inputs:
        call.inputs["threshold"] = call.said["threshold"] = usual
    elif isinstance(call.said["threshold"], float):
        checked_positive("threshold", call.said["threshold"])
    call.outputs = [replace(_MIXED_LAYER, standard_name=f"{_MIXED_LAYER.standard_name}_defined_by_{word}")]
    call.stops_early = call.is_grid and call.runs_downward()
    if not call.settings["partial"]:
        call.take_floor()
    if "SA" not in call.inputs:
        del call.settings["eos"]
    if isinstance(start := call.said["reference_depth"], float) and start < 0:
        raise InputError(f"reference_depth={start:g} lies above the water. Give metres, positive downwards.")


def checked_partial(_: str, partial: object) -> bool | None:
    if not isinstance(partial, bool | np.bool_ | None):
        raise InputError(f"partial={partial!r} is not possible: give True, False, or None to let the data decide")
    return None if partial is None else bool(partial)


def _limits(call: ColumnCall) -> None:
    top, bottom = call.said["top"], call.said["bottom"]
    if isinstance(top, float) and (top < 0 or (isinstance(bottom, float) and bottom < top)):
        raise InputError(f"top={top} and bottom={bottom} enclose no water. Give metres, positive downwards.")
    if top != 0 or "bottom" in call.inputs:  # CF's name stands for the whole column
        call.outputs = [replace(_HEAT, standard_name=None)]
    if call.settings["partial"] is None:
        call.settings["partial"] = call.is_grid
        if call.is_grid and "bottom" in call.inputs:
            call.settings["needs_floor"] = True
            call.take_floor()
    if cells := call.take_cells():
        call.method = f"sum of rho cp0 CT over the cells of {cells}"
        call.take_floor()
    if call.take_model("rho0", "cp"):
        call.method = call.method.replace("rho cp0 CT", "the model's rho0 cp T")
        call.outputs = [replace(_HEAT, standard_name=None)]
    else:
        call.take_true("CT")


FUNCTIONS = (
    ColumnFunction(
        _MIXED_LAYER.name,
        "Depth of the mixed layer: where the water first differs by a threshold from that at a reference depth.",
        lambda settings: (*WATER, "depth") if settings["variable"] == "sigma0" else ("CT", "p", "depth"),
        (
            Input(
                "threshold",
                "The change that ends the layer, or one for each column. Default: 0.03 kg m-3 of sigma0, 0.2 K of CT.",
                None,
                quantity=Quantity("threshold", "threshold", "", limits=Limits("a threshold", 0, 1000)),
                is_per_column=True,
            ),
            choice(
                "variable",
                "Density must rise by the threshold. Temperature may change either way.",
                _THRESHOLDS,
                "threshold_variable",
            ),
            depth_input("reference_depth", "The depth of the water to compare with, in m.", 10),
            Setting(
                "partial",
                "Whether water that is mixed to where the data end, above the sea floor, gives that depth or NaN. By "
                "default it gives the depth, with a warning.",
                None,
                "bool | None",
                check=checked_partial,
            ),
            MAX_GAP,
            EOS,
        ),
        (_MIXED_LAYER,),
        Place.COLUMN,
        layers.mixed_layer_depth,
        _CROSSING,
        "It is the deepest level where the water is mixed to the bottom.",
        aliases=("mld",),
        refine=_threshold,
    ),
    ColumnFunction(
        _HEAT.name,
        "Heat content, ∫ ρ cp0 CT dz: over the dataset's cells if it describes them, and else by trapezoids.",
        (*WATER, "depth"),
        (
            depth_input("top", "The upper limit, in m.", 0),
            depth_input(
                "bottom",
                "The lower limit, in m. By default the deepest water.",
                None,
                words={None: "the deepest water"},
            ),
            Setting(
                "partial",
                "Whether a column that ends above `bottom` counts. By default only where a grid's sea floor ends it.",
                None,
                "bool | None",
                check=checked_partial,
                recorded_as="partial",
            ),
            MAX_GAP,
            EOS,
        ),
        (_HEAT,),
        Place.COLUMN,
        layers.heat_content,
        "integral of rho cp0 CT by trapezoids",
        "It is relative to 0 °C.",
        aliases=("ohc",),
        refine=_limits,
    ),
    ColumnFunction(
        "on_isopycnal",
        "The water on surfaces of potential density, where each is first met from above.",
        (*WATER, "depth"),
        (
            Targets(
                "sigma", "The surfaces, as potential density less 1000 kg m-3.", example=(26.5, 27), quantity=_SIGMA
            ),
            P_REF,
            _VARIABLES,
            EOS,
        ),
        (P, DEPTH, SA, CT, _VARIABLES),
        Place.TARGETS,
        crossings.on_isopycnals,
        _CROSSING,
        "The results lie on the dimension `sigma`, and are NaN where a surface is absent.",
        refine=lambda call: call.take_true("SA", "CT"),
    ),
    ColumnFunction(
        "on_levels",
        "The water where a pressure, a depth or any other quantity has given values, each first met from above.",
        (*WATER, "depth"),
        (
            _VARIABLES,
            EOS,
            Targets(
                "levels",
                "The values of one quantity or variable: p=[10, 100], depth=50 or CT=20.",
                {},
                is_positional=False,
                collects=True,
                example={"p": (20, 100)},
                quantity=P,
            ),
        ),
        (P, DEPTH, SA, CT, _VARIABLES),
        Place.TARGETS,
        crossings.on_levels,
        _CROSSING,
        "The results lie on the dimension `<quantity>_level`, and are NaN where a value is not met.",
        refine=lambda call: call.take_true("SA", "CT"),
    ),
)
