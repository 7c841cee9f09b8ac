"""Lines of potential density, and the freezing line."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from xteos.api.functions import FUNCTIONS
from xteos.engine.limits import SALINITY, TEMPERATURE

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.contour import ContourSet

_MARK = "xteos background"
_LABEL_ROOM = 0.03  # on each side of its centre, as a share of the Axes


def draw_isopycnals(ax: Axes, x: np.ndarray, y: np.ndarray, sigma0: np.ndarray, levels: np.ndarray) -> None:
    """Contours of `sigma0[y, x]`, each with its value, and with a halo that shows them on any colour."""
    from matplotlib.patheffects import withStroke

    if min(sigma0.shape) < 2 or not levels.size:
        return
    limits = {"xlim": ax.get_xlim(), "ylim": ax.get_ylim()}
    lines = ax.contour(x, y, sigma0, levels, colors="0.25", linewidths=0.5, linestyles="solid")
    ax.set_xlim(limits["xlim"], auto=None)
    ax.set_ylim(limits["ylim"], auto=None)
    lines.set(gid=_MARK, path_effects=[withStroke(linewidth=1.3, foreground="white", alpha=0.7)])
    if places := _label_places(ax, lines):
        for text in ax.clabel(lines, fmt="%g", fontsize="small", manual=places):
            text.set_path_effects([withStroke(linewidth=2, foreground="white")])


def _label_places(ax: Axes, lines: ContourSet) -> list[tuple[float, float]]:
    """One place on each isopycnal, clear of the frame and of the other labels. matplotlib's own heed neither."""
    places = []
    taken = ax.transLimits.transform(np.reshape([t.get_position() for t in ax.texts if t.get_gid() == _MARK], (-1, 2)))
    for pieces in lines.allsegs:
        if not len(line := max(pieces, key=len, default=np.empty((0, 2)))):
            continue
        shares = ax.transLimits.transform(line)
        from_frame = np.minimum(shares, 1 - shares).min(axis=1)
        from_labels = np.abs(shares[:, None] - taken).max(axis=2).min(axis=1, initial=1)
        room = np.minimum(from_frame, from_labels / 2)
        # Near the frame, a label hides less of the water than in the middle.
        best = np.argmin(np.abs(room - 2 * _LABEL_ROOM) + from_frame / 10)
        if room[best] >= _LABEL_ROOM:
            places.append(tuple(line[best]))
            taken = np.vstack([taken, shares[best]])
    return places


def draw_ts_background(ax: Axes, p_ref: float) -> None:
    """Isopycnals and the freezing line across the whole of a T–S diagram, in place of any earlier ones."""
    from matplotlib.ticker import MaxNLocator

    for artist in [artist for artist in (*ax.collections, *ax.lines, *ax.texts) if artist.get_gid() == _MARK]:
        artist.remove()
    (fresh, salty), (cold, warm) = sorted(ax.get_xlim()), sorted(ax.get_ylim())
    SA = np.linspace(max(fresh, 0), min(salty, SALINITY.high), 100)
    freezing = FUNCTIONS["CT_freezing"](SA, 0, 0)
    margin = (warm - cold) / 25
    # A line far below the water would only squeeze the water into a corner.
    if cold - freezing.max() < 6 * margin:
        cold = min(cold, freezing.min() - margin)
    CT = np.linspace(max(cold, TEMPERATURE.low), min(warm, TEMPERATURE.high), 100)
    sigma0 = FUNCTIONS["rho"](SA, CT[:, None], p_ref) - 1000
    levels = MaxNLocator(12, steps=[1, 2, 5, 10]).tick_values(sigma0.min(), sigma0.max())

    ax.set_xlim(fresh, salty, auto=None)
    ax.set_ylim(cold, warm, auto=None)
    ax.plot(SA, freezing, "--", color="tab:blue", linewidth=1, gid=_MARK, scalex=False, scaley=False)
    ax.text(
        SA[50], freezing[50], "freezing", c="tab:blue", size="small", ha="center", va="bottom", clip_on=True, gid=_MARK
    )
    draw_isopycnals(ax, SA, CT, sigma0, np.asarray(levels))
