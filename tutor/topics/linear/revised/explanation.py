"""An iteration of the revised simplex."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.core.numbers import ONE, ZERO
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
from tutor.document.explain import Question, View, explain_step, pose
from tutor.document.maths import Name, factor, formula, join, vector
from tutor.topics.linear.explanation.notation import Notation
from tutor.topics.linear.explanation.pivots import location
from tutor.topics.linear.explanation.reasons import ending_reason, pivot_reasons
from tutor.topics.linear.explanation.styles import NO_RATIO
from tutor.topics.linear.messages.simplex import BASIS, CYCLE, RATIO
from tutor.topics.linear.revised import messages as say
from tutor.topics.linear.revised.methods import Iteration, Revised, RevisedEntering, RevisedLeaving
from tutor.topics.linear.simplex.position import Pivot


def _priced(state: Revised, notation: Notation) -> Iterator[Block]:
    number = state.position.number
    yield Heading(say.ITERATION(n=number), 2, stage=number)
    rows: list[list[Cell]] = [
        [
            notation.name(x),
            state.costs.get(x, ZERO),
            *(state.inverse[x].get(row, ZERO) for row in state.rows),
            state.values[x],
        ]
        for x in state.basis
    ]
    head: list[Cell] = [BASIS(), Name("c", "B"), *state.rows, formula("B⁻¹b")]
    yield Paragraph(say.INVERSE())
    yield Table([head, *rows], column_rules=(1, 2, len(head) - 1))
    yield Paragraph(location(state.position, notation))
    prices = vector(state.prices.values())
    yield Paragraph(say.PRICES(prices=prices, row=notation.goal(state.position)))
    lines = []
    for x, entry in state.pricing.items():
        column = vector(state.column(x).get(row, ZERO) for row in state.rows)
        pieces = [
            join([Name("π"), "·", column]),
            join("−"),
            factor(state.costs.get(x, ZERO)),
            join("="),
            join([entry]),
        ]
        lines.append(Line(pieces, (notation.name(x), ":")))
    if lines:
        yield System(lines)


def _column(state: Revised, enter: str, leave: str | None, notation: Notation) -> Iterator[Block]:
    """d = B⁻¹a. The ratios and the eta vector stand beside it once the pivot is known."""
    d = state.times_inverse(state.column(enter))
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
    yield Paragraph(say.COLUMN(x=notation.name(enter)))
    yield Table(rows, column_rules=range(1, len(rows[0])))


@explain_step.register
def _iteration(iteration: Iteration, view: View) -> Iterator[Block]:
    state, step = iteration.state, iteration.step
    notation = Notation(state.position.form, View())
    yield from _priced(state, notation)
    if step.repeats:
        yield Paragraph(CYCLE(n=step.repeats), "note")
    if step.pivot is None:
        if step.witness:
            yield from _column(state, step.witness, None, notation)
        yield Paragraph(ending_reason(step, notation))
        return
    yield from _column(state, *step.pivot, notation)
    yield from pivot_reasons(step, notation)
    eta, r = state.eta(step.pivot), state.basis.index(step.pivot.leave)
    yield Paragraph(say.ETA(r=r + 1))
    size = range(len(state.basis))
    matrix: list[list[Cell]] = [
        [
            formula("E =") if i == len(size) // 2 else "",
            *(eta[state.basis[i]] if j == r else ONE * (i == j) for j in size),
        ]
        for i in size
    ]
    yield Table(matrix, row_rules=(), head=0)


@pose.register(RevisedEntering)
@pose.register(RevisedLeaving)
def _question(choice: RevisedEntering | RevisedLeaving, view: View) -> Question:
    question, notation = pose(choice.inner, View()), Notation(choice.state.position.form, View())
    if enter := getattr(choice.inner, "column", None):
        return replace(
            question, scene=list(_column(choice.state, enter, None, notation)), seen=False
        )
    return replace(question, scene=list(_priced(choice.state, notation)))
