"""Applies the rule for bad values, as steps of a program."""

import numpy as np

from xteos.engine.findings import Check, notice_impossible
from xteos.engine.limits import NETCDF_FILL, Limits
from xteos.kernels.primitives import Traced, Values


def screen(values: Values, *, limits: Limits, label: str) -> Values:
    """Replace impossible values with NaN, and note a finite one for the warning."""
    if isinstance(values, Traced):
        return values.screened(Check(limits, label))
    impossible = (values < limits.low) | (values > limits.high)
    if np.any(impossible):
        for value in np.extract(impossible & np.isfinite(values) & (values != NETCDF_FILL), values)[:1]:
            notice_impossible(Check(limits, label), float(value))
        values = np.where(impossible, np.nan, values)
    return np.where(values < 0, 0.0, values) if limits.negative_is_zero else values


def where_known(results: Values, *inputs: Values) -> Values:
    """Make a result, or each of a tuple, NaN wherever an input is."""
    if isinstance(results, tuple):
        return tuple(where_known(result, *inputs) for result in results)
    for values in inputs:
        if isinstance(values, Traced):
            results = values.spread_to(results)
        elif (unknown := np.isnan(values)).any():
            results = np.where(unknown, np.nan, results)
    return results


def skipping_unknown(tracer: Values, *results: Values) -> tuple[Values, ...]:
    """Results that are NaN wherever the tracer is. Compiled loops skip the work for runs of such points, as on land."""
    results = where_known(results, tracer)
    return tracer.skipping_unknown(results) if isinstance(tracer, Traced) else results
