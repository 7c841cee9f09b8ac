"""What the user says, what xteos wrote earlier, and the account that it gives."""

import gsw
import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    CT,
    DOWN,
    IN_SITU,
    NAN,
    PRACTICAL,
    RHO,
    SA,
    SP,
    P,
    T,
    assert_close,
    assumed,
    cast,
    density,
    grid,
    on_levels,
    refused,
)

from xteos.reading.metadata.hints import Hints


def test_a_role_takes_a_name_a_dataarray_or_a_number():
    ds = cast(odd=on_levels(T + 1))
    assert_close(ds.teos10.using(t="odd").rho(), density(SP, T + 1, P))
    assert_close(ds.teos10.using(t=(ds.odd + 273.15).assign_attrs(units="K")).rho(), density(SP, T + 1, P))
    assert_close(ds.teos10.using(SP=np.float32(35), p=100).rho(), density(35, T, 100))
    assert_close(ds.teos10.using(SP=35, t=10).rho(), density(35, 10, P))


def test_a_named_role_stops_the_search_and_a_later_one_replaces_it():
    ds = cast(SA=on_levels(SA + 1, units="g/kg"))
    assert_close(ds.teos10.using(SP="a").rho(), RHO)
    assert_close(ds.teos10.using(SA=30).using(SP="a").rho(), RHO)


def test_a_named_variable_keeps_its_flags():
    ds = cast(a_QC=on_levels([1, 4, 1], conventions="Argo"))
    for salinity in ("a", ds.a, ds.a + 0):
        assert_close(ds.teos10.using(SP=salinity).SP(), [SP[0], NAN, SP[2]])


@pytest.mark.parametrize(
    ("keywords", "phrase"),
    [
        ({"SP": 35, "SA": 35}, "one salinity role"),
        ({"p": [1, 2, 3]}, "xarray.DataArray"),
        ({"p": True}, "not bool"),
        ({"qc": "good"}, '"strict"'),
        ({"qc": False}, '"off"'),
        ({"mask": 0.5}, "true in water"),
        ({"absolute_pressure": "yes"}, "True or False"),
        ({"units": "dbar"}, '{"PRES": "dbar"}'),
        ({"dim": ["n"]}, "one dimension"),
    ],
)
def test_bad_keywords_are_refused_at_once(keywords, phrase):
    with refused(phrase):
        cast().teos10.using(**keywords)


def test_an_unknown_keyword_lists_the_known():
    with pytest.raises(TypeError, match="Sstar"):
        Hints().updated(salinity="a")


def test_a_misspelt_name_gets_a_suggestion():
    with refused('SP="psal"', 'Did you mean "PSAL"'):
        cast().rename(a="PSAL").teos10.using(SP="psal").rho()


def test_dataarrays_must_be_aligned_with_the_dataset_and_with_each_other():
    ds = cast().assign_coords(n=[1, 2, 3])
    for misaligned in (ds.c[:2], ds.c[::-1], ds.c.assign_coords(n=[2, 3, 4])):
        with refused("p=", "reindex_like"):
            ds.teos10.using(p=misaligned).rho()
        with refused("p=", "reindex_like"):
            ds.teos10.rho(p=misaligned)
    bare = xr.Dataset({"lon": 200.0, "lat": 30.0}).teos10
    rho = bare.using(SP=ds.a, t=ds.b, p=ds.c).rho()
    assert_close(rho, RHO)
    assert rho.n.values.tolist() == [1, 2, 3]
    with refused("n differs"):
        bare.using(SP=ds.a, t=ds.b[::-1], p=ds.c).rho()


def test_an_argument_is_converted_and_may_add_a_dimension():
    ds = cast(deep=((), 2e7, {"units": "Pa"}))
    for pressure in (2000, "deep", ds.deep):
        rho = ds.teos10.rho(p=pressure)
        assert_close(rho, gsw.rho(SA, CT, 2000))
        assert "reference_pressure_2000" in rho.coords
    rho = ds.teos10.rho(p=xr.DataArray([0.0, 100.0], {"ref": ["top", "deep"]}, attrs={"units": "bar"}))
    assert_close(rho.sel(ref="deep"), gsw.rho(SA, CT, 1000))
    with refused("(m)"):
        cast(other=("m", [0.0, 1.0])).teos10.rho(p="other")


def test_what_using_says_of_the_pressure_does_not_reach_an_argument():
    told = cast(c=on_levels(P / 10 + 1.01325)).teos10.using(p="c", units={"p": "bar"}, absolute_pressure=True)
    assert_close(told.rho(p="c"), RHO)
    assert_close(told.rho(p=xr.DataArray(2000.0)), gsw.rho(SA, CT, 2000))


def test_earlier_results_neither_change_the_answer_nor_hide_an_edit():
    ds = cast().teos10.assign("SA", "CT", "p", "depth", "sigma2")
    assert_close(ds.teos10.rho(), RHO)
    assert not ds.teos10.rho().coords
    edited = ds.assign(a=ds.a.copy(data=ds.a + 1), c=ds.c.copy(data=ds.c + 1))
    with assumed('using(SA="SA")'):
        assert_close(edited.teos10.rho(), density(SP + 1, T, P + 1))
        assert_close(edited.drop_vars("d").teos10.using(lon=200).rho(), density(SP + 1, T, P + 1))
    assert_close(edited.teos10.using(SA="SA", CT="CT", p="p").rho(), RHO)


def test_earlier_results_serve_once_their_sources_are_gone():
    ds = cast().assign_coords(nominal=((), 1500.0, DOWN)).teos10.assign("SA", "CT", "p")
    assert_close(ds[["SA", "CT", "p"]].teos10.rho(), RHO)
    assert_close(grid().teos10.assign("SA", "CT", "p")[["SA", "CT", "p"]].drop_vars("lat").teos10.rho().T, RHO)
    with assumed("variables that are gone", 'using(SP="renamed")'):
        assert_close(ds.rename(a="renamed").teos10.rho(), RHO)


def test_an_earlier_result_does_not_stand_in_for_a_source_that_must_be_named():
    ds = cast("a", **{"odd one": on_levels(SP)}).teos10.using(SP="odd one").assign("SA")
    with refused("SA: xteos computed it from", "odd one"):
        ds.teos10.rho()
    assert_close(cast("a").teos10.using(SP=35).assign("SA").teos10.rho(), density(35, T, P))


def test_the_account_gives_roles_evidence_rivals_and_assumptions():
    ds = cast("d", b=on_levels(T + 273.15, IN_SITU, units="K"), bottle_salinity=on_levels(SP, PRACTICAL))
    phrases = ["standard_name sea_water_temperature", "bottle_salinity: CTD before bottle", "from K", "Reference Sal"]
    for account in (repr(ds.teos10), ds.teos10._repr_html_(), ds.teos10.explain("rho")):
        assert all(phrase in account for phrase in phrases)
    assert "SP = a" in repr(ds.teos10)


def test_the_account_never_fails():
    for ds in (xr.Dataset(), xr.Dataset({1: ("n", [1.0]), ("a", "b"): ("n", ["x"], {2: None, "units": [1, 2]})})):
        assert "No salinity" in repr(ds.teos10)


def test_what_a_file_says_cannot_drive_a_browser_or_a_terminal():
    nasty = "<script>\x1b[2J\n"
    ds = cast(b=on_levels(T, IN_SITU, units=nasty)).rename(a=nasty, n=f"{nasty}n")
    assert "<script>" not in ds.teos10._repr_html_()
    assert "&lt;script&gt;" in ds.teos10._repr_html_()
    assert "\x1b" not in repr(ds.teos10)
    assert r"<script>\x1b[2J\n" in repr(ds.teos10)


def test_the_dataset_is_left_as_it_was():
    ds = cast(a=on_levels([351, 349, 347], PRACTICAL, scale_factor=0.1)).assign_coords(latitude=[30.0])
    before = ds.copy(deep=True)
    ds.teos10.rho(p=xr.DataArray([0.0, 1.0], {"ref": [0, 1]}))
    xr.testing.assert_identical(ds, before)


def test_one_sample_may_be_put_at_several_pressures():
    sample = cast().isel(n=0)
    assert_close(sample.teos10.using(p=xr.DataArray(P, dims="level")).rho(), density(SP[0], T[0], P))


def test_an_argument_keeps_its_flags_and_is_expanded_onto_ragged_samples():
    ds = cast(
        rows=("profile", [2, 1], {"sample_dimension": "n"}),
        ref=("profile", [1000.0, 2000.0]),
        ref_QC=("profile", [1, 4], {"conventions": "Argo"}),
    )
    assert_close(ds.teos10.rho(p="ref"), gsw.rho(SA, CT, [1000, 1000, NAN]))
