"""The graphical method: draw the lines, find the region, push the level line.

The region is an intersection of half-planes, and the optima are the last points of it that cᵀx = z
touches as z improves. If two corners tie, the edge between them is optimal. See Hillier and
Lieberman, Introduction to Operations Research, on the introduction to linear programming.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from math import atan2
from string import ascii_uppercase

from tutor.core.choice import Answer, Ending, Objection, Selection, Working
from tutor.core.errors import InputError
from tutor.core.limits import Budget
from tutor.core.numbers import ZERO, Q
from tutor.core.steps import Data, Step
from tutor.framework.options import MethodOptions
from tutor.topics.linear.geometry import messages as say
from tutor.topics.linear.geometry.figure import MOST_CONSTRAINTS, is_drawable
from tutor.topics.linear.geometry.region import HalfSpace, Vector, boundaries, corners, half_spaces
from tutor.topics.linear.methods import solved
from tutor.topics.linear.problem import LinearProblem
from tutor.topics.linear.steps import LinearResult, Statement


@dataclass(frozen=True)
class Lines(Step):
    type = "lines"
    problem: LinearProblem
    lines: Sequence[HalfSpace]


@dataclass(frozen=True)
class Corner:
    point: Vector
    on: Sequence[HalfSpace]
    value: Q


@dataclass(frozen=True)
class Region(Step):
    type = "region"
    problem: LinearProblem
    corners: Mapping[str, Corner]
    empty: bool

    def data(self) -> Data:
        names = self.problem.names
        return {"vertices": [dict(zip(names, c.point, strict=True)) for c in self.corners.values()]}


@dataclass(frozen=True)
class LevelLine(Step):
    """The level line has been pushed as far as it goes. `best` names the corners on it."""

    type = "level-line"
    draws = True
    region: Region
    best: Sequence[str]
    result: LinearResult


class Fault(Objection):
    CORNER = say.WRONG_CORNER


@dataclass(frozen=True)
class LastCorner(Selection):
    fault = Fault.CORNER
    region: Region


def _letter(index: int) -> str:
    return ascii_uppercase[index % 26] + "'" * (index // 26)


def _region(problem: LinearProblem, spaces: Sequence[HalfSpace], empty: bool) -> Region:
    points = corners(spaces, 2)
    if points:
        # Anticlockwise from the lowest of the leftmost corners.
        (x0, y0), rest = points[0], points[1:]
        points = [points[0], *sorted(rest, key=lambda p: atan2(float(p[1] - y0), float(p[0] - x0)))]
    found = {
        _letter(k): Corner(
            p,
            [s for s in boundaries(spaces) if s.excess(p) == ZERO],
            problem.value(dict(zip(problem.names, p, strict=True))),
        )
        for k, p in enumerate(points)
    }
    return Region(problem, found, empty)


def graphical(
    problem: LinearProblem, options: MethodOptions, budget: Budget
) -> Working[LinearResult]:
    """The corners come from the lines alone; the simplex supplies the certificate."""
    if len(problem.names) != 2:
        raise InputError(say.NOT_TWO(count=len(problem.names)))
    if not is_drawable(problem):
        raise InputError(say.NOT_DRAWABLE(most=MOST_CONSTRAINTS[2]))
    result = replace(solved(problem, budget), method="graphical")
    spaces = half_spaces(problem)
    yield Statement(problem)
    yield Lines(problem, [s for s in boundaries(spaces) if s.offset or not s.is_bound])
    region = _region(problem, spaces, result.status == "infeasible")
    yield region
    best = [x for x, corner in region.corners.items() if corner.value == result.objective]
    ending: Answer = Ending(result.status)
    answers: list[Answer] = [
        *region.corners,
        Ending.UNBOUNDED,
        Ending.INFEASIBLE,
        *([] if region.corners else [Ending.OPTIMAL]),
    ]
    yield LastCorner(answers, best[0] if best else ending, best, region)
    yield LevelLine(region, best, result)
    return result
