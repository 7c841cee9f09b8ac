"""Quality flags, valid ranges and Argo's data modes."""

import numpy as np
import pytest
import xarray as xr
from ocean_files import IN_SITU, NAN, PRACTICAL, RHO, SP, T, assert_close, assumed, cast, on_levels

DIGITS = np.arange(10)
ARGO = {"conventions": "Argo reference table 2"}


def meanings(codes, words):
    return {"flag_values": codes, "flag_meanings": words}


def kept(flags, attrs, qc="bad", name="PSAL_QC", globals_=None):
    """The places of the flags that are not masked."""
    salinity = on_levels(np.full(len(flags), 35.0), PRACTICAL)
    ds = xr.Dataset({"PSAL": salinity, name: on_levels(flags, attrs)}, attrs=globals_)
    eager, lazy = (each.teos10.using(qc=qc).SP().notnull().values for each in (ds, ds.chunk(n=4)))
    np.testing.assert_array_equal(eager, lazy)
    return np.flatnonzero(eager).tolist()


@pytest.mark.parametrize(
    ("attrs", "bad", "good"),
    [
        (ARGO, [3, 4, 9], [1]),
        ({"units": "woce_flags"}, [3, 4, 5, 9], [2]),
        ({"long_name": "QARTOD summary"}, [3, 4, 9], [1]),
        ({"quality_control_conventions": "IMOS standard flags"}, [3, 4, 9], [1]),
        (meanings([1, 2, 3, 4, 9], "GOOD UNKNOWN SUSPECT FAIL MISSING"), [3, 4, 9], [1]),
        (meanings("2b, 3b, 4b", "good, questionable, bad"), [3, 4], [2]),
        (meanings([1, 2, 4], ["good data", "probably good", "bad data"]), [4], [1]),
        (meanings([0, 1], "pass fail") | ARGO, [1], [0]),
        (meanings([1, 2, 5], "not_calibrated acceptable_measurement not_reported"), [5], [2]),
        (meanings([1, 2, 3, 4], b"correct inconsistent_with_other_values doubtful erroneous"), [3, 4], [1]),
        (meanings([0, 1, 2], "accepted gradient inversion"), [1, 2], [0]),
        (meanings([0, 1, 2, 3], "QC_NO_CHANGE QC_GOOD QC_PROBABLY_GOOD QC_PROBABLY_BAD"), [3], [1]),
        (meanings([0, 1], "a word too many") | {"conventions": "OceanSITES reference table 2"}, [3, 4, 9], [1]),
    ],
)
def test_schemes(attrs, bad, good):
    assert kept(DIGITS, attrs) == [code for code in DIGITS if code not in bad]
    assert kept(DIGITS, attrs, "strict") == good
    assert kept(DIGITS, attrs, "off") == DIGITS.tolist()


@pytest.mark.parametrize(
    "flags",
    [
        np.array([1, 4, NAN, 2], "f4"),
        np.array([1, 4, -127, 2], "i1"),
        np.array([b"1", b"4", NAN, b"2"], object),
        np.array(["1", "4 ", None, "2"], object),
        np.array([1, 4.0, NAN, 2], object),
        np.array([b"1", b"4", b" ", b"2"], "S1"),
        np.array(["1", "4", "", "2"]),
        np.array(["GOOD", "bad", "", "unknown"]),
    ],
)
def test_flags_of_any_type(flags, backend):
    assert kept(flags, ARGO) == [0, 2, 3]
    assert kept(flags, ARGO, "strict") == [0]


def test_seadatanet_flags_are_characters_or_their_bytes():
    attrs = meanings(np.array([49, 51, 65], "i1"), "good_value probably_bad_value value_phenomenon_uncertain")
    for flags in (np.array([49, 51, 65], "i1"), np.array([b"1", b"3", b"A"])):
        assert kept(flags, attrs, name="PSAL_SEADATANET_QC") == [0, 2]
        assert kept(flags, {"sdn_conventions_urn": "SDN:L20::"}, "strict") == [0]


def test_flags_that_name_no_scheme_take_their_producers():
    assert kept(DIGITS, {}, "strict", globals_={"Conventions": "COARDS/WOCE"}) == [2]
    assert kept(DIGITS, {}, "strict", globals_={"DATA_ID": "ARGO"}) == [1]


@pytest.mark.parametrize("attrs", [{}, meanings([0, 1], "undefined undefined"), {"flag_masks": [1, 2]} | ARGO])
def test_flags_that_are_not_understood_are_reported(attrs):
    with assumed("PSAL_QC are not applied", 'using(qc="off")'):
        assert kept(DIGITS, attrs) == DIGITS.tolist()
    assert kept(DIGITS, attrs, "off") == DIGITS.tolist()


def test_an_unclear_meaning_is_kept_and_reported():
    with assumed("valid_range_exceeded", 'qc="strict"'):
        assert kept([0, 1, 2], meanings([0, 1, 2], "good valid_range_exceeded bad")) == [0, 1]


def test_flags_on_another_grid_are_reported():
    with assumed("a_QC are not applied", "(m)"):
        assert_close(cast(a_QC=("m", [4, 4], ARGO)).teos10.rho(), RHO)


def test_every_linked_flag_applies_and_other_ancillaries_do_not():
    ds = cast(
        b=on_levels(T, IN_SITU, ancillary_variables="spike range error TIME_QC b_DM absent"),
        spike=on_levels([4, 1, 1], meanings([1, 4], "pass fail")),
        range=on_levels([1, 4, 1], meanings([1, 4], "pass fail")),
        error=on_levels([4.0] * 3, standard_name="sea_water_temperature standard_error"),
        TIME_QC=on_levels([4] * 3, ARGO),
        b_DM=on_levels(["R"] * 3, meanings("R, D", "real-time delayed-mode")),
    )
    assert_close(ds.teos10.rho(), [NAN, NAN, RHO[2]])


def test_only_the_flags_of_the_inputs_used_apply():
    ds = cast(b_QC=on_levels([4, 1, 1], ARGO), POSITION_QC=((), 4, ARGO))
    assert_close(ds.teos10.SP(), SP)
    assert_close(ds.teos10.SA(), NAN)
    assert_close(ds.teos10.using(lon=200, lat=30).rho(), [NAN, *RHO[1:]])


def test_en4_rates_in_situ_temperature_with_the_potential_ones_flags():
    ds = cast(POTM_CORRECTED_QC=on_levels([b"1", b"4", b"1"], ARGO)).rename(b="TEMP")
    assert_close(ds.teos10.t(), [T[0], NAN, T[2]])
    assert_close(ds.assign(PROFILE_POTM_QC=((), b"4", ARGO)).teos10.t(), NAN)


def test_oceansites_rates_a_whole_variable_with_an_attribute():
    assert_close(cast(a=on_levels(SP, PRACTICAL, QC_indicator="good data")).teos10.using(qc="strict").SP(), SP)
    for indicator in (4, "bad data"):
        with assumed("QC_indicator"):
            assert_close(cast(a=on_levels(SP, PRACTICAL, QC_indicator=indicator)).teos10.SP(), NAN)


@pytest.mark.parametrize("limits", [{"valid_min": 34.9}, {"valid_range": [34.9, 35.1]}, {"valid_min": "34.9"}])
def test_the_valid_range_applies_only_when_strict(limits):
    ds = cast(a=on_levels(SP.astype("f4"), PRACTICAL, **limits))
    assert_close(ds.teos10.SP(), SP, 1e-5)
    assert_close(ds.teos10.using(qc="strict").SP(), [35.1, 34.9, NAN], 1e-5)


@pytest.mark.parametrize("limits", [np.array([-1510, -1490], "i2"), np.array([34.8, 35.2])])
def test_the_valid_range_of_packed_data(limits):
    packed = np.array([-1510, -1490, -1470], "i2")
    ds = cast(a=on_levels(packed, PRACTICAL, scale_factor=-0.01, add_offset=20.0, valid_range=limits))
    for each in (ds, xr.decode_cf(ds)):
        assert_close(each.teos10.using(qc="strict").SP(), [35.1, 34.9, NAN])


def argo(**modes):
    """Three profiles. The first has no adjusted values, and the last lacks one and flags another."""
    dims = ("N_PROF", "N_LEVELS")
    return xr.Dataset(
        {
            "PSAL": (dims, np.full((3, 3), 34.0), PRACTICAL),
            "PSAL_QC": (dims, [[b"1", b"4", b"1"], [b"4"] * 3, [b"1"] * 3], ARGO),
            "PSAL_ADJUSTED": (dims, [[NAN] * 3, [35.0] * 3, [35.0, NAN, 35.0]], PRACTICAL),
            "PSAL_ADJUSTED_QC": (dims, [[b" "] * 3, [b"1"] * 3, [b"1", b"1", b"4"]], ARGO),
            "PROFILE_PSAL_QC": ("N_PROF", [b"F"] * 3, {"conventions": "Argo reference table 2a"}),
        }
        | modes
    )


BY_MODE = np.array([[34, NAN, 34], [35, 35, 35], [35, NAN, NAN]])
MODES = ("N_PROF", np.array([b"R", b"A", b"D"], object))
PER_PARAMETER = ("N_PROF", "N_PARAM")


@pytest.mark.parametrize(
    "modes",
    [
        {"DATA_MODE": MODES},
        {"PSAL_DATA_MODE": MODES, "DATA_MODE": ("N_PROF", ["D"] * 3)},
        {
            "DATA_MODE": ("N_PROF", ["D"] * 3),
            "STATION_PARAMETERS": (PER_PARAMETER, [[b"PSAL  ", b"DOXY  "], [b"DOXY  ", b"PSAL  "], [b"PSAL  ", b""]]),
            "PARAMETER_DATA_MODE": (PER_PARAMETER, [[b"R", b"D"], [b"R", b"A"], [b"D", b" "]]),
        },
        {},
    ],
)
def test_argo_takes_adjusted_values_by_profile_and_never_fills_gaps(modes, nothing_computed):
    ds = argo(**modes)
    assert_close(ds.teos10.SP(), BY_MODE)
    assert_close(ds.isel(N_PROF=2).teos10.SP(), BY_MODE[2])
    chunked = ds.chunk(N_PROF=2)
    with nothing_computed():
        lazy = chunked.teos10.SP()
    assert_close(lazy, BY_MODE)


def test_the_mode_decides_even_with_flags_off_unless_a_variable_is_named():
    ds = argo(DATA_MODE=("N_PROF", ["R", "R", "D"]))
    assert_close(ds.teos10.using(qc="off").SP()[:, 1], [34, 34, NAN])
    assert_close(ds.teos10.using(SP="PSAL").SP()[:, 0], [34, NAN, 34])
    assert_close(ds.teos10.using(SP="PSAL_ADJUSTED").SP()[:, 0], [NAN, 35, 35])


@pytest.mark.parametrize("extra", [{"DATA_MODE": MODES}, {"CYCLE_NUMBER": ("N_PROF", [1, 2, 3])}])
def test_argo_as_a_table_of_points(extra):
    points = argo(**extra).stack(row=("N_PROF", "N_LEVELS"), create_index=False)
    points = points.rename({name: name.lower() for name in points.data_vars})
    for each in (points, points.chunk(row=4)):
        assert_close(each.teos10.SP(), BY_MODE.ravel())


def test_points_with_neither_modes_nor_cycles_count_as_one_profile():
    with assumed("count as one profile", 'using(SP="PSAL")'):
        values = argo().stack(row=("N_PROF", "N_LEVELS"), create_index=False).teos10.SP()
    assert_close(values, [NAN, NAN, NAN, 35, 35, 35, 35, NAN, NAN])


def test_corrected_units_hold_for_adjusted_values_too():
    ds = argo(DATA_MODE=MODES)
    with xr.set_options(keep_attrs=True):
        ds = ds.assign(PSAL=ds.PSAL / 1e3, PSAL_ADJUSTED=ds.PSAL_ADJUSTED / 1e3)
    assert_close(ds.teos10.using(units={"PSAL": "kg/kg"}).SP(), BY_MODE)
