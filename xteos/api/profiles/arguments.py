"""Arguments that hold a value for each profile of a table."""

import xarray as xr

from xteos.api.profiles.finding import Profiles, coordinates_of
from xteos.errors import InputError
from xteos.reading.inputs import Reading


def for_samples(profiles: Profiles, reading: Reading, keyword: str, value: object) -> xr.DataArray | None:
    """The argument repeated for each profile's samples, or None if it is of another kind."""
    samples, dim, owners = profiles.ragged.sample_dim, profiles.ragged.instance_dim, profiles.ragged.instance_of_sample
    if not (profiles.keys and isinstance(value, xr.DataArray) and value.dims == (dim,)):
        return None
    labels = coordinates_of(profiles, reading)[dim].values
    if value.size != profiles.count or (dim in value.coords and (value[dim].values != labels).any()):
        raise InputError(f"{keyword}= must hold one value for each of the {profiles.count} profiles, in their order.")
    # A sample that is in no profile takes any value, and is never read.
    spread = value.variable.to_base_variable().isel({dim: xr.Variable(samples, owners.clip(0))})
    return xr.DataArray(spread, name=value.name)
