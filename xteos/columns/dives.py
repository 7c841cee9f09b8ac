"""Tells dives from climbs in a noisy record of pressure."""

import numpy as np

_SHARE, _LEAST, _MOST = 0.1, 1.0, 20.0  # of the range of pressure; and dbar
_STEPS = 8


def profile_numbers(p: np.ndarray, threshold: float | None) -> np.ndarray:
    """From 1. A new profile starts after each extreme from which the pressure turns back by the threshold."""
    (known,) = np.nonzero(~np.isnan(p))
    if not known.size:
        return np.full(p.shape, np.nan)
    smooth = without_spikes(p[known])
    if threshold is None:
        low, high = np.quantile(smooth[:: max(len(smooth) // 10_000, 1)], [0.01, 0.99])
        threshold = float(np.clip(_SHARE * (high - low), _LEAST, _MOST))
    starts = np.zeros(len(p) + 1)
    starts[known[_ends(smooth, _turns(smooth, threshold), threshold)] + 1] = 1
    return np.cumsum(starts[:-1]) + 1


def without_spikes(p: np.ndarray) -> np.ndarray:
    """The median of three, for a sample that jumps by far more than the steps around it. A true turn does not."""
    if len(p) < 5:
        return p
    before, here, after = p[1:-3], p[2:-2], p[3:-1]
    median = np.maximum(np.minimum(before, here), np.minimum(np.maximum(before, here), after))
    usual = np.maximum(abs(before - p[:-4]), abs(p[4:] - after))
    inner = np.where(abs(here - median) > 3 * usual, median, here)
    # An end has one neighbour, and is judged by the steps that follow.
    ends = [
        np.where(abs(part[:2] - np.median(part[:5])) > 10 * np.median(abs(np.diff(part[:9]))), part[2], part[:2])
        for part in (p, p[::-1])
    ]
    return np.concatenate([ends[0], inner, ends[1][::-1]])


def _ends(p: np.ndarray, turns: list[int], threshold: float) -> np.ndarray:
    """The last sample of each profile. Where only one way is recorded, the way back is a jump and no profile."""
    if not turns:
        return np.empty(0, np.intp)
    edges, steps = np.array([0, *turns, len(p) - 1]), abs(np.diff(p, append=p[-1]))
    change = np.diff(p[edges])
    sampled = abs(change) - np.maximum.reduceat(steps, edges[:-1])
    # Of two legs that are both mere jumps, the one that goes down is the cast.
    rank = np.r_[np.inf, sampled + 1e-6 * (change > 0), np.inf]
    is_jump = (sampled < threshold) & (rank[1:-1] < rank[:-2]) & (rank[1:-1] < rank[2:])
    is_jump[[0, -1]] &= np.diff(edges)[[0, -1]] == 1  # the record may begin or end on a short leg
    inner = np.flatnonzero(is_jump[1:-1]) + 1
    jumps = [edges[leg] + steps[edges[leg] : edges[leg + 1]].argmax() for leg in inner]
    return np.r_[edges[1:-1][~(is_jump[:-1] | is_jump[1:])], jumps].astype(np.intp)


def _turns(p: np.ndarray, threshold: float) -> list[int]:
    # Only where the pressure, in coarse steps, changes direction can it have turned. That leaves few for the loop.
    coarse = np.floor(p * (_STEPS / threshold))
    (moves,) = np.nonzero(np.diff(coarse))
    if not moves.size:
        return []
    rises = coarse[moves + 1] > coarse[moves]
    (changes,) = np.nonzero(rises[1:] != rises[:-1])
    spans = [
        (0, moves[0] + 1, not rises[0]),
        *zip(moves[changes] + 1, moves[changes + 1] + 1, rises[changes], strict=True),
    ]
    spans.append((moves[-1] + 1, len(p), rises[-1]))
    places = [
        start + int(p[start:stop].argmax() if is_deep else p[start:stop].argmin()) for start, stop, is_deep in spans
    ]
    turns: list[int] = []
    way, deepest, shallowest = 0, places[0], places[0]
    for place in places:
        deepest, shallowest = max(deepest, place, key=p.item), min(shallowest, place, key=p.item)
        if way >= 0 and p[deepest] - p[place] >= threshold:
            turns += [deepest] * bool(way)
            way, shallowest, deepest = -1, place, place
        elif way <= 0 and p[place] - p[shallowest] >= threshold:
            turns += [shallowest] * bool(way)
            way, shallowest, deepest = 1, place, place
    return turns
