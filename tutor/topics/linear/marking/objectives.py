"""What the rows outside the constraints are: an objective, its z_j, its costs, or dual ratios.

Their labels vary too much to tell. Each row is compared with all that it might be.
"""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import Literal, NamedTuple

from tutor.core.amounts import Amount
from tutor.core.numbers import Q
from tutor.topics.linear.marking.cells import Line, RowCheck, Signs, line_of
from tutor.topics.linear.marking.tokens import folded
from tutor.topics.linear.marking.written import WrittenRow
from tutor.topics.linear.simplex.tableau import Tableau

# The true objective, phase 1's (or the multiples of M), and both in one row.
Goal = Literal["z", "auxiliary", "with-m"]
Kind = Literal["costs", "totals", "row", "ratios"]  # in the order in which they are worked out
KINDS: tuple[Kind, ...] = ("costs", "totals", "row", "ratios")
DIFFERENCE = re.compile(r"\(?([cz])j?-([cz])j?\)?")
_BEST_ROLES = 3


class Role(NamedTuple):
    """`sign` is that of the costs. An `unpriced` row still has entries in basic columns."""

    kind: Kind
    goal: Goal = "z"
    sign: int = 1
    unpriced: bool = False


class Convention(NamedTuple):
    """The signs of the z row, and of phase 1's."""

    z: Signs
    auxiliary: Signs

    def of(self, goal: Goal) -> Signs:
        return self.auxiliary if goal == "auxiliary" else self.z


def conventions(constant: Q, two_rows: bool, dictionary: bool) -> Iterator[Convention]:
    """z_j − c_j or c_j − z_j; the corner in either sign, with the constant or without it.

    A dictionary's objective is an equation, so its constant has no sign of its own.
    """
    pairs = [(1, 1), (-1, -1)] if dictionary else [(1, 1), (-1, -1), (-1, 1), (1, -1)]
    offsets: list[Line] = [{}, {None: Amount(-constant)}] if constant else [{}]
    for offset, z, auxiliary in product(offsets, pairs, pairs if two_rows else pairs[:1]):
        yield Convention(Signs(*z, offset), Signs(*auxiliary))


def goal_line(tableau: Tableau, goal: Goal) -> Line:
    if goal == "auxiliary":
        return {} if tableau.auxiliary is None else line_of(tableau.auxiliary)
    return line_of(tableau.z, tableau.auxiliary if goal == "with-m" else None)


@dataclass
class Habits:
    """What the tableaus so far have shown of the student's way of writing."""

    roles: dict[str, Role] = field(default_factory=dict)  # by the row's label
    cost_signs: dict[bool, int] = field(default_factory=dict)  # by whether it is phase 1's
    inline_m: bool = False
    has_two_rows: bool = False  # z and phase 1's objective, under labels that tell them apart

    def signs_of_costs(self, goal: Goal) -> Sequence[int]:
        sign = self.cost_signs.get(goal == "auxiliary")
        return (1, -1) if sign is None else (sign,)

    def note(self, roles: Mapping[WrittenRow, Role]) -> None:
        self.has_two_rows = len({r.label for r, role in roles.items() if role.kind == "row"}) > 1
        for row, role in roles.items():
            self.roles[row.label] = role
            self.inline_m |= role.kind == "row" and role.goal == "with-m" and row.has_m
            telling = any(token.amount != 0 for token in row.cells.values())
            if role.kind in ("costs", "totals") and telling:
                self.cost_signs.setdefault(role.goal == "auxiliary", role.sign)


def hinted_kind(label: str) -> Kind | None:
    """Labels are only a hint, for where the numbers fit more than one role."""
    name = folded(label)
    kinds: dict[str, Kind] = {"cj": "costs", "zj": "totals"}
    return kinds.get(name, "row" if DIFFERENCE.fullmatch(name) else None)


def assign_roles(
    rows: Sequence[WrittenRow],
    roles: Sequence[Role],
    check: Callable[[WrittenRow, Role], RowCheck],
    habits: Habits,
    above: WrittenRow | None,
    likely: Goal | None,
) -> dict[WrittenRow, Role]:
    """The roles under which most numbers are right. One row at least is an objective's."""

    split: dict[WrittenRow, Goal] = {}  # an objective row with the row for M below it
    for upper, lower in pairwise(rows):
        if lower.label == "M":
            split = {upper: "z", lower: "auxiliary"}

    def score(row: WrittenRow, role: Role) -> float:
        result, usual = check(row, role), habits.roles.get(row.label)
        wrong = [x for x in result.wrong() if not result.is_near(x)]
        points = len(row.cells) - 2.0 * len(wrong)
        if role.kind == "ratios":
            is_equation = None in row.cells or row.unit is not None
            points = len(result.written) - 2.0 * len(wrong) + (-1 if is_equation else 2)
        points -= 2 if role.kind == "costs" and row.number(None) else 0  # costs have no value
        if row.stated and (value := result.expected(None)) != 0:
            points += 1 if row.stated.amount in (value, -value) else 0
        if usual and row.label and usual.kind == role.kind:
            keeps = 2 * len(row.cells) if habits.has_two_rows and likely != "z" else 0.5
            points += len(row.cells) + (keeps if usual.goal == role.goal else 0)
        points += 1.5 if hinted_kind(row.label) == role.kind else 0
        points += 0.3 if role.kind == "row" else 0
        points += 0.75 if role.goal == likely else 0
        # Between equals, the rows stand in the order of their calculation.
        return points + rows.index(row) * KINDS.index(role.kind) / 100

    def candidates(row: WrittenRow) -> list[tuple[float, Role | None]]:
        possible = [role for role in roles if row is not above or role.kind == "costs"]
        if row in split:
            fitting = [role for role in possible if (role.kind, role.goal) == ("row", split[row])]
            possible = fitting or possible
        ranked = sorted(((score(row, role), role) for role in possible), key=lambda c: -c[0])
        objective = [c for c in ranked[_BEST_ROLES:] if c[1].kind == "row"][:2]
        return [*ranked[:_BEST_ROLES], *objective, (-0.5, None)]

    def is_possible(chosen: Sequence[tuple[float, Role | None]]) -> bool:
        taken = [(role.kind, role.goal == "auxiliary") for _, role in chosen if role]
        priced = all(("row", phase_one) in taken for kind, phase_one in taken if kind == "totals")
        return len(set(taken)) == len(taken) and priced and any(kind == "row" for kind, _ in taken)

    choices = filter(is_possible, product(*map(candidates, rows[:6])))
    best = max(choices, key=lambda chosen: sum(points for points, _ in chosen), default=())
    return {row: role for row, (_, role) in zip(rows, best, strict=False) if role}
