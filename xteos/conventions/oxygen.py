"""How files name dissolved oxygen, and the units that it comes in."""

from typing import Literal, TypeAlias

Measure: TypeAlias = Literal["mass", "volume", "saturation"]

STANDARD_NAMES = (
    "moles_of_oxygen_per_unit_mass_in_sea_water",
    "mole_concentration_of_dissolved_molecular_oxygen_in_sea_water",
    "mass_concentration_of_oxygen_in_sea_water",
    "volume_fraction_of_oxygen_in_sea_water",
    "volume_mixing_ratio_of_oxygen_at_stp_in_sea_water",
    "fractional_saturation_of_oxygen_in_sea_water",
)
# Patterns for the words of a name or a long name.
NAMES = r"oxygen\d?|oxy|o2|d?oxy\d?|dox[12y]\w*|ctdoxy\d?|sbeox\d\w*|do|odo|\w*disso2"
OTHER_THINGS = (
    r"solubility|sol|o2sol|oxs(?:ol|at)\w*|at saturation|aou|apparent|utili[sz]ation|temp\w*|phase|raw|volt\w*|flux"
    r"|qc|qf|flags?|error|std|isotope|d18o|partial|consumption|minimum|adjusted|text"
)
SATURATION = r"sat|satn|saturat\w+"  # with the units of a concentration, this is the solubility
_PER_ML, _PER_MG = 44.6596, 1e3 / 31.9988  # µmol; the first is of the real gas at 0 °C and one atmosphere
# Units, and the µmol/kg, µmol/L or share of saturation in one of them.
UNITS: dict[Measure, dict[str, float]] = {
    "mass": {"umol/kg": 1, "mmol/kg": 1e3, "mol/kg": 1e6, "ml/kg": _PER_ML, "mg/kg": _PER_MG, "ppm": _PER_MG},
    "volume": {
        **{"umol/l": 1, "um": 1, "mmol/m3": 1, "mmol/l": 1e3, "mol/m3": 1e3, "mol/l": 1e6, "ml/l": _PER_ML},
        **{"mg/l": _PER_MG, "g/m3": _PER_MG, "kg/m3": 1e3 * _PER_MG, "ug/l": 1e-3 * _PER_MG},
    },
    "saturation": {"%": 0.01},
}
# Words within units, and what stands for each.
SPELLINGS = {
    **{"micro": "u", "μ": "u", "µ": "u", "milli": "m", "kilo": "k", "molar": "m", "moles?": "mol", "grams?": "g"},
    **{"lit(?:er|re)s?": "l", "met(?:er|re)s?": "m", "percent": "%", "sat(?:uration)?|air|of|o2|oxygen": "", "³": "3"},
    **{"deci": "d", "centi": "c", r"cubic +(\w+)": r"\g<1>3", r"\^|\*\*": "", r"\bper\b": "/"},
    **{r"(?<![a-z])dm-3": "l-1", r"(?<![a-z])dm3": "l", r"(?<![a-z])(?:cm3|cc)\b": "ml"},
}
