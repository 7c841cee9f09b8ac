"""The oceanographic funnel, over which the 75-term and 48-term forms were fitted (McDougall et al. 2003)."""

import numpy as np

from xteos.kernels.primitives import Values, rarely
from xteos.kernels.thermodynamics.freezing import CT_freezing, CT_freezing_poly


def infunnel(SA: Values, CT: Values, p: Values) -> Values:
    narrowing = np.minimum(p, 6500.0)
    # SA ≥ p/200 − 2.5 and CT ≤ 95/3 − p/300, cleared of fractions so that round values on the edge count as inside.
    within_walls = (p < 500) | ((narrowing - 500 <= 200 * SA) & (9500 - narrowing >= 300 * CT))
    freezing_p = np.minimum(p, 500.0)
    fitted = CT_freezing_poly(SA, freezing_p, 0.0)
    (freezing,) = rarely(abs(CT - fitted) < 0.01, lambda: (CT_freezing(SA, freezing_p, 0.0),), (fitted,))
    return np.where(within_walls & (p <= 8000) & (SA <= 42) & (freezing <= CT), 1.0, 0.0)
