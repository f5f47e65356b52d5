"""Dakin's branch and bound: bounds on one variable, re-solved by the dual simplex.

A fractional value x = b splits a problem into x ≤ ⌊b⌋ and x ≥ ⌈b⌉. The parent's tableau with that
row stays dual feasible. Among variables that the branching rule rates equally the first is taken,
and the child with ≤ is made first. See Wolsey, Integer Programming, on branch and bound.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tutor.core.choice import Answer, Choice, Ending, Objection, Working, known_name
from tutor.core.errors import unknown
from tutor.core.message import Phrase
from tutor.core.numbers import ONE, Q, floor, fractional_part, scaled
from tutor.core.options import split_list
from tutor.core.steps import Data, Step
from tutor.engines.search.search import Children, Relaxed
from tutor.engines.search.steps import Restriction
from tutor.framework import tie_messages as ties
from tutor.topics.integer import messages as say
from tutor.topics.integer.gomory import Fault, fractional_variables
from tutor.topics.linear.form import Column
from tutor.topics.linear.naming import slack_names
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.simplex.choices import least
from tutor.topics.linear.simplex.iteration import Simplex
from tutor.topics.linear.simplex.position import Phase, Position, TableauStep
from tutor.topics.linear.simplex.tableau import Tableau

BRANCHING_RULES = ("first", "most-fractional", "penalty")


@dataclass(frozen=True)
class Branching:
    """One of the named rules, or `priority` with the variables in the user's order."""

    rule: str = "first"
    priorities: Sequence[str] = ()

    @classmethod
    def read(cls, text: str | None, problem: LinearProblem) -> "Branching":
        if text is None or text in BRANCHING_RULES:
            return cls(text or "first")
        integers = [v.name for v in problem.variables if v.integer]
        names = [known_name(part, integers) for part in split_list(text)]
        for name in names:
            if name not in integers:
                raise unknown(say.A_BRANCHING(), name, [*BRANCHING_RULES, *integers])
        return cls("priority", names)


def _bound_row(position: Position, restriction: Restriction) -> tuple[dict[str, Q], Q]:
    """The restriction as a ≤ row over the columns. A free variable is bounded as a whole."""
    meaning = position.form.meaning(restriction.variable)
    sign = ONE if restriction.relation == "<=" else -ONE
    return scaled(meaning.terms, sign), sign * (restriction.value - meaning.constant)


def halves(variable: str, value: Q) -> list[Restriction]:
    return [
        Restriction(variable, "<=", floor(value)),
        Restriction(variable, ">=", floor(value) + 1),
    ]


@dataclass(frozen=True)
class BranchVariable(Choice):
    role = "branch"
    position: Position
    branching: Branching

    @cached_property
    def fractional(self) -> Mapping[str, Q]:
        return fractional_variables(self.position)

    @property
    def candidates(self) -> Sequence[Answer]:
        return self.position.form.problem.names

    @property
    def tied(self) -> list[str]:
        """What the rule ranks first."""
        names, priorities = list(self.fractional), self.branching.priorities
        if self.branching.rule == "most-fractional":
            return least(names, lambda x: abs(fractional_part(self.fractional[x]) - Q(1, 2)))
        if self.branching.rule == "penalty":
            return least(names, lambda x: () if (p := self.penalty(x)) is None else (-p,))
        return [next((x for x in priorities if x in self.fractional), names[0])]

    @property
    def default(self) -> Answer:
        return self.tied[0]

    def penalty(self, variable: str) -> Q | None:
        """The larger loss of the two branches' first dual pivots. None if one is infeasible."""
        losses = []
        for half in halves(variable, self.fractional[variable]):
            tableau = self.position.tableau.with_row(*_bound_row(self.position, half), Column(""))
            ratios = tableau.dual_ratios("")
            if not ratios:
                return None
            losses.append(-tableau.rows[-1].rhs * min(ratios.values()))
        return max(losses)

    def objection(self, answer: Answer) -> Objection | None:
        if answer in self.fractional:
            return None
        variable = next(v for v in self.position.form.problem.variables if v.name == answer)
        return Fault.WHOLE if variable.integer else Fault.CONTINUOUS

    def tie_rules(self) -> Sequence[Phrase]:
        return [ties.LOWEST_INDEX, ties.DOWN_FIRST] if len(self.tied) > 1 else [ties.DOWN_FIRST]


@dataclass(frozen=True)
class Branched(Step):
    type = "branch"
    choice: BranchVariable
    variable: str

    def data(self) -> Data:
        return {"variable": self.variable, "value": self.choice.fractional[self.variable]}


@dataclass(frozen=True)
class AddedRow(Step):
    """A branch's bound joins its parent's optimal tableau. `replaces` is a weaker bound's slack."""

    type = "added-row"
    parent: Position
    restriction: Restriction
    slack: str
    replaces: str | None

    @property
    def row(self) -> tuple[dict[str, Q], Q]:
        return _bound_row(self.parent, self.restriction)

    @cached_property
    def tableau(self) -> Tableau:
        tableau = self.parent.tableau
        tableau = tableau.without([self.replaces]) if self.replaces else tableau
        return tableau.with_row(*self.row, Column(self.slack, "branch"))

    def data(self) -> Data:
        tableau = self.tableau
        return {"slack": self.slack, "row": tableau.listed(tableau.rows[-1])}


@dataclass(frozen=True)
class Subproblem:
    """A solved tableau and, until the node is relaxed, the bound that is still to join it."""

    last: TableauStep
    pending: Restriction | None = None
    slacks: Mapping[tuple[str, str], str] = field(default_factory=dict)  # of the bounds so far
    depth: int = 0


class Dakin:
    def __init__(self, simplex: Simplex, branching: Branching) -> None:
        self.simplex = simplex
        self.branching = branching
        self._fresh = slack_names(simplex.form.problem.names, simplex.form.taken)
        self._slacks: list[str] = []  # by depth

    def relax(self, node: Subproblem) -> Working[Relaxed[Subproblem]]:
        if node.pending:
            if node.depth == len(self._slacks):
                self._slacks.append(next(self._fresh))
            side = (node.pending.variable, node.pending.relation)
            slack = self._slacks[node.depth]
            added = AddedRow(node.last.position, node.pending, slack, node.slacks.get(side))
            yield added
            last = yield from self.simplex.iterate(added.tableau, Phase.DUAL)
            node = Subproblem(last, None, {**node.slacks, side: slack}, node.depth + 1)
        if node.last.ending is not Ending.OPTIMAL:
            return Relaxed(node, None)
        position = node.last.position
        return Relaxed(node, position.objective(), not fractional_variables(position))

    def branch(self, node: Subproblem) -> Working[Children[Subproblem]]:
        choice = BranchVariable(node.last.position, self.branching)
        variable = str((yield choice))
        yield Branched(choice, variable)
        return [
            ([half], Subproblem(node.last, half, node.slacks, node.depth))
            for half in halves(variable, choice.fractional[variable])
        ]
