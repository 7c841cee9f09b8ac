"""The profiles in a table of points, such as a glider's mission or a file of bottles."""

from collections.abc import Hashable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from xteos.api.planner import Plan
from xteos.api.profiles.codes import LABELS, coded, combined
from xteos.catalog.quantities import ROLES
from xteos.columns.dives import profile_numbers
from xteos.columns.visits import Samples, casts_among, occupations
from xteos.conventions.attribute_names import TEXT_FORMAT
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import dims_of, leaves
from xteos.engine.named import evaluate, leading_chunks
from xteos.engine.ragged_jobs import Ragged
from xteos.errors import InputError
from xteos.labels.attributes import attributes
from xteos.reading.geometry.directions import column_dimension
from xteos.reading.geometry.profile_keys import event_keys, is_station_key, named_keys, time_along, visit_keys
from xteos.reading.geometry.samples import samples_of
from xteos.reading.inputs import Reading
from xteos.reading.metadata.contents import Contents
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
    samples, features = samples_of(reading, along[0]), [ragged.instance_of_sample] if ragged else []
    if hint is not None:
        keys, codes = coded(_given_keys(reading, along[0]), samples)
        owners = combined(codes + features)
        if not (owners >= 0).any():
            raise InputError(f"{keys[0].label} puts no sample in a profile. Name another with using(profile=...).")
    else:
        is_level = "vertical" in reading.sources and not dims_of(reading.sources["vertical"].values)
        if is_level or not contents.sizes.get(along[0]):
            return own
        found = _by_name(contents, along[0], samples, features, may_guess=dim is None)
        if not (found := found or (None if ragged or dim is not None else _by_place(reading, along[0], samples))):
            return own
        keys, owners = found
    count = int(owners.max()) + 1
    if hint is None and 2 * count > len(owners):
        return own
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


def _by_name(
    contents: Contents, dim: Hashable, samples: Samples, features: list[np.ndarray], may_guess: bool
) -> tuple[list[Field], np.ndarray] | None:
    named = named_keys(contents, dim)
    if not named or not (may_guess or named[0].text("cf_role") == "profile_id"):
        return None
    keys, codes = coded(named, samples)
    owners = combined(codes + features)
    if not _are_profiles(owners):
        return None
    are_stations = is_station_key(named[0])
    visits, marks = coded(visit_keys(contents, dim) if are_stations else [], samples, is_held=True)
    split = occupations(owners, samples, combined(marks) if marks else None, are_stations)
    return keys + visits * (split is not owners), split


def _are_profiles(owners: np.ndarray) -> bool:
    """Unlike the points of a track, or a selection of one level."""
    return 0 < 2 * (int(owners.max()) + 1) <= len(owners)


def _by_place(reading: Reading, dim: Hashable, samples: Samples) -> tuple[list[Field], np.ndarray] | None:
    """A table without such names may repeat each cast's event, or its position and time, in all of its rows."""
    contents = reading.others.layout.contents
    names = [name for kind in ("lat", "lon") if kind in reading.sources for name in reading.sources[kind].variables[:1]]
    places = [contents.fields[name] for name in names if contents.fields[name].dims == (dim,)]
    time, events = time_along(contents, dim), event_keys(contents, dim)
    # A lazy cast's times are not worth reading for this alone.
    times = [time] if time and (places or not time.variable.chunks or TEXT_FORMAT in contents.attrs) else []
    is_record = contents.is_time(dim) or contents.feature_type in ("trajectory", "timeseries")
    is_cast = contents.is_vertical(dim) and (dim in contents.fields or not events)
    for fields in [] if is_cast else [events] if is_record else [events, places + times, places]:
        if not fields:
            continue
        keys, codes = coded(fields, samples, is_held=True)
        if not _are_profiles(groups := combined(codes)) or (fields is events and not groups.any()):
            continue
        owners = casts_among(groups, samples, are_named=fields is events)
        if owners is None or (is_record and not owners.any()):
            continue
        owners = occupations(owners, samples, None, are_stations=bool(owners.any() or places))
        if _are_profiles(owners) and (owners.any() or fields is not events):
            return keys, owners
    return None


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

    time = time_along(reading.others.layout.contents, dim)
    for field in filter(None, (*profiles.keys, time)):
        if (name := field.name or field.label.replace(" ", "_")) not in found:
            add(name, field.values, {key: value for key, value in field.variable.attrs.items() if key in LABELS})
    for kind in ("lon", "lat"):
        if (source := reading.sources.get(kind)) and dims_of(source.values) == [dim]:
            name = source.variables[0] if source.variables else kind
            add(name, evaluate([source.values], [], FLOAT64)[0], attributes(ROLES[kind]))
    label = next(iter(found.values()))
    is_name = profiles.keys[0].text("standard_name") != "latitude" and not (time and time.name == profiles.keys[0].name)
    is_unique = is_name and pd.Index(label.values).is_unique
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
