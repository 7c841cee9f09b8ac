"""One record for each quantity and function. Internal: the public names are in `xteos`."""
