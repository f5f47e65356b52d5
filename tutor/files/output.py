"""Writes a file whole or not at all."""

import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from tutor.core.errors import InputError, Place
from tutor.files import messages as say


def write_file(path: Path, content: str | bytes | Iterable[str]) -> None:
    """Write beside `path` and then take its place, so that a failure leaves the old file."""
    pieces = [content] if isinstance(content, str | bytes) else content
    try:
        if path.exists() and not path.is_file():
            _write(path, pieces)  # a device or a pipe must not be replaced
        else:
            _replace(path.resolve(), pieces)
    except OSError as error:
        raise InputError(say.UNWRITABLE(why=error.strerror), Place(str(path))) from None


def _replace(path: Path, pieces: Iterable[str | bytes]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".lp-tutor-{os.getpid()}.part")
    try:
        _write(draft, pieces)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        with suppress(OSError):
            draft.unlink()


def _write(path: Path, pieces: Iterable[str | bytes]) -> None:
    with path.open("wb") as file:
        for piece in pieces:
            file.write(piece.encode("utf-8", "replace") if isinstance(piece, str) else piece)
