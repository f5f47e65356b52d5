"""Whether a problem has a picture, and which."""

from collections.abc import Sequence

from tutor.core.steps import Step
from tutor.document.explain import View
from tutor.document.figure import Figure
from tutor.topics.linear.geometry.plane import Plane
from tutor.topics.linear.geometry.space import Space
from tutor.topics.linear.geometry.trail import Trail
from tutor.topics.linear.problem import LinearProblem

MOST_CONSTRAINTS = {2: 60, 3: 20}  # by the number of variables
_LARGEST = 10**30


def is_drawable(problem: LinearProblem) -> bool:
    """Drawing needs floats, so the numbers must be of a size that floats have."""
    numbers = [*problem.objective.values(), problem.constant]
    numbers += [b for v in problem.variables for b in (v.lower, v.upper) if b]
    numbers += [
        a for c in problem.constraints for a in (*c.terms.values(), *(b for _, b in c.sides))
    ]
    small = len(problem.constraints) <= MOST_CONSTRAINTS.get(len(problem.names), -1)
    return small and all(max(abs(a.numerator), a.denominator) < _LARGEST for a in numbers)


def picture(problem: LinearProblem, steps: Sequence[Step], view: View = View()) -> Figure | None:
    if not is_drawable(problem):
        return None
    trail = Trail.of(problem, steps)
    if len(problem.names) == 2:
        return Plane(problem, trail, view=view).figure()
    return Space(problem, trail).figure()
