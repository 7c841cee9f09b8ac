"""What `xteos inspect` says."""

import textwrap

from xteos.api.by_name import ASSIGNABLE, fitting_arguments, route_of
from xteos.api.signatures import POINTWISE_METHODS, ROLE_METHODS
from xteos.api.view import View
from xteos.errors import InputError
from xteos.reading.description import as_text


def summary(view: View) -> str:
    """The roles found with their assumptions, and the quantities that `xteos compute` can write."""
    reading = view.read()

    def has_route(name: str) -> bool:
        try:
            fitting_arguments(name)
            route_of(view, name, reading)
        except InputError:
            return False
        return True

    lines = [as_text(reading), "", "Can compute"]
    for names in (ROLE_METHODS, ASSIGNABLE, sorted(POINTWISE_METHODS, key=str.lower)):
        lines += textwrap.wrap(", ".join(filter(has_route, names)), 100, initial_indent="  ", subsequent_indent="    ")
    return "\n".join(lines if len(lines) > 3 else [*lines, "  nothing"])
