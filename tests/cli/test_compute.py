"""What `xteos compute` and `xteos inspect` do with good input."""

import gsw
import numpy as np
import pytest
import xarray as xr
from compliance_checker.runner import CheckSuite, ComplianceChecker

import xteos
from xteos.files.chunks import CHUNK_POINTS, streaming_chunks


def assert_same(found, expected):
    assert found.dims == expected.dims and np.isfinite(expected).any()
    np.testing.assert_array_equal(found, expected)


@pytest.mark.parametrize("output", ["out.nc", "out.zarr"])
def test_writes_the_density_of_the_gsw_chain(run, model, folder, output):
    assert "rho" in run(f"compute model.nc -q rho -q sigma2 -o {output} --chunks time=3")
    written = xr.load_dataset(output)
    p = gsw.p_from_z(-model.lev, model.lat)
    SA = gsw.SA_from_SP(model.so, p, model.lon, model.lat)
    expected = gsw.rho(SA, gsw.CT_from_pt(SA, model.thetao), p)
    assert (written.rho.isnull() == model.so.isnull()).all()
    assert abs(written.rho - expected).max() < 1e-9
    assert set(written.data_vars) == {"rho", "sigma2", "lev_bnds"}
    assert (written.time == model.time).all()
    assert {path.name for path in folder.iterdir()} == {"model.nc", output}


def test_appends_to_history(run, model):
    run("compute model.nc -q rho -o out.nc --using lat=30")
    earlier, line = xr.load_dataset("out.nc").history.split("\n")
    assert earlier == model.history
    assert line[:4].isdecimal() and "compute model.nc -q rho -o out.nc --using lat=30" in line


@pytest.mark.parametrize("sample", ["model", "ctd"])
@pytest.mark.slow
def test_output_passes_the_compliance_checker(run, folder, sample):
    ds = xteos.tutorial.open_dataset(sample)
    # The checker takes any dimension called "pressure" for the air's.
    (ds.rename(pressure="level") if sample == "ctd" else ds).to_netcdf("in.nc")
    run("compute in.nc -q SA -q CT -q sigma2 -q alpha -q Nsquared -q mixed_layer_depth -o out.nc --keep-inputs")
    CheckSuite.load_all_available_checkers()
    passed, crashed = ComplianceChecker.run_checker("out.nc", ["cf:1.11"], 0, "strict", output_filename="report.txt")
    assert passed and not crashed, (folder / "report.txt").read_text()


def test_options_reach_the_accessor(run, model):
    bare = model.rename(so="a", thetao="b").drop_attrs()
    bare.assign(b=bare.b + 273.15).to_netcdf("bare.nc")
    run(
        "compute bare.nc -q rho -o out.nc --using SP=a --using pt=b --using depth=lev --using lon=-30 --using lat=10 "
        "--using mask=false --units b=K --eos 48-term --dtype float32"
    )
    found = xr.load_dataset("out.nc").rho
    assert found.dtype == "float32"
    accessor = xr.load_dataset("bare.nc").teos10.using(SP="a", pt="b", depth="lev", lon=-30, lat=10, units={"b": "K"})
    assert_same(found, accessor.rho(eos="48-term", dtype="float32"))


@pytest.mark.parametrize("output", ["out.nc", "out.zarr"])
def test_kept_inputs_read_as_before_and_argo_keeps_its_position(run, output):
    argo = xteos.tutorial.open_dataset("argo")
    argo.to_netcdf("argo.nc", format="NETCDF3_CLASSIC")
    run(f"compute argo.nc -q rho -o {output} --keep-inputs")
    written = xr.load_dataset(output)
    assert_same(written.teos10.rho(), argo.teos10.rho())
    assert {"LATITUDE", "LONGITUDE", "JULD"} <= set(written.rho.coords)
    assert "CYCLE_NUMBER" not in written


def test_a_position_on_a_dimension_of_its_own_is_kept(run):
    cast = xteos.tutorial.open_dataset("ctd").isel(station=0, drop=True)
    cast.assign_coords(latitude=[40.0], longitude=[-70.0]).to_netcdf("cast.nc")
    run("compute cast.nc -q rho -o out.nc")
    assert xr.load_dataset("out.nc").latitude.values.tolist() == [40]


def test_qc_off_keeps_flagged_values(run):
    argo = xteos.tutorial.open_dataset("argo")
    argo.to_netcdf("argo.nc")
    run("compute argo.nc -q SP -o out.nc --qc off")
    assert xr.load_dataset("out.nc").SP.count() > argo.teos10.SP().count()


def test_joins_files_by_variable_and_by_time_in_any_order(run, model):
    names = []
    for name in ("so", "thetao"):
        for times, epoch in ((slice(1, 4), "2024-05-15"), (slice(0, 1), "2024-02-15 06:00")):
            names.append(f"{name}_{times.start}.{'nc' if name == 'so' else 'zarr'}")
            part = model[[name, "lev_bnds"]].isel(time=times)
            write = part.to_netcdf if name == "so" else part.to_zarr
            write(names[-1], encoding={"time": {"units": f"hours since {epoch}", "dtype": "int32"}})
    run(f"compute {' '.join(names)} -q rho -o out.zarr")
    written = xr.load_dataset("out.zarr")
    assert_same(written.rho, model.teos10.rho())
    assert (written.time.values == model.time.values).all()


def test_files_packed_differently_keep_their_values(run, model):
    for name, times, offset in (("a.nc", slice(2), 0), ("b.nc", slice(2, 4), 30)):
        packing = {"dtype": "int16", "scale_factor": 1e-3, "add_offset": offset + 0.0, "_FillValue": -32767}
        part = model.isel(time=times)
        part.assign(thetao=part.thetao.copy(data=part.thetao + offset)).to_netcdf(name, encoding={"thetao": packing})
    run("compute a.nc b.nc -q rho -o out.nc --keep-inputs")
    expected = np.concatenate([xr.load_dataset(name).thetao for name in ("a.nc", "b.nc")])
    np.testing.assert_array_equal(xr.load_dataset("out.nc").thetao, expected)


def test_times_that_no_calendar_decodes_are_copied(run, model):
    model.assign_coords(time=("time", [0.5, 1.5, 2.5, 3.5], {"units": "months since 1955-01-01"})).to_netcdf("in.nc")
    run("compute in.nc -q rho -o out.nc")
    assert xr.load_dataset("out.nc", decode_times=False).time.values.tolist() == [0.5, 1.5, 2.5, 3.5]


def test_refers_to_no_variable_that_is_absent(run, model):
    model = model.drop_vars("lev_bnds").assign(crs=((), 0, {"grid_mapping_name": "latitude_longitude"}))
    model.so.attrs |= {"grid_mapping": "crs", "cell_measures": "area: areacello"}
    model.to_netcdf("in.nc")
    run("compute in.nc -q rho -o out.nc")
    written = xr.load_dataset("out.nc")
    assert "bounds" not in written.lev.attrs
    assert written.rho.grid_mapping in written and written.external_variables == "areacello"


def test_a_name_in_use_is_never_replaced(run, model):
    model.rename(lev="depth").assign(rho=model.deptho).to_netcdf("in.nc")
    run("compute in.nc -q rho -q depth -o out.nc")
    written = xr.load_dataset("out.nc")
    assert written.rho.standard_name == "sea_water_density" and "depth_teos10" in written


def test_ragged_profiles_keep_their_counts_and_positions(run, ragged):
    ragged.to_netcdf("in.nc")
    run("compute in.nc -q rho -o out.nc")
    written = xr.load_dataset("out.nc")
    assert_same(written.rho, ragged.teos10.rho())
    assert {"row_size", "latitude", "longitude"} <= set(written.variables)


def test_each_warning_is_printed_once(run, model):
    model.thetao[:, 0, 0, -1] = [-999, -998, -997, -996]
    model.drop_vars("lon").to_netcdf("in.nc")
    printed = run("compute in.nc -q rho -q SA -o out.nc --chunks time=1")
    assert printed.count("Warning:") == 2 and "longitude" in printed and "thetao" in printed


def test_overwrite_replaces_a_file_and_a_store(run):
    for output in ("out.nc", "out.zarr"):
        run(f"compute model.nc -q rho -o {output}")
        run(f"compute model.nc -q SA -o {output} --overwrite")
        assert set(xr.load_dataset(output).data_vars) == {"SA", "lev_bnds"}


def test_inspect_lists_roles_and_only_what_can_be_computed(run, model):
    assert all(word in run("inspect model.nc") for word in ("SP = so", "pt = thetao", "sigma0", "Nsquared"))
    model.drop_vars("thetao").to_netcdf("salinity.nc")
    found, possible = run("inspect salinity.nc").split("Can compute")
    assert "unresolved" in found and "SA," in possible and "sigma0" not in possible


def test_text_from_a_file_cannot_steer_the_terminal(run, model):
    model.so.attrs["units"] = "\x1b]0;title\x07\x1b[2J"
    model.to_netcdf("in.nc")
    for printed in (run("inspect in.nc"), run("compute in.nc -q rho -o out.nc", succeeds=False)):
        assert "title" in printed and not {"\x1b", "\x07"} & set(printed)


@pytest.mark.parametrize("stored", [{}, {"t": 1, "z": 5, "y": 300, "x": 300}])
def test_streaming_chunks_are_small_multiples_of_the_stored_ones(stored):
    values = np.broadcast_to(0.0, (100, 50, 2000, 4000))
    chunks = streaming_chunks(xr.Dataset({"a": xr.Variable(tuple("tzyx"), values, {}, {"preferred_chunks": stored})}))
    assert CHUNK_POINTS / 4 < np.prod(list(chunks.values())) <= CHUNK_POINTS
    assert all(chunks[dim] % length == 0 for dim, length in stored.items())


def test_results_on_dimensions_of_their_own_need_no_argument(run, model):
    run("compute model.nc -q Nsquared_min -o least.nc")
    xr.testing.assert_equal(xr.load_dataset("least.nc").Nsquared_min.variable, model.teos10.Nsquared_min()[0].variable)
