"""The problem, its convexity and the Kuhn-Tucker conditions."""

from collections.abc import Iterator, Mapping, Sequence

import sympy

from tutor.document import messages as common
from tutor.document.blocks import Block, Formulas, Heading, Line, Paragraph, System
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    TIMES,
    Math,
    Name,
    bracketed,
    equals,
    formula,
    join,
    relation,
    vector,
)
from tutor.document.symbolic import symbolic
from tutor.document.text import Text
from tutor.topics.linear.explanation.systems import objective_line, under_objective
from tutor.topics.nonlinear.calculus import Smooth
from tutor.topics.nonlinear.convexity import Verdict, positive_variables
from tutor.topics.nonlinear.explanation.notation import (
    F,
    all_zero,
    at_point,
    constraint_names,
    g_name,
    gradient_name,
    matrix_table,
    named_minors,
    objective_name,
    says,
    slope_name,
    u_name,
    with_multipliers,
)
from tutor.topics.nonlinear.messages import conditions as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import (
    Conditions,
    Convexity,
    NormalForm,
    Slater,
    Statement,
)
from tutor.topics.nonlinear.vectors import Number, applied, dot

_WIDEST_ENTRY = 34  # a Hessian with a longer entry is listed, one entry to a line


@explain_step.register
def _statement(step: Statement, view: View) -> Iterator[Block]:
    problem = step.problem
    objective = objective_line(problem.sense, objective_name(problem), symbolic(problem.objective))
    rows = [
        Line([join([symbolic(c.left), relation(c.relation), symbolic(c.right)], " ")], tag=c.name)
        for c in problem.constraints
    ]
    yield Heading(common.PROBLEM())
    yield under_objective(objective, rows, ()) if rows else System([objective])
    if view.as_exercise and problem.start:
        yield Paragraph(say.GIVEN_START(point=at_point(problem, problem.start)))


def _with_multiplier(problem: NonlinearProblem) -> list[int]:
    return [i for i in range(len(problem.g)) if i not in problem.signs]


def named_functions(problem: NonlinearProblem) -> list[tuple[Name, Smooth]]:
    return [(F, problem.f), *((g_name(i), problem.g[i]) for i in _with_multiplier(problem))]


def judged_functions(step: Convexity) -> list[tuple[tuple[Name, Smooth], Verdict]]:
    verdicts = [step.verdicts[0], *(step.verdicts[i + 1] for i in _with_multiplier(step.problem))]
    return list(zip(named_functions(step.problem), verdicts, strict=True))


def excess_at(problem: NonlinearProblem, i: int, value: Number) -> Math:
    """gᵢ with its value, or the variable itself for a sign condition that has no gᵢ."""
    if i in problem.signs:
        return says(symbolic(problem.signs[i]), -value)
    return says(g_name(i), value)


def gradient_formula(label: Name, function: Smooth) -> Math:
    partials = [symbolic(partial.formula) for partial in function.partials]
    return equals(gradient_name(label), vector(partials) if len(partials) > 1 else partials[0])


@explain_step.register
def _normal_form(step: NormalForm, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading((say.NORMAL_FORM if problem.constraints else say.GRADIENT)())
    if problem.sense == "max":
        yield Paragraph(say.NEGATED())
    if _with_multiplier(problem):
        yield Paragraph((say.AS_EXCESSES_OR_ZERO if problem.equations else say.AS_EXCESSES)())
    if problem.signs:
        yield Paragraph(say.SIGNS_APART(x=list(map(symbolic, problem.signs.values()))))
    functions = named_functions(problem)
    tags = ["", *constraint_names(problem, _with_multiplier(problem))]
    yield System(
        [
            Line([equals(label, symbolic(function.formula))], tag=tag)
            for (label, function), tag in zip(functions, tags, strict=True)
        ]
    )
    yield Formulas([gradient_formula(label, function) for label, function in functions])


def hessian_block(problem: NonlinearProblem, function: Smooth) -> Block:
    rows = [[symbolic(second.formula) for second in p.partials] for p in function.partials]
    if max(len(str(entry)) for row in rows for entry in row) <= _WIDEST_ENTRY:
        return matrix_table(problem, Name("H"), rows)
    pairs = ((i, j) for i in range(len(rows)) for j in range(i, len(rows)))
    return System([Line([equals(Name("H", f"{i + 1}{j + 1}"), rows[i][j])]) for i, j in pairs])


def refutation(problem: NonlinearProblem, function: Smooth, verdict: Verdict) -> dict[str, Text]:
    """Where, and along which direction, a Hessian is not positive semidefinite."""
    d = verdict.direction
    assert d
    value = dot(d, applied(function.hessian(verdict.point or function.origin), d))
    return {
        "where": (" ", say.AT(point=at_point(problem, verdict.point))) if verdict.point else "",
        "d": says(Name("d"), d),
        "value": join([says(formula("dᵀHd"), value), " < ", 0]),
    }


def _facts(problem: NonlinearProblem, function: Smooth, verdict: Verdict) -> dict[str, Text]:
    if verdict.shape == "not-convex":
        return refutation(problem, function, verdict)
    if verdict.shape == "definite":
        hessian = sympy.hessian(function.formula, problem.variables)
        minors = [hessian[:k, :k].det(method="domain-ge") for k in range(1, hessian.rows + 1)]
        return {"minors": named_minors(minors)}
    positive = [symbolic(x) for x in positive_variables(problem) if function.formula.has(x)]
    return {"where": (" ", say.FOR_POSITIVE(x=positive)) if positive else ""}


@explain_step.register
def _convexity(step: Convexity, view: View) -> Iterator[Block]:
    problem = step.problem
    judged = judged_functions(step)
    yield Heading(say.CONVEXITY())
    for (label, function), verdict in judged:
        if verdict.shape not in ("linear", "curved", "composed", "unknown"):
            yield Paragraph(say.HESSIAN_OF(f=label))
            yield hessian_block(problem, function)
        if verdict.shape != "linear":
            yield Paragraph(
                say.SHAPES[verdict.shape](f=label, **_facts(problem, function, verdict))
            )
    if linear := [label for (label, _), verdict in judged if verdict.shape == "linear"]:
        yield Paragraph(say.LINEAR(f=linear))
    yield Paragraph((say.IS_CONVEX if step.convex else say.IS_NOT_CONVEX)())


@explain_step.register
def _slater(step: Slater, view: View) -> Iterator[Block]:
    problem, point = step.problem, step.point
    if problem.is_linearly_constrained:
        yield Paragraph(say.SLATER_NOT_NEEDED())
    elif point is None:
        yield Paragraph(say.SLATER_OPEN(), "note")
    else:
        values = [
            join([says(g_name(i), g.value(point)), " < ", 0])
            for i, g in enumerate(problem.g)
            if not g.is_linear
        ]
        yield Paragraph(say.SLATER_HOLDS(point=at_point(problem, point), values=values))


def _titled(title: Text, formulas: Sequence[Math]) -> list[Line]:
    return [Line([math], "" if k else title) for k, math in enumerate(formulas)]


@explain_step.register
def _conditions(step: Conditions, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(say.CONDITIONS())
    if not problem.constraints:
        yield Paragraph(say.ONLY_STATIONARY())
        yield all_zero(problem, problem.stationarity)
        return
    terms = {
        i: join([u_name(problem, i), TIMES, bracketed(symbolic(problem.g[i].formula))])
        for i in _with_multiplier(problem)
    }
    yield Paragraph(say.LAGRANGIAN_WITHOUT_SIGNS() if problem.signs else say.LAGRANGIAN())
    lagrangian = join([symbolic(problem.f.formula), *terms.values()], " + ")
    yield Formulas([equals(Name("L"), lagrangian)])
    yield _condition_system(problem, terms)


def _condition_system(problem: NonlinearProblem, terms: Mapping[int, Math]) -> System:
    signed = list(problem.signs.values())
    slopes = [
        join(
            [
                equals(slope_name(x), with_multipliers(problem, problem.without_signs(slope))),
                " ≥ " if x in signed else " = ",
                0,
            ]
        )
        for x, slope in zip(problem.variables, problem.stationarity, strict=True)
    ]
    feasible = [
        join([symbolic(problem.g[i].formula), " = " if i in problem.equations else " ≤ ", 0])
        for i in terms
    ]
    if signed:
        pairs = zip(terms, feasible, strict=True)
        feasible = [formula("∂L/∂{u} = {g}", u=u_name(problem, i), g=g) for i, g in pairs]
    inequalities = [i for i in terms if i in problem.inequalities]
    products = [join([symbolic(x), "·", slope_name(x)]) for x in signed]
    products += [terms[i] for i in inequalities]
    positive = [*map(symbolic, signed), *(u_name(problem, i) for i in inequalities)]
    return System(
        [
            *_titled(say.STATIONARITY(), slopes),
            *_titled(say.FEASIBILITY(), feasible),
            *_titled(say.COMPLEMENTARITY(), [equals(product, 0) for product in products]),
            *_titled(say.SIGNS(), [formula("{u} ≥ 0", u=positive)] if positive else []),
        ]
    )
