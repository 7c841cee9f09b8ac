"""Attributes that say something of a variable or of the position, or that point to other variables."""

import xarray as xr

# Attributes that hold a vocabulary's name for the variable, which counts as its own name does.
CODE_ATTRIBUTES = ("whp_name", "whpo_variable_name", "sdn_parameter_urn")
MISSING_VALUE_ATTRIBUTES = ("fill_value", "fillvalue", "_fill_value", "missingvalue", "missing", "bad_flag", "nodata")
# A potential temperature serves only if it is referred to the surface.
REFERENCE_ATTRIBUTES = ("reference_pressure", "p_ref", "pref")
# Any of these on a temperature shows that an instrument measured it.
INSTRUMENT_ATTRIBUTES = ("instrument", "sensor", "sensor_name", "sensor_model", "sensor_serial_number", "serial_number")
SCALE_ATTRIBUTES = ("reference_scale", "scale", "units", "long_name", "whp_unit")
# Attributes that tell a tracer's sensor from others; and those that give its depth, each with its sign.
SENSOR_ATTRIBUTES = (*INSTRUMENT_ATTRIBUTES, "device_name")
SENSOR_DEPTH = {
    "sensor_depth": 1,
    "instrument_depth": 1,
    "instrument_nominal_depth": 1,
    "nominal_depth": 1,
    "installed_height": -1,
}
VERTICAL_RANGE = ("geospatial_vertical_min", "geospatial_vertical_max")
# What the readers of text write: a column's heading, where that could not be its name; and the kind of file.
ORIGINAL_NAME, TEXT_FORMAT = "original_name", "text_format"
SOURCE_FILE = "source_file"  # the variable that tells joined files apart
JOINED_FROM = "joined_from"  # marks an input that joined files hold under several names, and lists those
# Global attributes that may name the producer.
PRODUCER_ATTRIBUTES = (
    *("conventions", "source", "title", "type", "data_type", "data_id", "model", "model_name"),
    *("instrument", "instrument_type", "platform", "platform_type", TEXT_FORMAT),
)

# Global attributes that give a position; {} stands for lat or latitude, lon or longitude.
FIXED_POSITION = ("{}", "site_{}", "station_{}", "nominal_{}")
POSITION_RANGE = ("geospatial_{}_min", "geospatial_{}_max")
FIXED_WITHIN = 0.01  # degrees
STARTING_POSITION = ("initial_{}", "initial_{}_deg", "start_{}", "{}_start")

# Attributes in which CF names other variables.
_GRID = ("coordinates", "bounds", "climatology", "grid_mapping", "formula_terms", "cell_measures")
POINTERS = (*_GRID, "ancillary_variables")


def pointed_at(variable: xr.Variable, pointer: str) -> list[str]:
    """The names in one of a variable's POINTERS."""
    words = str(variable.attrs.get(pointer) or variable.encoding.get(pointer) or "").split()
    return [word.rstrip(":") for word in words if pointer == "grid_mapping" or not word.endswith(":")]
