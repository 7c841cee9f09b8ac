"""The tables that the manual draws from the records of conventions and cross-checks."""

import re
from collections import defaultdict
from pathlib import Path

from xteos.conventions import units
from xteos.conventions.attribute_names import FIXED_POSITION, FIXED_WITHIN, POSITION_RANGE, STARTING_POSITION
from xteos.conventions.producers import FLAG_NAMES, PRODUCERS, SCHEMES
from xteos.conventions.standard_names import STANDARD_NAMES, read_as
from xteos.conventions.vertical_formulas import FORMULAS
from xteos.crosschecks import CROSS_CHECKS

PAGES = [Path(__file__).parent.parent / "docs" / name for name in ("conventions.md", "checking.md")]


def code(names):
    return ", ".join(f"`{name}`" for name in names)


def table(heading, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (heading, ["---"] * len(heading), *rows))


def called(meaning):
    role = f"`{meaning.role}`" if meaning.role else f"a {meaning.kind}"
    return role + {"any": "", "surface": " at the surface", "floor": " at the floor"}[meaning.level]


def standard_names():
    names = defaultdict(list)
    for name, meaning in STANDARD_NAMES.items():
        names[meaning].append(name)
    return table(["Read as", "`standard_name`"], ([called(meaning), code(each)] for meaning, each in names.items()))


def variable_names():
    def entries(names, suffix=""):
        return [f"{called(read_as(*key.split()))}{suffix}: {code(each.split())}" for key, each in names.items()]

    rows = (
        [row.name, "<br>".join(entries(row.names) + entries(row.short_names, ", with fitting units"))]
        for row in PRODUCERS
    )
    return table(["Seen in", "Read as"], (row for row in rows if row[1]))


def producers():
    rows = (
        [
            row.name,
            f"`{row.temperature}`" if row.temperature else "refused",
            row.flags.name if row.flags else "",
            "yes" * row.is_grid,
        ]
        for row in PRODUCERS
        if row.pattern
    )
    return table(["Producer", "A generic temperature", "Flags that name no scheme", "A grid"], rows)


def unit_spellings():
    def conversion(unit):
        return f"× {unit.scale:.7g}" * (unit.scale != 1) + f" − {-unit.offset:.7g}" * (unit.offset != 0)

    rows = (
        [name, code(unit.spellings.split(", ")), conversion(unit).strip()]
        for name, each in units.UNITS.items()
        for unit in each
    )
    return table(["Quantity", "Units", "Conversion"], rows)


def flag_schemes():
    rows = ([row.name, *(", ".join(map(str, each)) for each in (row.good, row.bad))] for row in SCHEMES.values())
    return table(["Scheme", "Good", "Bad"], rows)


def flag_names():
    return code(pattern.format("X") for pattern in FLAG_NAMES)


def cells_and_masks():
    rows = (
        [row.name, code(row.wet_masks), code(f"{row.thicknesses} {row.open_fractions} {row.interfaces}".split())]
        for row in PRODUCERS
    )
    return table(["Seen in", "Wet masks", "Cells"], (row for row in rows if any(row[1:])))


def vertical_formulas():
    rows = (
        [code([name]), code(filter(None, [*formula.terms, formula.last_upper_level]))]
        for name, formula in FORMULAS.items()
    )
    return table(["`standard_name`", "Terms"], rows)


def position_attributes():
    fixed, span, start = (
        code(pattern.format("lat") for pattern in patterns)
        for patterns in (FIXED_POSITION, POSITION_RANGE, STARTING_POSITION)
    )
    rows = [[fixed, "fixed"], [span, f"fixed, if within {FIXED_WITHIN}°"], [start, "used with a warning"]]
    return table(["Global attribute", "Position"], rows)


def cross_checks():
    rows = (
        [each.finds, f"{each.share:.2%}".replace(".00", "") if each.share else "none", "yes" * each.reads_more]
        for each in CROSS_CHECKS
    )
    return table(["Finds", "Share that is let pass", "Reads more"], rows)


def refreshed(page):
    """The page, with each `<!-- name -->` ... `<!-- end -->` filled by the function of that name."""
    return re.sub(
        r"(?s)<!-- (\w+) -->\n.*?<!-- end -->",
        lambda match: f"<!-- {match[1]} -->\n\n{globals()[match[1]]()}\n\n<!-- end -->",
        page,
    )
