"""Argo's data modes: which profiles take a variable's adjusted values."""

import operator
from collections.abc import Hashable
from functools import partial

import numpy as np
import pandas as pd
import xarray as xr

from xteos.reading.geometry.layout import Layout
from xteos.reading.geometry.profile_keys import named_keys
from xteos.reading.inputs import Draft
from xteos.reading.metadata.fields import Field
from xteos.reading.values.flag_meanings import code_of
from xteos.reading.values.flags import flags_of, where_text
from xteos.text import listed, using


def _is_adjusted_mode(mode: str) -> bool:
    return mode.upper() in ("A", "D")


def _is_rejection(flag: str) -> bool:
    return code_of(flag) in (3, 4)


def is_adjusted(raw: Field, adjusted: Field, role: str, layout: Layout, draft: Draft) -> xr.Variable:
    """True for the profiles that take adjusted values."""
    contents = layout.contents
    own, overall = contents.find(f"{raw.label}_DATA_MODE"), contents.find("DATA_MODE")
    modes = contents.find("PARAMETER_DATA_MODE") or contents.find("TRAJECTORY_PARAMETER_DATA_MODE")
    parameters = contents.find("STATION_PARAMETERS") or contents.find("TRAJECTORY_PARAMETERS")
    across = set(modes.dims) - set(layout.dims) if modes else set()
    if modes and parameters and not own and len(across) == 1 and across <= set(parameters.dims) <= set(modes.dims):
        is_own = where_text(parameters, partial(operator.eq, raw.label.upper()))
        draft.read(parameters)
        _note(modes, raw, adjusted, draft)
        return (where_text(modes, _is_adjusted_mode) & is_own).any(across)
    for mode in (own, overall):
        if mode and mode.is_text and layout.moves(mode) is not None:
            _note(mode, raw, adjusted, draft)
            return layout.place(mode, values=where_text(mode, _is_adjusted_mode)).values
    return _has_adjusted(raw, adjusted, role, layout, draft)


def _note(mode: Field, raw: Field, adjusted: Field, draft: Draft) -> None:
    draft.read(mode)
    draft.notes.append(f"{adjusted.label} where {mode.label} is A or D, and {raw.label} elsewhere")


def _has_adjusted(raw: Field, adjusted: Field, role: str, layout: Layout, draft: Draft) -> xr.Variable:
    present = layout.place(adjusted).values.copy(deep=False).notnull()
    for flag in flags_of(adjusted, layout.contents, "other"):
        if set(flag.dims) == set(adjusted.dims):  # delayed mode leaves no adjusted values in a profile that it rejects
            draft.read(flag)
            present = present | layout.place(flag, values=where_text(flag, _is_rejection)).values
    draft.notes.append(f"{adjusted.label} in profiles that have any, and {raw.label} in the others: there is no mode")
    if levels := [dim for dim in present.dims if dim in layout.vertical_dims]:
        return present.any(levels)
    if present.ndim == 1 and (keys := named_keys(layout.contents, present.dims[0])):
        for key in keys:
            draft.read(key)
        return _any_in_profile(present, [key.values for key in keys])
    along: tuple[Hashable, ...] = present.dims[-1:]
    if along:
        draft.assumptions.append(
            f"Nothing gives the data mode of {raw.label}, so all values along {listed(along)} count as one profile, "
            f"which takes {adjusted.label} if it has any. To choose, say {using(role, raw.name)} or "
            f"{using(role, adjusted.name)}."
        )
    return present.any(along)


def _any_in_profile(present: xr.Variable, keys: list[xr.Variable]) -> xr.Variable:
    inputs = [present, *keys]
    if any(each.chunks for each in inputs):
        inputs = [each.chunk(-1) for each in inputs]
    result: xr.Variable = xr.apply_ufunc(_any_in_group, *inputs, dask="parallelized", output_dtypes=[bool])
    return result


def _any_in_group(present: np.ndarray, *keys: np.ndarray) -> np.ndarray:
    return np.asarray(pd.Series(present).groupby(list(keys), dropna=False).transform("any"))
