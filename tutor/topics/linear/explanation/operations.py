"""How the next tableau is worked out: row operations, or a substitution in a dictionary."""

import re
from collections.abc import Iterator, Sequence

from tutor.core.amounts import Amount
from tutor.core.message import Message
from tutor.core.numbers import ONE, Q, is_whole
from tutor.document.blocks import Block, Formulas, Paragraph
from tutor.document.maths import (
    Math,
    Piece,
    Word,
    bracketed,
    equals,
    factor,
    join,
    linear,
    roman,
)
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.objective_rows import ObjectiveRow, entries, objective_rows
from tutor.topics.linear.messages import layout as words
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.simplex.position import Pivot, Position


def objective_numbers(
    rows: Sequence[ObjectiveRow], constraints: int, notation: Notation
) -> list[int | None]:
    """Under the constraints the numbers go on. Above them, one row has the number 0."""
    if notation.layout.objective_row == "bottom":
        return [constraints + k for k in range(1, len(rows) + 1)]
    zeroth = next(row for row in rows if row.kind != "zj")
    return [0 if row is zeroth else None for row in rows]


class RowOperations:
    """The operations of one pivot. A row is known by its basic variable, or is an objective's."""

    def __init__(self, position: Position, pivot: Pivot, notation: Notation) -> None:
        self.notation, tableau = notation, position.tableau
        self.numbering = _numbering(position, notation)
        self.names: dict[str | ObjectiveRow, Piece] = {
            basic: self._numbered(number) for number, basic in enumerate(tableau.basis, 1)
        }
        multiples: dict[str | ObjectiveRow, Amount] = {
            basic: Amount(row[pivot.enter])
            for basic, row in tableau.row_of.items()
            if basic != pivot.leave
        }
        rows = objective_rows(position.phase, notation)
        self.objectives = [row for row in rows if row.kind in ("objective", "m")]
        for row, number in zip(
            rows, objective_numbers(rows, len(tableau.basis), notation), strict=True
        ):
            if row in self.objectives:
                self.names[row] = self._objective_name(row, number)
                multiples[row] = entries(row, position, notation)(pivot.enter)
        pivot_row = self.names[pivot.leave]
        self.changes: dict[str | ObjectiveRow, Math] = {
            pivot.leave: _divided(pivot_row, tableau.row_of[pivot.leave][pivot.enter])
        }
        for key, multiple in multiples.items():
            if multiple.m or multiple.number:
                self.changes[key] = self._less(self.names[key], multiple, _new(pivot_row))

    def _numbered(self, number: int) -> Word:
        return Word(self.numbering.format(number)) if self.numbering else roman(number)

    def _objective_name(self, row: ObjectiveRow, number: int | None) -> Piece:
        if self.numbering and number is not None:
            return self._numbered(number)
        if isinstance(row.label, Math):
            return bracketed(row.label)
        name = row.label if row.kind == "m" else row.objective.name
        return bracketed(name) if name.sup else name

    def _less(self, row: Piece, multiple: Amount, pivot_row: Math) -> Math:
        if multiple.m:
            return join([row, " − ", factor(self.notation.amount(multiple)), "·", pivot_row])
        return linear([(ONE, row), (-multiple.number, pivot_row)])

    def formulas(self) -> list[Math]:
        return [equals(_new(self.names[key]), change) for key, change in self.changes.items()]

    def beside(self, row: str | ObjectiveRow) -> Math:
        """What the column of row operations holds for the row that this one becomes."""
        return self.changes.get(row) or join([self.names.get(row, "")])

    def introduction(self) -> Message:
        layout, first = self.notation.layout, self._numbered(1)
        if not self.numbering and layout.objective_row == "bottom" and layout.row_label != "none":
            return say.ROW_OPERATIONS()
        if not self.objectives or layout.equation_column == "brackets":
            return words.OPERATIONS_BY_NUMBER(first=first)
        objective = join([self.names[self.objectives[0]]])
        return words.OPERATIONS_WITH_OBJECTIVE(first=first, objective=objective)


def _numbering(position: Position, notation: Notation) -> str:
    """The pattern of a row's name; empty for Roman numerals. No row is named like a variable."""
    layout = notation.layout
    objectives = [str(notation.objective.name), str(notation.auxiliary.name)]
    if layout.equation_column == "brackets":
        return "({})"
    if layout.equation_column == "none" and layout.row_names == "roman":
        return "({})" if any(re.fullmatch("[IVX]+", name) for name in objectives) else ""
    names = [*objectives, *map(notation.typed, position.tableau.columns.names)]
    return "({})" if any(re.fullmatch("R[0-9]+", name) for name in names) else "R{}"


def _new(row: Piece) -> Math:
    return join([row, "′"])


def _divided(row: Piece, pivot: Q) -> Math:
    if is_whole(pivot) and abs(pivot) > 1:
        return join([row, "/", factor(pivot)])
    return linear([(1 / pivot, row)])


def exchange(position: Position, pivot: Pivot, notation: Notation) -> Iterator[Block]:
    tableau = position.tableau
    enter, leave = notation.name(pivot.enter), notation.name(pivot.leave)
    if notation.layout.is_dictionary:
        row = tableau.row_of[pivot.leave].divided_by_entry(pivot.enter)
        terms = {x: -row[x] for x in tableau.columns.in_order(row) if x != pivot.enter}
        yield Paragraph(say.SUBSTITUTE(enter=enter, leave=leave))
        yield Formulas([equals(enter, notation.sum(terms, row.rhs))])
        return
    operations = RowOperations(position, pivot, notation)
    if position.is_first:
        yield Paragraph(operations.introduction())
    yield Formulas(operations.formulas())
    objective = notation.objective
    if (
        position.is_first
        and operations.objectives
        and objective.corner_sign != objective.entry_sign
    ):
        yield Paragraph(words.CORNER_OPPOSITE())
    if notation.layout.arrangement == "condensed":
        p = tableau.row_of[pivot.leave][pivot.enter]
        yield Paragraph(say.TRADE_COLUMNS(enter=enter, leave=leave, inverse=1 / p, minus=-p))
