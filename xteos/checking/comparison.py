"""Compares a sample of the water with the file's own densities, temperatures and salinities."""

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import xarray as xr

from xteos.api.functions import FUNCTIONS
from xteos.api.planner import Plan
from xteos.catalog.quantities import KIND_OF_ROLE, ROLES, TRACERS
from xteos.checking.equations import best_equation
from xteos.engine.column_jobs import FLOAT64
from xteos.engine.named import evaluate
from xteos.kernels.constants import P0, PA_PER_DBAR
from xteos.reading.inputs import Reading, Source
from xteos.reading.metadata.hints import Hints
from xteos.reading.reader import read
from xteos.text import quoted, using

_DENSITY_KINDS = {"in situ": "in-situ density", "potential": "potential density", "sigma_t": "sigma-t"}


class Tolerance(NamedTuple):
    same: float  # rounding, and older formulas for a temperature or a salinity
    usual: float  # an older equation of state, or another sensor
    gross: float  # beyond this a difference is a problem, whatever its cause
    units: str


_TOLERANCES = {
    "density": Tolerance(0.002, 0.04, 0.04, "kg m-3"),
    "salinity": Tolerance(0.005, 0.05, 1.0, ""),
    "temperature": Tolerance(0.003, 0.05, math.inf, "K"),
}


@dataclass
class Water:
    """A sample's inputs under one reading, from which anything can be derived."""

    values: dict[str, np.ndarray]  # by role
    cause: str = ""  # how this reading differs from xteos's, with the call that gives it
    _derived: dict[str, np.ndarray] = field(default_factory=dict)

    def __getitem__(self, role: str) -> np.ndarray:
        if role not in self._derived:
            dataset = xr.Dataset({name: ("point", each) for name, each in self.values.items()})
            plan = Plan(read(dataset, Hints().updated(**{name: name for name in self.values})))
            values = plan.apart(role)
            self._derived[role] = np.array(np.nan) if values is None else evaluate([values], [], FLOAT64)[0].values
        return self._derived[role]

    def densities(self, kind: str) -> list[np.ndarray]:
        if kind == "sigma_t":
            return [FUNCTIONS["rho_t_exact"](self["SA"], self["t"], 0)]
        pressures = [self["p"]] if kind == "in situ" else [0, 1000, 2000, 3000, 4000]
        return [FUNCTIONS["rho"](self["SA"], self["CT"], p) for p in pressures]

    def changed(self, cause: str, role: str, new_role: str, values: np.ndarray) -> "Water":
        return Water({name: each for name, each in self.values.items() if name != role} | {new_role: values}, cause)


def units_cure(source: Source, units: str) -> str:
    return f"using(units={{{quoted(source.role)}: {quoted(units)}}})"


def role_cure(source: Source, role: str) -> str:
    return using(role, source.label.partition("/")[0])


def _other_readings(water: Water, reading: Reading) -> Iterator[Water]:
    """The usual ways in which a label is false."""
    salinity, temperature, vertical = (reading.sources[kind] for kind in (*TRACERS, "vertical"))
    for source, roles in ((salinity, ("SA", "SP")), (temperature, ("t", "pt", "CT"))):
        for role in roles if source.role in roles else ():
            if role != source.role:
                cause = f"{source.label} is {ROLES[role].long_name}: say {role_cure(source, role)}"
                yield water.changed(cause, source.role, role, water.values[source.role])
    rescalings = [
        (temperature, "degF", 5 / 9, -160 / 9),
        (salinity, "S/m" if salinity.role == "C" else "kg/kg", 10 if salinity.role == "C" else 1e3, 0),
    ]
    rescalings += (
        [(vertical, "bar", 10, 0), (vertical, "kPa", 0.1, 0)] if vertical.role == "p" else [(vertical, "ft", 0.3048, 0)]
    )
    for source, units, scale, offset in rescalings:
        cause = f"{source.label} is in {units}: say {units_cure(source, units)}"
        yield water.changed(cause, source.role, source.role, water.values[source.role] * scale + offset)
    if vertical.role == "p":
        cause = f"{vertical.label} includes the atmosphere: say using(absolute_pressure=True)"
        yield water.changed(cause, "p", "p", water.values["p"] - P0 / PA_PER_DBAR)


def _difference(stored: np.ndarray, candidates: Iterable[np.ndarray]) -> float:
    """What three quarters of the points stay within, for the best candidate.

    A value that it loses counts as far out.
    """
    known = ~np.isnan(stored)
    errors = (np.nan_to_num(abs(stored - each), nan=1e9)[known] for each in candidates)
    return min(float(np.quantile(each, 0.75, method="lower")) for each in errors)


class Comparison:
    """Each verdict is a sentence, and whether it is a problem."""

    def __init__(self, reading: Reading, sample: Mapping[str, np.ndarray], is_averaged: bool) -> None:
        self._water = Water({source.role: sample[kind] for kind, source in reading.sources.items()})
        self._agreeing: list[tuple[Callable[[Water], float], float]] = []
        self._others = list(_other_readings(self._water, reading))
        # A model has its own pressure and equation of state, and the density of a mean is not the mean density.
        self._slack = reading.is_grid * (0.02 + 1e-4 * float(np.quantile(sample["p"], 0.75))) + 0.05 * is_averaged

    def of_density(self, label: str, stored: np.ndarray, kind: str) -> tuple[str, bool]:
        stored = stored + 1000 * (np.nanmedian(stored) < 100)
        errors = {each: _difference(stored, self._water.densities(each)) for each in (kind, *_DENSITY_KINDS)}
        best, tolerance = min(errors, key=errors.__getitem__), _TOLERANCES["density"]
        subject = f"{label}, the file's {_DENSITY_KINDS[kind]},"
        if errors[best] < min(tolerance.usual, errors[kind] / 5) and errors[kind] > tolerance.usual:
            kind, subject = best, f"{label}, which holds {_DENSITY_KINDS[best]} despite its labels,"
        tolerance = tolerance._replace(usual=tolerance.usual + self._slack, gross=tolerance.gross + self._slack)
        explained = "an older equation of state, a model's pressure or a time mean"
        return self._verdict(subject, lambda water: _difference(stored, water.densities(kind)), tolerance, explained)

    def equation_of(self, label: str, stored: np.ndarray) -> str:
        water = self._water
        carried = [water.values[role] for role in ("SA", "SP", "CT", "pt") if role in water.values]
        return (
            best_equation(label, stored, carried[0], carried[1], water["p"], water["depth"])
            if len(carried) == 2
            else ""
        )

    def of_role(self, label: str, stored: np.ndarray, role: str) -> tuple[str, bool]:
        # Conductivity is judged by the salinity that it gives.
        def error(water: Water) -> float:
            if role == "C":
                given = np.where(np.isnan(stored), np.nan, np.nan_to_num(water["SP"], nan=-1e9))
                return _difference(given, [FUNCTIONS["SP_from_C"](stored, water["t"], water["p"])])
            return _difference(stored, [water[role]])

        subject = f"{label}, the file's {ROLES[role].long_name},"
        return self._verdict(subject, error, _TOLERANCES[KIND_OF_ROLE[role]], "another sensor or a correction")

    def _verdict(
        self, subject: str, error_of: Callable[[Water], float], tolerance: Tolerance, explained: str
    ) -> tuple[str, bool]:
        error = error_of(self._water)
        if error <= tolerance.same:
            self._agreeing.append((error_of, tolerance.usual))
            return f"{subject} agrees within {error:.1g} {tolerance.units}".rstrip() + ".", False
        differs = (
            f"{subject} differs by {error:.2g} {tolerance.units}".rstrip()
            if error < 1e8
            else f"{subject} differs wholly"
        )
        better, other = min(((error_of(other), other) for other in self._others), key=operator.itemgetter(0))
        # A small difference may be cancelled by chance, so there the other reading must be exact.
        if better < (error / 5 if error > tolerance.usual else min(error / 20, tolerance.same / 10)):
            if any(elsewhere(other) > usual for elsewhere, usual in self._agreeing):
                slip = other.cause.partition(":")[0]
                return f"{differs}. It was computed as if {slip}, which another variable rules out.", False
            return (
                f"{differs} from what xteos reads, but only by {better:.1g} if {other.cause}. Otherwise it was itself "
                "computed wrongly.",
                True,
            )
        if error > tolerance.gross:
            return (
                f"{differs} from what xteos reads. Check its units and the inputs', or name other inputs with "
                "using(...).",
                True,
            )
        return f"{differs}, which {explained} may explain.", False
