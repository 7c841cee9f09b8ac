"""Run `xteos compute` and `plot.ts()` on a folder of real files, and compare with the accessor.

Usage: python .ci/check_real_front_ends.py FOLDER [NAME_PREFIX ...]

The folder's manifest.json lists each dataset's name and files, and any hints that it needs.
"""

import json
import sys
import tempfile
import traceback
import warnings
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from click.testing import CliRunner
from matplotlib.figure import Figure

from xteos.cli import main


def check(entry: dict[str, Any], folder: Path, scratch: Path) -> None:
    files = [str(folder / name) for name in entry.get("files") or [entry["file"]]]
    hints = entry.get("using", {})
    command = ["compute", *files, "-q", "rho", *(f"--using={role}={name}" for role, name in hints.items())]

    def run(*options: str) -> Any:
        return CliRunner().invoke(main, [*command, *options], catch_exceptions=False)

    if entry.get("expect") == "InputError":
        assert run("-o", str(scratch / "out.nc")).exit_code == 1 and not any(scratch.iterdir())
        return
    accessor = xr.merge(map(xr.open_dataset, files), compat="override", join="exact").teos10.using(**hints)
    expected = accessor.rho()
    for name, *options in (["bare.nc"], ["full.nc", "--keep-inputs"], ["full.zarr", "--keep-inputs"]):
        outcome = run("-o", str(scratch / name), *options)
        assert outcome.exit_code == 0, outcome.output
        with xr.open_dataset(scratch / name) as written:
            stored = written["rho_teos10" if "rho_teos10" in written else "rho"]
            # The inputs that were kept must still be read as they were.
            for found in (stored, written.teos10.using(**hints).rho()) if options else (stored,):
                assert found.dims == expected.dims, f"{name} is on {found.dims}"
                np.testing.assert_allclose(found, expected, rtol=0, atol=1e-9, equal_nan=True, err_msg=name)
    figure = Figure()
    accessor.plot.ts(color="p", ax=figure.add_subplot())
    figure.savefig(scratch / "ts.png")


def check_all(folder: Path, prefixes: tuple[str, ...]) -> int:
    entries = [e for e in json.loads((folder / "manifest.json").read_text()) if e["name"].startswith(prefixes or "")]
    failed = 0
    warnings.simplefilter("ignore")
    for entry in entries:
        try:
            with tempfile.TemporaryDirectory() as scratch:
                check(entry, folder, Path(scratch))
        except Exception:
            failed += 1
            print(f"{entry['name']}: {traceback.format_exc(limit=-2)}")
    print(f"{len(entries) - failed} passed, {failed} failed")
    return int(failed > 0 or not entries)


if __name__ == "__main__":
    sys.exit(check_all(Path(sys.argv[1]), tuple(sys.argv[2:])))
