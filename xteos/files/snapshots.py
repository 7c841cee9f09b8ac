"""Prepares snapshots, which have no dimension to be joined along."""

from collections.abc import Hashable, Mapping
from pathlib import Path

import xarray as xr

from xteos.conventions.attribute_names import pointed_at


def with_time_dimension(parts: Mapping[Path, xr.Dataset]) -> Mapping[Path, xr.Dataset]:
    """Give snapshots of different times a time dimension, on every variable that is not static."""
    name = next(filter(None, (time_variable(part, 0) for part in parts.values())), None)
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


def time_variable(dataset: xr.Dataset, ndim: int) -> Hashable | None:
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
