"""Plans as people write them down: for `--plan`, and a student's for `check`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from tutor.core.amounts import Amount, Cost, simplest
from tutor.core.errors import InputError, Place
from tutor.core.numbers import ZERO, Q, total
from tutor.document.maths import name
from tutor.engines.grid import Cell
from tutor.files.cells import cell_amount, cell_number, straightened
from tutor.files.fields import read_toml
from tutor.files.records import Entry, Record
from tutor.files.tables import TABLES, delimited, read_records
from tutor.files.text import Source, read_source
from tutor.topics.transport.boxed import boxed_records
from tutor.topics.transport.messages import reading as say
from tutor.topics.transport.plan import completed, without_loops
from tutor.topics.transport.problem import Amounts, Balanced
from tutor.topics.transport.spreadsheet import DEMAND

_EMPTY = re.compile(r"[-._/xX*]*")
_PRICE = re.compile(r"\((.*)\)")
_NAMED = re.compile(r"(?i)(z|u_?i?|v_?j?|cost|costs|kosten)\s*[=:]?(?: |$|(?<=[=:]))(.*)")
_RULE = re.compile(r"[\s|:+─┼│=]*[-─=]{3}[-\s|:+─┼│=]*")


@dataclass
class Written:
    """A plan's cells, and whatever else its author noted: `numbers` by z, u and v."""

    place: Place
    amounts: dict[Cell, Q] = field(default_factory=dict)
    prices: dict[Cell, Cost] = field(default_factory=dict)
    numbers: dict[str, list[Cost]] = field(default_factory=dict)
    rows: int = 0


def _records(file: str) -> list[Record]:
    if Path(file).suffix.lower() in TABLES:
        return read_records(file)
    source = read_source(file)
    if re.search(r"(?m)^\s*(amounts|plan)\s*=", source.text):
        return _toml_records(source)
    lines = range(1, source.text.count("\n") + 2)
    return [_record(source.line(number)) for number in lines]


def _toml_records(source: Source) -> list[Record]:
    keys = read_toml(source).table((), ("amounts", "plan", "kind"))
    rows = (keys.get("amounts") or keys["plan"]).matrix()
    return [Record([cell.text() or "-" for cell in row], row[0].place) for row in rows]


def _record(place: Place) -> Record:
    """In a line cut at blanks an empty cell cannot be told, so it must hold a dash."""
    line = place.text.partition("#")[0].rstrip().replace("│", "|")
    if "|" in line and line.lstrip().startswith("|"):
        return Record([cell.strip() for cell in line.strip().strip("|").split("|")], place)
    if re.search(r"[;\t]|,.*,", line) and not re.search(r"\d,\d+ +\S", line):
        return Record(delimited(Source(place.file, line))[0].cells, place)
    return Record(line.replace("|", " ").split(), Place(place.file, place.line, 1, place.text))


def _cost(text: str) -> Cost | None:
    found = cell_amount(text)
    return found and simplest(Amount(*found))


def _is_cell(text: str) -> bool:
    bare = straightened(text).strip("[]+ ")
    return bool(_EMPTY.fullmatch(bare) or _PRICE.fullmatch(bare)) or cell_number(bare) is not None


def _numbers(record: Record) -> tuple[str, list[Cost]] | None:
    """A line such as `z = 840` or `u: 0 4`."""
    named = _NAMED.fullmatch(" ".join(filter(None, record.cells)))
    words = re.split(r",? +|;", named[2].strip(" ()")) if named else []
    values = [_cost(word) for word in words if word]
    if not named or None in values:
        return None
    key = named[1][0].lower()
    return key if key in "uv" else "z", [value for value in values if value is not None]


def _label_length(cells: Sequence[str], table: Balanced, row: int) -> int | None:
    """How many cells the row's label takes, or None if this is no row of a plan."""
    for label in table.grid.rows[row : row + 1]:
        for length in range(1, len(cells) + 1):
            long_enough = len(cells) > len(table.demand) or not _is_cell(label)
            if " ".join(cells[:length]).casefold() == label.casefold() and long_enough:
                return length
    if not cells or " ".join(filter(None, cells)).startswith(" ".join(table.grid.columns[:2])):
        return None
    if _is_cell(cells[0]):
        return 0 if any(filter(None, map(_is_cell, filter(None, cells)))) else None
    is_row = sum(map(_is_cell, cells[1:])) >= max(2, len(cells) - 2) and any(cells[1:])
    return 1 if is_row or re.fullmatch(r"(?i)a_?\d+", cells[0]) else None


def _is_demand_row(cells: Sequence[str], table: Balanced, written: Written) -> bool:
    if written.rows and DEMAND.search(cells[0]) and cells[0] not in table.grid.rows:
        return True
    values = [cell_number(cell) for cell in cells if cell]
    width = len(table.demand) - table.grid.dummy_columns
    real_rows = len(table.supply) - table.grid.dummy_rows
    return written.rows >= real_rows and values[:width] == list(table.demand[:width])


def _add_row(written: Written, record: Record, skip: int, table: Balanced) -> None:
    i, width, count = written.rows, len(table.demand), len(record.cells) - skip
    if count and cell_number(record.cells[-1]) == table.supply[i] and count > width:
        count -= 1
    too_few = record.place.column and count < width - table.grid.dummy_columns
    if count > width or too_few:
        raise InputError(say.ROW_LENGTH(found=count, expected=width), record.place)
    for j in range(count):
        entry = Entry(record, skip + j)
        text = straightened(entry.value).strip("[] ")
        if price := _PRICE.fullmatch(text):
            value = _cost(price[1])
            written.prices[i, j] = entry.number() if value is None else value
        elif not _EMPTY.fullmatch(text):
            amount = cell_number(text.rstrip("+-"))
            written.amounts[i, j] = entry.number() if amount is None else amount
    written.rows += 1


def read_plans(table: Balanced, file: str) -> list[Written]:
    records = [record for record in _records(file) if not _RULE.fullmatch(record.place.text)]
    boxed = list(boxed_records([record.place for record in records], table))
    plans = list(_plans(table, boxed or records))
    if not plans:
        raise InputError(say.NO_PLAN(), Place(file))
    for plan in plans:
        if plan.rows < len(table.supply) - table.grid.dummy_rows:
            raise InputError(say.ROW_COUNT(found=plan.rows, expected=len(table.supply)), plan.place)
    return plans


def _plans(table: Balanced, records: Sequence[Record]) -> Iterator[Written]:
    """A blank line, a heading or a full set of rows ends a plan."""
    plan, ended = None, True
    for record in records:
        full = ended or plan is None or plan.rows == len(table.supply)
        if plan and (noted := _numbers(record)):
            plan.numbers.update([noted] if noted[1] else [])
        elif (
            plan and record.cells and not ended and _is_demand_row(record.cells, table, plan)
        ) or (
            skip := _label_length(record.cells, table, 0 if full or not plan else plan.rows)
        ) is None:
            ended = True
        else:
            if full or plan is None:
                plan, ended = Written(record.place), False
                yield plan
            _add_row(plan, record, skip, table)


def with_dummy(table: Balanced, amounts: Amounts) -> dict[Cell, Q]:
    """Where the dummy's line is left out, it takes what remains."""
    full, grid = dict(amounts), table.grid
    if not any(map(grid.is_dummy, amounts)):
        for cell in filter(grid.is_dummy, grid.cells):
            axis = grid.dummy_rows  # the real line that the cell lies on
            used = total(a for c, a in amounts.items() if c[axis] == cell[axis])
            if (rest := (table.supply, table.demand)[axis][cell[axis]] - used) > 0:
                full[cell] = rest
    return full


def wrong_sums(table: Balanced, amounts: Amounts) -> Iterator[tuple[int, str, Q, Q]]:
    """The axis, name, sum and margin of each line that does not add up."""
    sides = ((table.grid.rows, table.supply), (table.grid.columns, table.demand))
    for axis, (labels, margin) in enumerate(sides):
        for k, (label, wanted) in enumerate(zip(labels, margin, strict=True)):
            if (found := total(a for c, a in amounts.items() if c[axis] == k)) != wanted:
                yield axis, label, found, wanted


def closing_cell(amounts: Amounts) -> Cell | None:
    used = [cell for cell, amount in sorted(amounts.items()) if amount]
    return min(set(used) - set(without_loops(used)), default=None)


def basis_zeros(table: Balanced, amounts: Amounts) -> list[Cell]:
    """Zeros count as basic unless there are so many that they just stand for empty cells."""
    fits = len(amounts) < len(table.supply) + len(table.demand)
    return [cell for cell, amount in amounts.items() if not amount and fits]


def given_plan(table: Balanced, file: str) -> tuple[Amounts, list[Cell]]:
    """The basis of the one plan in the file, and the zeros that had to be added."""
    first, *more = read_plans(table, file)
    if more:
        raise InputError(say.SEVERAL_PLANS(), more[0].place)
    amounts = with_dummy(table, first.amounts)
    if negative := [cell for cell, amount in amounts.items() if amount < ZERO]:
        raise InputError(say.NEGATIVE_AMOUNT(x=table.grid.symbol(negative[0])), first.place)
    for axis, label, found, wanted in wrong_sums(table, amounts):
        raise InputError(
            say.WRONG_SUM[axis](line=name(label), found=found, wanted=wanted), first.place
        )
    if cell := closing_cell(amounts):
        raise InputError(say.NOT_BASIC(x=table.grid.symbol(cell)), first.place)
    zeros = basis_zeros(table, amounts)
    basis = completed(table, amounts, zeros)
    return basis, sorted(c for c, amount in basis.items() if not amount and c not in zeros)
