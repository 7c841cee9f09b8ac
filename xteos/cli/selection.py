"""Decides which variables an output holds: the results, and all that they refer to."""

from collections.abc import Hashable, Iterable, Iterator, Sequence

import xarray as xr

from xteos.api.assigning import assigned
from xteos.api.by_name import results_of
from xteos.api.view import View
from xteos.conventions.attribute_names import POINTERS, pointed_at
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.expression import dims_of
from xteos.errors import InputError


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


def with_vertical(view: View, results: xr.Dataset) -> xr.Dataset:
    """A table's rows need their pressure or depth beside them."""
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
