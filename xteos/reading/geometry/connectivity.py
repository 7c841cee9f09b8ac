"""The edges of an unstructured mesh, where the dataset has them."""

import numpy as np
import xarray as xr

from xteos.conventions.producers import CONNECTIVITIES

_ROLES = ("edge_node_connectivity", "face_node_connectivity", "edge_face_connectivity")  # UGRID's
_MOST_CORNERS = 12


def find_edges(dataset: xr.Dataset, columns: int) -> np.ndarray | None:
    """On (2, edge), sorted and from 0. They come from a table that numbers just this many columns."""
    for name, table in dataset.variables.items():
        if table.attrs.get("cf_role") not in _ROLES and str(name).lower() not in CONNECTIVITIES:
            continue
        if table.ndim != 2 or table.dtype.kind not in "iuf" or not 2 <= min(table.shape) <= _MOST_CORNERS:
            continue
        corners = table.values.astype(float)
        corners = corners if len(corners) <= _MOST_CORNERS else corners.T
        start = np.max(corners, where=corners <= columns, initial=-1) - (columns - 1)
        if start not in (0, 1) or (corners == columns + 1).any():
            continue
        corners = np.where((corners >= start) & (corners < start + columns), corners - start, np.nan)
        following = np.roll(corners, -1, axis=0)
        ends = np.sort([corners.ravel(), np.where(np.isnan(following), corners[:1], following).ravel()], axis=0)
        first, second = ends[:, ends[0] < ends[1]].astype(np.int64)
        return np.array(np.divmod(np.unique(first * columns + second), columns))
    return None
