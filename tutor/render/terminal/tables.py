"""Tables and systems of equations, aligned in columns of characters."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from tutor.core.numbers import Q
from tutor.document import messages as say
from tutor.document.blocks import (
    Cell,
    Line,
    Mark,
    Marked,
    System,
    Table,
    content,
    mark_of,
    run_together,
)
from tutor.render.bands import bands
from tutor.render.plain import Plain
from tutor.render.terminal.lines import StyledLine, pad, width_of, wrap

# Each cell has one character of gutter on either side, which is where its mark goes.
_MARKS: dict[Mark | None, tuple[str, str, str]] = {
    None: (" ", " ", ""),
    "pivot": ("[", "]", "bold reverse"),
    "enter": (" ", "↓", "bold magenta"),
    "leave": ("←", " ", "bold magenta"),
    "line": (" ", " ", "magenta"),
    "wrong": ("!", "!", "bold red"),
}
_RULE = "dim"
_NARROWEST_PROSE = 16


def table_lines(table: Table, plain: Plain, width: int) -> Iterator[StyledLine]:
    texts = [[_measured(cell, plain) for cell in row] for row in table.rows]
    sizes = [max(width for _, width in column) for column in zip(*texts, strict=True)]
    if table.roomy:
        sizes = [max(size, 4) for size in sizes]
    needs = _needs(table, sizes)
    last = len(sizes) - 1
    spare = width - 1 - sum(needs[:last]) - 2
    if last in table.left and _NARROWEST_PROSE <= spare < sizes[last]:
        yield from table_lines(_wrapped(table, plain, spare), plain, width + spare)
        return
    for index, band in enumerate(_fitting_bands(table, needs, width)):
        if index:
            yield []
            yield [("  " + plain(say.CONTINUED()), _RULE)]
        columns = [
            (j, sizes[j], plain.spell("│") if _ruled(table, band, k) else "")
            for k, j in enumerate(band)
        ]
        for i in range(len(texts)):
            if i in table.row_rules:
                yield [(" " + plain.spell(_rule(table, band, sizes)), _RULE)]
            yield _row(table, i, texts[i], columns, plain)


def _needs(table: Table, sizes: Sequence[int]) -> list[int]:
    return [size + (3 if j in table.column_rules else 2) for j, size in enumerate(sizes)]


def fits(table: Table, plain: Plain, width: int) -> bool:
    columns = zip(*table.rows, strict=True)
    sizes = [max(_measured(cell, plain)[1] for cell in column) for column in columns]
    return len(_fitting_bands(table, _needs(table, sizes), width)) == 1


def _fitting_bands(table: Table, needs: Sequence[int], width: int) -> list[list[int]]:
    """A continued band may gain a rule after its labels, which takes one more character."""
    found = bands(needs, table.labels, width, table.span)
    for band in found[1:]:
        if band[table.labels] not in table.column_rules and sum(needs[j] for j in band) >= width:
            return bands(needs, table.labels, width - 1, table.span)
    return found


def _measured(cell: Cell, plain: Plain) -> tuple[str, int]:
    if isinstance(cell, Q):
        text = str(cell)
        return plain.spell(text.replace("-", "−")) if text[0] == "-" else text, len(text)
    text = plain(content(cell))
    return text, width_of(text)


def _wrapped(table: Table, plain: Plain, width: int) -> Table:
    """The table with the prose of its last column broken into several rows."""
    rows: list[list[Cell]] = []
    rules = []
    for i, row in enumerate(table.rows):
        if i in table.row_rules:
            rules.append(len(rows))
        first, *more = wrap(content(row[-1]), plain, width) or [""]
        rows.append([*row[:-1], first])
        rows.extend([*[""] * (len(row) - 1), line] for line in more)
    return Table(rows, rules, table.column_rules, table.head, table.labels, table.left)


def _ruled(table: Table, band: Sequence[int], position: int) -> bool:
    j = band[position]
    return position > 0 and (j in table.column_rules or j != band[position - 1] + 1)


def _rule(table: Table, band: Sequence[int], sizes: Sequence[int]) -> str:
    crossings = ["┼" if _ruled(table, band, k) else "" for k in range(len(band))]
    return "".join(crossings[k] + "─" * (sizes[j] + 2) for k, j in enumerate(band))[:-1]


def _row(
    table: Table,
    i: int,
    cells: Sequence[tuple[str, int]],
    band: Sequence[tuple[int, int, str]],
    plain: Plain,
) -> StyledLine:
    """`cells` are texts with their widths; `band` has each column with its size and its rule."""
    line: StyledLine = []
    usual, run, row = "bold" if i < table.head else "", " ", table.rows[i]
    # Few long pieces print much faster than many short ones, so plain cells join in one `run`.
    for j, size, rule in band:
        if rule:
            line += [(run, ""), (rule, _RULE)]
            run = ""
        (text, width), cell = cells[j], row[j]
        blanks = " " * (size - width)
        lead, trail = ("", blanks) if j in table.left else (blanks, "")
        if usual or isinstance(cell, Marked):
            before, after, style = _MARKS[mark_of(cell)]
            line += [
                (run + lead, ""),
                (plain.spell(before) + text + plain.spell(after), style or usual),
            ]
            run = trail
        else:
            run += f"{lead} {text} {trail}"
    return [piece for piece in (*line, (run, "")) if piece[0]]


def system_lines(system: System, plain: Plain, width: int) -> Iterator[StyledLine]:
    """In columns where that fits; else each line by itself, wrapped."""
    leads = [plain(line.lead) for line in system.lines]
    margin = max(map(width_of, leads), default=0)
    margin += 2 if margin else 0
    room = width - 4 - margin
    bodies = _aligned(system.lines, plain)
    tags = [f"   {plain(('(', line.tag, ')'))}" if line.tag else "" for line in system.lines]
    reach = max((width_of(b) for b, tag in zip(bodies, tags, strict=True) if tag), default=0)
    rows = [[pad(b, reach, left=True) + tag] for b, tag in zip(bodies, tags, strict=True)]
    fits = all(
        width_of(row[0].rstrip()) <= room
        for row, line in zip(rows, system.lines, strict=True)
        if len(line.cells) > 1
    )
    for index, line in enumerate(system.lines):
        if index == system.rule:
            length = min(room, max(map(width_of, bodies)))
            yield [(" " * (4 + margin) + plain.spell("─" * length), _RULE)]
        if not fits or width_of(rows[index][0].rstrip()) > room:
            rows[index] = _flowing(line, plain, room)
        for k, text in enumerate(rows[index]):
            yield [("    " + pad("" if k else leads[index], margin, left=True) + text, "")]


def _aligned(lines: Sequence[Line], plain: Plain) -> list[str]:
    cells = [[plain(cell) for cell in line.cells] for line in lines]
    columns = zip_longest(*(row for row in cells if len(row) > 1), fillvalue="")
    sizes = [max(map(width_of, column)) for column in columns]
    return [
        " ".join(pad(text, size) for text, size in zip(row, sizes, strict=False) if size)
        if len(row) > 1
        else "".join(row)
        for row in cells
    ]


def _flowing(line: Line, plain: Plain, width: int) -> list[str]:
    tag = (" (", line.tag, ")") if line.tag else ""
    return wrap((run_together(line), tag), plain, width, hanging=4)
