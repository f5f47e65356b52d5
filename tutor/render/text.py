"""The terminal's layout as a file."""

from collections.abc import Iterable

from tutor.document.blocks import Block
from tutor.render.page import Document, Page
from tutor.render.plain import Plain
from tutor.render.terminal.layout import PIPE_WIDTH, text_lines


def render(blocks: Iterable[Block], page: Page) -> Document:
    return Document("".join(text_lines(blocks, Plain(page.language), PIPE_WIDTH)))
