"""Times, which stay numbers until files are joined."""

import contextlib
import warnings
from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from xteos.conventions.attribute_names import pointed_at


def _counted(dataset: xr.Dataset) -> dict[Hashable, list[Hashable]]:
    """Each variable that counts time from an epoch, with itself and its bounds."""
    bounds = {
        name: [each for each in pointed_at(v, "bounds") if each in dataset.variables]
        for name, v in dataset.variables.items()
    }
    edges = {each for names in bounds.values() for each in names}
    return {
        name: [name, *bounds[name]]
        for name, variable in dataset.variables.items()
        if " since " in str(variable.attrs.get("units")) and name not in edges
    }


def _decoded(dataset: xr.Dataset, names: Sequence[Hashable]) -> Mapping[Hashable, xr.Variable] | None:
    """A time and its bounds as dates, or None if any value has none: as in "months since", or a fill value."""
    clock = xr.Dataset({name: dataset.variables[name] for name in names}).compute()
    try:
        with warnings.catch_warnings(action="ignore", category=xr.SerializationWarning):
            dates = xr.decode_cf(clock, mask_and_scale=False, decode_coords=False, decode_timedelta=False).load()
    except (ValueError, OverflowError):
        return None
    # Other calendars have no missing date, and would give the epoch for one.
    loses_gaps = any(dates[name].dtype == object and clock[name].isnull().any() for name in names)
    return None if loses_gaps else {name: dates.variables[name] for name in names}


def with_dates(dataset: xr.Dataset) -> xr.Dataset:
    """Dates in place of every time that has them."""
    found = filter(None, (_decoded(dataset, names) for names in _counted(dataset).values()))
    return dataset.assign({name: variable for dates in found for name, variable in dates.items()})


def on_one_clock(parts: Mapping[Path, xr.Dataset]) -> Mapping[Path, xr.Dataset]:
    """Count each time from one epoch, where the files have their own. Those that cannot be are left to be refused."""
    epochs: dict[Hashable, str] = {}
    return {path: _recounted(part, epochs) for path, part in parts.items()}


def _recounted(part: xr.Dataset, epochs: dict[Hashable, str]) -> xr.Dataset:
    for name, names in _counted(part).items():
        own = part.variables[name].attrs
        units = epochs.setdefault(name, own["units"])
        if units == own["units"] or not (dates := _decoded(part, names)):
            continue
        for each in names:
            variable = dates[each].to_base_variable()
            variable.encoding = {"units": units, "calendar": own.get("calendar", "standard"), "dtype": np.dtype(float)}
            with contextlib.suppress(ValueError, OverflowError, KeyError):
                counts, attrs = xr.coders.CFDatetimeCoder().encode(variable), part.variables[each].attrs
                attrs = attrs | ({"units": units} if "units" in attrs else {})
                part = part.assign({each: (counts.dims, counts.data, attrs)})
    return part
