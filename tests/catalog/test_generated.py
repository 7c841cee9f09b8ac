import ast
import inspect
import pickle

import gsw
import pytest
from generated import FILES, ROOT

import xteos

GSW_NAMES = sorted(
    {name for name, value in vars(gsw).items() if inspect.isfunction(value) and not name.startswith("_")}
    - {"indexer", "masked_array_support", "match_args_return"}
)


@pytest.mark.parametrize("path", FILES)
def test_generated_file_is_current(path):
    assert (ROOT / path).read_text(encoding="utf-8") == FILES[path](), "run: python tests/generated.py"


@pytest.mark.parametrize(("path", "owner"), [("xteos/__init__.pyi", xteos), ("xteos/api/methods.pyi", xteos.Accessor)])
def test_stubs_have_the_running_signatures(path, owner):
    stubs = [
        n for n in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))) if isinstance(n, ast.FunctionDef)
    ]
    assert len(stubs) > 100
    for stub in stubs:
        running = getattr(owner, stub.name)
        listed = [*stub.args.args, *stub.args.kwonlyargs, *filter(None, [stub.args.kwarg])]
        assert [each.arg for each in listed] == list(inspect.signature(running).parameters)
        assert running.__doc__


def test_every_name_of_gsw_is_public():
    assert len(GSW_NAMES) >= 178
    assert set(GSW_NAMES) <= set(xteos.__all__)


def test_help_describes_arguments_and_units():
    assert "SA : array_like\n    Absolute Salinity, in g kg-1." in xteos.rho.__doc__
    assert "Returns\n-------\nrho : DataArray" in xteos.Accessor.rho.__doc__


def test_functions_pickle_by_name():
    assert pickle.loads(pickle.dumps(xteos.rho)) is xteos.rho
