"""Lays out a stream of blocks as lines."""

from collections.abc import Iterable, Iterator

from tutor.document import messages as say
from tutor.document.blocks import (
    Block,
    Fields,
    Formulas,
    Heading,
    Items,
    Lines,
    Listing,
    PageBreak,
    Paragraph,
    SheetBlock,
    Space,
    System,
    Table,
    Tone,
    Tree,
)
from tutor.document.figure import Figure
from tutor.document.text import printable, separated
from tutor.render.plain import Plain
from tutor.render.terminal.lines import StyledLine, bare, fill, width_of, wrap
from tutor.render.terminal.sketch import sketch_lines
from tutor.render.terminal.tables import fits, system_lines, table_lines

# Only the terminal's own palette and attributes, which suit light and dark backgrounds alike.
_TONES: dict[Tone, str] = {
    "plain": "",
    "note": "",
    "good": "green",
    "bad": "red",
    "answer": "bold",
    "quiet": "dim",
}
_SIGNS: dict[Tone, str] = {"good": "✓ ", "bad": "✗ "}
_LONGEST_PROSE = 100
PIPE_WIDTH = 80


class Layout:
    """Remembers the block before, so that blank lines come out right from call to call."""

    def __init__(self, plain: Plain, width: int) -> None:
        self.plain = plain
        self.width = width
        self._previous: Block | None = None

    def lines(self, blocks: Iterable[Block]) -> Iterator[list[StyledLine]]:
        """The lines of each block."""
        for block in blocks:
            if isinstance(block, Figure) and not block.sketch:
                continue
            gap: list[StyledLine] = [[]] if _needs_gap(self._previous, block) else []
            self._previous = block
            yield [*gap, *self._block(block)]

    def _block(self, block: Block) -> Iterable[StyledLine]:
        match block:
            case Heading():
                return self._heading(block)
            case Paragraph():
                return self._paragraph(block)
            case Formulas():
                return self._formulas(block)
            case System():
                return system_lines(block, self.plain, self.width)
            case Table():
                return self._table(block)
            case Tree():
                return self._tree(block)
            case Listing():
                lines = block.text.splitlines()
                return [[("    " + self.plain.spell(printable(line)), "")] for line in lines]
            case Figure():
                return sketch_lines(block, self.plain, self.width)
            case Lines() | Items() | Fields() | Space() | PageBreak():
                return [[(line, "")] for line in self._sheet_block(block)]

    def _table(self, table: Table) -> Iterable[StyledLine]:
        if table.narrower and not fits(table, self.plain, self.width):
            parts, gap = list(table.narrower()), list[tuple[str, str]]()
            tables = [part for part in parts if isinstance(part, Table)]
            if len(tables) > 1 or fits(tables[0], self.plain, self.width):
                return [line for part in parts for line in (gap, *self._block(part))][1:]
        return table_lines(table, self.plain, self.width)

    def _sheet_block(self, block: SheetBlock) -> Iterator[str]:
        room = min(self.width, _LONGEST_PROSE) - 2
        match block:
            case Lines():
                for text in block.lines:
                    yield from ("  " + line for line in wrap(text, self.plain, room, hanging=2))
            case Items():
                for item in block.items:
                    lead = self.plain(("    " if item.nested else "  ", item.marker, " "))
                    for k, line in enumerate(wrap(item.text, self.plain, room - len(lead))):
                        yield (" " * len(lead) if k else lead) + line
            case Fields():
                for label, value in block.fields:
                    yield self.plain(("  ", label, ": ", value or "_" * 30))
            case Space():
                yield from [""] * round(2 * block.height)
            case PageBreak():
                yield "\f"

    def _heading(self, heading: Heading) -> Iterator[StyledLine]:
        lines = wrap(heading.text, self.plain, self.width)
        for line in lines:
            yield [(line, "bold")]
        if heading.level < 2 or heading.is_task:
            rule = {0: "=", 1: self.plain.spell("─")}.get(heading.level, "-")
            yield [(rule * min(self.width, max(map(width_of, lines), default=0)), "dim")]

    def _paragraph(self, paragraph: Paragraph) -> Iterator[StyledLine]:
        note = paragraph.tone == "note"
        sign = self.plain((say.NOTE(), " ") if note else _SIGNS.get(paragraph.tone, ""))
        room = min(self.width, _LONGEST_PROSE) - 2
        for index, line in enumerate(wrap((sign, paragraph.text), self.plain, room, hanging=2)):
            if note and index == 0:
                yield [("  " + sign, "bold magenta"), (line[len(sign) :], "")]
            else:
                yield [("  " + line, _TONES[paragraph.tone])]

    def _formulas(self, formulas: Formulas) -> Iterator[StyledLine]:
        room = self.width - 4
        pieces = (line for item in formulas.items for line in wrap(item, self.plain, room, 2))
        for line in fill(pieces, room, "    "):
            yield [("    " + line, "")]

    def _tree(self, tree: Tree) -> Iterator[StyledLine]:
        for branch, stem in zip(tree.branches, _stems(tree), strict=True):
            text = (branch.title, *((" (", branch.edge, ")") if branch.edge else ()), ": ")
            room = max(self.width - 2 - len(stem), 24)
            below = stem.replace("├─", "│ ").replace("└─", "  ")
            for index, line in enumerate(
                wrap((text, separated(branch.details)), self.plain, room, 2)
            ):
                lead = "  " + self.plain.spell(below if index else stem)
                yield [(lead, "dim"), (line, _TONES[branch.tone])]


def _stems(tree: Tree) -> list[str]:
    """The lines before each node. Going backwards shows which ancestors have children to come."""
    stems: list[str] = []
    to_come: set[int] = set()
    for branch in reversed(tree.branches):
        trunk = "".join("│  " if d in to_come else "   " for d in range(1, branch.depth))
        fork = "├─ " if branch.depth in to_come else "└─ "
        stems.append(trunk + fork if branch.depth else "")
        to_come = {d for d in to_come if d < branch.depth} | {branch.depth}
    return stems[::-1]


def _needs_gap(previous: Block | None, block: Block) -> bool:
    if previous is None:
        return False
    if isinstance(block, Heading):
        return True
    if isinstance(previous, Heading):
        return False
    prose = Paragraph | Formulas
    return not (isinstance(previous, prose) and isinstance(block, prose))


def text_lines(blocks: Iterable[Block], plain: Plain, width: int) -> Iterator[str]:
    """The blocks without colour, a line at a time."""
    for lines in Layout(plain, width).lines(blocks):
        for line in lines:
            yield bare(line) + "\n"
