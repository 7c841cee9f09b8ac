"""Plans the pass, and turns its tally into a report."""

import itertools
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np
import xarray as xr

from xteos.api.expressions import call
from xteos.api.planner import Plan
from xteos.api.view import View
from xteos.catalog.columns.record import WATER
from xteos.catalog.quantities import ROLES, TRACERS, Kind
from xteos.checking.comparison import Comparison, role_cure, units_cure
from xteos.checking.report import Report
from xteos.checking.signs import SIGNS
from xteos.checking.tally import INVERSION, OVERTURNED, STAGES, Tally, tally_of
from xteos.engine.expression import Expression, dims_of, without
from xteos.engine.findings import Findings, noting
from xteos.engine.gathering import gather
from xteos.errors import InputError
from xteos.files.chunks import streamed
from xteos.reading.geometry.directions import column_dimension
from xteos.reading.inputs import Reading, Source
from xteos.reading.values.conversions import BY_FLAGS, BY_LAND
from xteos.text import text

_STATE = ("SA", "CT", "p", "SP", "t")
_OVERTURNED_SHARE = 0.1


def check(view: View) -> Report:
    view = View(streamed(view.dataset), replace(view.hints, cross_check=True, eos=view.hints.model and view.hints.eos))
    reading = view.read()
    plan, said = Plan(reading), {key: list[str]() for key in ("problems", "assumptions", "notes")}
    said["problems"] += reading.problems.values()
    inputs, witnesses = _inputs(plan), _witnesses(reading) if not reading.problems else {}
    inputs |= {name: source.values for name, (source, _) in witnesses.items()}
    dim = _levels(view, reading) if "rho" in inputs else None
    ragged = reading.ragged if reading.ragged and reading.ragged.sample_dim == dim else None
    inputs["profile"] = xr.Variable([dim], ragged.instance_of_sample) if ragged else 0.0
    dims = list(dict.fromkeys([*([] if dim is None else [dim]), *dims_of(*inputs.values())]))
    summarise = partial(tally_of, tuple(reading.sources), dim is not None)
    tally = gather(inputs, dims, summarise, keeps_columns=dim is not None and not ragged) or Tally()

    said["assumptions"] += plan.assumptions
    said["problems"] += tally.findings.messages().values()
    if "rho" in inputs:
        for sentence, is_problem in (
            *_signs(reading, tally),
            *_stability(tally),
            *_compared(view, reading, tally, witnesses),
        ):
            said["problems" if is_problem else "notes"].append(sentence)
        if not tally.counts["density"]:
            said["problems"].append(
                'No point gives a density. If flags or land took them all, try using(qc="off", mask=False).'
            )
    return Report([_row(kind, source, tally) for kind, source in reading.sources.items()], _outcome(tally), said)


def _inputs(plan: Plan) -> dict[str, Expression]:
    inputs: dict[str, Expression] = {}
    for kind, source in plan.reading.sources.items():
        stages = (
            without(source.values, (*BY_FLAGS, *BY_LAND)),
            without(source.values, BY_FLAGS),
            source.values,
            plan.value(source.role),
        )
        inputs |= {f"{kind} {stage}": values for stage, values in zip(STAGES, stages, strict=True)}
    if not plan.reading.problems:
        state = {role: plan.value(role) for role in _STATE}
        plan.check("the water's density")
        water = [state[role] for role in WATER]
        rho = plan.cross_checked(call("rho", water)[0])
        inputs |= state | {"rho": rho, "funnel": call("infunnel", water)[0], "lat": plan.used.get("lat", np.nan)}
    return inputs


def _witnesses(reading: Reading) -> dict[str, tuple[Source, str]]:
    """The file's own quantities, each with its role or its kind of density."""
    rivals = [(source, source.role) for kind in TRACERS for source in reading.others.rivals(kind)]
    own = [(source, what) for source, what in (*rivals, *reading.others.densities) if dims_of(source.values)]
    return {f"witness {number}": pair for number, pair in enumerate(own)}


def _levels(view: View, reading: Reading) -> Hashable | None:
    try:
        return column_dimension(view.dataset, reading, view.hints.dim)
    except InputError:
        return None


def _row(kind: Kind, source: Source, tally: Tally) -> list[str]:
    counts = [tally.counts[kind, stage] for stage in STAGES]
    span = [f"{value:.6g}" for value in tally.extremes.get(kind, ())] or ["", ""]
    lost = (before - after for before, after in itertools.pairwise(counts))
    return [source.role, source.label, *span, ROLES[source.role].units, *map(str, (counts[0], *lost))]


def _outcome(tally: Tally) -> str:
    span = ", from {:.3f} to {:.3f} kg m-3".format(*tally.extremes["density"]) if tally.counts["density"] else ""
    return f"{tally.counts['density']} points have a density{span}. Lost to their position: {tally.counts['unplaced']}."


def _signs(reading: Reading, tally: Tally) -> Iterator[tuple[str, bool]]:
    salinity, temperature, vertical = (reading.sources[kind] for kind in (*TRACERS, "vertical"))
    names = {"salinity": salinity.label, "temperature": temperature.label, "vertical": vertical.label}
    names |= {"in_fahrenheit": units_cure(temperature, "degF"), "as_absolute": role_cure(salinity, "SA")}
    names |= {
        "as_fraction": units_cure(salinity, "kg/kg"),
        "in_bar": units_cure(vertical, "bar")
        if vertical.role == "p"
        else role_cure(vertical, "p")[:-1] + ', units={"p": "bar"})',
    }
    for sign in SIGNS:
        count = tally.counts[sign.message]
        is_problem = count > sign.share * tally.counts["density"]
        if is_problem or (count and sign.is_noted):
            yield sign.message.format(**tally.examples[sign.message] | names, count=count), is_problem


def _stability(tally: Tally) -> Iterator[tuple[str, bool]]:
    counts = tally.counts
    if counts["overturned"]:
        yield (
            f"{counts['overturned']} of {counts['columns']} columns are denser at the top than at the bottom, by more "
            f"than {OVERTURNED} kg m-3. Check that the salinity and the temperature are those, and the direction of "
            "the vertical "
            "coordinate; name others with using(...).",
            counts["overturned"] > _OVERTURNED_SHARE * counts["columns"],
        )
    if counts["inversions"]:
        yield f"At {counts['inversions']} levels density falls downwards by more than {INVERSION} kg m-3.", False


def _compared(
    view: View, reading: Reading, tally: Tally, witnesses: Mapping[str, tuple[Source, str]]
) -> list[tuple[str, bool]]:
    present = {name: pair for name, pair in witnesses.items() if np.isfinite(tally.sample.get(name, np.nan)).any()}
    if not present:
        return []
    methods = (
        view.dataset.variables[name].attrs.get("cell_methods") for each in reading.tracers for name in each.variables
    )
    verdicts: dict[str, list[tuple[str, bool]]] = defaultdict(list)
    with noting(Findings()):  # the other readings that are tried may give impossible water
        comparison = Comparison(reading, tally.sample, any("mean" in text(each) for each in methods))
        for name, (source, what) in present.items():
            if (
                reading.is_grid
                and what == "in situ"
                and (best := comparison.equation_of(source.label, tally.sample[name]))
            ):
                verdicts[what].append((best, False))
                continue
            compare = comparison.of_role if what in ROLES else comparison.of_density
            verdicts[what].append(compare(source.label, tally.sample[name], what))
    # Where one variable of a kind is in order, the others of that kind say nothing against the reading.
    return [(sentence, all(is_problem for _, is_problem in each)) for each in verdicts.values() for sentence, _ in each]
