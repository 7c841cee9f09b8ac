"""Labels that depend on the pressure to which the water is moved."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from xteos.catalog.pointwise import interface
from xteos.catalog.quantities import Quantity

_TRUE_AT_ANY_REFERENCE = ("sea_water_potential_density", "sea_water_sigma_theta")


def referenced(output: Quantity, name: str, given: Mapping[str, Any]) -> Quantity:
    """A function's output, relabelled for the `p_ref` or `p` in `given`: a number, or anything else if it varies."""
    inputs = interface(name).inputs
    if "p_ref" in given:
        pressure, keeps_name = _fixed(given["p_ref"]), _fixed(given["p_ref"]) == 0
    elif "p" in given and "CT" in inputs:
        pressure, keeps_name, output = _fixed(given["p"]), False, output.potential or output
    else:
        return output
    if output.standard_name in _TRUE_AT_ANY_REFERENCE:
        keeps_name = pressure is not None
    suffix = "" if pressure is None else f" referenced to {pressure:g} dbar"
    return replace(
        output,
        long_name=output.long_name + suffix,
        standard_name=output.standard_name if keeps_name else None,
        reference_pressure=pressure,
    )


def _fixed(pressure: Any) -> float | None:
    return float(pressure) if isinstance(pressure, int | float) and math.isfinite(pressure) else None
