"""The units of derivatives, checked by UDUNITS."""

import pytest
from cf_units import Unit

from xteos.catalog.pointwise.calculus import derivative
from xteos.catalog.quantities import Quantity


@pytest.mark.parametrize(
    ("units", "by", "expected"),
    [
        ("degree_Celsius", "pt", "1"),
        ("degree_Celsius", "SA SA", "K/(g/kg)^2"),
        ("J kg-1", "SA P", "(J/kg)/(g/kg)/Pa"),
        ("J kg-1 K-1", "CT CT", "J/kg/K^3"),
        ("g kg-1", "P", "(g/kg)/Pa"),
    ],
)
def test_a_derivative_has_the_units_of_the_quotient(units, by, expected):
    result = derivative(Quantity("x", "something", units), by.split())
    assert Unit(result.units).convert(1.0, Unit(expected)) == pytest.approx(1.0)
    assert result.temperature == ("difference" if "K" in expected else None)
