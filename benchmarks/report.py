"""Markdown tables, and figures beside their targets."""

from __future__ import annotations

from collections.abc import Sequence

from benchmarks.measure import Work, best_times, on_threads


def table(title: str, method: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = (f"| {' | '.join(cells)} |" for cells in (header, ["---"] * len(header), *rows))
    return "\n".join((f"## {title}", "", method, "", *lines))


def peer_row(name: str, theirs: Work, ours: Work, target: float) -> tuple[str, ...]:
    ours()
    peer, own = best_times(theirs, on_threads(1, ours), rounds=5)
    return name, duration(peer), duration(own), f"{peer / own:.1f}", at_least(peer / own, target)


def duration(seconds: float) -> str:
    if seconds < 0.0009995:
        return f"{1e6 * seconds:.3g} µs"
    return f"{1e3 * seconds:.3g} ms" if seconds < 0.9995 else f"{seconds:.{1 if seconds >= 10 else 2}f} s"


def megabytes(count: float) -> str:
    return f"{count / 1e6:,.{0 if count >= 1e7 else 2}f} MB"


def at_least(value: float, target: float) -> str:
    return _verdict(value >= target, f"≥ {target:g}")


def at_most(value: float, target: float, shown: str = "") -> str:
    return _verdict(value <= target, f"≤ {shown or format(target, 'g')}")


def _verdict(met: bool, target: str) -> str:
    return f"{target}: {'met' if met else '**missed**'}"
