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


QARTOD = Scheme("QARTOD", (1,), (3, 4, 9), "qartod")
WOCE = Scheme("WOCE", (2,), (3, 4, 5, 9), "woce|whp")
ARGO = Scheme("Argo", (1,), (3, 4, 9), "argo")
OCEANSITES = Scheme("OceanSITES", (1,), (3, 4, 9), "oceansites|copernicus|ego")
# A scheme that one producer alone uses stands in that producer's record.
SHARED_SCHEMES = (QARTOD, WOCE, ARGO, OCEANSITES)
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

# Attributes that name a variable's flags.
FLAG_ATTRIBUTES = ("ancillary_variables", "obs_qc_variable")
FLAG_WORDS = r"\w*flags?|qc|qf|quality|qartod"
NOT_FLAG_WORDS = "(?:time|juld)(?: seadatanet)? (?:qc|quality|flag)|(?:dm|data mode|executed|tests)$"  # in the name
