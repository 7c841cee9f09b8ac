"""Units, temperature scales, absolute pressure, and the ways in which a file can be opened."""

import gsw
import numpy as np
import pytest
import xarray as xr
from ocean_files import (
    DEPTH,
    DOWN,
    EAST,
    IN_SITU,
    LAT,
    LON,
    NAN,
    NORTH,
    PRACTICAL,
    PRESSURE,
    RHO,
    SA,
    SP,
    P,
    T,
    assert_close,
    assumed,
    cast,
    grid,
    on_levels,
    refused,
)

from xteos.catalog import quantities
from xteos.catalog.quantities import Quantity
from xteos.conventions.units import agrees

ABSOLUTE = {"standard_name": "sea_water_absolute_salinity"}
CONDUCTIVITY = {"standard_name": "sea_water_electrical_conductivity"}
C = gsw.C_from_SP(SP, T, P)
SPELLINGS = [
    ("a", PRACTICAL, SP, ["psu", "PSU ", "p.s.u.", "PSS-78", "pss78", "1e-3", "0.001", "1E-03", 1, np.float32(1e-3)]),
    ("a", PRACTICAL, SP, ["ppt", "PPT", b"1", "", " ", "‰", "-", "10^-3", "Practical Salinity Units"]),
    ("a", ABSOLUTE, SA, ["g/kg", "g kg-1", "g.kg^-1", "g kg⁻¹", "grams per kilogram"]),
    ("a", ABSOLUTE, SA / 1e3, ["kg/kg", "kg kg-1", "msu"]),
    ("a", CONDUCTIVITY, C, ["mS/cm", "ms/cm", "mS.cm-1", "mmho/cm"]),
    ("a", CONDUCTIVITY, C / 10, ["S m-1", "S/m", "mhos/m", "Siemens per metre"]),
    ("a", CONDUCTIVITY, C * 1e3, ["uS/cm", "µS cm-1", "µS/cm".encode("latin-1")]),
    ("b", IN_SITU, T, ["degC", "C", "°C", "℃", "deg. C", "degrees Celsius", "DEG C", "ITS-90", "deg C (ITS-90)"]),
    ("b", IN_SITU, T + 273.15, ["K", "degK", "Kelvins", "degrees_K"]),
    ("b", IN_SITU, T * 1.8 + 32, ["degF", "degrees Fahrenheit"]),
    ("c", PRESSURE, P, ["dbar", "DBAR", "db", "dB", "decibars", "10000.0 Pa"]),
    ("c", PRESSURE, P * 1e4, ["Pa", "pascals", "N m-2"]),
    ("c", PRESSURE, P * 100, ["hPa", "mbar"]),
    ("c", PRESSURE, P * 10, ["kPa"]),
    ("c", PRESSURE, P / 10, ["bar", "Bars"]),
    ("c", PRESSURE, P / 100, ["MPa"]),
    ("c", DOWN, DEPTH, ["m", "METERS", "metres"]),
    ("c", DOWN, DEPTH * 100, ["cm", "centimeters"]),
    ("c", DOWN, DEPTH / 1e3, ["km"]),
    ("c", DOWN, DEPTH / 0.3048, ["feet"]),
    ("d", EAST, np.full(3, 360 - LON), ["degrees_west"]),
    ("e", NORTH, np.full(3, LAT), ["degrees_north", "degree_N", "degreesN", "degrees", "°N"]),
    ("e", NORTH, np.radians([LAT] * 3), ["radians"]),
]


@pytest.mark.parametrize(("name", "attrs", "values", "spellings"), SPELLINGS)
def test_spellings(name, attrs, values, spellings):
    for units in spellings:
        assert_close(cast(**{name: on_levels(values, attrs, units=units)}).teos10.rho(), RHO, 1e-8)


@pytest.mark.parametrize(
    ("name", "units"), [("a", "%"), ("a", "mS/cm"), ("b", "degrees"), ("b", "K s-1"), ("c", "m"), ("e", "degrees_east")]
)
def test_unknown_units_are_refused_until_corrected(name, units):
    ds = cast()
    ds[name].attrs["units"] = units
    with refused(f'{name} has the units "{units}"', f'using(units={{"{name}": '):
        ds.teos10.rho()
    assert_close(ds.teos10.using(units={name: ""}).rho(), RHO)


def test_units_are_corrected_by_variable_or_role_and_the_corrections_merge():
    ds = cast(b=on_levels(T + 273.15, IN_SITU, units="degC"), c=on_levels(P / 10, PRESSURE, units="dbar"))
    assert_close(ds.teos10.using(units={"b": "K"}).using(units={"p": "bar"}).rho(), RHO)
    assert_close(cast().teos10.using(p=5e6, units={"p": "Pa"}).p(), 500)
    with assumed("units given for pt are not used"):
        cast().teos10.using(units={"pt": "K"}).rho()
    with refused('"PRESS"', 'Did you mean "PRES"'):
        cast().rename(c="PRES").teos10.using(units={"PRESS": "bar"}).rho()


def test_depth_in_centimetres_with_bounds_in_metres():
    depth = ("depth", [500.0], {**DOWN, "units": "cm", "bounds": "edges"})
    ds = xr.Dataset({"edges": (("depth", "two"), [[0.0, 10.0]], {**DOWN, "units": "m"})}, {"depth": depth, "lat": 30.0})
    assert_close(ds.teos10.p(), 5.0343157, 1e-7)
    assert_close(ds.assign(salinity=("depth", [35.0])).teos10.p(), 5.0343157, 1e-7)


def test_conductivity_alone():
    ds = xr.Dataset({"a": ((), 4.2914, {**CONDUCTIVITY, "units": "S/m"}), "b": ((), 15.0, IN_SITU), "p": 0.0})
    assert_close(ds.teos10.SP(), 34.99677, 1e-5)


def test_units_that_could_be_either_of_two_are_announced():
    with assumed("mS cm-1", '{"a": "S/m"}'):
        assert_close(cast(a=on_levels(C, CONDUCTIVITY)).teos10.rho(), RHO, 1e-8)
    with assumed('{"a": "kg/kg"}'):
        assert_close(cast(a=on_levels(SA, ABSOLUTE, units="1")).teos10.rho(), RHO)


@pytest.mark.parametrize(
    "attrs",
    [{"reference_scale": "IPTS-68"}, {"scale": b"ipts68"}, {"units": "IPTS-68"}, {"long_name": "Temperature [ITS-68]"}],
)
def test_ipts68(attrs):
    assert_close(cast(b=on_levels(T * 1.00024, IN_SITU, **attrs)).teos10.t(), T)


def test_ipts68_in_kelvin_or_by_name_but_not_where_it_is_history():
    assert_close(cast(b=on_levels(T * 1.00024 + 273.15, IN_SITU, units="K", scale="IPTS-68")).teos10.t(), T)
    assert_close(cast("b", t068C=on_levels(T * 1.00024)).teos10.t(), T)
    assert_close(cast("b", TEMPS601=on_levels(T * 1.00024)).teos10.t(), T)
    assert_close(cast(b=on_levels(T, IN_SITU, long_name="Temperature, ITS-90 from IPTS-68")).teos10.t(), T)


def test_knudsen_salinity():
    assert_close(cast(a=on_levels(SP, standard_name="sea_water_knudsen_salinity")).teos10.SP(), gsw.SP_from_SK(SP))


def test_absolute_pressure():
    ds = cast(c=on_levels(P + 10.1325, PRESSURE))
    assert_close(ds.teos10.p(), P + 10.1325)
    assert_close(ds.teos10.using(absolute_pressure=True).p(), P)
    assert_close(cast(c=on_levels(P + 10.1325, PRESSURE, long_name="Absolute pressure")).teos10.p(), P)
    with refused("absolute_pressure=True", "is a depth"):
        cast(c=on_levels(DEPTH, DOWN)).teos10.using(absolute_pressure=True).p()


def test_imos_pressure_is_absolute_unless_it_is_relative():
    ds = cast("c", {"Conventions": "CF-1.6,IMOS-1.4"}, PRES=on_levels(P + 10.1325, PRESSURE))
    with assumed("IMOS", "absolute_pressure=False"):
        assert_close(ds.teos10.p(), P)
    assert_close(ds.teos10.using(absolute_pressure=False).p(), P + 10.1325)
    relative = on_levels(P + 1, standard_name="sea_water_pressure_due_to_sea_water")
    assert_close(ds.assign(PRES_REL=relative).teos10.p(), P + 1)


@pytest.mark.parametrize(
    "options",
    [{}, {"mask_and_scale": False}, {"decode_cf": False}, {"decode_coords": "all"}, {"decode_times": False}],
)
@pytest.mark.parametrize("chunks", [None, {}])
def test_packed_files_however_they_are_opened(tmp_path, options, chunks, nothing_computed):
    ds = grid().expand_dims(time=np.array(["2000-01-01"], "M8[ns]")).copy(deep=True)
    ds["so"][0, 0, 0, 0] = NAN
    packing = {"dtype": "int16", "scale_factor": 1e-3, "add_offset": 20.0, "_FillValue": -32767}
    ds.to_netcdf(tmp_path / "packed.nc", encoding={"so": packing, "thetao": packing})
    with xr.open_dataset(tmp_path / "packed.nc", chunks=chunks, **options) as opened:
        with nothing_computed():
            rho = opened.teos10.rho()
        assert_close(rho, ds.teos10.rho(), 2e-4)
        assert not opened.variables["so"]._in_memory


def test_packing_written_as_text():
    packed = on_levels(np.array([351, 349, -99], "i2"), PRACTICAL, Scale_Factor="0.1", missing_value="-99")
    assert_close(cast(a=packed).teos10.SP(), [35.1, 34.9, NAN])
    with refused("scale_factor", "not a number"):
        cast(a=on_levels(SP, PRACTICAL, scale_factor="none")).teos10.SP()


@pytest.mark.parametrize("is_lazy", [False, True])
def test_pint_quantities(is_lazy):
    pytest.importorskip("pint_xarray")
    ds = cast(a=on_levels(SA, ABSOLUTE, units="g/kg"), b=on_levels(T + 273.15, IN_SITU, units="K"))
    ds = ds.assign_coords(n=on_levels(DEPTH * 100, DOWN, units="cm")).drop_vars("c")
    rho = (ds.chunk() if is_lazy else ds).pint.quantify().teos10.rho()
    assert (rho.chunks is not None) == is_lazy
    assert_close(rho, RHO)


def test_nullable_columns_from_pandas():
    table = cast().to_dataframe().convert_dtypes().rename(columns=dict(a="SP", b="CTDTMP", c="p", d="lon", e="lat"))
    table.loc[1, "SP"] = None
    assert_close(table.to_xarray().teos10.rho(), [RHO[0], NAN, RHO[2]])


@pytest.mark.parametrize(
    ("quantity", "same", "different"),
    [
        (quantities.P, ["decibars", b"DBAR", "", None], ["Pa", "m", "?"]),
        (quantities.CT, ["degC", "°C"], ["K"]),
        (quantities.SA, ["g/kg", "1e-3"], ["kg/kg"]),
        (quantities.C, ["mmho/cm"], ["S/m"]),
        (Quantity("rho", "", "kg m-3"), ["kg/m3", "kg m^-3", "kilogram / meter ** 3"], ["g/cm3", "m3 kg-1", "kg"]),
        (Quantity("entropy", "", "J kg-1 K-1"), ["J/(kg K)", "J/kg/K", "J.kg-1.K-1"], ["J/kg"]),
    ],
)
def test_agreement_of_units(quantity, same, different):
    assert [agrees(units, quantity) for units in same + different] == [True] * len(same) + [False] * len(different)


def test_a_depth_in_decibars_is_refused_with_both_cures():
    ds = cast(c=on_levels(P, DOWN, units="dbar"))
    with refused('using(units={"c": "..."})', 'using(p="c")'):
        ds.teos10.rho()
    assert_close(ds.teos10.using(p="c").rho(), RHO)
