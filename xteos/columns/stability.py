"""N², the Turner angle and their kin, between levels or on them."""

from collections.abc import Mapping, Sequence

import numpy as np

from xteos.columns.kept_levels import Levels, padded
from xteos.engine.column_jobs import Kernels
from xteos.engine.expression import Call, Expression
from xteos.engine.screening import where_known
from xteos.kernels.buoyancy.height import f, grav
from xteos.kernels.constants import MEAN_GRAVITY
from xteos.kernels.primitives import Values
from xteos.kernels.vertical import gradients

Level = Mapping[str, Expression]  # SA, CT and p, with lat or p_ref where the function takes one


def _between(first: Level, second: Level, name: str, count: int, eos: str) -> list[Call]:
    """A function's outputs between two levels."""
    extras = [Call(gradients.mean, *pair) for pair in zip(_extras(name, first), _extras(name, second), strict=True)]
    water = [*_water(first), *_water(second)]
    return _outputs(name, count, Call(gradients.between_levels, *water), extras, water, eos)


def with_mid_pressure(first: Level, second: Level, *, name: str, count: int, eos: str) -> list[Call]:
    """As gsw gives them: between neighbours whether missing or not, and with the pressure in the outputs' shape."""
    outputs = _between(first, second, name, count, eos)
    return [*outputs, Call(_shaped_like, Call(gradients.mean, first["p"], second["p"]), outputs[0])]


def _shaped_like(values: Values, _: Values) -> Values:
    return values


def _water(level: Level) -> list[Expression]:
    return [level["SA"], level["CT"], level["p"]]


def _extras(name: str, level: Level) -> list[Expression]:
    if name in ("Nsquared", "potential_vorticity"):
        gravity = Call(grav, level["lat"], level["p"]) if "lat" in level else MEAN_GRAVITY
        rotation = [] if name == "Nsquared" else [Call(f, level["lat"])]
        return [*rotation, *((level["g"], level["dbar_per_metre"]) if "dbar_per_metre" in level else [gravity])]
    return [level["p_ref"]] if "p_ref" in level else []


def _outputs(
    name: str, count: int, layer: Call, extras: Sequence[Expression], needed: Sequence[Expression], eos: str
) -> list[Call]:
    outputs = Call(where_known, Call(getattr(gradients, name), layer, *extras, eos=eos), *needed)
    return [outputs.output(position) for position in range(count)]


def _kept(inputs: Mapping[str, np.ndarray]) -> tuple[Levels, dict[str, np.ndarray]]:
    levels = Levels(inputs["p"], inputs["SA"], inputs["CT"])
    varying = {n: levels.packed(v) for n, v in inputs.items() if n in ("SA", "CT") or (n != "p" and len(v) > 1)}
    return levels, {**inputs, **varying, "p": levels.p}


def between_levels(kernels: Kernels, *, name: str, count: int, eos: str, **inputs: np.ndarray) -> list[np.ndarray]:
    levels, packed = _kept(inputs)
    first, second = (
        {n: v[part] if len(v) == len(levels.p) else v for n, v in packed.items()}
        for part in (slice(None, -1), slice(1, None))
    )
    return [levels.stored_between(values) for values in kernels.evaluate(_between(first, second, name, count, eos))]


def on_levels(kernels: Kernels, *, name: str, count: int, eos: str, **inputs: np.ndarray) -> list[np.ndarray]:
    levels, packed = _kept(inputs)
    extended = [padded(values, 1, 1) for values in _water(packed)]
    layer = Call(gradients.at_level, *(v[:-2] for v in extended), *_water(packed), *(v[2:] for v in extended))
    outputs = _outputs(name, count, layer, _extras(name, packed), [levels.p], eos)
    return [levels.stored(values) for values in kernels.evaluate(outputs)]


def mid_pressure(_: Kernels, *, p: np.ndarray, **tracers: np.ndarray) -> list[np.ndarray]:
    levels = Levels(p, *tracers.values(), tells="nothing")
    return [levels.stored_between(gradients.mean(levels.p[:-1], levels.p[1:]))]
