"""Stage graphs and allocations as processes for Bellman's recursion."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise

from tutor.core.choice import Working
from tutor.core.limits import Budget
from tutor.core.numbers import Q
from tutor.document.decimals import in_decimals
from tutor.engines.bellman.recursion import Key, Move, Process, bellman
from tutor.files.order import natural
from tutor.framework.options import MethodOptions
from tutor.topics.dynamic.problem import Allocation, StageGraph
from tutor.topics.dynamic.steps import MOST_OTHERS, PolicyResult, Statement


@dataclass(frozen=True, kw_only=True, eq=False)
class GraphProcess(Process):
    leaving: Mapping[tuple[int, str], Sequence[Move]]
    ends: Mapping[str, Q]

    def moves(self, stage: int, state: str) -> Sequence[Move]:
        return self.leaving.get((stage, state), ())

    def terminal(self, state: str) -> Q | None:
        return self.ends.get(state)

    def states(self, stage: int, reached: Sequence[str]) -> Sequence[Key]:
        return sorted(super().states(stage, reached), key=lambda state: natural(str(state)))


@dataclass(frozen=True, kw_only=True, eq=False)
class BudgetProcess(Process):
    """The state is what is left of the budget."""

    returns: Sequence[Sequence[Q | None]]
    end_at_zero: bool

    def moves(self, stage: int, state: int) -> Sequence[Move]:
        row = self.returns[stage - 1][: state + 1]
        return [(y, state - y, value) for y, value in enumerate(row) if value is not None]

    def terminal(self, state: int) -> Q | None:
        return None if state and self.end_at_zero else super().terminal(state)

    def states(self, stage: int, reached: Sequence[int]) -> Sequence[Key]:
        row = self.returns[stage - 1]
        if reached and None not in row and reached[-1] - reached[0] == len(reached) - 1:
            return range(max(0, reached[0] - len(row) + 1), reached[-1] + 1)
        return super().states(stage, reached)


def nothing_is_kept(problem: Allocation) -> bool:
    """Whether more money never harms and all of it can be placed, so that x_n = 0 costs nothing."""
    sign = 1 if problem.sense == "max" else -1
    for row in problem.returns:
        values = [value for value in row if value is not None]
        tail = row[len(row) - len(values) :]
        if not values or None in tail or any(sign * (b - a) < 0 for a, b in pairwise(values)):
            return False
    return sum(len(row) - 1 for row in problem.returns) >= problem.budget


def process_of(problem: StageGraph | Allocation) -> Process:
    if isinstance(problem, Allocation):
        return BudgetProcess(
            stages=len(problem.returns),
            start=problem.budget,
            sense=problem.sense,
            combine=problem.combine,
            decimals=in_decimals(v for row in problem.returns for v in row if v is not None),
            names=problem.names,
            returns=problem.returns,
            end_at_zero=problem.spend_all or nothing_is_kept(problem),
        )
    leaving: dict[tuple[int, str], list[Move]] = {}
    for t in problem.transitions:
        leaving.setdefault((t.stage, t.state), []).append((t.decision, t.to, t.value))
    return GraphProcess(
        stages=problem.stages,
        start=problem.start,
        sense=problem.sense,
        combine=problem.combine,
        decimals=in_decimals([*(t.value for t in problem.transitions), *problem.ends.values()]),
        leaving=leaving,
        ends=problem.ends,
    )


def statement(problem: StageGraph | Allocation) -> Statement:
    return Statement(problem, process_of(problem))


def solve(
    problem: StageGraph | Allocation, options: MethodOptions, budget: Budget
) -> Working[PolicyResult]:
    stated = statement(problem)
    yield stated
    policy = yield from bellman(stated.process, budget)
    return PolicyResult(
        kind=problem.kind,
        method="bellman",
        status="optimal" if policy else "infeasible",
        objective=policy.value if policy else None,
        problem=problem,
        policy=policy,
        others=list(islice(policy.others(), MOST_OTHERS + 1)) if policy else [],
    )
