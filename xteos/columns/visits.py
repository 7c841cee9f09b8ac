"""Tells where one cast ends and the next begins in a table, by time, position and pressure."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from xteos.columns.dives import profile_numbers, without_spikes

PAUSE, _LONG_PAUSE, _DAY = 600.0, 10_800.0, 86_400.0  # seconds
_JITTER, FAR = 0.005, 0.15  # degrees; a position that is rounded to a tenth may tick
_LEAST_RANGE, _DEEPEST_SOAK = 1.0, 20.0  # dbar


class Samples:
    """Reads each of "p", "seconds", "lon" and "lat" when it is first needed. What is unknown is None."""

    def __init__(self, read: Callable[[str], np.ndarray | None]) -> None:
        self._read = read

    @cached_property
    def p(self) -> np.ndarray | None:
        return self._read("p")

    @cached_property
    def smooth_p(self) -> np.ndarray:
        assert self.p is not None
        smooth, known = self.p.copy(), ~np.isnan(self.p)
        smooth[known] = without_spikes(smooth[known])
        return smooth

    @cached_property
    def seconds(self) -> np.ndarray | None:
        return self._read("seconds")

    @cached_property
    def _place(self) -> list[np.ndarray | None]:
        return [self._read("lon"), self._read("lat")]

    def wait(self, before: np.ndarray, after: np.ndarray) -> np.ndarray:
        seconds = self.seconds
        return np.zeros(len(before)) if seconds is None else abs(seconds[after] - seconds[before]).round(2)

    def distance(self, before: np.ndarray, after: np.ndarray) -> np.ndarray:
        """In degrees of arc."""
        lon, lat = self._place
        east = 0.0 if lon is None else (lon[after] - lon[before] + 180) % 360 - 180
        if lat is None:
            return np.nan_to_num(abs(east) + np.zeros(len(before)))
        return np.nan_to_num(np.hypot(east * np.cos(np.radians(lat[after])), lat[after] - lat[before]))


class _Seams:
    """What the pressure does between each piece of a record and the next."""

    def __init__(self, p: np.ndarray, starts: np.ndarray, least_share: float = 0.0) -> None:
        top, bottom = np.fmin.reduceat(p, starts), np.fmax.reduceat(p, starts)
        known = np.where(np.isnan(p), np.nan, np.arange(len(p)))
        first, last = (p[np.nan_to_num(each.reduceat(known, starts)).astype(np.intp)] for each in (np.fmin, np.fmax))
        span = bottom - top
        lesser, greater = np.minimum(span[:-1], span[1:]), np.maximum(span[:-1], span[1:])
        shared = np.minimum(bottom[:-1], bottom[1:]) - np.maximum(top[:-1], top[1:])
        self.overlaps = (shared > lesser / 2) & (lesser >= np.maximum(_LEAST_RANGE, least_share * greater))
        is_at_top = last[:-1] - np.minimum(top[:-1], top[1:]) < lesser / 4
        self.mirrors = self.overlaps & (shared > greater / 2)
        self.jumps_back = self.overlaps & (abs(first[1:] - last[:-1]) > lesser / 2)
        self.restarts = self.jumps_back | (is_at_top & self.overlaps & (self.mirrors | (lesser > _DEEPEST_SOAK)))


def renumbered(owners: np.ndarray) -> np.ndarray:
    """From 0, in order of first appearance. −1 stays."""
    distinct, first, places = np.unique(owners, return_index=True, return_inverse=True)
    numbers = np.argsort(np.argsort(np.where(distinct < 0, len(owners), first)))
    return np.where(owners < 0, -1, numbers[places])


def occupations(owners: np.ndarray, samples: Samples, marks: np.ndarray | None, are_stations: bool) -> np.ndarray:
    """Splits the profiles whose key is used more than once. `marks` change where a new one may begin."""
    seconds = samples.seconds
    runs = owners[np.r_[True, owners[1:] != owners[:-1]]]
    recurs = bool((np.diff(runs[runs >= 0]) < 0).any())
    if not (recurs or are_stations or marks is not None):  # the usual glider, of very many samples
        if seconds is None:
            return owners
        (pauses,) = np.nonzero(abs(np.diff(seconds)) > PAUSE)
        if not (owners[pauses] == owners[pauses + 1]).any():
            return owners
    (rows,) = np.nonzero(owners >= 0)
    rows = rows[np.argsort(owners[rows], kind="stable")]
    # A row of another profile lies between, and not only rows of none.
    turn = np.cumsum(np.diff(owners[owners >= 0], prepend=-1) != 0)[np.cumsum(owners >= 0)[rows] - 1]
    if seconds is not None and ((np.diff(seconds[rows]) < -PAUSE) & (np.diff(owners[rows]) == 0)).any():
        order = np.lexsort((seconds[rows], owners[rows]))
        rows, turn = rows[order], turn[order]
    before, after = rows[:-1], rows[1:]
    wait, resumes = samples.wait(before, after), np.diff(turn) != 0
    ends = owners[before] != owners[after]
    if are_stations:
        ends |= (wait > _DAY) | (samples.distance(before, after) > 3 * FAR)
    is_marked = marks is not None and marks[before] != marks[after]
    # A date without an hour ticks at midnight, even in the middle of a cast.
    for may_end, is_sure in ((wait > _LONG_PAUSE, wait != _DAY), (resumes, True), ((wait > PAUSE) | is_marked, False)):
        if (may_end & ~ends).any() and samples.p is not None:
            (seams,) = np.nonzero(may_end | ends)
            # A glider may wait at the surface, which makes no profile.
            found = _Seams(samples.smooth_p[rows], np.r_[0, seams + 1], least_share=0.0 if are_stations else 0.1)
            ends[seams] |= np.where(np.broadcast_to(is_sure, ends.shape)[seams], found.overlaps, found.restarts)
    if np.count_nonzero(ends) == owners.max():
        return owners
    split = np.full(len(owners), -1)
    split[rows] = np.r_[0, np.cumsum(ends)]
    return renumbered(split)


def casts_among(groups: np.ndarray, samples: Samples, are_named: bool) -> np.ndarray | None:
    """Joins groups that only cut a cast, as a ticking clock or position does. None if they turn out to be a track."""
    (seams,) = np.nonzero(groups[1:] != groups[:-1])
    if not seams.size or samples.p is None:
        return groups
    p, wait, distance = samples.smooth_p, samples.wait(seams, seams + 1), samples.distance(seams, seams + 1)
    is_apart = (wait > PAUSE) | ((distance > _JITTER) & (wait == 0))  # a running clock shows that a cast goes on
    if 2 * seams.size >= len(groups) and np.mean((wait > PAUSE) | (distance > FAR) | (p[seams] == p[seams + 1])) > 0.4:
        is_one_place = not are_named and not is_apart.any()
        if not is_one_place:  # the table is sorted by something else, such as depth
            return groups
    ends = (distance > FAR) | ((wait > _LONG_PAUSE) & (wait != _DAY))
    jumps = abs(p[seams + 1] - p[seams]) > np.ptp(np.nan_to_num(p)) / 4
    for may_end in (wait > PAUSE, jumps, is_apart, True):  # from the longest pieces to the shortest
        (chosen,) = np.nonzero(may_end | ends)
        found = _Seams(p, np.r_[0, seams[chosen] + 1])
        ends[chosen] |= found.jumps_back | (found.restarts & (is_apart[chosen] | are_named))
        ends[chosen] |= found.mirrors & (wait[chosen] > PAUSE) & (wait[chosen] != _DAY)
    if ends.all():
        return groups
    starts = np.r_[0, seams[ends] + 1]
    lengths = np.diff(starts, append=len(groups))
    wanders = samples.distance(np.repeat(starts, lengths)[seams], seams).max() > 2 * FAR
    return None if wanders or legs(p) > 2 * len(starts) else renumbered(np.repeat(groups[starts], lengths))


def legs(p: np.ndarray) -> int:
    """How often a record passes through most of its range of pressure, down or up."""
    known = p[~np.isnan(p)]
    if not known.size:
        return 0
    low, high = np.quantile(known, [0.01, 0.99])
    return int(profile_numbers(known, max((high - low) / 2, _LEAST_RANGE))[-1])
