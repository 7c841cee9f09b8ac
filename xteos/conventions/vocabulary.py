"""The words of names and long names: which name an input, which rule a variable out, and which come second.

Patterns over words are regular expressions, matched on whole words of lower-case text without punctuation.
"""

from typing import NamedTuple

from xteos.catalog.quantities import ROLES_OF_KIND, TRACERS, Kind
from xteos.conventions.standard_names import Level, Meaning, read_as

# A long name is one of these nouns, with nothing but its qualifiers, a level and fillers. What is in brackets, or
# follows a comma or one of CLAUSE_WORDS, may be anything.
NOUNS: dict[str, tuple[Meaning, dict[str, str]]] = {
    "salinity": (read_as("salinity"), {"absolute": "SA", "preformed": "Sstar", "practical": "SP", "reference": "SR"}),
    "conductivity": (read_as("C"), {"electrical": "C"}),
    "temperature": (
        read_as("temperature"),
        {"conservative": "CT", "potential": "pt", "pot": "pt", "situ": "t", "insitu": "t"},
    ),
    "pressure": (read_as("p"), {"absolute": "p", "total": "p", "relative": "p"}),
    "depth": (read_as("depth"), {}),
    "longitude": (read_as("lon"), {}),
    "latitude": (read_as("lat"), {}),
}
LEVEL_WORDS: dict[str, Level] = {"surface": "surface", "bottom": "floor", "floor": "floor", "seafloor": "floor"}
CLAUSE_WORDS = "by|below|from|exerted|relative to"
FILLERS = (
    "sea|water|seawater|ocean|of|the|in|at|on|body|column|ctd|bottle|measured|observed|corrected|adjusted|calibrated"
    "|analysed|analyzed|model|time|averaged|average|mean|daily|monthly|annual|instrument|actual|nominal|primary"
    r"|secondary|profile|cast|tracer|grid|cell|center|centre|centers|points?|rho|t|its|ipts|pss|teos|scale|\d\d?"
)


# Words that mark a statistic or a relative of the quantity. They rule a variable out, even with a standard name.
LOOK_ALIKES = (
    "anomaly|anomalies|anom|error|err|uncertainty|standard deviation|(?<!ctd or )std|stdev|stddev|sd|variance|minus"
    "|difference|increment|tendency|gradient|flux|bias(?! correct)|flags?|number of|count|bounds|bnds"
    "|perturbation|trend|misfit|residual|spread|rms[de]?|squared|specific conduct(?:ance|ivity)"
    "|[ts] (?:oa|ma|se|dd|gp)|^[^;]* qc(?=;)"
)
# CF's cell methods (appendix E) that give no value of the quantity itself.
OTHER_STATISTICS = (
    *("standard_deviation", "variance", "range", "sum", "sum_of_squares", "root_mean_square", "anomaly_wrt"),
    *("maximum_absolute_value", "minimum_absolute_value", "mean_absolute_value", "std", "stdev", "difference"),
)
# Words that mark another medium or quantity. They rule out a variable that has no standard name.
OTHER_THINGS = (
    "air|atmosphere|atmospheric|atm|barometric|bulb|dew|ice|snow|soil|sediment|internal|housing|optode|oxygen|doxy"
    "|analysis of|freezing|mixed layer|mixing|thermocline|isotherm|secchi|specific|restoring|rotated"
    "|(?:level|layer) (?:number|index)|indices"
    "|partial|wind|wave|vapou?r|above(?! (?:the |mean )?sea (?:surface|level))"
    r"|below (?:the )?sea ?floor|[1-9]\d00 ?db(?:ar)?|^surface temperature$"
)
SEA_FLOOR = "bathymetry|bathymetric|topography|bottom depth|sea ?floor|sea ?bed|fluid thickness|echo ?sound(?:er|ing)"
ABOVE_FLOOR = "(?:above|off) (?:the )?(?:bottom|bed|sea ?(?:floor|bed))"
PERHAPS_SEA_FLOOR = "(?:ocean|water|total|column) depth|depth of (?:the )?(?:ocean|water column)"
ABSOLUTE_PRESSURE = "absolute|total pressure"
RELATIVE_PRESSURE = "pres rel|sea ?pressure|relative pressure|due to sea water"
DEEP_REFERENCE = r"(?:referenced|referred|relative|ref|reference pressure)(?: to| at| of)? [1-9]\d\d+ ?(?:db|dbar|m)?"
DIRECTIONS = {"up": "z", "down": "depth"}  # of the attribute `positive`
NOT_TRUE_DEPTH = "pseudo depth|layer z rho"
SURFACE_LAYER = 20  # m or dbar: a deeper scalar coordinate is not that of surface tracers


class Preference(NamedTuple):
    """Candidates for one role whose name or long name holds these words come after the others."""

    words: str
    reason: str
    kinds: tuple[Kind, ...] = tuple(ROLES_OF_KIND)


OFF_CENTRE = Preference(
    "(?:lat|lon|geolat|geolon) (?:u|v|uv|c|psi)|ulat|ulong|latc|lonc|[xy][qg]|[xy]u ocean|s w|siglev|depth[uvw]|z w"
    "|(?:top|bottom) of (?:the )?(?:tracer|grid|cell)",
    "not at the tracers' points",
    ("vertical", "lon", "lat"),
)
SECOND_CHOICES = (
    Preference("secondary|sal11|t1(?:90|68)[cf]|c1[mu]?s", "the primary sensor before the secondary"),
    Preference("bottle|btl|salnty|ref|reftmp|psalbstx", "CTD before bottle"),
    Preference("doxy|oxygen|optode|ph|internal|housing", "the CTD before another sensor's own", ("temperature",)),
    Preference("nominal|target|deployment|gps", "measured before nominal", ("vertical", "lon", "lat")),
    Preference("raw|uncorrected|uncalibrated", "corrected before raw"),
    Preference("interp|interpolated|gridded|binned", "measured before interpolated", TRACERS),
    Preference("clim|climatology|nudging|initial|background", "the state before what it is compared with"),
    Preference("[ts] mn", "an atlas's analysis before its bin means"),
    Preference("min|max|minimum|maximum", "an extreme"),
    Preference("skin|subskin", "the water before its skin"),
    OFF_CENTRE,
)


# A position stored on a dimension of the first sort belongs to the tracers' equally long one of the second.
POSITION_DIMENSIONS = ("latitude", "longitude", "position", "lat", "lon")
CAST_DIMENSIONS = ("time", "n_prof", "profile", "station", "cast", "casts")
# Averaging by groups and concatenating give every variable such a dimension, the grid's too.
CALENDAR_DIMENSIONS = ("year", "season", "quarter", "month", "week", "dayofyear", "day", "date", "hour")
ENSEMBLE_WORDS = "members?|ensemble|ens|realization|run|experiment|scenario|case|model|source"
TILE_DIMENSIONS = ("tile", "face", "facet", "panel", "block")  # a third one of a horizontal grid
SPECIFIC_CONDUCTANCE = "specific conduct(?:ance|ivity)|conductivity at reference temperature|spec ?cond|sp ?cond|specc"
NOMINAL = "nominal|target|deployment|planned"
INSIDE_INSTRUMENT = "in (?:the )?tsg|pump|vacuum|bladder"  # a pressure there is not the sea's
SIMULATED = "model|models|forecast|hindcast|reanalysis|analysis|simulation|simulated"  # in a file's description
LEVEL_DIMENSION = "layer|level|vgrid"  # sought anywhere in a dimension's name
# A file's own density, by the first that its words match. It may be stored less 1000 kg m-3.
DENSITIES = {
    "sigma_t": "sigma ?t|sigmat",
    "potential": r"sigma ?(?:theta|th|\d+|é00)|potential density|density potential|pot ?dens\w*|pden",
    "in situ": "density|dens|rho(?=;)|rho ?anoma?",
}
NOT_DENSITIES = (
    "air|ice|snow|sediment|spectral|energy|flux|flags?|qc|quality|error|std|deviation|neutral|reference density"
    "|mixed layer|mld|tendency|gradient|derivative|perturbation|points?|(?:lat|lon|mask|z|cs|s|x|y) rho"
)
