"""Finds the separator, the headings and the first data row of a table that nothing describes."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from xteos.files.text.headings import is_known_name, is_unit
from xteos.files.text.numerals import decimal_mark, is_numeral
from xteos.files.text.rows import COMMENT_MARKS, MISSING_WORDS, Rows, fields_of
from xteos.files.text.times import CLOCK, DATE, MOMENT
from xteos.files.text.unpacking import Text

_SEPARATORS = ("\t", ";", "|", ",", None)
MOST_HEADER_LINES, _MOST_LINE, _SAMPLE_ROWS, _MOST_HEADING_LINES = 5000, 100_000, 30, 4
_MARKS = re.compile(r"^[\s#%/!*;]+")
_LISTED_NAME = re.compile(r"(?i)\W*(?:\d+\s+)?(?:series|column|col|channel|field)[ \t]*\d+[ \t]*[\t:=][ \t]*([^\t]+)")


class TableLayout(NamedTuple):
    rows: Rows
    headings: list[str]
    units: list[str]
    header: list[str]  # the other lines above the data


def _is_word(field: str) -> bool:
    return field not in MISSING_WORDS and not is_numeral(field) and not re.fullmatch(f"{MOMENT}|{CLOCK}", field)


class _Shape:
    """What the last of some lines look like, if this separator parts them."""

    def __init__(self, lines: Sequence[str], separator: str | None) -> None:
        self.separator = separator
        split = (fields_of(line, separator) for line in reversed(lines) if not line.lstrip().startswith(COMMENT_MARKS))
        rows = list(islice((row for row in split if len(row) > 1 and any(map(is_numeral, row))), _SAMPLE_ROWS))
        votes: Counter[int] = Counter()
        for age, row in enumerate(rows):
            votes[len(row)] += sum(map(is_numeral, row)) * (1 + (age < 3))
        self.count = max(votes, key=votes.__getitem__, default=0)
        self.rows = [row for row in rows if len(row) == self.count]
        kinds = [(sum(map(is_numeral, each)), sum(map(_is_word, each))) for each in zip(*self.rows, strict=True)]
        self.numeric = [position for position, (numerals, words) in enumerate(kinds) if numerals > words]
        self.share = len(self.numeric) / max(self.count, 1)

    def is_row(self, line: str) -> bool:
        fields = fields_of(line, self.separator)
        own = [fields[position] for position in self.numeric if position < len(fields)]
        return len(fields) >= self.count and any(map(is_numeral, own)) and 2 * sum(map(_is_word, own)) < len(own)

    def labels(self, line: str) -> list[str] | None:
        """A line of headings or of units, as one for each column."""
        for fields in self._splits(line):
            own = [(fields + [""] * self.count)[position] for position in self.numeric]
            fits = len(fields) == self.count or (self.separator and len(fields) >= self.numeric[-1] + 1)
            if fits and 2 * sum(map(_is_word, own)) >= len(own):
                return fields
        return None

    def _splits(self, line: str) -> Iterator[list[str]]:
        line = line.lstrip(" ")
        bare = _MARKS.sub("", line) if line.startswith((*COMMENT_MARKS, "*", "; ")) else line
        if self.separator:
            yield fields_of(bare, self.separator)
            return
        for names in (
            fields_of(bare, None),
            re.findall(r"\S+(?: +[(\[][^)\]]*[)\]])?", bare),
            re.split(r"\s\s+|\t", bare.strip()),
            re.sub(r"(?i)date (?:& |and )time", "Date Time", bare).split(),
        ):
            yield names
            for position, pair in enumerate(zip(self.rows[0], self.rows[0][1:], strict=False)):
                if re.fullmatch(DATE, pair[0]) and re.fullmatch(CLOCK, pair[1]):  # under one heading
                    yield [*names[: position + 1], "time of day", *names[position + 1 :]]


def layout_of(text: Text) -> TableLayout:
    ends, lines = _head(text)
    if stated := re.fullmatch(r'"?sep=(.)"?', lines[0]):
        shapes = [_Shape(lines, stated[1])]
    else:
        shapes = [_Shape(lines, separator) for separator in _SEPARATORS]
        # A comma may be a decimal mark, and a blank may lie within a field.
        shapes.sort(key=lambda shape: (shape.separator in (",", None), -len(shape.numeric), -shape.share))
        most = max(len(shape.rows) * len(shape.numeric) for shape in shapes)
        shapes.sort(key=lambda shape: 4 * len(shape.rows) * len(shape.numeric) < most)
    shapes = [shape for shape in shapes if shape.numeric]
    for shape in shapes:
        for find in (_under_a_list, _under_headings):
            if found := find(shape, lines):
                first, headings, units, header = found
                sample = [field for row in shape.rows for field in row]
                as_text = [n for n, each in enumerate(zip(*shape.rows, strict=True)) if _are_codes(each, headings[n:])]
                count = max(len(headings), 1) if shape.separator else shape.count
                rows = Rows(text, ends[first - 1], count, shape.separator, decimal_mark(sample), as_text)
                rows.decimal = "." if rows.decimal == shape.separator and '"' not in lines[first] else rows.decimal
                return TableLayout(rows, headings, units, header)
    if not shapes:
        raise text.error(
            len(lines) - 1, "no rows of numbers came before this, so the file is not a table, or is cut short."
        )
    first = next(number for number, line in enumerate(lines) if shapes[0].is_row(line) or number == len(lines) - 1)
    raise text.error(first, f"no line above names the {shapes[0].count} columns of this row. Add a row of names.")


def _are_codes(values: Sequence[str], headings: Sequence[str]) -> bool:
    """Such as 007, whose zeros a number would lose."""
    is_measured = bool(headings) and is_known_name(headings[0])
    return not is_measured and any(re.fullmatch(r"0\d+", each) for each in values)


def _head(text: Text) -> tuple[list[int], list[str]]:
    """Lines that reach well into the data."""
    ends: list[int] = []
    lines: list[str] = []
    run = 0
    for end, line in islice(text.lines(), MOST_HEADER_LINES):
        if len(line) > _MOST_LINE:
            raise text.error(len(lines), f"it has more than {_MOST_LINE:,} characters, so the file is not a table.")
        ends.append(end)
        lines.append(line)
        is_row = not line.lstrip().startswith(COMMENT_MARKS) and 2 * sum(map(str.isalpha, line)) < len(line)
        run = run + 1 if is_row and "=" not in line else run * (not line.strip())
        if run > 10 * _SAMPLE_ROWS:
            break
    return ends, lines


_Found = tuple[int, list[str], list[str], list[str]] | None


def _under_headings(shape: _Shape, lines: Sequence[str]) -> _Found:
    filled = [number for number, line in enumerate(lines) if line.strip(f" \t{shape.separator or ''}")]
    best: _Found = None
    for place, number in enumerate(filled):
        before = filled[max(place - _MOST_HEADING_LINES, 0) : place]
        if not shape.is_row(lines[number]) or lines[number].lstrip().startswith(COMMENT_MARKS):
            continue
        labelled = {each: labels for each in before if (labels := shape.labels(lines[each]))}
        names = [] if labelled or best else shape.labels(lines[filled[0]]) or []
        if len(names) == shape.count and sum(map(is_known_name, names)) > 1:  # settings may follow the headings
            return number, names, [], [*lines[filled[0] + 1 : number]]
        if not labelled:
            continue
        top = max(
            labelled, key=lambda n: (sum(is_known_name(each) for each in labelled[n]), sum(map(bool, labelled[n])))
        )
        start = top + 1
        units: list[str] = []
        for each in range(top + 1, number + 1):
            fields = (
                fields_of(lines[each], shape.separator)
                if shape.separator
                else _beneath(lines[top], lines[each], shape.count)
            )
            if not units and _are_units(shape, fields):
                units = fields
            elif any(map(is_numeral, fields)) or (len(fields) == shape.count and not any(map(_is_word, fields))):
                break  # data, sound or not
            start = each + 1
        headings = labelled[top]
        while len(headings) > shape.count and not headings[-1]:
            headings.pop()
        if shape.separator and not any(field for row in shape.rows for field in row[len(headings) :]):
            headings += [""] * (shape.count - len(headings))
        header = [line for each, line in enumerate(lines[:start]) if each != top]
        found = start, headings, units if len(units) >= len(headings) or shape.separator else [], header
        if any(map(is_known_name, headings)):
            return found
        best = best or found
    return best


def _beneath(above: str, line: str, count: int) -> list[str]:
    """The words of a line, where blanks separate. Bracketed ones that are too few go by their places."""
    found = [each for each in re.finditer(r"\[[^\]]*\]|\([^)]*\)|\S+", line) if not _MARKS.fullmatch(each[0])]
    ends = [each.end() for each in re.finditer(r"\S+", above) if not _MARKS.fullmatch(each[0])]
    if 0 < len(found) < len(ends) == count and all(each[0][0] in "[(" for each in found):
        placed = {min(range(count), key=lambda n: abs(ends[n] - each.end())): each[0] for each in found}
        return [placed.get(position, "") for position in range(count)]
    return [each[0] for each in found]


def _are_units(shape: _Shape, fields: Sequence[str]) -> bool:
    spellings = [each.strip("()[] ") for each in fields if _is_word(each)]
    numerals = [each for each in fields if is_numeral(each)]
    return any(is_unit(each) for each in spellings) and all(map(is_unit, numerals))


def _under_a_list(shape: _Shape, lines: Sequence[str]) -> _Found:
    """Some loggers list their channels, one on a line, and write a count and a time before them."""
    listed = {number: found[1].strip() for number, line in enumerate(lines) if (found := _LISTED_NAME.match(line))}
    if not shape.count / 2 <= len(listed) <= shape.count:
        return None
    first = next((n for n in range(max(listed) + 1, len(lines)) if shape.is_row(lines[n]) and lines[n][0] != "#"), None)
    is_headed = first and all(name in lines[first - 1] + lines[first - 2] for name in listed.values())
    return (
        None
        if first is None or is_headed
        else (first, [""] * (shape.count - len(listed)) + [*listed.values()], [], [*lines[:first]])
    )
