"""Standard error: errors, warnings and progress."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from time import monotonic

import typer

from tutor.cli import messages as say
from tutor.core.errors import InputError, Notice, Place, VerificationError
from tutor.core.message import Language, Message, Phrase
from tutor.document.text import printable
from tutor.render.terminal.lines import StyledLine, width_of, wrap
from tutor.render.terminal.screen import Screen

BAD_INPUT, INTERNAL_FAULT, PIPE_CLOSED = 2, 70, 141
_MOST_WARNINGS = 10


def _report(label: Phrase, colour: str, notice: Notice, language: Language) -> None:
    screen = Screen(sys.stderr, language)
    head = screen.plain((label(), f" {notice.place}" if notice.place else ""))
    lines: list[StyledLine] = [[(head, f"bold {colour}")]]
    if notice.place and notice.place.text.strip():
        lines += _excerpt(notice.place, screen, colour)
    lines += [[("  " + line, "")] for line in wrap(notice.message, screen.plain, screen.width - 2)]
    screen.write(lines)


def _excerpt(place: Place, screen: Screen, colour: str) -> list[StyledLine]:
    """The line with a caret under the place. Of a long line, the part around it."""
    gutter = f"  {place.line} | "
    room, column = max(screen.width - len(gutter) - 6, 20), max(place.column - 1, 0)
    start = max(0, column - room * 2 // 3) if len(place.text) > room else 0
    before, after = place.text[start:column], place.text[column : start + room]
    before = screen.plain.spell(("…" if start else "") + printable(before))
    after = screen.plain.spell(printable(after) + ("…" if len(place.text) > start + room else ""))
    caret: StyledLine = [
        ("| ".rjust(len(gutter)), "dim"),
        (" " * width_of(before) + "^", f"bold {colour}"),
    ]
    quoted: StyledLine = [(gutter, "dim"), (before + after, "")]
    return [quoted, caret] if place.column else [quoted]


def warn(notices: Iterable[Notice], language: Language) -> None:
    """Each kind of warning is shown a few times, and counted after that."""
    counts: dict[Phrase, int] = {}
    for notice in notices:
        phrase = notice.message.phrase
        counts[phrase] = counts.get(phrase, 0) + 1
        if counts[phrase] <= _MOST_WARNINGS:
            _report(say.WARNING, "magenta", notice, language)
    if more := sum(max(0, count - _MOST_WARNINGS) for count in counts.values()):
        _report(say.WARNING, "magenta", Notice(say.MORE_WARNINGS(count=more)), language)


def tell(message: Message, language: Language) -> None:
    screen = Screen(sys.stderr, language)
    screen.write([[(screen.plain(message), "")]])


def fail(error: InputError, language: Language) -> None:
    _report(say.ERROR, "red", Notice(error.message, error.place), language)


@contextmanager
def reported(language: Language) -> Iterator[None]:
    """Ends the program with a message for what the user can mend, or should report."""
    try:
        yield
        sys.stdout.flush()
    except (InputError, OSError) as error:
        raise typer.Exit(status_after(error, language)) from None
    except VerificationError as error:
        fail(InputError(say.NOT_VERIFIED(fault=str(error))), language)
        raise typer.Exit(INTERNAL_FAULT) from None
    except UnicodeEncodeError as error:  # a file's name, in a locale with an old code page
        fail(InputError(say.NOT_IN_LOCALE(name=error.object[:200])), language)
        raise typer.Exit(BAD_INPUT) from None
    except MemoryError:
        fail(InputError(say.OUT_OF_MEMORY()), language)
        raise typer.Exit(BAD_INPUT) from None


def status_after(error: InputError | OSError, language: Language) -> int:
    """Reports the error, unless it only means that the reader of a pipe has seen enough."""
    if isinstance(error, BrokenPipeError):
        return PIPE_CLOSED
    fail(error if isinstance(error, InputError) else _explained(error), language)
    return BAD_INPUT


def _explained(error: OSError) -> InputError:
    try:
        Path.cwd()
    except FileNotFoundError:
        return InputError(say.NO_WORKING_FOLDER())
    place = Place(str(error.filename)) if error.filename else None
    return InputError(say.SYSTEM_REFUSES(why=error.strerror or str(error)), place)


class Progress:
    """A line on a terminal, once a run has taken a second."""

    def __init__(self, language: Language, wanted: bool = True) -> None:
        self._screen = Screen(sys.stderr, language)
        self._wanted = wanted and sys.stderr.isatty()
        self._start = monotonic()
        self._next = self._start + 1
        self._shown = 0

    def __call__(self, count: int) -> None:
        if self._wanted and (now := monotonic()) >= self._next:
            self._next = now + 0.25
            text = self._screen.plain(say.PROGRESS(count=count, seconds=int(now - self._start)))
            self._write(text[: self._screen.width - 1])

    def _write(self, text: str) -> None:
        sys.stderr.write("\r" + text.ljust(self._shown) + "\r")
        sys.stderr.flush()
        self._shown = len(text)

    def clear(self) -> None:
        if self._shown:
            self._write("")
