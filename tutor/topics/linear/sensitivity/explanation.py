"""B⁻¹, and each range derived from it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from tutor.core.choice import Answer
from tutor.core.numbers import ZERO, Q
from tutor.document.blocks import Block, Heading, Line, Paragraph, System, Table
from tutor.document.decimals import as_typed
from tutor.document.endings import answer_heading
from tutor.document.explain import Question, View, explain_step, pose, shown_names
from tutor.document.maths import Name, bound, equals, join, name, with_decimal
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.conditions import LAMBDA, Condition
from tutor.topics.linear.explanation.answer import objective_value
from tutor.topics.linear.explanation.notation import (
    Notation,
    objective_name,
    point_text,
    typed_names,
)
from tutor.topics.linear.messages import answer as shared
from tutor.topics.linear.messages import layout as words
from tutor.topics.linear.messages.questions import CELL_FOR
from tutor.topics.linear.sensitivity import messages as say
from tutor.topics.linear.sensitivity.methods import BasisInverse, Limiting, Range, SensitivityResult


@explain_step.register
def _inverse(step: BasisInverse, view: View) -> Iterator[Block]:
    form, notation = step.position.form, Notation(step.position.form, view)
    yield Heading(say.TITLE())
    if form.rows:
        yield Paragraph(say.INVERSE())
        rows: list[list[Text]] = [
            [notation.name(x), *(step.inverse[x].get(row.name, ZERO) for row in form.rows)]
            for x in step.position.tableau.basis
        ]
        yield Table([[Name("B", sup="−1"), *(row.name for row in form.rows)], *rows])


def _heading(found: Range) -> Heading:
    phrase = say.RHS_OF if found.is_rhs else say.COST_OF
    return Heading(phrase(name=found.name, value=join([found.value, " + ", LAMBDA])), 2)


def _setting(found: Range, notation: Notation) -> Paragraph:
    """Where the multiples of λ come from."""
    if not found.is_rhs:
        return Paragraph(_cost_setting(found, notation))
    added = [row for row, factor in found.rows.items() if factor > 0]
    negated = [row for row, factor in found.rows.items() if factor < 0]
    if added and negated:
        return Paragraph(say.BASIC_MOVE_BOTH(added=added, negated=negated))
    return Paragraph(say.BASIC_MOVE(row=added) if added else say.BASIC_MOVE_BACK(row=negated))


def _cost_setting(found: Range, notation: Notation) -> Text:
    form, objective, x = found.position.form, notation.objective, found.name
    sign = objective.entry_sign * form.problem.sign
    if x in form.substitutions:
        phrase = say.Z_ROW_MOVES
    elif x in found.position.tableau.row_of:
        phrase, sign = say.BASIC_COST, sign * notation.sign
    else:
        phrase, sign = say.OWN_ENTRY, -sign
    change = join(["+" if sign > 0 else "−", LAMBDA])
    return notation.tell_of(phrase, objective, row=notation.z_row, x=x, change=change)


@explain_step.register
def _range(found: Range, view: View) -> Iterator[Block]:
    notation = Notation(found.position.form, view)
    yield _heading(found)
    if found.locked:
        yield Paragraph(say.LOCKED(row=found.name))
        return
    if found.conditions:
        yield _setting(found, notation)
        yield conditions_system(found.conditions, found.is_rhs, notation)
    phrase = say.RHS_RANGE if found.is_rhs else say.COST_RANGE
    symbol = Name("b" if found.is_rhs else "c")
    yield Paragraph(
        phrase(lambdas=found.lambdas.around(LAMBDA), values=found.values.around(symbol))
    )


def _sign(of_rhs: bool, notation: Notation) -> int:
    return 1 if of_rhs else notation.objective.entry_sign


def conditions_system(conditions: Sequence[Condition], of_rhs: bool, notation: Notation) -> System:
    sign = _sign(of_rhs, notation)
    return System([Line([c.math(sign)], (notation.name(c.name), ":")) for c in conditions])


def limit_question(
    conditions: Sequence[Condition], of_rhs: bool, upward: bool, best: Answer, notation: Notation
) -> Question:
    """Which of the conditions is the first to stop λ?"""
    by_name, sign = {c.name: c for c in conditions}, _sign(of_rhs, notation)

    def objection(answer: Answer) -> Text:
        c = by_name[str(answer)]
        phrase = say.MOVES_AWAY[sign] if (c.slope < 0) != upward else say.NOT_FIRST
        return phrase(x=notation.name(c.name), sum=c.sum(sign), root=c.root)

    return Question(
        scene=[System([Line([c.sum(sign)], (notation.name(c.name), ":")) for c in conditions])],
        prompt=say.ASK_UP() if upward else say.ASK_DOWN(),
        hints=[
            say.HINT[sign](),
            say.LOOK(
                roots=[
                    CELL_FOR(cell=equals(LAMBDA, c.root), x=notation.name(c.name))
                    for c in conditions
                ]
            ),
            (notation.name(str(best)), ": ", by_name[str(best)].math(sign)),
        ],
        why=say.WHY(**words.OF_OBJECTIVE_ROW[sign]),
        objection=objection,
        label=notation.name,
    )


@pose.register
def _limiting(choice: Limiting, view: View) -> Question:
    found, notation = choice.range, Notation(choice.range.position.form, view)
    question = limit_question(found.conditions, found.is_rhs, choice.upward, choice.best, notation)
    return replace(
        question,
        scene=[_heading(found), _setting(found, notation), *question.scene],
        seen=not choice.upward and found.lambdas.high is not None,
    )


@shown_names.register
def _shown_names(choice: Limiting, view: View) -> Mapping[str, str]:
    return typed_names(choice.range.position, view)


def _table(ranges: Mapping[str, Range], rates: Mapping[str, Q], head: list[Text]) -> Block:
    rows: list[list[Text]] = [
        [
            x if r.is_rhs else name(x),
            rates[x],
            bound(r.values.low, "−∞"),
            r.value,
            bound(r.values.high, "∞"),
        ]
        for x, r in ranges.items()
    ]
    return listing(head, rows)


def _span(found: Range) -> Text:
    low, high = (
        None if end is None else with_decimal(end) for end in (found.values.low, found.values.high)
    )
    if low and high:
        return say.EXACTLY(value=low) if low == high else say.BETWEEN(low=low, high=high)
    if low:
        return say.AT_LEAST(low=low)
    return say.AT_MOST(high=high) if high else say.ANY()


@explain_step.register
def _result(result: SensitivityResult, view: View) -> Iterator[Block]:
    return as_typed(_answer(result, view), result.problem.decimals)


def _answer(result: SensitivityResult, view: View) -> Iterator[Block]:
    prices, z = result.shadow_prices or {}, objective_name(result.problem, view)
    yield from answer_heading(result)
    yield Paragraph(
        say.OPTIMUM(value=objective_value(result, view), point=point_text(result.values or {})),
        "answer",
    )
    if prices:
        yield _table(
            result.rhs_ranges,
            prices,
            [shared.CONSTRAINT(), shared.SHADOW_PRICE(), say.FROM(), Name("b"), say.TO()],
        )
    for row, found in result.rhs_ranges.items():
        effect = (shared.RAISES if prices[row] > 0 else shared.LOWERS)(z=z, amount=abs(prices[row]))
        phrase = say.PRICE_HOLDS if prices[row] else say.NO_EFFECT
        if found.locked:
            phrase = say.LOCKED
        yield Paragraph(phrase(row=row, span=_span(found), effect=effect, z=z))
    yield _table(
        result.cost_ranges,
        result.reduced_costs or {},
        [shared.VARIABLE(), shared.REDUCED_COST(), say.FROM(), Name("c"), say.TO()],
    )
    for x, found in result.cost_ranges.items():
        yield Paragraph(say.STAYS_OPTIMAL(x=x, span=_span(found)))
    yield Paragraph(say.ONE_AT_A_TIME())
    if result.degenerate:
        yield Paragraph((shared.DEGENERATE_PRICES(), " ", say.DEGENERATE()), "note")
    yield Paragraph(shared.VERIFIED_OPTIMUM(), "good")
