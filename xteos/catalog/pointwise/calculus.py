"""Labels for the partial derivatives of a quantity."""

from collections.abc import Sequence

from xteos.catalog.quantities import Quantity
from xteos.text import powers

# A variable's name in words, and the units that a derivative by it is per.
_VARIABLES = {
    "SA": ("Absolute Salinity", "g kg-1"),
    "CT": ("Conservative Temperature", "K"),
    "pt": ("potential temperature", "K"),
    "t": ("in-situ temperature", "K"),
    "P": ("pressure", "Pa"),
    "h": ("enthalpy", "J kg-1"),
}
_ORDINALS = {1: "", 2: "second "}


def derivative(of: Quantity, by: Sequence[str], suffix: str = "") -> Quantity:
    """The derivative of a quantity by each of the named variables in turn."""
    if not by:
        return of
    exponents = powers(of.units.replace("degree_Celsius", "K"))
    for variable in by:
        exponents.subtract(powers(_VARIABLES[variable][1]))
    factors = sorted(
        ((symbol, power) for symbol, power in exponents.items() if power), key=lambda factor: factor[1] < 0
    )
    variables = " and ".join(_VARIABLES[variable][0] for variable in dict.fromkeys(by))
    return Quantity(
        "_".join((of.name, *by)) + suffix,
        f"{_ORDINALS[len(by)]}derivative of {of.long_name} with respect to {variables}",
        " ".join(symbol if power == 1 else f"{symbol}{power}" for symbol, power in factors) or "1",
        temperature="difference" if exponents["K"] else None,
    )


def derivatives(of: Quantity, *each: str, suffix: str = "") -> tuple[Quantity, ...]:
    """Several derivatives, each given as the names of its variables, such as `"SA CT"`."""
    return tuple(derivative(of, by.split(), suffix) for by in each)
