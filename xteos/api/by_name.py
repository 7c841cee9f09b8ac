"""Results asked for by a method's name, as the methods, `assign`, `explain`, the plots and the command do."""

from collections.abc import Mapping, Sequence
from typing import Any

import xarray as xr

from xteos.api.column_dataset import DatasetCall
from xteos.api.diagnostics import diagnose
from xteos.api.planner import Plan
from xteos.api.pointwise_dataset import plan_pointwise, realise
from xteos.api.remembered import key_of, recalled, remember
from xteos.api.signatures import METHODS
from xteos.api.view import View
from xteos.catalog.columns import COLUMN_FUNCTIONS
from xteos.catalog.diagnostics import DIAGNOSTICS
from xteos.catalog.parameters import REQUIRED, checked_dtype
from xteos.catalog.pointwise import CATALOG
from xteos.errors import InputError
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS
from xteos.reading.inputs import Reading
from xteos.text import suggestion

# Words whose nearest spelling among the methods is not what they mean.
_EVERYDAY_NAMES = {
    **dict.fromkeys(["density", "dens"], "rho"),
    **dict.fromkeys(["theta", "potential_temperature"], "pt"),
    **dict.fromkeys(["potential_density", "sigma_theta"], "sigma0"),
    **{"salinity": "SA", "temperature": "CT", "pressure": "p"},
    **{alias: name for name, function in COLUMN_FUNCTIONS.items() for alias in function.aliases},
}


def required_keywords(name: str) -> list[str]:
    """The arguments of a method that no dataset supplies."""
    return [keyword for keyword, default in METHODS[name].defaults.items() if default is REQUIRED]


def _fits(name: str) -> bool:
    """Whether a method's results can lie on the dataset's dimensions."""
    if name in COLUMN_FUNCTIONS:
        return COLUMN_FUNCTIONS[name].fitting_settings is not None
    return name not in DIAGNOSTICS or DIAGNOSTICS[name].fits


def is_assignable(name: str) -> bool:
    """Whether a method needs no argument, and its results fit the dataset's dimensions."""
    return _fits(name) and not required_keywords(name)


ASSIGNABLE = tuple(filter(is_assignable, COLUMN_FUNCTIONS))


def check_known(name: object) -> None:
    """Refuse a name that no method has."""
    if isinstance(name, str) and name in METHODS:
        return
    if isinstance(name, xr.DataArray):
        raise InputError("A DataArray is no quantity's name. To add one, name it: ds.teos10.assign(name=array)")
    if isinstance(name, str) and name in CATALOG:
        raise InputError(f"{name} takes nothing that a dataset of seawater supplies: call xteos.{name}(...)")
    meant = _EVERYDAY_NAMES.get(str(name).lower())
    hint = (
        suggestion(meant or name, [meant] if meant else METHODS)
        or " Quantities are named as the methods of ds.teos10 are, such as 'SA' or 'rho'."
    )
    raise InputError(f"{name!r} is no quantity that xteos knows.{hint}")


def results_of(view: View, name: str, given: Mapping[str, Any]) -> Sequence[Any]:
    """What a method gives for all of its parameters."""
    view = view.for_equation(given.get("eos", DEFAULT_EOS))
    if name in DIAGNOSTICS:
        return [diagnose(view, name, given)]
    if name in COLUMN_FUNCTIONS:
        return DatasetCall(view, COLUMN_FUNCTIONS[name], given).results()
    key = key_of(view, name, given)
    if key and (results := recalled(key, view.dataset, checked_dtype(given["dtype"]))):
        return results
    reading = view.read()
    requests = plan_pointwise(reading, name, given)
    results = realise(reading, requests, given["dtype"])
    if key:
        remember(key, view.dataset, reading, requests)
    return results


def fitting_arguments(name: str, eos: str = DEFAULT_EOS, dtype: Any = "float64") -> dict[str, Any]:
    """A method's defaults, with those changes that put its results on the dataset's dimensions."""
    if not _fits(name):
        raise InputError(f"{name} does not fit the dataset's dimensions: call ds.teos10.{name}(...)")
    if required := required_keywords(name):
        keywords = ", ".join(f"{keyword}=..." for keyword in required)
        raise InputError(f"{name} needs arguments that no dataset supplies: call ds.teos10.{name}({keywords})")
    settings = COLUMN_FUNCTIONS[name].fitting_settings if name in COLUMN_FUNCTIONS else None
    return METHODS[name].defaults | (settings or {}) | {"eos": eos, "dtype": dtype}


def route_of(view: View, name: str, reading: Reading | None = None) -> tuple[Plan, str]:
    """The checked plan of a method with its defaults, and its last step in words. Computes nothing."""
    if name in DIAGNOSTICS:
        return route_of(view, "p" if DIAGNOSTICS[name].fits else "rho", reading)[
            0
        ], f"{name}: {DIAGNOSTICS[name].method}"
    if name in COLUMN_FUNCTIONS:
        examples = {
            each.name: each.example for each in METHODS[name].parameters if each.collects or each.default is REQUIRED
        }
        call = DatasetCall(view, COLUMN_FUNCTIONS[name], METHODS[name].defaults | examples)
        return call.plan, f"{name}: {call.method}" + (f", along {call.dim}" if call.dim else "")
    given = METHODS[name].defaults | dict.fromkeys(required_keywords(name), 0)
    request, *_ = plan_pointwise(reading or view.read(), name, given)
    return request.plan, request.method
