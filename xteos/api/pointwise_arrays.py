"""A pointwise function of numbers and arrays."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
import xarray as xr

from xteos.api import containers
from xteos.api.expressions import checked_call, checked_orders, screened
from xteos.catalog.parameters import checked_dtype, checked_teos
from xteos.catalog.pointwise import interface, outputs_of
from xteos.catalog.quantities import Quantity
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call
from xteos.engine.lazy import one_or_tuple, run_any
from xteos.engine.options import current_options
from xteos.engine.program import Program, flatten
from xteos.engine.rows import SHARED_FROM, as_row
from xteos.engine.screening import skipping_unknown
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.labels.attributes import labelled
from xteos.labels.references import referenced

_NUMBERS = frozenset([float, int, np.float64, np.float32, np.int64])


@cache
def _program(name: str, orders: tuple[int, ...], eos: str) -> tuple[Program, list[str]]:
    """The function's program, and the name of the argument for each of its inputs."""
    checked = [screened(argument, quantity, argument) for argument, quantity in interface(name).inputs.items()]
    outputs = checked_call(name, checked, orders, eos)
    results = Call(skipping_unknown, checked[0], *outputs)
    return flatten([results.output(position) for position in range(len(outputs))])


@cache
def _usual_call(name: str) -> tuple[Program, list[int], tuple[float, ...]] | None:
    """The program without options, the position of the argument for each of its inputs, and the defaults."""
    orders, inputs, defaults, _ = interface(name)
    if orders:
        return None
    program, order = _program(name, (), DEFAULT_EOS)
    return program, [[*inputs].index(argument) for argument in order], tuple(defaults.values())


def apply_to_plain(name: str, arguments: tuple[Any, ...]) -> Any:
    """What the function gives for a few numbers and bare arrays, or None if the call needs the long way."""
    usual = _usual_call(name)
    if usual is None or not current_options().is_compiled:
        return None
    program, positions, defaults = usual
    if lacking := len(positions) - len(arguments):
        if not 0 < lacking <= len(defaults):
            return None
        arguments += defaults[-lacking:]
    arrays = []
    for position in positions:
        values = arguments[position]
        if type(values) is not np.ndarray:
            if type(values) not in _NUMBERS:
                return None
            values = np.array(values, FLOAT64)
        elif values.size >= SHARED_FROM:
            return None
        arrays.append(values)
    results = as_row(program, arrays, FLOAT64)
    if results is None:
        return None
    if len(results) == 1:
        return results[0] if results[0].ndim else results[0][()]
    return tuple(results if results[0].ndim else (each[()] for each in results))


def apply_pointwise(name: str, given: Mapping[str, Any]) -> list[Any]:
    inputs, orders, eos = interface(name).inputs, checked_orders(name, given), given.get("eos", DEFAULT_EOS)

    def outputs(arrays: Mapping[str, Any]) -> Sequence[Quantity]:
        moved = {"p_ref": containers.one_number(arrays["p_ref"])} if "p_ref" in arrays else {}
        return [referenced(quantity, name, moved) for quantity in outputs_of(name, orders)]

    comment = f"{name}({', '.join([*map(str, orders), *inputs])})" + (
        f", {eos} equation of state." if "eos" in given else "."
    )
    dtype = checked_dtype(given["dtype"])
    return apply_program(*_program(name, orders, checked_teos(eos)), inputs, given, outputs, comment, dtype)


def apply_program(
    program: Program,
    order: Sequence[str],
    inputs: Mapping[str, Quantity],
    given: Mapping[str, Any],
    outputs: Callable[[Mapping[str, Any]], Sequence[Quantity]],
    comment: str,
    dtype: np.dtype,
) -> list[Any]:
    """`order` names the argument for each of the program's inputs.

    `outputs` describes the results, given the arrays.
    """
    arrays = {name: containers.unwrapped(name, given[name], quantity) for name, quantity in inputs.items()}
    containers.check_indexes(given)
    options = current_options()

    def compute(*values: Any) -> list[Any]:
        containers.check_shapes(dict(zip(order, values, strict=True)))
        return run_any(program, values, dtype, options)

    if not any(isinstance(values, xr.DataArray | xr.Variable) for values in arrays.values()):
        return containers.rewrapped(compute(*(arrays[argument] for argument in order)), outputs(arrays), given)
    return _by_dimension(compute, {argument: arrays[argument] for argument in order}, outputs(arrays), comment)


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
