"""Reads back what a plot holds."""

import io

import numpy as np
from matplotlib.collections import QuadMesh


def only(ax, kind):
    (artist,) = [each for each in ax.collections if isinstance(each, kind)]
    return artist


def rendered(ax):
    ax.figure.savefig(io.BytesIO(), format="png", dpi=30)
    return ax


def colour_at(ax, x, p):
    """The value that a section shows at a place, or NaN where it is white."""
    mesh = only(ax, QuadMesh)
    corners = mesh.get_coordinates()
    row, column = np.searchsorted(corners[:, 0, 1], float(p)) - 1, np.searchsorted(corners[0, :, 0], x) - 1
    return mesh.get_array().filled(np.nan)[row, column]
