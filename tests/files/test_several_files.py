"""Files without an index to join along, and the ways in which people name files."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr
from xarray.backends.locks import HDF5_LOCK

import xteos
from xteos.cli.terminal import translated
from xteos.files.opening import open_input

RHO = "-q rho -o out.nc"


def assert_density_of(dataset, output="out.nc"):
    expected = dataset.teos10.rho()
    assert expected.count()
    xr.testing.assert_equal(xr.load_dataset(output).rho.variable, expected.variable)


@pytest.mark.parametrize("groups", [[["so", "thetao", "deptho"]], [["so"], ["thetao"]]])
@pytest.mark.parametrize("epoch", [None, "days since 2000-01-01"])
def test_snapshots_join_along_their_time(run, model, groups, epoch):
    for position, step in enumerate([2, 0, 3, 1]):
        for names in groups:
            snapshot = model[[*names, "lev_bnds"]].isel(time=step).drop_encoding()
            snapshot.to_netcdf(f"at{position}{names[0]}.nc", encoding={"time": {"units": epoch} if epoch else {}})
    run(f"compute 'at*.nc' {RHO}")
    assert_density_of(model)
    written = xr.load_dataset("out.nc")
    assert (written.time.values == model.time.values).all() and "time" not in written.lev_bnds.dims


def test_each_snapshot_keeps_what_differs_such_as_its_position(run):
    ctd = xteos.tutorial.open_dataset("ctd").isel(station=[8, 20]).drop_vars("time", errors="ignore")
    ctd = ctd.assign_coords(time=("station", np.array(["2020-01-01", "2020-01-02"], "M8[ns]")))
    for position in range(2):
        ctd.isel(station=position).to_netcdf(f"cast{position}.nc")
    run(f"compute cast1.nc cast0.nc {RHO}")
    assert_density_of(ctd.swap_dims(station="time"))


@pytest.mark.parametrize("files", ["so0.nc thetao1.nc", "so0.nc so1.nc thetao0.nc", "so0.nc so1.nc so1b.nc"])
def test_snapshots_of_other_times_are_never_paired(refusal, model, files):
    for file in files.split():
        name = file.rstrip("01b.nc")
        model[[name]].isel(time=int(file[len(name)])).to_netcdf(file)
    assert "do not combine" in refusal(f"compute {files} {RHO}")


@pytest.mark.parametrize("output", ["out.nc", "out.zarr"])
def test_single_cycles_are_stacked_in_order_of_time_and_padded(run, output):
    argo = xteos.tutorial.open_dataset("argo").isel(N_PROF=[0, 17, 35])
    levels = xr.DataArray([100, 60, 80], dims="N_PROF")
    for position, name in enumerate("bca"):
        cycle = argo.isel(N_PROF=[position], N_LEVELS=slice(int(levels[position])))
        cycle.assign(DATE_CREATION=name).to_netcdf(f"cycle_{name}.nc")
    run(f"compute 'cycle_?.nc' -q rho -o {output} --keep-inputs")
    expected = argo.teos10.rho().where(levels > argo.N_LEVELS)
    written = xr.load_dataset(output)
    assert expected.count() > 200 and (written.JULD == argo.JULD).all()
    for found in (written.rho, written.teos10.rho()):
        xr.testing.assert_equal(found.variable, expected.variable)


def test_two_versions_of_one_time_among_others_are_refused(refusal, model):
    for name, step in (("a", 0), ("b", 1), ("b_rerun", 1)):
        model.isel(time=[step]).to_netcdf(f"{name}.nc")
    assert "b.nc and b_rerun.nc do not combine" in refusal(f"compute a.nc b.nc b_rerun.nc {RHO}")


def test_a_vertical_coordinate_of_several_dimensions_may_be_named_after_one(run, model):
    depth = model.lev.variable.set_dims({"lev": 6, "lat": 6})
    model = model.drop_vars(["lev", "lev_bnds"]).assign_coords(lev=depth)
    model.isel(time=[0, 1]).to_netcdf("early.nc")
    model.isel(time=[2, 3]).to_netcdf("late.nc")
    run(f"compute late.nc early.nc {RHO}")
    assert_density_of(model)


def test_unrelated_files_are_refused(refusal):
    xteos.tutorial.open_dataset("argo").to_netcdf("float.nc")
    assert "share no dimension" in refusal(f"compute model.nc float.nc {RHO}")


def test_the_refusal_says_what_differs(refusal, model):
    model[["so"]].isel(time=[0]).to_netcdf("so.nc")
    model[["thetao"]].isel(time=[1]).to_netcdf("thetao.nc")
    assert "they differ in time, and only one holds so, thetao" in refusal(f"compute so.nc thetao.nc {RHO}")


def test_one_file_under_many_names_is_read_once(run, model):
    Path("soft.nc").symlink_to("model.nc")
    Path("hård [1].nc").hardlink_to("model.nc")
    run("compute model.nc model.nc soft.nc 'hård [1].nc' -q rho -o 'ø ut.nc'")
    assert_density_of(model, "ø ut.nc")


def test_a_reader_takes_one_lock_which_writers_share(folder):
    with open_input(Path("model.nc")) as dataset:
        assert dataset._close.__self__._close.__self__.lock is HDF5_LOCK


@pytest.mark.parametrize(
    ("call", "options"),
    [
        ('using(t="temp")', "--using t=temp"),
        ("ds.teos10.using(lon=..., lat=-30)", "--using lon=... --using lat=-30"),
        ('using(units={"T (raw)": "deg C"}, qc="off")', "--units 'T (raw)=deg C' --qc off"),
        ("using(mask=False)", "--using mask=false"),
        ("using(p=ds.p / 2)", "using(p=ds.p / 2)"),
    ],
)
def test_advice_is_spelled_as_options(call, options):
    assert translated(f"Say {call} if so.") == f"Say {options} if so."
