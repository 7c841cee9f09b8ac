"""`xarray.open_dataset(..., engine="xteos")`."""

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import xarray as xr
from xarray.backends import BackendEntrypoint

from xteos.errors import InputError


class Backend(BackendEntrypoint):
    description = "Sea-Bird .cnv, WHP-Exchange and delimited text, by xteos"

    def open_dataset(
        self, filename_or_obj: Any, *, drop_variables: str | Iterable[str] | None = None, dayfirst: bool | None = None
    ) -> xr.Dataset:
        from xteos.files.clocks import with_dates
        from xteos.files.opening import open_inputs

        if not isinstance(filename_or_obj, str | os.PathLike):
            raise InputError(f'engine="xteos" takes a path, not {type(filename_or_obj).__name__}.')
        with open_inputs([Path(filename_or_obj).expanduser()], None, dayfirst) as dataset:
            return with_dates(dataset).drop_vars(drop_variables or (), errors="ignore").load().copy(deep=True)

    def guess_can_open(self, filename_or_obj: Any) -> bool:
        name = str(filename_or_obj) if isinstance(filename_or_obj, str | os.PathLike) else ""
        return bool(re.search(r"(?i)(?:\.cnv|_(?:ct1|hy1)\.(?:csv|zip))(?:\.(?:gz|bz2|xz))?$", name))
