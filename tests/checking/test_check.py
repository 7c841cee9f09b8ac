"""`ds.teos10.check()` and `xteos check`."""

import gsw
import numpy as np
import pytest
import xarray as xr

import xteos
from xteos.engine import gathering
from xteos.files import chunks

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
DENSITY = {"standard_name": "sea_water_density", "units": "kg m-3"}


@pytest.fixture
def ctd():
    return xteos.tutorial.open_dataset("ctd").isel(station=slice(None, None, 4), pressure=slice(None, None, 10))


def changed(ds, **values):
    return ds.assign({name: (ds[name].dims, np.asarray(each), ds[name].attrs) for name, each in values.items()})


def stored(ds, values, name="dens", attrs=DENSITY):
    return ds.assign({name: (ds.salinity.dims, np.asarray(values), attrs)})


def state(ds):
    SA = gsw.SA_from_SP(ds.salinity, ds.pressure, ds.longitude, ds.latitude)
    return SA, gsw.CT_from_t(SA, ds.temperature, ds.pressure), ds.pressure


@pytest.mark.parametrize("name", ["argo", "ctd", "model"])
def test_sound_data_have_no_problems(name):
    report = xteos.tutorial.open_dataset(name).teos10.assign("SA", "CT", "rho").teos10.check()
    assert (report.problems, report.assumptions, report.notes) == ([], [], [])


def test_ranges_and_losses_are_exact(ctd):
    salinity, flags = ctd.salinity.values.copy(), np.ones(ctd.salinity.shape, "i1")
    salinity[3, :2], flags[4, :3] = -999, 4
    ds = stored(changed(ctd, salinity=salinity), flags, "salinity_QC", {"conventions": "Argo"})
    ds = ds.assign(wet=ds.station != 21, latitude=ds.latitude.where(ds.station != 25))
    report, present = ds.teos10.using(qc="strict").check(), ctd.salinity.count("pressure").values
    row = next(line for line in str(report).splitlines() if line.startswith("SP")).split()
    assert row[-4:] == [str(present.sum()), str(present[5]), "3", "2"]
    assert float(row[3]) == pytest.approx(ds.teos10.using(SP=ctd.salinity).SP().max().item(), rel=1e-5)
    assert f"{present[:5].sum() - 5} points have a density" in str(report)
    assert f"position: {present[6]}." in str(report)
    assert ["holds -999" in problem for problem in report.problems] == [True]


@pytest.mark.parametrize(
    ("falsify", "cure"),
    [
        (lambda ds: changed(ds, pressure=ds.pressure / 10), 'units={"p": "bar"}'),
        (lambda ds: changed(ds, pressure=ds.pressure * 10).isel(pressure=slice(20)), "none is so warm"),
        (lambda ds: changed(ds, temperature=ds.temperature * 1.8 + 32), 'units={"t": "degF"}'),
        (lambda ds: changed(ds, salinity=ds.temperature).isel(pressure=slice(10)), "the other's copy"),
        (lambda ds: changed(ds, salinity=ds.temperature + 1).isel(pressure=slice(10)), "denser at the top"),
        (lambda ds: changed(ds, salinity=ds.salinity / 1e3).isel(pressure=slice(20)), '"kg/kg"'),
        (lambda ds: changed(stored(ds, gsw.rho(*state(ds))), salinity=state(ds)[0]), 'using(SA="salinity")'),
        (
            lambda ds: changed(stored(ds, gsw.sigma0(*state(ds)[:2]), "sigma_theta", {}), salinity=state(ds)[0]),
            "using(SA=",
        ),
        (lambda ds: changed(stored(ds, gsw.rho(*state(ds))), pressure=ds.pressure + 10.1325), "absolute_pressure=True"),
        (lambda ds: stored(ds, ds.temperature, "theta", {}), 'using(pt="temperature")'),
        (lambda ds: stored(ds, gsw.rho(*state(ds)) + np.arange(7)[:, None]), "Check its units"),
        (lambda ds: ds.drop_vars("temperature"), "No temperature"),
        (lambda ds: ds.isel(station=slice(0)), "No point gives a density"),
    ],
)
def test_a_false_label_is_a_problem_with_its_cure(ctd, falsify, cure):
    problems = falsify(ctd).teos10.check().problems
    assert any(cure in problem for problem in problems), problems


def test_the_cure_ends_the_problem(ctd):
    in_bar = changed(stored(ctd, gsw.rho(*state(ctd))), pressure=ctd.pressure / 10)
    assert in_bar.teos10.using(units={"p": "bar"}).check().problems == []


def test_what_has_an_ordinary_explanation_is_a_note(ctd):
    SA, CT, p = state(ctd)
    with_conductivity = stored(ctd, gsw.C_from_SP(ctd.salinity, ctd.temperature, p), "conductivity", {"units": "mS/cm"})
    averaged = ctd.assign(temperature=ctd.temperature.assign_attrs(cell_methods="time: mean"))
    for ds, note in (
        (stored(ctd, gsw.rho(SA, CT, p)), "agrees"),
        (stored(ctd, gsw.rho(gsw.SR_from_SP(ctd.salinity), CT, p) - 0.006), "older equation"),
        (stored(averaged, gsw.rho(SA, CT, p) - 0.07), "time mean"),
        (stored(ctd, gsw.sigma0(SA, CT)), "holds potential density"),
        (stored(with_conductivity, gsw.rho(ctd.salinity, CT, p)), "rules out"),
        (stored(ctd, ctd.salinity + 0.02, "bottle_salinity", ctd.salinity.attrs), "another sensor"),
    ):
        report = ds.teos10.check()
        assert report.problems == [] and any(note in each for each in report.notes), report


def test_any_chunks_blocks_and_backend_give_one_report(model, ragged, monkeypatch, backend):
    model["so"][1, 0] += 3
    expected = [str(each.teos10.check()) for each in (model, ragged)]
    assert "denser at the top" in expected[0]
    monkeypatch.setattr(gathering, "_SMALL", 9)
    monkeypatch.setattr(gathering, "_BLOCK_POINTS", 100)
    assert [str(each.teos10.check()) for each in (model.chunk(lev=2, time=1), ragged.chunk(obs=2))] == expected


def test_a_file_is_never_loaded_whole(folder, monkeypatch):
    monkeypatch.setattr(chunks, "CHUNK_POINTS", 100)
    with xr.open_dataset("model.nc") as dataset:
        assert dataset.teos10.check().problems == []
        assert not dataset.so.variable._in_memory


def test_text_from_the_file_stays_text(ctd):
    name = "<script>\x1b[31m{0}"
    report = changed(ctd, temperature=ctd.temperature * 1.8 + 32).rename(temperature=name).teos10.check()
    assert "\x1b" not in f"{report}{report.problems[0]}" and "{0}" in report.problems[0]
    assert "<script>" not in report._repr_html_() and "&lt;script&gt;" in report._repr_html_()


def test_the_command(run, refusal, folder, ctd):
    assert "Problems\n- none" in run("check model.nc --html report.html")
    assert "<td>thetao</td>" in (folder / "report.html").read_text()
    changed(ctd, pressure=ctd.pressure / 10).to_netcdf("bar.nc")
    assert "--units p=bar" in run("check bar.nc", succeeds=False)
    run("check bar.nc --units p=bar")
    assert ".html" in refusal("check model.nc --html model.nc")


def test_one_sample_and_packed_results_have_no_problems(ctd, tmp_path):
    assert ctd.isel(station=2, pressure=3).teos10.check().problems == []
    packing = {"dtype": "int32", "scale_factor": 0.001, "_FillValue": -(2**31)}
    ctd.teos10.assign("SA", "CT").to_netcdf(tmp_path / "a.nc", encoding=dict.fromkeys(["SA", "CT"], packing))
    assert xr.load_dataset(tmp_path / "a.nc").teos10.check().problems == []
