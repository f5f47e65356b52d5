"""The opening rules, step by step."""

from collections.abc import Iterator, Sequence

from tutor.core.choice import Answer
from tutor.document.amounts import cost_factor, cost_math
from tutor.document.blocks import Block, Heading, Marked, Paragraph, Table
from tutor.document.blocks import Cell as TableCell
from tutor.document.explain import Blank, Drill, Question, View, drills, explain_step, pose
from tutor.document.maths import Math, Name, equals, join, least_of, name
from tutor.document.text import Text
from tutor.engines.grid import Cell
from tutor.topics.transport.explanation.tableau import Layout, Margin
from tutor.topics.transport.messages import opening as say
from tutor.topics.transport.messages import questions as say_questions
from tutor.topics.transport.opening import Allocation, NextCell, Opening, OpeningFault, Remainder
from tutor.topics.transport.plan import Line

_STRUCK = "–"


def _line_name(remainder: Remainder, line: Line) -> Text:
    grid = remainder.table.grid
    return say.LINE[line[0]](name=name((grid.rows, grid.columns)[line[0]][line[1]]))


def _tableau(remainder: Remainder, step: Allocation | None = None) -> Table:
    """What is left of supply and demand stands in the margins."""
    table = remainder.table
    contents: dict[Cell, TableCell] = {
        (i, j): _STRUCK
        for i, j in table.grid.cells
        if i not in remainder.supply or j not in remainder.demand
    }
    contents.update(remainder.amounts)
    if step:
        contents[step.cell] = Marked(step.amount, "pivot")
    ranges = (range(len(table.supply)), range(len(table.demand)))
    supply, demand = (
        [left.get(k, _STRUCK) for k in side]
        for left, side in zip((remainder.supply, remainder.demand), ranges, strict=True)
    )
    sides = [Margin(say.LEFT(), supply, say.LEFT(), demand)]
    if differences := remainder.differences:
        rows, columns = (
            [cost_math(differences[axis, k]) if (axis, k) in differences else "" for k in side]
            for axis, side in enumerate(ranges)
        )
        sides.append(Margin(Name("D"), rows, Name("D"), columns))
    return Layout(table, contents, sides).block


def _reason(remainder: Remainder, cell: Cell) -> Text:
    x, cost = remainder.table.grid.symbol(cell), cost_math(remainder.table.cost(cell))
    if remainder.rule == "northwest":
        return say.IS_NORTHWEST(x=x)
    if not remainder.differences:
        return (say.IS_CHEAPEST if remainder.rule == "least-cost" else say.LAST_LINE)(x=x, c=cost)
    lines = remainder.urgent_lines
    line = next(k for k in lines if cell in remainder.cheapest(remainder.cells_of(k)))
    d = cost_math(remainder.differences[line])
    return say.IS_URGENT(line=_line_name(remainder, line), d=d, x=x, c=cost)


def _amount(step: Allocation) -> Math:
    before, (i, j) = step.before, step.cell
    least = least_of([before.supply[i], before.demand[j]], step.amount)
    return equals(before.table.grid.symbol(step.cell), least)


def _outcome(step: Allocation) -> Text:
    before, (i, j) = step.before, step.cell
    if len(before.supply) == len(before.demand) == 1:
        return say.ALL_SHIPPED()
    lines = [_line_name(before, (0, i)), _line_name(before, (1, j))]
    struck, other = lines if before.strikes_row(step.cell) else lines[::-1]
    left = abs(before.supply[i] - before.demand[j])
    return (say.STRIKE if left else say.STRIKE_ONE)(struck=struck, other=other, left=left)


@explain_step.register
def _opening(step: Opening, view: View) -> Iterator[Block]:
    yield Heading(say.OPENING[step.rule]())
    yield Paragraph(say.OPENING_RULE[step.rule]())


@explain_step.register
def _allocation(step: Allocation, view: View) -> Iterator[Block]:
    before = step.before
    if before.differences:
        yield _tableau(before, step)
    zero = "" if step.amount else (" ", say.BASIS_ZERO())
    number = len(before.amounts) + 1
    reason = _reason(before, step.cell)
    yield Paragraph((f"{number}. ", reason, " ", _amount(step), ". ", _outcome(step), zero))


def _objection(choice: NextCell, answer: Answer) -> Text:
    remainder, cell = choice.remainder, choice.grid.cell(answer)
    x, cost = choice.grid.symbol(cell), cost_math(remainder.table.cost(cell))
    if choice.fault(cell) is OpeningFault.STRUCK:
        line = (0, cell[0]) if cell[0] not in remainder.supply else (1, cell[1])
        return say_questions.IS_STRUCK(x=x, line=_line_name(remainder, line))
    if remainder.rule == "northwest":
        return say_questions.NOT_NORTHWEST(x=x)
    lines = [(0, cell[0]), (1, cell[1])]
    if remainder.differences and not set(lines) & set(remainder.urgent_lines):
        row, column = (cost_math(remainder.differences[line]) for line in lines)
        return say_questions.NOT_URGENT(x=x, row=row, column=column)
    urgent = [line for line in lines if remainder.differences and line in remainder.urgent_lines]
    rivals = remainder.cells_of(urgent[0]) if urgent else [choice.best]
    return say_questions.NOT_CHEAPEST(
        x=x, c=cost, least=cost_math(min(map(remainder.table.cost, rivals)))
    )


def _difference(remainder: Remainder, line: Line) -> Blank:
    (first, second), difference = remainder.two_cheapest(line), remainder.differences[line]
    how = join([cost_math(second), " − ", cost_factor(first), " = ", cost_math(difference)])
    return Blank(_line_name(remainder, line), difference, how)


@pose.register
def _next_cell(choice: NextCell, view: View) -> Question:
    remainder, best = choice.remainder, choice.best
    line = remainder.urgent_lines[0] if remainder.differences else (0, best[0])
    return Question(
        scene=[_tableau(remainder)],
        prompt=say_questions.ASK_CELL(),
        hints=[
            say.OPENING_RULE[remainder.rule](),
            say_questions.LOOK_IN(line=_line_name(remainder, line)),
            _reason(remainder, best),
        ],
        why=say_questions.WHY_OPENING[remainder.rule.removesuffix("-static")](),
        objection=lambda answer: _objection(choice, answer),
        label=choice.label,
    )


@drills.register
def _allocation_drills(step: Allocation, view: View) -> Sequence[Drill]:
    x = step.before.table.grid.symbol(step.cell)
    found = [
        Drill(
            say_questions.DRILL_AMOUNT(x=x),
            [Blank(x, step.amount, _amount(step))],
            True,
            rule=say_questions.RULE_AMOUNT(),
        )
    ]
    after = step.before.after(step.cell)
    if after.rule == "vogel":
        # The last table shows the others.
        old = step.before.differences
        found += _differences(after, [k for k, d in after.differences.items() if d != old[k]])
    return found


def _differences(remainder: Remainder, lines: Sequence[Line]) -> list[Drill]:
    blanks = [_difference(remainder, line) for line in lines]
    prompt = say_questions.DRILL_DIFFERENCES(lines=[blank.label for blank in blanks])
    return [Drill(prompt, blanks, rule=say_questions.RULE_DIFFERENCES())] if blanks else []


@drills.register
def _first_differences(step: Opening, view: View) -> Sequence[Drill]:
    return _differences(step.remainder, list(step.remainder.differences))
