"""Writes a result's name, attributes, coordinates and encoding, all afresh."""

from collections.abc import Hashable, Iterable, Mapping
from functools import cache
from typing import Any

import numpy as np
import xarray as xr

from xteos.catalog.quantities import Quantity
from xteos.conventions.attribute_names import pointed_at
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.version import __version__

_REFERENCE = "reference_pressure"
# Attributes that name variables which xarray may hold as coordinates, though CF does not count them as such.
_POINTERS = ("grid_mapping", "cell_measures", "formula_terms", "bounds")


def attributes(quantity: Quantity) -> dict[str, Any]:
    """The attributes that say what a quantity is."""
    written = {
        "long_name": quantity.long_name,
        "standard_name": quantity.standard_name,
        "units": quantity.units or None,
        "units_metadata": quantity.temperature and f"temperature: {quantity.temperature}",
        "positive": {"depth": "down", "height": "up"}.get(quantity.standard_name or ""),
        _REFERENCE: quantity.reference_pressure,
    }
    return {key: value for key, value in written.items() if value is not None}


def labelled(
    values: xr.Variable,
    quantity: Quantity,
    frame: xr.Dataset,
    comment: str,
    sources: Iterable[Hashable] = (),
    extra: Mapping[str, Any] | None = None,
) -> xr.DataArray:
    """A result, with those coordinates of `frame` that lie on its dimensions."""
    foreign = [
        name
        for name, coordinate in frame.variables.items()
        if not set(coordinate.dims) <= set(values.dims) or is_reference_pressure(name, coordinate)
    ]
    coords = (frame.drop_vars(foreign) if foreign else frame).coords
    attrs = attributes(quantity) | dict(extra or {})
    attrs["comment"] = f"TEOS-10, by xteos {__version__}. {comment}"
    attrs[SOURCES_ATTRIBUTE] = " ".join(dict.fromkeys(map(str, sources)))
    result = xr.DataArray(xr.Variable(values.dims, values.data, attrs, fastpath=True), coords, name=quantity.name)
    if quantity.reference_pressure:
        result = result.assign_coords(_reference_coordinate(quantity.reference_pressure))
    tie_coordinates(result.variable, {name: coordinate.variable for name, coordinate in result.coords.items()})
    return result


def tie_coordinates(variable: xr.Variable, coordinates: Mapping[Hashable, xr.Variable]) -> None:
    """Fix a variable's `coordinates` attribute, or xarray would list every reference pressure in the Dataset."""
    pointed = {
        name
        for each in (variable, *coordinates.values())
        for key in _POINTERS
        if key in each.encoding
        for name in pointed_at(each, key)
    }
    names = [
        str(name)
        for name, coordinate in coordinates.items()
        if set(coordinate.dims) <= set(variable.dims)
        and name not in variable.dims
        and "grid_mapping_name" not in coordinate.attrs
        and (name not in pointed or "formula_terms" in coordinate.encoding)
        and " " not in str(name)
    ]
    variable.encoding["coordinates"] = " ".join(names) or None


def is_reference_pressure(name: Hashable, variable: xr.Variable) -> bool:
    return str(name).startswith(f"{_REFERENCE}_") and variable.attrs.get("standard_name") == _REFERENCE


def _reference_coordinate(pressure: float) -> dict[str, xr.Variable]:
    # One name for each pressure: xarray silently drops a second scalar coordinate of the same name.
    digits = np.format_float_positional(pressure, trim="-").replace(".", "p").replace("-", "minus")
    attrs = {"standard_name": _REFERENCE, "long_name": "reference sea pressure", "units": "dbar", SOURCES_ATTRIBUTE: ""}
    return {f"{_REFERENCE}_{digits}": xr.Variable((), float(pressure), attrs, {"_FillValue": None})}


@cache
def atlas_credit() -> str:
    """CF asks Absolute Salinity to say which atlas it came from."""
    import gsw

    return f"Salinity anomaly: the atlas of McDougall et al. (2012), as in gsw {gsw.__version__}."
