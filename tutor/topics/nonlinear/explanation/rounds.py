"""Penalty and barrier: the first rounds with the equations they solve, and the table of all."""

from collections.abc import Iterator

import sympy
from sympy import Expr

from tutor.core.message import Phrase
from tutor.core.numbers import Q
from tutor.document.blocks import Block, Cell, Formulas, Heading, Paragraph, Table
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    Decimal,
    Math,
    Name,
    Raised,
    bracketed,
    call,
    equals,
    formula,
    join,
    power,
)
from tutor.document.symbolic import decimal, symbolic, to_expr
from tutor.document.text import Text
from tutor.topics.nonlinear.calculus import degree
from tutor.topics.nonlinear.choices import WORKED
from tutor.topics.nonlinear.explanation.notation import (
    MU,
    F,
    all_zero,
    bare,
    constraint_names,
    g_name,
    is_rounded,
    iterate_name,
    marked,
    says,
    u_name,
)
from tutor.topics.nonlinear.iterates import Anchor, EmptyRound, Round, Rounds, Schedule, Start
from tutor.topics.nonlinear.messages import rounds as say
from tutor.topics.nonlinear.problem import NonlinearProblem
from tutor.topics.nonlinear.vectors import Number, along, dot, is_exact

_DISTANCE = formula("‖x − x⁽⁰⁾‖²")
_ON_BOUNDARY = 1e-7  # how near a rounded minimiser comes to the kink of the power 1


def _raised(base: Math, exponent: int) -> Math:
    return base if exponent == 1 else power(base, exponent)


def _penalty_term(problem: NonlinearProblem, i: int, exponent: int) -> Math:
    g = symbolic(problem.g[i].formula)
    if i in problem.equations and exponent % 2 == 0:
        return power(g, exponent)
    violation = join(["|", g, "|"]) if i in problem.equations else call("max", 0, g)
    return violation if exponent == 1 else join([violation, Raised(join([exponent]))])


def introduction(step: Start, schedule: Schedule) -> Iterator[Block]:
    problem = step.problem
    yield Paragraph(
        say.IDEAS[step.method](
            eps=decimal(step.tolerance), m=len(problem.g), mu=schedule.mu, growth=schedule.growth
        )
    )
    if step.method == "penalty":
        terms = (_penalty_term(problem, i, schedule.power) for i in range(len(problem.g)))
        yield Formulas([equals(Name("S"), join(terms, " + "))])
    else:
        logarithms = join((call("ln", symbolic(-g.formula)) for g in problem.g), " − ")
        yield Formulas([equals(Name("B"), join(["−", logarithms]))])


@explain_step.register
def _anchor(step: Anchor, view: View) -> Iterator[Block]:
    yield Paragraph(say.ANCHOR(distance=_DISTANCE, eps=decimal(step.tolerance)), "note")


def measure_name(step: Round) -> Math:
    if step.anchor:
        return formula("μ·(m + {distance})", distance=_DISTANCE)
    return formula("μ·S" if step.method == "penalty" else "m·μ")


def _exponent(mu: Q) -> int:
    return len(str(mu.numerator)) - len(str(mu.denominator))


def _weight(mu: Q) -> Math:
    exponent = _exponent(mu)
    if abs(exponent) >= 4 and mu == Q(10) ** exponent:
        return power(10, exponent)
    return decimal(float(mu)) if _is_long(mu) else join([mu])


def _is_long(mu: Q) -> bool:
    return bool(max(mu.numerator, mu.denominator) > 10**7 and mu != Q(10) ** _exponent(mu))


def _weight_is(mu: Q) -> Math:
    return join([MU, " ≈ " if _is_long(mu) else " = ", _weight(mu)])


def violations(step: Round) -> dict[int, Number]:
    """The gᵢ of the constraints that the minimiser violates."""
    noise = _ON_BOUNDARY if step.power == 1 and not is_exact(step.point) else 0
    excesses = enumerate(g.value(step.point) for g in step.problem.g)
    equations = step.problem.equations
    return {i: g for i, g in excesses if float(abs(g) if i in equations else g) > noise}


def _kinks(step: Round) -> list[int]:
    excesses = enumerate(g.value(step.point) for g in step.problem.g)
    return [i for i, g in excesses if step.power == 1 and abs(float(g)) <= _ON_BOUNDARY]


def _violated_parts(step: Round) -> list[Expr]:
    """Each with the sign that makes it positive, where the power does not."""
    return [
        -step.problem.g[i].formula if g < 0 and step.power % 2 else step.problem.g[i].formula
        for i, g in violations(step).items()
    ]


def _slopes(step: Round) -> list[Expr]:
    """The partial derivatives of what the round minimises, near its minimiser."""
    problem, mu, p = step.problem, to_expr(step.mu), step.power
    slopes = []
    for j, x in enumerate(problem.variables):
        if step.method == "barrier":
            terms = [mu * g.formula.diff(x) / -g.formula for g in problem.g]
        else:
            terms = [p * mu * g.diff(x) * g ** (p - 1) for g in _violated_parts(step)]
            terms += [problem.u[i] * problem.g[i].formula.diff(x) for i in _kinks(step)]
        if step.anchor:
            terms.append(2 * mu * (x - to_expr(step.anchor[j])))
        slope = problem.f.formula.diff(x) + sympy.Add(*terms)
        slopes.append(sympy.expand(slope) if degree(slope) == 1 else slope)
    return slopes


def _penalty_piece(step: Round) -> Iterator[Block]:
    problem, names = step.problem, constraint_names(step.problem, violations(step))
    if not names:
        yield Paragraph(say.NONE_VIOLATED())
        return
    parts = [_raised(symbolic(g), step.power) for g in _violated_parts(step)]
    added = join(parts, " + ")
    weighted = bracketed(added) if len(parts) > 1 or step.power == 1 else added
    if step.mu != 1:
        weighted = join([_weight(step.mu), "·", weighted])
    yield Paragraph(say.VIOLATED(names=names))
    yield Formulas([join([symbolic(problem.f.formula), " + ", weighted])])


def _derivation(step: Round) -> Iterator[Block]:
    problem, kinks = step.problem, _kinks(step)
    if step.method == "penalty":
        yield from _penalty_piece(step)
    if kinks:
        u = [u_name(problem, i) for i in kinks]
        yield Paragraph(say.KINK(names=constraint_names(problem, kinks), u=u))
    else:
        yield Paragraph((say.SLOPES if step.method == "penalty" else say.BARRIER_SLOPES)())
    equations = [*_slopes(step), *(problem.g[i].formula for i in kinks)]
    yield all_zero(problem, equations)
    by_hand = is_exact(step.point) or all(degree(e) in (0, 1) for e in equations)
    yield _minimiser(step, say.SOLVED if by_hand else say.SOLVED_NUMERICALLY)


def _minimiser(step: Round, phrase: Phrase) -> Paragraph:
    point = says(iterate_name(step.number), step.point, digits=6 if step.number <= WORKED else 9)
    return Paragraph(
        phrase(point=point, value=says(F, step.value), start=iterate_name(step.number - 1))
    )


def round_scene(step: Round) -> list[Block]:
    """All of a round but its verdict."""
    blocks: list[Block] = []
    if step.number > WORKED + 1:
        phrase = say.ONE_SKIPPED if step.number == WORKED + 2 else say.SKIPPED
        blocks.append(Paragraph(phrase(first=WORKED + 1, last=step.number - 1), "note"))
    blocks.append(Heading(say.ROUND(n=step.number, mu=_weight_is(step.mu)), 2, stage=step.number))
    blocks += _derivation(step) if step.number <= WORKED else [_minimiser(step, say.LIKEWISE)]
    if step.method == "penalty":
        values = [says(g_name(i), g.value(step.point)) for i, g in enumerate(step.problem.g)]
        blocks.append(Paragraph(say.EXCESSES(values=values)))
    return blocks


def _calculation(step: Round) -> Math:
    """The measure with this round's numbers put in. From rounded ones it gets fewer digits."""
    m, mu, label = len(step.problem.g), _weight(step.mu), measure_name(step)
    rounded = _is_long(step.mu)
    if step.anchor:
        away = along(step.point, Q(-1), step.anchor)
        rounded |= is_rounded(distance := dot(away, away))
        inserted = formula("{mu}·({m} + {d})", mu=mu, m=m, d=bare(distance))
    elif step.method == "barrier":
        inserted = formula("{m}·{mu}", m=m, mu=mu)
        if is_rounded(step.measure) and not rounded:
            return equals(label, inserted)
    elif sizes := [abs(g) for g in violations(step).values()]:
        rounded |= any(map(is_rounded, sizes))
        parts = join((_raised(bare(size), step.power) for size in sizes), " + ")
        inserted = join([mu, "·", bracketed(parts) if len(sizes) > 1 else parts])
    else:
        return says(label, step.measure, digits=3)
    left = join([label, " ≈ " if rounded else " = ", inserted])
    if not (rounded or is_rounded(step.measure)):
        return equals(left, step.measure)
    result = decimal(float(step.measure), 3)
    # A bare power of ten would hide how far it is rounded.
    digits = "" if isinstance(result.atoms[0], Decimal) else join([Decimal("1.00"), "·"])
    return join([left, " ≈ ", digits, result])


def round_verdict(step: Round) -> Text:
    phrase = say.STOPS if step.is_last else say.GOES_ON
    return phrase(measure=_calculation(step), eps=decimal(step.tolerance))


@explain_step.register
def _round(step: Round, view: View) -> Iterator[Block]:
    if step.number <= WORKED or step.is_last:
        yield from round_scene(step)
        yield Paragraph(round_verdict(step))


@explain_step.register
def _empty_round(step: EmptyRound, view: View) -> Iterator[Block]:
    yield Paragraph(say.EMPTY_ROUND(mu=_weight_is(step.mu)), "note")


@explain_step.register
def _rounds(step: Rounds, view: View) -> Iterator[Block]:
    first, last = step.rounds[0], step.rounds[-1]
    head: list[Cell] = [Name("r"), MU, *map(symbolic, first.problem.variables), F]
    head.append(measure_name(first))
    rows: list[list[Cell]] = [
        [
            str(r.number),
            join(["≈ " if _is_long(r.mu) else "", _weight(r.mu)]),
            *(marked(x, 7) for x in (*r.point, r.value)),
            marked(r.measure, 3),
        ]
        for r in step.rounds
    ]
    yield Heading(say.ROUNDS(), 2)
    if last.number > WORKED and not last.is_last:
        yield Paragraph(say.ONLY_RESULTS(first=WORKED + 1))
    yield Table([head, *rows], column_rules=(1, 2, len(head) - 2, len(head) - 1), left=())
