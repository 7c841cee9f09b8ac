"""What quality flags mean. No number is safe in all schemes: 2 is good in WOCE, and not evaluated in QARTOD."""

from typing import Literal, NamedTuple, TypeAlias

Verdict: TypeAlias = Literal["good", "bad", "neither"]


class Scheme(NamedTuple):
    """The good and the bad codes of a flag variable."""

    name: str
    good: tuple[float, ...]
    bad: tuple[float, ...]
    pattern: str = ""  # sought in the words of the flag's name and SCHEME_ATTRIBUTES
    unclear: tuple[str, ...] = ()  # meanings that are not understood
    known: tuple[float, ...] = tuple(range(10))  # all of its codes


QARTOD = Scheme("QARTOD", (1,), (3, 4, 9), "qartod", known=(1, 2, 3, 4, 9))
WOCE = Scheme("WOCE", (2,), (3, 4, 5, 9), "woce|whp|flag w\\b")
ARGO = Scheme("Argo", (1,), (3, 4, 9), "argo")
OCEANSITES = Scheme("OceanSITES", (1,), (3, 4, 9), "oceansites|copernicus|ego")
IGOSS = Scheme("IGOSS", (1,), (3, 4, 9), "igoss|gtspp|flag i\\b")
ODV = Scheme("ODV", (0,), (4, 8), "odv|ocean data view", known=(0, 1, 4, 8))
# A scheme that one producer alone uses stands in that producer's record.
SHARED_SCHEMES = (QARTOD, IGOSS, WOCE, ARGO, OCEANSITES, ODV)
CONVENTION_ATTRIBUTES = ("conventions", "convention", "quality_control_conventions", "sdn_conventions_urn")
SCHEME_ATTRIBUTES = (*CONVENTION_ATTRIBUTES, "units", "long_name")
LISTING_PREFIXES = ("", "quality_control_")  # of flag_values and flag_meanings

# Patterns for the words of one of `flag_meanings`. The first that matches decides.
MEANINGS: tuple[tuple[Verdict, str], ...] = (
    (
        "bad",
        "bad|suspect|suspicious|doubtful|dubious|questionable|missing|fail|failed|failure|erroneous|wrong|invalid"
        "|rejected|correctable|spike|out of (?:range|bounds)|nonfunctional|malfunction|unsampled|no data|unrealistic"
        "|exceeds threshold|discontinuity|step in|over land|time duplicate"
        "|not (?:good|valid|acceptable|reported|sampled|drawn|sequential)",
    ),
    (
        "good",
        "^(?:qc |quality |data |value )?"
        "(?:good|best|pass|passed|acceptable|accepted|correct|valid|ok|excellent|no problems?)"
        "(?: data| values?| measurements?| quality| noted| all tests| qc)*$",
    ),
    (
        "neither",
        "probably (?:good|correct)|no qc|no quality control|no flag|no change|unknown|unchecked|uncalibrated|changed"
        "|modified|not (?:evaluated|used|calibrated|received|applicable|checked|assessed)|adjusted|interpolated"
        "|estimated|nominal|despiked|replicates?|chromatographic|below|excess|inconsistent|uncertain|unused|reserved"
        "|(?:worst|low) quality",
    ),
)

# Attributes that name a variable's flags.
FLAG_ATTRIBUTES = ("ancillary_variables", "obs_qc_variable")
FLAG_WORDS = r"\w*flags?|qc|qf|quality|qartod"
NOT_FLAG_WORDS = "(?:time|juld)(?: seadatanet)? (?:qc|quality|flag)|(?:dm|data mode|executed|tests)$"  # in the name
