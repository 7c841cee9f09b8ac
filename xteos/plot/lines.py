"""Draws a line for each cast, with a legend where there are few, and coloured by time where there are many."""

from __future__ import annotations

import itertools
from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

import numpy as np
import xarray as xr

from xteos.api.profiles.finding import Profiles
from xteos.api.view import View
from xteos.plot.axis_labels import IS_DATE, PLAIN, add_colorbar, note_no_data
from xteos.plot.casts import Cast, casts, profiles_along
from xteos.plot.stations import Stations

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_NAMED = 10  # matplotlib's colours repeat after as many
_MOST_OPAQUE, _VEILS = 300, 40


def draw_lines(
    ax: Axes, view: View, field: xr.DataArray, dim: Hashable, profiles: Profiles | None, keywords: dict[str, Any]
) -> None:
    columns = {number: cast for number, cast in enumerate(casts(view, field, dim, profiles)) if cast[0].size}
    if not columns:
        note_no_data(ax)
        return
    # A colour or a label of the user's own makes the casts one series, to set against another.
    is_series = bool(keywords.keys() & {"color", "c", "label"})
    is_named = 1 < len(columns) <= _MOST_NAMED and not is_series
    names = _names(view, field, dim, profiles) if is_named else []
    usual: dict[str, Any] = {
        "marker": "." if min(p.size for p, _ in columns.values()) == 1 else "",
        "linewidth": 1.5 if is_named or len(columns) == 1 else 0.5,
        "markersize": 2,
    }
    if len(columns) > _MOST_NAMED and not is_series and (times := _times(view, field, dim, profiles)) is not None:
        _draw_by_time(ax, columns, times, usual, keywords)
        return
    if len(columns) > _MOST_OPAQUE:
        _draw_veiled(ax, list(columns.values()), usual, keywords)
        return
    for group in [[number] for number in columns] if is_named else [list(columns)]:
        ax.plot(*_joined(columns[number] for number in group), **usual, label=names[group[0]] if is_named else None)[
            0
        ].set(**keywords)
    if is_named:
        for text in ax.legend(fontsize="small").get_texts():
            text.set(**PLAIN)


def _joined(columns: Iterable[Cast]) -> np.ndarray:
    """The x and y of one line that breaks between the casts."""
    return np.hstack([np.column_stack([cast, [np.nan, np.nan]]) for cast in columns])[::-1]


def _draw_veiled(ax: Axes, columns: list[Cast], usual: dict[str, Any], keywords: dict[str, Any]) -> None:
    """Translucent lines, so that the common water shows darker. One line would not darken where it crosses itself."""
    usual = usual | {"alpha": 0.12, "rasterized": True}
    for start in range(_VEILS):
        (line,) = ax.plot(*_joined(columns[start::_VEILS]), **usual)
        line.set(**keywords | ({"label": "_"} if start else {}))
        usual["color"] = line.get_color()


def _draw_by_time(
    ax: Axes, columns: dict[int, Cast], times: xr.DataArray, usual: dict[str, Any], keywords: dict[str, Any]
) -> None:
    from matplotlib.cm import ScalarMappable
    from matplotlib.dates import date2num

    days, numbers = date2num(times.values), np.array(list(columns))
    style = dict(keywords)
    scale = ScalarMappable(cmap=style.pop("cmap", None))
    scale.set_array(days)
    scale.autoscale()
    # Casts of one colour share a line, so that thousands draw as fast as hundreds.
    shades = np.interp(days[numbers], [days.min(), days.max()], [0, scale.cmap.N - 1]).round().astype(int)
    for shade in np.unique(shades):
        line = _joined(columns[number] for number in numbers[shades == shade])
        ax.plot(*line, **usual, color=scale.cmap(shade))[0].set(**style)
    add_colorbar(ax, scale, xr.DataArray(0, name="time", attrs={IS_DATE: True}))


def _times(view: View, field: xr.DataArray, dim: Hashable, profiles: Profiles | None) -> xr.DataArray | None:
    if profiles:
        return Stations(view, profiles.ragged.instance_dim, profiles).times()
    others = [other for other, size in field.sizes.items() if other != dim and size > 1]
    stations = _stations(view, field, others[0]) if len(others) == 1 else None
    return stations.times() if stations else None


def _stations(view: View, field: xr.DataArray, along: Hashable) -> Stations | None:
    own = profiles_along(view, field, along)
    return Stations(view, along, own) if own or view.dataset.sizes.get(along) == field.sizes[along] else None


def _names(view: View, field: xr.DataArray, dim: Hashable, profiles: Profiles | None) -> list[str]:
    """One for each column, in the order of `casts`."""
    if profiles:
        return Stations(view, profiles.ragged.instance_dim, profiles).names()
    names = []
    for other, size in field.sizes.items():
        if other != dim and size > 1:
            stations = _stations(view, field, other)
            names.append(stations.names() if stations else [f"{other} {n}" for n in range(size)])
    return [", ".join(each) for each in itertools.product(*names)]
