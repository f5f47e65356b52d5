"""A tableau in a layout: as a table, stacked with others, or as a dictionary."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial

from tutor.core.amounts import Amount
from tutor.core.numbers import ZERO, Q
from tutor.document.blocks import Block, Cell, Line, Mark, Marked, Paragraph, System, Table, content
from tutor.document.maths import TIMES, Math, Name, bracketed, equals, factor, formula, join, term
from tutor.document.text import Text
from tutor.topics.linear.explanation.frame import Frame, TableauLine
from tutor.topics.linear.explanation.notation import Notation, signed
from tutor.topics.linear.explanation.objective_rows import (
    ObjectiveRow,
    cost,
    entries,
    has_m_row,
    objective_rows,
)
from tutor.topics.linear.explanation.operations import RowOperations, objective_numbers
from tutor.topics.linear.messages.layout import M_ROW
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.row import Row
from tutor.topics.linear.simplex.tableau import Tableau

NO_RATIO = "–"


@dataclass(frozen=True)
class Marks:
    """What is pointed out. `ratios` go by basic variable, `dual_ratios` by column."""

    enter: str | None = None
    leave: str | None = None
    ratios: Mapping[str, Q] | None = None
    dual_ratios: Mapping[str, Q] | None = None
    wrong: Sequence[tuple[str | None, str | None]] = field(default=())  # None: z row, or b

    @classmethod
    def of(cls, step: TableauStep) -> "Marks":
        tableau, dual = step.position.tableau, step.position.phase is Phase.DUAL
        if step.pivot is None:
            return cls(leave=step.witness) if dual else cls(enter=step.witness)
        enter, leave = step.pivot
        if not step.by_ratio_test:
            return cls(enter, leave)
        if dual:
            return cls(enter, leave, dual_ratios=tableau.dual_ratios(leave))
        return cls(enter, leave, tableau.ratios(enter))

    def at(self, basic: str | None, column: str | None) -> Mark | None:
        if (basic, column) in self.wrong:
            return "wrong"
        in_row = basic is not None and basic == self.leave
        in_column = column is not None and column == self.enter
        if in_row and in_column:
            return "pivot"
        return "line" if in_row or in_column else None


def _marked(content: Text, mark: Mark | None) -> Cell:
    return Marked(content, mark) if mark else content


def printed_columns(tableau: Tableau, notation: Notation) -> Sequence[str]:
    if notation.layout.arrangement == "condensed":
        return tableau.nonbasic
    if notation.layout.is_dictionary:
        return notation.in_order(tableau.columns.in_order(tableau.nonbasic))
    return notation.in_order(tableau.columns.names)


def tableau_block(
    position: Position, notation: Notation, marks: Marks, before: TableauStep | None = None
) -> Block:
    """`before` is the step whose pivot made this tableau, for the column of row operations."""
    layout = notation.layout
    if layout.is_dictionary:
        return _dictionary(position, notation, marks)
    with_ratios = layout.ratio_column and marks.ratios is not None
    frame = Frame(notation, with_ratios, layout.operation_column and before is not None)
    table = _Tableau(position, frame, marks, before).table()
    roomier = replace(notation, view=replace(notation.view, layout=replace(layout, m_row=True)))
    # Under an objective row on top, a row for M would pass for a constraint.
    has_place = layout.objective_row == "bottom" and not layout.operation_column
    if has_place and has_m_row(position.phase, roomier) and not layout.m_row:
        return replace(table, narrower=partial(_with_m_row, position, roomier, marks))
    return table


def _with_m_row(position: Position, notation: Notation, marks: Marks) -> list[Block]:
    return [tableau_block(position, notation, marks), Paragraph(notation.tell(M_ROW, position))]


def stacked_table(steps: Sequence[TableauStep], notation: Notation) -> Table:
    """Several tableaus under one head, each with its number in the margin.

    Where that is too wide they stand apart, or all right-hand sides would come after the last.
    """
    table = _stacked([None, *steps], steps, notation)
    return replace(table, narrower=partial(_one_by_one, steps, notation))


def _one_by_one(steps: Sequence[TableauStep], notation: Notation) -> list[Block]:
    pairs = zip([None, *steps], steps, strict=False)
    return [_stacked([before], [step], notation) for before, step in pairs]


def _stacked(
    befores: Sequence[TableauStep | None], steps: Sequence[TableauStep], notation: Notation
) -> Table:
    layout = notation.layout
    with_ratios = layout.ratio_column and any(Marks.of(step).ratios is not None for step in steps)
    frame = Frame(notation, with_ratios, layout.operation_column)
    rows: list[Sequence[Cell]] = []
    rules = []
    for before, step in zip(befores, steps, strict=False):
        table = _Tableau(step.position, frame, Marks.of(step), before).table()
        if not rows:
            rows += [["", *map(content, head)] for head in table.rows[: table.head]]
        rules.append(len(rows))
        first, *others = table.rows[table.head :]
        rows += [[str(step.position.number), *first], *(["", *row] for row in others)]
    column_rules, left = ([j + 1 for j in at] for at in (table.column_rules, table.left))
    return Table(rows, rules, column_rules, table.head, table.labels + 1, (0, *left))


@dataclass(frozen=True)
class _Tableau:
    position: Position
    frame: Frame
    marks: Marks
    before: TableauStep | None

    @property
    def notation(self) -> Notation:
        return self.frame.notation

    @cached_property
    def columns(self) -> Sequence[str]:
        return printed_columns(self.position.tableau, self.notation)

    @cached_property
    def objectives(self) -> list[ObjectiveRow]:
        return objective_rows(self.position.phase, self.notation)

    def table(self) -> Table:
        notation, marks, tableau = self.notation, self.marks, self.position.tableau
        labels = [
            _marked(notation.name(x), "enter" if x == marks.enter else None) for x in self.columns
        ]
        head = self.frame.head(labels, self.objectives[0].objective.name)
        body = [self._row(k, x, row) for k, (x, row) in enumerate(tableau.row_of.items(), 1)]
        numbers = objective_numbers(self.objectives, len(body), notation)
        objectives = list(map(self._objective_row, numbers, self.objectives))
        if self.frame.with_operations and self.before and self.before.pivot:
            made = RowOperations(self.before.position, self.before.pivot, notation)
            olds = map(made.beside, self.before.position.tableau.basis)
            body = [replace(line, operation=old) for line, old in zip(body, olds, strict=True)]
            pairs = zip(objectives, self.objectives, strict=True)
            objectives = [replace(line, operation=made.beside(row)) for line, row in pairs]
        footer = []
        if marks.dual_ratios is not None:
            ratios = [marks.dual_ratios.get(x, self._no_ratio) for x in self.columns]
            footer.append(TableauLine(head.ratio, ratios))
        costs = [self._cost(x) for x in self.columns] if notation.layout.cj_row else []
        return self.frame.table(head, body, objectives, costs, footer)

    @property
    def _no_ratio(self) -> Text:
        return self.notation.head(self.notation.layout.no_ratio)

    def _cost(self, column: str) -> Math:
        return self.notation.amount(cost(self.position, self.notation, column))

    def _row(self, number: int, basic: str, row: Row) -> TableauLine:
        marks, layout = self.marks, self.notation.layout
        label = self.frame.basis_label(self.notation.name(basic), join([row.rhs]))
        zero: Text = "" if layout.blank_zeros else ZERO
        return TableauLine(
            _marked(label, "leave" if basic == marks.leave else None),
            [_marked(row[x] or zero, marks.at(basic, x)) for x in self.columns],
            _marked(row.rhs, marks.at(basic, None)),
            zero,
            "" if layout.cb_column == "none" else self._cost(basic),
            self.frame.number(number),
            "" if marks.ratios is None else marks.ratios.get(basic, self._no_ratio),
        )

    def _objective_row(self, number: int | None, row: ObjectiveRow) -> TableauLine:
        notation, objective = self.notation, row.objective
        entry = entries(row, self.position, notation)
        # Only the true objective's entries can be marked as wrong.
        marks = self.marks
        if row.kind == "zj" or objective is not notation.objective:
            marks = replace(marks, wrong=())
        cells = [_marked(notation.amount(entry(x)), marks.at(None, x)) for x in self.columns]
        value = notation.amount(signed(entry(None), objective.corner_sign * objective.direction))
        return TableauLine(
            self.frame.objective_label(row, len(self.objectives) == 1, value),
            cells,
            _marked(self._corner(row, notation.amount(entry(None))), marks.at(None, None)),
            self._z_entry(row),
            number=self.frame.number(number),
        )

    def _corner(self, row: ObjectiveRow, value: Math) -> Text:
        notation, objective = self.notation, row.objective
        if row.kind == "difference":
            return ""
        carried = self.position.phase is Phase.ONE and objective is notation.objective
        if carried and notation.layout.arrangement == "stacked":
            return bracketed(value)
        if notation.layout.corner_named and row.kind != "m":
            negated = (objective.corner_sign != objective.direction) != objective.with_minus
            return equals(join(["−" if negated else "", objective.name]), value)
        return value

    def _z_entry(self, row: ObjectiveRow) -> Text:
        """The row is an equation, in which the objective has the coefficient 1 or −1."""
        if row.kind == "zj":
            return ""
        objective = row.objective
        if row.kind == "m" or objective is not self.objectives[0].objective:
            return ZERO
        sign = objective.entry_sign * objective.direction
        return Q(-sign if objective.with_minus else sign)


def _dictionary(position: Position, notation: Notation, marks: Marks) -> System:
    tableau = position.tableau
    columns = printed_columns(tableau, notation)

    def cells(
        label: Name | Math, value: Amount, terms: list[Amount], basic: str | None
    ) -> list[Math]:
        found = [join([label]), join("="), notation.amount(value)]
        for x, entry in zip(columns, terms, strict=True):
            found += _dictionary_term(entry, x, notation, marks.at(basic, x) == "pivot")
        return found

    lines = []
    for basic, row in tableau.row_of.items():
        limit: Text = ""
        if marks.ratios and basic in marks.ratios:
            limit = formula("{x} ≤ {r}", x=notation.name(marks.enter or ""), r=marks.ratios[basic])
        terms = [Amount(-row[x]) for x in columns]
        equation = cells(notation.name(basic), Amount(row.rhs), terms, basic)
        lines.append(Line(equation, "←" if basic == marks.leave else "", limit))
    objectives = []
    for printed in objective_rows(position.phase, notation):
        entry = entries(printed, position, notation)
        terms = [entry(x) for x in columns]
        objectives.append(Line(cells(printed.objective.symbol, entry(None), terms, None)))
    if notation.layout.objective_row == "top":
        return System([*objectives, *lines], rule=len(objectives))
    return System([*lines, *objectives], rule=len(lines))


def _dictionary_term(entry: Amount, column: str, notation: Notation, pivot: bool) -> list[Math]:
    """Its sign, and the rest."""
    symbol = notation.name(column)
    if entry.m and entry.number:
        return [join("+"), join([factor(notation.amount(entry)), TIMES, symbol])]
    if entry.m:
        body = join([term(abs(entry.m), Name("M")), "·", symbol])
    elif entry.number:
        body = term(abs(entry.number), symbol)
    else:
        return [Math(), Math()]
    sign = "+" if (entry.m or entry.number) > 0 else "−"
    return [join(sign), join(["[", body, "]"]) if pivot else body]
