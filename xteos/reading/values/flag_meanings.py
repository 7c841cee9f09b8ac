"""Works out which scheme a flag variable follows."""

import re

import numpy as np

from xteos.conventions.flag_schemes import MEANINGS, SCHEME_ATTRIBUTES, Scheme, Verdict
from xteos.conventions.producers import SCHEMES
from xteos.reading.metadata.contents import Contents
from xteos.reading.metadata.fields import Field
from xteos.text import has_words, numbers, text, words


def verdict(meaning: str) -> Verdict | None:
    """What one flag meaning says of a value, or None if that is unclear."""
    said = words(meaning)
    return next((verdict for verdict, pattern in MEANINGS if has_words(pattern, said)), None)


def scheme_of(flag: Field, contents: Contents) -> Scheme | None:
    """A flag variable's scheme, by its meanings, else by its name, else by its producer."""
    if "flag_masks" in flag.attrs:
        return None
    meanings, codes = _meanings(flag), _codes(flag)
    if meanings and len(codes) == len(meanings):
        return _by_meanings(dict(zip(codes, meanings, strict=True)))
    said = words(" ".join([flag.label, *map(flag.text, SCHEME_ATTRIBUTES)]))
    named = [scheme for scheme in SCHEMES.values() if re.search(rf"\b(?:{scheme.pattern})", said)]
    if named:
        return named[0]
    usual = [producer.flags for producer in contents.producers if producer.flags]
    is_clear = len({(scheme.good, scheme.bad) for scheme in usual}) == 1 and "origflag" not in said
    return usual[0] if is_clear else None


def _meanings(flag: Field) -> list[str]:
    listing = flag.attrs.get("flag_meanings")
    if isinstance(listing, list | tuple | np.ndarray) and np.size(listing) > 1:
        return [text(meaning) for meaning in listing]
    return text(listing).split("," if "," in text(listing) else None)


def _codes(flag: Field) -> list[float]:
    listing = re.split(r"[\s,]+", flag.text("flag_values"))
    if flag.is_text:
        return [code_of(each) for each in listing if each]
    return numbers(flag.attrs.get("flag_values"))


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
        return SCHEMES["WOD"]._replace(bad=tuple(code for code in meanings if code != 0))
    good, bad = (tuple(code for code in verdicts if verdicts[code] == wanted) for wanted in ("good", "bad"))
    unclear = tuple(meanings[code].strip() for code in verdicts if verdicts[code] is None)
    return Scheme("flag_meanings", good, bad, unclear=unclear) if good or bad else None
