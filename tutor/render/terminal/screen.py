"""Prints blocks to a stream, with rich's colours where the stream is a terminal."""

import codecs
import os
from collections.abc import Iterable
from typing import TextIO

from rich.console import Console
from rich.segment import Segment, Segments
from rich.style import Style

from tutor.core.message import Language
from tutor.document.blocks import Block
from tutor.render.plain import Plain
from tutor.render.terminal.layout import PIPE_WIDTH, Layout
from tutor.render.terminal.lines import StyledLine, bare


class Screen:
    def __init__(self, stream: TextIO, language: Language) -> None:
        self.stream = stream
        self.console = Console(file=stream)
        self.plain = Plain(language, codecs.lookup(self.console.encoding).name)
        # A file should not depend on the size of the window that it was made in.
        sized = self.console.is_terminal or os.environ.get("COLUMNS", "").isdigit()
        self.width = max(self.console.width, 20) if sized else PIPE_WIDTH
        self._layout = Layout(self.plain, self.width)

    def show(self, blocks: Iterable[Block]) -> None:
        for lines in self._layout.lines(blocks):
            self.write(lines)

    def write(self, lines: Iterable[StyledLine]) -> None:
        if not self.console.is_terminal:
            self.stream.write("".join(bare(line) + "\n" for line in lines))
            return
        segments = [
            Segment(text, Style.parse(style) if style else None)
            for line in lines
            for text, style in (*line, ("\n", ""))
        ]
        self.console.print(Segments(segments), end="", crop=False)
