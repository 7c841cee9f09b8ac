"""Every pointwise kernel of xteos's own against gsw's."""

from __future__ import annotations

import statistics
from collections.abc import Iterator, Mapping
from functools import partial

import gsw
import numpy as np

import xteos
from benchmarks import ocean
from benchmarks.measure import Work, best_times, check, on_threads, outputs
from benchmarks.report import at_least, duration, table
from xteos.catalog.pointwise import CATALOG, interface
from xteos.kernels.served import ServedByGsw

_POINTS, _ROUNDS, _SHOWN = 1_000_000, 3, 10
_SHARE = 1e-8
# gsw takes finite differences for these.
_LOOSER_SHARE = dict.fromkeys(("CT_second_derivatives", "pt_second_derivatives"), 1e-5)
# gsw's first output, the second derivative in SA, is wrong in these: see docs/accuracy.md.
_WRONG_IN_GSW = (
    "enthalpy_second_derivatives",
    "rho_second_derivatives_wrt_enthalpy",
    "specvol_second_derivatives_wrt_enthalpy",
)


def contenders(name: str, water: Mapping[str, np.ndarray]) -> tuple[Work, Work]:
    """xteos's function and gsw's, on the same arguments."""
    orders, inputs, defaults, _ = interface(name)
    arguments = [0] * len(orders) + [water[argument] for argument in inputs if argument not in defaults]
    return partial(getattr(xteos, name), *arguments), partial(getattr(gsw, name), *arguments)


def tables() -> Iterator[str]:
    water = ocean.samples(_POINTS)
    own = [name for name, record in CATALOG.items() if not isinstance(record.kernel, ServedByGsw)]
    times = {name: _times(name, water) for name in own if hasattr(gsw, name)}
    ratios = {name: theirs / ours for name, (theirs, ours) in times.items()}
    yield table(
        "Every kernel",
        f"The {_SHOWN} lowest ratios among the {len(times)} pointwise kernels that gsw also has, on 1 million points "
        f"and one thread, best of {_ROUNDS}. The median is {statistics.median(ratios.values()):.1f} times gsw, "
        f"and {sum(ratio < 1 for ratio in ratios.values())} are slower than gsw's.",
        ("Function", "gsw", "xteos", "Times gsw", "Target"),
        [
            (f"`{name}`", *map(duration, times[name]), f"{ratios[name]:.2f}", at_least(ratios[name], 1))
            for name in sorted(ratios, key=ratios.__getitem__)[:_SHOWN]
        ],
    )


def _times(name: str, water: Mapping[str, np.ndarray]) -> list[float]:
    ours, theirs = contenders(name, water)
    found, expected = (tuple(outputs(work())[name in _WRONG_IN_GSW :]) for work in (ours, theirs))
    check(name, found, expected, share=_LOOSER_SHARE.get(name, _SHARE))
    del found, expected
    return best_times(theirs, on_threads(1, ours), rounds=_ROUNDS)
