"""N², the Turner angle and their kin, between levels or on them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from xteos.catalog import columns as quantities
from xteos.catalog.records import Quantity
from xteos.columns.jobs import Kernels
from xteos.columns.levels import Levels, padded
from xteos.engine.expression import Call, Expression
from xteos.engine.screening import where_known
from xteos.kernels import column_stability as kernel
from xteos.kernels.constants import MEAN_GRAVITY
from xteos.kernels.height import grav

OUTPUTS: Mapping[str, tuple[Quantity, ...]] = {
    "Nsquared": (quantities.N_SQUARED,),
    "Turner_Rsubrho": (quantities.TURNER_ANGLE, quantities.STABILITY_RATIO),
    "IPV_vs_fNsquared_ratio": (quantities.IPV_RATIO,),
}
Level = Mapping[str, Expression]  # SA, CT and p, with lat or p_ref where the function takes one


def between(name: str, first: Level, second: Level, eos: str) -> list[Call]:
    """A function's outputs between two levels."""
    extras = [Call(kernel.mean, *pair) for pair in zip(_extras(name, first), _extras(name, second), strict=True)]
    water = [*_water(first), *_water(second)]
    return _outputs(name, Call(kernel.between_levels, *water), extras, water, eos)


def _water(level: Level) -> list[Expression]:
    return [level["SA"], level["CT"], level["p"]]


def _extras(name: str, level: Level) -> list[Expression]:
    if name == "Nsquared":
        return [Call(grav, level["lat"], level["p"]) if "lat" in level else MEAN_GRAVITY]
    return [level["p_ref"]] if "p_ref" in level else []


def _outputs(
    name: str, layer: Call, extras: Sequence[Expression], needed: Sequence[Expression], eos: str
) -> list[Call]:
    outputs = Call(where_known, Call(getattr(kernel, name), layer, *extras, eos=eos), *needed)
    return [outputs.output(position) for position in range(len(OUTPUTS[name]))]


def _kept(inputs: Mapping[str, np.ndarray]) -> tuple[Levels, dict[str, np.ndarray]]:
    levels = Levels(inputs["p"], inputs["SA"], inputs["CT"])
    varying = {n: levels.packed(v) for n, v in inputs.items() if n in ("SA", "CT") or (n != "p" and len(v) > 1)}
    return levels, {**inputs, **varying, "p": levels.p}


def between_levels(kernels: Kernels, *, name: str, eos: str, **inputs: np.ndarray) -> list[np.ndarray]:
    levels, packed = _kept(inputs)
    first, second = (
        {n: v[part] if len(v) == len(levels.p) else v for n, v in packed.items()}
        for part in (slice(None, -1), slice(1, None))
    )
    return [levels.stored_between(values) for values in kernels.evaluate(between(name, first, second, eos))]


def on_levels(kernels: Kernels, *, name: str, eos: str, **inputs: np.ndarray) -> list[np.ndarray]:
    levels, packed = _kept(inputs)
    extended = [padded(values, 1, 1) for values in _water(packed)]
    layer = Call(kernel.at_level, *(v[:-2] for v in extended), *_water(packed), *(v[2:] for v in extended))
    outputs = _outputs(name, layer, _extras(name, packed), [levels.p], eos)
    return [levels.stored(values) for values in kernels.evaluate(outputs)]


def mid_pressure(_: Kernels, *, SA: np.ndarray, CT: np.ndarray, p: np.ndarray) -> list[np.ndarray]:
    levels = Levels(p, SA, CT)
    return [levels.stored_between(kernel.mean(levels.p[:-1], levels.p[1:]))]
