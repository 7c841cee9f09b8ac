"""What reaches the terminal: one message for each error or warning, and no control characters."""

from __future__ import annotations

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import click

from xteos.cf.report import harmless
from xteos.errors import InputError, InputWarning

_SPELLING = (
    'On the command line, using(SP="salt") is --using SP=salt, and using(units={"PRES": "dbar"}) is --units PRES=dbar.'
)


def printable(text: str) -> str:
    """Text from a file, which must not steer the terminal."""
    return "\n".join(map(harmless, text.split("\n")))


def say(text: str, *, err: bool = False) -> None:
    click.echo(printable(text), err=err)


def reason(error: BaseException) -> str:
    """A library's error, in one short line."""
    text = getattr(error, "strerror", None) or str(error).strip() or type(error).__name__
    return re.split(r"\n|\. ", text)[0].rstrip(".")[:200]


def translated(message: str) -> str:
    """A message whose cure is Python's, with the same cure for the shell."""
    return f"{message}\n{_SPELLING}" if "using(" in message else message


@contextmanager
def plain_messages() -> Iterator[None]:
    """Turn errors in the input into click's, and print each of xteos's warnings once."""
    seen: set[str] = set()

    def show(message: Warning | str, *_: object, **__: object) -> None:
        # Every chunk reports its own example of a bad value.
        kind = re.sub(r"(?<![\w.])-?\d[\d.,e+-]*", "", str(message))
        if kind not in seen:
            seen.add(kind)
            say(f"Warning: {message}", err=True)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", InputWarning)
        warnings.showwarning = show
        try:
            yield
        except (InputError, ImportError) as error:
            raise click.ClickException(printable(translated(str(error)))) from None
