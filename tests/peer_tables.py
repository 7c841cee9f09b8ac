"""Values that other programs gave. Each table names them in its column `peer` or `quoted_in`."""

from pathlib import Path

import pandas as pd


def table(name):
    return pd.read_csv(Path(__file__).parent / "reference" / f"{name}.csv", float_precision="round_trip")
