"""`xteos.open_dataset`. The command's tests cover the ways in which files join or are damaged."""

from pathlib import Path

import numpy as np
import pytest
import xarray as xr

import xteos


@pytest.fixture
def parts(folder, model):
    for season in range(4):
        for name in ("so", "thetao"):
            model[[name]].isel(time=[season]).to_netcdf(f"{name}_{season}.nc")


@pytest.mark.parametrize(
    "paths", ["model.nc", Path("model.nc"), b"model.nc", ["mod*.nc", "model.nc"], iter(["model.nc"])]
)
def test_one_file_is_as_xarray_opens_it(paths, folder):
    with xteos.open_dataset(paths) as ours, xr.open_dataset("model.nc") as theirs:
        assert ours.so.chunks
        xr.testing.assert_identical(ours, theirs)
        assert ours.time.encoding["units"] == theirs.time.encoding["units"]


@pytest.mark.parametrize("paths", ["*_?.nc", ("thetao_*.nc", Path("so_*.nc"))])
def test_files_join_and_close(paths, parts, model):
    with xteos.open_dataset(paths, chunks={"lev": 2}) as joined:
        assert joined.so.chunksizes["lev"] == (2, 2, 2)
        xr.testing.assert_equal(joined.teos10.rho(), model.teos10.rho())
    model.to_netcdf("so_0.nc")  # fails while it is open


def test_times_become_dates_where_they_can(folder):
    days = {"units": "days since 2000-01-01", "calendar": "noleap", "bounds": "span"}
    variables = {"span": (("time", "side"), [[0.0, 2]]), "month": ("time", [1.5], {"units": "months since 2000-01-01"})}
    xr.Dataset(variables, {"time": ("time", [1.0], days)}).to_netcdf("times.nc")
    with xteos.open_dataset("times.nc") as dataset:
        assert (dataset.time.dt.day.item(), dataset.span.dt.day.values.tolist()) == (2, [[1, 3]])
        assert dataset.month.values.tolist() == [1.5]
    with xteos.open_dataset("times.nc", decode_times=False) as dataset:
        assert dataset.time.values.tolist() == [1]


def test_a_file_that_is_cut_short(folder, model):
    model.to_netcdf("short.nc", format="NETCDF3_64BIT")
    Path("short.nc").write_bytes(Path("short.nc").read_bytes()[:-100])
    with pytest.raises(xteos.InputError, match=r"short\.nc is cut short"):
        xteos.open_dataset("short.nc")


@pytest.mark.parametrize(
    ("paths", "keywords", "message"),
    [
        ([], {}, "empty"),
        (None, {}, "not NoneType"),
        (np.zeros(2), {}, "not float64"),
        ("absent*.nc", {}, "No file matches"),
        (".", {}, "files in this folder"),
        ("https://example.org/a.nc", {}, "not on a disk"),
        ("model.nc", {"chunks": "auto"}, "give lengths"),
        ("model.nc", {"chunks": {"time": 0}}, "give lengths"),
        ("model.nc", {"chunks": {"tiem": 1}}, "Did you mean 'time'"),
    ],
)
def test_refusals(paths, keywords, message, folder):
    with pytest.raises(xteos.InputError, match=message):
        xteos.open_dataset(paths, **keywords)


def test_times_without_dates_stay_numbers_and_bounds_share_the_calendar(folder):
    days = {"units": "days since 2000-01-01", "calendar": "noleap"}
    variables = {"span": (("time", "side"), [[0.0, 60]] * 3, {"units": days["units"]})}
    variables |= {"gap": ("time", [1, np.nan, 3], days), "fill": ("time", [1, 1e36, 3], {"units": days["units"]})}
    xr.Dataset(variables, {"time": ("time", [1.0, 2, 3], days | {"bounds": "span"})}).to_netcdf("times.nc")
    with xteos.open_dataset("times.nc") as dataset:
        assert dataset.span.dt.day.values[0].tolist() == [1, 2]
        np.testing.assert_array_equal([dataset.gap, dataset.fill], [[1, np.nan, 3], [1, 1e36, 3]])


def test_files_with_their_own_epochs_with_no_record_or_with_an_overlap(folder):
    for name, year, days in (("a", 2000, [0.0, 1]), ("b", 2300, [0.0]), ("c", 2400, []), ("overlap", 2000, [1.0, 2])):
        idle = "time", days, {"units": "days since last contact"}
        xr.Dataset({"idle": idle}, {"time": ("time", days, {"units": f"days since {year}-01-01"})}).to_netcdf(
            f"{name}.nc"
        )
    with xteos.open_dataset("[abc].nc") as dates, xteos.open_dataset("[abc].nc", decode_times=False) as numbers:
        assert (dates.time.dt.year.values.tolist(), numbers.time.values.tolist()) == (
            [2000, 2000, 2300],
            [0, 1, 109573],
        )
    with pytest.warns(xteos.InputWarning, match="overlap"):
        xteos.open_dataset(["a.nc", "overlap.nc"]).close()


@pytest.mark.filterwarnings("ignore:Consolidated")
@pytest.mark.parametrize(("name", "save"), [("a.nc", xr.Dataset.to_netcdf), ("a.zarr", xr.Dataset.to_zarr)])
def test_a_rewritten_file_is_read_afresh_and_can_be_saved(name, save, folder, model):
    save(model, name, mode="w")
    with xteos.open_dataset(name, chunks={"time": 1}) as first:
        before = first.so.persist()
    save(model.assign(so=model.so + 1), name, mode="w")
    with xteos.open_dataset(name, chunks={"time": 1}) as second:
        assert (second.so - before).max() == pytest.approx(1, abs=1e-5)
        second.to_zarr("copy.zarr")
