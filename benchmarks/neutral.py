"""Neutral density and neutral surfaces, against neutral-density and neutralocean where those are installed."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from functools import partial
from importlib.util import find_spec

import dask.array as da
import numpy as np
import xarray as xr

import xteos
from benchmarks import ocean
from benchmarks.cluster import local_client, peak_resident_bytes
from benchmarks.measure import Work, best_times, check, on_threads, peak_allocated
from benchmarks.report import at_most, duration, megabytes, peer_row, table

_GRID, _SMALL_GRID, _POINTS = (360, 140), (114, 44), 41_000
_PIN_CAST, _PIN_P = (180, 70), 1500.0
_TARGETS = {"potential": 10, "omega": 3}


def tables() -> Iterator[str]:
    has_atlas, sea = bool(find_spec("neutral_density")), ocean.neutral_test_ocean(*_GRID)
    rows = [_labels_row()] if has_atlas else []
    rows += [_surface_row(sea, method) for method in _TARGETS if find_spec("neutralocean")]
    yield table(
        "Neutral density and surfaces",
        "One thread against one, warm; best of 5. The surfaces are of a test ocean of 360 × 140 × 50 points.",
        ("Work", "Peer", "xteos", "Times the peer", "Target"),
        rows,
    )
    small = ocean.neutral_test_ocean(*_SMALL_GRID)
    pairs = {f"{method} surface": [_surface(each, method) for each in (small, sea)] for method in _TARGETS}
    pairs |= {"`gamma_n`": [_labels(_water(count)) for count in (_POINTS, 10 * _POINTS)]} if has_atlas else {}
    yield table(
        "Ten times the columns",
        "From 5,016 columns to 50,400, or from 41,000 points to 410,000. The peak is what Python and numpy allocate, "
        "without the factors that SciPy's solver holds.",
        ("Work", "Time", "Ten times", "Peak", "Ten times"),
        [_growth_row(name, *pair) for name, pair in pairs.items()],
    )
    yield table(
        "Many time steps",
        "The time mean of an omega surface's pressure, on two workers: the peak resident memory of either.",
        ("4 steps", "40 steps", "Ratio", "Target"),
        [_streaming_row(sea)],
    )


def _water(count: int) -> tuple[np.ndarray, ...]:
    """SP, t, p, lon and lat in the open Pacific."""
    random = np.random.default_rng(0)
    p, lon, lat = (random.uniform(*span, count) for span in ((0, 3000), (170, 230), (-45, 45)))
    return 34.65 + 0.5 * np.exp(-p / 300), 1.5 + 18 * np.exp(-p / 600), p, lon, lat


def _labels(water: tuple[np.ndarray, ...]) -> Work:
    return on_threads(1, partial(xteos.gamma_n, *water))


def _labels_row() -> tuple[str, ...]:
    from neutral_density import gamma_n

    SP, t, p, lon, lat = _water(_POINTS)
    # The peer labels a cast at a time, so it is given casts of 20 bottles.
    lon, lat = (each[::20].repeat(20) for each in (lon, lat))
    casts = [*zip(*(each.reshape(-1, 20) for each in (SP, t * 1.00024, p, lon, lat)), strict=True)]

    def theirs() -> np.ndarray:
        return np.concatenate([gamma_n(S, T, P, x[0], y[0])[0] for S, T, P, x, y in casts])

    ours = _labels((SP, t, p, lon, lat))
    check("gamma_n", ours(), theirs(), tolerance=3e-3)
    return peer_row("`gamma_n` of 41,000 points", theirs, ours, 10)


def _surface(sea: xr.Dataset, method: str) -> Work:
    lon, lat = sea.lon[sea.lon.size // 2].item(), sea.lat[sea.lat.size // 2].item()
    return on_threads(1, lambda: sea.teos10.neutral_surface(lon=lon, lat=lat, p=_PIN_P, method=method).p)


def _surface_row(sea: xr.Dataset, method: str) -> tuple[str, ...]:
    from neutralocean.grid.rectilinear import build_grid
    from neutralocean.surface import omega_surf, potential_surf

    SA, CT = (np.ascontiguousarray(sea[name].transpose("lon", "lat", "p")) for name in ("SA", "CT"))
    lat, dlat = np.radians(sea.lat.values), np.radians(140 / _GRID[1])
    dx, dy = 6371e3 * 2 * np.pi / _GRID[0], 6371e3 * dlat
    grid = build_grid(_GRID, (True, False), dx * np.cos(lat), dy, dy, dx * np.cos(lat - dlat / 2))
    shared = {"vert_dim": -1, "diags": False, "output": False}

    def theirs() -> np.ndarray:
        with warnings.catch_warnings(action="ignore"):
            if method == "omega":
                return omega_surf(SA, CT, sea.p.values, grid, _PIN_CAST, _PIN_P, **shared)[2]
            return potential_surf(SA, CT, sea.p.values, ref=_PIN_P, pin_cast=_PIN_CAST, pin_p=_PIN_P, **shared)[2]

    ours = _surface(sea, method)
    check(method, ours().transpose("lon", "lat"), theirs(), tolerance=0.01)
    return peer_row(f"{method} surface", theirs, ours, _TARGETS[method])


def _growth_row(name: str, *works: Work) -> tuple[str, ...]:
    return name, *map(duration, best_times(*works, rounds=3)), *(megabytes(peak_allocated(each)) for each in works)


def _streaming_row(sea: xr.Dataset) -> tuple[str, ...]:
    peaks = []
    for count in (4, 40):
        warming = xr.DataArray(da.linspace(0, 1, count, chunks=1), dims="time")
        with local_client(workers=2) as client, warnings.catch_warnings(action="ignore"):  # of the graph's size
            _surface(sea.assign(SA=sea.SA.chunk() + 0 * warming, CT=sea.CT.chunk() + warming), "omega")().mean(
                "time"
            ).compute()
            peaks.append(max(client.run(peak_resident_bytes).values()))
    ratio = peaks[1] / peaks[0]
    return *(f"{each / 2**20:.0f} MiB" for each in peaks), f"{ratio:.2f}", at_most(ratio, 1.2)
