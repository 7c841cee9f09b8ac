"""Tells the kinds of text file apart."""

import re
from pathlib import Path

import xarray as xr

from xteos.errors import InputError
from xteos.files.text.delimited import read_delimited
from xteos.files.text.exchange import is_exchange, read_exchange
from xteos.files.text.seabird import is_seabird, read_seabird
from xteos.files.text.unpacking import Text, texts_in

_READERS = ((is_seabird, read_seabird), (is_exchange, read_exchange))
_PROSE = (  # the names of such members
    r"(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))(?i:read.?me|licen[cs]e|manifest)(?![a-z])(?!.*\.(?i:cnv)$)"
    r"|\.(?i:md|rst|html?|xml|json|xmlcon|con|hdr)$"
)


def read_text(path: Path, day_first: bool | None) -> dict[str, xr.Dataset]:
    """The table in a file, or those in a zip, by name. The prose in a zip is kept in the attribute `comment`."""
    tables, notes = {}, []
    for text in texts_in(path):
        member = text.name.removeprefix(str(path))
        if re.search(_PROSE, member.rpartition("/")[2]):
            notes.append(f"{member[1:]}\n{text.data.decode()}")
        else:
            tables[text.name] = _read(text, day_first)
    if not tables:
        raise InputError(f"{path} holds no file of data.")
    return {name: table.assign_attrs(comment="\n".join(notes)) if notes else table for name, table in tables.items()}


def _read(text: Text, day_first: bool | None) -> xr.Dataset:
    return next((read for holds, read in _READERS if holds(text)), read_delimited)(text, day_first)
