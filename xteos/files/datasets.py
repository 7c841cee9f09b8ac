"""`xteos.open_dataset`."""

import os
import re
from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from io import IOBase
from numbers import Integral
from pathlib import Path
from typing import Any, TypeAlias

import xarray as xr

from xteos.errors import InputError
from xteos.files.clocks import with_dates
from xteos.files.opening import find_inputs, open_inputs
from xteos.text import listed, suggestion

Paths: TypeAlias = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def open_dataset(
    paths: Paths, *, chunks: Mapping[Any, int] | None = None, decode_times: bool = True, dayfirst: bool | None = None
) -> xr.Dataset:
    """Open NetCDF, Zarr, Sea-Bird .cnv, WHP-Exchange or delimited text as one lazy Dataset.

    A file that is damaged or cut short raises `InputError`, and so do files that would join wrongly.

    Parameters
    ----------
    paths : path, pattern or list of them
        Several files may hold other variables on one grid, the same variables at other times, or profiles.
    chunks : dict, optional
        Chunk lengths by dimension, with -1 for the whole. Other dimensions get lengths that are fit for streaming.
    decode_times : bool
        Whether times that are stored as numbers become dates. Those that xarray cannot decode stay numbers.
    dayfirst : bool, optional
        Whether 01/02/2024 in a text file is the first of February, where nothing else tells.

    Returns
    -------
    Dataset
        Its ``close()`` closes every file.
    """
    _check_chunks({} if chunks is None else chunks)
    with ExitStack() as stack:
        dataset = stack.enter_context(open_inputs(find_inputs(_listed(paths)), chunks or {}, dayfirst))
        for dim in chunks or ():
            if dim not in dataset.dims:
                hint = suggestion(dim, map(str, dataset.dims)) or f" They have {listed(dataset.dims)}."
                raise InputError(f"chunks: the inputs have no dimension {dim!r}.{hint}")
        dataset = with_dates(dataset) if decode_times else dataset.copy()
        for variable in dataset.variables.values():
            variable.encoding.pop("chunks", None)  # a store's, which need not fit these when they are written
        dataset.set_close(stack.pop_all().close)
    return dataset


def _listed(paths: Any) -> list[Path]:
    words = (
        list(paths)
        if isinstance(paths, Iterable) and not isinstance(paths, str | bytes | Mapping | IOBase)
        else [paths]
    )
    if not words:
        raise InputError("The list of files is empty. If a pattern made it, check that pattern.")
    for word in words:
        if not isinstance(word, str | bytes | os.PathLike):
            raise InputError(f"open_dataset takes a path, a pattern or a list of them, not {type(word).__name__}.")
        if re.match(r"\w\w+://", os.fsdecode(word)):
            raise InputError(f"{os.fsdecode(word)} is not on a disk. Download it, or open it with xarray.open_dataset.")
    return [Path(os.path.expanduser(os.fsdecode(word))) for word in words]


def _check_chunks(chunks: object) -> None:
    if not isinstance(chunks, Mapping) or not all(
        isinstance(n, Integral) and (n == -1 or int(n) > 0) for n in chunks.values()
    ):
        raise InputError(f'chunks={chunks!r} is not possible: give lengths from 1, or -1, as in chunks={{"time": 1}}.')
