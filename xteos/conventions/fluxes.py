"""How files name the fluxes through the sea surface, and which way those count."""

from collections.abc import Mapping
from typing import NamedTuple


class Flux(NamedTuple):
    """By name, 1 for those that count into the ocean, and −1 for those that count out of it."""

    standard_names: Mapping[str, int]
    names: Mapping[str, int]
    most: float  # beyond any true value, in SI units


def _into(names: str, out_of: str = "") -> dict[str, int]:
    return dict.fromkeys(names.split(), 1) | dict.fromkeys(out_of.split(), -1)


VIRTUAL_SALT = "virtual_salt_flux_into_sea_water"  # stands for the water flux, so only one of the two may count
FLUXES = {
    "heat": Flux(
        _into("surface_downward_heat_flux_in_sea_water", "surface_upward_heat_flux_in_sea_water"),
        _into("hfds TFLUX oceQnet SHF shflux sohefldo qt_oce qt net_sfc_heating", "SIqnet EXFqnet"),
        9000,
    ),
    "freshwater": Flux(
        _into("water_flux_into_sea_water", "water_flux_out_of_sea_ice_and_sea_water water_flux_out_of_sea_water"),
        _into("wfo oceFWflx PRCmE pme_river SFWF", "sowaflup empmr SIempmr EXFempmr swflux"),
        900,
    ),
    "salt": Flux(
        _into(f"downward_sea_ice_basal_salt_flux salt_flux_into_sea_water_from_rivers {VIRTUAL_SALT}"),
        _into("sfdsi oceSflux SFLUX salt_flux vsf"),
        50,
    ),
}
INTO = r"into (?:the )?(?:ocean|sea)|downwards?|positive down"
OUT_OF = r"out of (?:the )?(?:ocean|sea)|upwards?|positive up"
