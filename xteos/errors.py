"""The errors and the warning that xteos gives."""

import importlib
import sys
import warnings

from xteos.text import printable

_EXTRAS = {"matplotlib": "plot", "zarr": "zarr", "distributed": "distributed"}


class InputError(ValueError):
    """The data do not say what they hold, or cannot be used. The message names the cause and the cure."""

    def __str__(self) -> str:
        return printable(super().__str__())


class InputWarning(UserWarning):
    """xteos made an assumption about the data, or met values that no seawater has."""


def warn(message: str) -> None:
    """Give an InputWarning that points at the user's own line. From a cluster's worker, it goes to the clients."""
    worker = sys.modules.get("distributed.worker")
    if getattr(getattr(worker, "thread_state", None), "execution_state", None):
        sys.modules["distributed"].warn(printable(message), InputWarning)
        return
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in ("xteos", "xarray", "contextlib"):
        level, frame = level + 1, frame.f_back
    warnings.warn(printable(message), InputWarning, stacklevel=level)


def require(package: str, purpose: str) -> None:
    """Raise an ImportError that says how to install an optional package, unless it is there."""
    try:
        importlib.import_module(package)
    except ModuleNotFoundError as error:
        if error.name != package:
            raise
        raise ImportError(
            f"{purpose} needs {package}, which is not installed. "
            f'Run `pip install ".[{_EXTRAS[package]}]"` in your clone of xteos, or `pip install {package}`.',
            name=package,
        ) from None
