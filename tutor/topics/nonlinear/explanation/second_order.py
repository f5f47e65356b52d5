"""What kind of point a Kuhn-Tucker point is, with the numbers that tell."""

from collections.abc import Iterator

from tutor.document.blocks import Block, Heading, Paragraph
from tutor.document.explain import Question, View, explain_step, pose
from tutor.document.maths import Name, formula
from tutor.document.text import Text, separated
from tutor.topics.nonlinear.choices import Classification
from tutor.topics.nonlinear.explanation.notation import (
    F,
    at_point,
    constraint_names,
    extremum_words,
    marked,
    matrix_table,
    named_minors,
    objective_name,
    says,
    u_name,
)
from tutor.topics.nonlinear.messages import second_order as say
from tutor.topics.nonlinear.messages.questions import ANSWERS
from tutor.topics.nonlinear.steps import SecondOrder
from tutor.topics.nonlinear.vectors import Matrix, Vector, applied, dot, leading_minors

_FORM = formula("dᵀHd")


def _scene(step: SecondOrder) -> list[Block]:
    problem = step.finding.problem
    blocks: list[Block] = [Heading(say.HEADING(point=at_point(problem, step.finding.x)), 2)]
    if step.hessian and step.tangents:
        curved = any(not problem.g[i].is_linear for i in step.binding)
        rows = [list(map(marked, row)) for row in step.hessian]
        blocks.append(Paragraph(say.HESSIAN(f=Name("L") if curved else F)))
        blocks.append(matrix_table(problem, Name("H"), rows))
    if step.binding and step.tangents:
        several = len(step.tangents) > 1
        named = [
            says(Name("d", str(k) if several else ""), d) for k, d in enumerate(step.tangents, 1)
        ]
        blocks.append(Paragraph(say.ALONG(names=constraint_names(problem, step.binding), d=named)))
    return blocks


def curving(hessian: Matrix, d: Vector) -> dict[str, Text]:
    return {"d": says(Name("d"), d), "value": says(_FORM, dot(d, applied(hessian, d)))}


def _evidence(step: SecondOrder) -> Iterator[Text]:
    finding, problem, hessian = step.finding, step.finding.problem, step.hessian
    if step.shape in say.MINORS:
        form = [[dot(a, applied(hessian, b)) for b in step.tangents] for a in step.tangents]
        matrix = formula("(d_iᵀHd_j)" if step.binding else "H")
        if not form:
            yield say.NO_DIRECTION(names=constraint_names(problem, step.binding))
        elif len(form) == 1:
            yield say.ONE_DIRECTION(value=says(_FORM if step.binding else matrix, form[0][0]))
        else:
            yield say.MINORS[step.shape](matrix=matrix, minors=named_minors(leading_minors(form)))
        return
    if step.falling:
        yield say.FALLS(**curving(hessian, step.falling))
    if step.rising:
        yield say.RISES(**curving(hessian, step.rising))
    elif step.shape == "saddle":
        i = next(i for i in step.binding if i in problem.inequalities)
        u = says(u_name(problem, i), finding.u[i])
        yield say.RISES_INWARDS(name=problem.constraints[i].name, u=u)


def _verdict(step: SecondOrder) -> Text:
    problem = step.finding.problem
    verdict = say.VERDICTS[step.shape](F=objective_name(problem), **extremum_words(problem))
    if problem.sense == "max" and step.shape in say.OF_MAXIMISED:
        verdict = say.OF_MAXIMISED[step.shape]()
    return separated([*_evidence(step), verdict], " ")


@explain_step.register
def _second_order(step: SecondOrder, view: View) -> Iterator[Block]:
    yield from _scene(step)
    yield Paragraph(_verdict(step))


@pose.register
def _classification(choice: Classification, view: View) -> Question:
    step, problem = choice.step, choice.step.finding.problem
    names = constraint_names(problem, step.binding)
    return Question(
        scene=_scene(step),
        prompt=say.CLASSIFY(F=objective_name(problem)),
        hints=[
            say.RULE(),
            say.PLACE_ON_CONSTRAINTS(names=names) if names else say.PLACE(),
            _verdict(step),
        ],
        why=say.WHY(),
        objection=lambda answer: _verdict(step),
        label=lambda answer: ANSWERS[answer](),
    )
