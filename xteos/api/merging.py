"""Adds results to a copy of a Dataset without disturbing what is there."""

from __future__ import annotations

from collections.abc import Hashable, Mapping

import xarray as xr

from xteos.cf.evidence import is_own_coordinate
from xteos.cf.labels import tie_coordinates
from xteos.cf.reading import SOURCES_ATTRIBUTE
from xteos.errors import InputError


def check_free(dataset: xr.Dataset, name: str, quantity: str) -> None:
    """Refuse to replace anything that xteos did not write."""
    if name in dataset.dims or (name in dataset.variables and SOURCES_ATTRIBUTE not in dataset.variables[name].attrs):
        raise InputError(
            f"The dataset already has {name!r}, which xteos did not write and will not replace. "
            f"Choose another name: ds.teos10.assign({name}_teos10={quantity!r})"
        )


def merged(dataset: xr.Dataset, results: Mapping[str, xr.DataArray]) -> xr.Dataset:
    """A shallow copy of the dataset with the results in it."""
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
    return combined.assign(added).assign_coords(brought)


def _is_derived(name: Hashable, coordinate: xr.Variable) -> bool:
    """Whether a coordinate describes one result, as a reference pressure does, and not the dataset."""
    return SOURCES_ATTRIBUTE in coordinate.attrs and name not in coordinate.dims and is_own_coordinate(name)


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
