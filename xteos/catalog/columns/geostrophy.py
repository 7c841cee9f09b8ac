"""Dynamic height and velocity."""

from dataclasses import replace

import numpy as np

from xteos.catalog.arguments import ARGUMENTS, MID_LAT, MID_LON, P_LAYER
from xteos.catalog.columns.record import WATER, ColumnCall, ColumnFunction, Pairwise, Place, Plain
from xteos.catalog.parameters import AXIS, DIM, EOS, MAX_GAP, P_REF, Setting, checked_positive, choice, input_of
from xteos.catalog.quantities import P, Quantity
from xteos.columns import dynamic_height, sections
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS

HEIGHT_METHODS = {
    "pchip": "Gauss-Legendre integral, with SA and CT interpolated by PCHIP",
    "linear": "Gauss-Legendre integral, with SA and CT interpolated linearly",
    "mrst": "gsw's integral, with SA and CT interpolated by MRST-PCHIP",
}
_FINEST_STEP = 0.01
_DYNAMIC_HEIGHT = ARGUMENTS["geo_strf_dyn_height"]
DELTA_P = Quantity("delta_p", "layer thickness in pressure", P.units, limits=replace(P.limits, what="a layer", low=0))
LEVEL_OF_NO_MOTION = replace(
    P_REF, meaning=f'{P_REF.meaning} "bottom" is the deepest level.', words={"bottom": "bottom"}
)
MAX_DP = Setting(
    "max_dp",
    'The largest step of the "mrst" integral, from 0.01 dbar. The other methods need no grid.',
    1.0,
    "float",
    check=checked_positive,
    recorded_as="max_dp",
)
INTERP_METHOD = choice("interp_method", 'How SA and CT vary between levels. gsw computes "mrst".', HEIGHT_METHODS)
_ALONG = Setting(
    "along", "The dimension of the stations, if the position varies along several.", None, "Hashable", True
)
_STATIONS = replace(DIM, meaning=_ALONG.meaning)


def integration(call: ColumnCall) -> None:
    call.method = HEIGHT_METHODS[call.settings["interp_method"]]
    if call.settings["interp_method"] != "mrst":
        del call.settings["max_dp"]
    elif call.settings["max_dp"] < _FINEST_STEP:
        raise InputError(
            f"max_dp={call.settings['max_dp']:g} would fill the memory with steps: give {_FINEST_STEP} dbar or more"
        )
    elif call.settings["eos"] != DEFAULT_EOS:
        raise InputError(f"gsw computes interp_method='mrst', and has only eos={DEFAULT_EOS!r}: leave one of them out")


def _height(output: Quantity, summary: str, steric: bool) -> ColumnFunction:
    return ColumnFunction(
        output.name,
        summary,
        WATER,
        (LEVEL_OF_NO_MOTION, MAX_DP, INTERP_METHOD, MAX_GAP, EOS),
        (output,),
        Place.LEVELS,
        dynamic_height.dynamic_height,
        HEIGHT_METHODS["pchip"],
        "NaN in a column that does not reach `p_ref`.",
        constants={"steric": steric},
        refine=integration,
        plain=Plain("SA CT p p_ref axis max_dp interp_method * max_gap eos", (replace(MAX_GAP, default=None),)),
    )


def _layers(call: ColumnCall) -> None:
    if "delta_p" in call.inputs:
        return
    if (cells := call.take_cells()) is None:
        raise InputError(
            "The dataset has no cell bounds or thicknesses, so its layers are unknown. Give their thickness in dbar, "
            "as in ds.teos10.geo_strf_dyn_height_pc(delta_p=...), or use geo_strf_dyn_height."
        )
    del call.inputs["p"]
    call.take_roles("depth", "lat")
    call.calculation, call.method = dynamic_height.cell_dynamic_height, f"{call.method}, from {cells}"


FUNCTIONS = (
    _height(_DYNAMIC_HEIGHT, "Dynamic height anomaly, the geostrophic streamfunction on pressure surfaces.", False),
    _height(
        Quantity("geo_strf_steric_height", "steric height anomaly", "m"),
        "Steric height anomaly: dynamic height anomaly over 9.7963 m s-2.",
        True,
    ),
    ColumnFunction(
        "geo_strf_dyn_height_pc",
        "Dynamic height anomaly of uniform layers, stacked from the surface down and referenced to it.",
        WATER,
        (input_of(DELTA_P, None, also="By default that of the cells."), EOS),
        (
            Quantity(
                "geo_strf_dyn_height_pc", "dynamic height anomaly of uniform layers", "m2 s-2", reference_pressure=0.0
            ),
        ),
        Place.LEVELS,
        dynamic_height.layer_dynamic_height,
        "differences of enthalpy over uniform layers",
        "It holds at the middle of each layer, and is NaN from a missing layer down.",
        coordinates=(P_LAYER,),
        refine=_layers,
        plain=Plain("SA CT delta_p axis * eos", (input_of(DELTA_P),), ("delta_p",), (replace(P_LAYER, name="p_mid"),)),
    ),
    ColumnFunction(
        "geostrophic_velocity",
        "Geostrophic velocity between neighbouring stations, relative to that at the reference pressure.",
        (*WATER, "lon", "lat"),
        (
            _ALONG,
            replace(
                LEVEL_OF_NO_MOTION, meaning=f"{LEVEL_OF_NO_MOTION.meaning} Of two stations' values, the lesser serves."
            ),
            MAX_GAP,
            EOS,
        ),
        (Quantity("geostrophic_velocity", "geostrophic velocity, positive to the left of the section", "m s-1"),),
        Place.BETWEEN_STATIONS,
        dynamic_height.velocity,
        "difference of the streamfunction over distance and the Coriolis parameter",
        "NaN on the equator. Where two stations' levels differ, the method gives it at the lesser pressure, `p_pair`.",
        plain=Plain(
            "geo_strf lon lat p axis",
            (
                input_of(Quantity("geo_strf", "geostrophic streamfunction", _DYNAMIC_HEIGHT.units)),
                input_of(P, 0),
                replace(AXIS, meaning="The vertical axis. The stations lie along the other."),
                _STATIONS,
            ),
            ("lon", "lat"),
            (MID_LON, MID_LAT),
            Pairwise(sections.velocity_and_position),
            lambda given: -1 if given["axis"] in (0, -np.ndim(given["geo_strf"])) else 0,
            "Geostrophic velocity between neighbouring stations, from a streamfunction on common surfaces.",
            "NaN on the equator. The longitude between stations is from -180 to 180.",
        ),
    ),
    ColumnFunction(
        "distance",
        "Great-circle distance between neighbouring stations, at their mean pressure.",
        ("lon", "lat"),
        (_ALONG, replace(input_of(P, 0), quantity=P_REF.quantity)),
        (Quantity("distance", "distance between stations", "m"),),
        Place.BETWEEN_STATIONS,
        Pairwise(sections.distance),
        "along great circles",
        plain=Plain(
            "lon lat p axis",
            (
                input_of(P, 0),
                replace(AXIS, meaning="The axis of the stations. Positions in a row lie along the last.", default=-1),
                _STATIONS,
            ),
            ("lon", "lat"),
            axis=lambda given: -1 if max(np.ndim(given["lon"]), np.ndim(given["lat"])) <= 1 else given["axis"],
        ),
    ),
)
