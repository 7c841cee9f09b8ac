"""The account of a source, kept while it is built."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from xteos.cf.fields import Field
from xteos.cf.reading import Source
from xteos.engine.expression import Expression


@dataclass
class Draft:
    """What was read, done and assumed."""

    variables: list[Hashable] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)

    def read(self, variable: Field, links: Iterable[Hashable] = ()) -> None:
        self.variables += [name for name in (variable.name, *links) if name is not None]

    def source(self, role: str, values: Expression, label: str, evidence: str, passed: Iterable[str] = ()) -> Source:
        variables, notes, assumptions = (dict.fromkeys(each) for each in (self.variables, self.notes, self.assumptions))
        return Source(
            role,
            values,
            label,
            tuple(variables),
            evidence,
            tuple(passed),
            tuple(map(str, notes)),
            tuple(map(str, assumptions)),
        )
