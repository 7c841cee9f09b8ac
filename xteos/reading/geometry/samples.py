"""The time, position and pressure of each row of a table, as plain numbers."""

from collections.abc import Hashable

import numpy as np

from xteos.catalog.quantities import Kind
from xteos.columns.visits import Samples
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import dims_of
from xteos.engine.named import evaluate
from xteos.reading.geometry.profile_keys import time_along
from xteos.reading.inputs import Reading
from xteos.reading.metadata.fields import Field

_SECONDS = {"d": 86_400.0, "h": 3600.0, "min": 60.0, "mil": 1e-3, "ms": 1e-3, "mic": 1e-6, "us": 1e-6, "n": 1e-9}
_SECONDS |= {"mon": 2.63e6, "y": 3.156e7}
_KINDS: dict[str, Kind] = {"p": "vertical", "lon": "lon", "lat": "lat"}


def samples_of(reading: Reading, dim: Hashable) -> Samples:
    """Depth stands for pressure. A blank time or position is that of the row before."""
    contents = reading.others.layout.contents

    def read(what: str) -> np.ndarray | None:
        if what == "seconds":
            return _held(_seconds(time)) if (time := time_along(contents, dim)) else None
        source = reading.sources.get(_KINDS[what])
        if source is None or dim not in dims_of(source.values):
            return None
        values = evaluate([source.values], [], FLOAT64)[0].values.ravel()
        return None if len(values) != contents.sizes[dim] else abs(values) if what == "p" else _held(values)

    return Samples(read)


def _seconds(time: Field) -> np.ndarray:
    values: np.ndarray = time.values.values
    if values.dtype.kind == "M":
        seconds = values.view(np.int64) / (np.timedelta64(1, "s") / np.ones((), values.dtype.str.replace("M", "m")))
        seconds[np.isnat(values)] = np.nan
        return seconds
    unit = time.text("units").strip().lower()
    return values.astype(float) * next((each for key, each in _SECONDS.items() if unit.startswith(key)), 1.0)


def _held(values: np.ndarray) -> np.ndarray | None:
    if not (is_blank := np.isnan(values)).any():
        return values
    if is_blank.all():
        return None
    return values[np.maximum.accumulate(np.where(is_blank, is_blank.argmin(), np.arange(len(values))))]
