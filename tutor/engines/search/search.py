"""Branch and bound. A topic supplies the relaxation and the branching.

A node's relaxation bounds every solution below it. So the node ends if the relaxation is
infeasible, is no better than the best known solution, or is itself a solution; otherwise it is
split. A bound that only ties with the best known solution ends the node too. See Wolsey, Integer
Programming, on branch and bound.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from heapq import heappop, heappush
from typing import Generic, TypeVar

from tutor.core.choice import Working
from tutor.core.limits import Budget, LimitReached
from tutor.core.numbers import ZERO, Q
from tutor.engines.search.steps import (
    Assessment,
    Condition,
    Goal,
    NextNode,
    NodeOutcome,
    NodeStep,
    Outcome,
    Restriction,
    SearchStart,
    Split,
    Strategy,
    Verdict,
    Visit,
)

# A search can dive for ever in an unbounded region. `--limit` replaces the first of these.
MAX_NODES = 50_000
MAX_DEPTH = 1_000

State = TypeVar("State")


@dataclass(frozen=True)
class Relaxed(Generic[State]):
    """A solved relaxation. No `bound` means that it is infeasible."""

    state: State
    bound: Q | None
    solves: bool = False
    remarks: Sequence[Restriction] = ()  # for the node's box in the tree


Children = Sequence[tuple[Sequence[Condition], State]]


@dataclass
class _Node(Generic[State]):
    number: int
    depth: int
    visit: Visit
    state: State
    bound: Q | None  # its parent's, until it is relaxed itself
    relaxed: Relaxed[State] | None = None
    judged: Assessment | None = None


@dataclass
class Search(Generic[State]):
    """Depth-first and best-first relax a node when they visit it; best-bound as it is made.

    Afterwards `best` is the best solution. If `stopped`, `bound` is the best value still possible.
    """

    relax: Callable[[State], Working[Relaxed[State]]]
    branch: Callable[[State], Working[Children[State]]]
    goal: Goal
    budget: Budget
    strategy: Strategy = "depth-first"
    any_solution: bool = False  # stop at the first one
    letter: str = "P"  # this and `first` name the root
    first: int = 1
    most_nodes: int | None = None  # in place of MAX_NODES
    best: Relaxed[State] | None = None
    stopped: LimitReached | None = None
    _made: int = 0
    _open: dict[str, _Node[State]] = field(default_factory=dict)
    _bounds: dict[str, Q | None] = field(default_factory=dict)  # of every unfinished node
    _queue: list[tuple[Q, int, str]] = field(default_factory=list)
    _visited: dict[str, NodeStep] = field(default_factory=dict)
    _given_up: list[Q] = field(default_factory=list)

    def run(self, root: State) -> Working[None]:
        yield SearchStart(self.strategy, self.goal)
        self._wait(self._node(None, (), root))
        try:
            while self._open and not (self.any_solution and self.best):
                yield from self._work_on((yield from self._next()))
            if self._promising(self._given_up) and not (self.any_solution and self.best):
                raise LimitReached("depth", MAX_DEPTH)
        except LimitReached as limit:
            self.stopped = limit
        nodes = list(self._visited.values())
        yield from nodes[:-1]
        if nodes:
            yield replace(nodes[-1], tree=nodes)

    @property
    def bound(self) -> Q | None:
        bounds = [
            *self._bounds.values(),
            *self._given_up,
            *([self.best.bound] if self.best else []),
        ]
        known = [bound for bound in bounds if bound is not None]
        if not known or len(known) < len(bounds):
            return None
        return max(known, key=lambda bound: self.goal.sign * bound)

    def _promising(self, bounds: Sequence[Q]) -> bool:
        return any(self._assess("", bound, False).outcome == "branched" for bound in bounds)

    def _assess(self, name: str, bound: Q | None, solves: bool) -> Assessment:
        return Assessment(name, self.goal, bound, solves, self.best.bound if self.best else None)

    def _node(
        self, parent: _Node[State] | None, added: Sequence[Condition], state: State
    ) -> _Node[State]:
        name = f"{self.letter}{self.first + self._made}"
        self._made += 1
        visit = Visit(name, parent.visit.name if parent else None, added)
        depth, bound = (parent.depth + 1, parent.bound) if parent else (0, None)
        self._bounds[visit.name] = bound
        return _Node(self._made, depth, visit, state, bound)

    def _wait(self, node: _Node[State]) -> None:
        deep = self.strategy == "depth-first"
        rank = Q(-node.depth) if deep else -self.goal.sign * (node.bound or ZERO)
        self._open[node.visit.name] = node
        heappush(self._queue, (rank, node.number, node.visit.name))

    def _next(self) -> Working[_Node[State]]:
        while self._queue[0][2] not in self._open:
            heappop(self._queue)
        name = self._queue[0][2]
        if len(self._open) > 1:
            name = str((yield NextNode(self._bounds, name, self.strategy, self.goal)))
        return self._open.pop(name)

    def _work_on(self, node: _Node[State]) -> Working[None]:
        if (yield from self._judge(node, postpone=False)) != "branched":
            return
        assert node.relaxed and node.bound is not None
        if node.depth >= MAX_DEPTH:
            self._given_up.append(node.bound)
            self._finish(node, "open")
            return
        branches = yield from self.branch(node.relaxed.state)
        children = [self._node(node, added, state) for added, state in branches]
        self._finish(node, "branched")
        yield Split({child.visit.name: child.visit.restrictions for child in children})
        for child in children:
            eager = self.strategy == "best-bound"
            if not eager or (yield from self._judge(child, postpone=True)) == "branched":
                self._wait(child)

    def _judge(self, node: _Node[State], postpone: bool) -> Working[Outcome]:
        resumed = node.relaxed is not None
        relaxed = node.relaxed or (yield from self._relax(node))
        assessment = self._assess(node.visit.name, relaxed.bound, relaxed.solves)
        if assessment != node.judged:
            yield NodeOutcome(assessment)
        node.judged = assessment
        outcome = assessment.outcome
        yield Verdict(
            assessment, "open" if postpone and outcome == "branched" else outcome, resumed
        )
        if outcome == "integer":
            self.best = relaxed
        if outcome != "branched":
            self._finish(node, outcome)
        return outcome

    def _relax(self, node: _Node[State]) -> Working[Relaxed[State]]:
        most = self.most_nodes or MAX_NODES
        if self.budget.limit is None and len(self._visited) >= most:
            raise LimitReached("nodes", most)
        self.budget.spend()
        yield node.visit
        node.relaxed = relaxed = yield from self.relax(node.state)
        node.bound = self._bounds[node.visit.name] = relaxed.bound
        self._visited[node.visit.name] = NodeStep(
            node.visit, self.goal, node.bound, "open", relaxed.remarks
        )
        return relaxed

    def _finish(self, node: _Node[State], outcome: Outcome) -> None:
        del self._bounds[node.visit.name]
        self._visited[node.visit.name] = replace(self._visited[node.visit.name], outcome=outcome)
