"""Puts an output in its place whole, or not at all."""

import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from xteos.errors import InputError, require
from xteos.files.formats import NETCDF_SUFFIXES, is_zarr
from xteos.text import reason


def wants_zarr(output: Path) -> bool:
    return output.suffix.lower() == ".zarr"


def wants_csv(output: Path) -> bool:
    return output.suffix.lower() == ".csv"


def check_format(output: Path) -> None:
    if not (wants_zarr(output) or wants_csv(output) or output.suffix.lower() in NETCDF_SUFFIXES):
        raise InputError(f"{output} names no format: end it in .nc for NetCDF, in .zarr or in .csv.")


def check_destination(output: Path, inputs: Sequence[Path], overwrite: bool) -> None:
    """Refuse an output that would destroy anything but an earlier result that may be overwritten."""
    target = output.resolve()
    for path in (path for path in inputs if path.exists()):
        if _lies_in(target, path) or _lies_in(path.resolve(), target):
            raise InputError(f"Writing {output} would change the input {path}. Choose another output.")
    if wants_zarr(output):
        require("zarr", f"Writing {output}")
    if not target.parent.is_dir():
        raise InputError(f"{output} cannot be written: there is no folder {target.parent}.")
    if target.exists() and not (target.is_file() or is_zarr(target)):
        raise InputError(f"{output} exists and is neither a file nor a Zarr store. Choose another output.")
    if target.exists() and not overwrite:
        raise InputError(f"{output} exists. Add --overwrite to replace it.")


def _lies_in(path: Path, other: Path) -> bool:
    return other.exists() and any(each.exists() and each.samefile(other) for each in (path, *path.parents))


@contextmanager
def staged(output: Path, inputs: Sequence[Path], overwrite: bool) -> Iterator[Path]:
    """A temporary path beside the output, which takes the output's place if the block succeeds."""
    target = output.resolve()
    try:
        with (
            _signals_as_interrupts(),
            tempfile.TemporaryDirectory(".partial", ".xteos-", target.parent, ignore_cleanup_errors=True) as folder,
        ):
            # Workers that run as other users need the access that the output's own folder gives them.
            shutil.copymode(target.parent, folder)
            draft = Path(folder, "new")
            yield draft
            check_destination(output, inputs, overwrite)  # again, since a run can take hours
            _replace(target, draft)
    except (OSError, RuntimeError) as error:  # the NetCDF library reports a full disk as a RuntimeError
        sys.unraisablehook = lambda _: None  # closing the draft fails too, when it is collected
        raise InputError(
            f"{output} could not be written ({reason(error)}), and nothing was changed. "
            "Check that its folder is writable and that the disk has room."
        ) from None


def _replace(target: Path, draft: Path) -> None:
    if draft.is_file():
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
    if not (target.exists() and (target.is_dir() or draft.is_dir())):
        draft.replace(target)
        return
    # A folder cannot be replaced in one step.
    earlier = draft.with_name("old")
    try:
        target.rename(earlier)
        draft.rename(target)
    finally:
        if earlier.exists() and not target.exists():
            earlier.rename(target)


@contextmanager
def _signals_as_interrupts() -> Iterator[None]:
    """Let a batch system's time limit, or a lost terminal, clean up as Ctrl-C does."""
    stops = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    fatal = [stop for stop in stops if signal.getsignal(stop) is signal.SIG_DFL]  # nohup's choice stands
    for stop in fatal:
        signal.signal(stop, signal.default_int_handler)
    try:
        yield
    finally:
        for stop in fatal:
            signal.signal(stop, signal.SIG_DFL)
