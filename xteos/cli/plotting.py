"""`xteos plot`."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from xteos.api.view import View
from xteos.cli.arguments import parsed
from xteos.cli.options import as_pairs, opened, reads_files
from xteos.cli.terminal import plain_messages, say
from xteos.errors import InputError, require
from xteos.files.destination import check_destination, staged
from xteos.files.opening import find_inputs
from xteos.plot import Plots
from xteos.text import listed, reason, suggestion

_FORMATS = ("png", "pdf", "svg", "eps", "jpg")
_DEFAULTS = {"profile": "CT", "section": "CT"}


@click.command()
@click.argument("kind", type=click.Choice(["ts", "profile", "section", "map"]))
@reads_files
@click.option("-o", "--output", required=True, type=click.Path(path_type=Path), help=f"Ending in {listed(_FORMATS)}.")
@click.option("-q", "--quantity", "--color", metavar="NAME", help="What to show; for ts, what colours the points.")
@click.option("--isel", metavar="DIM=NUMBER", multiple=True, callback=as_pairs, help="Select by position, from 0.")
@click.option("--sel", metavar="DIM=VALUE", multiple=True, callback=as_pairs, help="Select the nearest value.")
@click.option("--arg", metavar="NAME=VALUE", multiple=True, callback=as_pairs, help="An argument: x=lat, cmap=magma.")
@click.option("--dpi", type=click.IntRange(20, 1200), default=150, help="Dots per inch.")
@click.option("--overwrite", is_flag=True, help="Replace the output if it exists.")
def plot(
    kind: str,
    files: tuple[Path, ...],
    output: Path,
    quantity: str | None,
    isel: Mapping[str, str],
    sel: Mapping[str, str],
    arg: Mapping[str, str],
    dpi: int,
    overwrite: bool,
    **hints: Any,
) -> None:
    """Draw a T–S diagram, profiles, a section or a map."""
    with plain_messages():
        require("matplotlib", "xteos plot")
        from matplotlib.figure import Figure

        if (suffix := output.suffix.lower()[1:]) not in _FORMATS:
            raise InputError(f"{output} names no format of picture: end it in one of {listed(_FORMATS)}.")
        inputs = find_inputs(files)
        check_destination(output, inputs, overwrite)
        with opened(inputs, decode_times=True, **hints) as view:
            view = _selected(view, isel, sel)
            keywords = {name: parsed(name, word, view.dataset) for name, word in arg.items()}
            figure = Figure((9, 4.5) if kind in ("section", "map") else (6.4, 5.4), layout="constrained")
            with staged(output, inputs, overwrite) as draft:
                try:
                    getattr(Plots(view), kind)(quantity or _DEFAULTS.get(kind), ax=figure.add_subplot(), **keywords)
                    figure.savefig(draft, format=suffix, dpi=dpi)
                except (AttributeError, TypeError, ValueError) as error:
                    if isinstance(error, InputError) or not arg:
                        raise
                    raise InputError(f"matplotlib refuses one of --arg {listed(arg)}: {reason(error)}.") from None
        say(f"Wrote {output}")


def _selected(view: View, isel: Mapping[str, str], sel: Mapping[str, str]) -> View:
    dataset = view.dataset
    for dim, word in (*isel.items(), *sel.items()):
        if dim not in dataset.dims:
            raise InputError(f"There is no dimension {dim!r}.{suggestion(dim, map(str, dataset.dims))}")
        try:
            value = int(word) if dim in isel else float(word) if dataset[dim].dtype.kind in "fiu" else word
            dataset = dataset.isel({dim: value}) if dim in isel else dataset.sel({dim: value}, method="nearest")
        except (ValueError, LookupError, TypeError) as error:
            raise InputError(f"{dim}={word} selects nothing: {reason(error)}.") from None
    return replace(view, dataset=dataset)
