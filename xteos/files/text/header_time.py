"""The start of a record, as lines above its table give it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from xteos.errors import warn
from xteos.files.text import times
from xteos.files.text.header import one_by_one
from xteos.files.text.zones import ZONE, doubt_zone, seconds_ahead, zone_in
from xteos.text import has_words, quoted, words

_BRACKETED = r"[(\[][^)\]]*[)\]]"
_DAY = rf"{times.DATE}|\d{{8}}"
_PACKED = (
    rf"(?:\d{{8}}(?:[T _]?\d{{4,6}})?|\d{{6}}|\d{{3,4}}|\d\d?[.h]\d\d(?:\.\d\d)?)(?= ?(?:$|[,;\t\"]|hrs?\b|{ZONE}))"
)
# What is in brackets, and a zone's offset, belong to the label.
_VALUES = re.compile(
    rf"{_BRACKETED}|(?:UTC|GMT) ?[-+][\d:]+"
    rf"|(?<![\d.-])((?:{times.DATE}(?:(?:T|,? +|_)(?:{times.CLOCK}|{_PACKED}))?|{times.CLOCK}|{_PACKED})"
    rf"(?: ?\(?{ZONE}\)?)?)"
)
# The best first.
_LABELS = (
    "nmea utc",
    "(?:cast|start) ?(?:date|time|datetime)|^start$",
    "^(?:sample |sampling |collection |utc |gmt |local )?(?:date|datetime|timestamp)",
    "^(?:sample |sampling |collection |utc |gmt |local )?time",
)


class _Fact(NamedTuple):
    label: str
    value: str

    @property
    def is_local(self) -> bool:
        return has_words("local|lt", words(self.label)) and not zone_in(self.label)

    @property
    def rank(self) -> int:
        said = words(self.label)
        is_other = has_words(f"{times.OTHER_EVENTS}|{times.ENDS}|s|sec|seconds|ms", said)
        return next((n for n, each in enumerate(_LABELS) if not is_other and has_words(each, said)), len(_LABELS))


def _facts(lines: Sequence[str]) -> Iterator[_Fact]:
    for written in one_by_one([line[:300] for line in lines]):
        if not re.search("(?i)date|time|utc|start", written):
            continue
        line = re.sub(rf"({times.DATE}),? +(?:at +|@ *|- +|\()({times.CLOCK})\)?", r"\1 \2", written)
        line = re.sub(
            rf"(?:[A-Z][a-z]{{2}} +)?([A-Z][a-z]{{2}} +\d\d?) +({times.CLOCK}(?: {ZONE})?) +(\d{{4}})",
            r"\1 \3 \2",
            line,
        )  # as C writes it
        start, last = 0, None
        for found in (each for each in _VALUES.finditer(line.rstrip()) if each[1]):
            before = line[start : found.start()].rstrip(' \t:=,;"')
            own = re.search(rf"(?:{_BRACKETED}|(?:UTC|GMT) ?[-+][\d:]+|[^\d:=,;\t])*$", before)
            # A time may lie in the cell after its date.
            last = _Fact(f"{last.label} time" if last and not before else own[0] if own else "", found[1])
            start = found.end()
            # A bare number is a time of day only under the plainest label.
            is_plain = re.search(
                r"(?i)^\W*(?:(?:start|cast|local|utc|gmt)[ _]?)?time\W*(?:$|[(\[]|utc|gmt|local)", last.label
            )
            if last.rank < len(_LABELS) and (is_plain or ":" in last.value or _is_date(last)):
                yield last


def zone_stated(lines: Sequence[str]) -> str:
    found = (re.search(r"(?i)\btime[ _]?zone\b(.*)|\ball times (.*)", line[:300]) for line in lines)
    return next((zone for each in found if each and (zone := zone_in(each[1] or each[2] or ""))), "")


def time_in(file: str, lines: Sequence[str], order: times.Order) -> np.datetime64 | None:
    facts = sorted(_facts(lines), key=lambda each: (each.is_local, each.rank))
    clocks = [each for each in facts if "time" in each.label.lower() and not re.match(r"\d{8}", each.value)]
    clocks = [each for each in clocks if not np.isnan(times.seconds_of(each.value)) or not _is_date(each)]
    doubts = []
    for fact in (each for each in facts if each not in clocks and _is_date(each)):
        value = " ".join(fact.value.split())
        if day := re.fullmatch(rf"({_DAY}) ?\(?{ZONE}\)?", value):
            value = day[1]
        try:
            dates = times.as_dates(
                np.array([value], object), order._replace(stated=times.stated_order(fact.label) or order.stated)
            )
        except times.AmbiguousDate as doubt:
            doubts.append(doubt.advice(file, "the header gives no time"))
            continue
        if dates is not None and not np.isnat(dates[0]):
            return _with_time_of_day(
                file,
                _Fact(fact.label + fact.value[len(value) :] * bool(day), value),
                dates[0],
                clocks,
                zone_stated(lines),
            )
    if doubts:
        warn(doubts[0])
    return None


def _is_date(fact: _Fact) -> bool:
    return bool(re.match(_DAY, fact.value))


def _with_time_of_day(file: str, date: _Fact, moment: np.datetime64, clocks: list[_Fact], zone: str) -> np.datetime64:
    source = date
    if re.fullmatch(_DAY, date.value):
        if not clocks:
            return moment
        shared = {*words(date.label).split()}
        source = max(clocks, key=lambda each: len(shared & {*words(each.label).split()}))
        if np.isnan(seconds := times.seconds_of(source.value)):
            warn(f"{file}: {quoted(source.value)} is no time of day, so the time holds only the date. Correct it.")
            return moment
        moment += times.as_spans(seconds)[()]
    own = times.own_zone(source.value)
    stated = own or zone_in(source.label) or ("" if source.is_local else zone_in(date.label)) or zone
    doubt_zone(file, stated)
    return moment if own else moment - times.as_spans(seconds_ahead(stated))[()]
