"""What a student works out afresh from the rows of a tableau: c_B, z_j − c_j and dual ratios."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from tutor.core.amounts import Amount
from tutor.core.numbers import Q
from tutor.topics.linear.form import Form
from tutor.topics.linear.marking.cells import NOTHING, Line, minus_multiple
from tutor.topics.linear.marking.matching import unpriced
from tutor.topics.linear.marking.objectives import Goal, Habits
from tutor.topics.linear.marking.tokens import Token


@dataclass
class Pricing:
    """`rows` are the student's, and `basic_costs` their column c_B; both by basic variable."""

    form: Form
    rows: Mapping[str, Line]
    basic_costs: Mapping[str, Token]
    habits: Habits
    _priced: dict[Goal, list[Line]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        goals: tuple[Goal, ...] = ("z", "auxiliary", "with-m")
        self._unpriced = dict(zip(goals, unpriced(self.form), strict=True))

    def unpriced(self, goal: Goal) -> Line:
        return self._unpriced[goal]

    def costs(self, goal: Goal) -> Line:
        return {x: -amount for x, amount in self._unpriced[goal].items() if x}

    def priced(self, goal: Goal) -> list[Line]:
        """z_j − c_j from the rows: with the true c_B, and with the student's."""
        if goal not in self._priced:
            true = self.costs(goal)
            self._priced[goal] = [self._weighted(goal, true)]
            if self._has_own_costs(goal):
                sign = Q(self._signs(goal)[0])
                own: Line = {x: (t.amount or NOTHING) * sign for x, t in self.basic_costs.items()}
                self._priced[goal].append(self._weighted(goal, {**true, **own}))
        return self._priced[goal]

    def _has_own_costs(self, goal: Goal) -> bool:
        """Whether the column c_B is this objective's, and has a slip."""
        goals = self._unpriced if self.form.artificials else [goal]
        slips = {g: len(self._misfits(g, self._signs(g)[0])) for g in goals}
        return 0 < slips[goal] == min(slips.values())

    def _weighted(self, goal: Goal, costs: Line) -> Line:
        line = self._unpriced[goal]
        for basic, row in self.rows.items():
            if costs.get(basic, NOTHING) != 0:
                line = minus_multiple(line, -costs[basic], row)
        return line

    def with_costs(self, line: Line, own: Line, goal: Goal) -> Line:
        """z_j − c_j, had the student's own c_j been subtracted."""
        true = self.costs(goal)
        return {**line, **{x: line.get(x, NOTHING) + true.get(x, NOTHING) - own[x] for x in own}}

    def _misfits(self, goal: Goal, sign: int) -> list[tuple[str, Token, Amount]]:
        costs = self.costs(goal)
        right = {x: costs.get(x, NOTHING) * Q(sign) for x in self.basic_costs}
        return [(x, t, right[x]) for x, t in self.basic_costs.items() if not t.says(right[x])]

    def fitting_signs(self, goal: Goal) -> list[int]:
        """Those of this objective's costs under which all of the column c_B is right."""
        return [sign for sign in (1, -1) if not self._misfits(goal, sign)]

    def _signs(self, goal: Goal) -> list[int]:
        """The one that fits the column c_B best."""
        return [min(self.habits.signs_of_costs(goal), key=lambda s: len(self._misfits(goal, s)))]

    def wrong_basic_costs(self, goals: Sequence[Goal]) -> list[tuple[str, Token, Amount]]:
        """Each with its basic variable and its right value, for the objective that fits best."""
        if any(token.amount and token.amount.m for token in self.basic_costs.values()):
            goals = [*goals, "with-m"]
        return min((self._misfits(goal, self._signs(goal)[0]) for goal in goals), key=len)


def dual_ratio_lines(rows: Mapping[str, Line], z_rows: Sequence[Line]) -> Iterator[list[Line]]:
    """For each row that may leave: the z row's entries over minus its own."""
    for row in (row for row in rows.values() if row[None].number < 0):
        entries = {x: a.number for x, a in row.items() if x and a.number}
        yield [{x: z.get(x, NOTHING) * (-1 / a) for x, a in entries.items()} for z in z_rows]
