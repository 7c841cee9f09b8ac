"""The coordinates of results that lie in classes."""

import reprlib
from collections.abc import Mapping
from typing import Any, TypeVar

import numpy as np
import xarray as xr

from xteos.catalog.quantities import Quantity
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.errors import InputError
from xteos.labels.attributes import attributes

_MOST_CLASSES = 10_000_000
Result = TypeVar("Result", xr.DataArray, xr.Dataset)


def checked_edges(given: Mapping[str, Any], quantities: list[Quantity]) -> list[np.ndarray]:
    found = []
    for (keyword, value), quantity in zip(given.items(), quantities, strict=True):
        try:
            edges = np.asarray(value, float)
        except (TypeError, ValueError):
            edges = np.empty(0)
        if edges.ndim != 1 or edges.size < 2 or not (np.diff(edges) > 0).all():
            raise InputError(
                f"{keyword} takes two or more edges, each greater than the last, not {reprlib.repr(value)}."
            )
        if quantity.name.startswith(("sigma", "gamma")) and edges[0] > 900:
            raise InputError(f"{keyword} starts at {edges[0]:g}, but takes density less 1000 kg m-3.")
        found.append(edges)
    if np.prod([float(len(edges)) for edges in found]) > _MOST_CLASSES:
        raise InputError(
            f"There are more than {_MOST_CLASSES:,} classes, which would fill the memory. Give fewer edges."
        )
    return found


def class_dim(quantity: Quantity) -> str:
    return f"{quantity.name}_class"


def with_classes(result: Result, quantity: Quantity, edges: np.ndarray) -> Result:
    """A Dataset gets CF's bounds. A DataArray cannot hold those, and gets the two edges as coordinates."""
    dim, attrs = class_dim(quantity), attributes(quantity) | {SOURCES_ATTRIBUTE: ""}
    plain = {"_FillValue": None}
    if isinstance(result, xr.Dataset):
        sides = {f"{dim}_bounds": xr.Variable((dim, "bounds"), np.c_[edges[:-1], edges[1:]], None, plain)}
        attrs["bounds"] = f"{dim}_bounds"
    else:
        sides = {
            f"{dim}_{side}": xr.Variable(
                dim, values, {"long_name": f"{side} edge of the class", "units": quantity.units}, plain
            )
            for side, values in (("lower", edges[:-1]), ("upper", edges[1:]))
        }
        result.encoding.pop("coordinates", None)
    return result.assign_coords({dim: xr.Variable(dim, (edges[:-1] + edges[1:]) / 2, attrs, plain), **sides})


def sigma_at(p_ref: float) -> Quantity:
    """Potential density, named as its method is where there is one."""
    name = f"sigma{p_ref / 1000:g}" if p_ref in (0, 1000, 2000, 3000, 4000) else "sigma"
    return Quantity(name, f"potential density anomaly referenced to {p_ref:g} dbar", "kg m-3", reference_pressure=p_ref)
