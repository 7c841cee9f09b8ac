"""Ways of writing the same data give the same result."""

import numpy as np
import pytest
import xarray as xr
from ocean_files import DOWN, EAST, IN_SITU, NAN, NORTH, POTENTIAL, PRACTICAL, PRESSURE, assert_close

SEEDS = range(12)
# Each spelling, and the value in it of one of TEOS-10's units and of its zero.
SPELLINGS = {
    "1": [("psu", 1, 0), ("PSS-78", 1, 0), ("1e-3", 1, 0), ("kg/kg", 1e-3, 0)],
    "degC": [("degrees Celsius", 1, 0), ("deg_C", 1, 0), ("kelvin", 1, 273.15), ("degF", 1.8, 32)],
    "dbar": [("decibars", 1, 0), ("Pa", 1e4, 0), ("kPa", 10, 0), ("bar", 0.1, 0)],
    "m": [("metres", 1, 0), ("cm", 100, 0), ("km", 1e-3, 0)],
    "degrees_east": [("degree_E", 1, 0), ("radians", np.pi / 180, 0)],
    "degrees_north": [("degreesN", 1, 0), ("degrees south", -1, 0)],
}
MISLEADING = ["temp", "salinity", "depth", "pressure", "lat", "lon", "so", "thetao", "z", "x1", "Ünï cødé"]


def random_dataset(rng):
    sizes = dict(zip(("time", "k", "j", "i"), rng.integers(1, 5, 4), strict=True))

    def variable(dims, low, high, attrs, units):
        values = rng.uniform(low, high, [sizes[dim] for dim in dims]).round(2)
        return dims, values, {**attrs, "units": units}

    def one_of(*choices):
        return choices[rng.integers(len(choices))]

    everywhere = tuple(sizes)
    ds = xr.Dataset(
        {
            "s": variable(everywhere, 30, 38, PRACTICAL, "1"),
            "u": variable(everywhere, 0, 28, one_of(IN_SITU, POTENTIAL), "degC"),
            "v": variable(one_of(("k",), everywhere), 0, 300, *one_of((PRESSURE, "dbar"), (DOWN, "m"))),
            "w": variable(one_of((), ("i",), ("j", "i")), -180, 180, EAST, "degrees_east"),
            "y": variable(one_of((), ("j",), ("j", "i")), -60, 60, NORTH, "degrees_north"),
        }
    )
    ds["s"] = ds.s.where(rng.random(ds.s.shape) > 0.2, NAN)
    ds["s"][0, 0, 0, 0] = 35.0
    return ds


def respelled(ds, rng):
    def respell(array):
        choices = SPELLINGS[array.attrs["units"]]
        units, scale, offset = choices[rng.integers(len(choices))]
        write = rng.choice([str, str.upper, str.lower, str.encode, " {} ".format])
        return (array * scale + offset).assign_attrs(array.attrs, units=write(units))

    return ds.assign({name: respell(array) for name, array in ds.items()})


def renamed(ds, rng):
    return ds.rename(dict(zip(ds.data_vars, map(str, rng.permutation(MISLEADING)), strict=False)))


def reordered(ds, rng):
    arrays = {name: ds[name].transpose(*rng.permutation(ds[name].dims)) for name in ds.data_vars}
    shuffled = xr.Dataset({str(name): arrays[name] for name in rng.permutation(list(arrays))})
    return shuffled.set_coords([name for name in shuffled if rng.random() < 0.3])


def packed(ds, rng):
    def pack(array):
        offset = float(rng.integers(-10, 10))
        integers = ((array - offset) * 100).round().fillna(-32768).astype("i2")
        return integers.assign_attrs(array.attrs, scale_factor=0.01, add_offset=offset, _FillValue=np.int16(-32768))

    raw = ds.assign({name: pack(array) for name, array in ds.items()})
    return xr.decode_cf(raw) if rng.random() < 0.5 else raw


def rechunked(ds, rng):
    lazy = [name for name in ds.data_vars if rng.random() < 0.7]
    return ds.assign({name: ds[name].chunk({dim: int(rng.integers(1, 4)) for dim in ds[name].dims}) for name in lazy})


def all_at_once(ds, rng):
    return rechunked(reordered(renamed(respelled(ds, rng), rng), rng), rng)


@pytest.mark.parametrize("change", [respelled, renamed, reordered, packed, rechunked, all_at_once])
@pytest.mark.slow
def test_the_result_stays_the_same(change):
    for seed in SEEDS:
        rng = np.random.default_rng(seed)
        ds = random_dataset(rng)
        want = ds.teos10.rho()
        np.testing.assert_array_equal(want.isnull(), ds.s.isnull())
        assert_close(change(ds, rng).teos10.rho().transpose(*want.dims), want)
