"""The first and the last step of a stage graph or an allocation. The others are Bellman's."""

from collections.abc import Sequence
from dataclasses import dataclass

from tutor.core.steps import Data, Result, Step, equation, listed
from tutor.engines.bellman.recursion import Option, Policy, Process
from tutor.topics.dynamic.problem import Allocation, StageGraph

MOST_OTHERS = 8


@dataclass(frozen=True)
class Statement(Step):
    type = "problem"
    problem: StageGraph | Allocation
    process: Process


@dataclass(frozen=True, kw_only=True)
class PolicyResult(Result):
    """`others` are further optimal policies: one more than is shown, if there are that many."""

    problem: StageGraph | Allocation
    policy: Policy | None
    others: Sequence[Sequence[Option]]

    def brief(self) -> object:
        if not self.policy:
            return ""
        decisions = list(map(str, self.policy.decisions))
        if isinstance(self.problem, Allocation) and self.problem.names:
            return listed(map(equation, self.problem.names, decisions))
        return listed(decisions)

    def data(self) -> Data:
        if not self.policy:
            return {}
        others = [[str(o.decision) for o in other] for other in self.others[:MOST_OTHERS]]
        return {**self.policy.data(), "other_policies": others}
