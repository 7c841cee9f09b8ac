"""The tables that say which variable is which. To teach xteos a convention, add a row.

Patterns over "words" are regular expressions, matched on whole words of lower-case text without punctuation.
"""

from __future__ import annotations

from typing import Literal, NamedTuple, TypeAlias

from xteos.cf.reading import Kind

Level: TypeAlias = Literal["any", "surface", "floor"]

# Where several of a kind are present, the first is taken.
ROLES_OF_KIND: dict[Kind, tuple[str, ...]] = {
    "salinity": ("SA", "SP", "SR", "Sstar", "C"),
    "temperature": ("CT", "t", "pt"),
    "vertical": ("p", "depth", "z"),
    "lon": ("lon",),
    "lat": ("lat",),
}
KIND_OF_ROLE = {role: kind for kind, roles in ROLES_OF_KIND.items() for role in roles}


class Meaning(NamedTuple):
    """What a name says. `role` is None for a salinity or temperature of no stated kind."""

    kind: Kind
    role: str | None
    level: Level = "any"


def _is(role: str, level: Level = "any") -> Meaning:
    return Meaning(KIND_OF_ROLE[role], role, level)


SALINITY, TEMPERATURE = Meaning("salinity", None), Meaning("temperature", None)
SURFACE_SALINITY, SURFACE_TEMPERATURE = SALINITY._replace(level="surface"), TEMPERATURE._replace(level="surface")
SEA_PRESSURE = "sea_water_pressure_due_to_sea_water"

STANDARD_NAMES = {
    "sea_water_absolute_salinity": _is("SA"),
    "sea_water_practical_salinity": _is("SP"),
    "sea_water_practical_salinity_at_sea_floor": _is("SP", "floor"),
    "sea_water_cox_salinity": _is("SP"),
    "sea_water_knudsen_salinity": _is("SP"),
    "sea_water_salinity": SALINITY,
    "sea_surface_salinity": SURFACE_SALINITY,
    "sea_water_salinity_at_sea_floor": SALINITY._replace(level="floor"),
    "sea_water_reference_salinity": _is("SR"),
    "sea_water_preformed_salinity": _is("Sstar"),
    "sea_water_electrical_conductivity": _is("C"),
    "sea_water_conservative_temperature": _is("CT"),
    "sea_water_temperature": _is("t"),
    "sea_water_temperature_at_sea_floor": _is("t", "floor"),
    "sea_surface_temperature": SURFACE_TEMPERATURE,
    "sea_surface_foundation_temperature": SURFACE_TEMPERATURE,
    "sea_surface_subskin_temperature": SURFACE_TEMPERATURE,
    "sea_surface_skin_temperature": SURFACE_TEMPERATURE,
    "sea_water_potential_temperature": _is("pt"),
    "sea_water_potential_temperature_at_sea_floor": _is("pt", "floor"),
    SEA_PRESSURE: _is("p"),
    "sea_water_pressure": _is("p"),
    "sea_water_pressure_at_sea_floor": _is("p", "floor"),
    "depth": _is("depth"),
    "depth_below_geoid": _is("depth"),
    "sea_floor_depth": _is("depth", "floor"),
    "sea_floor_depth_below_geoid": _is("depth", "floor"),
    "sea_floor_depth_below_mean_sea_level": _is("depth", "floor"),
    "sea_floor_depth_below_sea_surface": _is("depth", "floor"),
    "height": _is("z"),
    "altitude": _is("z"),
    "height_above_mean_sea_level": _is("z"),
    "height_above_geopotential_datum": _is("z"),
    "longitude": _is("lon"),
    "latitude": _is("lat"),
}

# A long name is one of these nouns, with nothing but its qualifiers, a level and fillers. What is in brackets, or
# follows a comma or one of CLAUSE_WORDS, may be anything.
NOUNS: dict[str, tuple[Meaning, dict[str, str]]] = {
    "salinity": (SALINITY, {"absolute": "SA", "preformed": "Sstar", "practical": "SP", "reference": "SR"}),
    "conductivity": (_is("C"), {"electrical": "C"}),
    "temperature": (TEMPERATURE, {"conservative": "CT", "potential": "pt", "pot": "pt", "situ": "t", "insitu": "t"}),
    "pressure": (_is("p"), {"absolute": "p", "total": "p", "relative": "p"}),
    "depth": (_is("depth"), {}),
    "longitude": (_is("lon"), {}),
    "latitude": (_is("lat"), {}),
}
LEVEL_WORDS: dict[str, Level] = {"surface": "surface", "bottom": "floor", "floor": "floor", "seafloor": "floor"}
CLAUSE_WORDS = "by|below|from|exerted|relative to"
FILLERS = (
    "sea|water|seawater|ocean|of|the|in|at|on|body|column|ctd|bottle|measured|observed|corrected|adjusted|calibrated"
    "|analysed|analyzed|model|time|averaged|average|mean|daily|monthly|annual|instrument|actual|nominal|primary"
    r"|secondary|tracer|grid|cell|center|centre|centers|points?|rho|t|its|ipts|pss|teos|scale|\d\d?"
)


class Names(NamedTuple):
    """Variable names that mean one thing, in any case. `?` stands for a character and `#` for a digit."""

    meaning: Meaning
    names: str
    seen_in: str
    is_model: bool = False
    needs_units: bool = False  # too short or common to count without fitting units


NAMES = (
    Names(_is("SA"), "SA absolute_salinity abs_sal ASAL ASLTZZ01 CTDSA gsw_saA0", "TEOS-10, BODC, CCHDO, Sea-Bird"),
    Names(_is("SA"), "so_abs soce_abs", "NEMO", is_model=True),
    Names(_is("SP"), "SP practical_salinity PSAL PSAL# PSAL_# PSAL_CORRECTED", "TEOS-10, Argo, OceanSITES, EN4"),
    Names(_is("SP"), "PSAL???? PSLTZZ01 CTDSAL SALNTY sal00 sal11", "BODC, SeaDataNet, WHP, Sea-Bird"),
    Names(SALINITY, "salinity salinity# salinity_# salt sal saln ctd_salinity s_an s_mn", "many, World Ocean Atlas"),
    Names(SALINITY, "so soce vosaline timeMonthly_avg_activeTracers_salinity", "CMIP, NEMO, MPAS", is_model=True),
    Names(SALINITY, "S", "many", needs_units=True),
    Names(SURFACE_SALINITY, "sss", "many"),
    Names(SURFACE_SALINITY, "sos sosaline", "CMIP, NEMO", is_model=True),
    Names(SALINITY._replace(level="floor"), "sob", "CMIP", is_model=True),
    Names(_is("SR"), "SR reference_salinity", "TEOS-10"),
    Names(_is("Sstar"), "Sstar preformed_salinity", "TEOS-10"),
    Names(_is("C"), "conductivity CNDC CNDC# CNDC_# CNDC??0# sci_water_cond", "OceanSITES, BODC, Slocum gliders"),
    Names(_is("C"), "c#S/m c#mS/cm c#uS/cm cond#S/m cond#mS/cm", "Sea-Bird"),
    Names(_is("C"), "C cond", "TEOS-10", needs_units=True),
    Names(_is("CT"), "CT conservative_temperature cons_temp CTDCT gsw_ctA0", "TEOS-10, CCHDO, Sea-Bird"),
    Names(_is("CT"), "bigthetao thetao_con toce_con contemp", "CMIP6, NEMO, MOM6", is_model=True),
    Names(_is("t"), "insitu_temperature in_situ_temperature ctd_temperature CTDTMP t_an t_mn", "WHP, WOA"),
    Names(_is("t"), "TEMP??0# TEMPP681 sci_water_temp", "BODC, Slocum gliders"),
    Names(_is("t"), "t090C t190C t068C t168C tv290C tv268C t4990C t4968C", "Sea-Bird"),
    Names(_is("pt"), "pt pt0 potential_temperature ptemp potemp pottmp POTM POTM??0# POTM_CORRECTED", "BODC, EN4"),
    Names(_is("pt"), "thetao votemper toce pot_temp", "CMIP, NEMO, MOM5", is_model=True),
    Names(_is("pt"), "theta", "MITgcm, ECCO"),
    Names(
        TEMPERATURE, "temperature temp temp# temp_# temperature# temperature_# water_temp water_temperature T", "many"
    ),
    Names(SURFACE_TEMPERATURE, "sst", "many"),
    Names(SURFACE_TEMPERATURE, "tos sosstsst", "CMIP, NEMO", is_model=True),
    Names(_is("pt", "floor"), "tob bottomT", "CMIP, Copernicus Marine", is_model=True),
    Names(_is("p"), "p pressure sea_pressure seapressure pres press PRES_REL", "TEOS-10, Argo, IMOS"),
    Names(_is("p"), "PRESPR01 CTDPRS prDM prSM sci_water_pressure", "BODC, WHP, Sea-Bird, Slocum gliders"),
    Names(_is("depth"), "depth DEPH DEPH_CORRECTED ADEPZZ01 DEPHPR01 depSM", "OceanSITES, EN4, BODC, Sea-Bird"),
    Names(_is("depth"), "deptht gdept gdept_0 gdept_1d st_ocean z_t z_l", "NEMO, MOM, POP"),
    Names(_is("depth"), "lev level nav_lev", "CMIP, NEMO", needs_units=True),
    Names(_is("z"), "z z_rho zMid", "TEOS-10, MITgcm, ROMS, MPAS"),
    Names(_is("lon"), "longitude lon long ALONZZ01 nav_lon glamt lon_rho TLONG geolon geolon_t lonCell", "many"),
    Names(_is("lat"), "latitude lat ALATZZ01 nav_lat gphit lat_rho TLAT geolat geolat_t latCell", "many"),
)
# Attributes that hold a vocabulary's name for the variable, which counts as its own name does.
CODE_ATTRIBUTES = ("whp_name", "whpo_variable_name", "sdn_parameter_urn")

# Words that mark a statistic or a relative of the quantity. They rule a variable out, even with a standard name.
LOOK_ALIKES = (
    "anomaly|anomalies|anom|error|err|uncertainty|standard deviation|(?<!ctd or )std|stdev|stddev|sd|variance|minus"
    "|difference|increment|tendency|gradient|flux|bias(?! correct)|flags?|number of|count|bounds|bnds"
    "|perturbation|trend|misfit|residual|spread|rms[de]?|squared|specific conduct(?:ance|ivity)"
    "|[ts] (?:oa|ma|se|dd|gp)|^[^;]* qc(?=;)"
)
# Words that mark another medium or quantity. They rule out a variable that has no standard name.
OTHER_THINGS = (
    "air|atmosphere|atmospheric|atm|barometric|bulb|dew|ice|snow|soil|sediment|internal|housing|optode|oxygen|doxy"
    "|analysis of|freezing|mixed layer|mixing|thermocline|isotherm|secchi|specific|restoring|rotated"
    "|(?:level|layer) (?:number|index)|indices"
    "|partial|wind|wave|vapou?r|above(?! (?:the |mean )?sea (?:surface|level))"
    r"|below (?:the )?sea ?floor|[1-9]\d00 ?db(?:ar)?|^surface temperature$"
)
SEA_FLOOR = "bathymetry|bathymetric|topography|bottom depth|sea ?floor|sea ?bed"
PERHAPS_SEA_FLOOR = "(?:ocean|water|total|column) depth|depth of (?:the )?(?:ocean|water column)"
ABSOLUTE_PRESSURE = "absolute|total pressure"
RELATIVE_PRESSURE = "pres rel|sea ?pressure|relative pressure|due to sea water"
# A role and units that are read as TEOS-10's, with a warning that they may be these.
UNCLEAR_UNITS = {("C", ""): "S/m", ("SA", "1"): "kg/kg", ("SA", "dimensionless"): "kg/kg"}
# Names that are usually in these units, and so draw that warning where they state none.
CUSTOMARY_UNITS = {"sci_water_pressure": "bar", "z_t": "cm", "loncell": "radian", "latcell": "radian"}
MISSING_VALUE_ATTRIBUTES = ("fill_value", "fillvalue", "_fill_value", "missingvalue", "missing", "bad_flag", "nodata")
# A potential temperature serves only if it is referred to the surface.
REFERENCE_ATTRIBUTES = ("reference_pressure", "p_ref", "pref")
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
    Preference("bottle|btl|salnty|ref|reftmp|psalbstx", "CTD before bottle"),
    Preference("doxy|oxygen|optode|ph|internal|housing", "the CTD before another sensor's own", ("temperature",)),
    Preference("nominal|target|deployment|gps", "measured before nominal", ("vertical", "lon", "lat")),
    Preference("raw|uncorrected|uncalibrated", "corrected before raw"),
    Preference("clim|climatology|nudging|initial|background", "the state before what it is compared with"),
    Preference("[ts] mn", "an atlas's analysis before its bin means"),
    Preference("min|max|minimum|maximum", "an extreme"),
    Preference("skin|subskin", "the water before its skin"),
    OFF_CENTRE,
)


class Producer(NamedTuple):
    """Who wrote a file, and what follows where the file does not say."""

    name: str
    pattern: str  # sought in PRODUCER_ATTRIBUTES
    temperature: str | None  # the role of a temperature of no stated kind
    is_grid: bool = False
    variables: tuple[str, ...] = ()  # together, these identify it too
    flags: str | None = None  # the scheme of flags that name none
    absolute_pressure: bool = False  # what its `sea_water_pressure` holds


PRODUCERS = (
    Producer("Argo", "argo", "t", variables=("PLATFORM_NUMBER", "CYCLE_NUMBER"), flags="Argo"),
    Producer("EN4 profiles", "en4 profiles?", "t", variables=("POTM_CORRECTED", "PSAL_CORRECTED"), flags="Argo"),
    Producer("OceanSITES", "oceansites|oceangliders|og-1|ego", "t", flags="OceanSITES"),
    Producer("Copernicus In Situ", "in ?situ ?tac|copernicus.insitu", "t", flags="OceanSITES"),
    Producer("IMOS", "imos", "t", flags="IMOS", absolute_pressure=True),
    Producer("WOCE, CCHDO", "woce|cchdo|go-ship", "t", flags="WOCE"),
    Producer("SeaDataNet", "seadatanet|bodc", "t", flags="SeaDataNet"),
    Producer("World Ocean Database", "world ocean database|wod|iquod", "t", flags="WOD"),
    Producer("World Ocean Atlas", "world ocean atlas|woa", "t", is_grid=True),
    Producer("an instrument", "x?ctd|xbt|(?:sea)?glider|mooring|buoy|thermosalinograph|sea-?bird|sbe|rbr", "t"),
    Producer("CMIP", "cmip", "pt", is_grid=True),
    Producer("NEMO", "nemo|glorys|mercator ocean", "pt", is_grid=True, variables=("nav_lon", "nav_lat")),
    Producer("MOM", "mom", "pt", is_grid=True),
    Producer("MITgcm, ECCO", "mitgcm|ecco", "pt", is_grid=True),
    Producer("POP", "pop", "pt", is_grid=True),
    Producer("ROMS, CROCO", "roms|croco", "pt", is_grid=True, variables=("s_rho", "Cs_r")),
    Producer("FVCOM", "fvcom", "pt", is_grid=True),
    Producer("MPAS, FESOM, SCHISM", "mpas|fesom|schism", "pt", is_grid=True),
    Producer("HYCOM", "hycom", None, is_grid=True),  # its products carry either temperature
)
PRODUCER_ATTRIBUTES = (
    *("conventions", "source", "title", "type", "data_type", "data_id", "model", "model_name"),
    *("instrument", "instrument_type", "platform", "platform_type"),
)
# Any of these on a temperature shows that an instrument measured it.
INSTRUMENT_ATTRIBUTES = ("instrument", "sensor", "sensor_name", "sensor_model", "sensor_serial_number", "serial_number")
SCALE_ATTRIBUTES = ("reference_scale", "scale", "units", "long_name", "whp_unit")
IPTS68_NAMES = "t(?:[01]|v2|49)68c|temp[a-z]6[08]1|temperature 68"  # Sea-Bird's, BODC's and CCHDO's

VERTICAL_DIMENSIONS = (
    *("depth", "z", "lev", "level", "levels", "pressure", "pres", "n_levels", "maxz", "deptht", "nav_lev", "olevel"),
    *("z_t", "z_l", "zl", "st_ocean", "s_rho", "siglay", "nvertlevels", "nz1"),
)
# A position stored on a dimension of the first sort belongs to the tracers' equally long one of the second.
POSITION_DIMENSIONS = ("latitude", "longitude", "position", "lat", "lon")
CAST_DIMENSIONS = ("time", "n_prof", "profile", "station", "cast", "casts")

# Global attributes that give a position; {} stands for lat or latitude, lon or longitude.
FIXED_POSITION = ("{}", "site_{}", "station_{}", "nominal_{}")
POSITION_RANGE = ("geospatial_{}_min", "geospatial_{}_max")
FIXED_WITHIN = 0.01  # degrees
STARTING_POSITION = ("initial_{}", "initial_{}_deg", "start_{}", "{}_start")


class WetMask(NamedTuple):
    """A variable, known by name or standard name, that is above `threshold` in water."""

    name: str
    seen_in: str
    threshold: float = 0.5  # packing leaves a mask only nearly 0 and 1


WET_MASKS = (
    WetMask("wetdry_mask_rho", "ROMS"),
    WetMask("mask_rho", "ROMS, CROCO"),
    WetMask("maskC", "MITgcm, ECCO"),
    WetMask("hFacC", "MITgcm, ECCO", 1e-4),
    WetMask("tmask", "NEMO"),
    WetMask("tmaskutil", "NEMO"),
    WetMask("wet", "MOM6"),
    WetMask("KMT", "POP, MOM5"),
    WetMask("wet_nodes", "FVCOM"),
    WetMask("sea_binary_mask", "CF's standard name"),
)
