"""Where the student's lines come from: a terminal with completion and history, or a pipe."""

import sys
from collections.abc import Sequence
from typing import Protocol

from tutor.cli import messages as say
from tutor.document.blocks import Paragraph
from tutor.document.text import printable
from tutor.render.terminal.screen import Screen

PROMPT = "> "


class Keyboard(Protocol):
    def read(self, words: Sequence[str]) -> str | None:
        """The next line, or None at the end of input. `words` are offered for completion."""


class Piped:
    def __init__(self, screen: Screen) -> None:
        self.screen = screen

    def read(self, words: Sequence[str]) -> str | None:
        self.screen.stream.flush()
        line = sys.stdin.readline()
        if not line:
            return None
        line = line.strip().lstrip("\ufeff")
        self.screen.write([[(PROMPT + self.screen.plain.spell(printable(line)), "")]])
        return line


class Terminal:
    def __init__(self) -> None:
        from prompt_toolkit import PromptSession

        self._session: PromptSession[str] = PromptSession(
            complete_while_typing=False, reserve_space_for_menu=3
        )

    def read(self, words: Sequence[str]) -> str | None:
        from prompt_toolkit.completion import WordCompleter

        completer = WordCompleter(list(words), ignore_case=True, WORD=True)
        try:
            return self._session.prompt(PROMPT, completer=completer).strip()
        except EOFError:
            return None


class BareTerminal:
    def read(self, words: Sequence[str]) -> str | None:
        try:
            return input(PROMPT).strip()
        except EOFError:
            return None


def keyboard(screen: Screen) -> Keyboard:
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        return Piped(screen)
    try:
        return Terminal()
    except ImportError:
        screen.show([Paragraph(say.NO_COMPLETION(), "quiet")])
        return BareTerminal()
