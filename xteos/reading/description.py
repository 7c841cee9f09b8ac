"""A reading, told in text and in HTML."""

from collections.abc import Iterator
from html import escape

from xteos.catalog.quantities import ROLES, ROLES_OF_KIND, Kind
from xteos.reading.inputs import Reading, Source
from xteos.text import harmless, listed

_HEADINGS: dict[Kind, str] = {"lon": "longitude", "lat": "latitude"}
_ABSENT = {
    "lon": "Absolute Salinity is taken as Reference Salinity. Give it with using(lon=...).",
    "lat": "Absolute Salinity is taken as Reference Salinity, and depths as at 45°. Give it with using(lat=...).",
}


def describe(source: Source) -> list[str]:
    """The lines that say why a source was chosen and what is done to it."""
    lines = [
        *([f"evidence: {source.evidence}"] if source.evidence else []),
        *(f"passed over {other}" for other in source.passed_over),
        *source.notes,
        *(f"assumption: {assumption}" for assumption in source.assumptions),
    ]
    return [harmless(line) for line in lines]


def _rows(reading: Reading) -> Iterator[tuple[str, str, list[str]]]:
    for kind in ROLES_OF_KIND:
        heading = _HEADINGS.get(kind, kind)
        if source := reading.sources.get(kind):
            meaning = "" if kind in _HEADINGS else f" ({ROLES[source.role].long_name})"
            yield heading, harmless(f"{source.role} = {source.label}{meaning}"), describe(source)
        elif kind in reading.problems:
            yield heading, "unresolved", [harmless(reading.problems[kind])]
        else:
            yield heading, "none", [f"assumption: {_ABSENT[kind]}"]


def _title(reading: Reading) -> str:
    return harmless(f"TEOS-10 inputs on ({listed(reading.dims)})")


def as_text(reading: Reading) -> str:
    """Each role, its evidence, what was passed over and every assumption."""
    lines = [_title(reading)]
    for heading, summary, details in _rows(reading):
        lines += [f"  {heading:<12} {summary}", *(f"{'':<17}{detail}" for detail in details)]
    return "\n".join(lines)


def as_html(reading: Reading) -> str:
    """The same as a table."""
    cell = 'style="text-align:left;vertical-align:top"'
    rows = "".join(
        f"<tr><th {cell}>{heading}</th><td {cell}>{escape(summary)}</td>"
        f"<td {cell}>{'<br>'.join(map(escape, details))}</td></tr>"
        for heading, summary, details in _rows(reading)
    )
    return f"<table><caption {cell}>{escape(_title(reading))}</caption>{rows}</table>"
