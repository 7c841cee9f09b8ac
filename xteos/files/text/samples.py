"""Makes a CF Dataset of a parsed table."""

import re
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from xteos.catalog.quantities import ROLES
from xteos.conventions.attribute_names import ORIGINAL_NAME, TEXT_FORMAT
from xteos.engine.named import in_memory
from xteos.files.text.headings import Column, is_measured
from xteos.files.text.numerals import as_numbers
from xteos.files.text.rows import Rows

DIM = "row"
_TIME = {"standard_name": "time", "long_name": "time"}


def _free_name(wanted: str, taken: Collection[Any]) -> str:
    """One that NetCDF allows."""
    name = re.sub(r"^\W+|[\x00-\x1f\x7f]", "", wanted.replace("/", "_"))[:200].strip() or "column"
    numbered = (f"{name}_{number}" for number in range(2, len(taken) + 4))
    return (
        next(each for each in (name, *numbered) if each not in taken and each != DIM)
        if name in taken or name == DIM
        else name
    )


def samples(
    rows: Rows, columns: Sequence[Column], header: Sequence[str], kind: str, fill_value: float | None = None
) -> xr.Dataset:
    """A variable for each column, on `DIM`. The other lines are kept in the attribute `header`."""
    table, comments = rows.parsed()
    variables: dict[str, xr.Variable] = {}

    def add(wanted: str, heading: str, values: np.ndarray, attrs: Mapping[str, str]) -> None:
        name = _free_name(wanted, variables)
        variables[name] = in_memory([DIM], values)
        variables[name].attrs = {key: value for key, value in attrs.items() if value}
        variables[name].attrs |= {ORIGINAL_NAME: heading} if heading not in (name, "") else {}

    for position, (heading, name, attrs) in enumerate(columns):
        column, has_words = table.pop(position), False
        values = column.to_numpy() if column.dtype.kind in "fiub" else None
        if values is None and position not in rows.as_text:
            values, has_words = as_numbers(column, heading, rows, is_measured(heading, attrs.get("units", ""))) or (
                None,
                False,
            )
        if values is None:
            values = _as_text(column)
        elif fill_value is not None and (is_fill := values == fill_value).any():
            values = np.where(is_fill, np.nan, values)
        if heading or not pd.isna(values).all():  # a spreadsheet may save empty columns
            add(name or f"column_{position + 1}", heading, values, attrs)
        if has_words:
            add(f"{name}_text", "", _as_text(column), {"long_name": f"the text of {heading}"})
    said = {TEXT_FORMAT: kind, "header": "\n".join([*header, *comments]).strip()}
    return xr.Dataset(variables, attrs={key: value for key, value in said.items() if value})


def _as_text(column: pd.Series) -> np.ndarray:
    return np.array(column.to_numpy(object, na_value=""))


def has_position(dataset: xr.Dataset) -> bool:
    return bool({str(name).lower() for name in dataset.variables} & {"lat", "lon", "latitude", "longitude"})


def with_position(dataset: xr.Dataset, place: Mapping[str, float]) -> xr.Dataset:
    """The header's position, unless a column has taken its name."""
    if has_position(dataset):
        return dataset
    quantities = {ROLES[role]: angle for role, angle in place.items()}
    return dataset.assign_coords(
        {
            q.long_name: ((), angle, {"standard_name": q.standard_name, "units": q.units})
            for q, angle in quantities.items()
        }
    )


def with_time(dataset: xr.Dataset, time: np.ndarray | np.datetime64 | None, instead_of: Any = None) -> xr.Dataset:
    """The coordinate `time`. A column of that name, other than the one that it stands for, is renamed."""
    if time is None:
        return dataset
    attrs = dict(_TIME)
    if instead_of is not None:
        attrs[ORIGINAL_NAME] = dataset[instead_of].attrs.get(ORIGINAL_NAME, instead_of)
        dataset = dataset.drop_vars(instead_of)
    if "time" in dataset.variables:
        dataset = dataset.rename_vars(time=_free_name("time_column", dataset.variables))
    return dataset.assign_coords(time=([DIM] * np.ndim(time), time, attrs))
