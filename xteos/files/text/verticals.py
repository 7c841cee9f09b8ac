"""Says which of several columns of depth or pressure is the sample's, and what a plain one beside it then is."""

import re

import numpy as np
import xarray as xr

from xteos.conventions import units
from xteos.conventions.vocabulary import RELATIVE_PRESSURE
from xteos.text import words

_SAMPLE_DEPTH = "(?:sample|sampling|sampled|bottle) ?depth|depth (?:of )?(?:sample|sampled|sampling)"
# A plain name, the name beside it, their table of units, the limits of the first's excess, and what it then is.
_PAIRS = (
    ("depth", _SAMPLE_DEPTH, "length", (-1, np.inf), "bottom depth"),
    ("pressure|pres|press", RELATIVE_PRESSURE, "pressure", (9, 11), "absolute pressure"),
)
_DISTINCT = 4  # m or dbar


def describe_verticals(dataset: xr.Dataset) -> None:
    numeric = {words(str(name)): each for name, each in dataset.variables.items() if each.dtype.kind in "fiu"}
    for name, variable in numeric.items():
        if re.fullmatch(_SAMPLE_DEPTH, name):
            variable.attrs["standard_name"] = "depth"
    for plain, beside, table, (low, high), meaning in _PAIRS:
        own, other = (
            next((v for name, v in numeric.items() if re.fullmatch(each, name)), None) for each in (plain, beside)
        )
        if own is None or other is None:
            continue
        scales = [getattr(units.lookup(table, each.attrs.get("units", "")), "scale", 1.0) for each in (own, other)]
        excess = own.values * scales[0] - other.values * scales[1]
        excess = excess[np.isfinite(excess)]
        if excess.size and low <= np.quantile(excess, 0.05) and _DISTINCT < np.quantile(excess, 0.95) <= high:
            own.attrs["long_name"] = meaning
