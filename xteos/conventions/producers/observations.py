"""Archives, programmes and instruments."""

from xteos.conventions.flag_schemes import ARGO, OCEANSITES, WOCE, Scheme
from xteos.conventions.producers.record import Producer

# The columns of a table that say where a sample is from.
_STATIONS = ("profile", "station", "station_id", "station_number", "station_no", "station_name", "stn", "sta")
_CASTS = ("cast", "cast_number", "cast_no", "cast_id")
STATION_NAMES = (*_STATIONS, *_CASTS, "stnnbr")
PLATFORM_NAMES = (
    *(
        f"{noun}{ending}"
        for noun in ("platform", "glider", "float", "ship", "vessel", "cruise", "mission", "deployment", "wmo")
        for ending in ("", "_id", "_number", "_name", "_code")
    ),
    *("expocode", "trajectory", "dataset_id", "wmo_platform_code", "platform_serial_number", "glider_serial"),
)
EVENT_NAMES = ("event", "event_id", "event_number", "event_no")
VISIT_NAMES = ("visit", "occupation", "date", "year", "month", "day")

ARGO_FLOATS = Producer(
    "Argo",
    "argo",
    "t",
    variables="PLATFORM_NUMBER CYCLE_NUMBER",
    names={"SP": "PSAL PSAL# PSAL_#"},
    flags=ARGO,
    position_flags="POSITION_QC",
    profile_keys="CYCLE_NUMBER+PLATFORM_NUMBER+DIRECTION",
    vertical_dimensions="N_LEVELS",
)

OBSERVERS = (
    ARGO_FLOATS,
    Producer(
        "EN4 profiles",
        "en4 profiles?",
        "t",
        variables="POTM_CORRECTED PSAL_CORRECTED",
        names={"SP": "PSAL_CORRECTED", "pt": "POTM_CORRECTED", "depth": "DEPH_CORRECTED"},
        flags=ARGO,
        # It also rejects whole profiles, and rates its in-situ temperature with the potential one.
        shared_flags={
            "TEMP": "POTM_CORRECTED_QC PROFILE_POTM_QC",
            "POTM_CORRECTED": "PROFILE_POTM_QC",
            "PSAL_CORRECTED": "PROFILE_PSAL_QC",
        },
    ),
    Producer(
        "OceanSITES",
        "oceansites|oceangliders|og-1|ego",
        "t",
        names={"C": "CNDC CNDC# CNDC_#", "depth": "DEPH"},
        flags=OCEANSITES,
    ),
    Producer("Copernicus In Situ", "in ?situ ?tac|copernicus.insitu", "t", flags=OCEANSITES),
    Producer(
        "IMOS",
        "imos",
        "t",
        names={"p": "PRES_REL"},
        absolute_pressure=True,
        flags=Scheme("IMOS", (1,), (3, 4, 9), "imos"),
        flag_names="{}_quality_control",
    ),
    Producer(
        "WOCE, CCHDO",
        "woce|cchdo|go-ship",
        "t",
        names={"SA": "CTDSA", "SP": "CTDSAL SALNTY", "CT": "CTDCT", "t": "CTDTMP", "p": "CTDPRS"},
        flags=WOCE,
        flag_names="{}_FLAG_W {}_FLAG_I",
        ipts68_names="temperature.68",
        profile_keys="STNNBR+CASTNO+EXPOCODE",
    ),
    Producer(
        "SeaDataNet, BODC",
        "seadatanet|bodc",
        "t",
        names={
            "SA": "ASAL ASLTZZ01",
            "SP": "PSAL???? PSLTZZ01",
            "C": "CNDC??0#",
            "t": "TEMP??0# TEMPP681",
            "pt": "POTM POTM??0#",
            "p": "PRESPR01",
            "depth": "ADEPZZ01 DEPHPR01",
            "lon": "ALONZZ01",
            "lat": "ALATZZ01",
        },
        # Its flags are characters, often stored as their bytes.
        flags=Scheme(
            "SeaDataNet", (1, 49), (3, 4, 9, 51, 52, 57), "seadatanet|l20", known=(*range(10), *range(48, 58), *b"ABQ")
        ),
        flag_names="{}_SEADATANET_QC",
        position_flags="POSITION_SEADATANET_QC",
        vertical_dimensions="MAXZ",
        ipts68_names="temp[a-z]6[08]1",
    ),
    Producer(
        "World Ocean Database",
        "world ocean database|wod|iquod",
        "t",
        flags=Scheme("WOD", (0,), (1, 2, 3, 4, 5, 6, 7, 8, 9), "wod"),
        flag_names="{}_WODflag",
    ),
    Producer(
        "World Ocean Atlas",
        "world ocean atlas|woa",
        "t",
        is_grid=True,
        names={"salinity": "s_an s_mn", "t": "t_an t_mn"},
    ),
    Producer("GOSUD", "gosud", "t", flags=OCEANSITES),
    Producer("IOOS", flag_names="{}_qc_agg {}_qartod_results qartod_{}_primary_flag"),
    Producer("an instrument", "x?ctd|xbt|(?:sea)?glider|mooring|buoy|thermosalinograph|rbr|delimited text", "t"),
    Producer(
        "Sea-Bird",
        "sea-?bird|sbe",
        "t",
        ipts68_names="t(?:[01]|v2|49)68c",
        names={
            "SA": "gsw_saA0",
            "SP": "sal00 sal11",
            "C": "c#S?m c#mS?cm c#uS?cm cond#S?m cond#mS?cm",
            "CT": "gsw_ctA0",
            "t": "t090C t190C t068C t168C tv290C tv268C t4990C t4968C t090F t190F t068 t090 t168 t190",
            "p": "prDM prSM prDE prSE",
            "depth": "depSM depFM depSF",
        },
        implied_units={"prDE": "psi", "prSE": "psi", "depSF": "ft", "t090F": "degF", "t190F": "degF"},
        missing_value=-9.99e-29,
    ),
    Producer("RBR", names={"SP": "sal_00", "t": "temp##", "p": "pres08"}),
    Producer(
        "Gliders",
        profile_keys="profile_index profile_number profile_num profile_id dive_number dive_num dive dives",
    ),
    Producer(
        "Tables of casts",
        profile_keys=" ".join([*("+".join([name, *_CASTS]) for name in _STATIONS), *_CASTS]),
    ),
    Producer(
        "Slocum gliders",
        names={"C": "sci_water_cond", "t": "sci_water_temp", "p": "sci_water_pressure"},
        usual_units={"sci_water_pressure": "bar"},
    ),
)
