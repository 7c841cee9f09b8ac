"""The fitted equations of state against the Gibbs function, and the page that reports it."""

from functools import cache
from pathlib import Path

import numpy as np
import pytest
import water

import xteos

# The rms errors in the funnel that IOC et al. (2010, appendix K) give.
PUBLISHED = {
    ("75-term", "specvol"): 0.2e-9,
    ("75-term", "alpha"): 0.03e-6,
    ("75-term", "sound_speed"): 0.025,
    ("48-term", "rho"): 0.00046,
    ("48-term", "alpha"): 0.069e-6,
    ("48-term", "sound_speed"): 0.067,
}


@cache
def rms_error(eos, name):
    sample, function = water.funnel(100_000), getattr(xteos, name)
    fitted, exact = (function(sample.SA, sample.CT, sample.p, eos=choice) for choice in (eos, "exact"))
    return np.sqrt(np.mean((fitted - exact) ** 2))


@pytest.fixture(autouse=True)
def _uncompiled():
    with xteos.set_options(backend="numpy"):
        yield


@pytest.mark.parametrize(("eos", "name"), PUBLISHED)
@pytest.mark.slow
def test_rms_error_is_as_published(eos, name):
    assert rms_error(eos, name) == pytest.approx(PUBLISHED[eos, name], rel=0.2, abs=0)


@pytest.mark.parametrize(("eos", "name"), PUBLISHED)
def test_the_page_shows_both_figures(eos, name):
    page = (Path(__file__).parents[3] / "docs" / "accuracy.md").read_text(encoding="utf-8")
    (row,) = (line for line in page.splitlines() if line.startswith(f"| {eos} | `{name}`"))
    ours, published = map(float, row.strip("| ").split("|")[-2:])
    assert (ours, published) == (float(f"{rms_error(eos, name):.1e}"), PUBLISHED[eos, name])
