"""After any of xarray's everyday steps, before or after `assign`, a result is right or announced.

The same steps are taken on the clean values, with what the flags reject already missing, and gsw computes from those.
"""

import warnings

import gsw
import numpy as np
import pandas as pd
import pytest
import xarray as xr

import xteos

RATED = {"flag_values": np.int8([1, 4]), "flag_meanings": "good bad"}


def mooring(random):
    """Three instruments for two days, with flagged spikes."""
    shape, dims = (48, 3), ("time", "level")
    p = np.array([20.0, 300, 1800]) + random.normal(0, 1, shape)
    t, SP = 3 + 15 * np.exp(-p / 400) + random.normal(0, 0.3, shape), random.normal(35, 0.1, shape)
    is_bad = random.random(shape) < 0.1
    coords = {"time": pd.date_range("2020", periods=48, freq="h"), "level": [1, 2, 3], "lat": 30.0, "lon": -40.0}
    clean = xr.Dataset({"PSAL": (dims, np.where(is_bad, np.nan, SP)), "TEMP": (dims, t), "PRES": (dims, p)}, coords)
    flags = dims, np.where(is_bad, 4, 1).astype("i1"), RATED
    raw = clean.assign(PSAL=(dims, np.where(is_bad, 20, SP)), PSAL_QC=flags).assign_attrs(source="mooring")
    return raw, clean


def model(random):
    """Months on a grid, with land written as NaN."""
    raw = xteos.tutorial.open_dataset("model").isel(lev=[0, 8, 15], lat=random.integers(10, 30), lon=slice(5, 20))
    raw = raw[["so", "thetao"]].rename(lev="level", so="PSAL", thetao="TEMP").astype(float)
    return raw, raw.assign(PRES=gsw.p_from_z(-raw.level, raw.lat))


def by_gsw(clean, is_potential):
    p = gsw.p_from_z(-clean.level, clean.lat) if is_potential else clean.PRES
    SA = gsw.SA_from_SP(clean.PSAL, p, clean.lon, clean.lat)
    return SA, gsw.CT_from_pt(SA, clean.TEMP) if is_potential else gsw.CT_from_t(SA, clean.TEMP, p)


def steps(random, path):
    """Each is a function of a dataset, with its random choices already made."""
    share, shift = random.uniform(0.2, 0.8), random.uniform(0.5, 2)
    tracer, seed = random.choice(["PSAL", "TEMP"]), random.integers(2**31)

    def reopened(ds):
        ds.drop_encoding().to_netcdf(path)
        return xr.load_dataset(path)

    def lots(ds):
        return xr.DataArray(np.random.default_rng(seed).random(ds.sizes["time"]), dims="time")

    def edited(ds):
        with xr.set_options(keep_attrs=True):
            name = "CT" if "CT" in ds and share > 0.5 else tracer
            return ds.assign({name: ds[name] + shift}) if name in ds else ds

    return {
        "select": lambda ds: ds.isel(
            time=slice(int(share * (ds.sizes["time"] - 2)), None),
            level=slice(int(2 * share), None) if ds.sizes["level"] > 1 else slice(None),
        ),
        "sort": lambda ds: ds.sortby(lots(ds)).sortby("level", ascending=False),
        "mask": lambda ds: ds.where(lots(ds) < 0.7),
        "interpolate": lambda ds: (rising := ds.sortby("time")).interp(
            time=rising.time.values[:-1] + np.diff(rising.time) * share
        ),
        "resample": lambda ds: (
            ds.sortby("time")
            .resample(time="6h" if "PSAL_QC" in ds or "lon" not in ds.dims else "200D")
            .mean(keep_attrs=True)
        ),
        "concatenate": lambda ds: xr.concat(
            [ds, ds.assign_coords(time=ds.time + (ds.time.max() - ds.time.min()) + np.timedelta64(1, "h"))],
            "time",
            data_vars="minimal",
            coords="minimal",
            compat="equals",
        ),
        "edit": edited,
        "reopen": reopened,
    }


def density_and_warnings(ds):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        return ds.teos10.sigma0(), [each for each in caught if each.category is xteos.InputWarning]


@pytest.mark.parametrize("make", [mooring, model])
@pytest.mark.parametrize("seed", range(40))
@pytest.mark.slow
def test_right_or_announced(make, seed, tmp_path):
    random = np.random.default_rng(seed)
    ds, clean = make(random)
    taken, assigns_at = [], random.integers(4)
    for position in range(3):
        if position == assigns_at:
            with warnings.catch_warnings(action="ignore"):
                ds = ds.teos10.assign("SA", "CT")
            clean = clean.assign(dict(zip(("SA", "CT"), by_gsw(clean, make is model), strict=True)))
        choices = steps(random, tmp_path / f"{position}.nc")
        name = random.choice([each for each in choices if each != "interpolate" or ds.sizes["time"] > 1])
        ds, clean, taken = choices[name](ds), choices[name](clean), [*taken, name]
    result, told = density_and_warnings(ds)
    if told:
        assert {"interpolate", "resample", "edit"} & {*taken}, f"{taken} changes no water, but: {told[0].message}"
        return
    # With stored results there are two readings, and silence says that they agree.
    for SA, CT in [by_gsw(clean, make is model), *([(clean.SA, clean.CT)] if "SA" in clean else [])]:
        expected = gsw.sigma0(SA, CT).transpose(*result.dims)
        assert not (result.notnull() & expected.isnull()).any(), taken
        np.testing.assert_allclose(result.fillna(expected), expected, rtol=0, atol=2e-4, err_msg=str(taken))
        assert (result.count() == expected.count()) or {"interpolate", "resample"} & {*taken}
