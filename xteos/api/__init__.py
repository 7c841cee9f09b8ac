"""Builds the plain functions and the accessor's methods. Internal: the public names are in `xteos`."""
