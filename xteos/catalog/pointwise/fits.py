"""Spiciness, evaporation and gases."""

from collections.abc import Callable, Iterator
from typing import Any

from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity
from xteos.kernels.buoyancy import fits
from xteos.kernels.thermodynamics import gases

_EVAPORATION = Quantity("latentheat_evap", "latent heat of evaporation", "J kg-1")
_OXYGEN = Quantity("O2sol", "solubility of oxygen", "umol kg-1")
_EQUILIBRIUM = "At equilibrium with moist air at one atmosphere (Garcia and Gordon 1992)."


def _spiciness(kernel: Callable[..., Any], pressure: float) -> Function:
    long_name = f"spiciness referenced to {pressure:g} dbar"
    output = Quantity(kernel.__name__, long_name, "kg m-3", reference_pressure=pressure)
    return Function(kernel, f"Spiciness at {pressure:g} dbar (McDougall and Krzysik 2015).", output)


def _gas(symbol: str, name: str, source: str, units: str = "umol kg-1", air: str = "moist air") -> Iterator[Function]:
    output = Quantity(f"{symbol}sol", f"solubility of {name}", units)
    notes = f"At equilibrium with {air} at one atmosphere ({source})."
    for kernel, inputs in zip(gases.kernels_of(symbol), ("SA and CT", "SP and potential temperature"), strict=True):
        yield Function(kernel, f"Solubility of {name}, from {inputs}.", output, notes=notes)


FUNCTIONS = (
    _spiciness(fits.spiciness0, 0.0),
    _spiciness(fits.spiciness1, 1000.0),
    _spiciness(fits.spiciness2, 2000.0),
    Function(fits.latentheat_evap_CT, "Latent heat of evaporation at the sea surface, from CT.", _EVAPORATION),
    Function(fits.latentheat_evap_t, "Latent heat of evaporation at the sea surface, from t there.", _EVAPORATION),
    Function(fits.O2sol, "Oxygen solubility, from SA and CT.", _OXYGEN, notes=_EQUILIBRIUM),
    Function(fits.O2sol_SP_pt, "Oxygen solubility, from SP and potential temperature.", _OXYGEN, notes=_EQUILIBRIUM),
    *_gas("He", "helium", "Weiss 1971"),
    *_gas("Ne", "neon", "Hamme and Emerson 2004", "nmol kg-1"),
    *_gas("Ar", "argon", "Hamme and Emerson 2004"),
    *_gas("Kr", "krypton", "Weiss and Kyser 1978"),
    *_gas("N2", "nitrogen", "Hamme and Emerson 2004"),
    *_gas("N2O", "nitrous oxide", "Weiss and Price 1980", "mol L-1 atm-1", "the pure gas"),
)
