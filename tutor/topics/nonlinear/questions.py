"""The choices as questions, and the drill of a case. Those of an iteration are in `picks`."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.document.blocks import Formulas, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import equals, formula
from tutor.document.symbolic import decimal, symbolic
from tutor.document.text import Text
from tutor.topics.nonlinear.calculus import rational
from tutor.topics.nonlinear.choices import (
    GoesOn,
    IsConvex,
    IteratesOn,
    Judgement,
    MeetsConditions,
)
from tutor.topics.nonlinear.exact import value_at
from tutor.topics.nonlinear.explanation.cases import judgement, point_test_heading, solution_line
from tutor.topics.nonlinear.explanation.conditions import (
    excess_at,
    judged_functions,
    named_functions,
    refutation,
)
from tutor.topics.nonlinear.explanation.iterations import gradient_length
from tutor.topics.nonlinear.explanation.notation import (
    all_zero,
    constraint_names,
    gradient_name,
    iterate_name,
    says,
    u_name,
)
from tutor.topics.nonlinear.explanation.rounds import measure_name, round_scene, round_verdict
from tutor.topics.nonlinear.messages import conditions
from tutor.topics.nonlinear.messages import questions as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Case, Convexity, PointTest
from tutor.topics.nonlinear.vectors import is_exact


def _word(answer: str) -> Text:
    return say.ANSWERS[answer]()


def _about_convexity(step: Convexity) -> Text:
    functions = named_functions(step.problem)
    for (label, function), verdict in judged_functions(step):
        if verdict.shape == "curved":
            return conditions.SHAPES["curved"](f=label)
        if not verdict.convex:
            return say.HESSIAN_FAILS(f=label, **refutation(step.problem, function, verdict))
    return say.ALL_CONVEX(f=[label for label, _ in functions])


def _convexity_rule(problem: NonlinearProblem) -> Text:
    if problem.equations:
        return say.CONVEX_RULE()
    return say.MUST_BE_CONVEX(f=[label for label, _ in named_functions(problem)])


@pose.register
def _is_convex(choice: IsConvex, view: View) -> Question:
    reason = _about_convexity(choice.step)
    return Question(
        scene=[
            Formulas(
                [equals(f, symbolic(g.formula)) for f, g in named_functions(choice.step.problem)]
            )
        ],
        prompt=say.CONVEX(),
        hints=[_convexity_rule(choice.step.problem), say.CONVEX_LOOK(), reason],
        why=say.CONVEX_WHY(),
        objection=lambda answer: reason,
        label=_word,
        seen=True,
    )


@pose.register
def _judgement(choice: Judgement, view: View) -> Question:
    finding, problem = choice.finding, choice.finding.problem
    point = dict(zip(problem.variables, finding.x, strict=True))
    excesses = [
        excess_at(problem, i, value_at(problem.g[i].formula, point)) for i in problem.inequalities
    ]
    signs = [says(u_name(problem, i), finding.u[i]) for i in problem.inequalities]
    objections: dict[Answer, Text] = {
        "kept": judgement(finding),
        "infeasible": say.IS_FEASIBLE(values=excesses),
        "negative": say.NONE_NEGATIVE(values=signs),
    }
    return Question(
        scene=[solution_line(finding)],
        prompt=say.JUDGE_WITH_SIGNS() if problem.signs else say.JUDGE(),
        hints=[
            say.JUDGE_RULE_WITH_SIGNS() if problem.signs else say.JUDGE_RULE(),
            say.JUDGE_LOOK(values=excesses + signs),
            judgement(finding),
        ],
        why=say.JUDGE_WHY(),
        objection=objections.__getitem__,
        label=_word,
    )


@pose.register
def _goes_on(choice: GoesOn, view: View) -> Question:
    latest = choice.round
    measure = measure_name(latest)
    rule = say.GO_ON_RULE(measure=measure, eps=decimal(latest.tolerance))
    return Question(
        scene=round_scene(latest),
        prompt=say.GO_ON(),
        hints=[rule, say.GO_ON_PLACE[latest.method](), round_verdict(latest)],
        why=say.GO_ON_WHY[latest.method](),
        objection=lambda answer: round_verdict(latest),
        label=_word,
    )


@pose.register
def _iterates_on(choice: IteratesOn, view: View) -> Question:
    visit, eps = choice.visit, decimal(choice.tolerance)
    point = says(iterate_name(visit.k), visit.point)
    if visit.z is None:
        known, measure = says(gradient_name(), visit.gradient), gradient_length(visit)
        scene, test = say.GRADIENT_THERE(point=point, gradient=known), "gradient"
        if is_exact(visit.gradient):  # the student can work it out, and a drill may ask for it
            scene = say.NOW_AT(point=point)
    else:
        measure = says(formula("z"), visit.z)
        scene, test = say.OPTIMUM_THERE(point=point, z=measure), "direction"
    verdict = say.ITERATION_VERDICTS[test, str(choice.default)](measure=measure, eps=eps)
    return Question(
        scene=[Paragraph(scene)],
        prompt=say.ITERATE_ON(),
        hints=[say.STOPPING_RULES[test](eps=eps), say.STOPPING_PLACES[test](), verdict],
        why=say.STOPPING_WHY[test](),
        objection=lambda answer: verdict,
        label=_word,
    )


def _point_verdict(test: PointTest) -> Text:
    problem = test.problem
    if test.violated:
        return conditions.POINT_VIOLATES(names=constraint_names(problem, test.violated))
    if test.finding:
        return (solution_line(test.finding).text, " ", judgement(test.finding))
    if test.active:
        return conditions.NO_MULTIPLIERS_FOR(
            equations=list(all_zero(problem, test.equations).items)
        )
    return conditions.POINT_INSIDE(gradient=says(gradient_name(), test.equations))


@pose.register
def _meets_conditions(choice: MeetsConditions, view: View) -> Question:
    test, problem = choice.test, choice.test.problem
    values = [excess_at(problem, i, g) for i, g in enumerate(test.excesses or ())]
    return Question(
        scene=[point_test_heading(test)],
        prompt=say.MEETS_CONDITIONS(),
        hints=[
            say.MEETS_RULE() if values else say.MEETS_RULE_FREE(),
            say.THERE(values=values) if values else say.MEETS_PLACE_FREE(),
            _point_verdict(test),
        ],
        why=say.MEETS_WHY(),
        objection=lambda answer: _point_verdict(test),
        label=_word,
    )


@drills.register
def _solve_case(step: Case, view: View) -> Sequence[Drill]:
    if len(step.findings) != 1 or step.findings[0].family:
        return ()
    problem, finding = step.problem, step.findings[0]
    values = dict(zip(map(symbolic, problem.variables), finding.x, strict=True))
    values |= {u_name(problem, i): finding.u[i] for i in sorted((*step.active, *problem.equations))}
    if not all(value.is_Rational for value in values.values()):
        return ()
    blanks = [Blank(x, rational(v), says(x, v)) for x, v in values.items()]
    return [Drill(say.DRILL_CASE(unknowns=list(values)), blanks, rule=say.RULE_FOR_CASE())]
