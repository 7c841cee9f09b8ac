"""Where the columns of a section lie: along its horizontal axis, and above the sea floor."""

import re
from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.functions import FUNCTIONS
from xteos.api.profiles.finding import Profiles, coordinates_of
from xteos.api.view import View
from xteos.catalog.quantities import ROLES
from xteos.conventions.producers.observations import ARGO_FLOATS
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.expression import Call, Expression, dims_of
from xteos.engine.named import by_feature, evaluate
from xteos.engine.screening import where_known
from xteos.errors import InputError
from xteos.labels.attributes import attributes
from xteos.text import harmless, listed

_POSITIONS = {"lon": "lon", "longitude": "lon", "lat": "lat", "latitude": "lat"}
# Casts share a station if the ship drifted less between them than this, and than these shares of
# the usual step and of the steps to the stations on either side.
_DRIFT_KM, _DRIFT_OF_USUAL, _DRIFT_OF_NEXT = 10, 1 / 8, 1 / 4
_NAMING = "station|stn|stnnbr|cast|castno|profile|cycle|dive"


class Stations:
    def __init__(self, view: View, dim: Hashable, profiles: Profiles | None) -> None:
        self._reading, self._dim, self._profiles = view.read(), dim, profiles
        dataset = view.dataset
        self.count = profiles.count if profiles else dataset.sizes[dim]
        self._variables = {name: each for name, each in dataset.variables.items() if each.dims == (dim,)}
        if profiles and profiles.keys:
            self._variables = coordinates_of(profiles, self._reading)

    def _each(self, values: Expression) -> np.ndarray | None:
        """One value for each station."""
        if self._profiles:
            values = by_feature({"": values}, self._profiles.ragged, self.count)[""]
        found = evaluate([Call(where_known, values)], [self._dim], FLOAT64)[0]
        return np.broadcast_to(found.values.ravel(), self.count) if found.size in (1, self.count) else None

    def _position(self, role: str) -> np.ndarray | None:
        source = self._reading.sources.get(role)  # type: ignore[call-overload]
        if source is None:
            return None
        is_tabled = self._profiles and self._profiles.keys and dims_of(source.values)
        values = (
            self._variables[source.variables[0] if source.variables else role].values
            if is_tabled
            else self._each(source.values)
        )
        if values is None or not (known := np.isfinite(values)).any():
            return None
        steady = np.unwrap(values[known], period=360) if role == "lon" else values[known]
        return np.interp(np.arange(self.count), np.flatnonzero(known), steady)

    def _named(self, name: Hashable) -> xr.DataArray | None:
        if name == "distance":
            lon, lat = self._position("lon"), self._position("lat")
            if lon is None or lat is None:
                return None
            steps = FUNCTIONS["distance"]((lon + 180) % 360 - 180, lat) / 1e3
            return xr.DataArray(
                np.r_[0, steps.cumsum()], attrs={"long_name": "distance along the section", "units": "km"}
            )
        if role := _POSITIONS.get(str(name)):
            values = self._position(role)
            return None if values is None else xr.DataArray(values, attrs=attributes(ROLES[role]))
        dates = [key for key, each in self._variables.items() if each.dtype.kind == "M"]
        dates.sort(key=lambda key: self._variables[key].attrs.get("standard_name") != "time")
        variable = self._variables.get(dates[0] if name == "time" and dates else name)
        if variable is None or variable.dtype.kind not in "fiuM":
            return None
        attrs = {"long_name": "time"} if variable.dtype.kind == "M" else variable.attrs
        return xr.DataArray(variable.values, name=name, attrs=attrs)

    def abscissa(self, wanted: Hashable | None) -> xr.DataArray:
        """By default a grid's own axis, time for what drifts or stays, and distance for a ship's stations."""
        found = self._axis(wanted)
        is_spatial = found.name in (None, *_POSITIONS) and not self._reading.is_grid
        return found[self._first_casts()] if is_spatial else found

    def _first_casts(self) -> np.ndarray:
        """For each cast, the first one at its station."""
        firsts, distance = np.arange(self.count), self._named("distance")
        if distance is None or self.count < 3:
            return firsts
        steps = np.diff(distance.values)
        is_drift = steps < min(_DRIFT_KM, _DRIFT_OF_USUAL * np.quantile(steps, 0.9, method="higher"))
        beside = np.r_[np.inf, steps, np.inf]
        for start, stop in np.flatnonzero(np.diff(np.r_[False, is_drift, False])).reshape(-1, 2):
            # A longer run is a line of close stations, as on a slope.
            is_short = steps[start:stop].sum() < _DRIFT_OF_NEXT * min(beside[start], beside[stop + 1])
            if is_short and self._may_share(start, stop + 1):
                firsts[start : stop + 1] = start
        return firsts

    def _may_share(self, start: int, stop: int) -> bool:
        """Casts that the dataset puts at different stations are never joined."""
        stations = [each for name, each in self._variables.items() if str(name).lower() in ("station", "stnnbr")]
        # A dimension's own index differs for every cast, and so says nothing.
        numbers = [each.values for each in stations if not isinstance(each, xr.IndexVariable)]
        return all(len(set(each[start:stop])) == 1 for each in numbers)

    def times(self) -> xr.DataArray | None:
        """When each cast was made, if all are dated and not all alike."""
        found = self._named("time")
        if found is None or found.dtype.kind != "M" or found.isnull().any() or found.min() == found.max():
            return None
        return found

    def names(self) -> list[str]:
        """What tells the casts apart: their station and cast numbers, else their time or their own index."""
        variables = self._variables
        keys = [
            name
            for name, each in variables.items()
            if each.attrs.get("cf_role") == "profile_id"
            or re.fullmatch(
                f"({_NAMING})( (number|id|index|name|no))?", " ".join(re.split(r"[\W_]+", str(name).lower()))
            )
        ]
        times = [name for name, each in variables.items() if each.dtype.kind == "M"]
        own = [name for name in keys if name != self._dim]
        for chosen in (own, keys, times[:1], [self._dim] if self._dim in variables else []):
            varying = [name for name in chosen if len(set(variables[name].values.tolist())) > 1]
            names = [
                ", ".join(_in_words(name, variables[name].values[cast]) for name in varying)
                for cast in range(self.count)
            ]
            if varying and len(set(names)) == self.count:
                return names
        return [f"{self._dim} {cast}" for cast in range(self.count)]

    def _axis(self, wanted: Hashable | None) -> xr.DataArray:
        if wanted is not None:
            found = self._named(wanted)
            if found is None or len(np.unique(found.values)) < 2:
                known = listed(dict.fromkeys(["distance", "lon", "lat", "time", *self._variables]))
                raise InputError(f"x={wanted!r} does not vary along this section. Choose another of {known}.")
            return found
        contents = self._reading.others.layout.contents
        samples = self._profiles.ragged.sample_dim if self._profiles else self._dim
        drifts = ARGO_FLOATS in contents.producers or (contents.is_time(samples) and contents.feature_type != "profile")
        drifts |= contents.feature_type.startswith("timeseries") or contents.feature_type == "trajectory"
        is_axis = any(
            self._dim in self._reading.sources[kind].variables
            for kind in ("lon", "lat")
            if kind in self._reading.sources
        )
        first: list[Hashable] = [self._dim] if is_axis else ["time"] if drifts else []
        for name in (*first, "distance", "time", self._dim):
            if (found := self._named(name)) is not None:
                later, earlier = found.values[1:], found.values[:-1]
                is_one_way = (later >= earlier).all() or (later <= earlier).all()
                # Casts that are repeated in one place have no distance to speak of.
                if (
                    is_one_way
                    and 2 * (later != earlier).sum() > len(later)
                    and (name != "distance" or found[-1] > 0.1 * self.count)
                ):
                    return found
        return xr.DataArray(np.arange(self.count), name=self._dim)

    def floor(self) -> np.ndarray | None:
        """The pressure at the sea floor, where the dataset gives its depth."""
        source = self._reading.others.floor
        depth = self._each(source.values) if source else None
        if depth is None or not np.isfinite(depth).any():
            return None
        lat = self._position("lat")
        return FUNCTIONS["p_from_z"](
            -np.where((depth > 0) & (depth < 12_000), depth, np.nan), 45.0 if lat is None else lat
        )


def _in_words(name: Hashable, value: Any) -> str:
    if isinstance(value, np.datetime64):
        return np.datetime_as_string(value, "m").replace("T", " ")
    value = value.decode(errors="replace") if isinstance(value, bytes) else value
    text = f"{value:.7g}" if isinstance(value, float | np.floating) else str(value).strip()
    return harmless(f"{name} {text}"[:60])
