"""What every use of a Dataset starts from."""

from dataclasses import dataclass

import xarray as xr

from xteos.reading.inputs import Reading
from xteos.reading.metadata.hints import Hints
from xteos.reading.reader import read


@dataclass(frozen=True, eq=False)
class View:
    """A Dataset, and what the user said about it."""

    dataset: xr.Dataset
    hints: Hints

    def read(self) -> Reading:
        """Never cached: xarray keeps one accessor across edits to its Dataset."""
        return read(self.dataset, self.hints)
