"""Compares the column methods with gsw, cast by cast, on a folder of real files.

Usage: python .ci/check_real_columns.py FOLDER [NAME_PREFIX ...]

The folder holds manifest.json, and reference.py, which reads SA, CT and p from a file as the manifest says.
"""

from __future__ import annotations

import json
import runpy
import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import gsw
import numpy as np
import xarray as xr

import xteos

MOST_CASTS = 150  # of one file, since gsw is slow
STEPS = 20_000  # of gsw's grid in one cast
TOLERANCES = {"Nsquared": 1e-10, "p_mid": 1e-6, "Tu": 1e-4, "height": 1e-4, "mixed layer": 1e-4, "isopycnal": 1e-4}
SIGMA = 26.8
PROFILE_NUMBERS = ("cycle_number", "profile_index")


def by_cast(values: xr.DataArray, dim: Any, like: xr.DataArray, counts: np.ndarray | None) -> list[np.ndarray]:
    """A row for each cast, in the order of the casts of `like`."""
    if counts is not None:
        return np.split(values.values, np.cumsum(counts)[:-1]) if dim else list(values.values)
    others = [each for each in like.dims if each in values.dims and each != dim]
    ordered = values.transpose(*others, *([dim] if dim else [])).values
    return list(ordered.reshape(int(np.prod(ordered.shape[: len(others)])), *ordered.shape[len(others) :]))


def kept_levels(SA: np.ndarray, CT: np.ndarray, p: np.ndarray) -> np.ndarray:
    """From the top down, those that are complete and pass all above them."""
    complete = np.flatnonzero(np.isfinite(SA + CT + p))
    if complete.size and p[complete[0]] > p[complete[-1]]:
        complete = complete[::-1]
    kept: list[int] = []
    for level in complete:
        if not kept or p[level] > p[kept[-1]]:
            kept.append(level)
    return np.array(kept if len(kept) > 1 else [], int)


def mixed_layer(sigma0: np.ndarray, p: np.ndarray, depth: np.ndarray) -> float:
    if depth[-1] < 10 or (depth[0] > 10 and p[0] * (1 - 10 / depth[0]) > 50):
        return np.nan
    limit = np.interp(10, depth, sigma0) + 0.03
    for level in np.flatnonzero((depth > 10) & (sigma0 >= limit))[:1]:
        return float(np.interp(limit, sigma0[level - 1 : level + 1], depth[level - 1 : level + 1]))
    return float(depth[-1])


def by_gsw(SA: np.ndarray, CT: np.ndarray, p: np.ndarray, lat: float) -> dict[str, np.ndarray]:
    expected = {name: np.full(len(p), np.nan) for name in ("Nsquared", "p_mid", "Tu", "height")}
    expected |= {name: np.full(1, np.nan) for name in ("mixed layer", "isopycnal")}
    if (kept := kept_levels(SA, CT, p)).size:
        water, slots = (SA[kept], CT[kept], p[kept]), kept[:-1] - (kept[0] > kept[-1])
        expected["Nsquared"][slots], expected["p_mid"][slots] = gsw.Nsquared(*water, lat)
        expected["Tu"][slots] = gsw.Turner_Rsubrho(*water)[0]
        expected["height"][kept] = gsw.geo_strf_dyn_height(*water, p[kept[-1]], max_dp=np.ptp(p[kept]) / STEPS)
        sigma0, p = gsw.sigma0(*water[:2]), p[kept]
        expected["mixed layer"][0] = mixed_layer(sigma0, p, -gsw.z_from_p(p, lat))
        for level in np.flatnonzero(np.diff(np.sign(sigma0 - SIGMA)))[:1]:
            expected["isopycnal"][0] = p[level] + (SIGMA - sigma0[level]) * np.diff(p)[level] / np.diff(sigma0)[level]
    return expected


def compare(entry: dict[str, Any], dataset: xr.Dataset, truth: xr.Dataset) -> Iterator[str]:
    """What is wrong for one file."""
    accessor, dim, counts = dataset.teos10.using(**entry.get("using", {})), entry.get("vertical_dim"), None
    if ragged := entry.get("ragged"):
        dim, counts = ragged["onto"], dataset[ragged["row_sizes"][ragged["onto"]]].fillna(0).values.astype(int)
    if "qc" in entry:  # the reference leaves some flags unused, such as those of whole profiles
        truth = truth.assign(SA=truth.SA.where(accessor.rho().notnull().variable.compute()))
    squared, mid = accessor.Nsquared(), f"{dim}_mid"
    results = {
        "Nsquared": (squared, mid),
        "p_mid": (squared.p_mid, mid),
        "Tu": (accessor.Turner_Rsubrho()[0], mid),
        "height": (accessor.geo_strf_dyn_height(p_ref="bottom"), dim),
        "mixed layer": (accessor.mixed_layer_depth(), None),
        "isopycnal": (accessor.on_isopycnal(SIGMA).p.squeeze("sigma"), None),
    }
    ours = {name: by_cast(values, along, truth.SA, counts) for name, (values, along) in results.items()}
    # The latitude, on the tracers' dimensions.
    lat = np.rad2deg(np.arcsin(accessor.f() / gsw.f(90))).variable.set_dims(truth.SA.sizes)
    casts = [by_cast(values, dim, truth.SA, counts) for values in (truth.SA, truth.CT, truth.p, xr.DataArray(lat))]
    usable = 0
    for number in np.unique(np.linspace(0, len(casts[0]) - 1, MOST_CASTS).astype(int)):
        SA, CT, p, latitudes = (each[number] for each in casts)
        expected = by_gsw(SA, CT, p, latitudes[0] if p.size else np.nan)
        usable += np.isfinite(expected["height"]).any()
        for name, tolerance in TOLERANCES.items():
            actual = np.atleast_1d(ours[name][number])
            wanted = expected[name][: len(actual)]
            # Water that is uniform to rounding has no definite angle.
            is_vague = abs(expected["Nsquared"][: len(actual)]) < 1e-12 if name == "Tu" else False
            if not np.all((abs(actual - wanted) <= tolerance) | (np.isnan(actual) & np.isnan(wanted)) | is_vague):
                yield f"{name} of cast {number} differs by {np.nanmax(abs(actual - wanted), initial=0):.2g}, or in NaNs"
    heat = accessor.heat_content(max_gap=None).compute()
    if np.isinf(heat).any() or (usable and heat.isnull().all()):
        yield "no usable heat content"
    print(f"  {usable} usable casts compared; heat content: {heat.method}")


def compare_table(dataset: xr.Dataset, truth: xr.Dataset) -> Iterator[str]:
    """What is wrong for a file without a vertical dimension, which has profiles only if it numbers them."""
    key = next((name for name in PROFILE_NUMBERS if name in dataset), None)
    try:
        found = dataset.teos10.mixed_layer_depth().compute()
    except xteos.InputError as error:
        print(f"  refused: {str(error).partition('. ')[0]}")
        if key:
            yield "refused numbered profiles"
        return
    if key is None:
        yield "gave columns where there are none"
        return
    for profile in found:
        rows = dataset[key].values == profile[key].item()
        SA, CT, p = (truth[name].values[rows] for name in ("SA", "CT", "p"))
        (expected,) = by_gsw(SA, CT, p, profile.latitude.item())["mixed layer"]
        if not np.isclose(profile, expected, rtol=0, atol=TOLERANCES["mixed layer"], equal_nan=True):
            yield f"mixed layer of profile {profile[key].item()} is {profile.item()}, not {expected}"
    if found.isnull().all():
        yield "no usable profile"
    print(f"  {found.count().item()} usable profiles compared")


def main(folder: Path, prefixes: tuple[str, ...]) -> int:
    warnings.simplefilter("ignore")
    helpers, failures = runpy.run_path(str(folder / "reference.py")), 0
    for entry in json.loads((folder / "manifest.json").read_text()):
        # The reference cannot stand for files that state too little to be read.
        if not entry["name"].startswith(prefixes or "") or "true_values" in entry["vertical"] or entry["lat"] is None:
            continue
        print(entry["name"])
        with helpers["open_entry"](entry, folder, chunks={}) as dataset:
            if entry.get("vertical_dim") or "ragged" in entry:
                problems = list(compare(entry, dataset, helpers["reference"](entry, folder)))
            else:
                problems = list(compare_table(dataset, helpers["reference"](entry, folder)))
        for problem in problems[:5]:
            print(f"  FAILED: {problem}")
        failures += bool(problems)
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), tuple(sys.argv[2:])))
