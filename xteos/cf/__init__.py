"""Reads and writes CF metadata. Internal: the public names are in `xteos`."""
