"""The variables that tell the profiles in a table of points apart."""

from collections.abc import Hashable, Iterable

from xteos.conventions.attribute_names import SOURCE_FILE
from xteos.conventions.producers import PROFILE_KEYS
from xteos.conventions.producers.observations import EVENT_NAMES, PLATFORM_NAMES, STATION_NAMES, VISIT_NAMES
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import words

_IDENTIFIERS = {*(name for keys in PROFILE_KEYS for name in keys), *PLATFORM_NAMES, *EVENT_NAMES, SOURCE_FILE}


def _plain(label: object) -> str:
    return words(str(label)).replace(" ", "_")


def _along(contents: Contents, dim: Hashable) -> list[Field]:
    return [field for field in contents.fields.values() if field.dims == (dim,) and field.name != dim]


def _called(names: Iterable[str], fields: list[Field]) -> list[Field]:
    by_name = {_plain(field.label): field for field in reversed(fields)}
    return [by_name[name] for name in names if name in by_name]


def named_keys(contents: Contents, dim: Hashable) -> list[Field]:
    """By `cf_role`, or else by a producer's names. The first tells the profiles of one platform or cruise apart."""
    along = _along(contents, dim)
    present = {_plain(field.label) for field in along}
    roles = [field for field in along if field.text("cf_role") == "profile_id"][:1]
    for names in PROFILE_KEYS:
        # Some servers give that role to a cycle number, which a float's two directions share.
        if names[0] in present and (not roles or roles == _called(names[:1], along)):
            roles = _called(names, along)
            break
    platforms = [field for field in along if field.text("cf_role").endswith("_id") or field.name == SOURCE_FILE]
    return list(dict.fromkeys([*roles, *_called(PLATFORM_NAMES, along), *platforms])) if roles else []


def event_keys(contents: Contents, dim: Hashable) -> list[Field]:
    """Those that may number casts, or things that happen during one."""
    return _called(EVENT_NAMES, _along(contents, dim))


def visit_keys(contents: Contents, dim: Hashable) -> list[Field]:
    """Those that change between two occupations of a station, and perhaps at other times."""
    return _called((*EVENT_NAMES, *VISIT_NAMES), _along(contents, dim))


def is_station_key(key: Field) -> bool:
    """Unlike the numbers of a float's or a glider's profiles, between which it goes on sampling."""
    return key.name is not None and _plain(key.label) in STATION_NAMES


def is_identifier(name: object) -> bool:
    """Whether a variable or an attribute of this name says which platform, station or cast a sample is from."""
    return _plain(name) in _IDENTIFIERS


def time_along(contents: Contents, dim: Hashable) -> Field | None:
    along = [field for field in contents.fields.values() if field.dims == (dim,) and field.variable.dtype.kind in "Mfi"]
    times = [each for each in along if each.variable.dtype.kind == "M" or " since " in each.text("units")]
    return min(times, key=lambda each: (each.name != dim, each.text("standard_name") != "time"), default=None)
