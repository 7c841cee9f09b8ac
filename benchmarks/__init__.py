"""xteos beside gsw, in one run: `python -m benchmarks`."""
