"""Joins files of observations, which share no index: casts, profiles, tables of points and ragged arrays."""

from collections.abc import Hashable, Iterator, Mapping
from pathlib import Path
from typing import TypeAlias

import numpy as np
import xarray as xr

from xteos.catalog.quantities import ROLES
from xteos.conventions.attribute_names import SOURCE_FILE, TEXT_FORMAT
from xteos.files.gathering import GATHERED, agreed, batches, gathered, values_of
from xteos.files.snapshots import time_variable
from xteos.reading.geometry.position import from_attributes
from xteos.reading.geometry.profile_keys import named_keys
from xteos.reading.metadata.contents import Contents

Parts: TypeAlias = Mapping[Path, xr.Dataset]

_PROFILE_FEATURES = ("profile", "trajectoryprofile", "timeseriesprofile")
_CASTS, _LEVELS = "profile", "level"


def joined_observations(parts: Parts) -> xr.Dataset | None:
    """In order of each file's first time. None for files of any other sort."""
    datasets = list(parts.values())
    if all(_sample_dims(each) for each in datasets):
        return _ragged(_by_time(parts))
    if (along := _profile_dim(datasets)) is not None:
        modes = {
            frozenset(name for name in each.variables if str(name) in ("DATA_MODE", "PARAMETER_DATA_MODE"))
            for each in datasets
        }
        if len(modes) > 1:
            raise ValueError("they give their data modes in different ways, as Argo's core and synthetic files do")
        return _end_to_end(_by_time(parts), [along])
    dims = {_only_dim(each) for each in datasets}
    if None in dims or len(dims) > 1:
        return None
    (dim,) = dims
    is_text = all(TEXT_FORMAT in each.attrs for each in datasets)
    if is_text and any(_is_series(each, dim) for each in datasets):
        return _end_to_end(_by_time(_described(parts)), [dim])
    if not is_text and not _are_casts(datasets, dim):
        return None
    casts = {path: _on_levels(part, dim) for path, part in _by_time(_described(parts)).items()}
    return _end_to_end(casts, [_CASTS], keeps_equal=False).assign_attrs(featureType="profile")


def _feature(dataset: xr.Dataset) -> str:
    return str(dataset.attrs.get("featureType", "")).lower()


def _sample_dims(dataset: xr.Dataset) -> list[Hashable]:
    """Those of its ragged arrays, with those of their features."""
    found: list[Hashable] = []
    for variable in dataset.variables.values():
        for key in variable.attrs.keys() & {"sample_dimension", "instance_dimension"}:
            found += [*variable.dims, variable.attrs[key]]
    return list(dict.fromkeys(found))


def _profile_dim(datasets: list[xr.Dataset]) -> Hashable | None:
    first = datasets[0]
    name = time_variable(first, 1)
    holds_profiles = all(_feature(each) in _PROFILE_FEATURES or "N_PROF" in each.dims for each in datasets)
    if name is None or not holds_profiles or TEXT_FORMAT in first.attrs:
        return None
    (along,) = first.variables[name].dims
    if along in first.indexes or len(first.dims) == 1 or any(name not in each.variables for each in datasets):
        return None
    if all(first.variables[name].equals(each.variables[name]) for each in datasets[1:]) and _differ_in_names(datasets):
        return None  # other variables of the same profiles
    return along


def _differ_in_names(datasets: list[xr.Dataset]) -> bool:
    return len({frozenset(each.data_vars) for each in datasets}) > 1


def _only_dim(dataset: xr.Dataset) -> Hashable | None:
    dims = [dim for dim, size in dataset.sizes.items() if size > 1] or [*dataset.dims]
    return dims[0] if len(dims) == 1 else None


def _is_series(dataset: xr.Dataset, dim: Hashable) -> bool:
    """Whether a table holds more than one cast."""
    keys = named_keys(Contents(dataset), dim)
    return _feature(dataset) in ("timeseries", "trajectory") or any(len({*key.values.values}) > 1 for key in keys)


def _are_casts(datasets: list[xr.Dataset], dim: Hashable) -> bool:
    """Unlike snapshots of one column, pieces of one record, or other variables of one cast."""
    first = datasets[0]
    contents = Contents(first)
    if not (contents.is_vertical(dim) or _feature(first) == "profile"):
        return False
    shared = {name for name in first.data_vars if dim in first[name].dims and all(name in each for each in datasets)}
    places = [name for name, v in first.variables.items() if dim not in v.dims and v.size == 1]
    moves = any(not first.variables[name].equals(each.variables.get(name)) for each in datasets[1:] for name in places)
    moves |= (
        len(
            {
                str([getattr(from_attributes(role, Contents(each)), "values", 0) for role in ("lon", "lat")])
                for each in datasets
            }
        )
        > 1
    )
    is_one_grid = all(
        each.sizes[dim] == first.sizes[dim]
        and (dim not in first.indexes or each[dim].variable.equals(first[dim].variable))
        for each in datasets
    )
    is_observed = not is_one_grid or time_variable(first, 0) is None is time_variable(first, 1)
    return bool(shared) and moves and is_observed


def _by_time(parts: Parts) -> Parts:
    names = {path: time_variable(part, 1) or time_variable(part, 0) for path, part in parts.items()}
    if None in names.values():
        return parts
    times = {path: np.sort(values_of(path, parts[path].variables[name]), axis=None)[:1] for path, name in names.items()}
    if len({each.dtype.kind for each in times.values()}) > 1 or not all(each.size for each in times.values()):
        return parts
    paths = list(parts)
    return {paths[n]: parts[paths[n]] for n in np.concatenate([*times.values()]).argsort(kind="stable")}


def _described(parts: Parts) -> Parts:
    """What differs among the files' attributes becomes variables, as does each file's name."""
    common = agreed([part.attrs for part in parts.values()])

    def facts(path: Path, part: xr.Dataset) -> Iterator[tuple[Hashable, xr.Variable]]:
        yield SOURCE_FILE, xr.Variable((), np.array(str(path), object))
        contents = Contents(part)
        has_position = any(v.attrs.get("standard_name") == "latitude" for v in part.variables.values())
        for role in () if has_position or contents.find("lat") or contents.find("latitude") else ("lon", "lat"):
            if (source := from_attributes(role, contents)) and not source.assumptions:
                attrs = {"standard_name": ROLES[role].standard_name, "units": ROLES[role].units}
                yield ROLES[role].long_name, xr.Variable((), source.values, attrs)
        for key, value in part.attrs.items():
            if key not in common and np.ndim(value) == 0 and key != "featureType":
                # As text, none can be taken for an input.
                yield key, xr.Variable((), np.array(str(value), object), {"long_name": f"the file's attribute {key}"})

    def described(path: Path, part: xr.Dataset) -> xr.Dataset:
        new = {
            name: variable
            for name, variable in reversed([*facts(path, part)])
            if name not in {*part.variables, *part.dims}
        }
        return part.assign(dict(reversed(new.items())))

    return {path: described(path, part) for path, part in parts.items()}


def _on_levels(cast: xr.Dataset, dim: Hashable) -> xr.Dataset:
    """Each cast keeps its own pressures, so an index becomes a variable like any other."""
    cast = cast.squeeze([each for each in cast.dims if each != dim])
    cast = cast.drop_indexes([dim]) if dim in cast.indexes else cast
    levels = _LEVELS if _LEVELS not in cast.variables else f"{_LEVELS}_number"
    cast = cast.rename_vars({_CASTS: f"{_CASTS}_id"}) if _CASTS in cast.variables else cast
    return cast if dim == levels else cast.rename_dims({dim: levels})


def _ragged(parts: Parts) -> xr.Dataset:
    dims = list(dict.fromkeys(dim for part in parts.values() for dim in _sample_dims(part)))
    moved, before = {}, dict.fromkeys(dims, 0)
    for path, part in parts.items():
        part = part.drop_indexes([dim for dim in dims if dim in part.indexes])
        for name, variable in part.variables.items():
            if (features := variable.attrs.get("instance_dimension")) is not None:
                index = values_of(path, variable).astype(float)
                part = part.assign(
                    {name: (variable.dims, np.where(index < 0, np.nan, index) + before[features], variable.attrs)}
                )
        moved[path], before = part, {dim: count + part.sizes.get(dim, 0) for dim, count in before.items()}
    return _end_to_end(moved, dims)


def _end_to_end(parts: Parts, dims: list[Hashable], keeps_equal: bool = True) -> xr.Dataset:
    """A variable is joined along the first of `dims` that it has, and padded along its others.

    One that has none stays as it is where all files agree on it and `keeps_equal`, and else gains the first of `dims`.
    """
    sizes = {path: dict(part.sizes) for path, part in parts.items()}
    longest = {
        dim: max(own.get(dim, 0) for own in sizes.values()) for dim in {dim for own in sizes.values() for dim in own}
    }
    lengths = {dim: {path: own.get(dim, int(dim not in longest)) for path, own in sizes.items()} for dim in dims}
    copies: dict[Hashable, dict[Path, xr.Variable]] = {}
    for path, part in parts.items():
        for name, variable in part.variables.items():
            copies.setdefault(name, {})[path] = variable
    width = max((size for dim, size in longest.items() if dim not in dims), default=1)
    groups = {dim: batches(lengths[dim], width if len(dims) == 1 else 1) for dim in dims}
    variables = {}
    for name, own in copies.items():
        first = next(iter(own.values()))
        along = next((dim for dim in dims if any(dim in each.dims for each in own.values())), None)
        is_index = isinstance(first, xr.IndexVariable) and first.dims == (name,)
        if along is None and (keeps_equal or is_index) and _are_equal(own) and (is_index or len(own) == len(parts)):
            variables[name] = first
        elif along is None and is_index:
            raise ValueError(f"they differ in {name}")
        else:
            along = dims[0] if along is None else along
            variables[name] = gathered(name, own, along, lengths[along], groups[along], longest)
    coords = {name for part in parts.values() for name in part.coords}
    whole = xr.Dataset(variables, attrs=agreed([part.attrs for part in parts.values()])).set_coords(coords)
    whole.encoding[GATHERED] = True
    return whole


def _are_equal(copies: Mapping[Path, xr.Variable]) -> bool:
    first, *others = (xr.Variable(each.dims, values_of(path, each)) for path, each in copies.items())
    return all(map(first.equals, others))
