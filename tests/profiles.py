"""Small sets of profiles whose SA, CT and p are stated outright."""

import numpy as np
import xarray as xr

_STANDARD_NAMES = {
    "SA": ("sea_water_absolute_salinity", "g kg-1"),
    "CT": ("sea_water_conservative_temperature", "degC"),
    "p": ("sea_water_pressure_due_to_sea_water", "dbar"),
    "depth": ("depth", "m"),
    "lon": ("longitude", "degrees_east"),
    "lat": ("latitude", "degrees_north"),
}

# One cast: SA, CT and p.
A = np.array([35, 35.1, 35.2, 35.3]), np.array([20.0, 15, 8, 4]), np.array([0.0, 100, 500, 1000])


def described(**variables):
    """A Dataset in which the variables named after roles carry CF's names."""
    dataset = xr.Dataset(variables)
    for name in dataset.variables.keys() & _STANDARD_NAMES:
        dataset[name].attrs.update(zip(("standard_name", "units"), _STANDARD_NAMES[name], strict=True))
    return dataset


def one_cast(SA, CT, p=None, *, depth=None, lat=30.0, **others):
    vertical = {"p": p} if depth is None else {"depth": depth}
    levels = {"SA": SA, "CT": CT, **vertical, **others}
    dim = "level" if depth is None else "depth"
    arrays = np.broadcast_arrays(*map(np.asarray, levels.values()))
    return described(**{name: (dim, values) for name, values in zip(levels, arrays, strict=True)}, lon=-30.0, lat=lat)


def untidy(profiles=9, levels=14, seed=0):
    """Casts with their own pressures and lengths, and with gaps and heave. One is empty and one has a single level."""
    rng = np.random.default_rng(seed)
    p = np.cumsum(rng.uniform(5, 45, (profiles, levels)) * np.linspace(1, 8, levels), axis=1)
    CT = 3 + 20 * np.exp(-p / 400) + rng.normal(0, 0.2, p.shape)
    SA = 35.4 - 0.6 * np.exp(-p / 600) + rng.normal(0, 0.02, p.shape)
    oxygen = 200 + 0.05 * p
    SA[0, 4], CT[1, 5:7], p[2, 3], SA[3], SA[4, 1:], p[5, 9:], SA[6, 0] = [np.nan] * 7
    p[7, 5], p[7, 8] = p[7, 3], p[7, 7]
    dims = ("profile", "level")
    position = {"lon": ("profile", np.linspace(-40, -32, profiles)), "lat": ("profile", np.linspace(30, 34, profiles))}
    return described(
        SA=(dims, SA), CT=(dims, CT), p=(dims, p), oxygen=(dims, oxygen, {"units": "umol kg-1"}), **position
    )


def kept(cast):
    """The positions of the levels that count in one downward cast, found one level at a time."""
    positions, deepest = [], -np.inf
    for position, (SA, CT, p) in enumerate(zip(cast.SA.values, cast.CT.values, cast.p.values, strict=True)):
        if np.isfinite([SA, CT, p]).all() and p > deepest:
            positions.append(position)
            deepest = p
    return np.array(positions if len(positions) > 1 else [], int)


def grid():
    """A model's (time, depth, lat, lon) fields, with a sloping floor and land."""
    depth = np.array([5.0, 15, 30, 60, 120, 250, 500, 900])
    time, z, lat, lon = np.meshgrid(np.arange(2), depth, [20.0, 22, 24, 26], np.arange(5.0) - 50, indexing="ij")
    wet = np.where(z < 400 * (lon + 50) + 10 * (lat - 20), 1, np.nan)
    CT = (4 + (18 + time + 0.3 * (lon + 50) - 0.2 * lat) * np.exp(-z / 300)) * wet
    dims = ("time", "depth", "lat", "lon")
    coords = {"depth": ("depth", depth), "lat": ("lat", lat[0, 0, :, 0]), "lon": ("lon", lon[0, 0, 0])}
    return described(SA=(dims, (35 + 1e-4 * z) * wet), CT=(dims, CT), **coords)
