"""The files that students handed in, from a folder or a zip.

They are read into memory within stated limits. Nothing is unpacked, so no name is ever a path.
"""

import os
import re
import stat
import unicodedata
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from tutor.core.errors import InputError, Place
from tutor.core.message import Message
from tutor.document.text import printable
from tutor.files.messages import NOT_FOUND
from tutor.teaching.grading import messages as say

MAX_FILES = 20_000
MAX_FILE_BYTES = 1_000_000
MAX_TOTAL_BYTES = 500_000_000
_LITTER = re.compile(r"(?i)__MACOSX|\.DS_Store|\._.*|~\$.*|\.~lock.*|Thumbs\.db|desktop\.ini|\.git")
_ARCHIVES = (".zip", ".7z", ".rar", ".tar", ".gz", ".tgz", ".bz2", ".xz")
_NO_TEXT = (
    ".jpg", ".jpeg", ".png", ".heic", ".heif", ".gif", ".webp", ".tif", ".tiff", ".bmp", ".svg",
    ".pdf", ".doc", ".docx", ".odt", ".rtf", ".pages",
)  # fmt: skip
_UTF8_NAME, _ENCRYPTED = 0x800, 0x1
_DAMAGE = (OSError, EOFError, ValueError, NotImplementedError, zipfile.BadZipFile, zlib.error)


@dataclass(frozen=True)
class HandedFile:
    """`path` is its folders and its name. If it was not read, `refusal` says why."""

    path: tuple[str, ...]
    data: bytes = b""
    refusal: Message | None = None

    @property
    def name(self) -> str:
        return "/".join(self.path)


@dataclass(frozen=True)
class _Entry:
    name: str
    size: int
    open: Callable[[], IO[bytes]]
    refusal: Message | None


def read_submissions(source: Path, output: Path) -> list[HandedFile]:
    """`output` may lie inside the folder, and holds no submissions."""
    if not source.exists():
        raise InputError(NOT_FOUND(), Place(str(source)))
    if source.is_dir():
        return _read(_in_folder(source, output.resolve()), source)
    try:
        archive = zipfile.ZipFile(source)
    except _DAMAGE:
        raise InputError(say.NO_ZIP(), Place(str(source))) from None
    with archive:
        return _read(_in_zip(archive), source)


def _in_folder(folder: Path, output: Path) -> Iterator[_Entry]:
    def refuse(error: OSError) -> None:
        raise error

    for parent, folders, files in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if Path(parent, name).resolve() != output]
        links = [name for name in folders if Path(parent, name).is_symlink()]
        for path in (Path(parent, name) for name in files + links):
            about = path.lstat()
            refusal = None if stat.S_ISREG(about.st_mode) else say.IS_A_LINK()
            name = _decoded(os.fsencode(path.relative_to(folder).as_posix()), "cp1252")
            yield _Entry(name, about.st_size, partial(_opened, path), refusal)


def _opened(path: Path) -> IO[bytes]:
    return path.open("rb")


def _in_zip(archive: zipfile.ZipFile) -> Iterator[_Entry]:
    for entry in archive.infolist():
        name, refusal = entry.filename, None
        if not entry.flag_bits & _UTF8_NAME and name == entry.orig_filename:
            name = _decoded(name.encode("cp437"), "cp850")
        if stat.S_ISLNK(entry.external_attr >> 16):
            refusal = say.IS_A_LINK()
        elif entry.flag_bits & _ENCRYPTED:
            refusal = say.ENCRYPTED()
        elif entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            refusal = say.ODD_COMPRESSION()  # `zipfile` cannot unpack these a piece at a time
        if not name.endswith(("/", "\\")):
            yield _Entry(name, entry.file_size, partial(archive.open, entry), refusal)


def _decoded(name: bytes, otherwise: str) -> str:
    """macOS writes UTF-8 without saying so, and Windows its old code pages."""
    try:
        return name.decode()
    except UnicodeDecodeError:
        return name.decode(otherwise, "replace")


def _read(entries: Iterator[_Entry], source: Path) -> list[HandedFile]:
    files, room = [], MAX_TOTAL_BYTES
    for count, entry in enumerate(entries, 1):
        if count > MAX_FILES:
            raise InputError(say.TOO_MANY_FILES(limit=MAX_FILES), Place(str(source)))
        name = printable(unicodedata.normalize("NFC", entry.name))
        path = tuple(part[:255] for part in re.split(r"[/\\]", name) if part not in ("", "."))
        if path and not any(map(_LITTER.fullmatch, path)):
            files.append(_file(entry, path, room))
            room -= len(files[-1].data)
    return sorted(files, key=lambda file: file.path)


def _file(entry: _Entry, path: tuple[str, ...], room: int) -> HandedFile:
    if refusal := entry.refusal or _refusal(entry, path, room):
        return HandedFile(path, refusal=refusal)
    try:
        with entry.open() as stream:
            return HandedFile(path, stream.read(MAX_FILE_BYTES))
    except _DAMAGE:
        return HandedFile(path, refusal=say.DAMAGED())


def leads_outside(path: tuple[str, ...]) -> bool:
    return ".." in path


def _refusal(entry: _Entry, path: tuple[str, ...], room: int) -> Message | None:
    if leads_outside(path) or re.match(r"[/\\]|[A-Za-z]:[/\\]", entry.name):
        return say.LEADS_OUTSIDE()
    if path[-1].lower().endswith(_ARCHIVES):
        return say.IS_AN_ARCHIVE()
    if path[-1].lower().endswith(_NO_TEXT):
        return say.IS_NO_TEXT()
    if entry.size > MAX_FILE_BYTES:
        return say.TOO_LARGE(limit=MAX_FILE_BYTES // 1_000_000)
    return say.TOO_MUCH(limit=MAX_TOTAL_BYTES // 1_000_000) if entry.size > room else None
