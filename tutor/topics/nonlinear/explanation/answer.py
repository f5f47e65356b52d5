"""The answer, with what proves it or why there is none."""

from collections.abc import Iterator, Sequence

import sympy

from tutor.document import messages as common
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import Math, equals, join, linear
from tutor.document.symbolic import symbolic, to_expr, with_approximation
from tutor.document.tables import answer_table, listing
from tutor.document.text import Text
from tutor.topics.nonlinear.exact import sign_at
from tutor.topics.nonlinear.explanation.notation import (
    at_point,
    extremum_words,
    g_name,
    is_rounded,
    marked,
    named_minors,
    objective_name,
    says,
    u_name,
)
from tutor.topics.nonlinear.explanation.rounds import violations
from tutor.topics.nonlinear.interior import least_of_sum
from tutor.topics.nonlinear.messages import answer as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import Candidate, NonlinearResult
from tutor.topics.nonlinear.vectors import Number, leading_minors

_DIGITS = 7
_MOST_NAMED = 10


def _words(problem: NonlinearProblem) -> dict[str, Text]:
    return {**extremum_words(problem), "method": "penalty" if problem.constraints else "gradient"}


def _as_decimal(result: NonlinearResult, value: Number) -> bool:
    """An exact method's fraction stands in full, however long it is."""
    return isinstance(value, float) or (result.iterations is not None and is_rounded(value))


def _cell(result: NonlinearResult, value: Number) -> Cell:
    return marked(value, _DIGITS) if _as_decimal(result, value) else value


def _value(result: NonlinearResult) -> Math:
    label, value = objective_name(result.problem), result.objective
    if _as_decimal(result, value):
        return join([label, " ", marked(value, _DIGITS)])
    return equals(label, with_approximation(value))


@explain_step.register
def _answer(result: NonlinearResult, view: View) -> Iterator[Block]:
    if result.stopped and result.stopped.cause == "steps":
        yield Heading(common.ANSWER())
        yield Paragraph(say.STOPPED(limit=int(result.stopped.limit)), "answer")
    else:
        yield from answer_heading(result)
    if result.status == "infeasible":
        yield from _infeasible(result)
    elif result.status == "unbounded":
        yield from _unbounded(result)
    elif result.objective is None:
        yield from _nothing(result)
    else:
        yield from _headline(result)
        yield from _tables(result)
    if result.candidates and (len(result.candidates) > 1 or result.status != "optimal"):
        yield from _candidates(result.problem, result.candidates)
    if result.open_cases and result.status in ("feasible", "inconclusive", "limit"):
        named, others = result.open_cases[:_MOST_NAMED], result.open_cases[_MOST_NAMED:]
        yield Paragraph(say.OPEN_CASES(cases=[*named, say.OTHERS()] if others else named), "note")


def _reason(result: NonlinearResult) -> Text:
    return say.REASONS[result.reason or ""](**_words(result.problem))


def _nothing(result: NonlinearResult) -> Iterator[Block]:
    if result.reason in ("no-candidate", "irregular"):
        yield Paragraph(say.NO_ANSWER(), "answer")
        yield Paragraph(_reason(result))
    elif result.reason:
        yield Paragraph(_reason(result), "answer")
    if result.point and result.iterations is not None:
        yield Paragraph(say.LAST_POINT(point=at_point(result.problem, result.point)))


def _headline(result: NonlinearResult) -> Iterator[Block]:
    problem, value = result.problem, _value(result)
    words = _words(problem)
    if result.status == "limit":
        yield Paragraph(say.SO_FAR(value=value))
    elif result.status == "optimal":
        yield Paragraph(say.OPTIMAL(value=value, **words), "answer")
        linear_equations = any(problem.g[i].is_linear for i in problem.equations)
        where = say.ON_EQUATIONS() if linear_equations else ""
        yield Paragraph(say.ARGUMENTS[result.argument or ""](where=where))
        if result.other:
            yield Paragraph(say.OTHER_OPTIMUM(point=at_point(problem, result.other)), "note")
        elif _ties(result.candidates or ()):
            yield Paragraph(say.ALSO_OPTIMAL())
    elif result.status == "converged":
        yield from _converged(result, value)
    else:
        yield from _unproved(result, value)


def _converged(result: NonlinearResult, value: Math) -> Iterator[Block]:
    problem, words, last = result.problem, _words(result.problem), result.last_round
    count = (say.ROUNDS if last else say.ITERATIONS)(n=result.iterations)
    if result.better:
        phrase = say.ENDS_AT_SADDLE if result.shape == "saddle" else say.ENDS_ELSEWHERE
        there = says(objective_name(problem), problem.sign * problem.f.value(result.better))
        yield Paragraph(phrase(count=count, value=value, **words), "answer")
        yield Paragraph(say.BETTER_POINT(point=at_point(problem, result.better), value=there))
    else:
        yield Paragraph(say.CONVERGED(count=count, value=value), "answer")
        yield Paragraph(_what_is_approached(result))
    if last and last.anchor and result.argument:
        yield Paragraph(say.ENDLESS_OPTIMA())
    if last and last.method == "penalty" and (violated := violations(last)):
        amounts = [
            say.BY(name=problem.constraints[i].name, amount=marked(abs(g), 3))
            for i, g in violated.items()
        ]
        yield Paragraph(say.STILL_OUTSIDE(amounts=amounts))


def _what_is_approached(result: NonlinearResult) -> Text:
    words = _words(result.problem)
    if result.argument:
        return say.APPROACHES_GLOBAL(**words)
    if result.shape != "minimum" or not result.point:
        return say.APPROACHES_CANDIDATE()
    minors = leading_minors(result.problem.f.hessian(result.point))
    return say.APPROACHES_LOCAL(minors=named_minors(minors), **words)


def _unproved(result: NonlinearResult, value: Math) -> Iterator[Block]:
    if result.candidates:
        phrase = say.CANDIDATE
    elif result.multipliers is not None:
        phrase = say.POINT_IS_CANDIDATE
    else:
        phrase = say.POINT_OPEN if result.reason == "no-candidate" else say.POINT_FAILS
    yield Paragraph(phrase(value=value), "answer")
    if result.shape:
        nature = say.NATURES[result.shape](**_words(result.problem))
        yield Paragraph(say.BY_SECOND_ORDER(nature=nature))
    if result.reason and phrase is not say.POINT_OPEN:
        yield Paragraph(_reason(result))


def _ties(candidates: Sequence[Candidate]) -> bool:
    values = [c.finding.value for c in candidates[:2] if c.finding.value is not None]
    return len(values) == 2 and sign_at(values[0] - values[1], {}) == 0


def _tables(result: NonlinearResult) -> Iterator[Block]:
    problem = result.problem
    pairs = zip(problem.variables, result.point or (), strict=True)
    yield answer_table(
        [say.VARIABLE(), say.VALUE()], [[symbolic(x), _cell(result, v)] for x, v in pairs]
    )
    if result.multipliers:
        title = say.ESTIMATE() if result.status == "converged" else say.MULTIPLIER()
        rows = [
            [c.name, _cell(result, u)]
            for i, (c, u) in enumerate(zip(problem.constraints, result.multipliers, strict=True))
            if i not in problem.signs
        ]
        if rows:
            yield answer_table([say.CONSTRAINT(), title], rows)
        if problem.signs:
            yield Formulas([says(u_name(problem, i), result.multipliers[i]) for i in problem.signs])


def _candidates(problem: NonlinearProblem, candidates: Sequence[Candidate]) -> Iterator[Block]:
    head: list[Cell] = [
        *map(symbolic, problem.variables),
        objective_name(problem),
        say.SECOND_ORDER(),
    ]
    rows: list[list[Cell]] = [
        [
            *map(marked, c.finding.x),
            marked(problem.sign * (c.finding.value or sympy.S.Zero)),
            say.NATURES[c.shape](**_words(problem)),
        ]
        for c in candidates
    ]
    yield Paragraph(say.ALL_POINTS() if problem.constraints else say.STATIONARY_POINTS())
    yield listing(head, rows, left=(len(head) - 1,))


def _infeasible(result: NonlinearResult) -> Iterator[Block]:
    problem, weights = result.problem, result.weights
    yield Paragraph(say.INFEASIBLE(), "answer")
    if not weights:
        yield Paragraph(say.NO_POINT_AT_ALL())
        return
    value = least_of_sum(problem, weights)
    total = linear((y, g_name(i)) for i, y in weights.items())
    yield Paragraph(say.CONTRADICTION(sum=total, value=value))
    yield Formulas([equals(g_name(i), symbolic(problem.g[i].formula)) for i in weights])


def _unbounded(result: NonlinearResult) -> Iterator[Block]:
    problem, t = result.problem, sympy.Symbol("τ" if "t" in result.problem.names else "t")
    assert result.ray
    point, direction = result.ray
    triples = zip(problem.variables, point, direction, strict=True)
    line = {x: to_expr(start) + t * to_expr(rate) for x, start, rate in triples}
    value = symbolic(sympy.expand(problem.objective.xreplace(line)))
    yield Paragraph(say.UNBOUNDED(**_words(problem)), "answer")
    yield Paragraph(
        (say.RAY if problem.constraints else say.FREE_RAY)(
            ray=at_point(problem, list(line.values())),
            t=symbolic(t),
            value=equals(objective_name(problem), value),
            limit=join(["−∞" if problem.sense == "min" else "∞"]),
        )
    )
