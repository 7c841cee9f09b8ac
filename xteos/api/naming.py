"""Results asked for by name, as `assign`, `explain`, the plots and the command line do."""

from __future__ import annotations

import xarray as xr

from xteos.api.calls import suggestion
from xteos.api.methods import ROLE_METHODS, SIGNATURES
from xteos.api.results import Request, plan_function, plan_role
from xteos.catalog import CATALOG
from xteos.cf.reading import Reading
from xteos.columns.methods import ColumnMethods
from xteos.errors import InputError

COLUMN_METHODS = tuple(name for name in vars(ColumnMethods) if not name.startswith("_"))

# Words whose nearest spelling among the methods is not what they mean.
_EVERYDAY_NAMES = {
    **dict.fromkeys(["density", "dens"], "rho"),
    **dict.fromkeys(["n2", "buoyancy_frequency"], "Nsquared"),
    **dict.fromkeys(["theta", "potential_temperature"], "pt"),
    **dict.fromkeys(["potential_density", "sigma_theta"], "sigma0"),
    **{"mld": "mixed_layer_depth", "ohc": "heat_content", "salinity": "SA", "temperature": "CT", "pressure": "p"},
}


def required_keywords(name: str) -> list[str]:
    """The arguments of a pointwise method that no dataset supplies."""
    parameters = list(SIGNATURES[name].parameters.values())[1:] if name in SIGNATURES else []
    return [parameter.name for parameter in parameters if parameter.default is parameter.empty]


def check_known(name: object) -> None:
    """Refuse a name that no method has."""
    known = (*ROLE_METHODS, *SIGNATURES, *COLUMN_METHODS)
    if isinstance(name, str) and name in known:
        return
    if isinstance(name, xr.DataArray):
        raise InputError("A DataArray is no quantity's name. To add one, name it: ds.teos10.assign(name=array)")
    if isinstance(name, str) and name in CATALOG:
        raise InputError(f"{name} takes nothing that a dataset of seawater supplies: call xteos.{name}(...)")
    meant = _EVERYDAY_NAMES.get(str(name).lower())
    hint = (
        suggestion(meant or name, [meant] if meant else known)
        or " Quantities are named as the methods of ds.teos10 are, such as 'SA' or 'rho'."
    )
    raise InputError(f"{name!r} is no quantity that xteos knows.{hint}")


def plan_named(reading: Reading, name: str, eos: str, stand_in: float | None = None) -> list[Request]:
    """Plan a role or a pointwise method with its defaults, and `stand_in` for the arguments that have none."""
    if name in ROLE_METHODS:
        return [plan_role(reading, name)]
    required = required_keywords(name)
    if required and stand_in is None:
        keywords = ", ".join(f"{keyword}=..." for keyword in required)
        raise InputError(f"{name} needs arguments that no dataset supplies: call ds.teos10.{name}({keywords})")
    defaults = {parameter.name: parameter.default for parameter in SIGNATURES[name].parameters.values()}
    return plan_function(reading, name, defaults | dict.fromkeys(required, stand_in) | {"eos": eos})
