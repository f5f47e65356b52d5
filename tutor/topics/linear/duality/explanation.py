"""The dual, line by line, and what follows from it."""

from collections.abc import Iterator

from tutor.core.numbers import ZERO, Q, dot
from tutor.document.blocks import Block, Formulas, Heading, Paragraph, System
from tutor.document.decimals import as_typed
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import (
    Math,
    Name,
    equals,
    formula,
    join,
    names,
    relation,
    with_decimal,
)
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.duality import messages as say
from tutor.topics.linear.duality.claims import BoundTest, PointTest, violated
from tutor.topics.linear.duality.comparison import comparison
from tutor.topics.linear.duality.methods import Dualised, DualResult, ReadOff
from tutor.topics.linear.duality.pair import Pair
from tutor.topics.linear.explanation.answer import answer, weighted_sum
from tutor.topics.linear.explanation.notation import Notation, objective_name, point_text
from tutor.topics.linear.explanation.systems import (
    Grid,
    bounds_text,
    constraint_line,
    problem_system,
)
from tutor.topics.linear.messages.answer import CONSTRAINT, SLACK
from tutor.topics.linear.naming import unused
from tutor.topics.linear.problem import Constraint, LinearProblem, Point, Variable


def _symbol(pair: Pair, view: View) -> Name:
    """The primal objective's name in the other case: z and Z."""
    primal = objective_name(pair.primal, view).base
    return Name(unused(primal.swapcase(), {primal, *pair.dual.names}))


def _sort_of(row: Constraint) -> Text:
    sign = row.sides[0][0]
    return (say.IS_AN_EQUATION if sign == "=" else say.IS_A_ROW)(
        row=row.name, relation=relation(sign)
    )


def row_rule(pair: Pair, index: int) -> list[Text]:
    row = pair.primal.constraints[index]
    return [
        _sort_of(row),
        bounds_text([pair.dual.variables[index]]),
    ]


def variable_rule(pair: Pair, index: int) -> list[Text]:
    row = pair.dual.constraints[index]
    return [
        bounds_text([pair.primal.variables[index]]),
        _sort_of(row),
    ]


@explain_step.register
def _dualised(step: Dualised, view: View) -> Iterator[Block]:
    pair = step.pair
    yield Heading(say.DUALISING())
    if pair.primal != step.problem:
        yield Paragraph(say.BOUNDS_AS_ROWS())
        yield problem_system(pair.primal, objective_name(pair.primal, view))
    yield Paragraph(say.TRANSPOSE())
    rows: list[list[Text]] = [[say.SENSES[pair.primal.sense](), say.SENSES[pair.dual.sense]()]]
    rows += [row_rule(pair, i) for i in range(len(pair.dual.variables))]
    rows += [variable_rule(pair, j) for j in range(len(pair.primal.variables))]
    yield listing([say.PRIMAL(), say.DUAL()], rows, left=(0, 1))
    yield Paragraph(say.RULES[pair.primal.sense]())


@explain_step.register
def _read_off(step: ReadOff, view: View) -> Iterator[Block]:
    form, tableau = step.position.form, step.position.tableau
    notation = Notation(form, view)
    yield Heading(say.READ_OFF_TITLE())
    yield Paragraph(say.READ_OFF(z=notation.z_row))
    rows: list[list[Text]] = []
    for u, c in zip(step.pair.dual.names, step.pair.primal.constraints, strict=True):
        own_rows = (row for row in form.rows if row.constraint == c.name)
        slacks = [slack for row in own_rows if (slack := row.slack or row.own_slack)]
        entries = [notation.objective.entry_sign * tableau.z[slack] for slack in slacks]
        rows.append(
            [c.name, notation.names(slacks) or "–", entries or "–", equals(u, step.prices[u])]
        )
    yield listing(
        [CONSTRAINT(), SLACK(), say.ENTRY(z=notation.z_row), say.DUAL()], rows, left=(0, 3)
    )
    if not all(row.slack or row.own_slack for row in form.rows):
        yield Paragraph(say.EQUATION_PRICES())
    yield from comparison(step.pair, step.position, _symbol(step.pair, view), view)


def _slackness(pair: Pair, x: Point, u: Point) -> Iterator[Block]:
    def table(own: LinearProblem, at: Point, other: Point) -> list[list[Text]]:
        pairs = zip(own.constraints, other.items(), strict=True)
        return [
            [c.name, c.slack(at), equals(v, value), c.slack(at) * value] for c, (v, value) in pairs
        ]

    rows = table(pair.primal, x, u) + table(pair.dual, u, x)
    yield Paragraph(say.SLACKNESS())
    yield listing([CONSTRAINT(), SLACK(), say.PARTNER(), say.PRODUCT()], rows, left=(0, 2))


@explain_step.register
def _result(result: DualResult, view: View) -> Iterator[Block]:
    return as_typed(_answer(result, view), result.problem.decimals)


def _answer(result: DualResult, view: View) -> Iterator[Block]:
    pair = result.pair
    yield Heading(say.DUAL_TITLE())
    yield problem_system(pair.dual, _symbol(pair, view))
    if result.point_test:
        yield from _point_test(pair, result.point_test, view)
    if result.bound_test:
        yield from _bound_test(pair, result.bound_test, result.objective, view)
    if result.point_test or result.bound_test:
        return
    yield from answer_heading(result)
    if result.values is None or result.dual_values is None or result.objective is None:
        yield from answer(result, view)
        yield Paragraph(say.OTHER_SIDE[result.status, result.other.status](), "answer")
        return
    yield Paragraph(
        say.BOTH_OPTIMA(
            z=objective_name(pair.primal, view),
            w=_symbol(pair, view),
            value=with_decimal(result.objective),
        ),
        "answer",
    )
    yield Paragraph((say.PRIMAL(), ": ", point_text(result.values)))
    yield Paragraph((say.DUAL(), ": ", point_text(result.dual_values)))
    yield from _slackness(pair, result.values, result.dual_values)
    yield Paragraph(say.VERIFIED(), "good")


def _breach(item: Constraint | Variable, value: Q) -> Text:
    if isinstance(item, Variable):
        return say.BREAKS_SIGN(value=equals(item.name, value), sign=bounds_text([item]))
    sign, rhs = item.sides[0]
    return say.BREAKS_ROW(row=item.name, value=value, needed=join([relation(sign), " ", rhs]))


def _point_test(pair: Pair, test: PointTest, view: View) -> Iterator[Block]:
    yield Heading(say.POINT_TITLE(point=point_text(test.point)))
    if not test.feasible:
        yield Paragraph(
            say.POINT_INFEASIBLE(breaches=[_breach(*b) for b in violated(pair.primal, test.point)]),
            "bad",
        )
        return
    value = equals(objective_name(pair.primal, view), with_decimal(pair.primal.value(test.point)))
    yield Paragraph(say.POINT_FEASIBLE(value=value))
    for u, c in zip(pair.dual.names, pair.primal.constraints, strict=True):
        if u in test.zero:
            yield Paragraph(say.HAS_SLACK(row=c.name, slack=c.slack(test.point), u=u))
    if test.tight:
        tight = {d.name for d in test.tight}
        yield Paragraph(
            say.MUST_BE_TIGHT(
                x=names(
                    x
                    for x, d in zip(pair.primal.names, pair.dual.constraints, strict=True)
                    if d.name in tight
                )
            )
        )
        yield System([constraint_line(d, Grid(pair.dual.names)) for d in test.tight])
    if test.prices is None:
        yield Paragraph(say.NO_SOLUTION(), "bad")
    elif test.optimal:
        yield Paragraph(say.POINT_OPTIMAL(prices=point_text(test.prices)), "good")
    elif test.determined:
        breaches = [_breach(*breach) for breach in violated(pair.dual, test.prices)]
        yield Paragraph(
            say.PRICES_INFEASIBLE(prices=point_text(test.prices), breaches=breaches), "bad"
        )
    else:
        yield Paragraph(say.NONE_FEASIBLE(), "bad")


def _bound_test(pair: Pair, test: BoundTest, optimum: Q | None, view: View) -> Iterator[Block]:
    primal, point = pair.primal, pair.dual_point(test.multipliers)
    facing = "<=" if primal.sense == "max" else ">="
    yield Heading(say.BOUND_TITLE())
    breaches = violated(pair.dual, point)
    rows = dict(zip(pair.dual.names, primal.constraints, strict=True))
    if flipped := [rows[item.name].name for item, _ in breaches if isinstance(item, Variable)]:
        yield Paragraph(say.FACES_WRONG(rows=flipped, facing=relation(facing)), "bad")
        return
    system, terms, _ = weighted_sum(primal, test.multipliers, facing)
    yield system
    yield Paragraph(say.COMPARE_COEFFICIENTS())
    yield Formulas(
        [_comparison(x, terms.get(x, ZERO), primal.objective.get(x, ZERO)) for x in primal.names]
    )
    if test.bound is None:
        variables = dict(
            zip((d.name for d in pair.dual.constraints), primal.variables, strict=True)
        )
        faults = [
            say.COEFFICIENT_FAULT(
                x=variables[d.name].name,
                value=dot(d.terms, point),
                needed=join([relation(d.sides[0][0]), " ", d.sides[0][1]]),
            )
            for d, _ in breaches
            if isinstance(d, Constraint)
        ]
        yield Paragraph(say.NO_BOUND(faults=faults), "bad")
        return
    bound = join([objective_name(primal, view), relation(facing), with_decimal(test.bound)], " ")
    quality: Text = ""
    if optimum is not None:
        sharp = test.bound == optimum
        quality = say.SHARP() if sharp else say.NOT_SHARP(optimum=with_decimal(optimum))
    yield Paragraph((say.PROVES(bound=bound), " ", quality), "good")


def _comparison(x: str, coefficient: Q, cost: Q) -> Math:
    unequal = ">" if coefficient > cost else "<"
    sign = "=" if coefficient == cost else unequal
    return formula(f"{{x}}: {{a}} {sign} {{c}}", x=x, a=coefficient, c=cost)
