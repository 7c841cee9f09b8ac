"""Compares a preset's density with the one that a real MITgcm run stored.

Usage: python .ci/check_real_equation.py FILE
"""

import sys

import xteos

RHO0 = 1027.5
with xteos.open_dataset(sys.argv[1]) as ds:
    sea = ds.teos10.using(SP="SALT", pt="THETA", model="ECCO", rho0=RHO0)
    error = abs(sea.rho() - RHO0 - ds.RHOAnoma).compute().median(skipna=False).item()
print(f"The median error is {error:.2g} kg m-3")
sys.exit(not error < 5e-4)
