"""Works out which scheme a flag variable follows."""

import itertools
import re
from typing import Any, NamedTuple

import numpy as np

from xteos.conventions.flag_schemes import (
    CONVENTION_ATTRIBUTES,
    LISTING_PREFIXES,
    MEANINGS,
    OCEANSITES,
    SCHEME_ATTRIBUTES,
    Scheme,
    Verdict,
)
from xteos.conventions.producers import SCHEMES
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import has_words, numbers, text, words


def verdict(meaning: str) -> Verdict | None:
    """What one flag meaning says of a value, or None if that is unclear."""
    said = words(meaning)
    if re.search(r"(?<!not) (?:test|check) pass(?:ed)?$", said):  # the test's name may be that of a fault
        return "good"
    return next((verdict for verdict, pattern in MEANINGS if has_words(pattern, said)), None)


class Condition(NamedTuple):
    """One meaning of a bit mask: any of these bits is set, or together they have this value."""

    mask: int
    value: int | None
    verdict: Verdict | None
    meaning: str


def _has_masks(flag: Field) -> bool:
    """Masks that share bits without `flag_values` to tell them apart are plain codes under the wrong name."""
    masks = [int(mask) for mask in numbers(flag.attrs.get("flag_masks")) if 0 < mask < np.inf]
    overlap = any(first & second for first, second in itertools.combinations(masks, 2))
    return "flag_masks" in flag.attrs and ("flag_values" in flag.attrs or not overlap)


def conditions_of(flag: Field) -> tuple[Condition, ...]:
    """What CF's `flag_masks` say; nothing unless they fit their meanings."""
    if not _has_masks(flag):
        return ()
    masks, meanings, values = numbers(flag.attrs["flag_masks"]), _meanings(flag), numbers(flag.attrs.get("flag_values"))
    if (
        not flag.is_numeric
        or len(masks) != len(meanings)
        or len(values) not in (0, len(masks))
        or not np.isfinite(masks + values).all()
    ):
        return ()
    width = (
        256 ** np.dtype(flag.variable.encoding.get("dtype", flag.variable.dtype)).itemsize
    )  # a top bit may read as negative
    return tuple(
        Condition(int(mask) % min(width, 2**63), int(values[n]) if values else None, verdict(meaning), meaning)
        for n, (mask, meaning) in enumerate(zip(masks, meanings, strict=True))
    )


def scheme_of(flag: Field, contents: Contents) -> Scheme | None:
    """A flag variable's scheme, by its meanings, else by the one that it names, else by its producer."""
    if _has_masks(flag):
        return None
    meanings, codes = _meanings(flag), _codes(flag) or numbers(flag.attrs.get("flag_masks"))
    if meanings and len(codes) == len(meanings):
        return _by_meanings(dict(zip(codes, meanings, strict=True)))
    # Many a file lists ten codes and leaves out the meanings of those that it does not use.
    if codes[:5] == [*range(5)] and [*map(verdict, meanings[:5])] == ["neither", "good", "neither", "bad", "bad"]:
        return OCEANSITES
    stated = words(" ".join(map(flag.text, CONVENTION_ATTRIBUTES)))
    said = words(" ".join([*map(flag.text, SCHEME_ATTRIBUTES), flag.label]))
    for phrase in (stated, said):
        if named := [each for each in SCHEMES.values() if each.pattern and re.search(rf"\b(?:{each.pattern})", phrase)]:
            return named[0]
    if stated and not has_words(r"table 2|cf|acdd", stated):  # it follows some other scheme than its producer's
        return None
    usual = [producer.flags for producer in contents.producers if producer.flags]
    is_clear = len({(scheme.good, scheme.bad) for scheme in usual}) == 1 and "origflag" not in said
    return usual[0] if is_clear else None


def _listing(flag: Field, key: str) -> Any:
    return next((flag.attrs[prefix + key] for prefix in LISTING_PREFIXES if prefix + key in flag.attrs), None)


def _meanings(flag: Field) -> list[str]:
    listing = _listing(flag, "flag_meanings")
    if isinstance(listing, list | tuple | np.ndarray) and np.size(listing) > 1:
        return [text(meaning) for meaning in listing]
    return text(listing).split("," if "," in text(listing) else None)


def _codes(flag: Field) -> list[float]:
    listing = re.split(r"[\s,]+", text(_listing(flag, "flag_values")))
    if flag.is_text:
        return [code_of(each) for each in listing if each]
    return numbers(_listing(flag, "flag_values")) or [code_of(each) for each in listing if each]  # letters, as bytes


def code_of(flag: str) -> float:
    """The code that a flag written as text stands for: its number, or else its one character's."""
    try:
        code = float(flag)
    except ValueError:
        return ord(flag) if len(flag) == 1 else float("nan")
    return code - ord("0") if ord("0") <= code <= ord("9") else code


def _by_meanings(meanings: dict[float, str]) -> Scheme | None:
    verdicts = {code: verdict(meaning) for code, meaning in meanings.items()}
    if words(meanings.get(0, "")) == "accepted":  # the others name the tests that failed
        return SCHEMES["WOD"]._replace(bad=tuple(code for code in meanings if code != 0), known=tuple(meanings))
    good, bad = (tuple(code for code in verdicts if verdicts[code] == wanted) for wanted in ("good", "bad"))
    unclear = tuple(meanings[code].strip() for code in verdicts if verdicts[code] is None)
    return Scheme("flag_meanings", good, bad, unclear=unclear, known=tuple(meanings)) if good or bad else None
