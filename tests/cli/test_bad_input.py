"""Each bad input to the command gives one message that names it, and changes no file."""

import sys
from pathlib import Path

import netCDF4
import numpy as np
import pytest

from xteos.files.netcdf_classic import is_cut_short

RHO = "-q rho -o out.nc"


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"compute absent.nc {RHO}", ["absent.nc does not exist"]),
        ("inspect model.nc absent.nc", ["absent.nc does not exist"]),
        ("compute model.nc -q sigma_0 -o out.nc", ["'sigma_0'", "Did you mean", "'sigma0'"]),
        (f"compute 'absent*.nc' {RHO}", ["No file matches absent*.nc"]),
        (f"compute . {RHO}", ["this folder", "*.nc"]),
        ("compute model.nc -q rho,SA -o out.nc", ["-q rho -q SA"]),
        ("compute model.nc -q rho sigma0 -o out.nc", ["sigma0", "its own -q"]),
        ("compute '*.nc' -q rho -o model.nc --overwrite", ["would change the input"]),
        ("compute model.nc -q on_isopycnal -o out.nc", ["on_isopycnal", "--arg sigma="]),
        (f"compute model.nc {RHO} --using SP", ["'SP'", "ROLE=VALUE"]),
        (f"compute model.nc {RHO} --using sp=so", ["'sp'", "Did you mean 'SP'"]),
        (f"compute model.nc {RHO} --using SP=so --using SP=thetao", ["twice"]),
        (f"compute model.nc {RHO} --using SP=salt", ["salt"]),
        (f"compute model.nc {RHO} --using absolute_pressure=perhaps", ["perhaps"]),
        (f"compute model.nc {RHO} --units thetao=furlongs", ["furlongs", "--units thetao="]),
        (f"compute model.nc {RHO} --chunks tiem=1", ["'tiem'", "'time'"]),
        (f"compute model.nc {RHO} --chunks time=0", ["time=0"]),
        ("compute model.nc -q rho -o out.xls", ["out.xls", ".zarr"]),
        ("compute model.nc -q rho -o nowhere/out.nc", ["nowhere"]),
    ],
)
def test_wrong_words_are_named(refusal, line, words):
    message = refusal(line)
    assert all(word in message for word in words), message


@pytest.mark.parametrize("content", [b"", b"CD", b"<html>404</html>"])
def test_not_netcdf(refusal, content):
    Path("page.nc").write_bytes(content)
    assert "page.nc is not a NetCDF file" in refusal(f"compute page.nc {RHO}")


def test_a_folder_that_is_no_store(refusal):
    Path("data.zarr").mkdir()
    assert "data.zarr is neither" in refusal("inspect data.zarr")
    Path("data.zarr/zarr.json").write_text("{")
    assert "data.zarr cannot be read" in refusal("inspect data.zarr")


@pytest.mark.parametrize("format", ["NETCDF4", "NETCDF3_CLASSIC"])
@pytest.mark.parametrize("length", [6, 500, -9])
def test_cut_short(refusal, model, format, length):
    model.to_netcdf("cut.nc", format=format)
    Path("cut.nc").write_bytes(Path("cut.nc").read_bytes()[:length])
    message = refusal(f"compute cut.nc {RHO}")
    assert "cut.nc" in message and "cut short" in message


@pytest.mark.parametrize("format", ["NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET", "NETCDF3_64BIT_DATA"])
@pytest.mark.parametrize("record_types", [(), ("i2",), ("i1", "f8"), ("f4", "i1")])
def test_a_classic_file_is_cut_short_exactly_when_a_value_is_lost(tmp_path, format, record_types):
    path = tmp_path / "classic.nc"
    with netCDF4.Dataset(path, "w", format=format) as file:
        file.createDimension("record", None)
        file.createDimension("x", 3)
        file.odd = "five!"
        file.createVariable("fixed", "i2", ("x",))[:] = 0x7777
        for position, kind in enumerate(record_types):
            file.createVariable(f"v{position}", kind, ("record", "x"))[:5] = np.frombuffer(b"w" * 8, kind)[0]
    whole = path.read_bytes()
    needed = whole.rindex(b"w") + 1
    for length in (*range(4, needed, 7), *range(needed - 1, len(whole) + 1)):
        path.write_bytes(whole[:length])
        assert is_cut_short(path) == (length < needed), length


def test_damage_found_while_computing_names_its_file_and_spares_the_output(run, refusal, model):
    run(f"compute model.nc {RHO}")
    model.isel(time=[0, 1]).to_netcdf("good.nc")
    late = model.isel(time=[2, 3])
    late.to_netcdf("bad.nc", encoding={"so": {"fletcher32": True, "chunksizes": late.so.shape}})
    content = Path("bad.nc").read_bytes()
    assert late.so.values.tobytes() in content
    Path("bad.nc").write_bytes(content.replace(late.so.values.tobytes(), late.thetao.values.tobytes()))
    message = refusal(f"compute good.nc bad.nc {RHO} --overwrite")
    assert "bad.nc cannot be read" in message and "good.nc" not in message


@pytest.mark.parametrize(
    "spoil",
    [
        lambda late: late.assign_coords(lon=late.lon.copy(data=late.lon + 1)),
        lambda late: late.isel(lat=slice(3)),
        lambda late: late.assign(thetao=late.thetao.assign_attrs(units="K")),
        lambda late: late.assign(thetao=late.thetao.assign_attrs(standard_name="sea_water_conservative_temperature")),
        lambda late: late.assign(deptho=late.deptho + 1),
        lambda late: late.drop_vars("thetao"),
    ],
    ids=["shifted", "smaller", "units", "meaning", "static field", "variable missing"],
)
def test_files_that_do_not_combine(refusal, model, spoil):
    model.isel(time=[0, 1]).to_netcdf("early.nc")
    spoil(model.isel(time=[2, 3])).to_netcdf("late.nc")
    assert "early.nc and late.nc do not combine" in refusal(f"compute early.nc late.nc {RHO}")


def test_two_files_of_the_same_times_do_not_combine(refusal, model):
    model.assign(so=model.so.copy(data=model.so + 1)).to_netcdf("other.nc")
    assert "do not combine" in refusal(f"compute model.nc other.nc {RHO}")


def test_an_existing_output_needs_overwrite(refusal):
    Path("out.nc").write_text("precious")
    assert "--overwrite" in refusal(f"compute model.nc {RHO}")


def test_overwrite_spares_a_folder_that_is_no_store(refusal):
    Path("out.zarr").mkdir()
    Path("out.zarr/thesis.tex").write_text("precious")
    assert "out.zarr exists" in refusal("compute model.nc -q rho -o out.zarr --overwrite")


def test_an_input_is_never_overwritten(refusal, model):
    Path("soft.nc").symlink_to("model.nc")
    Path("hard.nc").hardlink_to("model.nc")
    model.to_zarr("store.zarr")
    model.to_netcdf("store.zarr/inner.nc")
    for source, output in [
        ("model.nc", "model.nc"),
        ("model.nc", "soft.nc"),
        ("soft.nc", "hard.nc"),
        ("store.zarr", "store.zarr/"),
        ("store.zarr", "store.zarr/so/out.nc"),
        ("store.zarr/inner.nc", "store.zarr"),
    ]:
        assert "would change the input" in refusal(f"compute {source} -q rho -o {output} --overwrite")


def test_a_missing_extra_is_named(refusal, monkeypatch):
    monkeypatch.setitem(sys.modules, "zarr", None)
    assert 'pip install ".[zarr]"' in refusal("compute model.nc -q rho -o out.zarr")
