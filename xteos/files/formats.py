"""One record for each file format: how it is known, checked and opened."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import xarray as xr
from xarray.backends.locks import HDF5_LOCK

from xteos.errors import InputError, require
from xteos.files import netcdf_classic
from xteos.files.text.reader import read_text
from xteos.files.text.unpacking import may_hold_text

_HDF5_MAGIC = b"\x89HDF"
NETCDF_SUFFIXES = (".nc", ".nc4", ".cdf", ".netcdf")
# No quantity depends on time, and as numbers it is copied exactly, whatever its units and calendar.
_AS_STORED: dict[str, Any] = {"cache": False, "decode_times": False, "decode_timedelta": False}


class Format(NamedTuple):
    """`check` refuses a file that `open` would misread. What `open` raises is reported as damage."""

    holds: Callable[[Path], bool]
    check: Callable[[Path], None]
    open: Callable[[Path, bool | None], Mapping[str, xr.Dataset]]  # given `dayfirst`; an archive holds several


def is_zarr(path: Path) -> bool:
    return any((path / marker).is_file() for marker in ("zarr.json", ".zgroup"))


def _first_bytes(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(4)


def _check_netcdf(path: Path) -> None:
    if _first_bytes(path) not in netcdf_classic.MAGIC:
        return
    try:
        is_cut_short = netcdf_classic.is_cut_short(path)
    except LookupError:
        raise InputError(f"{path} has a damaged header. Copy or download it again.") from None
    if is_cut_short:
        raise InputError(f"{path} is cut short: it holds less than its header says. Copy or download it again.")


def _open_netcdf(path: Path) -> xr.Dataset:
    try:
        # Every writer holds this lock too. Given two, older xarray takes them in any order, and deadlocks.
        return xr.open_dataset(path.resolve(), engine="netcdf4", lock=HDF5_LOCK, **_AS_STORED)
    except Exception:
        if _first_bytes(path).startswith((_HDF5_MAGIC, *netcdf_classic.MAGIC)):
            raise
        raise InputError(f"{path} is not a NetCDF file, nor a table of text.") from None


def _is_text(path: Path) -> bool:
    if not path.is_file() or path.suffix in NETCDF_SUFFIXES:
        return False
    return not _first_bytes(path).startswith((_HDF5_MAGIC, *netcdf_classic.MAGIC)) and may_hold_text(path)


# The first that holds a path reads it. HDF5's mark need not come first in a file, so NetCDF takes any that is left.
FORMATS = (
    Format(
        is_zarr,
        lambda path: require("zarr", f"Reading {path}"),
        lambda path, _: {str(path): xr.open_dataset(path.resolve(), engine="zarr", **_AS_STORED)},
    ),
    Format(_is_text, lambda _: None, read_text),
    Format(Path.is_file, _check_netcdf, lambda path, _: {str(path): _open_netcdf(path)}),
)
