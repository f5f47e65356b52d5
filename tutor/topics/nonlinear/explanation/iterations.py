"""The iterative methods: the first iterations in full, and then their table."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from tutor.core.numbers import ONE, Q
from tutor.document.blocks import Block, Cell, Formulas, Heading, Line, Paragraph, System, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    TIMES,
    Math,
    Name,
    Piece,
    Raised,
    call,
    equals,
    formula,
    join,
    power,
)
from tutor.document.symbolic import decimal, symbolic
from tutor.document.text import Text
from tutor.topics.linear.explanation.systems import objective_line, under_objective
from tutor.topics.nonlinear.choices import WORKED
from tutor.topics.nonlinear.explanation.conditions import hessian_block
from tutor.topics.nonlinear.explanation.notation import (
    MU,
    F,
    bare,
    constraint_names,
    gradient_name,
    is_rounded,
    iterate_name,
    marked,
    says,
)
from tutor.topics.nonlinear.line_search import is_low_polynomial
from tutor.topics.nonlinear.messages import conditions
from tutor.topics.nonlinear.messages import iterations as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.steps import (
    EmptyRound,
    Iterate,
    IterationTable,
    Round,
    Rounds,
    Start,
    Visit,
)
from tutor.topics.nonlinear.vectors import (
    Number,
    Vector,
    comparable,
    curvature,
    floats,
    is_exact,
    norm,
)
from tutor.topics.nonlinear.zoutendijk import ZIGZAG

D, Z = Name("d"), Name("z")


def _penalty_term(problem: NonlinearProblem, i: int) -> Math:
    g = symbolic(problem.g[i].formula)
    return power(g, 2) if i in problem.equations else join([call("max", 0, g), Raised(join([2]))])


@explain_step.register
def _start(step: Start, view: View) -> Iterator[Block]:
    problem = step.problem
    yield Heading(say.HEADINGS[step.method]())
    yield Paragraph(say.IDEAS[step.method](eps=decimal(step.tolerance), m=len(problem.g)))
    if step.method == "newton":
        yield Paragraph(conditions.HESSIAN_OF(f=F))
        yield hessian_block(problem, problem.f)
    elif step.method == "penalty":
        terms = (_penalty_term(problem, i) for i in range(len(problem.g)))
        yield Formulas([equals(Name("S"), join(terms, " + "))])
    elif step.method == "barrier":
        logarithms = join((call("ln", symbolic(-g.formula)) for g in problem.g), " − ")
        yield Formulas([equals(Name("B"), join(["−", logarithms]))])
    phrase = say.START if step.given else say.START_FOUND
    yield Paragraph(phrase(point=says(iterate_name(0), step.point)))


def _sum(terms: Iterable[tuple[Number, Piece | None]]) -> Math:
    """Like `linear`, for coefficients that may be floats."""
    pieces: list[Piece] = []
    for size, symbol in terms:
        if not size:
            continue
        minus, plus = (" − ", " + ") if pieces else ("−", "")
        pieces.append(minus if size < 0 else plus)
        number = [] if symbol and abs(size) == 1 else [bare(abs(size))]
        pieces.append(join([*number, *([symbol] if symbol else [])], TIMES))
    return join(pieces or [0])


def _sign(numbers: Iterable[Number]) -> str:
    return " ≈ " if any(map(is_rounded, numbers)) else " = "


def _unknowns(size: int) -> list[Name]:
    return [Name("d", str(j + 1)) for j in range(size)] if size > 1 else [D]


def on_ray(problem: NonlinearProblem, visit: Visit) -> Math | None:
    """φ(μ) as a polynomial, if it is one."""
    if not is_low_polynomial(problem.f) or visit.direction is None:
        return None
    phi: Sequence[Number] = problem.f.on_line(visit.point, visit.direction)
    if not is_exact((*visit.point, *visit.direction)) or any(map(is_rounded, phi)):
        phi = floats(phi)
    powers = [None, MU, *(power(MU, k) for k in range(2, len(phi)))]
    return join([formula("φ(μ)"), _sign(phi), _sum(reversed(list(zip(phi, powers, strict=False))))])


def _newton(visit: Visit) -> Iterator[Block]:
    assert visit.hessian
    d = _unknowns(len(visit.point))
    yield Paragraph(say.NEWTON_SYSTEM())
    yield System(
        [
            Line([join([_sum(zip(row, d, strict=True)), _sign([*row, g]), bare(-g)])])
            for row, g in zip(visit.hessian, visit.gradient, strict=True)
        ]
    )
    yield Paragraph(say.NEWTON_DIRECTION(d=says(D, visit.direction)))
    if not curvature(visit.hessian).definite:
        yield Paragraph(say.NOT_DEFINITE(), "note")


def _direction_problem(problem: NonlinearProblem, visit: Visit) -> Iterator[Block]:
    rows, d = visit.rows or {}, _unknowns(len(visit.point))

    def line(row: Vector, sign: str, tag: Text) -> Line:
        return Line([join([_sum(zip(row, [*d, Z], strict=True)), sign, 0])], tag=tag)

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
    yield Paragraph(say.LP_SOLVED(d=says(D, visit.direction), z=says(Z, visit.z)))
    yield Paragraph(say.NO_REACH() if visit.reach is None else say.REACH(mu=says(MU, visit.reach)))


def _line_search(problem: NonlinearProblem, visit: Visit) -> Iterator[Block]:
    if phi := on_ray(problem, visit):
        yield Paragraph(say.ON_RAY(phi=phi))
    capped = visit.reach is not None and float(visit.step or 0) == float(visit.reach)
    yield Paragraph((say.CAPPED_STEP if capped else say.BEST_STEP)(mu=says(MU, visit.step)))


@explain_step.register
def _iterate(step: Iterate, view: View) -> Iterator[Block]:
    problem, visit = step.problem, step.origin
    if visit.k >= WORKED:
        return
    yield Heading(say.ITERATION(n=visit.k + 1), 2, stage=visit.k + 1)
    yield Paragraph(
        say.AT_POINT(
            point=says(iterate_name(visit.k), visit.point),
            value=says(F, visit.value),
            gradient=says(gradient_name(), visit.gradient),
        )
    )
    if step.method == "gradient":
        yield Paragraph(say.DIRECTION(d=says(D, visit.direction)))
    elif step.method == "zoutendijk":
        yield from _direction_problem(problem, visit)
    yield from _newton(visit) if step.method == "newton" else _line_search(problem, visit)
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
        row += [marked(visit.value) if first else "", marked(visit.gradient[j], 3)]
        row.append(marked(visit.direction[j], 3) if visit.direction else "")
        if step.method != "newton":
            row.append(marked(visit.step, 3) if first and visit.step is not None else "")
        yield row


def _has_linear_inequality(problem: NonlinearProblem) -> bool:
    return any(problem.g[i].is_linear for i in problem.inequalities)


@explain_step.register
def _iteration_table(step: IterationTable, view: View) -> Iterator[Block]:
    head: list[Cell] = [Name("k"), "", formula("x⁽ᵏ⁾"), F, gradient_name(), D, MU]
    rows = [row for visit in step.visits for row in _visit_rows(step, visit)]
    size, last = len(step.problem.variables), step.visits[-1]
    yield Heading(say.TABLE(), 2)
    yield Table(
        [head[: len(rows[0])], *rows],
        row_rules=range(1, len(rows) + 1, size) if size > 1 else (1,),
        column_rules=(1, *range(3, len(rows[0]))),
        labels=2,
        left=(1,),
    )
    for before, after in pairwise(step.visits):
        if after.k > before.k + 1:
            yield Paragraph(say.LEFT_OUT(first=before.k + 1, last=after.k - 1), "quiet")
    if step.method == "zoutendijk" and last.k >= ZIGZAG and _has_linear_inequality(step.problem):
        yield Paragraph(say.ZIGZAGS(k=ZIGZAG), "note")
    if last.z is not None:
        yield Paragraph(say.LAST_LP(z=says(Z, last.z)))
    elif step.method != "zoutendijk":
        length = norm(last.gradient) if any(last.gradient) else last.gradient[0]
        yield Paragraph(say.LAST_GRADIENT(norm=says(formula("‖∇f‖"), length)))


def measure_name(method: str) -> Math:
    return formula("μ·S" if method == "penalty" else "m·μ")


def _weight(mu: Q) -> Math:
    exponent = len(str(mu.numerator)) - len(str(mu.denominator))
    return join([mu]) if abs(exponent) < 4 else power(10, exponent)


def round_scene(step: Round) -> list[Block]:
    problem = step.problem
    point, value = says(iterate_name(step.number), step.point), says(F, step.value)
    blocks: list[Block] = [
        Heading(say.ROUND(n=step.number, mu=equals(MU, _weight(step.mu))), 2, stage=step.number),
        Paragraph(say.MINIMISER(point=point, value=value)),
    ]
    excesses = enumerate(g.value(step.point) for g in problem.g)
    violated = [i for i, g in excesses if g > 0 or (g and i in problem.equations)]
    if violated and step.method == "penalty":
        squares = join((power(symbolic(problem.g[i].formula), 2) for i in violated), " + ")
        weighted = join(["(", squares, ")"]) if len(violated) > 1 else squares
        added = squares if step.mu == 1 else join([_weight(step.mu), "·", weighted])
        blocks.append(Paragraph(say.VIOLATED(names=constraint_names(problem, violated))))
        blocks.append(Formulas([join([symbolic(problem.f.formula), " + ", added])]))
    return blocks


def round_verdict(step: Round) -> Text:
    measure = says(measure_name(step.method), step.measure)
    return (say.STOPS if step.is_last else say.GOES_ON)(measure=measure)


@explain_step.register
def _round(step: Round, view: View) -> Iterator[Block]:
    if step.number <= WORKED or step.is_last:
        yield from round_scene(step)
        yield Paragraph(round_verdict(step))


@explain_step.register
def _empty_round(step: EmptyRound, view: View) -> Iterator[Block]:
    yield Paragraph(say.EMPTY_ROUND(mu=equals(MU, _weight(step.mu))), "note")


@explain_step.register
def _rounds(step: Rounds, view: View) -> Iterator[Block]:
    first = step.rounds[0]
    head: list[Cell] = [
        Name("r"),
        MU,
        *map(symbolic, first.problem.variables),
        F,
        measure_name(first.method),
    ]
    rows: list[list[Cell]] = [
        [
            str(r.number),
            _weight(r.mu),
            *(marked(x, 7) for x in (*r.point, r.value)),
            _weight(r.mu) if comparable(r.measure) == comparable(r.mu) else marked(r.measure, 3),
        ]
        for r in step.rounds
    ]
    yield Heading(say.ROUNDS(), 2)
    yield Table([head, *rows], column_rules=(1, 2, len(head) - 2, len(head) - 1), left=())
