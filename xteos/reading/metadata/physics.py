"""The equation of state and the constants that hold for a dataset, by `using` and by what its file reveals."""

import re
from typing import NamedTuple

from xteos.conventions.model_presets import PRESETS, Preset, Pressure
from xteos.errors import InputError
from xteos.kernels.constants import CP0
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, EOS80_UNCONVERTED, is_chosen, linear_name
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.hints import Hints
from xteos.text import listed, numbers, quoted, text

_RULES = {
    "depth": "depth in metres as dbar",
    "boussinesq": "rho0 g depth",
    "pop": "POP's fit in depth",
    "hydrostatic": "the standard ocean's weight, for the model's hydrostatic pressure",
}


class Physics(NamedTuple):
    eos: str | None = DEFAULT_EOS  # None for a model whose equation nothing tells
    rho0: float = 1035.0
    g: float = 9.81
    cp: float = CP0
    preset: Preset | None = None
    pressure: Pressure = "hydrostatic"
    assumptions: tuple[str, ...] = ()

    def equation(self, asked: str) -> str:
        """The one that a method uses, given its own checked `eos=`."""
        if is_chosen(asked) and not (self.preset and self.eos and self.eos.partition("[")[0] == asked):
            return EOS80_UNCONVERTED if self.preset and asked == "eos80" else asked
        if self.eos is None:
            assert self.preset
            raise InputError(
                f"{self.preset.name} has no one equation of state, and the file does not say which it ran with. Say "
                f"using(eos=...), most likely with one of {listed(map(quoted, self.preset.usual.split()))}. If the "
                "file has its own density, check() names the equation that fits it."
            )
        return str.__str__(self.eos)

    @property
    def summary(self) -> str:
        """What a preset chose, or nothing."""
        constants = f"rho0 {self.rho0:g}, g {self.g:g}, cp {self.cp:.10g}"
        return (
            f"{self.preset.name}: {self.eos}; pressure is {_RULES[self.pressure]}; {constants}" if self.preset else ""
        )


def physics_of(contents: Contents, hints: Hints) -> Physics:
    said = {name: value for name in ("rho0", "g", "cp") if (value := getattr(hints, name)) is not None}
    if hints.model is None:
        return Physics(hints.eos or DEFAULT_EOS, **said)
    preset = PRESETS[hints.model.lower()]
    eos, doubts = hints.eos or _revealed(preset, contents), []
    if eos is None and (eos := preset.eos) and preset.usual:
        doubts.append(
            f"{preset.name}'s default equation of state, {eos}, is taken, though many runs have one of "
            f"{listed(preset.usual.split())}. Say which with using(eos=...)."
        )
    pressure = preset.pressure_with.get(eos or "", preset.pressure)
    if eos == "linear":
        stated = {key: (sign, _constant(contents, name)) for key, (name, sign) in preset.linear_attributes.items()}
        own = {**preset.linear, **{key: sign * value for key, (sign, value) in stated.items() if value is not None}}
        eos = linear_name(own if preset.linear_is_relative is None else _stored_linear(preset, contents))
    stored = _constant(contents, "rho0") or _constant(contents, "config_density0")
    constants = {"rho0": stored or preset.rho0, "g": preset.g, "cp": preset.cp} | said
    rho0, g, cp = constants.values()
    return Physics(EOS80_UNCONVERTED if eos == "eos80" else eos, rho0, g, cp, preset, pressure, (*doubts,))


def _revealed(preset: Preset, contents: Contents) -> str | None:
    attribute, patterns = preset.by_attribute or ("", {})
    stated = text(contents.attrs.get(attribute))
    by_pattern = (eos for pattern, eos in patterns.items() if re.search(pattern, stated))
    return next(by_pattern, None) or next(
        (eos for name, eos in preset.by_variable.items() if contents.find(name)), None
    )


def _constant(contents: Contents, name: str) -> float | None:
    field = contents.find(name)
    if field and field.is_numeric and not field.dims:  # it is needed now, even if the dataset is lazy
        contents.peeked.add(field.name)
        return float(field.values.values)
    return next(iter(numbers(contents.attrs.get(name.lower()))), None)


def _stored_linear(preset: Preset, contents: Contents) -> dict[str, float]:
    R0, Tcoef, Scoef, T0, S0 = (_constant(contents, name) for name in ("R0", "Tcoef", "Scoef", "T0", "S0"))
    if R0 is None or Tcoef is None or Scoef is None or T0 is None or S0 is None:
        raise InputError(
            f"This {preset.name} run has a linear equation of state, but the file lacks one of R0, Tcoef, Scoef, T0 "
            'and S0. Give it with using(eos=xteos.equation("linear", rho_ref=..., rho_T=..., rho_S=..., T_ref=..., '
            "S_ref=...))."
        )
    scale = R0 if preset.linear_is_relative else 1.0
    reference = R0 + 1000 * (R0 < 100)  # CROCO stores an anomaly
    return {"rho_ref": reference, "rho_T": -scale * Tcoef, "rho_S": scale * Scoef, "T_ref": T0, "S_ref": S0}
