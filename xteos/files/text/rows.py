"""Parses the data rows of a text file, and refuses one that does not fit its header."""

import csv
import io
import re
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import islice

import pandas as pd

from xteos.files.text.unpacking import Text

COMMENT_MARKS = ("#", "%", "//", "!")
MISSING_WORDS = (
    *("", "NaN", "nan", "NAN", "-nan", "NA", "N/A", "n/a", "na", "N.A.", "#N/A", "<NA>", "NULL", "null", "None"),
    *("nd", "ND", "n.d.", "-", "--", "---", "–", "—", "?", ".", "missing"),
)
_SAMPLE = 2**15
_DITTO = '"'


def is_comment(line: str) -> bool:
    """A row may begin with a number such as #1."""
    line = line.lstrip()
    return line.startswith(COMMENT_MARKS) and not (
        re.match(r"#\d+[\s,;|].*\d", line) and 3 * sum(map(str.isalpha, line)) < len(line)
    )


def fields_of(line: str, separator: str | None) -> list[str]:
    """None separates by runs of blanks."""
    if '"' not in line:
        return [field.strip() for field in line.split(separator)]
    if separator is None:
        return [field.strip('"') for field in re.findall(r'"(?:[^"]|"")*"|\S+', line)]
    try:
        return [field.strip() for field in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [line]


def _texts(table: pd.DataFrame) -> list[int]:
    return [position for position, dtype in enumerate(table.dtypes) if dtype.kind not in "fiub"]


@dataclass
class Rows:
    """Where the data lie in a text, and how they are written."""

    text: Text
    start: int  # an offset
    count: int  # of columns
    separator: str | None
    decimal: str = "."
    as_text: Collection[int] = ()
    width: int = 0  # of columns that may run together
    headings: Collection[str] = ()  # lines that files which were joined end to end repeat

    def parsed(self) -> tuple[pd.DataFrame, list[str]]:
        """The table, and the comments that lie among its rows."""
        comments: list[str] = []
        table = self._if_regular()
        if table is None:  # only an irregular file is taken line by line
            lines = "\n".join(line for _, line in self._fitting(comments))
            table = replace(self, text=Text(self.text.name, lines.encode()), start=0)._read() if lines else None
        if table is None:
            raise self.text.error(self._first_line, "there are no data rows. The file may be cut short.")
        if self._has_quotes:
            for position in _texts(table):
                if (is_ditto := table[position] == _DITTO).any():
                    above = pd.Series(table.index).mask(is_ditto).ffill().fillna(0).astype(int)
                    table[position] = table[position].array[above.to_numpy()]
        return table, comments

    def located(self, row: int) -> tuple[int, str]:
        """The number of a row's line, and its text."""
        return next(islice(self._fitting([]), row, None), (self._first_line, ""))

    @property
    def _has_quotes(self) -> bool:
        return self.text.data.find(b'"', self.start) >= 0

    @property
    def _first_line(self) -> int:
        return self.text.data.count(b"\n", 0, self.start)

    def _read(self) -> pd.DataFrame:
        data, stream = self.text.data, io.BytesIO(self.text.data)
        stream.seek(self.start)
        # pandas is quicker on a file than on bytes, and slower with each word that it must look out for.
        is_direct = self.text.path and b'"' not in data[: self.start]
        head = data[self.start : self.start + _SAMPLE].decode(errors="ignore")
        seen = {field.strip(' "\r') for field in re.split(rf"[\n{self.separator or ' '}\t]", head)}
        missing = ["", *seen.intersection(MISSING_WORDS)]
        with warnings.catch_warnings(action="ignore", category=pd.errors.DtypeWarning):
            return pd.read_csv(
                self.text.path if is_direct else stream,
                skiprows=self._first_line if is_direct else 0,
                compression=None,
                sep=self.separator or r"\s+",
                header=None,
                decimal=self.decimal,
                dtype=dict.fromkeys(self.as_text, str),
                skipinitialspace=bool(self.separator) and (f"{self.separator} " in head or head.startswith(" ")),
                na_values={n: [""] if n in self.as_text else missing for n in range(self.count)},
                keep_default_na=False,
            )

    def _if_regular(self) -> pd.DataFrame | None:
        data = self.text.data
        try:
            table = self._read()
        except ValueError:
            return None
        if table.shape[1] != self.count:
            return None
        if table[0].dtype.kind not in "fiub" and any(
            data.find(mark.encode()[:1], self.start) >= 0 and data.find(f"\n{mark}".encode(), self.start) >= 0
            for mark in COMMENT_MARKS
        ):
            return None
        if len(_texts(table)) > self.count / 2 and any(
            data.find(each.encode(), self.start) >= 0 for each in self.headings
        ):
            return None
        # Two stray quotation marks make one cell of all that lies between them.
        is_short = self._has_quotes and len(table) < data.count(b"\n", self.start, len(data) - 1) + 1
        if is_short and any(table[n].astype(str).str.contains("\n", regex=False).any() for n in _texts(table)):
            return None
        lacks_last = table[self.count - 1].isna()
        if lacks_last.any():  # pandas fills a short row in silence
            if self.separator is None or self._has_quotes or table[lacks_last].isna().all(axis=1).any():
                return None
            if data.count(self.separator.encode(), self.start) != len(table) * (self.count - 1):
                return None
        return table

    def _fitting(self, comments: list[str]) -> Iterator[tuple[int, str]]:
        """Each data row with its line number, and with as many fields as there are columns."""
        lines = enumerate((line for _, line in self.text.lines(self.start)), self._first_line)
        for number, line in lines:
            if not line.strip(f" \t{self.separator or ''}") or line in self.headings:
                continue
            if line.lstrip(' "').startswith(COMMENT_MARKS) and not self._is_row(line):
                comments.append(line)
                continue
            line = self._with_dittos_quoted(line) if _DITTO in line else line
            while self.separator and line.count('"') % 2 and re.search(rf'(?:^|[{self.separator}] *)"[^"]*$', line):
                if len(line) > csv.field_size_limit() or (following := next(lines, None)) is None:
                    raise self.text.error(number, "a quotation mark is never closed. Close it, or remove it.")
                line += f"\n{following[1]}"
            if self.separator is None and line.count('"') % 2:
                raise self.text.error(number, "a quotation mark is never closed. Close it, or remove it.")
            if "\n" in line and all(each.count(self.separator or "") == self.count - 1 for each in line.split("\n")):
                raise self.text.error(number, "a quotation mark joins this row to the next. Close it, or remove it.")
            yield number, self._fitted(number, line)

    def _with_dittos_quoted(self, line: str) -> str:
        cells = line.split(self.separator)
        if len(cells) != self.count or any(each.count('"') % 2 and each.strip() != _DITTO for each in cells):
            return line
        return (self.separator or " ").join(4 * _DITTO if each.strip() == _DITTO else each for each in cells)

    def _is_row(self, line: str) -> bool:
        """A cell may begin as a comment does."""
        fields = fields_of(line, self.separator)
        may_be = bool(self.separator) or (0 in self.as_text and not is_comment(line))
        return may_be and len(fields) == self.count and any(each[:1].isdigit() for each in fields[1:])

    def _fitted(self, number: int, line: str) -> str:
        fields = fields_of(line, self.separator)
        if len(fields) == self.count:
            return line
        if self.width and len(line.rstrip()) == self.count * self.width:
            cut = [line[start : start + self.width].strip() for start in range(0, self.count * self.width, self.width)]
            if all(len(each.split()) == 1 for each in cut):
                return " ".join(cut)
        if self.separator is None and len(parted := re.sub(r"(?<=\d)-(?=\d*\.)", " -", line).split()) == self.count:
            return " ".join(parted)
        if self.separator and len(fields) > self.count and not any(fields[self.count :]):
            return line.rsplit(self.separator, len(fields) - self.count)[0]
        cure = "The file may be cut short." if len(fields) < self.count else "Quote any field that holds the separator."
        raise self.text.error(
            number, f"the header has {self.count} columns, but this row has {len(fields)}. Correct the row. {cure}"
        )
