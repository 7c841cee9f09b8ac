"""The upper and lower depth of a grid's cells."""

import numpy as np

from xteos.columns.kept_levels import padded, runs_upward, top_down
from xteos.engine.findings import Doubt, notice
from xteos.kernels.vertical.integrals import is_too_thin

_ASTRAY = Doubt(
    "The cells do not lie at the depths of their levels, so the result is NaN there. Check their units, or say "
    "using(thickness=...)."
)
# A free surface stretches cells, so stacked ones may miss their nominal depth, but not by more than these factors.
_LEAST_STRETCH, _MOST_STRETCH = 0.75, 4.0


def cell_edges(
    depth: np.ndarray,
    *,
    edge0: np.ndarray | None = None,
    edge1: np.ndarray | None = None,
    thickness: np.ndarray | None = None,
    open_fraction: np.ndarray | float = 1.0,
) -> tuple[np.ndarray, np.ndarray]:
    """The upper and lower depth of each cell, from its two edges in either order, or else from its thickness."""
    upward = runs_upward(depth)
    if edge0 is not None and edge1 is not None:
        upper, thickness = np.minimum(edge0, edge1), abs(edge1 - edge0)
        # Interfaces have a dimension of their own, which stays as it was when the levels are turned over.
        is_turned = runs_upward(upper) != upward
        upper, thickness = top_down(upper, is_turned), top_down(thickness, is_turned)
        is_astray = abs(upper + thickness / 2 - depth) > thickness
    else:
        assert thickness is not None
        depth, thickness = (top_down(values, upward) for values in np.broadcast_arrays(depth, thickness))
        lower = np.nancumsum(thickness, axis=0)
        # Only the deepest of several cells may be cut short. If others miss their depth, levels were left out.
        is_judged = padded(thickness, 0, 1)[1:] > 0
        is_judged[0] |= ~(2 * depth[0] <= padded(depth, 0, 1)[1])  # a lone cell must be a level next to the surface
        is_stack = ~np.any(is_judged & (lower - thickness / 2 < _LEAST_STRETCH * depth), axis=0)
        upper = np.where(is_stack, lower - thickness, depth - thickness / 2)
        is_nominal = ~is_stack & is_judged & is_too_thin(thickness, depth, np.diff(padded(depth, 0, 1), axis=0))
        is_astray = (upper > _MOST_STRETCH * np.maximum(depth, 1)) | is_nominal
        upper, thickness = top_down(upper, upward), top_down(thickness, upward)
        is_astray = top_down(is_astray, upward)
    is_wrong = np.any(is_astray & (thickness > 0), axis=0)
    notice(_ASTRAY, is_wrong)
    upper = np.where(is_wrong, np.nan, upper)
    return upper, upper + thickness * open_fraction
