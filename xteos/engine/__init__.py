"""Runs kernels over arrays. Internal: the public names are in `xteos`."""
