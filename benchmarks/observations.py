"""Text files, many small files, and a glider's mission."""

from __future__ import annotations

import tempfile
import tracemalloc
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import gsw
import numpy as np
import pandas as pd
import xarray as xr

import xteos
from benchmarks import ocean
from benchmarks.measure import best_times, check, on_threads, timed
from benchmarks.report import at_least, at_most, duration, megabytes, table

_BLOCK = 100_000


def tables() -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        yield table(
            "Text",
            "`xteos.open_dataset` against `pandas.read_csv`, on five columns of numbers; best of 3, or one run of the "
            "largest. The peak is what Python and numpy allocate.",
            ("File", "Rows", "pandas", "xteos", "Ratio", "Target", "Peak"),
            [_text_row(Path(folder), *case) for case in (("csv", 1), ("csv", 10), ("csv", 100), ("cnv", 10))],
        )
        yield table(
            "Argo cycles",
            "Opening single cycles of the sample float, and computing their density.",
            ("Files", "Time", "For each"),
            [_cycles_row(Path(folder), count) for count in (20, 200)],
        )
    yield table(
        "A glider",
        "The mixed layers of 600 dives and climbs in a million samples, on one thread, against a loop of gsw over "
        "their slices; best of 5.",
        ("gsw", "xteos", "Times gsw", "Target"),
        [_glider_row()],
    )


def _text_row(folder: Path, kind: str, blocks: int) -> tuple[str, ...]:
    path, track = folder / f"table.{kind}", ocean.track(_BLOCK).to_dataframe()
    if kind == "csv":
        header, options = ",".join(track) + "\n", {}
        rows = track.to_csv(header=False, index=False, float_format="%.4f")
    else:
        header = "* SBE 9\n" + "".join(f"# name {n} = {name}: {name}\n" for n, name in enumerate(track)) + "*END*\n"
        options = {"sep": r"\s+", "skiprows": 7, "header": None}
        rows = "".join(("%11.4f" * 5 + "\n") % tuple(row) for row in track.to_numpy())
    with path.open("w") as file:
        file.writelines([header, *[rows] * blocks])
    ours = partial(xteos.open_dataset, path)
    tracemalloc.start()
    check(kind, ours().p[-_BLOCK:], track.p, tolerance=1e-4)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    theirs, own = best_times(partial(pd.read_csv, path, **options), ours, rounds=1 if blocks > 10 else 3)
    ratio = own / theirs
    return (
        kind,
        f"{blocks * _BLOCK:,}",
        duration(theirs),
        duration(own),
        f"{ratio:.2f}",
        at_most(ratio, 2),
        megabytes(peak),
    )


def _cycles_row(folder: Path, count: int) -> tuple[str, ...]:
    argo = xteos.tutorial.open_dataset("argo")
    for number in range(count):
        argo.isel(N_PROF=[number % 36], N_LEVELS=slice(80 + number % 20)).to_netcdf(folder / f"{count}_{number}.nc")
    seconds, _ = timed(lambda: xteos.open_dataset(folder / f"{count}_*.nc").teos10.rho().compute())
    return str(count), duration(seconds), duration(seconds / count)


def _glider_row() -> tuple[str, ...]:
    track = ocean.track(1_000_000)
    track = track.assign(profile_index=("obs", np.minimum(np.linspace(0, 600, 1_000_000).astype(int), 599) + 1))
    ours, theirs = on_threads(1, track.teos10.mixed_layer_depth), partial(_gsw_loop, track)
    check("mixed layers", ours(), theirs(), tolerance=1e-6)
    loop, own = best_times(theirs, ours, rounds=5)
    return duration(loop), duration(own), f"{loop / own:.1f}", at_least(loop / own, 10)


def _gsw_loop(track: xr.Dataset) -> np.ndarray:
    *sensors, index = (each.values for each in track.values())
    starts, depths = np.flatnonzero(np.diff(index)) + 1, []
    for C, t, p, lon, lat in zip(*(np.split(each, starts) for each in sensors), strict=True):
        SA, down = gsw.SA_from_SP(gsw.SP_from_C(C, t, p), p, lon, lat), np.argsort(p)
        sigma0, depth = gsw.sigma0(SA, gsw.CT_from_t(SA, t, p))[down], -gsw.z_from_p(p, lat)[down]
        limit = np.interp(10, depth, sigma0) + 0.03
        level = np.argmax((depth > 10) & (sigma0 >= limit))
        depths.append(np.interp(limit, sigma0[level - 1 : level + 1], depth[level - 1 : level + 1]))
    return np.array(depths)
