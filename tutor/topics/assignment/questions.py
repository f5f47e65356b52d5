"""The decisions of the assignment methods, as questions, and their arithmetic."""

from collections.abc import Sequence

from tutor.core.choice import Answer
from tutor.core.message import Phrase
from tutor.core.numbers import ZERO
from tutor.document.explain import Blank, Drill, Question, View, drills, pose
from tutor.document.maths import formula, least_of, name
from tutor.document.text import Text
from tutor.engines.grid import Cell, CellChoice, line_of
from tutor.topics.assignment import messages as say
from tutor.topics.assignment.choices import Fault, LeastUncovered, NextLine, NextPair, NextZero
from tutor.topics.assignment.explanation.matrices import (
    line_name,
    number,
    place,
    reduced_table,
    row_names,
)
from tutor.topics.assignment.matching import Matching
from tutor.topics.assignment.steps import Adjusted, Reduced


def _objection(choice: CellChoice, matching: Matching, answer: Answer) -> Text:
    cell = choice.grid.cell(answer)
    fault, entry = choice.fault(cell), matching.entry(*cell)
    if entry is None:
        return say.IS_FORBIDDEN(cell=place(cell))
    if fault is Fault.TAKEN:
        other = next(p for p in matching.pairs if p[0] == cell[0] or p[1] == cell[1])
        return (say.IS_MARKED if other == cell else say.IS_TAKEN)(
            cell=place(cell), other=place(other)
        )
    phrases: dict[object, Phrase] = {Fault.NO_ZERO: say.IS_NO_ZERO, Fault.COVERED: say.IS_COVERED}
    best = number(matching.entry(*(choice.best or cell)) or ZERO)
    return phrases.get(fault, say.NOT_LEAST)(cell=place(cell), entry=number(entry), best=best)


@pose.register
def _zero(choice: NextZero, view: View) -> Question:
    free = say.FREE_ZEROS(cells=[place(cell) for cell in choice.free])
    return Question(
        scene=[reduced_table(choice.grid, choice.matching)],
        prompt=say.ASK_ZERO(),
        hints=[say.HINT_ZERO(), free, say.TAKE(cell=place(choice.best))],
        why=say.WHY_ZERO(),
        objection=lambda answer: _objection(choice, choice.matching, answer),
        label=lambda candidate: place(choice.grid.cell(candidate)),
        seen=not choice.matching.row_of,
    )


@pose.register
def _line(choice: NextLine, view: View) -> Question:
    cover = choice.cover

    def objection(answer: Answer) -> Text:
        phrase = say.ROW_REACHED if line_of(str(answer))[0] else say.COLUMN_NOT_REACHED
        return phrase(line=line_name(str(answer)))

    reached = say.REACHED(rows=row_names(cover.grid, cover.reached_rows))
    return Question(
        scene=[reduced_table(cover.grid, cover.matching, choice.drawn)],
        prompt=say.ASK_LINE(when=say.NEXT() if choice.drawn else say.FIRST()),
        hints=[say.HINT_LINE(), reached, say.TAKE(cell=line_name(choice.default))],
        why=say.WHY_LINE(),
        objection=objection,
        label=line_name,
        seen=True,
    )


@pose.register
def _least(choice: LeastUncovered, view: View) -> Question:
    cover = choice.cover
    look = say.LOOK_LEAST(rows=row_names(cover.grid, cover.reached_rows))
    return Question(
        scene=[reduced_table(cover.grid, cover.matching, cover.lines)],
        prompt=say.ASK_LEAST(),
        hints=[say.HINT_LEAST(), look, say.TAKE(cell=place(choice.best))],
        why=say.WHY_LEAST(),
        objection=lambda answer: _objection(choice, cover.matching, answer),
        label=lambda candidate: place(choice.grid.cell(candidate)),
        seen=True,
    )


@pose.register
def _pair(choice: NextPair, view: View) -> Question:
    look = say.LOOK_LEAST(rows=row_names(choice.grid, choice.taken.unassigned))
    return Question(
        scene=[reduced_table(choice.grid, choice.taken)],
        prompt=say.ASK_PAIR(),
        hints=[say.GREEDY_RULE(), look, say.TAKE(cell=place(choice.best))],
        why=say.WHY_PAIR(),
        objection=lambda answer: _objection(choice, choice.taken, answer),
        label=lambda candidate: place(choice.grid.cell(candidate)),
        seen=not choice.taken.row_of,
    )


@drills.register
def _minima(step: Reduced, view: View) -> Sequence[Drill]:
    matrix, by_rows = step.matching.matrix, step.by == "rows"
    lines = matrix if by_rows else [list(column) for column in zip(*matrix, strict=True)]
    labels = step.grid.rows if by_rows else step.grid.columns
    blanks = [
        Blank(name(label), least, least_of((e + least for e in line if e is not None), least))
        for label, line, least in zip(labels, lines, step.amounts, strict=True)
    ]
    return [Drill(say.DRILL_MINIMA[step.by](), blanks, before=True, rule=say.RULE_MINIMA())]


def _adjusted_cell(step: Adjusted, cell: Cell) -> Blank:
    old, new = step.cover.matching.entry(*cell), step.matching.entry(*cell)
    if new is None:
        return Blank(place(cell), None, say.IS_FORBIDDEN(cell=place(cell)))
    how = ("{old} − {m} = {new}", "{new}", "{old} + {m} = {new}")[step.cover.times_covered(cell)]
    return Blank(place(cell), new, formula(how, old=old, m=step.amount, new=new))


@drills.register
def _adjustment(step: Adjusted, view: View) -> Sequence[Drill]:
    width = range(len(step.grid.columns))
    found = []
    for i, row in enumerate(step.grid.rows):
        dashes = say.TYPE_DASH() if None in step.matching.costs[i] else ""
        prompt = say.DRILL_ROW(m=number(step.amount), row=name(row), dashes=dashes)
        found.append(
            Drill(
                prompt,
                [_adjusted_cell(step, (i, j)) for j in width],
                before=True,
                rule=say.RULE_ROW(),
            )
        )
    return found
