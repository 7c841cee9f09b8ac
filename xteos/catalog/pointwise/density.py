"""Density and its coefficients."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from xteos.catalog.pointwise.record import Function
from xteos.catalog.quantities import Quantity
from xteos.kernels.buoyancy import density, funnel


def _with_potential(quantity: Quantity, long_name: str, standard_name: str | None = None) -> Quantity:
    """The quantity, with the labels that it takes when the water is moved to a reference pressure."""
    return replace(quantity, potential=replace(quantity, long_name=long_name, standard_name=standard_name))


def _sigma(kernel: Callable[..., Any], pressure: float) -> Function:
    long_name = f"potential density anomaly referenced to {pressure:g} dbar"
    output = Quantity(kernel.__name__, long_name, "kg m-3", "sea_water_sigma_theta", reference_pressure=pressure)
    return Function(kernel, f"Potential density at {pressure:g} dbar, less 1000 kg/m³.", output)


RHO = _with_potential(
    Quantity("rho", "in-situ density", "kg m-3", "sea_water_density"),
    "potential density",
    "sea_water_potential_density",
)
SPECVOL = _with_potential(Quantity("specvol", "specific volume", "m3 kg-1"), "potential specific volume")
ALPHA = Quantity(
    "alpha", "thermal expansion coefficient with respect to Conservative Temperature", "K-1", temperature="difference"
)
BETA = Quantity("beta", "saline contraction coefficient at constant Conservative Temperature", "kg g-1")
KAPPA = Quantity("kappa", "isentropic compressibility", "Pa-1")
SOUND_SPEED = Quantity("sound_speed", "speed of sound", "m s-1", "speed_of_sound_in_sea_water")
SIGMA0 = _sigma(density.sigma0, 0.0)
DIVERGES_IN_FRESH_WATER = (
    'With `eos="48-term"` or `"exact"` the second derivative in SA diverges at SA = 0, '
    "so what depends on it is NaN there."
)

FUNCTIONS = (
    Function(density.rho, "In-situ density, or potential density where `p` is a reference pressure.", RHO),
    Function(density.specvol, "Specific volume, the reciprocal of density.", SPECVOL),
    Function(
        density.specvol_anom_standard,
        "Specific volume less that of water at 35.16504 g/kg, 0 °C and the same pressure.",
        Quantity("specvol_anom_standard", "specific volume anomaly", "m3 kg-1"),
    ),
    SIGMA0,
    _sigma(density.sigma1, 1000.0),
    _sigma(density.sigma2, 2000.0),
    _sigma(density.sigma3, 3000.0),
    _sigma(density.sigma4, 4000.0),
    Function(density.alpha, "Thermal expansion coefficient: the relative growth of volume with CT.", ALPHA),
    Function(density.beta, "Saline contraction coefficient: the relative growth of density with SA.", BETA),
    Function(
        density.alpha_on_beta,
        "The ratio α/β: the salinity that makes up for one kelvin of warming.",
        Quantity(
            "alpha_on_beta", "ratio of thermal expansion to saline contraction", "g kg-1 K-1", temperature="difference"
        ),
    ),
    Function(density.rho_alpha_beta, "Density, α and β in one pass.", (RHO, ALPHA, BETA)),
    Function(density.specvol_alpha_beta, "Specific volume, α and β in one pass.", (SPECVOL, ALPHA, BETA)),
    Function(density.kappa, "Compressibility at constant entropy and salinity.", KAPPA),
    Function(density.sound_speed, "Speed of sound.", SOUND_SPEED),
    Function(
        density.cabbeling,
        "Cabbeling coefficient: how much denser water gets by mixing along a neutral surface.",
        Quantity("cabbeling", "cabbeling coefficient", "K-2", temperature="difference"),
        notes=DIVERGES_IN_FRESH_WATER,
    ),
    Function(
        density.thermobaric,
        "Thermobaric coefficient: β times the change of α/β with pressure.",
        Quantity("thermobaric", "thermobaric coefficient", "K-1 Pa-1", temperature="difference"),
    ),
    Function(
        funnel.infunnel,
        "1 inside the oceanographic funnel, where the 75-term and 48-term forms are accurate, and 0 outside.",
        Quantity("infunnel", "inside the oceanographic funnel (1) or not (0)", "1"),
        notes="As in gsw, water above 500 dbar has no upper limit of temperature, though the fits end at 40 °C.",
    ),
    Function(
        density.specvol_anom,
        "Specific volume less that of a reference water at the same pressure.",
        Quantity("specvol_anom", "specific volume anomaly", SPECVOL.units),
    ),
    Function(
        density.specvol_diff,
        "Specific volume at `p_deep` less that at `p_shallow`, for the same SA and CT.",
        Quantity("specvol_diff", "difference of specific volume between two pressures", SPECVOL.units),
    ),
)
