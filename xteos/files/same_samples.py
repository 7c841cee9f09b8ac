"""Finds the files of observations that hold other variables of the same samples."""

from collections.abc import Hashable, Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from xteos.catalog.quantities import TRACERS
from xteos.conventions.attribute_names import TEXT_FORMAT
from xteos.files.gathering import Parts, agreed, values_of
from xteos.files.table_kinds import holds_profiles, only_dim, place_in_attributes, sample_dims
from xteos.reading.geometry.profile_keys import is_identifier
from xteos.reading.metadata.contents import Contents
from xteos.reading.roles.choice import shortlists


def sharing_samples(parts: Parts) -> list[Parts]:
    """Groups of such files. Any other file is a group by itself."""
    alone: list[Parts] = [{path: part} for path, part in parts.items()]
    are_observed = all(sample_dims(each) or holds_profiles(each) or only_dim(each) for each in parts.values())
    if not are_observed or len({frozenset(each.data_vars) for each in parts.values()}) == 1:
        return alone
    if _fit(parts):
        return [parts]
    # Files that are split by variable and by profile are paired by what places them.
    shared = set.intersection(*({*each.variables} for each in parts.values()))
    buckets: dict[Hashable, dict[Path, xr.Dataset]] = {}
    for path, part in parts.items():
        marks = [name for name in sorted(shared, key=str) if _places(name, part)]
        buckets.setdefault(tuple(values_of(path, part.variables[name]).tobytes() for name in marks), {})[path] = part
    groups: list[Parts] = []
    for bucket in buckets.values():
        groups += [bucket] if _fit(bucket) else [{path: part} for path, part in bucket.items()]
    return groups


def _places(name: Hashable, part: xr.Dataset) -> bool:
    variable = part.variables[name]
    is_time = variable.dtype.kind == "M" or variable.attrs.get("standard_name") == "time"
    is_place = str(name).lower() in ("time", "juld", "lat", "latitude", "lon", "longitude")
    return variable.dtype.kind in "Mfi" and (is_time or is_place)


def _fit(parts: Parts) -> bool:
    """Whether they differ in their variables, and agree on all that they share."""
    datasets = list(parts.values())
    if len({frozenset(each.data_vars) for each in datasets}) < len(datasets) or len(datasets) == 1:
        return False
    sizes: dict[Hashable, int] = {}
    if any(sizes.setdefault(dim, size) != size for each in datasets for dim, size in each.sizes.items()):
        return False
    if not all({*each.dims} & {*datasets[0].dims} for each in datasets):
        return False
    first: dict[Hashable, tuple[Path, xr.Variable]] = {}
    is_tied = False
    for path, part in parts.items():
        for name, variable in sorted(part.variables.items(), key=lambda item: item[1].size):
            owner, other = first.setdefault(name, (path, variable))
            # A single text, such as the date of writing, describes the file.
            if owner == path or (not variable.ndim and variable.dtype.kind in "OSU" and not is_identifier(name)):
                continue
            ours, theirs = values_of(path, variable), values_of(owner, other)
            if not xr.Variable(variable.dims, ours).equals(xr.Variable(other.dims, theirs)):
                return False
            is_tied |= bool(np.ndim(ours))
    if len({*map(place_in_attributes, datasets)} - {()}) > 1:
        return False
    if not any(TEXT_FORMAT in each.attrs for each in datasets):
        return True
    # Two casts may share their levels and nothing else, by their names.
    lists = [shortlists(Contents(each)) for each in datasets]
    return is_tied and all(sum(bool(each[kind].left) for each in lists) <= 1 for kind in TRACERS)


def merged(datasets: Sequence[xr.Dataset]) -> xr.Dataset:
    if len(datasets) == 1:
        return datasets[0]
    variables: dict[Hashable, xr.Variable] = {}
    for each in datasets:
        for name, variable in each.variables.items():
            held = variables.setdefault(name, variable.copy(deep=False))
            held.attrs = agreed([held.attrs, variable.attrs])
    coords = {name for each in datasets for name in each.coords}
    return xr.Dataset(variables, attrs=agreed([each.attrs for each in datasets])).set_coords(coords)
