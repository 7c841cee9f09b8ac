"""Turns the keys of a table into a number for each sample's profile."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from xteos.columns.visits import PAUSE, Samples
from xteos.conventions.attribute_names import SOURCE_FILE
from xteos.engine.named import in_memory
from xteos.reading.geometry.profile_keys import is_station_key
from xteos.reading.metadata.fields import Field

_BLANK, _TURN = -1, -2
LABELS = ("long_name", "standard_name", "units", "calendar")


def coded(keys: Sequence[Field], samples: Samples, is_held: bool = False) -> tuple[list[Field], list[np.ndarray]]:
    """The keys, read and with their blanks filled; and their codes, which are negative between profiles.

    The first key's blanks all belong to a profile if it `is_held`, or names stations.
    """
    fields: list[Field] = []
    codes: list[np.ndarray] = []
    for key in keys:
        values = key.values.values
        own = _codes(values, not codes and key.label.lower().startswith("profile_"))
        if (is_blank := own == _BLANK).any() and not is_blank.all() and key.name is not None:
            origin = _within(is_blank, codes[0]) if codes else _origins(own, samples, is_held or is_station_key(key))
            values, own = values[origin], own[origin]
        if codes and key.name == SOURCE_FILE and not is_station_key(keys[0]):
            own = _records(own, codes[0], samples)
        variable = in_memory(key.dims, values)
        variable.attrs = {name: each for name, each in key.variable.attrs.items() if name in LABELS}
        fields.append(Field(key.name, variable, key.label))
        codes.append(own + 1 if codes or is_held else own)
    return fields, codes


def _codes(values: np.ndarray, marks_turns: bool) -> np.ndarray:
    starts = np.r_[0, np.flatnonzero(values[1:] != values[:-1]) + 1] if len(values) else np.empty(0, np.intp)
    codes, distinct = pd.factorize(values[starts])
    meaning = np.arange(len(distinct))
    if values.dtype.kind in "OSUT":
        meaning[[isinstance(each, str | bytes) and not each.strip() for each in distinct]] = _BLANK
    elif marks_turns and values.dtype.kind in "fi":  # pyglider does so by halves or zeros
        meaning[(distinct % 1 == 0.5) & (distinct % 1 == 0).any()] = _TURN
        meaning[(distinct == 0) & (np.count_nonzero(values[starts] == 0) > 1)] = _TURN
    return np.repeat(np.append(meaning, _BLANK)[codes], np.diff(starts, append=len(values)))


def _neighbours(is_blank: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The nearest row with a key, at or before each and at or after it. At an end there is only the one."""
    rows, (known,) = np.arange(len(is_blank)), np.nonzero(~is_blank)
    before = np.maximum.accumulate(np.where(is_blank, known[0], rows))
    return before, np.minimum.accumulate(np.where(is_blank, known[-1], rows)[::-1])[::-1]


def _within(is_blank: np.ndarray, first_key: np.ndarray) -> np.ndarray:
    """The row whose lesser key each takes: one of the same station, if there is any."""
    before, after = _neighbours(is_blank)
    run = np.cumsum(np.diff(first_key, prepend=first_key[0]) != 0)
    return np.where((run[before] != run) & (run[after] == run), after, before)


def _origins(codes: np.ndarray, samples: Samples, is_held: bool) -> np.ndarray:
    """The row whose first key each takes."""
    is_blank, rows = codes == _BLANK, np.arange(len(codes))
    before, after = _neighbours(is_blank)
    known = codes[~is_blank]
    is_written_once = 2 * np.count_nonzero(np.diff(known)) >= len(known) - 1 and 2 * len(known) <= len(codes)
    if is_written_once or (known == known[0]).all():
        return before
    is_between = codes[before] != codes[after]
    if not is_held:
        return np.where(is_between | (rows < before) | (rows > after), rows, before)
    if not is_between.any() or samples.p is None:
        return before
    # The next cast begins where the pressure jumps most, be that among the blanks or after them.
    (steps,) = np.nonzero(is_between[:-1] | is_between[1:])
    jumps = pd.Series(np.nan_to_num(abs(samples.p[steps + 1] - samples.p[steps])), steps)[::-1]
    last = jumps.groupby(before[jumps.index]).idxmax()
    ends = np.full(len(codes), len(codes))
    ends[last.index] = last.to_numpy()
    return np.where(rows > ends[before], after, before)


def _records(files: np.ndarray, first_key: np.ndarray, samples: Samples) -> np.ndarray:
    """Files count as one where a dive goes on from one into the next."""
    (seams,) = np.nonzero((files[1:] != files[:-1]) & (first_key[1:] == first_key[:-1]))
    if not seams.size or samples.seconds is None or samples.p is None:
        return files
    wait, p = samples.seconds[seams + 1] - samples.seconds[seams], samples.p
    is_new = np.diff(files, prepend=files[0]) != 0
    is_new[seams + 1] = (wait <= 0) | (wait > PAUSE) | (abs(p[seams + 1] - p[seams]) > np.nanmax(p) / 2)
    return np.cumsum(is_new)


def combined(codes: Sequence[np.ndarray]) -> np.ndarray:
    """Each sample's profile, in order of first appearance, or −1."""
    changes = np.logical_or.reduce([each[1:] != each[:-1] for each in codes])
    starts = np.r_[0, np.flatnonzero(changes) + 1][: len(codes[0])]
    runs = pd.DataFrame({number: each[starts] for number, each in enumerate(codes)})
    inside = runs[(runs >= 0).all(axis=1)]
    owners = inside.groupby([*inside], sort=False).ngroup().reindex(runs.index, fill_value=-1).to_numpy(np.intp)
    return np.repeat(owners, np.diff(starts, append=len(codes[0])))
