"""The coordinates of a result that lies on other points than its inputs."""

from collections.abc import Hashable

import numpy as np
import xarray as xr

from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.text import text

_KEPT_BETWEEN = ("units", "positive", "long_name")


def mid_name(dim: Hashable) -> str:
    return f"{dim}_mid"


def frame_without(frame: xr.Dataset, *names: Hashable) -> xr.Dataset:
    """The coordinates that neither have these names nor lie on dimensions that do."""
    return frame.drop_vars([name for name, each in frame.variables.items() if {name, *each.dims} & {*names}])


def frame_between(frame: xr.Dataset, dim: Hashable) -> xr.Dataset:
    """The coordinates of what lies between the points of a dimension."""
    others, index = frame_without(frame, dim, mid_name(dim)), frame.variables.get(dim)
    if index is None or dim not in frame.xindexes or index.dtype.kind not in "fiu":
        return others
    values = index.values.astype(np.float64)
    attrs = {key: index.attrs[key] for key in _KEPT_BETWEEN if key in index.attrs} | {SOURCES_ATTRIBUTE: str(dim)}
    attrs["long_name"] = f"{text(attrs.get('long_name')) or dim}, at midpoints"
    middles = xr.Variable(mid_name(dim), (values[:-1] + values[1:]) / 2, attrs, {"_FillValue": None})
    return others.assign_coords({mid_name(dim): middles})
