"""Sets blocks side by side, so that a handout fills its pages. Widths are estimated in digits."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import takewhile

from tutor.core.message import Language
from tutor.document.blocks import Block, Formulas, Paragraph, System, Table
from tutor.document.figure import Figure
from tutor.render import paper
from tutor.render.plain import Plain

PLOT_SCALE = 0.65  # leaves a plot's labels at 6.5 points
_GAP, _NARROW, _LEAST_PROSE = 4, 0.6 * paper.LINE, 0.4 * paper.LINE
_MOST_ROWS, _MOST_REMARKS = 12, 8  # a row of columns cannot be continued on the next page


@dataclass(frozen=True)
class Abreast:
    tables: Sequence[Table]


@dataclass(frozen=True)
class Annotated:
    """A table, a system or a plot, with the sentences about it on its right."""

    subject: Table | System | Figure
    remarks: Sequence[Block]


Arranged = Block | Abreast | Annotated


def arranged(blocks: Sequence[Block], language: Language) -> Iterator[Arranged]:
    k = 0
    while k < len(blocks):
        group, used = _group(blocks[k : k + _MOST_REMARKS + 2], language)
        yield group
        k += used


def leading(part: Arranged) -> Block:
    if isinstance(part, Abreast):
        return part.tables[0]
    return part.subject if isinstance(part, Annotated) else part


def _group(blocks: Sequence[Block], language: Language) -> tuple[Arranged, int]:
    """What begins with the first of the blocks, and how many of them it holds."""
    first = blocks[0]
    if isinstance(first, Figure) and first.axes and not first.lanes:
        remarks = _remarks(blocks[1:], _LEAST_PROSE, language)
        caption = Paragraph(first.caption, "quiet")
        return Annotated(replace(first, caption=""), [*remarks, caption]), 1 + len(remarks)
    if len(tables := _abreast(blocks, language)) > 1:
        return Abreast(tables), len(tables)
    if isinstance(first, Table | System) and _is_small(first, language):
        room = paper.LINE - _GAP - breadth(first, language)
        if remarks := _remarks(blocks[1:], room, language):
            return Annotated(first, remarks), 1 + len(remarks)
    return first, 1


def breadth(block: Table | System, language: Language) -> float:
    if isinstance(block, System):
        return paper.system_breadth(block, language) + _GAP
    return sum(paper.column_breadths(block, language))


def _is_small(block: Table | System, language: Language) -> bool:
    if isinstance(block, System):
        return len(block.lines) <= _MOST_ROWS and breadth(block, language) <= _NARROW
    is_prose = paper.prose_share(block, language) is not None
    return len(block.rows) <= _MOST_ROWS and not is_prose and breadth(block, language) <= _NARROW


def _abreast(blocks: Sequence[Block], language: Language) -> list[Table]:
    tables: list[Table] = []
    room = paper.LINE
    for block in blocks:
        if not (isinstance(block, Table) and _is_small(block, language)):
            break
        room -= breadth(block, language)
        if room < _GAP * len(tables):
            break
        tables.append(block)
    return tables


def _remarks(blocks: Sequence[Block], room: float, language: Language) -> list[Block]:
    def fits(block: Block) -> bool:
        if isinstance(block, Formulas):
            return all(paper.breadth(item, language) <= room for item in block.items)
        return isinstance(block, Paragraph)

    remarks = list(takewhile(fits, blocks[:_MOST_REMARKS]))
    # A sentence stays with what it announces.
    last = remarks[-1] if remarks else None
    if isinstance(last, Paragraph) and len(remarks) < len(blocks):
        following = blocks[len(remarks)]
        announces = Plain(language)(last.text).endswith(":") or isinstance(following, System)
        return remarks[:-1] if announces else remarks
    return remarks
