"""Surfaces of potential density and of specific volume anomaly, and omega surfaces (Stanley et al. 2021)."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from xteos.columns.kept_levels import Levels
from xteos.columns.neutral.meshes import as_line
from xteos.columns.neutral.neighbours import Network, network_of
from xteos.columns.neutral.pairs import Pairs, arc, unit_vectors
from xteos.columns.neutral.poisson import Poisson
from xteos.engine.column_jobs import GROUP_POINTS, Kernels
from xteos.errors import InputError, warn
from xteos.kernels.neutral.links import excess, neutrality_error, root_between

_GROWING_PASSES, _SETTLED = 5, 1e-13  # and m³/kg
_GUESSED = (
    "The dataset does not say which of its columns are neighbours, so that is guessed from their positions, and the "
    "omega surface may join seas across narrow land. Open the mesh's file with it, for its edges or triangles."
)


class Wanted(NamedTuple):
    lon: float
    lat: float
    p: float
    method: str
    p_ref: float
    max_iterations: int
    eos: str
    is_grid: bool
    is_track: bool  # whether the columns are casts in the order of time
    edges: np.ndarray | None


class Columns(NamedTuple):
    """On (level, column). `p` may have one column for all."""

    SA: np.ndarray
    CT: np.ndarray
    p: np.ndarray
    kernels: Kernels
    eos: str

    def water(self, columns: np.ndarray, level: np.ndarray) -> list[np.ndarray]:
        at = level * self.SA.shape[1] + columns
        return [self.SA.take(at), self.CT.take(at), self.p.take(at if self.p.shape[1] > 1 else level)]

    def roots(self, columns: np.ndarray | None, guess: Any, *sample: Any, share: float = 0.0) -> np.ndarray:
        """In each of these columns, or in all, the root of `excess` nearest the guess, as a fractional level."""
        count = self.SA.shape[1] if columns is None else len(columns)
        step, parts = max(2 * GROUP_POINTS // len(self.SA), 1), []
        for start in range(0, max(count, 1), step):
            part = slice(start, start + step)
            water = (
                each
                if each.shape[1] == 1 and count > 1
                else each[:, part if columns is None else columns[part] * (each.shape[1] > 1)]
                for each in self[:3]
            )
            values = self.kernels(
                excess, *water, *(each[part] if np.ndim(each) else each for each in sample), share=share, eos=self.eos
            )
            above, below = values >= 0, values <= 0
            at = np.flatnonzero((above[:-1] & below[1:]) | (below[:-1] & above[1:]))
            level, own = np.divmod(at, max(values.shape[1], 1))
            parts.append((level, own + start, values.take(at), values.take(at + values.shape[1])))
        level, own, *ends = map(np.concatenate, zip(*parts, strict=True))
        upper, lower = (self.water(own if columns is None else columns[own], level + n) for n in (0, 1))
        samples = (each[own] if np.ndim(each) else each for each in sample)
        fraction = self.kernels(root_between, *upper, ends[0], *lower, ends[1], *samples, share=share, eos=self.eos)
        apart, nearest = (
            abs(upper[2] + fraction * (lower[2] - upper[2]) - (guess[own] if np.ndim(guess) else guess)),
            np.full(count, np.inf),
        )
        np.minimum.at(nearest, own, apart)
        found, is_nearest = np.full(count, np.nan), apart == nearest[own]
        found[own[is_nearest]] = (level + fraction)[is_nearest]
        return found

    def on(self, surface: np.ndarray, columns: np.ndarray | None = None) -> list[np.ndarray]:
        """SA, CT and p at fractional levels."""
        level, fraction = _split(surface, len(self.SA))
        columns = np.arange(len(surface)) if columns is None else columns
        upper, lower = self.water(columns, level), self.water(columns, level + (fraction > 0))
        return [a + fraction * (b - a) for a, b in zip(upper, lower, strict=True)]

    def level_at(self, columns: np.ndarray, p: np.ndarray) -> np.ndarray:
        """The fractional level of a pressure in each of these columns."""
        own = self.p[:, columns * (self.p.shape[1] > 1)] + 0 * (self.SA[:, columns] + self.CT[:, columns])
        is_within = (own[:-1] - p) * (own[1:] - p) <= 0
        level, each = is_within.argmax(axis=0), np.arange(len(columns))
        upper, lower = own[level, each], own[level + 1, each]
        return np.where(is_within.any(axis=0), level + np.nan_to_num((p - upper) / (lower - upper)), np.nan)


def _split(surface: np.ndarray, levels: int) -> tuple[np.ndarray, np.ndarray]:
    level = np.minimum(np.fmax(surface, 0).astype(np.intp), levels - 1)
    return level, surface - level


def surface_of(
    wanted: Wanted, kernels: Kernels, lon: np.ndarray, lat: np.ndarray, *fields: np.ndarray
) -> list[np.ndarray]:
    """From SA, CT, p and other fields on (level, ...): each of them on the surface, and then its error."""
    shape = np.broadcast_shapes(lon.shape, lat.shape, *(each.shape[1:] for each in fields))
    if np.broadcast_shapes(lon.shape, lat.shape) != shape or len(fields[0]) < 2:
        raise InputError("A neutral surface needs columns of several levels, each with its own position.")
    SA, CT, p = (
        each.reshape(-1, 1) if number == 2 and each.size == len(each) else np.ascontiguousarray(_by_column(each, shape))
        for number, each in enumerate(fields[:3])
    )
    others = fields[3:]
    is_wet = ~np.isnan(SA) & ~np.isnan(CT)
    has_water, starts = is_wet.any(axis=0), is_wet[0] + (is_wet[1:] > is_wet[:-1]).sum(axis=0, dtype=np.int16)
    if not wanted.is_grid or starts.max() > 1:  # gaps, and a cast's levels out of order
        levels = Levels(p, SA, CT)
        SA, CT, p = (np.ascontiguousarray(each) for each in (levels.packed(SA), levels.packed(CT), levels.p))
        others = tuple(levels.packed(_by_column(each, shape)).reshape(-1, *shape) for each in others)
    columns = Columns(SA, CT, p, kernels, wanted.eos)
    network = network_of(lon, lat, wanted.edges, wanted.is_track, not has_water.all())
    (pairs, chosen), is_casts = network.without_repeats(has_water), network.kind == "line" and not wanted.is_grid
    pin = chosen[_pin(wanted, network, has_water | (not is_casts))]
    pinned = columns.level_at(np.array([pin]), np.array([wanted.p]))
    if np.isnan(pinned[0]):
        water = np.broadcast_to(p, SA.shape)[np.isfinite(SA[:, pin] + CT[:, pin]), pin]
        where = (
            f"outside the water there, from {water.min():.5g} to {water.max():.5g} dbar" if water.size else "on land"
        )
        raise InputError(
            f"The pin at {wanted.lon:g}°E, {wanted.lat:g}°N and {wanted.p:g} dbar is {where}. Choose another."
        )
    SA0, CT0, _ = (each[0] for each in columns.on(pinned, np.array([pin])))
    base, share = (0.0, 1.0) if wanted.method == "anomaly" else (wanted.p_ref, 0.0)
    surface = columns.roots(None, wanted.p, SA0, CT0, base, 0.0, share=share)
    surface[pin] = pinned[0]
    if is_casts:  # one that is empty or short is no land, so the surface passes it by
        pairs = as_line(network.points, ~np.isnan(surface) | (p >= wanted.p).any(axis=0))
    if wanted.method == "omega":
        if network.kind == "guessed mesh":
            warn(_GUESSED)
        surface = _omega(columns, pairs, surface, pin, wanted.max_iterations)[chosen]
    water, (level, fraction) = columns.on(surface), _split(surface, len(SA))
    results = [each.reshape(shape) for each in water]
    for field in others:
        upper, lower = (
            np.take_along_axis(field, (level + step).reshape(1, *shape), 0)[0] for step in (0, fraction > 0)
        )
        results.append(upper + fraction.reshape(shape) * (lower - upper))
    errors = _errors(columns, pairs, water)
    is_wet = ~np.isnan(errors)
    total = np.sum(errors**2 * pairs.face / pairs.distance, where=is_wet)
    return [*results, np.sqrt(total / np.sum(pairs.face * pairs.distance, where=is_wet))]


def _by_column(field: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    return np.broadcast_to(field, (len(field), *shape)).reshape(len(field), -1)


def _pin(wanted: Wanted, network: Network, is_usable: np.ndarray) -> int:
    place, (kind, points, pairs, _) = unit_vectors(np.array(wanted.lon), np.array(wanted.lat)), network
    pin = int(np.where(is_usable, np.fmax(np.einsum("ij,j->i", points, place), -2), -2).argmax())
    reach = pairs.distance[(pairs.first == pin) | (pairs.second == pin)].max(initial=0)
    reach *= 1.5 if kind == "line" else 0.75  # no point of a cell is further from all its corners
    if not (apart := arc(points[pin], place)) <= max(reach, 1e3):
        raise InputError(
            f"The pin at {wanted.lon:g}°E, {wanted.lat:g}°N is {apart / 1e3:.0f} km from the nearest column, so it is "
            "on land or outside the data. Choose another."
        )
    return pin


def _errors(columns: Columns, pairs: Pairs, water: list[np.ndarray]) -> np.ndarray:
    return columns.kernels(neutrality_error, *(each[end] for end in pairs[:2] for each in water), eos=columns.eos)


def _omega(columns: Columns, pairs: Pairs, surface: np.ndarray, pin: int, max_iterations: int) -> np.ndarray:
    has_water, poisson, change = np.isfinite(columns.SA + columns.CT).sum(axis=0) > 1, Poisson(), np.inf
    for number in range(max_iterations):
        surface = _connected(pairs, surface, pin)
        if number < _GROWING_PASSES:
            _grow(columns, pairs, surface, has_water)
        is_wet, water = ~np.isnan(surface), columns.on(surface)
        wet = pairs.where(is_wet[pairs.first] & is_wet[pairs.second])
        if not wet.first.size:
            return surface
        is_free = is_wet.copy()
        is_free[pin] = False
        flux = wet.face / wet.distance * _errors(columns, wet, water)
        divergence = np.bincount(wet.first, flux, len(surface)) - np.bincount(wet.second, flux, len(surface))
        addition = np.where(is_wet, 0.0, np.nan)
        addition[is_free] = poisson.solve(wet, is_free, divergence)
        surface = np.where(is_free, columns.roots(None, water[2], *water, addition), surface)
        if (change := np.mean(abs(addition[is_wet]))) < _SETTLED:
            break
    else:
        warn(
            f"The omega surface has not converged in {max_iterations} passes: the last changed specific volume by "
            f"{change:.1g} m3 kg-1 on average, and not under {_SETTLED:g}. See its rms_error, or raise max_iterations."
        )
    return surface


def _connected(pairs: Pairs, surface: np.ndarray, pin: int) -> np.ndarray:
    wet = pairs.where(~np.isnan(surface[pairs.first] + surface[pairs.second]))
    graph = sparse.coo_array((np.ones(len(wet.first), bool), (wet.first, wet.second)), shape=(len(surface),) * 2)
    region = connected_components(graph, directed=False)[1]
    return np.where(region == region[pin], surface, np.nan)


def _grow(columns: Columns, pairs: Pairs, surface: np.ndarray, has_water: np.ndarray) -> None:
    """Wets the dry columns that neutral links reach from their wet neighbours, ring by ring."""
    source, target = np.r_[pairs.first, pairs.second], np.r_[pairs.second, pairs.first]
    is_open = np.isnan(surface[target]) & has_water[target]
    source, target, is_new = source[is_open], target[is_open], ~np.isnan(surface)
    while (is_tried := is_new[source] & np.isnan(surface[target])).any():
        origin, goal = source[is_tried], target[is_tried]
        SA, CT, p = columns.on(surface[origin], origin)
        reached = columns.on(columns.roots(goal, p, SA, CT, p / 2, 0.0, share=0.5), goal)[2]
        wetted, number = np.unique(goal[~np.isnan(reached)], return_inverse=True)
        surface[wetted] = columns.level_at(
            wetted, np.bincount(number, reached[~np.isnan(reached)]) / np.bincount(number)
        )
        is_new[:] = False
        is_new[wetted] = ~np.isnan(surface[wetted])
