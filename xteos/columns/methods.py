"""The accessor's water-column methods."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from xteos.api.planner import Plan
from xteos.api.view import View

# The methods whose results fit the Dataset's dimensions, each with the keywords that `assign` passes.
ASSIGNABLE: Mapping[str, Mapping[str, Any]] = {}


class ColumnMethods(View):
    """Calculations along the vertical dimension."""


def plan_column(view: View, name: str) -> tuple[Plan, str]:
    """The checked plan of a column method with its defaults, and its method in words. Computes nothing."""
    raise NotImplementedError
