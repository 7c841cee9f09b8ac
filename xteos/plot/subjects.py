"""Finds what a plot is asked to show, lazily where the dataset is large."""

import math
import operator
from collections.abc import Hashable

import numpy as np
import xarray as xr

from xteos.api.by_name import check_known, fitting_arguments, results_of
from xteos.api.diagnostics.ocean import Ocean
from xteos.api.reserved_names import RESERVED
from xteos.api.view import View
from xteos.catalog.diagnostics import DIAGNOSTICS
from xteos.catalog.quantities import Quantity
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call, dims_of
from xteos.engine.named import evaluate
from xteos.engine.screening import where_known
from xteos.errors import InputError, warn
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.plot.axis_labels import IS_DATE


def subject(view: View, wanted: Hashable | xr.DataArray) -> xr.DataArray:
    """A variable of the dataset, a quantity by its method's name, or the DataArray itself."""
    found = wanted if isinstance(wanted, xr.DataArray) else _named(view, wanted)
    if found.dtype.kind == "M":
        from matplotlib.dates import get_epoch

        days = (found.variable.to_base_variable() - np.datetime64(get_epoch())) / np.timedelta64(1, "D")
        found = xr.DataArray(days, found.coords, name=found.name).drop_attrs(deep=False)
        found.attrs = {"long_name": "time", IS_DATE: True}
    if found.dtype.kind not in "fiub":
        raise InputError(f"{found.name} holds {found.dtype}, and only numbers can be plotted.")
    try:
        own = [name for name, each in found.coords.items() if SOURCES_ATTRIBUTE in each.attrs]  # a profile's time
        xr.align(view.dataset, found.drop_vars(own), join="exact", copy=False)
    except ValueError:
        raise InputError(
            f"{found.name} lies on other coordinates than the dataset. Select from the dataset, then plot."
        ) from None
    return found


def _named(view: View, name: Hashable) -> xr.DataArray:
    if name in view.dataset.variables and name not in RESERVED:
        return _flagged(view, view.dataset[name])
    try:
        check_known(name)
    except InputError:
        dates = (key for key, each in view.dataset.variables.items() if each.dtype.kind == "M")
        if name == "time" and (
            timed := sorted(dates, key=lambda key: view.dataset[key].attrs.get("standard_name") != "time")
        ):
            return view.dataset[timed[0]]
        raise
    assert isinstance(name, str)
    results = results_of(view, name, fitting_arguments(name))
    if len(results) > 1:
        raise InputError(f"{name} gives several results. Pass one of them, such as ds.teos10.{name}()[0].")
    return results[0]


def _flagged(view: View, variable: xr.DataArray) -> xr.DataArray:
    """A file's variable without what its flags reject, and without land."""
    reading = view.read()
    if variable.dtype.kind not in "fiu" or not variable.ndim or not {*variable.dims} <= {*reading.dims}:
        return variable
    source = reading.argument(variable.name, Quantity(str(variable.name), "variable", ""))
    values, water = source.values, [each.values for each in reading.tracers[-1:]]
    if reading.is_grid and {*dims_of(*water)} == {*variable.dims}:
        values = Call(where_known, values, *water)
    for assumption in source.assumptions:
        warn(assumption)
    if {*dims_of(values)} != {*variable.dims}:
        return variable
    return (
        variable.copy(deep=False, data=evaluate([Call(where_known, values)], variable.dims, FLOAT64)[0].data)
        if variable.name not in variable.dims
        else variable
    )


def cell_volumes(view: View) -> xr.DataArray:
    """Shared among the times, so that their sum is the mean volume."""
    ocean = Ocean(view, DIAGNOSTICS["census"]._replace(name='weights="volume"'), DEFAULT_EOS)
    volume = Call(operator.mul, ocean.thickness, ocean.area)
    times = math.prod(view.dataset.sizes[dim] for dim in ocean.times)
    values = evaluate([volume], ocean.reading.dims, FLOAT64)[0] / times
    return xr.DataArray(values, name="volume", attrs={"long_name": "volume in each bin", "units": "m3"})
