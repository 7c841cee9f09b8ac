"""The volume census, and remapping to density layers."""

import operator
from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.columns.density_layers import in_layers
from xteos.engine.binning import binned
from xteos.engine.column_jobs import FLOAT64, Work
from xteos.engine.expression import Call, dims_of
from xteos.engine.named import along, renamed
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.kernels.primitives import Values
from xteos.kernels.vertical.integrals import potential_density_anomaly
from xteos.labels.classes import checked_edges, class_dim, sigma_at, with_classes


def census(ocean: Ocean, classes: Mapping[str, Any]) -> xr.DataArray:
    if len(classes) not in (1, 2):
        raise InputError("census takes the edges of one or two quantities, as in census(SA=edges, CT=edges).")
    quantities, keys = map(list, zip(*(ocean.quantity(name) for name in classes), strict=True))
    edges = checked_edges(classes, quantities)
    volume = Call(operator.mul, ocean.thickness, ocean.area)
    tracers = [source.values for source in ocean.reading.tracers]  # a model may leave any number on land
    together = Call(in_step, *keys, volume, *tracers, keys=len(keys), weights=1)
    *classed, volumes = ocean.computed([together.output(position) for position in range(len(keys) + 1)])
    dims = [*map(class_dim, quantities)]
    (sums,) = binned(classed, [volumes], edges, [ocean.dim, *ocean.horizontal], dims)
    inside = sums.isel(dict.fromkeys(dims, slice(1, -1)))
    is_beyond = xr.Variable(dims, np.pad(np.zeros([len(each) - 1 for each in edges]), 1, constant_values=1))
    outside = (sums * is_beyond).sum(dims, skipna=False)
    outside.attrs = {"long_name": "volume of water in no class", "units": "m3"}
    result = ocean.results([inside]).assign_coords(volume_outside=outside)
    for quantity, own in zip(quantities, edges, strict=True):
        result = with_classes(result, quantity, own)
    return result


def in_step(*values: Values, keys: int, weights: int) -> tuple[Values, ...]:
    """The keys and the weights on the same points. A missing key lies in no class; the remaining values mark land."""
    classed = tuple(np.where(np.isnan(key), np.inf, key) for key in values[:keys])
    return (*where_known(classed, *values[keys + weights :]), *values[keys : keys + weights])


def in_density_layers(ocean: Ocean, edges: Any, p_ref: float, variables: Any, summed: Any, density: Any) -> xr.Dataset:
    sigma = sigma_at(ocean.pressure("p_ref", p_ref))
    if density is None:
        classed, attrs = (
            Call(potential_density_anomaly, *ocean.water, float(p_ref), eos=ocean.eos),
            {"reference_pressure": float(p_ref)},
        )
    elif isinstance(density, str):
        (sigma, classed), attrs = ocean.quantity(density), {}
        classed = Call(where_known, classed, *ocean.water)
    else:
        raise InputError(
            "density= takes the name of a quantity or a variable. Assign other values to the Dataset first."
        )
    (limits,) = checked_edges({"edges": edges}, [sigma])
    inputs = {"sigma": ocean.plan.guarded(classed), "thickness": ocean.thickness}
    means, sums = ocean.variables("variables", variables), ocean.variables("summed", summed)
    for number, (quantity, values) in enumerate((*means, *sums)):
        if ocean.dim not in dims_of(values):
            raise InputError(f"{quantity.name} does not vary along {ocean.dim}, so it lies in no layer. Leave it out.")
        inputs[f"carried{number}"] = values
    inputs["sigma"], classes = ocean.plan.cross_checked(inputs["sigma"]), len(limits) - 1
    extents = (classes, 1, *[classes] * (len(means) + len(sums)))
    work = Work(in_layers, {"edges": tuple(limits.tolist()), "means": len(means)}, extents, FLOAT64)
    outputs = along(work, inputs, ocean.dim, ocean.view.dataset.sizes[ocean.dim], ocean.reading.dims)
    placed = [renamed(each, ocean.dim, class_dim(sigma)) for each in outputs]
    placed[1] = outputs[1].isel({ocean.dim: 0})
    quantities = [*ocean.record.outputs, *(quantity for quantity, _ in (*means, *sums))]
    return with_classes(ocean.results(placed, quantities, attrs), sigma, limits)
