"""Files that name things differently, are split by variable, or are pieces of one record; and their rows in CSV."""

from pathlib import Path

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from official import assert_close
from text_samples import CNV, EXCHANGE, LAT, LON, SP, P, T, density

import xteos

pytestmark = [pytest.mark.filterwarnings("error::xteos.InputWarning"), pytest.mark.usefixtures("folder")]
COLUMNS = {
    "prDM: Pressure, Digiquartz [db]": P,
    "prdM: Pressure, Strain Gauge [db]": P,
    "prDE: Pressure, Digiquartz [psi]": P / 0.689475729,
    "depSM: Depth [salt water, m]": -gsw.z_from_p(P, LAT),
    "t090C: Temperature [ITS-90, deg C]": T,
    "t068C: Temperature [ITS-68, deg C]": T * 1.00024,
    "tv290C: Temperature [ITS-90, deg C]": T,
    "sal00: Salinity, Practical [PSU]": SP,
    "c0S/m: Conductivity [S/m]": gsw.C_from_SP(SP, T, P) / 10,
    "c0mS/cm: Conductivity [mS/cm]": gsw.C_from_SP(SP, T, P),
    "gsw_saA0: Absolute Salinity [g/kg]": gsw.SA_from_SP(SP, P, LON, LAT),
    "latitude: Latitude [deg]": LAT + 0 * P,
    "longitude: Longitude [deg]": LON + 0 * P,
}


def write_cnv(path, names):
    columns = {key: values for key, values in COLUMNS.items() if key.split(":")[0] in names.split()}
    lines = [*CNV.splitlines()[:4], *(f"# name {n} = {key}" for n, key in enumerate(columns)), "*END*"]
    rows = ("".join(f"{value:11.5f}" for value in row) for row in zip(*columns.values(), strict=True))
    Path(path).write_text("\n".join([*lines, *rows, ""]))


@pytest.mark.parametrize(
    "others",
    [
        ["prDM t090C c0S/m"],
        ["prdM tv290C sal00", "prDE t068C c0mS/cm", "depSM t090C c0S/m"],
        ["prDM t068C c0S/m"],
        ["prDM t090C sal00 gsw_saA0"],
        ["prDM t090C sal00 latitude longitude"],
    ],
)
def test_casts_from_other_sensors(others):
    for number, names in enumerate(["prDM t090C sal00", *others]):
        write_cnv(f"{number}.cnv", names)
    joined = xteos.open_dataset("?.cnv")
    assert_close(joined.teos10.rho(), [density()] * (len(others) + 1), atol=1e-3)
    assert_close(joined.sal00[0], SP)
    assert not joined.teos10.check().problems


def test_what_cannot_be_converted_is_announced():
    write_cnv("a.cnv", "prDM t090C sal00")
    write_cnv("b.cnv", "prDM t068C gsw_saA0")
    with pytest.warns(xteos.InputWarning, match="b.cnv has its salinity as Absolute"):
        xteos.open_dataset("?.cnv")


def write_table(path, **columns):
    pd.DataFrame({"lat": LAT, "lon": LON} | columns).to_csv(path, index=False)


def test_headings_in_other_cases_words_and_units():
    write_table("a.csv", Pressure=P, Temperature=T, Salinity=SP)
    write_table("b.csv", pressure=P, temperature=T, salinity=SP)
    assert_close(xteos.open_dataset("?.csv").Temperature, [T, T])
    write_table("c.csv", PRES=P, PSAL=SP, **{"Temperature (degF)": T * 1.8 + 32})
    assert_close(xteos.open_dataset("?.csv").teos10.rho(), [density()] * 3, atol=1e-9)


@pytest.mark.parametrize("scale", ["ITS-90", "IPTS-68"])
@pytest.mark.parametrize("name", ["CTDSAL", "SALNTY"])
def test_each_file_has_its_own_flags_and_scale(scale, name, run):
    Path("a.csv").write_text(EXCHANGE.replace("35.25,2", "35.25,6").replace("34.875,2", "34.875,4"))
    header = EXCHANGE[: EXCHANGE.index("CTDPRS")].replace("STNNBR = 1", "STNNBR = 2")
    rows = (f"{p},{t * (1.00024 if '68' in scale else 1)},{s}\n" for p, t, s in zip(P, T, SP, strict=True))
    Path("b.csv").write_text(f"{header}CTDPRS,CTDTMP,{name}\nDBAR,{scale},PSS-78\n{''.join(rows)}END_DATA\n")
    sea = xteos.open_dataset("?.csv").teos10
    for qc, kept in (("off", [1, 1, 1]), ("bad", [1, 1, np.nan]), ("strict", [1, np.nan, np.nan])):
        assert_close(sea.using(qc=qc).rho(), [density() * kept, density()], atol=1e-9)
    run("compute a.csv b.csv -q rho -o out.nc --keep-inputs")
    assert_close(xr.load_dataset("out.nc").teos10.rho(), sea.rho())


def test_another_variable_in_other_units_is_kept_apart():
    for name, units in (("a", "ml/l"), ("b", "umol/kg")):
        write_table(f"{name}.csv", Pressure=P, Temperature=T, Salinity=SP, **{f"Nitrate ({units})": P})
    with pytest.warns(xteos.InputWarning, match="called Nitrate_2"):
        assert_close(xteos.open_dataset("?.csv").Nitrate_2, [np.nan * P, P])


@pytest.mark.parametrize("copies", [1, 2])
def test_ragged_files_split_by_variable(ragged, copies):
    for copy in range(copies):
        later = ragged.assign_coords(time=ragged.time + np.timedelta64(9 * copy, "D"))
        for name in ("salinity", "temperature"):
            later.drop_vars(name).to_netcdf(f"part_{name}{copy}.nc")
    with xteos.open_dataset("part*.nc") as joined:
        assert_close(joined.teos10.heat_content(), np.tile(ragged.teos10.heat_content(), copies))


@pytest.mark.parametrize("groups", [[[0, 35]], [[0], [35]]])
def test_argo_files_split_by_variable(groups):
    argo = xteos.tutorial.open_dataset("argo")
    for group in groups:
        for name in ("TEMP", "PSAL"):
            part = argo.isel(N_PROF=group).drop_vars([each for each in argo if name in each])
            part.assign(DATE_UPDATE=name).to_netcdf(f"part_{name}{group[0]}.nc")
    with xteos.open_dataset("part*.nc") as joined:
        assert_close(joined.teos10.rho(), argo.isel(N_PROF=[0, 35]).teos10.rho())


def test_text_split_by_variable():
    write_table("a.csv", Pressure=P, Temperature=T)
    write_table("b.csv", Pressure=P, Salinity=SP)
    assert_close(xteos.open_dataset("?.csv").teos10.rho(), density(), atol=1e-9)


SAW = abs(np.arange(120) % 40 - 20) * 10.0 + 1
RECORDS = {
    "mooring": (50 + np.sin(np.arange(120) / 3), "1h"),
    "fast mooring": (50 + np.sin(np.arange(120) / 30), "1s"),
    "glider": (SAW, "1min"),
    "half dives": (SAW[:60], "1min"),
}


@pytest.mark.parametrize(("p", "step"), RECORDS.values(), ids=RECORDS)
def test_pieces_of_a_record_go_end_to_end(p, step):
    time = pd.date_range("2024-01-01", periods=len(p), freq=step)
    for name, rows in zip("cab", np.split(np.arange(len(p)), 3), strict=True):
        write_table(f"{name}.csv", time=time[rows], Pressure=p[rows], Temperature=20 - p[rows] / 20, Salinity=35)
    joined = xteos.open_dataset("?.csv")
    assert_close(joined.Pressure, p, atol=1e-12)
    assert (joined.time.values == time).all()


def test_a_dive_may_span_two_files():
    time, number = pd.date_range("2024-01-01", periods=120, freq="1min"), np.arange(120) // 20 + 1
    for name, rows in (("a", slice(50)), ("b", slice(50, None)), ("whole", slice(None))):
        water = {"Pressure": SAW[rows], "Temperature": 20 - SAW[rows] / 20, "Salinity": 35}
        write_table(f"{name}.csv", time=time[rows], profile_index=number[rows], **water)
    assert_close(*(xteos.open_dataset(each).teos10.heat_content() for each in ("?.csv", "whole.csv")))


def test_casts_with_a_time_in_each_row_are_stacked():
    for name, start in (("a", "2024-01-01 10:00"), ("b", "2024-01-01 11:00")):
        write_table(f"{name}.csv", time=pd.date_range(start, periods=3, freq="5min"), PRES=P, TEMP=T, PSAL=SP)
    assert_close(xteos.open_dataset("?.csv").teos10.rho(), [density()] * 2, atol=1e-9)


def in_attributes(cast):
    place = {name: cast[name].item() for name in ("latitude", "longitude")}
    return cast.drop_vars(place).assign_attrs(place)


def on_obs(section):
    return section.stack(obs=["station", "pressure"]).reset_index("obs").drop_encoding()


SHAPES = {
    "position in attributes": lambda ctd, n: in_attributes(ctd.isel(station=n)),
    "no time": lambda ctd, n: in_attributes(ctd.isel(station=n)).drop_vars("time"),
    "one date": lambda ctd, n: ctd.isel(station=n).assign_coords(time=ctd.time[0].variable),
    "one station": lambda ctd, n: ctd.isel(station=[n]),
    "one station, no index": lambda ctd, n: ctd.isel(station=[n]).drop_vars("station"),
    "always the first station": lambda ctd, n: ctd.isel(station=[n]).assign_coords(station=[0]),
    "one time": lambda ctd, n: ctd.isel(station=n).expand_dims("time"),
    "on obs": lambda ctd, n: ctd.isel(station=n).drop_indexes("pressure").rename_dims(pressure="obs"),
    "two stations": lambda ctd, n: ctd.isel(station=[n, n + 1]),
    "two on obs": lambda ctd, n: on_obs(ctd.isel(station=[n, n + 1])),
    "two on counted obs": lambda ctd, n: (ds := on_obs(ctd.isel(station=[n, n + 1]))).assign_coords(obs=ds.obs),
    "two unnamed on obs": lambda ctd, n: on_obs(ctd.isel(station=[n, n + 1])).drop_vars("station"),
}


LAYOUTS = [(shape, levels, has_feature) for shape in SHAPES for levels in (20, 17) for has_feature in (False, True)]
LAYOUTS.remove(("two stations", 17, False))  # nothing tells these from the tiles of a grid


@pytest.mark.parametrize(("shape", "second_length", "has_feature"), LAYOUTS)
@pytest.mark.slow
def test_netcdf_casts_of_any_shape(shape, second_length, has_feature):
    ctd = xteos.tutorial.open_dataset("ctd").isel(station=[8, 9, 10, 11], pressure=slice(0, 200, 10))
    if not has_feature:
        del ctd.attrs["featureType"]
    for n, length in ((0, 20), (2, second_length)):
        SHAPES[shape](ctd.isel(pressure=slice(length)), n).to_netcdf(f"cast{n}.nc")
    expected = ctd if "two" in shape else ctd.isel(station=[0, 2])
    with xteos.open_dataset("cast?.nc") as joined:
        found = joined.teos10.mixed_layer_depth()
        assert_close(found, expected.teos10.mixed_layer_depth())
        assert_close(joined.latitude.max(), expected.latitude.max())


def test_pieces_of_a_grid_are_no_casts(model):
    ctd = xteos.tutorial.open_dataset("ctd").isel(station=[8, 9], pressure=slice(8))
    sea = model.drop_vars("lev_bnds").isel(time=[0, 1], lat=[1, 2], lon=[4, 5])
    nodes = sea.isel(lev=0).stack(node=["lat", "lon"]).reset_index("node")
    for whole, pieces in (
        (ctd, [{"pressure": slice(4)}, {"pressure": slice(4, 8)}]),
        (sea.isel(time=[0]), [{"lat": [j], "lon": [i]} for j in (0, 1) for i in (0, 1)]),
        (nodes, [{"time": 0}, {"time": 1}]),
    ):
        paths = [f"{'_'.join(pieces[0])}{number}.nc" for number in range(len(pieces))]
        for path, piece in zip(paths, pieces, strict=True):
            whole.isel(piece).drop_encoding().to_netcdf(path)
        with xteos.open_dataset(paths) as joined:
            assert_close(joined.teos10.rho(), whole.teos10.rho())


def test_csv_says_where_each_row_is_from(run, ragged):
    for name in "ab":
        Path(f"{name}.cnv").write_text(CNV.replace("7b", name).replace("Aug 09", "Aug 10" if name == "b" else "Aug 09"))
    for quantity, rows in (("sigma0", 3), ("Nsquared", 3), ("heat_content", 1), ("on_levels --arg p=10,20", 2)):
        run(f"compute a.cnv b.cnv -q {quantity} -o out.csv --overwrite")
        written = pd.read_csv("out.csv")
        assert written.station.tolist() == [*"a" * rows, *"b" * rows] == [each[0] for each in written.source_file]
        assert written.time.str[:10].tolist() == ["2012-08-09"] * rows + ["2012-08-10"] * rows
        assert (written.latitude == LAT).all() and (written.longitude == LON).all()
    run("compute a.cnv -q sigma0 -o one.csv")
    assert pd.read_csv("one.csv").station.tolist() == [*"aaa"]
    write_table("t.csv", Station=[*"xxxyyy"], Cast=1, PRES=[*P, *P], TEMP=[*T, *T], PSAL=[*SP, *SP])
    for quantity, stations in (("sigma0", "xxxyyy"), ("Nsquared --arg at=mid", "xxxyy"), ("heat_content", "xy")):
        run(f"compute t.csv -q {quantity} -o out.csv --overwrite")
        written = pd.read_csv("out.csv")
        assert written.Station.tolist() == [*stations] and {"Cast", "lat", "lon"} <= {*written}
    ragged.to_netcdf("ragged.nc")
    run("compute ragged.nc -q sigma0 -o ragged.csv")
    written = pd.read_csv("ragged.csv")
    assert_close(written.latitude, np.repeat(ragged.latitude.values, ragged.row_size), atol=1e-5)
    assert written.time.nunique() == 3 == written.filter(like="station").iloc[:, 0].nunique()
