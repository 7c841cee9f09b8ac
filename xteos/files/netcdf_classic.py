"""Finds classic NetCDF files that are cut short, whose missing part the NetCDF library reads as zeros.

The header is laid out as in the NetCDF User's Guide, "File Format Specifications" (CDF-1, CDF-2 and CDF-5).
"""

import math
import os
from pathlib import Path
from typing import BinaryIO

MAGIC = (b"CDF\x01", b"CDF\x02", b"CDF\x05")
_TYPE_SIZES = dict(enumerate((1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8), start=1))


def is_cut_short(path: Path) -> bool:
    """Whether a classic file ends before the last value that its header promises."""
    with path.open("rb") as file:
        try:
            return _Header(file).end_of_data() > path.stat().st_size
        except EOFError:
            return True


class _Header:
    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._file_size = os.fstat(file.fileno()).st_size
        version = file.read(4)[3]
        self._count_width = 8 if version == 5 else 4
        self._offset_width = 4 if version == 1 else 8

    def end_of_data(self) -> int:
        records = self._count()
        if records == 256**self._count_width - 1:  # a stream, whose length says how many there are
            records = 0
        lengths = [self._dimension() for _ in self._entries()]
        self._skip_attributes()
        variables = [self._variable(lengths) for _ in self._entries()]
        slabs = [size for _, size, in_records in variables if in_records]
        record_size = slabs[0] if len(slabs) == 1 else sum(map(_padded, slabs))
        ends = [
            begin + size + (records - 1) * record_size * in_records
            for begin, size, in_records in variables
            if records or not in_records
        ]
        return max(ends, default=0)

    def _dimension(self) -> int:
        self._skip(self._count())
        return self._count()

    def _variable(self, lengths: list[int]) -> tuple[int, int, bool]:
        """Where its values begin, their size (in one record, if it lies in records), and whether it does."""
        self._skip(self._count())
        shape = [lengths[self._count()] for _ in range(self._count())]
        self._skip_attributes()
        item_size = _TYPE_SIZES[self._integer(4)]
        self._count()  # the stated size, which overflows for large variables
        return self._integer(self._offset_width), item_size * math.prod(filter(None, shape)), 0 in shape

    def _skip_attributes(self) -> None:
        for _ in self._entries():
            self._skip(self._count())
            self._skip(_TYPE_SIZES[self._integer(4)] * self._count())

    def _entries(self) -> range:
        self._integer(4)  # the list's tag
        return range(self._count())

    def _count(self) -> int:
        return self._integer(self._count_width)

    def _integer(self, width: int) -> int:
        digits = self._file.read(width)
        if len(digits) < width:
            raise EOFError
        return int.from_bytes(digits, "big")

    def _skip(self, size: int) -> None:
        if self._file.tell() + size > self._file_size:
            raise EOFError
        self._file.seek(_padded(size), os.SEEK_CUR)


def _padded(size: int) -> int:
    return size + -size % 4
