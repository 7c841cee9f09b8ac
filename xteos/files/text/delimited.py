"""Any table of delimited text."""

import re

import numpy as np
import pandas as pd
import xarray as xr

from xteos.conventions.producers import row_for
from xteos.errors import warn
from xteos.files.text import header, times
from xteos.files.text.headings import columns_of
from xteos.files.text.samples import DIM, samples, with_position, with_time
from xteos.files.text.table_layout import layout_of
from xteos.files.text.unpacking import Text
from xteos.reading.geometry.position import degrees

_TITLE = 1000  # characters of the header, in which a producer may be named
_ODV_COLUMNS = ["cruise", "station", "type"]


def read_delimited(text: Text, day_first: bool | None) -> xr.Dataset:
    rows, headings, units, lines = layout_of(text)
    dataset = samples(rows, columns_of(headings, units), lines, "delimited text", header.fill_value_in(lines))
    if title := dataset.attrs.get("header", "")[:_TITLE]:
        dataset.attrs["title"] = title
    if [each.lower() for each in headings[:3]] == _ODV_COLUMNS:
        _repeat_stations(dataset)
    # SeaDataNet maps a file's own names to the codes of its vocabulary.
    for name, code in re.findall(r"SDN:LOCAL:([^<]+)</subject><object>(SDN:[\w:]+)", "\n".join(lines)):
        if name in dataset.variables:
            dataset.variables[name].attrs["sdn_parameter_urn"] = code
    if day_first is None:
        day_first = times.stated_order(" ".join([*headings, *lines]))
    dataset = _with_angles(dataset)
    if (timed := _with_dates(text, dataset, day_first)) is None:
        timed = with_time(dataset, header.time_in(lines, day_first))
    return with_position(timed, header.position_in(lines))


def _repeat_stations(dataset: xr.Dataset) -> None:
    """Ocean Data View describes a station only in its first row."""
    blanks = {name: (each == "") if each.dtype == object else each.isnull() for name, each in dataset.variables.items()}
    is_continued = np.logical_and.reduce([each.values for each in [*blanks.values()][:3]])
    origin = np.maximum.accumulate(np.where(is_continued, 0, np.arange(len(is_continued))))
    for name, is_blank in blanks.items():
        if not is_blank.values[is_continued].all():
            break
        dataset.variables[name].data = dataset.variables[name].values[origin]


def _with_angles(dataset: xr.Dataset) -> xr.Dataset:
    """Positions such as 44°41.056'N, as numbers."""
    for name, variable in dataset.variables.items():
        row = row_for(str(name).lower())
        if variable.dtype == object and row and (role := row.meaning.role) in ("lon", "lat"):
            places, written = pd.factorize(variable.values)
            angles = [degrees(str(role), each) if each else np.nan for each in written]
            if None not in angles:
                attrs = variable.attrs | {"units": "degree_east" if role == "lon" else "degree_north"}
                dataset = dataset.assign({name: (DIM, np.array(angles)[places], attrs)})
    return dataset


def _with_dates(text: Text, dataset: xr.Dataset, day_first: bool | None) -> xr.Dataset | None:
    """The first column of dates as `time`, with any column of the time of day added."""
    texts = {name: pd.Series(v.values, dtype=object) for name, v in dataset.variables.items() if v.dtype == object}
    for name, column in texts.items():
        if not re.match(times.DATE, next(filter(None, column), "")):
            continue
        try:
            dates = times.as_dates(column.mask(column.values == ""), day_first)
        except times.AmbiguousDate as date:
            warn(
                f"{text.name}: {date} may have its day or its month first, so {name} stays text. Say which with "
                "open_dataset(..., dayfirst=True) or dayfirst=False, or with --dayfirst or --monthfirst."
            )
            return dataset
        if dates is None:
            warn(f"{text.name}: not every value of {name} is a date, so it stays text. Correct those that are not.")
            return dataset
        if not (dates != dates.astype("M8[D]"))[~np.isnat(dates)].any():
            for other, words in texts.items():
                is_clock = re.fullmatch(times.CLOCK, next(filter(None, words), "").strip())
                if is_clock and (clock := times.as_clock(words.mask(words.values == ""))) is not None:
                    return with_time(dataset, dates + clock, other if other == "time" else None)
        return with_time(dataset, dates, name)
    return None
