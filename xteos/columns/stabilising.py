"""The least stability between levels, and Barker and McDougall's (2017) cure for inversions."""

import numpy as np

from xteos.columns.kept_levels import Levels
from xteos.engine.column_jobs import Kernels
from xteos.engine.expression import Call
from xteos.engine.findings import Doubt, notice
from xteos.engine.screening import where_known
from xteos.kernels.buoyancy.height import grav
from xteos.kernels.constants import MEAN_GRAVITY, PA_PER_DBAR
from xteos.kernels.thermodynamics.exact import beta_const_t_exact
from xteos.kernels.thermodynamics.temperature import CT_from_t
from xteos.kernels.vertical.gradients import Nsquared_min

_UNSTABLE = Doubt(
    "{count} columns are still below the floor of N² after their salinity was adjusted. Remove their spikes first."
)
_MOST_PASSES, _MARGIN = 11, 1.2


def _between(kernels: Kernels, *packed: np.ndarray, eos: str) -> list[np.ndarray]:
    """From SA, CT, p and gravity."""
    water = [each[part] for part in (slice(None, -1), slice(1, None)) for each in np.broadcast_arrays(*packed)]
    outputs = Call(where_known, Call(Nsquared_min, *water, eos=eos), *water)
    return kernels.evaluate([outputs.output(position) for position in range(8)])


def least_stability(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    CT: np.ndarray,
    p: np.ndarray,
    lat: np.ndarray | None = None,
    eos: str,
    plain: bool = False,
) -> list[np.ndarray]:
    levels = Levels(p, SA, CT, tells="all" if plain else "strays")
    gravity = np.array(MEAN_GRAVITY) if lat is None else kernels(grav, levels.packed(lat), levels.p)
    found = _between(kernels, levels.packed(SA), levels.packed(CT), levels.p, gravity, eos=eos)
    return [levels.stored_between(each) for each in found]


def stabilised(
    kernels: Kernels,
    *,
    SA: np.ndarray,
    t: np.ndarray,
    p: np.ndarray,
    floor: float,
    eos: str,
    plain: bool = False,
    **_: np.ndarray,
) -> list[np.ndarray]:
    """The least squares of changes in SA are an isotonic regression, once N² is linearised."""
    from scipy.optimize import isotonic_regression

    levels = Levels(p, SA, t, fewest=1, tells="all" if plain else "strays")
    SA, t, p, active = np.array(levels.packed(SA)), levels.packed(t), levels.p, np.arange(levels.p.shape[1])
    for number in range(_MOST_PASSES + 1):
        water = SA[:, active], t[:, active], p[:, active]
        N2, chosen, v, *_others, dp = _between(
            kernels, water[0], kernels(CT_from_t, *water), water[2], np.array(MEAN_GRAVITY), eos=eos
        )
        is_unstable = (floor > N2).any(axis=0)
        if number == _MOST_PASSES or not is_unstable.any():
            break
        beta = kernels(beta_const_t_exact, *water)
        room = (
            (N2 - _MARGIN * floor)
            * v
            * PA_PER_DBAR
            * dp
            / (MEAN_GRAVITY**2 * np.where(chosen == water[2][:-1], beta[:-1], beta[1:]))
        )
        active = active[is_unstable]
        for column, own in zip(active, room.T[is_unstable], strict=True):
            sums = np.r_[0, own[: levels.count[0, column] - 1].cumsum()]
            SA[: len(sums), column] = np.maximum(SA[: len(sums), column] + (isotonic_regression(sums).x - sums), 0)
    notice(_UNSTABLE, is_unstable)
    return [levels.stored(SA)]
