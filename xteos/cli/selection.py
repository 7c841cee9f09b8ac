"""Decides which variables an output holds: the results, and all that they refer to."""

from collections.abc import Hashable, Iterable, Iterator, Sequence

import xarray as xr

from xteos.api.assigning import assigned
from xteos.api.by_name import results_of
from xteos.api.view import View
from xteos.catalog.quantities import ROLES
from xteos.conventions.attribute_names import POINTERS, TEXT_FORMAT, pointed_at
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.expression import dims_of
from xteos.engine.named import renamed
from xteos.errors import InputError
from xteos.labels.frames import mid_name
from xteos.reading.geometry.profile_keys import is_identifier
from xteos.text import text


def contents(view: View, quantities: Sequence[str], eos: str, dtype: str, keep_inputs: bool) -> xr.Dataset:
    """The lazy results, with what is needed to place them. One whose name is taken gains the suffix `_teos10`."""
    source = view.dataset
    taken = {f"{name}_teos10": name for name in quantities if name in source.variables or name in source.dims}
    free = [name for name in quantities if name not in taken.values()]
    whole = assigned(view, free, taken, eos, dtype)
    results = [name for name in whole.data_vars if _is_new(whole, source, name)]
    places = _places(view)
    for name in results:
        _attach(whole.variables[name], {place: whole.variables[place] for place in places})
    inputs = [name for name in source.variables if keep_inputs and any(_fed(name, whole[r]) for r in results)]
    kept = _with_companions(whole, [*results, *places, *inputs])
    chosen = whole.drop_vars([name for name in whole.variables if name not in kept])
    in_use = {*chosen.variables, *chosen.dims}
    return chosen.rename_vars({alias: name for alias, name in taken.items() if name not in in_use})


def _is_new(whole: xr.Dataset, source: xr.Dataset, name: Hashable) -> bool:
    return name not in source.variables or (
        SOURCES_ATTRIBUTE in whole[name].attrs and whole.variables[name].data is not source.variables[name].data
    )


def _fed(name: Hashable, result: xr.DataArray) -> bool:
    return f" {name} " in f" {result.attrs.get(SOURCES_ATTRIBUTE, '')} "


def _places(view: View) -> list[Hashable]:
    """The position and the time, which a file need not hold as coordinates of its tracers."""
    positions = [source.label for kind, source in view.read().sources.items() if kind in ("lon", "lat")]
    dataset = view.dataset
    times = [name for name, variable in dataset.variables.items() if variable.attrs.get("standard_name") == "time"]
    places = positions + ([] if dataset.coords.keys() & times else times[:1])
    return [name for name in places if name in dataset.variables and " " not in str(name)]


def _attach(result: xr.Variable, places: dict[Hashable, xr.Variable]) -> None:
    fitting = [str(name) for name, place in places.items() if set(place.dims) <= set(result.dims) - {name}]
    result.encoding["coordinates"] = " ".join(dict.fromkeys([*pointed_at(result, "coordinates"), *fitting])) or None


def _with_companions(dataset: xr.Dataset, names: Iterable[Hashable]) -> set[Hashable]:
    kept, waiting = set(), list(names)
    while waiting:
        name = waiting.pop()
        if name in dataset.variables and name not in kept:
            kept.add(name)
            waiting += _companions(dataset, dataset.variables[name])
    return kept


def _companions(dataset: xr.Dataset, variable: xr.Variable) -> Iterator[Hashable]:
    yield from variable.dims
    for pointer in POINTERS:
        yield from pointed_at(variable, pointer)
    for name, other in dataset.variables.items():
        identifies = other.attrs.keys() & {"cf_role", "instance_dimension"} and set(other.dims) <= set(variable.dims)
        counts = other.attrs.get("sample_dimension") in variable.dims
        # A ragged array's samples are placed by the coordinates of the features that they are counted into.
        places = "sample_dimension" in variable.attrs and name in dataset.coords and other.dims == variable.dims
        if identifies or counts or places:
            yield name


def with_inputs(view: View, results: xr.Dataset) -> xr.Dataset:
    """Results of any shape, with the variables that they came from."""
    source = view.dataset
    used = [name for name in source.variables if any(_fed(name, each) for each in results.values())]
    kept = _with_companions(source, used)
    clashes = [
        name for name in kept & {*results.variables} if results.variables[name].dims != source.variables[name].dims
    ]
    if clashes or kept & {*results.data_vars} & {*used}:
        raise InputError("--keep-inputs cannot be used here, as results and inputs share names. Leave it out.")
    return results.assign({name: source.variables[name] for name in kept if name not in results.variables})


def as_table(view: View, results: xr.Dataset) -> xr.Dataset:
    """A table's rows need their file, station, cast, time, position and level beside them."""
    return _with_vertical(view, _with_identity(view, results))


def _with_identity(view: View, results: xr.Dataset) -> xr.Dataset:
    source, reading = view.dataset, view.read()
    shapes = [each.dims for each in results.values() if SOURCES_ATTRIBUTE in each.attrs]
    dims = max(shapes, key=len, default=())
    results = results.drop_dims([dim for dim in results.dims if not any(dim in each for each in shapes)])
    hint = view.hints.profile
    given = [each for each in (hint if isinstance(hint, list | tuple) else [hint]) if isinstance(each, str)]
    places = [
        name for kind in ("lat", "lon") if kind in reading.sources for name in reading.sources[kind].variables[:1]
    ]
    dates = [name for name, each in source.variables.items() if each.attrs.get("standard_name") == "time"]
    times = dates[:1] or [name for name in source.variables if str(name).lower() in ("time", "juld", "date")]
    keys = [name for name, each in source.variables.items() if is_identifier(name) or "cf_role" in each.attrs]
    added: dict[Hashable, xr.Variable] = {
        key: xr.Variable((), text(value))
        for key, value in source.attrs.items()
        if is_identifier(key) and TEXT_FORMAT in source.attrs and key not in source.variables
    }
    for name in dict.fromkeys([*keys, *given, *times, *places]):
        if name in source.variables and (values := _in_rows(view, source.variables[name], dims)) is not None:
            added[name] = values
    for role in ("lat", "lon"):
        if (place := reading.sources.get(role)) and isinstance(place.values, float):
            added.setdefault(next(iter(place.variables), ROLES[role].long_name), xr.Variable((), place.values))
    fitting = {name for name, each in results.variables.items() if {*each.dims} <= {*dims} or name in results.dims}
    added = {name: each for name, each in added.items() if name not in fitting and name not in results.dims}
    # Rows of profiles have no samples beside them, so a profile's keys can have their own names back.
    own = {name: plain for name in fitting if (plain := str(name).removeprefix("profile_mid_")) not in fitting}
    own = {name: plain for name, plain in own.items() if plain not in (*added, *results.dims)}
    return results.drop_vars([*added, *own.values()], errors="ignore").rename_vars(own).assign_coords(added)


def _in_rows(view: View, variable: xr.Variable, dims: Sequence[Hashable]) -> xr.Variable | None:
    """On the results' dimensions. A feature's value goes to its samples, and a level's to the interval below it."""
    layout, variable = view.read().others.layout, variable.to_base_variable()
    for dim in variable.dims:
        if dim in dims:
            continue
        samples = next((each for each in layout.dims if dim in layout.features.lineage(each)[1:]), None)
        if samples is not None and variable.size:
            index = layout.features.index(dim, samples)[0]
            variable = variable.isel({dim: xr.Variable(samples, index)})
            variable, dim = variable.where(xr.Variable(samples, index >= 0)) if index.min() < 0 else variable, samples
        if dim not in dims and mid_name(dim) in dims:
            variable = renamed(variable.isel({dim: slice(-1)}), dim, mid_name(dim))
    return variable if {*variable.dims} <= {*dims} else None


def _with_vertical(view: View, results: xr.Dataset) -> xr.Dataset:
    vertical = view.read().sources.get("vertical")
    dims = {dim for each in results.values() if SOURCES_ATTRIBUTE in each.attrs for dim in each.dims}
    if vertical is None or "p" in results.variables or {*vertical.variables[:1]} <= {*results.variables}:
        return results
    if not dims or not {*dims_of(vertical.values)} <= dims:
        return results
    if vertical.label in view.dataset.variables and vertical.variables == (vertical.label,):
        return results.assign({vertical.label: view.dataset.variables[vertical.label]})
    (converted,) = results_of(view, vertical.role, {"dtype": "float64"})
    return results.assign_coords(
        {f"{vertical.role}_teos10" if vertical.role in results.variables else vertical.role: converted.variable}
    )
