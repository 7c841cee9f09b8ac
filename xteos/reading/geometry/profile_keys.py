"""The variables that tell the profiles in a table of points apart."""

from collections.abc import Hashable

from xteos.conventions.attribute_names import SOURCE_FILE
from xteos.conventions.producers import PROFILE_KEYS
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import words


def named_keys(contents: Contents, dim: Hashable) -> list[Field]:
    """By `cf_role`, or else by a producer's names. The first tells the profiles of one platform or cruise apart."""
    along = [field for field in contents.fields.values() if field.dims == (dim,) and field.name != dim]
    by_name = {words(field.label).replace(" ", "_"): field for field in reversed(along)}
    roles = [field for field in along if field.text("cf_role") == "profile_id"][:1]
    for first, *others in PROFILE_KEYS:
        # Some servers give that role to a cycle number, which a float's two directions share.
        if first in by_name and (not roles or roles == [by_name[first]]):
            roles = [by_name[name] for name in (first, *others) if name in by_name]
            break
    platforms = [field for field in along if field.text("cf_role").endswith("_id") or field.name == SOURCE_FILE]
    return list(dict.fromkeys([*roles, *platforms])) if roles else []
