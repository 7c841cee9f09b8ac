"""Water that no ocean has at its place: the signs of a label that is false though its values are possible."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import NamedTuple, TypeAlias

import numpy as np

Points: TypeAlias = Mapping[str, np.ndarray]  # SP, t, p, lat and funnel, and the inputs by their kinds


class Sign(NamedTuple):
    """`message` is a template of one such point's values, their `count`, and the inputs' labels and cures."""

    shows: Callable[[Points], np.ndarray]
    message: str
    share: float = 0.005  # of the points; under that it is only a note
    is_noted: bool = True


# Each row: latitude, pressure and temperature that are not all undercut in water above this salinity. Colder shallow
# water at these latitudes, as in the Sea of Japan and the Oyashio and Malvinas Currents, is fresher.
_COLDEST = ((30, 250, 6.0, 33.0), (40, 250, 4.5, 34.5), (45, 500, 3.0, 34.6))
# Each row: latitude and temperature that are not both passed in the sea.
_WARMEST = ((0, 40), (42, 33), (56, 26))


def _is_too_cold(water: Points) -> np.ndarray:
    rows = (
        (abs(water["lat"]) < lat) & (water["p"] < p) & (water["t"] < t) & (water["SP"] > SP)
        for lat, p, t, SP in _COLDEST
    )
    return reduce(operator.or_, rows)


def _is_too_warm(water: Points) -> np.ndarray:
    rows = ((np.nan_to_num(abs(water["lat"])) >= lat) & (water["t"] > t) for lat, t in _WARMEST)
    return reduce(operator.or_, rows) & (water["SP"] > 20)


SIGNS = (
    Sign(
        lambda water: (abs(water["salinity"] - water["temperature"]) < 0.01) & (water["salinity"] > 0),
        "{salinity} holds the same values as {temperature}, such as {SP:.4g}, at {count} points, so one of them "
        "seems to be the other's copy. Name the true variables with using(...).",
        share=0.5,
        is_noted=False,
    ),
    Sign(
        _is_too_warm,
        "{temperature} gives {t:.4g} °C, which no sea has there, and so at {count} points. If it is in Fahrenheit, say "
        "{in_fahrenheit}. If it holds salinities, name the true variables with using(...).",
    ),
    Sign(
        _is_too_cold,
        "{vertical} puts water of {t:.3g} °C at {p:.4g} dbar and {lat:.3g}°N, where only deep water is so cold, and "
        "so at {count} points. If it is in bar, say {in_bar}. Otherwise check the latitude.",
    ),
    Sign(
        # The Red Sea is warmer, and saltier.
        lambda water: (water["p"] > 1500) & (water["t"] > 16) & (water["SP"] < 38),
        "{vertical} and {temperature} put water of {t:.3g} °C at {p:.5g} dbar, where none is so warm, and so at "
        "{count} points. Correct the units of one of them with using(units=...).",
    ),
    Sign(
        lambda water: (water["SP"] > 0.03) & (water["SP"] < 0.04) & (water["p"] > 400),
        "{salinity} gives a salinity of {SP:.3g} at {p:.4g} dbar, and so at {count} points. Unless this is a lake, "
        "it is a mass fraction: say {as_fraction}.",
        share=0.1,
    ),
    Sign(
        lambda water: (water["p"] > 2500) & (water["t"] > 0) & (water["t"] < 2.6) & (water["SP"] > 35.03),
        "{salinity} gives a Practical Salinity of {SP:.5g} in water of {t:.2g} °C at {p:.5g} dbar, saltier than any "
        "abyss of today, and so at {count} points. If it is Absolute Salinity, say {as_absolute}.",
        share=math.inf,
    ),
    Sign(
        lambda water: water["funnel"] == 0,
        "{count} points lie outside the funnel to which the 75-term equation is fitted, such as SP {SP:.4g} and "
        "{t:.3g} °C at "
        '{p:.5g} dbar. If they are real, eos="exact" is more accurate there. Otherwise check the units.',
        share=math.inf,
    ),
)
