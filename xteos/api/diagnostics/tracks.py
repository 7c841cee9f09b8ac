"""Methods on the whole record of a moving instrument."""

import xarray as xr

from xteos.api.diagnostics.ocean import Ocean
from xteos.api.profiles.finding import numbered


def profile_index(ocean: Ocean, threshold: float | None) -> xr.DataArray:
    return ocean.results([numbered(ocean.plan, threshold)])
