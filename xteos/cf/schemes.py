"""What quality flags mean. No number is safe in all schemes: 2 is good in WOCE, and not evaluated in QARTOD."""

from __future__ import annotations

import re
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from xteos.cf.fields import Contents, Field
from xteos.cf.spelling import has_words, numbers, text, words

Verdict: TypeAlias = Literal["good", "bad", "neither"]


class Scheme(NamedTuple):
    """The good and the bad codes of a flag variable."""

    name: str
    good: tuple[float, ...]
    bad: tuple[float, ...]
    pattern: str = ""  # sought in the words of the flag's name and SCHEME_ATTRIBUTES
    unclear: tuple[str, ...] = ()  # meanings that are not understood


SCHEMES = {
    scheme.name: scheme
    for scheme in (
        Scheme("QARTOD", (1,), (3, 4, 9), "qartod"),
        Scheme("WOCE", (2,), (3, 4, 5, 9), "woce|whp"),
        Scheme("Argo", (1,), (3, 4, 9), "argo"),
        Scheme("OceanSITES", (1,), (3, 4, 9), "oceansites|copernicus|ego"),
        Scheme("IMOS", (1,), (3, 4, 9), "imos"),
        # Its flags are characters, often stored as their bytes.
        Scheme("SeaDataNet", (1, 49), (3, 4, 9, 51, 52, 57), "seadatanet|l20"),
        Scheme("WOD", (0,), (1, 2, 3, 4, 5, 6, 7, 8, 9), "wod"),
    )
}
SCHEME_ATTRIBUTES = (
    "conventions",
    "convention",
    "quality_control_conventions",
    "sdn_conventions_urn",
    "units",
    "long_name",
)

# Patterns for the words of one of `flag_meanings`. The first that matches decides.
MEANINGS: tuple[tuple[Verdict, str], ...] = (
    (
        "bad",
        "bad|suspect|suspicious|doubtful|dubious|questionable|missing|fail|failed|failure|erroneous|wrong|invalid"
        "|rejected|correctable|spike|out of range|nonfunctional|unsampled"
        "|not (?:good|valid|acceptable|reported|sampled|drawn)",
    ),
    (
        "good",
        "^(?:qc |quality |data )?(?:good|pass|passed|acceptable|accepted|correct|valid|ok|excellent|no problems?)"
        "(?: data| values?| measurements?| quality| noted| all tests| qc)*$",
    ),
    (
        "neither",
        "probably good|no qc|no quality control|no flag|no change|unknown|unchecked|uncalibrated|changed|modified"
        "|not (?:evaluated|used|calibrated|received|applicable|checked|assessed)|adjusted|interpolated|estimated"
        "|nominal|despiked|replicates?|chromatographic|below|excess|inconsistent|uncertain|unused|reserved",
    ),
)

# Where the flags of a variable are, beside those that its attributes name; {} stands for its name.
FLAG_ATTRIBUTES = ("ancillary_variables", "obs_qc_variable")
FLAG_NAMES = (
    *("{}_QC", "{}_quality_control", "{}_flag", "{}_FLAG_W", "{}_SEADATANET_QC", "{}_WODflag", "{}_qc_agg"),
    *("{}_flags", "{}_QC_flag", "{}_quality_flag", "{}_quality", "{}_QF", "{}_qartod_results", "QC_{}"),
    "qartod_{}_primary_flag",
)
# EN4 also rejects whole profiles, and rates its in-situ temperature with the potential one.
SHARED_FLAGS = {
    "TEMP": ("POTM_CORRECTED_QC", "PROFILE_POTM_QC"),
    "POTM_CORRECTED": ("PROFILE_POTM_QC",),
    "PSAL_CORRECTED": ("PROFILE_PSAL_QC",),
}
POSITION_FLAGS = ("POSITION_QC", "POSITION_SEADATANET_QC")
FLAG_WORDS = r"\w*flags?|qc|qf|quality|qartod"
NOT_FLAG_WORDS = "(?:time|juld)(?: seadatanet)? (?:qc|quality|flag)|(?:dm|data mode|executed|tests)$"  # in the name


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
    usual = [SCHEMES[producer.flags] for producer in contents.producers if producer.flags]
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
