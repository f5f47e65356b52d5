"""What a change does to the final tableau, and the answer before and after."""

from collections.abc import Iterator

from tutor.core.choice import Ending
from tutor.core.numbers import ZERO
from tutor.document.blocks import Block, Heading, Paragraph, System
from tutor.document.decimals import as_typed
from tutor.document.endings import answer_heading
from tutor.document.explain import View, explain_step
from tutor.document.maths import name, vector
from tutor.document.messages import ENDINGS
from tutor.document.tables import answer_table
from tutor.document.text import Text
from tutor.topics.linear.explanation.answer import answer
from tutor.topics.linear.explanation.notation import Notation, objective_name, worded
from tutor.topics.linear.explanation.pivots import location
from tutor.topics.linear.explanation.styles import Marks, tableau_block
from tutor.topics.linear.explanation.systems import Grid, constraint_line
from tutor.topics.linear.steps import LinearResult
from tutor.topics.linear.whatif import messages as say
from tutor.topics.linear.whatif.effects import Effects
from tutor.topics.linear.whatif.methods import Changed, Continuation, Original, WhatIfResult


@explain_step.register
def _original(step: Original, view: View) -> Iterator[Block]:
    notation = Notation(step.position.form, view)
    yield Heading(worded(say.ORIGINAL, view)())
    yield tableau_block(step.position, notation, Marks())
    yield Paragraph(location(step.position, notation))


@explain_step.register
def _changed(step: Changed, view: View) -> Iterator[Block]:
    changes, before = step.changes, step.before
    old = {c.name: c.sides[0][1] for c in before.constraints}
    yield Heading(say.CHANGE())
    for row, value in changes.rhs.items():
        yield Paragraph(say.NEW_RHS(row=row, old=old[row], new=value))
    for x, value in changes.costs.items():
        yield Paragraph(say.NEW_COST(x=x, old=before.objective.get(x, ZERO), new=value))
    for v in changes.variables:
        yield Paragraph(
            say.NEW_VARIABLE(
                x=v.name, cost=v.cost, column=vector(v.column.get(row, ZERO) for row in old)
            )
        )
    if changes.constraints:
        grid = Grid(changes.problem(before).names)
        yield Paragraph(say.NEW_CONSTRAINTS(rows=list(changes.constraints)))
        yield System([constraint_line(c, grid, ranged=True) for c in changes.constraints])
    if step.form and step.tableau:
        yield from Effects(changes, step.tableau, Notation(step.form, view)).blocks()


@explain_step.register
def _continuation(step: Continuation, view: View) -> Iterator[Block]:
    way = (
        say.BOTH_IN_A_MINIMUM
        if step.way == "both" and view.layout.sense_for(step.sense) == "min"
        else say.WAYS[step.way]
    )
    yield Paragraph(worded(way, view)(), "note" if step.way in ("both", "afresh") else "plain")


def _outcome(result: LinearResult) -> Text:
    return ENDINGS[Ending(result.status)]() if result.objective is None else result.objective


@explain_step.register
def _result(result: WhatIfResult, view: View) -> Iterator[Block]:
    before = result.before
    yield from answer_heading(result)
    rows: list[list[Text]] = [
        [objective_name(result.problem, view), _outcome(before), _outcome(result)]
    ]
    if before.values or result.values:
        rows += [
            [name(x), *((r.values or {}).get(x, "–") for r in (before, result))]
            for x in result.problem.names
        ]
    table = answer_table(["", say.BEFORE(), say.AFTER()], rows)
    yield from as_typed([table], result.problem.decimals)
    yield from answer(result, view)
