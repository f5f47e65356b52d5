"""The cases of the Kuhn-Tucker conditions, their solutions, and the test of one point."""

from collections.abc import Iterator, Sequence

from sympy import Expr

from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    Math,
    equals,
    join,
)
from tutor.document.text import Text, separated
from tutor.topics.nonlinear.explanation.conditions import excess_at
from tutor.topics.nonlinear.explanation.notation import (
    F,
    all_zero,
    at_point,
    constraint_names,
    gradient_name,
    says,
    slope_name,
    u_name,
    with_multipliers,
)
from tutor.topics.nonlinear.messages import conditions as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import (
    Case,
    Finding,
    PointTest,
    Skipped,
)


def _equations(
    problem: NonlinearProblem, equations: Sequence[Expr], active: Sequence[int]
) -> Iterator[Block]:
    """The partial derivatives come first. That of a variable held at 0 is only to be worked out."""
    held = [problem.signs[i] for i in active if i in problem.signs]
    slopes = dict(zip(problem.variables, map(problem.without_signs, equations), strict=False))
    others = [-g if -g in held else g for g in equations[len(slopes) :]]
    if zeros := [*(slope for x, slope in slopes.items() if x not in held), *others]:
        yield all_zero(problem, zeros)
    if held:
        named = [equals(slope_name(x), with_multipliers(problem, slopes[x])) for x in held]
        yield Paragraph(say.SLOPES_TO_CHECK(slopes=named))


@explain_step.register
def _case(step: Case, view: View) -> Iterator[Block]:
    problem = step.problem
    if problem.inequalities:
        names = constraint_names(problem, step.active)
        if step.number == 1:
            yield Paragraph(say.BY_CASES_WITH_SIGNS() if problem.signs else say.BY_CASES())
        yield Heading((say.CASE if names else say.CASE_NONE)(n=step.number, names=names), 2)
        if idle := [u_name(problem, i) for i in problem.inequalities if i not in step.active]:
            yield Paragraph(say.WITH_ZEROS(u=join(idle, " = ")))
        yield from _equations(problem, step.equations, step.active)
    else:
        yield Heading(say.SOLUTIONS(), 2)
    if step.gap:
        yield Paragraph(say.GAPS[step.gap](count=len(step.findings)), "note")
    elif not step.findings:
        yield Paragraph(say.NO_SOLUTION(), "bad")


def multipliers_of(finding: Finding) -> list[Math]:
    problem = finding.problem
    used = sorted((*finding.active, *problem.equations))
    return [says(u_name(problem, i), finding.u[i]) for i in used]


def solution_line(finding: Finding) -> Paragraph:
    values = [at_point(finding.problem, finding.x), *multipliers_of(finding)]
    return Paragraph((say.ONE_OF_MANY if finding.family else say.SOLUTION)(values=values))


def judgement(finding: Finding) -> Text:
    problem = finding.problem
    if finding.value is None:
        return say.REJECTED(reasons=say.UNDEFINED())
    reasons: list[Text] = [
        say.VIOLATES(
            name=problem.constraints[i].name,
            value=join([excess_at(problem, i, g), " < " if i in problem.signs else " > ", 0]),
        )
        for i, g in finding.violated.items()
    ]
    reasons += [
        say.NEGATIVE(value=says(u_name(problem, i), finding.u[i])) for i in finding.negative
    ]
    if not reasons:
        return say.KEPT(value=says(F, finding.value))
    return (say.REJECTED(reasons=reasons), (" ", say.NONE_BETTER()) if finding.family else "")


@explain_step.register
def _finding(step: Finding, view: View) -> Iterator[Block]:
    yield solution_line(step)
    yield Paragraph(judgement(step), "good" if step.outcome == "kept" else "bad")


@explain_step.register
def _skipped(step: Skipped, view: View) -> Iterator[Block]:
    yield Heading(say.OTHER_CASES(), 2)
    yield Paragraph(say.SKIPPED[step.why](count=step.count))


def point_test_heading(step: PointTest) -> Heading:
    return Heading(say.TEST(point=at_point(step.problem, step.x)))


@explain_step.register
def _point_test(step: PointTest, view: View) -> Iterator[Block]:
    problem = step.problem
    yield point_test_heading(step)
    if step.excesses is None:
        yield Paragraph(say.REJECTED(reasons=say.UNDEFINED()), "bad")
        return
    if step.excesses:
        values = (excess_at(problem, i, g) for i, g in enumerate(step.excesses))
        yield Paragraph(say.CONSTRAINT_VALUES(values=separated(values)))
    if step.violated:
        yield Paragraph(say.POINT_VIOLATES(names=constraint_names(problem, step.violated)), "bad")
        return
    if step.active:
        yield Paragraph(say.POINT_ACTIVE(names=constraint_names(problem, step.active)))
        yield from _equations(problem, step.equations, step.active)
    else:
        yield Paragraph(say.POINT_INSIDE(gradient=says(gradient_name(), step.equations)))
    if step.finding:
        yield from _finding(step.finding, view)
    elif step.gap:
        yield Paragraph(say.GAPS[step.gap](count=0), "note")
    elif step.active:
        yield Paragraph(say.NO_MULTIPLIERS(), "bad")
