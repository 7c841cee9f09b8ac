"""Optional dependencies."""

from __future__ import annotations

import importlib

_EXTRAS = {"matplotlib": "plot", "zarr": "zarr", "distributed": "distributed"}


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
