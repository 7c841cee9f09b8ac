"""Remembers the plan of a pointwise method on data in memory, for the next dataset with the same metadata.

A plan is filed under everything that the reader may look at, and holds no data: values are fetched anew each time.
"""

import pickle
import threading
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from xteos.api.pointwise_dataset import Request
from xteos.api.view import View
from xteos.engine.expression import dims_of
from xteos.engine.lazy import is_chunked
from xteos.engine.named import in_memory, one_pass
from xteos.engine.program import Program, flatten
from xteos.errors import warn
from xteos.labels.attributes import labelled
from xteos.reading.inputs import Reading
from xteos.reading.metadata.cf_queries import custom_keys
from xteos.reading.metadata.fields import Field, is_pint, lowered

_MOST_PLANS = 128
_plans: dict[bytes, "_Remembered"] = {}
_lock = threading.Lock()


class _Fetch(NamedTuple):
    """How to get one input of the program."""

    name: Hashable
    is_stored_plainly: bool
    mapping: Callable[[np.ndarray], np.ndarray] | None

    def of(self, dataset: xr.Dataset) -> xr.Variable:
        variable = dataset.variables[self.name]
        if not self.is_stored_plainly:
            variable = Field(self.name, variable, None, lowered(dataset.attrs).get("bad_flag")).values
        return in_memory(variable.dims, self.mapping(variable.values)) if self.mapping else variable


class _Remembered(NamedTuple):
    program: Program
    inputs: Sequence[_Fetch | float]
    peeked: Mapping[Hashable, bytes]
    dims: Sequence[Hashable]
    dropped: Sequence[Hashable]  # the coordinates that no result takes
    labels: Sequence[tuple[Any, ...]]
    assumptions: Sequence[str]


def key_of(view: View, name: str, given: Mapping[str, Any]) -> bytes | None:
    """None for a call that is not to be remembered."""
    dataset, hints = view.dataset, view.hints
    given = {keyword: value for keyword, value in given.items() if keyword != "self"}
    said = (
        *given.values(),
        *(value for _, value in hints.roles.values()),
        hints.mask,
        hints.thickness,
        hints.area,
        hints.O2,
    )
    if "atlas" in given:  # its file may change
        return None
    if custom_keys() or not all(
        value is None or isinstance(value, str | int | float | type | np.dtype) for value in said
    ):
        return None
    variables = []
    for label, each in dataset.variables.items():
        if is_chunked(each) or is_pint(each._data):
            return None
        variables.append((label, each.dims, each.shape, str(each.dtype), type(each._data), each.attrs, each.encoding))
    try:
        return pickle.dumps(
            (
                name,
                given,
                vars(hints) | {"profile": None},
                dataset.attrs,
                variables,
                [*dataset.coords],
                [*dataset.xindexes],
            )
        )
    except Exception:  # attributes may hold anything
        return None


def _bytes_of(variable: xr.Variable) -> bytes:
    return pickle.dumps(variable.values)


def recalled(key: bytes, dataset: xr.Dataset, dtype: np.dtype) -> list[xr.DataArray] | None:
    plan = _plans.get(key)
    if plan is None or any(_bytes_of(dataset.variables[name]) != seen for name, seen in plan.peeked.items()):
        return None
    for assumption in plan.assumptions:
        warn(assumption)
    inputs = [each.of(dataset) if isinstance(each, _Fetch) else each for each in plan.inputs]
    frame = dataset.coords.to_dataset()
    frame = frame.drop_vars(plan.dropped) if plan.dropped else frame
    outputs = one_pass(plan.program, inputs, plan.dims, dtype)
    return [labelled(values, q, frame, *rest) for values, (q, *rest) in zip(outputs, plan.labels, strict=True)]


def remember(key: bytes, dataset: xr.Dataset, reading: Reading, requests: Sequence[Request]) -> None:
    """Unless the plan rests on data in some way that it could not repeat."""
    layout = reading.others.layout
    contents = layout.contents
    if (
        contents.dataset is not dataset
        or layout.features.links
        or len({frozenset(dims_of(each.values)) for each in requests}) > 1
    ):
        return
    fetches: dict[int, _Fetch] = {}
    for name, field in contents.fields.items():
        if "values" in vars(field):
            is_plain = type(field.variable._data) is np.ndarray and field.values._data is field.variable._data
            fetches[id(field.values)] = _Fetch(name, is_plain, None)
            fetches |= {id(result): _Fetch(name, is_plain, mapping) for mapping, result in field.mappings}
    program, leaves = flatten([each.values for each in requests])
    inputs = [leaf if isinstance(leaf, float) else fetches.get(id(leaf)) for leaf in leaves]
    if any(each is None for each in inputs):
        return
    plan = _Remembered(
        program,
        [each for each in inputs if each is not None],
        {name: _bytes_of(dataset.variables[name]) for name in contents.peeked if name in dataset.variables},
        reading.dims,
        [name for name in dataset.coords if name not in reading.frame.variables],
        [(quantity, plan.comment(method), plan.variables) for _, quantity, plan, method in requests],
        requests[0].plan.assumptions,
    )
    with _lock:
        _plans[key] = plan
        if len(_plans) > _MOST_PLANS:
            del _plans[next(iter(_plans))]
