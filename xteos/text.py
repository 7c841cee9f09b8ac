"""Text as people write it, in any case, with stray blanks or as bytes; and text for messages."""

import difflib
import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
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


def harmless(line: str) -> str:
    """A line in which control characters from a file are spelled out, and cannot drive a terminal."""
    return "".join(each if each.isprintable() else each.encode("unicode_escape").decode() for each in line)


def reason(error: BaseException) -> str:
    """A library's error, in one short line."""
    text = getattr(error, "strerror", None) or str(error).strip() or type(error).__name__
    return re.split(r"\n|\. ", text)[0].rstrip(".")[:200]


def suggestion(word: object, known: Iterable[str], spell: Callable[[str], str] = repr) -> str:
    """A sentence that offers the known names nearest to a wrong one, or nothing."""
    by_case: dict[str, str] = {}
    for name in known:
        by_case.setdefault(name.lower(), name)
    nearest = difflib.get_close_matches(str(word).lower(), by_case)
    return f" Did you mean {' or '.join(spell(by_case[name]) for name in nearest)}?" if nearest else ""


def powers(units: str, symbol_of: Callable[[str], str] = str) -> Counter[str]:
    """The power of each symbol in units such as "kg m-3", "kg/m3" or "J/(kg K)"."""
    found: Counter[str] = Counter()
    for slash, group in re.findall(r"(/|\bper\b)?\s*(\([^)]*\)|[^\s/(]+)", re.sub(r"\s*(\^|\*\*)\s*", "", units)):
        for name, power in re.findall(r"([^\W\d]+|%|\d+(?:\.\d+)?(?:e-?\d+)?)(-?\d+)?", group):
            found[symbol_of(name)] += int(power or 1) * (-1 if slash else 1)
    del found["1"]
    return found


def printable(text: str) -> str:
    """Text from a file, which must not steer the terminal."""
    return "\n".join(map(harmless, text.split("\n")))
