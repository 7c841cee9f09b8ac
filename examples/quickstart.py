"""Compute density with xteos: for a synthetic Argo float, or for the NetCDF file named on the command line."""

import argparse
from pathlib import Path

import dask

import xteos

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("file", nargs="?", type=Path, help="a NetCDF file with salinity and temperature")
path = parser.parse_args().file

try:
    ds = xteos.open_dataset(path) if path else xteos.tutorial.open_dataset("argo")
    print(ds.teos10.explain("rho"))
    rho = ds.teos10.rho()
    count, low, high = dask.compute(rho.count(), rho.min(), rho.max()) if rho.size else (0, 0, 0)
except (xteos.InputError, ImportError) as error:
    parser.exit(1, f"{error}\n")

print(f"\nResult\n  {rho.long_name} on {dict(rho.sizes)}")
print(f"  {count:d} values, from {low:.3f} to {high:.3f} {rho.units}" if count else "  no valid values")
