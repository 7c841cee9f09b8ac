"""Other streamfunctions, and integrals from the surface."""

from dataclasses import replace
from numbers import Integral
from typing import Any

import numpy as np

from xteos.catalog.arguments import ANOMALY, P_LAYER, pressure
from xteos.catalog.columns.geostrophy import (
    DELTA_P,
    HEIGHT_METHODS,
    INTERP_METHOD,
    LEVEL_OF_NO_MOTION,
    MAX_DP,
    integration,
)
from xteos.catalog.columns.record import WATER, ColumnCall, ColumnFunction, Place, Plain
from xteos.catalog.parameters import EOS, MAX_GAP, REQUIRED, Parameter, Setting, input_of
from xteos.catalog.quantities import CT, SA, P, Quantity
from xteos.columns import streamfunctions
from xteos.errors import InputError

_SETTINGS = (MAX_DP, INTERP_METHOD, MAX_GAP, EOS)
_KEYWORDS = "* max_dp interp_method max_gap eos"
_UNLIMITED = replace(MAX_GAP, default=None)
_SURFACE = input_of(
    pressure("p_Neutral_Density", "sea pressure of the surface"), is_positional=True, is_per_column=True, example=100
)


def _checked_parcel(_: str, parcel: Any) -> tuple[float, ...] | None:
    if parcel is None:
        return None
    values = np.asarray(parcel)
    limits = [each.limits for each in (SA, CT, P)]
    if (
        values.shape != (3,)
        or values.dtype.kind not in "fiu"
        or not all(each.low <= value <= each.high for each, value in zip(limits, values, strict=True))
    ):
        raise InputError(f"parcel={parcel!r} is not possible: give one SA, CT and p, or None for the surface's mean")
    return tuple(map(float, values))


def _checked_layer(_: str, index: object) -> int:
    if not (isinstance(index, Integral) and int(index) >= 0):
        raise InputError(f"layer_index={index!r} is not possible: give the number of one layer, from 0")
    return int(index)


_PARCEL = Setting(
    "parcel",
    "The SA, CT and p of the reference water. By default each surface's mean, over all its columns and times.",
    None,
    "Sequence[float] | None",
    check=_checked_parcel,
    recorded_as="parcel",
)


def _label(name: str) -> Parameter:
    quantity = Quantity(name, "neutral density of the surface", "kg m-3", limits=ANOMALY)
    return input_of(quantity, also="It is only recorded.", is_per_column=True)


def _streamfunction(name: str) -> Quantity:
    return Quantity(f"geo_strf_{name}", f"{name.removesuffix('_pc')} geostrophic streamfunction", "m2 s-2")


def _beside_height(name: str, surfaces: str) -> ColumnFunction:
    return ColumnFunction(
        f"geo_strf_{name}",
        f"{name}'s geostrophic streamfunction, for {surfaces}.",
        WATER,
        (LEVEL_OF_NO_MOTION, *_SETTINGS),
        (_streamfunction(name),),
        Place.LEVELS,
        streamfunctions.beside_height,
        HEIGHT_METHODS["pchip"],
        "NaN in a column that does not reach `p_ref`.",
        constants={"part": f"{name.lower()}_part"},
        refine=integration,
        plain=Plain(f"SA CT p p_ref axis {_KEYWORDS}", (_UNLIMITED,)),
    )


def _echo(call: ColumnCall) -> None:
    integration(call)
    if "lat" not in call.inputs:
        call.take_roles("lat")


FUNCTIONS = (
    _beside_height("Montgomery", "surfaces of specific volume anomaly"),
    _beside_height("Cunningham", "surfaces of potential density"),
    ColumnFunction(
        "geo_strf_isopycnal",
        "McDougall and Klocker's (2010) geostrophic streamfunction, on a neutral surface.",
        WATER,
        (_SURFACE, LEVEL_OF_NO_MOTION, _PARCEL, *_SETTINGS),
        (_streamfunction("isopycnal"),),
        Place.COLUMN,
        streamfunctions.on_neutral_surface,
        HEIGHT_METHODS["pchip"],
        refine=integration,
        plain=Plain(
            f"SA CT p p_ref Neutral_Density p_Neutral_Density parcel axis {_KEYWORDS}",
            (_UNLIMITED, _label("Neutral_Density"), replace(LEVEL_OF_NO_MOTION, default=REQUIRED)),
        ),
        across_columns=(4, streamfunctions.against_parcel),
    ),
    ColumnFunction(
        "geo_strf_isopycnal_pc",
        "The same in one of a stack of uniform layers, referenced to the surface, and the pressure at its middle.",
        WATER,
        (
            Setting(
                "layer_index",
                "The layer, from 0 at the top.",
                hint="int",
                is_positional=True,
                example=2,
                check=_checked_layer,
                recorded_as="layer_index",
            ),
            input_of(DELTA_P, example=20.0),
            _PARCEL,
            EOS,
        ),
        (_streamfunction("isopycnal_pc"), P_LAYER),
        Place.COLUMN,
        streamfunctions.in_neutral_layer,
        "differences of enthalpy over uniform layers",
        plain=Plain("SA CT delta_p gamma_n layer_index parcel axis * eos", (_label("gamma_n"),), ("delta_p",)),
        across_columns=(4, streamfunctions.against_parcel),
    ),
    ColumnFunction(
        "geo_strf_PISH",
        "Pressure-integrated steric height, the streamfunction of the mass flux above `p_ref`.",
        WATER,
        (replace(LEVEL_OF_NO_MOTION, default=REQUIRED, is_positional=True, example=500), *_SETTINGS),
        (Quantity("geo_strf_PISH", "pressure-integrated steric height", "kg s-2"),),
        Place.COLUMN,
        streamfunctions.from_the_surface,
        HEIGHT_METHODS["pchip"],
        "NaN in a column that does not reach `p_ref`.",
        constants={"integrand": "pressure_times_anomaly", "is_running": False},
        refine=integration,
        plain=Plain(f"SA CT p p_ref axis {_KEYWORDS}", (_UNLIMITED,)),
    ),
    ColumnFunction(
        "travel_time",
        "The time that sound takes from the surface to each level and back.",
        WATER,
        _SETTINGS,
        (Quantity("travel_time", "round-trip acoustic travel time", "s"),),
        Place.LEVELS,
        streamfunctions.from_the_surface,
        HEIGHT_METHODS["pchip"],
        constants={"integrand": "echo_time_per_pascal", "is_running": True},
        refine=_echo,
        plain=Plain(f"SA CT p lat axis {_KEYWORDS}", (_UNLIMITED,)),
    ),
)
