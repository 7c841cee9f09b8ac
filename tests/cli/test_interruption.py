"""A run that is stopped in mid-write, or runs out of room, leaves the earlier output as it was."""

import signal
import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")

# The command, which signals itself as it reads its sixth chunk: by then it has written others.
SIGNALLED = """
import itertools, os, signal, sys
import dask
from xteos.cli import main
from xteos.files import opening

read, count, number = opening._read_chunk, itertools.count(), int(sys.argv.pop(1))

def read_then_signal(*arguments, **keywords):
    if next(count) == 5:
        os.kill(os.getpid(), number)
    return read(*arguments, **keywords)

signal.signal(signal.SIGINT, signal.default_int_handler)
opening._read_chunk = read_then_signal
dask.config.set(num_workers=1)
main()
"""
CRAMPED = """
import resource
from xteos.cli import main

resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000))
main()
"""


def files_in(output):
    return {path: path.read_bytes() for path in (output, *output.rglob("*")) if path.is_file()}


def rerun(run, folder, output, script, *arguments):
    run(f"compute model.nc -q SA -o {output}")
    before = files_in(folder / output)
    command = [*arguments, "compute", "model.nc", "-q", "SP", "-q", "rho", "-o", output, "--overwrite"]
    chunks = ["--chunks", "time=1"] if script is SIGNALLED else []
    ended = subprocess.run([sys.executable, "-B", "-c", script, *command, *chunks], capture_output=True, text=True)
    assert "Traceback" not in ended.stderr
    assert files_in(folder / output) == before
    return ended, {path.name for path in folder.iterdir()} - {"model.nc", output}


@pytest.mark.slow
@pytest.mark.parametrize(("name", "output"), [("SIGINT", "out.nc"), ("SIGTERM", "out.zarr")])
def test_interrupted(run, folder, name, output):
    ended, litter = rerun(run, folder, output, SIGNALLED, str(int(getattr(signal, name))))
    assert ended.returncode == 1 and "Aborted" in ended.stderr and not litter


@pytest.mark.slow
def test_killed(run, folder):
    ended, litter = rerun(run, folder, "out.nc", SIGNALLED, str(int(signal.SIGKILL)))
    assert ended.returncode == -signal.SIGKILL
    (draft,) = litter
    assert draft.startswith(".") and draft.endswith(".partial") and files_in(folder / draft)


@pytest.mark.slow
@pytest.mark.parametrize("output", ["out.nc", "out.zarr"])
def test_out_of_room(run, folder, output):
    ended, litter = rerun(run, folder, output, CRAMPED)
    assert ended.returncode == 1 and f"{output} could not be written" in ended.stderr and not litter
