"""Reads a file as people save it: any common encoding, any line ends."""

import codecs
import io
import re
import sys
import unicodedata
from bisect import bisect_right
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from tutor.core.errors import InputError, Notice, Place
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
_LETTER, _SYMBOL = "[A-Za-zÀ-ÖØ-öø-ÿŠŒŽšœžŸ]", "[‚ƒ„†‡ˆ‰‹“”•˜™›¡-¬®-³¶¸-¿]"
# What the letters of other code pages turn into when they are read as Windows-1252.
_GARBLED = re.compile(
    rf"\ufffd|{_LETTER}{_SYMBOL}+{_LETTER}"  # Zak³ad
    rf"|(?<!\w)[£¥¦¬¯³¹¼¾]{_LETTER}{{2}}|{_LETTER}{{3}}[¶¹¼¾¿]"  # ¯ory
    r"|[À-ÿ]{4}|(?<!\w)[À-ÿ]{3}(?!\w)"  # Ñêëàä, from Cyrillic or Greek
    r"|[a-z][ŠŒŽŸ]|[A-Z]Ÿ[a-z]"  # MŸnchen
)
_BETWEEN_WORDS = r"[\s,;|\"=:]"
_OTHER_FORMATS = {
    b"%PDF": say.IS_A_DOCUMENT(kind="PDF"),
    b"{\\rtf": say.IS_A_DOCUMENT(kind="RTF"),
    b"\xd0\xcf\x11\xe0": say.OTHER_FORMAT(kind="Word/Excel"),
    b"PK\x03\x04": say.OTHER_FORMAT(kind="Word/Excel/zip"),
    b"\x89PNG": say.IS_A_PICTURE(kind="PNG"),
    b"\xff\xd8\xff": say.IS_A_PICTURE(kind="JPEG"),
}


@dataclass(frozen=True)
class Source:
    """A file's text, and the name under which messages refer to it."""

    name: str
    text: str
    warnings: tuple[Notice, ...] = ()  # about its encoding

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def line_of(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)

    def place(self, offset: int) -> Place:
        line = self.line_of(offset)
        return self.line(line, offset - self._line_starts[line - 1] + 1)

    def line(self, number: int, column: int = 0) -> Place:
        start = self._line_starts[number - 1]
        end = self.text.find("\n", start)
        return Place(self.name, number, column, self.text[start : end if end >= 0 else None])


def read_source(path: str | Path, encoding: str | None = None) -> Source:
    """The text of a file, or of standard input for `-`."""
    return decode(read_bytes(path), name_of(path), encoding)


def name_of(path: str | Path) -> str:
    return "<stdin>" if path == "-" else str(path)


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
    if len(data) <= MAX_FILE_BYTES and data.startswith(b"\x1f\x8b"):
        data = _unpacked(data, place)
    if len(data) > MAX_FILE_BYTES:
        raise InputError(say.TOO_LARGE(limit=MAX_FILE_BYTES // 1_000_000), place)
    return data


def _unpacked(data: bytes, place: Place) -> bytes:
    import gzip
    import zlib

    try:
        return gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_FILE_BYTES + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError(say.BAD_ARCHIVE(), place) from None


def decode(data: bytes, name: str, encoding: str | None = None) -> Source:
    for start, refusal in _OTHER_FORMATS.items():
        if data.startswith(start):
            raise InputError(refusal, Place(name))
    source = Source(name, clean(_as_told(data, name, encoding) if encoding else _guessed(data)))
    if "\0" in source.text:
        raise InputError(say.NOT_TEXT(), Place(name))
    return source if encoding or _is_unicode(data) else _with_garbling_noted(source)


def _as_told(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(say.NOT_IN_ENCODING(encoding=encoding), Place(name, line)) from None
    except (LookupError, ValueError):
        raise InputError(say.UNKNOWN_ENCODING(encoding=encoding)) from None


def _guessed(data: bytes) -> str:
    try:
        encoding = _encoding(data)
        return data.decode(encoding) if encoding else _utf8_or_windows(data)
    except UnicodeDecodeError:
        return "\0"


def _is_unicode(data: bytes) -> bool:
    return bool(_encoding(data)) or data.decode("utf-8", "replace").encode() == data


def _with_garbling_noted(source: Source) -> Source:
    found = _GARBLED.search(source.text)
    if not found:
        return source
    place = source.place(found.start())
    before, after = place.text[: place.column - 1][-30:], place.text[place.column - 1 :][:30]
    word = re.split(_BETWEEN_WORDS, before)[-1] + re.split(_BETWEEN_WORDS, after)[0]
    return replace(source, warnings=(Notice(say.GARBLED(word=word), place, False),))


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
