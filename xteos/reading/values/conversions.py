"""The kernels that bring a file's values to TEOS-10's. The engine fuses them with the physics."""

import numpy as np

from xteos.kernels.primitives import Values


def linear(values: Values, scale: Values, offset: Values) -> Values:
    return values * scale + offset


def above(values: Values, keep: Values, threshold: Values) -> Values:
    """The values where `keep` is above the threshold, and NaN elsewhere."""
    return np.where(keep > threshold, values, np.nan)


def on_water(values: Values, mask: Values, threshold: Values) -> Values:
    return above(values, mask, threshold)


def unless_rejected(values: Values, verdicts: Values) -> Values:
    return above(values, verdicts, 0.0)


def either_way(values: Values) -> Values:
    return abs(values)


def within(values: Values, low: Values, high: Values) -> Values:
    return np.where((values >= low) & (values <= high), values, np.nan)


def without_flags(values: Values, flags: Values, *, codes: tuple[float, ...]) -> Values:
    return np.where(is_among(flags, codes), np.nan, values)


def only_flags(values: Values, flags: Values, *, codes: tuple[float, ...]) -> Values:
    return np.where(is_among(flags, codes), values, np.nan)


def is_among(flags: Values, codes: tuple[float, ...]) -> Values:
    found = abs(flags - codes[0]) < 0.5
    for code in codes[1:]:
        found = found | (abs(flags - code) < 0.5)
    return found


def unless_both_zero(values: Values, salinity: Values, temperature: Values) -> Values:
    return np.where((salinity == 0.0) & (temperature == 0.0), np.nan, values)


def adjusted_or_raw(is_adjusted: Values, adjusted: Values, raw: Values) -> Values:
    return np.where(is_adjusted > 0.0, adjusted, raw)


# The steps that lose values, by their cause.
BY_FLAGS = (without_flags, only_flags, unless_rejected, within)
BY_LAND = (on_water, unless_both_zero)
