"""A remembered plan gives what a new one would, after any edit."""

from concurrent.futures import ThreadPoolExecutor

import pytest
import xarray as xr

import xteos
from xteos.api import by_name, remembered


@pytest.fixture
def argo():
    return xteos.tutorial.open_dataset("argo")


def afresh(call, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(by_name, "key_of", lambda *_: None)
        return call()


def test_one_plan_serves_every_profile(argo, backend, monkeypatch):
    expected = argo.teos10.rho()
    argo.isel(N_PROF=0).teos10.rho()
    monkeypatch.delattr(by_name, "plan_pointwise")
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda n: argo.isel(N_PROF=n).teos10.rho(), range(argo.sizes["N_PROF"])))
    for number, rho in enumerate(found):
        xr.testing.assert_identical(rho, expected.isel(N_PROF=number))


EDITS = {
    "values": lambda ds: ds.so.values.__iadd__(1),
    "variable": lambda ds: ds.update({"so": ds.so.copy(data=ds.so.values + 1)}),
    "units": lambda ds: ds.lev.attrs.update(units="cm"),
    "name": lambda ds: ds.thetao.attrs.update(standard_name="sea_water_temperature", long_name="temperature"),
    "fill": lambda ds: ds.so.attrs.update(missing_value=ds.so.max().item()),
    "index": lambda ds: ds.coords.update({"lev": ds.lev.copy(data=-ds.lev.values)}),
    "argument": lambda ds: ds.variables["level"].values.__iadd__(500),
    "mask": lambda ds: ds.update({"tmask": xr.ones_like(ds.lat) * (ds.lat > ds.lat[2])}),
}


@pytest.mark.filterwarnings("ignore::xteos.InputWarning")
@pytest.mark.parametrize("edit", EDITS)
def test_no_plan_outlives_an_edit(edit, model, monkeypatch):
    ds = model.copy(deep=True).assign(level=((), 100.0, {"long_name": "target"}))
    before = ds.teos10.rho(p="level")
    xr.testing.assert_identical(ds.teos10.rho(p="level"), before)
    EDITS[edit](ds)
    after = ds.teos10.rho(p="level")
    xr.testing.assert_identical(after, afresh(lambda: ds.teos10.rho(p="level"), monkeypatch))
    assert not after.identical(before)


def test_warnings_repeat_and_plans_are_bounded(model):
    for number in range(remembered._MOST_PLANS + 2):
        model.assign_attrs(number=number).teos10.SP()
    assert len(remembered._plans) == remembered._MOST_PLANS
    for _ in range(2):
        with pytest.warns(xteos.InputWarning, match="No longitude"):
            model.drop_vars("lon").teos10.SA()
