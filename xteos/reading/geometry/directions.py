"""Which dimension runs along a water column, or along a section."""

from collections.abc import Collection, Hashable

import xarray as xr

from xteos.engine.expression import dims_of
from xteos.errors import InputError
from xteos.reading.inputs import Reading
from xteos.reading.metadata.contents import Contents
from xteos.text import listed, quoted, text

_WITHOUT_COLUMNS = ("point", "timeseries", "trajectory")  # CF's feature types
_RESHAPE = (
    'Say what tells its profiles apart with using(profile="name"), or find them from pressure with '
    'using(profile="profile_index"). If it is one profile, name its dimension with dim={name}.'
)


def column_dimension(dataset: xr.Dataset, reading: Reading, given: Hashable | None) -> Hashable:
    """The vertical dimension of a dataset whose vertical coordinate was read."""
    contents, vertical = Contents(dataset), reading.sources["vertical"]
    positions = [reading.sources[kind] for kind in ("lon", "lat") if kind in reading.sources]
    spanned = dims_of(vertical.values)
    if reading.ragged and given in (None, reading.ragged.sample_dim) and reading.ragged.sample_dim in spanned:
        dim, feature = reading.ragged.sample_dim, contents.feature_type
        moves = any(dim in dataset.variables[name].dims for source in positions for name in source.variables[:1])
        if given is None and (feature in _WITHOUT_COLUMNS or (moves and "profile" not in feature)):
            raise _no_columns(f"the features along {dim} are not profiles", dim)
        return dim
    return vertical_dimension(contents, vertical.label, spanned, dims_of(*(each.values for each in positions)), given)


def vertical_dimension(
    contents: Contents, label: str, spanned: Collection[Hashable], moving: Collection[Hashable], given: Hashable | None
) -> Hashable:
    """Choose among the dimensions `spanned` by the vertical coordinate. The position varies along those `moving`."""
    if not spanned:
        raise InputError(
            f"There is no water column, as the vertical coordinate ({label}) has one value. Keep the vertical "
            "dimension when selecting, or name the coordinate that varies along it."
        )
    if given is not None:
        if given not in list(spanned):
            raise InputError(f"dim={quoted(given)} is not a dimension of {label}: choose from {listed(spanned)}.")
        return given
    declared = [dim for dim in spanned if contents.is_vertical(dim) or dim == label]
    if len(declared) == 1:
        return declared[0]
    if len(spanned) > 1:
        raise InputError(
            f"{label} varies along {listed(spanned)}, and nothing says which is vertical. If one is, name it with dim=."
        )
    (dim,) = spanned
    if contents.feature_type == "profile" and len(contents.sizes) == 1 and not contents.is_time(dim):
        return dim  # one cast, though the ship drifts
    if contents.is_time(dim) or isinstance(contents.dataset.indexes.get(dim), xr.CFTimeIndex):
        raise _no_columns(f"{label} varies only along {dim}, which is time", dim)
    if dim in moving:
        raise _no_columns(f"{label} varies only along {dim}, and so does the position", dim)
    # Where time has a dimension of its own, this one may be a mooring's instruments.
    if contents.feature_type in _WITHOUT_COLUMNS and not any(map(contents.is_time, contents.sizes)):
        raise _no_columns(f"the featureType is {text(contents.attrs['featuretype'])}", dim)
    return dim


def _no_columns(cause: str, dim: Hashable) -> InputError:
    return InputError(f"There is no water column, as {cause}. {_RESHAPE.format(name=quoted(dim))}")


def section_dimension(moving: Collection[Hashable], given: Hashable | None, keyword: str) -> Hashable:
    """Choose among the dimensions along which the position varies."""
    if not moving:
        raise InputError("There is no section, as the position does not vary. Give longitude and latitude by station.")
    if given is None and len(moving) == 1:
        return next(iter(moving))
    if given not in list(moving):
        raise InputError(f"The position varies along {listed(moving)}. Name the stations' dimension with {keyword}=.")
    return given
