"""Puts a tableau's lines and columns where the layout has them, whatever the cells hold."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.document.blocks import Cell, Table
from tutor.document.maths import Math, Name, join
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.objective_rows import ObjectiveRow
from tutor.topics.linear.messages.simplex import BASIS


@dataclass(frozen=True)
class TableauLine:
    """All that a line can hold. The layout picks from it."""

    label: Cell
    cells: Sequence[Cell]
    value: Cell = ""
    z: Cell = ""
    cost: Cell = ""
    number: Cell = ""
    ratio: Cell = ""
    operation: Cell = ""


@dataclass(frozen=True)
class Frame:
    notation: Notation
    with_ratios: bool = False
    with_operations: bool = False

    def head(self, columns: Sequence[Cell], z: Name) -> TableauLine:
        notation, layout = self.notation, self.notation.layout
        return TableauLine(
            notation.head(layout.basis_head, BASIS()),
            columns,
            notation.head(layout.values_head, Name("RHS")),
            z,
            notation.cost_symbol("B"),
            notation.head(layout.equation_head),
            notation.head(layout.ratio_head),
            notation.head(layout.operation_head),
        )

    def basis_label(self, name: Name | Math, value: Math | None) -> Text:
        kind = self.notation.layout.basis_label
        if kind == "name":
            return name
        return join([name, " = ", value] if kind == "value" and value else [name, " ="])

    def objective_label(self, row: ObjectiveRow, alone: bool, value: Math | None = None) -> Text:
        layout = self.notation.layout
        if layout.row_label == "none" and alone:
            return ""
        if layout.basis_label == "value" and row.label == row.objective.name:
            return self.basis_label(row.objective.symbol, value)
        return row.label

    def number(self, number: int | None) -> str:
        if number is None:
            return ""
        return f"({number})" if self.notation.layout.equation_column == "brackets" else str(number)

    def table(
        self,
        head: TableauLine,
        body: Sequence[TableauLine],
        objectives: Sequence[TableauLine],
        costs: Sequence[Cell] = (),
        footer: Sequence[TableauLine] = (),
    ) -> Table:
        layout = self.notation.layout
        heads = [TableauLine("", costs), head] if layout.cj_row else [head]
        if layout.objective_row == "top":
            parts = [heads, objectives, body, footer]
        else:
            parts = [heads, body, [*objectives, *footer]]
        row_rules = _starts([len(part) for part in parts])
        groups = self._groups()
        fields = [field for group in groups for field in group]
        if layout.cj_row:
            # The label stands just before the costs, or else just after them.
            at = fields.index("cells")
            beside = fields[at - 1] if at else "value"
            heads[0] = replace(heads[0], **{beside: self.notation.cost_symbol("j")})  # type: ignore[arg-type]
        rows = [_cells(line, fields) for part in parts for line in part]
        spread = [field for field in fields for _ in (head.cells if field == "cells" else [field])]
        sizes = [sum(spread.count(field) for field in group) for group in groups]
        return Table(
            rows,
            [i for i in row_rules if i < len(rows)],
            [j for j in _starts(sizes) if 0 < j < len(spread)],
            head=len(heads),
            labels=sum(sizes[: next(k for k, group in enumerate(groups) if "cells" in group)]),
            left=tuple(j for j, field in enumerate(spread) if field in ("label", "operation")),
        )

    def _groups(self) -> list[list[str]]:
        """The fields of a line from left to right. A rule stands between two groups."""
        layout = self.notation.layout
        basis = {"none": ["label"], "before": ["cost", "label"], "after": ["label", "cost"]}
        matrix = {"none": ["cells"], "left": ["z", "cells"], "right": ["cells", "z"]}
        number = [] if layout.equation_column == "none" else ["number"]
        groups = [matrix[layout.z_column], ["value"]]
        if layout.values == "left":
            groups.reverse()
        if layout.basis == "left":
            groups = [[*basis[layout.cb_column], *number], *groups]
        else:
            groups = [number, *groups, basis[layout.cb_column]]
        if self.with_ratios:
            groups.append(["ratio"])
        if self.with_operations:
            groups.append(["operation"])
        return groups


def _cells(line: TableauLine, fields: Sequence[str]) -> list[Cell]:
    cells: list[Cell] = []
    for field in fields:
        cells += line.cells if field == "cells" else [getattr(line, field)]
    return cells


def _starts(sizes: Sequence[int]) -> list[int]:
    """Where each part but the first begins."""
    return [sum(sizes[:k]) for k in range(1, len(sizes))]
