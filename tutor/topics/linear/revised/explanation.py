"""An iteration of the revised simplex."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tutor.core.choice import Ending
from tutor.core.numbers import ONE, ZERO, Q
from tutor.document.blocks import (
    Block,
    Cell,
    Heading,
    Line,
    Marked,
    Paragraph,
    System,
    Table,
)
from tutor.document.explain import Question, View, explain_step, pose, shown_names
from tutor.document.maths import Name, factor, formula, join, vector
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.pivots import location
from tutor.topics.linear.explanation.reasons import ending_reason, pivot_reasons
from tutor.topics.linear.explanation.styles import NO_RATIO
from tutor.topics.linear.messages.forms import PHASE_TITLES, REDUNDANT
from tutor.topics.linear.messages.simplex import BASIS, CYCLE, RATIO
from tutor.topics.linear.revised import messages as say
from tutor.topics.linear.revised.methods import (
    Iteration,
    Revised,
    RevisedEntering,
    RevisedLeaving,
    RevisedStart,
)
from tutor.topics.linear.simplex.position import Phase, Pivot, TableauStep


def _notation(state: Revised, view: View) -> Notation:
    """There is no tableau, so of the layout only the names and the signs count."""
    layout = replace(view.layout, arrangement="tableau", row_label="name", ratio_column=True)
    return Notation(state.position.form, replace(view, layout=layout))


@explain_step.register
def _start(step: RevisedStart, view: View) -> Iterator[Block]:
    form, notation = step.form, Notation(step.form, view)
    if step.phase is not Phase.TWO:
        yield Heading(say.TITLE())
        basis = notation.names(row.basic for row in form.rows)
        yield Paragraph((say.IDEA(), (" ", say.FIRST_BASIS(basis=basis)) if basis else ""))
    if step.phase is not Phase.PRIMAL:
        yield Heading(PHASE_TITLES[step.phase]())
    if step.dropped:
        yield Paragraph(REDUNDANT(rows=list(step.dropped)), "note")
    if step.phase is Phase.ONE:
        cost, artificials = -notation.auxiliary.direction, notation.names(form.artificials)
        yield Paragraph(say.PHASE_ONE(y=notation.y, cost=Q(cost), artificials=artificials))
    elif step.phase is Phase.TWO:
        yield Paragraph(say.PHASE_TWO(z=notation.z))


def _priced(state: Revised, notation: Notation) -> Iterator[Block]:
    number, objective = state.position.number, notation.deciding(state.position)
    sign = objective.direction
    yield Heading(say.ITERATION(n=number), 2, stage=number)
    rows: list[list[Cell]] = [
        [
            notation.name(x),
            sign * state.costs.get(x, ZERO),
            *(state.inverse[x].get(row, ZERO) for row in state.rows),
            state.values[x],
        ]
        for x in state.basis
    ]
    head: list[Cell] = [BASIS(), Name("c", "B"), *state.rows, formula("B⁻¹b")]
    yield Paragraph(say.INVERSE())
    yield Table([head, *rows], column_rules=(1, 2, len(head) - 1))
    yield Paragraph(location(state.position, notation))
    prices = vector(sign * price for price in state.prices.values())
    how = formula(notation.reduced_cost, price=formula("π·a_j"), cost=Name("c", "j"))
    yield Paragraph(say.PRICES(prices=prices, how=how, row=objective.name))
    lines = []
    for x, entry in state.pricing.items():
        column = vector(state.column(x).get(row, ZERO) for row in state.rows)
        terms = [join([Name("π"), "·", column]), factor(sign * state.costs.get(x, ZERO))]
        first, second = reversed(terms) if notation.layout.costs_first else terms
        pieces = [first, join("−"), second, join("="), join([objective.entry_sign * entry])]
        lines.append(Line(pieces, (notation.name(x), ":")))
    if lines:
        yield System(lines)


def _column(state: Revised, enter: str, leave: str | None, notation: Notation) -> Iterator[Block]:
    """d = B⁻¹a. The ratios and the eta vector stand beside it once the pivot is known."""
    d = state.times_inverse(state.column(enter))
    a = vector(state.column(enter).get(row, ZERO) for row in state.rows)
    rows: list[list[Cell]] = [[BASIS(), formula("B⁻¹b"), Name("d")]]
    rows += [
        [notation.name(x), state.values[x], Marked(d[x], "pivot") if x == leave else d[x]]
        for x in state.basis
    ]
    if leave:
        eta = state.eta(Pivot(enter, leave))
        rows[0] += [RATIO(), Name("η")]
        for row, x in zip(rows[1:], state.basis, strict=True):
            row += [state.values[x] / d[x] if d[x] > 0 else NO_RATIO, eta[x]]
    yield Paragraph(say.COLUMN(x=notation.name(enter), a=a))
    yield Table(rows, column_rules=range(1, len(rows[0])))


def _ending(step: TableauStep, notation: Notation) -> Text:
    if step.ending is Ending.OPTIMAL:
        return notation.tell(say.OPTIMAL, step.position)
    return ending_reason(step, notation)


def _unit(i: int, j: int) -> Q:
    return ONE if i == j else ZERO


@explain_step.register
def _iteration(iteration: Iteration, view: View) -> Iterator[Block]:
    state, step = iteration.state, iteration.step
    notation = _notation(state, view)
    yield from _priced(state, notation)
    if step.repeats:
        yield Paragraph(CYCLE(n=step.repeats), "note")
    if step.pivot is None:
        if step.witness:
            entry = notation.goal_entry(step.position, step.witness)
            x = notation.name(step.witness)
            yield Paragraph(notation.tell(say.COULD_ENTER, step.position, x=x, entry=entry))
            yield from _column(state, step.witness, None, notation)
        yield Paragraph(_ending(step, notation))
        return
    yield from pivot_reasons(step, notation, _column(state, *step.pivot, notation))
    eta, r = state.eta(step.pivot), state.basis.index(step.pivot.leave)
    yield Paragraph(say.ETA(r=r + 1))
    size = range(len(state.basis))
    matrix: list[list[Cell]] = [
        [
            formula("E =") if i == len(size) // 2 else "",
            *(eta[state.basis[i]] if j == r else _unit(i, j) for j in size),
        ]
        for i in size
    ]
    yield Table(matrix, row_rules=(), head=0)


@pose.register(RevisedEntering)
@pose.register(RevisedLeaving)
def _question(choice: RevisedEntering | RevisedLeaving, view: View) -> Question:
    notation = _notation(choice.state, view)
    question = pose(choice.inner, notation.view)
    if enter := getattr(choice.inner, "column", None):
        return replace(
            question, scene=list(_column(choice.state, enter, None, notation)), seen=False
        )
    return replace(question, scene=list(_priced(choice.state, notation)))


@shown_names.register(RevisedEntering)
@shown_names.register(RevisedLeaving)
def _shown_names(choice: RevisedEntering | RevisedLeaving, view: View) -> Mapping[str, str]:
    return shown_names(choice.inner, view)
