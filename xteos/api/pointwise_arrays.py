"""A pointwise function of numbers and arrays."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
import xarray as xr

from xteos.api import containers
from xteos.api.expressions import checked_call, checked_orders, screened
from xteos.catalog.parameters import checked_dtype, checked_eos
from xteos.catalog.pointwise import interface, outputs_of
from xteos.catalog.quantities import Quantity
from xteos.engine.expression import Call
from xteos.engine.lazy import one_or_tuple, run_any
from xteos.engine.options import current_options
from xteos.engine.program import Program, flatten
from xteos.engine.screening import skipping_unknown
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.labels.attributes import labelled
from xteos.labels.references import referenced


@cache
def _program(name: str, orders: tuple[int, ...], eos: str) -> tuple[Program, list[str]]:
    """The function's program, and the name of the argument for each of its inputs."""
    checked = [screened(argument, quantity, argument) for argument, quantity in interface(name).inputs.items()]
    outputs = checked_call(name, checked, orders, eos)
    results = Call(skipping_unknown, checked[0], *outputs)
    return flatten([results.output(position) for position in range(len(outputs))])


def apply_pointwise(name: str, given: Mapping[str, Any]) -> list[Any]:
    inputs, orders = interface(name).inputs, checked_orders(name, given)
    eos, dtype, options = given.get("eos", DEFAULT_EOS), checked_dtype(given["dtype"]), current_options()
    arrays = {
        argument: containers.unwrapped(argument, given[argument], quantity) for argument, quantity in inputs.items()
    }
    containers.check_indexes(given)
    program, order = _program(name, orders, checked_eos(eos))
    outputs = outputs_of(name, orders)

    def compute(*values: Any) -> list[Any]:
        containers.check_shapes(dict(zip(order, values, strict=True)))
        return run_any(program, values, dtype, options)

    if not any(isinstance(values, xr.DataArray | xr.Variable) for values in arrays.values()):
        return containers.rewrapped(compute(*(arrays[argument] for argument in order)), outputs, given)
    if "p_ref" in arrays:
        outputs = tuple(referenced(q, name, {"p_ref": containers.one_number(arrays["p_ref"])}) for q in outputs)
    comment = f"{name}({', '.join([*map(str, orders), *inputs])})" + (
        f", {eos} equation of state." if "eos" in given else "."
    )
    return _by_dimension(compute, {argument: arrays[argument] for argument in order}, outputs, comment)


def _by_dimension(
    compute: Callable[..., list[Any]], arrays: Mapping[str, Any], outputs: Sequence[Quantity], comment: str
) -> list[Any]:
    def unpacked(*values: Any) -> Any:
        return one_or_tuple(compute(*values))

    named = [values for values in arrays.values() if isinstance(values, xr.DataArray | xr.Variable)]
    dims = list(dict.fromkeys(dim for values in named for dim in values.dims))
    containers.check_unnamed(arrays, dims)
    try:
        results = xr.apply_ufunc(
            unpacked, *arrays.values(), output_core_dims=[()] * len(outputs), dask="allowed", keep_attrs=True
        )
    except xr.AlignmentError as error:
        raise containers.misaligned(error) from None
    widest = max(named, key=np.ndim)
    labelled_results = []
    for result, quantity in zip(results if len(outputs) > 1 else [results], outputs, strict=True):
        result = result.transpose(..., *widest.dims) if widest.ndim == result.ndim else result
        is_variable = isinstance(result, xr.Variable)
        variable, frame = (result, xr.Dataset()) if is_variable else (result.variable, result.coords.to_dataset())
        array = labelled(variable, quantity, frame, comment, containers.names_of(named))
        labelled_results.append(array.variable if is_variable else array)
    return labelled_results
