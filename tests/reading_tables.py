"""Writes the tables of docs/reading.md from the rules: `python tests/reading_tables.py`."""

import re
from collections import defaultdict
from pathlib import Path

from xteos.cf import formulas, rules, schemes, units

PAGE = Path(__file__).parent.parent / "docs" / "reading.md"


def code(names):
    return ", ".join(f"`{name}`" for name in names)


def table(heading, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (heading, ["---"] * len(heading), *rows))


def called(meaning):
    role = f"`{meaning.role}`" if meaning.role else f"a {meaning.kind}"
    return role + {"any": "", "surface": " at the surface", "floor": " at the floor"}[meaning.level]


def standard_names():
    names = defaultdict(list)
    for name, meaning in rules.STANDARD_NAMES.items():
        names[meaning].append(name)
    return table(["Read as", "`standard_name`"], ([called(meaning), code(each)] for meaning, each in names.items()))


def variable_names():
    rows = (
        [called(row.meaning), code(row.names.split()) + ", with fitting units" * row.needs_units, row.seen_in]
        for row in rules.NAMES
    )
    return table(["Read as", "Name", "Seen in"], rows)


def producers():
    rows = (
        [row.name, f"`{row.temperature}`" if row.temperature else "refused", row.flags or "", "yes" * row.is_grid]
        for row in rules.PRODUCERS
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
    rows = (
        [row.name, *(", ".join(map(str, each)) for each in (row.good, row.bad))] for row in schemes.SCHEMES.values()
    )
    return table(["Scheme", "Good", "Bad"], rows)


def flag_names():
    return code(pattern.format("X") for pattern in schemes.FLAG_NAMES)


def wet_masks():
    return table(["Wet mask", "Seen in"], ([code([row.name]), row.seen_in] for row in rules.WET_MASKS))


def vertical_formulas():
    rows = (
        [code([name]), code(filter(None, [*formula.terms, formula.last_upper_level]))]
        for name, formula in formulas.FORMULAS.items()
    )
    return table(["`standard_name`", "Terms"], rows)


def position_attributes():
    fixed, span, start = (
        code(pattern.format("lat") for pattern in patterns)
        for patterns in (rules.FIXED_POSITION, rules.POSITION_RANGE, rules.STARTING_POSITION)
    )
    rows = [[fixed, "fixed"], [span, f"fixed, if within {rules.FIXED_WITHIN}°"], [start, "used with a warning"]]
    return table(["Global attribute", "Position"], rows)


def refreshed(page):
    """The page, with each `<!-- name -->` ... `<!-- end -->` filled by the function of that name."""
    return re.sub(
        r"(?s)<!-- (\w+) -->\n.*?<!-- end -->",
        lambda match: f"<!-- {match[1]} -->\n\n{globals()[match[1]]()}\n\n<!-- end -->",
        page,
    )


if __name__ == "__main__":
    PAGE.write_text(refreshed(PAGE.read_text(encoding="utf-8")), encoding="utf-8")
