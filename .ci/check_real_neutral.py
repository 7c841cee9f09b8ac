"""Holds gamma_GP, and gamma_n if XTEOS_GAMMA_N_ATLAS names an atlas, to the reference labels in a folder."""

import os
import sys
from pathlib import Path

import pandas as pd

import xteos

cast, points = (pd.read_csv(Path(sys.argv[1], f"gamma_n_{name}.csv"), comment="#") for name in ("check_cast", "points"))
place = points.p, points.lon, points.lat
errors = {"gamma_GP": (xteos.gamma_GP(points.SP, points.pt, *place) - points.gamma_GP, 1e-8)}
if os.environ.get("XTEOS_GAMMA_N_ATLAS"):
    labels = xteos.gamma_n(cast.SP, xteos.t90_from_t68(cast.t68), cast.p, 187.317, -41.6667)
    errors["gamma_n of the published cast"] = labels - cast.gamma_n, 5e-4
    errors["gamma_n of the points"] = xteos.gamma_n(points.SP, points.t90, *place) - points.gamma_n, 3e-3
for name, (error, tolerance) in errors.items():
    print(f"{name}: within {abs(error).max():.2g}")
    assert (abs(error) <= tolerance).all(), f"{name} is not within {tolerance}"
