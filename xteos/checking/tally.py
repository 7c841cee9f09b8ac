"""What is kept of each block of the data: counts, extremes, findings and a small sample."""

import operator
import zlib
from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from xteos.api.functions import FUNCTIONS
from xteos.catalog.quantities import TRACERS
from xteos.checking.signs import SIGNS
from xteos.columns.kept_levels import pick
from xteos.engine.findings import Findings, noting
from xteos.engine.limits import NETCDF_FILL

_SAMPLE = 4000
INVERSION = 0.05  # kg m-3 between two levels
OVERTURNED = 0.1  # kg m-3 from the top of a column to its bottom
STAGES = ("stored", "wet", "unflagged", "possible")  # of an input's values, each within the one before


@dataclass
class Tally:
    counts: Counter[Hashable] = field(default_factory=Counter)
    extremes: dict[str, tuple[float, float]] = field(default_factory=dict)
    examples: dict[Hashable, dict[str, float]] = field(default_factory=dict)
    sample: dict[str, np.ndarray] = field(default_factory=dict)  # those points with the least random `lot`
    findings: Findings = field(default_factory=Findings)

    def absorb(self, other: "Tally") -> None:
        self.counts.update(other.counts)
        for name, (low, high) in other.extremes.items():
            old = self.extremes.get(name, (low, high))
            self.extremes[name] = min(old[0], low), max(old[1], high)
        self.examples = other.examples | self.examples
        if other.sample:
            self._draw({name: np.append(self.sample.get(name, []), values) for name, values in other.sample.items()})
        self.findings.absorb(other.findings)

    def _draw(self, points: Mapping[str, np.ndarray]) -> None:
        drawn = np.argsort(points["lot"], kind="stable")[:_SAMPLE]
        self.sample = {name: values[drawn] for name, values in points.items()}


def tally_of(kinds: Sequence[str], has_columns: bool, compute: Callable[[], dict[str, np.ndarray]]) -> Tally:
    tally = Tally()
    with noting(tally.findings), np.errstate(all="ignore"):
        block = compute()
        _count_losses(tally, kinds, block)
        if "rho" in block:
            _count_water(tally, block)
            if has_columns:
                _count_inversions(tally, block)
    return tally


def _count_losses(tally: Tally, kinds: Sequence[str], block: dict[str, np.ndarray]) -> None:
    stages = {kind: [block.pop(f"{kind} {stage}") for stage in STAGES] for kind in kinds}
    held = [abs(stages[kind][0]) < NETCDF_FILL for kind in TRACERS if kind in kinds]
    sampled = reduce(operator.or_, held) if held else np.True_
    for kind, values in stages.items():
        left = sampled
        for stage, each in zip(STAGES, values, strict=True):
            left = left & (abs(each) < NETCDF_FILL)
            tally.counts[kind, stage] = int(left.sum())
        if left.any():
            tally.extremes[kind] = float(values[-1][left].min()), float(values[-1][left].max())
        block[kind] = values[-1]


def _count_water(tally: Tally, block: dict[str, np.ndarray]) -> None:
    has_density = ~np.isnan(block["rho"])
    is_complete = ~np.isnan(block["salinity"] + block["temperature"] + block["vertical"])
    tally.counts.update(density=int(has_density.sum()), unplaced=int((is_complete & ~has_density).sum()))
    if not has_density.any():
        return
    points = {name: values[has_density] for name, values in block.items()}
    tally.extremes["density"] = float(points["rho"].min()), float(points["rho"].max())
    for sign in SIGNS:
        if (shown := np.broadcast_to(sign.shows(points), points["rho"].shape)).any():
            tally.counts[sign.message] = int(shown.sum())
            tally.examples[sign.message] = {name: float(values[shown.argmax()]) for name, values in points.items()}
    # Seeded by the values, so that the same data give the same report.
    lots = np.random.default_rng(zlib.crc32(points["rho"][:64].tobytes())).random(len(points["rho"]))
    tally._draw(points | {"lot": lots})


def _count_inversions(tally: Tally, block: Mapping[str, np.ndarray]) -> None:
    """Each level against the last complete one before it in its profile, at their mean pressure."""
    level = np.where(np.isnan(block["rho"]), -1, np.arange(len(block["rho"]))[:, None])
    before = np.maximum.accumulate(level, axis=0)[:-1]
    first = {name: pick(block[name], before) for name in ("SA", "CT", "p", "profile")}
    SA, CT, p, profile = (block[name][1:] for name in first)
    middle = (first["p"] + p) / 2
    step = (FUNCTIONS["rho"](SA, CT, middle) - FUNCTIONS["rho"](first["SA"], first["CT"], middle)) * np.sign(
        p - first["p"]
    )
    is_pair = ~np.isnan(step) & (profile == first["profile"]) & (profile >= 0)
    _, column = np.unique((profile + np.arange(p.shape[1]) * 2.0**32)[is_pair], return_inverse=True)
    net = np.bincount(column, step[is_pair])
    inversions = int((step[is_pair] < -INVERSION).sum())
    tally.counts.update(columns=len(net), overturned=int((net < -OVERTURNED).sum()), inversions=inversions)
