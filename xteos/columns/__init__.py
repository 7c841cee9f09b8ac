"""Water columns. Internal: the public names are in `xteos`."""
