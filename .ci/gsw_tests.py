"""Runs the tests that are installed with gsw against `xteos.gsw`."""

import sys
from pathlib import Path

import gsw as original
import pytest

from xteos import gsw
from xteos.gsw._wrapping import DROP_INS

# Each is a difference that docs/from-gsw.md lists, or calls gsw's private extension.
EXCEPTIONS = {
    *("enthalpy_diff", "enthalpy_second_derivatives", "CT_second_derivatives", "pt_second_derivatives"),
    *("CT_maxdensity", "geo_strf_dyn_height", "geo_strf_steric_height", "test_p_from_z_bad", "test_gibbs_1"),
    *("test_ctypes_access", "test_dyn_height_grid_bug"),
}


class StandIn:
    """Shows `xteos.gsw` to the test modules alone: xteos itself still asks gsw for the atlas and the ice functions."""

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        folder = str(Path(original.__file__).parent / "tests")
        for module in [each for each in sys.modules.values() if str(getattr(each, "__file__", "")).startswith(folder)]:
            for name, value in [*vars(module).items()]:
                if value is original:
                    setattr(module, name, gsw)
                elif name in DROP_INS and value is getattr(original, name, None):
                    setattr(module, name, DROP_INS[name])
        for item in items:
            given = item.callspec.params.values() if hasattr(item, "callspec") else ()
            names = {item.name.partition("[")[0], *(str(getattr(each, "name", each)) for each in given)}
            if names & EXCEPTIONS:
                item.add_marker(pytest.mark.xfail(strict=True))


if __name__ == "__main__":
    tests = Path(original.__file__).parent / "tests"
    sys.exit(pytest.main([str(tests), "--rootdir", str(tests), "-c", "/dev/null", *sys.argv[1:]], [StandIn()]))
