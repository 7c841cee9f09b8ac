"""Checks and records the options that plain functions and methods share."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from numbers import Real
from typing import Any

from xteos.api.calls import DEFAULT_EOS, checked_dtype, checked_eos
from xteos.catalog.columns import DYNAMIC_HEIGHT, STERIC_HEIGHT
from xteos.catalog.records import Quantity
from xteos.columns import dynamic
from xteos.columns.jobs import Work
from xteos.errors import InputError

Record = dict[str, Any]  # attributes that say how a result was computed

HEIGHTS = {quantity.name: quantity for quantity in (DYNAMIC_HEIGHT, STERIC_HEIGHT)}
HEIGHT_METHODS = {
    "pchip": "Gauss-Legendre integral, with SA and CT interpolated by PCHIP",
    "linear": "Gauss-Legendre integral, with SA and CT interpolated linearly",
    "mrst": "gsw's integral, with SA and CT interpolated by MRST-PCHIP",
}
STABILITY_METHODS = {"mid": "differences between levels", "levels": "centred differences on levels"}
LAYERS_METHOD = "differences of enthalpy over uniform layers"
PCHIP_METHOD = "PCHIP interpolation"
MRST_METHOD = "gsw's MRST-PCHIP interpolation"


def checked_choice(keyword: str, value: object, choices: Collection[str]) -> str:
    if not (isinstance(value, str) and value in choices):
        raise InputError(f"{keyword}={value!r} is unknown: choose from {', '.join(map(repr, choices))}")
    return value


def checked_positive(keyword: str, value: object) -> float:
    if not (isinstance(value, Real) and 0 < float(value) < math.inf):
        raise InputError(f"{keyword}={value!r} is not possible: give one number above 0")
    return float(value)


def checked_gap(max_gap: object) -> float:
    if max_gap is None:
        return math.inf
    if not (isinstance(max_gap, Real) and float(max_gap) >= 0):
        raise InputError(f"max_gap={max_gap!r} is not possible: give dbar from 0, or None for no limit")
    return float(max_gap)


def is_bottom(p_ref: object) -> bool:
    return isinstance(p_ref, str) and p_ref == "bottom"


def height_work(
    name: str, max_dp: object, interp_method: object, max_gap: object, eos: object, dtype: Any, *, plain: bool
) -> tuple[Work, Record]:
    """For dynamic or steric height."""
    method, gap, eos = (
        checked_choice("interp_method", interp_method, HEIGHT_METHODS),
        checked_gap(max_gap),
        checked_eos(eos),
    )
    if method == "mrst" and eos != DEFAULT_EOS:
        raise InputError(f"gsw computes interp_method='mrst', and has only eos={DEFAULT_EOS!r}: leave one of them out")
    settings = {"interp_method": method, "max_gap": gap, "max_dp": checked_positive("max_dp", max_dp), "eos": eos}
    record: Record = {"method": HEIGHT_METHODS[method], "equation_of_state": eos, "max_gap": gap}
    if method == "mrst":
        record["max_dp"] = settings["max_dp"]
    flags = {"steric": name == STERIC_HEIGHT.name, "plain": plain}
    return Work(dynamic.dynamic_height, settings | flags, ("levels",), checked_dtype(dtype)), record


def with_reference(quantity: Quantity, record: Record, p_ref: float | str) -> tuple[Quantity, Record]:
    """Labels for a reference pressure: a number, or the name of one that varies."""
    if isinstance(p_ref, float) and math.isfinite(p_ref):
        return replace(quantity, reference_pressure=p_ref), record
    return quantity, record | {"reference_pressure": str(p_ref)}


def in_words(name: str, record: Record) -> str:
    eos = f", by the {record['equation_of_state']} equation of state" if "equation_of_state" in record else ""
    return f"{name}: {record['method']}{eos}"
