"""Finds what a plot is asked to show, lazily where the dataset is large."""

from collections.abc import Hashable

import xarray as xr

from xteos.api.by_name import check_known, fitting_arguments, results_of
from xteos.api.view import View
from xteos.errors import InputError


def subject(view: View, wanted: Hashable | xr.DataArray) -> xr.DataArray:
    """A quantity by its method's name, else a variable of the dataset, or the DataArray itself."""
    found = wanted if isinstance(wanted, xr.DataArray) else _named(view, wanted)
    if found.dtype.kind not in "fiub":
        raise InputError(f"{found.name} holds {found.dtype}, and only numbers can be plotted.")
    try:
        xr.align(view.dataset, found, join="exact", copy=False)
    except ValueError:
        raise InputError(
            f"{found.name} lies on other coordinates than the dataset. Select from the dataset, then plot."
        ) from None
    return found


def _named(view: View, name: Hashable) -> xr.DataArray:
    try:
        check_known(name)
    except InputError:
        if name in view.dataset.variables:
            return view.dataset[name]
        raise
    assert isinstance(name, str)
    results = results_of(view, name, fitting_arguments(name))
    if len(results) > 1:
        raise InputError(f"{name} gives several results. Pass one of them, such as ds.teos10.{name}()[0].")
    return results[0]
