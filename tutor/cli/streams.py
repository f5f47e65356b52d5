"""Makes the standard streams usable whatever the program was started with."""

import io
import os
import sys
from typing import TYPE_CHECKING, Literal, TextIO

from tutor.core.errors import InputError, Place
from tutor.files import messages as say

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer


class _Results(io.FileIO):
    """Standard output. It fails once, or Python would complain again when it flushes at exit."""

    failed = False

    def write(self, data: "ReadableBuffer", /) -> int:
        if self.failed:
            return memoryview(data).nbytes
        try:
            return super().write(data)
        except OSError as error:
            self.failed = True
            if isinstance(error, BrokenPipeError):
                raise
            raise InputError(say.UNWRITABLE(why=error.strerror), Place("<stdout>")) from None


class _Remarks(io.FileIO):
    """Standard error. Its failure cannot be reported, and must not cost the result."""

    def write(self, data: "ReadableBuffer", /) -> int:
        try:
            return super().write(data)
        except OSError:
            return memoryview(data).nbytes


def prepare_streams() -> None:
    # Python leaves a closed stream as None. Writing to a closed standard output has to fail.
    if sys.stdin is None:
        sys.stdin = _nothing(os.O_RDONLY, "r")
    if sys.stdout is None:
        sys.stdout = _nothing(os.O_RDONLY, "w")
    if sys.stderr is None:
        sys.stderr = _nothing(os.O_WRONLY, "w")
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    sys.stdout = _guarded(sys.stdout, _Results)
    sys.stderr = _guarded(sys.stderr, _Remarks)


def _nothing(access: int, mode: Literal["r", "w"]) -> TextIO:
    return os.fdopen(os.open(os.devnull, access), mode, encoding="utf-8", closefd=False)


def _guarded(stream: TextIO, guard: type[io.FileIO]) -> TextIO:
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="backslashreplace")
    # The console of Windows, and a stream that a calling program has put in, are no plain files.
    if not isinstance(getattr(stream.buffer, "raw", stream.buffer), io.FileIO):
        return stream
    return io.TextIOWrapper(
        io.BufferedWriter(guard(stream.fileno(), "w", closefd=False)),
        stream.encoding,
        stream.errors,
        line_buffering=stream.line_buffering or stream.write_through,
    )


def restart_if_ascii() -> None:
    """In an ASCII locale Python can neither read an argument with an ü nor name a file so.

    Its UTF-8 mode can, but only from the start. What is printed stays ASCII.
    """
    from_stdin = sys.argv[0] in ("", "-")  # such a program cannot be read a second time
    if os.name == "posix" and sys.getfilesystemencoding() == "ascii" and not from_stdin:
        os.environ.setdefault("PYTHONIOENCODING", "ascii")
        os.execv(sys.executable, [sys.executable, "-X", "utf8", *sys.orig_argv[1:]])
