"""Joins files of observations, which share no index: casts, profiles, tables of points and ragged arrays."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import xarray as xr

from xteos.catalog.quantities import ROLES
from xteos.conventions.attribute_names import SOURCE_FILE
from xteos.files import table_kinds as kinds
from xteos.files.gathering import GATHERED, Parts, agreed, batches, gathered, values_of
from xteos.files.snapshots import time_variable
from xteos.reading.geometry.position import from_attributes
from xteos.reading.metadata.contents import Contents

_CASTS, _LEVELS = "profile", "level"


class Layout(NamedTuple):
    parts: Parts  # in order of each file's first time
    join: Callable[[Parts], xr.Dataset]


def laid_out(parts: Parts) -> Layout | None:
    """None for files of any other sort."""
    datasets = list(parts.values())
    if all(map(kinds.sample_dims, datasets)):
        return Layout(_by_time(parts), _ragged)
    if (along := kinds.profile_dim(datasets)) is not None:
        if len({frozenset(each.variables.keys() & {"DATA_MODE", "PARAMETER_DATA_MODE"}) for each in datasets}) > 1:
            raise ValueError("they give their data modes in different ways, as Argo's core and synthetic files do")
        for dim in kinds.differing_indexes(datasets) - {along}:
            if Contents(datasets[0]).is_vertical(dim):
                parts = {path: _on_levels(part, dim) for path, part in parts.items()}
        return Layout(_by_time(parts), partial(_end_to_end, dims=[along]))
    dims = {path: kinds.only_dim(part) for path, part in parts.items()}
    if None in dims.values():
        return None
    if kinds.are_one_table(parts, dims):
        return Layout(_by_time(_described(parts)), partial(_end_to_end, dims=[*{*dims.values()}]))
    if not kinds.are_casts(parts, dims):
        return None
    casts = {path: _on_levels(_alone(part, dims[path]), dims[path]) for path, part in _described(parts).items()}
    return Layout(_by_time(casts), _stacked)


def with_positions(parts: Parts) -> Parts:
    """Single columns keep the positions in their attributes, which joining would drop as a conflict."""
    if not all(map(kinds.only_dim, parts.values())) or len({*map(kinds.place_in_attributes, parts.values())}) == 1:
        return parts
    if any(time_variable(part, 0) is None for part in parts.values()):
        return parts
    return {path: part.assign_coords(dict(_position(part))) for path, part in parts.items()}


def _position(part: xr.Dataset) -> Iterator[tuple[Hashable, xr.Variable]]:
    contents = Contents(part)
    has_position = any(each.attrs.get("standard_name") == "latitude" for each in part.variables.values())
    for role in () if has_position or contents.find("lat") or contents.find("latitude") else ("lon", "lat"):
        if (source := from_attributes(role, contents)) and not source.assumptions:
            attrs = {"standard_name": ROLES[role].standard_name, "units": ROLES[role].units}
            yield ROLES[role].long_name, xr.Variable((), source.values, attrs)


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
        yield from _position(part)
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


def _alone(cast: xr.Dataset, dim: Hashable) -> xr.Dataset:
    cast = cast.squeeze([each for each in cast.dims if each != dim])
    return cast.rename_vars({_CASTS: f"{_CASTS}_id"}) if _CASTS in cast.variables else cast


def _on_levels(cast: xr.Dataset, dim: Hashable) -> xr.Dataset:
    """Each cast keeps its own pressures, so an index becomes a variable like any other."""
    cast = cast.drop_indexes([dim]) if dim in cast.indexes else cast
    levels = _LEVELS if _LEVELS not in cast.variables else f"{_LEVELS}_number"
    return cast if dim == levels else cast.rename_dims({dim: levels})


def _stacked(casts: Parts) -> xr.Dataset:
    """One file may give in each row what another gives once, such as the position."""
    by_level = {name for cast in casts.values() for name, each in cast.variables.items() if each.ndim}
    spread = {}
    for path, cast in casts.items():
        once = [name for name, each in cast.variables.items() if name in by_level and not each.ndim]
        spread[path] = cast.assign({n: cast.variables[n].set_dims(cast.sizes) for n in once}) if once else cast
    return _end_to_end(spread, [_CASTS], keeps_equal=False).assign_attrs(featureType="profile")


def _ragged(parts: Parts) -> xr.Dataset:
    dims = list(dict.fromkeys(dim for part in parts.values() for dim in kinds.sample_dims(part)))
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
