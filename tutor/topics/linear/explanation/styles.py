"""A tableau in each of the five styles."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from tutor.core.amounts import Amount
from tutor.core.numbers import ONE, ZERO, Q
from tutor.document.amounts import amount_math
from tutor.document.blocks import Block, Cell, Line, Mark, Marked, System, Table
from tutor.document.maths import TIMES, Math, Name, factor, formula, join, term
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.messages import simplex as say
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.row import Row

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
        if step.drives_out:
            return cls(enter, leave)
        if dual:
            return cls(enter, leave, dual_ratios=tableau.dual_ratios(leave))
        return cls(enter, leave, tableau.ratios(enter))

    def at(self, basic: str | None, column: str | None) -> Mark | None:
        if (basic, column) in self.wrong:
            return "wrong"
        in_row = basic is not None and basic == self.leave
        in_column = column is not None and column == self.enter
        return "pivot" if in_row and in_column else "line" if in_row or in_column else None


def _marked(content: Text, mark: Mark | None) -> Cell:
    return Marked(content, mark) if mark else content


def tableau_block(position: Position, notation: Notation, marks: Marks) -> Block:
    if notation.view.layout.arrangement == "dictionary":
        return _dictionary(position, notation, marks)
    return _Tableau(position, notation, marks).table()


def stacked_table(steps: Sequence[TableauStep], notation: Notation) -> Table:
    """Several tableaus under one head, each with its number in the margin."""
    with_ratios = any(Marks.of(step).ratios is not None for step in steps)
    rows: list[Sequence[Cell]] = []
    rules = []
    for step in steps:
        table = _Tableau(step.position, notation, Marks.of(step), with_ratios).table()
        head, *body = table.rows
        if not rows:
            rows.append(
                ["", *(cell.content if isinstance(cell, Marked) else cell for cell in head)]
            )
        rules.append(len(rows))
        rows += [[str(step.position.number) * (i == 0), *row] for i, row in enumerate(body)]
    return Table(rows, rules, [j + 1 for j in table.column_rules], labels=2, left=(0, 1))


@dataclass(frozen=True)
class _Tableau:
    position: Position
    notation: Notation
    marks: Marks
    keep_ratio_column: bool = False

    @property
    def style(self) -> str:
        return self.notation.view.layout.arrangement

    @property
    def columns(self) -> Sequence[str]:
        tableau = self.position.tableau
        return tableau.nonbasic if self.style == "condensed" else tableau.columns.names

    def table(self) -> Table:
        tableau = self.position.tableau
        rows = [self._head(), *(self._row(x, row) for x, row in tableau.row_of.items())]
        rules = [1, len(rows)]
        rows += self._objective_rows()
        rhs = len(rows[1]) - 1 - self._has_ratios
        table = Table(rows, rules, [1, rhs, rhs + 1])
        return self._extended(table) if self.notation.view.layout.cj_row else table

    @property
    def _has_ratios(self) -> bool:
        return self.keep_ratio_column or self.marks.ratios is not None

    def _line(
        self, label: Cell, cells: list[Cell], z: Cell, rhs: Cell, ratio: Cell = ""
    ) -> list[Cell]:
        z_column = [z] if self.notation.view.layout.z_column != "none" else []
        return [label, *cells, *z_column, rhs, *([ratio] if self._has_ratios else [])]

    def _head(self) -> list[Cell]:
        notation = self.notation
        labels = [
            _marked(notation.name(x), "enter" if x == self.marks.enter else None)
            for x in self.columns
        ]
        return self._line(say.BASIS(), labels, notation.z, notation.rhs_label, self._ratio_label)

    @property
    def _ratio_label(self) -> Text:
        return Name("Θ") if self.notation.view.layout.cj_row else say.RATIO()

    def _row(self, basic: str, row: Row) -> list[Cell]:
        marks = self.marks
        label = _marked(self.notation.name(basic), "leave" if basic == marks.leave else None)
        cells = [_marked(row[x], marks.at(basic, x)) for x in self.columns]
        ratio = "" if marks.ratios is None else marks.ratios.get(basic, NO_RATIO)
        return self._line(label, cells, ZERO, _marked(row.rhs, marks.at(basic, None)), ratio)

    def _objective_rows(self) -> list[list[Cell]]:
        position, notation, marks = self.position, self.notation, self.marks
        cells = [
            _marked(amount_math(notation.z_entry(position, x)), marks.at(None, x))
            for x in self.columns
        ]
        value = amount_math(notation.z_entry(position, None))
        if self.style == "stacked" and position.phase is Phase.ONE:
            value = join(["(", value, ")"])
        corner = _marked(value, marks.at(None, None))
        rows = [self._line(notation.row_label(notation.z), cells, ONE, corner)]
        if position.phase is Phase.ONE:
            goal = position.goal
            cells = [_marked(goal[x], "line" if x == marks.enter else None) for x in self.columns]
            rows.append(self._line(notation.row_label(notation.y), cells, ZERO, goal.rhs))
        if marks.dual_ratios is not None:
            ratios: list[Cell] = [marks.dual_ratios.get(x, NO_RATIO) for x in self.columns]
            rows.append(self._line(self._ratio_label, ratios, "", ""))
        return rows

    def _cost(self, column: str) -> Math:
        position = self.position
        penalty = -ONE if column in position.tableau.columns.artificials else ZERO
        if position.phase is Phase.ONE:
            return amount_math(Amount(penalty))
        return amount_math(Amount(position.form.objective.terms.get(column, ZERO), penalty))

    def _extended(self, table: Table) -> Table:
        """c_j above the columns and c_B beside the basis."""
        costs = self._line(Name("c", "j"), [self._cost(x) for x in self.columns], "", "")
        beside: list[Cell] = ["", Name("c", "B"), *map(self._cost, self.position.tableau.basis)]
        rows = [costs, *table.rows]
        beside += [""] * (len(rows) - len(beside))
        return replace(
            table,
            rows=[[first, *row] for first, row in zip(beside, rows, strict=True)],
            row_rules=[i + 1 for i in table.row_rules],
            column_rules=[j + 1 for j in table.column_rules],
            head=2,
            labels=2,
            left=(1,),
        )


def _dictionary(position: Position, notation: Notation, marks: Marks) -> System:
    tableau = position.tableau
    columns = tableau.columns.in_order(tableau.nonbasic)

    def line(label: Name, value: Amount, entries: list[Amount], basic: str | None = None) -> Line:
        cells = [join([label]), join("="), amount_math(value)]
        for x, entry in zip(columns, entries, strict=True):
            cells += _dictionary_term(entry, notation.name(x), marks.at(basic, x) == "pivot")
        limit = (marks.ratios or {}).get(basic or "")
        tag = (
            ""
            if limit is None
            else formula("{x} ≤ {r}", x=notation.name(marks.enter or ""), r=limit)
        )
        return Line(cells, "←" if basic and basic == marks.leave else "", tag)

    def of_row(label: Name, row: Row, basic: str | None = None) -> Line:
        return line(label, Amount(row.rhs), [Amount(row[x]) for x in columns], basic)

    lines = [of_row(notation.name(x), row, x) for x, row in tableau.row_of.items()]
    entries = [notation.z_entry(position, x) for x in columns]
    lines.append(line(notation.z, notation.z_entry(position, None), entries))
    if position.phase is Phase.ONE:
        lines.append(of_row(notation.y, position.goal))
    return System(lines, rule=len(tableau.rows))


def _dictionary_term(entry: Amount, symbol: Name, pivot: bool) -> list[Math]:
    """The tableau's entry, moved to the other side."""
    if entry.m and entry.number:
        sign, body = (
            "+",
            join([factor(amount_math(Amount(-entry.number, -entry.m))), TIMES, symbol]),
        )
    elif entry.m:
        sign, body = "−" if entry.m > 0 else "+", join([term(abs(entry.m), Name("M")), "·", symbol])
    elif entry.number:
        sign, body = "−" if entry.number > 0 else "+", term(abs(entry.number), symbol)
    else:
        return [Math(), Math()]
    return [join(sign), join(["[", body, "]"]) if pivot else body]
