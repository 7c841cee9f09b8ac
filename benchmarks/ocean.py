"""Seeded synthetic water, and the gsw calls that xteos is measured against."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import gsw
import numpy as np
import xarray as xr

LEVELS = 50
DENSITY_TOLERANCE = 1e-9  # kg m-3
_DIMS = ("time", "depth", "lat", "lon")
# Centre east and north, then half-width and half-height, in degrees.
_CONTINENTS = ((-100, 48, 30, 20), (-60, -18, 15, 25), (20, 4, 20, 30), (90, 48, 55, 20), (134, -25, 18, 11))


def coordinates(times: int, rows: int, columns: int) -> dict[str, Any]:
    def axis(name: str, values: np.ndarray, standard_name: str, units: str) -> xr.Variable:
        return xr.Variable(name, values, {"standard_name": standard_name, "units": units})

    return {
        "time": np.datetime64("1993-01-01", "ns") + np.arange(times) * np.timedelta64(1, "D"),
        "depth": axis("depth", 0.5 + 5700 * np.linspace(0, 1, LEVELS) ** 3 + np.arange(LEVELS), "depth", "m"),
        "lat": axis("lat", -80 + 170 * (np.arange(rows) + 0.5) / rows, "latitude", "degrees_north"),
        "lon": axis("lon", -180 + 360 * (np.arange(columns) + 0.5) / columns, "longitude", "degrees_east"),
    }


def labelled(so: Any, thetao: Any) -> xr.Dataset:
    """Tracers on (time, depth, lat, lon), as a reanalysis describes them."""
    times, _, rows, columns = so.shape
    tracers = {
        "so": (_DIMS, so, {"standard_name": "sea_water_salinity", "units": "1e-3"}),
        "thetao": (_DIMS, thetao, {"standard_name": "sea_water_potential_temperature", "units": "degrees_C"}),
    }
    return xr.Dataset(tracers, coordinates(times, rows, columns))


def grid(times: int = 4, rows: int = 180, columns: int = 360) -> xr.Dataset:
    """A global float32 ocean, of which a fifth is NaN land."""
    axes = coordinates(times, rows, columns)
    depth, lat, lon = axes["depth"].values[:, None, None], axes["lat"].values[:, None], axes["lon"].values
    from_land = np.min([np.hypot((lon - x) / a, (lat - y) / b) for x, y, a, b in _CONTINENTS], axis=0)
    from_land += 0.15 * np.sin(np.radians(17 * lon + 9 * lat)) * np.cos(np.radians(23 * lat))
    land = np.where(from_land < np.quantile(from_land, 0.2), np.nan, 0)
    noise = np.random.default_rng(0).standard_normal((2, times, LEVELS, rows, columns), "float32")
    so, thetao = (mean + land for mean in _climate(depth, lat, lon))
    return labelled(so.astype("float32") + 0.01 * noise[0], thetao.astype("float32") + 0.05 * noise[1])


def track(points: int) -> xr.Dataset:
    """A glider that dives to 1000 dbar again and again on its way across the North Atlantic."""
    progress = np.linspace(0, 1, points)
    p, lon, lat = 1000 * np.abs(2 * (300 * progress % 1) - 1), -70 + 55 * progress, 35 + 10 * progress
    SP, t = _climate(p, lat, lon)
    sensors = {
        "C": (gsw.C_from_SP(SP, t, p), "sea_water_electrical_conductivity", "mS cm-1"),
        "t": (t, "sea_water_temperature", "degree_Celsius"),
        "p": (p, "sea_water_pressure_due_to_sea_water", "dbar"),
        "lon": (lon, "longitude", "degrees_east"),
        "lat": (lat, "latitude", "degrees_north"),
    }
    return xr.Dataset(
        {name: ("obs", values, {"standard_name": cf, "units": units}) for name, (values, cf, units) in sensors.items()}
    )


def neutral_test_ocean(columns: int, rows: int) -> xr.Dataset:
    """A smooth globe with one seamount, whose neutral trajectories do not close."""
    lon, lat = (np.arange(columns) + 0.5) * 360 / columns, -70 + (np.arange(rows) + 0.5) * 140 / rows
    p, x, y = 5000 * np.linspace(0, 1, LEVELS)[:, None, None] ** 2, np.radians(lon), np.radians(lat)[:, None]
    land = np.where(p > 5000 - 4500 * np.exp(-4 * ((x - 1.5) ** 2 + y**2)), np.nan, 0)
    CT = 3 - p / 2500 + (1 + 22 * np.cos(y) ** 2) * np.exp(-p / (700 + 200 * np.sin(x) * np.cos(y)))
    SA = 34.9 + (0.5 * np.sin(y) + 0.3 * np.cos(x) * np.cos(y) - 0.3) * np.exp(-p / 1500)
    dims = ("p", "lat", "lon")
    return xr.Dataset({"SA": (dims, SA + land), "CT": (dims, CT + land)}, {"p": p.ravel(), "lat": lat, "lon": lon})


def samples(points: int) -> dict[str, np.ndarray]:
    """Unrelated float64 samples of the open ocean, with no NaN, under the names of gsw's arguments."""
    random = np.random.default_rng(0)
    p, lon, lat = (random.uniform(*span, points) for span in ((0, 5500), (-180, 180), (-75, 85)))
    SP, pt = _climate(p * random.random(points), lat, lon)
    SA = gsw.SA_from_SP(SP, p, lon, lat)
    CT = gsw.CT_from_pt(SA, pt)
    t = gsw.t_from_CT(SA, CT, p)
    return {
        **dict.fromkeys(("SA", "SR", "Sstar"), SA),
        **dict.fromkeys(("SP", "SK"), SP),
        **dict.fromkeys(("pt", "pt0"), pt),
        **dict.fromkeys(("t", "t68"), t),
        **dict.fromkeys(("p", "p_deep"), p),
        **dict.fromkeys(("p_ref", "p_shallow"), p * random.random(points)),
        **{"CT": CT, "lon": lon, "lat": lat, "z": gsw.z_from_p(p, lat), "C": gsw.C_from_SP(SP, t, p), "Rt": SP / 35},
        **{"rho": gsw.rho(SA, CT, p), "h": gsw.enthalpy(SA, CT, p), "entropy": gsw.entropy_from_CT(SA, CT)},
        "saturation_fraction": random.random(points),
    }


def gsw_state(ocean: xr.Dataset) -> Sequence[np.ndarray]:
    """SA, CT and p of a grid, as a careful user of gsw gets them: on bare arrays, with p on (depth, lat) only."""
    lat = ocean.lat.values[:, None]
    p = gsw.p_from_z(-ocean.depth.values[:, None, None], lat)
    SA = gsw.SA_from_SP(ocean.so.values, p, ocean.lon.values, lat)
    return SA, gsw.CT_from_pt(SA, ocean.thetao.values), p


def gsw_density(ocean: xr.Dataset) -> np.ndarray:
    return gsw.rho(*gsw_state(ocean))


def _climate(depth: np.ndarray, lat: np.ndarray, lon: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Practical salinity and temperature, with a thermocline that fades towards the poles."""
    warmth, upper = np.cos(np.radians(lat)) ** 2, np.exp(-depth / 700)
    salinity = 34.7 + upper * (2.6 * warmth - 1.3 + 0.6 * np.sin(np.radians(lon + 130)))
    return salinity, 1.5 + upper * (28 * warmth - 2.5 + np.cos(np.radians(2 * lon)) * warmth)
