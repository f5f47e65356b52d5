"""Where a command's result goes, and in which format."""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from tutor.cli import messages as say
from tutor.cli.parameters import Request
from tutor.cli.reporting import reported, tell, warn
from tutor.cli.settings import Settings, checked, locale_language, settings
from tutor.core.errors import InputError, Place
from tutor.core.message import LANGUAGES, Language
from tutor.document.blocks import Block
from tutor.files.output import write_file
from tutor.render.formats import ENDINGS, format_of, render
from tutor.render.page import Page
from tutor.render.plain import Plain
from tutor.render.terminal.layout import PIPE_WIDTH, text_lines
from tutor.render.terminal.screen import Screen
from tutor.teaching.working import save_document


@contextmanager
def session(lang: str | None, style: str | None = None) -> Iterator[Settings]:
    """The settings of a command, with its errors reported in their language."""
    with reported(next((known for known in LANGUAGES if known == lang), locale_language())):
        found = settings(lang, style)
    with reported(found.language):
        yield found


def protect(output: Path | None, inputs: Iterable[str | Path]) -> None:
    present = [Path(name) for name in inputs if os.path.exists(name)]  # noqa: PTH110
    if output and any(output.resolve() == path.resolve() for path in present):
        raise InputError(say.OVERWRITES_INPUT(), Place(str(output)))


@dataclass(frozen=True)
class Destination:
    format: str
    path: Path | None
    language: Language
    fragment: bool = False

    @classmethod
    def of(cls, request: Request, language: Language) -> "Destination":
        path = request.output
        implied = format_of(path) if path else None
        name = checked("--format", request.format, tuple(ENDINGS)) if request.format else implied
        if path and name is None and path.suffix:
            raise InputError(
                say.UNKNOWN_ENDING(endings=", ".join(ENDINGS.values())), Place(str(path))
            )
        if implied not in (None, "text", name):
            raise InputError(say.FORMAT_CONFLICT(format=name), Place(str(path)))
        if request.fragment and name not in ("latex", "html"):
            raise InputError(say.NO_FRAGMENT())
        if name == "pdf" and not path and sys.stdout.isatty():
            raise InputError(say.PDF_NEEDS_FILE())
        return cls(name or "text", path, language, request.fragment)

    def write(self, content: str | bytes | Iterable[str]) -> None:
        """A file's content: always UTF-8, whatever the console speaks."""
        if self.path:
            write_file(self.path, content)
            tell(say.WROTE(file=str(self.path)), self.language)
            return
        sys.stdout.flush()
        for piece in [content] if isinstance(content, str | bytes) else content:
            sys.stdout.buffer.write(
                piece.encode("utf-8", "replace") if isinstance(piece, str) else piece
            )

    def show(self, blocks: Iterable[Block], title: str = "lp-tutor") -> None:
        page = Page(self.language, title, fragment=self.fragment)
        if self.format == "text" and not self.path:
            Screen(sys.stdout, self.language).show(blocks)
        elif self.format == "text":
            self.write(text_lines(blocks, Plain(self.language), PIPE_WIDTH))
        elif self.path:
            warn(save_document(self.path, blocks, self.format, page), self.language)
            tell(say.WROTE(file=str(self.path)), self.language)
        else:
            document = render(blocks, self.format, page)
            warn(document.warnings, self.language)
            self.write(document.content)
