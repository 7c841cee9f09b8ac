"""Opens one file or store lazily, and names it in whatever goes wrong, then or later."""

from __future__ import annotations

import glob
from collections.abc import Hashable, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

import xarray as xr
from xarray.backends.locks import HDF5_LOCK

from xteos.cli import classic
from xteos.cli.terminal import reason
from xteos.errors import InputError
from xteos.extras import require
from xteos.streaming import streaming_chunks

_HDF5_MAGIC = b"\x89HDF"


def is_zarr(path: Path) -> bool:
    return any((path / marker).is_file() for marker in ("zarr.json", ".zgroup"))


def find_inputs(words: Iterable[Path]) -> list[Path]:
    """The files and stores that are named or matched, each once however many links lead to it."""
    found: dict[object, Path] = {}
    for word in words:
        try:
            for path in _matches(word):
                _engine(path)
                status = path.stat()
                found.setdefault((status.st_dev, status.st_ino) if status.st_ino else path.resolve(), path)
        except OSError as error:
            raise _unreadable(word, error) from None
    return list(found.values())


def _matches(word: Path) -> list[Path]:
    if word.exists() or glob.escape(str(word)) == str(word):
        return [word]
    if not (matches := sorted(glob.glob(str(word), recursive=True))):
        raise InputError(f"No file matches {word}.")
    return list(map(Path, matches))


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(f"{path} cannot be read: {reason(error)}.")


def open_input(path: Path, chunks: Mapping[Hashable, int] | None = None) -> xr.Dataset:
    """A NetCDF file or Zarr store, in chunks that are fit for streaming unless `chunks` says otherwise."""
    try:
        engine = _engine(path)
    except OSError as error:
        raise _unreadable(path, error) from None
    # Every writer holds this lock too. Given two, older xarray takes them in any order, and deadlocks.
    locking: dict[str, Any] = {"lock": HDF5_LOCK} if engine == "netcdf4" else {}
    try:
        # No quantity depends on time, and as numbers it is copied exactly, whatever its units and calendar.
        dataset = xr.open_dataset(
            path.resolve(), engine=engine, cache=False, decode_times=False, decode_timedelta=False, **locking
        )
    except Exception as error:  # the libraries raise every kind for a damaged file
        if engine == "netcdf4" and not _first_bytes(path).startswith((_HDF5_MAGIC, *classic.MAGIC)):
            raise InputError(f"{path} is not a NetCDF file.") from None
        raise InputError(_damaged(str(path), error)) from None
    lengths = streaming_chunks(dataset) | {dim: n for dim, n in (chunks or {}).items() if dim in dataset.dims}
    chunked = dataset.chunk(
        lengths, token=str(path.resolve()), from_array_kwargs={"getitem": partial(_read_chunk, str(path))}
    )
    chunked.set_close(dataset.close)
    return chunked


def _engine(path: Path) -> str:
    if not path.exists():
        raise InputError(f"{path} does not exist.")
    if is_zarr(path):
        require("zarr", f"Reading {path}")
        return "zarr"
    if not path.is_file():
        cure = f" For the files in this folder, give {path / '*.nc'}." if path.is_dir() else ""
        raise InputError(f"{path} is neither a NetCDF file nor a Zarr store.{cure}")
    if _first_bytes(path) in classic.MAGIC:
        try:
            cut_short = classic.is_cut_short(path)
        except LookupError:
            raise InputError(f"{path} has a damaged header. Copy or download it again.") from None
        if cut_short:
            raise InputError(f"{path} is cut short: it holds less than its header says. Copy or download it again.")
    return "netcdf4"


def _first_bytes(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4)


def _read_chunk(name: str, array: Any, index: Any, *arguments: Any, **keywords: Any) -> Any:
    from dask.array.core import getter

    try:
        return getter(array, index, *arguments, **keywords)
    except MemoryError:
        raise
    except Exception as error:
        raise InputError(_damaged(name, error)) from None


def _damaged(name: str, error: Exception) -> str:
    return f"{name} cannot be read, and may be damaged or cut short ({reason(error)})."
