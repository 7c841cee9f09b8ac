"""A chosen variable's values in TEOS-10's terms: units, flags, data modes and land."""
