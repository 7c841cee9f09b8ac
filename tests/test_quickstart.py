import runpy
import sys
from pathlib import Path

import pytest

QUICKSTART = str(Path(__file__).parents[1] / "examples" / "quickstart.py")


@pytest.fixture
def quickstart(folder, monkeypatch, capsys):
    def run(*arguments):
        monkeypatch.setattr(sys, "argv", [QUICKSTART, *arguments])
        runpy.run_path(QUICKSTART, run_name="__main__")
        return capsys.readouterr().out

    return run


def test_sample(quickstart):
    printed = quickstart()
    assert "SP -> SA" in printed and "values, from 102" in printed


def test_own_file(quickstart, model):
    printed = quickstart("model.nc")
    assert "so -> SP -> SA" in printed and f"{model.so.count():d} values" in printed


@pytest.mark.parametrize(("name", "cause"), [("absent.nc", "does not exist"), ("floor.nc", "salinity")])
def test_bad_file(quickstart, model, capsys, name, cause):
    model[["deptho"]].to_netcdf("floor.nc")
    with pytest.raises(SystemExit, match="1"):
        quickstart(name)
    assert cause in capsys.readouterr().err
