"""`ds.teos10.plot`. Nothing here imports matplotlib until a plot is drawn."""

from xteos.plot.plots import Plots

__all__ = ["Plots"]
