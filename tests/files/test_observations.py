"""Joining casts, cycles and ragged files."""

import numpy as np
import pytest
import xarray as xr
from official import assert_close

import xteos

pytestmark = [pytest.mark.filterwarnings("error::xteos.InputWarning"), pytest.mark.usefixtures("folder")]


@pytest.mark.parametrize("in_attributes", [False, True])
def test_one_file_for_each_cast(in_attributes):
    section = xteos.tutorial.open_dataset("ctd").isel(station=[0, 1, 2], pressure=slice(None, None, 10))
    for number in range(3):
        cast = section.isel(station=number).dropna("pressure", subset=["salinity"])
        if in_attributes:
            place = {name: cast[name].item() for name in ("latitude", "longitude")}
            cast = cast.drop_vars(place).assign_attrs(place)
        cast.drop_vars(["oxygen"] * (number == 1)).to_netcdf(f"cast{2 - number}.nc")
    with xteos.open_dataset("cast?.nc") as joined:
        assert joined.salinity.chunks and joined.oxygen.notnull().any("level").values.tolist() == [True, False, True]
        assert_close(joined.teos10.rho(), section.teos10.rho().dropna("pressure", how="all"))
        assert_close(joined.teos10.mixed_layer_depth(), section.teos10.mixed_layer_depth())


def test_cycles_whose_variables_differ():
    argo = xteos.tutorial.open_dataset("argo").isel(N_PROF=[0, 35])
    first, second = (argo.isel(N_PROF=[n]) for n in (0, 1))
    first.assign(HISTORY=(("N_HISTORY", "N_PROF"), np.ones((3, 1), "i4"))).to_netcdf("a.nc")
    second = second.drop_vars([name for name in argo if "ADJUSTED" in name])
    second.assign(PSAL=second.PSAL.assign_attrs(units="PSU")).to_netcdf("b.nc")
    with xteos.open_dataset(["b.nc", "a.nc"]) as joined:
        assert_close(joined.teos10.rho(), argo.teos10.rho())
        assert_close(joined.HISTORY, [[1, np.nan]] * 3)
    second.rename(DATA_MODE="PARAMETER_DATA_MODE").to_netcdf("c.nc")
    with pytest.raises(xteos.InputError, match="data modes"):
        xteos.open_dataset(["a.nc", "c.nc"])


@pytest.mark.parametrize("is_indexed", [False, True])
def test_ragged_files(ragged, is_indexed):
    expected = ragged.teos10.heat_content()
    if is_indexed:
        index = xr.Variable("obs", np.repeat([0, 1, 2], ragged.row_size), {"instance_dimension": "station"})
        ragged = ragged.drop_vars("row_size").assign(index=index)
    ragged.to_netcdf("a.nc")
    ragged.assign_coords(time=ragged.time + np.timedelta64(9, "D")).to_netcdf("b.nc")
    with xteos.open_dataset("[ab].nc") as joined:
        assert_close(joined.teos10.heat_content(), np.tile(expected, 2))


def test_a_mesh_file_may_omit_the_units_of_its_levels(model):
    xr.Dataset({"area": ("lev", np.ones(6))}, {"lev": model.lev.values}).to_netcdf("mesh.nc")
    with xteos.open_dataset(["mesh.nc", "model.nc"]) as joined:
        assert_close(joined.teos10.rho(), model.teos10.rho())


def test_tables_of_casts_keep_their_casts_apart(folder):
    for name, warmth in (("a", 0), ("b", 5)):
        rows = (f"{station},{p},{20 + warmth - station * p / 50},35,10,20\n" for station in (1, 2) for p in (5, 50, 99))
        (folder / f"{name}.csv").write_text("Station,Pressure,Temperature,Salinity,Lat,Lon\n" + "".join(rows))
    depths = xteos.open_dataset("?.csv").teos10.mixed_layer_depth()
    assert depths.Station.values.tolist() == [1, 2, 1, 2] and len(np.unique(depths)) == 4
