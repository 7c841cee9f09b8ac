"""Check that the wheel and the sdist in a folder hold every file of the package: tables, stubs and py.typed too."""

import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

folder = Path(sys.argv[1])
tracked = set(subprocess.check_output(["git", "ls-files", "xteos"], text=True).splitlines())
assert "xteos/py.typed" in tracked
(wheel,), (sdist,) = folder.glob("*.whl"), folder.glob("*.tar.gz")
with zipfile.ZipFile(wheel) as zipped, tarfile.open(sdist) as tarred:
    held = {wheel: set(zipped.namelist()), sdist: {name.partition("/")[2] for name in tarred.getnames()}}
for archive, names in held.items():
    assert tracked <= names, f"{archive.name} lacks {sorted(tracked - names)}"
    print(f"{archive.name} holds all {len(tracked)} files")
