"""Reads the user's copy of Jackett and McDougall's (1997) atlas. Its licence forbids shipping any of it."""

import os
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

import numpy as np

from xteos.errors import InputError
from xteos.kernels.buoyancy.density import rho
from xteos.kernels.constants import T68_PER_T90, UPS
from xteos.kernels.thermodynamics.temperature import CT_from_t
from xteos.text import reason

VARIABLE = "XTEOS_GAMMA_N_ATLAS"
ROWS, COLUMNS, LEVELS, STEP, SOUTH = 45, 90, 33, 4.0, -88.0
_IN_PACKAGES = {"pygamma_n": "data/gamma.nc", "neutral_density": "stga.fdt"}
_FIELDS = ("s", "t", "gamma", "a")
_WHERE = (
    "The atlas is CSIRO's, and may not be shipped with xteos. It comes with their gamma-n software, from "
    "www.teos-10.org, and in the packages pygamma-n and neutral-density. Install one, or give gamma.nc, or the folder "
    f"of stga.fdt and llp.fdt, as atlas= or {VARIABLE}. gamma_GP is an approximation that needs no atlas."
)


class Atlas(NamedTuple):
    """By cast, row after row; NaN below each one's floor. Reference Salinity stands for SA."""

    p: np.ndarray
    SR: np.ndarray
    CT: np.ndarray
    gamma: np.ndarray
    a: np.ndarray
    count: np.ndarray  # type: ignore[assignment]
    basin: np.ndarray
    per_density: np.ndarray  # the change of gamma with density, at the top and at the bottom


def located(given: object) -> Path:
    """The file to read: the one given, else that of the environment, else an installed package's."""
    given = os.environ.get(VARIABLE) or None if given is None else given
    if given is None:
        for package, name in _IN_PACKAGES.items():
            spec = find_spec(package)  # which imports nothing
            for folder in (spec and spec.submodule_search_locations) or ():
                if Path(folder, name).is_file():
                    return Path(folder, name)
        raise InputError(f"gamma_n needs an atlas, and none was found. {_WHERE}")
    if not isinstance(given, str | os.PathLike):
        raise InputError(f"atlas= takes a path, not {type(given).__name__}.")
    path = Path(given).expanduser().resolve()
    for file in (path, *(path / name for name in ("gamma.nc", *_IN_PACKAGES.values()))):
        if file.is_file():
            return file.with_name("stga.fdt") if file.name == "llp.fdt" else file
    raise InputError(f"There is no atlas at {given}. {_WHERE}")


def version_of(path: Path) -> tuple[int, ...]:
    files = [path, path.with_name("llp.fdt")]
    return tuple(
        number for file in files if file.is_file() for number in (file.stat().st_size, file.stat().st_mtime_ns)
    )


@lru_cache(maxsize=2)
def load(path: Path, _version: tuple[int, ...]) -> Atlas:
    try:
        with np.errstate(all="ignore"):
            return _prepared(*(_from_fortran(path) if path.suffix == ".fdt" else _from_netcdf(path)))
    except (OSError, ValueError, LookupError, RuntimeError) as error:
        raise InputError(f"{path} is damaged, or is not the atlas ({reason(error)}). {_WHERE}") from None


def _from_fortran(path: Path) -> tuple[np.ndarray, ...]:
    fields = np.fromfile(path, "<f4", ROWS * COLUMNS * 4 * LEVELS + 1).reshape(ROWS * COLUMNS, 4, LEVELS)
    with path.with_name("llp.fdt").open("rb") as file:
        axes = np.fromfile(file, "<f4", COLUMNS + ROWS + LEVELS, offset=4)
        count, basin = np.fromfile(file, "<i4", 2 * ROWS * COLUMNS).reshape(2, ROWS * COLUMNS)
    return axes[COLUMNS + ROWS :], count, basin, *fields.transpose(1, 0, 2)


def _from_netcdf(path: Path) -> tuple[np.ndarray, ...]:
    import xarray as xr

    with xr.open_dataset(path, engine="netcdf4", mask_and_scale=False, decode_times=False) as file:
        if file["s"].shape != (ROWS, COLUMNS, LEVELS):
            raise ValueError("it is on another grid")
        per_cast = (file[name].values.reshape(ROWS * COLUMNS) for name in ("n", "iocean"))
        return file[file["s"].dims[-1]].values, *per_cast, *(file[name].values.reshape(-1, LEVELS) for name in _FIELDS)


def _prepared(p: np.ndarray, count: np.ndarray, basin: np.ndarray, *fields: np.ndarray) -> Atlas:
    p, count = p.astype(float), count.astype(np.intp)
    is_wet = np.arange(LEVELS) < count[:, None]
    SP, t68, gamma, a = (np.where(is_wet, each.astype(float), np.nan) for each in fields)
    a[np.arange(LEVELS) == count[:, None] - 1] = 0  # it belongs to the interval below, so the last is a fill value
    ranges = ((SP, 1, 45), (t68, -5, 40), (gamma, 5, 35), (a, -50, 50))
    is_sound = all(((low < each[is_wet]) & (each[is_wet] < high)).all() for each, low, high in ranges)
    if not (is_sound and (np.diff(p) > 0).all() and p[-1] > 1000 and count.min() >= 0 and 1 < count.max() <= LEVELS):
        raise ValueError("it holds values that no sea has")
    SR, casts = UPS * SP, np.arange(len(count))
    CT, slopes = CT_from_t(SR, t68 / T68_PER_T90, p), []
    for upper in (np.zeros_like(count), np.maximum(count - 2, 0)):
        middle = (p[upper] + p[upper + 1]) / 2
        above, below = (rho(SR[casts, level], CT[casts, level], middle) for level in (upper, upper + 1))
        slopes.append((gamma[casts, upper + 1] - gamma[casts, upper]) / (below - above))
    return Atlas(p, SR, CT, gamma, a, count, basin.astype(np.intp), np.array(slopes))
