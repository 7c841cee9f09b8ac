"""Opens files and stores lazily, and names each in whatever goes wrong, then or later."""

import glob
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any
from uuid import uuid4

import xarray as xr

from xteos.errors import InputError
from xteos.files.chunks import streaming_chunks
from xteos.files.formats import FORMATS, Format
from xteos.files.gathering import GATHERED, damaged
from xteos.files.joining import joined
from xteos.text import reason


def find_inputs(words: Iterable[Path]) -> list[Path]:
    """The files and stores that are named or matched, each once however many links lead to it."""
    found: dict[object, Path] = {}
    for word in words:
        try:
            for path in _matches(word):
                if not path.is_file():  # a file's own checks come when it is opened
                    _checked_format(path)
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
    """One file or store, in chunks that are fit for streaming unless `chunks` says otherwise."""
    return open_inputs([path], chunks or {})


def open_inputs(
    paths: Sequence[Path], chunks: Mapping[Hashable, int] | None, dayfirst: bool | None = None
) -> xr.Dataset:
    """Several as one. Without `chunks`, what needs no dask gets none."""
    with ExitStack() as stack:
        parts, versions = {}, {}
        for path in paths:
            for name, part in _opened(path, dayfirst).items():
                parts[Path(name)], versions[Path(name)] = (
                    stack.enter_context(part),
                    f"{_version(path)} {name} {dayfirst}",
                )

        def chunked(name: Path, part: xr.Dataset) -> xr.Dataset:
            if chunks is None and len(parts) == 1:
                return part
            lengths = streaming_chunks(part) | {dim: n for dim, n in (chunks or {}).items() if dim in part.dims}
            getitem = partial(_read_chunk, str(name))
            return part.chunk(lengths, token=versions[name], from_array_kwargs={"getitem": getitem})

        dataset = joined(parts, chunked).copy()
        if uneven := {
            dim: n for dim, n in (chunks or {}).items() if dim in dataset.dims and dataset.encoding.get(GATHERED)
        }:
            dataset = dataset.chunk(uneven)
        dataset.encoding.pop(GATHERED, None)
        close = stack.pop_all().close
        dataset.set_close(close if len(parts) > 1 else next(iter(parts.values())).close)
    return dataset


def _opened(path: Path, dayfirst: bool | None) -> Mapping[str, xr.Dataset]:
    file_format = _checked_format(path)
    try:
        parts = file_format.open(path, dayfirst)
    except (InputError, MemoryError, Warning):
        raise
    except Exception as error:  # the libraries raise every kind for a damaged file
        raise damaged(path, error) from None
    for part in parts.values():
        if not part.variables:
            part.close()
            raise InputError(
                f"{path} holds no variable outside its groups. Open one with xarray.open_dataset(..., group=...)."
            )
    return parts


def _checked_format(path: Path) -> Format:
    try:
        if not path.exists():
            raise InputError(f"{path} does not exist.")
        for each in FORMATS:
            if each.holds(path):
                each.check(path)
                return each
    except OSError as error:
        raise _unreadable(path, error) from None
    cure = f" For the files in this folder, give {path / '*.nc'}." if path.is_dir() else ""
    raise InputError(f"{path} is neither a NetCDF file nor a Zarr store.{cure}")


def _read_chunk(name: str, array: Any, index: Any, *arguments: Any, **keywords: Any) -> Any:
    from dask.array.core import getter

    try:
        return getter(array, index, *arguments, **keywords)
    except MemoryError:
        raise
    except Exception as error:
        raise damaged(name, error) from None


def _version(path: Path) -> str:
    """Names the contents for dask, which would otherwise serve a rewritten file's old values."""
    if path.is_dir():  # a chunk may change without a trace in the store's metadata
        return uuid4().hex
    status = path.stat()
    return f"{path.resolve()} {status.st_ino} {status.st_size} {status.st_mtime_ns}"
