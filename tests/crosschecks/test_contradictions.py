"""Each cross-check warns once of its contradiction, on either backend and under dask, and not of its sound relative."""

import warnings

import gsw
import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    DEPTH,
    DOWN,
    EAST,
    IN_SITU,
    NAN,
    NORTH,
    PRACTICAL,
    PRESSURE,
    RHO,
    SP,
    P,
    T,
    assert_close,
    cast,
    grid,
    on_levels,
)

import xteos
from xteos.crosschecks import CROSS_CHECKS

FLOOR = {"standard_name": "sea_floor_depth_below_geoid", "units": "m"}
CELLS = {"standard_name": "cell_thickness", "units": "m"}
CONDUCTIVITY = {"standard_name": "sea_water_electrical_conductivity", "units": "mS/cm"}
RATED = {"flag_values": [1, 4], "flag_meanings": "good bad"}


def edited(name, change):
    ds = cast().teos10.assign("SA", "CT")
    return ds.assign({name: ds[name].copy(data=change(ds[name].values))})


def with_cells(*thickness):
    return grid(e3t=(("lev", "y", "x"), np.reshape(thickness, (3, 1, 1)) * np.ones((2, 4)), CELLS))


def logger(offset):
    p = np.array([0, 0, 30.0])
    C = on_levels([0, 0, gsw.C_from_SP(35, 3, 30)], CONDUCTIVITY)
    return cast(a=C, c=on_levels(p + offset, PRESSURE))


# What is wrong, the phrases of its warning, and a sound dataset much like it.
CASES = {
    "bar as dbar": (
        cast(c=on_levels(P / 10, PRESSURE), z=on_levels(DEPTH, DOWN)),
        ['using(depth="z")'],
        cast(z=on_levels(0.98 * P, DOWN)),
    ),
    "absolute": (
        cast(c=on_levels(P + 10.1, PRESSURE), z=on_levels(DEPTH, DOWN)),
        ["19.899", "9.93", "atmosphere"],
        cast(z=on_levels([0, NAN, -999], DOWN)),
    ),
    "nominal": (
        cast(c=on_levels([10.0, 10.1, 10.2], PRESSURE), nominal_depth=((), 100.0, DOWN)),
        ["nominal_depth says 100 m"],
        cast(c=on_levels([0, 101.0, 280], PRESSURE), nominal_depth=((), 100.0, DOWN)),
    ),
    "floor": (grid(h=((), -60.0, FLOOR)), ["sea floor at 60 m"], grid(h=((), 1500.0, FLOOR))),
    "thin cells": (with_cells(5, 5, 5), ["lev", 'using(thickness="e3t")'], with_cells(2, 40, 0.5)),
    "overlapping cells": (with_cells(2e3, 4e4, 2e5), ["e3t"], with_cells(20, 960, 2000)),
    "edited result": (edited("CT", lambda CT: CT + 2), ['using(CT="CT")'], edited("CT", np.float32)),
    "masked result": (
        edited("SA", lambda SA: SA * [1, NAN, 1]),
        ["SA holds nan"],
        edited("a", lambda SP: SP * [1, NAN, 1]),
    ),
    "edited source": (
        edited("a", lambda SP: SP + 0.01),
        ["SA holds"],
        edited("a", lambda SP: SP).drop_vars(["a", "b"]),
    ),
    "forgotten using": (
        cast().teos10.using(SA="a").assign("sigma2"),
        ["sigma2 holds", "same using"],
        cast().teos10.assign("sigma2", eos="exact"),
    ),
    "mass fraction": (
        cast(a=on_levels(SP / 1e3, PRACTICAL)),
        ["0.0347", '"kg/kg"'],
        cast(a=on_levels([0.1] * 3, PRACTICAL), c=on_levels([1, 500, 1640.0], PRESSURE)),
    ),
    "S/m": (
        cast(a=on_levels(gsw.C_from_SP(SP, T, P) / 10, CONDUCTIVITY)),
        ['"S/m"'],
        cast(a=on_levels(gsw.C_from_SP(SP, T, P), CONDUCTIVITY)),
    ),
    "in air": (logger(10.1), ["absolute_pressure=True"], logger(0)),
    "zeros": (
        cast(a=on_levels(SP * [0, 1, 1], PRACTICAL), b=on_levels(T * [0, 1, 1], IN_SITU)),
        ["exactly 0 at 1 points"],
        cast(b=on_levels(T * [0, 1, 1], IN_SITU)),
    ),
    "valid range": (
        cast(b=on_levels([99, 9, 3], IN_SITU, valid_range=[-2, 40])),
        ["holds 99", "strict"],
        cast(b=on_levels(T, IN_SITU, valid_range=[4, 17])),
    ),
    "no position": (
        cast(d=on_levels([200, NAN, 200], EAST)),
        ["Reference Salinity"],
        cast(d=on_levels([200, NAN, 200], EAST), gps_lon=on_levels([200] * 3, EAST)),
    ),
    "off the atlas": (cast(e=((), -88.0, NORTH)), ["-88", "using(SA="], cast(e=((), -85.0, NORTH))),
    "no pressure": (
        cast(c=on_levels([NAN, NAN, 5], PRESSURE)),
        ["c is missing at 2 points"],
        cast(c=on_levels([NAN, 4, 5], PRESSURE)),
    ),
    "no temperature": (
        cast(b=on_levels([9.969209968386869e36] * 3, IN_SITU)),
        ["using(t="],
        cast(b_QC=on_levels([4] * 3, RATED)),
    ),
    "averaged flags": (
        cast(b_QC=on_levels([1, 1.15, 1], RATED)),
        ["holds 1.15"],
        cast(b_QC=on_levels([1, NAN, 4], RATED)),
    ),
    "averaged to a whole": (
        cast(b_QC=on_levels([1, 2.0, 1], RATED)),
        ["holds 2"],
        cast(b_QC=on_levels([1, -127.0, 4], RATED)),
    ),
    "foreign codes": (
        cast(b_QC=on_levels([49, 52, 49], RATED)),
        ["no flag of"],
        cast(b_QC=on_levels([0, -127, 0], RATED)),
    ),
    "foreign letters": (
        cast(b_QC=on_levels([*"GGB"], conventions="Argo")),
        ["no flag of Argo"],
        cast(b_QC=on_levels([*"1 2"], conventions="Argo")),
    ),
}


def heard(call):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        call().compute()
    return [str(each.message) for each in caught]


@pytest.mark.parametrize(("wrong", "phrases", "sound"), CASES.values(), ids=CASES)
def test_one_warning_and_none_for_sound_data(wrong, phrases, sound, backend, nothing_computed):
    (message,) = heard(wrong.teos10.rho)
    assert all(phrase in message for phrase in phrases), message
    with nothing_computed(), warnings.catch_warnings(action="error"):
        lazy = wrong.chunk(1).teos10.rho()
    assert len(heard(lambda: lazy)) == 1
    assert heard(sound.teos10.rho) == heard(sound.chunk(1).teos10.rho) == []


@pytest.mark.parametrize("wrong", [case[0] for case in CASES.values()], ids=CASES)
def test_column_methods_and_the_report_say_the_same(wrong):
    start = heard(wrong.teos10.rho)[0].split()[:3]
    assert (
        sum(
            message.split()[:3] == start
            for message in heard(lambda: wrong.teos10.using(dim=wrong.teos10.SP().dims[0]).Nsquared())
        )
        >= 1
    )
    assert any(problem.split()[:3] == start for problem in wrong.teos10.check().problems)


def test_every_record_has_a_case():
    messages = " ".join(heard(wrong.teos10.rho)[0] for wrong, *_ in CASES.values())
    for record in CROSS_CHECKS:
        assert max(record.message.replace("}", "{").split("{"), key=len) in messages


def test_further_variables_can_be_left_unread():
    assert heard(CASES["bar as dbar"][0].teos10.using(cross_check=False).rho) == []
    assert len(heard(CASES["mass fraction"][0].teos10.using(cross_check=False).rho)) == 1


@pytest.mark.filterwarnings("error::xteos.InputWarning")
def test_the_cures_give_the_right_value():
    assert_close(CASES["bar as dbar"][0].teos10.using(units={"c": "bar"}).rho(), RHO)
    assert_close(CASES["mass fraction"][0].teos10.using(units={"a": "kg/kg"}).rho(), RHO)
    assert_close(logger(10.1325).teos10.using(absolute_pressure=True).SP()[2], 35)
    assert_close(with_cells(5, 5, 5).teos10.using(thickness="e3t").depth().T, [2.5, 7.5, 12.5])
    warmer = CASES["edited result"][0]
    assert_close(warmer.teos10.using(CT="CT").sigma0(), gsw.sigma0(warmer.SA, warmer.CT))
    assert_close(warmer.teos10.assign("CT").teos10.rho(), RHO)


def test_a_witness_adds_no_dimension_and_no_laziness():
    ds = with_cells(5, 5, 5)
    assert ds.teos10.depth().dims == ("lev",)
    with pytest.warns(xteos.InputWarning, match="nominal"):
        assert ds.assign(e3t=ds.e3t.chunk()).teos10.rho().chunks is None


def test_a_long_row_is_counted_exactly(backend):
    lon = np.where(np.arange(1001) % 10 == 0, NAN, 200.0)
    ds = xr.Dataset({"SP": ("n", np.full(1001, 35.0)), "p": 10.0, "lat": 0.0, "lon": ("n", lon)})
    assert "at 101 points" in heard(ds.teos10.SA)[0]


@pytest.mark.slow
def test_a_clusters_warning_reaches_the_client():
    from distributed import Client

    with Client(n_workers=1, dashboard_address=None) as client, pytest.warns(xteos.InputWarning, match="so fresh"):
        CASES["mass fraction"][0].chunk().teos10.rho().compute()
        client.run(int)  # the warning travels apart from the result
