"""One record for each function and quantity. Internal: the public names are in `xteos`."""
