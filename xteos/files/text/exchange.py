"""WHP-Exchange bottle and CTD files, as CCHDO specifies them."""

import re

import numpy as np
import pandas as pd
import xarray as xr

from xteos.files.text.rows import Rows, fields_of
from xteos.files.text.samples import DIM, Column, samples, with_position, with_time
from xteos.files.text.times import in_nanoseconds
from xteos.files.text.unpacking import Text
from xteos.reading.geometry.position import degrees
from xteos.text import NUMBER

_FILL = -999.0
_TEXT = ("EXPOCODE", "SECT", "SECT_ID", "STNNBR", "SAMPNO", "BTLNBR", "DATE", "TIME", "BTL_DATE", "BTL_TIME")
_FLOOR = {"standard_name": "sea_floor_depth_below_sea_surface", "units": "m"}
_MEANINGS = {
    "DEPTH": _FLOOR,
    "LATITUDE": {"standard_name": "latitude", "units": "degree_north"},
    "LONGITUDE": {"standard_name": "longitude", "units": "degree_east"},
}


def is_exchange(text: Text) -> bool:
    return bool(re.match(rb'\s*"?(?:BOTTLE|CTD)"?(?:[,;\t]|\r?\n)', text.data)) and b"CTDPRS" in text.data[: 2**20]


def read_exchange(text: Text, _: bool | None) -> xr.Dataset:
    heading = re.search(
        rb'(?m)^(?![#"])[^\n=]*\bCTDPRS\b[^\n]*\n[^\n]*\n|^"(?!#)[^\n=]*"CTDPRS"[^\n]*\n[^\n]*\n', text.data
    )
    end = re.search(rb'(?m)^"?END_DATA', text.data[-(2**20) :])
    if not (heading and end):
        raise text.error(text.data.count(b"\n"), "the file ends before END_DATA, so it is cut short. Copy it again.")
    stop = max(len(text.data) - 2**20, 0) + end.start()
    header = (text.data[: heading.start()] + text.data[stop:]).decode().splitlines()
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
    dataset = samples(rows, columns, header, "WHP-Exchange", _FILL).assign_attrs(source="WOCE WHP-Exchange")
    if "DATE" in dataset:
        clock = dataset["TIME"].values if "TIME" in dataset else np.full(dataset.sizes[DIM], "")
        dataset = with_time(dataset, _moments(dataset["DATE"].values, clock))
    found = (re.match(r'"?(\w+) *=(.*)', line) for line in header)
    return _with_cast(
        dataset, {each[1]: each[2].strip(' \t",;') for each in found if each and each[1] != "NUMBER_HEADERS"}
    )


def _moments(dates: np.ndarray, clocks: np.ndarray) -> np.ndarray:
    days = pd.to_datetime(pd.Series(dates).str.strip(), format="%Y%m%d", errors="coerce").to_numpy()
    hours, minutes = np.divmod(
        pd.to_numeric(pd.Series(clocks), errors="coerce").fillna(0).clip(0, 2400).to_numpy(int), 100
    )
    return in_nanoseconds(days) + (60 * hours + minutes).astype("m8[m]")


def _with_cast(dataset: xr.Dataset, facts: dict[str, str]) -> xr.Dataset:
    """What a CTD file says in its header."""
    if not facts:
        return dataset.set_coords([name for name in ("LATITUDE", "LONGITUDE") if name in dataset])
    angles = {role: degrees(role, facts.pop(key, "")) for role, key in (("lat", "LATITUDE"), ("lon", "LONGITUDE"))}
    dataset = with_position(dataset, {role: angle for role, angle in angles.items() if angle is not None})
    if "DATE" in facts:
        dataset = with_time(dataset, _moments(np.array([facts.pop("DATE")]), np.array([facts.pop("TIME", "")]))[0])
    if re.fullmatch(NUMBER, depth := facts.pop("DEPTH", "")):
        dataset = dataset.assign(DEPTH=((), np.nan if float(depth) == _FILL else float(depth), _FLOOR))
    return dataset.assign_attrs(facts, featureType="profile")
