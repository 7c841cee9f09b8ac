"""Where a column's water is as dense as a sample, when both are taken to the pressure `base + share * p`."""

import numpy as np

from xteos.kernels.buoyancy.density import specvol
from xteos.kernels.equations_of_state.choices import EQUATIONS_OF_STATE
from xteos.kernels.primitives import Values, keep

_SECANT_STEPS, _PARABOLAS = 6, 6


def excess(SA: Values, CT: Values, p: Values, *sample: Values, share: float, eos: str) -> Values:
    """The column's specific volume less the sample's. That is its SA and CT, `base`, and an addition to its volume."""
    SA0, CT0, base, addition = sample
    common = base + share * p if share else base
    return specvol(SA, CT, common, eos=eos) - keep(specvol(SA0, CT0, common, eos=eos) + addition)


def root_between(*values: Values, share: float, eos: str) -> Values:
    """How far from one level to the next the excess is 0. Each gives SA, CT, p and its excess; the sample follows."""
    upper, lower, sample = values[:4], values[4:8], values[8:]
    low: Values = 0.0
    high: Values = 1.0
    at_low, at_high = upper[3], lower[3]
    for _ in range(_SECANT_STEPS):
        fraction = np.where(at_low == at_high, high, high - at_high * (high - low) / (at_high - at_low))
        here = excess(
            *(a + fraction * (b - a) for a, b in zip(upper[:3], lower[:3], strict=True)), *sample, share=share, eos=eos
        )
        # Anderson and Björck's (1973) false position, which keeps the root between its two points.
        is_across, damping = here * at_high < 0, 1 - here / at_high
        low, at_low = (
            np.where(is_across, high, low),
            np.where(is_across, at_high, at_low * np.where(damping > 0, damping, 0.5)),
        )
        high, at_high = fraction, here
    return np.minimum(np.maximum(high, 0.0), 1.0)


def neutrality_error(SA0: Values, CT0: Values, p0: Values, SA1: Values, CT1: Values, p1: Values, *, eos: str) -> Values:
    v = EQUATIONS_OF_STATE[eos](0.5 * (SA0 + SA1), 0.5 * (CT0 + CT1), 0.5 * (p0 + p1)).v
    return v("SA") * (SA1 - SA0) + v("CT") * (CT1 - CT0)


def beyond_cast(SA: Values, CT: Values, p: Values, SA0: Values, CT0: Values, p0: Values, *way: Values) -> Values:
    """How much denser a cast's end water is at its own pressure, once it has been altered to match a sample.

    `way` is the change in SA and in CT for each unit of alteration.
    """
    state, common, (d_SA, d_CT), x = EQUATIONS_OF_STATE["75-term"], 0.5 * (p + p0), way, 0.0
    wanted = specvol(SA0, CT0, common)
    for _ in range(_PARABOLAS):
        v = state(SA + x * d_SA, CT + x * d_CT, common).v
        # Signed so that it starts below 0 and rises to the first root.
        short, slope = (v() - wanted) * d_CT, (v("SA") * d_SA + v("CT") * d_CT) * d_CT
        curvature = (v("SA", "SA") * d_SA * d_SA + 2 * v("SA", "CT") * d_SA * d_CT + v("CT", "CT")) * d_CT
        step = -2 * short / (slope + np.sqrt(np.maximum(slope * slope - 2 * short * curvature, 0.0)))
        x = x + step
    change = state(SA + x * d_SA, CT + x * d_CT, p).rho() - state(SA, CT, p).rho()
    return np.where(abs(step) < 1e-6, change, np.nan)
