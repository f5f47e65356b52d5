"""The graphical method, told."""

from collections.abc import Iterator

from tutor.core.choice import Answer, Ending
from tutor.core.numbers import ONE, ZERO
from tutor.document.blocks import Block, Heading, Paragraph, System
from tutor.document.explain import Question, View, explain_step, pose
from tutor.document.figure import Figure
from tutor.document.maths import equals, vector
from tutor.document.messages import ENDINGS
from tutor.document.tables import listing
from tutor.document.text import Text, separated
from tutor.topics.linear.explanation.notation import coordinates, objective_name
from tutor.topics.linear.explanation.systems import Grid
from tutor.topics.linear.geometry import messages as say
from tutor.topics.linear.geometry.methods import LastCorner, LevelLine, Lines, Region
from tutor.topics.linear.geometry.plane import Plane, inequality
from tutor.topics.linear.geometry.region import HalfSpace, Vector, intersection
from tutor.topics.linear.geometry.trail import Trail
from tutor.topics.linear.steps import LinearResult


def _title(space: HalfSpace) -> Text:
    assert space.source
    return inequality(space.source) if space.is_bound else space.source.name


def _two_points(space: HalfSpace) -> list[Vector]:
    """The intercepts, or where there are not two of them, a point one step along."""
    (a, b), c = space.normal, space.offset
    if a and b and c:
        return [(c / a, ZERO), (ZERO, c / b)]
    x, y = (c / a, ZERO) if a else (ZERO, c / b)
    step = (ONE, ZERO) if b else (ZERO, ONE)
    if a and b:
        step = (abs(b), -a if b > 0 else a)
    return [(x, y), (x + step[0], y + step[1])]


def _side(space: HalfSpace) -> Text:
    assert space.source
    if space.source.lower == space.source.upper:
        return say.ON_THE_LINE()
    a, b = space.normal
    if b:
        return say.BELOW() if b > 0 else say.ABOVE()
    return say.LEFT() if a > 0 else say.RIGHT()


@explain_step.register
def _lines(step: Lines, view: View) -> Iterator[Block]:
    yield Heading(say.LINES_TITLE())
    if step.lines:
        yield Paragraph(say.LINES())
        rows = [[_title(s), separated(map(vector, _two_points(s))), _side(s)] for s in step.lines]
        yield listing([say.CONSTRAINT(), say.THROUGH(), say.FEASIBLE_SIDE()], rows, left=(0, 1, 2))


@explain_step.register
def _region(step: Region, view: View) -> Iterator[Block]:
    if not step.corners:
        yield Paragraph(say.EMPTY() if step.empty else say.NO_CORNERS())
        return
    yield Paragraph(say.CORNERS())
    rows: list[list[Text]] = [
        [x, vector(c.point), separated(map(_title, c.on))] for x, c in step.corners.items()
    ]
    yield listing(
        [say.CORNER(), coordinates(step.problem.names), say.LIES_ON()], rows, left=(0, 1, 2)
    )


def _sketch(region: Region, result: LinearResult | None, view: View) -> Figure:
    letters = [(x, corner.point) for x, corner in region.corners.items()]
    return Plane(region.problem, Trail(result), letters, view).figure(sketch=True)


@explain_step.register
def _level_line(step: LevelLine, view: View) -> Iterator[Block]:
    region, problem = step.region, step.region.problem
    yield Heading(say.LEVEL_TITLE() if not region.empty else say.PICTURE_TITLE())
    yield _sketch(region, step.result, view)
    if region.empty or not problem.objective:
        return
    z = objective_name(problem, view)
    direction = vector(problem.sign * problem.objective.get(x, ZERO) for x in problem.names)
    yield Paragraph(say.PUSH(z=z, direction=direction))
    if step.result.status == "unbounded":
        yield Paragraph(say.NEVER_LEAVES())
    elif step.result.optimal_set and not step.result.optimal_set.is_one_point:
        yield Paragraph(say.LEAVES_ALONG_AN_EDGE())
    else:
        corner = region.corners[step.best[0]]
        first = corner.on[0]
        pair = [first, next(s for s in corner.on if intersection([first, s]))]
        yield Paragraph(
            say.LEAVES_AT(
                corner=step.best[0], point=equals(coordinates(problem.names), vector(corner.point))
            )
        )
        grid = Grid(problem.names)
        yield System(
            [
                grid.line(
                    s.source.terms, "=", s.source.sides[0][1], "" if s.is_bound else s.source.name
                )
                for s in pair
                if s.source
            ]
        )
    if region.corners and step.result.status == "optimal":
        yield Paragraph(
            say.COMPARE(z=z, values=[(x, ": ", c.value) for x, c in region.corners.items()])
        )


@pose.register
def _last_corner(choice: LastCorner, view: View) -> Question:
    region, z = choice.region, objective_name(choice.region.problem, view)

    def objection(answer: Answer) -> Text:
        if region.empty:
            return say.EMPTY()
        if answer is Ending.INFEASIBLE:
            return say.NOT_EMPTY()
        if isinstance(answer, Ending):
            return say.DOES_LEAVE() if answer is Ending.UNBOUNDED else say.NEVER_LEAVES()
        return say.CAN_GO_FURTHER(corner=answer, value=equals(z, region.corners[answer].value))

    def coordinates(corner: str) -> list[str]:
        point = region.corners[corner].point
        named = (f"{x}={value}" for x, value in zip(region.problem.names, point, strict=False))
        return [f"({', '.join(map(str, point))})", ", ".join(named)]

    values = [(x, ": ", corner.value) for x, corner in region.corners.items()]
    best = choice.best
    return Question(
        scene=[_sketch(region, None, view)],
        prompt=say.ASK_CORNER(),
        hints=[
            say.HINT_CORNER(),
            say.COMPARE(z=z, values=values),
            say.IT_IS(answer=best if isinstance(best, str) else ENDINGS[best]()),
        ],
        why=say.WHY_CORNER(),
        objection=objection,
        label=str,
        spellings=coordinates,
    )
