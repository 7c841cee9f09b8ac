"""A name, DataArray or number from the user, as a variable."""

import numpy as np
import xarray as xr

from xteos.conventions.attribute_names import ORIGINAL_NAME
from xteos.errors import InputError
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.hints import Given
from xteos.text import quoted, suggestion


def no_such_variable(call: str, name: object, contents: Contents) -> InputError:
    hint = suggestion(name, (field.label for field in contents.fields.values()), quoted) or " Name one that is there."
    return InputError(f"{call} names no variable of this dataset.{hint}")


def as_field(keyword: str, value: Given, contents: Contents) -> Field:
    """What the user gave for a keyword. A DataArray must be aligned with the dataset."""
    if isinstance(value, str):
        headed = (each for each in contents.fields.values() if each.text(ORIGINAL_NAME) == value)
        if (field := contents.fields.get(value) or next(headed, None)) is None:
            raise no_such_variable(f"{keyword}={quoted(value)}", value, contents)
        return field
    if not isinstance(value, xr.DataArray):
        return Field(None, xr.Variable((), np.float64(value)), f"{value:g}")
    own = contents.fields.get(value.name)
    if own and own.variable is value.variable:
        return own
    _check_aligned(keyword, value, contents)
    _adopt_dimensions(value, contents)
    # Under a name that the dataset has, it stands in for that variable, and takes its flags.
    name = value.name if own else None
    return Field(name, value.variable, f"the given {keyword}" if value.name is None else str(value.name))


def _check_aligned(keyword: str, array: xr.DataArray, contents: Contents) -> None:
    cure = "Put it on the dataset's points first, with .sel, .reindex_like or .interp_like."
    for dim, size in array.sizes.items():
        if contents.given_sizes.get(dim, size) != size:
            raise InputError(
                f"The DataArray for {keyword}= has {size} values along {dim}, but the other inputs have "
                f"{contents.given_sizes[dim]}. {cure}"
            )
    indexes = contents.frame.xindexes
    for name, index in array.xindexes.items():
        if name in indexes and not index.equals(indexes[name]):
            raise InputError(f"The DataArray for {keyword}= is not aligned with the others: {name} differs. {cure}")


def _adopt_dimensions(array: xr.DataArray, contents: Contents) -> None:
    """Take in the dimensions that the dataset lacks, with their coordinates."""
    if new := array.sizes.keys() - contents.given_sizes.keys():
        contents.given_sizes.update(array.sizes)
        coords = array.coords.variables
        others = [name for name in coords if name in contents.fields or new.isdisjoint(coords[name].dims)]
        contents.frame.coords.update(array.coords.to_dataset().drop_vars(others).coords)
