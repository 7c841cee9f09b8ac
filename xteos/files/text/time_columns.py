"""Finds the columns that say when each row was sampled."""

import re
from collections.abc import Hashable, Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd
import xarray as xr

from xteos.conventions.attribute_names import ORIGINAL_NAME
from xteos.errors import warn
from xteos.files.text import times
from xteos.files.text.samples import with_time
from xteos.files.text.zones import doubt_zone, seconds_ahead, zone_in
from xteos.text import has_words, quoted, words

_WHEN = r"(?:sample|sampling|start|cast|obs|collection|local|utc|gmt)?"
_CLOCK_NAME = rf"{_WHEN}time(?:utc|gmt|local)?|hh ?mm(?: ?ss)?"
_DATE_NAME = rf"{_WHEN}date\w*|timestamp|(?:yy)?yymmdd"
_DURATIONS = r"s|secs?|seconds?|ms|min|minutes?|days?|d"
_CALENDAR = ("year|yr|yyyy|yy", "month|mon|mo|mm", "day|dd|dy")
_HOURS = {"hours?|hr|hh": 3600, "minutes?|min|mn": 60, "seconds?|sec|ss": 1}


class _Column(NamedTuple):
    name: Hashable
    values: np.ndarray
    heading: str  # with its units
    first: str  # of its values

    def says(self, pattern: str) -> bool:
        return has_words(pattern, words(re.sub("(?<=[a-z])(?=[A-Z])", " ", self.heading)))

    @property
    def zone(self) -> str:
        return zone_in(self.heading)

    @property
    def is_local(self) -> bool:
        return self.says("local|lt|lst") and not self.zone


def with_sample_times(file: str, dataset: xr.Dataset, order: times.Order, zone: str) -> xr.Dataset | None:
    """The coordinate `time`, or None if no column holds dates. `zone` is the header's."""
    columns = [each for each in _columns(dataset) if not each.says(times.OTHER_EVENTS)]

    def rank(date: _Column) -> tuple[bool, ...]:
        is_exact = bool(re.search(rf"{times.CLOCK}|\d{{12}}", date.first) or _clock_for(date, columns))
        return date.says(times.ENDS), not is_exact, date.is_local, not date.says(r"sampl\w*|collect\w*")

    doubts: list[str] = []
    for date in sorted(_dates(columns), key=rank):
        if doubts and date.says(times.ENDS):
            break
        try:
            dates = times.as_dates(date.values, order._replace(stated=times.stated_order(date.heading) or order.stated))
        except times.AmbiguousDate as doubt:
            doubts.append(doubt.advice(file, f"{date.name} gives no time"))
            continue
        if dates is not None:
            return _with_time_of_day(file, dataset, date, dates, columns, zone)
        doubts.append(f"{file}: not every value of {date.name} is a date, so it gives no time. Correct the others.")
    if doubts:
        warn(doubts[0])
        return dataset
    counts = (each for each in columns if words(each.heading) == "date" and each.values.dtype.kind in "fi")
    if count := next((each for each in counts if (each.values >= 10_000).any()), None):
        warn(f"{file}: {count.name} holds numbers, not dates, so it gives no time. Write them as in 2023-06-13.")
    return None


def _columns(dataset: xr.Dataset) -> Iterator[_Column]:
    for name, variable in dataset.variables.items():
        heading, units = variable.attrs.get(ORIGINAL_NAME, str(name)), variable.attrs.get("units", "")
        first = times.first_in(variable.values) if variable.dtype == object else ""
        yield _Column(name, variable.values, heading if units in heading else f"{heading} ({units})", first)


def _as_digits(values: np.ndarray, width: int) -> np.ndarray | None:
    """Whole numbers as text."""
    places, distinct = pd.factorize(values)
    if values.dtype.kind not in "fiu" or not len(distinct) or not np.isfinite(distinct).all() or (distinct % 1).any():
        return None
    return np.array([*(f"{int(each):0{width}}" for each in distinct), ""], object)[places]


def _dates(columns: list[_Column]) -> Iterator[_Column]:
    for column in columns:
        stated = times.stated_order(column.heading)
        if re.match(times.DATE, column.first):
            is_clock = re.fullmatch(r"\d\d?\.\d\d\.\d\d", column.first) and column.says(_CLOCK_NAME)
            yield from [column] * (not is_clock or column.says(_DATE_NAME))
        elif stated or column.says(_DATE_NAME):
            digits = column.values if column.first else _as_digits(column.values, 0)
            first = "" if digits is None else times.first_in(digits)
            if digits is not None and re.match(r"\d{6}" if stated else r"\d{4}(?:19|20)\d\d$|(?:19|20)\d{6}", first):
                is_count = first.isdecimal() and len(first) not in (6, 8, 12, 14)
                yield from [column._replace(values=digits, first=first)] * (not is_count)
    year, month, day = (_named(columns, pattern) for pattern in _CALENDAR)
    if month and month.first:
        numbers = {name: float(number) for number, name in enumerate(times.MONTHS, 1)}
        month = month._replace(values=pd.Series(month.values).str[:3].str.lower().map(numbers).to_numpy(float))
    if year and month and day and all(each.values.dtype.kind in "fiu" for each in (year, month, day)):
        digits = _as_digits(1e4 * year.values + 100.0 * month.values + day.values, 6)
        if digits is not None:
            name = f"{year.name}, {month.name} and {day.name}"
            yield _Column(name, digits, f"yyyymmdd {day.zone}", times.first_in(digits))


def _named(columns: list[_Column], pattern: str) -> _Column | None:
    return next(
        (each for each in columns if re.fullmatch(rf"(?:{pattern})(?: utc| gmt)?", words(str(each.name)))), None
    )


def _clock_for(date: _Column, columns: list[_Column]) -> _Column | None:
    """The column of the time of day that goes with a column of dates."""

    def is_clock(column: _Column) -> bool:
        if column.name == date.name or column.says(times.ENDS) != date.says(times.ENDS):
            return False
        if column.says(_CLOCK_NAME):
            is_moment = re.match(times.DATE, column.first) and np.isnan(times.seconds_of(column.first))
            return not (is_moment or (column.says(_DURATIONS) and ":" not in column.first))
        return ":" in column.first and not np.isnan(times.seconds_of(column.first))

    def rank(column: _Column) -> tuple[int, ...]:
        shared = {*words(column.heading).split()} & {*words(date.heading).split()}
        return ":" not in column.first and not column.first, not column.says(_CLOCK_NAME), -len(shared), column.is_local

    return min(filter(is_clock, columns), key=rank, default=None)


def _seconds(file: str, clock: _Column) -> np.ndarray | None:
    values: np.ndarray | None = clock.values
    if clock.values.dtype != object:
        known = clock.values[np.isfinite(clock.values)]
        if not known.size:
            return None
        if clock.says("h|hrs?|hours?") and known.min() >= 0 and known.max() <= 24:
            return 3600.0 * clock.values
        is_packed = known.max() >= 100 or clock.says("hh ?mm(?:ss)?")  # smaller ones may be hours, or a count
        width = 6 if known.max() > 9999 or clock.says("hh ?mm ?ss") else 4
        values = _as_digits(clock.values, width) if is_packed else None
    seconds, stray = times.as_clock(values) if values is not None else (np.array([np.nan]), f"{known[0]:g}")
    if not stray:
        return None if np.isnan(seconds).all() else seconds
    is_usable = 2 * np.isnan(seconds).sum() <= len(seconds) and not (stray.isdecimal() and not clock.first)
    outcome = "the time is missing there" if is_usable else "the time holds only the date"
    warn(f"{file}: {clock.name} holds {quoted(stray[:40])}, which is no time of day, so {outcome}. Write it as 09:30.")
    return seconds if is_usable else None


def _zones_of_rows(file: str, dataset: xr.Dataset) -> np.ndarray | None:
    """Seconds ahead of UTC, where a column names each row's zone."""
    column = _named([*_columns(dataset)], "time ?zone|tz")
    if not (column and zone_in(column.first)):
        return None
    places, written = pd.factorize(column.values)
    zones = [zone_in(each) for each in written]
    for zone in zones:
        doubt_zone(file, zone)
    return np.array([*map(seconds_ahead, zones)])[places]


def _with_time_of_day(
    file: str, dataset: xr.Dataset, date: _Column, dates: np.ndarray, columns: list[_Column], zone: str
) -> xr.Dataset:
    replaced = date.name if date.name in dataset and dataset[date.name].dtype == object else None
    has_hours = (dates != dates.astype("M8[D]"))[~np.isnat(dates)].any()
    source = date if has_hours or re.search(times.CLOCK, date.first) else None
    if not has_hours:
        clock, hour = _clock_for(date, columns), _named(columns, next(iter(_HOURS)))
        seconds = None
        if hour and not (clock and clock.first):
            clock = hour
            if hour.values.dtype != object and not (hour.values > 24).any():
                parts = ((_named(columns, pattern), length) for pattern, length in _HOURS.items())
                seconds = np.sum(
                    [size * each.values for each, size in parts if each and each.values.dtype != object], 0
                )
        if clock and (seconds := _seconds(file, clock) if seconds is None else seconds) is not None:
            source, dates = clock, dates + times.as_spans(np.where(abs(seconds) < 1e6, seconds, np.nan))
            replaced = clock.name if clock.name == "time" else None
    if source:
        own = times.own_zone(source.first)
        stated = own or source.zone or ("" if source.is_local else date.zone) or zone
        if not (own or source.zone) and (ahead := _zones_of_rows(file, dataset)) is not None:
            dates = dates - times.as_spans(ahead)
        elif stated:
            doubt_zone(file, stated)
            dates = dates if own else dates - times.as_spans(seconds_ahead(stated))
    return with_time(dataset, dates, replaced)
