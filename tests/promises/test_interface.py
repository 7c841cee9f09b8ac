"""A program written against a release keeps working."""

import json

import pytest
from promises.interface import RECORD, breaks, current

import xteos
from xteos.files.opening import open_input
from xteos.text import printable

RELEASED = json.loads(RECORD.read_text())


def test_all_that_was_released_is_there():
    now = current()
    assert RELEASED.keys() <= now.keys()
    assert {name: found for name in RELEASED if (found := list(breaks(RELEASED[name], now[name])))} == {}


def test_all_that_is_public_is_recorded():
    assert current() == RELEASED, "run: python tests/generated.py"


@pytest.mark.parametrize(
    ("now", "is_break"),
    [
        (["SA", "p=0", "lat=None", "*eos='a'", "*new=1", "**rest"], False),
        (["SA=1", "p=0", "eos='a'"], False),
        (["SA", "*eos='a'"], True),
        (["SA", "p=1", "*eos='a'"], True),
        (["SA", "p", "*eos='a'"], True),
        (["SA", "*p=0", "*eos='a'"], True),
        (["SA", "lat=0", "p=0", "*eos='a'"], True),
        (["SA", "p=0", "*eos='a'", "*new"], True),
    ],
)
def test_what_counts_as_a_break(now, is_break):
    assert any(breaks(["SA", "p=0", "*eos='a'"], now)) == is_break


def test_the_helpers_that_a_released_example_imports(folder, model):
    with open_input(folder / "model.nc", {"time": 1}) as dataset:
        assert dataset.so.chunksizes["time"] == (1, 1, 1, 1)
        assert dataset.teos10.rho().max() == model.teos10.rho().max()
    with pytest.raises(xteos.InputError, match="does not exist"):
        open_input(folder / "absent.nc")
    assert printable("a\x1b\nb") == "a\\x1b\nb"
