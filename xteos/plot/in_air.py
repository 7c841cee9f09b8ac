"""Finds the samples that an instrument took on deck, which would squeeze the sea into a corner of a T–S diagram."""

import xarray as xr

from xteos.api.view import View
from xteos.errors import InputError, warn
from xteos.plot.subjects import subject

_SURFACE_DBAR = 0.5
_DRY, _WET, _SALTY = 0.1, 10, 20  # g/kg: a dry cell, one that is draining, and the sea


def without_air(view: View, SA: xr.DataArray) -> xr.DataArray:
    """Air reads as fresh water at the surface. It is told from a river by the sea water right below it."""
    if view.read().is_grid or view.hints.qc == "off" or not (SA < _DRY).any():
        return SA
    try:
        p = subject(view, "p")
    except InputError:
        return SA
    is_air, below = (p < _SURFACE_DBAR) & (SA < _WET), SA.where(p > 2 * _SURFACE_DBAR)
    found = xr.Dataset({"air": is_air.sum().variable, "freshest": below.min().variable}).compute()
    if not (found["air"] and found["freshest"] > _SALTY):
        return SA
    warn(
        f"{found['air'].item():,} samples at the surface have almost no salt, above sea water. They are taken to be "
        'in air, and are not drawn. To draw them, say using(qc="off").'
    )
    return SA.where(~is_air).assign_attrs(SA.attrs)
