"""Prepares files that have no index to be joined along: snapshots, and profiles such as Argo's single cycles."""

from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from xteos.conventions.attribute_names import pointed_at
from xteos.files.storable import unpack

_PROFILE_FEATURES = ("profile", "trajectoryprofile", "timeseriesprofile")


def with_time_dimension(parts: Mapping[Path, xr.Dataset]) -> Mapping[Path, xr.Dataset]:
    """Give snapshots of different times a time dimension, on every variable that is not static."""
    name = next(filter(None, (_time(part, 0) for part in parts.values())), None)
    snapshots = {path: part for path, part in parts.items() if name in part.variables and not part[name].ndim}
    times = {path: part[name].values.item() for path, part in snapshots.items()}
    if len(set(times.values())) < 2:
        return parts

    def is_static(key: Hashable) -> bool:
        holders = {path: part for path, part in snapshots.items() if key in part.variables}
        first, *others = holders.values()
        if {times[path] for path in holders} != set(times.values()) or _is_main_field(first, key):
            return False
        return all(first.variables[key].equals(other.variables[key]) for other in others)

    keys = {key for part in snapshots.values() for key in part.variables if key != name and key not in part.indexes}
    changing = {key for key in keys if not is_static(key)}

    def expanded(part: xr.Dataset) -> xr.Dataset:
        variables = {
            key: each.set_dims((name, *each.dims)) if key in changing or key == name else each
            for key, each in part.variables.items()
        }
        return xr.Dataset(variables, attrs=part.attrs).set_coords(list(part.coords))

    return {path: expanded(part) if path in snapshots else part for path, part in parts.items()}


def stacked_profiles(datasets: Sequence[xr.Dataset]) -> xr.Dataset | None:
    """Files of profiles with the same variables as one, in order of time, padded to the most levels. Else None."""
    first = datasets[0]
    name = _time(first, 1)
    if name is None or not all(
        _holds_profiles(each) and set(each.variables) == set(first.variables) for each in datasets
    ):
        return None
    (along,) = first[name].dims
    if along in first.indexes:
        return None
    levels = [dim for dim in first.dims if dim != along and dim not in first.indexes]
    longest = {dim: max(each.sizes.get(dim, 0) for each in datasets) for dim in levels}

    def padded(part: xr.Dataset) -> xr.Dataset:
        short = {dim: (0, n - part.sizes[dim]) for dim, n in longest.items() if part.sizes.get(dim, n) < n}
        return part.pad(short, keep_attrs=True) if short else part

    starts = np.array([each[name].min().values for each in datasets])
    stacked = xr.concat(
        [padded(datasets[position]) for position in starts.argsort(kind="stable")],
        along,
        data_vars="different",
        coords="different",
        compat="equals",
        join="exact",
        combine_attrs="drop_conflicts",
    )
    for variable in stacked.variables.values():
        if set(variable.dims) & set(levels):  # the file's own type may have no room for the gaps
            unpack(variable)
    return stacked


def _time(dataset: xr.Dataset, ndim: int) -> Hashable | None:
    """The time variable, if it has so many dimensions."""
    for key, value in (("axis", "T"), ("standard_name", "time")):
        for name, variable in dataset.variables.items():
            if variable.attrs.get(key) == value or name == "time":
                return name if variable.ndim == ndim else None
    counted = [name for name, v in dataset.coords.items() if " since " in str((v.encoding | v.attrs).get("units"))]
    return counted[0] if len(counted) == 1 and dataset[counted[0]].ndim == ndim else None


def _is_main_field(dataset: xr.Dataset, name: Hashable) -> bool:
    """Whether a variable is among the largest, which change with time and are too costly to compare."""
    bounds = {each for variable in dataset.variables.values() for each in pointed_at(variable, "bounds")}
    sizes = {key: field.size for key, field in dataset.data_vars.items() if key not in bounds}
    return name in sizes and sizes[name] == max(sizes.values())


def _holds_profiles(dataset: xr.Dataset) -> bool:
    is_ragged = any(v.attrs.keys() & {"sample_dimension", "instance_dimension"} for v in dataset.variables.values())
    return str(dataset.attrs.get("featureType")).lower() in _PROFILE_FEATURES and not is_ragged
