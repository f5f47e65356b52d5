"""The choices as questions, and the arithmetic that `--drill` asks for."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.core.message import Message
from tutor.document.blocks import Block, Formulas, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import equals, factor, formula
from tutor.document.symbolic import decimal, symbolic
from tutor.document.text import Text
from tutor.topics.nonlinear.calculus import Undefined, rational
from tutor.topics.nonlinear.choices import WORKED, GoesOn, IsConvex, Judgement, Pick
from tutor.topics.nonlinear.exact import value_at
from tutor.topics.nonlinear.explanation.conditions import (
    judgement,
    named_functions,
    refutation,
    solution_line,
)
from tutor.topics.nonlinear.explanation.iterations import (
    D,
    measure_name,
    on_ray,
    round_scene,
    round_verdict,
)
from tutor.topics.nonlinear.explanation.notation import (
    MU,
    F,
    constraint_names,
    g_name,
    gradient_name,
    iterate_name,
    says,
    shown,
    u_name,
)
from tutor.topics.nonlinear.messages import conditions, iterations
from tutor.topics.nonlinear.messages import questions as say
from tutor.topics.nonlinear.steps import Case, Convexity, Iterate
from tutor.topics.nonlinear.vectors import Number, along, comparable, is_exact


def _word(answer: str) -> Text:
    return say.ANSWERS[answer]()


def _about_convexity(step: Convexity) -> Text:
    functions = named_functions(step.problem)
    for (label, function), verdict in zip(functions, step.verdicts, strict=True):
        if verdict.shape == "curved":
            return conditions.SHAPES["curved"](f=label)
        if not verdict.convex:
            return say.HESSIAN_FAILS(f=label, **refutation(step.problem, function, verdict))
    return say.ALL_CONVEX(f=[label for label, _ in functions])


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
        hints=[say.CONVEX_RULE(), say.CONVEX_LOOK(), reason],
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
        says(g_name(i), value_at(problem.g[i].formula, point)) for i in problem.inequalities
    ]
    signs = [says(u_name(problem, i), finding.u[i]) for i in problem.inequalities]
    objections: dict[Answer, Text] = {
        "kept": judgement(finding),
        "infeasible": say.IS_FEASIBLE(values=excesses),
        "negative": say.NONE_NEGATIVE(values=signs),
    }
    return Question(
        scene=[solution_line(finding)],
        prompt=say.JUDGE(),
        hints=[say.JUDGE_RULE(), say.JUDGE_LOOK(values=excesses + signs), judgement(finding)],
        why=say.JUDGE_WHY(),
        objection=objections.__getitem__,
        label=_word,
    )


@pose.register
def _goes_on(choice: GoesOn, view: View) -> Question:
    latest = choice.round
    measure = measure_name(latest.method)
    rule = say.GO_ON_RULE(measure=measure, eps=decimal(latest.tolerance))
    return Question(
        scene=round_scene(latest),
        prompt=say.GO_ON(),
        hints=[rule, say.THERE(values=says(measure, latest.measure)), round_verdict(latest)],
        why=say.GO_ON_WHY[latest.method](),
        objection=lambda answer: round_verdict(latest),
        label=_word,
    )


def _offer(choice: Pick, letter: Answer) -> Text:
    value = choice.offers[choice.lettered[str(letter)]]
    if choice.quantity == "active":
        return constraint_names(choice.problem, value) or say.NONE()
    return shown(value)


def _scene(choice: Pick) -> list[Block]:
    visit = choice.visit
    point = says(iterate_name(visit.k), visit.point)
    opening = say.POINT(n=visit.k + 1, point=point)
    if choice.quantity == "step":
        opening = say.GOING(point=point, d=says(D, visit.direction))
    offers = (Paragraph((f"({x}) ", _offer(choice, x))) for x in choice.lettered)
    return [Paragraph(opening), *offers]


def _where(choice: Pick) -> Text:
    problem, visit = choice.problem, choice.visit
    if choice.quantity == "active":
        return say.THERE(
            values=[says(g_name(i), g.value(visit.point)) for i, g in enumerate(problem.g)]
        )
    if choice.quantity == "step":
        phi = on_ray(problem, visit)
        ray = iterations.ON_RAY(phi=phi) if phi else say.TRY_EACH()
        return (
            ray,
            "" if visit.reach is None else (" ", iterations.REACH(mu=says(MU, visit.reach))),
        )
    rows = (" ", say.HESSIAN_ROWS(rows=list(map(shown, visit.hessian)))) if visit.hessian else ""
    return (say.THERE(values=says(gradient_name(), visit.gradient)), rows)


def _against_step(choice: Pick, step: Number) -> Message:
    visit, f = choice.visit, choice.problem.f
    assert visit.direction
    if visit.reach is not None and comparable(step) > comparable(visit.reach):
        return say.TOO_FAR(mu=says(MU, visit.reach))
    try:
        value = f.value(along(visit.point, step, visit.direction))
        best = f.value(along(visit.point, choice.offers["right"], visit.direction))
    except Undefined:
        return say.OUTSIDE_DOMAIN()
    higher = comparable(value) > comparable(best)
    return say.NOT_LEAST(value=says(F, value)) if higher else say.NOT_FIRST()


def _against(choice: Pick, letter: Answer) -> Text:
    mistake, visit = choice.lettered[str(letter)], choice.visit
    if choice.quantity == "step":
        return _against_step(choice, choice.offers[mistake])
    if choice.quantity == "active":
        i, problem = int(mistake), choice.problem
        phrase = say.IS_ACTIVE if i in choice.offers["right"] else say.IS_INACTIVE
        value = says(g_name(i), problem.g[i].value(visit.point))
        return phrase(name=problem.constraints[i].name, value=value)
    return say.MISTAKES[mistake](gradient=says(gradient_name(), visit.gradient))


def _gradient_drill(choice: Pick) -> Drill | None:
    problem, gradient = choice.problem, choice.visit.gradient
    if choice.quantity == "step" or not is_exact(gradient):
        return None
    blanks = [
        Blank(formula("∂f/∂{x}", x=symbolic(x)), value, equals(symbolic(partial.formula), value))
        for x, partial, value in zip(problem.variables, problem.f.partials, gradient, strict=True)
    ]
    return Drill(say.DRILL_GRADIENT(), blanks)


@pose.register
def _pick(choice: Pick, view: View) -> Question:
    quantity, right = choice.quantity, choice.default
    return Question(
        scene=_scene(choice),
        prompt=say.PROMPTS[quantity](),
        hints=[
            say.RULES[quantity](),
            _where(choice),
            say.IT_IS(letter=right, value=_offer(choice, right)),
        ],
        why=say.WHY[quantity](),
        objection=lambda letter: _against(choice, letter),
        label=lambda letter: f"({letter})",
        drill=_gradient_drill(choice),
    )


@drills.register
def _next_point(step: Iterate, view: View) -> Sequence[Drill]:
    visit = step.origin
    if visit.k >= WORKED or not is_exact(step.point) or visit.direction is None:
        return ()
    blanks = [
        Blank(
            symbolic(x),
            new,
            formula("{old} + {mu}·{d} = {new}", old=old, mu=visit.step, d=factor(d), new=new),
        )
        for x, old, d, new in zip(
            step.problem.variables, visit.point, visit.direction, step.point, strict=True
        )
    ]
    return [Drill(say.DRILL_POINT(), blanks, before=True)]


@drills.register
def _solve_case(step: Case, view: View) -> Sequence[Drill]:
    if len(step.findings) != 1 or step.findings[0].family:
        return ()
    problem, finding = step.problem, step.findings[0]
    values = dict(zip(problem.variables, finding.x, strict=True))
    values |= {problem.u[i]: finding.u[i] for i in sorted((*step.active, *problem.equations))}
    if not all(value.is_Rational for value in values.values()):
        return ()
    blanks = [Blank(symbolic(x), rational(v), says(symbolic(x), v)) for x, v in values.items()]
    return [Drill(say.DRILL_CASE(unknowns=list(map(symbolic, values))), blanks)]
