"""Runs the Python blocks of the README and the manual, and the `xteos` lines of console blocks, page by page."""

import re
import shlex
import textwrap
from glob import glob
from pathlib import Path

import dask
import matplotlib
import netCDF4
import pytest
from click.testing import CliRunner

import xteos
from xteos.cli import main

ROOT = Path(__file__).parent.parent
BLOCK = re.compile(r"^(?P<indent> *)```(?P<language>python|console)\n(?P<code>.*?)^(?P=indent)```$", re.M | re.S)


def steps(page):
    """Compiled Python, with the page's own line numbers, and lists of arguments for the command."""
    text = page.read_text(encoding="utf-8")
    for block in BLOCK.finditer(text):
        code = textwrap.dedent(block["code"])
        if block["language"] == "python":
            yield compile("\n" * text.count("\n", 0, block.start("code")) + code, page, "exec")
        else:
            for line in re.findall(r"^(?:\$ )?xteos (.*)", code.replace("\\\n", " "), re.M):
                yield shlex.split(line, comments=True)


def pages():
    for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))):
        if any(steps(page)):
            starts_cluster = re.search(r"\b(LocalCluster|Client)\(", page.read_text(encoding="utf-8"))
            yield pytest.param(page, id=page.name, marks=[pytest.mark.slow] if starts_cluster else [])


@pytest.fixture
def sandbox(tmp_path, monkeypatch):
    """An empty working directory, and nothing that a page sets left behind."""
    matplotlib.use("agg")
    import matplotlib.pyplot as plt

    monkeypatch.chdir(tmp_path)
    cache = netCDF4.get_chunk_cache()
    with xteos.set_options(), dask.config.set(scheduler=dask.config.get("scheduler", None)):
        yield
    netCDF4.set_chunk_cache(*cache)
    plt.close("all")


@pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
@pytest.mark.parametrize("page", list(pages()))
def test_page_runs(page, sandbox):
    names = {"__name__": "__main__"}
    for step in steps(page):
        if isinstance(step, list):
            words = [name for word in step for name in sorted(glob(word)) or [word]]
            outcome = CliRunner().invoke(main, words, catch_exceptions=False)
            assert outcome.exit_code == 0, f"xteos {shlex.join(step)}\n{outcome.output}"
        else:
            exec(step, names)
