"""Attributes as people write them: any case, stray blanks, bytes or a number where text belongs."""

from __future__ import annotations

import re
from collections.abc import Hashable, Iterable
from functools import lru_cache

import numpy as np

NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


def text(value: object) -> str:
    """An attribute as stripped text."""
    if isinstance(value, bytes):
        try:
            return text(value.decode())
        except UnicodeDecodeError:
            return text(value.decode("latin-1"))
    if isinstance(value, str):
        return value.partition("\0")[0].strip()  # C programs leave rubbish after the end of a string
    if isinstance(value, np.ndarray | list | tuple):
        return " ".join(map(text, value.ravel() if isinstance(value, np.ndarray) else value))
    return "" if value is None else str(value)


@lru_cache(maxsize=4096)
def words(phrase: str) -> str:
    """A phrase in lower case, with one blank for each run of punctuation."""
    return " ".join(re.findall(r"[^\W_]+", phrase.lower()))


@lru_cache(maxsize=4096)
def first_words(pattern: str, phrase: str) -> str:
    """The first whole words of a phrase that a regular expression matches."""
    match = re.search(rf"\b(?:{pattern})\b", phrase)
    return match[0] if match else ""


def has_words(pattern: str, phrase: str) -> bool:
    return bool(first_words(pattern, phrase))


def numbers(value: object) -> list[float]:
    """The numbers in an attribute, which may be text such as "0b, 1b"."""
    if isinstance(value, np.ndarray | np.generic) and value.dtype.kind in "fiub":
        return [float(number) for number in np.ravel(value)]
    return [float(number) for number in re.findall(NUMBER, text(value))]


def listed(names: Iterable[Hashable]) -> str:
    """Names for a message."""
    return ", ".join(map(str, names))


def quoted(name: Hashable) -> str:
    """A name as it is typed in a call."""
    return f'"{name}"' if isinstance(name, str) and name.isprintable() and not {'"', "\\"} & set(name) else repr(name)


def using(role: str, name: Hashable) -> str:
    """The call that gives a variable a role."""
    return f"using({role}={quoted(name)})"
