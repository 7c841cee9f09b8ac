"""Puts one variable of many small files end to end, as a lazy array with a task for many files."""

import itertools
import math
from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeAlias
from uuid import uuid4

import numpy as np
import xarray as xr

from xteos.conventions import units
from xteos.errors import InputError
from xteos.files.chunks import CHUNK_POINTS
from xteos.files.storable import unpack
from xteos.text import reason

Parts: TypeAlias = Mapping[Path, xr.Dataset]

GATHERED = "xteos_gathered"  # marks a Dataset's encoding while it is opened
_MOST_FILES = 50  # in one task; xarray keeps 128 open
_MOST_POINTS = 2**31
_SECONDS = {"s", "sec", "second", "seconds"}


def damaged(name: object, error: Exception) -> InputError:
    return InputError(f"{name} cannot be read, and may be damaged or cut short ({reason(error)}).")


def values_of(path: Path, variable: xr.Variable) -> np.ndarray:
    try:
        return variable.values
    except MemoryError:
        raise
    except Exception as error:
        raise damaged(path, error) from None


def batches(lengths: Mapping[Path, int], width: int) -> list[list[Path]]:
    """The files that share a chunk. Each has a length along the joined dimension, and at most `width` across it."""
    if width * sum(lengths.values()) > _MOST_POINTS:
        raise InputError(
            f"Padded to the longest, these files would pass {_MOST_POINTS:,} values. Open the long ones apart."
        )
    found: list[list[Path]] = []
    points = 0
    for path, length in lengths.items():
        if not found or len(found[-1]) == _MOST_FILES or points + length * width > CHUNK_POINTS:
            found.append([])
            points = 0
        found[-1].append(path)
        points += length * width
    return found


def gathered(
    name: Hashable,
    copies: Mapping[Path, xr.Variable],
    along: Hashable,
    lengths: Mapping[Path, int],
    groups: Sequence[Sequence[Path]],
    sizes: Mapping[Hashable, int],
) -> xr.Variable:
    """Blank where a file lacks the variable or is short of `sizes`. A copy that lacks `along` is repeated along it."""
    import dask.array as da

    first = max(copies.values(), key=lambda each: each.ndim)
    dims = first.dims if along in first.dims else (along, *first.dims)
    for path, each in copies.items():
        if {*each.dims, along} != {*dims}:
            raise ValueError(f"{name} has other dimensions in {path}")
    is_whole = len(copies) == len(lengths) and all(
        size == sizes[dim] for each in copies.values() for dim, size in each.sizes.items() if dim != along
    )
    dtype, blank = _common_type([each.dtype for each in copies.values()], is_whole)
    cuts = tuple(sum(lengths[path] for path in group) for group in groups)
    token, graph = f"gathered-{uuid4().hex}", {}
    for number, (group, cut) in enumerate(zip(groups, cuts, strict=True)):
        shape = {dim: cut if dim == along else sizes[dim] for dim in dims}
        pieces = [(path, lengths[path], copies.get(path)) for path in group]
        graph[token, *(number * (dim == along) for dim in dims)] = (
            partial(_filled, pieces, along, shape, dtype, blank),
        )
    chunks = tuple(cuts if dim == along else (sizes[dim],) for dim in dims)
    result = xr.Variable(dims, da.Array(graph, token, chunks, meta=np.empty((0,) * len(dims), dtype)))
    result.attrs = agreed([each.attrs for each in copies.values()])
    result.encoding = {key: value for key, value in first.encoding.items() if "chunk" not in key}
    if not is_whole or dtype != first.dtype:  # the file's own type may have no room for the gaps
        unpack(result)
    return result


def agreed(attributes: Sequence[Mapping[Any, Any]]) -> dict[Any, Any]:
    """Those on which no two differ."""
    merged, conflicts = dict(attributes[0]), set()
    for key, value in itertools.chain.from_iterable(each.items() for each in attributes[1:]):
        held = merged.setdefault(key, value)
        if held is not value and not (
            held == value if isinstance(value, str) and isinstance(held, str) else repr(held) == repr(value)
        ):
            conflicts.add(key)
    return {key: value for key, value in merged.items() if key not in conflicts}


def are_one_unit(first: str, second: str) -> bool:
    """In two spellings, of which neither names another scale of temperature."""
    if first == second or {first.lower(), second.lower()} <= _SECONDS:
        return True
    pairs = ((units.lookup(table, first), units.lookup(table, second)) for table in units.UNITS)
    return (
        ("68" in first) == ("68" in second) and second != "None" and any(one and one is other for one, other in pairs)
    )


def _common_type(dtypes: Sequence[np.dtype], is_whole: bool) -> tuple[np.dtype, Any]:
    kinds = {each.kind for each in dtypes}
    if kinds <= {*"fiub"}:
        dtype = np.result_type(*{*dtypes})
        return (dtype, 0) if is_whole else (dtype if dtype.kind == "f" else np.dtype(float), math.nan)
    if len(kinds) == 1 and kinds <= {*"mMSU"}:
        return np.result_type(*{*dtypes}), "NaT" if kinds <= {*"mM"} else ""
    if kinds & {*"mM"}:
        raise ValueError("a time is a date in one and not in the other")
    return np.dtype(object), ""


def _filled(
    pieces: Sequence[tuple[Path, int, xr.Variable | None]],
    along: Hashable,
    shape: Mapping[Hashable, int],
    dtype: np.dtype,
    blank: Any,
) -> np.ndarray:
    whole, start = np.full([*shape.values()], blank, dtype), 0
    for path, length, variable in pieces:
        if variable is not None and variable.size:
            values = values_of(path, variable).transpose([variable.dims.index(d) for d in shape if d in variable.dims])
            if dtype.kind == "O" and values.dtype.kind in "fiu":  # such as the stations 12 and 12b
                values = np.where(np.isnan(values), "", values.astype(str))
            place = [slice(start, start + length) if dim == along else slice(variable.sizes[dim]) for dim in shape]
            whole[*place] = values if along in variable.dims else np.expand_dims(values, [*shape].index(along))
        start += length
    return whole
