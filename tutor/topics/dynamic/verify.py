"""Checks a policy against the problem as read, and its value by a pass in the other direction."""

from collections.abc import Iterator, Sequence

from tutor.core.errors import require
from tutor.core.numbers import ONE, ZERO, Q
from tutor.topics.dynamic.problem import Allocation, StageGraph
from tutor.topics.dynamic.steps import PolicyResult

Problem = StageGraph | Allocation


class _Rules:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.neutral = ONE if problem.combine == "product" else ZERO
        self.graph: dict[tuple[int, object], list[tuple[object, object, Q]]] = {}
        if isinstance(problem, StageGraph):
            self.start: object = problem.start
            self.stages = problem.stages
            for t in problem.transitions:
                self.graph.setdefault((t.stage, t.state), []).append((t.decision, t.to, t.value))
        else:
            self.start, self.stages = problem.budget, len(problem.returns)

    def arcs(self, stage: int, state: object) -> Iterator[tuple[object, object, Q]]:
        if isinstance(self.problem, Allocation) and isinstance(state, int):
            for amount, value in enumerate(self.problem.returns[stage - 1][: state + 1]):
                if value is not None:
                    yield amount, state - amount, value
        else:
            yield from self.graph.get((stage, state), ())

    def join(self, a: Q, b: Q) -> Q:
        return a * b if self.problem.combine == "product" else a + b

    def finish(self, state: object, value: Q) -> Q | None:
        if isinstance(self.problem, Allocation):
            return None if state and self.problem.spend_all else value
        end = self.problem.ends.get(str(state))
        return None if end is None else self.join(value, end)

    def value_of(self, decisions: Sequence[object]) -> Q | None:
        state, total = self.start, self.neutral
        require(len(decisions) == self.stages, "a stage has no decision")
        for stage, decision in enumerate(decisions, 1):
            arcs = [arc for arc in self.arcs(stage, state) if arc[0] == decision]
            require(len(arcs) == 1, f"the decision of stage {stage} is not possible")
            state, total = arcs[0][1], self.join(total, arcs[0][2])
        return self.finish(state, total)

    def optimum(self) -> Q | None:
        """From the start onwards: the best value with which each state can be reached."""
        best = min if self.problem.sense == "min" else max
        reached = {self.start: self.neutral}
        for stage in range(1, self.stages + 1):
            before, reached = reached, {}
            for state, so_far in before.items():
                for _, to, value in self.arcs(stage, state):
                    total = self.join(so_far, value)
                    reached[to] = best(reached[to], total) if to in reached else total
        ends = (self.finish(state, value) for state, value in reached.items())
        return best((value for value in ends if value is not None), default=None)


def verify(problem: Problem, result: PolicyResult) -> None:
    rules = _Rules(problem)
    require(rules.optimum() == result.objective, "the forward recursion finds another optimum")
    solvable = result.objective is not None
    require((result.status == "optimal") == bool(result.policy) == solvable, "the status is wrong")
    for taken in [result.policy.taken, *result.others] if result.policy else []:
        value = rules.value_of([option.decision for option in taken])
        require(value == result.objective, "a policy does not have the optimal value")
