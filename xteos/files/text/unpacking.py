"""Gives a file's text as UTF-8, whatever its compression, encoding and line ends. Nothing is unpacked to disk."""

import bz2
import codecs
import gzip
import lzma
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any, NamedTuple

from xteos.errors import InputError

_ZIP = b"PK\x03\x04"
_COMPRESSIONS: dict[bytes, Any] = {b"\x1f\x8b": gzip, b"BZh": bz2, b"\xfd7zXZ": lzma}
_MARKS = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32", b"\xff\xfe": "utf-16", b"\xfe\xff": "utf-16"}
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")  # of Windows, DOS and the old Macintosh
_ALWAYS_ALLOWED, _MOST_RATIO, _MOST_BYTES, _MOST_MEMBERS = 2**28, 100, 2**32, 50_000
_SAMPLE = 2**16
_CONTROLS = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")


class Text(NamedTuple):
    name: str  # for messages
    data: bytes
    path: Path | None = None  # of a file that holds just these bytes

    def error(self, line: int, problem: str) -> InputError:
        """`line` counts from 0."""
        return InputError(f"{self.name}, line {line + 1}: {problem}")

    def lines(self, start: int = 0) -> Iterator[tuple[int, str]]:
        """Each line from an offset on, with the offset that follows it."""
        while start < len(self.data):
            end = self.data.find(b"\n", start) + 1 or len(self.data)
            yield end, self.data[start:end].decode().rstrip("\r\n")
            start = end


def may_hold_text(path: Path) -> bool:
    with path.open("rb") as file:
        head = file.read(512)
    return head.startswith((_ZIP, *_COMPRESSIONS)) or not _is_binary(head)


def texts_in(path: Path) -> Iterator[Text]:
    """The file's own text, or that of each member of a zip that holds any."""
    allowed = min(max(_ALWAYS_ALLOWED, _MOST_RATIO * path.stat().st_size), _MOST_BYTES)
    with path.open("rb") as file:
        head = file.read(6)
        file.seek(0)
        if head.startswith(_ZIP):
            yield from _members(path, file, allowed)
            return
        module = next((module for magic, module in _COMPRESSIONS.items() if head.startswith(magic)), None)
        data = _within(path, module.open(file), allowed) if module else file.read()
    if _is_binary(data[:512]):
        raise InputError(f"{path} holds no text. If it is a compressed NetCDF file, unpack it first.")
    text = _decoded(str(path), data)
    yield text._replace(path=path) if text.data is data and not module else text


def _too_large(path: Path, limit: str) -> InputError:
    return InputError(f"{path} unpacks to more than {limit}, which is the limit. If you trust it, unpack it yourself.")


def _within(path: Path, stream: IO[bytes], allowed: int) -> bytes:
    data = bytearray()
    while block := stream.read(2**22):
        data += block
        if len(data) > allowed:
            raise _too_large(path, f"{allowed // 2**20} MiB")
    return bytes(data)


def _members(path: Path, file: IO[bytes], allowed: int) -> Iterator[Text]:
    with zipfile.ZipFile(file) as archive:
        members = archive.infolist()
        if len(members) > _MOST_MEMBERS:
            raise _too_large(path, f"{_MOST_MEMBERS:,} files")
        if sum(each.file_size for each in members) > allowed:
            raise _too_large(path, f"{allowed // 2**20} MiB")
        if {"[Content_Types].xml", "mimetype"} & {*archive.namelist()}:
            raise InputError(f"{path} is a workbook. Save its sheet as CSV, or use pandas.read_excel(...).teos10.")
        for member in sorted(members, key=lambda each: each.filename):
            is_hidden = any(part.startswith((".", "__MACOSX")) and part != "." for part in member.filename.split("/"))
            if member.is_dir() or is_hidden:
                continue
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):  # zipfile bounds no others
                raise InputError(f"{path} has an unusual compression. Unpack it yourself.")
            with archive.open(member) as stream:
                data = _within(path, stream, member.file_size)
            if not _is_binary(data[:512]):
                yield _decoded(f"{path}:{member.filename}", data)
            elif not member.filename.lower().endswith((".pdf", ".doc", ".docx", ".png", ".jpg")):
                raise InputError(f"{path} holds {member.filename}, which is not text. Unpack the files that you want.")


def _wide_encoding(head: bytes) -> str | None:
    if marked := next((encoding for mark, encoding in _MARKS.items() if head.startswith(mark)), None):
        return marked
    even, odd = (part.count(0) / max(len(part), 1) for part in (head[:512:2], head[1:512:2]))
    return "utf-16-le" if odd > 0.9 and not even else "utf-16-be" if even > 0.9 and not odd else None


def _is_binary(head: bytes) -> bool:
    return not _wide_encoding(head) and len(_CONTROLS.findall(head)) > len(head) / 25


def _decoded(name: str, data: bytes) -> Text:
    if wide := _wide_encoding(data):
        data = data.decode(wide).encode()
    elif not data.isascii():
        try:
            data.decode()
        except UnicodeDecodeError:
            head = {page: data[:_SAMPLE].decode(page, "replace") for page in _CODE_PAGES}
            page = next((page for page, text in head.items() if re.search(r"[\W_]°C|°C\b|µS", text)), _CODE_PAGES[0])
            data = data.decode(page, "replace").encode()
        data = data.removeprefix(codecs.BOM_UTF8)
    if re.search(rb"\r[^\n]", data[:_SAMPLE]):
        data = re.sub(rb"\r+\n|\r", b"\n", data)
    text = Text(name, data.rstrip(b"\x1a"))  # DOS ends a file so
    if not text.data or text.data.isspace():
        raise InputError(f"{name} is empty. Copy or download it again.")
    if (hole := text.data.find(b"\0")) >= 0:
        raise text.error(
            data.count(b"\n", 0, hole), "there are bytes that are not text. Copy or export the file again."
        )
    return text
