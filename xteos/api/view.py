"""What every use of a Dataset starts from."""

from dataclasses import dataclass

import xarray as xr

from xteos.kernels.equations_of_state.choices import is_chosen
from xteos.reading.inputs import Reading
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.hints import Hints
from xteos.reading.metadata.physics import physics_of
from xteos.reading.reader import read


@dataclass(frozen=True, eq=False)
class View:
    """A Dataset, and what the user said about it."""

    dataset: xr.Dataset
    hints: Hints

    def for_equation(self, eos: object) -> "View":
        """Where nothing else tells a model's equation, a method's own `eos=` does."""
        hints = self.hints
        if hints.model is None or not is_chosen(eos):
            return self
        physics = physics_of(Contents(self.dataset), hints)
        return View(self.dataset, hints.updated(eos=eos)) if physics.eos is None or physics.assumptions else self

    def read(self) -> Reading:
        """Never cached: xarray keeps one accessor across edits to its Dataset."""
        return read(self.dataset, self.hints)
