"""The commands and their options."""

import os
import shlex
from collections.abc import Hashable, Mapping
from html import escape
from pathlib import Path
from typing import Any, get_args

import click

from xteos.api.by_name import check_known, is_assignable
from xteos.api.signatures import METHODS
from xteos.checking.checks import check as check_view
from xteos.cli.arguments import with_arguments
from xteos.cli.options import as_lengths, as_pairs, opened, reads_files
from xteos.cli.plotting import plot
from xteos.cli.selection import as_table, contents, with_inputs
from xteos.cli.summary import summary
from xteos.cli.terminal import plain_messages, say, translated
from xteos.conventions.own_results import SOURCES_ATTRIBUTE
from xteos.engine.options import Backend, set_options
from xteos.errors import InputError
from xteos.files.destination import check_destination, check_format, staged, wants_csv, wants_zarr
from xteos.files.opening import find_inputs
from xteos.files.spreadsheet import write_csv
from xteos.files.storable import storable
from xteos.files.writing import limit_chunk_cache, write_locally, write_on_cluster
from xteos.kernels.equations_of_state.choices import DEFAULT_EOS, MODEL_FORMS, TEOS_FORMS
from xteos.text import printable, reason
from xteos.version import __version__


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="xteos")
def main() -> None:
    """TEOS-10 seawater thermodynamics for NetCDF, Zarr and instruments' text files."""


@main.command()
@reads_files
def inspect(files: tuple[Path, ...], **hints: Any) -> None:
    """Show the inputs found, what is assumed, and what can be computed."""
    with plain_messages(), opened(files, **hints) as view:
        say(translated(summary(view)))


@main.command()
@reads_files
@click.option(
    "--html", metavar="PATH", type=click.Path(path_type=Path), help="Also write the report to this .html file."
)
def check(files: tuple[Path, ...], html: Path | None, **hints: Any) -> None:
    """Test the reading against all of the water. The status is 1 if there are problems."""
    with plain_messages():
        if html and html.suffix.lower() not in (".html", ".htm"):
            raise InputError(f"--html {html}: give a name that ends in .html.")
        inputs = find_inputs(files)
        with opened(inputs, **hints) as view:
            report = check_view(view)
        say(translated(repr(report)))
        if html:
            title = escape(printable(" ".join(map(str, files))))
            page = (
                f'<!DOCTYPE html><meta charset="utf-8"><title>{title}</title><h3>{title}</h3>{report._repr_html_()}\n'
            )
            try:
                html.write_text(page, encoding="utf-8")
            except OSError as error:
                raise InputError(f"{html} could not be written ({reason(error)}).") from None
    click.get_current_context().exit(int(bool(report.problems)))


@main.command()
@click.option(
    "-q", "--quantity", metavar="NAME", multiple=True, required=True, help="What to compute; repeat for more."
)
@click.option(
    "-o", "--output", required=True, type=click.Path(path_type=Path), help="A name ending in .nc, .zarr or .csv."
)
@reads_files
@click.option(
    "--arg",
    metavar="NAME=VALUE",
    multiple=True,
    callback=as_pairs,
    help="An argument of the quantities: edges=26,27,28.",
)
@click.option(
    "--eos", type=click.Choice([*TEOS_FORMS, *MODEL_FORMS]), help="The equation of state; by default 75-term."
)
@click.option("--dtype", type=click.Choice(["float64", "float32"]), default="float64", help="The type of the results.")
@click.option(
    "--chunks", metavar="DIM=LENGTH", multiple=True, callback=as_lengths, help="Set a dimension's chunk length."
)
@click.option("--backend", type=click.Choice(get_args(Backend)), help="How kernels are run.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this dask cluster.")
@click.option("--overwrite", is_flag=True, help="Replace the output if it exists.")
@click.option("--keep-inputs", is_flag=True, help="Also write the variables that were used.")
def compute(
    files: tuple[Path, ...],
    quantity: tuple[str, ...],
    output: Path,
    arg: Mapping[str, str],
    eos: str | None,
    dtype: str,
    chunks: Mapping[Hashable, int],
    backend: Backend | None,
    scheduler: str | None,
    overwrite: bool,
    keep_inputs: bool,
    **hints: Any,
) -> None:
    """Compute quantities and write them as NetCDF, Zarr or CSV."""
    limit_chunk_cache()
    with plain_messages(), set_options(backend=backend or ...):
        _check_quantities(quantity, files)
        inputs = find_inputs(files)
        check_destination(output, inputs, overwrite)
        check_format(output)
        if scheduler and wants_csv(output):
            raise InputError("A CSV file is written by one process. Leave out --scheduler, or write .nc or .zarr.")
        with opened(inputs, chunks=chunks, **hints) as view:
            eos = eos or DEFAULT_EOS
            if arg or not all(map(is_assignable, quantity)):
                results = with_arguments(view, quantity, arg, eos, dtype)
                results = with_inputs(view, results) if keep_inputs else results
            else:
                results = contents(view, quantity, eos, dtype, keep_inputs)
            results = as_table(view, results) if wants_csv(output) else results
            results = storable(results, _command_line(click.get_current_context()))
            with staged(output, inputs, overwrite) as draft:
                if wants_csv(output):
                    write_csv(results, draft)
                elif scheduler:
                    write_on_cluster(results, draft, wants_zarr(output), scheduler)
                else:
                    write_locally(results, draft, wants_zarr(output))
        names = (str(name) for name, each in results.data_vars.items() if SOURCES_ATTRIBUTE in each.attrs)
        say(f"Wrote {', '.join(names)} to {output}")


main.add_command(plot)


def _check_quantities(quantities: tuple[str, ...], files: tuple[Path, ...]) -> None:
    for name in quantities:
        if len(listed := name.replace(",", " ").split()) > 1:
            raise InputError(f"-q takes one quantity, not {name!r}. Repeat it: -q {' -q '.join(listed)}")
        check_known(name)
    for stray in (str(path) for path in files if not os.path.lexists(path)):
        if stray in METHODS:
            raise InputError(f"{stray} does not exist. If it is meant as a quantity, give it its own -q.")


def _command_line(context: click.Context) -> str:
    """The command with every option that has a value, defaults included."""
    words = ["xteos", "compute", *map(str, context.params["files"])]
    for option in context.command.params:
        value = context.params.get(option.name or "")
        if isinstance(option, click.Option) and value:
            values = [f"{key}={each}" for key, each in value.items()] if isinstance(value, dict) else value
            for each in values if option.multiple else [values]:
                words += [option.opts[0]] if option.is_flag else [option.opts[0], str(each)]
    return printable(shlex.join(words))
