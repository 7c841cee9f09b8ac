"""Throughput against gsw from one point to millions. It also draws the manual's figure."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import gsw
import xarray as xr

import xteos
from benchmarks import machine, ocean
from benchmarks.kernels import contenders
from benchmarks.measure import Work, best_times, check
from benchmarks.report import at_least, duration, table

_SIZES = (1, 10, 100, 1000, 10_000, 100_000, 1_000_000)
_TARGETS = {
    "rho": {1: 0.3, 100: 0.5, 1000: 2, 10_000: 5, 100_000: 6},
    "CT_from_t": {1000: 5},
    "SA_from_SP": {1000: 2},
}
_ROUNDS = 9
_FIGURE = Path(__file__).parent.parent / "docs" / "speed.svg"


def tables() -> Iterator[str]:
    with xteos.set_options(threads=1):
        times = {
            (name, size): _times(name, *contenders(name, ocean.samples(size)), size)
            for name in _TARGETS
            for size in _SIZES
        }
        profile = xteos.tutorial.open_dataset("argo").isel(N_PROF=0)
        on_profile = _times("one profile", profile.teos10.rho, partial(_through_xarray, profile), 1000)
    rows = [_row(f"`{name}`, {size:,}", pair, _TARGETS[name].get(size)) for (name, size), pair in times.items()]
    yield table(
        "Every size",
        f"One thread against one, taking turns, warm, best of {_ROUNDS} batches. For the profile, xarray masks the "
        "three adjusted variables by their flags, and gsw gets the DataArrays.",
        ("Work", "gsw", "xteos", "Times gsw", "Target"),
        [*rows, _row("`ds.teos10.rho()` on one Argo profile", on_profile, 1)],
    )
    _draw({key: theirs / ours for key, (theirs, ours) in times.items()})


def _times(name: str, ours: Work, theirs: Work, size: int) -> list[float]:
    check(name, ours(), theirs(), share=1e-10)
    calls = range(max(30_000 // (size + 100), 1))
    batches = (lambda work=work: [work() for _ in calls] for work in (theirs, ours))
    return [seconds / len(calls) for seconds in best_times(*batches, rounds=_ROUNDS)]


def _row(work: str, times: list[float], target: float | None) -> tuple[str, ...]:
    ratio = times[0] / times[1]
    return work, *map(duration, times), f"{ratio:.2f}", at_least(ratio, target) if target else ""


def _through_xarray(profile: xr.Dataset) -> xr.DataArray:
    SP, t, p = (
        profile[f"{name}_ADJUSTED"].where(~profile[f"{name}_ADJUSTED_QC"].isin([b"3", b"4", b"9"]))
        for name in ("PSAL", "TEMP", "PRES")
    )
    SA = gsw.SA_from_SP(SP, p, profile.LONGITUDE, profile.LATITUDE)
    return gsw.rho(SA, gsw.CT_from_t(SA, t, p), p)


def _draw(ratios: dict[tuple[str, int], float]) -> None:
    import matplotlib as mpl
    from matplotlib.figure import Figure

    axes = Figure((6, 3.4), layout="constrained").subplots()
    for name in _TARGETS:
        axes.loglog(_SIZES, [ratios[name, size] for size in _SIZES], "o-", label=name)
    axes.axhline(1, color="grey", linewidth=0.8)
    axes.set_yticks(ticks := [0.3, 1, 3, 10], map(str, ticks))
    axes.set(xlabel="Points", ylabel="Times as fast as gsw", title=machine.processor())
    axes.legend()
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "xteos"}):
        axes.figure.savefig(_FIGURE, metadata={"Date": None})
