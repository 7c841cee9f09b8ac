"""Text files as instruments write them and people save them."""

import bz2
import csv
import gzip
import lzma
import re
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from official import assert_close
from text_samples import CNV, EXCHANGE, LAT, LON, ROWS, SP, TABLE, P, density, zipped

import xteos
from xteos.files.backend import Backend
from xteos.files.text import unpacking

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
KINDS = {"table": TABLE, "cnv": CNV, "exchange": EXCHANGE}


@pytest.fixture
def opened(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write_and_open(content, **keywords):
        Path("cast.txt").write_bytes(content.encode() if isinstance(content, str) else content)
        return xteos.open_dataset("cast.txt", **keywords).load()

    return write_and_open


SAVED = {
    "as it is": str.encode,
    **{
        name: lambda text, name=name: text.encode(name)
        for name in ("utf-8-sig", "utf-16", "utf-16-le", "cp1252", "cp850")
    },
    **{repr(end): lambda text, end=end: text.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n")},
    **{module.__name__: lambda text, module=module: module.compress(text.encode()) for module in (gzip, bz2, lzma)},
    "zip": lambda text: zipped(cast=text, README="prose"),
    "no last line end": str.rstrip,
    "blank lines at the end": lambda text: text + "\n\n",
}


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_however_it_is_saved(kind, saved, opened):
    assert_close(opened(SAVED[saved](KINDS[kind])).teos10.rho(), density(), atol=1e-6)


def rewritten(
    heading="Pressure (dbar),Temperature (°C),Salinity", row="{p},{t},{s}", above=f"Lat: {LAT}\nLon: {LON}\n"
):
    return f"{above}{heading}\n" + "".join(row.format(p=p, t=t, s=s, f=1.8 * t + 32) + "\n" for p, t, s in ROWS)


TYPED = {
    **{repr(mark): TABLE.replace(",", mark) for mark in (";", "\t", "|", ", ", "   ")},
    "decimal commas": TABLE.replace(",", ";").replace(".", ","),
    "decimal commas and blanks": TABLE.replace(",", "  ").replace(".", ","),
    "quoted decimal commas": re.sub(r"(-?\d+)\.(\d+)", r'"\1,\2"', TABLE),
    "all quoted": re.sub(r"([^,\n]+)", r'"\1"', TABLE),
    "thousands": TABLE.replace("1200.5", '"1,200.5"'),
    "thousands and commas": TABLE.replace(",", ";").replace(".", ",").replace("1200", "1.200"),
    "minus signs": TABLE.replace("-", "−"),
    "trailing minus signs": TABLE.replace("-63.5", "63.5-"),
    "a rule beneath the headings": TABLE.replace("\n", "\n-,-,-,-,-\n", 1),
    "means beneath the table": f"{TABLE}Mean,13.3,35.1,{LAT},{LON}\nMax,20.1,35.2,{LAT},{LON}\n",
    "Exchange under a title": f"Cruise 7,,,\n{EXCHANGE}",
    "Exchange, all quoted": re.sub(r"([^,\n]+)", r'"\1"', EXCHANGE),
    "a title": f"Cruise 7, leg 2\n\n{TABLE}",
    "a padded title": f"Cruise 7,,,,\nCast,3,,,\n,,,,\n{TABLE}",
    "Excel's hint": "sep=;\n" + TABLE.replace(",", ";"),
    "blank rows": TABLE.replace("\n", "\n\n,,,,\n"),
    "trailing separators": TABLE.replace("\n", ",\n"),
    "some trailing separators": TABLE.replace(f"{LON}\n", f"{LON},,\n", 1),
    "a comment among the rows": TABLE.replace("\n50", "\n# the pump stopped\n50"),
    "a commented heading": f"# {TABLE}",
    "a row of units": rewritten("pres,temp,sal\ndbar,degF,1", "{p},{f},{s}"),
    "bracketed units": rewritten("Press  Temp  Sal\n[dbar]  [°F]  [PSU]", "{p}  {f}  {s}"),
    "units after the names": rewritten("Pressure dbar,Temp °F,Sal psu", "{p},{f},{s}"),
    "listed channels": rewritten(
        "# Channel 1: Pressure(dbar)\n# Channel 2: Temp(°C)\n# Channel 3: Salinity", "7\t{p}\t{t}\t{s}"
    ),
    "degrees and minutes": TABLE.replace(str(LAT), "44°15.0'N").replace(str(LON), "63°30.0'W"),
    "a position in the title": rewritten(above="7 June 44°15.00 N  063°30.00 W\n"),
    "a position beneath its names": rewritten(above=f"% cast 2: day longitude latitude\n7 {LON} {LAT}\n"),
    "a default position": rewritten(above=f"% Default latitude,32\n% Start latitude,{LAT}\n% Start longitude,{LON}\n"),
}


@pytest.mark.parametrize("typed", TYPED)
def test_tables_as_people_save_them(typed, opened):
    assert_close(opened(TYPED[typed]).teos10.rho(), density(), atol=1e-9)


def test_a_cast_has_its_time_and_loses_nothing(opened):
    cast = opened(CNV.replace("sal00: S", "sal00/x: S"))
    assert cast.time == np.datetime64("2012-08-09T06:34:34") and cast.station == "7b" and "# nquan = 4" in cast.header
    assert cast.sal00_x.original_name == "sal00/x"
    assert_close(cast.teos10.using(SP="sal00/x").SP(), SP)
    cast.to_netcdf("cast.nc")
    assert opened(EXCHANGE).DEPTH == 1300 and opened(EXCHANGE).time == np.datetime64("2012-08-09T06:34")


@pytest.mark.parametrize(
    "content",
    [
        CNV.replace("    35.2500", " -9.990e-29"),
        CNV.replace("35.2500  0.000e+00", "35.2500 -9.990e-29"),
        EXCHANGE.replace("35.25,2", "35.25,4"),
        EXCHANGE.replace("35.25,2", "-999.0000,2"),
        "# missing value: -99\n" + TABLE.replace("35.25", "-99"),
        TABLE.replace("35.25", "n/a"),
    ],
)
def test_flags_and_fill_values(content, opened):
    assert_close(opened(content).teos10.rho(), density() + np.array([0, np.nan, 0]), atol=1e-6)


def test_columns_that_run_together(opened):
    assert_close(opened(CNV.replace("  15.503720", "-9527.30501")).t068C[1], -9527.30501)


def test_a_word_among_numbers_is_announced_and_kept(opened):
    with pytest.warns(xteos.InputWarning, match='line 3: "Salinity" holds "35.25x"'):
        cast = opened(TABLE.replace("35.25", "35.25x"))
    assert cast.Salinity.count() == 2 and cast.Salinity_text[1] == "35.25x"


def test_ocean_data_view_names_a_station_once_and_rates_the_column_before(opened):
    heading = "//remark\nCruise\tStation\tType\tLongitude\tLatitude\tPres [dbar]\tTemp [degC]\tSal\tQV:ODV\n"
    places = [f"A\t1\tC\t{LON}\t{LAT}", "\t" * 4, "\t" * 4]
    rows = (f"{place}\t{p}\t{t}\t{s}\t{8 * (p > 1000)}\n" for place, (p, t, s) in zip(places, ROWS, strict=True))
    assert_close(opened(heading + "".join(rows)).teos10.rho(), density() + np.array([0, 0, np.nan]), atol=1e-9)


@pytest.mark.parametrize(
    ("heading", "dates", "keywords"),
    [
        ("time", ["2024-02-01T12:30:00Z", "2024-02-03T13:30:00+01:00"], {}),
        ("Date,Time", ["01.02.2024,12:30", "03.02.2024,12:30"], {}),
        ("date (mm/dd/yyyy),time", ["02/01/2024,12:30 PM", "02/03/2024,12:30 PM"], {}),
        ("when", ["01-Feb-2024 12:30", "03-Feb-2024 12:30"], {}),
        ("when", ["01/02/2024 12:30", "03/02/2024 12:30"], {"dayfirst": True}),
    ],
)
def test_dates(heading, dates, keywords, opened):
    cast = opened(f"{heading},temp\n{dates[0]},1.5\n{dates[1]},2.5\n", **keywords)
    assert (cast.time == np.array(["2024-02-01T12:30", "2024-02-03T12:30"], "M8[ns]")).all()


def test_day_and_month_are_never_guessed(opened):
    with pytest.warns(xteos.InputWarning, match="01/02/2024 may have its day or its month first.*dayfirst"):
        assert "time" not in opened("date,temp\n01/02/2024,1.5\n03/02/2024,2.5\n")
    assert opened("date,temp\n01/02/2024,1.5\n13/02/2024,2.5\n").time[0] == np.datetime64("2024-02-01")


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "cast.txt is empty"),
        (bytes(range(256)), "cast.txt is not"),
        ("Only prose.\n", "cast.txt, line 1: no rows"),
        ("1.5,2.5\n3.5,4.5\n", "line 1: no line above names"),
        (TABLE[:-8], "line 4: the header has 5 columns, but this row has 4"),
        (TABLE.replace("1.5,", "", 1), "line 2: the header has 5 columns, but this row has 4"),
        (TABLE.replace("15.5", "15,5"), "line 3: the header has 5 columns, but this row has 6"),
        (TABLE.replace("15.5", '"15.5'), "line 3: a quotation mark"),
        (TABLE + "\0" * 3, "line 5: there are bytes"),
        ("a;b;c\n0,5;1,25;1.200\n0,5;1,25;2.100\n", "line 2: .* may have a decimal mark or"),
        (CNV[:200], "line 8: the file ends before"),
        (CNV[:-5], "line 16: the file ends within"),
        (CNV[:-15], "line 16"),
        (EXCHANGE[:-12], "line 14: the file ends before END_DATA"),
        (gzip.compress(TABLE.encode())[:-9], "cut short"),
        (zipped(README="prose"), "no file of data"),
        (zipped(**{"[Content_Types].xml": ""}), "Save its sheet as CSV"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",  # archives hold the time of their making
)
def test_bad_input_names_the_file_and_the_line(content, words, opened):
    with pytest.raises(xteos.InputError, match=words):
        opened(content)


def test_rows_that_the_header_promises_are_missed(opened):
    with pytest.warns(xteos.InputWarning, match="3 rows, but its header says 30"):
        opened(CNV.replace("nvalues = 3", "nvalues = 30"))


@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lambda data: zipped(a=data)])
def test_an_archive_past_the_limit_is_refused(pack, opened, monkeypatch):
    monkeypatch.setattr(unpacking, "_ALWAYS_ALLOWED", 2**20)
    with pytest.raises(xteos.InputError, match="more than 1 MiB"):
        opened(pack(b"1,2\n" * 2**19))
    assert [path.name for path in Path().iterdir()] == ["cast.txt"]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.slow
def test_any_damage_gives_a_dataset_or_an_input_error(kind, opened):
    random, outcomes = np.random.default_rng(0), set()
    for _ in range(100):
        data = bytearray(KINDS[kind].encode())
        for place in random.integers(0, len(data), random.integers(1, 4)):
            data[place : place + random.choice([0, 1, 9])] = random.choice([*b',;\t "\n\r.-0e#*=\xff']).tobytes()[:1]
        try:
            with warnings.catch_warnings(action="ignore"):
                outcomes.add(type(opened(bytes(data))))
        except xteos.InputError as error:
            assert "cast.txt" in str(error) and "cannot be read" not in str(error), bytes(data)
            outcomes.add(xteos.InputError)
    assert outcomes == {xr.Dataset, xteos.InputError}


def test_xarray_opens_them(opened):
    expected = opened(CNV)
    xr.testing.assert_identical(
        xr.open_dataset("cast.txt", engine=Backend, drop_variables="flag"), expected.drop_vars("flag")
    )
    assert Backend().guess_can_open("a.cnv.gz") and not Backend().guess_can_open("a.nc")


def test_casts_in_a_zip_are_profiles(opened):
    later = EXCHANGE.replace("0809", "0810").replace("STNNBR = 1", "STNNBR = 2").replace("1200.5,4.25,34.875,2\n", "")
    casts = opened(zipped(a=later, b=EXCHANGE))
    assert casts.STNNBR.values.tolist() == ["1", "2"]
    assert_close(casts.teos10.rho(), [density(), density() + np.array([0, 0, np.nan])], atol=1e-9)
    assert casts.teos10.mixed_layer_depth().dims == ("profile",)


def test_csv_has_the_results_with_their_place_and_no_formula(run):
    notes = ["note", "=1+1", "@SUM(A1)", "a;-b"]
    lines = (f"{line},{note}\n" for line, note in zip(TABLE.splitlines(), notes, strict=True))
    Path("cast.csv").write_text("".join(lines), encoding="utf-8")
    xteos.open_dataset("cast.csv").set_coords("note").rename(note="=note").to_zarr("cast.zarr")
    run("compute cast.zarr -q rho -o out.csv")
    written = pd.read_csv("out.csv")
    assert_close(written.rho, density(), atol=1e-9)
    assert_close(written["Pressure [dbar]"], P)
    assert written["'=note"].tolist() == ["'=1+1", "'@SUM(A1)", "a;'-b"]
    assert not any(
        cell.startswith(("=", "@")) for row in csv.reader(Path("out.csv").read_text().splitlines()) for cell in row
    )
