"""Verkhovsky's method: each master asks a problem with one index less for its next column.

A Dantzig-Wolfe master mixes plans so that the margin of the last index holds. Its prices π give
the smaller problem the costs q = min(p − π), and that problem's optimum enters while its reduced
cost is negative. Of equal minima the first counts; the ratio test breaks ties lexicographically.
The method is from B. S. Verkhovsky, Doklady Akademii Nauk SSSR 156 (1964). See Chvátal, Linear
Programming, on the Dantzig-Wolfe decomposition principle.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from tutor.core.amounts import Cost, simplest
from tutor.core.choice import Ending, Objection, Selection, Working
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.stepper import silently
from tutor.engines.grid import Grid, numbered
from tutor.topics.multi_transport import messages as say
from tutor.topics.multi_transport.master import Master
from tutor.topics.multi_transport.problem import AxialProblem, Point
from tutor.topics.multi_transport.steps import (
    Exchange,
    InnerMasterStep,
    MasterStep,
    Proposal,
    Recovered,
    Subproblem,
)
from tutor.topics.transport.improving import improve
from tutor.topics.transport.opening import opening
from tutor.topics.transport.plan import Plan
from tutor.topics.transport.problem import Amounts, Balanced


class Fault(Objection):
    WRONG_COLUMN = say.FAULT_COLUMN


@dataclass(frozen=True)
class Leaving(Selection):
    """The basic column that makes way for the proposal, unless the master is optimal."""

    role, fault = "column", Fault.WRONG_COLUMN
    proposal: Proposal

    @classmethod
    def of(cls, proposal: Proposal) -> "Leaving":
        names = [f"λ{column.number}" for column in proposal.master.columns]
        rows = proposal.master.blocking(proposal.column) if proposal.saving < ZERO else []
        allowed = [names[i] for i in rows]
        return cls([*names, Ending.OPTIMAL], next(iter(allowed), Ending.OPTIMAL), allowed, proposal)

    def other_names(self, candidate: str) -> Sequence[str]:
        return [stem + candidate[1:] for stem in ("", "l", "lambda", "lambda ")]


@dataclass(frozen=True)
class Solution:
    """A plan that is only feasible has no `potentials`. A classical problem has a `tableau`."""

    plan: Point
    potentials: Sequence[Sequence[Cost]]
    tableau: Plan | None = None


@dataclass
class Decomposition:
    """`depth` levels of subproblems are shown. `latest` is the outermost master."""

    budget: Budget
    depth: int
    until_feasible: bool = False
    latest: Master | None = None
    _basis: Amounts | None = None  # all classical problems have the same margins

    def solve(self, problem: AxialProblem, level: int = 0) -> Working[Solution]:
        if len(problem.margins) == 1:
            plan: Point = {(k,): a for k, a in enumerate(problem.margins[0]) if a}
            return Solution(plan, [list(problem.costs.values())])
        if len(problem.margins) == 2 and level:
            return (yield from self._classical(problem))
        return (yield from self._by_master(problem, level))

    def _classical(self, problem: AxialProblem) -> Working[Solution]:
        supply, demand = problem.margins
        grid = Grid(numbered("A", len(supply)), numbered("B", len(demand)))
        costs = [
            [simplest(problem.costs[i, j]) for j in range(len(demand))] for i in range(len(supply))
        ]
        table = Balanced(grid, supply, demand, costs)
        basis = self._basis or silently(opening(table, "northwest", self.budget))
        plan, stopped = yield from improve(Plan(table, basis), "modi", self.budget.check_time)
        if stopped:
            raise stopped
        self._basis = plan.amounts
        return Solution({cell: a for cell, a in plan.amounts.items() if a}, plan.potentials, plan)

    def _by_master(self, problem: AxialProblem, level: int) -> Working[Solution]:
        master = Master.first(problem)
        for number in count(1):
            self.latest = self.latest if level else master
            yield (InnerMasterStep if level else MasterStep)(master, number, level)
            if self.until_feasible and not level and isinstance(problem.value(master.plan), Q):
                yield Recovered(master, level, optimal=False)
                return Solution(master.plan, ())
            if level < self.depth:
                yield Subproblem(master, level + 1)
            subproblem = master.subproblem
            inner = self.solve(subproblem, level + 1)
            found = (yield from inner) if level + 1 < self.depth else silently(inner)
            column = master.lifted(len(master.columns) + number, found.plan)
            proof = None if level + 1 != self.depth else found.tableau
            proposal = Proposal(master, column, subproblem.value(found.plan), level, proof)
            yield proposal
            choice = Leaving.of(proposal)
            if isinstance(answer := (yield choice), Ending):
                break
            self.budget.check_time() if level else self.budget.spend()
            yield Exchange(proposal, row := choice.options.index(answer))
            master = master.pivot(column, row)
        yield Recovered(master, level)
        return Solution(master.plan, [*found.potentials, master.prices])
