"""Execute each example notebook in a temporary directory, and refuse one that is stored with outputs."""

import tempfile
from pathlib import Path

import nbformat
from nbclient import NotebookClient

paths = sorted(Path(__file__).parent.parent.glob("examples/*.ipynb"))
assert paths, "no notebooks"
for path in paths:
    notebook = nbformat.read(path, as_version=4)
    assert not any(cell.get("outputs") for cell in notebook.cells), f"{path.name} is stored with outputs"
    with tempfile.TemporaryDirectory() as folder:
        NotebookClient(notebook, timeout=300, resources={"metadata": {"path": folder}}).execute()
    print(f"{path.name} ran")
