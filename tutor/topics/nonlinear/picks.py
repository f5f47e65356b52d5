"""Directions, step lengths and active constraints as questions, and an iteration's drills."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.core.message import Message
from tutor.document.blocks import Block, Paragraph
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import equals, factor, formula
from tutor.document.symbolic import symbolic
from tutor.document.text import Text, separated
from tutor.topics.nonlinear.calculus import Undefined
from tutor.topics.nonlinear.choices import (
    WORKED,
    Pick,
)
from tutor.topics.nonlinear.explanation.iterations import D
from tutor.topics.nonlinear.explanation.line_search import on_ray, reach_sentence
from tutor.topics.nonlinear.explanation.notation import (
    MU,
    F,
    constraint_names,
    g_name,
    gradient_name,
    iterate_name,
    says,
    shown,
)
from tutor.topics.nonlinear.iterates import Iterate
from tutor.topics.nonlinear.messages import iterations
from tutor.topics.nonlinear.messages import questions as say
from tutor.topics.nonlinear.vectors import Number, along, comparable, is_exact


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
    return [Paragraph(opening)]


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
            "" if visit.reach is None else (" ", reach_sentence(problem, visit)),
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
    return Drill(say.DRILL_GRADIENT(), blanks, rule=say.RULE_FOR_GRADIENT())


@pose.register
def _pick(choice: Pick, view: View) -> Question:
    quantity, right = choice.quantity, choice.default
    offers: list[Text] = [(f"({letter}) ", _offer(choice, letter)) for letter in choice.lettered]
    return Question(
        scene=_scene(choice),
        # The offers come with the prompt, after the drill whose numbers they would give away.
        prompt=say.PROMPTS[quantity](offers=separated(offers, "; ")),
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
    return [Drill(say.DRILL_POINT(), blanks, before=True, rule=say.RULE_FOR_POINT())]
