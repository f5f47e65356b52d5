"""Finds the tableaus among the lines of a student's working."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tutor.core.amounts import Amount
from tutor.core.errors import InputError, Place
from tutor.core.numbers import ZERO, Q
from tutor.files.cells import cell_amount
from tutor.files.records import Record
from tutor.topics.linear.marking.heads import LABEL, Head, HeadReader, folded, stem
from tutor.topics.linear.messages import marking as say

_PASSED_OVER = re.compile(r"cj?|ratios?|quotient(en)?|θ|theta")
_NUMERAL = re.compile(r"\(?[IVX]+\)?'*|R[0-9]+")
_DATE = re.compile(r"\d{4}-\d\d-\d\d")


@dataclass(frozen=True)
class Entry:
    text: str
    amount: Amount


@dataclass(frozen=True)
class WrittenRow:
    """Cells by the heading of their column; None is the right-hand side."""

    label: str
    cells: Mapping[str | None, Entry]
    place: Place
    ratio: str = ""  # as written beside the row

    @property
    def named(self) -> bool:
        """Whether the label is a variable, and not just the row's number."""
        return bool(self.label) and not _NUMERAL.fullmatch(self.label)

    def number(self, column: str | None) -> Q:
        return self.cells[column].amount.number if column in self.cells else ZERO


@dataclass
class Written:
    """One tableau as the student wrote it."""

    columns: list[str]
    rhs_label: str
    rows: list[WrittenRow] = field(default_factory=list)
    objectives: list[WrittenRow] = field(default_factory=list)
    sparse: bool = False  # what is not written is zero

    @property
    def place(self) -> Place:
        return (self.rows or self.objectives)[0].place

    @property
    def whole(self) -> bool:
        return bool(self.rows and self.objectives)


def _is_number(cell: str) -> bool:
    return cell_amount(cell) is not None


class _Reader:
    def __init__(self, variables: Collection[str]) -> None:
        self.heads = HeadReader({folded(name) for name in variables})
        self.names = set(self.heads.variables)  # and every heading so far
        self.head: Head | None = None
        self.tableaus: list[Written] = []
        self.open: Written | None = None  # takes the next row
        self.objective_first = False
        self.band = False  # the rows continue earlier ones to the right

    def read(self, records: Sequence[Record]) -> list[Written]:
        for index, record in enumerate(records):
            cells = record.cells
            if not cells:
                self.open = None if self.open and self.open.whole else self.open
            elif list(map(folded, cells)) in (["continued"], ["fortsetzung"]):
                self.band = self.head is not None
            elif (head := self.heads.read(cells, self.band)) and _rows_follow(
                records[index + 1 : index + 3]
            ):
                self.band &= self.head is not None and head.slots != self.head.slots
                self.head, self.open = head, None
                self.names.update(map(folded, head.columns))
            elif not self._row(record):
                self._other_line(record)
        return self.tableaus

    def _other_line(self, record: Record) -> None:
        other_table = re.search("[│|]", record.place.text) and not any(
            map(_is_number, record.cells)
        )
        if other_table or self.band:
            self.head, self.band = None, False

    def _row(self, record: Record) -> bool:
        """Take the line as a row. False if it is prose; an error if it is a row with a fault."""
        cells = record.cells
        # Before the label there may be c_B or the tableau's number.
        at = next((k for k, cell in enumerate(cells[:3]) if cell and not _is_number(cell)), -1)
        label, values = cells[at] if at >= 0 else "", cells[at + 1 :]
        if not self.head or (label and not LABEL.fullmatch(label)):
            return False
        if _PASSED_OVER.fullmatch(folded(label)) and folded(label) not in self.names:
            return True
        if not self._looks_like_a_row(label, values[: len(self.head.slots)]):
            return False
        objective = self._is_objective(label)
        slots = self._slots(self.head, record, at + 1, objective)
        ratio = " ".join(values[len(slots) :]) if self.head.only_ratios else ""
        row = WrittenRow(label, dict(_entries(record, at + 1, slots)), record.place, ratio)
        if self.band:
            return self._extend(self.head, row)
        self._add(self.head, row, objective)
        return True

    def _looks_like_a_row(self, label: str, values: Sequence[str]) -> bool:
        numbers = sum(map(_is_number, values))
        if self.head and numbers == len(self.head.slots):
            return True
        known = folded(label) in self.names or label[-1:].isdigit()
        mostly = 2 * numbers > sum(map(bool, values)) and numbers > (0 if known else 1)
        return mostly and not re.search("[=≤≥:]", "".join(values))

    def _is_objective(self, label: str) -> bool:
        name = folded(label)
        if not label or {name, stem(label)} & self.names or _NUMERAL.fullmatch(label):
            return False
        return name in ("x0", "z0", "z1", "z2") or not name[-1].isdigit()

    def _slots(
        self, head: Head, record: Record, first: int, objective: bool
    ) -> Sequence[str | None]:
        values, slots = record.cells[first:], head.slots
        if None not in slots and len(values) > len(slots) and not self.band:
            slots = [*slots, None]  # the right-hand side has no heading
        if len(values) < len(slots) - (1 if objective and slots[-1] is None else 0):
            message = say.TOO_FEW(found=len(values), expected=len(slots))
            raise InputError(message, record.at(len(record.cells)))
        extra = len(values) > len(slots) and _is_number(values[len(slots)]) and not head.ratios
        if extra and (objective or not _is_ratio(values[: len(slots) + 1])):
            raise InputError(say.TOO_MANY(expected=len(slots)), record.at(first + len(slots)))
        return slots

    def _add(self, head: Head, row: WrittenRow, objective: bool) -> None:
        # In a stack, the next tableau begins without a head.
        if not self.open or (self.open.whole and objective == self.objective_first):
            self.open, self.objective_first = (
                Written(head.columns, head.rhs_label or "b"),
                objective,
            )
            self.tableaus.append(self.open)
        (self.open.objectives if objective else self.open.rows).append(row)

    def _extend(self, head: Head, row: WrittenRow) -> bool:
        """Give a band's cells to the first row of that label that still lacks them."""
        for tableau in self.tableaus:
            for rows in (tableau.rows, tableau.objectives):
                for k, old in enumerate(rows):
                    if old.label == row.label and old.cells.keys().isdisjoint([*row.cells, None]):
                        rows[k] = WrittenRow(old.label, {**old.cells, **row.cells}, old.place)
                        tableau.columns += [x for x in head.columns if x not in tableau.columns]
                        tableau.rhs_label = head.rhs_label or tableau.rhs_label
                        return True
        return False


def _entries(
    record: Record, first: int, slots: Sequence[str | None]
) -> Iterator[tuple[str | None, Entry]]:
    """A star stands for an entry that no longer matters."""
    for k, (slot, text) in enumerate(zip(slots, record.cells[first:], strict=False)):
        amount = cell_amount(text)
        if amount is None and text != "*":
            other = say.NOT_A_NUMBER if text else say.EMPTY_CELL
            phrase = say.DATE_CELL if _DATE.fullmatch(text) else other
            raise InputError(phrase(found=text, column=slot or "b"), record.at(first + k))
        if amount is not None and slot != "":
            yield slot, Entry(text, Amount(*amount))


def _rows_follow(records: Sequence[Record]) -> bool:
    """Whether a line of names heads a tableau. The split of a cut's source row is none."""
    cells = next((record.cells for record in records if record.cells), ())
    return bool(cells) and folded(cells[0]) not in ("row", "zeile") and any(map(_is_number, cells))


def _is_ratio(values: Sequence[str]) -> bool:
    """Whether the last number is the right-hand side, before it, over one of the entries."""
    *entries, rhs, ratio = (amount[0] if (amount := cell_amount(v)) else ZERO for v in values)
    return any(entry and abs(rhs / entry - ratio) < Q(1, 10) for entry in entries)


def find_tableaus(records: Sequence[Record], variables: Collection[str]) -> list[Written]:
    tableaus = _Reader(variables).read(records)
    for tableau in tableaus:
        if not tableau.objectives and not tableau.rows[-1].named:
            tableau.objectives.append(tableau.rows.pop())
        if len(tableau.objectives) > 1:
            # Beside c_j − z_j, the z_j row is only a step on the way.
            tableau.objectives = [row for row in tableau.objectives if folded(row.label) != "zj"]
        if lacking := next((row for row in tableau.rows if None not in row.cells), None):
            raise InputError(say.NO_RHS(), lacking.place)
    return tableaus


def is_blank_template(records: Sequence[Record], variables: Collection[str]) -> bool:
    heads = HeadReader({folded(name) for name in variables})
    headed = any((head := heads.read(record.cells)) and head.rhs_label for record in records)
    return headed and not any(_is_number(cell) for record in records for cell in record.cells)
