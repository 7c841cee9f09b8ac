"""Puts names and units on axes. Text from a file is never taken for TeX."""

from __future__ import annotations

import re
import textwrap
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.text import harmless

if TYPE_CHECKING:
    from matplotlib.axes import Axes

PLAIN: dict[str, Any] = {"parse_math": False, "usetex": False}
IS_DATE = "xteos_is_date"  # marks a field of matplotlib's day numbers
# For a colour bar, which has no room for the year and month at its end.
_WHOLE_DATES = ["%Y", "%b %Y", "%d %b %Y", "%d %b %H:%M", "%d %b %H:%M", "%H:%M:%S"]
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_SYMBOLS = {"degree_Celsius": "°C", "degrees_north": "°N", "degrees_east": "°E", "1": ""}
_SYMBOLS |= {"degree_north": "°N", "degree_east": "°E", "percent": "%", "umol kg-1": "µmol kg-1"}


def label(field: xr.DataArray) -> str:
    """Such as "Absolute Salinity [g kg⁻¹]"."""
    name = str(field.attrs.get("long_name") or field.name or "")
    units = str(field.attrs.get("units", ""))
    units = re.sub(
        r"(?<![\d.])([A-Za-z]+)(-?\d)\b", lambda m: m[1] + m[2].translate(_SUPERSCRIPTS), _SYMBOLS.get(units, units)
    )
    lines = textwrap.wrap(harmless(name), 50, max_lines=3)
    return "\n".join(lines) + (f" [{harmless(units)}]" if units else "")


def name_axes(ax: Axes, x: xr.DataArray, y: xr.DataArray) -> None:
    ax.set_xlabel(label(x), **PLAIN)
    ax.set_ylabel(label(y), **PLAIN)
    run_down(ax, y)
    _in_full(ax)


def add_colorbar(ax: Axes, mappable: Any, field: xr.DataArray) -> None:
    values, norm = np.ma.masked_invalid(mappable.get_array()), mappable.norm
    below, above = (values.count() > 0 and bool(each) for each in (values.min() < norm.vmin, values.max() > norm.vmax))
    bar = ax.figure.colorbar(mappable, ax=ax, extend=("neither", "min", "max", "both")[below + 2 * above], aspect=30)
    bar.set_label(label(field), **PLAIN)
    run_down(bar.ax, field)
    _in_full(bar.ax)
    if field.attrs.get(IS_DATE):
        as_dates(bar.ax.yaxis, formats=_WHOLE_DATES, zero_formats=_WHOLE_DATES, show_offset=False)


def as_dates(axis: Any, **style: Any) -> None:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    axis.set_major_locator(AutoDateLocator(maxticks=9))
    axis.set_major_formatter(ConciseDateFormatter(axis.get_major_locator(), **style))


def _in_full(ax: Axes) -> None:
    """Write 35.953, not 0.003 beside an offset of +3.595e1, and leave such numbers room."""
    from matplotlib.ticker import AutoLocator, ScalarFormatter

    for axis in (ax.xaxis, ax.yaxis):
        if isinstance(formatter := axis.get_major_formatter(), ScalarFormatter):
            formatter.set_useOffset(False)
            formatter.set_powerlimits((-3, 6))
    if isinstance(locator := ax.xaxis.get_major_locator(), AutoLocator):
        locator.set_params(nbins=6)


def is_pressure(field: xr.DataArray) -> bool:
    return field.attrs.get("units") == "dbar"


def run_down(ax: Axes, field: xr.DataArray) -> None:
    """Make a vertical axis of pressure or depth increase downwards."""
    if (is_pressure(field) or field.attrs.get("positive") == "down") and not ax.yaxis_inverted():
        ax.invert_yaxis()


def note_no_data(ax: Axes) -> None:
    ax.text(0.5, 0.5, "no valid data", transform=ax.transAxes, ha="center", va="center", backgroundcolor="white")
