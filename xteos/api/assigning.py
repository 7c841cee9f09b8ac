"""What `assign` does."""

from collections.abc import Mapping, Sequence
from typing import Any

import xarray as xr

from xteos.api.by_name import check_known, fitting_arguments, results_of
from xteos.api.pointwise_dataset import Request, plan_pointwise, realise
from xteos.api.view import View
from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.catalog.diagnostics import DIAGNOSTICS
from xteos.catalog.parameters import checked_eos
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.errors import InputError
from xteos.labels.merging import check_free, merged


def assigned(
    view: View, quantities: Sequence[str], named: Mapping[str, str | xr.DataArray], eos: str, dtype: Any
) -> xr.Dataset:
    checked_eos(eos)
    # What is about to be replaced need not agree with its sources.
    view = view.for_equation(eos)
    reading = view.read()
    reading.others.stored = [each for each in reading.others.stored if each.source.label not in (*quantities, *named)]
    found: dict[str, Request | xr.DataArray] = {}
    origins: dict[str, object] = {}
    for alias, wanted in [*((None, quantity) for quantity in quantities), *named.items()]:
        parts: Mapping[str, Request | xr.DataArray]
        if alias and isinstance(wanted, xr.DataArray):
            parts, wanted = {alias: wanted}, "..."
        else:
            check_known(wanted)
            assert isinstance(wanted, str)
            given = fitting_arguments(wanted, eos, dtype)
            if wanted in COLUMN_FUNCTIONS or wanted in DIAGNOSTICS:
                parts = {str(result.name): result for result in results_of(view, wanted, given)}
            else:
                parts = {request.quantity.name: request for request in plan_pointwise(reading, wanted, given)}
        if alias and len(parts) > 1:
            raise InputError(f"{wanted} gives {', '.join(parts)}, which cannot all be {alias!r}: assign({wanted!r})")
        for own_name, part in parts.items():
            name = own_name if len(parts) > 1 else alias or wanted
            check_free(view.dataset, name, wanted)
            if origins.setdefault(name, wanted) != wanted and (alias or not _is_same(found[name], part)):
                raise InputError(f"{origins[name]} and {wanted} would both be called {name!r}: assign them in turn")
            found[name] = part
    requests = {name: part for name, part in found.items() if isinstance(part, Request)}
    computed = dict(zip(requests, realise(reading, list(requests.values()), dtype), strict=True))
    results = {n: computed[n] if isinstance(p, Request) else _beside(view.dataset, p) for n, p in found.items()}
    return merged(view.dataset, results)


def _beside(dataset: xr.Dataset, result: xr.DataArray) -> xr.DataArray:
    """A profile's time and position take other names than those of its samples."""
    clashes = {
        name: f"profile_mid_{name}"
        for name, each in result.coords.items()
        if SOURCES_ATTRIBUTE in each.attrs and name in dataset.variables and {*dataset[name].dims} - {*result.dims}
    }
    renamed = result.rename(clashes)
    if clashes and (tied := result.encoding.get("coordinates")):
        renamed.encoding = result.encoding | {"coordinates": " ".join(clashes.get(each, each) for each in tied.split())}
    return renamed


def _is_same(first: Request | xr.DataArray, second: Request | xr.DataArray) -> bool:
    return isinstance(first, Request) and isinstance(second, Request) and first.quantity == second.quantity
