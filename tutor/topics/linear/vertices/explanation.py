"""The table of all column sets."""

from collections.abc import Iterator
from itertools import islice

from tutor.document.blocks import Block, Heading, Paragraph, System
from tutor.document.explain import Question, View, explain_step, explains_series, pose
from tutor.document.maths import equals, join, vector
from tutor.document.tables import listing
from tutor.document.text import Text
from tutor.topics.linear.explanation.notation import Notation, objective_name, point_text
from tutor.topics.linear.explanation.systems import Grid
from tutor.topics.linear.vertices import messages as say
from tutor.topics.linear.vertices.methods import BestVertex, ColumnSet, Enumeration, Judgement

_ROWS_AT_A_TIME = 200


@explain_step.register
def _enumeration(step: Enumeration, view: View) -> Iterator[Block]:
    yield Heading(say.TITLE())
    if not step.solvable:
        yield Paragraph(say.UNSOLVABLE())
        return
    if step.rank < len(step.form.rows):
        yield Paragraph(say.DEPENDENT(rank=step.rank), "note")
    yield Paragraph(say.SETS(rank=step.rank, columns=len(step.form.columns), count=step.count))


def _reason(found: ColumnSet, notation: Notation) -> Text:
    negative = [
        equals(notation.name(x), value) for x, value in (found.values or {}).items() if value < 0
    ]
    return say.REASONS[found.outcome](
        values=vector((found.values or {}).values()), negative=negative
    )


@explains_series(ColumnSet)
def _sets(steps: Iterator[ColumnSet], view: View) -> Iterator[Block]:
    while chunk := list(islice(steps, _ROWS_AT_A_TIME)):
        notation = Notation(chunk[0].form, view)
        rows: list[list[Text]] = [
            [
                join(notation.names(s.basis), ", "),
                "–" if s.values is None else vector(s.values.values()),
                say.OUTCOMES[s.outcome](),
                "" if s.objective is None else s.objective,
            ]
            for s in chunk
        ]
        head: list[Text] = [
            say.COLUMNS(),
            say.SOLUTION(),
            say.OUTCOME(),
            objective_name(chunk[0].form.problem, view),
        ]
        yield listing(head, rows, left=(0, 1, 2))


@pose.register
def _judgement(choice: Judgement, view: View) -> Question:
    found = choice.column_set
    notation = Notation(found.form, view)
    grid = Grid(found.basis, notation.name)
    lines = [
        grid.line({x: a for x, a in row.terms.items() if x in found.basis}, "=", row.rhs)
        for row in found.form.rows
    ]
    return Question(
        scene=[
            Heading(join(notation.names(found.basis), ", "), 2),
            *([System(lines)] if lines and found.basis else []),
        ],
        prompt=say.ASK(),
        hints=[say.HINT(), say.LOOK(), _reason(found, notation)],
        why=say.WHY(),
        objection=lambda answer: _reason(found, notation),
        label=lambda answer: say.OUTCOMES[answer](),
    )


@explain_step.register
def _best(step: BestVertex, view: View) -> Iterator[Block]:
    best = step.best
    if best is None or best.objective is None:
        yield Paragraph(say.NO_VERTEX())
        return
    value = equals(objective_name(best.form.problem, view), best.objective)
    yield Paragraph(say.BEST(point=point_text(best.form.point(best.values or {})), value=value))
    yield Paragraph(say.BUT_UNBOUNDED(), "note") if step.unbounded else Paragraph(say.AND_BOUNDED())
