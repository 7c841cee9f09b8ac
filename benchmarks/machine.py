"""The hardware and software that the figures belong to."""

from __future__ import annotations

import contextlib
import os
import platform
import re
from importlib import metadata
from pathlib import Path

import psutil

import xteos

_PACKAGES = "gsw numpy llvmlite xarray dask distributed zarr netCDF4 neutralocean fastjmd95 fast-gsw"


def description() -> str:
    versions = [f"Python {platform.python_version()}", f"xteos {xteos.__version__}"]
    for package in _PACKAGES.split():
        with contextlib.suppress(metadata.PackageNotFoundError):
            versions.append(f"{package} {metadata.version(package)}")
    return (
        f"{processor()}, {os.cpu_count()} cores, {psutil.virtual_memory().total / 2**30:.0f} GiB, "
        f"{platform.system()} {platform.machine()}; {psutil.cpu_percent(1):.0f}% busy at the start.\n"
        f"{', '.join(versions)}."
    )


def processor() -> str:
    with contextlib.suppress(OSError):
        listing = Path("/proc/cpuinfo").read_text()
        if name := re.search(r"model name\s*: (.*)", listing):
            return name[1] + (" (AVX-512)" if "avx512f" in listing else " (AVX2)" if "avx2" in listing else "")
    return platform.processor() or platform.machine()
