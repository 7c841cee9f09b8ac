"""The benchmark measures what it says, and lets no wrong answer through."""

import numpy as np
import pytest

from benchmarks import ocean
from benchmarks.measure import check
from benchmarks.report import at_least, at_most

EXPECTED = np.array([1027.0, np.nan])


@pytest.mark.parametrize(
    "found", [[1027.0 + 1e-8, np.nan], [np.nan, np.nan], [1027.0, 1027.0], [np.inf, np.nan], [[1027.0, np.nan]]]
)
def test_a_wrong_answer_stops_the_run(found):
    check("right", EXPECTED + 1e-10, EXPECTED, tolerance=1e-9)
    with pytest.raises(SystemExit, match="wrong"):
        check("wrong", found, EXPECTED, tolerance=1e-9)


def test_a_target_is_judged_before_rounding():
    assert at_least(9.99, 10).endswith("**missed**") and at_least(10, 10).endswith("met")
    assert at_most(1.501, 1.5).endswith("**missed**") and at_most(1.5, 1.5).endswith("met")


def test_the_grid_is_float32_and_a_fifth_land():
    grid = ocean.grid(1, 45, 90)
    assert grid.so.dtype == grid.thetao.dtype == np.float32
    assert np.isnan(ocean.gsw_density(grid)).mean() == pytest.approx(0.2, abs=1e-3)
