"""WHP-Exchange bottle and CTD files, as CCHDO specifies them."""

import re

import numpy as np
import pandas as pd
import xarray as xr

from xteos.errors import warn
from xteos.files.text import times
from xteos.files.text.angles import angle_in
from xteos.files.text.headings import Column
from xteos.files.text.rows import Rows, fields_of
from xteos.files.text.samples import DIM, samples, with_position, with_time
from xteos.files.text.unpacking import Text
from xteos.text import NUMBER, quoted

_FILL = -999.0
_TEXT = ("EXPOCODE", "SECT", "SECT_ID", "STNNBR", "SAMPNO", "BTLNBR", "DATE", "TIME", "BTL_DATE", "BTL_TIME")
_FLOOR = {"standard_name": "sea_floor_depth_below_sea_surface", "units": "m"}
_MEANINGS = {
    "DEPTH": _FLOOR,
    "LATITUDE": {"standard_name": "latitude", "units": "degree_north"},
    "LONGITUDE": {"standard_name": "longitude", "units": "degree_east"},
}


def is_exchange(text: Text) -> bool:
    is_marked = re.match(rb'\s*"?(?:BOTTLE|CTD)"?(?:[,;\t]|\r?\n)', text.data) or b"END_DATA" in text.data[-(2**12) :]
    return bool(is_marked) and b"CTDPRS" in text.data[: 2**20]


def read_exchange(text: Text, day_first: bool | None) -> xr.Dataset:
    heading = re.search(rb'(?m)^(?!"?#)[^\n=]*\bCTDPRS\b[^\n]*\n[^\n]*\n', text.data)
    ends = [text.data.find(each, heading.end() - 1) + 1 for each in (b"\nEND_DATA", b'\n"END_DATA')] if heading else []
    if not (heading and any(ends)):
        raise text.error(text.data.count(b"\n"), "the file ends before END_DATA, so it is cut short. Copy it again.")
    stop = min(filter(None, ends))
    if other := re.search(rb'(?m)(?:^|(?<=END_DATA))"?(?:BOTTLE|CTD)"?[,;\t]"?\d{8}', text.data[stop:]):
        line = text.data.count(b"\n", 0, stop + other.start())
        raise text.error(line, "another file follows here. Save each on its own, or put them in a zip.")
    above, below = (each.decode().splitlines() for each in (text.data[: heading.start()], text.data[stop:]))
    names_line, units_line = heading[0].decode().split("\n")[:2]
    separator = max(",;\t", key=names_line.count)
    names, units = fields_of(names_line.rstrip(f"\r {separator}"), separator), fields_of(units_line, separator)
    if any(re.fullmatch(r"-?\d+[.,]\d+", each) for each in units):
        raise text.error(text.data.count(b"\n", 0, heading.end()) - 1, "a row of units must follow the names. Add it.")
    columns = [
        Column(name, name, _MEANINGS.get(name, {}) | ({"units": unit} if unit else {}))
        for name, unit in zip(names, units + [""] * len(names), strict=False)
    ]
    as_text = [position for position, name in enumerate(names) if name in _TEXT]
    has_commas = separator != "," and re.search(rb"\d,\d", text.data[heading.end() : heading.end() + 2**12])
    rows = Rows(
        Text(text.name, text.data[:stop]), heading.end(), len(names), separator, "," if has_commas else ".", as_text
    )
    dataset = samples(rows, columns, above + below, "WHP-Exchange", _FILL).assign_attrs(source="WOCE WHP-Exchange")
    if "DATE" in dataset:
        clock = dataset["TIME"].values if "TIME" in dataset else np.full(dataset.sizes[DIM], "")
        dataset = with_time(dataset, _moments(text.name, dataset["DATE"].values, clock, day_first))
    found = (re.match(r'"?(\w+) *=(.*)', line) for line in above)
    facts = {each[1]: each[2].strip(' \t",;') for each in found if each and each[1] != "NUMBER_HEADERS"}
    if "DATE" in facts:
        date, clock = (np.array([facts.pop(key, "")], object) for key in ("DATE", "TIME"))
        dataset = with_time(dataset, _moments(text.name, date, clock, day_first)[0])
    return _with_cast(dataset, facts)


def _moments(file: str, dates: np.ndarray, clocks: np.ndarray, day_first: bool | None) -> np.ndarray:
    days = pd.to_datetime(pd.Series(dates).str.strip(), format="%Y%m%d", errors="coerce").to_numpy()
    if np.isnat(days).all():  # a spreadsheet may have rewritten them
        try:
            days = days if (found := times.as_dates(dates, times.Order(day_first))) is None else found
        except times.AmbiguousDate as doubt:
            warn(doubt.advice(file, "DATE gives no time"))
    seconds, stray = times.as_clock(np.where(clocks == f"{_FILL:g}", "", clocks))
    if stray:
        warn(f"{file}: TIME holds {quoted(stray[:40])}, which is no time of day, so only the date is kept. Correct it.")
    return times.in_nanoseconds(days) + times.as_spans(np.nan_to_num(seconds))


def _with_cast(dataset: xr.Dataset, facts: dict[str, str]) -> xr.Dataset:
    """What a CTD file says in its header."""
    if not facts:
        return dataset.set_coords([name for name in ("LATITUDE", "LONGITUDE") if name in dataset])
    angles = {role: angle_in(role, facts.pop(key, "")) for role, key in (("lat", "LATITUDE"), ("lon", "LONGITUDE"))}
    dataset = with_position(dataset, {role: angle[0] for role, angle in angles.items() if angle})
    if re.fullmatch(NUMBER, depth := facts.pop("DEPTH", "")):
        dataset = dataset.assign(DEPTH=((), np.nan if float(depth) == _FILL else float(depth), _FLOOR))
    return dataset.assign_attrs(facts, featureType="profile")
