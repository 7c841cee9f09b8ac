"""Finds the route from what a dataset holds to what is asked."""

import operator
from collections.abc import Hashable, Iterable, Mapping
from functools import reduce

import numpy as np

from xteos.api.expressions import call, screened
from xteos.catalog.parameters import checked_eos
from xteos.catalog.pointwise import interface
from xteos.catalog.quantities import DEPTH, KIND_OF_ROLE, ROLES, ROLES_OF_KIND, TRACERS, Kind, Quantity
from xteos.conventions.model_presets import pop_pressure
from xteos.crosschecks import CROSS_CHECKS
from xteos.engine.expression import Call, Expression, dims_of, leaves, with_leaves, without
from xteos.engine.findings import attended
from xteos.engine.lazy import is_chunked
from xteos.engine.limits import NETCDF_FILL
from xteos.engine.screening import skipping_unknown, where_known
from xteos.errors import InputError, warn
from xteos.kernels.constants import PA_PER_DBAR, UPS
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, EOS80_OF_THETA, EQUATIONS_OF_STATE, is_chosen
from xteos.kernels.equations_of_state.model_forms import eos80_pt
from xteos.kernels.primitives import Values, keep
from xteos.labels.attributes import atlas_credit
from xteos.reading.inputs import Reading, Source
from xteos.reading.values.conversions import BY_FLAGS, within
from xteos.reading.values.converter import scaled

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
        self.used: dict[Kind, Expression] = {}
        self._lost: dict[str, Expression] = {}
        self._places: dict[str, Expression] = {}
        self._witnesses: list[Call] | None = None
        self._witnessed: list[Kind] = []  # the inputs that were in use when those were sought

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

    def equation(self, asked: object) -> str:
        """The name of the equation of state, given a method's `eos=`."""
        physics = self.reading.physics
        self._assumptions += physics.assumptions
        return physics.equation(checked_eos(asked) if is_chosen(asked) else DEFAULT_EOS)

    def water(self, eos: str, moved_to: Expression = None) -> tuple[Expression, Expression]:
        """Salinity and temperature of the kinds that an equation takes. In-situ temperature follows the water."""
        sources = self.reading.sources
        salinity, temperature = (sources[kind].role if kind in sources else "" for kind in TRACERS)
        own = "SP" if salinity in ("C", "") else salinity, "CT" if temperature == "CT" else "pt"
        S, T = EQUATIONS_OF_STATE[eos].takes or own
        if eos not in ("eos80", EOS80_OF_THETA):
            return self.value(S), self.value(T)
        target = moved_to if eos == "eos80" else 0.0
        if temperature == "t":
            t = self.value("t")
            return self.value(S), t if target is None else Call(eos80_pt, self.value(S), t, self.value("p"), target)
        target = self.value("p") if target is None else target
        return self.value(S), Call(eos80_pt, self.value(S), self.value("pt"), 0.0, target)

    def model_pressure(self, depth: Expression) -> Expression | None:
        """What a model's equation takes for the pressure at a depth, unless that is the water's weight."""
        physics, others = self.reading.physics, self.reading.others
        if physics.pressure == "hydrostatic":
            return None
        surface = others.layout.contents.find("zeta") if physics.preset and physics.preset.measures_from_rest else None
        if surface and "zeta" in self.reading.sources["vertical"].variables and (eta := others.read(surface, DEPTH)):
            depth = Call(operator.sub, depth, eta.values)
        if physics.pressure == "pop":
            return Call(pop_pressure, depth)
        return scaled(depth, physics.rho0 * physics.g / PA_PER_DBAR if physics.pressure == "boussinesq" else 1.0)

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
        tracer = next((values for kind, values in self.used.items() if kind in TRACERS), None)
        return result if tracer is None else Call(skipping_unknown, tracer, result).output(0)

    def cross_checked(self, result: Expression) -> Expression:
        """The result, from a pass that also looks for each contradiction that adds no dimension to it."""
        if self._witnesses is None or self._witnessed != [*self.used]:
            self._witnessed = [*self.used]
            wanted = [each for each in CROSS_CHECKS if self.reading.others.hints.cross_check or not each.reads_more]
            self._witnesses = [witness for each in wanted for witness in each.witnesses(self)]
        dims = {*dims_of(result)}
        fitting = [each for each in self._witnesses if {*dims_of(each)} <= dims]
        return Call(attended, result, *(self.no_lazier(each, result) for each in fitting)) if fitting else result

    def no_lazier(self, extra: Expression, *results: Expression) -> Expression:
        """What a result only consults is computed with it, and so does not make it lazy."""
        if not any(map(is_chunked, leaves(extra))):
            return extra
        if any(map(is_chunked, leaves(*results, *(source.values for source in self.reading.tracers)))):
            return extra
        return with_leaves({"": extra}, lambda leaf: leaf.compute() if is_chunked(leaf) else leaf)[""]

    def apart(self, method: str, eos: str = DEFAULT_EOS) -> Expression | None:
        """What another plan gives for a role, or for a density. It leaves no trace in this one."""
        plan = Plan(self.reading)
        if method in ROLES:
            values = plan.value(method)
        else:
            moved_to = reference_pressure_of(method)
            pressure = [] if moved_to is not None else [plan.value("p")]
            values = call(method, [*plan.water(eos, moved_to), *pressure], eos=eos)[0]
        return None if plan._problems else values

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
        steps = "; ".join(filter(None, [*self.routes, *self.given, method, self.reading.physics.summary]))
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
        self.used[kind] = values
        return values

    def _convert(self, held: str, role: str) -> Expression:
        function = _CONVERSIONS[role].get(held) or _CONVERSIONS[role][None]
        if function == _NEGATION:
            origin = "z" if role == "depth" else "depth"
            values: Expression = Call(_negated, self.value(origin))
        elif role == "p" and "vertical" in self.reading.sources and self.reading.physics.pressure != "hydrostatic":
            origin, values = "depth", self.model_pressure(self._reference_depth(self.value("depth")))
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
            values = self._step(function, role, self.value(origin))
        self._chains[role] = [*self._chains[origin], role]
        return values

    def _reference_depth(self, depth: Expression) -> Expression:
        """MPAS takes pressure at the middle of each whole reference level."""
        physics, others = self.reading.physics, self.reading.others
        field = others.layout.contents.find(physics.preset.level_bottoms) if physics.preset else None
        if physics.pressure != "pop" or not (field and len(field.dims) == 1 and others.layout.moves(field) == {}):
            return depth
        bottoms = field.values.astype(float)
        return Call(where_known, (bottoms + bottoms.shift({field.dims[0]: 1}, fill_value=0)) / 2, depth)

    def _step(self, function: str, role: str, origin: Expression) -> Expression:
        inputs = interface(function).inputs
        self.uses_atlas |= "lon" in inputs
        arguments = [self._argument(quantity.role, "lon" in inputs) for quantity in inputs.values()]
        source = self.reading.sources.get(KIND_OF_ROLE[role])
        values = call(function, arguments, eos=DEFAULT_EOS)[0]
        if "lon" in inputs and self.lost_position:
            # The same three salinities are equal as where there is no position at all.
            scale = UPS if "SP" in inputs else 1 / UPS if role == "SP" else 1.0
            values = Call(_unless, values, scaled(origin, scale), *self.lost_position)
        return Call(keep, screened(values, ROLES[role], f"{role} (derived from {source and source.label})"))

    def _argument(self, role: str | None, is_for_atlas: bool) -> Expression:
        if role in ("lon", "lat"):
            return self._place(role) if is_for_atlas else self.latitude()
        return self.value(role) if role else 0.0

    def _place(self, role: str) -> Expression:
        """Longitude or latitude, from the next candidate where the chosen one is missing. A flagged one is not."""
        kind, values = KIND_OF_ROLE[role], self.value(role)
        if kind not in self.reading.sources or self.reading.span(kind):
            return values
        if role not in self._places:
            is_absent = Call(_is_absent, without(self.reading.sources[kind].values, BY_FLAGS))
            for other in [] if kind in self.reading.others.hints.roles else self.reading.others.rivals(kind):
                self.sources.append(other)
                limits = ROLES[role].limits
                spare = Call(within, self.no_lazier(other.values, values), float(limits.low), float(limits.high))
                values = Call(_filled, values, spare, is_absent)
            self._places[role] = values
            if self.reading.others.hints.qc != "strict":
                self._lost[role] = Call(_is_still_absent, values, is_absent)
        return self._places[role]

    @property
    def lost_position(self) -> list[Expression]:
        return list(self._lost.values())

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
            values = self._place("lat")
            return Call(_unless, values, _ASSUMED_LATITUDE, self._lost["lat"]) if "lat" in self._lost else values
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


def reference_pressure_of(method: str) -> float | None:
    """That of sigma0 and its kin."""
    return 1000.0 * int(method[-1]) if method[:-1] == "sigma" else None


def _is_absent(values: Values) -> Values:
    return ~(abs(values) < NETCDF_FILL)


def _is_still_absent(values: Values, was_absent: Values) -> Values:
    return keep(was_absent & np.isnan(values))


def _filled(values: Values, others: Values, was_absent: Values) -> Values:
    return np.where(was_absent & np.isnan(values), others, values)


def _unless(values: Values, instead: Values, *conditions: Values) -> Values:
    return np.where(reduce(operator.or_, conditions), instead, values)


def _negated(values: Values) -> Values:
    return 0.0 - values  # unlike a minus sign, this leaves 0 unsigned


def announce(plans: Iterable[Plan]) -> None:
    """Warn once of each assumption."""
    for assumption in dict.fromkeys(assumption for plan in plans for assumption in plan.assumptions):
        warn(assumption)
