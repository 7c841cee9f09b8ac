"""Agreement with gsw, to rounding, on seeded random water."""

import inspect
import re
from functools import cache

import gsw
import numpy as np
import pytest
import water
from kernels.thermodynamics.cases import OWN, SERVED, call, sweep_backends
from official import assert_close

import xteos

NOT_POINTWISE = (
    "indexer|masked_array_support|match_args_return|_.*"
    "|Nsquared|Turner_Rsubrho|IPV_vs_fNsquared_ratio|geo_strf_.*|geostrophic_velocity|distance|.*_interp"
)
POINTWISE = sorted(
    name for name, value in vars(gsw).items() if callable(value) and not re.fullmatch(NOT_POINTWISE, name)
)
# gsw takes centred differences for these, so test_derivatives.py is their test in fresh water.
DIFFERENCED = {"CT_second_derivatives", "pt_second_derivatives"}


@cache
def sample(kind):
    drawn, rng = getattr(water, kind)(), np.random.default_rng(1)
    SA, t, p, SP, pt = drawn.SA, drawn.t, drawn.p, drawn.SP, drawn.pt
    # One point in five lies in or near the Baltic Sea.
    near_baltic = rng.random(SA.size) < 0.2
    return {
        **dict.fromkeys(("SA", "SR", "Sstar"), SA),
        **dict.fromkeys(("t", "t68"), t),
        **dict.fromkeys(("pt", "pt0"), pt),
        "CT": drawn.CT,
        "p": p,
        "SP": SP,
        "SK": SP + 0.03,
        "C": gsw.C_from_SP(SP, t, p),
        "Rt": gsw.C_from_SP(SP, t, 0) / gsw.C_from_SP(35, t, 0),
        "entropy": gsw.entropy_from_t(SA, t, p),
        "p_ref": rng.uniform(0, 6000, SA.size),
        "saturation_fraction": rng.random(SA.size),
        "lon": np.where(near_baltic, rng.uniform(5, 47, SA.size), drawn.lon),
        "lat": np.where(near_baltic, rng.uniform(48, 71, SA.size), drawn.lat),
    }


def assert_same(ours, theirs, share=2e-13):
    """Each output agrees to this share of its largest value."""
    for output, expected in zip(ours, theirs, strict=True):
        assert_close(output, expected, atol=share * np.nanmax(abs(expected)))


@sweep_backends
@pytest.mark.parametrize("name", OWN)
def test_own_kernel(name, backend):
    kinds = ["ocean"] if name in DIFFERENCED else ["ocean", "fresh", "funnel"]
    values = {key: np.concatenate([sample(kind)[key] for kind in kinds]) for key in sample("ocean")}
    if name == "O2sol":
        # Below this, gsw works with a negative Practical Salinity in the Baltic.
        values["SA"] = np.maximum(values["SA"], 0.087)
    assert_same(call(xteos, name, values), call(gsw, name, values), 1e-6 if name in DIFFERENCED else 2e-13)


@sweep_backends
@pytest.mark.parametrize("orders", [orders for orders in np.ndindex(3, 3, 3) if sum(orders) <= 2], ids=str)
def test_gibbs(orders, backend):
    for kind in ("fresh", "funnel"):
        assert_same(call(xteos, "gibbs", sample(kind), *orders), call(gsw, "gibbs", sample(kind), *orders))


@sweep_backends
@pytest.mark.parametrize("orders", [orders for orders in np.ndindex(3, 3) if sum(orders) <= 2], ids=str)
def test_gibbs_ice(orders, backend):
    ice = dict(zip("tp", np.random.default_rng(0).uniform((-273, 0), (0, 12_500), (1000, 2)).T, strict=True))
    assert_same(call(xteos, "gibbs_ice", ice, *orders), call(gsw, "gibbs_ice", ice, *orders))


@pytest.mark.parametrize("name", SERVED)
def test_served_function(name):
    rng = np.random.default_rng(0)
    spans = {
        "SA SA_bulk": (0, 40),
        "CT": (-3, 3),
        "p p_ref": (0, 3000),
        "t pt0 t_Ih pt0_ice": (-40, 0),
        "t_seaice": (-7, -2),
        "SA_seaice": (0, 10),
        "w_Ih w_seaice": (0, 0.05),
        "saturation_fraction": (0, 1),
        "h_bulk h_pot_bulk": (-1e5, 2e4),
        "pot_enthalpy_ice": (-5e5, -3.4e5),
        "lon": (-180, 360),
        "lat": (-90, 90),
    }
    values = {argument: rng.uniform(*span, 200) for arguments, span in spans.items() for argument in arguments.split()}
    if name.startswith("SA_freezing_from_t"):
        values["t"] = values["CT"]
    assert_same(call(xteos, name, values), call(gsw, name, values), share=0)


def test_gsw_serves_only_ice_and_its_own_atlas():
    pattern = "ice|frazil|melting|freezing_first|SA_freezing|pressure_freezing|deltaSA_atlas"
    assert set(SERVED) == {name for name in POINTWISE if re.search(pattern, name)} - {"gibbs_ice"}


@pytest.mark.parametrize("name", POINTWISE)
def test_signature_is_that_of_gsw(name):
    def positional(library):
        parameters = inspect.signature(getattr(library, name)).parameters.values()
        return [(p.name, p.default) for p in parameters if p.kind is p.POSITIONAL_OR_KEYWORD]

    assert positional(xteos) == positional(gsw)
