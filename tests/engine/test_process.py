"""What only a fresh process shows: imports, the disk cache, and a compiler that fails."""

import os
import platform
import subprocess
import sys
from pathlib import Path

import pytest

import xteos
from xteos.engine.compiler import disk_cache
from xteos.engine.options import current_options

COMPILED = """
import numpy as np, xteos
xteos.set_options(backend="numba")
assert abs(xteos.rho(np.full(99, 35.0), 10, 0) - 1026.8246444578).max() < 1e-9
"""
NEVER_COMPILES = "from xteos.engine.compiler import jit; del jit._compile\n"


def start(code, folder):
    return subprocess.Popen([sys.executable, "-c", code], env=os.environ | {"XTEOS_CACHE_DIR": str(folder)})


@pytest.mark.slow
def test_small_calls_import_nothing_heavy_and_change_no_setting(tmp_path):
    code = """
import sys, warnings, numpy as np, xarray as xr
settings = lambda: (list(warnings.filters), np.geterr(), dict(xr.get_options()))
before = settings()
import xteos
assert settings() == before
assert not {"numba", "llvmlite", "matplotlib", "gsw", "distributed"} & set(sys.modules)
xteos.rho(np.full(1000, 35.0), 10, 0)
xteos.tutorial.open_dataset("argo").teos10.rho()
assert "numba" not in sys.modules
"""
    assert start(code, tmp_path).wait() == 0


@pytest.mark.parametrize(
    ("damage", "count"),
    [
        ("sys.modules['llvmlite'] = None", 1),
        ("del llvm.create_mcjit_compiler", 1),
        ("llvm.check_jit_execution = lambda: open('/')", 1),
        ("llvm.TargetMachine.emit_object = None", 1),
        ("del llvm.create_lljit_compiler", 0),
    ],
)
@pytest.mark.slow
def test_numpy_serves_with_one_warning_where_the_compiler_fails(damage, count, tmp_path):
    code = f"""
import sys, warnings, xteos
if "llvm." in {damage!r}: import llvmlite.binding as llvm
{damage}
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    exec({COMPILED!r})
    assert xteos.tutorial.open_dataset("ctd").teos10.Nsquared().notnull().any()
assert sum("cannot compile" in str(each.message) for each in caught) == {count}
"""
    assert start(code, tmp_path).wait() == 0


@pytest.mark.slow
def test_the_atlas_gives_the_same_bits_however_much_of_it_is_filled(tmp_path):
    code = """
import numpy as np, xteos
xteos.set_options(backend="compiled")
p, lon, lat = np.random.default_rng(0).uniform([0, 250, 0], [6000, 300, 25], (3000, 3)).T
one_by_one = [xteos.SAAR(*point) for point in zip(p, lon, lat)]
assert np.array_equal(one_by_one, xteos.SAAR(p, lon, lat))
"""
    assert start(code, tmp_path).wait() == 0


@pytest.mark.slow
def test_the_environment_sets_the_backend(monkeypatch, tmp_path):
    monkeypatch.setenv("XTEOS_BACKEND", "numpy")
    assert start("import sys, xteos; xteos.rho(35, 10, 0); assert 'llvmlite' not in sys.modules", tmp_path).wait() == 0


@pytest.mark.slow
def test_processes_fill_the_cache_together_and_mend_it(tmp_path):
    assert [process.wait() for process in [start(COMPILED, tmp_path) for _ in range(4)]] == [0] * 4
    (entry,) = tmp_path.iterdir()
    assert start(NEVER_COMPILES + COMPILED, tmp_path).wait() == 0
    entry.write_bytes(entry.read_bytes()[:-100])
    assert start(COMPILED, tmp_path).wait() == 0
    assert start(NEVER_COMPILES + COMPILED, tmp_path).wait() == 0


@pytest.mark.slow
def test_an_edited_kernel_is_never_served_from_the_cache(tmp_path):
    code = """
import numpy as np
from xteos.engine import expression, options, program, run
call = expression.Call(lambda x: x EDIT, np.ones(9))
assert (run.run(*program.flatten([call]), np.dtype(float), options.Options("compiled"))[0] == 1 EDIT).all()
"""
    assert [start(code.replace("EDIT", edit), tmp_path).wait() for edit in ("* 5", "* 3", "+ 3")] == [0, 0, 0]
    assert len(list(tmp_path.iterdir())) == 2  # constants reach a loop as data


@pytest.mark.slow
@pytest.mark.skipif(platform.machine() != "x86_64", reason="names x86 features")
@pytest.mark.parametrize("features", ["+sse2", "+avx,+avx2,+fma"])
def test_narrower_processors_get_right_loops(features, tmp_path):
    target = {"XTEOS_CPU_NAME": "x86-64", "XTEOS_CPU_FEATURES": features, "XTEOS_CACHE_DIR": str(tmp_path)}
    tests = [sys.executable, "-m", "pytest", "-q", str(Path(__file__).with_name("test_compiler.py"))]
    assert subprocess.run(tests, env=os.environ | target, check=False).returncode == 0


def test_the_cache_rejects_damage_and_survives_an_unwritable_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XTEOS_CACHE_DIR", str(tmp_path))
    disk_cache.save("key", b"code")
    assert disk_cache.load("key") == b"code"
    whole = (tmp_path / "key").read_bytes()
    (tmp_path / "other").write_bytes(whole)
    assert disk_cache.load("other") is None
    for damaged in (b"", whole[:-1], whole[:-1] + b"x"):
        (tmp_path / "key").write_bytes(damaged)
        assert disk_cache.load("key") is None
    monkeypatch.setenv("XTEOS_CACHE_DIR", str(tmp_path / "key" / "under a file"))
    disk_cache.save("key", b"code")
    assert disk_cache.load("key") is None


def test_options_work_as_a_block_and_as_a_call():
    before = current_options()
    with xteos.set_options(backend="numpy"):
        xteos.set_options(threads=3)
        assert (current_options().backend, current_options().threads) == ("numpy", 3)
    assert current_options() == before


@pytest.mark.parametrize(
    "options", [{"backend": "gpu"}, {"threads": 0}, {"threads": 1.5}, {"backend": "numpy", "threads": -1}]
)
def test_bad_options_change_nothing(options):
    before = current_options()
    with pytest.raises(ValueError, match=r"choose from|whole number"):
        xteos.set_options(**options)
    assert current_options() == before
