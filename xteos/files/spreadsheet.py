"""Writes a Dataset as CSV, in which no text can become a spreadsheet's formula."""

import math
from collections.abc import Hashable
from pathlib import Path

import pandas as pd
import xarray as xr

from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.errors import InputError
from xteos.files.chunks import CHUNK_POINTS
from xteos.files.clocks import with_dates
from xteos.text import harmless, listed, text

_FORMULA_MARKS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")


def as_cell(value: object) -> str:
    """A spreadsheet whose separator is a semicolon would start a cell after each of those too."""
    parts = harmless("" if pd.isna(value) else text(value)).split(";")
    return ";".join(f"'{part}" if part.lstrip(' "').startswith(_FORMULA_MARKS) else part for part in parts)


def write_csv(dataset: xr.Dataset, path: Path) -> None:
    """A row for each point of the result with most dimensions. What has fewer is repeated."""
    results = [name for name, each in dataset.data_vars.items() if SOURCES_ATTRIBUTE in each.attrs]
    dims = max((dataset[name].dims for name in results), key=len)
    if apart := [name for name in results if not {*dataset[name].dims} <= {*dims}]:
        raise InputError(
            f"{listed(apart)} cannot share a table with results on ({listed(dims)}). Write each to its own."
        )
    fitting = [name for name, each in dataset.variables.items() if {*each.dims} <= {*dims}]
    table = with_dates(dataset.drop_vars(dataset.variables.keys() - {*fitting}))
    # The coarsest coordinates come first, and the results last.
    names = sorted(fitting, key=lambda name: (name in results, table.variables[name].ndim))
    length = table.sizes[dims[0]] if dims else 1
    step = max(CHUNK_POINTS // max(math.prod(table.sizes[dim] for dim in dims[1:]), 1), 1)
    with path.open("w", encoding="utf-8", newline="") as file:
        for start in range(0, max(length, 1), step):
            part = table.isel(dict.fromkeys(dims[:1], slice(start, start + step))).compute()
            sizes = {dim: part.sizes[dim] for dim in dims}
            columns = {
                _heading(name, part.variables[name]): part.variables[name].set_dims(sizes).values.ravel()
                for name in names
            }
            rows = pd.DataFrame(columns)
            for heading in (heading for heading, values in columns.items() if values.dtype.kind in "OSUT"):
                places, distinct = pd.factorize(columns[heading].astype(object), use_na_sentinel=False)
                rows[heading] = pd.Series([*map(as_cell, distinct)], dtype=object).to_numpy()[places]
            rows.to_csv(file, header=not start, index=False, lineterminator="\n")


def _heading(name: Hashable, variable: xr.Variable) -> str:
    """A result has its method's name and TEOS-10's units. What was copied says its own."""
    units = text(variable.attrs.get("units"))
    is_plain = SOURCES_ATTRIBUTE in variable.attrs or variable.attrs.get("standard_name") in ("latitude", "longitude")
    scale = ", IPTS-68" * ("68" in text(variable.attrs.get("long_name")) and "68" not in units)
    return as_cell(str(name) if is_plain or not units else f"{name} [{units}{scale}]")
