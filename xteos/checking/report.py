"""What `check` found, in text and in HTML."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape

from xteos.text import harmless

_HEADINGS = ("input", "variable", "from", "to", "units", "points", "lost to land", "to flags", "out of range")


class Report:
    """What ``ds.teos10.check()`` found. Print it, or show it in a notebook.

    Attributes
    ----------
    problems : list of str
        Each with its cure. Empty for a sound file.
    assumptions : list of str
        What the metadata leaves open, and how it was taken.
    notes : list of str
        What agrees, and differences that have an ordinary explanation.
    """

    def __init__(self, _rows: Sequence[Sequence[str]], _outcome: str, _said: Mapping[str, Iterable[str]]) -> None:
        self._rows, self._outcome = [_HEADINGS, *([*map(harmless, row)] for row in _rows)], _outcome
        self.problems, self.assumptions, self.notes = (
            [*dict.fromkeys(map(harmless, _said[key]))] for key in ("problems", "assumptions", "notes")
        )

    @property
    def _sections(self) -> dict[str, list[str]]:
        sections = {"Problems": self.problems or ["none"], "Assumptions": self.assumptions, "Notes": self.notes}
        return {title: lines for title, lines in sections.items() if lines}

    def __repr__(self) -> str:
        widths = [max(map(len, column)) for column in zip(*self._rows, strict=True)]
        lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in self._rows] + ["", self._outcome]
        for title, sentences in self._sections.items():
            lines += ["", title, *(f"- {sentence}" for sentence in sentences)]
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        def each(tag: str, texts: Iterable[str]) -> str:
            return "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts)

        rows = "".join(f"<tr>{each('td' if number else 'th', row)}</tr>" for number, row in enumerate(self._rows))
        sections = "".join(f"<h4>{title}</h4><ul>{each('li', lines)}</ul>" for title, lines in self._sections.items())
        return f"<div><table>{rows}</table>{each('p', [self._outcome])}{sections}</div>"
