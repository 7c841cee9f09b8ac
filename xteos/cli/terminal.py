"""What reaches the terminal: one message for each error or warning, and no control characters."""

import ast
import re
import shlex
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

import click

from xteos.errors import InputError, InputWarning
from xteos.text import printable

__all__ = ["plain_messages", "printable", "say", "translated"]  # programs may import printable from here

_USING_CALL = re.compile(r"""(?:ds\.teos10\.)?(using\((?:[^()"]|"[^"]*")+\))""")


def say(text: str, *, err: bool = False) -> None:
    click.echo(printable(text), err=err)


def translated(message: str) -> str:
    """A message with each `using(...)` call that it advises spelled as options."""
    return _USING_CALL.sub(_as_options, re.sub("^chunks:", "--chunks:", message))


def _as_options(call: re.Match[str]) -> str:
    try:
        keywords = ast.parse(call[1], mode="eval").body.keywords  # type: ignore[attr-defined]
        said = {keyword.arg: ast.literal_eval(keyword.value) for keyword in keywords}
    except (SyntaxError, ValueError):
        return call[0]
    words = []
    for key, value in said.items():
        if key == "qc":
            words += ["--qc", str(value)]
        elif isinstance(value, dict):
            words += [word for name, units in value.items() for word in ("--units", _pair(name, units))]
        else:
            words += ["--using", _pair(key, value)]
    return shlex.join(words) or call[0]


def _pair(key: object, value: object) -> str:
    return f"{key}={'...' if value is ... else str(value).lower() if isinstance(value, bool) else value}"


@contextmanager
def plain_messages() -> Iterator[None]:
    """Turn errors in the input into click's, and print each of xteos's warnings once."""
    seen: set[str] = set()

    def show(message: Warning | str, *_: object, **__: object) -> None:
        # Every chunk reports its own example of a bad value.
        kind = re.sub(r"(?<![\w.])-?\d[\d.,e+-]*", "", str(message))
        if kind not in seen:
            seen.add(kind)
            say(f"Warning: {translated(str(message))}", err=True)

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        warnings.simplefilter("always", InputWarning)
        warnings.showwarning = show
        try:
            yield
        except (InputError, ImportError) as error:
            raise click.ClickException(printable(translated(str(error)))) from None
