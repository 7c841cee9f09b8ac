"""A model's own equations and diagnostics, against the packages that have them, where those are installed."""

from __future__ import annotations

import importlib
import os
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec
from typing import Any

import dask.array as da
import gsw
import numpy as np
import xarray as xr

import xteos
from benchmarks import ocean
from benchmarks.cluster import local_client, peak_resident_bytes
from benchmarks.measure import Work, best_times, check, on_threads
from benchmarks.report import at_least, at_most, duration, peer_row, table

_POINTS, _ROUNDS = 3_000_000, 5
_IN_XEOS = {
    "55-term": "teos10-poly55",
    "55-term-specvol": "roquet-spv",
    "wright-reduced": "wright97-reduced",
    "wright-full": "wright97-full",
    "jmd95": "jmd95",
    "mdjwf": "mdjwf",
    "eos80": "unesco",
    "linear": "linear",
}
_EDGES = np.linspace(28, 38, 41)
_REDUCTIONS: dict[str, Callable[[Any], Any]] = {
    "Global sea level": lambda sea: sea.steric_sea_level(domain="global"),
    "Census": lambda sea: sea.census(sigma2=_EDGES),
    "Transformation": lambda sea: sea.surface_transformation(_EDGES - 10, heat=-50, freshwater=0),
}


def tables() -> Iterator[str]:
    os.environ.setdefault("NUMBA_NUM_THREADS", "1")
    water = ocean.samples(_POINTS)
    yield table(
        "The models' equations",
        f"`rho` on 3 million points and one thread, best of {_ROUNDS}, against the fastest peer that has the equation.",
        ("Equation", "Peer", "Its time", "xteos", "Times the peer", "Target"),
        [row for name in _IN_XEOS for row in _equation_row(name, water["SP"], water["pt"], water["p"])],
    )
    grid = _with_cells(ocean.grid())
    yield table(
        "Sea level and layers",
        f"On the grid and one thread, best of {_ROUNDS}. The three parts of sea level are against gsw's density "
        "alone. Forty layers of one time step are against gsw's sigma2 and xgcm's conservative transform.",
        ("Work", "Peer", "xteos", "Times the peer", "Target"),
        [
            peer_row("Sea level", partial(ocean.gsw_density, grid), grid.teos10.steric_sea_level, 3),
            *_layers_row(grid.isel(time=0)),
        ],
    )
    yield table(
        "Reductions on a cluster",
        "On a new `LocalCluster` of two processes, with a chunk of (50, 180, 360) for each time step.",
        ("Work", "Tasks for 8 steps", "For 80", "Peak for 8", "For 80", "Ratio", "Target"),
        [_streaming_row(name, reduction) for name, reduction in _REDUCTIONS.items()],
    )


def _peers(name: str, S: np.ndarray, T: np.ndarray, p: np.ndarray) -> Iterator[tuple[str, Work]]:
    if find_spec("xeos"):
        rho = importlib.import_module("xeos").rho
        for accelerate in (False, name != "linear"):
            yield "xeos", partial(rho, T, S, p, _IN_XEOS[name], accelerate=accelerate)
    if name == "jmd95" and find_spec("fastjmd95"):
        yield "fastjmd95", partial(importlib.import_module("fastjmd95").rho, S, T, p)
    if name == "wright-reduced" and find_spec("momlevel"):
        yield "momlevel", partial(importlib.import_module("momlevel").eos.wright.density, T, S, 1e4 * p)


def _equation_row(name: str, *water: np.ndarray) -> Iterator[tuple[str, ...]]:
    ours, peers = on_threads(1, partial(xteos.equation(name).rho, *water)), list(_peers(name, *water))
    for peer, work in peers:
        if name not in ("linear", "eos80"):  # whose constants, and whose scale of temperature, are the peer's own
            check(f"{name} by {peer}", ours(), work(), tolerance=1e-6)
    if peers:
        own, *times = best_times(ours, *(work for _, work in peers), rounds=_ROUNDS)
        best = min(times)
        yield (
            name,
            peers[times.index(best)][0],
            duration(best),
            duration(own),
            f"{best / own:.1f}",
            at_least(best / own, 3),
        )


def _with_cells(grid: xr.Dataset) -> xr.Dataset:
    depth = grid.depth.values
    edges = np.r_[0, (depth[1:] + depth[:-1]) / 2, 1.5 * depth[-1] - depth[-2] / 2]
    grid = grid.assign(depth_bnds=(("depth", "side"), np.c_[edges[:-1], edges[1:]]))
    return grid.assign_coords(depth=grid.depth.assign_attrs(bounds="depth_bnds"))


def _layers_row(step: xr.Dataset) -> Iterator[tuple[str, ...]]:
    if not find_spec("xgcm"):
        return
    step = step.assign_coords(face=np.r_[0, step.depth_bnds[:, 1]])
    axes = {"Z": {"center": "depth", "outer": "face"}}
    grid = importlib.import_module("xgcm").Grid(step, axes, padding="extend", autoparse_metadata=False)
    thickness = step.depth_bnds.diff("side").squeeze("side")

    def theirs() -> xr.DataArray:
        sigma2 = xr.DataArray(gsw.sigma2(*ocean.gsw_state(step)[:2]), step.so.coords, name="sigma2")
        cells = thickness.where(sigma2.notnull()).rename("thickness")
        with warnings.catch_warnings(action="ignore"):
            return grid.transform(cells, "Z", _EDGES, target_data=sigma2, method="conservative")

    ours = partial(step.teos10.in_density_layers, _EDGES)
    check("layers", ours().thickness.sum("sigma2_class"), theirs().sum("sigma2"), tolerance=1e-6)
    yield peer_row("Density layers", theirs, ours, 5)


def _steps(count: int) -> xr.Dataset:
    """Made where they are used, as if read from a file."""
    shape = (1, ocean.LEVELS, 180, 360)
    noise = da.random.default_rng(0).random((count, *shape[1:]), "float32", chunks=shape)
    return _with_cells(ocean.labelled(34 + noise, 10 * noise))


def _streaming_row(name: str, reduction: Callable[[Any], Any]) -> tuple[str, ...]:
    tasks, peaks = [], []
    for count in (8, 80):
        with local_client(workers=2) as client:
            result = reduction(_steps(count).teos10)
            tasks.append(len(result.__dask_graph__()))
            result.compute()
            peaks.append(max(client.run(peak_resident_bytes).values()))
    ratio = peaks[1] / peaks[0]
    return name, *map(str, tasks), *(f"{each / 2**20:.0f} MiB" for each in peaks), f"{ratio:.2f}", at_most(ratio, 1.2)
