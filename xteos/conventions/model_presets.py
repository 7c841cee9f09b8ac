"""What `using(model=...)` stands for: each model's equation of state, its pressure and its constants."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

import numpy as np

from xteos.kernels.constants import CP0
from xteos.kernels.primitives import Values, keep

# Metres taken as dbar; rho0 g d; POP's fit; or the weight of the water above, for which the standard ocean stands.
Pressure: TypeAlias = Literal["depth", "boussinesq", "pop", "hydrostatic"]


@dataclass(frozen=True)
class Preset:
    name: str
    pressure: Pressure
    rho0: float = 1035.0
    g: float = 9.81
    cp: float = CP0
    eos: str | None = None  # None where it has no one default
    usual: str = ""  # the equations that it offers, for the message that asks
    pressure_with: Mapping[str, Pressure] = field(default_factory=dict)  # by equation, where that matters
    linear: Mapping[str, float] = field(default_factory=dict)
    # By coefficient, the global attribute that gives it, and its sign there.
    linear_attributes: Mapping[str, tuple[str, int]] = field(default_factory=dict)
    level_bottoms: str = ""  # the variable of reference depths from which POP's pressure is taken
    by_variable: Mapping[str, str] = field(default_factory=dict)  # the equation that a variable's name reveals
    # A global attribute, and the equation that each pattern in it reveals.
    by_attribute: tuple[str, Mapping[str, str]] | None = None
    linear_is_relative: bool | None = None  # whether the file's Tcoef and Scoef are shares of R0, if it has any
    measures_from_rest: bool = False  # whether its depth is below z = 0, and not below the free surface


_ROMS_OPTIONS = {"NONLIN_EOS": "jmd95-roms", ".": "linear"}
PRESETS = {
    preset.name.lower(): preset
    for preset in (
        Preset(
            "NEMO",
            "depth",
            1026,
            9.80665,
            usual="55-term nemo-eos80 jmd95-roms",
            by_variable=dict.fromkeys(["thetao_con", "toce_con", "so_abs", "soce_abs"], "55-term"),
        ),
        Preset(
            "MOM5",
            "hydrostatic",
            g=9.8,
            cp=3992.10322329649,
            usual="jackett06 jackett06-ct 48-term",
            linear={"rho_ref": 1035, "rho_T": -0.255, "rho_S": 0},
        ),
        Preset("MOM6", "boussinesq", g=9.8, usual="wright-full wright-reduced 55-term jmd95 75-term"),
        Preset(
            "MITgcm",
            "hydrostatic",
            999.8,
            cp=3994,
            eos="linear",
            usual="jmd95 mdjwf eos80 48-term",
            pressure_with={"jmd95": "boussinesq"},
            linear={"rho_ref": 999.8, "rho_T": -0.19996, "rho_S": 0.739852, "T_ref": 20, "S_ref": 30},
        ),
        Preset("ECCO", "boussinesq", 1029, cp=3994, eos="jmd95"),
        Preset("POP", "pop", 1026, 9.806, 3996, eos="mdjwf"),
        Preset(
            "MPAS",
            "boussinesq",
            1026,
            9.80616,
            3996,
            usual="jmd95 wright-reduced linear",
            pressure_with={"jmd95": "pop"},
            linear={"T_ref": 5, "S_ref": 35},
            linear_attributes={
                "rho_ref": ("config_eos_linear_densityref", 1),
                "rho_T": ("config_eos_linear_alpha", -1),
                "rho_S": ("config_eos_linear_beta", 1),
                "T_ref": ("config_eos_linear_Tref", 1),
                "S_ref": ("config_eos_linear_Sref", 1),
            },
            level_bottoms="refBottomDepth",
            by_attribute=("config_eos_type", {"jm": "jmd95", "wright": "wright-reduced", "linear": "linear"}),
        ),
        Preset(
            "ROMS",
            "depth",
            1025,
            cp=3985,
            usual="jmd95-roms linear",
            by_attribute=("cpp_options", _ROMS_OPTIONS),
            linear_is_relative=True,
            measures_from_rest=True,
        ),
        Preset(
            "CROCO",
            "depth",
            1025,
            cp=3985,
            usual="jmd95-roms linear",
            by_attribute=("cpp-options", _ROMS_OPTIONS),
            linear_is_relative=False,
        ),
        Preset("Oceananigans", "depth", 1020, 9.80665, eos="55-term"),
    )
}


def pop_pressure(depth: Values) -> Values:
    return keep(0.59808 * (np.exp(-0.025 * depth) - 1) + 1.00766 * depth + 2.28405e-6 * depth * depth)
