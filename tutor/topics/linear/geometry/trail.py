"""What a run leaves in the picture: its path, its cuts and its end."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from tutor.core.numbers import ONE
from tutor.core.steps import Step
from tutor.engines.search.steps import Restriction, Split, Verdict
from tutor.topics.linear.geometry.region import HalfSpace, Vector, as_vector, sides_of
from tutor.topics.linear.problem import Constraint, LinearProblem
from tutor.topics.linear.simplex.position import TableauStep
from tutor.topics.linear.steps import LinearResult

_MOST_CUTS = 12
_MOST_BRANCHES = 12


@dataclass(frozen=True)
class Branch:
    """The bound that makes a subproblem, and those that it inherits from its parent."""

    subproblem: str
    parent: str
    space: HalfSpace
    inherited: Sequence[HalfSpace]
    stage: int


@dataclass
class Trail:
    """Each stop and cut comes with the number of the tableau at which it appears."""

    result: LinearResult | None = None
    stops: list[tuple[int, Vector]] = field(default_factory=list)
    cuts: list[tuple[int, Constraint]] = field(default_factory=list)
    branches: list[Branch] = field(default_factory=list)
    more_branches: bool = False  # than are drawn
    last_stage: int | None = None

    @classmethod
    def of(cls, problem: LinearProblem, steps: Sequence[Step]) -> "Trail":
        trail, branching, judged = cls(), False, ""
        for step in steps:
            branching |= step.type == "search"  # from there on the tableaus form no path
            if isinstance(step, TableauStep):
                trail.last_stage = step.position.number
                point = as_vector(step.position.point())
                if not branching and (not trail.stops or trail.stops[-1][1] != point):
                    trail.stops.append((step.position.number, point))
            elif isinstance(step, LinearResult):
                trail.result = step
            elif isinstance(step, Verdict):
                judged = step.assessment.name
            elif isinstance(step, Split):
                trail._split(judged, step, problem.names)
            elif cut := getattr(step, "inequality", None):
                drawable = cut.terms and set(cut.terms) <= set(problem.names)
                if drawable and len(trail.cuts) < _MOST_CUTS:
                    trail.cuts.append(((trail.last_stage or 0) + 1, cut))
        return trail

    def _split(self, parent: str, split: Split, names: Sequence[str]) -> None:
        if len(self.branches) >= _MOST_BRANCHES:
            self.more_branches = True
            return
        above = (branch for branch in self.branches if branch.subproblem == parent)
        inherited = [space for branch in above for space in (*branch.inherited, branch.space)]
        stage = (self.last_stage or 0) + 1
        for child, (added, *_) in split.children.items():
            if isinstance(added, Restriction) and added.variable in names:
                ends = (None, added.value) if added.relation == "<=" else (added.value, None)
                bound = Constraint(child, {added.variable: ONE}, *ends)
                [space] = sides_of(bound, names)
                self.branches.append(Branch(child, parent, space, inherited, stage))

    @property
    def optima(self) -> list[Vector]:
        result = self.result
        if not result or result.status != "optimal" or result.values is None:
            return []
        return list(
            map(as_vector, result.optimal_set.vertices if result.optimal_set else [result.values])
        )

    @property
    def rays(self) -> list[tuple[Vector, Vector]]:
        """Start and direction of the unbounded ray, or of the optimal ones."""
        result = self.result
        if result and result.ray:
            return [(as_vector(result.ray.point), as_vector(result.ray.direction))]
        return []


def extent(values: Sequence[float]) -> tuple[float, float]:
    """From 0 or below to a little beyond the largest value."""
    low, high = min(0.0, *values), max(0.0, *values)
    span = (high - low) or 4.0
    return low - span * (0.15 if low < 0 else 0.06), high + span * (0.18 if high > low else 1)
