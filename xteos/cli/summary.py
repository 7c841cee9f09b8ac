"""What `xteos inspect` says."""

from __future__ import annotations

import textwrap

from xteos.accessor import Accessor
from xteos.api.calls import DEFAULT_EOS
from xteos.api.methods import ROLE_METHODS, SIGNATURES
from xteos.api.naming import plan_named
from xteos.columns.methods import ASSIGNABLE, plan_column
from xteos.errors import InputError


def summary(accessor: Accessor) -> str:
    """The roles found with their assumptions, and the quantities that `xteos compute` can write."""
    reading = accessor._read()

    def has_route(name: str) -> bool:
        try:
            plan_column(accessor, name) if name in ASSIGNABLE else plan_named(reading, name, DEFAULT_EOS)
        except InputError:
            return False
        return True

    lines = [repr(accessor), "", "Can compute"]
    for names in (ROLE_METHODS, ASSIGNABLE, sorted(SIGNATURES, key=str.lower)):
        lines += textwrap.wrap(", ".join(filter(has_route, names)), 100, initial_indent="  ", subsequent_indent="    ")
    return "\n".join(lines if len(lines) > 3 else [*lines, "  nothing"])
