"""Dates and times in text. Day, month and year are never guessed."""

import datetime
import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np
import pandas as pd

from xteos.files.text.plain_times import as_bytes, days_and_clocks, plain_seconds
from xteos.files.text.rows import MISSING_WORDS
from xteos.files.text.zones import ZONE, seconds_ahead

CLOCK = r"\d\d?:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[AaPp][Mm])?"
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = rf"(?i:(?:{'|'.join(MONTHS)})[a-z]*)\.?"
DATE = (
    rf"(?:\d{{4}}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d\d){{1,2}}|\d\d?[- /]{_MONTH}[- /](?:\d\d){{1,2}}"
    rf"|{_MONTH} +\d\d?,? +\d{{4}}|\d{{4}}[- /]{_MONTH}[- /]\d\d?)"
)
MOMENT = rf"{DATE}(?:(?:T|,? +){CLOCK}(?: ?{ZONE})?)?"
# Where a time of day is expected, it may also be 0930, 09.30.00 or 9h30.
ANY_CLOCK = rf"(?:{CLOCK}|\d\d?[.h]\d\d(?:\.\d\d)?|\d{{3,6}}|\d\d?(?= ?[AaPp][Mm]))(?: ?[AaPp][Mm])?"
# Words for a date or a time that is not when the water was sampled.
OTHER_EVENTS = (
    r"cal|calib\w*|process\w*|analy\w*|creat\w*|modif\w*|updat\w*|export\w*|(?:up|down)load\w*|print\w*|submi\w*"
    r"|publi\w*|revis\w*|releas\w*|receiv\w*|entered|edit\w*|expir\w*|servic\w*|manufact\w*|report\w*|duration|elapsed"
    r"|interval|soak\w*|since|zone|offset|format|sunrise|sunset|tide"
)
ENDS = r"end|stop|finish\w*|recover\w*|on deck|out"
_PARTS = re.compile(rf"({DATE}|\d{{8}}|\d{{6}})(?:(?:T|,? +|_|(?<=\d{{8}}))(\d.*))?")
_CLOCK_PARTS = re.compile(rf"({ANY_CLOCK})(?: ?(?:h|hrs?)\b)? ?\(?({ZONE})?\)?")
_DAY = 86_400


class Order(NamedTuple):
    """What is known of how dates are written."""

    day_first: bool | None  # as the user says
    stated: str = ""  # by the file: dmy, mdy or ymd


class AmbiguousDate(ValueError):
    """Says which date can be read in several ways, and how."""

    def advice(self, file: str, outcome: str) -> str:
        return (
            f"{file}: {self}, so {outcome}. Say which with open_dataset(..., dayfirst=True) or dayfirst=False, or with "
            "--dayfirst or --monthfirst."
        )


def stated_order(phrase: str) -> str:
    """That of a pattern such as dd/mm/yyyy."""
    day, month, year = "(?:dd?|day)", "(?:m{1,3}|mon|month)", "(?:y+|yr|year)"
    for order, parts in {"dmy": (day, month, year), "mdy": (month, day, year), "ymd": (year, month, day)}.items():
        marked, packed = "[-/. ]".join(parts), "".join(2 * each + "+" for each in order)
        if re.search(rf"(?i)(?<![a-z])(?:{marked}|{packed})(?![a-su-z])", phrase):
            return order
    return ""


def _day(written: str, order: str) -> datetime.date | None:
    parts = re.findall(r"\d+|[A-Za-z]+", written)
    if len(parts) == 1:
        cuts = (len(written) - 4, len(written) - 2) if order == "ymd" else (2, 4)
        parts = [written[: cuts[0]], written[cuts[0] : cuts[1]], written[cuts[1] :]]
    elif parts[0].isalpha():
        order = "mdy"
    elif len(parts[0]) == 4:
        order = "ymd"
    year, month, day = (parts[order.index(each)] for each in "ymd")
    try:
        number = MONTHS.index(month[:3].lower()) + 1 if month.isalpha() else int(month)
        latest = datetime.date.today().year + 1  # nothing was measured later
        return datetime.date(int(year) if len(year) > 2 else latest - (latest - int(year)) % 100, number, int(day))
    except ValueError:
        return None


def _days(written: Collection[str], order: Order) -> dict[str, datetime.date | None] | None:
    """All are read in one order."""
    readings = {each: {date: _day(date, each) for date in written} for each in ("dmy", "mdy", "ymd")}
    whole = {each: days for each, days in readings.items() if None not in days.values()}
    first = next(iter(written))
    if not whole:
        unfit = [next((d for d in written if not readings[a][d]), first) for a in ("dmy", "mdy")]
        if all(readings["dmy"][date] or readings["mdy"][date] for date in written):
            raise AmbiguousDate(f"{unfit[1]} has its day first and {unfit[0]} its month")
        return None
    wanted = [order.stated] if order.stated == "ymd" else []
    wanted += {True: ["dmy"], False: ["mdy", "ymd"], None: []}[order.day_first] + [order.stated]
    wanted += ["dmy"] if re.search("[.A-Za-z]", first) else ["ymd"] if re.fullmatch(r"\d{8}", first) else []
    if chosen := next((each for each in wanted if each in whole), None):
        return whole[chosen]
    for date in written:
        if len({days[date] for days in whole.values()}) > 1:
            rival = "month" if {"dmy", "mdy"} <= whole.keys() else "year"
            raise AmbiguousDate(f"{date} may have its {'day' if 'dmy' in whole else 'month'} or its {rival} first")
    return next(iter(whole.values()))


def as_dates(column: np.ndarray, order: Order) -> np.ndarray | None:
    """In UTC where a value gives its zone. None unless every value that is there is a date."""
    if re.match(r"\d{4}-\d\d-\d\d", first_in(column)) and (dates := _if_iso(column)) is not None:
        return dates
    if re.fullmatch(rf"\S{{6,}} {CLOCK}", first_in(column)) and (packed := as_bytes(column)) is not None:
        runs, run_of, written = days_and_clocks(packed)
        seconds, stray = as_clock(written)
        if not stray and (dates := as_dates(runs, order)) is not None:
            return dates[run_of] + as_spans(np.nan_to_num(seconds))
    places, distinct = pd.factorize(column)
    words = [str(each).strip() for each in distinct]
    found = [_PARTS.fullmatch(word) for word in words]
    if not any(found) or any(not each and word not in MISSING_WORDS for each, word in zip(found, words, strict=True)):
        return None
    clocks = {clock: seconds_of(clock) if clock else 0.0 for clock in {each[2] for each in found if each}}
    days = _days(dict.fromkeys(each[1] for each in found if each), order)
    if days is None or np.isnan([*clocks.values()]).any():
        return None
    counts = {written: np.datetime64(day, "D").astype(int).item() for written, day in days.items()}
    midnights = np.array([counts[each[1]] if each else 0 for each in found]).astype("M8[D]")
    return (in_nanoseconds(midnights) + as_spans([clocks[each[2]] if each else np.nan for each in found]))[places]


def _if_iso(column: np.ndarray) -> np.ndarray | None:
    try:
        dates = pd.to_datetime(pd.Series(column, dtype=object), format="ISO8601", utc=True)
    except (ValueError, OverflowError):
        return None
    return in_nanoseconds(dates.dt.tz_localize(None).to_numpy())


def first_in(column: np.ndarray) -> str:
    return next((word for each in column if (word := str(each).strip()) not in MISSING_WORDS), "")


def in_nanoseconds(dates: np.ndarray) -> np.ndarray:
    """An unset clock gives years that would wrap round. Those are missing."""
    is_held = (dates > np.datetime64("1700")) & (dates < np.datetime64("2250"))
    return np.where(is_held, dates, np.datetime64("NaT")).astype("M8[ns]")


def as_spans(seconds: np.ndarray | list[float] | float) -> np.ndarray:
    return np.asarray(np.round(1e9 * np.asarray(seconds, float))).astype("m8[ns]")


def seconds_of(clock: str) -> float:
    """Since midnight, less the zone that it states. NaN if it is no time of day."""
    if not (found := _CLOCK_PARTS.fullmatch(clock.strip())):
        return np.nan
    parts = re.findall(r"[\d.]+" if ":" in found[1] else r"\d+", found[1].replace(",", "."))
    if len(parts) == 1 and len(parts[0]) > 2:
        parts = re.findall("..", "0" * (len(parts[0]) % 2) + parts[0])
    hours, minutes, seconds = (*map(float, parts), 0.0, 0.0)[:3]
    if found[1][-1] in "Mm":
        hours = hours % 12 + 12 * (found[1][-2] in "Pp")
    total = 3600 * hours + 60 * minutes + seconds
    if minutes >= 60 or seconds >= 61 or total > _DAY:
        return np.nan
    return total - seconds_ahead(found[2]) if found[2] else total


def as_clock(column: np.ndarray) -> tuple[np.ndarray, str]:
    """Seconds since midnight, and the first value that is no time of day."""
    packed = column if column.dtype.kind == "S" else as_bytes(column)
    seconds = np.full(len(column), np.nan) if packed is None else plain_seconds(packed)
    is_left = np.isnan(seconds)
    places, distinct = pd.factorize(column[is_left])
    words = [(each.decode() if isinstance(each, bytes) else str(each)).strip() for each in distinct]
    found = np.array([*(seconds_of(word.zfill(4) if word.isdecimal() else word) for word in words), np.nan])
    seconds[is_left] = found[places]
    strays = (words[number] for number in np.flatnonzero(np.isnan(found[:-1])))
    return seconds, next((word for word in strays if word not in MISSING_WORDS), "")


def own_zone(value: str) -> str:
    """The zone that follows the time of day in a value."""
    found = re.search(rf"(?:{CLOCK}|^{ANY_CLOCK}) ?\(?({ZONE})\)?$", value)
    return found[1] if found and not re.fullmatch(DATE, value) else ""
