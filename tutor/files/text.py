"""Reads a file as people save it: any common encoding, any line ends."""

import codecs
import re
import sys
import unicodedata
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.core.limits import MAX_FILE_BYTES
from tutor.files import messages as say

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_END = re.compile("\r\r?\n|[\r\x85\u2028\u2029]")
# A joiner between two letters of other scripts, or within an emoji, means something and stays.
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\xad\x1a]|(?<![^\0-~])[\u200c\u200d]")
_OTHER_FORMATS = {b"%PDF": "PDF", b"PK\x03\x04": "Word/Excel/zip", b"{\\rtf": "RTF"}


@dataclass(frozen=True)
class Source:
    """A file's text, and the name under which messages refer to it."""

    name: str
    text: str

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def place(self, offset: int) -> Place:
        line = bisect_right(self._line_starts, offset)
        return self.line(line, offset - self._line_starts[line - 1] + 1)

    def line(self, number: int, column: int = 0) -> Place:
        start = self._line_starts[number - 1]
        end = self.text.find("\n", start)
        return Place(self.name, number, column, self.text[start : end if end >= 0 else None])


def read_source(path: str | Path) -> Source:
    """The text of a file, or of standard input for `-`."""
    name = "<stdin>" if path == "-" else str(path)
    return Source(name, decode(read_bytes(path), name))


def read_bytes(path: str | Path) -> bytes:
    place = Place(str(path))
    try:
        if path == "-":
            data = sys.stdin.buffer.read(MAX_FILE_BYTES + 1)
        else:
            with Path(path).open("rb") as file:
                data = file.read(MAX_FILE_BYTES + 1)
    except FileNotFoundError:
        raise InputError(say.NOT_FOUND(), place) from None
    except OSError as error:
        message = say.IS_A_FOLDER() if Path(path).is_dir() else say.UNREADABLE(why=error.strerror)
        raise InputError(message, place) from None
    if len(data) > MAX_FILE_BYTES:
        raise InputError(say.TOO_LARGE(limit=MAX_FILE_BYTES // 1_000_000), place)
    return data


def decode(data: bytes, name: str) -> str:
    for start, kind in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(say.OTHER_FORMAT(kind=kind), Place(name))
    try:
        encoding = _encoding(data)
        text = data.decode(encoding) if encoding else _utf8_or_windows(data)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(say.NOT_TEXT(), Place(name))
    return clean(text)


def clean(text: str) -> str:
    """One kind of line end, one spelling of each accented letter, and nothing invisible."""
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _LINE_END.sub("\n", text)))


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # UTF-16 without a mark betrays itself by a zero in every other byte.
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if data[offset:400:2].count(0) > len(data[:400]) // 4:
            return encoding
    return ""


def _utf8_or_windows(data: bytes) -> str:
    """Whatever is not UTF-8 is Windows-1252. A file pasted together can hold both."""
    return re.sub("[\udc80-\udcff]", _windows_letter, data.decode("utf-8", "surrogateescape"))


def _windows_letter(stray: re.Match[str]) -> str:
    return bytes([ord(stray[0]) - 0xDC00]).decode("cp1252", "replace")
