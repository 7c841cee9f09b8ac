"""Any table of delimited text."""

import re

import numpy as np
import xarray as xr

from xteos.files.text import header, times
from xteos.files.text.header_time import time_in, zone_stated
from xteos.files.text.headings import columns_of
from xteos.files.text.position_columns import with_angles
from xteos.files.text.samples import has_position, samples, with_position, with_time
from xteos.files.text.table_layout import layout_of
from xteos.files.text.time_columns import with_sample_times
from xteos.files.text.unpacking import Text
from xteos.files.text.verticals import describe_verticals

_TITLE = 1000  # characters of the header, in which a producer may be named
_ODV_COLUMNS = ["cruise", "station", "type"]
_SUMMARY = re.compile(
    rb'(?im)(?:^"?(?:totals?|sum|mean|average|median|min|max|minimum|maximum|std|sd):?"?[,;|\t ].*\s*+)+\Z'
)


def read_delimited(text: Text, day_first: bool | None) -> xr.Dataset:
    table, summary = _without_summary(text)
    rows, headings, units, lines = layout_of(table)
    dataset = samples(rows, columns_of(headings, units), lines + summary, "delimited text", header.fill_value_in(lines))
    if title := dataset.attrs.get("header", "")[:_TITLE]:
        dataset.attrs["title"] = title
    if [each.lower() for each in headings[:3]] == _ODV_COLUMNS:
        _repeat_stations(dataset)
    # SeaDataNet maps a file's own names to the codes of its vocabulary.
    for name, code in re.findall(r"SDN:LOCAL:([^<]+)</subject><object>(SDN:[\w:]+)", "\n".join(lines)):
        if name in dataset.variables:
            dataset.variables[name].attrs["sdn_parameter_urn"] = code
    describe_verticals(dataset)
    dataset = with_angles(text.name, dataset)
    order = times.Order(day_first, times.stated_order(" ".join([*headings, *lines])))
    if (timed := with_sample_times(text.name, dataset, order, zone_stated(lines))) is None:
        timed = with_time(dataset, time_in(text.name, lines, order))
    return timed if has_position(timed) else with_position(timed, header.position_in(text.name, lines))


def _without_summary(text: Text) -> tuple[Text, list[str]]:
    """A spreadsheet's totals and means beneath the table are no samples."""
    found = _SUMMARY.search(text.data, max(len(text.data) - 2**12, 0))
    if not found or text.data.find(b"\n" + re.split(rb"[\s,;|]", found[0])[0], 0, found.start()) >= 0:
        return text, []
    lines = found[0].decode().strip().splitlines()
    labels = {re.split(r"[\s,;|]", line)[0] for line in lines}
    return (Text(text.name, text.data[: found.start()]), lines) if len(labels) == len(lines) else (text, [])


def _repeat_stations(dataset: xr.Dataset) -> None:
    """Ocean Data View describes a station only in its first row."""
    blanks = {name: (each == "") if each.dtype == object else each.isnull() for name, each in dataset.variables.items()}
    is_continued = np.logical_and.reduce([each.values for each in [*blanks.values()][:3]])
    origin = np.maximum.accumulate(np.where(is_continued, 0, np.arange(len(is_continued))))
    for name, is_blank in blanks.items():
        if not is_blank.values[is_continued].all():
            break
        dataset.variables[name].data = dataset.variables[name].values[origin]
