"""Dates and times in text. Day and month are never guessed."""

import re
import warnings
from collections.abc import Iterable

import numpy as np
import pandas as pd
from pandas.tseries.api import guess_datetime_format

CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AaPp][Mm])?"
_MONTH = r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_YEAR_LAST = r"(\d\d?)([-/.])(\d\d?)\2(?:\d\d){1,2}"
DATE = (
    rf"(?:\d{{4}}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){{1,2}}|\d\d?[- /]{_MONTH}[- /](?:\d\d){{1,2}}"
    rf"|{_MONTH} +\d\d?,? +\d{{4}})"
)
MOMENT = rf"{DATE}(?:(?:T|,? +){CLOCK}(?: ?(?:Z|UTC|[-+]\d\d(?::?\d\d)?))?)?"


class AmbiguousDate(ValueError):
    """Holds a date that may have its day or its month first."""


def stated_order(header: str) -> bool | None:
    """Whether a pattern such as dd/mm/yyyy puts the day first."""
    stated = re.search(r"(?i)\b(?:(dd?)\W(?:mm?|mon)|(?:mm?|mon)\W(?:dd?|day))\W(?:y+|yr)\b", header)
    return stated and bool(stated[1])


def _is_day_first(words: Iterable[str], stated: bool | None) -> bool:
    dates = [(date[0], int(date[1]), date[2], int(date[3])) for word in words if (date := re.match(_YEAR_LAST, word))]
    if any(max(first, second) > 12 for _, first, _, second in dates):
        return any(first > 12 for _, first, _, _ in dates)
    unclear = [date for date, first, mark, second in dates if first != second and mark != "."]
    if unclear and stated is None:
        raise AmbiguousDate(unclear[0])
    return True if stated is None else stated


def as_dates(column: pd.Series, day_first: bool | None) -> np.ndarray | None:
    """In UTC where a zone is given. None unless every value that is there is a date."""
    if column.first_valid_index() is None:
        return None
    first = str(column[column.first_valid_index()]).strip()
    if not re.fullmatch(MOMENT, first):
        return None
    formats: list[str | None] = ["ISO8601"]
    is_day_first = False
    if not re.match(r"\d{4}-\d\d-\d\d", first):
        column = column.str.strip()
        if re.match(_YEAR_LAST, first):
            is_day_first = _is_day_first(column.str[:10].dropna().unique(), day_first)
        with warnings.catch_warnings(action="ignore"):
            formats = [guess_datetime_format(first, dayfirst=is_day_first)]
    for each in filter(None, [*formats, "mixed"]):
        try:
            with warnings.catch_warnings(action="ignore"):
                dates = pd.to_datetime(column, format=each, dayfirst=is_day_first, utc=True)
        except (ValueError, OverflowError):
            continue
        return in_nanoseconds(dates.dt.tz_localize(None).to_numpy())
    return None


def in_nanoseconds(dates: np.ndarray) -> np.ndarray:
    """An unset clock gives years that would wrap round. Those are missing."""
    is_held = (dates > np.datetime64("1700")) & (dates < np.datetime64("2250"))
    return np.where(is_held, dates, np.datetime64("NaT")).astype("M8[ns]")


def as_clock(column: pd.Series) -> np.ndarray | None:
    """Times of day, or None."""
    places, words = pd.factorize(column)
    if not len(words) or not all(re.fullmatch(CLOCK, str(word).strip()) for word in words):
        return None
    return np.array([*map(_since_midnight, words), "NaT"], "m8[ns]")[places]


def _since_midnight(clock: str) -> np.timedelta64:
    hours, minutes, seconds = (*map(float, re.findall(r"[\d.]+", clock.replace(",", "."))), 0.0)[:3]
    if clock.strip().lower().endswith("m"):
        hours = hours % 12 + 12 * ("p" in clock.lower())
    return np.timedelta64(round(1e9 * (3600 * hours + 60 * minutes + seconds)), "ns")


def moment_in(phrase: str, day_first: bool | None) -> np.datetime64 | None:
    """The first date in a phrase, with its time, unless it is ambiguous."""
    found = re.search(MOMENT, phrase)
    try:
        dates = as_dates(pd.Series([" ".join(found[0].split())]), day_first) if found else None
    except AmbiguousDate:
        return None
    return None if dates is None or np.isnat(dates[0]) else dates[0]
