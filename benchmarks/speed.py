"""Throughput against gsw, against other packages, and against the machine's limits."""

from __future__ import annotations

import importlib
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.util import find_spec
from typing import NamedTuple
from unittest import mock

import gsw
import numpy as np
import xarray as xr

import xteos
from benchmarks import machine, ocean, peak
from benchmarks.kernels import contenders
from benchmarks.measure import Work, best_times, check, on_threads
from benchmarks.report import at_least, at_most, duration, table

_POINTS, _TRACK_POINTS, _ROUNDS = 3_000_000, 1_000_000, 7
_TARGETS = {
    **dict.fromkeys(("alpha_on_beta", "rho_first_derivatives"), 7),
    "rho": 7 if "AVX-512" in machine.processor() else 6,
    **{"sound_speed": 6, "CT_from_t": 12, "SA_from_rho": 12, "CT_from_rho": 10, "p_from_z": 4},
}
_SECOND_THREAD_TARGET, _THREAD_ROUNDS = 1.7, 25
_MULTIPLY_ADDS = 74  # Horner's rule on 75 terms; the scaling, the square root and the division are left out


class Case(NamedTuple):
    name: str
    target: float
    ours: Work
    theirs: Work
    tolerance: float = 0
    share: float = 0
    rounds: int = _ROUNDS


def tables() -> Iterator[str]:
    water, track = ocean.samples(_POINTS), ocean.track(_TRACK_POINTS)
    yield table(
        "Speed",
        "One thread against one, taking turns, warm, allocation included, best of "
        f"{_ROUNDS} (3 for dynamic height). The grid is float32 `so` and `thetao` on (4, 50, 180, 360), a fifth of it "
        "NaN land, against `p_from_z`, `SA_from_SP`, `CT_from_pt` and `rho`. The track is against `SP_from_C`, "
        "`SA_from_SP`, `CT_from_t` and `rho`. Every result is checked against gsw's. Threads are compared by "
        f"the best of {_THREAD_ROUNDS}; the last column is the throughput of two separate one-thread calls at once, "
        "which shows what the second core has to give.",
        ("Work", "gsw", "xteos", "Times gsw", "Target", "Two threads over one", "Target", "Two calls at once"),
        [_row(case) for cases in (_routes(track), _functions(water), _columns()) for case in cases],
    )
    yield table(
        "The mixed layer",
        "Of one time step of the grid, on one thread, against gsw's density of that step.",
        ("gsw", "xteos", "Times gsw", "Target"),
        [_mixed_layer_row(ocean.grid(times=1))],
    )
    yield table(
        "Cross-checks",
        "`ds.teos10.rho()` on one thread, planned anew, with all cross-checks and with none, best of "
        f"{_THREAD_ROUNDS}.",
        ("Work", "None", "All", "Ratio", "Target"),
        [_cost_row("The grid", ocean.grid(), 1.05), _cost_row("The track", track, None)],
    )
    yield table(
        "Other packages, and the limits",
        "On one thread, measured in the same way. JMD95 is another, shorter equation of state. "
        "fast-gsw takes density from the Gibbs function, and so needs no CT.",
        ("Work", "By", "Time", "Times gsw"),
        [*_density_rows(water), *_track_rows(track)],
    )


def _row(case: Case) -> tuple[str, ...]:
    one, two = on_threads(1, case.ours), on_threads(2, case.ours)
    expected = case.theirs()
    for work in one, two:
        check(case.name, work(), expected, tolerance=case.tolerance, share=case.share)
    del expected
    theirs, ours = best_times(case.theirs, one, rounds=case.rounds)
    against_gsw = f"{theirs / ours:.1f}", at_least(theirs / ours, case.target)
    with ThreadPoolExecutor(1) as other:

        def twice() -> None:
            second = other.submit(case.ours)
            case.ours()
            second.result()

        alone, shared, both = best_times(one, two, on_threads(1, twice), rounds=_THREAD_ROUNDS)
    against_one = f"{alone / shared:.2f}", at_least(alone / shared, _SECOND_THREAD_TARGET), f"{2 * alone / both:.2f}"
    return case.name, duration(theirs), duration(ours), *against_gsw, *against_one


def _mixed_layer_row(step: xr.Dataset) -> tuple[str, ...]:
    work = on_threads(1, step.teos10.mixed_layer_depth)
    check("the mixed layer", work(), step.isel(depth=slice(None, None, -1)).teos10.mixed_layer_depth())
    theirs, ours = best_times(partial(ocean.gsw_density, step), work, rounds=_ROUNDS)
    return duration(theirs), duration(ours), f"{theirs / ours:.1f}", at_least(theirs / ours, 10)


def _cost_row(name: str, dataset: xr.Dataset, target: float | None) -> tuple[str, ...]:
    checked = mock.patch("xteos.api.by_name.key_of", lambda *_: None)(on_threads(1, partial(_density, dataset)))
    without, with_all = best_times(
        mock.patch("xteos.api.planner.CROSS_CHECKS", ())(checked), checked, rounds=_THREAD_ROUNDS
    )
    ratio = with_all / without
    return name, duration(without), duration(with_all), f"{ratio:.3f}", at_most(ratio, target) if target else ""


def _density(dataset: xr.Dataset) -> np.ndarray:
    return dataset.teos10.rho().values


def _routes(track: xr.Dataset) -> Iterator[Case]:
    for name, target, dataset, chain in (
        ("`ds.teos10.rho()` on the grid", 16, ocean.grid(), ocean.gsw_density),
        ("The same, one time step", 11, ocean.grid(times=1), ocean.gsw_density),
        ("C, t and p to density, 1 million points of a track", 6, track, _gsw_track),
    ):
        yield Case(name, target, partial(_density, dataset), partial(chain, dataset), ocean.DENSITY_TOLERANCE)


def _functions(water: dict[str, np.ndarray]) -> Iterator[Case]:
    for name, target in _TARGETS.items():
        yield Case(f"`{name}`, 3 million points", target, *contenders(name, water), share=1e-10)


def _columns() -> Iterator[Case]:
    grid = ocean.grid(1, 120, 180).isel(time=0)
    SA, CT, p = (np.array(values) for values in np.broadcast_arrays(*ocean.gsw_state(grid)))

    def both(name: str, *arguments: object) -> tuple[Work, Work]:
        return partial(getattr(xteos, name), SA, CT, p, *arguments), partial(getattr(gsw, name), SA, CT, p, *arguments)

    yield Case("Dynamic height, (50, 120, 180)", 70, *both("geo_strf_dyn_height"), tolerance=1e-4, rounds=3)
    yield Case("`Nsquared`, (50, 120, 180)", 5, *both("Nsquared", grid.lat.values[:, None]), share=1e-10)


def _gsw_track(track: xr.Dataset, *, exact: bool = False) -> np.ndarray:
    C, t, p, lon, lat = (sensor.values for sensor in track.values())
    SA = gsw.SA_from_SP(gsw.SP_from_C(C, t, p), p, lon, lat)
    return gsw.rho_t_exact(SA, t, p) if exact else gsw.rho(SA, gsw.CT_from_t(SA, t, p), p)


def _density_rows(water: dict[str, np.ndarray]) -> Iterator[tuple[str, ...]]:
    SA, CT, p, rho = (water[name] for name in ("SA", "CT", "p", "rho"))
    ours, theirs = contenders("rho", water)
    field = {"gsw": theirs, "xteos": on_threads(1, ours)}
    if find_spec("neutralocean"):
        eos = importlib.import_module("neutralocean.eos")
        field["neutralocean (specific volume)"] = specvol = partial(eos.vectorize_eos(eos.load_eos("gsw")), SA, CT, p)
        check("neutralocean", 1 / specvol(), rho, tolerance=ocean.DENSITY_TOLERANCE)
    if find_spec("fastjmd95"):
        field["fastjmd95"] = jmd95 = partial(importlib.import_module("fastjmd95").rho, water["SP"], water["pt"], p)
        check("fastjmd95", jmd95(), rho, tolerance=0.1)
    field["limit: `a + b + c` in numpy"] = lambda: SA + CT + p
    times = dict(zip(field, best_times(*field.values(), rounds=_ROUNDS), strict=True))
    rate = peak.multiply_adds_per_second()
    times[f"limit: {_MULTIPLY_ADDS} multiply-adds at {rate / 1e9:.0f} billion a second"] = (
        _MULTIPLY_ADDS * _POINTS / rate
    )
    return _compared("`rho`, 3 million points", times)


def _track_rows(track: xr.Dataset) -> Iterator[tuple[str, ...]]:
    exact = partial(_gsw_track, track, exact=True)
    field: dict[str, Work] = {
        "gsw": partial(_gsw_track, track),
        "xteos": on_threads(1, partial(_density, track)),
        "gsw, ending in `rho_t_exact`": exact,
    }
    if find_spec("fast_gsw"):
        sensors = (sensor.values for sensor in track.values())
        field["fast-gsw"] = fast = partial(importlib.import_module("fast_gsw").rho, *sensors)
        check("fast-gsw", fast(), exact(), tolerance=ocean.DENSITY_TOLERANCE)
    return _compared("The track", dict(zip(field, best_times(*field.values(), rounds=_ROUNDS), strict=True)))


def _compared(work: str, times: dict[str, float]) -> Iterator[tuple[str, ...]]:
    return ((work, name, duration(seconds), f"{times['gsw'] / seconds:.1f}") for name, seconds in times.items())
