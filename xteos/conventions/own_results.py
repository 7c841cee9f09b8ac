"""The marks that xteos leaves on its results, and knows them by."""

import re

# Marks what xteos wrote. It holds the names of the variables that the result came from, separated by blanks.
SOURCES_ATTRIBUTE = "xteos_sources"
_OWN_COORDINATES = re.compile(r"reference_pressure.*|p_mid|p_between|p_layer|p_pair")


def is_own_coordinate(name: object) -> bool:
    """Whether xteos gives this name to a coordinate of its results."""
    return _OWN_COORDINATES.fullmatch(str(name)) is not None
