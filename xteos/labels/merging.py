"""Adds results to a copy of a Dataset without disturbing what is there."""

from collections.abc import Hashable, Mapping

import numpy as np
import xarray as xr

from xteos.catalog.arguments import MID_LAT, MID_LON
from xteos.conventions.own_results import SOURCES_ATTRIBUTE, is_own_coordinate
from xteos.errors import InputError, warn
from xteos.labels.attributes import tie_coordinates

_FLOAT32_ROUNDING = float(np.finfo(np.float32).eps)


def check_free(dataset: xr.Dataset, name: str, quantity: str) -> None:
    """Refuse to replace anything that xteos did not write."""
    if name in dataset.dims or (name in dataset.variables and SOURCES_ATTRIBUTE not in dataset.variables[name].attrs):
        raise InputError(
            f"The dataset already has {name!r}, which xteos did not write and will not replace. "
            f"Choose another name: ds.teos10.assign({name}_teos10={quantity!r})"
        )


def merged(dataset: xr.Dataset, results: Mapping[str, xr.DataArray]) -> xr.Dataset:
    """A shallow copy of the dataset with the results in it."""
    _check_shared(dataset, results)
    brought = {
        name: coordinate.variable
        for result in results.values()
        for name, coordinate in result.coords.items()
        if name not in results and (name not in dataset.variables or _is_derived(name, coordinate.variable))
    }
    for name in brought.keys() & dataset.variables.keys():
        check_free(dataset, str(name), "...")
    combined = dataset.copy()
    if brought:
        own = {name: c.variable for name, c in dataset.coords.items() if not _is_derived(name, c.variable)}
        for name in combined.data_vars:
            variable = combined.variables[name]
            if "coordinates" not in variable.encoding and "coordinates" not in variable.attrs:
                tie_coordinates(variable, own)
    added = {name: _entry(dataset, name, result) for name, result in results.items()}
    combined = combined.assign(added).assign_coords(brought)
    # What described only a result that is now replaced goes with it.
    left = [
        name
        for name, coordinate in dataset.coords.variables.items()
        if _is_derived(name, coordinate)
        and any(old in results for old in _users(dataset, name))
        and not _users(combined, name)
    ]
    return combined.drop_vars(left)


def _users(dataset: xr.Dataset, coordinate: Hashable) -> list[Hashable]:
    """The results in a dataset that a coordinate describes, or may."""
    dims = dataset.variables[coordinate].dims

    def uses(variable: xr.Variable) -> bool:
        if SOURCES_ATTRIBUTE not in variable.attrs or not {*dims} <= {*variable.dims}:
            return False
        tied = variable.encoding.get("coordinates", coordinate)
        return coordinate in dims or coordinate in str(tied).split()

    return [name for name in dataset.data_vars if uses(dataset.variables[name])]


def _check_shared(dataset: xr.Dataset, results: Mapping[str, xr.DataArray]) -> None:
    """A Dataset has one coordinate of each name, so results that bring different ones cannot share it."""
    held: dict[Hashable, tuple[Hashable, xr.Variable]] = {}
    for name, coordinate in dataset.coords.variables.items():
        staying = [user for user in _users(dataset, name) if user not in results]
        if staying and SOURCES_ATTRIBUTE in coordinate.attrs:
            held[name] = staying[0], coordinate
    for owner, result in results.items():
        for name, coordinate in result.coords.variables.items():
            if SOURCES_ATTRIBUTE not in coordinate.attrs:
                continue
            first, other = held.setdefault(name, (owner, coordinate))
            is_same = _is_same(coordinate, other)
            cure = f"with {owner}.rename({name}=...)"
            if is_same is None:
                warn(f"{owner} and {first} are taken to have the same {name}, which is lazy. If not, part them {cure}.")
            elif not is_same:
                raise InputError(f"{owner} and {first} each have their own {name}. Give one another name {cure}.")


def _is_same(first: xr.Variable, second: xr.Variable) -> bool | None:
    """None if only computing them could tell."""
    references = [str(each.attrs.get("reference_pressure")) for each in (first, second)]
    if dict(first.sizes) != dict(second.sizes) or references[0] != references[1]:
        return False
    if first is second:
        return True
    if first.chunks or second.chunks:
        return True if first.chunks and second.chunks and first.data.name == second.data.name else None
    if first.dtype.kind not in "fiu" or second.dtype.kind not in "fiu":
        return first.equals(second)
    return np.allclose(first.values, second.transpose(*first.dims).values, _FLOAT32_ROUNDING, 0, equal_nan=True)


def _is_derived(name: Hashable, coordinate: xr.Variable) -> bool:
    """Whether a coordinate describes one result, as a reference pressure does, and not the dataset."""
    is_own = is_own_coordinate(name) or name in (MID_LON.name, MID_LAT.name)
    return SOURCES_ATTRIBUTE in coordinate.attrs and name not in coordinate.dims and is_own


def _entry(dataset: xr.Dataset, name: str, result: xr.DataArray) -> xr.Variable:
    """The result's variable, without its coordinates, so that the dataset's own stay as they are."""
    try:
        xr.align(dataset, result, join="exact", copy=False)
    except ValueError as error:
        raise InputError(
            f"{name} lies on other coordinates than the dataset: compute it from this one. {error}"
        ) from None
    variable = result.variable.copy(deep=False)
    sources = str(variable.attrs.get(SOURCES_ATTRIBUTE, "")).split()
    if name in sources and name in dataset.variables:
        # It was read from its own earlier self, and inherits that one's sources.
        variable.attrs[SOURCES_ATTRIBUTE] = dataset.variables[name].attrs[SOURCES_ATTRIBUTE]
    for source in (dataset.variables[source] for source in sources if source in dataset.variables):
        for store in ("attrs", "encoding"):
            for pointer in ("grid_mapping", "cell_measures"):
                if source.dims == variable.dims and pointer in getattr(source, store):
                    getattr(variable, store).setdefault(pointer, getattr(source, store)[pointer])
    return variable
