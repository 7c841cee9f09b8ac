"""What the accessor's column methods do."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import xarray as xr

from xteos.api.calls import checked_dtype, checked_eos
from xteos.catalog import columns as quantities
from xteos.catalog.quantities import ROLES
from xteos.catalog.records import Quantity
from xteos.cf.columns import dims_of, frame_between, frame_without, mid_name, section_dimension
from xteos.columns import dynamic, interpolation, layers, sections, settings, stability
from xteos.columns.jobs import FLOAT64, Calculation, Extent, Work
from xteos.columns.named import neighbours, renamed
from xteos.columns.settings import Record, checked_choice, checked_gap, checked_positive, is_bottom, with_reference
from xteos.columns.survey import WATER, Survey
from xteos.engine.expression import Call
from xteos.errors import InputError
from xteos.kernels.column_sections import lesser

# Those of de Boyer Montégut et al. (2004), in kg m-3 and K.
THRESHOLDS = {"sigma0": 0.03, "CT": 0.2}
CROSSING_METHOD = "first crossing from above, interpolated linearly"
TRAPEZOID_METHOD = "integral of rho cp0 CT by trapezoids"
_ON_ISOPYCNALS = ("p", "depth", "SA", "CT")


def stability_of(survey: Survey, at: str, eos: str, dtype: Any, p_ref: Any = None) -> list[xr.DataArray]:
    is_between = checked_choice("at", at, settings.STABILITY_METHODS) == "mid"
    labels = stability.OUTPUTS[survey.name]
    record: Record = {"method": settings.STABILITY_METHODS[at], "equation_of_state": checked_eos(eos)}
    if survey.name == quantities.IPV_RATIO.name:
        label, record = with_reference(labels[0], record, survey.add("p_ref", p_ref, quantities.P_REF))
        labels = (label,)
    options = {"name": survey.name, "eos": eos}
    extent: Extent = "between" if is_between else "levels"
    calculation = stability.between_levels if is_between else stability.on_levels
    outputs = survey.run(Work(calculation, options, (extent,) * len(labels), checked_dtype(dtype)))
    if not is_between:
        return survey.label(outputs, labels, record)
    # A calculation of its own, which no option enters, so that p_mid has one dask key in every result.
    water = {role: survey.inputs[role] for role in WATER}
    outputs += survey.run(Work(stability.mid_pressure, {}, ("between",), FLOAT64), water)
    *outputs, p_mid = _between(survey, survey.dim, outputs)
    # A vertical dimension called p has already given this name to its midpoints.
    survey.add_coordinate(
        p_mid, replace(quantities.P_MID, name="p_between") if "p_mid" in p_mid.dims else quantities.P_MID
    )
    return survey.label(outputs, labels, record)


def _between(survey: Survey, dim: Hashable, outputs: Sequence[xr.Variable]) -> list[xr.Variable]:
    survey.frame = frame_between(survey.frame, dim)
    return [renamed(values, dim, mid_name(dim)) for values in outputs]


def _reference(survey: Survey, p_ref: Any) -> float | str:
    return p_ref if is_bottom(p_ref) else survey.add_per_column("p_ref", p_ref, quantities.P_REF)


def height(survey: Survey, p_ref: Any, *options: Any) -> xr.DataArray:
    """`options` are those of `settings.height_work`."""
    work, record = settings.height_work(survey.name, *options, plain=False)
    quantity, record = with_reference(settings.HEIGHTS[survey.name], record, _reference(survey, p_ref))
    return survey.label(survey.run(work), [quantity], record)[0]


def plan_layers(survey: Survey, delta_p: Any) -> tuple[Calculation, str]:
    """Take the layers' thickness, from the keyword or else the dataset."""
    if delta_p is not None:
        survey.add("delta_p", delta_p, quantities.DELTA_P)
        return dynamic.layer_dynamic_height, settings.LAYERS_METHOD
    if (cells := survey.add_cells()) is None:
        raise InputError(
            "The dataset has no cell bounds or thicknesses, so its layers are unknown. Give their thickness in dbar, "
            "as in ds.teos10.geo_strf_dyn_height_pc(delta_p=...), or use geo_strf_dyn_height."
        )
    del survey.inputs["p"]
    survey.inputs |= {"depth": survey.plan.value("depth"), "lat": survey.plan.latitude()}
    survey.plan.check(survey.name)
    return dynamic.cell_dynamic_height, f"{settings.LAYERS_METHOD}, from {cells}"


def layer_height(survey: Survey, delta_p: Any, eos: str, dtype: Any) -> xr.DataArray:
    calculation, method = plan_layers(survey, delta_p)
    values, p = survey.run(Work(calculation, {"eos": checked_eos(eos)}, ("levels",) * 2, checked_dtype(dtype)))
    survey.add_coordinate(p, quantities.P_LAYER)
    quantity = replace(quantities.LAYER_DYNAMIC_HEIGHT, reference_pressure=0.0)
    return survey.label([values], [quantity], {"method": method, "equation_of_state": eos})[0]


def _add_mid_position(survey: Survey, position: Sequence[xr.Variable]) -> None:
    for values, quantity in zip(position, (quantities.MID_LON, quantities.MID_LAT), strict=True):
        survey.add_coordinate(values, quantity)


def distance(survey: Survey, along: Hashable | None, p: Any, dtype: Any) -> xr.DataArray:
    survey.add("p", p, quantities.P_REF)
    inputs, ragged = survey.inputs, survey.reading.ragged
    if ragged and along in (None, ragged.instance_dim):
        inputs = survey.by_feature(ragged)
    along = section_dimension(dims_of(inputs["lon"], inputs["lat"]), along, "along")
    pair = neighbours(inputs, along)
    outputs = survey.evaluate([sections.distance(*pair)], dtype) + survey.evaluate(sections.mid_position(*pair))
    apart, *position = _between(survey, along, outputs)
    _add_mid_position(survey, position)
    return survey.label([apart], [quantities.DISTANCE], {"method": sections.DISTANCE_METHOD})[0]


def velocity(survey: Survey, along: Hashable | None, p_ref: Any, max_gap: Any, eos: str, dtype: Any) -> xr.DataArray:
    if survey.is_ragged:
        raise InputError(
            "Ragged profiles share no levels, so no velocity lies between them. Put them on common pressures with "
            "ds.teos10.sa_ct_interp(p_i) first."
        )
    position = {role: survey.inputs.pop(role) for role in ("lon", "lat")}
    along = section_dimension([dim for dim in dims_of(*position.values()) if dim != survey.dim], along, "along")
    options = {"max_gap": checked_gap(max_gap), "eos": checked_eos(eos)}
    record = {"method": sections.VELOCITY_METHOD, "equation_of_state": eos, "max_gap": options["max_gap"]}
    quantity, record = with_reference(quantities.VELOCITY, record, _reference(survey, p_ref))
    pair = neighbours(survey.inputs | position, along)
    places = [{role: station.pop(role) for role in position} for station in pair]
    coordinates = sections.mid_position(*places)
    inputs = {f"{name}{number}": values for number, station in enumerate(pair) for name, values in station.items()}
    inputs |= {"apart": sections.distance(*places), "lat": coordinates[1]}
    if along in dims_of(survey.inputs["p"]):
        coordinates.append(Call(lesser, inputs["p0"], inputs["p1"]))
    outputs = survey.run(Work(dynamic.velocity, options, ("levels",), checked_dtype(dtype)), inputs)
    speed, lon, lat, *pressure = _between(survey, along, outputs + survey.evaluate(coordinates))
    _add_mid_position(survey, [lon, lat])
    for values in pressure:
        survey.add_coordinate(values, quantities.P_PAIR)
    return survey.label([speed], [quantity], record)[0]


def _one_per_column(survey: Survey, work: Work, quantity: Quantity, record: Record) -> xr.DataArray:
    return survey.label([survey.run(work)[0].isel({survey.dim: 0})], [quantity], record)[0]


def mixed_layer_depth(
    survey: Survey, threshold: Any, variable: str, reference_depth: Any, max_gap: Any, eos: str, dtype: Any
) -> xr.DataArray:
    threshold = checked_positive("threshold", THRESHOLDS[variable] if threshold is None else threshold)
    options = {"threshold": threshold, "max_gap": checked_gap(max_gap)}
    record: Record = {"method": CROSSING_METHOD, "threshold_variable": variable, **options}
    start = survey.add_per_column("reference_depth", reference_depth, quantities.REFERENCE_DEPTH)
    if isinstance(start, float) and start < 0:
        raise InputError(f"reference_depth={start:g} lies above the water. Give metres, positive downwards.")
    record["reference_depth"] = start
    if variable == "sigma0":
        record["equation_of_state"] = eos
    work = Work(layers.mixed_layer_depth, {**options, "eos": checked_eos(eos)}, (1,), checked_dtype(dtype))
    return _one_per_column(survey, work, quantities.MIXED_LAYER_DEPTH[variable], record)


def plan_heat(survey: Survey) -> str:
    """Take the cells, if the dataset has any. Gives the method in words."""
    cells = survey.add_cells()
    return TRAPEZOID_METHOD if cells is None else f"sum of rho cp0 CT over the cells of {cells}"


def heat_content(
    survey: Survey, top: Any, bottom: Any, partial: bool | None, max_gap: Any, eos: str, dtype: Any
) -> xr.DataArray:
    if not isinstance(partial, bool | np.bool_ | None):
        raise InputError(f"partial={partial!r} is not possible: give True, False, or None to let the data decide")
    partial = survey.reading.is_grid if partial is None else bool(partial)
    record: Record = {
        "method": plan_heat(survey),
        "equation_of_state": checked_eos(eos),
        "max_gap": checked_gap(max_gap),
    }
    record["top"] = upper = survey.add_per_column("top", top, quantities.TOP)
    lower = "the deepest water" if bottom is None else survey.add_per_column("bottom", bottom, quantities.BOTTOM)
    record |= {"bottom": lower, "partial": str(partial).lower()}
    is_reversed = isinstance(upper, float) and (upper < 0 or (isinstance(lower, float) and lower < upper))
    if is_reversed:
        raise InputError(f"top={upper} and bottom={lower} enclose no water. Give metres, positive downwards.")
    # CF's name stands for the whole column.
    quantity = quantities.HEAT_CONTENT
    quantity = quantity if upper == 0 and bottom is None else replace(quantity, standard_name=None)
    options = {"partial": partial, "max_gap": record["max_gap"], "eos": eos}
    return _one_per_column(survey, Work(layers.heat_content, options, (1,), checked_dtype(dtype)), quantity, record)


def _on_targets(
    survey: Survey, work: Work, targets: Sequence[float], index: Quantity, labels: Sequence[Quantity], record: Record
) -> list[xr.DataArray]:
    """Results on a new dimension, which takes the vertical one's place."""
    outputs = survey.run(work)
    if index.name != survey.dim and index.name in outputs[0].dims:
        raise InputError(f"The result needs the dimension {index.name}, which the data have. Rename theirs.")
    survey.frame = frame_without(survey.frame, survey.dim, *(label.name for label in labels))
    survey.add_coordinate(xr.Variable(index.name, np.array(targets)), index)
    return survey.label([renamed(values, survey.dim, index.name) for values in outputs], labels, record)


def on_isopycnal(survey: Survey, sigma: Any, p_ref: Any, variables: Any, eos: str, dtype: Any) -> xr.Dataset:
    targets = survey.targets("sigma", sigma, quantities.SIGMA)
    reference = survey.add_per_column("p_ref", p_ref, quantities.P_REF)
    record = {"method": CROSSING_METHOD, "equation_of_state": checked_eos(eos), "reference_pressure": reference}
    labels = [ROLES[role] for role in _ON_ISOPYCNALS]
    is_several = isinstance(variables, Iterable) and not isinstance(variables, str | xr.DataArray)
    for number, variable in enumerate(variables if is_several else [] if variables is None else [variables]):
        label = survey.add_variable(f"carried{number}", "variables", variable)
        if label.name in (quantities.SIGMA.name, *(each.name for each in labels)):
            raise InputError(f"The result already has {label.name}. Leave it out of variables=, or rename it.")
        labels.append(label)
    work = Work(
        layers.on_isopycnals, {"sigma": targets, "eos": eos}, (len(targets),) * len(labels), checked_dtype(dtype)
    )
    index = quantities.SIGMA if reference == 0 else replace(quantities.SIGMA, standard_name=None)
    arrays = _on_targets(survey, work, targets, index, labels, record)
    surfaces = xr.Dataset({array.name: array.variable for array in arrays}, arrays[0].coords, record)
    surfaces.variables[index.name].attrs["reference_pressure"] = reference
    return surfaces


def pchip(survey: Survey, y: Any, xi: Any, max_gap: Any, dtype: Any) -> xr.DataArray:
    targets, gap = survey.targets("xi", xi, quantities.P_I), checked_gap(max_gap)
    label, survey.inputs["x"] = survey.add_variable("y", "y", y), survey.inputs.pop("p")
    work = Work(interpolation.pchip, {"xi": targets, "max_gap": gap}, (len(targets),), checked_dtype(dtype))
    record = {"method": settings.PCHIP_METHOD, "max_gap": gap}
    return _on_targets(survey, work, targets, quantities.P_I, [label], record)[0]


def mrst(
    survey: Survey, tracer: Quantity, p_i: Any, factor: float | None, max_gap: Any, dtype: Any
) -> list[xr.DataArray]:
    targets, gap = survey.targets("p_i", p_i, quantities.P_I), checked_gap(max_gap)
    options: Mapping[str, Hashable] = {"p_i": targets, "factor": factor, "max_gap": gap}
    work = Work(interpolation.mrst, options, (len(targets),) * 2, checked_dtype(dtype))
    record = {"method": settings.MRST_METHOD, "max_gap": gap} | ({"factor": factor} if factor else {})
    return _on_targets(survey, work, targets, quantities.P_I, [tracer, ROLES["CT"]], record)
