"""The rows that a layout prints for the objective, with their numbers as they are printed."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from tutor.core.amounts import Amount
from tutor.core.numbers import ONE, ZERO
from tutor.document.maths import Math, Name
from tutor.topics.linear.explanation.notation import Notation, Objective, signed
from tutor.topics.linear.simplex.position import Phase, Position

# "objective" rows follow by row operations, and so does "m", the multiples of M.
# "zj" and its "difference" from the costs are worked out afresh in each tableau.
Kind = Literal["objective", "m", "zj", "difference"]


@dataclass(frozen=True)
class ObjectiveRow:
    kind: Kind
    objective: Objective
    label: Name | Math


def objective_rows(phase: Phase, notation: Notation) -> list[ObjectiveRow]:
    """From top to bottom."""
    layout, objective = notation.layout, notation.objective
    rows = []
    if phase is Phase.ONE:
        if not layout.phase_one_alone:
            label = notation.row_label(objective)
            # Only one row can be the difference from the costs above the tableau.
            carried = objective.name if isinstance(label, Math) else label
            rows.append(ObjectiveRow("objective", objective, carried))
        objective = notation.auxiliary
    label = notation.row_label(objective)
    if layout.zj_row and not layout.is_dictionary:
        zj = ObjectiveRow("zj", objective, notation.zj)
        return [*rows, zj, ObjectiveRow("difference", objective, label)]
    rows.append(ObjectiveRow("objective", objective, label))
    if has_m_row(phase, notation):
        rows.append(ObjectiveRow("m", objective, Name("M")))
    return rows


def has_m_row(phase: Phase, notation: Notation) -> bool:
    layout = notation.layout
    return phase is Phase.BIG_M and layout.m_row and not (layout.zj_row or layout.is_dictionary)


def cost(position: Position, notation: Notation, column: str) -> Amount:
    """c_j in the objective of this phase."""
    penalty = -ONE if column in position.tableau.columns.artificials else ZERO
    if position.phase is Phase.ONE:
        return signed(Amount(penalty), notation.auxiliary.direction)
    own = position.form.objective.terms.get(column, ZERO)
    return signed(Amount(own, penalty), notation.objective.direction)


def entries(
    row: ObjectiveRow, position: Position, notation: Notation
) -> Callable[[str | None], Amount]:
    """The row's printed entry in a column. None is the corner."""
    objective, split = row.objective, has_m_row(position.phase, notation)
    held = notation.z_entry if objective is notation.objective else notation.deciding_entry

    def entry(column: str | None) -> Amount:
        value = held(position, column)
        if row.kind == "zj":
            value = signed(value, objective.direction)
            return value if column is None else value + cost(position, notation, column)
        if split:
            value = Amount(value.m if row.kind == "m" else value.number)
        return signed(value, objective.corner_sign if column is None else objective.entry_sign)

    return entry
