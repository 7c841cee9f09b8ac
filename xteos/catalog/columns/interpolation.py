"""Interpolation."""

from dataclasses import replace

from xteos.catalog.arguments import P_I
from xteos.catalog.columns.record import WATER, ColumnFunction, Place, Plain
from xteos.catalog.parameters import MAX_GAP, Carried, Setting, Targets, checked_positive
from xteos.catalog.quantities import CT, SA, T
from xteos.columns import interpolation

_P_I = Targets("p_i", "The sea pressures to interpolate to, in dbar.", example=(0, 100, 300), quantity=P_I)
_Y = Carried("y", "Any variable on the levels. Missing values are skipped.", is_positional=True, example="CT")
_TRACER = replace(_Y, name="tracer", example="SA")
_FACTOR = Setting(
    "factor",
    "The ratio of the ranges of CT and the tracer in the world ocean.",
    9.0,
    "float",
    check=checked_positive,
    recorded_as="factor",
)
_MRST = "gsw's MRST-PCHIP interpolation"
_MRST_NOTES = "The results lie on `p_i`. They are NaN below the deepest level, and in a column of fewer than four."

_ROTATED = "mean of PCHIP curves in rotated axes"
_SCALE = replace(
    _FACTOR,
    name="scale_factor",
    meaning="How far apart the levels are drawn, over the greatest step of the tracer.",
    default=interpolation.USUAL_SCALE,
    recorded_as="scale_factor_of_levels",
)

FUNCTIONS = (
    ColumnFunction(
        "pchip_interp",
        "A variable at other pressures, by shape-preserving piecewise cubic interpolation.",
        ("p",),
        (_Y, replace(_P_I, name="xi"), MAX_GAP),
        (_Y,),
        Place.TARGETS,
        interpolation.pchip,
        "PCHIP interpolation",
        input_names={"p": "x"},
        plain=Plain(
            "x y xi axis",
            (
                Carried("x", "Any coordinate, which rises or falls along the axis."),
                replace(_P_I, name="xi", meaning="The points to interpolate to, in any order."),
            ),
            ("x",),
            summary="Shape-preserving piecewise cubic interpolation.",
            notes="Beyond either end, the values are the end's.",
        ),
    ),
    ColumnFunction(
        "sa_ct_interp",
        "SA and CT at other pressures, by gsw's MRST-PCHIP, which keeps the shape of the SA–CT curve.",
        WATER,
        (_P_I, MAX_GAP),
        (SA, CT),
        Place.TARGETS,
        interpolation.mrst,
        _MRST,
        _MRST_NOTES,
        input_names={"SA": "tracer"},
        plain=Plain("SA CT p p_i axis"),
    ),
    ColumnFunction(
        "tracer_ct_interp",
        "A tracer and CT at other pressures, by gsw's MRST-PCHIP.",
        ("CT", "p"),
        (_TRACER, _P_I, _FACTOR, MAX_GAP),
        (_TRACER, CT),
        Place.TARGETS,
        interpolation.mrst,
        _MRST,
        _MRST_NOTES,
        plain=Plain("tracer CT p p_i factor axis"),
    ),
    ColumnFunction(
        "tracer_interp",
        "A tracer at other pressures, by Barker and McDougall's (2020) rotated PCHIP.",
        ("p",),
        (_TRACER, _P_I, _SCALE, MAX_GAP),
        (_TRACER,),
        Place.TARGETS,
        interpolation.rotated_pchip,
        _ROTATED,
        _MRST_NOTES,
        plain=Plain("tracer p p_i scale_factor axis"),
    ),
    ColumnFunction(
        "t_interp",
        "In-situ temperature at other pressures, by the same method.",
        ("t", "p"),
        (_P_I, MAX_GAP),
        (T,),
        Place.TARGETS,
        interpolation.rotated_temperature,
        _ROTATED,
        _MRST_NOTES,
        plain=Plain("t p p_i axis"),
    ),
)
