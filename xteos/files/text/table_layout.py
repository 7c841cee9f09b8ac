"""Finds the separator, the headings and the first data row of a table that nothing describes."""

import re
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from xteos.files.text.headings import columns_of, is_identifier, is_known_name, is_measured, is_unit
from xteos.files.text.numerals import TWO_TABLES, are_headings, decimal_mark, is_fault, is_numeral
from xteos.files.text.position_columns import are_typed, has_minutes_beside
from xteos.files.text.rows import COMMENT_MARKS, MISSING_WORDS, Rows, fields_of, is_comment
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
        split = (fields_of(line, separator) for line in reversed(lines) if not is_comment(line))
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

    def is_failed_row(self, line: str) -> bool:
        """Its numbers are missing, or a word such as ERR stands for them. Headings differ from each other."""
        fields = fields_of(line, self.separator)
        if len(fields) != self.count or is_comment(line) or not "".join(fields).strip("-–—"):
            return False
        said = [fields[position] for position in self.numeric if _is_word(fields[position])]
        if all(map(is_fault, said)):
            return True
        names = [each for position, each in enumerate(fields) if position not in self.numeric]
        return len({*said}) == 1 < len(said) and any(names) and not (is_unit(said[0]) or is_known_name(said[0]))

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
                _refuse_other_table(text, lines[:first], shape, headings)
                as_text = _text_columns(shape, lines[first:], headings, units)
                count = max(len(headings), 1) if shape.separator else shape.count
                rows = Rows(text, ends[first - 1], count, shape.separator, decimal_mark(sample), as_text)
                rows.decimal = "." if rows.decimal == shape.separator and '"' not in lines[first] else rows.decimal
                rows.headings = [
                    each for each in lines[:first] if fields_of(each, shape.separator) in (headings, units) and each
                ]
                return TableLayout(rows, headings, units, header)
    if not shapes:
        raise text.error(
            len(lines) - 1, "no rows of numbers came before this, so the file is not a table, or is cut short."
        )
    first = next(number for number, line in enumerate(lines) if shapes[0].is_row(line) or number == len(lines) - 1)
    raise text.error(first, f"no line above names the {shapes[0].count} columns of this row. Add a row of names.")


def _refuse_other_table(text: Text, above: Sequence[str], shape: _Shape, headings: list[str]) -> None:
    """Its rows would pass for the header. A single row may well describe the cast."""
    split = [[] if is_comment(line) else [*filter(None, fields_of(line, shape.separator))] for line in above]
    for number, names in enumerate(split[:-2]):
        rows = [each for each in split[number + 1 : number + 4] if len(each) == len(names) > 1]
        if (
            sum(2 * sum(map(is_numeral, each)) > len(each) for each in rows) > 1
            and are_headings(names)
            and names != headings
        ):
            raise text.error(number, f"a table begins here, and another follows it. {TWO_TABLES}")


def _text_columns(shape: _Shape, lines: Sequence[str], headings: list[str], units: list[str]) -> list[int]:
    """Those that would lose something as numbers, as 007, the station 1.10 and the degrees -0 would."""
    rows = (fields for line in lines if len(fields := fields_of(line, shape.separator)) == shape.count)
    cells = zip(*(row for row in rows if any(map(is_numeral, row))), strict=True)
    found = []
    for position, (column, values) in enumerate(zip(columns_of(headings, units), map(set, cells), strict=False)):
        if is_identifier(column.heading):
            known = values - {*MISSING_WORDS} or values - {""}
            is_text = not all(re.fullmatch(r"(?:0|-?[1-9]\d*)(?:\.0)?", each) for each in known)
        else:
            is_coded = any(re.fullmatch(r"[0#]\d+", each) for each in values)
            is_text = is_coded and not is_measured(column.heading, column.attrs.get("units", ""))
        if is_text or are_typed(column.heading, values) or has_minutes_beside(headings[position:]):
            found.append(position)
    return found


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
        is_row = not is_comment(line) and 2 * sum(map(str.isalpha, line)) < len(line)
        run = run + 1 if is_row and "=" not in line else run * (not line.strip())
        if run > 10 * _SAMPLE_ROWS:
            break
    return ends, lines


_Found = tuple[int, list[str], list[str], list[str]] | None


def _under_headings(shape: _Shape, lines: Sequence[str]) -> _Found:
    filled = [number for number, line in enumerate(lines) if line.strip(f" \t{shape.separator or ''}")]
    best: _Found = None
    sound: deque[int] = deque(maxlen=_MOST_HEADING_LINES)  # any number of failed rows may follow the headings
    floor = 0
    for place, number in enumerate(filled):
        before = sorted({*sound, *filled[max(place - _MOST_HEADING_LINES, floor) : place]})
        is_row = shape.is_row(lines[number]) and not is_comment(lines[number])
        if is_row or not shape.is_failed_row(lines[number]):
            sound.append(number)
        if not is_row:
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
            elif any(map(is_numeral, fields)) or shape.is_failed_row(lines[each]):
                break  # data, sound or not
            start = each + 1
        headings = labelled[top]
        while len(headings) > shape.count and not headings[-1]:
            headings.pop()
        if shape.separator and not any(field for row in shape.rows for field in row[len(headings) :]):
            headings += [""] * (shape.count - len(headings))
        header = [line for each, line in enumerate(lines[:start]) if each != top]
        found = start, headings, units if len(units) >= len(headings) or shape.separator else [], header
        below = [fields_of(lines[each], shape.separator) for each in filled[place + 1 : place + 2]]
        if any(are_headings(each) and each != headings for each in below):  # one row alone describes the cast
            floor = place + 1
            sound.clear()
        elif any(map(is_known_name, headings)):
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
    own = [fields[position] for position in shape.numeric] if len(fields) == shape.count else fields
    spellings = [each.strip("()[] ") for each in own if _is_word(each)]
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
