"""One record for each method that works on whole fields. `api/diagnostics/` has a function of the same name."""

from typing import Any, NamedTuple

import numpy as np

from xteos.catalog.parameters import EOS, Parameter, Setting, checked_count, checked_positive, choice
from xteos.catalog.quantities import CT, DEPTH, ROLES, SA, P, Quantity
from xteos.errors import InputError


class Diagnostic(NamedTuple):
    name: str
    summary: str
    parameters: tuple[Parameter, ...]
    outputs: tuple[Quantity, ...]
    method: str  # in words
    notes: str = ""
    gives_dataset: bool = False
    fits: bool = False  # whether its result lies on the dataset's dimensions, so that `assign` takes it


def _flux(name: str, meaning: str) -> Parameter:
    return Parameter(
        name, f"{meaning} into the ocean. By default it is found by its standard name; 0 leaves it out.", None
    )


def names(name: str, meaning: str) -> Parameter:
    return Parameter(name, meaning, None, "Sequence[str | DataArray] | str | None")


_FLUXES = (_flux("heat", "Net heat flux"), _flux("freshwater", "Net water flux"), _flux("salt", "Any salt flux"))
_EDGES = Parameter(
    "edges",
    "The rising edges of the classes of potential density, less 1000 kg m-3.",
    hint="ArrayLike",
    is_positional=True,
)


def _reference(default: float) -> Setting:
    return Setting("p_ref", "The reference pressure of potential density, in dbar.", default, "float")


def _one_number(role: str, value: Any) -> float:
    limits, is_one = ROLES[role].limits, np.ndim(value) == 0 and np.asarray(value).dtype.kind in "fiu"
    if not (is_one and limits.low <= float(value) <= limits.high):
        raise InputError(f"{role}={value!r} is not possible: give one number from {limits.low:g} to {limits.high:g}")
    return float(value)


def _height(name: str) -> Quantity:
    return Quantity(name, f"{name} change in sea level", "m")


def _transformation(name: str, cause: str) -> Quantity:
    return Quantity(name, f"transformation towards denser water by {cause}", "m3 s-1")


DIAGNOSTICS = {
    record.name: record
    for record in (
        Diagnostic(
            "steric_sea_level",
            "Steric, thermosteric and halosteric sea level, against a reference state.",
            (
                Parameter("reference", "The reference state. By default the first time.", None, "Dataset | None"),
                choice("domain", "A value for each column, or one for the whole ocean.", ("local", "global")),
                EOS,
            ),
            (*map(_height, ("steric", "thermosteric", "halosteric")),),
            "in-situ density against the reference's, at its pressure and over its cells",
            "A cell that is wet in the reference and missing at some time gives NaN then.",
            gives_dataset=True,
        ),
        Diagnostic(
            "census",
            "The volume of water in each class of one or two quantities.",
            (
                EOS,
                Parameter(
                    "classes", "The rising edges for each quantity: sigma2=edges.", {}, "ArrayLike", collects=True
                ),
            ),
            (Quantity("volume", "volume of water in the class", "m3"),),
            "sum of whole cells",
            "A class holds its lower edge, and the last its upper too. The coordinate `volume_outside` has the rest.",
        ),
        Diagnostic(
            "in_density_layers",
            "The thickness of each class of potential density in each column, with means and sums in it.",
            (
                _EDGES,
                _reference(2000),
                names("variables", "Variables to average, weighted by thickness."),
                names("summed", "Variables to add up, such as transports."),
                Parameter(
                    "density",
                    'A quantity or variable in place of potential density, such as "gamma_n".',
                    None,
                    "str | None",
                ),
                EOS,
            ),
            (
                Quantity("thickness", "thickness of the density class", "m"),
                Quantity("thickness_outside", "thickness of the water in no class", "m"),
            ),
            "cells shared among classes, with density linear between their interfaces",
            gives_dataset=True,
        ),
        Diagnostic(
            "surface_density_flux",
            "The flux of density into the ocean, −αQ/cp + β(1000 F − S W).",
            (*_FLUXES, _reference(0), EOS),
            (Quantity("surface_density_flux", "density flux into the ocean", "kg m-2 s-1"),),
            "fluxes on the uppermost water",
        ),
        Diagnostic(
            "surface_buoyancy_flux",
            "The flux of buoyancy into the ocean: the density flux times −g/rho0.",
            (*_FLUXES, _reference(0), EOS),
            (Quantity("surface_buoyancy_flux", "buoyancy flux into the ocean", "m2 s-3"),),
            "fluxes on the uppermost water",
        ),
        Diagnostic(
            "surface_transformation",
            "The rate at which surface fluxes carry water across each class of potential density (Walin 1982).",
            (_EDGES, _reference(0), *_FLUXES, EOS),
            (
                _transformation("heat", "heat flux"),
                _transformation("freshwater", "water and salt fluxes"),
                _transformation("total", "surface fluxes"),
            ),
            "density flux over each class's outcrop, over its width",
            "Compute it for each time step, and then average.",
            gives_dataset=True,
        ),
        Diagnostic(
            "neutral_surface",
            "An approximately neutral surface through a point, with its neutrality error.",
            (
                *(
                    Setting(
                        name,
                        f"The pin's {ROLES[name].long_name}, in {ROLES[name].units}.",
                        hint="float",
                        check=_one_number,
                    )
                    for name in ("lon", "lat", "p")
                ),
                choice(
                    "method",
                    "The most neutral surface, or one of potential density or of specific volume anomaly.",
                    ("omega", "potential", "anomaly"),
                ),
                Setting(
                    "p_ref",
                    "The reference pressure of potential density, in dbar. By default the pin's.",
                    None,
                    "float | None",
                ),
                names("variables", "Other variables to carry onto the surface."),
                Setting(
                    "max_iterations", "The most passes that an omega surface may take.", 10, "int", check=checked_count
                ),
                EOS,
            ),
            (P, DEPTH, SA, CT, Quantity("rms_error", "root mean square of the neutrality error", "m2 kg-1")),
            "SA and CT linear in pressure, pinned in the nearest column",
            "It is NaN in the columns that it does not reach.",
            gives_dataset=True,
        ),
        Diagnostic(
            "profile_index",
            "Numbers the dives and climbs in a record of pressure, from 1, for `using(profile=...)`.",
            (
                Setting(
                    "threshold",
                    "How far the pressure must turn back, in dbar. By default a tenth of its range, within 1 to 20.",
                    None,
                    "float | None",
                    check=lambda name, value: None if value is None else checked_positive(name, value),
                ),
            ),
            (Quantity("profile_index", "number of the dive or climb", "1"),),
            "turns of pressure, without spikes and small reversals",
            fits=True,
        ),
    )
}
