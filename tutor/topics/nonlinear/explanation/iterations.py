"""The iterative methods: the first iterations in full, and then their table."""

from collections.abc import Iterator
from itertools import pairwise

from tutor.core.numbers import ONE
from tutor.document.blocks import Block, Cell, Formulas, Heading, Line, Paragraph, System, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    Math,
    Name,
    equals,
    formula,
    join,
)
from tutor.document.symbolic import decimal, symbolic
from tutor.document.text import Text
from tutor.topics.linear.explanation.systems import objective_line, under_objective
from tutor.topics.nonlinear.choices import WORKED
from tutor.topics.nonlinear.explanation.conditions import hessian_block
from tutor.topics.nonlinear.explanation.line_search import (
    equals_sign,
    reach_sentence,
    rounded_sum,
    step_length,
)
from tutor.topics.nonlinear.explanation.notation import (
    MU,
    F,
    bare,
    constraint_names,
    gradient_name,
    iterate_name,
    marked,
    says,
    together,
)
from tutor.topics.nonlinear.explanation.rounds import introduction
from tutor.topics.nonlinear.iterates import Iterate, IterationTable, Start, Visit
from tutor.topics.nonlinear.messages import conditions
from tutor.topics.nonlinear.messages import iterations as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import (
    Vector,
    curvature,
    is_exact,
    norm,
)
from tutor.topics.nonlinear.zoutendijk import ZIGZAG

D, Z = Name("d"), Name("z")


@explain_step.register
def _start(step: Start, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(say.HEADINGS[step.method]())
    if step.schedule:
        yield from introduction(step, step.schedule)
    else:
        yield Paragraph(say.IDEAS[step.method](eps=decimal(step.tolerance)))
    if step.method == "newton":
        yield Paragraph(conditions.HESSIAN_OF(f=F))
        yield hessian_block(problem, problem.f)
    phrase = say.START if step.given else say.START_FOUND
    yield Paragraph(phrase(point=says(iterate_name(0), step.point)))


def _unknowns(size: int) -> list[Name]:
    return [Name("d", str(j + 1)) for j in range(size)] if size > 1 else [D]


def _newton(visit: Visit) -> Iterator[Block]:
    assert visit.hessian
    d = _unknowns(len(visit.point))
    entries = together(
        [a for row, g in zip(visit.hessian, visit.gradient, strict=True) for a in (*row, g)]
    )
    rows = [entries[k : k + len(d) + 1] for k in range(0, len(entries), len(d) + 1)]
    yield Paragraph(say.NEWTON_SYSTEM())
    yield System(
        [
            Line([join([rounded_sum(zip(row, d, strict=False)), equals_sign(row), bare(-row[-1])])])
            for row in rows
        ]
    )
    yield Paragraph(say.NEWTON_DIRECTION(d=says(D, visit.direction)))
    if not curvature(visit.hessian).definite:
        yield Paragraph(say.NOT_DEFINITE(), "note")


def _direction_problem(problem: NonlinearProblem, visit: Visit) -> Iterator[Block]:
    rows, d = visit.rows or {}, _unknowns(len(visit.point))

    def line(row: Vector, sign: str, tag: Text) -> Line:
        return Line([join([rounded_sum(zip(row, [*d, Z], strict=True)), sign, 0])], tag=tag)

    lines = [line((*visit.gradient, -ONE), " ≤ ", F)]
    for i, row in rows.items():
        lines.append(
            line(row, " = " if i in problem.equations else " ≤ ", problem.constraints[i].name)
        )
    if any(not row[-1] and i in problem.inequalities for i, row in rows.items()):
        yield Paragraph(say.ALONG_LINEAR(), "note")
    yield Paragraph(
        (say.ACTIVE if rows else say.NONE_ACTIVE)(names=constraint_names(problem, rows))
    )
    objective = Line([Z], objective_line("min", Z, Math()).lead)
    yield under_objective(objective, lines, [Line([formula("−1 ≤ {d} ≤ 1", d=d)])])


def _at_visit(visit: Visit) -> Paragraph:
    return Paragraph(
        say.AT_POINT(
            point=says(iterate_name(visit.k), visit.point),
            value=says(F, visit.value),
            gradient=says(gradient_name(), visit.gradient),
        )
    )


@explain_step.register
def _iterate(step: Iterate, view: View) -> Iterator[Block]:
    problem, visit = step.problem, step.origin
    if visit.k >= WORKED:
        return
    yield Heading(say.ITERATION(n=visit.k + 1), 2, stage=visit.k + 1)
    yield _at_visit(visit)
    if step.method == "gradient":
        yield Paragraph(say.DIRECTION(d=says(D, visit.direction)))
    elif step.method == "zoutendijk":
        yield from _direction_problem(problem, visit)
        yield Paragraph(say.LP_SOLVED(d=says(D, visit.direction), z=says(Z, visit.z)))
        yield Paragraph(reach_sentence(problem, visit))
    yield from _newton(visit) if step.method == "newton" else step_length(problem, visit)
    move = formula("d" if step.method == "newton" else "μ·d")
    update = equals(iterate_name(visit.k + 1), join([iterate_name(visit.k), " + ", move]))
    yield Formulas([says(update, step.point)])
    if is_exact(visit.point) and not is_exact(step.point):
        yield Paragraph(say.NOW_DECIMALS(), "note")


def _visit_rows(step: IterationTable, visit: Visit) -> Iterator[list[Cell]]:
    """A vector stands as a column, so that the table is as wide for any number of variables."""
    for j, x in enumerate(step.problem.variables):
        first = j == 0
        row: list[Cell] = [str(visit.k) if first else "", symbolic(x), marked(visit.point[j])]
        row += [marked(visit.value) if first else "", marked(together(visit.gradient)[j], 3)]
        row.append(marked(visit.direction[j], 3) if visit.direction else "")
        if step.method != "newton":
            row.append(marked(visit.step, 3) if first and visit.step is not None else "")
        yield row


def _has_linear_inequality(problem: NonlinearProblem) -> bool:
    return any(problem.g[i].is_linear for i in problem.inequalities)


def gradient_length(visit: Visit) -> Math:
    length = norm(visit.gradient) if any(visit.gradient) else visit.gradient[0]
    return says(formula("‖∇f‖"), length)


def _table(step: IterationTable) -> Table:
    """A row of dots stands where iterations are left out."""
    head: list[Cell] = [Name("k"), "", formula("x⁽ᵏ⁾"), F, gradient_name(), D]
    head += [] if step.method == "newton" else [MU]
    rows, rules, expected = [head], [], 0
    for visit in step.visits:
        if visit.k > expected:
            rules.append(len(rows))
            rows.append(["…", *[""] * (len(head) - 1)])
        rules.append(len(rows))
        rows += _visit_rows(step, visit)
        expected = visit.k + 1
    return Table(
        rows,
        row_rules=rules if len(step.problem.variables) > 1 else (1,),
        column_rules=(1, *range(3, len(head))),
        labels=2,
        left=(1,),
    )


@explain_step.register
def _iteration_table(step: IterationTable, view: View) -> Iterator[Block]:
    last = step.visits[-1]
    yield Heading(say.TABLE(), 2)
    if last.k > WORKED:
        yield Paragraph(say.ONLY_RESULTS(first=WORKED + 1))
    yield _table(step)
    for before, after in pairwise(step.visits):
        if after.k > before.k + 1:
            yield Paragraph(say.LEFT_OUT(first=before.k + 1, last=after.k - 1), "quiet")
    if step.method == "zoutendijk" and last.k >= ZIGZAG and _has_linear_inequality(step.problem):
        yield Paragraph(say.ZIGZAGS(k=ZIGZAG), "note")
    if last.z is not None:
        yield _at_visit(last)
        yield from _direction_problem(step.problem, last)
        yield Paragraph(say.LAST_LP(z=says(Z, last.z)))
    elif step.method != "zoutendijk":
        yield Paragraph(say.LAST_GRADIENT(norm=gradient_length(last)))
