"""Sea-Bird's converted data, `.cnv`, as the SBE Data Processing manual describes it."""

import re
from collections.abc import Sequence

import numpy as np
import xarray as xr

from xteos.errors import warn
from xteos.files.text.header import fill_value_in, position_in
from xteos.files.text.header_time import time_in
from xteos.files.text.headings import Column, units_in
from xteos.files.text.rows import Rows
from xteos.files.text.samples import DIM, samples, with_position, with_time
from xteos.files.text.times import Order
from xteos.files.text.unpacking import Text
from xteos.text import NUMBER

_WIDTH = 11
_BAD_FLAG = -9.99e-29
_FEATURES = {"profile": "9|911|917|19|25|49|52", "timeSeries": "16|26|37|38|39|56", "trajectory": "21|45"}
# Columns that count seconds from an epoch; those named timeJ count days, with 1 for the first of January.
_EPOCHS = {"timeK": "2000", "timeQ": "2000", "timeY": "1970", "timeN": "1970"}
_DAY_COUNTS = ("timeJ", "timeJV2", "timeSCP")
_LONGEST = 5e9  # seconds
_HALF_YEAR = 183  # days
_LONGEST_CAST, _SLOWEST_SCAN = np.timedelta64(12, "h"), np.timedelta64(5, "s")


def is_seabird(text: Text) -> bool:
    return bool(re.match(rb"\s*[*#]", text.data) and re.search(rb"(?m)^# *(?:name 0|nquan) *=", text.data[: 2**20]))


def read_seabird(text: Text, day_first: bool | None) -> xr.Dataset:
    end = re.search(rb"(?m)^\*END\*[^\n]*\n", text.data)
    if end is None:
        raise text.error(text.data.count(b"\n"), "the file ends before *END*, so it is cut short. Copy it again.")
    header = text.data[: end.start()].decode().replace("\xa0", " ").splitlines()
    stated = {found[1]: found[2].strip() for line in header if (found := re.match(r"# *(\w+(?: \d+)?) *=(.*)", line))}
    columns = [_column(value) for key, value in stated.items() if re.fullmatch(r"name \d+", key)]
    if not columns or stated.get("file_type", "ascii") != "ascii":
        raise text.error(len(header), "the header names no columns of text. Convert the data again, as ASCII.")
    _check_last_row(text, end.end())
    bad_flag = fill_value_in([f"bad_flag {stated.get('bad_flag')}"]) or _BAD_FLAG
    dataset = samples(Rows(text, end.end(), len(columns), None, width=_WIDTH), columns, header, "Sea-Bird", bad_flag)
    if (promised := stated.get("nvalues", "")).isdecimal() and int(promised) > dataset.sizes[DIM]:
        warn(f"{text.name} has {dataset.sizes[DIM]} rows, but its header says {promised}. It may be cut short.")
    model = re.search(r"(?i)SBE ?(\d+)", header[0] if header else "")
    for feature, models in _FEATURES.items():
        if model and re.fullmatch(models, model[1]):
            dataset.attrs["featureType"] = feature
    typed = [line for line in header if line.startswith("*") and "<" not in line]
    order = Order(day_first)
    start = time_in(text.name, [f"start time = {stated.get('start_time')}"], order)
    clock = _clock(dataset, start, stated.get("interval", ""))
    if dataset.attrs.get("featureType", "profile") == "profile" and _is_moored(header, clock):
        dataset.attrs["featureType"] = "timeSeries"
    if dataset.attrs.get("featureType", "profile") == "profile":
        received = time_in(text.name, [line for line in typed if "NMEA UTC" in line], order)
        clock = start if received is None else received
    dataset = with_time(dataset, time_in(text.name, typed, order) if clock is None else clock)
    return _with_marked_scans(with_position(dataset, position_in(text.name, typed))).assign_attrs(_typed_facts(typed))


def _column(line: str) -> Column:
    name, _, description = (part.strip() for part in line.partition(":"))
    description = re.sub(r", 2(?= *\[|$)", ", secondary", description if name != "flag" else "")
    return Column(name, name, {"long_name": description, "units": units_in(description)})


def _check_last_row(text: Text, start: int) -> None:
    """A row that is cut in its last column would still have them all."""
    *_, before, last = b"", *(line.rstrip() for line in text.data[max(start, len(text.data) - 2**16) :].split(b"\n"))
    if last and len(last) < len(before) and len(last.split()[-1]) < len(before.split()[-1]):
        raise text.error(text.data.count(b"\n"), "the file ends within this row, so it is cut short. Copy it again.")


def _clock(dataset: xr.Dataset, start: np.datetime64 | None, interval: str) -> np.ndarray | np.datetime64 | None:
    """Each scan's time, where the file tells it."""
    counts = {name: each.values for name, each in dataset.variables.items() if each.dtype.kind in "fi"}
    for name, year in _EPOCHS.items():
        if name in counts:
            return _after(np.datetime64(year), counts[name])
    if start is None:
        return None
    for name in _DAY_COUNTS:
        if name in counts:
            return _from_days_of_year(start, counts[name] - 1.0)
    if "timeS" in counts:
        return _after(start, counts["timeS"])
    step = re.fullmatch(rf"seconds: *({NUMBER})", interval)
    return _after(start, float(step[1]) * np.arange(dataset.sizes[DIM])) if step else start


def _from_days_of_year(start: np.datetime64, days: np.ndarray) -> np.ndarray:
    """At the new year, the count may run on or begin again."""
    year = start.astype("M8[Y]")
    known = np.flatnonzero(np.isfinite(days))
    steps = np.diff(days[known], prepend=(start - year) / np.timedelta64(1, "D"))
    turns = np.zeros(len(days), int)
    turns[known] = (steps < -_HALF_YEAR).astype(int) - (abs(steps - 365.5) < 2)
    return _after(year + turns.cumsum().astype("m8[Y]"), 86_400 * days)


def _is_moored(header: Sequence[str], clock: np.ndarray | np.datetime64 | None) -> bool:
    """Some profilers can also be left in place."""
    if any(re.search(r"<MooredMode|\bmode *= *moored", line) for line in header):
        return True
    if not isinstance(clock, np.ndarray) or len(known := clock[~np.isnat(clock)]) < 2:
        return False
    steps = np.diff(known)
    return bool(
        (steps > np.timedelta64(0, "s")).all() and np.median(steps) > _SLOWEST_SCAN and steps.sum() > _LONGEST_CAST
    )


def _after(epoch: np.datetime64 | np.ndarray, seconds: np.ndarray) -> np.ndarray:
    return epoch.astype("M8[ns]") + np.round(1e3 * np.where(abs(seconds) < _LONGEST, seconds, np.nan)).astype("m8[ms]")


def _with_marked_scans(dataset: xr.Dataset) -> xr.Dataset:
    """Processing, such as Loop Edit, rejects a whole scan by writing the bad flag in the column `flag`."""
    if "flag" not in dataset or not dataset["flag"].isnull().any():
        return dataset
    for name in dataset.data_vars.keys() - {"flag", "latitude", "longitude"}:
        dataset.variables[name].attrs["ancillary_variables"] = "scan_flag"
    meanings = {"flag_values": np.array([0, 1], "i1"), "flag_meanings": "good bad"}
    return dataset.assign(scan_flag=(DIM, dataset["flag"].isnull().values.astype("i1"), meanings))


def _typed_facts(lines: Sequence[str]) -> dict[str, str]:
    found = (re.match(r"(?i)\*\* *(ship|cruise|station|cast) *[:=](.+)", line) for line in lines)
    return {each[1].lower(): each[2].strip() for each in found if each}
