"""Markdown for GitHub. Maths is plain Unicode, so it also reads well as source."""

import re
from collections.abc import Iterable
from urllib.parse import quote

from tutor.document import messages as say
from tutor.document.blocks import (
    Block,
    Cell,
    Heading,
    Item,
    Items,
    Lines,
    Listing,
    Mark,
    PageBreak,
    Paragraph,
    Space,
    Table,
    Tree,
    content,
    mark_of,
)
from tutor.document.figure import Figure
from tutor.document.maths import Math
from tutor.document.text import Code, spans
from tutor.render.drawing import draw
from tutor.render.page import Document, Page
from tutor.render.plain import Plain
from tutor.render.terminal.layout import text_lines
from tutor.render.trees import tree_block

_SPECIAL = re.compile(r"[\\`*_\[\]<>|$&~#]")
_OPENS_A_LIST = re.compile(r"^(\d*)([-+.)=])")
_MARKS: dict[Mark | None, str] = {
    "pivot": r"**\[{}\]**",
    "enter": "{}↓",
    "leave": "←{}",
    "wrong": "**!{}!**",
}
_TONES = {"answer": "**{}**", "good": "✓ {}", "bad": "✗ {}"}
_WIDTH = 96


def render(blocks: Iterable[Block], page: Page) -> Document:
    writer = _Writer(page)
    parts = [text for block in blocks if (text := writer.block(block))]
    return Document("\n\n".join(parts) + "\n", writer.figures)


def _fenced(text: str, least: int) -> str:
    """More backticks than the text itself has in a row."""
    return "`" * max(least, 1 + max(map(len, re.findall("`+", text)), default=0))


class _Writer:
    def __init__(self, page: Page) -> None:
        self.page = page
        self.plain = Plain(page.language)
        self.figures: dict[str, str | bytes] = {}

    def text(self, text: object) -> str:
        return "".join(map(self._span, spans(text, self.page.language))).strip()

    def _span(self, span: str | Math | Code) -> str:
        if not isinstance(span, Code):
            return _SPECIAL.sub(r"\\\g<0>", self.plain.span(span))
        fence = _fenced(span.text, 1)
        return f"{fence} {span.text} {fence}" if "`" in span.text else f"`{span.text}`"

    def block(self, block: Block) -> str:
        match block:
            case Heading():
                return "#" * (block.level + 1) + " " + self.text(block.text)
            case Paragraph(tone="note"):
                return f"> **{self.text(say.NOTE())}** {self.text(block.text)}"
            case Paragraph():
                text = _OPENS_A_LIST.sub(r"\1\\\2", self.text(block.text))
                return _TONES.get(block.tone, "{}").format(text)
            case Lines() | Items() | Space() | PageBreak():
                return self._sheet_block(block)
            case Table():
                return self._table(block)
            case Tree() if self.page.stem:
                return self.block(tree_block(block, self.page.language))
            case Figure() if self.page.stem:
                return self._figure(block)
            case _:
                return self._as_in_the_terminal(block)

    def _as_in_the_terminal(self, block: Block) -> str:
        lines = text_lines([block], self.plain, _WIDTH)
        indent = "    " if isinstance(block, Listing) else "  "
        text = "".join(line.removeprefix(indent) for line in lines)
        return f"{_fenced(text, 3)}text\n{text}{_fenced(text, 3)}" if text else ""

    def _sheet_block(self, block: Lines | Items | Space | PageBreak) -> str:
        match block:
            case Lines():
                return "\\\n".join(self.block(Paragraph(line)) for line in block.lines)
            case Items():
                return "\n".join(map(self._item, block.items))
            case Space():
                return "<br>" * round(2 * block.height)
            case PageBreak():
                return "---"

    def _item(self, item: Item) -> str:
        """Markdown counts by itself and knows no letters, so an author's number stays text."""
        words = item.text if item.marker == "•" else (item.marker, " ", item.text)
        return ("  - " if item.nested else "- ") + self.block(Paragraph(words))

    def _cell(self, cell: Cell) -> str:
        return _MARKS.get(mark_of(cell), "{}").format(self.text(content(cell)))

    def _table(self, table: Table) -> str:
        cells = [[self._cell(cell) for cell in row] for row in table.rows]
        sizes = [max(3, *map(len, column)) for column in zip(*cells, strict=True)]
        rows = [
            [
                text.ljust(size) if j in table.left else text.rjust(size)
                for j, (text, size) in enumerate(zip(row, sizes, strict=True))
            ]
            for row in cells
        ]
        rows.insert(
            1,
            [
                ":".ljust(size, "-") if j in table.left else ":".rjust(size, "-")
                for j, size in enumerate(sizes)
            ],
        )
        return "\n".join("| " + " | ".join(row) + " |" for row in rows)

    def _figure(self, figure: Figure) -> str:
        name = f"{self.page.stem}-figure-{len(self.figures) + 1}.svg"
        self.figures[name] = draw(figure, self.page.language).content
        caption = self.text(figure.caption)
        return f"![{caption}]({quote(name)})" + (f"\n\n{caption}" if caption else "")
