"""Applies the rule for bad values, as steps of a program."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, TypeAlias

import numpy as np

from xteos.engine.limits import Limits
from xteos.engine.tracing import Symbol
from xteos.errors import InputWarning
from xteos.kernels.primitives import Values


class Check(NamedTuple):
    limits: Limits
    label: str


Findings: TypeAlias = dict[Check, float]  # one impossible value for each check that met any

_findings: ContextVar[Findings] = ContextVar("findings")


def screen(values: Values, *, limits: Limits, label: str) -> Values:
    """Replace impossible values with NaN, and note a finite one for the warning."""
    if isinstance(values, Symbol):
        return values.graph.symbol("screen", values, detail=Check(limits, label))
    impossible = (values < limits.low) | (values > limits.high)
    if np.any(impossible):
        for value in np.extract(impossible & np.isfinite(values), values)[:1]:
            _findings.get().setdefault(Check(limits, label), float(value))
        values = np.where(impossible, np.nan, values)
    return np.where(values < 0, 0.0, values) if limits.negative_is_zero else values


def where_known(results: Values, *inputs: Values) -> Values:
    """Make a result, or each of a tuple, NaN wherever an input is."""
    if isinstance(results, tuple):
        return tuple(where_known(result, *inputs) for result in results)
    for values in inputs:
        if isinstance(values, Symbol):
            results = values.graph.as_float(results)
            if values.graph.spreads_nan(values, results):
                continue
        unknown = np.isnan(values)
        if isinstance(unknown, Symbol) or unknown.any():
            results = np.where(unknown, np.nan, results)
    return results


def skipping_unknown(tracer: Values, *results: Values) -> tuple[Values, ...]:
    """Results that are NaN wherever the tracer is. Compiled loops skip the work for runs of such points, as on land."""
    results = where_known(results, tracer)
    if not isinstance(tracer, Symbol):
        return results
    return tracer.graph.branch(tracer == tracer, results, [np.nan] * len(results), blends=False)


@contextmanager
def noting(findings: Findings) -> Iterator[None]:
    """Collect what `screen` finds in arrays, in this thread."""
    token = _findings.set(findings)
    try:
        yield
    finally:
        _findings.reset(token)


def report(findings: Findings) -> None:
    """Give one warning for all the findings of a call."""
    if findings:
        complaints = sorted(check.limits.complaint(check.label, value) for check, value in findings.items())
        warn(f"{'; '.join(complaints)}. The result is NaN at such points.")


def warn(message: str) -> None:
    """Give an InputWarning that points at the user's own line."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in ("xteos", "xarray"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, InputWarning, stacklevel=level)
