"""Names the equation of state that best explains a model's stored density."""

from collections.abc import Iterator

import numpy as np

from xteos.api.equations import Equation
from xteos.conventions.model_presets import PRESETS, pop_pressure
from xteos.kernels.constants import PA_PER_DBAR
from xteos.kernels.equations_of_state.choices import EOS80_UNCONVERTED, MODEL_FORMS, TEOS_FORMS

_EXPLAINS = 2e-3  # kg m-3
_CANDIDATES = [name for name in (*TEOS_FORMS, *MODEL_FORMS) if name not in ("exact", "eos80", "linear")]
_CANDIDATES.append(EOS80_UNCONVERTED)


def best_equation(
    label: str, stored: np.ndarray, S: np.ndarray, T: np.ndarray, p: np.ndarray, depth: np.ndarray
) -> str:
    """A note, or nothing if none fits. `S` and `T` are as the model carries them. `stored` may lack a constant."""
    is_anomaly, fits = np.nanmedian(stored) < 100, []
    for name in _CANDIDATES:
        density = Equation(name).rho
        rho0 = float(np.round(np.nanmedian(density(S, T, p) - stored), 1)) if is_anomaly else None
        for rule, pressure in _pressures(p, depth, rho0):
            excess = density(S, T, pressure) - stored
            offset = float(np.round(np.nanmedian(excess), 1)) if is_anomaly else 0.0
            fits.append((float(np.nanmedian(abs(excess - offset))), name, rule, offset))
    least = min((fit[0] for fit in fits if fit[0] == fit[0]), default=np.inf)
    # In shallow water the rules for pressure cannot be told apart, so of the best equation's the likeliest serves.
    best = next((fit[1] for fit in fits if fit[0] == least), None)
    error, name, rule, offset = next((fit for fit in fits if fit[1] == best and fit[0] <= 1.5 * least), fits[0])
    if not error < _EXPLAINS:
        return ""
    less = f", less {offset:g} kg m-3" if is_anomaly else ""
    name = name.partition("[")[0]
    return f'{label} is best explained by eos="{name}", with {rule}{less}: to {error:.1g} kg m-3. See using(model=...).'


def _pressures(p: np.ndarray, depth: np.ndarray, rho0: float | None) -> Iterator[tuple[str, np.ndarray]]:
    yield from (
        ("the pressure that xteos reads", p),
        ("metres as dbar", depth),
        ("POP's pressure", pop_pressure(depth)),
    )
    own = [(rho0, 9.81)] if rho0 and 900 < rho0 < 1100 else []
    usual = {(each.rho0, each.g) for each in PRESETS.values() if each.pressure == "boussinesq"}
    for density, g in (*own, *sorted(usual)):
        yield f"the pressure of rho0={density:g} and g={g:g}", depth * density * g / PA_PER_DBAR
