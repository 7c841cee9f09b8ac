"""The equations of state, by the name that `eos=` takes."""

from collections.abc import Mapping
from typing import Any

from xteos.kernels.constants import SAU
from xteos.kernels.equations_of_state.eos_48 import Rational48
from xteos.kernels.equations_of_state.eos_75 import Polynomial75
from xteos.kernels.equations_of_state.eos_exact import Exact
from xteos.kernels.equations_of_state.model_forms import Eos80, Eos80OfTheta, Linear, Rational, Roquet, Secant, Wright
from xteos.kernels.equations_of_state.state import State

_TEOS = ("SA", "CT")
LINEAR_DEFAULTS = {"rho_ref": 1000.0, "rho_T": -0.2, "rho_S": 0.8, "T_ref": 0.0, "S_ref": 0.0}


def _of(form: type[State], table: str, **more: Any) -> type[State]:
    return type(table, (form,), {"table": table, **more})


def linear_name(coefficients: Mapping[str, float]) -> str:
    """The name of a linear equation holds its coefficients, so that `eos` is always a word."""
    given = LINEAR_DEFAULTS | {name: float(value) for name, value in coefficients.items()}
    return f"linear[{' '.join(f'{name}={value!r}' for name, value in given.items())}]"


class _States(dict[str, type[State]]):
    def __missing__(self, name: str) -> type[State]:
        if not name.startswith("linear["):
            raise KeyError(name)
        return _of(Linear, "", coefficients=tuple(float(each.partition("=")[2]) for each in name[7:-1].split()))


class _Unchosen(str):
    """A default, which `using(eos=...)` and `using(model=...)` may replace."""


TEOS_FORMS = {"75-term": Polynomial75, "48-term": Rational48, "exact": Exact}
MODEL_FORMS: dict[str, type[State]] = {
    "55-term": _of(Roquet, "roquet_rho", takes=_TEOS, offset=32, scale=SAU, profile="roquet_rho"),
    "55-term-specvol": _of(
        Roquet, "roquet_specvol", takes=_TEOS, offset=24, scale=SAU, profile="roquet_specvol", gives_volume=True
    ),
    "nemo-eos80": _of(Roquet, "nemo_eos80", offset=20, scale=40, profile="roquet_rho"),
    "wright-reduced": _of(Wright, "wright_reduced"),
    "wright-full": _of(Wright, "wright_full"),
    "jmd95": _of(Secant, "jmd95"),
    "jmd95-roms": _of(Secant, "jmd95_roms"),
    "mdjwf": _of(Rational, "mdjwf"),
    "jackett06": _of(Rational, "jackett06"),
    "jackett06-ct": _of(Rational, "jackett06_ct", takes=("SP", "CT")),
    "eos80": Eos80,
    "linear": _of(Linear, "", coefficients=tuple(LINEAR_DEFAULTS.values())),
}
EOS80_OF_THETA, EOS80_UNCONVERTED = "eos80[of its potential temperature]", "eos80[fed potential temperature]"
EQUATIONS_OF_STATE: Mapping[str, type[State]] = _States(
    {**TEOS_FORMS, **MODEL_FORMS, EOS80_OF_THETA: Eos80OfTheta, EOS80_UNCONVERTED: _of(Secant, "eos80")}
)
# These compress water without exchange of heat, so EOS-80 gives them through its potential temperature.
ADIABATIC = ("sound_speed", "kappa", "thermobaric", "cabbeling")
DEFAULT_EOS: str = _Unchosen("75-term")


def is_chosen(eos: object) -> bool:
    return not isinstance(eos, _Unchosen)
