"""Tells what a file of observations holds: a cast, a table of casts, a piece of a record, profiles or ragged arrays."""

import itertools
import math
from collections.abc import Hashable, Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from xteos.columns.visits import FAR, PAUSE, Samples, legs
from xteos.conventions.attribute_names import TEXT_FORMAT
from xteos.files.gathering import Parts, values_of
from xteos.files.snapshots import time_variable
from xteos.reading.geometry.position import from_attributes
from xteos.reading.geometry.profile_keys import named_keys, time_along
from xteos.reading.geometry.samples import samples_of
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.hints import Hints
from xteos.reading.reader import read

_PROFILE_FEATURES = ("profile", "trajectoryprofile", "timeseriesprofile")
_LONGEST_CAST = 43_200.0  # seconds


def _feature(dataset: xr.Dataset) -> str:
    return str(dataset.attrs.get("featureType", "")).lower()


def holds_profiles(dataset: xr.Dataset) -> bool:
    return _feature(dataset) in _PROFILE_FEATURES or "N_PROF" in dataset.dims


def sample_dims(dataset: xr.Dataset) -> list[Hashable]:
    """Those of its ragged arrays, with those of their features."""
    found: list[Hashable] = []
    for variable in dataset.variables.values():
        for key in variable.attrs.keys() & {"sample_dimension", "instance_dimension"}:
            found += [*variable.dims, variable.attrs[key]]
    return list(dict.fromkeys(found))


def only_dim(dataset: xr.Dataset) -> Hashable | None:
    dims = [dim for dim, size in dataset.sizes.items() if size > 1] or [*dataset.dims]
    return dims[0] if len(dims) == 1 else None


def place_in_attributes(dataset: xr.Dataset) -> tuple[object, ...]:
    contents = Contents(xr.Dataset(attrs=dataset.attrs))
    return tuple(source.values for role in ("lon", "lat") if (source := from_attributes(role, contents)))


def profile_dim(datasets: list[xr.Dataset]) -> Hashable | None:
    """That of files which hold profiles side by side, unless they are a grid that their indexes can join."""
    first = datasets[0]
    name = time_variable(first, 1)
    if name is None or not all(map(holds_profiles, datasets)) or TEXT_FORMAT in first.attrs:
        return None
    (along,) = first.variables[name].dims
    if len(first.dims) == 1 or any(name not in each.variables for each in datasets):
        return None
    if all(each.sizes.get(along) == 1 and only_dim(each) for each in datasets) and differing_indexes(datasets) - {
        along
    }:
        return None  # single casts
    if differing_indexes(datasets) and all(first.variables[name].equals(each.variables[name]) for each in datasets):
        return None  # other levels of the same profiles
    if along in first.indexes and not _is_repeated(datasets, along) and differing_indexes(datasets) <= {along}:
        return None
    return along


def differing_indexes(datasets: list[xr.Dataset]) -> set[Hashable]:
    first = datasets[0].indexes
    return {
        name
        for each in datasets[1:]
        for name, index in each.indexes.items()
        if name in first and not index.equals(first[name])
    }


def _is_repeated(datasets: list[xr.Dataset], dim: Hashable) -> bool:
    """Whether each file counts along a dimension from the same number."""
    starts = {tuple(each.indexes[dim][:1]) for each in datasets if dim in each.indexes}
    return len(starts) == 1 and datasets[0][dim].dtype.kind in "iu" and not Contents(datasets[0]).is_time(dim)


def are_one_table(parts: Parts, dims: Mapping[Path, Hashable]) -> bool:
    """Whether the files hold several casts each, or pieces of a mooring's or a glider's record."""
    datasets, (dim, *others) = list(parts.values()), {*dims.values()}
    is_text = all(TEXT_FORMAT in each.attrs for each in datasets)
    if others or (not is_text and dim in datasets[0].indexes and not _is_repeated(datasets, dim)):
        return False
    first = Contents(datasets[0])
    is_snapshot = not time_along(first, dim) and any(time_variable(datasets[0], ndim) for ndim in (0, 1))
    if not is_text and (first.is_vertical(dim) or (is_snapshot and not named_keys(first, dim))):
        return False
    records = []
    for path, part in parts.items():
        contents = Contents(part)
        keys = (values_of(path, key.values) for key in named_keys(contents, dim))
        if any(len({*pd.unique(each[~pd.isna(each)])} - {"", b""}) > 1 for each in keys):
            return True
        if _feature(part) in ("timeseries", "trajectory") and (is_text or time_along(contents, dim)):
            return True
        if is_text and _feature(part) == "profile":
            continue
        has_place = any(str(name).lower()[:3] in ("lat", "lon") and v.ndim for name, v in part.variables.items())
        if has_place or time_along(contents, dim):
            samples, rows = samples_of(read(part, Hints()), dim), np.arange(part.sizes[dim])
            if samples.distance(rows[:1].repeat(len(rows)), rows).max(initial=0) > FAR:
                return True
            if _holds_casts(samples):
                return True
            records += [samples] if samples.seconds is not None and np.ptp(samples.seconds) else []
    return 2 * sum(map(_is_no_cast, records)) > len(parts) or (len(records) == len(parts) and _follow_on(records))


def _holds_casts(samples: Samples) -> bool:
    """Whether the pressure starts again at another time or place."""
    if samples.p is None or len(samples.p) < 4:
        return False
    before = np.flatnonzero(abs(np.diff(samples.p)) > np.ptp(np.nan_to_num(samples.p)) / 3)
    moves = (samples.wait(before, before + 1) > 6 * PAUSE) | (samples.distance(before, before + 1) > FAR / 10)
    return bool(moves.any()) and legs(samples.p) > 1


def _is_no_cast(samples: Samples) -> bool:
    assert samples.seconds is not None
    if samples.p is None or np.isnan(samples.p).all() or np.ptp(samples.seconds) > _LONGEST_CAST:
        return True
    low, high = np.nanquantile(samples.p, [0.05, 0.95])
    return bool(high - low < high / 5) or legs(samples.p) > 3


def _follow_on(records: list[Samples]) -> bool:
    """Whether most begin a few samples after another ends, and at its pressure."""
    spans = sorted(((each.seconds, each.p) for each in records if each.seconds is not None), key=lambda s: s[0][0])
    follows = [
        0 <= later[0] - earlier[-1] <= 3 * np.ptp(earlier) / (len(earlier) - 1)
        and (p is None or q is None or not abs(q[0] - p[-1]) > np.ptp(np.nan_to_num(p)) / 2)
        for (earlier, p), (later, q) in itertools.pairwise(spans)
    ]
    return 2 * sum(follows) > len(follows)


def are_casts(parts: Parts, dims: Mapping[Path, Hashable]) -> bool:
    """Unlike snapshots of one column, pieces of one record or of one grid, or other variables of one cast."""
    datasets = list(parts.values())
    if all(TEXT_FORMAT in each.attrs for each in datasets):
        return True
    first, dim = datasets[0], next(iter(dims.values()))
    contents, reading = Contents(first), read(first, Hints())
    has_levels = "vertical" in reading.sources and any(
        dim in first[name].dims for name in reading.sources["vertical"].variables
    )
    if not (contents.is_vertical(dim) or _feature(first) == "profile" or (has_levels and not contents.is_time(dim))):
        return False
    has_shared = any(dim in first[name].dims and all(name in each for each in datasets) for name in first.data_vars)
    if not (has_shared or all(len(read(each, Hints()).tracers) == 2 for each in datasets)):
        return False
    located = [name for kind in ("lon", "lat") if kind in reading.sources for name in reading.sources[kind].variables]
    places = [name for name, each in first.variables.items() if each.size == 1 or name in located]
    places += [time.name] if (time := time_along(contents, dim)) and time.name is not None else []
    moved = {
        name for name in places if any(not first.variables[name].equals(each.variables.get(name)) for each in datasets)
    }
    moves_in_attributes = len({*map(place_in_attributes, datasets)}) > 1
    if not (moved or moves_in_attributes):
        return False
    indexes = differing_indexes(datasets)
    if dim in indexes or len({(own, parts[path].sizes[own]) for path, own in dims.items()}) > 1:
        return True
    counts = [len({each.indexes[name][0] for each in datasets if name in each.indexes}) for name in indexes]
    is_indexed = all(indexes & {*first[name].dims} for name in moved) and not moves_in_attributes
    if indexes and is_indexed and len(datasets) % math.prod(counts) == 0:
        return False  # they fill a grid
    name = time_variable(first, 0)
    times = {each[name].values.item() for each in datasets if name in each.variables and not each[name].ndim}
    # Snapshots are joined along their time, and may be split by variable too.
    return len(times) < 2 or (len(times) < len(datasets) and has_shared and bool({*located} & moved))
