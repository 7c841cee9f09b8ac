"""The place, the time and the rows of text files as people type them."""

from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pytest
from official import assert_close
from text_samples import CNV, EXCHANGE, zipped

import xteos

pytestmark = pytest.mark.filterwarnings("error::xteos.InputWarning")
BODY = "Pressure,Temp,Salinity\n10,15.1,35.0\n20,14.2,35.1\n"
SOUND = "B,10,15.1,35.0\nB,20,14.2,35.1\n"


@pytest.fixture
def opened(tmp_path):
    def write_and_open(content, **keywords):
        path = Path(tmp_path, "cast.txt")
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return xteos.open_dataset(path, **keywords).load()

    return write_and_open


def table(heading, *cells):
    return f"{heading},Temp,Salinity\n" + "".join(f"{each},15.1,35.2\n" for each in cells)


def assert_times(dataset, *expected):
    np.testing.assert_array_equal(np.atleast_1d(dataset.time), np.array(expected, "M8[ns]"))


@pytest.mark.parametrize(
    "typed",
    [
        *(": 44 30.0  S", ": 44.5 °S", ": 44.5 deg S", ": 44° 30’ 00” S", ": 44°30.00´S", ": 44 30.0 (S)", ": 44S30.0"),
        *(": 44-30.0 S", ": 44:30.0 S", ": 44:30:00 S", ": 44 deg 30.0 min S", ": 44d 30.0m S", ": 44* 30.0 S"),
        *(
            ",44,30.0,S",
            ",44,30,S",
            ",44.5,S",
            ": 44,5 S",
            ": 44d 30m 00s S",
            " = S 44 30",
            " (S): 44.5",
            ": 44.5 South",
        ),
        *(": -44.5 (WGS84)", " (N/S): -44.5", ": -44.5, Ship: N. B. Palmer", ": 44 30 S 12:00"),
    ],
)
def test_a_typed_position_is_read_whole(typed, opened):
    cast = opened(f"# Latitude{typed}\n# Longitude: 63 30 W\n{BODY}")
    assert (cast.latitude, cast.longitude) == (-44.5, -63.5)


@pytest.mark.parametrize(
    "above",
    [
        "Lat/Lon: -44.5, -63.5",
        "Latitude,Longitude,Depth\n-44.5,-63.5,200",
        "A long 2 hour cast\nLat -44.5 Lon -63.5",
        "Station 7 44.5 S 63.5 W",
        "Position: 44 deg 30.0 min S, 63-30.0 W",
    ],
)
def test_a_position_on_one_line(above, opened):
    cast = opened(f"{above}\n{BODY}")
    assert (cast.latitude, cast.longitude) == (-44.5, -63.5)


@pytest.mark.parametrize("typed", ["44.5 30", "44 grados 30 S", "44 30.0 W", "44 75.0 S", "44/30 S"])
def test_a_position_that_is_read_in_part_is_not_taken(typed, opened):
    with pytest.warns(xteos.InputWarning, match="the position in .* cannot be read"):
        assert "latitude" not in opened(f"Latitude: {typed}\nLongitude: 63.5\n{BODY}")


@pytest.mark.parametrize(
    ("heading", "cells"),
    [
        ("Lat,N/S,Lon,E/W", "0.5,S,150.5,W"),
        ("Lat,Hemisphere,Lon,Hemisphere", "0.5,South,150.5,west"),
        ("Lat (deg),Lat (min),Lon (deg),Lon (min)", "-0,30.0,-150,30.0"),
        ("Lat,Lat min,Lat sec,NS,Lon,Lon min,EW", "00,29,60,S,150,30,W"),
        ("Lat,Lon", "0-30.0 S,150W30"),
    ],
)
def test_a_position_in_several_columns(heading, cells, opened):
    cast = opened(table(heading, cells, "-0.5,-150.5" if heading == "Lat,Lon" else cells))
    assert_close([cast.Lat, cast.Lon], [[-0.5] * 2, [-150.5] * 2], atol=1e-12)


@pytest.mark.parametrize(
    ("heading", "cells", "expected"),
    [
        ("Date (yy/mm/dd)", "23/06/13", "2023-06-13"),
        ("Date (yy-mm-dd)", "23-06-01", "2023-06-01"),
        ("Date", "25-Jun-65", "1965-06-25"),
        ("Date", "13/02/65", "1965-02-13"),
        ("Date", "20230613", "2023-06-13"),
        ("Year,Month,Day", "2023,06,13", "2023-06-13"),
        ("Year,Month,Day,Hour,Minute", "2023,6,13,09,30", "2023-06-13T09:30"),
        *(("Date,Time", f"13.06.2023,{each}", "2023-06-13T09:30") for each in ("0930", "930", "09:30:00Z", "09.30.00")),
        ("Date,Time", "20230613,0005", "2023-06-13T00:05"),
        ("Date,Time (s)", "2023-06-13,930", "2023-06-13"),
        ("Date,Duration,Time", "2023-06-13,00:45,10:00", "2023-06-13T10:00"),
        ("Date (UTC),Time (local),Time (UTC)", "2023-06-13,20:00,06:00", "2023-06-13T06:00"),
        ("Calibration date,Sample date", "2021-01-05,2023-06-13", "2023-06-13"),
        ("Calibration date,Timestamp", "2021-01-05,2023-06-13 10:00", "2023-06-13T10:00"),
        ("Date,DateTime", "2023-06-13,2023-06-13 10:00", "2023-06-13T10:00"),
        ('"Date Time, GMT-04:00"', "06/13/23 09:30:00 PM", "2023-06-14T01:30"),
        ("Year,Month,Day,Time,Time zone", "2023,Jun,13,10:00,EST", "2023-06-13T15:00"),
        ("Date,Time (EST)", "2023-06-13,10:00", "2023-06-13T15:00"),
        ("Time (UTC+2)", "2023-06-13T10:00+02:00", "2023-06-13T08:00"),
        ("Time", "2023-06-13 10:00 UTC+2", "2023-06-13T08:00"),
    ],
)
def test_the_time_of_each_row(heading, cells, expected, opened):
    assert_times(opened(table(heading, cells, cells)), expected, expected)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (table("Date", "23/06/13", "23/06/14"), "23/06/13 may have its day or its year first.*dayfirst"),
        (table("Date", "13/06/2023", "06/14/2023"), "13/06/2023 has its day first and 06/14/2023 its month"),
        (table("Date", "45090", "45091"), "Date holds numbers, not dates"),
        (f"Date: 03/06/2023\n{BODY}", "03/06/2023 may have its day or its month first.*dayfirst"),
    ],
)
def test_an_unclear_date_is_announced(content, words, opened):
    with pytest.warns(xteos.InputWarning, match=words):
        assert "time" not in opened(content)


@pytest.mark.parametrize(("heading", "between"), [("Time", " "), ("Date,Time", ",")])
def test_times_of_several_layouts(heading, between, opened):
    cells = ["6/13/2023_9:05:01.25", "6/13/2023_9:05 PM", "6/14/2023_23:59:59.755", "_", "12/1/2023_10:00:00.50"]
    cast = opened(table(heading, *(each.replace("_", between) for each in cells)))
    expected = ["2023-06-13T09:05:01.25", "2023-06-13T21:05", "2023-06-14T23:59:59.755", "NaT", "2023-12-01T10:00:00.5"]
    assert_times(cast, *expected)


def test_dayfirst_settles_it(opened):
    assert_times(opened(table("Date", "23/06/13"), dayfirst=True), "2013-06-23")
    assert_times(opened(table("Date", "23/06/13"), dayfirst=False), "2023-06-13")
    assert_times(opened(f"Date: 03/06/2023\n{BODY}", dayfirst=True), "2023-06-03")


def test_a_slip_in_one_time_spares_the_others(opened):
    with pytest.warns(xteos.InputWarning, match='Time holds "10:45\\?"'):
        cast = opened(table("Date,Time", "2023-06-12,10:45?", "2023-06-12,13:00"))
    assert_times(cast, "NaT", "2023-06-12T13:00")


@pytest.mark.parametrize(
    "above",
    [
        "Start date: 2023-06-13\nStart time: 10:30",
        "Date: 2023-06-13, Time: 10:30",
        *(f"Date: {each}" for each in ("2023-06-13 at 10:30", "Tue Jun 13 10:30:00 2023", "2023-06-13 EST\nTime: 530")),
        "Date: 2023-06-13\nTime constant: 0.50\nTime on deck: 11:30\nTime in water: 10:30",
        "Date,Time\n2023-06-13,10:30",
        "Time: 1030\nDate: 13 Jun 2023",
        "Date processed: 2024-01-15\nDate: 2023-06-13\nEnd time: 11:00\nTime: 10:30",
        "Start time: 2023-06-13 12:30:00 UTC+2",
        "Start time: 2023-06-13 05:30:00 EST",
        "Date: 2023-06-13\nTime (UTC-3): 07:30",
        "Time zone: UTC+05:30\nDate: 2023-06-13 16:00",
    ],
)
def test_the_time_in_a_header(above, opened):
    assert_times(opened(f"{above}\n{BODY}"), "2023-06-13T10:30")


def test_a_zone_of_several_meanings_is_announced(opened):
    with pytest.warns(xteos.InputWarning, match="CST names several"):
        assert_times(opened(f"Start time: 2023-06-13 10:30 CST\n{BODY}"), "2023-06-13T10:30")


def test_an_instrument_outranks_a_typed_time(opened):
    assert_times(opened(CNV.replace("** Station", "** Start time: 11 Jun 2023\n** Station")), "2012-08-09T06:34:34")
    assert_times(opened(EXCHANGE.replace("0634", "13:45")), "2012-08-09T13:45")


@pytest.mark.parametrize("model", ["37", "19plus"])
@pytest.mark.parametrize("days", [(365.5, 1.0, 1.5), (365.5, 366.0, 366.5)])
def test_a_mooring_over_the_new_year(model, days, opened):
    header = f"* Sea-Bird SBE{model} Data File:\n# name 0 = timeJV2: Time\n# start_time = Dec 31 2022 12:00:00\n*END*\n"
    mooring = opened(header + "".join(f"{day:11.4f}\n" for day in days))
    assert_times(mooring, "2022-12-31T12", "2023-01-01", "2023-01-01T12")
    assert mooring.featureType == "timeSeries"


@pytest.mark.parametrize("count", [1, 6])
@pytest.mark.parametrize("row", ["A,ERR,ERR,ERR", "A,#VALUE!,#VALUE!,#VALUE!", "A1,,,", "K,n/a,n/a,n/a", "K,1,1,1"])
def test_the_first_rows_are_kept(row, count, opened):
    with pytest.warns(xteos.InputWarning, match="no number") if "ERR" in row or "#" in row else nullcontext():
        cast = opened("Station,Pressure,Temp,Salinity\n" + f"{row}\n" * count + SOUND)
    assert cast.Station.values.tolist() == [row.split(",")[0]] * count + ["B", "B"]
    assert cast.Pressure[-2:].values.tolist() == [10, 20]


def test_further_headings_are_no_row(opened):
    assert opened(f"Station,Pressure,Temp,Salinity\nOrt,Druck,Wärme,Salz\n{SOUND}").sizes["row"] == 2


@pytest.mark.parametrize("separator", [",", " "])
@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (["calm", '"', '"', "rough"], ["calm", "calm", "calm", "rough"]),
        *((each, each) for each in (["#1", "#2"], ["NA", "ND", "NB"], ["1.1", "1.10"], ["1E1", "10"])),
        (["1", "2"], [1, 2]),
    ],
)
def test_names_stay_as_they_are(written, expected, separator, opened):
    assert opened(table("Station", *written).replace(",", separator)).Station.values.tolist() == expected


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f"Pressure,Temp\n1,2.5\n2,3.5\n\n{BODY}30,13.3,35.2\n", "line 1: a table begins here, and another"),
        (f"{BODY}\nDepth,Salinity,Temp\n1,35.5,2.5\n", "line 5: another table begins here"),
        (EXCHANGE + EXCHANGE, "line 16: another file follows"),
        (table("Note", "calm", '"big', 'swell"'), "line 3: a quotation mark"),
    ],
)
def test_rows_are_never_lost_in_silence(content, words, opened):
    with pytest.raises(xteos.InputError, match=words):
        opened(content)


def test_a_repeated_heading_is_no_row(opened):
    assert opened(2 * BODY.replace("y\n", "y\ndbar,degC,psu\n")).Pressure.values.tolist() == [10, 20, 10, 20]


def test_a_cell_may_have_several_lines(opened):
    assert opened(table("Note", "calm", '"big\nswell"', "calm")).Note[1] == "big\nswell"


@pytest.mark.parametrize("prose", ["No data below 500 dbar", "Data missing for station 500", "No data: 500 to 600 m"])
def test_prose_is_no_fill_value(prose, opened):
    assert opened(f"# {prose}\n" + table("Pressure", 10, 500)).Pressure[1] == 500
    assert opened("# The missing value is 500\n" + table("Pressure", 10, 500)).Pressure[1].isnull()


def test_remarks_after_the_data_are_no_facts(opened):
    assert opened(EXCHANGE + "LATITUDE = 10\n").latitude == 44.25


def test_only_prose_is_passed_over_in_a_zip(opened):
    cast = opened(zipped(**{"spread_meridional.csv": BODY, "CruiseReadMe.txt": "prose"}))
    assert cast.Pressure.size == 2 and "prose" in cast.comment


@pytest.mark.parametrize("word", ["ERR", "surface"])
def test_a_word_among_whole_numbers(word, opened):
    with pytest.warns(xteos.InputWarning, match=f'line 3: "Pressure" holds "{word}"'):
        cast = opened(table("Pressure", 1, word, 3))
    assert_close(cast.Pressure, [1, np.nan, 3])
    assert cast.Pressure_text[1] == word


def placed(heading, cells):
    return "Lat: 44\nLon: -63\n" + table(heading, cells, cells)


@pytest.mark.parametrize("other", ["O2 sat (umol/kg)", "Oxygen saturation (ml/l)", "O2 sol (mg/l)"])
def test_solubility_is_not_measured_oxygen(other, opened):
    assert_close(opened(placed(f"Pressure,{other},Oxygen (umol/kg)", "10,250,095")).teos10.O2(), [95, 95])
    with pytest.raises(xteos.InputError, match="No dissolved oxygen"):
        opened(placed(f"Pressure,{other}", "10,250")).teos10.O2()
    assert_close(opened(placed("Pressure,O2 sat (%)", "10,80")).teos10.O2_saturation(), [80, 80], atol=1e-9)


@pytest.mark.parametrize(
    ("spelling", "usual"),
    [
        *((each, "umol/l") for each in ("micromoles per liter", "umol/dm3", "millimole_oxygen meter-3", "µmol dm-3")),
        *(("mg/dm3", "mg/l"), ("cm3/dm3", "ml/l"), ("milligrams per cubic decimetre", "mg/l")),
    ],
)
def test_spellings_of_the_units_of_oxygen(spelling, usual, opened):
    own, expected = (
        opened(placed(f"Pressure,Oxygen ({each})", "10,6")).teos10.O2().values for each in (spelling, usual)
    )
    assert_close(own, expected)


@pytest.mark.parametrize(
    ("heading", "cells", "alone"),
    [
        ("Depth (m),Sample depth (m)", "200,10", "Depth (m)"),
        ("Depth (m),Sample depth (m)", "11,10", "Depth (m)"),
        ("Pressure (dbar),Sea pressure (dbar),Depth (m)", "20.13,10,9.9", "Pressure"),
    ],
)
def test_the_level_of_the_sample(heading, cells, alone, opened):
    assert_close(opened(placed(heading, cells)).teos10.rho().values, opened(placed(alone, "10")).teos10.rho().values)


def test_specific_conductance_is_not_conductivity(opened):
    with pytest.raises(xteos.InputError, match="No salinity or conductivity"):
        opened("Depth (m),Temp (C),SpCond (µS/cm)\n1,10.0,50000\n").teos10.SP()


@pytest.mark.parametrize("sides", ["Hemisphere: S, W", "N/S: South\nE/W: West", "Lat hemisphere = southern\nE/W,W"])
def test_hemispheres_on_their_own_lines(opened, sides):
    cast = opened(f"Latitude: 44.5\nLongitude: 63.5\n{sides}\n{BODY}")
    assert (cast.latitude, cast.longitude) == (-44.5, -63.5)
