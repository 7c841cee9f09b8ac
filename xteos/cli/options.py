"""The options that say how files are read, which every command takes."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from inspect import signature
from pathlib import Path
from typing import Any

import click
import xarray as xr

from xteos.accessor import Accessor
from xteos.api.view import View
from xteos.errors import InputError
from xteos.files.datasets import open_dataset
from xteos.reading.metadata.hints import Hints
from xteos.text import printable, suggestion

_USING = [name for name in signature(Accessor.using).parameters if name not in ("self", "units", "qc")]
_SWITCHES = ("mask", "absolute_pressure", "cross_check")


def as_pairs(_: click.Context, option: click.Parameter, words: tuple[str, ...]) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for word in words:
        key, _equals, value = word.partition("=")
        if not (key and value):
            raise click.BadParameter(f"{word!r} is not of the form {option.metavar}.")
        if pairs.setdefault(key, value) != value:
            raise click.BadParameter(f"{key!r} is given twice.")
    return pairs


def _roles(context: click.Context, option: click.Parameter, words: tuple[str, ...]) -> dict[str, str]:
    pairs = as_pairs(context, option, words)
    for role in pairs:
        if role not in _USING:
            raise click.BadParameter(f"{role!r} is no role.{suggestion(role, _USING)} Choose from {', '.join(_USING)}.")
    return pairs


def as_lengths(context: click.Context, option: click.Parameter, words: tuple[str, ...]) -> dict[str, int]:
    pairs = as_pairs(context, option, words)
    for dim, length in pairs.items():
        if not (length == "-1" or (length.isdecimal() and int(length))):
            raise click.BadParameter(printable(f"{dim}={length}: give a whole number from 1, or -1 for all."))
    return {dim: int(length) for dim, length in pairs.items()}


def reads_files(command: Callable[..., None]) -> Callable[..., None]:
    for parameter in (
        click.option("--monthfirst", is_flag=True, help="01/02/2024 in a text file is in January."),
        click.option("--dayfirst", is_flag=True, help="01/02/2024 in a text file is in February."),
        click.option(
            "--qc",
            type=click.Choice(["bad", "strict", "off"]),
            help="Mask what the flags call bad (the default), keep only what they call good, or mask nothing.",
        ),
        click.option("--units", metavar="NAME=UNITS", multiple=True, callback=as_pairs, help="Correct a file's units."),
        click.option(
            "--using",
            metavar="ROLE=VALUE",
            multiple=True,
            callback=_roles,
            help=f"Say what the metadata does not, by a variable's name or a number. Roles: {', '.join(_USING)}.",
        ),
        click.argument("files", metavar="FILE...", nargs=-1, required=True, type=click.Path(path_type=Path)),
    ):
        command = parameter(command)
    return command


@contextmanager
def opened(
    files: Sequence[Path],
    using: Mapping[str, str],
    units: Mapping[Hashable, str],
    qc: Any,
    dayfirst: bool,
    monthfirst: bool,
    chunks: Mapping[Hashable, int] | None = None,
    decode_times: bool = False,
) -> Iterator[View]:
    if dayfirst and monthfirst:
        raise InputError("Give --dayfirst or --monthfirst, not both.")
    order = dayfirst if dayfirst or monthfirst else None
    with open_dataset(files, chunks=chunks, decode_times=decode_times, dayfirst=order) as dataset:
        said = {role: _value(dataset, role, word) for role, word in using.items()}
        yield View(dataset, Hints().updated(**said, units=units or None, qc=qc))


def _value(dataset: xr.Dataset, role: str, word: str) -> Any:
    if role in _SWITCHES and word.lower() in ("true", "false"):
        return word.lower() == "true"
    if role == "profile":
        return word if word in dataset.variables else word.split(",")
    if role in _SWITCHES[1:]:
        raise InputError(f"--using {role}={word}: give true or false.")
    try:
        return word if word in dataset.variables or role in ("dim", "mask", "thickness", "area") else float(word)
    except ValueError:
        return word
