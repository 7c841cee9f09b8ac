"""Finds the route from what a dataset holds to what is asked."""

from collections.abc import Hashable, Iterable, Mapping

import numpy as np

from xteos.api.expressions import call, screened
from xteos.catalog.pointwise import interface
from xteos.catalog.quantities import KIND_OF_ROLE, ROLES, ROLES_OF_KIND, TRACERS, Kind, Quantity
from xteos.engine.expression import Call, Expression
from xteos.engine.screening import skipping_unknown
from xteos.errors import InputError, warn
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.kernels.primitives import Values, keep
from xteos.labels.attributes import atlas_credit
from xteos.reading.inputs import Reading, Source

# These stand in for an input that could not be read, so that the rest of the route is still checked.
_USUAL_ROLE = {"salinity": "SP", "temperature": "t", "vertical": "p"}

_NEGATION = "negation"
# What is wanted -> what the dataset holds (None: anything else) -> the last function of the route.
_CONVERSIONS: Mapping[str, Mapping[str | None, str]] = {
    "SA": {"Sstar": "SA_from_Sstar", None: "SA_from_SP"},
    "SP": {"SA": "SP_from_SA", "SR": "SP_from_SR", "Sstar": "SP_from_Sstar", "C": "SP_from_C"},
    "SR": {None: "SR_from_SP"},
    "Sstar": {"SA": "Sstar_from_SA", None: "Sstar_from_SP"},
    "C": {None: "C_from_SP"},
    "CT": {"t": "CT_from_t", "pt": "CT_from_pt"},
    "pt": {"t": "pt0_from_t", "CT": "pt_from_CT"},
    "t": {None: "t_from_CT"},
    "p": {None: "p_from_z"},
    "z": {"p": "z_from_p", "depth": _NEGATION},
    "depth": {None: _NEGATION},
}
_EQUAL_WITHOUT_ATLAS = ("SA", "SR", "Sstar")
_ASSUMED_LATITUDE = 45.0
_POSITION_CURE = "ds.teos10.using(lon=..., lat=...)"


class Plan:
    """The route to one result. Problems are collected on the way, and raised together by `check`."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.sources: list[Source] = []
        self.given: list[str] = []  # the arguments that the caller supplied
        self.uses_atlas = False
        self._assumptions: list[str] = []
        self._problems: list[str] = []
        self._values: dict[str, Expression] = {}
        self._chains: dict[str, list[str]] = {}
        self._tracers: list[Expression] = []

    def offers(self, kind: Kind) -> bool:
        """Whether the dataset has such an input at all, usable or not."""
        return kind in self.reading.sources or kind in self.reading.problems

    def value(self, role: str) -> Expression:
        """A role's values, converted and screened."""
        if role not in self._values:
            kind = KIND_OF_ROLE[role]
            held = self.reading.sources[kind].role if kind in self.reading.sources else _USUAL_ROLE.get(kind, kind)
            self._values[role] = self._read(kind, role) if role == held else self._convert(held, role)
        return self._values[role]

    def argument(self, name: str, value: object, quantity: Quantity) -> tuple[Expression, object]:
        """A keyword's values, screened, and the same unscreened: a float if it is one number."""
        source = self.reading.argument(value, quantity)
        self.sources.append(source)
        self.given.append(f"{name} = {source.label}")
        return screened(
            source.values, quantity, name if isinstance(source.values, float) else source.label
        ), source.values

    def guarded(self, result: Expression) -> Expression:
        """The result, with the whole route skipped on land."""
        return Call(skipping_unknown, self._tracers[0], result).output(0) if self._tracers else result

    def check(self, wanted: str) -> None:
        problems = list(dict.fromkeys(self._problems))
        if problems:
            raise InputError(f"Cannot compute {wanted}:" + "".join(f"\n- {problem}" for problem in problems))

    @property
    def routes(self) -> list[str]:
        """Such as "so -> SP -> SA", for each chain that no other continues."""
        chains = list(self._chains.values())
        ends = [chain for chain in chains if not any(other[: len(chain)] == chain != other for other in chains)]
        ends.sort(key=lambda chain: list(ROLES_OF_KIND).index(KIND_OF_ROLE[chain[-1]]))
        steps = (chain[1:] if chain[0] == chain[1] else chain for chain in ends)
        return [" -> ".join(chain) for chain in steps]

    @property
    def inputs(self) -> list[Source]:
        """The dataset's own sources that the route uses, salinity first."""
        found = (self.reading.sources.get(kind) for kind in ROLES_OF_KIND)
        return [source for source in found if source and any(source is used for used in self.sources)]

    @property
    def assumptions(self) -> list[str]:
        return list(
            dict.fromkeys([*(each for source in self.sources for each in source.assumptions), *self._assumptions])
        )

    @property
    def variables(self) -> list[Hashable]:
        """The dataset's variables that the route reads."""
        return list(dict.fromkeys(name for source in self.sources for name in source.variables))

    def comment(self, method: str = "") -> str:
        """The route, then `method`, then what was assumed: what a result records about itself."""
        steps = "; ".join(filter(None, [*self.routes, *self.given, method]))
        notes = [f"{s.label}: {'; '.join(s.notes)}".rstrip(".") + "." for s in self.inputs if s.notes]
        assumed = [f"Assumed: {assumption}".rstrip(".") + "." for assumption in self.assumptions]
        return " ".join([f"{steps}.", *([atlas_credit()] if self.uses_atlas else []), *notes, *assumed])

    def _read(self, kind: Kind, role: str) -> Expression:
        source = self.reading.sources.get(kind)
        self._chains[role] = [source.label if source else "?", role]
        if source is None:
            absent = f"No {ROLES[role].long_name} was found. Name it, or give a number: ds.teos10.using({role}=...)"
            self._problems.append(self.reading.problems.get(kind, absent))
            return np.nan
        self.sources.append(source)
        values = screened(source.values, ROLES[role], source.label)
        if kind in TRACERS:
            self._tracers.append(values)
        return values

    def _convert(self, held: str, role: str) -> Expression:
        function = _CONVERSIONS[role].get(held) or _CONVERSIONS[role][None]
        if function == _NEGATION:
            origin = "z" if role == "depth" else "depth"
            values = Call(_negated, self.value(origin))
        elif "lon" in interface(function).inputs and not self._has_position():
            origin, values = self._without_atlas(held, role)
        elif function == "SP_from_C" and (refusal := self._conductivity_problem()):
            self._problems.append(refusal)
            origin, values = held, self.value(held)
        else:
            origin = next(
                q.role
                for q in interface(function).inputs.values()
                if q.role and KIND_OF_ROLE[q.role] == KIND_OF_ROLE[role]
            )
            values = self._step(function, role)
        self._chains[role] = [*self._chains[origin], role]
        return values

    def _step(self, function: str, role: str) -> Expression:
        inputs = interface(function).inputs
        self.uses_atlas |= "lon" in inputs
        arguments = [
            self.latitude() if q.role == "lat" else self.value(q.role) if q.role else 0.0 for q in inputs.values()
        ]
        source = self.reading.sources.get(KIND_OF_ROLE[role])
        label = f"{role} (derived from {source and source.label})"
        return Call(keep, screened(call(function, arguments, eos=DEFAULT_EOS)[0], ROLES[role], label))

    def _has_position(self) -> bool:
        return self.offers("lon") and self.offers("lat")

    def _without_atlas(self, held: str, role: str) -> tuple[str, Expression]:
        missing = " or ".join(ROLES[kind].long_name for kind in ("lon", "lat") if not self.offers(kind))
        self._assumptions.append(
            f"No {missing} was found, so Absolute Salinity is taken to equal Reference Salinity, which can lower "
            f"density by 0.02 kg m-3. Give the position with {_POSITION_CURE}."
        )
        origin = held if held in _EQUAL_WITHOUT_ATLAS else "SR"
        values = self.value(origin)
        return origin, call("SP_from_SR", [values])[0] if role == "SP" else values

    def latitude(self) -> Expression:
        """Latitude between depth and pressure, where one can be assumed."""
        if self.offers("lat"):
            return self.value("lat")
        self._assumptions.append(
            f"No latitude was found, so {_ASSUMED_LATITUDE:g}° is used between depth and pressure, "
            "which can be 0.3% off. Give it with ds.teos10.using(lat=...)."
        )
        return _ASSUMED_LATITUDE

    def _conductivity_problem(self) -> str | None:
        temperature = self.reading.sources.get("temperature")
        if temperature is None or temperature.role == "t":
            return None
        return (
            f"Salinity from conductivity needs in-situ temperature, but {temperature.label} is "
            f"{ROLES[temperature.role].long_name}. Name the in-situ one, or a salinity: "
            "ds.teos10.using(t=...) or ds.teos10.using(SP=...)"
        )


def _negated(values: Values) -> Values:
    return 0.0 - values  # unlike a minus sign, this leaves 0 unsigned


def announce(plans: Iterable[Plan]) -> None:
    """Warn once of each assumption."""
    for assumption in dict.fromkeys(assumption for plan in plans for assumption in plan.assumptions):
        warn(assumption)
