"""The profiles in a table of points, such as a glider's mission or a file of bottles."""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from xteos.api.planner import Plan
from xteos.catalog.quantities import ROLES
from xteos.columns.dives import profile_numbers
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import dims_of, leaves
from xteos.engine.named import evaluate, leading_chunks
from xteos.engine.ragged_jobs import Ragged
from xteos.errors import InputError
from xteos.labels.attributes import attributes
from xteos.reading.geometry.directions import column_dimension
from xteos.reading.geometry.profile_keys import named_keys
from xteos.reading.inputs import Reading
from xteos.reading.metadata.fields import Field
from xteos.reading.metadata.given import as_field
from xteos.text import listed

FROM_PRESSURE = "profile_index"
_DIMENSIONS = ("profile", "cast_profile", "table_profile")  # the first that is free


class Profiles(NamedTuple):
    ragged: Ragged
    count: int  # type: ignore[assignment]
    keys: Sequence[Field] = ()  # none for a ragged array, whose features have their own coordinates

    @property
    def is_lone(self) -> bool:
        return self.count == 1 and bool((self.ragged.instance_of_sample == 0).all())


def numbered(plan: Plan, threshold: float | None) -> xr.Variable:
    """The dives and climbs, from pressure. One task takes the whole record."""
    p = plan.value("p")
    plan.check(FROM_PRESSURE)
    if len(dims := dims_of(p)) != 1:
        raise InputError(f"profile_index needs one record of pressure, but that is on ({listed(dims)}). Select one.")
    (pressure,) = evaluate([p], [], FLOAT64, leading_chunks(leaves(p)))
    whole = pressure.chunk(-1) if pressure.chunks else pressure
    find = partial(profile_numbers, threshold=threshold)
    numbers = xr.apply_ufunc(
        find, whole, input_core_dims=[dims], output_core_dims=[dims], dask="parallelized", output_dtypes=[float]
    )
    return numbers.chunk(pressure.chunksizes) if pressure.chunks else numbers


def find_profiles(reading: Reading, dim: Hashable | None) -> Profiles | None:
    """Those of a table, or else of a ragged array. `dim` is the vertical dimension, if the user named it."""
    contents, hint, ragged = reading.others.layout.contents, reading.others.hints.profile, reading.ragged
    own = Profiles(ragged, contents.sizes[ragged.instance_dim]) if ragged else None
    along = [each for each in reading.dims if contents.sizes.get(each) != 1] or reading.dims
    if hint is None and (len(along) != 1 or (ragged and contents.feature_type not in ("trajectory", "timeseries"))):
        return own
    if len(along) != 1:
        raise InputError(f"profile= is for a table of points, but the water is on ({listed(along)}). Leave it out.")
    keys = _given_keys(reading, along[0]) if hint is not None else named_keys(contents, along[0])
    is_guess = not keys and not ragged and dim is None
    keys = _place_keys(reading, along[0]) if is_guess else keys
    if not keys or (hint is None and "vertical" in reading.sources and not dims_of(reading.sources["vertical"].values)):
        return own
    codes = [_codes(key, is_first=key is keys[0]) for key in keys] + ([ragged.instance_of_sample] if ragged else [])
    owners, count = _combined(codes)
    if hint is None and 2 * count > len(owners):  # a track, or a selection of one level
        return own
    if not count:
        if hint is None:
            return own
        raise InputError(f"{keys[0].label} puts no sample in a profile. Name another with using(profile=...).")
    taken = {
        name
        for name, each in contents.fields.items()
        if SOURCES_ATTRIBUTE not in each.attrs or each.variable.size != count
    }
    name = next(each for each in _DIMENSIONS if each not in taken and contents.sizes.get(each, count) == count)
    return Profiles(Ragged(along[0], name, owners), count, keys)


def _given_keys(reading: Reading, dim: Hashable) -> list[Field]:
    contents, hint = reading.others.layout.contents, reading.others.hints.profile
    keys = []
    given: Sequence[Any] = hint if isinstance(hint, list | tuple) else [hint]
    for each in given:
        is_derived = isinstance(each, str) and each == FROM_PRESSURE and each not in contents.fields
        key = Field(None, numbered(Plan(reading), None), each) if is_derived else as_field("profile", each, contents)
        if not {*key.dims} <= {dim}:
            raise InputError(f"profile= takes what lies along {dim}, but {key.label} is on ({listed(key.dims)}).")
        keys.append(key if key.dims else Field(key.name, key.values.set_dims({dim: contents.sizes[dim]}), key.label))
    return keys


def _place_keys(reading: Reading, dim: Hashable) -> list[Field]:
    """A table without such names may repeat each cast's position and time in all of its rows."""
    contents = reading.others.layout.contents
    names = [name for kind in ("lat", "lon") if kind in reading.sources for name in reading.sources[kind].variables[:1]]
    places = [contents.fields[name] for name in names if contents.fields[name].dims == (dim,)]
    if (
        not places
        or contents.is_time(dim)
        or contents.is_vertical(dim)
        or contents.feature_type in ("trajectory", "timeseries")
    ):
        return []
    times = [time] if (time := time_of(reading, dim)) else []
    stations, visits = (_combined([_codes(key, False) for key in keys])[1] for keys in (places, places + times))
    # Where each sample has a time of its own, only one place makes a cast: a glider's fixes are held for a while too.
    return places + times if 2 * visits <= contents.sizes[dim] else places if stations == 1 else []


def time_of(reading: Reading, dim: Hashable) -> Field | None:
    contents = reading.others.layout.contents
    along = [field for field in contents.fields.values() if field.dims == (dim,) and field.variable.dtype.kind in "Mfi"]
    times = [each for each in along if each.variable.dtype.kind == "M" or " since " in each.text("units")]
    return min(times, key=lambda each: (each.name != dim, each.text("standard_name") != "time"), default=None)


def _codes(key: Field, is_first: bool) -> np.ndarray:
    """A number for each distinct value. The first key's missing values lie between profiles."""
    values = key.values.values
    starts = np.r_[0, np.flatnonzero(values[1:] != values[:-1]) + 1] if len(values) else np.empty(0, np.intp)
    codes, distinct = pd.factorize(values[starts], use_na_sentinel=is_first)
    if is_first and values.dtype.kind in "fiOSU":
        is_none = np.array([each in ("", b"") for each in distinct], bool)
        if values.dtype.kind in "fi" and key.label.lower().startswith(
            "profile_"
        ):  # pyglider marks turns by halves or zeros
            is_none = (distinct % 1 == 0.5) & (distinct % 1 == 0).any()
            is_none |= (distinct == 0) & (np.count_nonzero(values[starts] == 0) > 1)
        codes = np.where(np.append(is_none, True)[codes], -1, codes)
    return np.repeat(codes, np.diff(starts, append=len(values)))


def _combined(codes: Sequence[np.ndarray]) -> tuple[np.ndarray, int]:
    """Each sample's profile, in order of first appearance, or −1; and how many there are."""
    changes = np.logical_or.reduce([each[1:] != each[:-1] for each in codes])
    starts = np.r_[0, np.flatnonzero(changes) + 1][: len(codes[0])]
    runs = pd.DataFrame({number: each[starts] for number, each in enumerate(codes)})
    inside = runs[(runs >= 0).all(axis=1)]
    owners = inside.groupby([*inside], sort=False).ngroup().reindex(runs.index, fill_value=-1).to_numpy(np.intp)
    return np.repeat(owners, np.diff(starts, append=len(codes[0]))), int(owners.max(initial=-1)) + 1


def coordinates_of(profiles: Profiles, reading: Reading) -> dict[Hashable, xr.Variable]:
    """Each profile's keys, and its time and position at its middle, or as near as they are known."""
    dim, new, owners = profiles.ragged.sample_dim, profiles.ragged.instance_dim, profiles.ragged.instance_of_sample
    order = np.argsort(owners, kind="stable") if (owners[1:] < owners[:-1]).any() else np.arange(len(owners))
    bounds = np.searchsorted(owners[order], np.arange(profiles.count + 1))
    found: dict[Hashable, xr.Variable] = {}

    def add(name: Hashable, values: xr.Variable, attrs: dict) -> None:
        whole = values.to_base_variable().chunk(-1) if values.chunks else values.to_base_variable()
        picked = xr.apply_ufunc(
            partial(_at_middles, order=order, bounds=bounds),
            whole,
            input_core_dims=[[dim]],
            output_core_dims=[[new]],
            dask="parallelized",
            output_dtypes=[values.dtype],
            dask_gufunc_kwargs={"output_sizes": {new: profiles.count}},
        )
        found[name] = xr.Variable([new], picked.data, attrs | {SOURCES_ATTRIBUTE: ""})

    for field in filter(None, (*profiles.keys, time_of(reading, dim))):
        attrs = {
            key: field.variable.attrs[key]
            for key in ("long_name", "standard_name", "units", "calendar")
            if key in field.variable.attrs
        }
        add(
            field.name or field.label.replace(" ", "_"),
            field.values.compute() if field in profiles.keys else field.values,
            attrs,
        )
    for kind in ("lon", "lat"):
        if (source := reading.sources.get(kind)) and dims_of(source.values) == [dim]:
            name = source.variables[0] if source.variables else kind
            add(name, evaluate([source.values], [], FLOAT64)[0], attributes(ROLES[kind]))
    label = next(iter(found.values()))
    is_unique = pd.Index(label.values).is_unique and profiles.keys[0].text("standard_name") != "latitude"
    found[new] = (
        label
        if is_unique
        else xr.Variable(
            [new], np.arange(1, profiles.count + 1), {"long_name": "profile number", SOURCES_ATTRIBUTE: ""}
        )
    )
    return found


def _at_middles(values: np.ndarray, order: np.ndarray, bounds: np.ndarray) -> np.ndarray:
    picked = values[order[(bounds[:-1] + bounds[1:]) // 2]]
    for profile in np.flatnonzero(pd.isna(picked)):
        own = values[order[bounds[profile] : bounds[profile + 1]]]
        if (known := np.flatnonzero(~pd.isna(own))).size:
            picked[profile] = own[known[abs(known - len(own) / 2).argmin()]]
    return picked


def columns_of(reading: Reading, dim: Hashable | None) -> tuple[Hashable, Profiles | None]:
    """The dimension along the water columns, and the profiles that lie along it, if any do."""
    profiles = find_profiles(reading, dim)
    if profiles and profiles.keys and dim in (None, profiles.ragged.sample_dim):
        is_one_cast = profiles.is_lone and reading.others.hints.profile is None
        return profiles.ragged.sample_dim, None if is_one_cast else profiles
    dim = column_dimension(reading.others.layout.contents.dataset, reading, dim)
    return dim, profiles if profiles and profiles.ragged.sample_dim == dim else None
