"""What every part of the accessor starts from."""

from __future__ import annotations

import xarray as xr

from xteos.cf.hints import Hints
from xteos.cf.read import read
from xteos.cf.reading import Reading


class View:
    """A Dataset, and what the user said about it."""

    def __init__(self, dataset: xr.Dataset, _hints: Hints | None = None) -> None:
        self._dataset = dataset
        self._hints = _hints or Hints()

    def _read(self) -> Reading:
        # Never cached: xarray keeps one accessor across edits to its Dataset.
        return read(self._dataset, self._hints)
